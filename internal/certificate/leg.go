package certificate

import (
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

// A cutter cuts the runs of a program into legs. Here runs are counted from 0, as in a proof.
type cutter struct {
	*translator
	list      []proof.Cut
	routes    map[int]*route // by cut
	bounds    map[*frontend.Stmt]int
	specSlots []int
	snapshots map[int]*snapshot // by run
	legs      map[legStart]*leg
}

type legStart struct{ run, cut int }

// A journey is what a machine needs to execute a leg, and not a whole run.
type journey struct {
	seeking   *route // until the machine is at the cut from which the leg starts
	surveying bool   // it goes no further, and only finds the operands that wait there
	possible  *term  // these operands passed the checks that were made on them
	stops     []stop

	reads    map[read]*term // nil outside a leg
	counts   map[read]int   // by the first read of each single value of an input
	strategy map[read]*term // nil unless the run is that of an `exists`
}

// A stop stands for paths that have come to a cut.
type stop struct {
	cut int
	state
}

// A leg takes a run from any state at one cut to the next cut.
type leg struct {
	*machine
	before  []value
	ends    map[int]state // by cut
	hasStep *term
	atStep  []value // the variables that specs can read, if it has a step
	twice   *term   // it has more than one step, on admitted inputs
}

// newCutter reads only the program, the cuts and the rounds of p. The operands get a place in the state.
func newCutter(p *proof.Proof, operands []operand) *cutter {
	c := &cutter{
		list: p.Cuts, routes: map[int]*route{}, bounds: map[*frontend.Stmt]int{},
		snapshots: map[int]*snapshot{}, legs: map[legStart]*leg{},
	}
	// A bound is checked for one run and assumed for the others, so it must not change.
	c.translator = newTranslator(p.Program, func(loop *frontend.Stmt) int {
		if _, asked := c.bounds[loop]; !asked {
			c.bounds[loop] = p.Rounds(loop)
		}
		return c.bounds[loop]
	})
	c.at, c.specSlots = p.Program.Entry.At, c.slotsThatSpecsRead()
	c.otherStrings = makesOtherStrings(p.Program)
	types := holdable(p.Program)
	for _, o := range operands {
		of, exists := types[o]
		if !exists {
			malformed("a cell holds something that is no operand of the program")
		}
		if c.held[o] == nil {
			c.addHeld(o, of)
		}
	}
	for cut := proof.Halted + 1; cut < len(p.Cuts); cut++ {
		c.routes[cut] = c.addCut(cut, p.Cuts[cut])
		m := c.newMachine()
		m.seeking, m.surveying, m.watched = c.routes[cut], true, c.timed
		m.execProgram()
	}
	return c
}

// leg returns the leg of a run that reads whatever the environment picks.
func (c *cutter) leg(run, cut int) *leg {
	start := legStart{run, cut}
	if c.legs[start] == nil {
		c.legs[start] = c.legFrom(run, cut, c.stateAt(run, cut), nil)
	}
	return c.legs[start]
}

// legFrom returns the leg from some state. The run follows a strategy, unless that is nil.
func (c *cutter) legFrom(run, cut int, before []value, strategy map[read]*term) *leg {
	outer := c.at
	m := c.newMachine()
	l := &leg{machine: m, before: before, ends: map[int]state{}}
	m.trace, m.vars, m.seeking = run+1, slices.Clone(l.before), c.routes[cut]
	m.watched = c.timed
	m.reads, m.counts, m.strategy = map[read]*term{}, map[read]int{}, strategy
	if cut != proof.Halted {
		m.execProgram()
	}
	if m.seeking != nil {
		malformed("there is no way to cut %d", cut)
	}
	m.step(nil)
	m.stop(proof.Halted)
	l.joinStops()
	l.joinSteps(c.specSlots)
	c.at = outer
	return l
}

func (m *machine) stopIfCut(s *frontend.Stmt) {
	if cut, isCut := m.cuts[site{m.path, s}]; isCut {
		m.stop(cut)
	}
}

// stop ends the leg for the paths that are here.
func (m *machine) stop(cut int) {
	if m.live != m.no {
		m.stops = append(m.stops, stop{cut, m.fork(m.called)})
		m.live = m.no
	}
}

func (l *leg) joinStops() {
	for _, s := range l.stops {
		if s.live == l.no {
			continue
		}
		if earlier, exists := l.ends[s.cut]; exists {
			l.state = earlier
			l.merge(s.live, s.state)
			s.state = l.state
		}
		l.ends[s.cut] = s.state
	}
}

func (l *leg) joinSteps(slots []int) {
	l.hasStep, l.twice = l.no, l.no
	for _, event := range l.events {
		if event.live == l.no {
			continue
		}
		if l.atStep == nil {
			l.atStep = slices.Clone(event.vars)
		}
		for _, slot := range slots {
			l.atStep[slot] = l.choose(event.live, event.vars[slot], l.atStep[slot])
		}
		if event.most > 0 {
			l.twice = l.or(l.twice, l.and(l.hasStep, event.live))
		}
		l.hasStep = l.or(l.hasStep, event.live)
	}
	l.twice = l.and(l.admitted, l.twice)
	if !slices.ContainsFunc(l.stops, func(s stop) bool { return s.fewest == 0 }) {
		l.hasStep = l.yes // every path has one, which a solver would have to find out before it could use the spec
	}
}

// goesWrong says that the leg faults, overruns the bound of a loop, or has two steps. Only if it does not are its
// other terms exact.
func (l *leg) goesWrong() *term { return l.or(l.faults, l.or(l.overruns, l.twice)) }

// readStep returns a reading of the step that some legs take together.
func (c *cutter) readStep(legs []*leg) *reading {
	return c.newReading(func(trace, _ int) []value { return legs[trace-1].atStep })
}

func (c *cutter) allStep(legs []*leg) *term {
	all := c.yes
	for _, l := range legs {
		all = c.and(all, l.hasStep)
	}
	return all
}
