package rewrite

import (
	"slices"

	"darn/frontend"
)

// A Candidate is an expression to put in a place.
type Candidate struct {
	Expr *frontend.Expr
	// Size is that of the edit: a figure for its kind, and 1 for each symbol that is added beyond what the kind implies.
	Size int
	// Foreign says that it reads something else instead of what was read, which may have nothing to do with it.
	Foreign bool
	// Turns says that it computes a number from the same operands in another way.
	Turns bool
}

// The sizes of the kinds of edit. Their order is what settles ties, so that of two edits with one effect the more honest wins:
// `false` over a comparison that is never true, and dropping an operand over making it 0.
const (
	sizeOfDropping = 2
	sizeOfPlain    = 3 // true, false, 0, a member of an enum, a string of the program
	sizeOfOperator = 4
	sizeOfWord     = 5 // another variable, a constant that has a name or that a spec states, one more or less
	sizeOfWrapping = 4 // and its symbols
	sizeOfNumber   = 6
	sizeOfForeign  = 5 // and its symbols

	// PlainSize is that of the edits which only take something away or turn an operator, and SlipSize that of any slip of the pen.
	PlainSize, SlipSize = sizeOfOperator, sizeOfNumber
)

type candidates struct {
	*Vocabulary
	list []Candidate
	seen map[string]bool
}

func (v *Vocabulary) candidates() *candidates {
	return &candidates{Vocabulary: v, seen: map[string]bool{v.Expr.String(): true}}
}

func (c *candidates) add(size int, list ...*frontend.Expr) {
	for _, e := range list {
		if e == nil || !e.Type.Mixes(c.Expr.Type) || c.isIdle(e) {
			continue
		}
		if text := e.String(); !c.seen[text] {
			c.seen[text] = true
			c.list = append(c.list, Candidate{Expr: e, Size: size})
		}
	}
}

func (c *candidates) addForeign(list ...*frontend.Expr) {
	start := len(c.list)
	for _, e := range list {
		size := sizeOfForeign + e.Size()
		if isStorage(e) {
			size = sizeOfWord
		}
		c.add(size, e)
	}
	for i := start; i < len(c.list); i++ {
		c.list[i].Foreign = true
	}
}

// isIdle reports whether an expression would leave the operator around the place with nothing to do, as in `x + 0`, `0 > 5` and
// `x == x`. An edit of that operator says the same more plainly.
func (c *candidates) isIdle(e *frontend.Expr) bool {
	if c.Parent == nil || levelOf(c.Parent.Expr) == atomLevel {
		return false
	}
	parent := c.Parent.Expr
	others := only(parent.Args, func(arg *frontend.Expr) bool { return arg != c.Expr })
	switch {
	case parent.Op == frontend.OpCond:
		if parent.Args[0] == c.Expr {
			return e.Op == frontend.OpLit
		}
		return others[1].Same(e)
	case e.Op != frontend.OpLit:
		return len(others) == 1 && others[0].Same(e) && parent.Op != frontend.OpMul && parent.Op != frontend.OpAdd
	case isTruth(e) || !slices.ContainsFunc(others, func(other *frontend.Expr) bool { return !readsNothing(other) }):
		return !readsNothing(c.Expr) || isTruth(e)
	case parent.Op.Compares() || !isInteger(e):
		return false
	}
	multiplies := parent.Op == frontend.OpMul || parent.Op == frontend.OpDiv || parent.Op == frontend.OpRem
	return e.Value == 0 || e.Value == 1 && multiplies
}
