package warn

import "darn/frontend"

// A dependence says how closely a value must follow another for a search to pass between them.
type dependence uint8

const (
	copiedFrom   dependence = iota // it is the other, or a part of it, or a string that holds it
	computedFrom                   // or an operator makes it from the other
	influencedBy                   // or the other is in a condition that selects it
)

// A search follows values backwards through a flow. It visits nothing twice, however many starts it has.
type search struct {
	*flow
	follows dependence
	// stopsAt, if set, ends the search at an expression. into is the statement that stores its value, or nil.
	stopsAt func(e *frontend.Expr, into *frontend.Stmt) bool
	// anyFilling makes a hole depend on its view, and not only on what was written for it.
	anyFilling bool

	inputs     []*frontend.Var // the variables reached that the environment sets; nil for a `*` in a condition
	seenExprs  map[*frontend.Expr]bool
	seenVars   map[*frontend.Var]bool
	seenFuncs  map[*frontend.Func]bool
	seenGuards map[*guard]bool
}

func (f *flow) search(follows dependence) *search {
	return &search{
		flow:       f,
		follows:    follows,
		seenExprs:  map[*frontend.Expr]bool{},
		seenVars:   map[*frontend.Var]bool{},
		seenFuncs:  map[*frontend.Func]bool{},
		seenGuards: map[*guard]bool{},
	}
}

// firstVisit marks key as seen, and reports whether it was not before.
func firstVisit[K comparable](seen map[K]bool, key K) bool {
	if seen[key] {
		return false
	}
	seen[key] = true
	return true
}

func (s *search) expr(e *frontend.Expr, into *frontend.Stmt) {
	if e == nil || !firstVisit(s.seenExprs, e) {
		return
	}
	if s.stopsAt != nil && s.stopsAt(e, into) {
		return
	}
	switch e.Op {
	case frontend.OpVar:
		s.variable(e.Var)
	case frontend.OpInput:
		s.inputs = append(s.inputs, nil)
	case frontend.OpHole:
		s.hole(e.Hole, into)
	case frontend.OpCall:
		s.function(e.Func)
	}
	for i, arg := range e.Args {
		if dependenceOn(e, i) <= s.follows {
			s.expr(arg, into)
		}
	}
}

// dependenceOn says how e depends on its argument i.
func dependenceOn(e *frontend.Expr, i int) dependence {
	switch {
	case e.Op == frontend.OpCond && i == 0, e.Op == frontend.OpIndex && i == 1:
		return influencedBy
	case e.Op == frontend.OpCond, e.Op == frontend.OpIndex, e.Op == frontend.OpCast, e.Op == frontend.OpArray:
		return copiedFrom
	case e.Op == frontend.OpAdd && e.Type.Kind == frontend.String:
		return copiedFrom
	}
	return computedFrom
}

func (s *search) hole(h *frontend.Hole, into *frontend.Stmt) {
	parts := written(h)
	for _, e := range parts {
		s.expr(e, into)
	}
	if s.anyFilling || len(parts) == 0 {
		for _, e := range h.View {
			s.expr(e, into)
		}
	}
}

// function follows a result. That of a pure function depends on the arguments of the call at hand and on
// globals; going through its body would mix in the arguments of every other call.
func (s *search) function(fn *frontend.Func) {
	if !firstVisit(s.seenFuncs, fn) {
		return
	}
	facts := s.funcs[fn]
	if !fn.Pure() || s.follows == copiedFrom {
		s.all(facts.returns)
		return
	}
	for _, read := range facts.globalReads {
		s.expr(read, nil)
	}
	for _, callee := range facts.callees {
		s.function(callee)
	}
}

func (s *search) variable(v *frontend.Var) {
	if !firstVisit(s.seenVars, v) {
		return
	}
	switch p := s.program; {
	case v == p.Printed:
		s.all(s.prints)
	case v == p.Result:
		s.all(s.funcs[p.Entry].returns)
	case s.isEntryParameter(v):
		s.inputs = append(s.inputs, v)
	}
	for _, w := range s.writes[v] {
		if w.isInput() {
			s.inputs = append(s.inputs, v)
		} else {
			s.expr(w.value, w.stmt)
		}
		if s.follows == influencedBy && w.stmt != nil && w.stmt.Target != nil {
			s.index(w.stmt.Target)
		}
		s.guard(w.under)
	}
}

// index follows the choice of the element that an assignment writes.
func (s *search) index(target *frontend.Expr) {
	if target.Op == frontend.OpIndex {
		s.expr(target.Args[1], nil)
	}
}

// all follows values that leave a function or the program.
func (s *search) all(writes []write) {
	for _, w := range writes {
		s.expr(w.value, nil)
		s.guard(w.under)
	}
}

func (s *search) guard(g *guard) {
	if s.follows != influencedBy || !firstVisit(s.seenGuards, g) {
		return
	}
	s.expr(g.condition, nil)
	for _, above := range g.above {
		s.guard(above)
	}
}
