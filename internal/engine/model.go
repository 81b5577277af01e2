package engine

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/internal/fair"
	"darn/internal/limit"
	"darn/lower"
	"darn/repair"
)

// Models are listed models with their formulas. There is one model, or one for each quantifier.
type Models struct {
	Models   []*lower.Model
	Specs    []*frontend.Spec
	Formulas []*lower.Formula // one for each spec
}

// ListModels lists all states of some models.
func (d Driver) ListModels(sources []*frontend.Model, specs []*frontend.Spec, options lower.ListOptions) *Models {
	listing, l := lower.NewListing(d.Meter, sources, specs, options), &Models{Specs: specs}
	listing.Advance(math.MaxInt)
	l.Models, l.Formulas = listing.Models()
	return l
}

// CheckModels returns nil if the models meet every formula.
func (d Driver) CheckModels(l *Models) *repair.Violation {
	var structures []*lower.Structure
	for _, k := range l.Models {
		structures = append(structures, &k.Structure)
	}
	return repair.Check(d.Meter, structures, l.Formulas...)
}

// RepairModel repairs the one model, and checks the result again. If minimum is set, it cuts provably the least.
func (d Driver) RepairModel(l *Models, minimum bool) repair.Outcome {
	k := l.Models[0]
	out := repair.ModelWithInputs(d.Meter, k, l.Formulas, minimum)
	changed := out.Repairable && len(out.Cut) > 0
	if !changed {
		return out
	}
	if rest := k.Without(out.Cut); repair.Check(d.Meter, []*lower.Structure{rest}, l.Formulas...) != nil || d.strands(rest) {
		panic(defect("the repair that was found fails its second check"))
	}
	return out
}

// strands reports whether a structure has a reachable node from which no fair path starts.
func (d Driver) strands(k *lower.Structure) bool {
	var label []int64
	live := fair.Graph[lower.Node, lower.Edge]{
		First: k.First, Targets: k.Targets, Justice: k.Fairness.Justice, Compassion: k.Fairness.Compassion, Tick: d.Meter.Tick,
		Holds: func(n lower.Node, column int) bool {
			if k.Kinds[n] != lower.Step {
				return false
			}
			label = k.Labels.Get(k.Info[n], label)
			return label[column] == 1
		},
	}.Live()
	reached := make([]bool, len(live))
	for pending := []lower.Node{0}; len(pending) > 0; pending = pending[1:] {
		if !live[pending[0]] {
			return true
		}
		for _, to := range k.Successors(pending[0]) {
			if !reached[to] {
				reached[to], pending = true, append(pending, to)
			}
		}
	}
	return false
}

// ModelConflict returns specs of an unrepairable model that no repair meets together. None can be left out of them,
// unless a limit ends the search first.
func (d Driver) ModelConflict(l *Models) []*frontend.Spec {
	specs, formulas := l.Specs, l.Formulas
	limit.Extra(d.Meter, func() {
		for i := len(specs) - 1; i >= 0 && len(specs) > 1; i-- {
			others := slices.Delete(slices.Clone(formulas), i, i+1)
			if !repair.ModelWithInputs(d.Meter, l.Models[0], others, false).Repairable {
				specs, formulas = slices.Delete(slices.Clone(specs), i, i+1), others
			}
		}
	})
	return specs
}
