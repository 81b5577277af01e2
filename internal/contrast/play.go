package contrast

import (
	"slices"

	"darn/frontend"
	"darn/internal/reference"
)

// A side says which of its two fillings each hole takes.
type side int

const (
	before side = iota
	after
	sides // the number of those
)

// allBut is the side after, but for one hole.
func allBut(hole int) side { return sides + side(hole) }

func (s side) fills(hole int) bool { return s != before && s != allBut(hole) }

// The interpreter's work is counted in its own units, of some 50 ns.
const (
	runFuel     = 60_000 // after which one run is cut
	runOverhead = 60     // what it takes to start a run
)

func (t *twin) work() int { return t.interpreter.Work + runOverhead*t.runs }

// A script has the inputs of a run. Each source has its own list of reads, so that the two sides get the same inputs
// even if one of them skips a read.
type script struct {
	reads [][][]int64 // by source
	steps int         // after which the run is cut, if not 0
}

// sampleSteps is how far an endless sketch is followed.
const sampleSteps = 40

func (t *twin) newScript() *script {
	s := &script{reads: make([][][]int64, len(t.sources))}
	if t.Endless {
		s.steps = sampleSteps
	}
	return s
}

func (s *script) clone() *script {
	c := &script{reads: make([][][]int64, len(s.reads)), steps: s.steps}
	for source, reads := range s.reads {
		for _, values := range reads {
			c.reads[source] = append(c.reads[source], slices.Clone(values))
		}
	}
	return c
}

// A supply gives the values for a read that a script lacks, or nil.
type supply func(reference.Read) []int64

// A play is a run of the twin. Times count the steps that came before.
type play struct {
	*reference.Run
	reads      []read
	departures []departure // the first of each hole
}

type read struct {
	source, number, time int
	cells                []frontend.Type
}

type departure struct {
	hole, time    int
	visits        int // this one, and the later ones at which the hole departs
	before, after string
}

func (p *play) departure(hole int) *departure {
	for i := range p.departures {
		if p.departures[i].hole == hole {
			return &p.departures[i]
		}
	}
	return nil
}

// values are what the runs so far gave a hole.
type values struct {
	before, after variety
	// situations, if it is not nil, collects those of the side after, and whether the hole departs in each.
	situations map[string]bool
}

// A variety notes the first value that something had, and whether it has had another.
type variety struct {
	first  string
	varies bool
}

func (v *variety) note(value string) {
	if v.first == "" {
		v.first = value
	}
	v.varies = v.varies || value != v.first
}

// A player is the environment of one run.
type player struct {
	*twin
	play
	script *script
	side   side
	more   supply
	time   int
	next   []int // for each source, the number of its next read
}

// play runs one side on a script, to which it adds what more supplies. A value that breaks a where condition cuts the run.
func (t *twin) play(s *script, side side, more supply) *play {
	p := &player{twin: t, script: s, side: side, more: more, next: make([]int, len(t.sources))}
	t.runs++
	p.Run = t.interpreter.Run(reference.Environment{Input: p.input, Hole: p.probe, Steps: s.steps})
	return &p.play
}

func (p *player) input(r reference.Read) ([]int64, reference.Answer) {
	source := p.sourceOf[r.Where]
	number, reads := p.next[source], &p.script.reads[source]
	if number == len(*reads) {
		values := p.more(r)
		if values == nil {
			return nil, reference.GiveUp
		}
		*reads = append(*reads, values)
	}
	p.next[source]++
	p.reads = append(p.reads, read{source, number, p.time, r.Cells})
	return (*reads)[number], reference.Picked
}

func (p *player) probe(h *frontend.Hole, s reference.Situation) (reference.Value, bool) {
	p.probed++
	switch probe := p.probes[h.Index]; {
	case probe.place != nil:
		p.reach(probe.place)
	case probe.hole == noHole:
		p.time++
	default:
		p.visit(probe.hole, s.View)
		if p.side.fills(probe.hole) {
			return reference.Value{Number: 1}, true
		}
	}
	return reference.Value{}, true
}

func (p *player) reach(place *place) {
	if p.side >= sides || place.reached[p.side] {
		return
	}
	place.reached[p.side] = true
	if p.side == before {
		for _, d := range p.departures {
			place.departed = append(place.departed, d.hole)
		}
	}
}

func (p *player) visit(hole int, view []string) {
	was, is := view[beforeItem], view[afterItem]
	if first := p.departure(hole); was != is && first != nil {
		first.visits++
	} else if was != is {
		p.departures = append(p.departures, departure{hole: hole, time: p.time, visits: 1, before: was, after: is})
	}
	v := &p.values[hole]
	if p.side < sides {
		v.before.note(was)
	}
	if p.side == after {
		v.after.note(is)
		v.noteSituation(view)
	}
}
