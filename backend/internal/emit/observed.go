package emit

import (
	"fmt"
	"math/bits"

	"darn/frontend"
)

// The proof of constant_time shows that conditions, indices and the operands of a division are public, even where they
// are computed from secrets. Such a value is computed like a secret, and then released: a barrier keeps the compiler
// from branching on its parts, and a hook tells a checker that it may be used.

// observed evaluates a condition or an index.
func (e *emitter) observed(x *frontend.Expr) value {
	if isLogical(x.Op) && !x.Eager { // its first operand is observed too, and the two outcomes give the second away
		return e.shortCircuit(x, true)
	}
	return e.released(x, e.expr(x, nil))
}

// released returns the value v of x, for use at a site.
func (e *emitter) released(x *frontend.Expr, v value) value {
	if !e.secrets.Has(x) {
		return v
	}
	return e.release(v)
}

// release returns a bool or an integer that is computed from secrets, and known to be public.
func (e *emitter) release(v value) value {
	if v.fixed {
		return v
	}
	out := e.helperCall("ct_public", v.typ, v)
	switch {
	case !e.C:
		out.rep = v.rep
	case v.typ.Kind == frontend.Bool:
		out = e.helperCall("ct_public_bool", v.typ, v)
	case v.rep == repUint64:
		out.rep = repUint64
	default:
		out.rep = repUint64
		out.lo, out.hi = v.lo, v.hi
		out = e.cast(out, e.promoted(v))
	}
	out.lo, out.hi = v.lo, v.hi
	return out
}

// secretCases is subjectAndLabels for a subject that may be secret. Only its case is public, and a compiled switch would
// also tell that case's labels apart. So the subject becomes the number of its case.
func (e *emitter) secretCases(s *frontend.Stmt, v value) (subject string, labels [][]string) {
	if v.storage == nil && !v.fixed {
		v = e.hold(v, "subject")
	}
	if isString(v.typ) {
		e.notCovered(secretStrings, s.Value.At)
	}
	numbers := rangeType(0, int64(len(s.Body)))
	number := e.newVariable("which", numbers)
	labels = make([][]string, len(s.Body))
	for i, c := range s.Body {
		if c.Default {
			continue
		}
		matches := e.truth(false)
		for _, x := range c.Args {
			equal := e.secretCompare(frontend.OpEq, v, e.written(x), readsUnsigned(s.Value.Type, x.Type))
			matches = e.secretLogic(frontend.OpOr, matches, equal)
		}
		labels[i] = []string{fmt.Sprint(i + 1)}
		e.set(number, e.store(e.between(matches, e.number(int64(i+1)), number.read, numbers), numbers))
	}
	return e.release(number.read).text, labels
}

// admitSecret is admit for what may be secret. Its one branch goes the same way for all valid inputs.
func (e *emitter) admitSecret(v value, name string) {
	switch {
	case !hasLeaf(v.typ, e.canBeOutside):
	case v.typ.Scalar():
		e.refuse(e.release(e.not(e.secretInside(v))), fmt.Sprintf("%s is no value of %s", name, v.typ))
	default:
		valid := e.hold(e.named("true", frontend.BoolType), "valid")
		e.eachLeaf(v, e.canBeOutside, func(leaf value) {
			e.simple("%s = %s", untagged(valid.text), e.secretLogic(frontend.OpAnd, valid, e.secretInside(leaf)).text)
		})
		e.refuse(e.release(e.not(valid)), fmt.Sprintf("a part of %s is no value of its type", name))
	}
}

// secretInside returns the condition that an enum or an integer is a value of its type. Like outside, it must not take
// the type's range for granted.
func (e *emitter) secretInside(v value) value {
	t, offset := v.typ, e.word(v)
	if t.Lo > 0 {
		offset = e.infix(frontend.OpSub, offset, e.number(t.Lo), frontend.Uint64Type)
	} else if t.Lo < 0 {
		offset = e.infix(frontend.OpAdd, offset, e.number(-t.Lo), frontend.Uint64Type)
	}
	count := t.Hi - t.Lo + 1
	if bits.OnesCount64(uint64(count)) != 1 {
		return e.helperCall("ct_unsigned_less", frontend.BoolType, offset, e.number(count))
	}
	// The bits that tell valid values apart take no part in this.
	width := e.number(int64(bits.TrailingZeros64(uint64(count))))
	return e.helperCall("ct_equal", frontend.BoolType, e.infix(frontend.OpShr, offset, width, frontend.Uint64Type), e.number(0))
}
