package main

import (
	"fmt"
	"strings"

	"github.com/chromedp/chromedp"
)

// tryKeeping tries saved work, links to sketches, and downloads.
func tryKeeping(p page) {
	p.step("reload-and-link", func(p page) {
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
	p.step("first-release", func(p page) {
		// Exactly what the first release saved, and a link that it made.
		p.text(`localStorage.setItem("darn", '{"source":"void main(bool a) { Print(?(a), ?(!a)); } // café","lesson":"3","fillings":[null,"a"],"own":"void mine() {}"}')`)
		const saved = "void main(bool a) { Print(?(a), ?(!a)); } // café"
		p.reload()
		p.edits(saved)
		p.shows("#lesson h2", "4. ")
		p.await(`[...document.querySelectorAll("#holes input")].map(e => e.value).join() === ",a"`)
		p.visit(p.address + "#sketch=void%20main()%20%7B%0A%20%20Print(1%20%2B%202%20%26%203)%3B%20%2F%2F%20%26end%20%C3%A9%0A%7D")
		p.edits("void main() {\n  Print(1 + 2 & 3); // &end é\n}")
		p.await(`location.hash === "" && ` + one("#course") + ".hidden")
		p.click("#restore")
		p.edits(saved)
		p.put("#examples", "own:1")
		p.edits("void mine() {}")
	})
	p.step("edited-lessons-keep-my-sketch", func(p page) {
		p.put("#source", "// my own\nvoid mine() {}")
		p.click("#start")
		p.put("#source", "void edited() {}")
		p.click("#next")
		p.reload()
		p.shows("#examples optgroup", "2. my own")
		p.put("#examples", "own:1")
		p.edits("// my own\nvoid mine() {}")
	})
	p.step("damaged", func(p page) {
		p.text(`localStorage.setItem("darn", '{"source":7,"lesson":"length","fillings":"x","own":{},"earlier":[1]}')`)
		p.visit(p.address + "#sketch=void%2")
		p.shows("#notice", "damaged")
		p.shows("#painted", "conference")
		p.await(one("#course") + ".hidden")
	})
	p.step("downloads", func(p page) {
		saves := func(button, name, want string) {
			if _, got := p.downloaded(button, name); !strings.Contains(got, want) {
				p.Errorf("%s lacks %q:\n%s", name, want, got)
			}
		}
		saves("#download", "edas.sketch", p.text(one("#source")+".value"))
		p.click("#fill")
		saves("#download-filled", "edas-filled.sketch", "if (ntf && ses) then")
		p.click("#tab-go")
		saves("#download-go", "edas.go", "package playground")
		p.click("#tab-c")
		saves("#download-c", "edas.c", "#include")
		p.put("#examples", "receipt.sketch")
		p.click("#fix")
		saves("#download-fixed", "receipt-fixed.sketch", `"card", lastFour(card)`)
	})
}
