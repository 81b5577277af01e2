package frontend

import "darn/internal/grammar/sketch"

// explain returns the error for a slip: what to write, if it is a well-known one, or else what the parser expected.
// Each hint returns nil unless it recognizes the slip. Those that go by the whole statement come first.
func (s *slip) explain() *Error {
	hints := []func() *Error{
		s.specHint, s.assertHint, s.foreignStatementHint, s.loopHint, s.genericHint, s.bracketedTypeHint, s.scopeHint,
		s.switchHint, s.typeDeclarationHint, s.separatorHint, s.unclosedHint, s.pointerHint, s.literalHint,
		s.operatorHint, s.functionHint, s.variableHint, s.selectionHint, s.statementHint,
	}
	for _, hint := range hints {
		if e := hint(); e != nil {
			return e
		}
	}
	return s.plain
}

func (s *slip) errorAt(i int, format string, args ...any) *Error {
	return s.at(i).at.Errorf(format, args...)
}

// find returns the first token of the statement, up to the offender, that is one of some texts, or else -1.
func (s *slip) find(texts ...string) int {
	for i := s.start; i <= s.offender; i++ {
		if s.is(i, texts...) {
			return i
		}
	}
	return -1
}

// opener returns the innermost bracket of the statement that is open at the offender, or -1.
func (s *slip) opener() int { return s.openerOf(s.offender) }

func (s *slip) openerOf(inner int) int {
	depth := 0
	for i := inner - 1; i >= s.start; i-- {
		depth += bracketStep(s.at(i).text)
		if depth > 0 {
			return i
		}
	}
	return -1
}

// namesType reports whether token i can be the type of a declaration.
func (s *slip) namesType(i int) bool {
	t := s.at(i)
	if isTypeWord(t) || t.text == "void" {
		return true
	}
	startsDeclaration := i == s.start || s.is(i-1, "const", "ref") || s.inParameters() && s.is(i-1, "(", ",")
	return s.isName(i) && (startsDeclaration || isWordForType(t.text))
}

// isDeclared reports whether the name at token i seems to be declared at some other place in the item or after it.
func (s *slip) isDeclared(i int) bool {
	for j, t := range s.tokenList {
		if j == i || t.text != s.at(i).text || !s.continuesLine(j) {
			continue
		}
		if isTypeWord(s.at(j-1)) || s.isName(j-1) || s.is(j-1, ">", "]") {
			return true
		}
	}
	return false
}

func (s *slip) inParameters() bool {
	list := s.parameterList(s.offender + 1)
	return !s.inBlock && list >= 0 && s.offender < s.afterGroup(list)
}

func (s *slip) isNumber(i int) bool { return s.at(i).kind == sketch.SketchLexerNUMBER }

// isReserved reports whether a token is a word that is never a name.
func isReserved(t *token) bool {
	return t.kind != sketch.SketchLexerNAME && t.text != "" && isLetter(t.text[0])
}

// isScope reports whether a `::` starts at token i.
func (l tokenList) isScope(i int) bool { return l.is(i, ":") && l.is(i+1, ":") && l.touches(i+1) }
