package main

import (
	"fmt"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
)

// tryPanels tries the graph and the generated code.
func tryPanels(p page) {
	p.step("graph", func(p page) {
		p.click("#tab-graph")
		p.await(one("#canvas .cut[data-switch]"))
		p.inSight("#editor")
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
		p.do(chromedp.DragAndDropXY(100, 600, 180, 640))
		p.await(fmt.Sprintf("%s !== %q", view, before))
		p.click("#zoom-fit")
		p.await(fmt.Sprintf("%s === %q", view, before))
		p.click("#zoom-in")
		p.await(fmt.Sprintf("%s !== %q", view, before))
		p.click("#zoom-fit")
		p.await(fmt.Sprintf("%s === %q", view, before))
	})
	p.step("code", func(p page) {
		p.click("#tab-c")
		p.shows("#c", "#include")
		p.click("#tab-go")
		p.shows("#go", "ntf && ses")
	})
	p.step("graph-enlarged", func(p page) {
		p.click("#tab-graph")
		p.await(one("#canvas svg"))
		p.click("#enlarge")
		p.await("!" + one("#editor") + ".checkVisibility()")
		p.click("#check")
		p.inSight("#editor")
	})
	p.step("graph-without-holes", func(p page) {
		p.put("#examples", "receipt.sketch")
		p.click("#tab-graph")
		p.shows("#verdict", "violated")
		p.await(one("#show-repair") + ".disabled")
	})
	p.step("tabs-by-keyboard", func(p page) {
		p.do(chromedp.Focus(chromedp.CSS("#tab-report")), chromedp.KeyEvent(kb.ArrowLeft))
		p.await(`document.activeElement.id === "tab-reference"`)
		p.inSight("#manual h2")
		p.do(chromedp.KeyEvent(kb.Home))
		p.inSight("#welcome")
	})
}
