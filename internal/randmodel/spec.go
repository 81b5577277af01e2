package randmodel

import "slices"

// A Spec is an LTLSPEC or an INVARSPEC, with all the instances that have it.
type Spec struct {
	Line        int
	IsInvariant bool
	HasPast     bool
	formulas    []closure
}

// Specs returns the model's specs in the order of the text.
func (k *Machine) Specs() (specs []Spec) {
	_, lines := k.model.print()
	for it, in := range k.items("LTLSPEC", "INVARSPEC") {
		i := slices.IndexFunc(specs, func(s Spec) bool { return s.Line == lines[it] })
		if i < 0 {
			i = len(specs)
			specs = append(specs, Spec{Line: lines[it], IsInvariant: it.section == "INVARSPEC", HasPast: it.body.hasPast()})
		}
		specs[i].formulas = append(specs[i].formulas, closure{it.body, in})
	}
	slices.SortFunc(specs, func(a, b Spec) int { return a.Line - b.Line })
	return specs
}

func (e *expr) hasPast() bool { return e.isPast() || slices.ContainsFunc(e.operands, (*expr).hasPast) }

// Holds reports whether the model meets a spec.
func (k *Machine) Holds(s Spec) bool { return !k.Breaks(k.Paths, s) }

// Breaks reports whether one of some paths breaks a spec. For an invariant they need not be fair or endless. One that reads
// an input or next() speaks of the moves, and any other of the states.
func (k *Machine) Breaks(p *Paths, s Spec) bool {
	return slices.ContainsFunc(s.formulas, func(c closure) bool {
		if !s.IsInvariant {
			return possible(c, false, p)
		}
		isOnMoves := k.reads(&meaning{closure: c}).access() != access{}
		for node, isReached := range p.reached() {
			now := k.states[p.stateAt(node)]
			fails := func(m move) bool { return !frame{now: m.values, next: k.states[p.stateAt(m.to)]}.holds(c) }
			if isReached && (isOnMoves && slices.ContainsFunc(p.moves[node], fails) || !isOnMoves && !(frame{now: now}).holds(c)) {
				return true
			}
		}
		return false
	})
}

func (p *Paths) reached() []bool {
	targets, seen := make([][]int, len(p.moves)), make([]bool, len(p.moves))
	for from, moves := range p.moves {
		for _, m := range moves {
			targets[from] = append(targets[from], m.to)
		}
	}
	for _, node := range p.initial {
		search(node, targets, seen, func(int) {})
	}
	return seen
}

func (p *Paths) stateAt(node int) int {
	if p.stateOf == nil {
		return node
	}
	return p.stateOf[node]
}
