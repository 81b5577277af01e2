package emit

import (
	"strconv"

	"darn/frontend"
)

// A target is something that can be assigned, and read.
type target struct {
	text string
	read value
}

// field returns how the code names something of the shared struct.
func (e *emitter) field(name string) string {
	switch {
	case !e.shared:
		return tagged(name)
	case e.C && e.function != e.program.Entry:
		return tagged(e.state) + "->" + name
	}
	return tagged(e.state) + "." + name
}

// place returns a variable's name, with no note that it is read.
func (e *emitter) place(v *frontend.Var) string {
	name := e.local[v.Name]
	switch {
	case !v.Global:
		return name
	case e.C && e.function == e.program.Entry:
		return untagged(e.field(name)) // to gcc, setting a field is no use of the struct
	}
	return e.field(name)
}

// useOf returns the name under which reads of a local are tagged. Its own will not do, since two blocks may
// both declare it.
func useOf(v *frontend.Var) string { return strconv.Itoa(v.At.Start) }

func (e *emitter) variable(v *frontend.Var) value {
	text := tag(useOf(v)) + e.local[v.Name]
	if v.Global {
		text = e.field(e.local[v.Name])
	}
	read := e.named(text, v.Type)
	if narrower, ok := e.known[v]; ok {
		read.lo, read.hi = narrower.lo, narrower.hi
	}
	read.moves = v.Global
	return read
}

func (e *emitter) targetOf(v *frontend.Var) target {
	return target{text: e.place(v), read: e.variable(v)}
}

// newVariable declares a variable that the sketch does not have, with the zero of t.
func (e *emitter) newVariable(hint string, t frontend.Type) target {
	name := e.temp(hint)
	e.declareZero(name, name, t)
	return target{text: name, read: e.named(tagged(name), t)}
}

// hold copies a value into a variable of its own.
func (e *emitter) hold(v value, hint string) value {
	name, t := e.temp(hint), v.typ
	if t.Kind == frontend.Int && t.Len == 0 { // the variable must have the type that v has in the target
		t = rangeType(v.rep.lo, v.rep.hi)
		t.Wraps = v.rep != repInt && v.rep != repInt64
	}
	e.declare(name, name, t, v)
	held := e.named(tagged(name), t)
	held.lo, held.hi = v.lo, v.hi
	return held
}

// unused writes a line that keeps the compiler quiet if nothing reads a variable.
func (e *emitter) unused(name, use string) {
	e.simple(e.pick("%s_ = %s", "%s(void)%s"), unless(use), name)
}

// declareZero declares a variable with the zero of its type. Its reads are tagged with use.
func (e *emitter) declareZero(name, use string, t frontend.Type) {
	declarator, cleared := e.declarator(name, t), e.startsCleared(t)
	isAggregate := t.Len > 0 || t.Kind == frontend.String
	switch {
	case cleared && !e.C:
		e.line("var %s", declarator)
	case cleared && isAggregate:
		e.simple("%s = {0}", declarator)
	case t.Len > 0:
		e.simple(e.pick("var %s", "%s"), declarator)
		e.setZero(name, t)
	default:
		e.declare(name, use, t, e.zero(t))
		return
	}
	e.unused(name, use)
}

func (e *emitter) setZero(name string, t frontend.Type) {
	e.eachPlace(name, t, func(place string) { e.simple("%s = %s", place, e.zero(t).text) })
}

// declare declares a variable with a value that is already stored in its type. Its reads are tagged with use.
func (e *emitter) declare(name, use string, t frontend.Type, v value) {
	switch {
	case !e.C:
		if t.Kind == frontend.Int && v.fixed && repOf(t) != repInt {
			v = e.cast(v, repOf(t)) // a bare constant would make it an int
		}
		e.line("%s := %s", name, v.text)
	case t.Len == 0:
		e.simple("%s = %s", e.declarator(name, t), v.text)
	case v.braced != "":
		e.simple("%s = %s", e.declarator(name, t), v.braced)
	default:
		e.simple("%s", e.declarator(name, t))
		e.set(target{text: name, read: e.named(name, t)}, v)
	}
	e.unused(name, use)
}

// set assigns a value that is already stored in the target's type.
func (e *emitter) set(to target, v value) {
	if same(to.read, v) {
		return // compilers warn of x = x
	}
	if e.C && to.read.typ.Len > 0 {
		e.simple("%smemcpy(%s, %s, sizeof %s)", tag("string.h"), to.text, v.text, to.text)
		return
	}
	update := e.withoutNarrowing(v, to.read.typ)
	isCompound := hasCompoundForm(update.op) && !update.fixed && same(update.parts[0], to.read)
	switch {
	case !isCompound:
		e.simple("%s = %s", to.text, v.text)
	case isSum(update.op) && update.parts[1].text == "1":
		e.simple("%s%s%s", to.text, update.op, update.op)
	default:
		e.simple("%s %s= %s", to.text, update.op, update.parts[1].text)
	}
}

func hasCompoundForm(op frontend.Op) bool { return modular(op) || isDivision(op) || isShift(op) }

// withoutNarrowing strips a cast to t if t is narrower than int, since C's assignment narrows just as that does.
func (e *emitter) withoutNarrowing(v value, t frontend.Type) value {
	if !e.C || !t.Wraps || v.op != frontend.OpCast {
		return v
	}
	if r := repOf(t); v.rep == r && r.bits() < repInt.bits() {
		return v.parts[0]
	}
	return v
}
