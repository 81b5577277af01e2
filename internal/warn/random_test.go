package warn

import (
	"flag"
	"iter"
	"testing"

	"darn/frontend"
	"darn/internal/randsketch"
	"darn/internal/reference"
)

var seeds = flag.Uint64("seeds", 300, "how many random sketches to try")

func randomSketches(t *testing.T) iter.Seq2[uint64, *frontend.Program] {
	t.Helper()
	return func(yield func(uint64, *frontend.Program) bool) {
		for seed := range *seeds {
			options := randsketch.Options{Holes: int(seed % 3), Wide: seed%2 == 0, Endless: seed%5 == 0}
			p, err := frontend.Parse(frontend.NewSource("random", randsketch.New(seed, options).Text))
			if err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			if !yield(seed, p) {
				return
			}
		}
	}
}

// The checker has evaluated each constant too, so it is a reference for the reader of definitions. The same
// sketches take every check through every form of the grammar.
func TestRandomSketches(t *testing.T) {
	compared := 0
	for seed, p := range randomSketches(t) {
		for _, w := range Sketch(p) {
			if w.At.Source != p.Source || w.At.Text() == "" {
				t.Errorf("seed %d: %q has no place in the text", seed, w.Message)
			}
		}
		f, definitions := newFlow(p), newDefinitionReader(p)
		for _, s := range p.Consts {
			value, known := f.constant(definitions.read(s))
			if !known || !s.Var.Type.Wraps {
				continue
			}
			compared++
			if got := convert(value, s.Var.Type); got != s.Value.Value {
				t.Errorf("seed %d: read `%s` as %d, want %d", seed, s.Value.At.Text(), got, s.Value.Value)
			}
		}
	}
	if compared == 0 {
		t.Error("no constant was compared")
	}
}

// The work of the reference interpreter on one sketch.
const sampleWork = 4000

func TestRangesHoldWhatRunsCompare(t *testing.T) {
	compared := 0
	for seed, p := range randomSketches(t) {
		if len(p.Holes) > 0 {
			continue // an intended value may leave its hole's range
		}
		in, c := reference.New(p, sampleWork), newComparer(newFlow(p))
		check := func(e *frontend.Expr, value int64) {
			compared++
			if values := c.term(e).values; !values.Has(value) {
				t.Fatalf("seed %d: `%s` is %d, outside %v", seed, e, value, values)
			}
		}
		for _, run := range in.Sample(sampleWork).Covering {
			in.Run(reference.Environment{Input: replay(run), Test: func(test reference.Test) {
				if comparesIntegers(test.Expr) {
					check(test.Expr.Args[0], test.Left)
					check(test.Expr.Args[1], test.Right)
				}
			}})
		}
	}
	if compared == 0 {
		t.Error("no value was compared")
	}
}

func replay(run *reference.Run) func(reference.Read) ([]int64, reference.Answer) {
	inputs := run.Inputs
	return func(reference.Read) (values []int64, answer reference.Answer) {
		if len(inputs) == 0 {
			return nil, reference.GiveUp
		}
		values, inputs = inputs[0], inputs[1:]
		return values, reference.Picked
	}
}

func TestNoRunChangesWhatHasSettled(t *testing.T) {
	compared := 0
	for seed, p := range randomSketches(t) {
		in, times := reference.New(p, sampleWork), newTimeline(newFlow(p))
		runs := in.Sample(sampleWork).Runs
		for _, place := range fixedPlacesInSpecs(times.flow) {
			settles := times.settles(place.Root(), times.pathOf(place))
			for _, run := range runs {
				for step := settles + 1; step < int64(len(run.Steps)); step++ {
					compared++
					before, _ := in.ShowOn(place, &run.Steps[step-1])
					if now, _ := in.ShowOn(place, &run.Steps[step]); now != before {
						t.Fatalf("seed %d: `%s` is said to settle at step %d, and changes at step %d", seed, place, settles, step)
					}
				}
			}
		}
	}
	if compared == 0 {
		t.Error("no step was compared")
	}
}

// fixedPlacesInSpecs lists the variables that the specs read, but for `printed`, and each of their single values.
func fixedPlacesInSpecs(f *flow) (places []*frontend.Expr) {
	seen := map[*frontend.Var]bool{f.program.Printed: true}
	for _, spec := range f.program.Specs {
		spec.Body.Walk(func(e *frontend.Expr) {
			if e.Op == frontend.OpVar && firstVisit(seen, e.Var) {
				places = append(append(places, e), e.Leaves()...)
			}
		})
	}
	return places
}
