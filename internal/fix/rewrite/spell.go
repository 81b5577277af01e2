package rewrite

import (
	"slices"
	"strings"

	"darn/frontend"
)

// levels lists the operators from loose to tight. A level is a place in it, counted from 1.
var levels = [][]frontend.Op{
	{frontend.OpCond}, {frontend.OpOr}, {frontend.OpAnd}, {frontend.OpBitOr}, {frontend.OpXor}, {frontend.OpBitAnd},
	{frontend.OpEq, frontend.OpNe}, {frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe}, {frontend.OpShl, frontend.OpShr},
	{frontend.OpAdd, frontend.OpSub}, {frontend.OpMul, frontend.OpDiv, frontend.OpRem}, {frontend.OpNot, frontend.OpNeg, frontend.OpCompl},
}

var (
	unaryLevel = len(levels)
	atomLevel  = unaryLevel + 1
)

func levelOf(e *frontend.Expr) int {
	if i := slices.IndexFunc(levels, func(ops []frontend.Op) bool { return slices.Contains(ops, e.Op) }); i >= 0 {
		return i + 1
	}
	return atomLevel
}

// operandContext returns the loosest level that needs no parentheses as an operand.
func operandContext(e *frontend.Expr, operand int) int {
	switch level := levelOf(e); {
	case isPrefixCast(e):
		return unaryLevel
	case e.Op == frontend.OpField, e.Op == frontend.OpIndex && operand == 0:
		return atomLevel
	case level == atomLevel, e.Op == frontend.OpCond && operand == 2:
		return 0
	case e.Op == frontend.OpCond:
		return level + 1
	case operand == 0, e.Op == frontend.OpAnd, e.Op == frontend.OpOr:
		return level
	default:
		return level + 1
	}
}

// isPrefixCast reports whether a cast is written `(T) e`.
func isPrefixCast(e *frontend.Expr) bool {
	return e.Op == frontend.OpCast && e.At.Source != nil && bare(e).End == e.Args[0].At.End
}

// bare returns the span of an expression without the parentheses around it.
func bare(e *frontend.Expr) frontend.Span {
	const spaces = " \t\r\n"
	at := e.At
	for text := at.Text(); strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")"); text = at.Text() {
		// The parenthesis may belong to the first or the last operand, as in `(a) + (b)`.
		if n := len(e.Args); n > 0 && (e.Args[0].At.Start == at.Start || e.Args[n-1].At.End == at.End) {
			break
		}
		inner := text[1 : len(text)-1]
		at.Start += 1 + len(inner) - len(strings.TrimLeft(inner, spaces))
		at.End = at.Start + len(strings.Trim(inner, spaces))
	}
	return at
}

// Spell returns the text to put at p.At. What it keeps of the old expression is kept to the letter.
func (p *Place) Spell(e *frontend.Expr) string {
	const firstLetter = 10
	if isNumeral := e.Op == frontend.OpLit && e.Name == "" && isInteger(e); isNumeral && e.Value >= firstLetter && strings.HasPrefix(p.At.Text(), "0x") {
		e = mask(e.Value)
	}
	text := p.spell(e, p.context)
	before, after := p.At.Source.Text[:p.At.Start], p.At.Source.Text[p.At.End:]
	if strings.HasSuffix(before, "-") && text[0] == '-' {
		text = "(" + text + ")"
	}
	if before != "" && isWordByte(before[len(before)-1]) && isWordByte(text[0]) {
		text = " " + text
	}
	if after != "" && isWordByte(after[0]) && isWordByte(text[len(text)-1]) {
		text += " "
	}
	return text
}

func isWordByte(c byte) bool {
	return c == '_' || '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z'
}

// owns reports whether an expression is the one at the place, or a part of it.
func (p *Place) owns(e *frontend.Expr) (found bool) {
	p.Expr.Walk(func(part *frontend.Expr) { found = found || part == e })
	return found
}

func (p *Place) spell(e *frontend.Expr, context int) string {
	var text string
	level := levelOf(e)
	if isWritten(e) && p.owns(e) {
		text = bare(e).Text()
		if endsOpen(e) {
			level = 1
		}
	} else {
		text = p.compose(e)
	}
	if level == atomLevel && (text[0] == '-' || text[0] == '(') {
		level = unaryLevel
	}
	if level < context {
		return "(" + text + ")"
	}
	return text
}

// endsOpen reports whether an expression ends in an `else` branch, as `a + if b then c else d` does, which would take in what follows.
func endsOpen(e *frontend.Expr) bool {
	for end := bare(e).End; len(e.Args) > 0 && bare(e).End == end; e = e.Args[len(e.Args)-1] {
		if e.Op == frontend.OpCond {
			return true
		}
	}
	return false
}

func (p *Place) compose(e *frontend.Expr) string {
	args := make([]string, len(e.Args))
	for i, arg := range e.Args {
		context := operandContext(e, i)
		if isObscure(e.Op) && arg.Op != e.Op {
			context = unaryLevel
		}
		args[i] = p.spell(arg, context)
	}
	list := strings.Join(args, ", ")
	switch {
	case e.Op == frontend.OpLit, e.Op == frontend.OpVar:
		return e.String()
	case e.Op == frontend.OpIndex:
		return args[0] + "[" + args[1] + "]"
	case e.Op == frontend.OpField:
		return args[0] + "." + e.Name
	case e.Op == frontend.OpCall:
		return e.Name + "(" + list + ")"
	case e.Op == frontend.OpCast, e.Op == frontend.OpRecord:
		return e.Type.String() + "(" + list + ")"
	case e.Op == frontend.OpArray:
		return "{" + list + "}"
	case e.Op == frontend.OpCond && p.words.saysThen:
		return "if " + args[0] + " then " + args[1] + " else " + args[2]
	case e.Op == frontend.OpCond:
		return args[0] + " ? " + args[1] + " : " + args[2]
	case levelOf(e) == atomLevel:
		return e.Op.String() + "(" + list + ")"
	case len(args) == 1 && args[0][0] == '-':
		return e.Op.String() + "(" + list + ")"
	case len(args) == 1:
		return e.Op.String() + list
	}
	return args[0] + " " + e.Op.String() + " " + args[1]
}

// isObscure reports whether few readers know the precedence of an operator, so that its operands get parentheses.
func isObscure(op frontend.Op) bool {
	return frontend.OpBitAnd <= op && op <= frontend.OpBitOr || op == frontend.OpShl || op == frontend.OpShr
}
