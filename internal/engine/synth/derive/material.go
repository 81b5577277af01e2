package derive

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// Material is what the program and its specs compute from a hole's view, written as terms at the hole.
type Material struct {
	// Demanded has the values that the hole is equated with or bounded by, and Values the other integers.
	Demanded, Values []*term.Term
	// Selectors has the whole conditions by which integers are chosen, and Conditions these and their parts.
	Selectors, Conditions []*term.Term
}

// Each of these is combined with many others, so only the first and smallest are kept.
const (
	maxMaterialSize       = 32
	maxMaterialValues     = 32
	maxMaterialConditions = 64
	maxSelectors          = 12
	maxMaterialWords      = 4000
)

// Materials returns the material of each hole, by its index.
func (p *Problem) Materials() []Material {
	u := p.allOpen()
	words := make([]lower.Word, min(len(u.Gates), maxMaterialWords))
	for i := range words {
		words[i] = lower.Word(i)
	}
	materials := make([]Material, len(p.Holes))
	for hole, v := range p.Holes {
		if v != nil {
			materials[hole] = u.material(v, words)
		}
	}
	return materials
}

func (u *unrolling) material(v *term.Vocabulary, words []lower.Word) Material {
	var demanded, values, selectors, conditions term.Set
	for _, visit := range u.someVisits(v.Hole.Index) {
		l := u.lifter(visit)
		s := l.isolate(u.good, visit.Value)
		demanded.Add(slices.Concat(s.equal.Terms, s.branches.Terms, s.tightest(), s.lower.Terms, s.upper.Terms)...)
		for _, w := range words {
			switch {
			case u.Gates[w].Arity() == 0 || u.isNegation(w):
			case u.IsBool(w):
				conditions.Add(l.truth(literal{w, true}))
			default:
				values.Add(l.uncast(l.number(w)))
				if g := u.Gates[w]; isStore(g) {
					conditions.Add(l.fits(g)...)
				} else if g.Op == frontend.OpCond && l.number(w) != nil {
					selectors.Add(l.truth(literal{g.Args[0], true}))
				}
			}
		}
		for _, needed := range v.LastRounds() {
			w, _ := (&term.Wiring{Circuit: u.Circuit}).Word(needed, visit.Situation)
			conditions.Add(l.truth(literal{w, true}))
		}
		if v.Intended != nil {
			value, bad := u.wire(v, v.Intended, visit.Situation)
			good := u.Substitute(u.good, map[lower.Word]lower.Word{visit.Value: value})
			cone := u.Cone(good, bad)
			conditions.Add(l.atomsIn(cone[:min(len(cone), maxMaterialWords)])...)
		}
	}
	few := func(terms []*term.Term, most int) []*term.Term {
		terms = slices.DeleteFunc(terms, func(t *term.Term) bool { return t.Size > maxMaterialSize })
		term.SortBySize(terms)
		if len(u.visits[v.Hole.Index]) > 1 {
			terms = withIndexed(v, terms)
		}
		return terms[:min(len(terms), most)]
	}
	isConstant := func(t *term.Term) bool { return t.Op == frontend.OpLit }
	return Material{
		Demanded:   few(demanded.Terms, maxMaterialValues),
		Values:     few(slices.DeleteFunc(values.Terms, isConstant), maxMaterialValues),
		Selectors:  few(slices.DeleteFunc(selectors.Terms, isConstant), maxSelectors),
		Conditions: few(slices.DeleteFunc(conditions.Terms, isConstant), maxMaterialConditions),
	}
}
