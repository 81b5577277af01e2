package safety

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// cone marks the variables on which some expressions depend, or on which it depends whether a run goes on and is fair.
// The others can change nothing about a verdict, except by failing.
func (k *machine) cone(roots []*frontend.Expr) []bool {
	model := k.model
	inside, seenDefine := make([]bool, len(model.Vars)), make([]bool, len(model.Defines))
	pending := slices.Concat(roots, model.Init, model.Trans, model.Invar, model.Justice)
	for _, pair := range model.Compassion {
		pending = append(pending, pair[:]...)
	}
	include := func(i int) {
		if v := model.Vars[i]; !inside[i] {
			inside[i], pending = true, append(pending, v.Init, v.Next, v.Always)
		}
	}
	for i := range model.Vars {
		if k.start.settings[i].constrains() || k.step.settings[i].constrains() {
			include(i)
		}
	}
	for len(pending) > 0 {
		e := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		e.Walk(func(part *frontend.Expr) {
			k.meter.Tick()
			if part.Op == frontend.OpVar {
				include(int(part.Value))
			} else if part.Op == frontend.OpCall && !seenDefine[part.Value] {
				seenDefine[part.Value], pending = true, append(pending, model.Defines[part.Value])
			}
		})
	}
	return inside
}

// constrains reports whether an assignment can rule a state out, by having no value at all.
func (s *setting) constrains() bool { return s != nil && s.possible != lower.True }

// namesRead lists the variables and DEFINEs that the spec reads on the traces of one model.
func (p Problem) namesRead(model *frontend.Model) (names []*frontend.Expr) {
	p.Spec.Body.Walk(func(e *frontend.Expr) {
		isName := e.Op == frontend.OpVar || e.Op == frontend.OpCall
		if isName && p.model(max(e.Trace-1, 0)) == model {
			names = append(names, e)
		}
	})
	return names
}
