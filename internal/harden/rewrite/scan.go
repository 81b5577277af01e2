package rewrite

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/timing"
)

const scanned = "the index of %s depended on a secret, so every element is now visited"

func (w *writer) hasSecretIndex(place *frontend.Expr) bool {
	for ; place.Op == frontend.OpIndex || place.Op == frontend.OpField; place = place.Args[0] {
		if w.operandLeaks(timing.Index, place) {
			return true
		}
	}
	return false
}

func (w *writer) scanningLoad(e *frontend.Expr, c context) *term {
	w.explain(e.At, scanned)
	array, index := e.Args[0], e.Args[1]
	delete(w.hazards, index.At) // a scan cannot fault
	args := w.operands(e.Args, func(i int) bool { return i == 0 && array.Root() != nil }, c)
	if array.Root() != nil && array.Root().Shared() && w.Has(index) { // the array is read after the call
		return call(w.lookup(array, true), args[1], args[0])
	}
	return call(w.lookup(array, false), args...)
}

// lookup returns the name of the function that reads an element of some array by a scan.
func (w *writer) lookup(array *frontend.Expr, indexFirst bool) string {
	element := array.Type.Elem()
	base := typeFor(element.Base(), interval.Range{Lo: element.Lo, Hi: element.Hi})
	if element.Kind == frontend.Int && !element.Wraps && array.Root() != nil && !w.lengthVaries(array) {
		base = element.Base().String()
	}
	length := func(of string) string { return printer{text: w.text}.term(w.length(word(of))) }
	lengths := strings.TrimPrefix(element.String(), element.Base().String())
	result := base + lengths
	if element.Len > 0 && w.lengthVaries(array) {
		lengths, result = "", base
		for t, row := element, "$table[0]"; t.Len > 0; t, row = t.Elem(), row+"[0]" {
			lengths, result = lengths+"[]", result+"["+length(row)+"]"
		}
	}
	parameters := []string{fmt.Sprintf("%s $table[]%s", base, lengths), "int $at"}
	about := fmt.Sprintf("Reads every %s of a table, so that the index does not show.", base+lengths)
	if indexFirst {
		slices.Reverse(parameters)
		about += " That comes first, since computing it may change the table."
	}
	text := fmt.Sprintf(`// %[4]s
%[1]s $(%[2]s) {
	%[1]s $found = $table[0];
	for (int $i = 1; $i < %[3]s; $i++) { $found = $i == $at ? $table[$i] : $found; }
	return $found;
}`, result, strings.Join(parameters, ", "), length("$table"), about)
	name := "lookup"
	if element.Len > 0 {
		name += "Row"
	} else if element.Kind == frontend.Record {
		name += capital(element.Struct.Name)
	}
	return w.helper(helper{name: name, purpose: text, write: func(interval.Range) string { return text }})
}

// A sweep visits all the places that one with secret indices may be.
type sweep struct {
	place   *term
	headers []*term
	// isIt says that the place is the one that was meant.
	isIt predicate
}

// sweepOf takes a place apart. Its indices are fixed first, unless they are variables that stay as they are.
func (w *writer) sweepOf(e *frontend.Expr, root *frontend.Var, isEarly bool, c context) sweep {
	if e.Op == frontend.OpVar {
		return sweep{place: w.leaf(e)}
	}
	s := w.sweepOf(e.Args[0], root, isEarly || e.Op == frontend.OpIndex && w.Has(e.Args[1]), c)
	if e.Op == frontend.OpField {
		s.place = join(atom, s.place, word("."+e.Name))
		return s
	}
	isSecret := w.operandLeaks(timing.Index, e)
	if isSecret {
		delete(w.hazards, e.Args[1].At)
	}
	index := w.expr(e.Args[1], c)
	mayMove := reads(e.Args[1], []*frontend.Var{root}) || w.Has(e.Args[1]) || isEarly && w.mayChange(e.Args[1])
	if mayMove || isSecret && !isSimple(e.Args[1]) {
		index = w.spill(e.Args[1], index, "at", c)
	}
	if isSecret {
		w.explain(e.At, scanned)
		counter := word(w.scanCounter(len(s.headers)))
		start, end := fmt.Sprintf("for (int %s = 0; %[1]s < ", counter.text), fmt.Sprintf("; %s++) ", counter.text)
		s.headers = append(s.headers, join(atom, word(start), w.lengthOf(e.Args[0]), word(end)))
		s.isIt = s.isIt.with(&literal{term: binary(frontend.OpEq, counter, index)})
		index = counter
	}
	s.place = join(atom, s.place, word("["), index, word("]"))
	return s
}

func isSimple(e *frontend.Expr) bool { return e.Op == frontend.OpVar || e.Op == frontend.OpLit }

// scanCounter returns the name of the counter at some depth of a scan. Scans hold no other statements, so all can share it.
func (w *writer) scanCounter(depth int) string {
	for len(w.scanCounters) <= depth {
		w.scanCounters = append(w.scanCounters, w.names.counter())
	}
	return w.scanCounters[depth]
}

// store returns the loops that give the place a value where a guard holds.
func (s sweep) store(value *term, guard predicate) *item {
	code := line(s.place, word(" = "), slices.Concat(guard, s.isIt).update(s.place, value)).code
	for _, header := range slices.Backward(s.headers) {
		code = join(atom, header, word("{ "), code, word(" }"))
	}
	return &item{kind: container, code: code}
}

// scanningStore writes one scan, which also does for the reads of the old value in `a[i] = c ? a[i] + x : a[i]`.
func (w *writer) scanningStore(s *frontend.Stmt, guard predicate, c context) []*item {
	root := s.Target.Root()
	visit := w.sweepOf(s.Target, root, w.Has(s.Value), c)
	fixed := func(e *frontend.Expr, wanted string) *term {
		if isFlags(e) && !reads(e, []*frontend.Var{root}) || w.Has(e) {
			return w.settledValue(e, c)
		}
		return w.spill(e, w.expr(e, c), wanted, c)
	}
	right, own := w.peeled(s, func(condition *frontend.Expr) *term { return fixed(condition, conditionName(condition)) })
	var value *term
	if w.updates(right, s.Target) {
		value = binary(right.Op, visit.place, fixed(right.Args[1], "value"))
	} else {
		value = fixed(right, "value")
	}
	loops := visit.store(w.stored(s, visit.place, value), slices.Concat(guard, own))
	loops.changes = []*frontend.Var{root}
	return []*item{loops}
}

// isFlags reports whether an expression is simple, or only combines variables with `!` and `&&`.
func isFlags(e *frontend.Expr) bool {
	isOther := func(operand *frontend.Expr) bool { return !isFlags(operand) }
	return isSimple(e) || (e.Op == frontend.OpNot || e.Op == frontend.OpAnd) && !slices.ContainsFunc(e.Args, isOther)
}

// updates reports whether a value is `place op x`, with an operator that is safe on every element.
func (w *writer) updates(value, place *frontend.Expr) bool {
	safe := []frontend.Op{frontend.OpAdd, frontend.OpSub, frontend.OpMul, frontend.OpXor, frontend.OpBitAnd, frontend.OpBitOr}
	isLogic := (value.Op == frontend.OpAnd || value.Op == frontend.OpOr) && (value.Eager || w.conditionalLeaks(value))
	return (isLogic || slices.Contains(safe, value.Op)) && value.Args[0].Same(place) && !w.Has(value) && w.hazards[value.At] == nil
}

func (w *writer) lendsSecretPlace(e *frontend.Expr) bool {
	if e.Op != frontend.OpCall {
		return false
	}
	for i, param := range e.Func.Params {
		if param.Ref && w.hasSecretIndex(e.Args[i]) {
			return true
		}
	}
	return false
}

// callOnCopies makes a call ahead of its statement, on copies of the places with secret indices, and writes those back. It returns
// the name of the result if that is wanted.
func (w *writer) callOnCopies(e *frontend.Expr, wantsResult bool, c context) (result *term) {
	var args []*term
	var back []*item
	for i, arg := range e.Args {
		isEarly := slices.ContainsFunc(e.Args[i+1:], w.Has)
		switch param := e.Func.Params[i]; {
		case param.Ref && w.hasSecretIndex(arg):
			visit, name := w.sweepOf(arg, arg.Root(), true, c), w.names.fresh("element")
			*c.ahead = append(*c.ahead, line(word(arg.Type.String()+" "+name)), sweep{word(name), visit.headers, visit.isIt}.store(visit.place, nil))
			args, back = append(args, word(name)), append(back, visit.store(word(name), w.guardOf(arg.Root(), c.under)))
		case param.Ref:
			args = append(args, w.place(arg, isEarly, c))
		case w.Has(arg) || isEarly && w.mayChange(arg):
			args = append(args, w.spill(arg, w.expr(arg, c), "value", c))
		default:
			args = append(args, w.expr(arg, c))
		}
	}
	if made := w.callWith(e, args, c); wantsResult {
		result = w.spill(e, made, "value", c)
	} else {
		*c.ahead = append(*c.ahead, line(made))
	}
	*c.ahead = append(*c.ahead, back...)
	return result
}
