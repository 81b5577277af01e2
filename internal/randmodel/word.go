package randmodel

import "fmt"

const (
	widestListed = 7  // wider words occur only within expressions
	widest       = 62 // what a value can hold, signed or not
)

// wideType is mostly that of words which fill or pass a machine's 32 bits.
func (w *writer) wideType() *typ {
	return wordType(pick(w.generator, unsignedWord, signedWord), pick(w.generator, 8, 16, 31, 32, 32, 33, widest))
}

func (w *writer) wideComparison() *expr {
	t := w.wideType()
	return w.compare(t, w.word(t, 2), w.of(t, 1))
}

// wordConstant writes a word in one of its many spellings.
func (w *writer) wordConstant(v value) *expr {
	e, sign := constant(v), pick(w.generator, "u", "")
	if v.kind == signedWord {
		sign = "s"
	}
	switch w.IntN(8) {
	case 0:
		e.name = fmt.Sprintf("0%sb%d_%b", sign, v.width, v.bits())
	case 1:
		e.name = fmt.Sprintf("0%sB_%0*b", sign, int(v.width), v.bits())
	case 2:
		e.name = fmt.Sprintf("0%sh%d_%x", sign, v.width, v.bits())
	case 3:
		e.name = fmt.Sprintf("0%so%d_%o", sign, v.width, v.bits())
	case 4:
		if v.width > widestListed {
			break // its value may be no integer of NuSMV
		} else if v.kind == signedWord {
			return apply("swconst", number(v.n), number(int(v.width)))
		}
		return apply("uwconst", number(v.n), number(int(v.width)))
	}
	return e
}

// converted returns a word of a type that is made from whatever is in scope.
func (w *writer) converted(t *typ) *expr {
	from := w.someWordType()
	e := w.name(from)
	if e == nil {
		from, e = wordType(unsignedWord, 1), apply("word1", w.atom())
	}
	if from.width != t.width {
		e = apply("resize", e, number(t.width))
	}
	return cast(e, from.kind, t.kind)
}

func cast(e *expr, from, to kind) *expr {
	switch {
	case from == to:
		return e
	case to == signedWord:
		return apply("signed", e)
	}
	return apply("unsigned", e)
}

// word returns an operator whose result is a word of a type.
func (w *writer) word(t *typ, depth int) *expr {
	operand := func() *expr { return w.of(t, depth-1) }
	sized := func(width int) *expr {
		return w.of(wordType(pick(w.generator, unsignedWord, signedWord), width), depth-1)
	}
	wider := min(widest, t.width+w.IntN(3))
	switch choice := w.IntN(14); {
	case choice == 0:
		return apply(pick(w.generator, "!", opNegate), operand())
	case choice == 1:
		odd := apply("|", operand(), w.wordConstant(word(t.kind, t.width, 1)))
		return apply(pick(w.generator, "/", "mod"), operand(), pick(w.generator, odd, w.wordConstant(pick(w.generator, t.values[1:]...))))
	case choice == 2 || choice == 3:
		return apply(pick(w.generator, "<<", ">>"), operand(), w.shift(t.width, depth-1))
	case choice == 4 && t.width > 1:
		left := w.between(1, t.width-1)
		return cast(apply("::", sized(left), sized(t.width-left)), unsignedWord, t.kind)
	case choice == 5:
		low := w.IntN(wider - t.width + 1)
		return cast(apply(opBits, sized(wider), number(low+t.width-1), number(low)), unsignedWord, t.kind)
	case choice == 6:
		narrower := w.between(1, t.width)
		return apply("extend", w.of(wordType(t.kind, narrower), depth-1), number(t.width-narrower))
	case choice == 7:
		return apply("resize", w.of(wordType(t.kind, w.between(1, wider)), depth-1), number(t.width))
	case choice == 8:
		other := unsignedWord + signedWord - t.kind
		return cast(w.of(wordType(other, t.width), depth-1), other, t.kind)
	case choice == 9 && t.width == 1:
		return cast(apply("word1", w.condition(depth-1)), unsignedWord, t.kind)
	}
	return apply(pick(w.generator, "+", "+", "+", "-", "-", "*", "&", "|", "xor", "xnor", "->", "<->"), operand(), operand())
}

// shift returns an amount that is at most a width, as an integer or a word.
func (w *writer) shift(width, depth int) *expr {
	const largestOfTwoBits = 3
	switch {
	case w.oneIn(2):
		return w.of(rangeType(0, width), depth)
	case width >= largestOfTwoBits:
		return w.of(wordType(unsignedWord, 2), depth)
	}
	return w.of(wordType(unsignedWord, 1), depth)
}
