package frontend

import (
	"slices"

	"darn/internal/grammar/sketch"
)

// The losses of a sketch are what was left out of it because of syntax errors. Any name in there may have been
// declared there, so the checker does not complain that it is not.
type losses struct {
	global map[string]bool
	local  map[string][]Span // where each name stood in a function
	places []Span            // of the statements
	items  bool              // something at the top level is lost, which may be the entry
}

func newLosses() *losses { return &losses{global: map[string]bool{}, local: map[string][]Span{}} }

// declarations notes the tokens of top-level items.
func (l *losses) declarations(tokens []*token) {
	for _, t := range tokens {
		l.items = l.items || t.text == "("
		if t.kind == sketch.SketchLexerNAME {
			l.global[t.text] = true
		}
	}
}

// statement notes the tokens of one that stood at some place.
func (l *losses) statement(at Span, tokens []*token) {
	at = at.start()
	l.places = append(l.places, at)
	for _, t := range tokens {
		if t.kind == sketch.SketchLexerNAME && !slices.Contains(l.local[t.text], at) {
			l.local[t.text] = append(l.local[t.text], at)
		}
	}
}

// functionHead notes the tokens in front of a function's body. Its parameters matter only inside it.
func (l *losses) functionHead(tokens []*token) {
	list := slices.IndexFunc(tokens, func(t *token) bool { return t.text == "(" })
	l.declarations(tokens[max(list-1, 0) : list+1])
	l.statement(tokens[0].at, tokens)
}

// mayDeclare reports whether a name may have been declared at the top level, or in some part of the text.
func (l *losses) mayDeclare(name string, within Span) bool {
	return l.global[name] || slices.ContainsFunc(l.local[name], within.holds)
}

// within reports whether a statement is lost in some part of the text.
func (l *losses) within(part Span) bool { return slices.ContainsFunc(l.places, part.holds) }
