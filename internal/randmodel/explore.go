package randmodel

import (
	"errors"
	"iter"
	"slices"
)

// mostMoves keeps the tableau of a model within some tens of milliseconds.
const mostMoves = 12_000

// ErrTooLarge says that a model has more moves than the oracle will list.
var ErrTooLarge = errors.New("the model has too many moves")

// A Machine is what a model means: its reachable states, and the moves between them.
type Machine struct {
	// Paths are those of the model. Their nodes are its states.
	*Paths
	*tree
	model       *Model
	assignments []assignment
	states      []valuation
	numbers     map[string]int // of the states, by their text
}

// Paths are the fair paths of a graph, whose moves are those of a Machine.
type Paths struct {
	initial []int
	moves   [][]move // from each node
	stateOf []int    // each node, or nil if the nodes are the states
}

type move struct {
	to int
	*step
}

// A step is a state with one choice of the inputs and of the process that runs.
type step struct {
	state, input int
	values       valuation
	fairness     marks
}

// Explore lists a model's reachable states.
func (m *Model) Explore() (*Machine, error) { return m.explore(mostMoves) }

func (m *Model) explore(most int) (*Machine, error) {
	t, assignments, err := m.load()
	if err != nil {
		return nil, err
	}
	k := &Machine{Paths: &Paths{}, tree: t, model: m, assignments: assignments, numbers: map[string]int{}}
	for state := range valuations(make(valuation, len(t.variables)), k.domains(false)) {
		f := frame{now: state}
		if k.isState(state) && k.assigned("init", f, state) && k.all("INIT", f) {
			k.initial = append(k.initial, k.number(state))
		}
	}
	count := 0
	for state := 0; state < len(k.states); state++ {
		k.moves = append(k.moves, k.movesFrom(state))
		count += len(k.moves[state])
		if count > most {
			return nil, ErrTooLarge
		}
	}
	return k, nil
}

func (k *Machine) movesFrom(state int) (moves []move) {
	input := 0
	for now := range valuations(k.states[state], k.domains(true)) {
		s := &step{state: state, input: input, values: slices.Clone(now), fairness: k.fairnessOf(now)}
		input++
		for next := range valuations(k.states[state], k.candidates(now)) {
			f := frame{now: now, next: next}
			if k.assigned("next", f, next) && k.all("TRANS", f) && k.isState(next) {
				moves = append(moves, move{k.number(next), s})
			}
		}
	}
	return moves
}

// domains returns the values of the inputs, or of the other variables.
func (k *Machine) domains(ofInputs bool) [][]value {
	domains := make([][]value, len(k.variables))
	for i, v := range k.variables {
		if (v.section == "IVAR") == ofInputs {
			domains[i] = v.typ.values
		}
	}
	return domains
}

// candidates returns the values to try in the next state. A variable keeps its value if it is frozen, or if some
// process assigns it and the one that runs does not.
func (k *Machine) candidates(now valuation) [][]value {
	domains := k.domains(false)
	for i, v := range k.variables {
		moved := slices.ContainsFunc(k.assignments, func(a assignment) bool { return a.variable == v && a.when == "next" })
		if moved || v.section == "FROZENVAR" {
			domains[i] = now[i : i+1]
		}
	}
	for _, a := range k.assignments {
		if a.when != "next" || !k.runs(a.process, now) {
			continue
		}
		domain := slices.Clone(a.variable.typ.values)
		if !a.reads.access().next { // only to save time, since assigned has the last word
			choices := frame{now: now}.choicesOf(a.source)
			domain = slices.DeleteFunc(domain, func(v value) bool { return !slices.Contains(choices, v) })
		}
		domains[a.variable.place] = domain
	}
	return domains
}

func (k *Machine) runs(process *instance, now valuation) bool {
	return k.selector == nil || now[k.selector.place] == process.symbol()
}

func (k *Machine) isState(state valuation) bool {
	return k.assigned("", frame{now: state}, state) && k.all("INVAR", frame{now: state})
}

// assigned reports whether a state has the values that the assignments of one kind allow.
func (k *Machine) assigned(when string, f frame, state valuation) bool {
	for _, a := range k.assignments {
		applies := a.when == when && (when != "next" || k.runs(a.process, f.now))
		if applies && !slices.Contains(f.choicesOf(a.source), state[a.variable.place]) {
			return false
		}
	}
	return true
}

func (k *Machine) all(section string, f frame) bool {
	for it, in := range k.items(section) {
		if !f.holds(closure{it.body, in}) {
			return false
		}
	}
	return true
}

func (k *Machine) number(state valuation) int {
	key := make([]byte, len(state))
	for i, v := range k.variables {
		key[i] = byte(slices.Index(v.typ.values, state[i]))
	}
	n, isKnown := k.numbers[string(key)]
	if !isKnown {
		n = len(k.states)
		k.numbers[string(key)] = n
		k.states = append(k.states, slices.Clone(state))
	}
	return n
}

// valuations yields every way to change a valuation in the places that have a domain. It uses one slice for all.
func valuations(base valuation, domains [][]value) iter.Seq[valuation] {
	return func(yield func(valuation) bool) {
		current := slices.Clone(base)
		var fill func(place int) bool
		fill = func(place int) bool {
			if place == len(domains) {
				return yield(current)
			} else if domains[place] == nil {
				return fill(place + 1)
			}
			for _, v := range domains[place] {
				current[place] = v
				if !fill(place + 1) {
					return false
				}
			}
			return true
		}
		fill(0)
	}
}
