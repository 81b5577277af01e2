package safety

import (
	"slices"
	"testing"
)

const (
	alwaysOK        = "forall A. G ok[A]"
	noninterference = "forall A. forall B. (G (public[A] = public[B] & op[A] = op[B])) -> (G out[A] = out[B])"
	untilInputsPart = "forall A. forall B. out[A] = out[B] W (public[A] != public[B] | op[A] != op[B])"
)

type largeCase struct {
	name, model, formula string
	states               int // of a shortest counterexample, or 0 if the spec holds
}

var quickCases = []largeCase{
	{"shifters 100", shifters(100), alwaysOK, 0},
	{"shifters 100 fill", shifters(100), "forall A. G !full[A]", 101},
	{"token ring 20", tokenRing(20, false), alwaysOK, 0},
	{"token ring 40 flawed", tokenRing(40, true), alwaysOK, 4},
	{"arbiter 20", arbiter(20), alwaysOK, 0},
	{"philosophers 10", philosophers(10), alwaysOK, 0},
	{"philosophers 10 stuck", philosophers(10), "forall A. G !stuck[A]", 21},
	{"diners 10", diners(10), alwaysOK, 0},
	{"caches 8 flawed", caches(8, true), "forall A. G exclusive[A]", 3},
	{"timer 1000", timer(50_000), "forall A. G n[A] != 1000", 1001},
	{"odometer 32", odometer(32), alwaysOK, 0},
	{"alu 16", alu(16, false), alwaysOK, 0},
	{"alu 32 flawed", alu(32, true), alwaysOK, 2},
	{"mixer", mixer(false), noninterference, 0},
	{"mixer until", mixer(false), untilInputsPart, 0},
	{"mixer flawed", mixer(true), untilInputsPart, 3},
}

var slowCases = []largeCase{
	{"shifters 500", shifters(500), alwaysOK, 0},
	{"token ring 40", tokenRing(40, false), alwaysOK, 0},
	{"arbiter 40", arbiter(40), alwaysOK, 0},
	{"philosophers 30", philosophers(30), alwaysOK, 0},
	{"caches 8", caches(8, false), alwaysOK, 0},
	{"queue 200", queue(200), alwaysOK, 0},
	{"timer 50000", timer(50_000), "forall A. G n[A] != 60000", 0},
	{"alu 32", alu(32, false), alwaysOK, 0},
	{"stride 32", stride(32), alwaysOK, 0},
	{"diners 20", diners(20), alwaysOK, 0},
	{"bakery 6", bakery(6), alwaysOK, 0},
}

func (c largeCase) check(t testing.TB, p Problem) (how string) {
	m, states := meter(t), 0
	err := m.Do(func() {
		var runs []Run
		if runs, how = p.Check(m, Full); runs != nil {
			states = len(runs[0].States)
		}
	})
	if err != nil || states != c.states {
		t.Fatalf("a counterexample of %d states, want %d; error: %v", states, c.states, err)
	}
	return how
}

func TestLargeModels(t *testing.T) {
	for _, c := range quickCases {
		t.Run(c.name, func(t *testing.T) { c.check(t, parse(t, c.formula, c.model)) })
	}
}

func TestAFairCounterexampleLetsEveryProcessRun(t *testing.T) {
	const n = 20
	p := parse(t, "forall A. G !(p0.eating[A] & p2.eating[A])", diners(n))
	runs, err := check(t, p, Full)
	if err != nil || len(runs) != 1 || runs[0].Loop < 0 {
		t.Fatalf("%v, %v", runs, err)
	}
	model, ran := p.Models[0], map[string]bool{}
	for _, state := range runs[0].States[runs[0].Loop:] {
		ran[model.Show(model.Scheduler.Type, state[slices.Index(model.Vars, model.Scheduler)])] = true
	}
	if delete(ran, "main"); len(ran) != n {
		t.Errorf("only these run in the loop: %v", ran)
	}
}

func BenchmarkLargeModels(b *testing.B) {
	for _, c := range append(quickCases, slowCases...) {
		b.Run(c.name, func(b *testing.B) {
			p, how := parse(b, c.formula, c.model), ""
			for b.Loop() {
				how = c.check(b, p)
			}
			b.Log(how)
		})
	}
}
