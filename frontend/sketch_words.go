package frontend

import "darn/internal/grammar/sketch"

// The words struct, ref, switch, case, default, do, int64 and uint64 are valid names, and the lexer takes them for
// names. Each is retagged as a keyword only in a place where no name could stand, so that a sketch which uses one as
// a name keeps its meaning.

// A wording is a list of tokens whose words are being retagged.
type wording struct {
	tokenList
	reader  *reader
	inSpec  []bool
	types   map[string]bool // the enums and structs
	structs map[string]bool
	// values has the words for types, such as int64, under which something may be declared.
	values map[string]bool
}

// findTypes notes the declared types, and retags the `struct` of each declaration.
func (w *wording) findTypes() {
	w.types, w.structs = map[string]bool{}, map[string]bool{}
	depth := 0
	for i, t := range w.tokenList {
		depth += bracketStep(t.text)
		if !w.isName(i+1) || !w.is(i+2, "{") {
			continue
		}
		name := w.at(i + 1).text
		startsItem := depth == 0 && (w.is(i-1, ";", "}") || !w.continuesLine(i))
		mayBeSpec := isTemporalInfix(name) && !w.startsField(i+3) // as in `struct U {a, b}[0]`
		if t.text == "enum" {
			w.types[name] = true
		} else if t.text == "struct" && startsItem && !mayBeSpec {
			w.retag(t, sketch.SketchParserSTRUCT)
			w.types[name], w.structs[name] = true, true
		}
	}
}

// startsField reports whether a type and a name start at token i.
func (w *wording) startsField(i int) bool {
	next := i + 1
	if w.is(i, "int") && w.is(next, "<") {
		next = w.afterBounds(next)
	}
	return (w.isName(i) || isTypeWord(w.at(i))) && (w.isName(w.afterBrackets(next)) || isTypeWord(w.at(next)))
}

func (w *wording) findValues() {
	w.values = map[string]bool{}
	for i, t := range w.tokenList {
		if w.isName(i) && isWordForType(t.text) && !w.standsAsType(i) {
			w.values[t.text] = true
		}
	}
}

// standsAsType reports whether token i is in a place where no value can be declared.
func (w *wording) standsAsType(i int) bool {
	next := w.afterBrackets(i + 1)
	declares := w.isName(next) && w.continuesLine(next)
	return declares || w.is(i+1, "(") || w.is(i-1, "(") && w.is(i+1, ")")
}

func (w *wording) retagPrograms() {
	var open []int               // the brackets around the token
	holdsCases := map[int]bool{} // the braces of switches
	lead := -1                   // the last colon of a label, `do`, or `else` of an if statement: a statement follows it
	thens := 0                   // the conditional expressions whose `else` is still to come
	for i, t := range w.tokenList {
		switch step := bracketStep(t.text); {
		case step > 0:
			open = append(open, i)
		case step < 0:
			open = open[:max(len(open)-1, 0)]
		case t.text == "then":
			thens++
		case t.text == "else" && thens > 0:
			thens--
		case t.text == "else":
			lead = i
		}
		if !w.isName(i) {
			continue
		}
		inBody := len(open) > 0 && w.is(open[len(open)-1], "{") && !w.inSpec[i]
		startsStatement := func() bool { return inBody && (i-1 == lead || w.followsStatement(i)) }
		switch amongCases := inBody && holdsCases[open[len(open)-1]]; {
		case w.isCastType(i):
			w.retag(t, sketch.SketchLexerSIZED)
		case w.inSpec[i]:
		case w.isRef(i, len(open)):
			w.retag(t, sketch.SketchParserREF)
		case w.isElementType(i):
			w.retag(t, sketch.SketchParserELEMENT_TYPE)
		case inBody && w.is(i, "switch") && w.casesOf(i) > 0:
			w.retag(t, sketch.SketchParserSWITCH)
			holdsCases[w.casesOf(i)] = true
		case amongCases && w.is(i, "case", "default") && (startsStatement() || w.startsCaseLine(i)) && w.labelEnd(i) > 0:
			lead = w.labelEnd(i)
			w.retag(t, labelKinds[t.text])
		case inBody && w.is(i, "do") && w.startsLoop(i, startsStatement()):
			w.retag(t, sketch.SketchParserDO)
			lead = i
		case inBody && w.isBareAssert(i) && (startsStatement() || !w.continuesLine(i)):
			w.retag(t, kindOf("return")) // which has the same syntax; the builder goes by the word
		}
	}
}

var labelKinds = map[string]int{"case": sketch.SketchParserCASE, "default": sketch.SketchParserDEFAULT}

// followsStatement reports whether a statement may start at token i, going by the tokens before it.
func (w *wording) followsStatement(i int) bool {
	if w.is(i-1, "{", "}", ";", ")") {
		return !w.closesCast(i - 1)
	}
	if w.continuesLine(i) {
		return false
	}
	switch before := w.at(i - 1); before.text {
	case "*", "?": // these are also infix operators
		return !endsOperand(w.at(i-2)) && !w.is(i-2, "?", "??")
	case "++", "--": // and these are also prefixes
		return endsOperand(w.at(i-2)) && w.continuesLine(i-1) && !w.is(i-2, ")", "}")
	case "??", "break", "continue", "observe":
		return true
	default:
		namesType := w.types[before.text] && !w.is(i-2, ".")
		return endsOperand(before) && !namesType
	}
}

// startsCaseLine reports whether token i is a `case` at the start of a line, with a value after it.
func (w *wording) startsCaseLine(i int) bool {
	return w.is(i, "case") && !w.continuesLine(i) && w.continuesLine(i+1) && isWord(w.at(i+1))
}

// closesCast reports whether token i is the `)` of a cast such as `(uint8) x`.
func (w *wording) closesCast(i int) bool {
	if !w.is(i, ")") {
		return false
	}
	inner := w.at(i - 1)
	return isTypeWord(inner) || inner.text == ">" || w.is(i-2, "(") && isWordForType(inner.text) && !w.mayBeValue(inner.text)
}

// mayBeValue reports whether the word for a type may also be the name of a value. A spec that stands alone cannot tell.
func (w *wording) mayBeValue(word string) bool { return w.reader.alone || w.values[word] }

// isCastType reports whether token i is the type in a cast such as `(uint64) x`.
func (w *wording) isCastType(i int) bool {
	word := w.at(i).text
	if !w.is(i-1, "(") || !w.is(i+1, ")") || !isWordForType(word) || w.types[word] {
		return false
	}
	if holdsArgument := w.isName(i-2) || w.is(i-2, "if", "while", "switch"); holdsArgument {
		return false
	}
	if !w.mayBeValue(word) {
		return startsValue(w.at(i + 2))
	}
	return w.continuesLine(i+2) && (isWord(w.at(i+2)) || w.is(i+2, "(", "~"))
}

// isRef reports whether token i, which is inside some brackets, is the `ref` of a parameter or an argument.
func (w *wording) isRef(i, brackets int) bool {
	if !w.is(i, "ref") || !w.is(i-1, "(", ",") || !w.continuesLine(i+1) {
		return false
	}
	if isTypeWord(w.at(i + 1)) {
		return true
	}
	next := w.afterBrackets(i + 2)
	typeFollows := w.isName(next) && w.continuesLine(next) // so this cannot be the type of a declaration
	isArgument := brackets > 1 && !w.is(i-2, "for")
	return w.isName(i+1) && (typeFollows || isArgument || !w.types["ref"])
}

// isElementType reports whether token i is the T in `T[4] name`.
func (w *wording) isElementType(i int) bool {
	if !w.is(i+1, "[") {
		return false
	}
	word := w.at(i).text
	mayBeType := isWordForType(word) || w.types[word] || w.reader.lost.global[word] || i == 0 || w.is(i-1, ";", "{", "}", "const")
	next := w.afterBrackets(i + 1)
	return mayBeType && w.isName(next) && w.continuesLine(next)
}

// casesOf returns the place of the `{` in `switch (...) {`, if a label follows that, and otherwise 0.
func (w *wording) casesOf(i int) int {
	if !w.is(i+1, "(") {
		return 0
	}
	brace := w.afterGroup(i + 1)
	if w.is(brace, "{") && w.labelEnd(brace+1) > 0 {
		return brace
	}
	return 0
}

// labelEnd returns the place of the colon, if a label starts at token i, and otherwise 0.
func (w *wording) labelEnd(i int) int {
	switch {
	case w.is(i, "default") && w.is(i+1, ":"):
		return i + 1
	case !w.is(i, "case"):
		return 0
	}
	for i++; i < len(w.tokenList) && !w.is(i, ";", "{", "}", "=", "?") && !w.startsLabel(i); i++ {
		if w.is(i, ":") {
			return i
		}
	}
	return 0
}

// startsLabel reports whether token i is a `case` or `default` that cannot be a value in an earlier label.
func (w *wording) startsLabel(i int) bool {
	if !w.is(i, "case", "default") {
		return false
	}
	followsKeyword := w.is(i-1, "case") && (!w.is(i-2, "case") || !w.continuesLine(i-1))
	return !w.continuesLine(i) || endsOperand(w.at(i-1)) && !followsKeyword
}

// startsLoop reports whether the `do` at token i starts a loop.
func (w *wording) startsLoop(i int, startsStatement bool) bool {
	switch {
	case w.is(i+1, "{"):
		return startsStatement || w.continuesLine(i+1)
	case !startsStatement:
		return false
	case w.is(i+1, "++", "--"):
		return w.isName(i+2) && w.continuesLine(i+2)
	}
	return w.isName(i+1) && !w.types["do"] || w.is(i+1, "if", "for", "while", "observe", "return", "break", "continue", ";")
}
