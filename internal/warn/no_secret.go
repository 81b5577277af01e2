package warn

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// noSecrets warns of a constant_time that lists every input, so that any two runs which it compares are the same run.
func noSecrets(p *frontend.Program) (warnings []*frontend.Error) {
	readsMore := false
	p.WalkExprs(func(e *frontend.Expr) { readsMore = readsMore || e.Op == frontend.OpInput })
	for _, spec := range p.Specs {
		isSecret := func(param *frontend.Var) bool {
			return !slices.ContainsFunc(spec.Given, func(e *frontend.Expr) bool { return e.Var == param })
		}
		switch {
		case !timing.IsPolicy(spec) || readsMore || slices.ContainsFunc(p.Entry.Params, isSecret):
		case len(p.Entry.Params) == 0:
			warnings = append(warnings, spec.At.Errorf("the program has no input, so nothing could violate this spec; make each secret a parameter of `%s`", p.Entry.Name))
		default:
			warnings = append(warnings, spec.At.Errorf("every input is listed as public, so nothing could violate this spec; leave the secrets out of the list"))
		}
	}
	return warnings
}
