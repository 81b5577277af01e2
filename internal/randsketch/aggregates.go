package randsketch

import (
	"slices"
	"strings"
)

const (
	maxLength     = 3 // of an array
	maxDimensions = 4
	maxFields     = 3
	maxLeaves     = 9 // in an array or a record, as a literal must spell out each
)

// An extent is the length of an array.
type extent struct {
	n int // the most that it can be, if it is open
	// open is how to write a length that differs from call to call, such as "len(a)". An array of that length has
	// no literal, so its type is used only where a variable that has it is in scope.
	open string
}

func (e extent) isOpen() bool { return e.open != "" }

type record struct {
	name   string
	fields []*field
}

type field struct {
	name  string
	typ   typ
	owner *record
}

func (r *record) typ() typ { return typ{kind: recordKind, record: r} }

func (t typ) length() extent { return t.shape[0] }

func (t typ) isArray() bool { return t.length().n > 0 }

func (t typ) hasOpenLength() bool { return slices.ContainsFunc(t.shape[:], extent.isOpen) }

func (t typ) hasLiteral() bool { return !t.isScalar() && !t.length().isOpen() }

func (t typ) dimensions() int { return len(those(t.shape[:], func(e extent) bool { return e.n > 0 })) }

// elem strips one dimension, if t has any.
func (t typ) elem() typ {
	copy(t.shape[:], append(t.shape[1:], extent{}))
	return t
}

// base strips all dimensions.
func (t typ) base() typ { return t.shapedLike(typ{}) }

func (t typ) shapedLike(u typ) typ {
	t.shape = u.shape
	return t
}

// nests reports whether t is small enough to be an element.
func (t typ) nests() bool { return t.dimensions() < maxDimensions && 2*len(t.leaves()) <= maxLeaves }

func (t typ) times(length int) typ {
	copy(t.shape[1:], t.shape[:])
	t.shape[0] = extent{n: length}
	return t
}

// leaves lists the types of the single values that make up one of type t.
func (t typ) leaves() (list []typ) {
	switch {
	case t.isArray():
		return slices.Repeat(t.elem().leaves(), t.length().n)
	case t.kind != recordKind:
		return []typ{t}
	}
	for _, f := range t.record.fields {
		list = append(list, f.typ.leaves()...)
	}
	return list
}

// length picks that of an array; seldom 1, as the index then has no say.
func (g *generator) length() int {
	return oneOf(g.dice, 1, 2, 2, 2, 2, 2, maxLength, maxLength, maxLength)
}

// arrayOf gives t one dimension or more, if it has room for any.
func (g *generator) arrayOf(t typ) typ {
	for more := true; more && t.nests(); more = g.chance(often) {
		t = t.times(min(g.length(), maxLeaves/len(t.leaves())))
	}
	return t
}

func (g *generator) recordType() typ { return oneOf(g.dice, g.records...).typ() }

// lengths spells the dimensions that t has around inner. The first few, which are unsized, stay empty.
func (g *generator) lengths(t, inner typ, unsized int) string {
	var code strings.Builder
	for i, e := range t.shape[:t.dimensions()-inner.dimensions()] {
		switch {
		case i < unsized:
			code.WriteString("[]")
		case e.isOpen():
			code.WriteString("[" + e.open + "]")
		default:
			code.WriteString("[" + g.constant(int64(e.n)).code + "]")
		}
	}
	return code.String()
}

// headOf picks the type that stands before the name of something of type t: `int[3] a[2]` is `int a[2][3]`.
func (g *generator) headOf(t typ) typ {
	if g.chance(mostly) {
		return t.base()
	}
	for range g.between(0, t.dimensions()) {
		t = t.elem()
	}
	return t
}

func (g *generator) recordDeclaration() stmt {
	r := &record{name: g.freshOr(typeWords, recordNames)}
	names := fieldNames
	if g.chance(g.keywordNames) {
		names = softKeywords
	}
	few := g.chance(evenly) // values, so that it can be an input or in a view
	var lines []string
	var head typ
	for _, i := range g.Perm(len(names))[:oneOf(g.dice, 1, 2, 2, 2, maxFields)] {
		f := &field{name: names[i], typ: g.fieldType(few), owner: r}
		if len(r.typ().leaves())+len(f.typ.leaves()) > maxLeaves {
			break
		}
		r.fields = append(r.fields, f)
		if len(lines) > 0 && f.typ.base() == head && g.chance(mostly) {
			lines[len(lines)-1] += ", " + f.name + g.lengths(f.typ, head, 0)
			continue
		}
		head = g.headOf(f.typ)
		lines = append(lines, g.typeName(head)+" "+f.name+g.lengths(f.typ, head, 0))
	}
	g.records = append(g.records, r)
	var fields []stmt
	for _, line := range lines {
		fields = append(fields, g.ended(line))
	}
	return stmt{code: "struct " + r.name + " " + g.block(fields).code + oneOf(g.dice, "", ";")}
}

func (g *generator) fieldType(few bool) typ {
	if !few {
		return g.variableType()
	}
	return choose(g.dice, []option[typ]{
		{"bool", always, func() typ { return boolType }},
		{"small range", mostly, g.from(smallRanges)},
		{"enum", when(len(g.enums) > 0, often), g.enumType},
		{"array", sometimes, func() typ { return boolType.times(g.between(1, 2)) }},
		{"record", when(len(g.records) > 0, evenly), g.recordType},
	})
}

func (g *generator) aggregateLiteral(t typ, p place, depth int) expr {
	if t.isArray() {
		return g.arrayLiteral(several(t.length().n, func() expr { return g.part(t.elem(), p, g.between(0, depth)) }))
	}
	if p.stored && !g.namesRecords && g.chance(mostly) {
		return primary(g.braced(commas(g.fieldValues(t, depth))), t)
	}
	return applied(t.record.name, t, g.fieldValues(t, depth)...)
}

func (g *generator) arrayLiteral(elements []expr) expr {
	return primary(g.braced(commas(elements)), common(elements).times(len(elements)))
}

func (g *generator) fieldValues(t typ, depth int) (values []expr) {
	for _, f := range t.record.fields {
		values = append(values, g.value(f.typ, g.between(0, depth)))
	}
	return values
}

// comparisonWithBraces compares a record with a literal that only the other side gives a type.
func (g *generator) comparisonWithBraces(t typ, depth int) expr {
	a, b := g.pure().expr(t, anywhere, depth), primary(g.braced(commas(g.fieldValues(t, 0))), t)
	if g.chance(often) {
		a, b = b, a
	}
	return logical(a, g.comparator(t), b)
}
