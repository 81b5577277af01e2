package frontend

import (
	"slices"

	"darn/internal/grammar/sketch"
)

// The words struct, ref, switch, case, default, do, int64 and uint64 are valid names, and the lexer takes them for
// names. Each is retagged as a keyword only in a place where no name could stand, so that a sketch which uses one as
// a name keeps its meaning.

// A wording is a list of tokens whose words are being retagged.
type wording struct {
	tokens  []*token
	inSpec  []bool
	enums   map[string]bool
	structs map[string]bool
	// mayBeValue has int64 and uint64 if something may be declared with that name.
	mayBeValue map[string]bool
}

// retagWords marks all words that are keywords only in some places. If alone is set, the tokens are a spec that is
// written apart from its sketch.
func retagWords(tokens []*token, alone bool) []*token {
	w := &wording{tokens: tokens, enums: map[string]bool{}, structs: map[string]bool{}}
	w.mayBeValue = map[string]bool{"int64": alone, "uint64": alone}
	w.findDeclarations()
	w.inSpec = retagSpecs(tokens, alone)
	w.retagPrograms()
	return w.withoutStructPrefixes()
}

// at returns token i, or the end of the file if there is none.
func (w *wording) at(i int) *token {
	if i < 0 || i >= len(w.tokens) {
		i = len(w.tokens) - 1
	}
	return w.tokens[i]
}

func (w *wording) is(i int, texts ...string) bool { return slices.Contains(texts, w.at(i).GetText()) }

func (w *wording) isName(i int) bool { return w.at(i).kind == sketch.SketchLexerNAME }

// continuesLine reports whether token i is on the line of the one before it.
func (w *wording) continuesLine(i int) bool { return w.at(i).at.Line() == w.at(i-1).at.Line() }

func (w *wording) findDeclarations() {
	depth := 0
	for i, t := range w.tokens {
		depth += bracketStep(t.GetText())
		switch {
		case w.is(i, "enum"):
			w.enums[w.at(i+1).GetText()] = true
		case depth == 0 && w.is(i, "struct") && w.isName(i+1) && w.is(i+2, "{"):
			t.kind = sketch.SketchParserSTRUCT
			w.structs[w.at(i+1).GetText()] = true
		case w.is(i, "int64", "uint64") && !w.standsAsType(i):
			w.mayBeValue[t.GetText()] = true
		}
	}
}

// standsAsType reports whether token i is in a place where no single value can be declared.
func (w *wording) standsAsType(i int) bool {
	declares := w.isName(i+1) && w.continuesLine(i+1)
	return declares || w.is(i+1, "(", "[") || w.is(i-1, "(") && w.is(i+1, ")")
}

func (w *wording) retagPrograms() {
	var open []bool // for each bracket around the token, whether it holds the cases of a switch
	caseList := -1  // the bracket that is about to open and does
	labelEnd := -1  // the colon of the last label
	for i, t := range w.tokens {
		switch bracketStep(t.GetText()) {
		case 1:
			open = append(open, i == caseList)
		case -1:
			open = open[:max(len(open)-1, 0)]
		}
		if t.kind != sketch.SketchLexerNAME {
			continue
		}
		inBody := len(open) > 0 && !w.inSpec[i]
		startsStatement := inBody && (i-1 == labelEnd || w.followsStatement(i))
		switch {
		case w.isWideCast(i):
			t.kind = sketch.SketchLexerSIZED
		case w.isRef(i):
			t.kind = sketch.SketchParserREF
		case !w.inSpec[i] && w.isElementType(i):
			t.kind = sketch.SketchParserELEMENT_TYPE
		case inBody && w.is(i, "switch") && w.casesOf(i) > 0:
			t.kind, caseList = sketch.SketchParserSWITCH, w.casesOf(i)
		case startsStatement && open[len(open)-1] && w.labelEnd(i) > 0:
			labelEnd = w.labelEnd(i)
			t.kind = labelKinds[t.GetText()]
		case inBody && w.is(i, "do") && w.startsLoop(i, startsStatement):
			t.kind = sketch.SketchParserDO
		}
	}
}

var labelKinds = map[string]int{"case": sketch.SketchParserCASE, "default": sketch.SketchParserDEFAULT}

// followsStatement reports whether a statement may start at token i, going by the token before it.
func (w *wording) followsStatement(i int) bool {
	before := w.at(i - 1)
	if w.is(i-1, "{", "}", ";", ")") || before.kind == sketch.SketchLexerSEMI {
		return true
	}
	endsStatement := endsOperand(before) && !w.enums[before.GetText()] || w.is(i-1, "++", "--", "*", "?", "??", "break", "continue", "observe")
	if w.is(i-1, "*", "?") { // these are also infix operators
		endsStatement = w.is(i-2, "=")
	}
	return endsStatement && !w.continuesLine(i)
}

// isWideCast reports whether token i is the type in `(int64) x` or `(uint64) x`.
func (w *wording) isWideCast(i int) bool {
	if !w.is(i, "int64", "uint64") || !w.is(i-1, "(") || !w.is(i+1, ")") {
		return false
	}
	holdsArgument := w.isName(i-2) || w.is(i-2, "if", "while")
	if holdsArgument {
		return false
	}
	if !w.mayBeValue[w.at(i).GetText()] {
		return startsOperand(w.at(i+2)) || w.is(i+2, "?", "??")
	}
	return w.continuesLine(i+2) && (isWord(w.at(i+2)) || w.is(i+2, "(", "~"))
}

// isRef reports whether token i is the `ref` of a parameter or an argument.
func (w *wording) isRef(i int) bool {
	if !w.is(i, "ref") || !w.is(i-1, "(", ",") || !w.continuesLine(i+1) || w.inSpec[i] {
		return false
	}
	if isTypeWord(w.at(i + 1)) {
		return true
	}
	typeFollows := w.isName(i+2) && w.continuesLine(i+2) // so this cannot be the type of a declaration
	return w.isName(i+1) && (typeFollows || !w.enums["ref"])
}

// isElementType reports whether token i is the T in `T[4] name`.
func (w *wording) isElementType(i int) bool {
	if !w.is(i+1, "[") {
		return false
	}
	next := afterBrackets(w.tokens[i+1:])
	isDeclared := w.is(i, "int64", "uint64") || w.enums[w.at(i).GetText()] || w.structs[w.at(i).GetText()]
	return isDeclared && next.kind == sketch.SketchLexerNAME && next.at.Line() == w.at(i).at.Line()
}

// casesOf returns the place of the `{` in `switch (...) {`, if a label follows that, and otherwise 0.
func (w *wording) casesOf(i int) int {
	if !w.is(i+1, "(") {
		return 0
	}
	brace := len(w.tokens) - len(afterGroup(w.tokens[i+1:]))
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
	for i++; i < len(w.tokens) && !w.is(i, ";", "{", "}", "=", "?", "case", "default") || w.namesValue(i); i++ {
		if w.is(i, ":") {
			return i
		}
	}
	return 0
}

// namesValue reports whether token i is a `case` or `default` that is itself part of a label.
func (w *wording) namesValue(i int) bool {
	return w.is(i, "case", "default") && w.continuesLine(i) && w.is(i-1, "case", ",", ".")
}

// startsLoop reports whether the `do` at token i starts a loop.
func (w *wording) startsLoop(i int, startsStatement bool) bool {
	if w.is(i+1, "{") {
		return startsStatement || w.continuesLine(i+1)
	}
	bodyFollows := w.isName(i+1) || w.is(i+1, "if", "for", "while", "observe")
	afterElse := w.is(i-1, "else") && w.continuesLine(i+1)
	return (startsStatement || afterElse) && bodyFollows && !w.enums["do"]
}

// withoutStructPrefixes drops the first word of C's `struct Point p`.
func (w *wording) withoutStructPrefixes() (kept []*token) {
	for i, t := range w.tokens {
		namesRecord := w.structs[w.at(i+1).GetText()] && w.continuesLine(i+1)
		if isPrefix := w.isName(i) && w.is(i, "struct") && namesRecord; !isPrefix {
			kept = append(kept, t)
		}
	}
	return kept
}
