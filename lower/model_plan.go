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

// A planner holds what is needed only while a plan is made.
type planner struct {
	*plan
	initial bool
	hidden  []bool
	stepOf  []*planStep // by varRead
	open    []bool      // the variables whose steps wait for those that they read
}

// newPlan orders the variables so that each comes after those its assignment reads. Hidden inputs are
// not part of a state, and are chosen first for each transition.
func newPlan(v *evaluator, initial bool, hidden []bool) *plan {
	p := &planner{
		plan: &plan{evaluator: v}, initial: initial, hidden: hidden,
		stepOf: make([]*planStep, 2*len(v.Vars)), open: make([]bool, len(v.Vars)),
	}
	for i, variable := range v.Vars {
		if hidden[i] && !initial {
			p.addStep(i, &planStep{variable: variable, cell: &v.states[currentSide][i], side: currentSide, early: true})
		}
	}
	for i := range v.Vars {
		p.addVariable(i)
	}
	p.constrain(v.Invar, nextSide)
	if initial {
		p.constrain(v.Init, nextSide)
	} else {
		p.constrain(v.Trans, currentSide)
	}
	for _, s := range p.steps {
		if s.values == nil {
			s.current = p.domain(s.variable)
		}
	}
	return p.plan
}

func (p *planner) addStep(variable int, s *planStep) {
	p.stepOf[readOf(variable, s.side)] = s
	p.steps = append(p.steps, s)
}

// addVariable adds the step that sets variable i in the next state, after the steps that it depends on.
func (p *planner) addVariable(i int) {
	variable := p.Vars[i]
	if p.open[i] {
		p.meter.Abort(variable.At.Errorf("the value of `%s` depends on itself", variable.Name))
	}
	if p.stepOf[readOf(i, nextSide)] != nil || p.hidden[i] {
		return
	}
	source := p.assignment(i)
	s := &planStep{variable: variable, cell: &p.states[nextSide][i], side: nextSide, source: source.expr, early: true}
	if source.expr != nil {
		p.open[i] = true
		for _, read := range p.reads(source.expr) {
			ofNextState := read.from(source.side).isNext()
			if ofNextState {
				p.addVariable(read.variable())
			}
			if ofNextState || p.hidden[read.variable()] {
				s.early = false
			}
		}
		p.open[i] = false
		s.values = p.set(source.expr, source.side)
	}
	p.addStep(i, s)
}

// assignment returns what gives variable i its values. Its expr is nil if the variable is free.
func (p *planner) assignment(i int) clause {
	switch variable := p.Vars[i]; {
	case variable.Always != nil:
		return clause{variable.Always, nextSide}
	case p.initial:
		return clause{variable.Init, nextSide}
	case variable.Frozen:
		return clause{&frontend.Expr{Op: frontend.OpVar, Value: int64(i)}, currentSide}
	default:
		return clause{variable.Next, currentSide}
	}
}

// constrain adds each conjunct of some constraints, and has every step that it reads check it, to prune early.
func (p *planner) constrain(constraints []*frontend.Expr, side int) {
	for _, whole := range constraints {
		for _, e := range operands(whole, frontend.OpAnd, nil) {
			check := p.value(e, side)
			p.constraints = append(p.constraints, check)
			for _, read := range p.reads(e) {
				if s := p.stepOf[read.from(side)]; s != nil {
					s.checks = append(s.checks, check)
				}
			}
		}
	}
}

// domain lists the values that a variable can take.
func (p *planner) domain(v *frontend.ModelVar) (values []int64) {
	if v.Values != nil {
		return v.Values
	}
	p.meter.checkStates(int(v.Type.Hi - v.Type.Lo))
	for x := v.Type.Lo; x <= v.Type.Hi; x++ {
		values = append(values, x)
	}
	return values
}

func canTake(v *frontend.ModelVar, x int64) bool {
	if v.Values != nil {
		return slices.Contains(v.Values, x)
	}
	return v.Type.Lo <= x && x <= v.Type.Hi
}

// run calls found for each state, while that is the evaluator's next one.
func (p *plan) run() {
	for _, s := range p.steps {
		*s.cell = unset
	}
	p.version[currentSide]++
	p.version[nextSide]++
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
		} else if !canTake(v, x) {
			s.current[i], s.failure = failed, s.source.At.Errorf("`%s` cannot take the value %s", v.Name, p.Show(s.source.Type, x))
		}
	}
}

// extend goes on from step i. A failure counts only if no constraint rules the state out anyway.
func (p *plan) extend(i int, failure *frontend.Error) {
	p.meter.Tick()
	if i == len(p.steps) {
		p.finish(failure)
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

// finish reports the state in which every step has a value, if it meets the constraints.
func (p *plan) finish(failure *frontend.Error) {
	for _, check := range p.constraints {
		x := check()
		if x == 0 {
			return
		}
		if x != 1 && failure == nil {
			failure = p.failure
		}
	}
	if failure != nil {
		p.broken(failure)
	}
	p.found()
}
