package lower

import (
	"slices"

	"darn/frontend"
)

// hideInputs finds the inputs that can stay out of states.
func (k *Model) hideInputs(fixed *frontend.Expr) {
	source := k.Source
	k.hidden = make([]bool, len(source.Vars))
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

// build makes the structure: the root, then a Step for each state, then a node for each state with several successors.
func (k *Model) build(m *Meter, fixed *frontend.Expr) {
	k.hideInputs(fixed)
	initial, successors := k.graph(m)
	k.addNode(Choice, 0, initial...)
	isFixed := k.addSteps(m, successors, fixed)
	for state, list := range successors {
		switch {
		case len(list) <= 1:
		case isFixed[state]:
			k.addNode(Choice, 0, list...)
		default:
			group := int32(len(k.Groups)) // which has one situation, of the same number
			k.addNode(Branch, group, list...)
			k.Situations = append(k.Situations, Situation{Group: group, Intended: NoIntent})
			k.Groups = append(k.Groups, Group{Branches: len(list), Subset: true})
		}
	}
	k.First = append(k.First, Edge(len(k.Targets)))
}

// graph returns the initial states, and the successors of every state.
func (k *Model) graph(m *Meter) (initial []int32, successors [][]int32) {
	source := k.Source
	if source.States == nil {
		initial, successors = k.explore(k.evaluator)
		return k.dropDeadEnds(m, initial, successors)
	}
	m.checkStates(len(source.States))
	for _, state := range source.States {
		successors = append(successors, toInt32(state.Successors))
	}
	return toInt32(source.Initial), successors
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

// addSteps adds the Step of each state, and returns in which states fixed holds.
func (k *Model) addSteps(m *Meter, successors [][]int32, fixed *frontend.Expr) (isFixed []bool) {
	if fixed == nil {
		fixed = &frontend.Expr{Op: frontend.OpLit} // false
	}
	var terms []func() int64 // those of the label, and then fixed
	for _, e := range append(slices.Clip(k.terms), fixed) {
		terms = append(terms, k.evaluator.value(e, currentSide))
	}
	row, width := make([]int64, len(terms)), len(k.terms)
	isFixed = make([]bool, len(successors))
	nextFork := int32(len(successors))
	for state, list := range successors {
		m.Tick()
		k.load(state)
		for i, term := range terms {
			row[i] = term()
			if row[i] == failed {
				k.fail(m, k.evaluator.failure, int32(state))
			}
		}
		label, _ := k.Labels.Add(row[:width])
		isFixed[state] = row[width] == 1
		if len(list) > 1 {
			k.addNode(Step, label, nextFork)
			nextFork++
		} else {
			k.addNode(Step, label, list...)
		}
	}
	return isFixed
}

func toInt32(list []int) []int32 {
	out := make([]int32, len(list))
	for i, x := range list {
		out[i] = int32(x)
	}
	return out
}
