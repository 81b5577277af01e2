package main

import (
	"strings"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// tryFix tries Fix and its patch.
func tryFix(p page) {
	p.step("fix", func(p page) {
		p.put("#examples", "receipt.sketch")
		p.click("#fix")
		p.shows("#verdict", "fix found")
		p.shows("#report .removed", `Print("card", card)`)
		p.shows("#report .added", `Print("card", lastFour(card))`)
		p.shows("#report .detail", "leaked through it")
	})
	p.step("fix-applied", func(p page) {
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
	p.step("fix-keeps-my-sketch", func(p page) {
		const own = "void mine() {}"
		p.put("#source", own)
		p.put("#examples", "receipt.sketch")
		p.click("#fix")
		p.shows("#verdict", "fix found")
		p.click("#apply")
		p.click("#restore")
		p.edits(own)
	})
	p.step("fix-unknown", func(p page) {
		p.put("#source", unfixable)
		p.click("#fix")
		p.shows("#verdict", "unknown")
		p.shows("#report", "suspect")
		p.shows("#problem", "try the hole ?(")
		p.shows("#painted .wrong", "return")
		p.await("!" + one("#apply"))
	})
	p.step("fix-error", func(p page) {
		p.put("#source", "void main(bool secret) { Print(secrt); }")
		p.click("#fix")
		p.shows("#verdict", "error")
		p.shows("#report", "secrt")
		p.shows("#problem", "Line 1")
	})
}
