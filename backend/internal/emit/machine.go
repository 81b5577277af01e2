package emit

import (
	"slices"

	"darn/backend/internal/emit/steps"
	"darn/frontend"
)

// A machine is an endless sketch as a state and a step function, with the names of all that takes. Package steps
// says how it is cut into parts; machine_names.go names it, machine_types.go writes its types, and machine_go.go and
// machine_c.go what callers call.
//
// A step works on a copy of the state, the stepper, which replaces the caller's only if it succeeds. The parts are
// written as functions on the stepper, and so, a second time, are the sketch's functions that need the shared struct.
type machine struct {
	*steps.Plan
	most      steps.Tally // in the start or in a step
	partOf    map[*frontend.Func]*steps.Part
	functions map[*frontend.Func]string
	kept      map[*frontend.Var]string // the fields of the state, globals included
	stored    []*frontend.Var          // the keys of kept, in order
	reads     []machineInput
	kinds     map[*steps.Kind]*lineKind
	values    []steps.Value // the fields of a line

	state, in, out string // the fields of the stepper
	next           string // the field of the state that has the number of the part to resume, or 0
}

// A machineInput is an input function as a field of the inputs.
type machineInput struct {
	steps.Input
	field string
	most  int // reads in one step
}

// A lineKind has the constant for a kind of line, and the field for each of its values.
type lineKind struct {
	name   string
	fields []steps.Value
}

func (e *emitter) newMachine(plan *steps.Plan) *machine {
	m := &machine{
		Plan:      plan,
		most:      plan.Start.Or(plan.Step),
		partOf:    map[*frontend.Func]*steps.Part{},
		functions: map[*frontend.Func]string{},
		kept:      map[*frontend.Var]string{},
		kinds:     map[*steps.Kind]*lineKind{},
	}
	for _, word := range []string{"state", "inputs", "outputs", "used", "line", "kind", "start", "step", "format"} {
		e.public(word)
	}
	m.state, m.in, m.out = e.taken.fresh("state"), e.taken.fresh("in"), e.taken.fresh("out")
	e.nameMachineFunctions(m)
	e.nameStateFields(m)
	e.nameLineFields(m)
	members := e.members()
	for _, in := range e.inputs {
		input := steps.Input{Name: in.name, Type: in.typ}
		if most := m.most.Reads[input]; most > 0 {
			m.reads = append(m.reads, machineInput{Input: input, field: e.member(members, in.name), most: most})
		}
	}
	return m
}

func (e *emitter) isPart(f *frontend.Func) bool {
	return e.machine != nil && e.machine.partOf[f] != nil
}

// numberOf returns the number by which the state names a part that a step can begin with.
func (m *machine) numberOf(part *steps.Part) int { return slices.Index(m.resumable(), part) + 1 }

func (m *machine) resumable() []*steps.Part {
	return slices.DeleteFunc(slices.Clone(m.Parts), func(part *steps.Part) bool { return !part.Resumes })
}

func (m *machine) startReads() bool { return len(m.Start.Reads) > 0 }

func (m *machine) stepReads() bool { return len(m.Step.Reads) > 0 }

// startHasOutputs reports whether the start has anything to tell.
func (m *machine) startHasOutputs() bool { return m.startReads() || m.Start.Lines > 0 || m.Start.Ends }

// ofStepper returns how a function on the stepper names one of its fields.
func (e *emitter) ofStepper(field string) string { return tagged(e.state) + e.pick(".", "->") + field }

// outputField returns how a function on the stepper names a field of the outputs.
func (e *emitter) outputField(word string) string {
	return e.ofStepper(e.machine.out) + "." + e.idiomatic(word)
}

// takeInput hands use the next value of an input function, and counts it.
func (e *emitter) takeInput(x *frontend.Expr, use func(value)) {
	m := e.machine
	i := slices.IndexFunc(m.reads, func(in machineInput) bool { return in.Name == x.Name && in.Type == x.Type })
	in := m.reads[i]
	used := e.outputField("used") + "." + in.field
	place := e.ofStepper(m.in) + e.pick(".", "->") + in.field
	if in.most > 1 {
		place += "[" + used + "]"
	}
	use(e.named(place, x.Type))
	e.simple("%s++", used)
}

// output writes a Print, as a line of the outputs.
func (e *emitter) output(s *frontend.Stmt) {
	m := e.machine
	kind := m.kinds[m.KindOf[s]]
	values := e.inOrder(s.Args, func(i int) value { return e.stored(s.Args[i], kind.fields[i].Type) })
	line, count := e.outputField("line"), e.outputField("printed")+" = true"
	if m.most.Lines > 1 {
		line, count = e.outputField("lines")+"["+e.outputField("count")+"]", e.outputField("count")+"++"
	}
	if len(m.Kinds) > 1 {
		e.simple("%s.%s = %s", line, e.idiomatic("kind"), kind.name)
	}
	for i, field := range kind.fields {
		e.set(targetAt(e.named(line+"."+field.Name, field.Type)), values[i])
	}
	e.simple("%s", count)
}

// exit writes a Return of a part.
func (e *emitter) exit(s *frontend.Stmt) {
	m := e.machine
	exit, goesOn := m.Exits[s]
	switch {
	case goesOn && !exit.Pauses:
		e.simple("return %s", e.callText(exit.To.Func))
		return
	case goesOn:
		e.simple("%s = %d", e.field(m.next), m.numberOf(exit.To))
	default:
		if t := e.program.Entry.Result; s.Value != nil {
			e.rightSide(s.Value, t, func(v value) { e.set(targetAt(e.named(e.outputField("result"), t)), v) })
		}
		e.simple("%s = true", e.outputField("done"))
		e.simple("%s = 0", e.field(m.next))
	}
	e.leave(nil)
}

// machineItems returns the functions on the stepper.
func (e *emitter) machineItems() (all []*item) {
	add := func(f *frontend.Func, purpose string) {
		write := func() {
			e.line("%s", comment(e.functionName(f)+purpose))
			e.define(f)
		}
		all = append(all, &item{function: f, name: stepperUse(e.machine, f), stepping: true, write: write})
	}
	for _, part := range e.machine.Parts {
		add(part.Func, " runs "+part.Purpose+".")
	}
	for _, f := range e.program.Funcs {
		if e.stateful(f) {
			add(f, " is "+f.Name+" within a step.")
		}
	}
	return all
}

// stepperUse returns the name under which the uses of a function on the stepper are tagged.
func stepperUse(m *machine, f *frontend.Func) string { return "stepper " + m.functions[f] }

// machineFunctions writes what callers of the machine call.
func (e *emitter) machineFunctions() {
	e.function, e.temps = e.machine.Parts[0].Func, map[string]bool{}
	if e.C {
		e.cMachineFunctions()
	} else {
		e.goMachineFunctions()
	}
}
