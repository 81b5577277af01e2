package lower

import (
	"slices"

	"darn/frontend"
)

// A Plan says how Unroll settles what the code leaves open.
type Plan struct {
	// Hole returns the value of a hole, or for ?{...} the number of its choice, and when that faults.
	Hole func(h *frontend.Hole, situation []Word) (value, bad Word)
	// Script, if not nil, fixes the inputs.
	Script Script
	// Like, if not nil, lends its inputs, so that the same runs are seen with other values of the holes.
	Like *Unrolled
	// Possible reports whether a condition can hold. It is asked now and then whether a loop goes on.
	Possible func(Word) bool
	// Rounds bounds each loop. Unless Partial is set, unrolling ends at the first loop that passes it.
	Rounds  int
	Partial bool
	// Steps, if not 0, asks only for so many steps of each run, which need not end. Partial must be set too. Labels then has just
	// those, and Valid says that the run gets that far.
	Steps int
	// Observe asks for Unrolled.Observations.
	Observe bool
}

// Unrolled holds all runs of some code as functions of its inputs.
type Unrolled struct {
	Inputs []Word
	// Valid says that the inputs meet their where conditions. Fault says that they do up to a point at
	// which the run faults, and Unfinished that they do up to one at which a loop, Endless, was cut short.
	// Where Valid holds and those two do not, Labels is the trace, and its last label repeats.
	Valid, Fault, Unfinished Word
	Endless                  frontend.Span
	Labels                   [][]Word
	Wheres                   []Where
	Visits                   []Visit
	// Ended is set for a plan with Steps, and says that the last of those is the final state.
	Ended Word
	// Observations has each passing of a site of constant_time, in the order of any run. With Steps, it ends at the last of those.
	Observations []Observation

	reads []reading
}

// A Where is an input with a condition, which is a fault if no values of Inputs make Holds true.
type Where struct {
	Reached, Holds Word
	Inputs         []Word

	read int  // its place in Unrolled.reads
	open bool // a script leaves it open
}

// A Visit is one evaluation of a hole.
type Visit struct {
	Hole           *frontend.Hole
	Reached, Value Word
	Situation      []Word
}

// A reading is one read of an input.
type reading struct {
	input   *Input
	reached Word
	values  []Word
}

// An event is a step of the code, with the condition that a run gets there and the number of steps before it.
type event struct {
	reached, steps Word
	label          []Word
	valid          Word // the inputs up to it are
}

// An unroller runs all paths at once; a sweep says in which order. A fault does not end a path: it is noted, and
// what the path computes after that does not matter.
type unroller struct {
	*Circuit
	*Unrolled
	Plan
	root   *guard
	events []event
	where  Where // of the input being read
	reads  map[*Input]int
	// cuts numbers the points at which a leg ends, and arrived has the threads that got to each.
	cuts    map[*point]int
	arrived map[int]*thread
	overrun *instr // the backward jump of the loop that was cut short
}

// Unroll returns all runs of the circuit's code, over new inputs.
func (c *Circuit) Unroll(plan Plan) *Unrolled {
	u := c.unroller(plan)
	end := u.run(u.start())
	if plan.Steps > 0 {
		u.lineUpFirst(end)
		return u.Unrolled
	}
	if end == nil {
		return u.Unrolled
	}
	final := u.label(end, nil)
	if u.gaveUp() {
		return u.Unrolled
	}
	u.lineUp(final, end.steps)
	return u.Unrolled
}

// lineUp sets Labels. A step of the code can be the i-th of one run and the j-th of another, so label i is that of
// whichever event comes after i steps, and the final label in runs that have ended by then.
func (u *unroller) lineUp(final []Word, steps Word) {
	last := u.Gates[steps].Hi // by then every run has ended
	u.Labels = make([][]Word, last+1)
	for i := range u.Labels {
		u.Labels[i] = slices.Clone(final)
	}
	for _, e := range u.events {
		for i := u.Gates[e.steps].Lo; i <= min(u.Gates[e.steps].Hi, last-1); i++ {
			now := u.And(e.reached, u.Equal(e.steps, u.Constant(i)))
			for column, w := range e.label {
				u.Labels[i][column] = u.Cond(now, w, u.Labels[i][column])
			}
		}
	}
}

// lineUpFirst is lineUp for a plan with Steps. end is nil if no run ends.
func (u *unroller) lineUpFirst(end *thread) {
	var final []Word
	if end != nil {
		final = u.label(end, nil)
		u.Ended = u.And(u.Valid, u.less(end.steps, u.Constant(int64(u.Steps))))
	}
	u.Labels, u.Valid = make([][]Word, u.Steps), u.Ended
	for i := range u.Labels {
		u.Labels[i] = slices.Clone(final)
		for _, e := range u.events {
			now := u.And(e.reached, e.valid, u.Equal(e.steps, u.Constant(int64(i))))
			if now != False && u.Labels[i] == nil {
				u.Labels[i] = slices.Clone(e.label)
			}
			for column := 0; now != False && column < len(e.label); column++ {
				u.Labels[i][column] = u.Cond(now, e.label[column], u.Labels[i][column])
			}
			if i == u.Steps-1 {
				u.Valid = u.Or(u.Valid, now)
			}
		}
		if u.Labels[i] == nil {
			u.Labels[i] = make([]Word, u.code.width)
		}
	}
}

func (c *Circuit) unroller(plan Plan) *unroller {
	return &unroller{Circuit: c, Unrolled: &Unrolled{Valid: True}, Plan: plan, root: &guard{all: True}, reads: map[*Input]int{}}
}

// gaveUp reports whether a loop was cut short although the plan wants all runs whole.
func (u *unroller) gaveUp() bool { return u.Unfinished != False && !u.Partial }

func (u *unroller) start() *thread {
	t := &thread{guard: u.root, memory: make([]Word, len(u.code.memory))}
	for i, v := range u.code.memory {
		if v != 0 {
			t.memory[i] = u.Constant(v)
		}
	}
	return t
}

// try unrolls an expression whose faults are not the run's. Where it has one, the slots of its result keep what they
// held before.
func (u *unroller) try(in *instr, t *thread) {
	inner := u.unroller(u.Plan)
	if u.Possible != nil {
		inner.Possible = func(w Word) bool { return u.Possible(u.And(w, u.matters(t))) }
	}
	end := inner.run(&thread{pc: t.pc + 1, guard: inner.root, memory: slices.Clone(t.memory), steps: t.steps})
	if end != nil {
		for s := in.dst; s < in.dst+slot(in.n); s++ {
			t.memory[s] = u.Cond(inner.Fault, t.memory[s], end.memory[s])
		}
	}
	if inner.Unfinished != False {
		u.Unfinished = u.Or(u.Unfinished, u.And(inner.Unfinished, u.matters(t)))
		u.Endless = inner.Endless
		u.Valid = u.And(u.Valid, u.Not(u.And(inner.Unfinished, t.guard.all)))
	}
}

func (u *unroller) fault(t *thread, bad Word) {
	if bad != False {
		u.Fault = u.Or(u.Fault, u.And(bad, t.guard.all, u.Valid))
	}
}

// execute carries out an instruction that neither jumps nor ends.
func (u *unroller) execute(in *instr, t *thread) {
	memory, bad := t.memory, False
	cells := func(first slot) []Word { return memory[first : first+slot(in.n)] }
	switch in.code {
	case opApply:
		memory[in.dst], bad = u.Apply(in.op, memory[in.a], memory[in.b])
	case opJoin:
		memory[in.dst] = u.Join(memory[in.a], memory[in.b], in.at)
	case opMove:
		copy(cells(in.dst), cells(in.a))
	case opFill:
		fill(cells(in.dst), memory[in.a])
	case opStore:
		for i, w := range cells(in.a) {
			memory[in.dst+slot(i)], bad = u.Store(in.admitted(), w)
			u.fault(t, bad)
		}
		return
	case opWithin:
		bad = u.outside(in.path, memory)
	case opLoad:
		for i := range slot(in.n) {
			memory[in.dst+i] = u.fetch(in.a+i, in.path, memory)
		}
		bad = u.outside(in.path, memory)
	case opPut:
		u.put(in.dst, in.path, memory, cells(in.a), True)
		bad = u.outside(in.path, memory)
	case opEqual:
		memory[in.dst] = u.EqualLists(cells(in.a), cells(in.b))
	case opSelect:
		when := memory[in.when]
		for i := range slot(in.n) {
			memory[in.dst+i] = u.Cond(when, memory[in.a+i], memory[in.b+i])
		}
	case opSite:
		u.observe(in, t)
	case opAssert, opApart:
		bad = u.Not(memory[in.a])
	case opChoose:
		u.choose(in.input, t)
	case opAccept:
		u.accept(t, memory[in.a])
	case opHole, opPick:
		memory[in.dst], bad = u.visit(in, t)
	case opStep:
		label := u.label(t, in.args)
		u.events = append(u.events, event{reached: t.guard.all, steps: t.steps, label: label, valid: u.Valid})
		t.steps = u.compute(frontend.OpAdd, t.steps, True)
	}
	u.fault(t, bad)
}

func (u *unroller) observe(in *instr, t *thread) {
	if !u.Observe {
		return
	}
	reached := u.And(t.guard.all, u.Valid)
	if u.Steps > 0 {
		reached = u.And(reached, u.less(t.steps, u.Constant(int64(u.Steps))))
	}
	u.Observations = append(u.Observations, Observation{in.site.Site, reached, [2]Word{t.memory[in.a], t.memory[in.b]}})
}

// visit asks the plan for the value of a hole, and notes the visit.
func (u *unroller) visit(in *instr, t *thread) (value, bad Word) {
	v := Visit{Hole: in.hole, Reached: u.And(t.guard.all, u.Valid)}
	for _, arg := range in.args {
		v.Situation = append(v.Situation, t.memory[arg.slot])
	}
	v.Value, bad = u.Hole(in.hole, v.Situation)
	u.Visits = append(u.Visits, v)
	return v.Value, bad
}

// choose reads an input. Its words are lent by Plan.Like, or else new, or else fixed by the script.
func (u *unroller) choose(input *Input, t *thread) {
	r, number := reading{input: input, reached: t.guard.all}, u.reads[input]
	u.where = Where{Reached: u.matters(t), read: len(u.Unrolled.reads), open: u.Plan.Script.open(input, number)}
	free, lent := u.Plan.Script == nil || u.where.open, u.Like.read(input, number)
	for i, cell := range input.cells {
		w := u.Constant(cell.pick(u.Plan.Script.value(input, number, i)))
		if lent != nil {
			w = lent[i]
		} else if free && cell.used && cell.lo < cell.hi {
			w = u.Input(cell.lo, cell.hi)
			u.Inputs, u.where.Inputs = append(u.Inputs, w), append(u.where.Inputs, w)
		}
		t.memory[cell.slot], r.values = w, append(r.values, w)
	}
	u.reads[input]++
	u.Unrolled.reads = append(u.Unrolled.reads, r)
}

// accept ends the input being read, whose where condition has the value holds. No other input is read in between,
// since a condition calls nothing with a side effect.
func (u *unroller) accept(t *thread, holds Word) {
	switch {
	case u.where.open:
		u.fault(t, u.Not(holds))
	case holds != True:
		u.where.Holds = holds
		u.Wheres = append(u.Wheres, u.where)
		u.Valid = u.And(u.Valid, u.Or(u.Not(t.guard.all), holds))
	}
}

// read returns the values of one of the reads of an input, or nil.
func (u *Unrolled) read(input *Input, number int) []Word {
	if u == nil {
		return nil
	}
	for _, r := range u.reads {
		if r.input != input {
			continue
		}
		if number == 0 {
			return r.values
		}
		number--
	}
	return nil
}

func (u *unroller) label(t *thread, args []operand) []Word {
	memory := slices.Clone(t.memory)
	if u.code.prints {
		memory[u.code.slots[u.code.Program.Printed]] = u.printed(args, memory)
	}
	label := make([]Word, u.code.width)
	for _, term := range u.code.Terms {
		if term.Column >= 0 {
			copy(label[term.Column:], u.evaluate(&term.fragment, t.guard, memory))
		}
	}
	return label
}

// evaluate runs a fragment, in which nothing but a try can fault or loop.
func (u *unroller) evaluate(f *fragment, under *guard, memory []Word) []Word {
	end := u.run(&thread{pc: f.start, guard: under, memory: memory})
	if end != nil {
		memory = end.memory
	}
	return memory[f.result : f.result+slot(f.n)]
}
