package emit

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A value is a pure expression of the target.
type value struct {
	text   string
	op     frontend.Op // its outermost operator, or OpLit if it never needs parentheses
	parts  []value     // the operands of op
	typ    frontend.Type
	rep    rep    // of an integer that is not fixed
	lo, hi int64  // its range
	fixed  bool   // a constant, which in Go has no type
	moves  bool   // a call may change it
	bytes  string // in C, a string as a pointer
	braced string // a literal as it stands inside another

	isHidden bool // it comes straight from a barrier

	storage *storage // where it is held, if it is a variable or a part of one
	pointer string   // what points to it, if it is reached that way
}

// A storage is a variable of the target.
type storage struct {
	variable *frontend.Var // nil if the sketch does not have it
	borrowed bool          // it belongs to a caller, so it may go by other names
	isConst  bool          // C has it as const
}

func (s *storage) mayOverlap(other *storage) bool {
	if s == nil || other == nil {
		return false
	}
	isOneVariable := s.variable != nil && s.variable == other.variable
	return isOneVariable || s.borrowed && other.isVisibleToCallers() || other.borrowed && s.isVisibleToCallers()
}

func (s *storage) isVisibleToCallers() bool {
	return s.borrowed || s.variable != nil && s.variable.Global
}

func (v value) isFalse() bool { return v.fixed && v.lo == 0 }

func (v value) mayBe(n int64) bool { return v.lo <= n && n <= v.hi }

// same reports whether two values are written alike. Being pure, they are then equal.
func same(a, b value) bool { return untagged(a.text) == untagged(b.text) }

func anyMoves(values []value) bool {
	return slices.ContainsFunc(values, func(v value) bool { return v.moves })
}

// named returns the value that some text of a type stands for.
func (e *emitter) named(text string, t frontend.Type) value {
	v := value{text: text, typ: t, lo: t.Lo, hi: t.Hi, bytes: text}
	if t.Kind == frontend.Int {
		v.rep = repOf(t)
	} else if e.joins {
		v.bytes += ".bytes"
	}
	return v
}

// unreachable stands for an operation that would fault, which a compiler may reject though no run gets there.
func (e *emitter) unreachable() value {
	return e.named(e.helper("unreachable")+"()", frontend.WideType)
}

// isTruth reports whether v is the word true or false, and no constant that the sketch names.
func (v value) isTruth() bool { return v.fixed && (v.text == "true" || v.text == "false") }

func callOf(function string, args ...string) string {
	return function + "(" + strings.Join(args, ", ") + ")"
}
