package randsketch

import "math"

type kind uint8

const (
	voidKind kind = iota
	boolKind
	intKind
	enumKind
	stringKind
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
	enum   *enum
	length int // 0 unless it is an array
}

var (
	boolType   = typ{kind: boolKind, hi: 1}
	stringType = typ{kind: stringKind, hi: maxTexts}
	anyInteger = span(math.MinInt64, math.MaxInt64)
	intType    = sized("int", math.MinInt32, math.MaxInt32)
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
	maxLength = 3 // of an array
	countless = 1 << 20
)

func span(lo, hi int64) typ { return typ{kind: intKind, lo: lo, hi: hi} }

func sized(name string, lo, hi int64) typ { return typ{kind: intKind, lo: lo, hi: hi, sized: name} }

func (e *enum) typ() typ { return typ{kind: enumKind, hi: int64(len(e.members) - 1), enum: e} }

func (t typ) wraps() bool { return t.sized != "" }

func (t typ) isArray() bool { return t.length > 0 }

func (t typ) is(k kind) bool { return t.kind == k && !t.isArray() }

func (t typ) elem() typ { return t.times(0) }

func (t typ) times(length int) typ {
	t.length = length
	return t
}

func (t typ) mixes(u typ) bool { return t.kind == u.kind && t.enum == u.enum && t.length == u.length }

func (t typ) contains(n int64) bool { return t.lo <= n && n <= t.hi }

// admits reports whether storing a value of type u in t cannot fault.
func (t typ) admits(u typ) bool {
	return t.kind != intKind || t.wraps() || t.contains(u.lo) && t.contains(u.hi)
}

// values counts the values of t, up to countless.
func (t typ) values() int {
	return power(int(min(uint64(t.hi-t.lo), countless))+1, max(t.length, 1))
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
	return a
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

// length picks that of an array; seldom 1, as the index then has no say.
func (g *generator) length() int {
	return oneOf(g.dice, 1, 2, 2, 2, 2, 2, maxLength, maxLength, maxLength)
}

func (g *generator) variableType() typ {
	return choose(g.dice, []option[typ]{
		{"scalar", mostly, g.scalarType},
		{"array", sometimes, func() typ { return g.scalarType().times(g.length()) }},
	})
}

// typeAtHand picks a type, mostly one that a variable in scope has.
func (g *generator) typeAtHand() typ {
	if len(g.scope) > 0 && g.chance(mostly) {
		return g.favourite(g.scope).typ
	}
	return g.variableType()
}

// typeName spells the type of t's elements.
func (g *generator) typeName(t typ) string {
	switch {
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

// lengthSuffix spells what follows the name of a variable of type t.
func (g *generator) lengthSuffix(t typ) string {
	if !t.isArray() {
		return ""
	}
	return "[" + g.constant(int64(t.length)).code + "]"
}
