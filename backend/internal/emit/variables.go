package emit

import (
	"strconv"
	"strings"

	"darn/frontend"
)

// A target is something that can be assigned, and read.
type target struct {
	value // as it is written, with no note that it is read
	read  value
}

// targetAt returns the target for a place whose reads need no note.
func targetAt(place value) target { return target{value: place, read: place} }

// field returns how the code names something of the shared struct.
func (e *emitter) field(name string) string {
	switch {
	case e.stepping:
		return e.ofStepper(e.machine.state) + "." + name
	case !e.shared:
		return tagged(name)
	case e.C && e.function != e.program.Entry:
		return tagged(e.state) + "->" + name
	}
	return tagged(e.state) + "." + name
}

// useOf returns the name under which reads of a local are tagged. Its own will not do, since two blocks may
// both declare it.
func useOf(v *frontend.Var) string { return strconv.Itoa(original(v).At.Start) }

// isField reports whether a variable outlives the function that the target has for it.
func (e *emitter) isField(v *frontend.Var) bool {
	return v.Global || e.stepping && e.machine.kept[v] != ""
}

func (e *emitter) variable(v *frontend.Var) value {
	local := tag(useOf(v)) + e.local[v.Name]
	where := &storage{variable: original(v)}
	var read value
	switch {
	case e.isTable(v):
		read = e.named(tagged(e.tables[v]), v.Type)
		read.storage = &storage{isConst: true}
		return read
	case e.stepping && e.isField(v):
		read = e.named(e.field(e.machine.kept[v]), v.Type)
	case v.Global:
		read = e.named(e.field(e.local[v.Name]), v.Type)
	case v.Ref:
		read = e.pointedTo(local, v.Type)
		where.borrowed = true
	default:
		read = e.named(local, v.Type)
		where.borrowed = e.borrows(e.function, original(v))
		where.isConst = where.borrowed
	}
	if narrower, ok := e.known[v]; ok {
		read.lo, read.hi = narrower.lo, narrower.hi
	}
	read.moves, read.storage = v.Shared(), where
	return read
}

func (e *emitter) targetOf(v *frontend.Var) target {
	to := targetAt(e.variable(v))
	// To gcc, setting a field is no use of a struct, but it is a use of a pointer.
	isBehindPointer := v.Ref || e.isField(v) && (!e.C || e.function != e.program.Entry)
	if !isBehindPointer {
		to.text = untagged(to.text)
	}
	return to
}

// temporary returns the target for a variable that the sketch does not have.
func (e *emitter) temporary(name string, t frontend.Type) target {
	to := target{value: e.named(name, t), read: e.named(tagged(name), t)}
	to.read.storage = &storage{}
	return to
}

// newVariable declares a variable that the sketch does not have, with the zero of t.
func (e *emitter) newVariable(hint string, t frontend.Type) target {
	name := e.temp(hint)
	e.declareZero(name, name, t)
	return e.temporary(name, t)
}

// hold copies a value into a variable of its own.
func (e *emitter) hold(v value, hint string) value {
	name, t := e.temp(hint), v.typ
	if t.Kind == frontend.Int && t.Len == 0 { // the variable must have the type that v has in the target
		t = v.rep.sketchType()
	}
	e.declare(name, name, t, v)
	held := e.temporary(name, t).read
	held.lo, held.hi = v.lo, v.hi
	return held
}

// unused writes a line that keeps the compiler quiet if nothing reads a variable.
func (e *emitter) unused(name, use string) {
	e.simple(e.pick("%s_ = %s", "%s(void)%s"), unless(use), name)
}

// declareZero declares a variable with the zero of its type. Its reads are tagged with use.
func (e *emitter) declareZero(name, use string, t frontend.Type) {
	isStruct := e.joins && t.Kind == frontend.String
	switch {
	case t.Scalar() && !isStruct && (e.C || e.needsSetting(t)):
		e.declare(name, use, t, e.zero(t))
		return
	case e.C:
		e.simple("%s = {0}", e.declarator(name, t))
	default:
		e.line("var %s", e.declarator(name, t))
	}
	e.setZero(e.named(name, t), e.needsSetting)
	e.unused(name, use)
}

// setZero gives the single values of some types in a place their zeros.
func (e *emitter) setZero(place value, wanted func(frontend.Type) bool) {
	e.eachLeaf(place, wanted, func(leaf value) { e.simple("%s = %s", leaf.text, e.zero(leaf.typ).text) })
}

// declare declares a variable with a value that is already stored in its type. Its reads are tagged with use.
func (e *emitter) declare(name, use string, t frontend.Type, v value) {
	switch {
	case !e.C:
		if t.Kind == frontend.Int && v.fixed && (repOf(t) != repInt || strings.Contains(v.text, "'")) {
			v = e.cast(v, repOf(t)) // a bare constant would make it an int or a rune
		}
		e.line("%s := %s", name, v.text)
	case v.braced != "":
		e.simple("%s = %s", e.declarator(name, t), v.braced)
	case t.Len == 0:
		e.simple("%s = %s", e.declarator(name, t), v.text)
	default:
		e.simple("%s", e.declarator(name, t))
		e.set(targetAt(e.named(name, t)), v)
	}
	e.unused(name, use)
}

// set assigns a value that is already stored in the target's type.
func (e *emitter) set(to target, v value) {
	if same(to.read, v) {
		return // compilers warn of x = x
	}
	if e.C && to.read.typ.Len > 0 {
		e.copyArray(to, v)
		return
	}
	update := e.withoutNarrowing(v, to.read.typ)
	isCompound := hasCompoundForm(update.op) && !update.fixed && same(update.parts[0], to.read)
	isDereferenceInC := e.C && to.pointer != "" // where *p++ would move the pointer
	switch {
	case !isCompound:
		e.simple("%s = %s", to.text, v.text)
	case isSum(update.op) && update.parts[1].text == "1" && !isDereferenceInC:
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
