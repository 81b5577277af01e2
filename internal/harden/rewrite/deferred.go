package rewrite

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A deferred is a line that one of several Prints would have printed. Each of them stores its arguments, and the last prints them.
// That is right if every run reaches just one of them, which is left to the proof.
type deferred struct {
	first     *item
	values    []carrier
	stores    int
	isPrinted bool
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
	if len(w.lines) == 0 || w.lastLine().isPrinted && !isLast {
		d := &deferred{first: it}
		for i := range it.values {
			d.values = append(d.values, carrier{key: carrierKey{it.from.At, i}, wanted: "shown"})
		}
		w.lines = append(w.lines, d)
	}
	d := w.lastLine()
	if !sameShape(d.first, it) || isLast && d.stores == 0 {
		w.refuse(it.from.At, printsUnderSecret)
		return nil
	}
	if isLast {
		values := w.valuesOf(d)
		for i, stored := range values {
			values[i] = choose(it.guard.term(), it.values[i], stored)
		}
		return []*item{line(call("Print", values...))}
	}
	d.stores, w.stores = d.stores+1, w.stores+1
	for i, value := range it.values {
		items = append(items, w.carry(&d.values[i], value, it.guard)...)
	}
	return items
}

func (w *writer) lastLine() *deferred { return w.lines[len(w.lines)-1] }

// valuesOf returns the arguments of a line that is now printed.
func (w *writer) valuesOf(d *deferred) (values []*term) {
	d.isPrinted = true
	for i := range d.values {
		values = append(values, w.carried(&d.values[i]))
	}
	return values
}

// mayRepeat reports whether a statement is in a loop that a jump to some target would leave.
func (w *writer) mayRepeat(t *target, c context) bool {
	at := slices.Index(c.targets, t)
	return at < 0 || slices.ContainsFunc(c.targets[at:], func(inner *target) bool { return inner.isLoop() })
}

// lineVariables returns the declarations that the deferred lines need.
func (w *writer) lineVariables() (items []*item) {
	for _, d := range w.lines {
		for i, c := range d.values {
			t := d.first.types[i]
			if t.Kind == frontend.Int && t.Scalar() && !t.Unsigned {
				t = frontend.Int64Type
			}
			if c.name != nil {
				items = append(items, line(word(typeFor(t, everything)+" "), c.name))
			}
		}
	}
	return items
}

// flush prints the deferred line, unless that has been done.
func (w *writer) flush() []*item {
	d := w.lastLine()
	if d.isPrinted {
		return nil
	} else if d.stores == 1 {
		w.refuse(d.first.from.At, printsUnderSecret)
	}
	return []*item{line(call("Print", w.valuesOf(d)...))}
}

// joinConstants makes one string of each run of constants among the arguments of a Print.
func (it *item) joinConstants(args []*frontend.Expr) {
	values, types := it.values, it.types
	it.values, it.types = nil, nil
	for i := 0; i < len(args); {
		var words []string
		for _, arg := range args[i:] {
			if arg.Op != frontend.OpLit || arg.Varies() {
				break
			} else if arg.Type.Kind == frontend.String {
				words = append(words, arg.Text)
			} else {
				words = append(words, arg.Type.Show(arg.Value))
			}
		}
		if len(words) == 0 {
			it.values, it.types = append(it.values, values[i]), append(it.types, types[i])
		} else {
			joined := &term{level: atom, text: frontend.Quote(strings.Join(words, " ")), isConstant: true}
			it.values, it.types = append(it.values, joined), append(it.types, frontend.StringType)
		}
		i += max(len(words), 1)
	}
}
