package emit

import (
	"fmt"
	"math"
	"strings"

	"darn/frontend"
)

// A rep is an integer type of the target. Go's int is taken to have only 32 bits.
type rep struct {
	goName, cName string
	lo, hi        int64
}

var (
	repInt    = rep{goName: "int", cName: "int", lo: math.MinInt32, hi: math.MaxInt32}
	repUint32 = rep{goName: "uint32", cName: "uint32_t", lo: 0, hi: math.MaxUint32}
	repInt64  = rep{goName: "int64", cName: "int64_t", lo: math.MinInt64, hi: math.MaxInt64}
	// A uint64 is ranged by its bits, read as an int64.
	repUint64 = rep{goName: "uint64", cName: "uint64_t", lo: math.MinInt64, hi: math.MaxInt64}
)

// repOf returns the type that holds an integer, or the elements of an array of them.
func repOf(t frontend.Type) rep {
	switch {
	case t.Wraps:
		return sizedRep(t.Base())
	case repInt.holds(t.Lo, t.Hi):
		return repInt
	case repUint32.holds(t.Lo, t.Hi):
		return repUint32
	}
	return repInt64
}

// sizedRep returns the type with exactly the bits of t, which therefore wraps as t does.
func sizedRep(t frontend.Type) rep {
	name := t.String()
	if name == "int" {
		name = "int32"
	}
	r := rep{goName: name, cName: name + "_t", lo: t.Lo, hi: t.Hi}
	if name == "uint8" {
		r.goName = "byte"
	}
	return r
}

// sketchType returns a type that has r as its representation, and all of its values.
func (r rep) sketchType() frontend.Type {
	t := rangeType(r.lo, r.hi)
	t.Wraps, t.Unsigned = r != repInt && r != repInt64, r == repUint64
	return t
}

func (r rep) holds(lo, hi int64) bool { return r.lo <= lo && hi <= r.hi }

// wrap returns the value of r that has the low bits of v. The size of r is a power of two, so hi-lo is a mask.
func (r rep) wrap(v int64) int64 { return (v-r.lo)&(r.hi-r.lo) + r.lo }

func (r rep) bits() int64 { return int64(math.Round(math.Log2(float64(r.hi) - float64(r.lo) + 1))) }

// wrapOf returns the type whose bits alone matter in what is stored in t, or nil if all bits do.
func wrapOf(t frontend.Type) *rep {
	r := repOf(t)
	if !t.Wraps || r.bits() == repInt64.bits() {
		return nil
	}
	return &r
}

// rangeType returns the integer type from lo to hi that does not wrap.
func rangeType(lo, hi int64) frontend.Type { return frontend.Type{Kind: frontend.Int, Lo: lo, Hi: hi} }

// typeName spells a type. In C, the length of an array is left to declarator.
func (e *emitter) typeName(t frontend.Type) string {
	if t.Len > 0 && !e.C {
		return fmt.Sprintf("[%d]%s", t.Len, e.typeName(t.Elem()))
	}
	switch t.Kind {
	case frontend.Int:
		return e.pick(repOf(t).goName, repOf(t).cName)
	case frontend.Enum:
		return e.global[t.Enum.Name]
	case frontend.Record:
		return e.global[t.Struct.Name]
	case frontend.String:
		if e.joins {
			return e.own("string")
		}
		return e.pick("string", "const char *")
	}
	return "bool"
}

// declarator returns a name with its type. In C, name may start with a star, or be "" to spell the type alone.
func (e *emitter) declarator(name string, t frontend.Type) string {
	typ := e.typeName(t)
	if !e.C {
		return name + " " + typ
	}
	if name != "" && !strings.HasSuffix(typ, "*") {
		typ += " "
	}
	for ; t.Len > 0; t = t.Elem() {
		name += fmt.Sprintf("[%d]", t.Len)
	}
	return typ + name
}

// constDeclarator is declarator for C that must not change the values.
func (e *emitter) constDeclarator(name string, t frontend.Type) string {
	if e.isPointer(t) {
		return e.declarator("const "+name, t)
	}
	return "const " + e.declarator(name, t)
}

// pointerDeclarator declares a parameter that points to a value of t. C passes an array as a pointer as it is.
func (e *emitter) pointerDeclarator(name string, t frontend.Type) string {
	switch {
	case !e.C:
		return name + " *" + e.typeName(t)
	case t.Len > 0:
		return e.declarator(name, t)
	}
	return e.declarator("*"+name, t)
}

// isPointer reports whether a value of t, or each of its elements, is a pointer in the target.
func (e *emitter) isPointer(t frontend.Type) bool {
	return e.C && t.Kind == frontend.String && !e.joins
}

// needsSetting reports whether the sketch's zero of a single value differs from what cleared memory holds.
func (e *emitter) needsSetting(t frontend.Type) bool { return t.Zero() != 0 || e.isPointer(t) }

// conversion converts text, which must need no parentheses, to t.
func (e *emitter) conversion(t frontend.Type, text string) string {
	return fmt.Sprintf(e.pick("%s(%s)", "(%s)%s"), e.typeName(t), text)
}

// wrapConstant wraps v into r if it is a constant, since compilers object to one that does not fit.
func (e *emitter) wrapConstant(v value, r rep) value {
	changesSign := v.lo < 0 && (v.rep == repUint64) != (r == repUint64)
	switch {
	case !v.fixed:
		return v
	case changesSign && r == repUint64:
		return e.unsignedNumber(v.lo)
	case changesSign || !r.holds(v.lo, v.hi):
		return e.number(r.wrap(v.lo))
	}
	return v
}

// cast converts an integer, which wraps it if it does not fit.
func (e *emitter) cast(v value, r rep) value {
	v = e.wrapConstant(v, r)
	out := value{typ: frontend.WideType, rep: r, lo: v.lo, hi: v.hi, moves: v.moves}
	if e.C {
		out.text = "(" + r.cName + ")" + e.operand(frontend.OpCast, v, onLeft)
		out.op, out.parts = frontend.OpCast, []value{v}
	} else {
		out.text = r.goName + "(" + v.text + ")"
	}
	if !r.holds(v.lo, v.hi) {
		out.lo, out.hi = r.lo, r.hi
	}
	return out
}

// typed returns a value for a place where Go would take a bare constant for an int.
func (e *emitter) typed(v value) value {
	switch {
	case e.C || !v.fixed:
		return v
	case v.rep == repUint64:
		return e.cast(v, repUint64)
	case !repInt.holds(v.lo, v.hi):
		return e.cast(v, repInt64)
	}
	return v
}

// promoted returns the type in which a value takes part in arithmetic.
func (e *emitter) promoted(v value) rep {
	if e.C && repInt.holds(v.rep.lo, v.rep.hi) {
		return repInt
	}
	return v.rep
}

// as returns an integer ready to be an operand in type r, wrapped if it does not fit.
func (e *emitter) as(v value, r rep) value {
	if v.fixed {
		return e.constantAs(e.wrapConstant(v, r), r)
	}
	if e.promoted(v) != r {
		return e.cast(v, r)
	}
	return v
}

// constantAs respells a constant that fits r if its own type in C would widen the operation.
func (e *emitter) constantAs(v value, r rep) value {
	switch {
	case e.C && r == repUint32 && v.rep.bits() > r.bits():
		v.text = fmt.Sprintf("0x%Xu", v.lo)
		v.rep, v.op = r, frontend.OpLit
	case e.C && r == repUint64 && v.rep == repInt64:
		v = e.unsignedNumber(v.lo)
	case e.C && r == repInt && v.rep != repInt, r != repUint64 && v.rep == repUint64:
		v = e.number(v.lo)
	}
	return v
}

// store returns a single value as something of type t holds it.
func (e *emitter) store(v value, t frontend.Type) value {
	if t.Kind != frontend.Int {
		return v
	}
	r := repOf(t)
	alwaysFaults := !t.Wraps && (v.hi < t.Lo || v.lo > t.Hi)
	// C converts by itself, so a cast is written only to show that the value may wrap.
	changesSign := v.rep == repUint64 || r == repUint64 && v.lo < 0
	implicit := e.C && !changesSign && (!t.Wraps || r.holds(v.lo, v.hi))
	switch {
	case alwaysFaults:
		v = e.cast(e.unreachable(), r)
	case v.fixed:
		return e.as(v, r)
	case v.rep != r && !implicit:
		v = e.cast(v, r)
	}
	v.lo, v.hi = max(v.lo, t.Lo), min(v.hi, t.Hi) // by the proof, what is stored fits
	return v
}
