package engine_test

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"darn"
	"darn/frontend"
	"darn/internal/certificate/solvers"
	"darn/internal/fixture"
	"darn/internal/randsketch"
	"darn/internal/reference"
)

var (
	firstSeed = flag.Int("first-seed", 0, "the first seed of the tests on random sketches")
	certified = flag.Int("certify-every", 6, "put one random sketch in this many to z3 and cvc5")
)

// Running out of these only leaves a sketch undecided. darn is stopped by a count of its reports of progress, which
// does not depend on the machine's speed; the clock is for solvers, which report nothing.
const (
	reports  = 400
	patience = 3 * time.Second
)

var engines = []darn.Engine{darn.Explicit, darn.Symbolic}

// A trial is one random sketch under test.
type trial struct {
	*testing.T
	seed    int
	options randsketch.Options
	file    darn.File
	// count notes an outcome, so that a test can tell that it was not idle.
	count func(outcome string)
}

// eachSketch runs a test on random sketches, of which some are wide and some endless, and returns its counts.
func eachSketch(t *testing.T, holes int, test func(trial)) map[string]int {
	return eachText(t, func(seed int) (string, randsketch.Options) {
		options := randsketch.Options{Holes: min(holes, 1+seed%3), Wide: seed%5 == 3, Endless: seed%5 == 4}
		return randsketch.New(uint64(seed), options).Text, options
	}, test)
}

// eachText runs a test on the sketch that a generator writes for each seed, and returns its counts.
func eachText(t *testing.T, generate func(seed int) (string, randsketch.Options), test func(trial)) map[string]int {
	if len(solvers.Installed()) == 0 {
		t.Log("neither z3 nor cvc5 is installed, so certificates are skipped")
	}
	counts, next := map[string]int{}, make(chan int)
	var mutex sync.Mutex
	var workers sync.WaitGroup
	count := func(outcome string) {
		mutex.Lock()
		defer mutex.Unlock()
		counts[outcome]++
	}
	for range runtime.GOMAXPROCS(0) {
		workers.Go(func() {
			for seed := range next {
				text, options := generate(seed)
				file := darn.File{Name: fmt.Sprint("seed", seed, ".sketch"), Data: []byte(text)}
				if _, err := frontend.Parse(frontend.NewSource(file.Name, string(file.Data))); err != nil {
					count("disagreements")
					t.Errorf("seed %d is refused: %v\n%s", seed, err, file.Data)
					continue
				}
				test(trial{t, seed, options, file, count})
			}
		})
	}
	const mostReported = 8
	reported := func() int {
		mutex.Lock()
		defer mutex.Unlock()
		return counts["disagreements"]
	}
	for i := 0; i < *fixture.Seeds && reported() < mostReported; i++ {
		next <- *firstSeed + i
	}
	close(next)
	workers.Wait()
	for _, outcome := range slices.Sorted(maps.Keys(counts)) {
		t.Logf("%6d %s", counts[outcome], outcome)
	}
	return counts
}

func (t trial) disagree(r *darn.Result, format string, args ...any) {
	t.Helper()
	t.count("disagreements")
	t.Errorf("seed %d: %s\n%s\n%s", t.seed, fmt.Sprintf(format, args...), t.file.Data, r.Report(false))
}

// call runs a command under one engine, and reports whether it gave a verdict.
func (t trial) call(command func(context.Context, darn.File, darn.Options) *darn.Result, options darn.Options) (*darn.Result, bool) {
	t.Helper()
	// With a deadline, darn would share out the time, and what it finds would depend on the machine's speed.
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	defer time.AfterFunc(patience, cancel).Stop()
	options.MaxStates, options.MaxUnroll = 20_000, 32
	left := reports
	if options.Engine == darn.Inductive {
		left *= 20 // it polls with each of its many small questions
	}
	options.Progress = func(string, int) {
		left--
		if left == 0 {
			cancel()
		}
	}
	r := command(ctx, t.file, options)
	// A filling may drop the only call of a function, which then competes with an entry that is not called main.
	unreadable := strings.Contains(r.Reason, "cannot be read back") && !strings.Contains(r.Reason, "name the entry")
	if r.Status == darn.Error || strings.Contains(r.Reason, "defect") || unreadable {
		t.disagree(r, "the %s engine fails", options.Engine)
	}
	return r, r.Status != darn.Unknown && r.Status != darn.Error
}

// confirm puts a result's certificate, if it has one, to the solvers.
func (t trial) confirm(r *darn.Result, holds bool) {
	t.Helper()
	if strings.Contains(r.NoCertificate, "malformed") {
		t.disagree(r, "the certificate is refused")
	}
	for _, solver := range solvers.Installed() {
		if r.Certificate == "" {
			return
		}
		ctx, cancel := context.WithTimeout(t.Context(), patience)
		allUnsat, err := solvers.Confirm(ctx, solver, r.Certificate)
		cancel()
		switch {
		case errors.Is(err, solvers.ErrUndecided):
			t.count("certificates left open by " + solver)
		case err != nil || allUnsat != holds:
			t.disagree(r, "%s says of the certificate: all unsat %v, error %v", solver, allUnsat, err)
		default:
			t.count("certificates confirmed by " + solver)
		}
	}
}

func (t trial) parse(read func(*frontend.Source, ...*frontend.Source) (*frontend.Program, error)) *frontend.Program {
	p, _ := read(frontend.NewSource(t.file.Name, string(t.file.Data)))
	return p
}

// atLeast fails if an outcome was too rare for the test to mean much.
func atLeast(t *testing.T, counts map[string]int, percent int, outcomes ...string) {
	t.Helper()
	for _, outcome := range outcomes {
		if !t.Failed() && *fixture.Seeds >= 100 && 100*counts[outcome] < percent**fixture.Seeds {
			t.Errorf("only %d of %d sketches are %q", counts[outcome], *fixture.Seeds, outcome)
		}
	}
}

func TestCheckOnRandomSketches(t *testing.T) {
	counts := eachSketch(t, 0, func(t trial) {
		want, _ := newOracle(t.parse(frontend.ParseIntended)).knowing(t.options).holds(nil)
		if want != reference.Unsure {
			t.count("decided by the oracle")
		}
		certify := t.seed%*certified == 0
		for _, engine := range append(slices.Clone(engines), darn.Inductive) {
			r, decided := t.call(darn.Check, darn.Options{Engine: engine, Certificate: certify || engine == darn.Inductive && t.seed%*certified == 1%*certified})
			if !decided {
				continue
			}
			t.count("decided by the " + string(engine) + " engine")
			got := map[darn.Status]reference.Truth{darn.Holds: reference.True, darn.Violated: reference.False}[r.Status]
			if want != reference.Unsure && got != want {
				t.disagree(r, "the %s engine disagrees with the oracle or the other engine", engine)
			}
			t.confirm(r, r.Status == darn.Holds)
			want, certify = got, false
		}
		t.count(map[reference.Truth]string{reference.True: "holding", reference.False: "violated", reference.Unsure: "undecided"}[want])
	})
	atLeast(t, counts, 25, "holding", "violated")
	atLeast(t, counts, 60, "decided by the oracle", "decided by the explicit engine", "decided by the symbolic engine", "decided by the inductive engine")
}

func TestFillOnRandomSketches(t *testing.T) {
	counts := eachSketch(t, 3, func(t trial) {
		o := newOracle(t.parse(frontend.Parse)).knowing(t.options)
		best, sure := o.best()
		if sure {
			t.count("decided by the oracle")
		}
		var want darn.Status
		if sure {
			want = map[bool]darn.Status{true: darn.Filled, false: darn.Unrepairable}[best != nil]
		}
		certify := t.seed%*certified == 0
		asked := engines
		switch t.seed % 4 {
		case 0:
			asked = append(slices.Clone(engines), "") // darn then chooses, and may run two at once
		case 1:
			asked = append(slices.Clone(engines), darn.Inductive)
		}
		for _, engine := range asked {
			r, decided := t.call(darn.Fill, darn.Options{Engine: engine, Certificate: certify})
			if !decided {
				continue
			}
			t.count("decided by the " + cmp.Or(string(engine), "chosen") + " engine")
			if want != "" && r.Status != want && !joinsForHoles(o.Program) {
				t.disagree(r, "the %s engine disagrees with the oracle or the other engine", engine)
				return
			}
			want, certify = r.Status, false
			if r.Status == darn.Filled {
				t.confirm(r, true)
				t.judgeFillings(o, r, best)
			}
			t.checkNothingChanges(o.Program, r)
		}
		t.count(map[darn.Status]string{darn.Filled: "filled", darn.Unrepairable: "unrepairable", "": "undecided"}[want])
	})
	atLeast(t, counts, 15, "filled", "unrepairable")
	atLeast(t, counts, 50, "decided by the oracle", "decided by the explicit engine", "decided by the symbolic engine")
}

// judgeFillings checks that fillings are valid, and as good as the result claims. best is nil if it is not known.
func (t trial) judgeFillings(o oracle, r *darn.Result, best rank) {
	t.Helper()
	var fillings []string
	changed, sampled := 0, false
	for _, h := range r.Holes {
		fillings, changed, sampled = append(fillings, h.Filling), changed+h.Changed, sampled || h.Sampled
	}
	got, sure := o.measure(fillings)
	doubts := strings.Contains(r.Report(false), "passed over")
	holes := len(fillings)
	switch {
	case !sure:
		return
	case got == nil:
		t.disagree(r, "the fillings are not valid")
	case !sampled && changed != got.departures():
		t.disagree(r, "the fillings depart in %d situations", got.departures())
	case best == nil || doubts:
	case !slices.Equal(got[:holes], best[:holes]):
		t.disagree(r, "the earliest choices that work are %v", best[:holes])
	case r.Fewest && got.departures() != best.departures():
		t.disagree(r, "%d departures are enough", best.departures())
	case r.Fewest:
		t.count("proved closest")
	}
	if got != nil && r.Smallest {
		t.lookForSmaller(o, r, fillings, got)
	}
}

// lookForSmaller tries to refute that the fillings are the smallest, by shortening one of them.
func (t trial) lookForSmaller(o oracle, r *darn.Result, fillings []string, got rank) {
	t.Helper()
	for i, h := range o.Program.Holes {
		if h.Choices != nil || r.Holes[i].Size == 1 {
			continue
		}
		t.count("proved smallest beyond size 1")
		for _, small := range smallFillings(o.Program, h, r.Holes[i].Size-1) {
			others := slices.Clone(fillings)
			others[i] = small
			if rival, _ := o.measure(others); rival != nil && slices.Compare(rival, got) <= 0 {
				t.disagree(r, "`%s` is smaller", small)
				return
			}
		}
	}
}

// checkNothingChanges checks that a sketch which holds as it stands keeps its intended expressions.
func (t trial) checkNothingChanges(p *frontend.Program, filled *darn.Result) {
	t.Helper()
	if slices.ContainsFunc(p.Holes, func(h *frontend.Hole) bool { return h.Intended == nil || !h.Sees(h.Intended) }) {
		return
	}
	if checked, _ := t.call(darn.Check, darn.Options{Engine: filled.Engine}); checked.Status != darn.Holds {
		return
	}
	t.count("holding as they stand")
	kept := func(h *frontend.Hole, got darn.Hole) bool {
		return got.Changed == 0 && (got.Filling == h.Intended.At.Text() || got.Filling == h.Intended.String())
	}
	if filled.Status != darn.Filled || !slices.EqualFunc(p.Holes, filled.Holes, kept) {
		t.disagree(filled, "the sketch holds as it stands")
	}
}
