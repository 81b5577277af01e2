package rewrite

import (
	"slices"

	"darn/frontend"
)

// A deferred is a line that one of several Prints would have printed. Each of them stores its arguments, and the last prints them.
// That is right if every run reaches just one of them, which is left to the proof.
type deferred struct {
	first     *item
	variables []*term
	stores    int
	isPrinted bool
}

func (d *deferred) count() int {
	if d == nil {
		return 0
	}
	return d.stores
}

const (
	printsUnderSecret = "whether this prints depends on a secret, and darn finds no Print of the same shape for the other case; " +
		"print the same number and kinds of values in both, or list the condition as public"
	callsUnderSecret = "whether this call is made depends on a secret, and it prints or reads an input; " +
		"make the same call in both cases, or list the condition as public"
)

// deferLine returns what stands for a step that has a guard and no partner.
func (w *writer) deferLine(it *item, c context) (items []*item) {
	if it.from.Kind != frontend.Print {
		w.refuse(it.from.At, callsUnderSecret)
		return nil
	}
	isFlag := func(l *literal) bool { return l.jumped != nil && !w.mayRepeat(l.jumped, c) }
	isLast := len(it.guard.where(isFlag)) == len(it.guard)
	if w.line == nil || w.line.isPrinted && !isLast {
		w.line = w.newLine(it)
	}
	if !sameShape(w.line.first, it) || isLast && w.line.stores == 0 {
		w.refuse(it.from.At, printsUnderSecret)
		return nil
	}
	if isLast {
		var values []*term
		for i, stored := range w.line.variables {
			values = append(values, choose(it.guard.term(), it.values[i], stored))
		}
		w.line.isPrinted = true
		return []*item{line(call("Print", values...))}
	}
	w.line.stores++
	for i, v := range w.line.variables {
		if !v.is(it.values[i].text) || it.values[i].parts != nil {
			items = append(items, &item{kind: assignment, guard: it.guard, place: v, name: v.text, values: it.values[i : i+1]})
		}
	}
	return items
}

// mayRepeat reports whether a statement is in a loop that a jump to some target would leave.
func (w *writer) mayRepeat(t *target, c context) bool {
	at := slices.Index(c.targets, t)
	return at < 0 || slices.ContainsFunc(c.targets[at:], func(inner *target) bool { return inner.isLoop })
}

func (w *writer) newLine(first *item) *deferred {
	d := &deferred{first: first, stores: w.line.count()}
	for i, arg := range first.from.Args {
		if w.isAlwaysPrinted(arg, i, len(first.from.Args)) {
			d.variables = append(d.variables, first.values[i])
			continue
		}
		t := arg.Type
		if t.Kind == frontend.Int && t.Scalar() && !t.Unsigned {
			t = frontend.Int64Type
		}
		name := w.names.fresh("shown")
		w.ahead = append(w.ahead, line(word(typeFor(t, everything)+" "+name)))
		d.variables = append(d.variables, word(name))
	}
	return d
}

// isAlwaysPrinted reports whether all Prints of the function that have so many arguments have the same constant at one place.
func (w *writer) isAlwaysPrinted(arg *frontend.Expr, place, count int) bool {
	always := arg.Op == frontend.OpLit
	w.f.Body.Walk(func(s *frontend.Stmt) {
		always = always && (s.Kind != frontend.Print || len(s.Args) != count || s.Args[place].Same(arg))
	})
	return always
}

// flush prints the deferred line, unless that has been done.
func (w *writer) flush() []*item {
	if w.line.isPrinted {
		return nil
	} else if w.line.stores == 1 {
		w.refuse(w.line.first.from.At, printsUnderSecret)
	}
	w.line.isPrinted = true
	return []*item{line(call("Print", w.line.variables...))}
}
