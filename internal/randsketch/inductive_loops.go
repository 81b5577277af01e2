package randsketch

import (
	"fmt"
	"slices"
)

const (
	maxStride = 3
	// counterMax holds the largest bound, 7, scaled by a stride and overshot by one more.
	counterMax = 8 * maxStride
)

func (at loopSite) loop() lines {
	return choose(at.dice, []option[lines]{
		{"counted", mostly, at.countedLoop},
		{"secret bound", when(at.inEntry, sometimes), func() lines {
			inner := at.underSecret()
			inner.bounds = []string{"h"}
			return inner.countedLoop()
		}},
		{"two routes", when(at.inEntry, sometimes), at.twoRoutes},
		{"coin loop", when(at.inEntry && at.steps, at.coins), at.coinLoop},
		{"chase", seldom + at.risks, at.chase},
	})
}

// A count is the three parts of a `for`.
type count struct{ start, test, advance string }

func (c count) head() string { return fmt.Sprintf("for (%s; %s; %s)", c.start, c.test, c.advance) }

func (at loopSite) newCounter() string {
	at.counters++
	return fmt.Sprintf("i%d", at.counters)
}

// newCount counts between 0 and a bound. An exact count tests with `!=`, so its bound is scaled to be met.
func (at loopSite) newCount(counter, bound string, stride int, exact bool) count {
	declared := oneOf(at.dice, fmt.Sprintf("int<-%d..%d> ", maxStride, counterMax), "int8 ") + counter
	upTest, downTest := oneOf(at.dice, "<", "<", "<="), oneOf(at.dice, ">", ">", ">=")
	if exact {
		upTest, downTest = "!=", "!="
	}
	up, down := counter+"++", counter+"--"
	if stride > 1 {
		up, down = fmt.Sprintf("%s += %d", counter, stride), fmt.Sprintf("%s -= %d", counter, stride)
		if exact {
			bound = fmt.Sprintf("%d * %s", stride, bound)
		}
	}
	if at.chance(evenly) {
		return count{declared + " = 0", counter + " " + upTest + " " + bound, up}
	}
	return count{declared + " = " + bound, counter + " " + downTest + " 0", down}
}

func (at loopSite) countedLoop() lines {
	counter, exact := at.newCounter(), at.chance(often)
	c := at.newCount(counter, oneOf(at.dice, at.bounds...), oneOf(at.dice, 1, 1, 2, maxStride), exact)
	at.public = append(slices.Clip(at.public), counter)
	at.canBreak = true
	// Only in a `for` does `continue` still advance the counter.
	at.canContinue = at.chance(evenly)
	if at.canContinue {
		return braced(c.head(), at.block())
	}
	body := append(at.block(), c.advance+";")
	// A first round that is not tested would carry an exact count past its bound.
	if exact || at.chance(evenly) {
		return slices.Concat(lines{c.start + ";"}, braced("while ("+c.test+")", body))
	}
	text := slices.Concat(lines{c.start + ";"}, braced("do", body))
	text[len(text)-1] += " while (" + c.test + ");"
	return text
}

// twoRoutes lets a secret choose between two loops with one body. They often go round equally often, but not always.
func (at loopSite) twoRoutes() lines {
	at.canBreak, at.canContinue = true, true
	// The body stands twice, so it must declare no counter.
	at.depth = 0
	body := at.block()
	route := func() lines {
		exact, stride := at.chance(mostly), 1
		if exact {
			stride = at.between(1, maxStride)
		}
		return braced(at.newCount(at.newCounter(), "n", stride, exact).head(), body)
	}
	return branches(at.secretTest(), route(), route())
}

func (at loopSite) coinLoop() lines {
	at.canBreak, at.canContinue = true, true
	if at.chance(at.risks) {
		return braced("while (*)", at.block())
	}
	// The step comes first, so that no `continue` skips it.
	return braced("while (*)", slices.Concat(at.step(), at.block()))
}

// chase is a silent loop whose counter wraps until it meets a bound. An odd stride always does, and an even one may not.
func (at loopSite) chase() lines {
	counter, bound := at.newCounter(), oneOf(at.dice, at.bounds...)
	stride := oneOf(at.dice, 1, maxStride)
	if at.risks > never {
		stride = at.between(1, maxStride)
	}
	c := count{"int<0..7> " + counter + " = 0", counter + " != " + bound, fmt.Sprintf("%s = (%[1]s + %d) %% 8", counter, stride)}
	if at.chance(often) {
		c.start = oneOf(at.dice, "uint8 "+counter+" = 253", "int8 "+counter+" = 125")
		c.advance = fmt.Sprintf("%s += %d", counter, stride)
	}
	return braced(c.head(), at.assignment())
}

func (at loopSite) serviceLoop() lines {
	at.public = append(slices.Clip(at.public), "p", "p")
	at.secret = append(slices.Clip(at.secret), "s")
	at.bounds = []string{"n", "p"}
	inputs := linef("p = Request()%s;", oneOf(at.dice, "", "", "", " where p <= x", " where p != g", " where p + x <= 3"))
	if at.chance(at.risks) {
		inputs = lines{"p = Request() where p + x < 3;"}
	}
	if at.chance(mostly) {
		inputs = append(inputs, "s = Secret()"+oneOf(at.dice, "", "", " where s <= y", " where s >= p")+";")
	}
	at.canBreak = true
	var round lines
	switch {
	case at.chance(at.risks):
		round = slices.Concat(at.block(), braced("if ("+at.guard()+")", at.step()))
	case at.chance(sometimes):
		// A round without a step changes x, so that the next one has a step.
		round = branches("x % 2 == 0", slices.Concat(at.block(), at.step()), lines{"x--;"})
	case at.chance(often):
		at.canContinue = true
		round = slices.Concat(at.step(), at.block())
	default:
		round = slices.Concat(at.block(), at.step())
	}
	return braced(oneOf(at.dice, "while (true)", "while (true)", "while (true)", "for (;;)"), slices.Concat(inputs, round))
}
