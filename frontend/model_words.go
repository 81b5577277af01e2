package frontend

import (
	"fmt"
	"math/bits"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// maxWordWidth is what an int64 holds.
const maxWordWidth = 64

func wordType(width int, signed bool) Type {
	switch {
	case width == maxWordWidth && signed:
		return Int64Type
	case width == maxWordWidth:
		return Uint64Type
	case signed:
		return sized(-1<<(width-1), width)
	}
	return sized(0, width)
}

func wordWidth(t Type) int { return bits.Len64(uint64(t.Hi - t.Lo)) }

func isSigned(t Type) bool { return t.Lo < 0 && !t.Unsigned }

func wordTypeName(t Type) string {
	if isSigned(t) {
		return fmt.Sprintf("signed word[%d]", wordWidth(t))
	}
	return fmt.Sprintf("unsigned word[%d]", wordWidth(t))
}

// showWord writes a word as NuSMV does.
func showWord(t Type, value int64) string {
	switch {
	case !isSigned(t):
		return fmt.Sprintf("0ud%d_%d", wordWidth(t), uint64(value))
	case value < 0:
		return fmt.Sprintf("-0sd%d_%d", wordWidth(t), uint64(-value))
	}
	return fmt.Sprintf("0sd%d_%d", wordWidth(t), value)
}

func checkedWidth(width int64, at Span) int {
	if width < 1 || width > maxWordWidth {
		fail(at, "a word has from 1 to %d bits, and this would have %d", maxWordWidth, width)
	}
	return int(width)
}

func (c *modelChecker) width(e *Expr) int { return checkedWidth(c.constant(e), e.At) }

// wordConstant matches one in lower case, and gives its sign, base, width and digits.
var wordConstant = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^0([us]?)([bodh])(\d{0,9})_([0-9a-f_]+)$`) })

// wordLiteral reads a constant such as 0ub4_1010. Unless it is decimal, its digits are its bits, and may give its width.
func wordLiteral(at Span) *Expr {
	match := wordConstant().FindStringSubmatch(strings.ToLower(at.Text()))
	if match == nil {
		fail(at, "`%s` is no number, nor a word such as 0ub4_1010 or 0sd8_100", at.Text())
	}
	signed, decimal, digits := match[1] == "s", match[2] == "d", strings.ReplaceAll(match[4], "_", "")
	base := map[string]uint{"b": 2, "o": 8, "d": 10, "h": 16}[match[2]]
	written, err := strconv.ParseInt(match[3], 10, 64)
	if err != nil && decimal {
		fail(at, "a decimal word needs its width, as in 0ud8_100")
	} else if err != nil {
		written = int64(len(digits) * bits.TrailingZeros(base))
	}
	width := checkedWidth(written, at)
	t := wordType(width, signed)
	value, err := strconv.ParseUint(digits, int(base), width)
	// The least signed word is written as the negation of one whose digits are one too many.
	if err != nil || signed && decimal && value > 1<<(width-1) {
		fail(at, "`%s` is no %s", at.Text(), wordTypeName(t))
	}
	stored, _ := t.Store(int64(value))
	return &Expr{Op: OpLit, Type: t, Value: stored, At: at}
}

// wordAmong returns the type of the first expression that is a word.
func wordAmong(list ...*Expr) (t Type, found bool) {
	if i := slices.IndexFunc(list, func(e *Expr) bool { return e.Type.Wraps }); i >= 0 {
		return list[i].Type, true
	}
	return Type{}, false
}

// asWord requires a word of some type. An integer literal counts if it fits, as no other meaning is possible.
func asWord(e *Expr, t Type) *Expr {
	if e.Type == t {
		return e
	} else if e.Type.Wraps {
		fail(e.At, "expected %s, but `%s` is %s; `resize`, `signed` and `unsigned` convert", wordTypeName(t), brief(e.At), wordTypeName(e.Type))
	}
	stored, _ := t.Store(e.Value)
	if fits := stored == e.Value && (e.Value >= 0 || isSigned(t)); e.Op != OpLit || e.Type.Kind != Int || !fits {
		fail(e.At, "expected %s, but `%s` is not one", wordTypeName(t), brief(e.At))
	}
	return &Expr{Op: OpLit, Type: t, Value: e.Value, At: e.At}
}

func anyWord(e *Expr) *Expr {
	if !e.Type.Wraps {
		fail(e.At, "expected a word, but `%s` is not one", brief(e.At))
	}
	return e
}

// typedAs returns an operator on checked operands whose result has some type.
func typedAs(t Type, op Op, at Span, args ...*Expr) *Expr {
	return &Expr{Op: op, Type: t, Args: args, At: at, Set: slices.ContainsFunc(args, func(arg *Expr) bool { return arg.Set })}
}

// wordToInteger returns the number that a word is, which fails outside a range.
func wordToInteger(word *Expr, within Type, at Span) *Expr {
	return typedAs(within.Admitting(word.Type), OpCast, at, word)
}

// bitwiseOps are what the operators on Booleans mean for words.
var bitwiseOps = map[Op]Op{OpNot: OpCompl, OpAnd: OpBitAnd, OpOr: OpBitOr}

func appliesToWords(op Op) bool { return OpNot <= op && op <= OpIff }

// onWords applies an operator whose operands are words of one type.
func onWords(op Op, at Span, t Type, args []*Expr) *Expr {
	for i, arg := range args {
		args[i] = asWord(arg, t)
	}
	switch bitwise, isLogical := bitwiseOps[op]; {
	case op.Compares():
		return typedAs(BoolType, op, at, args...)
	case isLogical:
		return typedAs(t, bitwise, at, args...)
	case op == OpImplies:
		return typedAs(t, OpBitOr, at, typedAs(t, OpCompl, at, args[0]), args[1])
	case op == OpIff:
		return typedAs(t, OpCompl, at, typedAs(t, OpXor, at, args...))
	}
	return typedAs(t, op, at, args...)
}

// shift fails for a count beyond the width of the word.
func (c *modelChecker) shift(op Op, at Span, word, count *Expr) *Expr {
	counts := Type{Kind: Int, Hi: int64(min(wordWidth(anyWord(word).Type), maxWordWidth-1))}
	if value, ok := c.fold(c.number(count)); ok && (value < 0 || value > counts.Hi) {
		fail(count.At, "this word can be shifted by 0 to %d bits", counts.Hi)
	} else if ok {
		return typedAs(word.Type, op, at, word, integerLiteral(value))
	}
	return typedAs(word.Type, op, at, word, typedAs(counts, OpCast, count.At, count))
}

// someBits returns those of a word from high down to low.
func someBits(word *Expr, high, low int, at Span) *Expr {
	return typedAs(wordType(high-low+1, false), OpCast, at, typedAs(word.Type, OpShr, at, word, integerLiteral(int64(low))))
}

func (c *modelChecker) slice(e *Expr) *Expr {
	word, high, low := anyWord(c.expr(e.Args[0])), c.constant(e.Args[1]), c.constant(e.Args[2])
	if width := int64(wordWidth(word.Type)); low < 0 || high < low || high >= width {
		fail(e.At, "the bits of this word are [%d:0], and [%d:%d] is no part of that", width-1, high, low)
	}
	return someBits(word, int(high), int(low), e.At)
}

func concatenation(at Span, high, low *Expr) *Expr {
	lowWidth := wordWidth(anyWord(low).Type)
	t := wordType(checkedWidth(int64(wordWidth(anyWord(high).Type)+lowWidth), at), false)
	shifted := typedAs(t, OpShl, at, typedAs(t, OpCast, at, high), integerLiteral(int64(lowWidth)))
	return typedAs(t, OpBitOr, at, shifted, typedAs(t, OpCast, at, typedAs(wordType(lowWidth, false), OpCast, at, low)))
}

// wordFunction spells out a call that takes or makes a word. a is its first argument, checked.
func (c *modelChecker) wordFunction(call, a *Expr) *Expr {
	at := call.At
	switch call.Name {
	case "word1":
		bit := wordType(1, false)
		return c.apply(OpCond, at, a, asWord(integerLiteral(1), bit), asWord(integerLiteral(0), bit))
	case "swconst", "uwconst":
		return asWord(&Expr{Op: OpLit, Type: WideType, Value: c.constantOf(a), At: a.At}, wordType(c.width(call.Args[1]), call.Name == "swconst"))
	}
	width, signed := wordWidth(anyWord(a).Type), isSigned(a.Type)
	switch call.Name {
	case "sizeof":
		return &Expr{Op: OpLit, Type: WideType, Value: int64(width), At: at}
	case "signed", "unsigned":
		return typedAs(wordType(width, call.Name == "signed"), OpCast, at, a)
	case "extend":
		more := c.constant(call.Args[1])
		if more < 0 {
			fail(call.Args[1].At, "`extend` cannot take bits away; `resize` can")
		}
		return typedAs(wordType(checkedWidth(int64(width)+more, at), signed), OpCast, at, a)
	}
	resized := c.width(call.Args[1])
	if signed && resized < width { // it keeps its sign, and loses the bits below that
		kept := someBits(a, width-1, width-1, at)
		if resized > 1 {
			kept = concatenation(at, kept, someBits(a, resized-2, 0, at))
		}
		a = kept
	}
	return typedAs(wordType(resized, signed), OpCast, at, a)
}
