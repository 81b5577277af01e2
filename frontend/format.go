package frontend

import (
	"math"
	"strconv"
	"strings"
)

// String prints e as source, without its traces. It has the parentheses that it needs, and if it comes from no source,
// those around the operands of &, | and ^ too.
func (e *Expr) String() string { return e.format(0) }

// Spell prints a filling so that it can stand in the hole's place.
func (h *Hole) Spell(filling *Expr) string {
	filling = h.KeepingSign(filling)
	text := filling.format(h.context)
	if filling == h.Intended { // what is kept is kept to the letter
		text = filling.At.Text()
		if filling.writtenLevel() < h.context && !filling.grouped {
			text = "(" + text + ")"
		}
	}
	before, after := h.At.Source.Text[:h.At.Start], h.At.Source.Text[h.At.End:]
	if glues(before, text) && text[0] == '-' {
		text = "(" + text + ")"
	} else if glues(before, text) {
		text = " " + text
	}
	if glues(text, after) {
		text += " "
	}
	return text
}

// writtenLevel returns the level of e as its text has it, where a cast may be a prefix.
func (e *Expr) writtenLevel() int {
	if e.Op == OpCast && e.prefix {
		return levelUnary
	}
	return e.Op.level()
}

// glues reports whether the end of a and the start of b would read as one token.
func glues(a, b string) bool {
	if a == "" || b == "" {
		return false
	}
	x, y := a[len(a)-1], b[0]
	if x == '-' {
		return y == '-'
	}
	return isWordByte(x) && isWordByte(y)
}

func isWordByte(c byte) bool { return c == '_' || isDigit(c) || isLetter(c) }

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isLetter(c byte) bool {
	lower := c | ('a' - 'A')
	return 'a' <= lower && lower <= 'z'
}

// Size counts names, literals and operators. An element of a named array counts as much as its index, and a
// field as much as its record.
func (e *Expr) Size() int {
	switch e.Op {
	case OpIndex:
		return e.Args[0].Size() - 1 + e.Args[1].Size()
	case OpField:
		return e.Args[0].Size()
	}
	size := 1
	for _, arg := range e.Args {
		size += arg.Size()
	}
	return size
}

var escapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`, "\r", `\r`)

// Quote writes text as a string literal.
func Quote(text string) string { return `"` + escapes.Replace(text) + `"` }

func (e *Expr) format(context int) string {
	var b strings.Builder
	e.write(&b, context)
	return b.String()
}

func (e *Expr) write(b *strings.Builder, context int) {
	level := e.Op.level()
	if level < context {
		b.WriteByte('(')
		defer b.WriteByte(')')
	}
	list := func(open, shut string) {
		b.WriteString(open)
		for i, arg := range e.Args {
			if i > 0 {
				b.WriteString(", ")
			}
			arg.write(b, 0)
		}
		b.WriteString(shut)
	}
	switch {
	case e.Op == OpVar:
		b.WriteString(e.Name)
	case e.Op == OpLit:
		b.WriteString(e.literalText())
	case e.Op == OpIndex:
		e.Args[0].write(b, levelAtom)
		b.WriteByte('[')
		e.Args[1].write(b, 0)
		b.WriteByte(']')
	case e.Op == OpField:
		e.Args[0].write(b, levelAtom)
		b.WriteString("." + e.Name)
	case e.Op == OpCall:
		list(e.Name+"(", ")")
	case e.Op.isFunction():
		list(e.Op.String()+"(", ")")
	case e.Op == OpCast, e.Op == OpRecord:
		list(e.Type.String()+"(", ")")
	case e.Op == OpArray:
		list("{", "}")
	case e.Op == OpCond:
		b.WriteString("if ")
		e.Args[0].write(b, levelOr)
		b.WriteString(" then ")
		e.Args[1].write(b, levelCond)
		b.WriteString(" else ")
		e.Args[2].write(b, levelCond)
	case level == levelAtom:
		b.WriteString(e.At.Text())
	case level == levelTemporal:
		b.WriteString(e.Op.String() + " ")
		e.Args[0].write(b, level)
	case level == levelUnary:
		b.WriteString(e.Op.String())
		if e.Op == OpNeg && e.Args[0].isNegative() {
			level = levelAtom + 1 // parentheses, since `--` is another token
		}
		e.Args[0].write(b, level)
	default:
		left, right := operandLevels(e.Op)
		e.Args[0].write(b, e.contextFor(e.Args[0], left))
		b.WriteString(" " + e.Op.String() + " ")
		e.Args[1].write(b, e.contextFor(e.Args[1], right))
	}
}

// contextFor tightens the context of an operand where few readers know the precedence, as in x & (x - 1).
func (e *Expr) contextFor(operand *Expr, context int) int {
	isMadeUp := e.At.Source == nil
	if isMadeUp && e.Op.bitwise() && operand.Op != e.Op {
		return levelUnary
	}
	return context
}

func (e *Expr) literalText() string {
	switch {
	case e.Name != "":
		return e.Name
	case e.Type.Kind == String:
		return Quote(e.Text)
	case e.Type.Kind != Int:
	case e.Type.Unsigned && e.Value >= 0: // its digits alone would be signed
		return "uint64(" + e.Type.Show(e.Value) + ")"
	case e.Value >= 0 && strings.HasPrefix(e.At.Text(), "'"):
		return strconv.QuoteRune(rune(e.Value))
	case e.Value == math.MinInt64 && !e.Type.Unsigned: // its digits alone do not fit
		return "(1 << 63)"
	case !e.isNegative() && strings.HasPrefix(strings.ToLower(e.At.Text()), "0x"):
		return "0x" + strings.ToUpper(strconv.FormatUint(uint64(e.Value), 16))
	}
	return e.Type.Show(e.Value)
}

func (e *Expr) isNegative() bool {
	return e.Op == OpNeg || e.Op == OpLit && e.Value < 0 && !e.Type.Unsigned
}

// operandLevels returns the loosest operators that need no parentheses on each side of a binary one.
func operandLevels(op Op) (left, right int) {
	level := op.level()
	if level == levelUntil || level == levelImplies || level == levelCond {
		return level + 1, level
	}
	return level, level + 1
}
