package engine_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"darn"
	"darn/internal/randmodel"
)

// checkSpecs compares the verdicts on a model's own specs. Only an LTLSPEC may be unknown, and not by default.
func (t modelTrial) checkSpecs(way string, options darn.Options) error {
	r, specs := darn.CheckModels(t.Context(), []darn.File{t.file}, nil, options), t.Specs()
	if !t.Exist() && r.Status == darn.Error || len(specs) == 0 {
		t.counts[way+": no fair path"]++
		return nil
	} else if err := failure(r); err != nil {
		return fmt.Errorf("%s: %w", way, err)
	} else if len(r.Specs) != len(specs) {
		return disagreement(r, "%s: %d verdicts on %d specs", way, len(r.Specs), len(specs))
	}
	overall := darn.Holds
	for i, spec := range specs {
		got := r.Specs[i]
		if got.Status == darn.Violated || overall == darn.Holds {
			overall = got.Status
		}
		t.counts[fmt.Sprint(way, ": ", got.Status)]++
		if got.Line != spec.Line {
			return disagreement(r, "%s: a verdict on line %d, want %d", way, got.Line, spec.Line)
		} else if got.Status == darn.Unknown && way != byDefault && !spec.IsInvariant {
			continue
		} else if got.Status == darn.Holds && way != byDefault && !spec.IsInvariant && !t.Exist() {
			t.counts[way+": holds of no path"]++ // a proof by SAT does not show that there is one
		} else if err := t.judgeSpec(spec, got.Status, got.Traces); err != nil {
			return disagreement(r, "%s: line %d: %v", way, spec.Line, err)
		}
	}
	if r.Status != overall {
		return disagreement(r, "%s: the status is %s, want %s", way, r.Status, overall)
	}
	return nil
}

func (t modelTrial) judgeSpec(spec randmodel.Spec, got darn.Status, traces []darn.Trace) error {
	switch want := verdict(t.Meets(t.Paths, spec)); {
	case !spec.IsInvariant && !t.Exist() && got == darn.Unknown:
		return nil // it is no error of the whole model, for the sake of an INVARSPEC
	case !spec.IsInvariant && !t.Exist():
		return fmt.Errorf("%s, though there is no fair path", got)
	case got != want:
		return fmt.Errorf("%s, want %s", got, want)
	case got == darn.Holds:
		return nil
	case len(traces) != 1:
		return fmt.Errorf("%d traces", len(traces))
	}
	return t.Refutes(oracleTrace(traces[0]), spec)
}

func TestSpecsOfRandomModels(t *testing.T) {
	counts := eachModel(t, anyModel, func(t modelTrial) error {
		err := t.checkSpecs(byDefault, darn.Options{})
		for _, way := range slices.Sorted(maps.Keys(t.limited())) {
			if err == nil {
				err = t.checkSpecs(way, t.limited()[way])
			}
		}
		return err
	})
	atLeast(t, counts, 30, byDefault+": holds", byDefault+": violated")
	atLeast(t, counts, 20, "few states: holds", "few states: violated", "symbolic: holds", "symbolic: violated")
}

func TestValuesOfRandomExpressions(t *testing.T) {
	counts := eachModel(t, randmodel.NewTables, func(t modelTrial) error {
		if err := t.checkSpecs(byDefault, darn.Options{}); err != nil {
			return err
		}
		return t.checkSpecs("symbolic", darn.Options{Engine: darn.Symbolic})
	})
	atLeast(t, counts, 100, byDefault+": holds", "symbolic: holds")
}
