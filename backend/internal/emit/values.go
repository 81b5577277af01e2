package emit

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"darn/frontend"
)

// A rep is an integer type of the target. Go's int is taken to have only 32 bits.
type rep struct {
	goName, cName string
	lo, hi        int64
}

var (
	repInt    = rep{"int", "int", math.MinInt32, math.MaxInt32}
	repUint32 = rep{"uint32", "uint32_t", 0, math.MaxUint32}
	repInt64  = rep{"int64", "int64_t", math.MinInt64, math.MaxInt64}
)

func repOf(t frontend.Type) rep {
	name := t.Elem().String()
	switch {
	case t.Wraps && name == "uint8":
		return rep{"byte", "uint8_t", t.Lo, t.Hi}
	case t.Wraps && name == "int":
		return rep{"int32", "int32_t", t.Lo, t.Hi}
	case t.Wraps:
		return rep{name, name + "_t", t.Lo, t.Hi}
	case repInt.holds(t.Lo, t.Hi):
		return repInt
	case repUint32.holds(t.Lo, t.Hi):
		return repUint32
	}
	return repInt64
}

func (r rep) holds(lo, hi int64) bool { return r.lo <= lo && hi <= r.hi }

func (r rep) wrap(v int64) int64 { return (v-r.lo)&(r.hi-r.lo) + r.lo }

func (r rep) bits() int64 { return int64(math.Round(math.Log2(float64(r.hi) - float64(r.lo) + 1))) }

// A value is a pure expression of the target.
type value struct {
	text   string
	op     frontend.Op // its outermost operator, or OpLit if it never needs parentheses
	parts  []value     // the operands of op
	typ    frontend.Type
	rep    rep    // of an integer that is not fixed
	lo, hi int64  // its range
	fixed  bool   // a constant, which in Go has no type
	moves  bool   // a call may change it
	bytes  string // in C, a string as a pointer
}

func (e *emitter) typeName(t frontend.Type) string {
	name := "bool"
	switch t.Kind {
	case frontend.Int:
		name = e.pick(repOf(t).goName, repOf(t).cName)
	case frontend.Enum:
		name = e.global[t.Enum.Name]
	case frontend.String:
		if name = e.pick("string", "const char *"); e.joins {
			name = e.own("string")
		}
	}
	if t.Len > 0 && !e.C {
		return fmt.Sprintf("[%d]%s", t.Len, name)
	}
	return name
}

// declarator returns a name with its type. In C, name may start with a star.
func (e *emitter) declarator(name string, t frontend.Type) string {
	switch typ := e.typeName(t); {
	case !e.C:
		return name + " " + typ
	case t.Len > 0:
		return fmt.Sprintf("%s[%d]", e.declarator(name, t.Elem()), t.Len)
	case strings.HasSuffix(typ, "*"):
		return typ + name
	default:
		return typ + " " + name
	}
}

// named returns the value that some text of a type stands for.
func (e *emitter) named(text string, t frontend.Type) value {
	v := value{text: text, typ: t, lo: t.Lo, hi: t.Hi, bytes: text}
	if t.Kind == frontend.Int {
		v.rep = repOf(t)
	} else if e.joins {
		v.bytes += ".bytes"
	}
	return v
}

func (e *emitter) literal(t frontend.Type, n int64) value {
	v := value{typ: t, lo: n, hi: n, fixed: true, rep: repInt}
	switch {
	case t.Kind == frontend.String:
		return e.text("")
	case t.Kind == frontend.Enum:
		v.text = e.global[t.Enum.Members[n]]
	case e.C && n == math.MinInt64:
		v.text, v.rep = "INT64_MIN", repInt64
	case e.C && n == math.MinInt32:
		v.text = "INT32_MIN"
	case e.C && !repInt.holds(n, n):
		v.text, v.rep = fmt.Sprintf("INT64_C(%d)", n), repInt64
	default:
		if v.text = t.Show(n); n < 0 {
			v.op = frontend.OpNeg
		}
	}
	return v
}

func (e *emitter) number(n int64) value { return e.literal(frontend.WideType, n) }

func (e *emitter) truth(holds bool) value {
	if holds {
		return e.literal(frontend.BoolType, 1)
	}
	return e.literal(frontend.BoolType, 0)
}

func (e *emitter) quote(text string) string {
	if !e.C {
		return strconv.Quote(text)
	}
	quoted := []byte{'"'}
	for i := range len(text) {
		switch c := text[i]; {
		case c == '"' || c == '\\' || c == '?' && i > 0 && text[i-1] == '?':
			quoted = append(quoted, '\\', c)
		case c == '\n':
			quoted = append(quoted, `\n`...)
		case c < ' ' || c > '~':
			quoted = fmt.Appendf(quoted, `\%03o`, c)
		default:
			quoted = append(quoted, c)
		}
	}
	return string(quoted) + `"`
}

func (e *emitter) text(text string) value { return e.textAt(e.quote(text)) }

// textAt returns the string that a literal or a constant holds.
func (e *emitter) textAt(bytes string) value {
	v := value{text: bytes, typ: frontend.StringType, hi: 1, bytes: bytes}
	if e.joins {
		v.text = fmt.Sprintf(`%s(%s, "")`, e.helper("join"), bytes)
	}
	return v
}

// helper returns the name of a function that is written if it is used.
func (e *emitter) helper(word string) string { return tag("helper "+word) + e.own(word) }

// unreachable stands for an operation that would fault, which a compiler may reject though no run gets there.
func (e *emitter) unreachable() value {
	return e.named(e.helper("unreachable")+"()", frontend.WideType)
}

// operand returns v as an operand of op, in parentheses unless every reader knows the precedence.
func (e *emitter) operand(op frontend.Op, v value, left bool) string {
	product := func(op frontend.Op) bool { return frontend.OpMul <= op && op <= frontend.OpRem }
	sum := func(op frontend.Op) bool { return op == frontend.OpAdd || op == frontend.OpSub }
	unary := func(op frontend.Op) bool {
		return op == frontend.OpCast || frontend.OpNot <= op && op <= frontend.OpCompl
	}
	bare := false
	switch {
	case v.op == frontend.OpLit:
		bare = true
	case unary(v.op):
		bare = (op == frontend.OpCast || !unary(op)) && (v.op != frontend.OpNot || op >= frontend.OpAnd || !e.C)
	case op >= frontend.OpAnd:
		bare = v.op.Compares() || v.op == op
	case op.Compares():
		bare = product(v.op) || sum(v.op)
	case sum(op):
		bare = product(v.op) || sum(v.op) && left
	case !unary(op):
		bare = left && (product(op) && product(v.op) || op == v.op && op >= frontend.OpBitAnd)
	}
	if bare {
		return v.text
	}
	return "(" + v.text + ")"
}

func (e *emitter) infix(op frontend.Op, a, b value, t frontend.Type) value {
	v := e.named(e.operand(op, a, true)+" "+op.String()+" "+e.operand(op, b, false), t)
	v.op, v.parts, v.moves = op, []value{a, b}, a.moves || b.moves
	return v
}

// cast converts an integer, which wraps it if it does not fit.
func (e *emitter) cast(v value, r rep) value {
	if v.fixed && !r.holds(v.lo, v.hi) {
		v = e.number(r.wrap(v.lo))
	}
	out := value{text: r.goName + "(" + v.text + ")", typ: frontend.WideType, rep: r, lo: v.lo, hi: v.hi, moves: v.moves}
	if e.C {
		out.text, out.op, out.parts = "("+r.cName+")"+e.operand(frontend.OpCast, v, true), frontend.OpCast, []value{v}
	}
	if !r.holds(v.lo, v.hi) {
		out.lo, out.hi = r.lo, r.hi
	}
	return out
}

// promoted returns the type in which a value takes part in arithmetic.
func (e *emitter) promoted(v value) rep {
	if e.C && repInt.holds(v.rep.lo, v.rep.hi) {
		return repInt
	}
	return v.rep
}

// as returns an integer ready to be an operand in type r, wrapped if it does not fit.
func (e *emitter) as(v value, r rep) value {
	if v.fixed && !r.holds(v.lo, v.hi) {
		v = e.number(r.wrap(v.lo))
	}
	switch {
	case v.fixed && e.C && r == repUint32 && v.rep == repInt64:
		v.text, v.rep, v.op = fmt.Sprintf("0x%Xu", v.lo), r, frontend.OpLit
	case v.fixed && e.C && r == repInt && v.rep != repInt:
		v = e.number(v.lo)
	case !v.fixed && e.promoted(v) != r:
		v = e.cast(v, r)
	}
	return v
}

// store returns a single value as something of type t holds it.
func (e *emitter) store(v value, t frontend.Type) value {
	r := repOf(t)
	switch {
	case t.Kind != frontend.Int:
		return v
	case !t.Wraps && (v.hi < t.Lo || v.lo > t.Hi):
		v = e.cast(e.unreachable(), r)
	case v.fixed:
		return e.as(v, r)
	case e.C && !t.Wraps, e.C && r.holds(v.lo, v.hi):
	case v.rep != r:
		v = e.cast(v, r)
	}
	v.lo, v.hi = max(v.lo, t.Lo), min(v.hi, t.Hi)
	return v
}
