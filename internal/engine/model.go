package engine

import (
	"math"

	"darn/frontend"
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
	if changed && repair.Check(d.Meter, []*lower.Structure{k.Without(out.Cut)}, l.Formulas...) != nil {
		panic(defect("the repair that was found fails its second check"))
	}
	return out
}
