package randmodel

import "fmt"

type kind uint8

const (
	boolKind kind = iota + 1
	integerKind
	symbolKind
	unsignedWord
	signedWord
)

// A value is equal to another just when NuSMV's `=` says so.
type value struct {
	kind   kind
	width  uint8
	n      int // 0 or 1 for a Boolean; for a word, the number that it stands for
	symbol string
}

func boolean(b bool) value {
	if b {
		return value{kind: boolKind, n: 1}
	}
	return value{kind: boolKind}
}

func integer(n int) value      { return value{kind: integerKind, n: n} }
func symbol(name string) value { return value{kind: symbolKind, symbol: name} }

// word returns the word that has the low bits of n.
func word(k kind, width, n int) value {
	n &= 1<<width - 1
	if k == signedWord && n >= 1<<(width-1) {
		n -= 1 << width
	}
	return value{kind: k, width: uint8(width), n: n}
}

func (v value) isTrue() bool { return v.n != 0 }
func (v value) bits() int    { return v.n & (1<<v.width - 1) }

// like returns n in the type of v, cut to its bits.
func (v value) like(n int) value {
	switch v.kind {
	case boolKind:
		return boolean(n&1 == 1)
	case integerKind:
		return integer(n)
	}
	return word(v.kind, int(v.width), n)
}

func (v value) String() string {
	switch {
	case v.kind == boolKind && v.isTrue():
		return "TRUE"
	case v.kind == boolKind:
		return "FALSE"
	case v.kind == symbolKind:
		return v.symbol
	case v.kind == unsignedWord:
		return fmt.Sprintf("0ud%d_%d", v.width, v.n)
	case v.kind == signedWord && v.n < 0:
		return fmt.Sprintf("-0sd%d_%d", v.width, -v.n)
	case v.kind == signedWord:
		return fmt.Sprintf("0sd%d_%d", v.width, v.n)
	}
	return fmt.Sprint(v.n)
}

func unary(op string, a value) value {
	switch op {
	case "!":
		return a.like(^a.n)
	case opNegate:
		return a.like(-a.n)
	case opPlus:
		return a
	case "abs":
		return integer(max(a.n, -a.n))
	case "toint":
		return integer(a.n)
	case "bool":
		return boolean(a.n != 0)
	case "word1":
		return word(unsignedWord, 1, a.n)
	case "signed":
		return word(signedWord, int(a.width), a.n)
	case "unsigned":
		return word(unsignedWord, int(a.width), a.n)
	case "sizeof":
		return integer(int(a.width))
	}
	panic("no unary operator " + op)
}

func binary(op string, a, b value) value {
	switch op {
	case "=":
		return boolean(a == b)
	case "!=":
		return boolean(a != b)
	case "<":
		return boolean(a.n < b.n)
	case "<=":
		return boolean(a.n <= b.n)
	case ">":
		return boolean(a.n > b.n)
	case ">=":
		return boolean(a.n >= b.n)
	case "::":
		return word(unsignedWord, int(a.width+b.width), a.bits()<<b.width|b.bits())
	case "extend":
		return word(a.kind, int(a.width)+b.n, a.n)
	case "resize":
		return resize(a, b.n)
	case "uwconst":
		return word(unsignedWord, b.n, a.n)
	case "swconst":
		return word(signedWord, b.n, a.n)
	}
	return a.like(arithmetic(op, a.n, b.n))
}

// resize keeps the sign of a signed word, even where it drops bits.
func resize(a value, width int) value {
	if a.kind == unsignedWord || width >= int(a.width) {
		return word(a.kind, width, a.n)
	}
	sign := 1 << (width - 1)
	if a.n < 0 {
		return word(signedWord, width, a.n|sign)
	}
	return word(signedWord, width, a.n&^sign)
}

// arithmetic divides as C does, which NuSMV has done since 2.4.
func arithmetic(op string, a, b int) int {
	switch op {
	case "&":
		return a & b
	case "|":
		return a | b
	case "xor":
		return a ^ b
	case "xnor", "<->":
		return ^(a ^ b)
	case "->":
		return ^a | b
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	case "/":
		return a / b
	case "mod":
		return a % b
	case "<<":
		return a << b
	case ">>":
		return a >> b
	case "min":
		return min(a, b)
	case "max":
		return max(a, b)
	}
	panic("no binary operator " + op)
}
