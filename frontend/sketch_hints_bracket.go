package frontend

import "darn/internal/grammar/sketch"

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

// separatorHint is for a `;` where a list needs a comma.
func (s *slip) separatorHint() *Error {
	i := s.offender
	if s.is(i, "{") && s.is(i-1, "?") { // the parser has given up on the choices, and taken `?` for the whole hole
		i = s.firstSemicolonIn(i)
	}
	open := s.openerOf(i)
	if !s.is(i, ";") || !endsOperand(s.at(i-1)) || !s.standsInList(i) || bracketStep(s.at(i+1).text) < 0 {
		return nil
	}
	example := "{1, 2}"
	switch {
	case s.is(open-1, "?"):
		example = "?" + s.at(open).text + "a, b" + closers[s.at(open).text]
	case s.is(open, "(") && s.isName(open-1):
		example = s.at(open-1).text + "(a, b)"
	case !s.is(open, "{"):
		return nil
	}
	return s.errorAt(i, "a comma separates the items of a list, as in `%s`", example)
}

// firstSemicolonIn returns the first `;` directly inside the bracket at token open, or else where that bracket ends.
func (s *slip) firstSemicolonIn(open int) int {
	i, closer := open+1, s.afterGroup(open)-1
	for i < closer && !s.is(i, ";") {
		i = s.afterGroup(i)
	}
	return i
}

// unclosedHint is for a `(` or a `[` that has no partner in the statement.
func (s *slip) unclosedHint() *Error {
	i, open := s.offender, s.opener()
	if !s.is(open, "(", "[") || s.atEnd() || s.closesInStatement(open) {
		return nil
	}
	bracket := s.at(open).text
	assigns := bracket == "[" && (s.is(i, "=", "++", "--") || s.at(i).kind == sketch.SketchLexerCOMPOUND)
	switch {
	case !s.continuesLine(i) && s.end() == i:
		return s.errorAt(open, "this `%s` is never closed", bracket)
	case endsOperand(s.at(i-1)) && (assigns || s.is(i, ";", "{", "}", ")", "]", ",")):
		return s.errorAt(open, "this `%s` is never closed; expected `%s`, found `%s`", bracket, closers[bracket], s.at(i).text)
	}
	return nil
}

// closesInStatement reports whether the bracket at token open, which is open at the offender, has its partner later.
func (s *slip) closesInStatement(open int) bool {
	for i, end := s.offender, s.end(); i < end; i = s.afterGroup(i) {
		if bracketStep(s.at(i).text) < 0 {
			return s.is(i, closers[s.at(open).text])
		}
	}
	return false
}
