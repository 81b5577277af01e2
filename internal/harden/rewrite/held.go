package rewrite

import (
	"slices"

	"darn/frontend"
)

// guardOf returns the literals that an assignment to v must heed.
func (w *writer) guardOf(v *frontend.Var, under predicate) predicate {
	if w.free[v] {
		return nil
	}
	return under.where(func(l *literal) bool {
		switch {
		case v.Global || v.Ref || w.watched[v], v == w.returned && l.jumped == w.exit:
			return true
		case holds(l.scope, v.At):
			return false
		}
		return l.ended == nil || !w.mayRunOn(v, l.ended)
	})
}

// mayRunOn reports whether a public variable can go on changing in the rounds that a loop used to skip, so that it stays public.
// Nothing may read it once the loop has ended, and the end must not depend on it.
func (w *writer) mayRunOn(v *frontend.Var, loop *frontend.Stmt) bool {
	if w.secret[v] || v == w.returned || loop.Value != nil && reads(loop.Value, []*frontend.Var{v}) {
		return false
	}
	isRead := false
	w.f.Body.Walk(func(s *frontend.Stmt) {
		comesAgain := s.Kind == frontend.Loop && s != loop && holds(s.At, loop.At) && !holds(s.Then.At, v.At)
		isRead = isRead || comesAgain
	})
	w.f.Body.WalkExprs(func(e *frontend.Expr) { isRead = isRead || e.Var == v && e.At.Start >= loop.At.End })
	return !isRead
}

// soleResult returns the variable that every return of the function returns, if an early one can leave its result there, and all
// later assignments to it heed the flag. A public number is better copied, since it would become a secret.
func (w *writer) soleResult() (v *frontend.Var) {
	isSole := true
	w.f.Body.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Return && s.Value != nil {
			isSole = isSole && s.Value.Op == frontend.OpVar && (v == nil || v == s.Value.Var)
			v = s.Value.Var
		}
	})
	if !isSole || v == nil || v.Type.Scalar() && !w.secret[v] {
		return nil
	}
	declares := func(s *frontend.Stmt) bool { return s.Var == v }
	if slices.Contains(w.locals, v) && (!slices.ContainsFunc(w.f.Body.Body, declares) || w.watched[v]) {
		return nil
	}
	return v
}

// likeExits counts the returns that secrets decide, if they are best all made one flag since they have no values to choose between,
// and no Prints to merge.
func (w *writer) likeExits() int {
	if w.returned == nil && w.f.Result.Kind != frontend.Void || w.traitsOf(w.f).speaks {
		return 0
	}
	exits := map[*frontend.Stmt]bool{}
	w.f.Body.Walk(func(branch *frontend.Stmt) {
		if branch.Kind == frontend.Loop || !w.branchLeaks(branch) {
			return
		}
		branch.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Return {
				exits[s] = true
			}
		})
	})
	return len(exits)
}

// isLikeExit reports whether a jump is a `break` under a secret that only the function's last return follows, so that it can share
// the flag of the early ones.
func (w *writer) isLikeExit(it *item) bool {
	loop, body := it.target.loop, w.f.Body.Body
	if loop == nil || w.exits == 0 {
		return false
	} else if body[len(body)-1].Kind == frontend.Return {
		body = body[:len(body)-1]
	}
	isOwnBranch := func(l *literal) bool { return isCondition(l) && holds(loop.Then.At, l.reach) }
	return body[len(body)-1] == loop && slices.ContainsFunc(it.guard, isOwnBranch)
}

// peeled takes `place = c ? value : place` apart, as an earlier round or the user may have written it. It returns the value, and
// a guard with what test makes of c. A public branch stays whole, since it may keep the value from faulting.
func (w *writer) peeled(s *frontend.Stmt, test func(*frontend.Expr) *term) (*frontend.Expr, predicate) {
	value := s.Value
	if s.Op != frontend.OpLit || w.Has(value) || w.Has(s.Target) || w.hazards[s.At] != nil {
		return value, nil
	}
	var guard predicate
	for value.Op == frontend.OpCond && (value.Eager || w.conditionalLeaks(value)) && w.hazards[value.At] == nil {
		switch condition := value.Args[0]; {
		case value.Args[2].Same(s.Target):
			guard, value = guard.with(&literal{term: test(condition)}), value.Args[1]
		case value.Args[1].Same(s.Target):
			guard, value = guard.with(&literal{term: not(test(condition))}), value.Args[2]
		default:
			return value, guard
		}
	}
	return value, guard
}
