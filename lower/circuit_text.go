package lower

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// In a circuit a string is its number, as elsewhere, and can be only one of a few. But `printed` can
// hold any integer, so it is a list of the text's pieces between spaces. Each cell is a gate opText with
// a shape, a number and the rest of the list. A piece that spells an integer of 64 bits, signed or not, perhaps in the
// brackets of arrays and records, always has the one numeral's shape that suits it. So two lists are equal exactly when
// their texts are.
const opText = frontend.OpArray

const (
	endShape  = iota
	wordShape // its number is that of a string
	firstNumeralShape
)

// A numeralShape is what a piece that spells an integer has besides its 64 bits.
type numeralShape struct {
	brackets
	huge bool // the integer is 2^63 or more, so its bits are those of a negative one
}

func (c *Circuit) shapeOf(s numeralShape) Word {
	i := slices.Index(c.numerals, s)
	if i < 0 {
		i, c.numerals = len(c.numerals), append(c.numerals, s)
	}
	return c.Constant(firstNumeralShape + int64(i))
}

const endOfText Word = False

func (c *Circuit) cell(shape, number, rest Word) Word {
	return c.gate(opText, math.MinInt64, math.MaxInt64, shape, number, rest)
}

// A textCell names the arguments of a gate opText.
type textCell struct{ shape, number, rest Word }

func (c *Circuit) cellOf(list Word) textCell {
	if list == endOfText {
		return textCell{shape: endShape, number: False, rest: endOfText}
	}
	args := c.Gates[list].Args
	return textCell{shape: args[0], number: args[1], rest: args[2]}
}

// prepend puts the pieces of a fixed text in front of a list.
func (c *Circuit) prepend(text string, rest Word) Word {
	for _, piece := range slices.Backward(strings.Split(text, " ")) {
		marks, digits := splitBrackets(piece)
		if n, huge, ok := readNumeral(digits); ok {
			rest = c.cell(c.shapeOf(numeralShape{marks, huge}), c.Constant(n), rest)
		} else {
			rest = c.cell(c.Constant(wordShape), c.Constant(c.code.Intern(piece)), rest)
		}
	}
	return rest
}

// readNumeral returns the integer that Print would write as some text, if there is one.
func readNumeral(text string) (bits int64, huge, ok bool) {
	bits, err := strconv.ParseInt(text, 10, 64)
	if err != nil {
		unsigned, _ := strconv.ParseUint(text, 10, 64)
		bits, huge = int64(unsigned), true
	}
	return bits, huge, numeral(bits, huge) == text
}

// maxCaseSpread tells a word that has few values from a list, whose range is all of 64 bits.
const maxCaseSpread = 1 << 16

// byCases returns f of the value of a word that has few values.
func (c *Circuit) byCases(w Word, f func(value int64) Word) Word {
	var values []int64
	seen := map[Word]bool{}
	for stack := []Word{w}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch g := c.Gates[top]; {
		case seen[top]:
		case g.Op == frontend.OpCond:
			stack = append(stack, g.Args[1], g.Args[2])
		case uint64(g.Hi-g.Lo) > maxCaseSpread:
			c.meter.Stop("a spec joins `printed` with another string, which needs the explicit engine")
		default:
			for v := g.Lo; v <= g.Hi; v++ {
				values = append(values, v)
			}
		}
		seen[top] = true
	}
	slices.Sort(values)
	values = slices.Compact(values)
	result := f(values[0])
	for _, v := range values[1:] {
		result = c.Cond(c.Equal(w, c.Constant(v)), f(v), result)
	}
	return result
}

// Join returns two strings joined.
func (c *Circuit) Join(a, b Word, at frontend.Span) Word {
	return c.byCases(a, func(x int64) Word {
		return c.byCases(b, func(y int64) Word {
			return c.Constant(c.code.join(c.meter, x, y, at))
		})
	})
}

// asText returns a string as a list.
func (c *Circuit) asText(w Word) Word {
	if c.Gates[w].Op == opText {
		return w
	}
	return c.byCases(w, func(v int64) Word { return c.prepend(c.code.texts[v], endOfText) })
}

func (c *Circuit) condText(condition, a, b Word) Word {
	var merge func(a, b Word) Word
	merge = func(a, b Word) Word {
		if a == b {
			return a
		}
		x, y := c.cellOf(a), c.cellOf(b)
		return c.cell(c.Cond(condition, x.shape, y.shape), c.Cond(condition, x.number, y.number), merge(x.rest, y.rest))
	}
	return merge(c.asText(a), c.asText(b))
}

func (c *Circuit) equalText(a, b Word) Word {
	all := True
	for a, b = c.asText(a), c.asText(b); a != b && all != False; {
		x, y := c.cellOf(a), c.cellOf(b)
		all = c.And(all, c.Equal(x.shape, y.shape), c.Equal(x.number, y.number))
		a, b = x.rest, y.rest
	}
	return all
}

// printed returns the text of a step.
func (c *Circuit) printed(args []operand, memory []Word) Word {
	if len(args) == 0 {
		return c.prepend("", endOfText)
	}
	list := endOfText
	for _, arg := range slices.Backward(args) {
		for i, p := range slices.Backward(c.code.pieces(arg.typ)) {
			list = c.prependValue(p, memory[arg.slot+slot(i)], list)
		}
	}
	return list
}

func (c *Circuit) prependValue(p piece, w, rest Word) Word {
	if p.typ.Kind != frontend.Int {
		return c.byCases(w, func(v int64) Word { return c.prepend(p.around(c.code.text(p.typ, []int64{v}, plain)), rest) })
	}
	shape := c.shapeOf(numeralShape{brackets: p.brackets})
	if p.typ.Unsigned {
		shape = c.Cond(c.negative(w), c.shapeOf(numeralShape{brackets: p.brackets, huge: true}), shape)
	}
	return c.cell(shape, w, rest)
}
