package warn

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// firstStepReads warns, once for each spec, of a value that is read at a single step and can change later.
func firstStepReads(f *flow, t *timeline) (warnings []*frontend.Error) {
	lastGlobals := map[*frontend.Func]*frontend.Expr{}
	for _, spec := range f.program.Specs {
		if spec.Policy != "" || namesTheStart(spec.Name) {
			continue
		}
		r := specReader{
			timeline:    t,
			spec:        spec,
			lastGlobals: lastGlobals,
			temporal:    map[*frontend.Expr]bool{},
			followed:    map[*frontend.Var]bool{},
			lastRead:    map[*frontend.Var]int64{},
		}
		r.markTemporal(spec.Body)
		r.formula(spec.Body, position{wanted: true})
		if warning := r.firstWarning(); warning != nil {
			warnings = append(warnings, warning)
		}
	}
	return warnings
}

// namesTheStart reports whether the name of a spec says that it is about the first step.
func namesTheStart(name string) bool {
	return slices.ContainsFunc(strings.Split(strings.ToLower(name), "_"), func(word string) bool {
		return slices.Contains([]string{"init", "initial", "initially", "start", "starts"}, word)
	})
}

// A role is what a formula with no temporal operator does for the temporal formula beside it.
type role uint8

const (
	claim    role = iota // there is none, or it is the conclusion of one
	premise              // p -> G q
	leading              // p && G q
	trailing             // G(q) && p
	slipped              // G q && p, where the G may have been meant for both
)

// A position is the place of a formula in a spec.
type position struct {
	step    int64 // the number of X above it
	role    role
	assumed bool // it lies in a premise
	wanted  bool // the value with which it plays its role
}

// A clause is a part of a spec that speaks of a single step.
type clause struct {
	position
	formula *frontend.Expr
	reads   []read
	traces  map[int]bool
}

// A read is a variable in a spec, or a global that a call reads.
type read struct {
	at       *frontend.Expr
	variable *frontend.Var
	path     path
}

type specReader struct {
	*timeline
	spec        *frontend.Spec
	lastGlobals map[*frontend.Func]*frontend.Expr

	temporal map[*frontend.Expr]bool // the formulas that hold a temporal operator
	followed map[*frontend.Var]bool  // read under G, F, U, W or R
	lastRead map[*frontend.Var]int64 // the last step at which a clause reads it
	clauses  []clause
}

func (r *specReader) markTemporal(e *frontend.Expr) bool {
	temporal := e.Op.Temporal()
	for _, arg := range e.Args {
		temporal = r.markTemporal(arg) || temporal
	}
	if temporal {
		r.temporal[e] = true
	}
	return temporal
}

// formula splits e into clauses.
func (r *specReader) formula(e *frontend.Expr, at position) {
	switch {
	case e.Op == frontend.OpNext:
		r.formula(e.Args[0], position{step: at.step + 1, wanted: true, assumed: at.assumed})
	case e.Op.Temporal():
		for _, read := range r.reads(e, nil) {
			r.followed[read.variable] = true
		}
	case e.Op == frontend.OpNot:
		at.wanted = !at.wanted
		r.formula(e.Args[0], at)
	case r.temporal[e]:
		for i, arg := range e.Args {
			r.formula(arg, r.operandPosition(e, i, at))
		}
	case e.Op == frontend.OpAnd && at.wanted, e.Op == frontend.OpOr && !at.wanted:
		r.formula(e.Args[0], at)
		r.formula(e.Args[1], at)
	default:
		c := clause{position: at, formula: e, reads: r.reads(e, nil), traces: tracesOf(e)}
		for _, read := range c.reads {
			r.lastRead[read.variable] = max(r.lastRead[read.variable], at.step)
		}
		r.clauses = append(r.clauses, c)
	}
}

// operandPosition places operand i of a connective that has a temporal operator somewhere below it.
func (r *specReader) operandPosition(e *frontend.Expr, i int, outer position) position {
	at := position{step: outer.step, wanted: true, assumed: outer.assumed}
	conjunction := e.Op == frontend.OpAnd || e.Op == frontend.OpBitAnd
	disjunction := e.Op == frontend.OpOr || e.Op == frontend.OpBitOr
	switch {
	case conjunction && (outer.assumed || !outer.wanted):
		at.role, at.assumed = premise, true
	case conjunction && i == 0:
		at.role = leading
	case conjunction && strings.HasSuffix(e.Args[0].At.Text(), ")"):
		at.role = trailing
	case conjunction:
		at.role = slipped
	case i > 0:
	case disjunction:
		at.role, at.wanted = premise, false
	default:
		at.role, at.assumed = premise, true
	}
	return at
}

// tracesOf returns the traces that e reads.
func tracesOf(e *frontend.Expr) map[int]bool {
	traces := map[int]bool{}
	e.Walk(func(part *frontend.Expr) {
		if part.Trace != 0 {
			traces[part.Trace] = true
		}
	})
	return traces
}

// reads appends the reads in e to list.
func (r *specReader) reads(e *frontend.Expr, list []read) []read {
	args := e.Args
	if e.Root() != nil {
		list, args = append(list, read{e, e.Root(), r.pathOf(e)}), indices(e)
	} else if e.Op == frontend.OpCall {
		if global := r.lastGlobal(e.Func); global != nil {
			list = append(list, read{e, global.Root(), r.pathOf(global)})
		}
	}
	for _, arg := range args {
		list = r.reads(arg, list)
	}
	return list
}

// lastGlobal returns the place in a global that settles last among those that fn reads, or nil.
func (r *specReader) lastGlobal(fn *frontend.Func) *frontend.Expr {
	last, known := r.lastGlobals[fn]
	if known {
		return last
	}
	settles := func(place *frontend.Expr) int64 { return r.settles(place.Root(), r.pathOf(place)) }
	consider := func(place *frontend.Expr) {
		if place != nil && (last == nil || settles(place) > settles(last)) {
			last = place
		}
	}
	for _, read := range r.funcs[fn].globalReads {
		consider(read.place)
	}
	for _, callee := range r.funcs[fn].callees {
		consider(r.lastGlobal(callee))
	}
	r.lastGlobals[fn] = last
	return last
}

func (r *specReader) firstWarning() *frontend.Error {
	for _, c := range r.clauses {
		value, known := fold(c.formula, r.initialValue)
		known = known && c.step == 0
		neverAsWanted := known && (value != 0) != c.wanted
		for _, read := range c.reads {
			changesLater := r.settles(read.variable, read.path) > r.lastRead[read.variable]
			if changesLater && (neverAsWanted || !r.isInitialCondition(c, read.variable)) {
				return r.warning(c, read)
			}
		}
	}
	return nil
}

// isInitialCondition reports whether the author plainly means c to read v at the start.
func (r *specReader) isInitialCondition(c clause, v *frontend.Var) bool {
	oneTrace := len(c.traces) == 1
	switch {
	case c.role == claim:
		return false
	case r.awaited(v, c.step):
		// Nothing can be said of it yet, except as the base of a claim about later steps.
		return oneTrace && r.followed[v] && c.role != slipped
	case c.role == leading:
		return oneTrace || r.followed[v] || r.readsWitness(c)
	case c.role == trailing:
		return oneTrace && (r.followed[v] || pins(c.formula))
	case c.role == slipped:
		return oneTrace && r.followed[v] && pins(c.formula)
	}
	return true
}

// readsWitness reports whether c reads a trace that `exists` binds, and so says where that one starts.
func (r *specReader) readsWitness(c clause) bool {
	for trace := range c.traces {
		if r.spec.Prefix[trace-1].Exists {
			return true
		}
	}
	return false
}

// pins reports whether e gives a variable one value.
func pins(e *frontend.Expr) bool {
	if e.Op == frontend.OpEq {
		return slices.ContainsFunc(e.Args, isLiteral)
	}
	return e.Root() != nil
}

// isLiteral reports whether e is a literal, or an array or a record of them.
func isLiteral(e *frontend.Expr) bool {
	return e.Op == frontend.OpLit || (e.Op == frontend.OpArray || e.Op == frontend.OpRecord) && every(e.Args, isLiteral)
}

func (r *specReader) warning(c clause, read read) *frontend.Error {
	p, v := r.program, read.variable
	subject, step := "`"+v.Name+"`", "the first step"
	if read.at.Op == frontend.OpCall {
		subject += ", through `" + read.at.Name + "`,"
	}
	if c.step > 0 {
		step = fmt.Sprint("step ", c.step+1)
	}
	var halted []string
	for i, q := range r.spec.Prefix {
		if c.traces[i+1] {
			halted = append(halted, "halted["+q.Name+"]")
		}
	}
	atEnd := "`G(" + strings.Join(halted, " && ") + " -> ...)` for the end"
	const always = "`G(...)` for every step"

	problem, wayOut := "and it can change later", always
	switch {
	case v == p.Result:
		problem, wayOut = "where `"+p.Entry.Name+"` may not have returned and it is still zero", atEnd
	case v == p.Halted:
		problem, wayOut = "where `"+p.Entry.Name+"` may not have returned", atEnd+", or `F(...)` for some step"
	case v == p.Printed:
		problem = "and more can be printed later"
	case r.awaited(v, c.step):
		problem = "where it has no value yet and counts as zero"
		fallthrough
	default:
		if r.ends() {
			wayOut += ", or " + atEnd
		}
	}
	return read.at.At.Errorf("this reads %s at %s only, %s; write %s", subject, step, problem, wayOut)
}
