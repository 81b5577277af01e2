package frontend

// The condition of an `assert` needs no parentheses, as in Java and Python. But `assert` is a macro in Rust and a
// function elsewhere, and a text that those would read as another condition is refused.

// isBareAssert reports whether token i, which starts a statement, is an `assert` whose condition is not in parentheses
// of its own, and has one meaning.
func (w *wording) isBareAssert(i int) bool {
	if !w.is(i, "assert") || !w.continuesLine(i+1) || w.mayBeAssertMacro(i) || w.assertsLeadingHole(i) {
		return false
	}
	if !w.is(i+1, "(") {
		return startsOperand(w.at(i + 1))
	}
	next := w.afterGroup(i + 1)
	if w.closesCast(next-1) && w.continuesLine(next) && startsValue(w.at(next)) {
		return true
	}
	return w.goesOnAfterOperand(next) && !w.mayBeAssertCall(i)
}

func (l tokenList) goesOnAfterOperand(i int) bool { return isInfix(l.at(i)) || l.is(i, "[", ".") }

// mayBeAssertMacro reports whether the `assert` at token i may be Rust's `assert!(c)`, whose `!` negates nothing. Rust
// allows spaces around the `!`, and any kind of bracket.
func (l tokenList) mayBeAssertMacro(i int) bool {
	return l.is(i+1, "!") && (l.touches(i+1) || bracketStep(l.at(i+2).text) > 0)
}

// mayBeAssertCall reports whether the parentheses after the `assert` at token i may hold all that is asserted, though
// more follows: they are written as those of a call, or the operator after them takes a bool.
func (l tokenList) mayBeAssertCall(i int) bool {
	return l.touches(i+1) || l.is(l.afterGroup(i+1), "&&", "||", "==", "!=", "&", "|", "^", "?")
}

// assertsLeadingHole reports whether a filling could give the `assert` at token i one of the forms that are refused.
func (l tokenList) assertsLeadingHole(i int) bool {
	return l.is(i+1, "?", "??") || l.is(i+1, "!") && l.is(i+2, "?", "??")
}

// assertMacros has the conditions for which Rust's other macros stand.
var assertMacros = byWord(map[string]string{
	"debug_assert":               "c",
	"assert_eq, debug_assert_eq": "a == b",
	"assert_ne, debug_assert_ne": "a != b",
})

func (s *slip) assertHint() *Error {
	const whole = "the whole condition of this `assert` needs parentheses: `assert(%s)`"
	i := s.start
	switch condition := assertMacros[s.at(i).text]; {
	case s.inBlock && condition != "" && s.is(i+1, "!"):
		return s.errorAt(i, "there is no `%s!`; write `assert(%s)`", s.at(i).text, condition)
	case !s.inBlock || !s.startsWith("assert"):
	case s.mayBeAssertMacro(i):
		return s.errorAt(i+1, "`assert!` asserts its condition in Rust, and the opposite in Java; write `assert(%[1]s)`, or `assert(!(%[1]s))` for the opposite", s.macroCondition(i+2))
	case s.is(s.offender, ",", ":") && s.opener() < 0:
		return s.errorAt(s.offender, oneCondition)
	case s.assertsLeadingHole(i), s.is(i+1, "(") && s.offender == s.afterGroup(i+1) && s.goesOnAfterOperand(s.offender):
		return s.errorAt(i, whole, s.text(i+1, s.lastBeforeSemicolon()))
	}
	return nil
}

// macroCondition returns the first argument in the brackets at token i, or an example if there is none.
func (s *slip) macroCondition(i int) string {
	if bracketStep(s.at(i).text) <= 0 {
		return "c"
	}
	closer, end := s.afterGroup(i)-1, i+1
	for end < closer && !s.is(end, ",") {
		end = s.afterGroup(end)
	}
	if end == i+1 || !s.is(closer, closers[s.at(i).text]) {
		return "c"
	}
	return s.text(i+1, end-1)
}

// lastBeforeSemicolon returns the last token of the statement, not counting a `;`.
func (s *slip) lastBeforeSemicolon() int {
	last := s.end() - 1
	if s.is(last, ";") {
		last--
	}
	return last
}
