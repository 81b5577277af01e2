package frontend

import (
	"fmt"
	"math"
	"math/bits"
	"strconv"
)

// A Kind is a family of types.
type Kind uint8

// The kinds. Void is the result of a function that returns nothing.
const (
	Void Kind = iota
	Bool
	Int
	Enum
	String
)

// A Type is a set of values, each held as an int64: 0 and 1 for a bool, the index of an enum's member,
// and for a string its number in a table in which "" is 0. Types can be compared with ==.
type Type struct {
	Kind   Kind
	Lo, Hi int64
	Wraps  bool      // storing a value outside Lo..Hi wraps it, and is no fault
	Enum   *EnumDecl // for an enum
	Len    int       // if not 0, this is an array of that many such values
}

// An EnumDecl is the declaration of an enum.
type EnumDecl struct {
	Name    string
	Members []string
	At      Span
}

// The types that need no declaration. Arithmetic is done in WideType, which no variable can have.
var (
	BoolType   = Type{Kind: Bool, Hi: 1}
	StringType = Type{Kind: String, Hi: math.MaxInt32}
	WideType   = Type{Kind: Int, Lo: math.MinInt64, Hi: math.MaxInt64}
)

var namedTypes = map[string]Type{
	"void": {}, "bool": BoolType, "string": StringType,
	"int8": sized(-1<<7, 8), "int16": sized(-1<<15, 16), "int32": sized(-1<<31, 32), "int": sized(-1<<31, 32),
	"uint8": sized(0, 8), "uint16": sized(0, 16), "uint32": sized(0, 32),
}

func sized(lo int64, width int) Type {
	return Type{Kind: Int, Lo: lo, Hi: lo + 1<<width - 1, Wraps: true}
}

// Elem returns the type of an array's elements, or t itself if it is no array.
func (t Type) Elem() Type {
	t.Len = 0
	return t
}

// Width returns how many values a variable of this type holds.
func (t Type) Width() int { return max(t.Len, 1) }

// Zero returns what a variable holds until it is assigned.
func (t Type) Zero() int64 {
	if t.Lo > 0 || t.Hi < 0 {
		return t.Lo
	}
	return 0
}

// Store returns what a variable holds after v is stored in it; ok is false if that is a fault.
func (t Type) Store(v int64) (stored int64, ok bool) {
	if t.Wraps {
		return (v-t.Lo)&(t.Hi-t.Lo) + t.Lo, true
	}
	return v, t.Lo <= v && v <= t.Hi
}

// Show writes a value of a type other than string as Print does.
func (t Type) Show(v int64) string {
	switch t.Kind {
	case Bool:
		return strconv.FormatBool(v != 0)
	case Enum:
		return t.Enum.Members[v]
	}
	return strconv.FormatInt(v, 10)
}

// String returns the type as a sketch spells it.
func (t Type) String() string {
	switch {
	case t.Len > 0:
		return fmt.Sprintf("%s[%d]", t.Elem(), t.Len)
	case t.Kind == Enum:
		return t.Enum.Name
	case t.Kind == Void:
		return "void"
	case t.Kind == Bool:
		return "bool"
	case t.Kind == String:
		return "string"
	case t == WideType || t == namedTypes["int"]:
		return "int"
	case !t.Wraps:
		return fmt.Sprintf("int<%d..%d>", t.Lo, t.Hi)
	case t.Lo < 0:
		return fmt.Sprint("int", bits.Len64(uint64(t.Hi-t.Lo)))
	}
	return fmt.Sprint("uint", bits.Len64(uint64(t.Hi)))
}

// Mixes reports whether values of the two types may be compared with and stored in each other.
func (t Type) Mixes(u Type) bool { return t.Kind == u.Kind && t.Enum == u.Enum && t.Len == u.Len }
