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

// Meets reports whether some paths of the model meet a spec.
func (k *Machine) Meets(p *Paths, s Spec) bool {
	if s.IsInvariant {
		return !k.breaksInvariant(p, s, p.reached())
	}
	return !slices.ContainsFunc(s.formulas, func(c closure) bool { return possible(c, false, p) })
}

// breaksInvariant looks at some nodes, fair or not. An invariant that reads an input or next() speaks of the moves
// from them, and any other of their states.
func (k *Machine) breaksInvariant(p *Paths, s Spec, nodes []bool) bool {
	for _, c := range s.formulas {
		isOnMoves := k.reads(&meaning{closure: c}).access() != access{}
		fails := func(m move) bool { return !frame{now: m.values, next: k.states[p.stateAt(m.to)]}.holds(c) }
		for node, counts := range nodes {
			switch {
			case !counts:
			case isOnMoves && slices.ContainsFunc(p.moves[node], fails):
				return true
			case !isOnMoves && !frame{now: k.states[p.stateAt(node)]}.holds(c):
				return true
			}
		}
	}
	return false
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
