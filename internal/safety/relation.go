package safety

import (
	"slices"

	"darn/internal/solver/aig"
	"darn/internal/solver/bdd"
)

// diagrams is a system's variables in a store. Each has an even level, and the one below is for a latch's next value.
type diagrams struct {
	*bdd.Store
	system  *system
	order   []aig.Bit
	levelOf map[aig.Bit]int
	built   map[aig.Bit]bdd.Diagram
}

func newDiagrams(s *system, order []aig.Bit, step func(*bdd.Store)) *diagrams {
	d := &diagrams{Store: bdd.New(step), system: s, order: order, levelOf: map[aig.Bit]int{}, built: map[aig.Bit]bdd.Diagram{}}
	for i, b := range order {
		d.levelOf[b], d.built[b] = 2*i, d.Variable(2*i)
	}
	return d
}

func (d *diagrams) of(b aig.Bit) bdd.Diagram { return d.Build(d.system.Graph, b, d.built) }

// A relation is a start or a step, as a conjunction that is too large to be made. Each variable is bound as soon as the last
// cluster that reads it has been taken in.
type relation []cluster

type cluster struct {
	bdd.Diagram
	done bdd.Levels
}

// maxCluster is the size up to which conjuncts are joined ahead of time.
const maxCluster = 1000

// relation returns that of some conditions and of the values that the latches get, or of the conditions alone if that is nil.
func (d *diagrams) relation(conditions aig.Bit, value func(latch) aig.Bit) relation {
	var parts []bdd.Diagram
	for _, b := range conjuncts(d.system.Graph, conditions) {
		parts = append(parts, d.of(b))
	}
	for _, l := range d.system.latches {
		if value != nil {
			parts = append(parts, d.Xor(d.of(value(l)), d.Variable(d.levelOf[l.now]+1)).Not())
		}
	}
	r := relation{{Diagram: bdd.True}}
	for _, part := range d.fromTheBottom(parts) {
		last := &r[len(r)-1]
		if d.Size(part) <= maxCluster && d.Size(last.Diagram) <= maxCluster {
			if joined := d.And(last.Diagram, part); d.Size(joined) <= maxCluster {
				last.Diagram = joined
				continue
			}
		}
		r = append(r, cluster{Diagram: part})
	}
	lastRead, done := make([]int, 2*len(d.order)), make([][]int, len(r))
	for i, c := range r {
		for _, level := range d.Support(c.Diagram) {
			lastRead[level] = i
		}
	}
	for level := 0; level < len(lastRead); level += 2 {
		done[lastRead[level]] = append(done[lastRead[level]], level)
	}
	for i := range r {
		r[i].done = d.Levels(done[i]...)
	}
	return r
}

// fromTheBottom orders conjuncts by the next value that they give, or else by their lowest variable, so that neighbours share most.
func (d *diagrams) fromTheBottom(parts []bdd.Diagram) []bdd.Diagram {
	place := map[bdd.Diagram]int{}
	for _, part := range parts {
		for _, level := range d.Support(part) {
			if place[part] = level; level%2 == 1 {
				break
			}
		}
	}
	slices.SortStableFunc(parts, func(a, b bdd.Diagram) int { return place[b] - place[a] })
	return parts
}

// image returns the states to which a relation leads from some states.
func (d *diagrams) image(r relation, from bdd.Diagram) bdd.Diagram {
	for i := range r {
		from = d.Exists(&r[i].done, from, r[i].Diagram)
	}
	return d.Raised(from)
}

// origin returns one of some states, and choices, by which a relation leads to a state. States are the latches that are set.
func (d *diagrams) origin(r relation, among bdd.Diagram, to map[aig.Bit]bool, nextLevels *bdd.Levels) (map[aig.Bit]bool, choices) {
	target, latchAt := bdd.True, d.system.latchAt()
	for i, b := range slices.Backward(d.order) {
		if next := d.Variable(2*i + 1); to[b] && latchAt[b.Node()] != nil {
			target = d.And(target, next)
		} else if latchAt[b.Node()] != nil {
			target = d.And(target, next.Not())
		}
	}
	for _, c := range r {
		among = d.And(among, d.Exists(nextLevels, c.Diagram, target))
	}
	set, row := map[aig.Bit]bool{}, make(choices, len(d.system.choices))
	for _, level := range d.LeastSolution(among) {
		set[d.order[level/2]] = true
	}
	for i, b := range d.system.choices {
		row[i] = set[b]
	}
	return set, row
}
