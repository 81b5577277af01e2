package certificate_test

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/certificate"
	"darn/internal/engine"
	"darn/internal/randsketch"
	"darn/internal/reference"
	"darn/lower"
)

// timedSeeds is small, since each seed starts two solvers.
var timedSeeds = flag.Uint64("timed-seeds", 12, "how many random sketches each test of constant_time takes")

func parse(t *testing.T, sketch string) *frontend.Program {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", sketch))
	if err != nil {
		t.Fatalf("%v\n%s", err, sketch)
	}
	return p
}

// drive returns the certificate that some work of the engines' driver gives, or why there is none.
func drive(t *testing.T, work func(engine.Driver) string) (smt string, err error) {
	m := &lower.Meter{Context: t.Context(), MaxStates: 1 << 20, MaxUnroll: 1024, MaxMemory: 1 << 32}
	err = m.Do(func() { smt = work(engine.Driver{Meter: m}) })
	return smt, err
}

func certify(t *testing.T, p *frontend.Program) (string, error) {
	return drive(t, func(d engine.Driver) string { return d.Certificate(p) })
}

func mustCertify(t *testing.T, p *frontend.Program) string {
	t.Helper()
	smt, err := certify(t, p)
	if err != nil {
		t.Fatalf("%v\n%s", err, p.Source.Text)
	}
	return smt
}

func TestWhatConstantTimeObserves(t *testing.T) {
	const prelude = `const int T[4] = {3, 1, 0, 2}; int g; bool look(int i) { return T[i & 3] > 0; } bool note() { g++; return true; }
		void set(ref int x) { x = 1; } bool local() { int y; set(y); return y > 0; } bool onward(ref int x) { set(x); return true; }
		void main(uint8 p, uint8 s) { int x; `
	for body, holds := range map[string]bool{
		`if (p > 0) { x = s; }`:                true,
		`if (s == 77) {}`:                      false,
		`if (*) {}`:                            false,
		`for (int i = 0; i < (s & 1); i++) {}`: false,
		`switch (s & 1) { case 0, 1: break; case 2: break; }`:     true,
		`switch (s) { case 1: break; default: break; }`:           false,
		`x = T[(p ^ s ^ s) & 3];`:                                 true,
		`x = {1, 2}[s & 1];`:                                      false,
		`int a[2]; a[s & 1] = 0;`:                                 false,
		`x = s / 4 + s % (1 << 3);`:                               true,
		`x = s / -4;`:                                             false,
		`int four = 4; x = s / four;`:                             false,
		`x = s; x %= 3;`:                                          false,
		`x = p / (s | 1);`:                                        false,
		`x = s > 0 && p > 0 ? min(s, p) : abs(s);`:                true,
		`x = p > 255 ? T[s & 3] : 0;`:                             false,
		`x = p > 255 ? T[s] : 0;`:                                 true,
		`x = s < 4 ? T[p & 3] / (4 - (s & 7)) * 0 : 0;`:           false,
		`bool b = s > 0 && local();`:                              true,
		`bool b = s > 0 || note();`:                               false,
		`bool b = s > 0 && onward(x);`:                            false,
		`assert(look(s) || true);`:                                true,
		`assert(look(s) | note());`:                               false,
		`uint8 y = Y() where look(y);`:                            false,
		`uint8 y = Y() where y == p; if (y > 0) {} if (p > 3) {}`: true,
	} {
		t.Run(body, func(t *testing.T) {
			t.Parallel()
			expect(t, holds, mustCertify(t, parse(t, prelude+body+"} spec constant_time(public: p);")))
		})
	}
}

func TestThePublicListIsReadAtEveryStep(t *testing.T) {
	const slow = `bool odd(int n) { bool b; while (n > 0) { n--; b = !b; } return b; } `
	for sketch, holds := range map[string]bool{
		`bool main(uint8 s) { if (s > 9) { return true; } return false; } spec constant_time(public: result);`:   true,
		`void main(uint8 s) { int x = s; observe; x = 0; if (s > 9) {} } spec constant_time(public: x);`:         true,
		`void main(uint8 s) { int x = s; x = 0; observe; if (s > 9) {} } spec constant_time(public: x);`:         false,
		`void main(uint8 s) { Print("is", s > 9); if (s > 9) {} } spec constant_time(public: printed);`:          true,
		`void main(uint8 s) { Print("is", s > 9); if (s > 8) {} } spec constant_time(public: printed);`:          false,
		`void main(uint8 s, uint8 u) { if (s > 0) {} } spec constant_time(public: u / s);`:                       true,
		`void main(uint8 s, uint8 u) { if (s == 0 && u > 0) {} } spec constant_time(public: u / s);`:             false,
		`void main(uint8 s) { if (s > 9) {} } spec constant_time(public: s); spec constant_time();`:              false,
		slow + `void main(int<0..3> s) { if (s % 2 == 1) {} } spec constant_time(public: odd(s));`:               true,
		slow + `void main(int<0..3> s) {} spec constant_time(public: odd(s));`:                                   true,
		`void main(uint8 s) { Print(s); } spec constant_time(); spec noninterference();`:                         false,
		`int f(int i) { return i > 9 ? 8 / i : 0; } void main() { f(1); } spec constant_time(); spec f(0) == 0;`: true,
	} {
		t.Run(sketch, func(t *testing.T) {
			t.Parallel()
			expect(t, holds, mustCertify(t, parse(t, sketch)))
		})
	}
}

func TestTheMarkOfASelectionIsNotTrusted(t *testing.T) {
	marked := func(body string) (string, error) {
		p := parse(t, `int g; int next() { g++; return g; } int main(uint8 p, int a[4]) { `+body+` } spec constant_time(public: p);`)
		p.WalkExprs(func(e *frontend.Expr) { e.Eager = e.Op == frontend.OpCond })
		return certificate.Write(p, func(*frontend.Stmt) int { return 0 })
	}
	for body, holds := range map[string]bool{`return p < 4 ? a[p] : 0;`: false, `return p < 4 ? a[p & 3] : 0;`: true} {
		smt, err := marked(body)
		if err != nil {
			t.Fatal(err)
		}
		expect(t, holds, smt)
	}
	if _, err := marked(`return p < 4 ? next() : 0;`); err == nil || !strings.Contains(err.Error(), "marked as a selection") {
		t.Errorf("the error is %v", err)
	}
}

func TestNoFormulaStandsInForConstantTime(t *testing.T) {
	d := newDraft(t, `void main(bool s) { while (true) { if (s) {} observe; } } spec constant_time();`, "while")
	d.faults()
	d.argue(d.Faults.Nodes[cutA])
	_, byHorn := certificate.WriteHorn(&d.Proof)
	_, byInduction := certificate.WriteInduction(&d.Proof, nil)
	for _, err := range []error{byHorn, byInduction} {
		if err == nil || !strings.Contains(err.Error(), "constant_time") {
			t.Errorf("the error is %v", err)
		}
	}
}

// allRuns lists the runs of a random sketch. It returns nil if one has a fault.
func allRuns(t *testing.T, p *frontend.Program) (*reference.Interpreter, []*reference.Run) {
	const fuel, mostRuns = 1_000_000, 1 << 14
	in := reference.New(p, fuel)
	runs, listed := in.All(reference.Environment{}, mostRuns)
	if slices.ContainsFunc(runs, (*reference.Run).Faulty) {
		return in, nil
	} else if !listed {
		t.Skip("the runs cannot be listed")
	}
	return in, runs
}

func forTimedSeeds(t *testing.T, o randsketch.TimedOptions, test func(t *testing.T, seed uint64, sketch string)) {
	for seed := range *timedSeeds {
		t.Run("", func(t *testing.T) {
			t.Parallel()
			test(t, seed, randsketch.ConstantTime(seed, o))
		})
	}
}

func TestConstantTimeAgainstAllPairsOfRuns(t *testing.T) {
	forTimedSeeds(t, randsketch.TimedOptions{}, func(t *testing.T, _ uint64, sketch string) {
		p := parse(t, sketch)
		smt := mustCertify(t, p)
		in, runs := allRuns(t, p)
		fails := func(spec *frontend.Spec) bool { return in.Holds(spec, runs) != reference.True }
		expect(t, runs != nil && !slices.ContainsFunc(p.Specs, fails), smt)
	})
}
