package premise

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix/depend/randedit"
	"darn/internal/limit"
	"darn/internal/randsketch"
	"darn/internal/reference"
)

var (
	seeds     = flag.Int("seeds", 150, "how many random programs the oracle takes")
	firstSeed = flag.Int("first-seed", 0, "the seed of the first")
)

// Bounds on the work for one random patch. They do not read the clock, so the results repeat.
const (
	oracleTicks  = 300_000
	oracleStates = 20_000
	oracleRuns   = 40
)

func randomProgram(seed uint64) string {
	if seed%3 == 0 {
		return randsketch.Loops(seed)
	}
	return randsketch.New(seed, randsketch.Options{Endless: seed%3 == 1}).Text
}

// assuming returns a spec that assumes some of the variables of a program, since its own specs seldom assume much.
func assuming(p *frontend.Program, random *rand.Rand) []*frontend.Source {
	names := []string{"halted", "printed", "result"}
	note := func(s *frontend.Stmt) {
		if s.Kind == frontend.Declare {
			names = append(names, s.Var.Name)
		}
	}
	p.Entry.Body.Walk(note)
	for _, s := range p.Globals {
		note(s)
	}
	spec := frontend.NewSource("spec", fmt.Sprintf("noninterference(public: %s)", names[random.IntN(len(names))]))
	if _, err := frontend.Parse(p.Source, spec); err != nil {
		return nil
	}
	return []*frontend.Source{spec}
}

func hasNoFault(d engine.Driver, p *frontend.Program) (holds bool) {
	bare := *p
	bare.Specs = nil
	_ = d.Meter.Do(func() { limit.Ticks(d.Meter, oracleTicks, func() { holds = d.Check(&bare).Failure == nil }) })
	return holds
}

// values returns those of a term in a run, without repeats.
func values(p *randedit.Player, term *frontend.Expr, run *reference.Run) (list []string) {
	if awaitsEnd(p.Program, term) {
		list = []string{"false"}
	}
	for i := range run.Steps {
		text, _ := p.ShowOn(term, &run.Steps[i])
		list = append(list, text)
	}
	return slices.Compact(list)
}

// refute looks for random inputs on which a term goes through other values after a patch.
func refute(was, is *frontend.Program, random *rand.Rand) string {
	a, b := randedit.NewPlayer(was), randedit.NewPlayer(is)
	for range oracleRuns {
		inputs := randedit.Inputs{}
		runA, runB := a.Play(inputs, random, nil), b.Play(inputs, random, nil)
		for i, term := range Terms(was) {
			x, y := values(a, term, runA), values(b, Terms(is)[i], runB)
			common, endedA := min(len(x), len(y)), runA.Ending == reference.Halts
			lost := len(x) > common && runB.Ending == reference.Halts && (endedA || runA.Faulty())
			endless := endedA && runB.Ending == reference.Repeats && strings.Contains(term.String(), "halted") && readsEnd(was, term)
			if !slices.Equal(x[:common], y[:common]) || endedA && len(y) > common || lost || endless {
				return fmt.Sprintf("on %v, `%s` goes through %v and then through %v", inputs, term, x, y)
			}
		}
	}
	return ""
}

// byTwinAlone is Prove without the slices and the samples, which would hide most mistakes of a twin.
func byTwinAlone(d engine.Driver, p *frontend.Program, changes []Change, with plan) bool {
	c := newPatch(d, NewProver(p), changes).compare(Terms(p))
	return c.check(newTwin(c, with).program) == nil
}

func TestNoPatchThatRunsRefuteIsProved(t *testing.T) {
	const edits = 4
	count := map[string]int{}
	for n := range *seeds {
		seed := uint64(*firstSeed + n)
		random, text := rand.New(rand.NewPCG(seed, 1)), randomProgram(seed)
		d := newDriver(t)
		d.Meter.MaxStates = oracleStates
		d.Specs = assuming(parse(t, text), random)
		for range edits {
			// Every other time the edit is undone, since random programs seldom have faults and edits often make them.
			was := parse(t, text, d.Specs...)
			edit, ok := randedit.Pick(was, random, true)
			if !ok || len(Terms(was)) == 0 {
				break
			}
			is, err := frontend.Parse(frontend.NewSource("test", edit.Apply()), d.Specs...)
			if err != nil {
				continue
			}
			changes := []Change{{edit.Old.At, edit.Text}}
			if random.IntN(2) == 0 {
				was, is = is, was
				changes = []Change{{was.Source.Span(edit.Old.At.Start, edit.Old.At.Start+len(edit.Text)), edit.Old.At.Text()}}
			}
			if !hasNoFault(d, is) {
				continue
			}
			var breach *Breach
			twinHolds, with := false, plan{guarded: random.IntN(3) > 0, whole: random.IntN(2) == 0, inParts: random.IntN(2) == 0}
			stopped := d.Meter.Do(func() { limit.Ticks(d.Meter, oracleTicks, func() { breach = Prove(d, was, changes) }) })
			_ = d.Meter.Do(func() { limit.Ticks(d.Meter, oracleTicks, func() { twinHolds = byTwinAlone(d, was, changes, with) }) })
			proved, refuted := stopped == nil && breach == nil, refute(was, is, random)
			if breach != nil && twinHolds {
				refuted += "there is a breach of " + breach.Term.String()
			}
			switch {
			case (proved || twinHolds) && refuted != "":
				t.Fatalf("seed %d: `%s` at %s -> `%s` is proved (%v, by the twin %+v: %v), but %s in\n%s",
					seed, changes[0].At.Text(), changes[0].At, changes[0].Text, proved, with, twinHolds, refuted, was.Source.Text)
			case breach != nil:
				count["breach"]++
			case refuted != "":
				count["breach missed"]++
			case !proved:
				count["open"]++
				t.Logf("seed %d: `%s` at %s -> `%s`: %v", seed, changes[0].At.Text(), changes[0].At, changes[0].Text, stopped)
			case twinHolds:
				count["proved"]++
			default:
				count["proved, but not by the twin alone"]++
			}
		}
	}
	t.Log(count)
	const share = 10
	if count["open"]*share > count["proved"] || count["breach missed"]*share > count["breach"] {
		t.Errorf("too many patches are left undecided: %v", count)
	}
}
