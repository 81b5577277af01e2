package frontend

import (
	"maps"
	"math"
	"slices"
)

// resolve returns the type that is written, in which no length may be left out.
func (c *checker) resolve(written *typeSyntax) Type { return c.resolveWith(written, nil) }

// resolveWith is resolve where the lengths that are left out are those of a value, which has the given dimensions.
func (c *checker) resolveWith(written *typeSyntax, given []int) Type {
	var t Type
	c.orSurvey(func() { t = c.baseType(written) }, written.lengths...)
	for i, length := range slices.Backward(written.lengths) {
		at, n := written.name, int64(0)
		switch {
		case t.Kind == Void:
			fail(at, "an array's elements cannot be void")
		case length != nil:
			at, n = length.At, c.constantInt(length)
		case i < len(given):
			n = int64(given[i])
		default:
			fail(at, "nothing here gives this array its length; write it between the brackets, as in `[4]`")
		}
		t = checkedArray(t, n, at)
	}
	return t
}

// checkedArray returns the type of n elements of type t, if that is within the limits.
func checkedArray(t Type, n int64, at Span) Type {
	switch {
	case n < 1 || n > maxArrayLen:
		fail(at, "an array holds from 1 to %d elements, not %d", maxArrayLen, n)
	case len(t.lengths()) == maxDimensions:
		fail(at, tooManyDimensions, maxDimensions)
	}
	t = t.arrayOf(int(n))
	refuseTooWide(t.Width(), at)
	return t
}

func refuseTooWide(width int, at Span) {
	if width > maxWidth {
		fail(at, "an array or a record holds at most %d single values, and this one has %d", maxWidth, width)
	}
}

func (c *checker) baseType(written *typeSyntax) Type {
	t, known := builtinType(written.word)
	switch s := c.symbol(written.word); {
	case s != nil && s.enum != nil:
		return s.enum.asType()
	case s != nil && s.record != nil:
		return c.recordType(s, written.name)
	case !known:
		c.refuseUnknownType(written)
	case written.lo != nil:
		t = Type{Kind: Int, Lo: c.constantInt(written.lo), Hi: c.constantInt(written.hi)}
		if t.Lo > t.Hi {
			fail(written.lo.At, "the range %d..%d is empty", t.Lo, t.Hi)
		} else if t.Lo < math.MinInt32 || t.Hi > math.MaxUint32 {
			fail(written.lo.At, "a range must lie within -2147483648..4294967295")
		}
	}
	return t
}

func (c *checker) typeNames() []string {
	names := slices.Collect(maps.Keys(namedTypes))
	for name, s := range c.top {
		if s.enum != nil || s.record != nil {
			names = append(names, name)
		}
	}
	return names
}

func (e *EnumDecl) asType() Type { return Type{Kind: Enum, Hi: int64(len(e.Members) - 1), Enum: e} }

// recordType returns the type of a struct that is named at some place, and works its fields out on first use.
func (c *checker) recordType(s *symbol, at Span) Type {
	record := s.record
	if record.width == 0 {
		if s.resolving && !s.failed {
			fail(at, "`%s` cannot hold itself; %s, so use an array and indices", record.Name, noPointers)
		}
		refuseCircle(s)
		c.workOut(s, func() { c.fields(record) })
		c.program.Structs = append(c.program.Structs, record)
	}
	return Type{Kind: Record, Struct: record}
}

func (c *checker) fields(record *StructDecl) {
	if len(record.Fields) == 0 {
		fail(record.At, "the struct `%s` needs a field", record.Name)
	}
	record.places = map[string]int{}
	c.each(len(record.Fields), func(i int) {
		field := record.Fields[i]
		if _, again := record.places[field.Name]; again {
			fail(field.At, "`%s` already has a field `%s`", record.Name, field.Name)
		}
		record.places[field.Name] = i
		field.Type = c.resolve(field.written)
		if field.Type.Kind == Void {
			fail(field.At, "the field `%s` cannot be void", field.Name)
		}
	})
	width := 0
	record.depth = 1
	for _, field := range record.Fields {
		field.Offset = width
		width += field.Type.Width()
		refuseTooWide(width, field.At)
		if inner := field.Type.Struct; inner != nil {
			record.depth = max(record.depth, 1+inner.depth)
		}
		if record.depth > maxRecords {
			fail(field.At, "records nest more than %d deep", maxRecords)
		}
		record.holdsString = record.holdsString || field.Type.holdsString()
		record.leavesZeroOut = record.leavesZeroOut || !field.Type.holdsZero()
	}
	record.width = width
}

// variableType returns the type of v, whose first value has the given dimensions if they are known.
func (c *checker) variableType(v *Var, given []int) Type {
	t := c.resolveWith(v.written, given)
	if t.Kind == Void {
		fail(v.At, "the variable `%s` cannot be void", v.Name)
	}
	return t
}

// resolveGlobal works out the type of a global on first use, which may be in a `len`.
func (c *checker) resolveGlobal(s *symbol) {
	if v := s.variable; v.Type.Kind == Void {
		refuseCircle(s)
		c.workOut(s, func() { v.Type = c.variableType(v, c.evidentLengths(v, s.declaration.Value)) })
	}
}

// evidentLengths returns the dimensions that v takes from a value, if they show before that is checked: the value is
// a list in braces, or a place.
func (c *checker) evidentLengths(v *Var, value *Expr) (lengths []int) {
	if value == nil || !v.written.unsized() {
		return nil
	}
	for ; value.Op == OpArray && len(lengths) < len(v.written.lengths); value = value.Args[0] {
		if value.isEmptyBraces() {
			return lengths
		}
		lengths = append(lengths, len(value.Args))
	}
	if len(lengths) < len(v.written.lengths) && isPath(value) {
		t, _ := c.pathType(value)
		lengths = append(lengths, t.lengths()...)
	}
	return lengths
}

// fitted checks a value for a variable whose type leaves a length out, and returns that type too. resolve gives the
// type for a value's dimensions.
func (c *checker) fitted(v *Var, value *Expr, resolve func(given []int) Type) (Type, *Expr) {
	if value.Op == OpArray {
		var t Type
		c.orSurvey(func() { t = resolve(c.evidentLengths(v, value)) }, value)
		return t, c.stored(value, t)
	}
	checked := c.expr(value, context{})
	if checked.Type.Len == 0 {
		fail(value.At, "expected an array, but `%s` is %s", brief(value.At), checked.Type)
	}
	t := resolve(checked.Type.lengths())
	requireMixes(value.At, checked.Type, t)
	return t, checked
}

// holdsString reports whether a value of type t is or holds a string.
func (t Type) holdsString() bool {
	return t.Kind == String || t.Kind == Record && t.Struct.holdsString
}
