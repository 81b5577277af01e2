package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

var screenshots = flag.String("screenshots", "", "save pictures of the playground in this `folder`")

// The size of the window, and so of the picture in the README.
const wideWidth, wideHeight = 1520, 860

// A page is the playground in a headless browser.
type page struct {
	playground
	ctx context.Context
}

func browse(t *testing.T) page {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Skip("chromium is not installed, so the playground is not tried in a browser")
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path),
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium does not start as root otherwise
	}
	ctx, stop := chromedp.NewExecAllocator(context.Background(), options...)
	t.Cleanup(stop)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	p := page{startPlayground(t, "--timeout", "1h"), ctx}
	p.do(chromedp.EmulateViewport(wideWidth, wideHeight), chromedp.Navigate(p.address))
	p.await(`document.body.dataset.ready === "true"`)
	return p
}

func (p page) do(steps ...chromedp.Action[chromedp.Void]) {
	p.Helper()
	must(p.T, chromedp.Do(p.ctx, steps...))
}

func (p page) text(expression string) string {
	p.Helper()
	text, err := chromedp.Run(p.ctx, chromedp.Evaluate[string]("String("+expression+")"))
	must(p.T, err)
	return text
}

func (p page) await(condition string) {
	p.Helper()
	if _, err := chromedp.Run(p.ctx, chromedp.Poll[bool]("Boolean("+condition+")", chromedp.WithPollingTimeout(2*time.Minute))); err != nil {
		p.Fatalf("%s: %v\n%s", condition, err, p.text(one("#verdict")+".textContent + "+one("[role=tabpanel]:not([hidden])")+".innerText"))
	}
}

func one(selector string) string { return fmt.Sprintf("document.querySelector(%q)", selector) }

func (p page) shows(selector, text string) {
	p.Helper()
	p.await(fmt.Sprintf("%s?.textContent.includes(%q)", one(selector), text))
}

func (p page) click(selector string) { p.Helper(); p.do(chromedp.Click(chromedp.CSS(selector))) }

// put replaces the content of a field, as pasting over it or picking from a menu does.
func (p page) put(selector, value string) {
	p.Helper()
	p.await(one(selector))
	p.text(fmt.Sprintf(`(e => { e.value = %q; e.dispatchEvent(new Event("input")); e.dispatchEvent(new Event("change")); })(%s)`, value, one(selector)))
}

// edits waits until the editor holds exactly that text.
func (p page) edits(text string) {
	p.Helper()
	p.await(fmt.Sprintf("%s.value === %q", one("#source"), text))
}

func (p page) picture(name string) {
	if *screenshots == "" {
		return
	}
	for _, scheme := range []string{"dark", "light"} {
		_, err := chromedp.Call(p.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
		must(p.T, err)
		png, err := chromedp.Run(p.ctx, chromedp.CaptureScreenshot())
		must(p.T, err)
		must(p.T, os.WriteFile(filepath.Join(*screenshots, name+"-"+scheme+".png"), png, 0o644))
	}
}

func TestPlayground(t *testing.T) {
	first := browse(t)
	step := func(name string, try func(p page)) {
		t.Run(name, func(t *testing.T) {
			p := first
			p.T = t
			p.click("#tab-report")
			p.put("#examples", "edas.sketch")
			try(p)
			p.picture(name)
		})
	}
	step("fill", func(p page) {
		p.click("#fill")
		p.shows("#verdict", "filled")
		p.shows("#report", "ntf && ses")
	})
	step("check-by-keyboard", func(p page) {
		p.do(chromedp.Focus(chromedp.CSS("#source")), chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(kb.ModifierCtrl, kb.ModifierShift)))
		p.shows("#verdict", "violated")
		p.await(one("#report table"))
	})
	step("fix", func(p page) {
		p.put("#examples", "receipt.sketch")
		p.click("#fix")
		p.shows("#verdict", "fix found")
		p.shows("#report .removed", `Print("card", card)`)
		p.shows("#report .added", `Print("card", lastFour(card))`)
		p.shows("#report .detail", "leaked through it")
	})
	step("fix-applied", func(p page) {
		const own = "// mine\nvoid main(bool a, bool s) {\n  Print(\"caf\u00e9\", a || s);\n}\nspec noninterference(public: a);"
		fixed := strings.Replace(own, "a || s", "a", 1)
		p.put("#source", own)
		p.do(chromedp.Focus(chromedp.CSS("#source")), chromedp.KeyEvent(kb.Enter, chromedp.KeyModifiers(kb.ModifierAlt)))
		p.shows("#verdict", "fix found")
		p.edits(own)
		for _, text := range []string{fixed, own, fixed} {
			p.click("#apply")
			p.edits(text)
		}
		p.shows("#apply", "Undo")
		p.text(`document.execCommand("undo")`)
		p.edits(own)
		p.do(chromedp.KeyEvent(" "))
		p.await(one("#report.stale #apply") + "?.disabled")
		p.put("#source", own)
		p.click("#apply")
		p.do(chromedp.Reload())
		p.await("document.body.dataset.ready")
		p.edits(fixed)
		p.click("#fix")
		p.shows("#verdict", "holds")
		p.shows("#report", "nothing is changed")
		p.await("!" + one("#apply"))
	})
	step("fix-keeps-my-sketch", func(p page) {
		const own = "void mine() {}"
		p.put("#source", own)
		p.put("#examples", "receipt.sketch")
		p.click("#fix")
		p.shows("#verdict", "fix found")
		p.click("#apply")
		p.click("#restore")
		p.edits(own)
	})
	step("fix-unknown", func(p page) {
		p.put("#source", unfixable)
		p.click("#fix")
		p.shows("#verdict", "unknown")
		p.shows("#report", "suspect")
		p.shows("#problem", "try the hole ?(")
		p.shows("#painted .wrong", "return")
		p.await("!" + one("#apply"))
	})
	step("fix-error", func(p page) {
		p.put("#source", "void main(bool secret) { Print(secrt); }")
		p.click("#fix")
		p.shows("#verdict", "error")
		p.shows("#report", "secrt")
		p.shows("#problem", "Line 1")
	})
	step("fix-narrow", func(p page) {
		p.do(chromedp.EmulateViewport(390, 1300))
		p.Cleanup(func() { p.do(chromedp.EmulateViewport(wideWidth, wideHeight)) })
		p.put("#examples", "receipt.sketch")
		p.click("#fix")
		p.shows("#verdict", "fix found")
		p.click("#apply")
		p.shows("#painted", `"card", lastFour(card)`)
		p.await("document.documentElement.scrollWidth <= innerWidth")
	})
	step("own-filling", func(p page) {
		p.click("#tab-own")
		for _, c := range [][2]string{{"ntf && ses", "holds"}, {"ses) || (true", "error"}, {"dec && ses", "violated"}} {
			p.put("#holes input", c[0])
			p.click("#try")
			p.shows("#verdict", c[1])
		}
		p.await(one("#refutation table"))
	})
	step("graph", func(p page) {
		p.click("#tab-graph")
		p.await(one("#canvas .cut[data-switch]"))
		cut := p.text(one("#canvas .cut[data-switch]") + ".dataset.switch")
		branch := `[data-switch="` + cut + `"]`
		for _, verdict := range []string{"violated", "holds"} {
			p.do(chromedp.Focus(chromedp.CSS(branch)), chromedp.KeyEvent(kb.Enter))
			p.shows("#verdict", verdict)
		}
		for _, verdict := range []string{"violated", "holds"} {
			p.click(branch + " .label")
			p.shows("#verdict", verdict)
		}
		view := one("#canvas svg") + ".style.transform"
		p.click("#zoom-fit")
		before := p.text(view)
		p.do(chromedp.DragAndDropXY(100, 200, 180, 240))
		p.await(fmt.Sprintf("%s !== %q", view, before))
		p.click("#zoom-fit")
		p.await(fmt.Sprintf("%s === %q", view, before))
		p.click("#zoom-in")
		p.await(fmt.Sprintf("%s !== %q", view, before))
		p.click("#zoom-fit")
		p.await(fmt.Sprintf("%s === %q", view, before))
	})
	step("code", func(p page) {
		p.click("#tab-c")
		p.shows("#c", "#include")
		p.click("#tab-go")
		p.shows("#go", "ntf && ses")
	})
	step("error", func(p page) {
		p.put("#source", "void main(bool secret) {\n  Print(secrt);\n  long n;\n}\n")
		p.shows("#problem", "secret")
		p.click("#problem button:first-child")
		p.await(one("#source") + ".selectionStart === 33")
		p.click("#problem button:last-child")
		p.await(one("#source") + ".selectionStart === 43")
		p.await(`document.querySelectorAll("#painted .wrong").length === 2`)
	})
	step("text-stays-text", func(p page) {
		const markup = `<img src=x id=made></svg></pre>`
		p.put("#source", `void main(bool s) { string t = "`+markup+`"; if (?(s)) { Print(t); } } spec noninterference(public: 1); // `+markup)
		for _, c := range [][2]string{{"#check", "#report"}, {"#fill", "#report"}, {"#fix", "#report"}, {"#tab-graph", "#canvas"}, {"#tab-go", "#go"}} {
			p.click(c[0])
			p.await(one("#stop") + ".disabled")
			p.shows(c[1], "<img")
			p.await("!" + one("#made"))
		}
	})
	step("reload-and-link", func(p page) {
		const own = "// mine, caf\u00e9\nvoid main() {}"
		holdsOwn := fmt.Sprintf("document.body.dataset.ready && %s.value === %q", one("#source"), own)
		p.put("#source", own)
		p.do(chromedp.Reload())
		p.await(holdsOwn)
		p.click("#share")
		p.await(one("#link"))
		link := p.text(one("#link") + ".href")
		p.put("#source", "void other() {}")
		p.do(chromedp.Navigate("about:blank"), chromedp.Navigate(link))
		p.await(holdsOwn)
		p.click("#restore")
		p.shows("#painted", "other")
	})
	step("stop", func(p page) {
		p.put("#source", heavy)
		p.click("#check")
		p.shows("#verdict", "working")
		p.click("#stop")
		p.shows("#verdict", "stopped")
		p.put("#source", "void main() {}")
		p.click("#check")
		p.shows("#verdict", "holds")
	})
	step("lessons", func(p page) {
		for lesson := range 8 {
			p.put("#lessons", fmt.Sprint(lesson))
			p.shows("#lesson", "Exercise")
			p.click("#fill")
			p.await(one("#stop") + ".disabled")
			p.await("/filled|no repair/.test(" + one("#verdict") + ".textContent)")
		}
	})
	step("lesson-on-fix", func(p page) {
		p.put("#lessons", "8")
		p.shows("#lesson", "Exercise")
		p.click("#check")
		p.shows("#painted .wrong", "late || infectious")
		p.click("#fix")
		p.shows("#report .added", "bool wait = late;")
		lesson := p.text(one("#source") + ".value")
		p.put("#source", strings.Replace(lesson, "> 10", "> 10 || infectious", 1))
		p.click("#check")
		p.shows("#verdict", "holds")
		p.put("#source", strings.Replace(lesson, "public: room, late", "public: room", 1))
		p.click("#fix")
		p.shows("#verdict", "last resort")
	})
	for _, address := range strings.Split(first.text(`performance.getEntriesByType("resource").map(r => r.name)`), ",") {
		if !strings.HasPrefix(address, first.address) {
			t.Errorf("the page loaded %q", address)
		}
	}
}
