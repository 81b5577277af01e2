package randsketch

import (
	"regexp"
	"slices"
	"strings"
)

const (
	maxRounds  = 3 // of a counted loop
	maxRepeats = 5 // no counted loop starts in a place that is reached this often
)

// loopBody returns a generator for the inside of a loop.
func (g *generator) loopBody(rounds int) *generator {
	inner := g.nested()
	inner.repeats *= rounds
	inner.canBreak, inner.canContinue = true, true
	return inner
}

// loop writes a `for`, or a `while` if that can say the same. Any part may be empty.
func (g *generator) loop(first, test, post string, body []stmt) stmt {
	if first == "" && post == "" && g.chance(mostly) {
		if test == "" {
			test = "true"
		}
		return headed("while ("+test+")", g.body(body))
	}
	return headed("for ("+first+"; "+test+"; "+post+")", g.body(body))
}

// countedLoop writes a loop that a counter ends. Its declaration, test and step each stand either in the
// head of a `for` or outside, and then another statement may take their place.
func (g *generator) countedLoop(size int) []stmt {
	rounds := g.between(1, maxRounds)
	t := oneOf(g.dice, span(0, int64(rounds)), intType, byteTypes[0])
	counter := g.newCounter(rounds)
	start, goesOn, step := g.counting(counter.expr, int64(rounds))
	first := g.typeName(t) + " " + counter.code + " = " + start.code

	var before, body []stmt
	plain := g.chance(evenly) // all three stand in the head
	outside := func() bool { return !plain && g.chance(evenly+sometimes) }
	head := g.nested()
	if outside() {
		g.declare(counter)
		head = g.nested()
		before = []stmt{g.ended(first)}
		first = head.spareClause(true)
	} else {
		head.declare(counter)
	}
	defer g.leave(head)

	tests := head.loopBody(rounds + 1)
	if g.chance(often) {
		goesOn = logical(goesOn, "&&", tests.condition(1))
	}
	test := goesOn.code
	if outside() && g.chance(evenly) {
		body = append(body, g.ifThen(not(goesOn).code, []stmt{g.ended("break")}))
		test = ""
		if g.chance(often) {
			test = tests.test()
		}
	}
	inner := head.loopBody(rounds)
	if outside() {
		body = append(body, g.ended(step)) // before any `continue`
		step = inner.spareClause(false)
	}
	body = append(body, inner.statements(max(size, 1))...)
	return append(before, g.loop(first, test, step, body))
}

func (g *generator) newCounter(most int) *variable {
	return &variable{expr: primary(g.fresh(counterNames), span(0, int64(most))), readOnly: true, varies: true}
}

// loopOverArray writes a loop through the indices of an array.
func (g *generator) loopOverArray(size int) stmt {
	array := g.favouritePath(g.measurable())
	length, rounds := g.lengthOf(array), array.typ.length().n
	counter := g.newCounter(rounds - 1)
	counter.below = array.typ.length()
	inner := g.loopBody(rounds)
	defer g.leave(inner)
	inner.declare(counter)
	first := oneOf(g.dice, "int", "int64", "int<0.."+length.code+">") + " " + counter.code + " = 0"
	var body []stmt
	if slices.Contains(inner.assignable(), array.root) && g.chance(evenly) {
		body = append(body, g.ended(inner.assignment(array.root)))
	}
	body = append(body, inner.statements(max(size, 1))...)
	return g.loop(first, g.strictlyOrdered(counter.expr, length).code, g.count(counter.expr, "++"), body)
}

// startsWithType matches a declaration, which does not follow `do` without braces.
var startsWithType = regexp.MustCompile(`^(const|struct|bool|string|u?int)`)

func (g *generator) doWhile(body []stmt, test string) stmt {
	s := g.body(body)
	if startsWithType.MatchString(s.code) || g.taken["do"] {
		s = g.block(body)
	}
	gap := "\n"
	if strings.HasSuffix(s.code, "\n}") {
		gap = " "
	}
	return g.ended("do " + s.code + gap + "while (" + test + ")")
}

// countedDo writes a `do` loop that a counter ends.
func (g *generator) countedDo(size int) []stmt {
	rounds := g.between(1, maxRounds)
	counter := g.newCounter(rounds)
	goesOn := g.strictlyOrdered(counter.expr, oneOf(g.dice, g.constant(int64(rounds)), g.pure().squeezed(counter.typ)))
	g.declare(counter)
	if g.chance(often) {
		goesOn = logical(g.loopBody(rounds).condition(1), "&&", goesOn)
	}
	inner := g.loopBody(rounds)
	defer g.leave(inner)
	step, stepFirst := g.ended(g.count(counter.expr, "++")), g.chance(evenly)
	inner.canContinue = stepFirst
	body := inner.statements(max(size, 1))
	if stepFirst {
		body = slices.Insert(body, 0, step)
	} else {
		body = append(body, step)
	}
	return []stmt{g.ended(g.typeName(counter.typ) + " " + counter.code + " = 0"), g.doWhile(body, goesOn.code)}
}

// doOnce writes a `do` loop whose test is false, or is never reached.
func (g *generator) doOnce(size int) stmt {
	inner := g.loopBody(1)
	defer g.leave(inner)
	if g.chance(evenly) {
		return g.doWhile(inner.branch(size), "false")
	}
	inner.canContinue = false
	body := inner.statements(size)
	return g.doWhile(append(body, inner.jump()), g.test())
}

// counting returns the parts of a loop in which the counter goes up or down between 0 and rounds.
func (g *generator) counting(counter expr, rounds int64) (start, goesOn expr, step string) {
	if g.chance(sometimes) {
		step = oneOf(g.dice, g.count(counter, "--"), counter.code+" -= 1")
		return g.pure().squeezed(counter.typ), g.strictlyOrdered(g.integer(0), counter), step
	}
	limit := g.constant(rounds)
	if g.chance(often) {
		limit = g.pure().squeezed(counter.typ)
	}
	step = oneOf(g.dice, g.count(counter, "++"), g.count(counter, "++"), counter.code+" += 1")
	return g.integer(0), g.strictlyOrdered(counter, limit), step
}

// squeezed writes a value within t, even in a sketch that dares.
func (g *generator) squeezed(t typ) expr {
	inner := g.nested()
	inner.risk = never
	return inner.value(t, 0)
}

// spareClause writes a part of a `for` that the loop does not need, or mostly nothing.
func (g *generator) spareClause(mayDeclare bool) string {
	if g.chance(often) {
		return g.simple(mayDeclare)
	}
	return ""
}

// oneRound writes a loop whose body ends in a jump out of it.
func (g *generator) oneRound(size int) stmt {
	test := ""
	if g.chance(mostly) {
		test = g.test()
	}
	inner := g.loopBody(1)
	defer g.leave(inner)
	inner.canContinue = false
	body := inner.statements(size)
	return g.loop("", test, "", append(body, inner.jump()))
}

// mayLoopForEver leaves out the functions that a spec or a `where` may call, which have no steps.
func (g *generator) mayLoopForEver() bool { return g.endless && (g.effects || g.dares()) }

// endlessLoop writes a loop that need not end. Unless the sketch dares, each round has a step.
func (g *generator) endlessLoop(size int) stmt {
	// Such a loop has runs without number, so its inputs are charged once, to keep the branching low.
	inner := g.loopBody(1)
	defer g.leave(inner)
	test := choose(g.dice, []option[string]{
		{"for ever", often, func() string { return "" }},
		{"while coin", when(g.effects, often), func() string { return "*" }},
		{"while condition", often, func() string { return g.condition(1).code }},
	})
	post := inner.spareClause(false)
	if !g.effects || g.dares() {
		return g.loop("", test, post, inner.statements(size))
	}
	stepFirst := g.chance(evenly)
	var body []stmt
	if stepFirst {
		body = append(body, inner.step())
	}
	inner.canContinue = stepFirst
	body = append(body, inner.statements(size)...)
	if !stepFirst {
		body = append(body, inner.step())
	}
	if test != "" && post == "" && g.chance(often) {
		return g.doWhile(body, test)
	}
	return g.loop("", test, post, body)
}

func (g *generator) step() stmt {
	if g.chance(evenly) {
		return g.observe()
	}
	return g.ended(g.print())
}
