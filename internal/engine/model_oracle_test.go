package engine_test

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
	"darn/internal/randmodel"
)

// A modelTrial is one random NuSMV model under test, with what the oracle makes of it.
type modelTrial struct {
	*testing.T
	*randmodel.Machine
	seed   uint64
	file   darn.File
	counts map[string]int
}

// eachModel runs a test on half as many random models as there are seeds, since each is dear, and returns its counts.
// A model on which it fails is shrunk and shown.
func eachModel(t *testing.T, generate func(seed uint64) *randmodel.Model, test func(modelTrial) error) map[string]int {
	const mostReported = 4
	counts := map[string]int{}
	for i := 0; i < *fixture.Seeds/2 && counts["disagreements"] < mostReported; i++ {
		seed := uint64(*firstSeed + i)
		model := generate(seed)
		try := func(counts map[string]int) error {
			k, err := model.Explore()
			if errors.Is(err, randmodel.ErrTooLarge) {
				counts["too large for the oracle"]++
				return nil
			} else if err != nil {
				return err
			}
			return test(modelTrial{t, k, seed, fixture.Text("random.smv", model.String()), counts})
		}
		if first := try(counts); first != nil {
			counts["disagreements"]++
			model.Shrink(func() bool { return complaint(try(map[string]int{})) == complaint(first) })
			t.Errorf("seed %d: %v\n%s", seed, try(map[string]int{}), model)
		}
	}
	for _, outcome := range slices.Sorted(maps.Keys(counts)) {
		t.Logf("%6d %s", counts[outcome], outcome)
	}
	return counts
}

// complaint returns the kind of a disagreement, which is the start of its message.
func complaint(err error) string {
	if err == nil {
		return ""
	}
	kind, _, _ := strings.Cut(err.Error(), "\n")
	return particulars.ReplaceAllString(kind, "")
}

func disagreement(r *darn.Result, format string, args ...any) error {
	return fmt.Errorf("%s\n%s", fmt.Sprintf(format, args...), r.Report(false))
}

// failure returns an error if darn refused a model or met a defect in itself.
func failure(r *darn.Result) error {
	if r.Status == darn.Error {
		return disagreement(r, "refused: %s", r.Errors[0].Message)
	} else if strings.Contains(r.Report(false), "defect") {
		return disagreement(r, "a defect")
	}
	return nil
}

// someFeatures leaves out the larger features now and then, since darn takes other ways without them.
func someFeatures(seed uint64) randmodel.Options {
	return randmodel.Options{NoModules: seed%8 == 7, NoFairness: seed%8 == 6, NoInputs: seed%8 == 5}
}

func anyModel(seed uint64) *randmodel.Model { return randmodel.New(seed, someFeatures(seed)) }

func oracleTrace(t darn.Trace) randmodel.Trace {
	trace := randmodel.Trace{Loop: t.Loop}
	if t.Continues {
		trace.Loop = -1
	}
	for _, step := range t.Steps {
		var shown []randmodel.Shown
		for _, v := range slices.Concat(step.Values, step.Inputs) {
			shown = append(shown, randmodel.Shown{Name: v.Name, Value: v.Value})
		}
		trace.Steps = append(trace.Steps, shown)
	}
	return trace
}

func verdict(holds bool) darn.Status {
	if holds {
		return darn.Holds
	}
	return darn.Violated
}

func TestStatesOfRandomModels(t *testing.T) {
	counts := eachModel(t, anyModel, func(t modelTrial) error {
		reachable, endless, fair := t.Count()
		r := darn.Graph(t.Context(), t.file, nil, darn.GraphOptions{})
		if endless == 0 && r.Status != darn.Error {
			return disagreement(r, "there is no endless path, yet no error")
		} else if fair == 0 && r.Status == darn.Error {
			t.counts["refused for want of a path"]++
			return nil
		}
		if err := failure(r); err != nil {
			return err
		} else if !slices.Equal(r.ModelStates, []int{endless}) {
			return disagreement(r, "%v states, want %d", r.ModelStates, endless)
		}
		t.counts["counted"]++
		if endless < reachable {
			t.counts["with dead ends"]++
		}
		return nil
	})
	atLeast(t, counts, 35, "counted")
	atLeast(t, counts, 1, "with dead ends")
}

const byDefault = "by default"

// limited returns options that keep darn from listing a whole model, by what they are called in the counts.
func (t modelTrial) limited() map[string]darn.Options {
	reachable, _, _ := t.Count()
	return map[string]darn.Options{
		"few states": {MaxStates: 2 + int(t.seed)%(reachable+1)},
		"symbolic":   {Engine: darn.Symbolic},
	}
}
