package frontend

import (
	"slices"

	"darn/internal/grammar/sketch"
)

const constantTime = "constant_time"

var policies = []string{"noninterference", "gni", "opacity", constantTime}

// A change is what a token was before it was retagged.
type change struct {
	token *token
	was   token
}

// retag changes the kind of a token until the next call of retagged.
func (w *wording) retag(t *token, kind int) {
	w.reader.changes = append(w.reader.changes, change{t, *t})
	t.kind = kind
}

// retagged returns the tokens as the parser is to see them. Each call starts from the lexer's tags, since an error
// that has been cut out may have misled the last.
func (r *reader) retagged() tokenList {
	for _, undo := range slices.Backward(r.changes) {
		*undo.token = undo.was
	}
	r.changes = nil
	w := &wording{reader: r, tokenList: r.scanned}
	w.findTypes()
	w.respellHabits()
	w.endBareReturns()
	w.findValues()
	w.retagSpecs()
	w.retagPrograms()
	return w.tokenList
}

// retagSpecs marks quantifiers, policies and temporal operators. A letter counts as an operator only
// where a name could not stand, so a spec can still read a variable X or bind a trace F.
func (w *wording) retagSpecs() {
	w.inSpec = make([]bool, len(w.tokenList))
	inSpec, depth, afterOperand, binding := w.reader.alone, 0, false, false
	for i, t := range w.tokenList[:len(w.tokenList)-1] {
		text, afterDot := t.text, w.is(i-1, ".")
		depth += bracketStep(text)
		switch namesField := afterDot && !binding; {
		case depth == 0 && text == "spec":
			inSpec = true
		case !inSpec:
		case depth == 0 && (text == ";" || w.startsDefinition(i, afterOperand)):
			inSpec = false
		case !w.isName(i) || namesField:
		case w.startsQuantifier(i):
			w.retag(t, sketch.SketchParserQUANTIFIER)
		case depth == 0 && w.startsPolicy(i):
			w.retag(t, sketch.SketchParserPOLICY)
		case afterOperand && isTemporalInfix(text):
			w.retag(t, sketch.SketchParserTEMPORAL_INFIX)
		case !afterOperand && isTemporalPrefix(text) && startsOperand(w.at(i+1)):
			w.retag(t, sketch.SketchParserTEMPORAL_PREFIX)
		}
		// A quantifier goes on to the token after its dot.
		binding = t.kind == sketch.SketchParserQUANTIFIER || binding && !afterDot
		afterOperand, w.inSpec[i] = inSpec && endsOperand(t) && !w.closesCastInSpec(i), inSpec
	}
}

// startsPolicy reports whether a name in a spec is that of a policy. A function may be called constant_time, so that is
// one only with a list, or as a whole spec with none; see checker.callInPlaceOfPolicy.
func (l tokenList) startsPolicy(i int) bool {
	if !slices.Contains(policies, l.at(i).text) || !l.is(i+1, "(") {
		return false
	}
	hasList := l.is(i+3, ":") || l.is(i+2, "public") && l.isName(i+3) // the latter lacks its colon
	startsSpec := i == 0 || l.is(i-1, "spec") || l.is(i-1, ":") && (i == 2 || l.is(i-3, "spec"))
	goesOn := isInfix(l.at(i+3)) || l.is(i+3, "[") || isTemporalInfix(l.at(i+3).text)
	return !l.is(i, constantTime) || hasList || startsSpec && l.is(i+2, ")") && !goesOn
}

// closesCastInSpec is closesCast for a spec, where `(u8) U x` may be an until of a value that is named like a type.
func (w *wording) closesCastInSpec(i int) bool {
	return w.closesCast(i) || w.isCastType(i-1) && !isTemporalInfix(w.at(i+1).text)
}

func (l tokenList) startsQuantifier(i int) bool { return l.is(i, "forall", "exists") && l.isName(i+1) }

// startsDefinition finds the end of a spec that has no semicolon.
func (w *wording) startsDefinition(i int, afterOperand bool) bool {
	first := w.at(i)
	switch {
	case w.is(i, "void", "const", "enum"), first.kind == sketch.SketchParserSTRUCT:
		return true
	case w.is(i, "int") && w.is(i+1, "<"):
		return w.isName(w.afterBrackets(w.afterBounds(i + 1)))
	}
	// Only an operator can follow an operand, so any other name there is that of a type.
	namesType := afterOperand && w.isName(i) && !isTemporalInfix(first.text)
	return (isTypeWord(first) || namesType) && w.isName(w.afterBrackets(i+1))
}

// afterBounds returns the token after the `<lo..hi>` that starts at token i, or else the end of the file.
func (l tokenList) afterBounds(i int) int {
	for i++; i < len(l)-1 && !l.is(i, "<", ";"); {
		if l.is(i, ">") {
			return i + 1
		}
		i = l.afterGroup(i)
	}
	return len(l) - 1
}

// endBareReturns keeps a `return` at the end of a line in a void function from taking the next line
// as its value.
func (w *wording) endBareReturns() {
	out := make(tokenList, 0, len(w.tokenList))
	depth, void, inBody := 0, false, false
	for i, t := range w.tokenList {
		out = append(out, t)
		depth += bracketStep(t.text)
		switch {
		case depth == 0 && t.kind == sketch.SketchLexerVOID:
			void = true
		case depth == 1 && t.text == "{":
			inBody = endsOperand(w.at(i - 1)) // and not an array in the entry's where condition
		case depth == 0 && t.text == "}" && inBody:
			void = false
		case void && t.text == "return" && !w.is(i+1, ";") && !w.continuesLine(i+1):
			out = append(out, madeUp(";", t.at.end()))
		}
	}
	w.tokenList = out
}
