package induct

import (
	"fmt"
	"slices"

	"darn/internal/proof"
	"darn/lower"
)

// Runs line up on their steps, but any order of their silent legs is as right as another. The order decides only
// whether simple facts relate the runs.

// A schedule says which of the runs with a silent leg take it.
type schedule uint8

const (
	// abreast keeps runs that are in the same place together, and lets those in different loops go round together.
	abreast schedule = iota
	// eager pairs every round with a round, so a run that leaves one loop goes on with the next at once.
	eager
	// inTurn lets only the runs move that are the least far through the code.
	inTurn
	// byCount is abreast, but of two runs in one loop, that with the lower counter first catches up.
	byCount
)

// A phase is what the schedule remembers. It also keeps apart states of which different facts are true.
type phase struct {
	idle uint64 // the runs that had to wait in the last move
	// waiting has those of them whose next leg has a step. They read anything, but only what leads to that.
	waiting uint64
	beat    int // within a ratio
}

// A ratio has the rounds that two runs take in the same time. The zero ratio is one to one.
type ratio [2]int

// A class is the nodes that share a ratio.
type class struct {
	cuts cuts
	mode string
}

func (n *node) class() class { return class{n.cuts, fmt.Sprint(n.mode)} }

// movers returns the runs that move, given the ends of the silent legs.
func (pr *product) movers(s *site, r ratio, ends []*lower.Arrival) (runs uint64, after phase) {
	silent := those(ends, func(int) bool { return true })
	if silent == 0 {
		return 0, phase{}
	}
	first := slices.IndexFunc(ends, func(end *lower.Arrival) bool { return end != nil })
	together := silent == those(ends, func(run int) bool { return s.cuts[run] == s.cuts[first] })
	onward := those(ends, func(run int) bool { return !ends[run].Round })
	switch {
	case pr.universal < pr.runs, s.cuts[first] == proof.Start:
		runs = silent
	case pr.schedule == inTurn, pr.schedule != eager && together:
		runs = hindmost(ends)
	case onward != 0:
		runs = onward
	default:
		runs = silent
	}
	everyRun, beat := uint64(1)<<pr.runs-1, s.phase.beat
	if r != (ratio{}) {
		// Once the faster run has begun its rounds it finishes them, whatever the other would do next.
		due := those(ends, func(run int) bool { return beat < r[run] && ends[run].Round })
		if due == everyRun || beat > 0 && due != 0 {
			return due, phase{beat: (beat + 1) % max(r[0], r[1])}
		}
	}
	return runs, phase{idle: everyRun &^ runs, waiting: (1<<pr.universal - 1) &^ silent}
}

// A turn lets some runs move if a condition holds.
type turn struct {
	when lower.Word
	runs uint64
	phase
}

// turns says who moves, given the ends of the silent legs. In each state the condition of just one turn holds.
func (pr *product) turns(s *site, r ratio, ends []*lower.Arrival) []turn {
	const first, second, both = 1, 2, 3
	runs, after := pr.movers(s, r, ends)
	if runs == 0 {
		return nil
	}
	cut := s.cuts[0]
	sameLoop := pr.schedule == byCount && runs == both && s.cuts[1] == cut && ends[0].Cut == cut && ends[1].Cut == cut
	if !sameLoop {
		return []turn{{lower.True, runs, after}}
	}
	cell, stride := pr.counter(cut)
	if cell < 0 {
		return []turn{{lower.True, runs, after}}
	}
	a, b := s.legs[0].From[cell], s.legs[1].From[cell]
	if stride < 0 {
		a, b = b, a
	}
	return []turn{{pr.less(a, b), first, phase{idle: second}}, {pr.less(b, a), second, phase{idle: first}}, {pr.Equal(a, b), both, phase{beat: 1}}}
}

// those returns the runs with a silent leg that pass a test.
func those(ends []*lower.Arrival, passes func(run int) bool) (runs uint64) {
	for run, end := range ends {
		if end != nil && passes(run) {
			runs |= 1 << run
		}
	}
	return runs
}

func hindmost(ends []*lower.Arrival) uint64 {
	return those(ends, func(run int) bool {
		return !slices.ContainsFunc(ends, func(other *lower.Arrival) bool { return other != nil && other.Position < ends[run].Position })
	})
}

// findRatios counts the rounds that two runs have left in sample states, and returns the ratios that are not one to one.
func (pr *product) findRatios() map[class]ratio {
	ratios := map[class]ratio{}
	for _, n := range pr.nodes {
		if n.phase != (phase{}) || n.hopeless() {
			continue
		}
		var counts [][2]int
		for _, state := range n.entries {
			a, aEnds := pr.roundsLeft(0, n.cuts[0], state[:len(n.legs[0].From)])
			b, bEnds := pr.roundsLeft(1, n.cuts[1], state[len(n.legs[0].From):])
			if aEnds && bEnds {
				counts = append(counts, [2]int{a, b})
			}
		}
		if r := fitRatio(counts); r[0] != r[1] {
			ratios[n.class()] = r
		}
	}
	return ratios
}

// roundsLeft counts how often a run comes straight back to its cut with no step, if it reads only zeros.
func (p *Prover) roundsLeft(run, cut int, state []int64) (rounds int, ends bool) {
	const most = 200
	leg := p.legsOf(run)[cut]
	p.adopt(nil, leg.Inputs)
	for ; rounds < most; rounds++ {
		end := p.takeLeg(leg, state)
		if end == nil || end.Cut != cut || p.isTrue(leg.Steps) {
			return rounds, true
		}
		state = p.get(end.State)
	}
	return rounds, false
}

// fitRatio returns the simplest ratio that pairs of counts keep to, but for rounds that are left over.
func fitRatio(counts [][2]int) ratio {
	const largest = 8
	var best ratio
	least := 0
	for sum := 2; sum <= 2*largest; sum++ {
		for a := max(1, sum-largest); a <= min(largest, sum-1); a++ {
			r, worst := ratio{a, sum - a}, 0
			for _, count := range counts {
				off := count[0]*r[1] - count[1]*r[0]
				worst = max(worst, off, -off)
			}
			// A ratio with larger numbers fits more by chance, so it must fit far better.
			if fits := worst <= 2*max(r[0], r[1]); fits && (best == ratio{} || 2*worst <= least && worst < least) {
				best, least = r, worst
			}
		}
	}
	return best
}
