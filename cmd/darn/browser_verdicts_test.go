package main

import (
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// tryVerdicts tries Fill, Check and Your filling, and the places that their reports name.
func tryVerdicts(p page) {
	p.step("fill", func(p page) {
		p.click("#fill")
		p.shows("#verdict", "filled")
		p.shows("#report", "ntf && ses")
	})
	p.step("check-by-keyboard", func(p page) {
		p.do(chromedp.Focus(chromedp.CSS("#source")), chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(kb.ModifierCtrl, kb.ModifierShift)))
		p.shows("#verdict", "violated")
		p.await(one("#report table"))
	})
	p.step("error", func(p page) {
		p.put("#source", "void main(bool secret) {\n  Print(secrt);\n  long n;\n}\n")
		p.shows("#problem", "secret")
		p.click("#problem button:first-child")
		p.await(one("#source") + ".selectionStart === 33")
		p.click("#problem button:last-child")
		p.await(one("#source") + ".selectionStart === 43")
		p.await(`document.querySelectorAll("#painted .wrong").length === 2`)
	})
	p.step("text-stays-text", func(p page) {
		const markup = `<img src=x id=made></svg></pre>`
		p.put("#source", `void main(bool s) { string t = "`+markup+`"; if (?(s)) { Print(t); } } spec noninterference(public: 1); // `+markup)
		for _, c := range [][2]string{{"#check", "#report"}, {"#fill", "#report"}, {"#fix", "#report"}, {"#tab-graph", "#canvas"}, {"#tab-go", "#go"}} {
			p.click(c[0])
			p.await(one("#stop") + ".disabled")
			p.shows(c[1], "<img")
			p.await("!" + one("#made"))
		}
	})
	p.step("stop", func(p page) {
		p.put("#source", heavy)
		p.click("#check")
		p.shows("#verdict", "working")
		p.click("#stop")
		p.shows("#verdict", "stopped")
		p.put("#source", "void main() {}")
		p.click("#check")
		p.shows("#verdict", "holds")
	})
	p.step("own-filling", func(p page) {
		p.click("#tab-own")
		for _, c := range [][2]string{{"ntf && ses", "holds with your filling"}, {"ses +", "✗"}, {"dec && ses", "violated"}} {
			p.put("#holes input", c[0])
			p.await(one("#verdict") + `.textContent === ""`)
			p.click("#try")
			p.shows("#verdict", c[1])
		}
		p.await(one("#refutation table"))
		p.click("#check")
		p.shows("#report", "without what you typed")
	})
	p.step("types-have-no-article", func(p page) {
		p.put("#source", "enum Item { A, B }\nvoid main(int n, Item i) { int m = ?[n]; Item j = ??; }")
		p.shows("#holes", "expression of type int. It may read n.")
		p.shows("#holes", "constant of type Item.")
	})
	p.step("check-supposes", func(p page) {
		p.put("#source", "void main(bool a, bool s) {\n  Print(?{s, !a});\n}\nspec noninterference(public: a);")
		p.click("#check")
		p.shows("#verdict", "violated with a guess")
		p.shows("#report", "Suppose that ?{s, !a} on line 2 is s.")
		p.await(one("#report table"))
		p.shows("#holes", "Choose s or !a")
		p.click("#report .to-filling")
		p.do(chromedp.KeyEvent("!a"))
		p.click("#check")
		p.shows("#verdict", "holds with your filling")
	})
	p.step("check-gives-nothing-away", func(p page) {
		p.put("#source", "void main(bool a, bool s) { bool b = ?[a]; Print(b); }\nspec noninterference(public: a);")
		p.click("#check")
		p.shows("#verdict", "needs a filling")
		p.shows("#report", "Nothing was checked")
	})
	p.step("places", func(p page) {
		p.click("#fill")
		p.shows("#report .place", "line 9")
		p.lacks("#report", "playground.sketch:")
		p.click("#report .place")
		p.shows("#painted .here", "string session")
		p.await(`(e => document.activeElement === e && e.value.startsWith("?(ses)", e.selectionStart))(` + one("#source") + ")")

		p.put("#source", "void main(bool s) {\n  string t = \"playground.sketch:1:1 line 1\";\n  if (s) {\n    Print(t);\n  }\n}\nspec noninterference(public: 1);")
		p.click("#check")
		p.shows("#report table", `"playground.sketch:1:1 line 1"`)
		p.await("!" + one("#report table a"))
		p.await(`[...document.querySelectorAll("#report .place")].some(a => a.title === "Go to line 3")`)
	})
}
