package certificate

import (
	"slices"

	"darn/frontend"
)

// Nothing here needs trust: the queries check the lists that it leaves in a lockstep.

// guessKept starts with the whole list at each cut, and drops what may change until nothing does.
func (s *lockstep) guessKept() {
	for _, cut := range s.cuts {
		if !s.impossible(s.overruns(cut)) {
			refuse("the sketch's loops cannot be unrolled, and the public list on line %d calls a function with a loop", s.spec.At.Line())
		}
		s.kept[cut] = s.spec.Given
	}
	for dropped := true; dropped; {
		dropped = false
		for _, cut := range s.cuts {
			mayChange := func(e *frontend.Expr) bool { return !s.impossible(s.changes(cut, e)) }
			left := slices.DeleteFunc(slices.Clone(s.kept[cut]), mayChange)
			dropped = dropped || len(left) < len(s.kept[cut])
			s.kept[cut] = left
		}
	}
}

// guessEqual does the same with the cells that matter, and refuses if those that are left are not enough.
func (s *lockstep) guessEqual() {
	s.findCellsThatMatter()
	for dropped := true; dropped; {
		dropped = false
		for _, cut := range s.cuts {
			second, given := s.pair(cut)
			for _, to := range s.nextCuts(cut) {
				end, had := s.leg(0, cut).ends[to], len(s.equal[to])
				mayDiffer := func(c cell) bool { return !s.impossible(s.and(given, s.spoils(end, c, second))) }
				s.equal[to] = slices.DeleteFunc(s.equal[to], mayDiffer)
				dropped = dropped || len(s.equal[to]) < had
			}
		}
	}
	const lacks = "where loops cannot be unrolled, constant_time is certified only for runs in lockstep, and darn cannot show"
	for _, cut := range s.cuts {
		second, given := s.pair(cut)
		for _, seen := range s.leg(0, cut).sightings {
			if !s.impossible(s.and(given, second.differs(seen.reached, seen.value))) {
				refuse("%s that they observe the same on line %d", lacks, seen.at.Line())
			}
		}
		if !s.impossible(s.and(given, s.parts(cut, second))) {
			refuse("%s that they go the same way from line %d", lacks, s.spanOf(cut).Line())
		}
	}
}

// findCellsThatMatter lists at each cut the cells on which a sighting or the way of a run may come to depend.
func (s *lockstep) findCellsThatMatter() {
	needed := map[int]map[*term]bool{}
	for _, cut := range s.cuts {
		l := s.leg(0, cut)
		needed[cut] = map[*term]bool{}
		for _, seen := range l.sightings {
			gather(seen.value, needed[cut])
		}
		for _, to := range s.nextCuts(cut) {
			gather(l.ends[to].live, needed[cut])
		}
	}
	for grew := true; grew; {
		grew = false
		for _, cut := range s.cuts {
			for _, to := range s.nextCuts(cut) {
				for _, c := range s.equal[to] {
					gather(s.numbered(s.leg(0, cut).ends[to].vars[c.slot][c.leaf]), needed[cut])
				}
			}
			had := len(s.equal[cut])
			s.equal[cut] = nil
			for _, c := range s.cellsAmong(needed[cut], 1) {
				s.equal[cut] = append(s.equal[cut], c.cell)
			}
			grew = grew || len(s.equal[cut]) > had
		}
	}
}
