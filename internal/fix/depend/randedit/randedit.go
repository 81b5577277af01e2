// Package randedit makes random edits to programs, and runs a program before and after on the same inputs. It serves
// the tests that compare slices and proofs with what really happens, and shares no code with those.
package randedit

import (
	"math/rand/v2"
	"strconv"

	"darn/frontend"
)

// An Edit replaces one expression.
type Edit struct {
	Old  *frontend.Expr
	Text string
}

// Apply returns the edited text, which may be no valid program.
func (e Edit) Apply() string {
	text := e.Old.At.Source.Text
	return text[:e.Old.At.Start] + e.Text + text[e.Old.At.End:]
}

// Pick returns an edit that keeps the kind of an expression. Unless effects is set, it brings none of its own.
// ok is false if the program has no expression.
func Pick(p *frontend.Program, random *rand.Rand, effects bool) (edit Edit, ok bool) {
	var all []*frontend.Expr
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Type.Kind != frontend.Void && e.Op != frontend.OpInput && !isCopied(p, e) {
			all = append(all, e)
		}
	})
	if all == nil {
		return edit, false
	}
	old := all[random.IntN(len(all))]
	own := "(" + old.At.Text() + ")"
	var texts []string
	for range len(all) {
		other := all[random.IntN(len(all))]
		if other.Type == old.Type && (effects || isPure(other)) && len(texts) < 2 {
			texts = append(texts, other.At.Text())
		}
	}
	switch {
	case !old.Type.Scalar():
	case old.Type.Kind == frontend.Bool:
		texts = append(texts, "true", "false", "!"+own, "!!"+own, own+" && "+own)
	case old.Type.Kind == frontend.Int:
		texts = append(texts, strconv.Itoa(random.IntN(4)), own+" + 1", own+" - 1", own+" + 0", "min("+own+", 2)")
	}
	if texts == nil {
		texts = []string{own}
	}
	text := texts[random.IntN(len(texts))]
	if !isName(text) { // which may have to stand as a place
		text = "(" + text + ")"
	}
	return Edit{old, text}, true
}

// isCopied reports whether the front end has made e up, to give the entry a copy of a parameter.
func isCopied(p *frontend.Program, e *frontend.Expr) bool {
	return e.Op == frontend.OpVar && e.At == e.Var.At && e.At.Start < p.Entry.Body.At.Start
}

func isPure(e *frontend.Expr) bool {
	pure := true
	e.Walk(func(part *frontend.Expr) { pure = pure && (part.Op != frontend.OpCall || part.Func.Pure()) })
	return pure
}

func isName(text string) bool {
	for _, c := range text {
		if c < 'a' || c > 'z' {
			return false
		}
	}
	return true
}
