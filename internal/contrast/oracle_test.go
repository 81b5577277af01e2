package contrast_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"darn"
	"darn/backend"
	"darn/frontend"
	"darn/internal/contrast"
	"darn/internal/engine"
	"darn/internal/fixture"
	"darn/internal/limit"
	"darn/internal/randsketch"
	"darn/internal/reference"
	"darn/internal/splice"
	"darn/lower"
)

// A filled is a random sketch with a solution, and the review of that.
type filled struct {
	*testing.T
	seed    int
	sketch  contrast.Sketch
	outcome *engine.Outcome
	review  engine.Review
	counts  map[string]int
}

// TestReviewsAgreeWithBruteForce puts what is said of random sketches to darn run, to lists of all their runs, and to
// the counts of the explicit engine.
func TestReviewsAgreeWithBruteForce(t *testing.T) {
	counts := map[string]int{}
	for seed := range *fixture.Seeds {
		options := randsketch.Options{Holes: 1 + seed%3, Endless: seed%4 == 3, NoSpecs: seed%2 == 0}
		p, err := parse(randsketch.New(uint64(seed), options).Text)
		if err != nil {
			t.Fatal(seed, err)
		}
		m := &lower.Meter{Context: t.Context(), MaxStates: 20_000, MaxUnroll: 32}
		d, f := engine.Driver{Meter: m, Only: engine.Explicit}, filled{T: t, seed: seed, counts: counts}
		const ticks = 300_000 // a harder sketch tests nothing more here
		err = m.Do(func() { limit.Ticks(m, ticks, func() { f.outcome = d.Fill(lower.Compile(m, p, lower.Least)) }) })
		if err != nil || f.outcome.Best == nil {
			continue
		}
		f.sketch = contrast.Sketch{Meter: m, Program: p, Endless: engine.Endless(p), Listed: true}
		f.review = d.Review(f.outcome)
		if f.review.Defect != "" {
			f.fail(f.review.Defect)
		}
		f.checkExamples()
		f.checkLosses()
		if err := m.Do(f.checkCounts); err != nil {
			f.fail(err.Error())
		}
	}
	t.Log(counts)
	for _, what := range []string{"examples", "replayed", "unreachable", "constant", "counted"} {
		if counts[what] == 0 {
			t.Errorf("nothing was tested of: %s", what)
		}
	}
}

func parse(text string) (*frontend.Program, error) {
	return frontend.Parse(frontend.NewSource("case.sketch", text))
}

func (f filled) fail(why string) {
	f.Helper()
	f.Errorf("seed %d: %s\n%s", f.seed, why, f.text(func(h *frontend.Hole, filling string) string { return h.At.Text() + "/* " + filling + " */" }))
}

func (f filled) text(with func(h *frontend.Hole, filling string) string) string {
	return splice.Replace(f.sketch.Program, func(h *frontend.Hole) string { return with(h, h.Spell(f.outcome.Best.Fillings[h.Index].Expr)) })
}

func asFilled(_ *frontend.Hole, filling string) string { return filling }

func asIntended(h *frontend.Hole, filling string) string {
	if h.Intended != nil {
		return h.At.Text()
	}
	return filling
}

// allRuns lists the runs of a program up to the first fault, and tells see the value of each hole. ok is false if they
// cannot all be listed.
func allRuns(p *frontend.Program, see func(value string)) (runs []*reference.Run, ok bool) {
	const fuel, most = 100_000, 5000
	runs, ok = reference.New(p, fuel).All(reference.Environment{Cycles: true, Hole: func(_ *frontend.Hole, s reference.Situation) (reference.Value, bool) {
		see(s.Intended)
		return s.IntendedValue, s.Intended != reference.Undefined
	}}, most)
	return runs, ok && runs[len(runs)-1].Ending != reference.Cut
}

func (f filled) checkExamples() {
	for i, e := range f.review.Examples {
		if departs := f.outcome.Best.Fillings[i].Changed > 0; departs != (e != nil) {
			f.fail("a hole has an example although it does not depart, or none although it does")
		} else if e != nil {
			f.counts["examples"]++
			f.replay(e)
		}
	}
}

// replay runs an example whose only inputs are parameters with a single value.
func (f filled) replay(e *contrast.Example) {
	p := f.outcome.Filled.Code.Program
	reads := false
	f.sketch.Program.WalkExprs(func(e *frontend.Expr) { reads = reads || e.Op == frontend.OpInput })
	if reads || f.sketch.Endless || e.Unseen {
		return
	}
	var args []string
	for _, v := range p.Entry.Params {
		if !v.Type.Scalar() {
			return
		}
		value := v.Type.Show(v.Type.Zero())
		if i := slices.IndexFunc(e.Inputs, func(in backend.Value) bool { return in.Name == v.Name }); i >= 0 {
			value = e.Inputs[i].Value
		}
		args = append(args, v.Name+"="+value)
	}
	f.counts["replayed"]++
	f.expect(f.text(asFilled), args, e.After)
	if !e.OthersFilled {
		f.expect(f.text(asIntended), args, e.Before)
	}
}

func (f filled) expect(text string, args []string, phrase string) {
	r := darn.Run(f.Context(), fixture.Sketch(text), darn.RunOptions{Arguments: args})
	verb, rest, _ := strings.Cut(phrase, " ")
	if quoted, err := strconv.QuotedPrefix(rest); err == nil {
		rest, _ = strconv.Unquote(quoted)
	} else if verb != "returns" || strings.Contains(rest, `"`) {
		rest = ""
	}
	if r.Status == darn.Error || verb == "faults" && r.Status != darn.Violated || !strings.Contains(r.Output, rest) {
		f.fail("with " + strings.Join(args, " ") + " it is said that it " + phrase + ", but:\n" + r.Output + r.Report(false))
	}
}

func (f filled) checkLosses() {
	for _, loss := range f.review.Losses {
		for _, at := range loss.Unreachable {
			f.checkUnreachable(at)
		}
		if loss.Constant != "" {
			f.checkConstant(loss)
		}
	}
}

func statements(p *frontend.Program) (list []*frontend.Stmt) {
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) { list = append(list, s) })
	}
	return list
}

// checkUnreachable puts assert(false) in the place of a statement of the filled sketch.
func (f filled) checkUnreachable(at frontend.Span) {
	p, err := parse(f.text(asFilled))
	if err != nil {
		f.Fatal(err)
	}
	own, list := statements(f.sketch.Program), statements(p)
	if len(own) != len(list) { // the filling has dropped an instance
		return
	}
	replaced := false
	for i, s := range own {
		if s.At == at {
			*list[i] = frontend.Stmt{Kind: frontend.Assert, At: list[i].At, Value: &frontend.Expr{Type: frontend.BoolType}}
			replaced = true
		}
	}
	runs, ok := allRuns(p, nil)
	if !replaced || slices.ContainsFunc(runs, (*reference.Run).Faulty) {
		f.fail("a run reaches " + at.Text())
	} else if ok {
		f.counts["unreachable"]++
	}
}

func (f filled) checkConstant(loss contrast.Loss) {
	p, err := parse(f.text(func(h *frontend.Hole, filling string) string {
		if h == loss.Hole {
			return "??(" + filling + ")"
		}
		return filling
	}))
	if err != nil {
		f.Fatal(err)
	}
	values := map[string]bool{}
	allRuns(p, func(value string) { values[value] = true })
	if len(values) > 1 {
		f.fail(loss.Hole.At.Text() + " is not constant")
	}
	f.counts["constant"]++
}

func (f filled) checkCounts() {
	best := f.outcome.Best
	if differ, _ := f.sketch.Differ(best, best); differ {
		f.fail("a solution differs from itself")
	}
	if f.outcome.Listed == nil {
		return
	}
	again := &backend.Solution{Fillings: slices.Clone(best.Fillings)}
	f.sketch.Count(again, len(f.outcome.Listed.Kinds))
	for i, h := range f.sketch.Program.Holes {
		if got, want := again.Fillings[i], best.Fillings[i]; h.Choices == nil && got != want {
			f.fail(h.At.Text() + " is counted as " + strconv.Itoa(got.Changed) + " of " + strconv.Itoa(got.Situations) +
				", and by the engine as " + strconv.Itoa(want.Changed) + " of " + strconv.Itoa(want.Situations))
		}
	}
	f.counts["counted"]++
}
