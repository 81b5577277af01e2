package engine_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"darn"
	"darn/internal/fixture"
	"darn/internal/randmodel"
)

// mostPairs of moves keep the oracle's product of two traces within some tens of milliseconds.
const mostPairs = 20_000

func smallModel(seed uint64) *randmodel.Model {
	options := someFeatures(seed)
	options.Valuations = 24
	return randmodel.New(seed, options)
}

// A hyperTrial is a model for each quantifier of a formula.
type hyperTrial struct {
	modelTrial
	machines []*randmodel.Machine
	files    []darn.File
}

// quantified takes the model once or twice, or with another one.
func (t modelTrial) quantified() (h hyperTrial, isUsable bool) {
	h = hyperTrial{t, []*randmodel.Machine{t.Machine, t.Machine}, []darn.File{t.file}}
	switch t.seed % 5 {
	case 0:
		h.machines = h.machines[:1]
		return h, t.Exist()
	case 1:
		other := smallModel(^t.seed)
		k, err := other.Explore()
		if err != nil {
			return h, false
		}
		h.machines[1], h.files = k, append(h.files, fixture.Text("other.smv", other.String()))
	}
	return h, t.Exist() && h.machines[1].Exist() && t.Moves()*h.machines[1].Moves() <= mostPairs
}

func (h hyperTrial) paths() (all []*randmodel.Paths) {
	for _, k := range h.machines {
		all = append(all, k.Paths)
	}
	return all
}

// judge is exact, but for a formula that alternates and has no counterexample to show.
func (h hyperTrial) judge(f randmodel.Formula, r *darn.Result) error {
	if !f.Alternates() {
		if want := verdict(f.Holds(h.paths()...)); r.Status != want {
			return fmt.Errorf("%s, want %s", r.Status, want)
		}
	}
	switch {
	case !f.Forall[0]:
		return nil
	case r.Status == darn.Violated:
		return h.judgeCounterexample(f, r.Traces)
	case f.Alternates():
		return h.lookForCounterexample(f)
	}
	return nil
}

func (h hyperTrial) judgeCounterexample(f randmodel.Formula, traces []darn.Trace) error {
	paths := h.paths()
	for i, isForall := range f.Forall {
		if !isForall {
			break
		} else if i >= len(traces) {
			return errors.New("a trace is missing")
		}
		var err error
		if paths[i], err = h.machines[i].Along(oracleTrace(traces[i])); err != nil {
			return err
		}
	}
	return f.RefutedBy(paths...)
}

func (h hyperTrial) lookForCounterexample(f randmodel.Formula) error {
	const samples = 20
	r := rand.New(rand.NewPCG(h.seed, 0))
	for range samples {
		if f.RefutedBy(h.Lasso(r), h.machines[1].Paths) == nil {
			return errors.New("holds, but a random path has no witness")
		}
	}
	return nil
}

// check puts a formula and its negation to darn. One of them starts with forall, so either verdict has a counterexample
// to replay, or should survive the search for one.
func (h hyperTrial) check(f randmodel.Formula, way string, options darn.Options) error {
	var statuses []darn.Status
	for _, f := range []randmodel.Formula{f, f.Negated()} {
		options.Specs = []string{f.String()}
		r := darn.CheckModels(h.Context(), h.files, nil, options)
		err := failure(r)
		if err == nil && (r.Status != darn.Unknown || way == byDefault) {
			err = h.judge(f, r)
		}
		if err != nil {
			return fmt.Errorf("%s: %w\n%s\n%s%s", way, err, f, r.Report(false), h.otherModel())
		}
		statuses = append(statuses, r.Status)
		h.counts[fmt.Sprint(way, ": ", r.Status)]++
		if f.Alternates() && f.Forall[0] && way == byDefault {
			h.counts[fmt.Sprint("forall exists: ", r.Status)]++
		}
	}
	if statuses[0] == statuses[1] && (statuses[0] != darn.Unknown || way == byDefault) {
		return fmt.Errorf("%s: a formula and its negation are both %s\n%s\n%s", way, statuses[0], f, h.otherModel())
	}
	return nil
}

func (h hyperTrial) otherModel() string {
	if len(h.files) == 1 {
		return ""
	}
	return fmt.Sprintf("-- for B:\n%s-- for A:", h.files[1].Data)
}

func TestFormulasOnRandomModels(t *testing.T) {
	counts := eachModel(t, smallModel, func(t modelTrial) error {
		h, isUsable := t.quantified()
		if !isUsable {
			t.counts["no fair path, or too many pairs"]++
			return nil
		}
		f := randmodel.NewFormula(t.seed, h.machines...)
		err := h.check(f, byDefault, darn.Options{})
		for _, way := range slices.Sorted(maps.Keys(t.limited())) {
			if err == nil {
				err = h.check(f, way, t.limited()[way])
			}
		}
		return err
	})
	atLeast(t, counts, 25, byDefault+": holds", byDefault+": violated")
	atLeast(t, counts, 10, "few states: holds", "few states: violated")
	atLeast(t, counts, 1, "symbolic: holds", "symbolic: violated")
	atLeast(t, counts, 2, "forall exists: holds", "forall exists: violated")
}
