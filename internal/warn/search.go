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
	// skipsCallees takes what a call writes through a ref parameter to depend on all of its arguments and no more.
	skipsCallees bool
	// skipsCallers keeps the search from passing from a function to the arguments and guards of its calls.
	skipsCallers bool

	inputs      []*frontend.Var // the variables reached that the environment sets; nil for a `*` in a condition
	seenExprs   map[visit[*frontend.Expr]]bool
	seenVars    map[visit[*frontend.Var]]bool
	seenFuncs   map[visit[*frontend.Func]]bool
	seenReaders map[*frontend.Func]bool // see globalsOf
	seenGuards  map[*guard]bool
}

// A visit is to the value of an expression, a variable or a function, and asks for some of its fields.
type visit[T comparable] struct {
	to     T
	fields fieldPath
}

// reached returns what some visits were to.
func reached[T comparable](visits map[visit[T]]bool) map[T]bool {
	set := map[T]bool{}
	for v := range visits {
		set[v.to] = true
	}
	return set
}

func (f *flow) search(follows dependence) *search {
	return &search{
		flow:        f,
		follows:     follows,
		seenExprs:   map[visit[*frontend.Expr]]bool{},
		seenVars:    map[visit[*frontend.Var]]bool{},
		seenFuncs:   map[visit[*frontend.Func]]bool{},
		seenReaders: map[*frontend.Func]bool{},
		seenGuards:  map[*guard]bool{},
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

func (s *search) expr(e *frontend.Expr, into *frontend.Stmt) { s.fields(e, allFields, into) }

// fields follows some fields of the value of e.
func (s *search) fields(e *frontend.Expr, wanted fieldPath, into *frontend.Stmt) {
	if e == nil || !firstVisit(s.seenExprs, visit[*frontend.Expr]{e, wanted}) || s.stops(e, wanted, into) {
		return
	}
	ofParts := allFields // what is wanted of the arguments that the value is copied from
	switch e.Op {
	case frontend.OpVar:
		s.variable(e.Var, wanted)
	case frontend.OpInput:
		s.inputs = append(s.inputs, nil)
	case frontend.OpHole:
		s.hole(e.Hole, wanted, into)
	case frontend.OpCall:
		s.function(e.Func, wanted)
	case frontend.OpIndex, frontend.OpArray, frontend.OpCond:
		ofParts = wanted
	case frontend.OpField:
		ofParts = wanted.under(e.Name)
	case frontend.OpRecord:
		if wanted != allFields {
			field, rest := wanted.first(e.Type.Struct)
			s.fields(e.Args[field], rest, into)
			return
		}
	}
	for i, arg := range e.Args {
		if dependence := dependenceOn(e, i); dependence == copiedFrom {
			s.fields(arg, ofParts, into)
		} else if dependence <= s.follows {
			s.expr(arg, into)
		}
	}
}

// stops asks stopsAt about e, and about each field on the way to the wanted one.
func (s *search) stops(e *frontend.Expr, wanted fieldPath, into *frontend.Stmt) bool {
	switch {
	case s.stopsAt == nil:
		return false
	case s.stopsAt(e, into):
		return true
	case wanted == allFields || e.Type.Len > 0 || s.lent[e]:
		return false
	}
	field, rest := wanted.first(e.Type.Struct)
	return s.stops(e.Parts()[field], rest, into)
}

// dependenceOn says how e depends on its argument i.
func dependenceOn(e *frontend.Expr, i int) dependence {
	switch {
	case e.Op == frontend.OpCond && i == 0, e.Op == frontend.OpIndex && i == 1:
		return influencedBy
	case e.Op == frontend.OpCond, e.Op == frontend.OpIndex, e.Op == frontend.OpCast, e.Op == frontend.OpArray,
		e.Op == frontend.OpField, e.Op == frontend.OpRecord:
		return copiedFrom
	case e.Op == frontend.OpAdd && e.Type.Kind == frontend.String:
		return copiedFrom
	}
	return computedFrom
}

func (s *search) hole(h *frontend.Hole, wanted fieldPath, into *frontend.Stmt) {
	parts := written(h)
	for _, e := range parts {
		s.fields(e, wanted, into)
	}
	if s.anyFilling || len(parts) == 0 {
		for _, e := range h.View {
			s.expr(e, into)
		}
	}
}

// function follows a result. That of a pure function depends on the arguments of the call at hand and on
// globals; going through its body would mix in the arguments of every other call.
func (s *search) function(fn *frontend.Func, wanted fieldPath) {
	if fn.Pure() && s.follows != copiedFrom {
		s.globalsOf(fn)
	} else if firstVisit(s.seenFuncs, visit[*frontend.Func]{fn, wanted}) {
		s.all(s.funcs[fn].returns, wanted)
	}
}

// globalsOf follows the globals that fn and its callees read.
func (s *search) globalsOf(fn *frontend.Func) {
	if !firstVisit(s.seenReaders, fn) {
		return
	}
	for _, read := range s.funcs[fn].globalReads {
		s.fields(read.variable, fieldsOf(read.place), nil)
	}
	for _, callee := range s.funcs[fn].callees {
		s.globalsOf(callee)
	}
}

func (s *search) variable(v *frontend.Var, wanted fieldPath) {
	if !firstVisit(s.seenVars, visit[*frontend.Var]{v, wanted}) {
		return
	}
	switch p := s.program; {
	case v == p.Printed:
		s.all(s.prints, allFields)
	case v == p.Result:
		s.all(s.funcs[p.Entry].returns, wanted)
	case s.isEntryParameter(v):
		s.inputs = append(s.inputs, v)
	}
	for _, w := range s.into(part{v, wanted}).writes {
		rest, _ := wanted.inside(fieldsOf(w.target))
		switch {
		case w.stmt == nil && s.skipsCallers:
			continue
		case w.isInput():
			s.inputs = append(s.inputs, v)
		case w.call != nil:
			s.throughRef(w, rest)
		default:
			s.fields(w.value, rest, w.stmt)
		}
		if s.follows == influencedBy {
			for _, index := range indices(w.target) {
				s.expr(index, nil)
			}
		}
		s.guard(w.under)
	}
}

// throughRef follows what a call writes through a ref parameter. As with a pure function, it keeps out of a body that
// would mix in the arguments of other calls, unless the body has sources of its own.
func (s *search) throughRef(w write, wanted fieldPath) {
	fn := w.call.Func
	calledOnce := len(s.funcs[fn].called.above) == 1
	switch {
	case !s.skipsCallees && (calledOnce || s.follows != copiedFrom && s.isOpen(fn)):
		s.variable(w.through, wanted)
	case s.follows != copiedFrom:
		s.globalsOf(fn)
		for _, arg := range w.call.Args {
			s.expr(arg, w.stmt)
		}
	}
}

// all follows values that leave a function or the program.
func (s *search) all(writes []write, wanted fieldPath) {
	for _, w := range writes {
		s.fields(w.value, wanted, nil)
		s.guard(w.under)
	}
}

func (s *search) guard(g *guard) {
	if s.follows != influencedBy || g.ofCalls && s.skipsCallers || !firstVisit(s.seenGuards, g) {
		return
	}
	s.expr(g.condition, nil)
	for _, above := range g.above {
		s.guard(above)
	}
}
