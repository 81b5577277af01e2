package emit

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"darn/frontend"
)

// literal returns the value number n of t. Of strings, it knows only the zero.
func (e *emitter) literal(t frontend.Type, n int64) value {
	v := value{typ: t, lo: n, hi: n, fixed: true, rep: repInt}
	switch {
	case t.Kind == frontend.String:
		return e.text("")
	case t.Kind == frontend.Enum:
		v.text = e.global[t.Enum.Members[n]]
	case t.Unsigned && (n < 0 || n > repInt.hi):
		v.text, v.rep = fmt.Sprintf(e.pick("%d", "UINT64_C(%d)"), uint64(n)), repUint64
	case e.C && n == math.MinInt64: // C reads -n as the negation of n, which would not fit the type
		v.text, v.rep = "INT64_MIN", repInt64
	case e.C && n == math.MinInt32:
		v.text = "INT32_MIN"
	case e.C && !repInt.holds(n, n):
		v.text, v.rep = fmt.Sprintf("INT64_C(%d)", n), repInt64
	default:
		v.text = t.Show(n)
		if n < 0 {
			v.op = frontend.OpNeg
		}
	}
	return v
}

// zero returns what a single value of type t starts as.
func (e *emitter) zero(t frontend.Type) value { return e.literal(t, t.Zero()) }

func (e *emitter) number(n int64) value { return e.literal(frontend.WideType, n) }

func (e *emitter) truth(holds bool) value {
	if holds {
		return e.literal(frontend.BoolType, 1)
	}
	return e.literal(frontend.BoolType, 0)
}

// written returns a literal or a constant as the sketch spells it.
func (e *emitter) written(x *frontend.Expr) value {
	isNamed := x.Name != "" && !x.IsLength()
	if x.Type.Kind == frontend.String {
		if isNamed {
			return e.textAt(tagged(e.global[x.Name]))
		}
		return e.text(x.Text)
	}
	v := e.literal(x.Type, x.Value)
	switch {
	case isNamed:
		v.text, v.op = tagged(e.global[x.Name]), frontend.OpLit
	case isHexadecimal(x) && v.rep == repInt:
		v.text = x.At.Text()
	case isHexadecimal(x) && v.rep == repUint64:
		v.text = fmt.Sprintf(e.pick("%s", "UINT64_C(%s)"), x.At.Text())
	case isPlainCharacter(x):
		v.text = x.At.Text()
	}
	return v
}

// constantExpression is written for a place where C takes no name of a const variable.
func (e *emitter) constantExpression(x *frontend.Expr) value {
	if e.C && !isEnumerator(x) {
		return e.unnamed(x)
	}
	return e.written(x)
}

// unnamed returns the value of a literal or a constant.
func (e *emitter) unnamed(x *frontend.Expr) value {
	if isPlainCharacter(x) {
		return e.number(x.Value) // in Go, a constant that is a character would make runes
	}
	plain := *x
	plain.Name = ""
	return e.written(&plain)
}

// isPlainCharacter reports whether a literal is written as a character that needs no escape.
func isPlainCharacter(x *frontend.Expr) bool {
	isPrintable := x.Type.Kind == frontend.Int && ' ' <= x.Value && x.Value <= '~'
	return isPrintable && x.At.Text() == "'"+string(rune(x.Value))+"'"
}

// isHexadecimal reports whether a literal is written as one number in hexadecimal. One that the front end has
// folded still has the text of the whole expression.
func isHexadecimal(x *frontend.Expr) bool {
	digits, hasPrefix := strings.CutPrefix(x.At.Text(), "0x")
	bits, err := strconv.ParseUint(digits, 16, 64)
	return x.Type.Kind == frontend.Int && hasPrefix && err == nil && int64(bits) == x.Value && (x.Value >= 0 || x.Type.Unsigned)
}

func (e *emitter) quote(text string) string {
	if e.C {
		return quoteC(text)
	}
	return strconv.Quote(text)
}

// quoteC writes a string literal in ASCII. Its escapes are octal, since a hexadecimal one has no end.
func quoteC(text string) string {
	quoted := []byte{'"'}
	for i := range len(text) {
		c := text[i]
		mayStartTrigraph := strings.HasSuffix(text[:i+1], "??")
		switch {
		case c == '"', c == '\\', mayStartTrigraph:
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

func (e *emitter) quoteAll(texts []string) string {
	var quoted []string
	for _, text := range texts {
		quoted = append(quoted, e.quote(text))
	}
	return strings.Join(quoted, ", ")
}

func (e *emitter) text(text string) value {
	v := e.textAt(e.quote(text))
	if e.joins {
		v.braced = "{" + v.bytes + "}"
	}
	return v
}

// textAt returns the string that a literal or a constant holds.
func (e *emitter) textAt(bytes string) value {
	v := value{text: bytes, typ: frontend.StringType, hi: 1, bytes: bytes}
	if e.joins {
		v.text = fmt.Sprintf(`%s(%s, "")`, e.helper("join"), bytes)
	}
	return v
}
