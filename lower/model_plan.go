package lower

import (
	"math"
	"slices"

	"darn/frontend"
)

// A plan lists the states that meet some assignments and constraints, by giving one variable after
// another each value that it may take. It fills the evaluator's next state.
type plan struct {
	*evaluator
	steps       []*planStep
	constraints []func() int64
	// carried has the variables of the current state that are read by more than the early steps.
	carried []int
	found   func()
	broken  func(*frontend.Error)

	// work counts the values that were tried. A run ends early once it is above allowed.
	work, allowed int
}

type planStep struct {
	variable *frontend.ModelVar
	index    int // of the variable
	cell     *int64
	side     int
	source   *frontend.Expr
	values   func([]int64) []int64 // nil if the variable is free
	early    bool                  // values depends on no other step
	current  []int64
	failure  *frontend.Error
	checks   []func() int64 // the constraints that read it
	pin      *int64         // if set, the one value that is wanted
	once     bool           // the first value that it can take will do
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
	model   *Model
	stepOf  []*planStep // by varRead
	open    []bool      // the variables whose steps wait for those that they read
}

// newPlan orders the variables so that each comes after those its assignment reads. Hidden inputs are
// not part of a state, and are chosen first for each transition.
func (k *Model) newPlan(initial bool) *plan {
	v := k.evaluator
	p := &planner{
		plan: &plan{evaluator: v, allowed: math.MaxInt}, initial: initial, model: k,
		stepOf: make([]*planStep, 2*len(v.Vars)), open: make([]bool, len(v.Vars)),
	}
	for i := range v.Vars {
		if k.hidden[i] && !k.dropped[i] && !initial {
			p.addStep(i, &planStep{side: currentSide, early: true})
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
	slices.Sort(p.carried)
	p.carried = slices.Compact(p.carried)
	return p.plan
}

func (p *planner) addStep(variable int, s *planStep) {
	s.variable, s.index, s.cell = p.Vars[variable], variable, &p.states[s.side][variable]
	p.stepOf[readOf(variable, s.side)] = s
	p.steps = append(p.steps, s)
}

// carry notes what a clause reads of the current state.
func (p *planner) carry(c clause) {
	for _, read := range p.reads(c.expr) {
		if !read.from(c.side).isNext() && !p.model.hides(read) {
			p.carried = append(p.carried, read.variable())
		}
	}
}

// addVariable adds the step that sets variable i in the next state, after the steps that it depends on.
func (p *planner) addVariable(i int) {
	variable := p.Vars[i]
	if p.open[i] {
		p.meter.Abort(variable.At.Errorf("the value of `%s` depends on itself", variable.Name))
	}
	if p.stepOf[readOf(i, nextSide)] != nil || p.model.hidden[i] {
		return
	}
	source := p.assignment(i)
	s := &planStep{side: nextSide, source: source.expr, early: true}
	if source.expr != nil {
		p.open[i] = true
		for _, read := range p.reads(source.expr) {
			ofNextState := read.from(source.side).isNext()
			if ofNextState {
				p.addVariable(read.variable())
			}
			if ofNextState || p.model.hides(read) {
				s.early = false
			}
		}
		p.open[i] = false
		s.values = p.set(source.expr, source.side)
		if !s.early {
			p.carry(source)
		}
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
			if slices.ContainsFunc(p.reads(e), func(read varRead) bool { return p.model.dropped[read.variable()] }) {
				continue // it reads nothing else, and can be met
			}
			p.carry(clause{e, side})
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

// valueAt returns one of the values that a variable can take, from 0 up to lastValue.
func valueAt(v *frontend.ModelVar, i uint64) int64 {
	if v.Values != nil {
		return v.Values[i]
	} else if v.Type.Unsigned {
		return int64(i)
	}
	return v.Type.Lo + int64(i)
}

func lastValue(v *frontend.ModelVar) uint64 {
	if v.Values != nil {
		return uint64(len(v.Values) - 1)
	}
	return uint64(v.Type.Hi - v.Type.Lo)
}

func canTake(v *frontend.ModelVar, x int64) bool {
	if v.Values != nil {
		return slices.Contains(v.Values, x)
	}
	return v.Type.Lo <= x && x <= v.Type.Hi
}

// run calls found for each state, while that is the evaluator's next one.
func (p *plan) run() {
	p.prepare()
	p.extend(0, nil)
}

// prepare works out the early steps, for the current state.
func (p *plan) prepare() {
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
}

// appendKey appends all that the rest of a prepared run depends on. It reports false if a step has failed.
func (p *plan) appendKey(key []int64) ([]int64, bool) {
	for _, s := range p.steps {
		if s.early && s.values != nil {
			if s.failure != nil {
				return key, false
			}
			key = append(append(key, int64(len(s.current))), s.current...)
		}
	}
	for _, variable := range p.carried {
		key = append(key, p.states[currentSide][variable])
	}
	return key, true
}

// interrupted reports whether a run has ended early.
func (p *plan) interrupted() bool { return p.work > p.allowed }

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
	if len(s.current) > 1 {
		s.current = withoutRepeats(s.current)
	}
}

// withoutRepeats keeps the first of each value. A set such as `input union output` often has one twice, and trying
// both would double the work for every such variable.
func withoutRepeats(values []int64) []int64 {
	const few = 16 // up to here a search is quicker than a map
	kept := values[:0]
	var seen map[int64]bool
	if len(values) > few {
		seen = make(map[int64]bool, len(values))
	}
	for _, x := range values {
		if seen[x] || seen == nil && slices.Contains(kept, x) {
			continue
		} else if seen != nil {
			seen[x] = true
		}
		kept = append(kept, x)
	}
	return kept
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
	switch {
	case s.values != nil:
		for _, x := range s.current {
			isWanted := s.pin == nil || x == *s.pin || x == failed
			if isWanted && p.try(i, x, failure) && s.once {
				break
			}
		}
	case s.pin != nil:
		if canTake(s.variable, *s.pin) {
			p.try(i, *s.pin, failure)
		}
	default:
		for n, last := uint64(0), lastValue(s.variable); !p.interrupted(); n++ {
			if taken := p.try(i, valueAt(s.variable, n), failure); taken && s.once || n == last {
				break
			}
		}
	}
	*s.cell = unset
	p.version[s.side]++
}

// try goes on from step i with a value for it, and reports whether no constraint ruled that out at once.
func (p *plan) try(i int, x int64, failure *frontend.Error) (taken bool) {
	if p.interrupted() {
		return false
	}
	s := p.steps[i]
	*s.cell = x
	p.version[s.side]++
	p.work++
	for _, check := range s.checks {
		if check() == 0 {
			p.meter.Tick()
			return false
		}
	}
	if x == failed && failure == nil {
		failure = s.failure
	}
	p.extend(i+1, failure)
	return true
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
