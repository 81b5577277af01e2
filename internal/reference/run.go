package reference

import (
	"fmt"
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// An Ending says how a run ends.
type Ending uint8

// The endings.
const (
	Halts    Ending = iota // the entry returned, and the last step repeats for ever
	Repeats                // the steps from Run.Loop on repeat for ever
	Faults                 // Run.Fault says how
	Spins                  // a loop goes on for ever with no step, which is a fault too
	Rejected               // the environment's values broke a where condition, so this is no run
	Cut                    // it was not followed to its end
)

// A Run is what happened in one execution.
type Run struct {
	// Inputs has the values of each read in turn: the entry's parameters, an input function, or a `*`.
	Inputs [][]int64
	Steps  []Step
	Ending Ending
	Loop   int // the step from which a run that halts or repeats does so
	Fault  *frontend.Error
	// Observations is what constant_time sees of the run, if the program has that policy.
	Observations []Observation
}

// Faulty reports whether the run shows a fault of the program.
func (r *Run) Faulty() bool { return r.Ending == Faults || r.Ending == Spins }

// A Step is the state at a Print, an observe, or the end.
type Step struct {
	Printed string
	Halted  bool

	result    Value
	variables []Value // those that specs read, by Interpreter.watched
}

// A Read is a place at which the environment picks values.
type Read struct {
	// Cells has the type of each single value.
	Cells []frontend.Type
	// Where is the condition, or nil. Admits evaluates it on some values; if that faults, the run ends there.
	Where  *frontend.Expr
	Admits func(values []int64) bool
}

// An Answer says what an environment makes of a read.
type Answer uint8

// The answers.
const (
	Picked  Answer = iota
	Nothing        // no values meet the where condition, which is a fault
	GiveUp         // the run is cut here
)

// A Situation is what a hole is asked in. Each value is written by Show, or is Undefined.
type Situation struct {
	View     []string
	Intended string // "" if the hole has no intended expression
	// IntendedValue is the value that Intended shows.
	IntendedValue Value
}

// An Environment settles what a program leaves open.
type Environment struct {
	Input func(Read) ([]int64, Answer)
	// Hole returns a hole's value, or for ?{...} the number of its choice. If ok is false, the run is cut.
	Hole func(h *frontend.Hole, s Situation) (v Value, ok bool)
	// Steps, if not 0, is the number of steps after which the run is cut.
	Steps int
	// Cycles lets the environment repeat itself: when a loop comes back to a state that it was in, the run goes
	// round that way for ever. Otherwise that is so only if it decided nothing on the way.
	Cycles bool
	// Test, if set, is told the outcome of every condition.
	Test func(Test)
}

// An Interpreter runs one program, and evaluates its specs. It serves one goroutine.
type Interpreter struct {
	Program *frontend.Program
	// Fuel is the work after which one run, or one evaluation of an atom, is cut. Work is counted in expressions,
	// statements and elements of arrays.
	Fuel int
	// Work is how much has been done so far.
	Work int
	// Poll, if set, is called now and then. It may panic to stop the interpreter.
	Poll func()

	watched  []*frontend.Var
	places   map[*frontend.Var]int // in watched
	temporal map[*frontend.Expr]bool
	agreeing map[*frontend.Expr]bool
	timed    bool
	effects  timing.Effects
}

// New returns an interpreter with the given fuel.
func New(p *frontend.Program, fuel int) *Interpreter {
	in := &Interpreter{
		Program: p, Fuel: fuel, timed: timing.Required(p),
		places: map[*frontend.Var]int{}, temporal: map[*frontend.Expr]bool{}, agreeing: map[*frontend.Expr]bool{},
	}
	for _, spec := range p.Specs {
		in.study(spec.Body)
	}
	return in
}

// A machine is the memory of one run, or of one evaluation of an atom. Nothing recurses, so each variable has one
// place.
type machine struct {
	*Interpreter
	env    Environment
	run    *Run
	limit  int // of Work
	memory map[*frontend.Var]*Value
	cells  []*Value // the same without ref parameters, in the order of first use
	asked  int      // how often the environment has decided something
	unseen int      // above 0 in what constant_time does not observe
	// now gives the step of each trace, in a spec.
	now func(trace int) *Step
}

func (in *Interpreter) machine(env Environment) *machine {
	return &machine{Interpreter: in, env: env, run: &Run{}, limit: in.Work + in.Fuel, memory: map[*frontend.Var]*Value{}}
}

// Run executes the program once.
func (in *Interpreter) Run(env Environment) *Run {
	m := in.machine(env)
	m.attempt(m.main)
	return m.run
}

func (m *machine) main() {
	p := m.Program
	for _, s := range p.Globals {
		m.statement(s)
	}
	if len(p.Entry.Params) > 0 || p.Entry.Where != nil {
		var targets []target
		for _, param := range p.Entry.Params {
			targets = append(targets, target{m.variable(param), param.Type})
		}
		m.read(targets, p.Entry.Where, p.Entry.At)
	}
	result := m.body(p.Entry)
	m.run.Loop = len(m.run.Steps)
	m.run.Steps = append(m.run.Steps, m.snapshot(Step{Halted: true, result: result}))
}

// A stop is the panic that ends a run before the entry returns.
type stop struct {
	ending Ending
	fault  *frontend.Error
}

// attempt does some work, and notes in the run how it ended.
func (m *machine) attempt(work func()) {
	defer func() {
		switch r := recover().(type) {
		case nil:
			m.run.Ending, m.run.Fault = Halts, nil
		case stop:
			m.run.Ending, m.run.Fault = r.ending, r.fault
		default:
			panic(r)
		}
	}()
	work()
}

func fault(at frontend.Span, format string, args ...any) {
	panic(stop{Faults, &frontend.Error{At: at, Message: fmt.Sprintf(format, args...)}})
}

// pollEvery is the work between two calls of Poll: well under a millisecond.
const pollEvery = 1 << 13

func (in *Interpreter) count(work int) {
	before := in.Work
	in.Work += work
	if in.Poll != nil && before/pollEvery != in.Work/pollEvery {
		in.Poll()
	}
}

func (m *machine) spend(work int) {
	m.count(work)
	if m.Work > m.limit {
		panic(stop{ending: Cut})
	}
}

func (m *machine) step(text string) {
	m.run.Steps = append(m.run.Steps, m.snapshot(Step{Printed: text}))
	if len(m.run.Steps) == m.env.Steps {
		panic(stop{ending: Cut})
	}
}

func (m *machine) snapshot(s Step) Step {
	m.spend(len(m.watched))
	s.variables = make([]Value, len(m.watched))
	for i, v := range m.watched {
		switch v {
		case m.Program.Printed:
			s.variables[i] = Value{Text: s.Printed}
		case m.Program.Halted:
			s.variables[i] = boolean(s.Halted)
		case m.Program.Result:
			s.variables[i] = s.result
			if !s.Halted {
				s.variables[i] = m.zero(v.Type)
			}
		default:
			s.variables[i] = m.copyOf(m.variable(v))
		}
	}
	return s
}

// LooksLike reports whether no spec can tell two steps apart.
func (s *Step) LooksLike(other *Step) bool {
	return slices.EqualFunc(s.variables, other.variables, Value.Equal)
}

// A target is a variable, or a part of one, that a read sets.
type target struct {
	cell *Value
	typ  frontend.Type
}

// read lets the environment set some targets, under a condition that may be nil.
func (m *machine) read(targets []target, where *frontend.Expr, at frontend.Span) {
	r, index, observed := Read{Where: where}, len(m.run.Inputs), len(m.run.Observations)
	for _, t := range targets {
		r.Cells = appendSingleTypes(r.Cells, t.typ)
	}
	r.Admits = func(values []int64) bool {
		m.spend(len(values))
		m.run.Inputs = append(m.run.Inputs[:index], slices.Clone(values))
		m.run.Observations = m.run.Observations[:observed] // values that were only tried are no part of the run
		return place(values, targets, r.Cells) && (where == nil || m.eval(where).isTrue())
	}
	m.asked++
	values, answer := m.env.Input(r)
	m.run.Inputs = m.run.Inputs[:index]
	switch {
	case answer == GiveUp:
		panic(stop{ending: Cut})
	case answer == Nothing:
		fault(at, "no value satisfies a `where`")
	case !r.Admits(values):
		panic(stop{ending: Rejected})
	}
}

// place puts values into targets, and reports whether they are values of the cells' types.
func place(values []int64, targets []target, cells []frontend.Type) bool {
	inType := func(v int64, t frontend.Type) bool { return t.Lo <= v && v <= t.Hi }
	if !slices.EqualFunc(values, cells, inType) {
		return false
	}
	for _, t := range targets {
		values = t.cell.fill(values)
	}
	return true
}
