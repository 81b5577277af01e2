package induct

import (
	"fmt"
	"slices"

	"darn/lower"
)

// A monitor is the tableau of a formula: an automaton that accepts the runs of which that holds. It accepts if it can go
// on for ever without owing one eventuality from some time on.
type monitor struct {
	*logic
	formula *formula
	states  []*debt // the first owes the formula
}

// A debt is a state of a monitor: what must hold from the next step on. To owe `X f` is to owe f, so an until is owed
// only if the last step has put it off.
type debt struct {
	index       int
	owed        []*formula
	transitions []transition
	// suspect says that the monitor could accept by coming back here again and again.
	suspect bool
}

type transition struct {
	guard *formula // timeless
	to    *debt
}

// These bound a monitor, which can be exponentially large.
const (
	maxDebts    = 64
	maxBranches = 512
)

func newMonitor(m *lower.Meter, l *logic, f *formula) *monitor {
	// The first debt must be no until's, and so not be simplified away either.
	first := (&logic{made: l.made}).make(next, nil, f)
	l.made += 2
	mon := &monitor{logic: l, formula: f, states: []*debt{{owed: []*formula{first}}}}
	byOwed := map[string]*debt{}
	for i := 0; i < len(mon.states); i++ {
		from, guards := mon.states[i], map[*debt][]*formula{}
		for _, b := range from.branches(m) {
			key := fmt.Sprint(ids(b.owed))
			if byOwed[key] == nil {
				byOwed[key] = &debt{index: len(mon.states), owed: b.owed}
				mon.states = append(mon.states, byOwed[key])
			}
			guards[byOwed[key]] = append(guards[byOwed[key]], l.make(all, nil, b.now...))
		}
		if len(mon.states) > maxDebts {
			tooTemporal(m)
		}
		for _, to := range mon.states {
			if guards[to] != nil {
				from.transitions = append(from.transitions, transition{l.make(some, nil, guards[to]...), to})
			}
		}
	}
	mon.markSuspects()
	return mon
}

func tooTemporal(m *lower.Meter) { m.Stop("it has too many temporal operators for induction") }

func ids(list []*formula) (numbers []int) {
	for _, f := range list {
		numbers = append(numbers, f.id)
	}
	return numbers
}

// A branch is one way to meet a debt: what holds now, and what is then owed.
type branch struct{ now, owed, seen []*formula }

func (d *debt) branches(m *lower.Meter) (list []branch) {
	var expand func(b branch, pending []*formula)
	expand = func(b branch, pending []*formula) {
		m.Tick()
		if len(pending) == 0 {
			b.owed = slices.SortedFunc(slices.Values(b.owed), func(x, y *formula) int { return x.id - y.id })
			if list = append(list, b); len(list) > maxBranches {
				tooTemporal(m)
			}
			return
		}
		f, rest := pending[0], pending[1:]
		if slices.Contains(b.seen, f) {
			expand(b, rest)
			return
		}
		b.seen = append(slices.Clip(b.seen), f)
		for _, way := range f.ways() {
			if !slices.ContainsFunc(way.now, isFalse) {
				expand(branch{slices.Concat(b.now, timeless(way.now)), slices.Concat(b.owed, way.owed), b.seen}, slices.Concat(temporal(way.now), rest))
			}
		}
	}
	expand(branch{}, d.due())
	return list
}

// due lists the formulas that must hold at the next step.
func (d *debt) due() []*formula {
	due := slices.Clone(d.owed)
	for i, f := range due {
		if f.kind == next {
			due[i] = f.args[0]
		}
	}
	return due
}

// ways lists how a formula can hold. A later way rules out the earlier ones that are timeless, which keeps them apart.
func (f *formula) ways() (ways []branch) {
	switch {
	case f.timeless:
		return []branch{{now: []*formula{f}}}
	case f.kind == all:
		return []branch{{now: f.args}}
	case f.kind == some:
		plain := timeless(f.args)
		for _, arg := range plain {
			ways = append(ways, branch{now: []*formula{arg}})
		}
		for _, arg := range temporal(f.args) {
			ways = append(ways, branch{now: append(negations(plain), arg)})
		}
		return ways
	case f.kind == next:
		return []branch{{owed: []*formula{f}}}
	}
	a, b, itself := f.args[0], f.args[1], []*formula{f}
	if f.kind == until {
		return []branch{{now: []*formula{b}}, {now: append(negations(timeless(f.args[1:])), a), owed: itself}}
	}
	return []branch{{now: []*formula{a, b}}, {now: append(negations(timeless(f.args[:1])), b), owed: itself}}
}

func isFalse(f *formula) bool { return f.kind == some && len(f.args) == 0 }

func timeless(list []*formula) []*formula {
	return slices.DeleteFunc(slices.Clone(list), func(f *formula) bool { return !f.timeless })
}

func temporal(list []*formula) []*formula {
	return slices.DeleteFunc(slices.Clone(list), func(f *formula) bool { return f.timeless })
}

func negations(list []*formula) (negated []*formula) {
	for _, f := range list {
		negated = append(negated, f.negation)
	}
	return negated
}

func (mon *monitor) markSuspects() {
	successors := func(d *debt) (list []*debt) {
		for _, t := range d.transitions {
			list = append(list, t.to)
		}
		return list
	}
	for _, part := range components(mon.states, successors) {
		cyclic := len(part) > 1 || slices.Contains(successors(part[0]), part[0])
		for _, d := range part {
			d.suspect = cyclic && excuse(part) == nil
		}
	}
}

// waits reports whether a suspect debt can still fail to be met.
func (mon *monitor) waits() bool {
	return slices.ContainsFunc(mon.states, func(d *debt) bool { return d.suspect && len(d.owed) > 0 })
}

// awaits reports whether the monitor is suspect for as long as something has not happened, as with a spec of liveness.
func (mon *monitor) awaits() bool {
	neverComes := func(f *formula) bool { return f.kind == release && f.negated }
	return slices.ContainsFunc(mon.states, func(d *debt) bool { return d.suspect && slices.ContainsFunc(d.owed, neverComes) })
}

// excuse returns an eventuality that all of some debts owe, or nil.
func excuse(debts []*debt) *formula {
	for _, f := range debts[0].owed {
		if f.kind == until && !slices.ContainsFunc(debts, func(d *debt) bool { return !slices.Contains(d.owed, f) }) {
			return f
		}
	}
	return nil
}

// A need is a timeless formula without which a debt cannot be met. It must hold at the next step, or else at some step.
type need struct {
	*formula
	sometime bool
}

func (d *debt) needs() (needs []need) {
	var gather func(f *formula, sometime bool)
	gather = func(f *formula, sometime bool) {
		switch {
		case f.kind == all:
			for _, arg := range f.args {
				gather(arg, sometime)
			}
		case f.timeless:
			needs = append(needs, need{f, sometime})
		case f.kind != some:
			gather(f.args[len(f.args)-1], sometime || f.kind != release)
		}
	}
	for _, f := range d.due() {
		gather(f, false)
	}
	return needs
}
