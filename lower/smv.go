package lower

import (
	"slices"

	"darn/frontend"
)

// A plan lists the states that meet some assignments and constraints, by giving one variable after
// another each value that it may take. It fills the evaluator's next state.
type plan struct {
	*evaluator
	steps       []*planStep
	constraints []func() int64
	found       func()
	broken      func(*frontend.Error)
}

type planStep struct {
	variable *frontend.ModelVar
	cell     *int64
	side     int
	source   *frontend.Expr
	values   func([]int64) []int64 // nil if the variable is free
	early    bool                  // values depends on no other step
	current  []int64
	failure  *frontend.Error
	checks   []func() int64 // the constraints that read it
}

// A clause is an expression, and the state that its plain names read.
type clause struct {
	expr *frontend.Expr
	side int
}

// newPlan orders the variables so that each comes after those its assignment reads. Hidden inputs are
// not part of a state, and are chosen first for each transition.
func newPlan(v *evaluator, initial bool, hidden []bool) *plan {
	p := &plan{evaluator: v}
	steps := make([]*planStep, 2*len(v.Vars))
	open := make([]bool, len(v.Vars))
	var add func(i int)
	add = func(i int) {
		variable := v.Vars[i]
		if open[i] {
			v.meter.Abort(variable.At.Errorf("the value of `%s` depends on itself", variable.Name))
		} else if steps[2*i+1] != nil || hidden[i] {
			return
		}
		source := clause{variable.Always, 1}
		switch {
		case source.expr != nil:
		case initial:
			source.expr = variable.Init
		case variable.Frozen:
			source = clause{&frontend.Expr{Op: frontend.OpVar, Value: int64(i)}, 0}
		default:
			source = clause{variable.Next, 0}
		}
		s := &planStep{variable: variable, cell: &v.states[1][i], side: 1, source: source.expr, early: true}
		if source.expr != nil {
			open[i] = true
			for _, read := range v.reads(source.expr) {
				if read|source.side == read|1 {
					add(read / 2)
				}
				s.early = s.early && read|source.side != read|1 && !hidden[read/2]
			}
			open[i], s.values = false, v.set(source.expr, source.side)
		}
		steps[2*i+1], p.steps = s, append(p.steps, s)
	}
	for i, variable := range v.Vars {
		if hidden[i] && !initial {
			steps[2*i] = &planStep{variable: variable, cell: &v.states[0][i], early: true}
			p.steps = append(p.steps, steps[2*i])
		}
	}
	for i := range v.Vars {
		add(i)
	}
	constrain := func(list []*frontend.Expr, side int) {
		for _, whole := range list {
			for _, e := range operands(whole, frontend.OpAnd, nil) {
				check := v.value(e, side)
				p.constraints = append(p.constraints, check)
				for _, read := range v.reads(e) {
					if s := steps[read|side]; s != nil {
						s.checks = append(s.checks, check)
					}
				}
			}
		}
	}
	if constrain(v.Invar, 1); initial {
		constrain(v.Init, 1)
	} else {
		constrain(v.Trans, 0)
	}
	for _, s := range p.steps {
		if t := s.variable.Type; s.values == nil {
			if s.current = s.variable.Values; s.current == nil {
				v.meter.checkStates(int(t.Hi - t.Lo))
				for x := t.Lo; x <= t.Hi; x++ {
					s.current = append(s.current, x)
				}
			}
		}
	}
	return p
}

func (p *plan) run() {
	for _, s := range p.steps {
		*s.cell = unset
	}
	p.version[0]++
	p.version[1]++
	for _, s := range p.steps {
		if s.early {
			p.compute(s)
		}
	}
	p.extend(0, nil)
}

// compute works out the values that a step may take. One that is out of range becomes failed.
func (p *plan) compute(s *planStep) {
	if s.values == nil {
		return
	}
	s.current, s.failure = s.values(s.current[:0]), nil
	for i, x := range s.current {
		v := s.variable
		if x == failed {
			s.failure = p.failure
		} else if v.Values != nil && !slices.Contains(v.Values, x) || v.Values == nil && (x < v.Type.Lo || x > v.Type.Hi) {
			s.current[i], s.failure = failed, s.source.At.Errorf("`%s` cannot take the value %s", v.Name, p.Show(s.source.Type, x))
		}
	}
}

// extend goes on from step i. A failure counts only if no constraint rules the state out anyway.
func (p *plan) extend(i int, failure *frontend.Error) {
	p.meter.Tick()
	if i == len(p.steps) {
		for _, check := range p.constraints {
			if x := check(); x == 0 {
				return
			} else if x != 1 && failure == nil {
				failure = p.failure
			}
		}
		if failure != nil {
			p.broken(failure)
		}
		p.found()
		return
	}
	s := p.steps[i]
	if !s.early {
		p.compute(s)
	}
	for _, x := range s.current {
		*s.cell = x
		p.version[s.side]++
		if len(s.checks) > 0 && slices.ContainsFunc(s.checks, func(check func() int64) bool { return check() == 0 }) {
			p.meter.Tick()
		} else if x == failed && failure == nil {
			p.extend(i+1, s.failure)
		} else {
			p.extend(i+1, failure)
		}
	}
	*s.cell = unset
	p.version[s.side]++
}

// explore lists the reachable states of a NuSMV model.
func (k *Model) explore(v *evaluator) (initial []int32, successors [][]int32) {
	from, stamp := int32(-1), []int32{}
	var list []int32
	found := func() {
		id, fresh := k.values.Add(v.states[1])
		if fresh {
			v.meter.checkStates(int(id) + 1)
			k.parent, stamp = append(k.parent, from), append(stamp, -2)
		}
		if stamp[id] != from {
			stamp[id], list = from, append(list, id)
		}
	}
	broken := func(failure *frontend.Error) { k.fail(v.meter, failure, from) }
	first, next := newPlan(v, true, k.hidden), newPlan(v, false, k.hidden)
	first.found, first.broken, next.found, next.broken = found, broken, found, broken
	first.run()
	initial = list
	for from = 0; int(from) < k.values.Len(); from++ {
		k.values.Get(from, v.states[0])
		list = list[len(list):]
		next.run()
		successors = append(successors, slices.Clip(list))
	}
	return initial, successors
}

// dropDeadEnds removes the states from which no run goes on for ever, which NuSMV's LTL ignores too.
func (k *Model) dropDeadEnds(m *Meter, initial []int32, successors [][]int32) ([]int32, [][]int32) {
	stuck := slices.IndexFunc(successors, func(list []int32) bool { return len(list) == 0 })
	if len(initial) == 0 {
		m.Abort(k.Source.Source.Span(0, 0).Errorf("no state meets the model's initial conditions"))
	} else if stuck < 0 {
		return initial, successors
	}
	sources, open := make([][]int32, len(successors)), make([]int, len(successors))
	var dead []int32
	for state, list := range successors {
		for _, to := range list {
			sources[to] = append(sources[to], int32(state))
		}
		if open[state] = len(list); len(list) == 0 {
			dead = append(dead, int32(state))
		}
	}
	for i := 0; i < len(dead); i++ {
		for _, source := range sources[dead[i]] {
			if open[source]--; open[source] == 0 {
				dead = append(dead, source)
			}
		}
	}
	start := k.Source.Source.Span(0, 0)
	if len(dead) == len(successors) {
		k.fail(m, start.Errorf("every run of the model ends in a state with no successor"), int32(stuck))
	}
	if !k.readsInput { // otherwise they may just be inputs that TRANS forbids
		k.Notes = append(k.Notes, start.Errorf("%d state(s) lie on no endless run and are left out; one with no successor is %s",
			len(dead), JoinBindings(k.Valuation(stuck))))
	}
	var values Tuples
	renamed := make([]int32, len(successors))
	for state := range successors {
		if open[state] > 0 {
			renamed[state], _ = values.Add(k.values.Get(int32(state), nil))
		}
	}
	keep := func(list []int32) (kept []int32) {
		for _, state := range list {
			if open[state] > 0 {
				kept = append(kept, renamed[state])
			}
		}
		return kept
	}
	var lists [][]int32
	var parent []int32
	for state, list := range successors {
		if open[state] > 0 {
			lists, parent = append(lists, keep(list)), append(parent, -1)
			if k.parent[state] >= 0 {
				parent[len(parent)-1] = renamed[k.parent[state]]
			}
		}
	}
	k.values, k.parent = values, parent
	return keep(initial), lists
}
