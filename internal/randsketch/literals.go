package randsketch

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A number is a global constant or the length of a global, whose value is known here, so that bounds and lengths can use it.
type number struct {
	name  string
	value int64
}

// maxTexts is the most string literals that a program draws from. A string hole can take any of them.
const maxTexts = 3

// textFamilies hold strings that can be confused: with each other when joined, or with printed values.
var textFamilies = [][]string{
	{"a", "b", "ab", ""},
	{"1", "2", "1 2", "12", " "},
	{"0", "1", "-1", "01", "-"},
	{"[1", "2]", "[1 2]", "[0]", "1"},
	{"true", "false", "tr", "ue", "1"},
	{`\n`, `\"`, `\\`, `\t`, `\r`, `\'`, `a\\n`},
	{"é", "// x", "/*", "%d", "?", ";"},
}

var edgeValues = []int64{
	'\n', '"', '\'', '?', '\\', 'a', 'é', 7, 8, 31, 32, 64, 127, 128, 255, 256, -128, -129, 32767, 32768, 65535, 65536,
	math.MaxInt32, math.MaxInt32 + 1, math.MinInt32, math.MaxUint32, math.MaxUint32 + 1,
	1 << 62, math.MaxInt64, -math.MaxInt64, math.MinInt64,
}

func (g *generator) pickTexts() {
	family := oneOf(g.dice, textFamilies...)
	if len(g.enums) > 0 && g.chance(sometimes) {
		family = g.enums[0].members
	}
	for _, i := range g.Perm(len(family))[:min(maxTexts, len(family))] {
		g.texts = append(g.texts, family[i])
	}
}

// nearZero narrows bounds to the few values nearest to 0, where computed values mostly lie.
func nearZero(t typ) typ {
	if t.small() {
		return t
	}
	lo := min(max(t.lo, 0), t.hi-fewValues+1)
	return span(lo, lo+fewValues-1)
}

// sample picks a value that something of type t may well have.
func (g *generator) sample(t typ) int64 {
	t = nearZero(t)
	return t.lo + g.Int64N(t.hi-t.lo+1)
}

func (g *generator) literal(t typ) expr {
	switch t.kind {
	case intKind:
		if g.wantsWordEdge(t) {
			return g.word(oneOf(g.dice, NarrowWords()...), t.unsigned || g.chance(sometimes))
		}
		return g.integer(choose(g.dice, []option[int64]{
			{"likely number", always, func() int64 { return g.sample(t) }},
			{"small number", seldom, func() int64 { return g.sample(span(-2, 1)) + g.sample(span(0, 3)) }},
			{"limit of the type", seldom, func() int64 { return oneOf(g.dice, t.lo, t.hi) }},
			{"edge value", when(!t.small(), seldom) + rarely, func() int64 { return oneOf(g.dice, edgeValues...) }},
		}))
	case stringKind:
		return primary(`"`+g.shown(t)+`"`, t)
	case enumKind:
		return g.member(t.enum, g.IntN(len(t.enum.members)))
	}
	return primary(g.shown(t), t)
}

func (g *generator) member(e *enum, i int) expr {
	if g.chance(sometimes) {
		return primary(e.name+"."+e.members[i], e.typ())
	}
	return primary(e.members[i], e.typ())
}

// shown picks a value of type t and writes it as Print does, with the escapes of a string literal.
func (g *generator) shown(t typ) string {
	switch {
	case t.isArray():
		return "[" + strings.Join(several(t.length().n, func() string { return g.shown(t.elem()) }), " ") + "]"
	case t.kind == recordKind:
		var fields []string
		for _, f := range t.record.fields {
			fields = append(fields, g.shown(f.typ))
		}
		return "{" + strings.Join(fields, " ") + "}"
	case t.kind == boolKind:
		return strconv.FormatBool(g.chance(evenly))
	case t.kind == enumKind:
		return oneOf(g.dice, t.enum.members...)
	case t.kind == stringKind:
		return oneOf(g.dice, g.texts...)
	}
	return strconv.FormatInt(g.sample(t), 10)
}

func (g *generator) integer(n int64) expr {
	t := span(n, n)
	switch {
	case n == math.MinInt64 && g.chance(evenly):
		return prefix("-", g.word(n, true), t)
	case n == math.MinInt64:
		return infix(g.integer(n+1), "-", g.integer(1), t)
	case n < 0:
		return prefix("-", g.integer(-n), t)
	case n <= math.MaxUint8 && g.chance(rarely+when(n >= ' ', often)):
		return primary(g.character(byte(n)), t)
	case g.chance(rarely) || n > math.MaxInt8 && g.chance(evenly):
		return primary(fmt.Sprintf(oneOf(g.dice, "0x%x", "0x%X", "0X%02x"), n), t)
	}
	return primary(strconv.FormatInt(n, 10), t)
}

var characterEscapes = map[byte]string{0: `\0`, '\t': `\t`, '\n': `\n`, '\r': `\r`, '\'': `\'`, '\\': `\\`}

func (g *generator) character(c byte) string {
	switch {
	case characterEscapes[c] != "":
		return "'" + characterEscapes[c] + "'"
	case strconv.IsPrint(rune(c)) && g.chance(mostly):
		return "'" + string(rune(c)) + "'"
	}
	return fmt.Sprintf(oneOf(g.dice, `'\x%02x'`, `'\x%02X'`), c)
}

// constant writes n, which lies within 33 bits, with only the operators that a range's bound may have.
func (g *generator) constant(n int64) expr {
	apply := func(a int64, op string, b int64) func() expr {
		return func() expr { return infix(g.integer(a), op, g.integer(b), span(n, n)) }
	}
	return choose(g.dice, []option[expr]{
		{"plain bound", 4 * always, func() expr { return g.integer(n) }},
		{"named bound", when(len(g.numbers) > 0, always), func() expr { return g.fromNumber(n) }},
		{"computed bound", rarely, apply(n-1, "+", 1)},
		{"computed bound", rarely, apply(n+2, "-", 2)},
		{"computed bound", rarely, apply(-n, "*", -1)},
		{"computed bound", rarely, apply(2*n, "/", 2)},
		{"computed bound", when(n >= 0, rarely), apply(2*n+1, "%", n+1)},
		{"computed bound", when(n%2 == 0, rarely), apply(n/2, "<<", 1)},
	})
}

// fromNumber writes n in terms of a constant.
func (g *generator) fromNumber(n int64) expr {
	c := oneOf(g.dice, g.numbers...)
	name := primary(c.name, span(c.value, c.value))
	switch {
	case n > c.value:
		return infix(name, "+", g.integer(n-c.value), span(n, n))
	case n < c.value:
		return infix(name, "-", g.integer(c.value-n), span(n, n))
	}
	return name
}
