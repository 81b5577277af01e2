package certificate

import (
	"slices"

	"darn/frontend"
)

// A footprint is what some code may change that outlives the function in which it stands.
type footprint struct {
	outside bool            // it has a step, reads an input or assigns a global
	refs    []*frontend.Var // the ref parameters that it assigns
}

// hasEffects reports whether evaluating e may have a step, read an input, or assign a variable that was there before.
func (t *translator) hasEffects(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) {
		t.spend(1)
		switch part.Op {
		case frontend.OpInput:
			found = true
		case frontend.OpCall:
			callee := t.footprintOf(part.Func)
			found = found || callee.outside || len(callee.refs) > 0
		}
	})
	return found
}

func (t *translator) footprintOf(f *frontend.Func) *footprint {
	if known := t.footprints[f]; known != nil {
		return known
	}
	own := &footprint{}
	f.Body.Walk(func(s *frontend.Stmt) {
		switch s.Kind {
		case frontend.Print, frontend.Observe:
			own.outside = true
		case frontend.Assign:
			own.assign(s.Target)
		}
	})
	f.Body.WalkExprs(func(e *frontend.Expr) {
		switch e.Op {
		case frontend.OpInput:
			own.outside = true
		case frontend.OpCall:
			callee := t.footprintOf(e.Func)
			own.outside = own.outside || callee.outside
			for _, param := range callee.refs {
				own.assign(e.Args[slices.Index(e.Func.Params, param)])
			}
		}
	})
	t.footprints[f] = own
	return own
}

func (f *footprint) assign(place *frontend.Expr) {
	v := place.Root()
	f.outside = f.outside || v.Global
	if v.Ref && !slices.Contains(f.refs, v) {
		f.refs = append(f.refs, v)
	}
}
