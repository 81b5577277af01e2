package darn_test

import (
	"context"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

func fill(t *testing.T, text string, options darn.Options) *darn.Result {
	t.Helper()
	r := darn.Fill(t.Context(), fixture.Sketch(text), options)
	if r.Status != darn.Filled {
		t.Fatal(r.Report(false))
	}
	return r
}

func fillings(r *darn.Result) (list []string) {
	for _, s := range r.Solutions {
		list = append(list, s.Holes[0].Filling)
	}
	return list
}

const twoGuards = `bool main(bool admin, bool owner, bool secret) { return ?[admin, owner, secret](secret); }
spec hidden: noninterference(public: admin, owner);
spec allowed: forall A. result[A] -> admin[A] || owner[A];
spec works: forall A. admin[A] && owner[A] -> result[A];`

func TestTopGivesAllSolutionsOnceAndProvesThat(t *testing.T) {
	r := fill(t, twoGuards, darn.Options{Top: 9})
	got := fillings(r)
	slices.Sort(got)
	if want := []string{"admin", "admin && owner", "admin || owner", "owner"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	for _, s := range r.Solutions { // also of those that were found with a narrower view
		if h := s.Holes[0]; h.Changed != 4 || h.Situations != 8 || h.Sampled || h.Example == nil {
			t.Errorf("got %+v", h)
		}
	}
	if !strings.Contains(r.Report(false), "there is no other solution") {
		t.Error(r.Report(false))
	}
}

func TestTopPrefersAnIdeaToAVariant(t *testing.T) {
	const text = `int<0..7> main(int<0..7> x, int<0..7> safe) { int<0..7> y = ?(x); assert(y <= 5 || y == safe); return y; }`
	for _, engine := range []darn.Engine{darn.Explicit, darn.Symbolic} {
		r := fill(t, text, darn.Options{Top: 3, Engine: engine})
		withoutSafe := func(filling string) bool { return strings.Contains(filling, "x") && !strings.Contains(filling, "safe") }
		if got := fillings(r); len(got) != 3 || !slices.ContainsFunc(got, withoutSafe) {
			t.Errorf("%s: got %q", engine, got)
		}
	}
}

func TestTopOffersOtherChoices(t *testing.T) {
	r := fill(t, `int main(int x) { int y = ?{x, x & 3, x & 4, 0, x & 1}; assert(y >= 0 && y < 4); return y; }`, darn.Options{Top: 3})
	if got := fillings(r); len(got) != 3 || got[0] != "x & 3" || !slices.Contains(got, "0") || !slices.Contains(got, "x & 1") {
		t.Errorf("got %q", got)
	}
}

func TestTopWithoutHoles(t *testing.T) {
	r := fill(t, "int main(int x) { return x; }", darn.Options{Top: 2})
	if report := r.Report(false); len(r.Solutions) != 1 || !strings.Contains(report, "there is no other solution") {
		t.Error(report)
	}
}

// TestNothingAfterTheSecondCheckLosesTheAnswer stops a job at each of its reports of progress in turn.
func TestNothingAfterTheSecondCheckLosesTheAnswer(t *testing.T) {
	commands := map[string]func(context.Context, darn.File, darn.Options) *darn.Result{
		"fill": darn.Fill, "explain": darn.Explain,
		"build": func(ctx context.Context, file darn.File, options darn.Options) *darn.Result {
			return darn.Build(ctx, file, darn.BuildOptions{Options: options, Language: "c"})
		},
	}
	for name, command := range commands {
		confirmed, solutions := 0, 0
		for last, stopped := 1, true; stopped; last += 1 + last/16 {
			ctx, cancel := context.WithCancel(t.Context())
			reports, checked := 0, false
			r := command(ctx, fixture.Sketch(twoGuards), darn.Options{Top: 3, Certificate: true, Progress: func(phase string, _ int) {
				reports++
				checked = checked || phase == "reporting"
				if reports == last {
					cancel()
				}
			}})
			stopped = ctx.Err() != nil
			cancel()
			if !checked {
				continue
			}
			if r.Status != darn.Filled || len(r.Solutions) < min(solutions, 2) || name == "build" && r.Output == "" {
				t.Fatalf("%s, stopped at report %d:\n%s", name, last, r.Report(false))
			}
			confirmed, solutions = confirmed+1, len(r.Solutions)
		}
		if confirmed < 2 || solutions != 3 {
			t.Errorf("%s: %d jobs got past the check, and the last has %d solutions", name, confirmed, solutions)
		}
	}
}
