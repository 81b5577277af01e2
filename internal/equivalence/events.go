package equivalence

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// An event is something that the environment sees of the runs for which a guard holds. In each run, the events
// whose guards hold happen in the order of their list. So programs behave alike if their lists agree event by event.
type event struct {
	shape  string // all that is not in its words
	at     frontend.Span
	guard  word
	values []word // to be compared

	isRead bool
	inputs []word // of a read: the values that it gets
	probes []word // of a read: any values of its types, for which its value says whether they are admitted
}

// record adds an event for the runs under a guard. If none of them has had an event
// since one of the same shape, it joins that, so it makes no difference whether each branch prints or the two share a Print.
func (r *run) record(next *event) {
	if r.silence != nil {
		r.silence()
	}
	place := r.placeOf(next.shape, next.guard)
	if place == len(r.events) {
		r.events = append(r.events, next)
		return
	}
	joint := r.events[place]
	for i, w := range next.values {
		joint.values[i] = r.choose(next.guard, w, joint.values[i])
	}
	for i, w := range next.inputs {
		joint.inputs[i] = r.choose(next.guard, w, joint.inputs[i])
	}
	joint.guard = r.or(joint.guard, next.guard)
}

// placeOf returns where an event belongs in the list.
func (r *run) placeOf(shape string, guard word) int {
	const reach = 256 // how far back it looks, which keeps a long list from taking quadratic time
	place := len(r.events)
	for i := len(r.events) - 1; i >= max(len(r.events)-reach, 0) && !r.meets(guard, r.events[i].guard); i-- {
		if r.events[i].shape == shape {
			place = i
		}
	}
	return place
}

func (r *run) print(s *frontend.Stmt) {
	var types []frontend.Type
	var values []word
	for _, arg := range s.Args {
		types, values = append(types, arg.Type), append(values, r.values(arg)...)
	}
	if r.asText && !slices.ContainsFunc(types, func(t frontend.Type) bool { return !t.Scalar() }) && len(types) > 0 {
		const mostLines = 256
		room := mostLines
		if line := r.line(nil, types, values, r.guard, &room); room >= 0 {
			types, values = []frontend.Type{frontend.StringType}, []word{line}
		}
	}
	r.step("Print", types, values, s.At)
}

// line returns the string that some pieces and then some single values make, under a guard. Each case uses up room, which is
// negative in the end if they are too many, or if a value is no choice among constants.
func (r *run) line(pieces []string, types []frontend.Type, values []word, guard word, room *int) word {
	if len(values) == 0 {
		*room--
		return r.text(strings.Join(pieces, " "))
	}
	at := r.gates[values[0]]
	with := func(w, when word) word {
		if !r.meets(guard, when) || *room < 0 {
			return never
		}
		return r.line(pieces, types, append([]word{w}, values[1:]...), r.and(guard, when), room)
	}
	switch {
	case at.kind == constant && types[0].Kind == frontend.String:
		return r.line(append(slices.Clip(pieces), r.texts[at.Lo]), types[1:], values[1:], guard, room)
	case at.kind == constant:
		return r.line(append(slices.Clip(pieces), types[0].Show(at.Lo)), types[1:], values[1:], guard, room)
	case at.kind == test:
		return r.choose(values[0], with(always, values[0]), with(never, r.not(values[0])))
	case at.kind == choice:
		return r.choose(at.args[0], with(at.args[1], at.args[0]), with(at.args[2], r.not(at.args[0])))
	}
	*room = -1
	return never
}

// step records a Print, an observe or the end, with the values that it shows and all that the specs read.
func (r *run) step(name string, types []frontend.Type, values []word, at frontend.Span) {
	if r.guard == never {
		return
	}
	next := &event{shape: name, at: at, guard: r.guard}
	show := func(t frontend.Type, values []word) {
		next.shape += " " + notation(t)
		next.values = append(next.values, values...)
		for i, leaf := range t.Leaves() {
			if leaf.Kind == frontend.Int { // the same bits are written as two numbers
				next.values = append(next.values, pick(leaf.Unsigned, r.less(frontend.OpLt, values[i], never), never))
			}
		}
	}
	for _, t := range types {
		if t.Kind != frontend.Void {
			show(t, values[:t.Width()])
			values = values[t.Width():]
		}
	}
	for _, v := range r.specs.variables {
		show(v.Type, r.load(r.whole(v)))
	}
	for i, call := range r.specs.calls {
		fault, result := r.try(call, i)
		show(frontend.BoolType, []word{fault})
		show(call.Type, result)
	}
	r.record(next)
}

// notation is the same for two types only if the same values of them are written alike, up to the sign of a uint64.
func notation(t frontend.Type) string {
	switch {
	case t.Len > 0:
		return fmt.Sprintf("%s[%d]", notation(t.Elem()), t.Len)
	case t.Kind == frontend.Record:
		var fields []string
		for _, field := range t.Struct.Fields {
			fields = append(fields, notation(field.Type))
		}
		return "{" + strings.Join(fields, " ") + "}"
	case t.Kind == frontend.Enum:
		return "(" + strings.Join(t.Enum.Members, " ") + ")"
	case t.Kind == frontend.Int:
		return "integer"
	}
	return t.String()
}

func inputName(e *frontend.Expr) string {
	if e.Name == "" {
		return "*"
	}
	return e.Name + "()"
}

// read lets the environment set some places, under a condition that may be nil. The second program gets the values
// that the first got in the same event.
func (r *run) read(name string, targets []place, where *frontend.Expr, at frontend.Span) {
	if r.guard == never {
		return
	}
	next := &event{shape: "read " + name, at: at, guard: r.guard, values: []word{always}, isRead: true}
	for _, to := range targets {
		next.shape += " " + to.typ.String() + " " + notation(to.typ)
		for _, leaf := range to.typ.Leaves() {
			next.shape += fmt.Sprint(" ", leaf.Lo, leaf.Hi, leaf.Unsigned)
			next.probes = append(next.probes, r.probe(probeKey{leaf: len(next.probes), values: valuesOf(leaf)}))
		}
	}
	if where != nil {
		next.values[0] = r.admits(targets, next.probes, where)
	}
	if place := r.placeOf(next.shape, r.guard); r.isAfter && place < len(r.before.events) && r.before.events[place].shape == next.shape {
		next.inputs = slices.Clone(r.before.events[place].inputs)
	} else {
		for _, probe := range next.probes {
			next.inputs = append(next.inputs, r.input(r.rangeUnder(probe, next.values[0])))
		}
	}
	if where != nil && !r.isAfter {
		holds := r.admits(targets, next.inputs, where)
		r.admitted = r.and(r.admitted, r.or(r.not(r.guard), holds))
	}
	r.set(targets, next.inputs)
	r.record(next)
}

// admits returns when some values meet the condition of a read. It leaves the targets as they were.
func (r *run) admits(targets []place, values []word, where *frontend.Expr) word {
	for _, to := range targets {
		defer func(cells []word) { to.cells = cells }(slices.Clone(to.cells))
	}
	silence := r.silence
	r.silence = func() { r.meter.Stop("the `where` on line %d runs a loop that cannot be unrolled", where.At.Line()) }
	r.set(targets, values)
	holds := r.word(where)
	r.silence = silence
	return holds
}

func (r *run) set(targets []place, values []word) {
	for _, to := range targets {
		r.write(to, values[:to.typ.Width()])
		values = values[to.typ.Width():]
	}
}
