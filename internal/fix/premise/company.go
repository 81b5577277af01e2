package premise

import (
	"slices"

	"darn/frontend"
)

// Code that each side runs on its own is the easiest for the engines, since it needs no flags. This file says which can be.

// deeds is a set of the things that a statement may do, and for which the sides may have to be together.
type deeds uint8

const (
	takesStep deeds = 1 << iota
	readsInput
	goesRound // a loop that constants do not end
)

// needsCompany reports whether a side should go through the parts of a statement together with the other.
func (s *side) needsCompany(stmt *frontend.Stmt) bool {
	done := s.deedsOf(stmt)
	if done == takesStep && !s.disturbs(stmt) {
		done = 0 // its steps all show the same values
	}
	return done != 0 || s.leaves(stmt, frontend.Break, frontend.Continue, frontend.Return)
}

func (s *side) deedsOf(stmt *frontend.Stmt) (done deeds) {
	switch {
	case !s.runs(stmt):
		return 0
	case isStep(stmt):
		done = takesStep
	case isRead(stmt.Value):
		done = readsInput
	case stmt.Kind == frontend.Loop && s.count(stmt) == nil:
		done = goesRound
	}
	for _, e := range s.evaluated(stmt) {
		e.Walk(func(part *frontend.Expr) {
			if part.Op == frontend.OpCall {
				done |= s.deedsOfCall(part.Func)
			}
		})
	}
	for _, part := range parts(stmt) {
		done |= s.deedsOf(part)
	}
	return done
}

func (s *side) deedsOfCall(f *frontend.Func) deeds {
	done, known := s.deeds[f]
	if !known {
		done = s.deedsOf(f.Body)
		s.deeds[f] = done
	}
	return done
}

// disturbs reports whether a statement may change the value of a term.
func (s *side) disturbs(stmt *frontend.Stmt) bool {
	written := writtenBy(stmt)
	for v := range written {
		if v.Ref && s.bound[v] != nil { // it stands for some variable of a caller
			return true
		}
	}
	return slices.ContainsFunc(s.watched, func(v *frontend.Var) bool { return written[v] || v == s.Printed })
}

// leaves reports whether a statement holds a jump out of it, of one of some kinds.
func (s *side) leaves(stmt *frontend.Stmt, kinds ...frontend.StmtKind) bool {
	if !s.runs(stmt) {
		return false
	}
	kinds = slices.DeleteFunc(slices.Clone(kinds), func(kind frontend.StmtKind) bool {
		return stmt.Kind == frontend.Loop && kind != frontend.Return || stmt.Kind == frontend.Switch && kind == frontend.Break
	})
	return slices.Contains(kinds, stmt.Kind) ||
		slices.ContainsFunc(parts(stmt), func(part *frontend.Stmt) bool { return s.leaves(part, kinds...) })
}
