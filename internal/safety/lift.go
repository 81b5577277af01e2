package safety

import (
	"slices"

	"darn/internal/solver/aig"
)

// A cube is the states in which some latches are set or clear. Its bits are in order.
type cube []aig.Bit

// includes reports whether every state of other is one of c.
func (c cube) includes(other cube) bool {
	for _, b := range c {
		i, found := slices.BinarySearch(other, b)
		if !found {
			return false
		}
		other = other[i+1:]
	}
	return true
}

// A lifter widens the state in a solver's model to a cube, by following the gates back from what must hold: a conjunction
// that is false needs only one of its operands.
type lifter struct {
	*system
	latchAt []*latch
	reads   []int32 // by node, roughly how many latches it reads
	visited []int   // by node, the last round that needed it
	round   int
}

func newLifter(s *system) *lifter {
	l := &lifter{system: s, latchAt: s.latchAt(), reads: make([]int32, s.Len()), visited: make([]int, s.Len())}
	const many = 1 << 20 // sharing makes the count grow exponentially
	for node := range l.reads {
		if n := s.At(aig.NodeBit(node)); n.Kind != aig.Variable {
			l.reads[node] = min(l.reads[n.A.Node()]+l.reads[n.B.Node()], many)
		} else if l.latchAt[node] != nil {
			l.reads[node] = 1
		}
	}
	return l
}

// lift returns states in all of which the model's choices make some bits hold, as they do in the model.
func (l *lifter) lift(f *aig.Formula, bits ...aig.Bit) (c cube) {
	l.round++
	// The choices between operands wait until all that is needed anyway is known, since that comes for free.
	var open []aig.Node
	var need func(b aig.Bit)
	need = func(b aig.Bit) {
		if l.isFree(b) {
			return
		}
		l.visited[b.Node()] = l.round
		switch n, set := l.At(b), f.Value(b.Plain()); {
		case n.Kind == aig.Variable && set:
			c = append(c, b.Plain())
		case n.Kind == aig.Variable:
			c = append(c, b.Plain().Not())
		case n.Kind == aig.Xor || set:
			need(n.A)
			need(n.B)
		case f.Value(n.A):
			need(n.B)
		case f.Value(n.B):
			need(n.A)
		default:
			open = append(open, n)
		}
	}
	for _, b := range bits {
		need(b)
	}
	for len(open) > 0 {
		n := open[len(open)-1]
		open = open[:len(open)-1]
		if l.isFree(n.B) || !l.isFree(n.A) && l.reads[n.B.Node()] < l.reads[n.A.Node()] {
			need(n.B)
		} else {
			need(n.A)
		}
	}
	slices.Sort(c)
	return c
}

// isFree reports whether needing a bit adds nothing to the cube.
func (l *lifter) isFree(b aig.Bit) bool {
	return l.reads[b.Node()] == 0 || l.visited[b.Node()] == l.round
}

// after returns the bit that says that a latch's bit holds in the next state.
func (l *lifter) after(b aig.Bit) aig.Bit { return l.latchAt[b.Node()].next ^ b.Sign() }

// atFirst returns the bit that says that a latch's bit holds in the first state.
func (l *lifter) atFirst(b aig.Bit) aig.Bit { return l.latchAt[b.Node()].first ^ b.Sign() }
