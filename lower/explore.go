package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// A Listed is a sketch's structure, listed state by state.
type Listed struct {
	Structure
	Code *Code
	// Partial is set if some hole was given only a sample of its values. The structure can then show
	// that a filling is valid, but not that there is none.
	Partial bool

	states Tuples   // for each node: a marker or its pc, then the live slots
	ranks  []uint32 // for each edge of a Choice, the value that the environment takes, counted from the node's first
	// firstRanks has the rank of the first value of a Choice, where a where condition makes that other than 0.
	firstRanks map[Node]uint64
}

// rank returns the number of the input's value that an edge of a Choice stands for.
func (l *Listed) rank(n Node, e Edge) uint64 { return l.firstRanks[n] + uint64(l.ranks[e]) }

// Markers of the states that are not at an instruction.
const (
	rootState = -1 - iota
	faultState
)

// noNode is where a run goes that a where condition rejects.
const noNode Node = -1

// Limits on listing. Most follow Meter.MaxStates, so that one flag raises them all.
const (
	edgesPerState       = 16
	maxEdges            = 1 << 30 // an Edge has 32 bits and a sign
	inputValuesPerState = 4       // more than one, since a where condition rejects some and others meet in one state
	maxInputValues      = 1 << 31 // a rank has 32 bits
	minSampledValues    = 256     // a byte's worth of branches at each visit to a hole is too many
)

type explorer struct {
	*Listed
	*machine
	groups, situations Tuples
	sampled            [][]int64 // for a hole whose branches are listed, the values that every group has
	resample           bool
	stamp              []Node // for each node, the last node that got an edge to it
	key, row           []int64
}

// Sampled reports whether a hole has so many values that Explore takes a sample, if it may.
func Sampled(h *frontend.Hole) bool {
	return h.Choices == nil && h.Type.Kind == frontend.Int && valuesOf(h.Type).Count() >= minSampledValues
}

// Explore lists every state that the code can reach, with a branch for each value of each hole. If
// constants is not nil, a hole with very many values gets branches only for those, its view's values
// and its intended values.
func (c *Code) Explore(m *Meter, constants []int64) *Listed {
	m.Phase("listing states")
	sampled, partial := c.firstSamples(constants)
	for { // a pass that adds to the samples is followed by another
		x := &explorer{Listed: &Listed{Code: c, Partial: partial, firstRanks: map[Node]uint64{}}, machine: c.machine(m), sampled: sampled}
		x.thrifty = true
		x.list()
		if !x.resample {
			return x.Listed
		}
	}
}

// firstSamples returns what explorer.sampled starts as, and whether that leaves out values of some hole.
func (c *Code) firstSamples(constants []int64) (sampled [][]int64, partial bool) {
	sampled = make([][]int64, len(c.Program.Holes))
	for i, h := range c.Program.Holes {
		switch t := h.Type; {
		case h.Choices != nil:
		case t.Kind == frontend.String:
			for _, text := range c.Program.Strings {
				sampled[i] = append(sampled[i], c.Intern(text))
			}
		case constants != nil && Sampled(h):
			sampled[i], partial = addValues([]int64{t.Zero()}, t, constants...), true
		}
	}
	return sampled, partial
}

// list expands the nodes in the order in which they are found, so the edges of each lie together.
func (x *explorer) list() {
	x.node(Choice, []int64{rootState})
	var state []int64
	for n := Node(0); int(n) < len(x.Kinds); n++ {
		x.First = append(x.First, Edge(len(x.Targets)))
		state = x.states.Get(int32(n), state)
		x.expand(n, state)
	}
	x.First = append(x.First, Edge(len(x.Targets)))
}

func addValues(list []int64, t frontend.Type, values ...int64) []int64 {
	for _, v := range values {
		if t.Lo <= v && v <= t.Hi && !slices.Contains(list, v) {
			list = append(list, v)
		}
	}
	return list
}

func (x *explorer) node(kind NodeKind, state []int64) Node {
	id, fresh := x.states.Add(state)
	if fresh {
		x.meter.checkStates(int(id) + 1)
		x.Kinds, x.Info, x.stamp = append(x.Kinds, kind), append(x.Info, 0), append(x.stamp, noNode)
	}
	return Node(id)
}

func (x *explorer) edge(to Node, rank uint64) {
	if len(x.Targets) >= min(edgesPerState*x.meter.MaxStates, maxEdges) {
		x.meter.Stop("there are more than %d transitions; raise --max-states", len(x.Targets))
	}
	x.Targets, x.ranks = append(x.Targets, to), append(x.ranks, uint32(rank))
}

// resume puts the machine into a state, just past its instruction.
func (x *explorer) resume(state []int64) {
	x.meter.Tick()
	x.pc = int32(state[0]) + 1
	for i, s := range x.slotsAt(x.pc - 1) {
		x.memory[s] = state[i+1]
	}
}

// advance runs to the next node. It returns noNode if a where condition rejects the run.
func (x *explorer) advance() Node {
	switch x.run() {
	case rejected:
		return noNode
	case faulted:
		return x.faultNode()
	}
	kind := Step
	switch x.instrs[x.pc].code {
	case opChoose:
		kind = Choice
	case opHole, opPick:
		kind = Branch
	}
	return x.node(kind, x.state())
}

// state returns that of the machine, which lasts until the next call.
func (x *explorer) state() []int64 {
	x.key = x.gather(append(x.key[:0], int64(x.pc)), x.slotsAt(x.pc))
	return x.key
}

func (x *explorer) faultNode() Node { return x.node(Fault, []int64{faultState, int64(x.pc)}) }

// expand adds the edges of a node.
func (x *explorer) expand(n Node, state []int64) {
	switch state[0] {
	case rootState:
		x.edge(x.advance(), 0)
		return
	case faultState:
		return
	}
	x.resume(state)
	switch in := &x.instrs[state[0]]; in.code {
	case opChoose:
		x.choose(n, state, in)
	case opHole, opPick:
		x.branch(n, state, in)
	default:
		x.step(n, in)
	}
}

func (x *explorer) branch(n Node, state []int64, in *instr) {
	x.Info[n] = x.situation(in)
	g := &x.Groups[x.Situations[x.Info[n]].Group]
	for branch := range g.Branches {
		x.resume(state)
		x.memory[in.dst] = g.Value(branch)
		x.edge(x.advance(), uint64(branch))
	}
}

func (x *explorer) step(n Node, in *instr) {
	x.pc-- // the label is read at the step, and resume went past it
	x.row = x.label(x.row, x.Terms)
	x.pc++
	x.Info[n], _ = x.Labels.Add(x.row)
	if in.code == opHalt {
		x.edge(n, 0)
	} else {
		x.edge(x.advance(), 0)
	}
}

// choose adds one edge to each node that some value of an input leads to. If there is none, the input faults.
func (x *explorer) choose(n Node, state []int64, in *instr) {
	first, size := uint64(0), in.input.size()
	if cells := in.input.cells; in.input.bounds != nil && cells[0].used {
		lo, hi := in.input.narrowed(x.memory)
		first, size = uint64(lo-cells[0].lo), interval.Range{Lo: lo, Hi: hi}.Count()
		x.firstRanks[n] = first
	}
	if size > maxInputValues {
		x.meter.Stop("the input on line %d has %.3g values, too many for any limit on states", in.at.Line(), size)
	} else if size > inputValuesPerState*float64(x.meter.MaxStates) {
		x.meter.Stop("the input on line %d has %.3g values, too many for the limit of %d states; raise --max-states",
			in.at.Line(), size, x.meter.MaxStates)
	}
	for rank := range uint64(size) {
		x.resume(state)
		in.input.unrank(first+rank, x.memory)
		to := x.advance()
		if to != noNode && x.stamp[to] != n {
			x.stamp[to] = n
			x.edge(to, rank)
		}
	}
	if Edge(len(x.Targets)) == x.First[n] {
		x.pc = int32(state[0])
		x.edge(x.faultNode(), 0)
	}
}

// situation finds or makes the group and the situation of the hole that the machine is at.
func (x *explorer) situation(in *instr) int32 {
	h := in.hole
	key := append(x.key[:0], int64(h.Index))
	for _, arg := range in.args {
		key = append(key, x.memory[arg.slot])
	}
	x.key = key
	layout, situation := x.layouts[h.Index], key[1:]
	group, fresh := x.groups.Add(key[:1+layout.Width])
	if fresh {
		if most := x.meter.MaxViews; most > 0 && len(x.Groups) == most {
			x.meter.Stop("")
		}
		x.Groups = append(x.Groups, x.group(h, situation))
	}
	id, fresh := x.situations.Add(key)
	if !fresh {
		return id
	}
	s := Situation{Group: group, Intended: NoIntent}
	switch {
	case h.Intended == nil:
	case !layout.Intended.Defined(situation):
		s.Intended = noBranch
	default:
		intended := situation[layout.Intended.Value]
		s.Intended = int32(x.Groups[group].BranchOf(intended))
		list := x.sampled[h.Index]
		sampleLacksIt := s.Intended == noBranch && list != nil
		if sampleLacksIt && valuesOf(h.Type).Has(intended) {
			// Tied nodes need the same branches, so the next pass gives the value to all of them.
			x.sampled[h.Index], x.resample = addValues(list, h.Type, intended), true
		}
	}
	x.Situations = append(x.Situations, s)
	return id
}

// group makes the group of the situation in which a view is first met.
func (x *explorer) group(h *frontend.Hole, situation []int64) Group {
	layout := x.layouts[h.Index]
	g := Group{Hole: h.Index, View: slices.Clone(situation[:layout.Width]), Lo: h.Type.Lo}
	switch {
	case h.Choices != nil:
		g.Lo, g.Branches = 0, len(h.Choices)
	case x.sampled[h.Index] != nil:
		g.Values = slices.Clone(x.sampled[h.Index])
		for i, column := range layout.Columns {
			if column.Type.Kind == h.Type.Kind && layout.Places[i].Defined(situation) {
				g.Values = addValues(g.Values, h.Type, situation[i])
			}
		}
		if h.Intended != nil && layout.Intended.Defined(situation) {
			g.Values = addValues(g.Values, h.Type, situation[layout.Intended.Value])
		}
		g.Branches = len(g.Values)
	case valuesOf(h.Type).Count() > maxEdges:
		x.meter.Stop("the hole on line %d has %.3g values, too many for any limit on states", h.At.Line(), valuesOf(h.Type).Count())
	case valuesOf(h.Type).Count() > float64(x.meter.MaxStates):
		x.meter.Stop("the hole on line %d has %.0f values, too many for the limit of %d states; raise --max-states",
			h.At.Line(), valuesOf(h.Type).Count(), x.meter.MaxStates)
	default:
		g.Branches = int(h.Type.Hi-h.Type.Lo) + 1
	}
	return g
}
