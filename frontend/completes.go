package frontend

import "slices"

// Completes reports whether, by its shape alone, control may pass from s to the statement after it.
func (s *Stmt) Completes() bool {
	if s.failed && s.Kind != Declare {
		return false // it may be meant not to, as `exit(1)` and `while (1)` are, and one error is enough
	}
	switch s.Kind {
	case Return, Break, Continue:
		return false
	case Assert:
		return s.Value.Op != OpLit || s.Value.Value != 0
	case Block:
		return !slices.ContainsFunc(s.Body, func(s *Stmt) bool { return !s.Completes() })
	case If:
		return s.Else == nil || s.Then.Completes() || s.Else.Completes()
	case Loop:
		// A hole may become anything, so only a literal true keeps a loop going.
		forever := s.Value == nil || s.Value.Op == OpLit && s.Value.Value != 0
		tested := !s.BodyFirst || s.Then.Completes() || s.Then.holdsJump(Continue)
		return tested && !forever || s.Then.holdsJump(Break)
	case Switch:
		return !s.coversAll() || slices.ContainsFunc(s.Body, (*Stmt).Completes)
	case Case:
		return s.Then.Completes() || s.Then.holdsJump(Break)
	}
	return true
}

// holdsJump reports whether s holds a Break or a Continue that belongs to a statement around s.
func (s *Stmt) holdsJump(kind StmtKind) bool {
	if s == nil || s.Kind == Loop || s.Kind == Switch && kind == Break {
		return false
	}
	holds := func(part *Stmt) bool { return part.holdsJump(kind) }
	return s.Kind == kind || holds(s.Then) || holds(s.Else) || slices.ContainsFunc(s.Body, holds)
}

// coversAll reports whether some case of a switch runs, whatever the value.
func (s *Stmt) coversAll() bool {
	t, listed := s.Value.Type, int64(0)
	for _, arm := range s.Body {
		if arm.Default {
			return true
		}
		for _, label := range arm.Args {
			if t.Lo <= label.Value && label.Value <= t.Hi {
				listed++
			}
		}
	}
	holdsHole := false // whose filling need not keep to its range
	s.Value.Walk(func(e *Expr) { holdsHole = holdsHole || e.Op == OpHole })
	unbounded := t.Kind == String || t.Kind == Int && holdsHole
	return !unbounded && listed > 0 && listed-1 == t.Hi-t.Lo
}
