package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix/premise"
	"darn/internal/fix/testbed"
	"darn/internal/limit"
)

// checkAllowance is a second or two. A draft that needs more gives others their turn first.
var checkAllowance = engine.Allowance{Ticks: 12_000_000, Conflicts: 30_000, States: 1_000_000}

// mostDoubted is the number of undecided drafts after which the plainest of them is insisted on.
const mostDoubted = 5

// prove puts a draft that passes the suite to the engines. If they refute it, the suite learns why and it returns nil.
func (s *search) prove(d *draft) *draft {
	if d.solution != nil {
		return d
	}
	if !s.Within(checkAllowance, func(engines engine.Driver) { s.check(engines, d) }) {
		s.refuse(d)
		s.strikes[d.patch.daring()] += strikesAllowed[guardedEdit] / 2
		s.doubted = append(s.doubted, d)
		if len(s.doubted) == mostDoubted {
			return s.insist()
		}
	}
	if d.solution == nil {
		return nil
	}
	return d
}

// insist gives the plainest draft that was left undecided half of the time that is left.
func (s *search) insist() *draft {
	const half = 2
	if len(s.doubted) == 0 || len(s.found) > 0 {
		return nil
	}
	d := slices.MinFunc(s.doubted, func(a, b *draft) int { return int(a.patch.daring()) - int(b.patch.daring()) })
	s.doubted = nil
	if err := limit.Share(s.Meter, half, func() { s.check(s.Driver, d) }); err != nil {
		s.Meter.Poll()
		s.undecided = &Undecided{Edits: s.editsOf(d), Reason: limit.Reason(err)}
	}
	if d.solution == nil {
		return nil
	}
	return d
}

func (s *search) check(engines engine.Driver, d *draft) {
	v := engines.Check(d.program)
	if v.Failure != nil {
		s.learn(d, v.Failure)
		s.refresh(d)
		if len(d.defects) == 0 { // the testbed does not see what the engines do
			s.refuse(d)
		}
		return
	}
	s.accept(engines, d, &Solution{Verdict: v})
}

// accept makes a draft that holds a solution, if it is proved to keep the premises.
func (s *search) accept(engines engine.Driver, d *draft, solution *Solution) {
	if !s.lax {
		before, changes := s.withoutEdits(d.patch)
		if breach := premise.Prove(engines, before, changes); breach != nil {
			s.learnBreach(breach.Inputs)
			s.refuse(d)
			return
		}
	}
	solution.Text, d.solution, d.refused = d.program.Source.Text, solution, false
}

// withoutEdits returns the program with only the holes of a patch filled, and the edits as changes to that.
func (s *search) withoutEdits(p patch) (*frontend.Program, []premise.Change) {
	before, err := s.parse(p.fillings().apply(s.source))
	limit.Must(s.Meter, err)
	var changes []premise.Change
	growth := 0
	for _, piece := range p {
		if piece.hole {
			growth += piece.growth()
		} else {
			changes = append(changes, premise.Change{At: before.Source.Span(piece.at.Start+growth, piece.at.End+growth), Text: piece.text})
		}
	}
	return before, changes
}

// learnBreach adds the run on which a patch changed a premise.
func (s *search) learnBreach(reads [][]int64) {
	m := s.base.machine
	script := m.NewScript(endingSteps, s.fuel)
	m.Run(script, func(source int, _ func([]int64) bool) []int64 {
		if len(reads) == 0 || len(reads[0]) != len(m.Sources[source].Cells) {
			return nil
		}
		values := slices.Clone(reads[0])
		reads = reads[1:]
		return values
	}, &testbed.Run{})
	s.addScript(script, pointed)
}
