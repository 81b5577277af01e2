package engine

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
	"darn/lower"
)

// Select decides which conditionals of a program with constant_time are selections, and sets their Expr.Eager. It does
// nothing to other programs.
//
// A conditional without effects is one if its later operands cannot fault, although they are then evaluated whatever the
// first one is. That is decided from the outside in, so a guard stays a branch and what it guards may still select. In a sketch
// with holes, or with a fault, only the shape of the operands can tell.
func (d Driver) Select(p *frontend.Program) { d.selected(p) }

// selected is Select. If that takes a proof that there is no fault, and the program has no spec but constant_time, it
// returns the verdict on its Untimed code.
func (d Driver) selected(p *frontend.Program) *Verdict {
	if !timing.Required(p) {
		return nil
	}
	var doubtful []*frontend.Expr
	for _, e := range candidates(p) {
		e.Eager = !slices.ContainsFunc(e.Args[1:], lower.MayFault)
		if !e.Eager {
			doubtful = append(doubtful, e)
		}
	}
	if len(doubtful) == 0 || len(p.Holes) > 0 {
		return nil
	}
	s := &selection{Driver: d, program: p}
	if slices.ContainsFunc(p.Specs, func(spec *frontend.Spec) bool { return !timing.IsPolicy(spec) }) {
		s.program = new(*p)
		s.program.Specs = nil
	}
	if !s.promote(doubtful) && s.promote(nil) {
		s.promoteHalves(doubtful)
	}
	if s.program != p {
		return nil
	}
	return s.faultless
}

// A selection is the search for the conditionals that can be evaluated eagerly.
type selection struct {
	Driver
	program   *frontend.Program // with no spec that the engines would have to check
	faultless *Verdict          // with those that have been promoted so far
}

// promote makes selections of some conditionals if the program then has no fault, and reports whether it did.
func (s *selection) promote(list []*frontend.Expr) (promoted bool) {
	mark := func(eager bool) {
		for _, e := range list {
			e.Eager = eager
		}
	}
	mark(true)
	defer func() { mark(promoted) }()
	v := s.askEngines(lower.Compile(s.Meter, s.program, lower.Untimed))
	if v.Failure == nil {
		s.faultless = v
	}
	return v.Failure == nil
}

// promoteHalves goes through conditionals that cannot all be selections. To evaluate more can only add faults, so this
// comes to the same as trying each in turn.
func (s *selection) promoteHalves(list []*frontend.Expr) {
	if len(list) == 1 {
		return
	}
	for _, half := range [][]*frontend.Expr{list[:len(list)/2], list[len(list)/2:]} {
		if !s.promote(half) {
			s.promoteHalves(half)
		}
	}
}

// candidates lists the conditionals that a run may evaluate and that have no effects. Each comes after those that it is
// inside, and after those of all the functions that call its own.
func candidates(p *frontend.Program) []*frontend.Expr {
	var effects timing.Effects
	var calleesFirst [][]*frontend.Expr
	seen := map[*frontend.Func]bool{}
	var visit func(first *frontend.Expr, statements ...*frontend.Stmt)
	visit = func(where *frontend.Expr, statements ...*frontend.Stmt) {
		var own []*frontend.Expr
		note := func(e *frontend.Expr) {
			if effects.MaySelect(e) {
				own = append(own, e)
			} else if e.Op == frontend.OpCall && !seen[e.Func] {
				seen[e.Func] = true
				visit(nil, e.Func.Body)
			}
		}
		where.Walk(note)
		for _, top := range statements {
			top.Walk(func(s *frontend.Stmt) {
				if !effects.Unseen(s) {
					for _, e := range append([]*frontend.Expr{s.Target, s.Value}, s.Args...) {
						e.Walk(note)
					}
				}
			})
		}
		calleesFirst = append(calleesFirst, own)
	}
	visit(p.Entry.Where, append(slices.Clone(p.Globals), p.Entry.Body)...)
	slices.Reverse(calleesFirst)
	return slices.Concat(calleesFirst...)
}
