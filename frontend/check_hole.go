package frontend

import (
	"math"
	"slices"

	"darn/internal/interval"
)

// hole checks the parts of a hole, completes its view and returns its type.
func (c *checker) hole(h *Hole, ctx context) Type {
	if c.noHoles != "" {
		fail(h.At, "%s cannot hold a hole", c.noHoles)
	}
	if h.checked { // it is in a type, which all instances of a function share
		fail(h.At, "a constant is needed here, and a hole is not one")
	}
	h.checked = true
	c.fn.affect("holds a hole")
	defer c.restrict("a hole")()
	if c.blind {
		c.survey(slices.Concat(h.View, h.Choices, []*Expr{h.Intended})...)
		abandon()
	}
	h.Stored, h.context, h.sign = ctx.stored, ctx.level, ctx.sign
	if h.Choices != nil {
		return c.choices(h, ctx)
	}
	c.orSurvey(func() {
		if h.Intended != nil {
			h.Intended = c.expr(h.Intended, context{})
		}
		h.Type = holeType(h, ctx)
	}, h.View...)
	listed := map[*Var]bool{}
	c.each(len(h.View), func(i int) {
		h.View[i] = c.expr(h.View[i], context{})
		listed[h.View[i].Var] = true
	})
	for _, v := range c.scope {
		if v.Type.Len > 0 && c.top["len"] == nil {
			h.Lengths = append(h.Lengths, lengthOf(v.Read()))
		}
		if !h.stated {
			h.View = append(h.View, v.Read())
		} else if !listed[v] {
			h.Hidden = append(h.Hidden, v.Read())
		}
	}
	// Where nothing says more than "an integer", a filling may hand on any that it sees.
	anyInteger := ctx.weak && h.Intended == nil && h.Type.Kind == Int && h.Type.Hi >= math.MaxInt32
	if anyInteger && !h.Type.Unsigned && h.sees64Bits() {
		h.Type = Int64Type
	}
	return h.Type
}

func (h *Hole) sees64Bits() bool {
	return slices.ContainsFunc(h.View, func(item *Expr) bool { return slices.ContainsFunc(item.Type.Base().Leaves(), Type.has64Bits) })
}

// holdsHole reports whether a hole is written inside e.
func (c *checker) holdsHole(e *Expr) bool {
	holes := c.program.Holes
	i, _ := slices.BinarySearchFunc(holes, e.At.Start, func(h *Hole, start int) int { return h.At.Start - start })
	return i < len(holes) && holes[i].At.Start < e.At.End
}

// holeType returns the values that a hole may take. "No repair" speaks of just these, so they must include every
// value that the intended expression can have there without a fault.
func holeType(h *Hole, ctx context) Type {
	t, intended := ctx.hint, h.Intended
	if intended != nil {
		unsaid := t.Kind == Void || t == WideType
		switch {
		case t.Kind != Void && !intended.Type.Mixes(t):
			fail(intended.At, "this hole is %s, but `%s` is %s", t, brief(intended.At), intended.Type)
		case intended.Type != WideType && (unsaid || ctx.weak):
			t = intended.Type
		case unsaid:
			t = integerLike(intended)
		}
	}
	switch {
	case t.Kind == Void:
		fail(h.At, "nothing here gives this hole a type; write a cast around it, such as `bool(?)` or `int<0..7>(?)`")
	case t.Len > 0:
		fail(h.At, "a hole stands for one value, not an array; write one for each element: `{?, ?}`")
	case t.Kind == Record:
		fail(h.At, "a hole stands for one value, not a record; write one for each field: `{?, ?}`")
	case t == WideType:
		t = namedTypes["int"]
	}
	limited := ctx.stored || ctx.index // a value outside t wraps or faults here anyway
	if intended == nil || t.Kind != Int || limited {
		return t
	}
	switch values := valuesOf(intended); {
	case intended.Type.Unsigned:
		return Uint64Type
	case t.Unsigned && ctx.sign != signIgnored:
		return Int64Type // or the hole would turn a signed operator unsigned
	case values.Lo < t.Lo || values.Hi > t.Hi:
		return join(t, Type{Kind: Int, Lo: values.Lo, Hi: values.Hi})
	}
	return t
}

// valuesOf returns a range that holds every value of an integer expression, or of its elements.
func valuesOf(e *Expr) interval.Range {
	if e.Type.Unsigned && e.Op != OpLit {
		return interval.Full
	}
	switch e.Op {
	case OpLit:
		return interval.Point(e.Value)
	case OpAbs:
		return valuesOf(e.Args[0]).Join(interval.Apply("-", interval.Point(0), valuesOf(e.Args[0])))
	case OpMin, OpMax:
		return valuesOf(e.Args[0]).Join(valuesOf(e.Args[1]))
	case OpVar, OpCall, OpCast, OpField:
		return interval.Range{Lo: e.Type.Lo, Hi: e.Type.Hi}
	case OpIndex:
		return valuesOf(e.Args[0])
	case OpCond:
		return valuesOf(e.Args[1]).Join(valuesOf(e.Args[2]))
	case OpArray:
		values := valuesOf(e.Args[0])
		for _, element := range e.Args[1:] {
			values = values.Join(valuesOf(element))
		}
		return values
	case OpNeg:
		return interval.Apply("-", interval.Point(0), valuesOf(e.Args[0]))
	case OpCompl:
		return interval.Apply("-", interval.Point(-1), valuesOf(e.Args[0]))
	}
	return interval.Apply(e.Op.String(), valuesOf(e.Args[0]), valuesOf(e.Args[1]))
}

func (c *checker) choices(h *Hole, ctx context) Type {
	c.each(len(h.Choices), func(i int) { h.Choices[i] = c.expr(h.Choices[i], context{hint: ctx.hint}) })
	for i, e := range h.Choices {
		t := e.Type
		if i == 0 {
			h.Type = t
		} else if !t.Mixes(h.Type) {
			fail(e.At, "the choices differ in type: %s and %s", h.Type, t)
		}
		h.Type = join(h.Type, t)
	}
	for _, e := range h.Choices {
		if h.sign.changesSign(e, h.Type) {
			fail(e.At, "another choice is a uint64, which makes the operators around it unsigned, and this one is not; cast one of them")
		}
	}
	return h.Type
}
