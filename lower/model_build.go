package lower

import (
	"slices"

	"darn/frontend"
)

// hideInputs finds the inputs that can stay out of states.
func (k *Model) hideInputs(fixed *frontend.Expr) {
	source := k.Source
	k.hidden, k.dropped = make([]bool, len(source.Vars)), make([]bool, len(source.Vars))
	readers := slices.Concat(k.terms, source.Init, source.Invar, []*frontend.Expr{fixed})
	transitions := slices.Clone(source.Trans)
	for i, v := range source.Vars {
		k.hidden[i] = v.Input
		readers = append(readers, v.Init, v.Always)
		transitions = append(transitions, v.Next)
	}
	for i, e := range slices.Concat(readers, transitions) {
		if e == nil {
			continue
		}
		for _, read := range k.evaluator.reads(e) {
			ofState := i < len(readers) || read.isNext()
			if k.hides(read) && ofState {
				k.hidden[read.variable()], k.readsInput = false, true
			}
		}
	}
}

// A stateGraph has the successors of each state as a fan, which several states may share.
type stateGraph struct {
	initial []int32
	fanOf   []int32 // by state, or noFan for one that has not been followed
	first   []int32 // fan i is targets[first[i]:first[i+1]]
	targets []int32
}

const noFan = -1

func (g *stateGraph) fan(i int32) []int32 {
	if i == noFan {
		return nil
	}
	return g.targets[g.first[i]:g.first[i+1]]
}

// endFan makes a fan of the targets that were added since the last, and returns its number.
func (g *stateGraph) endFan() int32 {
	g.first = append(g.first, int32(len(g.targets)))
	return int32(len(g.first) - 2)
}

func (g *stateGraph) isLarge() bool {
	const many = 2_000_000 // transitions, which take some tens of milliseconds to copy
	transitions := 0
	for _, fan := range g.fanOf {
		transitions += len(g.fan(fan))
	}
	return transitions > many
}

// listedGraph returns that of a model in the explicit format.
func listedGraph(m *Meter, source *frontend.Model) *stateGraph {
	m.checkStates(len(source.States))
	g := &stateGraph{initial: toInt32(source.Initial), first: []int32{0}}
	for _, state := range source.States {
		g.targets = append(g.targets, toInt32(state.Successors)...)
		g.fanOf = append(g.fanOf, g.endFan())
	}
	return g
}

// build makes the structure: the root, then a Step for each state, then a node for each fan with several states. For a
// repair, each state has such a node of its own.
func (k *Model) build(m *Meter, g *stateGraph, o ListOptions) {
	if o.UnlessLarge && g.isLarge() {
		o.ForRepair = false
	}
	nodes := 1 + len(g.fanOf) + len(g.first) // which is enough unless states that share a fan have forks of their own
	k.Kinds, k.Info, k.First = make([]NodeKind, 0, nodes), make([]int32, 0, nodes), make([]Edge, 0, nodes)
	k.Targets = make([]Node, 0, len(g.initial)+len(g.fanOf)+len(g.targets))
	k.addNode(Choice, 0, g.initial...)
	labels, isFixed := k.labels(m, len(g.fanOf), o.Fixed)
	var forks []int32 // the first state with each
	forkOf := make([]int32, len(g.first))
	for state, fan := range g.fanOf {
		if len(g.fan(fan)) == 1 {
			k.addNode(Step, labels[state], g.fan(fan)...)
			continue
		} else if forkOf[fan] == 0 || o.ForRepair {
			forkOf[fan], forks = int32(len(g.fanOf)+len(forks)), append(forks, int32(state))
		}
		k.addNode(Step, labels[state], forkOf[fan])
	}
	for _, state := range forks {
		list := g.fan(g.fanOf[state])
		k.checkTransitions(len(k.Targets) + len(list))
		if isFixed[state] || !o.ForRepair {
			k.addNode(Choice, 0, list...)
		} else {
			group := int32(len(k.Groups)) // which has one situation, of the same number
			k.addNode(Branch, group, list...)
			k.Situations = append(k.Situations, Situation{Group: group, Intended: NoIntent})
			k.Groups = append(k.Groups, Group{Branches: len(list), Subset: true})
		}
	}
	k.First = append(k.First, Edge(len(k.Targets)))
}

// checkTransitions keeps the number of an edge within its type.
func (k *Model) checkTransitions(n int) {
	const most = 1 << 30
	m := k.evaluator.meter
	m.Tick()
	if n > most {
		m.Stop("there are more than %d transitions, which is the limit", most)
	}
}

// addNode adds a node with edges to some states. The nodes after the last Step are numbered on as if they were states.
func (k *Model) addNode(kind NodeKind, info int32, states ...int32) {
	k.Kinds = append(k.Kinds, kind)
	k.Info = append(k.Info, info)
	k.First = append(k.First, Edge(len(k.Targets)))
	for _, state := range states {
		k.Targets = append(k.Targets, Node(state+1))
	}
}

// labels returns the label of each state, and in which states fixed holds.
func (k *Model) labels(m *Meter, states int, fixed *frontend.Expr) (labels []int32, isFixed []bool) {
	if fixed == nil {
		fixed = &frontend.Expr{Op: frontend.OpLit} // false
	}
	values := k.valuesOf(append(slices.Clip(k.terms), fixed))
	labels, isFixed = make([]int32, states), make([]bool, states)
	for state := range states {
		m.Tick()
		row := values(state)
		labels[state], _ = k.Labels.Add(row[:len(k.terms)])
		isFixed[state] = row[len(k.terms)] == 1
	}
	return labels, isFixed
}

// valuesOf returns a function that gives the values of some terms in a state. Each call overwrites what the last gave.
func (k *Model) valuesOf(terms []*frontend.Expr) func(state int) []int64 {
	var compiled []func() int64
	for _, e := range terms {
		compiled = append(compiled, k.evaluator.value(e, currentSide))
	}
	row := make([]int64, len(terms))
	return func(state int) []int64 {
		k.load(state)
		for i, term := range compiled {
			row[i] = term()
			if row[i] == failed {
				k.fail(k.evaluator.meter, k.evaluator.failure, int32(state))
			}
		}
		return row
	}
}

func toInt32(list []int) []int32 {
	out := make([]int32, len(list))
	for i, x := range list {
		out[i] = int32(x)
	}
	return out
}
