package frontend

import (
	"maps"
	"slices"
)

// index, field, array and record check the expressions that take arrays and records apart and put them together.

func (c *checker) index(e *Expr) *Expr {
	if on := c.onTrace(e); on != nil {
		return on
	}
	c.refuseUntracedPath(e)
	var array *Expr
	c.orSurvey(func() {
		array = c.expr(e.Args[0], context{level: levelAtom})
		requireArray(array.At, array.Type)
	}, e.Args[1])
	element := array.element(c.subscript(e.Args[1], array.Type))
	element.At = e.At
	return element
}

func requireArray(at Span, t Type) {
	if t == StringType {
		fail(at, "`%s` is string, not an array%s", brief(at), advised(functionAdvice, "strlen"))
	} else if t.Len == 0 {
		fail(at, "`%s` is %s, not an array", brief(at), t)
	}
}

func (c *checker) subscript(e *Expr, array Type) *Expr {
	index := c.expr(e, context{hint: Type{Kind: Int, Hi: int64(array.Len - 1)}, index: true, sign: signIgnored})
	if !index.Type.Mixes(WideType) {
		fail(index.At, "an index is an integer, but `%s` is %s%s", brief(index.At), index.Type, conversionAdvice(index.At, index.Type, WideType))
	}
	return index
}

func (c *checker) field(e *Expr) *Expr {
	if s := c.top[e.Args[0].Name]; e.Args[0].Op == OpVar && s != nil && s.enum != nil {
		return member(e, c.symbol(e.Args[0].Name).enum)
	}
	if c.meansLength(e) {
		return c.length(e.Args[0], e.At)
	}
	c.refuseUntracedPath(e)
	record := c.expr(e.Args[0], context{level: levelAtom})
	i := findField(e, record.Type)
	return &Expr{Op: OpField, Type: record.Type.Struct.Fields[i].Type, Args: []*Expr{record}, Value: int64(i), Name: e.Name, At: e.At}
}

// meansLength reports whether e is `a.length` for an array, and so no field.
func (c *checker) meansLength(e *Expr) bool {
	if e.Name != "length" || !isPath(e.Args[0]) {
		return false
	}
	t, _ := c.pathType(e.Args[0])
	return t.Len > 0
}

// member returns the value of `Role.Admin`.
func member(e *Expr, enum *EnumDecl) *Expr {
	i := slices.Index(enum.Members, e.Name)
	if i < 0 {
		fail(e.At, "`%s` has no member `%s`%s", enum.Name, e.Name, Suggest(e.Name, enum.Members))
	}
	return &Expr{Op: OpLit, Type: enum.asType(), Value: int64(i), Name: e.Name, At: e.At}
}

// findField returns the place of the field that e names, in a value of type t.
func findField(e *Expr, t Type) int {
	if t.Kind != Record || t.Len > 0 {
		fail(e.At, "`%s` is %s, which has no fields%s", brief(e.Args[0].At), t, fieldAdvice(e, t))
	}
	i, found := t.Struct.places[e.Name]
	if !found {
		fail(e.At, "`%s` has no field `%s`%s", t, e.Name, Suggest(e.Name, slices.Collect(maps.Keys(t.Struct.places))))
	}
	return i
}

// braces checks `{...}` in place. It is a record where one is expected, and otherwise an array.
func (c *checker) braces(e *Expr, ctx context) {
	switch {
	case c.blind:
		c.survey(e.Args...)
		abandon()
	case e.isEmptyBraces():
		fail(e.At, emptyBraces)
	case ctx.hint.Kind == Record && ctx.hint.Len == 0:
		c.record(e, ctx.hint)
	default:
		c.array(e, ctx)
	}
}

func (c *checker) record(e *Expr, t Type) {
	fields := t.Struct.Fields
	if len(e.Args) != len(fields) {
		fail(e.At, "`%s` has %d field(s), not %d%s", t, len(fields), len(e.Args), shortListAdvice(e, len(fields)))
	}
	e.Op, e.Type, e.Name = OpRecord, t, ""
	c.each(len(fields), func(i int) { e.Args[i] = c.stored(e.Args[i], fields[i].Type) })
}

func (c *checker) array(e *Expr, ctx context) {
	if ctx.hint.Len > 0 && ctx.hint.Len != len(e.Args) {
		fail(e.At, "expected %d elements, found %d%s", ctx.hint.Len, len(e.Args), shortListAdvice(e, ctx.hint.Len))
	}
	ctx.hint, ctx.level = ctx.hint.Elem(), 0
	if ctx.sign == signShown {
		ctx.sign = signMatters // one uint64 makes all elements unsigned
	}
	c.each(len(e.Args), func(i int) { e.Args[i] = c.expr(e.Args[i], ctx) })
	for i, arg := range e.Args {
		t := arg.Type
		if i == 0 {
			e.Type = t
		}
		if !t.Mixes(e.Type) {
			fail(arg.At, "the elements differ in type: %s and %s", e.Type, t)
		}
		e.Type = join(e.Type, t)
	}
	e.Type = checkedArray(e.Type, int64(len(e.Args)), e.At)
}

// isPath reports whether an unchecked expression is a name followed by any indices and fields.
func isPath(e *Expr) bool {
	for e.selects() {
		e = e.Args[0]
	}
	return e.Op == OpVar
}

// pathType returns the type of a path and its variable. It reads no value, so a spec need not say on which trace,
// and a constant may use it.
func (c *checker) pathType(e *Expr) (Type, *Var) {
	if e.Op == OpVar {
		v := c.measurable(e)
		return v.Type, v
	}
	t, root := c.pathType(e.Args[0])
	if e.Op == OpField {
		i := findField(e, t)
		return t.Struct.Fields[i].Type, root
	}
	if c.namesTrace(e.Args[1]) {
		return t, root
	}
	requireArray(e.Args[0].At, t)
	return t.Elem(), root
}

// measurable returns the variable that a name stands for, with its type.
func (c *checker) measurable(e *Expr) *Var {
	if v := c.lookup(e.Name); v != nil && c.spec == nil {
		return v
	}
	if s := c.symbol(e.Name); s != nil && s.variable != nil {
		c.resolveGlobal(s)
		return s.variable
	}
	if c.spec != nil && c.isOnTrace(e.Name) {
		return c.findSpecVariable(e)
	}
	value := c.name(e)
	if value.Var == nil {
		requireArray(e.At, value.Type)
	}
	return value.Var
}

// length returns the literal that `len(a)` or `a.length` stands for.
func (c *checker) length(array *Expr, at Span) *Expr {
	if !isPath(array) {
		fail(array.At, "`len` takes an array that has a name, or a part of one, and does not evaluate it")
	}
	t, root := c.pathType(array)
	requireArray(array.At, t)
	array = c.checkUnevaluatedIndices(array)
	text := "len(" + array.String() + ")"
	if c.top["len"] != nil { // that would call the sketch's own function
		text = array.String() + ".length"
	}
	return &Expr{Op: OpLit, Type: WideType, Value: int64(t.Len), Name: text, At: at, measured: root}
}

// checkUnevaluatedIndices keeps a slip in an index of a path from going unseen. It returns the path with its indices
// checked, which is fit to be printed.
func (c *checker) checkUnevaluatedIndices(path *Expr) *Expr {
	if !path.selects() {
		return path
	}
	defer c.restrict("the argument of `len`")()
	out := *path
	out.Args = slices.Clone(path.Args)
	out.Args[0] = c.checkUnevaluatedIndices(path.Args[0])
	if path.Op == OpIndex && !c.namesTrace(path.Args[1]) {
		out.Args[1] = c.typed(path.Args[1], WideType)
	}
	return &out
}

// lengthOf returns the literal for the length of a checked array that is a place.
func lengthOf(array *Expr) *Expr {
	return &Expr{Op: OpLit, Type: WideType, Value: int64(array.Type.Len), Name: "len(" + array.String() + ")", At: array.At, measured: array.Root()}
}
