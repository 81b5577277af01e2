package emit

import (
	"slices"

	"darn/frontend"
)

// needs is what a function, with those that it calls, takes from outside.
type needs struct{ inputs, prints, observes, draws, globals bool }

func (n needs) any() bool { return n != needs{} }

// fails reports whether the outside can end the run.
func (n needs) fails() bool { return n.inputs || n.draws }

// callsBack reports whether the caller must supply a function.
func (n needs) callsBack() bool { return n.inputs || n.prints }

func (n needs) union(m needs) needs {
	return needs{
		inputs:   n.inputs || m.inputs,
		prints:   n.prints || m.prints,
		observes: n.observes || m.observes,
		draws:    n.draws || m.draws,
		globals:  n.globals || m.globals,
	}
}

// An input is an input function, read as one type.
type input struct {
	name, method string
	typ          frontend.Type
}

func isFreeChoice(x *frontend.Expr) bool { return x.Op == frontend.OpInput && x.Name == "" }

func isInputCall(x *frontend.Expr) bool { return x.Op == frontend.OpInput && x.Name != "" }

// needsOf also adds the input functions that it meets to e.inputs. It ends because functions cannot recurse.
func (e *emitter) needsOf(f *frontend.Func) needs {
	n, known := e.needs[f]
	if known {
		return n
	}
	visit := func(x *frontend.Expr) {
		switch {
		case x.Op == frontend.OpCall:
			n = n.union(e.needsOf(x.Func))
		case x.Op == frontend.OpVar:
			n.globals = n.globals || x.Var.Global && !e.isTable(x.Var)
		case isFreeChoice(x):
			n.draws = true
		case isInputCall(x):
			n.inputs = true
			if e.inputOf(x) < 0 {
				e.inputs = append(e.inputs, input{name: x.Name, method: e.method(x.Name), typ: x.Type})
			}
		}
	}
	f.Body.WalkExprs(visit)
	f.Body.Walk(func(s *frontend.Stmt) {
		n.prints = n.prints || s.Kind == frontend.Print
		n.observes = n.observes || s.Kind == frontend.Observe
	})
	if f == e.program.Entry { // it sets the globals up
		for _, s := range e.program.Globals {
			s.WalkExprs(visit)
		}
	}
	e.needs[f] = n
	return n
}

// inputOf returns the place of an input call in e.inputs, or -1.
func (e *emitter) inputOf(x *frontend.Expr) int {
	return slices.IndexFunc(e.inputs, func(in input) bool { return in.name == x.Name && in.typ == x.Type })
}

// stateful reports whether a function is handed the shared struct.
func (e *emitter) stateful(f *frontend.Func) bool {
	return e.isPart(f) || f != e.program.Entry && e.needsOf(f).any()
}

func (e *emitter) entryCallsStateful() (calls bool) {
	e.program.Entry.Body.WalkExprs(func(x *frontend.Expr) {
		if x.Op == frontend.OpCall && e.stateful(x.Func) {
			calls = true
		}
	})
	return calls
}

// returnsStatus reports whether a function returns an error in Go, and a status in C.
func (e *emitter) returnsStatus(f *frontend.Func) bool {
	return f == e.program.Entry || e.isPart(f) || e.needsOf(f).fails()
}

// takesEnv reports whether the entry has a parameter for the caller's functions. In C, the source of random
// bytes is one of those.
func (e *emitter) takesEnv() bool {
	n := e.needsOf(e.program.Entry)
	return n.callsBack() || n.observes || e.C && n.draws
}

// takesReader reports whether the entry has a parameter of its own for random bytes.
func (e *emitter) takesReader() bool { return !e.C && e.needsOf(e.program.Entry).draws }
