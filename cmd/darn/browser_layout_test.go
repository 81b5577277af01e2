package main

import (
	"fmt"

	"github.com/chromedp/chromedp"
)

// tryLayout checks that what matters is in sight, on a small laptop and on phones.
func tryLayout(p page) {
	p.step("laptop", func(p page) {
		p.await(`(e => e.scrollWidth <= e.clientWidth)(` + one("#editor") + ")")
		p.await(`new Set([...document.querySelectorAll("#painted .row")].map(row => row.offsetHeight)).size === 1`)
		p.await("document.documentElement.scrollHeight <= innerHeight")
	})
	for _, width := range []int64{390, 360} {
		p.step("phone-"+fmt.Sprint(width), func(p page) {
			fits := func() { p.await("document.documentElement.scrollWidth <= innerWidth") }
			p.do(chromedp.EmulateViewport(width, 844))
			p.click("#start")
			p.inSight("#lesson h2")
			p.click("#check")
			p.inSight("#report table")
			p.inSight("#verdict")
			fits()
			p.click("#report .place")
			p.await(`(box => box.top > 0 && box.bottom < innerHeight)(` + one("#painted .here") + ".getBoundingClientRect())")
			for _, c := range [][2]string{{"#tab-own", "#try"}, {"#tab-run", "#run-once"}, {"#tab-graph", "#canvas:has(svg)"}, {"#tab-c", "#download-c"}, {"#tab-reference", "#manual h2"}} {
				p.click(c[0])
				p.inSight(c[1])
				fits()
			}
			p.put("#examples", "receipt.sketch")
			p.click("#fix")
			p.inSight("#apply")
			p.click("#apply")
			p.shows("#painted", `"card", lastFour(card)`)
			fits()
		})
	}
}
