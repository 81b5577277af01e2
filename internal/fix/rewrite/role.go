package rewrite

import (
	"slices"

	"darn/frontend"
)

// Pure reports whether evaluating an expression changes nothing and takes no step.
func Pure(e *frontend.Expr) bool {
	return (e.Func == nil || e.Func.Pure()) && !slices.ContainsFunc(e.Args, func(arg *frontend.Expr) bool { return !Pure(arg) })
}

// CanBeHole reports whether `?(e)` can stand in the place.
func (p *Place) CanBeHole() bool { return p.Expr.Type.Scalar() && Pure(p.Expr) && !p.lent }

// Callers counts the calls of the place's function. An edit where there are fewer has less that it could break.
func (p *Place) Callers() int { return p.words.calls[p.Func] }

// Blanks reports whether a candidate is a constant in the place of a value, other than a truth, that was none.
func (p *Place) Blanks(e *frontend.Expr) bool {
	return readsNothing(e) && !readsNothing(p.Expr) && !isTruth(e)
}

// IsOneCase reports whether the place gives a value only under some condition, which another place gives otherwise. A constant there
// is a guard's fallback, and leaves the value varying.
func (p *Place) IsOneCase() bool {
	for part := p; part.Parent != nil; part = part.Parent {
		if whole := part.Parent.Expr; whole.Op == frontend.OpCond && whole.Args[0] != part.Expr {
			return true
		}
	}
	return p.inBranch && (p.Stmt.Kind == frontend.Assign || p.Stmt.Kind == frontend.Return)
}

// KeepsGoing reports whether the place is the `true` of a loop that takes steps and is meant never to end.
func (p *Place) KeepsGoing() bool {
	steps, returns := false, false
	if p.Stmt.Kind != frontend.Loop || !p.IsCondition() || p.Stmt.Completes() {
		return false
	}
	p.Stmt.Walk(func(s *frontend.Stmt) {
		steps, returns = steps || s.Kind == frontend.Print || s.Kind == frontend.Observe, returns || s.Kind == frontend.Return
	})
	p.Stmt.WalkExprs(func(e *frontend.Expr) { steps = steps || e.Func != nil && !e.Func.Pure() })
	return steps && !returns
}

// IsPlausible reports whether some other expression may well be the one that was meant: it has the very same type, and is tested and
// not shown. To show another value in the place of a secret is no better than to show none.
func (p *Place) IsPlausible(other *frontend.Expr) bool {
	return other.Type == p.Expr.Type && p.decides()
}

func (p *Place) decides() bool { return isTruth(p.Expr) || p.Parent != nil && p.Parent.decides() }

// IsSubject reports whether the place is all that a switch looks at.
func (p *Place) IsSubject() bool { return p.Stmt.Kind == frontend.Switch && p.Parent == nil }

// IsCondition reports whether the place is all of the condition of an if or a loop.
func (p *Place) IsCondition() bool {
	return p.Stmt.Value == p.Expr && (p.Stmt.Kind == frontend.If || p.Stmt.Kind == frontend.Loop)
}
