package testbed

import (
	"slices"
	"testing"

	"darn/frontend"
	"darn/internal/randsketch"
	"darn/internal/reference"
)

const (
	seeds = 400
	fuel  = 1 << 20
	steps = 48 // as in the reference interpreter's samples
)

func parse(t *testing.T, text string) *frontend.Program {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("case.sketch", text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return p
}

// follow runs the reads of a flat list, and returns the run with its script.
func follow(m *Machine, reads [][]int64, steps int) (*Run, *Script) {
	script, run := m.NewScript(steps, fuel), &Run{}
	m.Run(script, func(int, func([]int64) bool) (values []int64) {
		if len(reads) > 0 {
			values, reads = append([]int64{}, reads[0]...), reads[1:]
		}
		return values
	}, run)
	return run, script
}

func TestRunsAndSpecsAgreeWithTheReferenceInterpreter(t *testing.T) {
	compared, faulty, judged := 0, 0, map[Truth]int{}
	for seed := range uint64(seeds) {
		text := randsketch.New(seed, randsketch.Options{Wide: seed%2 == 0, Endless: seed%5 == 0}).Text
		p := parse(t, text)
		m, oracle := New(p), reference.New(p, fuel)
		var ours []*Run
		var theirs []*reference.Run
		for _, want := range oracle.Sample(fuel / 64).Runs {
			if want.Ending != reference.Halts && (want.Ending != reference.Faults || want.Fault.Message == "no value satisfies a `where`") {
				continue
			}
			got, _ := follow(m, want.Inputs, steps+1)
			isPrinted := func(step Step, other reference.Step) bool {
				return other.Halted || step.Shown == hash([]byte(other.Printed))
			}
			if (got.Ending == Faults) != want.Faulty() || !slices.EqualFunc(got.Steps, want.Steps, isPrinted) {
				t.Fatalf("seed %d, inputs %v: the run is %+v and not %+v\n%s", seed, want.Inputs, got, want, text)
			}
			compared++
			if want.Faulty() {
				faulty++
			} else {
				ours, theirs = append(ours, got), append(theirs, want)
			}
		}
		for k, spec := range p.Specs {
			for first := range ours {
				tuple, runs := Tuple{}, []*reference.Run{}
				for i := range spec.Prefix {
					at := (first + i*(first%3)) % len(ours)
					tuple.Runs, runs = append(tuple.Runs, ours[at]), append(runs, theirs[at])
				}
				got, want := m.Holds(k, tuple), oracle.Body(spec, runs)
				if want != reference.Unsure && int(got) != int(want) || (got == False) != (m.Blame(k, tuple) != nil) {
					t.Fatalf("seed %d, spec %d, inputs %v: the truth is %v and not %v\n%s", seed, k, runs[0].Inputs, got, want, text)
				}
				judged[got]++
			}
		}
	}
	if compared < seeds || faulty == 0 || judged[True] < seeds || judged[False] < seeds {
		t.Errorf("too little was compared: %d runs, %d of them faulty, and truths %v", compared, faulty, judged)
	}
}

func TestRecordingChangesNoRun(t *testing.T) {
	for seed := range uint64(seeds) {
		p := parse(t, randsketch.New(seed, randsketch.Options{Wide: true}).Text)
		m, x := New(p), NewExplainer(p)
		for _, sample := range reference.New(p, fuel).Sample(fuel / 256).Runs {
			want, script := follow(m, sample.Inputs, steps)
			var got Run
			x.m.tracer.begin()
			x.m.Run(script, nil, &got)
			if want.Ending != Rejected && (got.Ending != want.Ending || !slices.Equal(got.Steps, want.Steps) || !slices.Equal(got.terms, want.terms)) {
				t.Fatalf("seed %d, inputs %v: the run is %+v and not %+v", seed, sample.Inputs, got, want)
			}
		}
	}
}

func TestAFaultInAPrintInAnArgumentLeavesTheOtherArgumentsAlone(t *testing.T) {
	m := New(parse(t, `int say(int n) { Print("a", 1 / n); return n; } void f(int a[1], int b, int c[1]) {}
		void main(int n) { f({1}, say(n), {2}); }`))
	if run, _ := follow(m, [][]int64{{0}}, steps); run.Ending != Faults {
		t.Errorf("the run ends as %v", run.Ending)
	}
}

func TestASwapLastsUntilItIsUndone(t *testing.T) {
	p := parse(t, `int main(int x) { return x + 1; }`)
	m, sum := New(p), p.Entry.Body.Body[0].Value
	result := func() int64 {
		run, _ := follow(m, [][]int64{{5}}, steps)
		return run.Steps[0].Shown
	}
	undo := m.Swap(sum, &frontend.Expr{Op: frontend.OpMul, Type: sum.Type, Args: []*frontend.Expr{sum, sum.Args[0]}})
	if result() != Digest([]int64{30}) {
		t.Error("(x + 1) * x is not 30")
	}
	if undo(); result() != Digest([]int64{6}) {
		t.Error("x + 1 is not 6")
	}
}

func TestAPremiseThatHasHeldSoFarIsTakenToGoOn(t *testing.T) {
	p := parse(t, `void main(bool secret) { while (true) { bool tick = Tick(); Print(secret); } }
		spec noninterference(public: tick);
		spec forall A, B. F tick[A] -> G printed[A] == printed[B];`)
	m := New(p)
	a, _ := follow(m, [][]int64{{0}, {0}, {0}}, 2)
	b, _ := follow(m, [][]int64{{1}, {0}, {0}}, 2)
	if tuple := (Tuple{Runs: []*Run{a, b}}); m.Holds(0, tuple) != False || m.Holds(1, tuple) != Open {
		t.Errorf("the specs are %v and %v, and not false and open", m.Holds(0, tuple), m.Holds(1, tuple))
	}
}
