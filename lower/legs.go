package lower

import (
	"maps"
	"slices"

	"darn/internal/proof"
)

// A Leg holds all ways from one cut to the next, as functions of the state and of what is read; see package proof.
type Leg struct {
	// Unrolled is the leg as a run with one label, which means something where Steps holds.
	*Unrolled
	Steps    Word
	Arrivals []Arrival
	Reads    []Reading

	// Cut is where it starts. From has an input for each of the Cells, the same in all legs of a run.
	Cut   proof.Cut
	Cells []Cell
	From  []Word
	// Still has the label that a step at the cut would have, if the variables that do not matter there were zero.
	Still *Unrolled
}

// An Arrival is one end of a leg. Where the leg is valid and has no fault, exactly one is reached.
type Arrival struct {
	Cut   int
	When  Word
	State []Word
	// Round says that a loop goes round. Position orders the ends of legs as the code does.
	Round    bool
	Position int
}

// A Reading is one read of an input in a leg.
type Reading struct {
	proof.Read
	Input   *Input
	Reached Word
	Values  []Word
}

// Loops within these bounds are unrolled inside a leg. One that indexes an array is worth more, since facts about its
// rounds would have to speak of each element.
const (
	legRounds         = 64
	legRoundsOnArrays = 256
	maxCuts           = 128
)

// Legs cuts code that has no holes, at steps and at the loops that constants do not bound. It returns a function that
// makes a run: the leg from each cut, over new inputs.
func (c *Circuit) Legs() func() []*Leg {
	var inside []int32 // the loops around these instructions are cut
	for pc := range c.code.instrs {
		if c.code.instrs[pc].code == opStep {
			inside = append(inside, int32(pc))
		}
	}
	for {
		cuts := c.code.cutsAround(c.meter, inside)
		if len(cuts) > maxCuts {
			c.meter.Stop("the sketch has more than %d steps and open-ended loops once its calls are inlined, which is the limit for induction", maxCuts)
		}
		_, overrun := c.code.NewCircuit(c.meter).legs(cuts)
		if overrun == nil {
			return func() []*Leg {
				run, _ := c.legs(cuts)
				return run
			}
		}
		inside = append(inside, overrun.target)
	}
}

// legs returns a run, or else the backward jump of a loop that must be cut too.
func (c *Circuit) legs(cuts []cut) (run []*Leg, overrun *instr) {
	words := map[proof.Cell]Word{}
	for i := range cuts {
		leg := &Leg{Cells: cuts[i].cells}
		for _, cell := range leg.Cells {
			if _, known := words[cell.Cell]; !known {
				words[cell.Cell] = c.Input(cell.Type.Lo, cell.Type.Hi)
			}
			leg.From = append(leg.From, words[cell.Cell])
		}
		if overrun = c.take(leg, cuts, i); overrun != nil {
			return nil, overrun
		}
		run = append(run, leg)
	}
	return run, nil
}

// take unrolls the leg from a cut.
func (c *Circuit) take(leg *Leg, cuts []cut, from int) (overrun *instr) {
	u := c.unroller(Plan{Rounds: legRoundsOnArrays})
	u.cuts, u.arrived = map[*point]int{}, map[int]*thread{}
	for i, at := range cuts {
		if at.point != nil {
			u.cuts[at.point] = i
		}
	}
	at, first := &cuts[from], u.start()
	if at.point != nil {
		leg.Cut = at.point.Cut
	}
	first.pc = at.pc
	for _, s := range slices.Sorted(maps.Keys(at.fixed)) {
		first.memory[s] = c.Constant(at.fixed[s])
	}
	for i, cell := range at.cells {
		first.memory[cell.slot] = leg.From[i]
	}
	leg.Still = &Unrolled{Labels: [][]Word{u.label(first, nil)}}
	if end := u.run(first); end != nil {
		u.events = append(u.events, event{reached: end.guard.all, label: u.label(end, nil)})
		u.arrived[proof.Halted] = end
	}
	if u.Unfinished != False && (u.overrun == nil || u.overrun.point == nil) {
		c.meter.Stop("the loop on line %d is open-ended and runs inside a spec or a `where`, which is out of reach of induction", u.Endless.Line())
	} else if u.Unfinished != False {
		return u.overrun
	}
	leg.Unrolled = u.Unrolled
	leg.mergeSteps(u)
	leg.listArrivals(u, cuts, at)
	leg.listReads()
	return nil
}

// roundsOf returns how often a loop may go round in one go.
func (u *unroller) roundsOf(jump int32) int {
	indexes := func(in instr) bool { return len(in.path) > 0 }
	loop := &u.code.instrs[jump]
	if canBeCut := u.cuts != nil && loop.point != nil; canBeCut && !slices.ContainsFunc(u.code.instrs[loop.target:jump], indexes) {
		return legRounds
	}
	return u.Rounds
}

func (leg *Leg) mergeSteps(u *unroller) {
	for _, e := range u.events {
		leg.Steps = u.Or(leg.Steps, e.reached)
		if leg.Labels == nil {
			leg.Labels = [][]Word{e.label}
			continue
		}
		for column, w := range e.label {
			leg.Labels[0][column] = u.Cond(e.reached, w, leg.Labels[0][column])
		}
	}
	// The sum of the events' conditions is seldom seen to be true, where their threads have met again.
	always := true
	for cut, t := range u.arrived {
		always = always && (cut == proof.Halted || t.steps == True)
	}
	if always {
		leg.Steps = True
	}
}

func (leg *Leg) listArrivals(u *unroller, cuts []cut, from *cut) {
	for i, to := range cuts {
		t := u.arrived[i]
		if t == nil || t.guard.all == False {
			continue
		}
		a := Arrival{Cut: i, When: t.guard.all, Position: int(to.pc)}
		if to.loops && to.pc <= from.pc && from.end <= to.end {
			a.Round, a.Position = true, int(to.end)
		}
		for _, cell := range to.cells {
			a.State = append(a.State, t.memory[cell.slot])
		}
		leg.Arrivals = append(leg.Arrivals, a)
	}
}

func (leg *Leg) listReads() {
	count := map[*Input]int{}
	for _, r := range leg.reads {
		read := proof.Read{Calls: r.input.calls, Input: r.input.expr, Count: count[r.input]}
		leg.Reads = append(leg.Reads, Reading{Read: read, Input: r.input, Reached: r.reached, Values: r.values})
		count[r.input]++
	}
}

// AccountOfLegs is Listed.Account for the legs of a run.
func (c *Circuit) AccountOfLegs(run []*Leg) func(inputs [][]int64, steps int) Account {
	cones, values := make([][]Word, len(run)), make([]int64, len(c.Gates))
	for i, leg := range run {
		cones[i] = c.Cone(leg.roots()...)
	}
	return func(inputs [][]int64, steps int) (a Account) {
		at, assignment := proof.Start, Assignment{}
		for {
			leg := run[at]
			c.Evaluate(cones[at], assignment, values)
			for _, r := range leg.reads {
				switch {
				case values[r.reached] == 0:
					continue
				case len(inputs) == 0:
					return a
				case !c.assign(assignment, r, inputs[0]):
					return Account{Missing: true}
				}
				inputs = inputs[1:]
				c.Evaluate(cones[at], assignment, values)
			}
			next := slices.IndexFunc(leg.Arrivals, func(to Arrival) bool { return values[to.When] == 1 })
			if values[leg.Valid] == 0 || values[leg.Fault] == 1 || next < 0 {
				return Account{Missing: true}
			}
			if values[leg.Steps] == 1 {
				a.Steps = append(a.Steps, c.code.showLabel(c.labelValues(leg.Labels[0], values)))
			}
			at = leg.Arrivals[next].Cut
			if a.Ends = at == proof.Halted; a.Ends || len(a.Steps) >= steps && len(inputs) == 0 {
				return a
			}
			for i, w := range leg.Arrivals[next].State {
				assignment[run[at].From[i]] = values[w]
			}
		}
	}
}

func (leg *Leg) roots() []Word {
	roots := append(slices.Concat(leg.Labels...), leg.Valid, leg.Fault, leg.Steps)
	for _, r := range leg.reads {
		roots = append(roots, r.reached)
	}
	for _, a := range leg.Arrivals {
		roots = append(append(roots, a.When), a.State...)
	}
	return roots
}
