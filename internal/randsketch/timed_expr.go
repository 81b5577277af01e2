package randsketch

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Every expression here can stand as an operand as it is, and every integer is from 0 to 3.

// leaf returns a name, a part of a variable, or a literal.
func (at timedSite) leaf(s secrecy) string {
	switch {
	case s == secret && at.chance(mostly), at.chance(at.slips):
		return oneOf(at.dice, at.reads.secret...)
	case at.chance(sometimes):
		return strconv.Itoa(at.between(0, 3))
	}
	return oneOf(at.dice, at.reads.public...)
}

// value returns an integer.
func (at timedSite) value(s secrecy, depth int) string {
	if depth <= 0 {
		return at.leaf(s)
	}
	part := func() string { return at.value(s, depth-1) }
	return choose(at.dice, []option[string]{
		{"leaf", evenly, part},
		{"arithmetic", often, func() string { return at.arithmetic(part(), part()) }},
		{"cancelling", when(s == public, 2*at.cancels), func() string { return at.cancelling(part()) }},
		{"element", often, func() string { return at.element(s, depth-1) }},
		{"division", sometimes, func() string { return at.division(s, depth-1) }},
		{"selection", often, func() string { return fmt.Sprintf("(%s ? %s : %s)", at.test(s, depth-1), part(), part()) }},
		{"guarded value", sometimes, func() string {
			guard, risky := at.guarded(s)
			return fmt.Sprintf("(%s ? %s : %s)", guard, risky, part())
		}},
		{"call", when(at.mayCall(), sometimes), func() string { return at.call(s, depth-1) }},
		{"lazy effect", when(at.mayCall() && at.effects, seldom), func() string {
			return fmt.Sprintf("(%s ? %s : %s)", at.test(public, 0), at.callWithEffect(s), part())
		}},
	})
}

func (at timedSite) arithmetic(a, b string) string {
	if at.chance(at.risks) {
		return "(" + a + " + " + b + ")"
	}
	return fmt.Sprintf(oneOf(at.dice, "(%s ^ %s)", "(%s & %s)", "(%s | %s)", "(%s + %s & 3)", "(%s - %s & 3)", "(%s * %s %% 4)",
		"min(%s, %s)", "max(%s, %s)", "abs(%s - %s)", "(%s >> %s)"), a, b)
}

// cancelling returns an expression that reads a secret, and whose value depends only on that of v. Some are near misses.
func (at timedSite) cancelling(v string) string {
	forms := []string{
		"(%s ^ %s ^ %[2]s)", "(%s + %s - %[2]s)", "(%s | %s & 0)", "(%s + 4 * %s & 3)", "(%s & (%s | 3))", "(%s + (%s >> 2))",
		"(%[2]s > 3 ? %[2]s : %[1]s)", "(%[2]s == 1 ? %[1]s : %[1]s)", "max(%s, min(%s, 0))", "(%s ^ %s * (%[2]s + 1) & 1)",
		"(%[2]s == %[1]s ? %[2]s : %[1]s)",
	}
	if at.chance(at.slips) {
		forms = []string{"(%s + 2 * %s & 3)", "(%s & (%s | 1))", "(%[2]s > 2 ? %[2]s : %[1]s)", "(%s ^ %s * %[2]s & 1)"}
	}
	return fmt.Sprintf(oneOf(at.dice, forms...), v, oneOf(at.dice, at.reads.secret...))
}

// element returns one of the table, or of the array whose lower half is public.
func (at timedSite) element(s secrecy, depth int) string {
	if at.inEntry && at.hasArray && at.chance(mostly) {
		return at.cell(s, depth)
	}
	return "T[" + at.value(public, depth) + "]"
}

func (at timedSite) cell(s secrecy, depth int) string {
	index := at.value(public, depth)
	if at.chance(at.slips) {
		return "a[" + index + "]"
	}
	return cellFor(s, index)
}

// cellFor brings an index into the half of the array that has some secrecy.
func cellFor(s secrecy, index string) string {
	if s == secret {
		return "a[" + index + " | 2]"
	}
	return "a[" + index + " & 1]"
}

func (at timedSite) division(s secrecy, depth int) string {
	op := oneOf(at.dice, "/", "%")
	if at.chance(often) {
		return fmt.Sprintf("(%s %s %s)", at.value(s, depth), op, oneOf(at.dice, "1", "2", "2", "FOUR", "(1 << 1)"))
	}
	divisor := oneOf(at.dice, "3", "(FOUR - 1)", "("+at.leaf(public)+" + 1)", "(1 << "+at.leaf(public)+")")
	if at.chance(at.risks) {
		divisor = at.leaf(public)
	}
	return fmt.Sprintf("(%s %s %s)", at.value(public, depth), op, divisor)
}

// guarded returns a condition, and an integer that looks as if it could fault but does not where the condition holds.
func (at timedSite) guarded(s secrecy) (guard, risky string) {
	v := at.leaf(public)
	if at.chance(often) {
		// This never faults, so a secret may decide whether it is needed.
		return at.test(s, 0), fmt.Sprintf(oneOf(at.dice, "HALF[%s - (%[1]s & 2)]", "(3 / (%s * %[1]s - %[1]s + 1))", "int<0..3>(%s * (3 - %[1]s))"), v)
	}
	forms := [][2]string{
		{"%s < 2", "HALF[%s]"}, {"%s != 0", "(3 / %s)"}, {"%s < 3", "int<0..3>(%s + 1)"}, {"%s > 0", "(3 >> %s - 1)"},
		{"%s < 2", "(%s == 0 || HALF[%[1]s] > 1 ? 1 : 2)"},
	}
	if at.mayCall() && at.chance(sometimes) {
		forms = [][2]string{{"%s < 3", at.fixedFunction("checked") + "(%s)"}, {"%s < 3", at.fixedFunction("lookUp") + "(%s)"}}
	}
	form := oneOf(at.dice, forms...)
	guard = "(" + fmt.Sprintf(form[0], v) + ")"
	if s == secret && at.chance(sometimes) {
		// Whether this is a leak depends on the values that v can have.
		guard = "(" + guard + " & " + at.test(secret, 0) + ")"
	}
	return guard, fmt.Sprintf(form[1], v)
}

// test returns a condition.
func (at timedSite) test(s secrecy, depth int) string {
	part := func() string { return at.test(s, depth-1) }
	joins := depth > 0
	return choose(at.dice, []option[string]{
		{"comparison", always, func() string { return at.comparison(at.value(s, depth), s) }},
		{"fact", when(at.inEntry && at.facts != nil, always), func() string { return oneOf(at.dice, "", "!") + oneOf(at.dice, at.facts...) }},
		{"cancelling test", when(s == public, at.cancels), func() string { return at.comparison(at.cancelling(at.leaf(s)), s) }},
		{"connective", when(joins, often), func() string {
			return "(" + part() + oneOf(at.dice, " && ", " || ", " && ", " || ", " & ", " != ") + part() + ")"
		}},
		{"guarded test", when(joins, sometimes), func() string {
			guard, risky := at.guarded(s)
			return fmt.Sprintf(oneOf(at.dice, "(%s && %s)", "(!%s || %s)"), guard, at.comparison(risky, s))
		}},
		{"lazy effect", when(joins && at.mayCall() && at.effects, seldom), func() string {
			return "(" + at.test(public, 0) + oneOf(at.dice, " && ", " || ") + at.comparison(at.callWithEffect(s), s) + ")"
		}},
		{"whole arrays", when(s == secret && at.inEntry && at.hasArray, seldom), func() string { return "(a == {n, 1, 2, h})" }},
		{"open test", when(at.mayHaveHole(), often), at.openTest},
	})
}

func (at timedSite) comparison(left string, s secrecy) string {
	right := at.leaf(s)
	if right == left || at.chance(often) {
		right = strconv.Itoa(at.between(1, 2))
	}
	return "(" + left + " " + oneOf(at.dice, "<", "<=", "==", "!=", ">") + " " + right + ")"
}

func (at timedSite) mayHaveHole() bool { return !at.plain && at.holes < at.Holes }

// withoutHoles returns the place for what stands inside a hole.
func (at timedSite) withoutHoles() timedSite {
	at.plain = true
	return at
}

// openTest returns a hole for a condition.
func (at timedSite) openTest() string {
	at.holes++
	at = at.withoutHoles()
	v := oneOf(at.dice, at.viewable...)
	intended := fmt.Sprintf("%s %s %d", v, oneOf(at.dice, "<", "==", "!=", ">"), at.between(1, 2))
	return oneOf(at.dice, "?["+v+"]("+intended+")", "?["+v+"]("+intended+")", "??(true)", at.choices(at.test))
}

// openValue returns a hole that is stored.
func (at timedSite) openValue() string {
	at.holes++
	at = at.withoutHoles()
	v := oneOf(at.dice, at.viewable...)
	return oneOf(at.dice, "?["+v+"]("+v+")", "??", "??(1)", at.choices(at.value), at.choices(at.value))
}

// choices returns a ?{...} whose first choice is likely to leak, and whose others may.
func (at timedSite) choices(write func(secrecy, int) string) string {
	list := slices.Concat([]string{write(secret, 1)}, several(at.between(1, 2), func() string { return write(secrecy(at.chance(often)), 1) }))
	return "?{" + strings.Join(list, ", ") + "}"
}
