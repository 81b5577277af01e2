package certificate

import "darn/frontend"

const (
	boolSort = 0  // stands for Bool where a width is expected
	intWidth = 64 // integers are computed in this many bits

	maxTerms = 500_000    // beyond what a solver can be expected to decide
	maxWork  = 20_000_000 // a second or two; it stops loops that fold to nothing and so make no terms

	// A cipher makes many terms that no query needs, so a sketch with constant_time may have this many times more of both.
	roomForCiphers = 4
)

// A term is an SMT-LIB expression. Terms that are written alike are the same pointer.
type term struct {
	node
	id       int           // greater than those of its arguments
	at       frontend.Span // the statement or spec that first needed it
	input    bool          // op is the name of an unknown
	signed   bool          // an unknown is best read as a signed number; the meaning does not depend on it
	constant bool
	value    int64 // of a constant bit-vector
	size     int   // a vector's value, read as signed, fits in this many bits
	span     span  // of a vector of 64 bits
}

type node struct {
	op    string
	width int
	args  [3]*term // nil after the last
}

// terms makes terms. Its methods fold constants and apply the few identities that are written here and in integer.go.
type terms struct {
	yes, no  *term
	known    map[node]*term
	narrowed map[node]*term // what low has returned
	numbers  map[int64]*term
	codes    map[*term]*term // the unknown of each value that decode has returned
	at       frontend.Span   // what is being translated
	work     int
	room     int // multiplies the limits

	tidy    bool // the identities of tidy.go apply
	wrapped map[wrapping]*term

	separators string // at which strings are cut into words
}

func newTerms(separators string) *terms {
	t := &terms{
		known: map[node]*term{}, narrowed: map[node]*term{}, numbers: map[int64]*term{}, codes: map[*term]*term{},
		wrapped: map[wrapping]*term{}, room: 1, separators: separators,
	}
	t.yes, t.no = t.apply("true", boolSort), t.apply("false", boolSort)
	t.yes.constant, t.no.constant = true, true
	return t
}

// spend counts work, so that a translation which is too large fails soon.
func (t *terms) spend(work int) {
	t.work += work
	if t.work > t.room*maxWork || len(t.known) > t.room*maxTerms {
		refuse("the sketch is too large once its loops are unrolled and its calls inlined (near line %d)", t.at.Line())
	}
}

func (t *terms) apply(op string, width int, args ...*term) *term {
	t.spend(1)
	n := node{op: op, width: width}
	copy(n.args[:], args)
	made := t.known[n]
	if made == nil {
		made = &term{node: n, id: len(t.known), at: t.at, size: width, span: anyInteger}
		t.known[n] = made
	}
	return made
}

func (t *terms) truth(holds bool) *term {
	if holds {
		return t.yes
	}
	return t.no
}

func (t *terms) not(a *term) *term {
	switch {
	case a.constant:
		return t.truth(a == t.no)
	case a.op == "not":
		return a.args[0]
	}
	return t.apply("not", boolSort, a)
}

func opposite(a, b *term) bool {
	return a.op == "not" && a.args[0] == b || b.op == "not" && b.args[0] == a
}

// sidesOfOneBranch reports whether a and b are `p and c` and `p and not c`, which together are p.
func sidesOfOneBranch(a, b *term) bool {
	if a.op != "and" || b.op != "and" {
		return false
	}
	return a.args[0] == b.args[0] && opposite(a.args[1], b.args[1])
}

func (t *terms) and(a, b *term) *term {
	switch {
	case a == t.no, b == t.no, opposite(a, b):
		return t.no
	case a == t.yes, a == b:
		return b
	case b == t.yes:
		return a
	}
	return t.apply("and", boolSort, a, b)
}

func (t *terms) or(a, b *term) *term {
	switch {
	case a == t.yes, b == t.yes, opposite(a, b):
		return t.yes
	case a == t.no, a == b:
		return b
	case b == t.no:
		return a
	case sidesOfOneBranch(a, b):
		return a.args[0]
	}
	return t.apply("or", boolSort, a, b)
}

func (t *terms) implies(a, b *term) *term { return t.or(t.not(a), b) }

func (t *terms) ite(c, a, b *term) *term {
	switch {
	case c == t.yes, a == b:
		return a
	case c == t.no:
		return b
	}
	chosen := t.apply("ite", a.width, c, a, b)
	chosen.size = max(a.size, b.size)
	return chosen.narrow(a.span.join(b.span))
}

func (t *terms) equal(a, b *term) *term {
	if a == b || a.constant && b.constant {
		return t.truth(a == b)
	}
	if t.tidy && a.constant {
		a, b = b, a
	}
	if a.extended() && a.op == b.op {
		return t.equal(a.args[0], b.args[0])
	}
	return t.apply("=", boolSort, a, b)
}
