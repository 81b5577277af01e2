package main

import (
	"fmt"
	"os/exec"
	"strings"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

const (
	homework      = "// 100% & more + é\nvoid main(bool a, bool b, bool s) {\n  Print(!?(a || s));\n}\nspec noninterference(public: a, b);\n"
	homeworkTitle = "Week 1: <img id=made> é"
	homeworkTask  = "Hide s.\nKeep a & b #1."
)

// makeExercise returns the link to the homework, and leaves the dialog open.
func (p page) makeExercise() string {
	p.put("#source", homework)
	p.click("#make-exercise")
	p.await(one("#maker") + ".open")
	p.put("#maker-title", homeworkTitle)
	p.put("#maker-task", homeworkTask)
	return p.text(one("#maker-link") + ".value")
}

// tryExercises makes an exercise as a teacher does, and works on it as a student does.
func tryExercises(p page) {
	p.step("exercise", func(p page) {
		link := p.makeExercise()
		p.click("#maker-close")
		const own = "void mine(bool a) { Print(?(a)); }"
		p.put("#source", own)
		p.shows("#holes", "?(a)")
		p.put("#holes input", "!a")
		saved := p.text(`localStorage.getItem("darn")`)

		p.visit(link)
		p.shows("#exercise-title", homeworkTitle)
		p.shows("#exercise-task", homeworkTask)
		p.await("!" + one("#made"))
		p.do(chromedp.Focus(chromedp.CSS("#source")), chromedp.KeyEvent("x"))
		p.edits(homework)
		p.put("#holes input", "s")
		p.click("#try")
		p.shows("#verdict", "violated")
		p.put("#holes input", "a || b")
		p.reload()
		p.await(one("#holes input") + `?.value === "a || b"`)
		p.click("#check")
		p.shows("#verdict", "holds with your filling")
		p.picture("exercise-answered")
		if now := p.text(`localStorage.getItem("darn")`); now != saved {
			p.Errorf("the exercise changed the saved work from %s to %s", saved, now)
		}

		p.click("#leave")
		p.edits(own)
		p.await(one("#holes input") + `?.value === "!a" && location.hash === "" && !` + one("#source") + ".readOnly")
		p.inSight("#fill")
		p.text("history.back()")
		p.edits(homework)
		p.await(one("#holes input") + `?.value === "a || b"`)
	})
	p.step("exercise-hides-the-answer", func(p page) {
		link := p.makeExercise()
		p.click("#maker-close")
		for _, c := range [][2]string{{"#fill", "#report .added"}, {"#tab-graph", "#canvas .cut"}, {"#tab-go", "#go pre"}} {
			p.click(c[0])
			p.await(one(c[1]))
		}
		p.text(fmt.Sprintf("location.href = %q", link)) // in the same page, which has all that on it
		p.inSight("#exercise")
		p.await("!" + one("#report .added, #canvas svg, #go pre"))
		for _, hidden := range []string{"#fill", "#fix", "#tab-go", "#tab-c", "#examples", "#lessons", "#make-exercise"} {
			p.await("!" + one(hidden) + ".checkVisibility()")
		}
		p.do(chromedp.Focus(chromedp.CSS("#source")))
		for _, modifier := range []chromedp.KeyOption{chromedp.KeyModifiers(kb.ModifierCtrl), chromedp.KeyModifiers(kb.ModifierAlt)} {
			p.do(chromedp.KeyEvent(kb.Enter, modifier))
			if verdict := p.text(one("#verdict") + ".textContent"); verdict != "" {
				p.Errorf("a shortcut has started a job: %s", verdict)
			}
		}
		p.click("#tab-graph")
		p.shows("#verdict", "violated")
		p.lacks("#graph-report", "becomes")
		p.await("!" + one("#show-repair") + ".checkVisibility()")
		p.do(chromedp.KeyEvent(kb.ArrowRight))
		p.await(`document.activeElement.id === "tab-reference"`)
		p.await(one(`#manual-pages [value="language.md"]`) + "&& !" + one(`#manual-pages [value="tutorial.md"]`))
	})
	p.step("exercise-is-handed-in", func(p page) {
		link := p.makeExercise()
		exercise, _ := p.downloaded("#maker-download", "week-1-img-id-made-é.sketch")
		p.visit(link)
		const name = "week-1-img-id-made-é-answer.sketch"
		p.downloaded("#download", name)
		p.shows("#notice", "no filling")
		p.put("#holes input", "a || b")
		answer, text := p.downloaded("#download-answer", name)
		if !strings.Contains(text, "!(a || b)") {
			p.Errorf("the answer is\n%s", text)
		}
		if said, err := exec.Command("darn", "check", answer, "--against", exercise).CombinedOutput(); err != nil {
			p.Errorf("marking the answer: %v\n%s", err, said)
		}
	})
	p.step("exercise-refused", func(p page) {
		link := p.makeExercise()
		p.visit(link[:strings.Index(link, "spec")])
		p.shows("#notice", "cut short")
		p.inSight("#fill")
		for _, c := range [][2]string{{"void main() {}", "needs a hole"}, {"void main() { Print(?(x)); }", "can read"}} {
			p.put("#source", c[0])
			p.click("#make-exercise")
			p.shows("#notice", c[1])
		}
	})
}
