package main

import (
	"fmt"
	"strings"
)

// flawsOfManual goes through the pages of the manual, and lists the Markdown that is left as it was written, the tables with
// a cell too many or too few, and the links to a heading that is not there.
const flawsOfManual = `(() => {
	const menu = document.querySelector("#manual-pages"), all = (selector) => [...document.querySelectorAll("#manual " + selector)];
	const flaws = [], anchors = new Set(), links = [];
	for (const page of [...menu.options].map(option => option.value)) {
		menu.value = page;
		menu.dispatchEvent(new Event("change"));
		anchors.add(page);
		for (const heading of all("[data-anchor]")) anchors.add(page + "#" + heading.dataset.anchor);
		for (const a of all("a[href^='#manual=']")) links.push([page, decodeURIComponent(a.hash.slice("#manual=".length))]);
		for (const row of all("tr")) if (row.cells.length !== row.closest("table").rows[0].cells.length) flaws.push(page + ": " + row.textContent);
		for (const text of all(":is(p, td, th)").flatMap(e => [...e.childNodes]).filter(node => node instanceof Text)) {
			if (/\*\*|\]\(|\x60|\| -/.test(text.data)) flaws.push(page + ": " + text.data);
		}
	}
	if (links.length === 0) flaws.push("there is no link");
	return [...flaws, ...links.filter(([, target]) => !anchors.has(target)).map(link => link.join(" links to "))].join("\n");
})()`

// tryCourse tries the lessons and the manual.
func tryCourse(p page) {
	p.step("lessons", func(p page) {
		p.click("#start")
		p.await(one("#previous") + ".disabled")
		for lesson := 1; ; lesson++ {
			p.shows("#lesson h2", fmt.Sprint(lesson, ". "))
			p.shows("#lesson", "Exercise")
			p.await(one("#examples") + `.value !== "" && !` + one("#lesson details[open]"))
			p.click("#lesson .answer summary")
			p.inSight("#lesson .answer")
			p.click("#check")
			p.await("/violated|holds|needs a filling/.test(" + one("#verdict") + ".textContent)")
			if p.text(one("#next")+".disabled") == "true" {
				break
			}
			p.click("#next")
		}
		p.put("#lessons", "2")
		p.click("#fill")
		p.shows("#report .added", "ntf && ses")
		p.picture("readme")
		p.click("#previous")
		p.reload()
		p.shows("#lesson h2", "2. ")
		p.click("#close-lesson")
		p.await(one("#course") + ".hidden")
	})
	p.step("lesson-on-fix", func(p page) {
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
	p.step("links-in-a-lesson", func(p page) {
		p.put("#lessons", "2")
		lesson := p.text(one("#source") + ".value")
		p.put("#source", "void mine() {}")
		p.await(one("#examples") + `.value === ""`)
		p.click(`#lesson a[href*="#sketch="]`)
		p.edits(lesson)
		p.click(`#lesson a[href^="#manual="]`)
		p.await(`document.activeElement.matches("#manual [data-anchor]")`)
		p.inSight("#lesson h2")
	})
	p.step("links-to-the-course", func(p page) {
		p.visit(p.address + "#lesson=4")
		p.shows("#lesson h2", "4. ")
		p.visit(p.address + "#lesson=400")
		p.shows("#notice", "does not have")
		p.visit(p.address + "#manual=language.md%23specs")
		p.inSight("#manual [data-anchor=specs]")
	})
	p.step("reference", func(p page) {
		p.click("#tab-reference")
		p.shows("#manual h2", "The sketch language")
		p.await(one("#manual ol li") + "&&" + one("#manual ul li") + "&&" + one("#manual pre .keyword"))
		p.await(`[...document.querySelectorAll("#manual td code")].some(e => e.textContent === "||")`)
		p.click(`#manual a[href*="errors.md"]`)
		p.inSight("#manual [data-anchor=habits-that-are-accepted]")
		p.click("#manual-back")
		p.inSight(`#manual a[href*="errors.md"]`)
		p.put("#manual-sections", "holes")
		p.inSight("#manual [data-anchor=holes]")
	})
	p.step("manual-is-whole", func(p page) {
		p.click("#tab-reference")
		if flaws := p.text(flawsOfManual); flaws != "" {
			p.Error(flaws)
		}
	})
}
