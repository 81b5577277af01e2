package engine_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"darn"
	"darn/internal/randmodel"
)

func tinyModel(seed uint64) *randmodel.Model {
	options := someFeatures(seed)
	options.Valuations, options.Repairable = []int{4, 6, 8}[seed%3], true
	options.NoPast = seed%8 != 3 // darn only checks such specs
	return randmodel.New(seed, options)
}

// judgeWritten reads a repaired model by the oracle's own means.
func (t modelTrial) judgeWritten(text string, goal randmodel.Goal) error {
	paths, err := t.Constrained(text)
	if err != nil {
		return err
	} else if err := t.Allows(paths); err != nil {
		return errors.New("the repair takes too much\n" + err.Error())
	} else if !t.Reaches(paths, goal) {
		return errors.New("the repaired model does not meet the specs")
	}
	return nil
}

// isComparable reports whether darn and the brute force choose among the same cuts. The brute force has none that
// lead to a state without a fair path, though an invariant may fail there.
func (t modelTrial) isComparable(goal randmodel.Goal) bool {
	reachable, _, fair := t.Count()
	return fair == reachable || !slices.ContainsFunc(goal.Specs, func(s randmodel.Spec) bool { return s.IsInvariant })
}

func (t modelTrial) repair(goal randmodel.Goal) error {
	options := darn.RepairOptions{SMV: true, Minimum: t.seed%4 != 0}
	if goal.Formula != nil {
		options.Specs = []string{goal.Formula.String()}
	}
	// The fewest cuts can be hard to prove even here. Running out of patience only leaves a model undecided.
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	defer time.AfterFunc(patience, cancel).Stop()
	r := darn.Repair(ctx, t.file, nil, options)
	if err := failure(r); err != nil {
		return fmt.Errorf("%w%s", err, options.Specs)
	}
	if err := t.judgeRepair(goal, r, options.Minimum); err != nil {
		return disagreement(r, "%v\n%s\n%s", err, options.Specs, r.Source)
	}
	return nil
}

func (t modelTrial) judgeRepair(goal randmodel.Goal, r *darn.Result, minimum bool) error {
	outcome := string(r.Status)
	if strings.Contains(r.Reason, "cannot repair for a spec") || strings.Contains(r.Reason, "on no endless fair run") {
		outcome = "a spec that darn cannot repair for"
	} else if r.Status == darn.Unknown {
		t.Logf("seed %d is left open: %s", t.seed, r.Reason)
	} else if r.Status == darn.Repaired {
		if err := t.judgeWritten(r.Source, goal); err != nil {
			return err
		} else if len(r.Removed) == 0 {
			outcome = "nothing to cut"
		}
	}
	t.counts[outcome]++
	most := math.MaxInt
	if r.Status == darn.Repaired {
		most = len(r.Removed)
	}
	fewest, isDecided := t.Fewest(goal, most)
	switch {
	case !isDecided || r.Status == darn.Unknown:
		return nil
	case r.Status == darn.Unrepairable && fewest != randmodel.NoRepair:
		return fmt.Errorf("no repair, but cutting %d transitions is one", fewest)
	case !t.isComparable(goal):
		return nil
	case r.Status == darn.Repaired && fewest == randmodel.NoRepair:
		return errors.New("repaired, but no set of so few cuts is a repair")
	case r.Status == darn.Repaired && (minimum || r.Fewest) && len(r.Removed) != fewest:
		return fmt.Errorf("%d transitions are cut, but the fewest are %d", len(r.Removed), fewest)
	}
	t.counts[outcome+", as by brute force"]++
	return nil
}

func TestRepairOfRandomModelsForTheirSpecs(t *testing.T) {
	counts := eachModel(t, tinyModel, func(t modelTrial) error {
		if !t.Exist() || len(t.Specs()) == 0 {
			return nil
		}
		return t.repair(randmodel.Goal{Specs: t.Specs()})
	})
	atLeast(t, counts, 1, "repaired, as by brute force", "unrepairable, as by brute force")
}

func TestRepairOfRandomModelsForFormulas(t *testing.T) {
	const tries = 8 // to find, for most seeds, a universal formula that does not hold yet
	counts := eachModel(t, tinyModel, func(t modelTrial) error {
		if !t.Exist() || t.Moves()*t.Moves() > mostPairs {
			return nil
		}
		for i := range uint64(tries) {
			f := randmodel.NewFormula(t.seed*tries+i, slices.Repeat([]*randmodel.Machine{t.Machine}, 1+int((t.seed+i)%2))...)
			goal := randmodel.Goal{Formula: &f}
			if !f.Alternates() && (t.seed%8 == 0 || f.Forall[0] && !t.Reaches(t.Paths, goal)) {
				return t.repair(goal)
			}
		}
		return nil
	})
	atLeast(t, counts, 1, "repaired, as by brute force", "unrepairable, as by brute force")
}
