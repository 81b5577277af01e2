package warn

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// A definitionReader rebuilds the expression that defines a constant, of which the checker keeps only the
// stored value and the span. It need not find errors, since the text has been checked.
type definitionReader struct {
	names   map[string]*frontend.Expr // the constants, the enum members, true and false
	lengths map[string]int            // of the global arrays
	tokens  []frontend.Span
	last    frontend.Span
}

func newDefinitionReader(p *frontend.Program) *definitionReader {
	names := map[string]*frontend.Expr{"false": {}, "true": {Value: 1}}
	for _, enum := range p.Enums {
		for i, member := range enum.Members {
			names[member] = &frontend.Expr{Value: int64(i)}
		}
	}
	for _, s := range p.Consts {
		if s.Var.Type.Kind != frontend.String {
			names[s.Var.Name] = s.Value
		}
	}
	lengths := map[string]int{}
	for _, s := range p.Globals {
		lengths[s.Var.Name] = s.Var.Type.Len
	}
	return &definitionReader{names: names, lengths: lengths}
}

// read returns the definition of a constant. What it does not know, such as a string, becomes an input.
func (r *definitionReader) read(constant *frontend.Stmt) *frontend.Expr {
	r.tokens = slices.Collect(tokens(constant.Value.At))
	e := r.conditional()
	if len(r.tokens) > 0 {
		return constant.Value
	}
	return e
}

type infix struct {
	op    frontend.Op
	level int // the higher, the tighter
}

var infixes = func() map[string]infix {
	table := map[string]infix{}
	for level, ops := range [][]frontend.Op{
		{frontend.OpOr}, {frontend.OpAnd}, {frontend.OpBitOr}, {frontend.OpXor}, {frontend.OpBitAnd},
		{frontend.OpEq, frontend.OpNe}, {frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe},
		{frontend.OpShl, frontend.OpShr}, {frontend.OpAdd, frontend.OpSub},
		{frontend.OpMul, frontend.OpDiv, frontend.OpRem},
	} {
		for _, op := range ops {
			table[op.String()] = infix{op, level}
		}
	}
	return table
}()

var prefixes = map[string]frontend.Op{"!": frontend.OpNot, "-": frontend.OpNeg, "~": frontend.OpCompl}

var castTypes = map[string]frontend.Type{
	"int8": signed(8), "int16": signed(16), "int32": signed(32), "int": signed(32),
	"uint8": unsigned(8), "uint16": unsigned(16), "uint32": unsigned(32), "bool": frontend.BoolType,
	"int64": frontend.Int64Type, "uint64": frontend.Uint64Type,
}

var functions = map[string]frontend.Op{"min": frontend.OpMin, "max": frontend.OpMax, "abs": frontend.OpAbs}

func signed(bits int) frontend.Type {
	return frontend.Type{Kind: frontend.Int, Lo: -1 << (bits - 1), Hi: 1<<(bits-1) - 1, Wraps: true}
}

func unsigned(bits int) frontend.Type {
	return frontend.Type{Kind: frontend.Int, Hi: 1<<bits - 1, Wraps: true}
}

func (r *definitionReader) peek() string {
	if len(r.tokens) == 0 {
		return ""
	}
	return r.tokens[0].Text()
}

func (r *definitionReader) take() frontend.Span {
	if len(r.tokens) > 0 {
		r.last, r.tokens = r.tokens[0], r.tokens[1:]
	}
	return r.last
}

// node returns an expression that reaches from start to the token last taken. Its type says only whether it is
// unsigned.
func (r *definitionReader) node(op frontend.Op, start frontend.Span, args ...*frontend.Expr) *frontend.Expr {
	e := &frontend.Expr{Op: op, Args: args, At: start.Source.Span(start.Start, r.last.End)}
	if !op.Compares() && slices.ContainsFunc(args, func(arg *frontend.Expr) bool { return arg.Type.Unsigned }) {
		e.Type = frontend.Uint64Type
	}
	return e
}

// after skips a keyword or a bracket, and reads the expression behind it.
func (r *definitionReader) after() *frontend.Expr {
	r.take()
	return r.conditional()
}

func (r *definitionReader) conditional() *frontend.Expr {
	e := r.binary(0)
	if r.peek() != "?" {
		return e
	}
	return r.node(frontend.OpCond, e.At, e, r.after(), r.after())
}

func (r *definitionReader) binary(loosest int) *frontend.Expr {
	left := r.operand()
	for {
		next, found := infixes[r.peek()]
		if !found || next.level < loosest {
			return left
		}
		r.take()
		left = r.node(next.op, left.At, left, r.binary(next.level+1))
	}
}

func (r *definitionReader) operand() *frontend.Expr {
	if len(r.tokens) == 0 {
		return r.node(frontend.OpInput, r.last)
	}
	first := r.take()
	word := first.Text()
	if op, found := prefixes[word]; found {
		return r.prefixed(op, first)
	}
	if r.peek() == "." { // the name of an enum, before its member
		r.take()
		word = r.take().Text()
	}
	if known := r.names[word]; known != nil && r.peek() != "(" {
		e := r.node(frontend.OpLit, first)
		e.Name, e.Value, e.Type = word, known.Value, known.Type
		return e
	}
	if t, found := castTypes[word]; found {
		return r.cast(first, r.afterBounds(t))
	}
	if op, found := functions[word]; found {
		return r.call(op, first)
	}
	switch word {
	case "if":
		return r.node(frontend.OpCond, first, r.conditional(), r.after(), r.after())
	case "(":
		return r.bracketed(first)
	case "len":
		return r.length(first)
	}
	value, ok := literalValue(word)
	if !ok {
		return r.node(frontend.OpInput, first)
	}
	e := &frontend.Expr{Op: frontend.OpLit, Value: int64(value), At: first}
	if value > math.MaxInt64 {
		e.Type = frontend.Uint64Type
	}
	return e
}

// literalValue reads a numeral or a character.
func literalValue(word string) (value uint64, ok bool) {
	if text, isCharacter := strings.CutPrefix(word, "'"); isCharacter {
		text = strings.NewReplacer(`\0'`, `\x00'`, `\"`, `"`).Replace(text) // C has these, and Go does not
		character, _, _, err := strconv.UnquoteChar(text, '\'')
		return uint64(character), err == nil
	}
	digits, base := strings.ToLower(word), 10
	if rest, hex := strings.CutPrefix(digits, "0x"); hex {
		digits, base = rest, 16
	}
	value, err := strconv.ParseUint(digits, base, 64)
	return value, err == nil
}

func (r *definitionReader) prefixed(op frontend.Op, symbol frontend.Span) *frontend.Expr {
	arg := r.operand()
	e := r.node(op, symbol, arg)
	isNumeral := arg.Op == frontend.OpLit && arg.Name == ""
	if op == frontend.OpNeg && isNumeral && arg.Value == math.MinInt64 {
		e.Type = frontend.WideType // the least int64, although its numeral is unsigned
	}
	return e
}

// bracketed reads what follows an opening bracket: a cast as C writes it, or an expression.
func (r *definitionReader) bracketed(bracket frontend.Span) *frontend.Expr {
	inside := r.tokens
	if t, found := castTypes[r.peek()]; found && r.names[r.peek()] == nil {
		r.take()
		t = r.afterBounds(t)
		if r.take().Text() == ")" {
			return r.cast(bracket, t)
		}
		r.tokens = inside
	}
	e := r.conditional()
	e.At = bracket.Source.Span(bracket.Start, r.take().End)
	return e
}

// afterBounds skips the bounds that may follow the name of a type, and returns the type to cast to.
func (r *definitionReader) afterBounds(named frontend.Type) frontend.Type {
	if r.peek() != "<" {
		return named
	}
	for r.peek() != ">" && r.peek() != "" {
		r.take()
	}
	r.take()
	return frontend.WideType // a cast to a range changes no value, or the checker would have refused it
}

func (r *definitionReader) cast(start frontend.Span, t frontend.Type) *frontend.Expr {
	e := r.node(frontend.OpCast, start, r.operand())
	e.Type = t
	return e
}

// call reads the arguments of min, max or abs.
func (r *definitionReader) call(op frontend.Op, name frontend.Span) *frontend.Expr {
	e := r.after()
	for r.peek() == "," {
		e = r.node(op, name, e, r.after())
	}
	e.At = name.Source.Span(name.Start, r.take().End)
	if op == frontend.OpAbs && !e.Type.Unsigned {
		return r.node(op, name, e)
	}
	return e
}

// length reads the argument of len. It knows only that of a whole array.
func (r *definitionReader) length(name frontend.Span) *frontend.Expr {
	r.take()
	length := r.lengths[r.take().Text()]
	if r.take().Text() != ")" {
		return r.node(frontend.OpInput, name)
	}
	e := r.node(frontend.OpLit, name)
	e.Value = int64(length)
	return e
}
