package frontend

import (
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/sketch"
)

// A slip is a syntax error, with the statement or top-level item that holds it. Where that ends cannot be parsed, so
// it is judged by semicolons, braces and indentation.
type slip struct {
	tokenList
	item     int // the first token of the top-level item
	start    int // the first token of the innermost statement, or else of the item
	offender int
	inBlock  bool
	inSpec   bool
	plain    *Error // what the parser has to say
	surplus  int    // how many more `{` than `}` there are, from the item on
}

// maxLookahead bounds, in tokens, a search that may start at each token of a statement.
const maxLookahead = 64

func newSlip(p antlr.Parser, tokens tokenList, offender int, plain *Error, alone bool) *slip {
	s := &slip{tokenList: tokens, offender: offender, plain: plain, inSpec: alone}
	if alone {
		return s
	}
	current := p.GetCurrentToken().GetTokenIndex()
	s.item = current
	for ctx := p.GetParserRuleContext(); ctx.GetParent() != nil; ctx = ctx.GetParent().(antlr.ParserRuleContext) {
		s.item = ctx.GetStart().GetTokenIndex()
		switch rule := ctx.GetRuleIndex(); {
		case s.inBlock:
		case rule == sketch.SketchParserRULE_statement:
			s.start, s.inBlock = s.item, true
		case rule == sketch.SketchParserRULE_block:
			s.start, s.inBlock = current, true
		}
	}
	if !s.inBlock {
		s.start, s.inSpec = s.item, tokens.is(s.item, "spec")
	}
	for _, t := range tokens[s.item:] {
		s.surplus += braceStep(t)
	}
	return s
}

func braceStep(t *token) int {
	if t.text == "{" || t.text == "}" {
		return bracketStep(t.text)
	}
	return 0
}

func (s *slip) startsWith(texts ...string) bool { return s.is(s.start, texts...) }

func (s *slip) atEnd() bool { return s.at(s.offender).kind == antlr.TokenEOF }

// meansSpec reports whether the statement is a spec, or would be one with the word `spec` in front of it.
func (s *slip) meansSpec() bool {
	i := s.start
	if s.isName(i) && s.is(i+1, ":") {
		i += 2
	}
	quantifies := s.is(i, "forall", "exists") && s.isName(i+1)
	return s.inSpec || quantifies || s.is(i, policies...) && s.is(i+1, "(")
}

// end returns the token after the statement or item.
func (s *slip) end() int {
	var braces []int // those that are open
	parentheses, hadBlock := 0, false
	for i := s.start; i < len(s.tokenList)-1; i++ {
		passed := i >= s.offender
		mayEnd := passed && (len(braces) == 0 || s.surplus > 0)
		if mayEnd && i > s.start && s.startsNext(i, hadBlock) {
			return i
		}
		switch s.at(i).text {
		case "(", ")":
			parentheses += bracketStep(s.at(i).text)
		case "{":
			braces = append(braces, i)
		case "}":
			if len(braces) == 0 && s.inBlock {
				return i
			}
			braces, hadBlock = braces[:max(len(braces)-1, 0)], true
			if passed && len(braces) == 0 && !s.goesOnAfterBrace(i+1) {
				return i + 1
			}
		case ";":
			inStatements := len(braces) > 0 && !s.opensList(braces[len(braces)-1])
			elseFollows := s.startsWith("if") && s.is(i+1, "else")
			if mayEnd && !inStatements && !elseFollows && !s.separatesClauses(i, parentheses) && !s.standsInList(i) {
				return i + 1
			}
		}
	}
	return len(s.tokenList) - 1
}

// startsNext reports whether token i starts a line that is no part of the statement.
func (s *slip) startsNext(i int, hadBlock bool) bool {
	if s.continuesLine(i) || s.indentation(i) > s.indentation(s.start) {
		return false
	}
	if s.is(i, "else") {
		return !hadBlock && !s.startsWith("if")
	}
	return !s.is(i, "{", "}", ")", "]", ".", ",", "catch") && (!isInfix(s.at(i)) || s.is(i, "*"))
}

// goesOnAfterBrace reports whether token i, which follows a `}`, belongs to the same statement.
func (s *slip) goesOnAfterBrace(i int) bool {
	switch {
	case s.is(i, "else", "catch", "finally", ";", ",", ")", "]", "[", ".", "{"), isInfix(s.at(i)) && s.continuesLine(i):
		return true
	case s.is(i, "while"):
		return s.startsWith("do")
	}
	return s.startsWith("typedef") && s.continuesLine(i)
}

// opensList reports whether the `{` at token i starts a list of values.
func (s *slip) opensList(i int) bool { return s.is(i-1, "=", ",", "(", "==", "!=", "return", "?") }

// separatesClauses reports whether the semicolon at token i is one in the head of a loop, in that of Go's `if`, or in
// a policy.
func (s *slip) separatesClauses(i, parentheses int) bool {
	if !s.continuesLine(i + 1) {
		return false
	}
	if s.startsWith("for", "if") && !s.is(s.start+1, "(") {
		return true
	}
	return parentheses > 0 && (s.startsWith("for") || s.meansSpec())
}

// standsInList reports whether the semicolon at token i is inside brackets that close on its line and hold no
// statements, as in `?[a; b]` and `[u8; 4]`.
func (s *slip) standsInList(i int) bool {
	next := i + 1
	for s.continuesLine(next) && bracketStep(s.at(next).text) >= 0 {
		if next > i+maxLookahead {
			return false
		}
		next = max(s.afterGroup(next), next+1)
	}
	open := s.openerOf(i)
	if open < 0 || !s.continuesLine(next) || !s.is(next, closers[s.at(open).text]) {
		return false
	}
	return !s.is(open, "{") || s.opensList(open) && s.surplus <= 0
}

// bodyBefore returns the first token of the body of a function, a loop or an `if` whose head holds the error. It
// returns -1 if there is none before token end.
func (s *slip) bodyBefore(end int) int {
	if !s.inBlock && s.parameterList(end) >= 0 {
		return s.blockBefore(end)
	} else if !s.inBlock || !s.startsWith("if", "while", "for", "loop", "foreach") {
		return -1
	}
	body := s.afterGroup(s.start + 1)
	isBracketed := s.is(s.start+1, "(") && s.is(body-1, ")")
	goesOn := isInfix(s.at(body)) || s.is(body, ")", "]", ":")
	if isBracketed && !goesOn && s.offender < body && body < end {
		return body
	}
	return s.blockBefore(end)
}

// blockBefore returns the first `{` before token end that starts a block, if the error is not inside that, or else -1.
func (s *slip) blockBefore(end int) int {
	depth := 0
	for i := s.start; i < end; i++ {
		followsHead := (depth == 0 || i == s.offender) && s.is(i-1, ")")
		endsLine := !s.continuesLine(i+1) && !s.opensList(i)
		if s.is(i, "{") && (followsHead || endsLine) {
			if i < s.offender {
				break
			}
			return i
		}
		depth += bracketStep(s.at(i).text)
	}
	return -1
}

// parameterList returns the `(` before token end that makes the statement look like a function's definition, or -1.
func (s *slip) parameterList(end int) int {
	if s.meansSpec() || s.startsWith("if", "while", "for", "return", "switch") {
		return -1
	}
	for i := s.start; i < end && !s.is(i, "=", "{", ";", "."); i++ {
		if s.is(i, ":") && !s.isScope(i) && !s.isScope(i-1) {
			break
		}
		if s.is(i, "(") && s.isName(i-1) && i > s.start {
			return i
		}
	}
	return -1
}

// looksTopLevel reports whether the statement is one that stands only outside functions.
func (s *slip) looksTopLevel() bool {
	declaresType := s.startsWith("enum", "struct") && s.is(s.start+2, "{")
	return declaresType || s.startsWith("spec") || s.definesFunction()
}

func (s *slip) definesFunction() bool {
	list := s.parameterList(s.offender + 1)
	return list > s.start+1 && s.continuesLine(list-1) && s.is(s.afterGroup(list), "{", "where")
}

// unclosedBlock returns the `{` whose missing partner has made the parser run on into the next item, or to the end of
// the text. It returns nil if the error is another.
func (s *slip) unclosedBlock() *token {
	ranOn := s.atEnd() || s.looksTopLevel() && s.indentation(s.start) <= s.indentation(s.item)
	if !s.inBlock || s.surplus <= 0 || !ranOn {
		return nil
	}
	var open []int
	for i := s.item; i < s.start; i++ {
		if s.is(i, "{") {
			open = append(open, i)
		} else if last := len(open) - 1; s.is(i, "}") && last >= 0 {
			if meantForOuter := !s.continuesLine(i) && s.indentation(i) < s.indentation(open[last]); meantForOuter {
				break
			}
			open = open[:last]
		}
	}
	if len(open) == 0 {
		return nil
	}
	return s.at(open[len(open)-1])
}

// neverClosed returns the error for a text that ends too early, or for an unclosed block if there is one.
func (s *slip) neverClosed(block *token) *Error {
	if strays := s.tokenList[s.start:].strays(); s.atEnd() && strays != nil {
		return strays[0]
	}
	if inner := unclosed(s.tokenList[s.start:]); block == nil || s.atEnd() && inner != nil {
		return s.explain()
	}
	return block.at.Errorf("this `{` is never closed")
}

// extraBrace returns the `}` that closes nothing, if the error is in what was meant to be the rest of a function that
// has ended too early. Otherwise it returns -1.
func (s *slip) extraBrace() int {
	if s.inBlock || s.surplus >= 0 || s.looksTopLevel() {
		return -1
	}
	depth, end := 0, s.end()
	for i := s.start; i < len(s.tokenList); i++ {
		depth += braceStep(s.at(i))
		if depth < 0 {
			return i
		}
		if i >= end && !s.continuesLine(i) && s.indentation(i) == 0 {
			break
		}
	}
	return -1
}

func (s *slip) outsideFunction() *Error {
	switch {
	case s.startsWith("}"):
		return s.at(s.start).at.Errorf("this `}` closes nothing")
	case s.parameterList(s.offender) > s.start+1 || slices.ContainsFunc(s.tokenList[s.start:s.offender], isBrace):
		return s.explain()
	}
	return s.at(s.start).at.Errorf("this stands outside any function; above it is a `}` too many, or a `{` is missing")
}

func isBrace(t *token) bool { return braceStep(t) != 0 }
