package safety

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A machine is one trace of a model as a circuit. Each variable is held in a word: its number, or its place in an
// enumeration. Inputs of the circuit stand for the current state, and for whatever the model leaves open.
type machine struct {
	builder
	model       *frontend.Model
	current     *scope
	held        []lower.Word // in the current state, by variable; unused for one that is derived
	values      []*value     // in the current state, as far as they are made
	start, step *move
}

// A move makes a state: a first one, or the one after the current state.
type move struct {
	*scope   // that state
	machine  *machine
	isStart  bool
	settings []*setting // by variable, as far as they are made
	// meets says that no constraint rules the state out. Only then does a failure count.
	meets      lower.Word
	constraint *failure
}

// A setting is what a move gives one variable.
type setting struct {
	value
	held     lower.Word
	possible lower.Word // see choose
	done     bool
}

func newMachine(b builder, model *frontend.Model) *machine {
	k := &machine{builder: b, model: model, held: make([]lower.Word, len(model.Vars)), values: make([]*value, len(model.Vars))}
	k.current = &scope{builder: b, model: model, variable: k.read, defines: map[int64]value{}}
	k.start, k.step = k.newMove(true), k.newMove(false)
	k.current.next = k.step.scope
	k.start.complete() // first, since it finds the plain assignments that depend on themselves
	k.step.complete()
	for i := range model.Vars {
		k.read(i)
	}
	return k
}

func (k *machine) newMove(isStart bool) *move {
	mv := &move{machine: k, isStart: isStart, settings: make([]*setting, len(k.model.Vars)), meets: lower.True}
	read := func(i int) value { return mv.setting(i).value }
	mv.scope = &scope{builder: k.builder, model: k.model, variable: read, defines: map[int64]value{}}
	return mv
}

// derived reports whether a variable is a function of the others, and so needs no place in a state.
func derived(v *frontend.ModelVar) bool { return v.Always != nil && !v.Always.Set }

func unassigned(v *frontend.ModelVar) bool {
	return v.Init == nil && v.Next == nil && v.Always == nil && !v.Frozen
}

// stored reports whether a variable is part of the state. One that nothing assigns, and that no move reads in the state
// that it makes, is instead chosen afresh in each step. Most inputs are like that.
func (k *machine) stored(i int) bool {
	return !derived(k.model.Vars[i]) && (k.start.settings[i] != nil || k.step.settings[i] != nil)
}

// read returns a variable's value in the current state, which no failure has led to.
func (k *machine) read(i int) value {
	if k.values[i] == nil {
		var x value
		if v := k.model.Vars[i]; derived(v) {
			x = k.current.value(v.Always)
			x.failure = nil
		} else {
			x, k.held[i] = k.anyOf(v)
		}
		k.values[i] = &x
	}
	return *k.values[i]
}

// heldRange returns the bounds of the word that holds a variable.
func heldRange(v *frontend.ModelVar) (lo, hi int64) {
	if v.Values != nil {
		return 0, int64(len(v.Values) - 1)
	}
	return v.Type.Lo, v.Type.Hi
}

// anyOf returns any value of a variable, and the new input that holds it.
func (b builder) anyOf(v *frontend.ModelVar) (x value, held lower.Word) {
	held = b.Input(heldRange(v))
	if v.Values == nil {
		return value{number: held}, held
	}
	var members []value
	for _, constant := range v.Values {
		members = append(members, b.literal(v.Type, constant))
	}
	x = b.branch(b.among(held, len(members)), members)
	x.members, x.place = v.Values, held
	return x, held
}

// hold returns the word that holds a value in a variable, and whether the variable can take it.
func (b builder) hold(v *frontend.ModelVar, x value) (held, fits lower.Word) {
	if v.Values == nil {
		return x.number, b.And(b.isNumber(x), b.Within(x.number, v.Type.Lo, v.Type.Hi))
	} else if slices.Equal(x.members, v.Values) {
		return x.place, lower.True
	}
	for place, constant := range v.Values {
		is := b.equal(x, b.literal(v.Type, constant))
		held, fits = b.Cond(is, b.Constant(int64(place)), held), b.Or(fits, is)
	}
	return held, fits
}

// complete compiles the assignments and the constraints.
func (mv *move) complete() {
	for i, v := range mv.model.Vars {
		if !unassigned(v) {
			possible := mv.setting(i).possible
			mv.meets = mv.And(mv.meets, possible)
		}
	}
	mv.constrain(mv.scope, mv.model.Invar)
	if mv.isStart {
		mv.constrain(mv.scope, mv.model.Init)
	} else {
		mv.constrain(mv.machine.current, mv.model.Trans)
	}
}

func (mv *move) constrain(s *scope, constraints []*frontend.Expr) {
	for _, e := range constraints {
		x := s.value(e)
		mv.meets, mv.constraint = mv.And(mv.meets, mv.Not(mv.isFalse(x))), mv.either(mv.constraint, x.failure)
	}
}

// setting compiles the assignment of a variable, after those that it reads.
func (mv *move) setting(i int) *setting {
	v := mv.model.Vars[i]
	if s := mv.settings[i]; s != nil {
		if !s.done {
			mv.meter.Abort(v.At.Errorf("the value of `%s` depends on itself", v.Name))
		}
		return s
	}
	s := &setting{possible: lower.True}
	mv.settings[i] = s
	switch {
	case v.Always != nil:
		s.assign(v, mv.scope, v.Always)
	case mv.isStart && v.Init != nil:
		s.assign(v, mv.scope, v.Init)
	case !mv.isStart && v.Frozen:
		s.value = mv.machine.read(i)
		s.held = mv.machine.held[i]
	case !mv.isStart && v.Next != nil:
		s.assign(v, mv.machine.current, v.Next)
	default:
		s.value, s.held = mv.anyOf(v)
	}
	s.done = true
	return s
}

func (s *setting) assign(v *frontend.ModelVar, from *scope, source *frontend.Expr) {
	x, possible := from.choose(source)
	held, fits := from.hold(v, x)
	outside := newFailure(from.Not(fits), func(values valuation) *frontend.Error {
		return source.At.Errorf("`%s` cannot take the value %s", v.Name, from.model.Show(source.Type, values.of(x)))
	})
	s.value, s.held, s.possible = x, held, possible
	s.failure = from.either(x.failure, outside)
}

// failure returns how the move fails in its constraints or in some variables, which are all if counts is nil. That
// counts only where it meets the constraints.
func (mv *move) failure(counts []bool) *failure {
	var failures []*failure
	for i, s := range mv.settings {
		if s != nil && (counts == nil || counts[i]) {
			failures = append(failures, s.failure)
		}
	}
	return mv.either(append(failures, mv.constraint)...)
}
