package engine_test

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"darn"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/randsketch"
	"darn/internal/timing"
	"darn/lower"
)

// everyEngine ends with the one that darn chooses.
var everyEngine = []darn.Engine{darn.Explicit, darn.Symbolic, darn.Inductive, ""}

var siteKinds = map[timing.Kind]string{
	timing.If: "if", timing.Loop: "loop", timing.Switch: "switch",
	timing.Conditional: "conditional", timing.Index: "index", timing.Division: "division",
}

// oneIn runs a test on only one of every so many seeds, since each sketch goes to several engines.
func oneIn(seeds int, test func(trial)) func(trial) {
	return func(t trial) {
		if t.seed%seeds == 0 {
			test(t)
		}
	}
}

var particulars = regexp.MustCompile("[0-9]+|`[^`]*`")

// leftOpen counts an "unknown" by the start of its reason.
func (t trial) leftOpen(engine string, r *darn.Result) {
	t.count(fmt.Sprintf("left open by the %s engine: %.80s", engine, particulars.ReplaceAllString(r.Reason, "_")))
}

func (t trial) leakOracle(read func(*frontend.Source, ...*frontend.Source) (*frontend.Program, error)) *leakOracle {
	o := newLeakOracle(t.parse(read))
	o.narrowWords = !t.options.Wide
	return o
}

// checkLeaks puts the verdict of each engine to the oracle, or where that is unsure, to the other engines.
func (t trial) checkLeaks(asked []darn.Engine) {
	t.Helper()
	o := t.leakOracle(frontend.ParseIntended)
	verdict := o.decide()
	var want darn.Status
	if !verdict.unsure {
		want = map[bool]darn.Status{true: darn.Holds, false: darn.Violated}[verdict.holds()]
		t.count(fmt.Sprint(want, " for the oracle"))
	}
	for _, e := range asked {
		name := cmp.Or(string(e), "chosen")
		r, decided := t.call(darn.Check, darn.Options{Engine: e})
		if !decided {
			t.leftOpen(name, r)
			continue
		}
		t.count("decided by the " + name + " engine")
		want = cmp.Or(want, r.Status)
		switch {
		case r.Status != want:
			t.disagree(r, "the %s engine disagrees with the oracle or another engine; the oracle has %v", name, verdict)
		case verdict.unsure:
		case r.Fault != nil && !verdict.faulty:
			t.disagree(r, "the %s engine finds a fault, and the oracle has %v", name, verdict)
		case len(verdict.leaks) > 0:
			t.compareLeaks(e, r, verdict)
		}
	}
}

// compareLeaks checks that an engine names every site that leaks, and is sure of no other.
func (t trial) compareLeaks(e darn.Engine, r *darn.Result, verdict leakVerdict) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	defer time.AfterFunc(patience, cancel).Stop()
	d := engine.Driver{Meter: &lower.Meter{Context: ctx, MaxStates: 20_000, MaxUnroll: 32, MaxMemory: darn.DefaultMaxMemory}, Only: engine.Kind(e)}
	var failure *engine.Failure
	if d.Meter.Do(func() { failure = d.Check(t.parse(frontend.ParseIntended)).Failure }) != nil {
		return
	}
	want := verdict.leaks[failure.Spec]
	var named []string
	for _, leak := range failure.Leaks {
		s := site{siteKinds[leak.Kind], leak.At()}.String()
		if leak.Unsure {
			t.count("sites left open by the " + cmp.Or(string(e), "chosen") + " engine")
		}
		if !leak.Unsure || slices.Contains(want, s) {
			named = append(named, s)
		}
	}
	t.count("lists of leaks compared")
	// The instances of a function have sites of their own in the same text.
	slices.Sort(named)
	if named = slices.Compact(named); !slices.Equal(named, want) || want == nil {
		t.disagree(r, "the %s engine names %q, and the oracle %q", cmp.Or(string(e), "chosen"), named, want)
	}
}

func timedSketches(options randsketch.TimedOptions) func(seed int) (string, randsketch.Options) {
	return func(seed int) (string, randsketch.Options) {
		return randsketch.ConstantTime(uint64(seed), options), randsketch.Options{}
	}
}

func TestConstantTimeOnRandomSketches(t *testing.T) {
	counts := eachText(t, timedSketches(randsketch.TimedOptions{}), oneIn(2, func(t trial) { t.checkLeaks(everyEngine) }))
	atLeast(t, counts, 15, "holds for the oracle", "violated for the oracle", "lists of leaks compared")
	atLeast(t, counts, 45, "decided by the explicit engine", "decided by the symbolic engine", "decided by the chosen engine")
}

func TestConstantTimeOfServicesOnRandomSketches(t *testing.T) {
	counts := eachText(t, timedSketches(randsketch.TimedOptions{Endless: true}), oneIn(6, func(t trial) {
		t.checkLeaks([]darn.Engine{darn.Explicit, darn.Inductive, ""})
	}))
	atLeast(t, counts, 3, "holds for the oracle", "violated for the oracle", "lists of leaks compared")
	atLeast(t, counts, 10, "decided by the chosen engine")
}

// withPolicy gives a sketch of the general generator the policy, with some of the entry's parameters and perhaps what
// it shows as public.
func withPolicy(seed int) (string, randsketch.Options) {
	options := randsketch.Options{NoSpecs: true}
	text := randsketch.New(uint64(seed), options).Text
	p, err := frontend.Parse(frontend.NewSource("", text))
	if err != nil {
		return text, options
	}
	var listed []string
	for i, param := range p.Entry.Params {
		if seed>>i&1 == 1 {
			listed = append(listed, param.Name)
		}
	}
	if seed%5 == 0 && !strings.Contains(text, "printed") {
		listed = append(listed, "printed")
	}
	return text + "\nspec constant_time(public: " + strings.Join(listed, ", ") + ");\n", options
}

func TestConstantTimeOfEveryFormOnRandomSketches(t *testing.T) {
	counts := eachText(t, withPolicy, oneIn(3, func(t trial) { t.checkLeaks(everyEngine) }))
	atLeast(t, counts, 8, "holds for the oracle", "violated for the oracle", "lists of leaks compared")
}
