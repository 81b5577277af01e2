package randsketch

import (
	"math"
	"slices"
)

type kind uint8

const (
	voidKind kind = iota
	boolKind
	intKind
	enumKind
	stringKind
	recordKind
)

type enum struct {
	name    string
	members []string
}

// A typ is a type, or for an integer expression the bounds of its value.
type typ struct {
	kind   kind
	lo, hi int64
	sized  string // the name of an integer type that wraps
	// unsigned marks a uint64. Its bounds are those of its bits, read as an int64.
	unsigned bool
	enum     *enum
	record   *record
	shape    [maxDimensions]extent // of an array, the outermost first; the other fields describe its innermost elements
}

var (
	boolType   = typ{kind: boolKind, hi: 1}
	stringType = typ{kind: stringKind, hi: maxTexts}
	anyInteger = span(math.MinInt64, math.MaxInt64)
	intType    = sized("int", math.MinInt32, math.MaxInt32)
	int64Type  = sized("int64", math.MinInt64, math.MaxInt64)
	uint64Type = sized("uint64", math.MinInt64, math.MaxInt64).signedLike(typ{unsigned: true})
	wordTypes  = []typ{int64Type, uint64Type, uint64Type}
	byteTypes  = []typ{sized("uint8", 0, math.MaxUint8), sized("int8", math.MinInt8, math.MaxInt8)}
	longTypes  = []typ{
		intType, sized("int32", math.MinInt32, math.MaxInt32), sized("uint32", 0, math.MaxUint32),
		sized("int16", math.MinInt16, math.MaxInt16), sized("uint16", 0, math.MaxUint16),
	}
	smallRanges = []typ{
		span(0, 1), span(0, 2), span(0, 2), span(0, 3), span(0, 3), span(0, 3),
		span(1, 2), span(1, 3), span(-1, 1), span(-2, 1), span(-3, -1),
	}
	oddRanges = []typ{
		span(0, 0), span(5, 5), span(126, 129), span(254, 257), span(math.MinInt32, math.MinInt32+2),
		span(math.MaxInt32-1, math.MaxInt32+1), span(math.MaxUint32-1, math.MaxUint32),
	}
	largeRanges = []typ{span(0, 7), span(0, 9), span(-8, 7), span(1, 100), span(-5, 1000), span(math.MinInt32, math.MaxUint32)}
)

const (
	fewValues = 4 // the most that a small type has
	countless = 1 << 20
)

func span(lo, hi int64) typ { return typ{kind: intKind, lo: lo, hi: hi} }

func sized(name string, lo, hi int64) typ { return typ{kind: intKind, lo: lo, hi: hi, sized: name} }

func (e *enum) typ() typ { return typ{kind: enumKind, hi: int64(len(e.members) - 1), enum: e} }

func (t typ) wraps() bool { return t.sized != "" }

func (t typ) isWord() bool { return slices.Contains(wordTypes, t) }

// signedLike makes t unsigned if an operand is.
func (t typ) signedLike(operands ...typ) typ {
	for _, operand := range operands {
		t.unsigned = t.unsigned || operand.unsigned
	}
	return t
}

// mayBeHuge reports whether a value may be 2^63 or more, so that the bounds of t are not in its own order.
func (t typ) mayBeHuge() bool { return t.unsigned && t.lo < 0 }

func (t typ) is(k kind) bool { return t.kind == k && !t.isArray() }

func (t typ) isScalar() bool { return !t.isArray() && t.kind != recordKind }

func (t typ) mixes(u typ) bool {
	return t.kind == u.kind && t.enum == u.enum && t.record == u.record && t.shape == u.shape
}

func (t typ) contains(n int64) bool { return t.lo <= n && n <= t.hi }

// admits reports whether storing a value of type u in t cannot fault. A range with negative numbers admits no uint64,
// which would make a negative branch or element beside it huge.
func (t typ) admits(u typ) bool {
	if t.kind != intKind || t.wraps() {
		return true
	}
	return t.contains(u.lo) && t.contains(u.hi) && (t.lo >= 0 || !u.unsigned)
}

// values counts the values of t, up to countless.
func (t typ) values() int {
	count := 1
	for _, leaf := range t.leaves() {
		count = min(count*(int(min(uint64(leaf.hi-leaf.lo), countless))+1), countless)
	}
	return count
}

func (t typ) small() bool { return t.values() <= fewValues }

// power returns base to the exponent, up to countless.
func power(base, exponent int) int {
	result := 1
	for range exponent {
		result = min(result*base, countless)
	}
	return result
}

// union returns bounds that hold the values of two types that mix.
func union(a, b typ) typ {
	if a != b {
		a.lo, a.hi, a.sized = min(a.lo, b.lo), max(a.hi, b.hi), ""
	}
	return a.signedLike(b)
}

func (g *generator) from(types []typ) func() typ {
	return func() typ { return oneOf(g.dice, types...) }
}

func (g *generator) enumType() typ { return oneOf(g.dice, g.enums...).typ() }

// integerType picks a type that can be written. Large ones would give an endless loop too many states.
func (g *generator) integerType() typ {
	return choose(g.dice, []option[typ]{
		{"small range", evenly, g.from(smallRanges)},
		{"odd range", rarely, g.from(oddRanges)},
		{"large range", when(!g.endless, seldom), g.from(largeRanges)},
		{"byte", when(!g.endless, sometimes), g.from(byteTypes)},
		{"long", when(!g.endless, often), g.from(longTypes)},
		{"word", when(!g.endless, sometimes), g.from(wordTypes)},
	})
}

func (g *generator) scalarType() typ {
	return choose(g.dice, []option[typ]{
		{"integer", always, g.integerType},
		{"bool", often, func() typ { return boolType }},
		{"enum", when(len(g.enums) > 0, often), g.enumType},
		{"string", sometimes, func() typ { return stringType }},
	})
}

func (g *generator) variableType() typ {
	return choose(g.dice, []option[typ]{
		{"scalar", mostly, g.scalarType},
		{"array", sometimes, func() typ { return g.arrayOf(g.scalarType()) }},
		{"record", when(len(g.records) > 0, evenly), g.recordType},
		{"array of records", when(len(g.records) > 0, sometimes), func() typ { return g.arrayOf(g.recordType()) }},
	})
}

// typeAtHand picks a type, mostly one that a variable in scope has, or a part of one.
func (g *generator) typeAtHand() typ {
	if len(g.scope) == 0 || !g.chance(mostly) {
		return g.variableType()
	}
	t := g.favourite(g.scope).typ
	if g.chance(often) {
		return oneOf(g.dice, t.routes()...).typ
	}
	return t
}

func (g *generator) scalarAtHand() typ { return oneOf(g.dice, g.typeAtHand().leaves()...) }

// baseName spells t without its dimensions.
func (g *generator) baseName(t typ) string {
	switch {
	case t.kind == recordKind && g.chance(seldom):
		return "struct " + t.record.name
	case t.kind == recordKind:
		return t.record.name
	case t.kind == enumKind:
		return t.enum.name
	case t.kind == voidKind:
		return "void"
	case t.kind == boolKind:
		return "bool"
	case t.kind == stringKind:
		return "string"
	case t.wraps():
		return t.sized
	}
	return "int<" + g.constant(t.lo).bare() + ".." + g.constant(t.hi).bare() + ">"
}

func (g *generator) typeName(t typ) string { return g.baseName(t) + g.lengths(t, t.base(), 0) }
