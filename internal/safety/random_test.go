package safety

import (
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/lower"
	"darn/repair"
)

var seeds = flag.Uint64("seeds", 400, "how many random models each test tries")

// The outcomes of a check.
const (
	held     = "holds"
	violated = "violated"
	failed   = "fails"
	noStart  = "has no start"
	noRun    = "has no endless run"
	unknown  = "unknown"
)

func meter(t testing.TB) *lower.Meter {
	return &lower.Meter{Context: t.Context(), MaxStates: 1 << 20, MaxMemory: 1 << 30}
}

// respell lets tests write formulas with the operators of models.
var respell = strings.NewReplacer(" = ", " == ", " & ", " && ", " | ", " || ", " xor ", " != ", " mod ", " % ")

func parse(t testing.TB, formula string, texts ...string) Problem {
	t.Helper()
	var p Problem
	for i, text := range texts {
		if first := slices.Index(texts, text); first < i {
			p.Models = append(p.Models, p.Models[first])
			continue
		}
		model, err := frontend.ParseModel(frontend.NewSource("m.smv", text))
		if err != nil {
			t.Fatalf("%v\n%s", err, text)
		}
		p.Models = append(p.Models, model)
	}
	var err error
	if p.Spec, _, err = frontend.ParseFormula(frontend.NewSource("f.hq", respell.Replace(formula)), p.Models); err != nil {
		t.Fatalf("%v\n%s", err, formula)
	}
	return p
}

func outcome(isViolated bool, err error) string {
	var failure *frontend.Error
	switch {
	case errors.As(err, &failure) && strings.Contains(failure.Message, "no state meets"):
		return noStart
	case failure != nil && strings.Contains(failure.Message, "every run"):
		return noRun
	case failure != nil:
		return failed
	case err != nil:
		return unknown + ": " + err.Error()
	case isViolated:
		return violated
	}
	return held
}

// listed returns the outcome of the explicit engine.
func listed(t *testing.T, formula string, texts ...string) string {
	t.Helper()
	return outcome(listing(meter(t), parse(t, formula, texts...)))
}

func listing(m *lower.Meter, p Problem) (isViolated bool, err error) {
	err = m.Do(func() {
		models, formulas := lower.Models(m, p.Models, []*frontend.Spec{p.Spec}, nil)
		var structures []*lower.Structure
		for _, k := range models {
			structures = append(structures, &k.Structure)
		}
		isViolated = repair.Check(m, structures, formulas...) != nil
	})
	return isViolated, err
}

// teams are sets of engines that must each decide everything small. In the whole race the quickest would hide the others.
var teams = map[string][]engine{"all": allEngines, "IC3": {ic3}, "diagrams": {declared}, "diagrams as read": {read}}

func solved(t *testing.T, p Problem, engines []engine) (runs []Run, result string) {
	m := meter(t)
	err := m.Do(func() { runs, _ = p.decide(&race{meter: m, limit: 100 * Brief.limit(), engines: engines}) })
	return runs, outcome(runs != nil, err)
}

// readingAll returns a condition that is true, and keeps all variables in the cone.
func readingAll(names []string) string {
	var parts []string
	for _, name := range names {
		parts = append(parts, fmt.Sprintf("%s[A] = %s[A]", name, name))
	}
	return "(" + strings.Join(parts, " & ") + ")"
}

// script returns a model with one run, which is the given one, and a condition that a trace has followed it so far.
func script(model *frontend.Model, run Run, trace string) (text, follows string) {
	n, again := len(run.States), run.Loop
	if again < 0 {
		again = n // at which it is over
	}
	text = fmt.Sprintf("MODULE main CONSTANTS red, green, blue, off; VAR at : 0..%d;\n", n)
	text += fmt.Sprintf("ASSIGN init(at) := 0; next(at) := at < %d ? at + 1 : %d;\n", n-1, again)
	var same []string
	for i, v := range model.Vars {
		text += "DEFINE " + v.Name + " := case"
		for step, state := range run.States {
			text += fmt.Sprintf(" at = %d : %s;", step, model.Show(v.Type, state[i]))
		}
		text += fmt.Sprintf(" TRUE : %s; esac;\n", model.Show(v.Type, run.States[0][i]))
		same = append(same, fmt.Sprintf("%s[%s] = %s[S%s]", v.Name, trace, v.Name, trace))
	}
	return text, fmt.Sprintf("(G (at[S%s] = %d | (%s)))", trace, n, strings.Join(same, " & "))
}

// A trial is a random model with a spec.
type trial struct {
	Problem
	text, body string
	traces     []string
	fair       string // a formula that says that all traces are
	readsAll   bool
}

func quantified(traces []string) string { return "forall " + strings.Join(traces, ". forall ") + ". " }

func newTrial(t *testing.T, seed uint64) trial {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), risky: seed%4 == 0}
	tr := trial{traces: []string{"A", "B"}[:1+seed%3/2], fair: "TRUE", readsAll: seed%8 != 0 && g.risky}
	var names, conditions []string
	tr.text, names = g.model()
	if seed%4 == 1 {
		conditions = []string{g.boolean(0), g.boolean(0), g.boolean(0)}
	}
	if tr.body = g.body(tr.traces, names); tr.readsAll {
		tr.body = readingAll(names) + " & (" + tr.body + ")"
	}
	tr.Problem = parse(t, quantified(tr.traces)+tr.body, tr.text)
	if conditions != nil {
		tr.addFairness(t, conditions, g.chance(2))
	}
	return tr
}

func (tr *trial) addFairness(t *testing.T, conditions []string, withCompassion bool) {
	model := tr.Models[0]
	var parsed []*frontend.Expr
	for _, text := range conditions {
		e, err := model.ParseCondition(frontend.NewSource("fairness", text))
		if err != nil {
			t.Fatal(err)
		}
		parsed = append(parsed, e)
	}
	model.Justice = parsed[:1]
	if withCompassion {
		model.Compassion = [][2]*frontend.Expr{{parsed[1], parsed[2]}}
	}
	for _, trace := range tr.traces {
		often := func(i int) string { return fmt.Sprintf("(G F (%s)[%s])", conditions[i], trace) }
		if tr.fair += " & " + often(0); withCompassion {
			tr.fair += " & (" + often(1) + " -> " + often(2) + ")"
		}
	}
}

// isCounterexample asks the explicit engine whether fair traces follow the runs, and all that do violate the spec.
func (tr trial) isCounterexample(t *testing.T, runs []Run) bool {
	traces, texts, premise := slices.Clone(tr.traces), slices.Repeat([]string{tr.text}, len(runs)), tr.fair
	for i, run := range runs {
		text, follows := script(tr.Models[0], run, tr.traces[i])
		traces, texts, premise = append(traces, "S"+tr.traces[i]), append(texts, text), premise+" & "+follows
	}
	return listed(t, quantified(traces)+"!("+premise+")", texts...) == violated &&
		listed(t, quantified(traces)+"!("+premise+" & ("+tr.body+"))", texts...) == held
}

func requireVariety(t *testing.T, counts map[string]int, outcomes ...string) {
	t.Helper()
	t.Log(counts)
	for _, name := range outcomes {
		if counts[name] < int(*seeds/100) {
			t.Errorf("only %d trials came to %q", counts[name], name)
		}
	}
}

func TestRandomSpecsAgreeWithTheListing(t *testing.T) {
	counts := map[string]int{}
	for seed := range *seeds {
		tr := newTrial(t, seed)
		want := listed(t, quantified(tr.traces)+"("+tr.fair+") -> ("+tr.body+")", tr.text)
		counts[want]++
		allowed := []string{want}
		switch {
		case want == noRun:
			allowed = []string{held}
		case want == failed && tr.readsAll:
			allowed = []string{failed, noStart, violated}
		case want == failed:
			allowed = []string{failed, noStart, violated, held}
		}
		for team, engines := range teams {
			runs, got := solved(t, tr.Problem, engines)
			if !slices.Contains(allowed, got) || got == violated && want == violated && !tr.isCounterexample(t, runs) {
				t.Fatalf("seed %d, %s: %s, want %s\n%s%s\nif %s\n%v", seed, team, got, want, tr.text, tr.body, tr.fair, runs)
			}
			if team == "all" && got == violated && runs[0].Loop >= 0 {
				counts["lasso"]++
			}
		}
	}
	requireVariety(t, counts, held, violated, failed, "lasso")
}

// The listing drops dead ends, but not their failures. So a variable that fails where an invariant does is its oracle.
func TestRandomInvariantsAgreeWithTheListing(t *testing.T) {
	counts := map[string]int{}
	for seed := range *seeds {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 1))}
		text, _ := g.model()
		now, then := "("+g.boolean(1)+" | "+g.boolean(0)+")", g.boolean(0)
		formula, probe := fmt.Sprintf("forall A. G %s[A]", now), "probe := "+now
		if seed%2 == 0 {
			formula, probe = fmt.Sprintf("forall A. G (%s[A] | X (%s)[A])", now, then), fmt.Sprintf("next(probe) := (%s | next(%s))", now, then)
		}
		want := listed(t, "forall A. G probe[A] = 0", text+"VAR probe : 0..0; ASSIGN "+probe+" ? 0 : 1;")
		want = strings.NewReplacer(failed, violated, noRun, held).Replace(want)
		counts[want]++
		p := parse(t, formula, text)
		p.Invariant = true
		lengths := map[int]bool{}
		for team, engines := range teams {
			runs, got := solved(t, p, engines)
			if got != want {
				t.Fatalf("seed %d, %s: %s, want %s\n%s%s", seed, team, got, want, text, formula)
			} else if runs != nil {
				lengths[len(runs[0].States)] = true
			}
		}
		if len(lengths) > 1 {
			t.Fatalf("seed %d: the shortest counterexamples have the lengths %v\n%s%s", seed, lengths, text, formula)
		}
	}
	requireVariety(t, counts, held, violated)
}
