package lower

import (
	"maps"
	"math/bits"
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

	reads []reading
}

// A Where is an input with a condition, which is a fault if no values of Inputs make Holds true.
type Where struct {
	Reached, Holds Word
	Inputs         []Word
}

// A Visit is one evaluation of a hole.
type Visit struct {
	Hole           *frontend.Hole
	Reached, Value Word
	Situation      []Word
}

type reading struct {
	input   *Input
	reached Word
	values  []Word
}

// A guard is a conjunction, kept as a list so that paths which meet can drop what they do not share.
type guard struct {
	outer     *guard
	last, all Word
	depth     int
}

// A thread stands for all runs that are at one instruction under a guard.
type thread struct {
	guard  *guard
	memory []Word
	steps  Word // taken so far
}

type event struct {
	reached, steps Word
	label          []Word
}

// An unroller runs all paths at once. It always advances the thread at the lowest instruction, so paths
// meet as soon as they can, and a loop is finished before anything after it starts. A fault does not
// end a path: it is noted, and what the path computes after that does not matter.
type unroller struct {
	*Circuit
	*Unrolled
	Plan
	root   *guard
	events []event
	open   Where
	reads  map[*Input]int
}

// Unroll returns all runs of the circuit's code, over new inputs.
func (c *Circuit) Unroll(plan Plan) *Unrolled {
	u := c.unroller(plan)
	end := u.run(0, u.start())
	if end == nil || u.Unfinished != False && !plan.Partial {
		return u.Unrolled
	}
	final := u.label(end, nil)
	u.Labels = make([][]Word, c.Gates[end.steps].Hi+1)
	for i := range u.Labels {
		u.Labels[i] = slices.Clone(final)
	}
	for _, e := range u.events {
		for i := c.Gates[e.steps].Lo; i <= min(c.Gates[e.steps].Hi, int64(len(u.Labels)-2)); i++ {
			now := c.And(e.reached, c.Equal(e.steps, c.Constant(i)))
			for column, w := range e.label {
				u.Labels[i][column] = c.Cond(now, w, u.Labels[i][column])
			}
		}
	}
	return u.Unrolled
}

func (c *Circuit) unroller(plan Plan) *unroller {
	return &unroller{Circuit: c, Unrolled: &Unrolled{Valid: True}, Plan: plan, root: &guard{all: True}, reads: map[*Input]int{}}
}

func (u *unroller) start() *thread {
	t := &thread{guard: u.root, memory: make([]Word, len(u.code.memory))}
	for i, v := range u.code.memory {
		if v != 0 {
			t.memory[i] = u.Constant(v)
		}
	}
	return t
}

func (u *unroller) assume(g *guard, condition Word) *guard {
	if condition == True {
		return g
	}
	return &guard{g, condition, u.And(g.all, condition), g.depth + 1}
}

func (u *unroller) merge(pc int32, a, b *thread) *thread {
	x, y, onlyA, onlyB := a.guard, b.guard, True, True
	for x != y {
		if x.depth >= y.depth {
			x, onlyA = x.outer, u.And(x.last, onlyA)
		} else {
			y, onlyB = y.outer, u.And(y.last, onlyB)
		}
	}
	for _, s := range u.code.slotsAt(pc) {
		a.memory[s] = u.Cond(onlyA, a.memory[s], b.memory[s])
	}
	a.guard, a.steps = u.assume(x, u.Or(onlyA, onlyB)), u.Cond(onlyA, a.steps, b.steps)
	return a
}

// run advances a thread to the next opHalt, opDone or opTried. It returns nil if no run gets there.
func (u *unroller) run(pc int32, t *thread) *thread {
	waiting, rounds, entry := map[int32]*thread{}, map[int32]int{}, t.guard
	park := func(at int32, t *thread) {
		if other := waiting[at]; other != nil {
			t = u.merge(at, other, t)
		}
		waiting[at] = t
	}
	for {
		u.meter.Tick()
		if t != nil && len(waiting) > 0 && (waiting[pc] != nil || u.code.instrs[pc].code == opJump && u.code.instrs[pc].target > pc) {
			if in := &u.code.instrs[pc]; waiting[pc] == nil {
				pc = in.target
			}
			park(pc, t)
			t = nil
		}
		if t == nil {
			if len(waiting) == 0 || u.Unfinished != False && !u.Partial {
				return nil
			}
			pc = slices.Min(slices.Collect(maps.Keys(waiting)))
			t = waiting[pc]
			if delete(waiting, pc); len(waiting) == 0 {
				t.guard = entry // every run that still matters is here
			}
			maps.DeleteFunc(rounds, func(end int32, _ int) bool { return end < pc })
		}
		switch in := &u.code.instrs[pc]; in.code {
		case opHalt, opDone, opTried:
			return t
		case opJump:
			if in.target <= pc {
				maps.DeleteFunc(rounds, func(end int32, _ int) bool { return end < pc })
				if rounds[pc]++; !u.goesOn(in, t, rounds[pc]) {
					t = nil
				}
			}
			pc = in.target
		case opUnless:
			condition := t.memory[in.a]
			if pc++; condition == False {
				park(in.target, t)
				t = nil
			} else if condition != True {
				park(in.target, &thread{u.assume(t.guard, u.Not(condition)), slices.Clone(t.memory), t.steps})
				t.guard = u.assume(t.guard, condition)
			}
		case opTry:
			u.try(pc, t)
			pc = in.target
		default:
			if pc++; !in.idle {
				u.execute(in, t)
			}
		}
	}
}

// matters returns when a thread stands for a real run.
func (u *unroller) matters(t *thread) Word { return u.And(t.guard.all, u.Valid, u.Not(u.Fault)) }

// goesOn reports whether a thread must go round a loop once more.
func (u *unroller) goesOn(loop *instr, t *thread, round int) bool {
	live, last := u.matters(t), round > u.Rounds
	asks := last || round == 2 || round%4 == 0 && round <= 64 || round%(1<<bits.Len(uint(round/8))) == 0 && round > 64
	if live == False || live != True && asks && u.Possible != nil && !u.Possible(live) {
		return false
	}
	if last {
		u.Unfinished, u.Endless = u.Or(u.Unfinished, live), loop.at
		u.Valid = u.And(u.Valid, u.Not(t.guard.all))
	}
	return !last
}

func (u *unroller) try(pc int32, t *thread) {
	in, fault := &u.code.instrs[pc], u.Fault
	u.Fault = False
	valid, outer := u.Valid, t.guard.all
	u.Valid = True
	possible := u.Possible
	if possible != nil {
		u.Possible = func(w Word) bool { return possible(u.And(w, outer, valid, u.Not(fault))) }
	}
	unfinished := u.Unfinished
	u.Unfinished = False
	end := u.run(pc+1, &thread{u.root, slices.Clone(t.memory), t.steps})
	for s := in.dst; s < in.dst+slot(in.n); s++ {
		if t.memory[s] = u.Constant(Undefined); end != nil {
			t.memory[s] = u.Cond(u.Fault, t.memory[s], end.memory[s])
		}
	}
	cut := u.And(u.Unfinished, outer)
	u.Unfinished, u.Valid = u.Or(unfinished, u.And(cut, valid, u.Not(fault))), u.And(valid, u.Not(cut))
	u.Fault, u.Possible = fault, possible
}

func (u *unroller) fault(t *thread, bad Word) {
	if bad != False {
		u.Fault = u.Or(u.Fault, u.And(bad, t.guard.all, u.Valid))
	}
}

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
			memory[in.dst+slot(i)], bad = u.Store(in.typ, w)
			u.fault(t, bad)
		}
		return
	case opLoad:
		memory[in.dst], bad = u.Index(cells(in.a), memory[in.b])
	case opPut:
		index, value := memory[in.b], memory[in.a]
		for i := max(u.Gates[index].Lo, 0); i <= min(u.Gates[index].Hi, int64(in.n-1)); i++ {
			memory[in.dst+slot(i)] = u.Cond(u.Equal(index, u.Constant(i)), value, memory[in.dst+slot(i)])
		}
		bad = u.Not(u.Within(index, 0, int64(in.n-1)))
	case opEqual:
		memory[in.dst] = u.EqualLists(cells(in.a), cells(in.b))
	case opAssert:
		bad = u.Not(memory[in.a])
	case opDefined:
		bad = u.Equal(memory[in.a], u.Constant(Undefined))
	case opChoose:
		u.choose(in.input, t)
	case opAccept:
		if u.open.Holds = memory[in.a]; u.open.Holds != True {
			u.Wheres, u.Valid = append(u.Wheres, u.open), u.And(u.Valid, u.Or(u.Not(t.guard.all), u.open.Holds))
		}
	case opHole, opPick:
		v := Visit{Hole: in.hole, Reached: u.And(t.guard.all, u.Valid)}
		for _, arg := range in.args {
			v.Situation = append(v.Situation, memory[arg.slot])
		}
		v.Value, bad = u.Hole(in.hole, v.Situation)
		memory[in.dst], u.Visits = v.Value, append(u.Visits, v)
	case opStep:
		u.events = append(u.events, event{t.guard.all, t.steps, u.label(t, in.args)})
		t.steps = u.compute(frontend.OpAdd, t.steps, True)
	}
	u.fault(t, bad)
}

func (u *unroller) choose(input *Input, t *thread) {
	r := reading{input: input, reached: t.guard.all}
	u.open = Where{Reached: u.matters(t)}
	for i, cell := range input.cells {
		w := u.Constant(cell.pick(u.Plan.Script.value(input, u.reads[input], i)))
		if lent := u.Like.read(input, u.reads[input]); lent != nil {
			w = lent[i]
		} else if u.Plan.Script == nil && cell.used && cell.lo < cell.hi {
			w = u.Input(cell.lo, cell.hi)
			u.Inputs, u.open.Inputs = append(u.Inputs, w), append(u.open.Inputs, w)
		}
		t.memory[cell.slot], r.values = w, append(r.values, w)
	}
	u.reads[input]++
	u.Unrolled.reads = append(u.Unrolled.reads, r)
}

// read returns the values of one of the reads of an input, or nil.
func (u *Unrolled) read(input *Input, number int) []Word {
	if u == nil {
		return nil
	}
	for _, r := range u.reads {
		if r.input == input {
			if number--; number < 0 {
				return r.values
			}
		}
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
			copy(label[term.Column:], u.evaluate(&term.fragment, &thread{t.guard, memory, False}))
		}
	}
	return label
}

// evaluate runs a fragment, in which nothing but a try can fault or loop.
func (u *unroller) evaluate(f *fragment, t *thread) []Word {
	if end := u.run(f.start, t); end != nil {
		t = end
	}
	return t.memory[f.result : f.result+slot(f.n)]
}
