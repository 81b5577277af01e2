package rewrite

import (
	"slices"

	"darn/frontend"
	"darn/internal/statement"
)

// Pure reports whether evaluating an expression changes nothing and takes no step.
func Pure(e *frontend.Expr) bool {
	return (e.Func == nil || e.Func.Pure()) && !slices.ContainsFunc(e.Args, func(arg *frontend.Expr) bool { return !Pure(arg) })
}

// CanBeHole reports whether `?(e)` can stand in the place.
func (p *Place) CanBeHole() bool { return p.Expr.Type.Scalar() && Pure(p.Expr) && !p.lent }

// Callers counts the calls of the place's function. An edit where there are fewer has less that it could break.
func (p *Place) Callers() int { return p.words.calls[p.Func] }

// Blanks reports whether a candidate is a constant in the place of a value, other than a truth, that was none, or erases a printed text.
func (p *Place) Blanks(e *frontend.Expr) bool {
	erasesText := e.Op == frontend.OpLit && e.Type.Kind == frontend.String && e.Text == "" && p.Stmt.Kind == frontend.Print
	return erasesText || readsNothing(e) && !readsNothing(p.Expr) && !isTruth(e)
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
	if !p.IsCondition() || !statement.IsEndless(p.Stmt) {
		return false
	}
	steps := false
	p.Stmt.Walk(func(s *frontend.Stmt) { steps = steps || s.Kind == frontend.Print || s.Kind == frontend.Observe })
	p.Stmt.WalkExprs(func(e *frontend.Expr) { steps = steps || e.Func != nil && !e.Func.Pure() })
	return steps
}

// IsPlausible reports whether some other expression may well be the one that was meant. It is if it is of the very same type and either
// is tested, or is a record or the same field of another. So is a variable that the program computes and never uses. To show any other
// value in the place of a secret is no better than to show none.
func (p *Place) IsPlausible(other *frontend.Expr) bool {
	e := p.Expr
	isSibling := !e.Type.Scalar() || e.Op == frontend.OpField && other.Op == e.Op && other.Name == e.Name
	return other.Type == e.Type && (p.decides() || isSibling) || other.Op == frontend.OpVar && p.words.unused[other.Var]
}

func (p *Place) decides() bool { return isTruth(p.Expr) || p.Parent != nil && p.Parent.decides() }

// IsSubject reports whether the place is all that a switch looks at.
func (p *Place) IsSubject() bool { return p.Stmt.Kind == frontend.Switch && p.Parent == nil }

// IsCondition reports whether the place is all of the condition of an if or a loop.
func (p *Place) IsCondition() bool {
	return p.Stmt.Value == p.Expr && (p.Stmt.Kind == frontend.If || p.Stmt.Kind == frontend.Loop)
}
