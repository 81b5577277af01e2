package warn

import (
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// A definitionReader rebuilds the expression that defines a constant, of which the checker keeps only the
// stored value and the span. It need not find errors, since the text has been checked.
type definitionReader struct {
	names  map[string]*frontend.Expr // the constants, the enum members, true and false
	tokens []frontend.Span
	last   frontend.Span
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
	return &definitionReader{names: names}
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
}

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

// node returns an expression that reaches from start to the token last taken.
func (r *definitionReader) node(op frontend.Op, start frontend.Span, args ...*frontend.Expr) *frontend.Expr {
	return &frontend.Expr{Op: op, Args: args, At: start.Source.Span(start.Start, r.last.End)}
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
		return r.node(op, first, r.operand())
	}
	if t, found := castTypes[word]; found {
		return r.cast(first, t)
	}
	switch word {
	case "if":
		return r.node(frontend.OpCond, first, r.conditional(), r.after(), r.after())
	case "(":
		e := r.conditional()
		e.At = first.Source.Span(first.Start, r.take().End)
		return e
	}
	if known := r.names[word]; known != nil {
		return &frontend.Expr{Op: frontend.OpLit, Name: word, Value: known.Value, At: first}
	}
	digits, base := strings.ToLower(word), 10
	if rest, hex := strings.CutPrefix(digits, "0x"); hex {
		digits, base = rest, 16
	}
	value, err := strconv.ParseInt(digits, base, 64)
	if err != nil {
		return r.node(frontend.OpInput, first)
	}
	return &frontend.Expr{Op: frontend.OpLit, Value: value, At: first}
}

func (r *definitionReader) cast(name frontend.Span, t frontend.Type) *frontend.Expr {
	if r.peek() == "<" {
		t = frontend.WideType // a cast to a range changes no value, or the checker would have refused it
		for r.peek() != ">" && r.peek() != "" {
			r.take()
		}
		r.take()
	}
	e := r.node(frontend.OpCast, name, r.operand())
	e.Type = t
	return e
}
