package randmodel

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Constrained returns the paths of a text that must be the model's own, with TRANS sections added to main.
func (k *Machine) Constrained(text string) (*Paths, error) {
	added, err := k.added(text)
	if err != nil {
		return nil, err
	}
	var constraints []closure
	err = refused(func() {
		for _, e := range k.parser(added).constraints() {
			constraints = append(constraints, closure{e, k.instances[0]})
			k.reads(defined(e, k.instances[0]))
		}
	})
	if err != nil {
		return nil, err
	}
	return k.without(func(m move) bool {
		f := frame{now: m.values, next: k.states[m.to]}
		return slices.ContainsFunc(constraints, func(c closure) bool { return !f.holds(c) })
	}), nil
}

// added returns what a text has at the end of main beyond the model's own.
func (k *Machine) added(text string) (string, error) {
	own := k.model.String()
	end, start := len(own), strings.Index(own, "MODULE main\n")
	if length := strings.Index(own[start:], "\nMODULE "); length >= 0 {
		end = start + length
	}
	rest, startsAlike := strings.CutPrefix(text, strings.TrimSpace(own[:end]))
	added, endsAlike := strings.CutSuffix(strings.TrimSpace(rest), strings.TrimSpace(own[end:]))
	if !startsAlike || !endsAlike {
		return "", errors.New("the text is changed elsewhere than at the end of main")
	}
	return added, nil
}

func (k *Machine) without(isCut func(move) bool) *Paths {
	p := &Paths{initial: k.initial}
	for _, moves := range k.moves {
		p.moves = append(p.moves, slices.DeleteFunc(slices.Clone(moves), isCut))
	}
	return p
}

// Allows returns nil if a repair may leave just some of the model's moves, and otherwise why not. Each state that
// stays reachable must keep a way to a fair path under every input and process that had one.
func (k *Machine) Allows(p *Paths) error {
	wasFair, isFair := k.starts(true), p.starts(true)
	for state, isReached := range p.reached() {
		for _, m := range k.moves[state] {
			answers := func(kept move) bool { return kept.input == m.input && isFair[kept.to] }
			if isReached && wasFair[m.to] && !slices.ContainsFunc(p.moves[state], answers) {
				return fmt.Errorf("no fair path is left from %s", k.describe(m.values))
			}
		}
	}
	return nil
}

func (k *Machine) describe(values valuation) string {
	parts := make([]string, len(values))
	for i, v := range k.variables {
		parts[i] = fmt.Sprintf("%s = %s", v.path, values[i])
	}
	return strings.Join(parts, ", ")
}

// A Goal is what a repair must bring about: the model's specs, or else a formula that does not alternate.
type Goal struct {
	Specs   []Spec
	Formula *Formula
}

// Reaches reports whether some paths of the model meet a goal.
func (k *Machine) Reaches(p *Paths, g Goal) bool {
	if g.Formula != nil {
		return g.Formula.Holds(slices.Repeat([]*Paths{p}, len(g.Formula.Forall))...)
	}
	return !slices.ContainsFunc(g.Specs, func(s Spec) bool { return !k.Meets(p, s) })
}

// seenInputs returns the inputs that a goal or a fairness condition reads. darn makes them part of the state.
func (k *Machine) seenInputs(g Goal) (inputs []*variable) {
	r := reading{}
	for it, in := range k.items("FAIRNESS", "JUSTICE", "COMPASSION") {
		k.read(r, it.body, in, false)
		if it.then != nil {
			k.read(r, it.then, in, false)
		}
	}
	for _, s := range g.Specs {
		for _, c := range s.formulas {
			k.read(r, c.expr, c.in, false)
		}
	}
	if g.Formula != nil {
		k.read(r, g.Formula.body.expr, k.instances[0], false)
	}
	return slices.DeleteFunc(slices.Clone(k.variables), func(v *variable) bool { return v.section != "IVAR" || !r[use{variable: v}] })
}

// A cut is what a repair removes at once: the moves between two states under one choice of the inputs that are seen.
type cut struct {
	from, to int
	seen     string
}

// cuts returns the cut that each move between fair states belongs to, and what each costs. That is one transition for
// each choice of the seen inputs in the state that it leads to.
func (k *Machine) cuts(g Goal) (map[move]cut, map[cut]int) {
	inputs, fair := k.seenInputs(g), k.starts(true)
	cutOf, choices := map[move]cut{}, make([][]string, len(k.states))
	for state, moves := range k.moves {
		for _, m := range moves {
			if !fair[m.to] {
				continue
			}
			c := cut{from: state, to: m.to}
			for _, v := range inputs {
				c.seen += m.values[v.place].String() + " "
			}
			cutOf[m] = c
			if !slices.Contains(choices[state], c.seen) {
				choices[state] = append(choices[state], c.seen)
			}
		}
	}
	costs := map[cut]int{}
	for _, c := range cutOf {
		costs[c] = len(choices[c.to])
	}
	return cutOf, costs
}

// NoRepair is the result of Fewest where there is none.
const NoRepair = -1

// Fewest tries all repairs that remove at most so many transitions, and returns the fewest that one removes.
// It gives up if there are too many to try.
func (k *Machine) Fewest(g Goal, most int) (fewest int, isDecided bool) {
	const mostWork = 10_000 // in moves looked at, or pairs of them for a formula on two traces
	b := &bruteForce{Machine: k, goal: g, fewest: NoRepair, most: most, workLeft: mostWork}
	b.cutOf, b.costs = k.cuts(g)
	b.choose(&Paths{initial: k.initial, moves: make([][]move, len(k.states))}, make([]bool, len(k.states)), 0)
	return b.fewest, b.workLeft > 0
}

type bruteForce struct {
	*Machine
	goal                   Goal
	cutOf                  map[move]cut
	costs                  map[cut]int
	fewest, most, workLeft int
}

// choose tries every set of cuts in a state that is reached and not yet settled, and so on until there is none.
func (b *bruteForce) choose(p *Paths, settled []bool, cost int) {
	state := -1
	for s, isReached := range p.reached() {
		if isReached && !settled[s] {
			state = s
		}
	}
	if state < 0 {
		work := p.Moves()
		if f := b.goal.Formula; f != nil && len(f.Forall) == 2 {
			work *= work
		}
		b.workLeft -= work
		if b.Allows(p) == nil && b.Reaches(p, b.goal) {
			b.fewest, b.most = cost, cost-1
		}
		return
	}
	var cuts []cut
	for _, m := range b.moves[state] {
		if c, isFair := b.cutOf[m]; isFair && !slices.Contains(cuts, c) {
			cuts = append(cuts, c)
		}
	}
	const mostCuts = 10 // in one state
	if len(cuts) > mostCuts {
		b.workLeft = 0
	}
	settled[state] = true
	for set := 0; set < 1<<len(cuts) && b.workLeft > 0; set++ {
		total, kept := cost, slices.Clone(b.moves[state])
		for i, c := range cuts {
			if set>>i&1 == 1 {
				total += b.costs[c]
				kept = slices.DeleteFunc(kept, func(m move) bool { other, isFair := b.cutOf[m]; return isFair && other == c })
			}
		}
		b.workLeft--
		if total <= b.most && answersAll(kept, b.moves[state]) {
			p.moves[state] = kept
			b.choose(p, settled, total)
		}
	}
	settled[state], p.moves[state] = false, nil
}

// answersAll reports whether some of a state's moves leave one for each choice of inputs.
func answersAll(kept, all []move) bool {
	return !slices.ContainsFunc(all, func(m move) bool {
		return !slices.ContainsFunc(kept, func(other move) bool { return other.step == m.step })
	})
}
