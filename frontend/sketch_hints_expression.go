package frontend

import (
	"slices"

	"darn/internal/grammar/sketch"
)

func (s *slip) literalHint() *Error {
	i, open := s.offender, s.opener()
	inList := open >= 0 && s.is(open, "{") && s.opensList(open)
	switch {
	case s.is(i-1, ".") && s.isNumber(i-2) && s.touches(i-1):
		return s.errorAt(i-2, "a number cannot have a fraction; "+noFractions)
	case s.is(i, ".") && s.isNumber(i+1) && s.touches(i+1):
		return s.errorAt(i, "a number cannot have a fraction; "+noFractions)
	case inList && s.is(i-1, "{", ",") && s.is(i, ".", "["), inList && s.is(i, ":", "=") && s.is(i-2, "{", ","):
		return s.errorAt(i, "a list in braces has no names or indices; give every value in its order, as in `{1, 2}`")
	case s.is(i, "{") && s.namesRecordBefore(i):
		name := s.at(i - 1).text
		if name == ")" {
			name = s.at(i - 2).text
		}
		return s.errorAt(i, "a record is written `%s(1, 2)`, or just `{1, 2}` where its type is known", name)
	case s.is(i, "[") && s.is(i-1, "=", "(", ",", "return", "==") && !s.inParameters():
		return s.errorAt(i, "an array is written in braces, as in `{1, 2, 3}`")
	case s.is(i-1, "f") && s.touches(i) && s.at(i).kind == sketch.SketchLexerSTRING:
		return s.errorAt(i-1, "a string has no `{...}` for values; "+joinAdvice)
	case s.is(i-1, "new") && s.continuesLine(i):
		return s.errorAt(i-1, "there is no `new`; `int a[4];` and `Point p;` make an array and a record that are all zero")
	case s.is(i, "}") && s.is(i-1, "{") && s.opensList(i-1):
		return s.errorAt(i-1, emptyBraces)
	}
	return nil
}

const emptyBraces = "`{}` and `{0}` stand for all zero only in the declaration of an array or a record that is not const and can hold 0; here, list every value"

// namesRecordBefore reports whether `Point` or `(Point)` stands in an expression, in front of token i.
func (s *slip) namesRecordBefore(i int) bool {
	name := i - 1
	if s.is(name, ")") && s.is(i-3, "(") {
		return s.isName(i-2) && s.opensList(i-3)
	}
	return s.isName(name) && name > s.start && s.opensList(name)
}

var wordOperators = map[string]string{"and": "&&", "or": "||", "not": "!", "xor": "^", "mod": "%", "implies": "->", "iff": "<->", "until": "U"}

func (s *slip) operatorHint() *Error {
	i := s.offender
	text, doubled := s.at(i).text, ""
	if s.touches(i) {
		doubled = s.at(i-1).text + text
	}
	switch {
	case text == ":" && s.is(i+1, "=") && s.touches(i+1):
		return s.errorAt(i, "there is no `:=`; write `int %[1]s = ...` to declare a variable with its type, and `%[1]s = ...` to assign it", s.at(i-1).text)
	case doubled == "===" || doubled == "!==":
		return s.errorAt(i, "equality is written `==`, and its opposite `!=`")
	case doubled == "<>":
		return s.errorAt(i-1, "inequality is written `!=`")
	case doubled == ">>>":
		return s.errorAt(i-1, "there is no `>>>`; shift an unsigned value, as in `uint32(x) >> 1`")
	case doubled == "**":
		return s.errorAt(i-1, "there is no `**`%s", advised(functionAdvice, "pow"))
	case doubled == "==>" || text == "=" && s.is(i+1, ">") && s.inSpec:
		return s.errorAt(i, "implication is written `->`")
	case text == "=" && s.is(i+1, ">") && s.touches(i+1):
		return s.errorAt(i, "there is no `=>`; declare a function at the top level, and write `!a || b` for an implication")
	case wordOperators[text] != "":
		return s.errorAt(i, "write `%s` for `%s`", wordOperators[text], text)
	case i > s.start && wordOperators[s.at(i-1).text] != "":
		return s.errorAt(i-1, "write `%s` for `%s`", wordOperators[s.at(i-1).text], s.at(i-1).text)
	case text == "as" && i > s.start:
		return s.errorAt(i, "there is no `as`; %s", castAdvice(s.at(i+1).text))
	case s.isPostfixConditional():
		return s.errorAt(i, "the condition comes first: write `c ? a : b` for `a if c else b`")
	case text == "++" || text == "--":
		return s.errorAt(i, "`%s` is a statement of its own and has no value", text)
	case text == "*" && !endsOperand(s.at(i-1)), s.is(i-1, "*") && s.is(i-2, "=", "("):
		return s.errorAt(i, "a free choice `*` stands alone: `x = *;`, `if (*)` or `while (*)`")
	}
	return s.assignmentHint()
}

// isPostfixConditional reports whether the offender is the `if` of Python's `a if c else b`, and starts no statement.
func (s *slip) isPostfixConditional() bool {
	i := s.offender
	if !s.is(i, "if") || i == s.start || !endsOperand(s.at(i-1)) {
		return false
	}
	for i++; s.continuesLine(i) && i < len(s.tokenList) && !s.is(i, ";", "{", "=", "then"); i++ {
		if s.is(i, "else") {
			return true
		}
	}
	return false
}

// selectionHint is for methods, packages and slices.
func (s *slip) selectionHint() *Error {
	i := s.offender
	name := s.at(i - 1).text
	prints := s.printsToStream() || s.is(i, "!") && functionAdvice[name] == printAdvice
	switch calls := s.is(i, "(") && s.is(i-2, "."); {
	case prints, calls && (functionAdvice[name] == printAdvice || name == "log"):
		return s.errorAt(s.start, printAdvice)
	case calls && slices.Contains(wordsForLength, name):
		return s.errorAt(i-1, "there are no methods; the length of an array is `len(%s)`", s.arrayBefore(i-2))
	case calls && slices.Contains(builtinFunctions, name):
		return s.errorAt(i-1, "there are no methods or packages; write just `%s(...)`", name)
	case calls:
		return s.errorAt(i-1, "there are no methods or packages; declare a function, and call it as `%s(x, ...)`", name)
	case s.is(i, ":", "..") && s.is(s.opener(), "["):
		return s.errorAt(i, "there are no slices; pass the whole array, with the indices beside it")
	case s.is(i, ",") && s.is(s.opener(), "[") && !s.is(s.opener()-1, "?"):
		return s.errorAt(i, "each index has brackets of its own, as in `a[i][j]`")
	case s.is(i-1, "sizeof"):
		return s.errorAt(i-1, "there is no `sizeof`%s", advised(functionAdvice, "sizeof"))
	case s.is(i-3, "sizeof") && isTypeWord(s.at(i-1)):
		return s.errorAt(i-3, "there is no `sizeof`%s", advised(functionAdvice, "sizeof"))
	}
	return nil
}

// printsToStream reports whether the statement starts like C++'s `cout << x`.
func (s *slip) printsToStream() bool {
	i := s.start
	if s.startsWith("std") && s.isScope(i+1) {
		i += 3
	}
	return s.is(i, "cout", "cerr") && s.is(i+1, "<<")
}

// offendingScope returns the `::` that the offender is a half of, or -1. The parser takes the first half where a colon
// may stand, as in a label.
func (s *slip) offendingScope() int {
	for _, i := range []int{s.offender, s.offender - 1} {
		if s.isScope(i) {
			return i
		}
	}
	return -1
}

// scopeHint is for a `::` that follows no enum of the text; see mendMember for one that does.
func (s *slip) scopeHint() *Error {
	switch i := s.offendingScope(); {
	case i < 0 || s.printsToStream():
		return nil
	case s.is(i-1, "std"):
		return s.errorAt(i-1, "there are no namespaces; leave out `std::`")
	default:
		return s.errorAt(i, "there is no `::`; a member of an enum is written with a dot, and a function or a constant by its name alone")
	}
}

var wordsForLength = []string{"length", "len", "size", "count", "Length", "Len", "Size", "Count"}

// arrayBefore returns the name in front of the dot at token i, or an example if there is more than a name.
func (s *slip) arrayBefore(i int) string {
	if s.isName(i-1) && !s.is(i-2, ".") {
		return s.at(i - 1).text
	}
	return "a"
}
