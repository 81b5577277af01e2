package harden_test

import (
	"context"
	"flag"
	"testing"

	"darn"
	"darn/internal/fixture"
	"darn/internal/randsketch"
)

var firstSeed = flag.Int("first-seed", 0, "the first seed of the tests on random programs")

// A tally counts what became of programs that violate constant_time and nothing else.
type tally struct{ fixed, unrepairable, unknown int }

func (n *tally) add(t *testing.T, seed int, text string) {
	t.Helper()
	if checked := darn.Check(context.Background(), fixture.Sketch(text), darn.Options{}); checked.Status == darn.Error {
		t.Fatalf("seed %d: %s\n%s", seed, checked.Report(false), text)
	} else if len(checked.Leaks) == 0 {
		return
	}
	switch r := fixText(text); r.Status {
	case darn.Filled:
		n.fixed++
		confirm(t, text, r.Source)
		confirmEdits(t, text, r)
	case darn.Unrepairable:
		n.unrepairable++
		if !needsBranch(t, text) {
			t.Errorf("seed %d: all runs that agree print as many lines, but darn says\n%s\n%s", seed, r.Report(false), text)
		}
	default:
		n.unknown++
		t.Logf("seed %d: %s", seed, r.Reason)
	}
}

func (n *tally) require(t *testing.T, percentDecided int) {
	t.Helper()
	t.Logf("%+v", *n)
	if decided := n.fixed + n.unrepairable; n.fixed == 0 || 100*decided < percentDecided*(decided+n.unknown) {
		t.Errorf("fewer than %d%% are decided", percentDecided)
	}
}

func TestRewritingsOnRandomSketches(t *testing.T) {
	var n tally
	for seed := *firstSeed; seed < *firstSeed+*fixture.Seeds/3; seed++ {
		n.add(t, seed, randsketch.ConstantTime(uint64(seed), randsketch.TimedOptions{}))
	}
	n.require(t, 75)
}

func TestRewritingsOnRandomServices(t *testing.T) {
	var n tally
	for seed := *firstSeed; seed < *firstSeed+*fixture.Seeds/10; seed++ {
		n.add(t, seed, randsketch.ConstantTime(uint64(seed), randsketch.TimedOptions{Endless: true}))
	}
	n.require(t, 60)
}

func TestRewritingsOnRandomJumps(t *testing.T) {
	var n tally
	for seed := *firstSeed; seed < *firstSeed+*fixture.Seeds/10; seed++ {
		n.add(t, seed, tangle(uint64(seed)))
	}
	n.require(t, 90)
}
