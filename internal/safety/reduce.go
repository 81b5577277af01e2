package safety

import (
	"slices"

	"darn/internal/solver/aig"
	"darn/internal/yield"
)

// A copier builds bits of one graph again in another.
type copier struct {
	from, to *aig.Graph
	image    []aig.Bit       // by node; notCopied at first
	alias    map[int]aig.Bit // for some nodes, a bit of an earlier one that is copied in their place
}

const notCopied aig.Bit = -1

func newCopier(from, to *aig.Graph) *copier {
	c := &copier{from: from, to: to, image: slices.Repeat([]aig.Bit{notCopied}, from.Len())}
	c.image[0] = aig.Zero
	return c
}

// bind says what a variable becomes. One that is not bound becomes a new variable.
func (c *copier) bind(variable, image aig.Bit) { c.image[variable.Node()] = image }

func (c *copier) copy(b aig.Bit) aig.Bit {
	if other, merged := c.alias[b.Node()]; merged {
		return c.copy(other) ^ b.Sign()
	}
	if c.image[b.Node()] == notCopied {
		yield.Sometimes()
		switch n := c.from.At(b); n.Kind {
		case aig.Variable:
			c.image[b.Node()] = c.to.Variable()
		case aig.And:
			c.image[b.Node()] = c.to.And(c.copy(n.A), c.copy(n.B))
		case aig.Xor:
			c.image[b.Node()] = c.to.Xor(c.copy(n.A), c.copy(n.B))
		}
	}
	return c.image[b.Node()] ^ b.Sign()
}

// copied returns what each of some variables has become, or Zero if nothing has read it.
func (c *copier) copied(variables []aig.Bit) []aig.Bit {
	images := make([]aig.Bit, len(variables))
	for i, b := range variables {
		images[i] = max(c.image[b.Node()], aig.Zero)
	}
	return images
}

// conjuncts lists the bits of which b is the conjunction.
func conjuncts(g *aig.Graph, b aig.Bit) (list []aig.Bit) {
	seen := map[aig.Bit]bool{aig.One: true}
	var visit func(b aig.Bit)
	visit = func(b aig.Bit) {
		if seen[b] {
			return
		}
		seen[b] = true
		if n := g.At(b); n.Kind == aig.And && b == b.Plain() {
			visit(n.A)
			visit(n.B)
		} else {
			list = append(list, b)
		}
	}
	visit(b)
	return list
}

// equation reads a conjunct as saying that a node equals a bit of an earlier one.
func equation(g *aig.Graph, conjunct aig.Bit) (node int, equals aig.Bit, ok bool) {
	switch n := g.At(conjunct); {
	case conjunct.IsConstant() || n.Kind == aig.And:
		return 0, 0, false
	case n.Kind == aig.Xor: // whose operands are plain, and in order
		return n.B.Node(), n.A ^ conjunct.Sign().Not(), true
	}
	return conjunct.Node(), conjunct.Sign().Not(), true
}

// merged returns a system with the same latches and paths, which reads only one side of each equation that is known or
// given. What is computed alike from equal bits then becomes one node.
func (s *system) merged(w *worker) *system {
	return s.mergedOnce(w).mergedOnce(w) // a latch that is constant can bring an equation to light
}

func (s *system) mergedOnce(w *worker) *system {
	w.spendOnNodes(s.Len())
	t := s.clone()
	t.Graph = aig.New(w.meter)
	plain := newCopier(s.Graph, t.Graph)
	for i, l := range s.latches {
		t.latches[i].now = plain.copy(l.now)
	}
	for i, b := range s.choices {
		t.choices[i] = plain.copy(b)
	}
	c := &copier{from: s.Graph, to: t.Graph, image: slices.Clone(plain.image), alias: map[int]aig.Bit{}}
	known, given := conjuncts(s.Graph, s.known), conjuncts(s.Graph, s.given)
	merges := map[aig.Bit]bool{} // these conjuncts stay as they are, or they would say nothing
	for _, b := range slices.Concat(known, given) {
		node, equals, ok := equation(s.Graph, b)
		if _, taken := c.alias[node]; ok && !taken {
			c.alias[node], merges[b] = equals, true
		}
	}
	all := func(list []aig.Bit) aig.Bit {
		result := aig.One
		for _, b := range list {
			if merges[b] {
				result = t.And(result, plain.copy(b))
			} else {
				result = t.And(result, c.copy(b))
			}
		}
		return result
	}
	t.known, t.given = all(known), all(given)
	t.starts, t.goesOn, t.bad = plain.copy(s.starts), c.copy(s.goesOn), c.copy(s.bad)
	for i, l := range s.latches {
		t.latches[i].first, t.latches[i].next = plain.copy(l.first), c.copy(l.next)
	}
	return t
}

// trimmed returns the system without the latches and choices that have no influence on its question.
func (s *system) trimmed(w *worker) *system {
	w.spendOnNodes(s.Len())
	needed := s.influence()
	t := &system{Graph: aig.New(w.meter), known: aig.One}
	c := newCopier(s.Graph, t.Graph)
	kept := slices.DeleteFunc(slices.Clone(s.latches), func(l latch) bool { return !needed[l.now.Node()] })
	for _, l := range kept {
		c.copy(l.now) // so that the latches come first, in their order
	}
	for _, l := range kept {
		t.latches = append(t.latches, latch{c.copy(l.now), c.copy(l.first), c.copy(l.next), l.transient})
	}
	t.starts, t.given, t.goesOn, t.bad = c.copy(s.starts), c.copy(s.given), c.copy(s.goesOn), c.copy(s.bad)
	for node := 1; node < len(needed); node++ { // from here on, needed says that a node reads nothing that is dropped
		if n := s.At(aig.NodeBit(node)); n.Kind != aig.Variable {
			needed[node] = needed[n.A.Node()] && needed[n.B.Node()]
		}
	}
	for _, b := range conjuncts(s.Graph, s.known) {
		if needed[b.Node()] {
			t.known = t.And(t.known, c.copy(b))
		}
	}
	t.choices = c.copied(s.choices)
	return t
}

// influence marks the nodes on which it depends, at any distance in time, whether a path counts and is bad.
func (s *system) influence() []bool {
	needed, latchAt := make([]bool, s.Len()), s.latchAt()
	needed[0] = true
	for pending := []aig.Bit{s.starts, s.given, s.goesOn, s.bad}; len(pending) > 0; {
		b := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if needed[b.Node()] {
			continue
		}
		needed[b.Node()] = true
		if n := s.At(b); n.Kind != aig.Variable {
			pending = append(pending, n.A, n.B)
		} else if l := latchAt[b.Node()]; l != nil {
			pending = append(pending, l.first, l.next)
		}
	}
	return needed
}

// latchAt returns the latch of each node that is one.
func (s *system) latchAt() []*latch {
	at := make([]*latch, s.Len())
	for i, l := range s.latches {
		at[l.now.Node()] = &s.latches[i]
	}
	return at
}
