package rewrite

import (
	"fmt"
	"math"
	"math/bits"

	"darn/frontend"
	"darn/internal/harden/ranges"
	"darn/internal/interval"
	"darn/internal/reciprocal"
)

// A divider writes one kind of division.
type divider struct {
	isRemainder, isUnsigned bool
	// divisor is a constant, and written its text.
	divisor int64
	written string
	// high returns the name of the function for the upper half of a product.
	high string
}

// division rewrites `left op right`, given the new text of both.
func (w *writer) division(at frontend.Span, op frontend.Op, left, right *frontend.Expr, dividend, divisor *term) *term {
	d := divider{isRemainder: op == frontend.OpRem, isUnsigned: left.Type.Unsigned || right.Type.Unsigned}
	dividends, divisors := w.operandRange(left), w.operandRange(right)
	if divisors.Lo != divisors.Hi || divisors.Lo == 0 || w.Has(right) {
		w.explain(at, "an operand of %s depended on a secret, so it is now a long division with a fixed number of steps")
		return w.longDivision(d, dividends, divisors, dividend, divisor)
	}
	w.explain(at, "the dividend of %s depended on a secret, so it is now a multiplication and a shift")
	d.divisor, d.written = divisors.Lo, magnitude(divisors.Lo, d.isUnsigned).String()
	if right.Op == frontend.OpLit && !right.IsLength() && right.Value > 0 && !right.Type.Unsigned {
		d.written = w.leaf(right).text
	}
	r, isNeeded := d.reciprocal(dividends)
	isPlain := (dividends.Lo >= 0 && d.divisor > 0 || d.isUnsigned) && isNeeded && r.Form <= reciprocal.Incremented
	if isPlain && (!d.isRemainder || isSimple(left)) && left.Type.Unsigned == d.isUnsigned {
		return d.apply(r, dividend, d.isUnsigned)
	}
	if isNeeded && r.Form >= reciprocal.High {
		d.high = w.helper(helper{name: "productHigh", purpose: productHigh, write: func(interval.Range) string { return productHigh }})
	}
	name := map[bool]string{false: "divideBy", true: "modulo"}[d.isRemainder]
	if d.divisor < 0 && !d.isUnsigned {
		name += "Minus"
	}
	if right.Op == frontend.OpLit && right.Name != "" && !right.IsLength() {
		name += capital(right.Name)
	} else if w.isSnakeCase {
		name += "_" + magnitude(d.divisor, d.isUnsigned).String()
	} else {
		name += magnitude(d.divisor, d.isUnsigned).String()
	}
	purpose := fmt.Sprint(d.isRemainder, d.isUnsigned, d.divisor, r.Form, dividends.Lo < 0)
	return call(w.helper(helper{name: name, purpose: purpose, covers: dividends, write: d.function}), dividend)
}

func (j *job) operandRange(e *frontend.Expr) interval.Range {
	if j.wider == nil {
		j.wider = ranges.Unconditional(j.Meter, j.program)
	}
	if j.Cautious {
		return j.wider.Value(e)
	}
	j.HasDared = j.HasDared || j.facts.Value(e) != j.wider.Value(e)
	return j.facts.Value(e)
}

// A size is the magnitude of a 64-bit integer.
type size uint64

func (s size) String() string { return fmt.Sprint(uint64(s)) }

func magnitude(value int64, isUnsigned bool) size {
	if value < 0 && !isUnsigned {
		return size(-value)
	}
	return size(value)
}

func largest(values interval.Range, isUnsigned bool) size {
	if isUnsigned && values.Lo < 0 {
		return math.MaxUint64
	}
	return max(magnitude(values.Lo, false), magnitude(values.Hi, false))
}

// reciprocal returns that for the magnitudes of some dividends. None is needed if all quotients are 0.
func (d divider) reciprocal(dividends interval.Range) (r reciprocal.Reciprocal, isNeeded bool) {
	divisor, most := magnitude(d.divisor, d.isUnsigned), largest(dividends, d.isUnsigned)
	if most < divisor {
		return reciprocal.Reciprocal{}, false
	}
	return reciprocal.Of(uint64(divisor), uint64(most)), true
}

// apply returns the quotient or the remainder of x, which is not negative, and is a uint64 if isUnsigned is set. So is the result.
func (d divider) apply(r reciprocal.Reciprocal, x *term, isUnsigned bool) *term {
	multiplied, factor := x, word(size(r.Factor).String())
	if r.Form != reciprocal.Signed && r.Form < reciprocal.High && !isUnsigned {
		multiplied = call("uint64", x)
	}
	var quotient *term
	switch {
	case r.Form == reciprocal.Incremented:
		quotient = binary(frontend.OpMul, binary(frontend.OpAdd, multiplied, number(1)), factor)
	case r.Form == reciprocal.High:
		quotient = call(d.high, x, factor)
	case r.Form == reciprocal.Carried:
		half := binary(frontend.OpShr, binary(frontend.OpSub, x, word("$high")), number(1))
		quotient = binary(frontend.OpAdd, half, word("$high"))
	case r.Factor == 1:
		quotient = multiplied
	default:
		quotient = binary(frontend.OpMul, multiplied, factor)
	}
	if r.Shift > 0 {
		quotient = binary(frontend.OpShr, quotient, number(int64(r.Shift)))
	}
	if r.Form != reciprocal.Signed && !isUnsigned {
		quotient = call("int64", quotient)
	}
	if d.isRemainder {
		return binary(frontend.OpSub, x, binary(frontend.OpMul, quotient, word(d.written)))
	}
	return quotient
}

// function returns the text of a helper that divides some dividends by the constant.
func (d divider) function(dividends interval.Range) string {
	typeName, symbol, divisor := "int64", "/", fmt.Sprint(d.divisor)
	if d.isUnsigned {
		typeName, divisor = "uint64", size(d.divisor).String()
	}
	if d.isRemainder {
		symbol = "%"
	}
	text := fmt.Sprintf("// $x %s %s", symbol, divisor)
	if takesAll := dividends == everything || d.isUnsigned && dividends.Lo < 0; !takesAll {
		text += fmt.Sprintf(", for $x from %d to %d", dividends.Lo, dividends.Hi)
	}
	if d.isUnsigned {
		text += ", unsigned"
	}
	text += fmt.Sprintf(", without a division.\n%[1]s $(%[1]s $x) {\n", typeName)
	show := func(t *term) string { return printer{}.term(t) }
	r, _ := d.reciprocal(dividends)
	if r.Form == reciprocal.Carried {
		text += fmt.Sprintf("\tuint64 $high = %s($x, %d);\n", d.high, r.Factor)
	}
	isNegated := d.divisor < 0 && !d.isUnsigned && !d.isRemainder
	if d.isUnsigned || dividends.Lo >= 0 {
		value := d.apply(r, word("$x"), d.isUnsigned)
		if isNegated {
			value = join(unary, word("-"), within(atom, value))
		}
		return text + "\treturn " + show(value) + ";\n}"
	}
	sizeType, signs := "int64", "-$value : $value"
	if r.Form != reciprocal.Signed || dividends.Lo == math.MinInt64 {
		sizeType = "uint64"
	}
	if isNegated {
		signs = "$value : -$value"
	}
	return text + fmt.Sprintf("\t%s $size = $x < 0 ? -$x : $x;\n\tint64 $value = %s;\n\treturn $x < 0 ? %s;\n}",
		sizeType, show(d.apply(r, word("$size"), sizeType == "uint64")), signs)
}

const productHigh = `// The upper 64 bits of $a * $b.
uint64 $(uint64 $a, uint64 $b) {
	uint64 $low = ($a & 0xFFFFFFFF) * ($b & 0xFFFFFFFF);
	uint64 $middle = ($a >> 32) * ($b & 0xFFFFFFFF) + ($low >> 32);
	uint64 $other = ($a & 0xFFFFFFFF) * ($b >> 32) + ($middle & 0xFFFFFFFF);
	return ($a >> 32) * ($b >> 32) + ($middle >> 32) + ($other >> 32);
}`

func (w *writer) longDivision(d divider, dividends, divisors interval.Range, dividend, divisor *term) *term {
	hasSigns := !d.isUnsigned && (dividends.Lo < 0 || divisors.Lo < 0)
	write := func(widths interval.Range) string { return d.longFunction(int(widths.Hi), hasSigns) }
	name := map[bool]string{false: "divide", true: "remainder"}[d.isRemainder]
	width := interval.Range{Hi: int64(max(bits.Len64(uint64(largest(dividends, d.isUnsigned))), 1))}
	return call(w.helper(helper{name: name, purpose: fmt.Sprint(name, d.isUnsigned, hasSigns), covers: width, write: write}), dividend, divisor)
}

// longFunction returns the text of a helper that divides a number with some bits in its magnitude.
func (d divider) longFunction(width int, hasSigns bool) string {
	typeName, symbol, result, isNegative := "int64", "/", "$quotient", "($x < 0) != ($y < 0)"
	if d.isUnsigned {
		typeName = "uint64"
	}
	if d.isRemainder {
		symbol, result, isNegative = "%", "$rest", "$x < 0"
	}
	signs := "Neither may be negative."
	if hasSigns {
		signs = "Either may be negative."
	} else if d.isUnsigned {
		signs = "Both are unsigned."
	}
	text := fmt.Sprintf("// $x %s $y by long division, for an $x of up to %d bits. %s\n", symbol, width, signs)
	text += fmt.Sprintf("%[1]s $(%[1]s $x, %[1]s $y) {\n", typeName)
	dividend, divisor := "$x", "$y"
	if hasSigns {
		text += "\tuint64 $dividend = $x < 0 ? -$x : $x;\n\tuint64 $divisor = $y < 0 ? -$y : $y;\n"
		dividend, divisor, result = "$dividend", "$divisor", fmt.Sprintf("%s ? -%[2]s : %[2]s", isNegative, result)
	}
	start, record := "\tuint64 $quotient = 0;\n", "\t\t$quotient = ($quotient << 1) | ($fits ? 1 : 0);\n"
	if d.isRemainder {
		start, record = "", ""
	}
	return text + start + fmt.Sprintf(`	uint64 $rest = 0;
	for (int $bit = %d; $bit >= 0; $bit--) {
		$rest = ($rest << 1) | ((%s >> $bit) & 1);
		bool $fits = $rest >= %[3]s;
		$rest = $fits ? $rest - %[3]s : $rest;
%s	}
	return %s;
}`, width-1, dividend, divisor, record, result)
}
