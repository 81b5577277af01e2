package fix

import (
	"slices"

	"darn/internal/fix/testbed"
)

// visiblyDiffer reports whether an observer can tell two runs of one script apart.
func (t trial) visiblyDiffer(before, after *testbed.Run) bool {
	if before.Ending != after.Ending || len(before.Steps) != len(after.Steps) {
		return true
	}
	for i := range before.Steps {
		differs := func(term testbed.Term) bool { return !slices.Equal(before.Value(term, i), after.Value(term, i)) }
		if before.Steps[i].Shown != after.Steps[i].Shown || slices.ContainsFunc(t.d.observed, differs) {
			return true
		}
	}
	return false
}

// startsWith reports whether a run first shows all that another does.
func startsWith(r, start *testbed.Run) bool {
	alike := func(a, b testbed.Step) bool { return a.Shown == b.Shown }
	return len(r.Steps) >= len(start.Steps) && slices.EqualFunc(r.Steps[:len(start.Steps)], start.Steps, alike)
}

// pathDiffers reports whether a run executes other statements than it did. One that went wrong may do more now, and a round less.
func pathDiffers(before, after *testbed.Run, wasWrong bool) bool {
	if !wasWrong {
		return !slices.Equal(before.Visits, after.Visits)
	}
	doesAsMuch := func(was, now int32) bool { return now >= was-1 }
	return before.Ending == testbed.Faults && !slices.EqualFunc(before.Visits, after.Visits, doesAsMuch)
}

// A damage is what a user who reads the output finds changed in a run.
type damage struct {
	differs bool // in anything but silent steps
	// altered counts the values that the same statement now shows otherwise. lost and added count those of other statements.
	altered, lost, added int
	// idled counts the silent steps that are gone. To add some costs nothing, since that is how time is evened out.
	idled int
}

// showing appends the steps of a run that print or return something.
func showing(steps []int, r *testbed.Run) []int {
	for i, step := range r.Steps {
		if step.Shown != 0 {
			steps = append(steps, i)
		}
	}
	return steps
}

// damageOf compares two runs of one script, between the steps with which they start and end alike. Runs that go on are compared as
// far as both do.
func (s *scratch) damageOf(before, after *testbed.Run) (d damage) {
	s.was, s.now = showing(s.was[:0], before), showing(s.now[:0], after)
	was, now := s.was, s.now
	d.idled = max(len(before.Steps)-len(was)-len(after.Steps)+len(now), 0)
	if before.Ending == testbed.Continues && after.Ending == testbed.Continues && len(was) > 0 && len(now) > 0 {
		was, now = was[:min(len(was), len(now))], now[:min(len(was), len(now))]
	}
	alike := func(i, k int) bool { return before.Steps[was[i]].Shown == after.Steps[now[k]].Shown }
	for len(was) > 0 && len(now) > 0 && alike(0, 0) {
		was, now = was[1:], now[1:]
	}
	for before.Ending == testbed.Halts && len(was) > 0 && len(now) > 0 && alike(len(was)-1, len(now)-1) {
		was, now = was[:len(was)-1], now[:len(now)-1]
	}
	d.differs = before.Ending != after.Ending || len(was)+len(now) > 0
	for len(was) > 0 || len(now) > 0 {
		switch {
		case len(was) > 0 && len(now) > 0 && before.Steps[was[0]].Site == after.Steps[now[0]].Site:
			for k, item := range before.Items(was[0]) {
				if item != after.Items(now[0])[k] {
					d.altered++
				}
			}
			was, now = was[1:], now[1:]
		case len(was) >= len(now):
			d.lost, was = d.lost+len(before.Items(was[0])), was[1:]
		default:
			d.added, now = d.added+len(after.Items(now[0])), now[1:]
		}
	}
	return d
}
