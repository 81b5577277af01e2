package safety

import (
	"slices"

	"darn/internal/solver/aig"
)

// An ordering lists the latches and choices of a system for the levels of decision diagrams, whose size hangs on it.
type ordering func(*system) []aig.Bit

// asDeclared keeps the latches in the order of the model, where those of one cell or process mostly stand together. A choice
// comes just before the first latch that it decides.
func asDeclared(s *system) []aig.Bit {
	v := newVisitor(s)
	for _, l := range s.latches {
		v.seen[l.now.Node()] = true
	}
	for _, l := range s.latches {
		v.visit(l.first, l.next)
		v.order = append(v.order, l.now)
	}
	v.visit(s.starts, s.given, s.goesOn, s.bad)
	return v.order
}

// asRead lists variables as a walk back from the bad step meets them, which brings together the bits that are compared or added.
func asRead(s *system) []aig.Bit {
	v, latchAt := newVisitor(s), s.latchAt()
	v.visit(s.bad, s.given, s.goesOn)
	// Each latch is then followed by what it reads and has no place yet.
	met := v.order
	v.order = nil
	var place func(b aig.Bit)
	place = func(b aig.Bit) {
		v.order = append(v.order, b)
		if l := latchAt[b.Node()]; l != nil {
			end := len(v.order)
			v.visit(l.next, l.first)
			read := slices.Clone(v.order[end:])
			v.order = v.order[:end]
			for _, b := range read {
				place(b)
			}
		}
	}
	for _, b := range met {
		place(b)
	}
	v.visit(s.starts)
	for _, l := range s.latches {
		v.visit(l.now, l.next, l.first)
	}
	return v.order
}

type visitor struct {
	*aig.Graph
	seen  []bool
	order []aig.Bit
}

func newVisitor(s *system) *visitor { return &visitor{Graph: s.Graph, seen: make([]bool, s.Len())} }

// visit lists the variables that some bits read, unless they have been seen.
func (v *visitor) visit(bits ...aig.Bit) {
	for _, b := range bits {
		if b.IsConstant() || v.seen[b.Node()] {
			continue
		}
		v.seen[b.Node()] = true
		if n := v.At(b); n.Kind == aig.Variable {
			v.order = append(v.order, b.Plain())
		} else {
			v.visit(n.A, n.B)
		}
	}
}
