package randmodel

import "slices"

// marks say which fairness conditions a move bears on, one bit for each. A path is fair if each condition that is
// asked for again and again is also met again and again. Justice is asked for on every move.
type marks struct{ asked, met uint64 }

// with adds the conditions of another move, above the first few bits.
func (m marks) with(other marks, shift int) marks {
	return marks{m.asked | other.asked<<shift, m.met | other.met<<shift}
}

func condition(asked, met bool) marks {
	return marks{uint64(boolean(asked).n), uint64(boolean(met).n)}
}

// mostConditions is how many fairness conditions the generator may write. The marks of two traces and a tableau fit.
const mostConditions = 4 * mostInstances

func (k *Machine) fairnessOf(now valuation) (m marks) {
	f, count := frame{now: now}, 0
	for it, in := range k.items("FAIRNESS", "JUSTICE", "COMPASSION") {
		holds := f.holds(closure{it.body, in})
		if it.section == "COMPASSION" {
			m = m.with(condition(holds, f.holds(closure{it.then, in})), count)
		} else {
			m = m.with(condition(true, holds), count)
		}
		count++
	}
	if count > mostConditions {
		panic("too many fairness conditions")
	}
	return m
}

type arc struct {
	from, to int
	marks
}

// fairNodes reports for each node whether a fair path starts in it.
func fairNodes(nodes int, arcs []arc) []bool {
	fair := make([]bool, nodes)
	// A component's arcs that ask for what none of them meets lie on no fair cycle. Once there are no such arcs,
	// going round a whole component is fair.
	for left, before := slices.Clone(arcs), -1; len(left) != before; {
		before = len(left)
		component := components(nodes, left)
		left = slices.DeleteFunc(left, func(a arc) bool { return component[a.from] != component[a.to] })
		met := make([]uint64, nodes)
		for _, a := range left {
			met[component[a.from]] |= a.met
		}
		left = slices.DeleteFunc(left, func(a arc) bool { return a.asked&^met[component[a.from]] != 0 })
		clear(fair)
		for _, a := range left {
			fair[a.from] = true
		}
	}
	_, sources := neighbours(nodes, arcs)
	leading := make([]bool, nodes)
	for node := range nodes {
		if fair[node] {
			search(node, sources, leading, func(int) {})
		}
	}
	return leading
}

// components names a node of each node's strongly connected component, by Kosaraju's two searches.
func components(nodes int, arcs []arc) []int {
	targets, sources := neighbours(nodes, arcs)
	var order []int
	seen, component := make([]bool, nodes), make([]int, nodes)
	for node := range nodes {
		search(node, targets, seen, func(n int) { order = append(order, n) })
	}
	clear(seen)
	for _, root := range slices.Backward(order) {
		search(root, sources, seen, func(n int) { component[n] = root })
	}
	return component
}

func neighbours(nodes int, arcs []arc) (targets, sources [][]int) {
	targets, sources = make([][]int, nodes), make([][]int, nodes)
	for _, a := range arcs {
		targets[a.from] = append(targets[a.from], a.to)
		sources[a.to] = append(sources[a.to], a.from)
	}
	return targets, sources
}

func search(node int, next [][]int, seen []bool, finish func(int)) {
	if seen[node] {
		return
	}
	seen[node] = true
	for _, n := range next[node] {
		search(n, next, seen, finish)
	}
	finish(node)
}

// starts reports for each node whether a fair path starts in it, or else an endless one.
func (p *Paths) starts(fair bool) []bool {
	var arcs []arc
	for from, moves := range p.moves {
		for _, m := range moves {
			a := arc{from: from, to: m.to}
			if fair {
				a.marks = m.fairness
			}
			arcs = append(arcs, a)
		}
	}
	return fairNodes(len(p.moves), arcs)
}

// Exist reports whether there is a fair path.
func (p *Paths) Exist() bool {
	fair := p.starts(true)
	return slices.ContainsFunc(p.initial, func(node int) bool { return fair[node] })
}

// Count returns how many states can be reached, how many of them lie on an endless path, and how many on a fair one.
func (k *Machine) Count() (reachable, endless, fair int) {
	isEndless, isFair := k.starts(false), k.starts(true)
	for state := range k.states {
		endless += boolean(isEndless[state]).n
		fair += boolean(isFair[state]).n
	}
	return len(k.states), endless, fair
}

// Moves counts the moves, of which there is one for each state, choice of inputs and next state.
func (p *Paths) Moves() (count int) {
	for _, moves := range p.moves {
		count += len(moves)
	}
	return count
}
