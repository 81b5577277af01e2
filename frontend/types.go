package frontend

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"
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
	Record
)

// A Type is a set of values. A single value is held as an int64: 0 and 1 for a bool, the index of an enum's member,
// for a string its number in a table in which "" is 0, and for a uint64 its bits. An array or a record is held as the
// list of its single values. In an array type, all fields but Len describe the Base. Types can be compared with ==.
type Type struct {
	Kind   Kind
	Lo, Hi int64 // bound the int64 that is held, so those of a uint64 are those of an int64

	// These three share a word, which matters because every candidate for a filling has a Type.
	Wraps    bool                      // storing a value outside Lo..Hi wraps it, and is no fault
	Unsigned bool                      // this is uint64
	inner    [maxDimensions - 1]uint16 // the lengths of the arrays inside this one, then zeros

	Enum   *EnumDecl   // for an enum
	Struct *StructDecl // for a record
	Len    int         // if not 0, this is an array of that many elements
}

const maxDimensions = 4

// An EnumDecl is the declaration of an enum.
type EnumDecl struct {
	Name    string
	Members []string
	At      Span
}

// A StructDecl is the declaration of a record.
type StructDecl struct {
	Name   string
	Fields []*Field
	At     Span

	width         int            // 0 until the fields have their types
	depth         int            // of the records inside it, itself included
	places        map[string]int // of the fields, by name
	holdsString   bool
	leavesZeroOut bool // the range of one of its single values does
}

// A Field is a part of a record.
type Field struct {
	Name   string
	Type   Type
	Offset int // how many of the record's single values come before it
	At     Span

	written *typeSyntax
}

// The types that need no declaration. Signed arithmetic is done in WideType, which no variable can have.
var (
	BoolType   = Type{Kind: Bool, Hi: 1}
	StringType = Type{Kind: String, Hi: math.MaxInt32}
	WideType   = Type{Kind: Int, Lo: math.MinInt64, Hi: math.MaxInt64}
	Int64Type  = Type{Kind: Int, Lo: math.MinInt64, Hi: math.MaxInt64, Wraps: true}
	Uint64Type = Type{Kind: Int, Lo: math.MinInt64, Hi: math.MaxInt64, Wraps: true, Unsigned: true}
)

var namedTypes = map[string]Type{
	"void": {}, "bool": BoolType, "string": StringType,
	"int8": sized(-1<<7, 8), "int16": sized(-1<<15, 16), "int32": sized(-1<<31, 32), "int": sized(-1<<31, 32),
	"uint8": sized(0, 8), "uint16": sized(0, 16), "uint32": sized(0, 32),
	"int64": Int64Type, "uint64": Uint64Type,
}

func sized(lo int64, width int) Type {
	return Type{Kind: Int, Lo: lo, Hi: lo + 1<<width - 1, Wraps: true}
}

// Scalar reports whether t is neither an array nor a record.
func (t Type) Scalar() bool { return t.Len == 0 && t.Kind != Record }

// Elem returns the type of an array's elements, or t itself if it is no array.
func (t Type) Elem() Type {
	t.Len = int(t.inner[0])
	copy(t.inner[:], t.inner[1:])
	t.inner[len(t.inner)-1] = 0
	return t
}

// Base returns t without any of its dimensions.
func (t Type) Base() Type { return t.shapedLike(Type{}) }

// shapedLike returns the base of t with the dimensions of another type.
func (t Type) shapedLike(other Type) Type {
	t.Len, t.inner = other.Len, other.inner
	return t
}

// arrayOf returns the type of n elements of type t, which has fewer than maxDimensions.
func (t Type) arrayOf(n int) Type {
	copy(t.inner[1:], t.inner[:])
	t.inner[0], t.Len = uint16(t.Len), n
	return t
}

// lengths lists the dimensions of t, the outermost first.
func (t Type) lengths() (list []int) {
	for ; t.Len > 0; t = t.Elem() {
		list = append(list, t.Len)
	}
	return list
}

// Width returns how many single values a variable of this type holds.
func (t Type) Width() int {
	width := max(t.Len, 1)
	for _, n := range t.inner {
		width *= max(int(n), 1)
	}
	if t.Kind == Record {
		width *= t.Struct.width
	}
	return width
}

// Leaves lists the types of the single values that a variable of this type holds, in their order.
func (t Type) Leaves() []Type {
	one := []Type{t.Base()}
	if t.Kind == Record {
		one = nil
		for _, field := range t.Struct.Fields {
			one = append(one, field.Type.Leaves()...)
		}
	}
	return slices.Repeat(one, t.Width()/len(one))
}

// Zero returns what a single value is until it is assigned.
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

// Admitting returns the type to Store with when a value of another type is stored in t. That is t, unless the value
// is a uint64 whose bits could pass for a negative number of t's range. The range that is left may be empty.
func (t Type) Admitting(value Type) Type {
	if value.Unsigned && !t.Wraps {
		t.Lo = max(t.Lo, 0)
	}
	return t
}

// Show writes a single value of a type other than string as Print does.
func (t Type) Show(v int64) string {
	switch t.Kind {
	case Bool:
		return strconv.FormatBool(v != 0)
	case Enum:
		return t.Enum.Members[v]
	}
	if t.Unsigned {
		return strconv.FormatUint(uint64(v), 10)
	}
	return strconv.FormatInt(v, 10)
}

// String returns the type as a sketch spells it.
func (t Type) String() string {
	switch {
	case t.Len > 0:
		var text strings.Builder
		text.WriteString(t.Base().String())
		for _, n := range t.lengths() {
			fmt.Fprintf(&text, "[%d]", n)
		}
		return text.String()
	case t.Kind == Record:
		return t.Struct.Name
	case t.Unsigned:
		return "uint64"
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
func (t Type) Mixes(u Type) bool {
	sameShape := t.Len == u.Len && t.inner == u.inner
	return sameShape && t.Kind == u.Kind && t.Enum == u.Enum && t.Struct == u.Struct
}
