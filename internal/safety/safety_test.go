package safety

import (
	"context"
	"errors"
	"reflect"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/solver/aig"
	"darn/lower"
)

func check(t *testing.T, p Problem, effort Effort) (runs []Run, err error) {
	m := meter(t)
	err = m.Do(func() { runs, _ = p.Check(m, effort) })
	return runs, err
}

func TestTakes(t *testing.T) {
	for formula, want := range map[string]bool{
		"forall A. G p[A]":                           true,
		"forall A. p[A]":                             true,
		"forall A. !(F p[A])":                        true,
		"forall A. G (p[A] -> X (p[A] W q[A]))":      true,
		"forall A. !(p[A] U q[A])":                   true,
		"forall A. forall B. (G p[A]) -> (G q[B])":   true,
		"forall A. (F p[A]) -> (G q[A])":             true,
		"forall A. (G p[A]) <-> (G q[A])":            true,
		"forall A. F p[A]":                           false,
		"forall A. p[A] -> F q[A]":                   false,
		"forall A. p[A] U q[A]":                      false,
		"forall A. G (p[A] -> F q[A])":               false,
		"forall A. (G p[A]) & (F q[A])":              false,
		"forall A. (G F p[A]) -> (G q[A])":           false,
		"forall A. exists B. G (p[A] = q[B])":        false,
		"forall A. (X G p[A]) -> (G (q[A] | !p[A]))": false,
	} {
		if got := parse(t, formula, "MODULE main VAR p : boolean; q : boolean;").Takes(); got != want {
			t.Errorf("%s: %v, want %v", formula, got, want)
		}
	}
}

func TestFailuresAreErrorsAsInAListing(t *testing.T) {
	const counter = "MODULE main VAR n : 0..5; x : 0..9; a : array 0..2 of 0..0; ASSIGN init(n) := 0; next(n) := min(n + 1, 5); init(x) := 0;\n"
	for _, c := range []struct{ rest, formula string }{
		{"next(x) := x + 4;", ""},
		{"next(x) := 2 / (3 - n);", ""},
		{"next(x) := case n < 4 : 1; esac;", ""},
		{"next(x) := a[n];", ""},
		{"next(x) := (n * 1000000000) mod 2;", ""},
		{"next(x) := 0; TRANS 1 / (2 - n) >= 0", ""},
		{"next(x) := 0; INIT 1 / n = 0", ""},
		{"next(x) := 0; INIT n = 1", ""},
		{"next(x) := next(x);", ""},
		{"next(x) := x + 4;", "forall A. G n[A] + a[0][A] + a[1][A] + a[2][A] < 9"},
		{"next(x) := 0;", "forall A. G 1 / (2 - n[A]) < 2"},
		{"next(x) := 0;", "forall A. forall B. G n[A] * n[B] * 100000000 >= 0"},
	} {
		if c.formula == "" {
			c.formula = "forall A. G x[A] + a[0][A] + a[1][A] + a[2][A] + n[A] < 20"
		}
		p, m := parse(t, c.formula, counter+c.rest), meter(t)
		_, want := listing(m, p)
		_, got := check(t, p, Full)
		var failure *frontend.Error
		if want == nil || !errors.As(got, &failure) || got.Error() != want.Error() {
			t.Errorf("%s\n%v\nwant %v", c.rest, got, want)
		}
	}
}

func TestAFailureThatAConstraintRulesOutIsNone(t *testing.T) {
	p := parse(t, "forall A. G n[A] < 9", "MODULE main IVAR go : boolean; VAR n : 0..3; ASSIGN init(n) := 0; next(n) := n + toint(go); TRANS n = 3 -> !go")
	if runs, err := check(t, p, Full); runs != nil || err != nil {
		t.Errorf("%v, %v", runs, err)
	}
}

// The wide variable keeps a search of all lassos from ending.
const trap = `MODULE main IVAR slip : boolean; VAR fallen : 0..3; wide : 0..1000000;
	ASSIGN init(fallen) := 0; next(fallen) := fallen > 0 | slip ? min(fallen + 1, 3) : 0; next(wide) := (wide * 7 + 1) mod 1000001;`

func TestOnlyAnInvariantCountsRunsThatLeadNowhere(t *testing.T) {
	dying, unfair := parse(t, "forall A. G fallen[A] = 0", trap+"TRANS fallen < 3"), parse(t, "forall A. G fallen[A] = 0", trap)
	up, err := unfair.Models[0].ParseCondition(frontend.NewSource("fairness", "fallen < 3"))
	if err != nil {
		t.Fatal(err)
	}
	unfair.Models[0].Justice = []*frontend.Expr{up}
	for _, p := range []Problem{dying, unfair} {
		if runs, err := check(t, p, Full); runs != nil || err != nil {
			t.Errorf("as a formula: %v, %v", runs, err)
		}
		p.Invariant = true
		if runs, err := check(t, p, Full); len(runs) != 1 || len(runs[0].States) != 2 || runs[0].Loop != -1 {
			t.Errorf("as an invariant: %v, %v", runs, err)
		}
	}
}

func TestEachTraceHasItsOwnModel(t *testing.T) {
	const slow, fast = "MODULE main VAR n : 0..99; ASSIGN init(n) := 0; next(n) := n < 99 ? n + {0, 1} : 99;",
		"MODULE main VAR other : boolean; n : 0..99; ASSIGN init(n) := 0; next(n) := n < 98 ? n + {1, 2} : 99;"
	const formula = "forall A. forall B. G n[A] <= n[B]"
	if runs, err := check(t, parse(t, formula, slow, fast), Full); runs != nil || err != nil {
		t.Errorf("%v, %v", runs, err)
	}
	if runs, err := check(t, parse(t, formula, fast, slow), Full); len(runs) != 2 || runs[0].States[1][1] <= runs[1].States[1][0] {
		t.Errorf("%v, %v", runs, err)
	}
}

func TestResultsRepeat(t *testing.T) {
	p := parse(t, "forall A. G !stuck[A]", philosophers(6))
	first, _ := check(t, p, Full)
	if second, _ := check(t, p, Full); first == nil || !reflect.DeepEqual(first, second) {
		t.Errorf("%v, and then %v", first, second)
	}
}

func TestLimitsEndAHopelessSearch(t *testing.T) {
	p := parse(t, "forall A. G n[A] != 900000", timer(999_999))
	var limit *lower.Limit
	if runs, err := check(t, p, Brief); !errors.As(err, &limit) {
		t.Errorf("briefly: %v, %v", runs, err)
	}
	m, polls := meter(t), 0
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	m.Context, m.Progress = ctx, func(string, int) {
		if polls++; polls == 100 {
			cancel()
		}
	}
	if err := m.Do(func() { p.Check(m, Full) }); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
}

// Of the four states of two latches, the run has only the first: each keeps its value, and the second also takes the first's.
func TestAFalseInvariantIsRefused(t *testing.T) {
	m := meter(t)
	s := &system{Graph: aig.New(m), starts: aig.One, known: aig.One, given: aig.One, goesOn: aig.One}
	a, b := s.addLatch(aig.Zero, false), s.addLatch(aig.Zero, false)
	s.setNext(a, a)
	s.setNext(b, s.Or(a, b))
	s.bad = b
	w := (&race{meter: m, limit: Full.limit()}).alone()
	for name, cubes := range map[string][]cube{"right": {{a}, {b}}, "left": {{b}}, "bad": {{a}}, "not first": {{a}, {b}, {a.Not()}}} {
		err := m.Do(func() { s.requireInvariant(w, outsideAll(cubes)) })
		if refused := err != nil && strings.Contains(err.Error(), "defect"); refused != (name != "right") {
			t.Errorf("%s: %v", name, err)
		}
	}
}
