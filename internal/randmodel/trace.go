package randmodel

import (
	"errors"
	"slices"
)

// A Trace is a path as darn shows it. It need not show every variable.
type Trace struct {
	Steps [][]Shown
	// Loop is the step that follows the last one, or -1 if the steps are only a beginning.
	Loop int
}

// Shown is a name and its value, as text.
type Shown struct{ Name, Value string }

// A claim is something that a trace shows of a step.
type claim struct {
	closure
	ofInputs bool
}

func (k *Machine) claims(t Trace) (all [][]claim, err error) {
	if len(t.Steps) == 0 || t.Loop >= len(t.Steps) {
		return nil, errors.New("the trace has no steps, or its loop lies beyond them")
	}
	all = make([][]claim, len(t.Steps))
	return all, refused(func() {
		for i, step := range t.Steps {
			for _, s := range step {
				c := closure{apply("=", k.parser(s.Name).primary(), k.parser(s.Value).primary()), k.instances[0]}
				a := k.reads(&meaning{closure: c}).access()
				if a.next {
					refuse("%s is no part of a step", s.Name)
				}
				all[i] = append(all[i], claim{c, a.input})
			}
		}
	})
}

// Along returns the paths that look like a trace. It has a copy of the states for each step, and one for what follows
// a beginning.
func (k *Machine) Along(t Trace) (*Paths, error) {
	claims, err := k.claims(t)
	if err != nil {
		return nil, err
	}
	claims = append(claims, nil)
	agrees := func(time int, now valuation, ofInputs bool) bool {
		return !slices.ContainsFunc(claims[time], func(c claim) bool { return c.ofInputs == ofInputs && !frame{now: now}.holds(c.closure) })
	}
	p, states := &Paths{}, len(k.states)
	var fitting []bool
	for time := range claims {
		for state, values := range k.states {
			p.stateOf = append(p.stateOf, state)
			fitting = append(fitting, agrees(time, values, false))
		}
	}
	p.initial = slices.DeleteFunc(slices.Clone(k.initial), func(state int) bool { return !fitting[state] })
	p.moves = make([][]move, len(fitting))
	for node, state := range p.stateOf {
		time := node / states
		next := min(time+1, len(t.Steps))
		if next == len(t.Steps) && t.Loop >= 0 {
			next = t.Loop
		}
		for _, m := range k.moves[state] {
			if fitting[node] && fitting[next*states+m.to] && agrees(time, m.values, true) {
				p.moves[node] = append(p.moves[node], move{next*states + m.to, m.step})
			}
		}
	}
	return p, nil
}

// Refutes returns nil if a trace is a path of the model that breaks a spec, and otherwise what is wrong with it.
// For an LTLSPEC it must be fair, and if it is only a beginning, no way to go on may mend it.
func (k *Machine) Refutes(t Trace, s Spec) error {
	p, err := k.Along(t)
	switch {
	case err != nil:
		return err
	case s.IsInvariant:
		return k.refutesInvariant(p, len(t.Steps), s)
	case !p.Exist():
		return errors.New("no fair path looks like the trace")
	case !slices.ContainsFunc(s.formulas, func(c closure) bool { return !possible(c, true, p) }):
		return errors.New("a fair path that looks like the trace meets the spec")
	}
	return nil
}

func (k *Machine) refutesInvariant(p *Paths, steps int, s Spec) error {
	shown := p.reached()[:steps*len(k.states)]
	if !slices.Contains(shown[(steps-1)*len(k.states):], true) {
		return errors.New("no path looks like the trace")
	} else if !k.breaksInvariant(p, s, shown) {
		return errors.New("the invariant holds along the trace")
	}
	return nil
}
