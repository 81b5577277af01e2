package randsketch

import (
	"fmt"
	"strconv"
)

// operand returns a name, an element or a literal, which is never negative.
func (at loopSite) operand() string {
	switch {
	case len(at.secret) > 0 && at.chance(at.leaks) && at.chance(evenly):
		return oneOf(at.dice, at.secret...)
	case at.extra == extraArray && at.chance(sometimes):
		return at.cell()
	case at.extra == extraByte && at.chance(sometimes):
		return "(w & 3)"
	case at.chance(sometimes):
		return strconv.Itoa(at.between(0, 3))
	}
	return oneOf(at.dice, at.public...)
}

// operands returns two that differ, since `x ^ x` or `x < x` would make the code after it trivial.
func (at loopSite) operands() (left, right string) {
	left, right = at.operand(), at.operand()
	for left == right {
		right = at.operand()
	}
	return left, right
}

func (at loopSite) cell() string {
	index := oneOf(at.dice, at.public...)
	if at.chance(at.risks) {
		return "a[" + index + "]"
	}
	return "a[" + index + " % 2]"
}

// fitted brings a sum that is not negative into int<0..3>, unless the sketch takes the risk.
func (at loopSite) fitted(sum string) string {
	if at.chance(at.risks) {
		return sum
	}
	return fmt.Sprintf(oneOf(at.dice, "(%s) %% 4", "(%s) & 3", "min(%s, 3)"), sum)
}

// stored returns a value for an int<0..3>.
func (at loopSite) stored() string {
	a, b := at.operands()
	if at.chance(sometimes) {
		return at.fitted(fmt.Sprintf("%s ? %s : %s", at.test(), a, b))
	}
	return at.fitted(oneOf(at.dice, a, a+" + 1", a+" + "+b, a+" ^ "+b, a+" * "+b, "max("+a+" - "+b+", 0)"))
}

// test returns a condition without a coin.
func (at loopSite) test() string {
	switch {
	case at.extra == extraEnum && at.chance(often):
		return "mode " + oneOf(at.dice, "==", "!=") + " " + oneOf(at.dice, modes...)
	case at.extra == extraString && at.chance(often):
		return "text " + oneOf(at.dice, "==", "!=") + " " + oneOf(at.dice, `""`, `"a"`, `"ab"`)
	case at.chance(sometimes):
		return at.operand() + " % 2 == 0"
	}
	left, right := at.operands()
	return left + " " + oneOf(at.dice, "<", "<=", "==", "!=", ">") + " " + right
}

// guard returns the condition of an `if`.
func (at loopSite) guard() string {
	switch {
	case at.inEntry && at.chance(at.coins):
		return "*"
	case at.chance(sometimes):
		return at.test() + oneOf(at.dice, " && ", " || ") + at.test()
	}
	return at.test()
}

func (at loopSite) secretTest() string {
	return oneOf(at.dice, at.secret...) + oneOf(at.dice, " == 0", " > 0", " % 2 == 1", " < n")
}
