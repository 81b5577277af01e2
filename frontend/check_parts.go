package frontend

import "slices"

// index, field, array and record check the expressions that take arrays and records apart and put them together.

func (c *checker) index(e *Expr) *Expr {
	if on := c.onTrace(e); on != nil {
		return on
	}
	array := c.expr(e.Args[0], context{level: levelAtom})
	requireArray(array.At, array.Type)
	element := array.element(c.subscript(e.Args[1], array.Type))
	element.At = e.At
	return element
}

func requireArray(at Span, t Type) {
	if t.Len == 0 {
		fail(at, "`%s` is %s, not an array", brief(at), t)
	}
}

func (c *checker) subscript(e *Expr, array Type) *Expr {
	index := c.expr(e, context{hint: Type{Kind: Int, Hi: int64(array.Len - 1)}, index: true, sign: signIgnored})
	if !index.Type.Mixes(WideType) {
		fail(index.At, "an index is an integer, but `%s` is %s", brief(index.At), index.Type)
	}
	return index
}

func (c *checker) field(e *Expr) *Expr {
	if s := c.top[e.Args[0].Name]; e.Args[0].Op == OpVar && s != nil && s.enum != nil {
		return member(e, s.enum)
	}
	record := c.expr(e.Args[0], context{level: levelAtom})
	i := findField(e, record.Type)
	return &Expr{Op: OpField, Type: record.Type.Struct.Fields[i].Type, Args: []*Expr{record}, Value: int64(i), Name: e.Name, At: e.At}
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
		fail(e.At, "`%s` is %s, which has no fields", brief(e.Args[0].At), t)
	}
	var names []string
	for _, field := range t.Struct.Fields {
		names = append(names, field.Name)
	}
	i := slices.Index(names, e.Name)
	if i < 0 {
		fail(e.At, "`%s` has no field `%s`%s", t, e.Name, Suggest(e.Name, names))
	}
	return i
}

// braces checks `{...}` in place. It is a record where one is expected, and otherwise an array.
func (c *checker) braces(e *Expr, ctx context) {
	if ctx.hint.Kind == Record && ctx.hint.Len == 0 {
		c.record(e, ctx.hint)
	} else {
		c.array(e, ctx)
	}
}

func (c *checker) record(e *Expr, t Type) {
	fields := t.Struct.Fields
	if len(e.Args) != len(fields) {
		fail(e.At, "`%s` has %d field(s), not %d", t, len(fields), len(e.Args))
	}
	e.Op, e.Type, e.Name = OpRecord, t, ""
	for i, arg := range e.Args {
		e.Args[i] = c.stored(arg, fields[i].Type)
	}
}

func (c *checker) array(e *Expr, ctx context) {
	if ctx.hint.Len > 0 && ctx.hint.Len != len(e.Args) {
		fail(e.At, "expected %d elements, found %d", ctx.hint.Len, len(e.Args))
	}
	ctx.hint, ctx.level = ctx.hint.Elem(), 0
	if ctx.sign == signShown {
		ctx.sign = signMatters // one uint64 makes all elements unsigned
	}
	for i, arg := range e.Args {
		e.Args[i] = c.expr(arg, ctx)
		t := e.Args[i].Type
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
	if index := e.Args[1]; c.spec != nil && index.Op == OpVar && c.spec.trace(index.Name) != 0 {
		return t, root
	}
	requireArray(e.Args[0].At, t)
	return t.Elem(), root
}

// measurable returns the variable that a name stands for, with its type.
func (c *checker) measurable(e *Expr) *Var {
	if s := c.top[e.Name]; s != nil && s.variable != nil {
		c.globalType(s)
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

// length returns the literal that `len(a)` stands for.
func (c *checker) length(e *Expr) *Expr {
	array := e.Args[0]
	if !isPath(array) {
		fail(array.At, "`len` takes an array that has a name, or a part of one, and does not evaluate it")
	}
	t, root := c.pathType(array)
	requireArray(array.At, t)
	c.checkUnevaluatedIndices(array)
	return &Expr{Op: OpLit, Type: WideType, Value: int64(t.Len), Name: "len(" + array.String() + ")", At: e.At, measured: root}
}

// checkUnevaluatedIndices keeps a slip in an index of a path from going unseen.
func (c *checker) checkUnevaluatedIndices(path *Expr) {
	defer c.restrict("the argument of `len`")()
	for ; path.selects(); path = path.Args[0] {
		if path.Op != OpIndex {
			continue
		}
		index := path.Args[1]
		if namesTrace := c.spec != nil && index.Op == OpVar && c.spec.trace(index.Name) != 0; !namesTrace {
			c.typed(index, WideType)
		}
	}
}

// lengthOf returns the literal for the length of a checked array that is a place.
func lengthOf(array *Expr) *Expr {
	return &Expr{Op: OpLit, Type: WideType, Value: int64(array.Type.Len), Name: "len(" + array.String() + ")", At: array.At, measured: array.Root()}
}
