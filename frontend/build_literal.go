package frontend

import (
	"cmp"
	"errors"
	"math"
	"strconv"
	"strings"
)

func truth(value bool, at Span) *Expr {
	e := &Expr{Op: OpLit, Type: BoolType, At: at}
	if value {
		e.Value = 1
	}
	return e
}

// number builds a numeral of a sketch. One without text is the zero that the reader puts into `= {}`.
func (b *builder) number(at Span) *Expr {
	value, err := parseNumeral(cmp.Or(at.Text(), "0"))
	if errors.Is(err, strconv.ErrRange) {
		return b.refused(at.Errorf(tooManyDigits))
	} else if err != nil {
		return b.refused(at.Errorf("%s", numeralAdvice(at.Text())))
	}
	return numeral(value, at)
}

// number builds a numeral of a model or its formula, which is decimal or hexadecimal.
func number(at Span) *Expr {
	digits, base := at.Text(), 10
	if rest, ok := strings.CutPrefix(strings.ToLower(digits), "0x"); ok {
		digits, base = rest, 16
	}
	value, err := strconv.ParseUint(digits, base, 64)
	if errors.Is(err, strconv.ErrRange) {
		fail(at, tooManyDigits)
	} else if err != nil {
		fail(at, "`%s` is not a decimal or 0x hexadecimal number", at.Text())
	}
	return numeral(value, at)
}

const tooManyDigits = "this number does not fit in 64 bits"

func numeral(value uint64, at Span) *Expr {
	e := &Expr{Op: OpLit, Type: WideType, Value: int64(value), At: at}
	if value > math.MaxInt64 {
		e.Type = Uint64Type
	}
	return e
}

var numeralBases = map[string]int{"0x": 16, "0o": 8, "0b": 2}

func parseNumeral(text string) (uint64, error) {
	const prefix = len("0x")
	if base := numeralBases[strings.ToLower(text[:min(len(text), prefix)])]; base != 0 {
		return strconv.ParseUint(text[prefix:], base, 64)
	}
	return strconv.ParseUint(text, 10, 64)
}

// character returns the code point of a character in single quotes.
func (b *builder) character(at Span) *Expr {
	text := strings.TrimSuffix(at.Text()[1:], "'")
	switch text { // C has these, and Go does not
	case `\0`:
		text = `\x00`
	case `\"`:
		text = `"`
	}
	value, _, rest, err := strconv.UnquoteChar(text, '\'')
	if err != nil || rest != "" {
		return b.refused(at.Errorf(`unknown escape; a character may be '\\', '\'', '\0', '\n', '\t', '\r' or two hexadecimal digits, as in '\x1B'`))
	}
	return &Expr{Op: OpLit, Type: WideType, Value: int64(value), At: at}
}

// The characters that may follow a backslash in a string, and what each stands for.
const (
	stringEscapes = `\"'ntr`
	stringEscaped = "\\\"'\n\t\r"
)

func (b *builder) unquote(at Span) string {
	var text strings.Builder
	for i := at.Start + 1; i < at.End-1; i++ {
		c := at.Source.Text[i]
		if c == '\\' {
			i++
			known := strings.IndexByte(stringEscapes, at.Source.Text[i])
			if known < 0 {
				b.errors.report(at.Source.Span(i-1, i), `unknown escape; a string may hold \\, \", \n, \t and \r`)
				break
			}
			c = stringEscaped[known]
		}
		text.WriteByte(c)
	}
	return text.String()
}
