package main

// tryRun tries the Run tab.
func tryRun(p page) {
	start := func(p page, source, lastField string) {
		p.put("#source", source)
		p.click("#tab-run")
		p.await(one(lastField))
	}
	p.step("run", func(p page) {
		start(p, "enum Role { Guest, Admin }\nint main(Role r, int a[2]) {\n  int n = Read();\n  Print(r, \"<b>\");\n  return ?(a[1]) / n;\n}", "#input-Read")
		p.click("#run-once")
		p.shows("#verdict", "faults")
		p.shows("#printed", "Guest <b>")
		p.shows("#ran", "division by zero")
		p.shows("#painted .wrong", "return")
		for _, c := range [][2]string{{"#input-r", "Admin"}, {"#input-a", "[7 12]"}, {"#input-Read", "4"}} {
			p.put(c[0], c[1])
		}
		p.click("#run-once")
		p.shows("#ran", "It returns 3.")
		p.shows("#printed", "Admin")
		p.lacks("#verdict", "holds")
		p.put("#holes input", "a[0] + 1")
		p.click("#run-once")
		p.shows("#ran", "is your filling")
		p.shows("#ran", "It returns 2.")
		p.put("#input-Read", "four")
		p.click("#run-once")
		p.shows("#ran", "four is no value for Read")
	})
	p.step("run-endless", func(p page) {
		start(p, "void main() { while (true) { int n = *; Print(n); } }", "#seed")
		printed := func(seed string) string {
			p.put("#seed", seed)
			p.click("#run-once")
			p.shows("#ran", "The seed was "+seed)
			p.shows("#verdict", "cut short")
			return p.text(one("#printed") + ".textContent")
		}
		if first, other, again := printed("1"), printed("2"), printed("1"); first == other || first != again {
			p.Error("the seed does not fix the free choices")
		}
	})
	p.step("run-needs-a-filling", func(p page) {
		start(p, "void main(bool a) { bool b = ?; }", "#input-a")
		p.click("#run-once")
		p.shows("#verdict", "needs a filling")
		p.click("#ran .to-filling")
		p.await(`document.activeElement.matches("#holes input")`)
	})
}
