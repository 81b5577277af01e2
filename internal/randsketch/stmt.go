package randsketch

import "strings"

const (
	maxPrinted = 3 // values in one Print
	taskFactor = 3 // there are far fewer statements than expressions
)

// statements writes about size statements, nested ones included, and declares their variables in g.
func (g *generator) statements(size int) []stmt {
	var list []stmt
	for size > 0 {
		share := g.between(1, size)
		next, nests := g.statement(share)
		list = append(list, next...)
		if !nests {
			share = 1
		}
		size -= share
	}
	return list
}

// statement writes one statement, after any that it depends on. Only one that nests uses up its size.
func (g *generator) statement(size int) (list []stmt, nests bool) {
	if g.holes < g.Holes && g.chance(taskFactor*g.holeChance) {
		return g.task(), false
	}
	if size > 1 && g.chance(evenly+sometimes) || g.chance(seldom) {
		return g.nesting(size - 1), true
	}
	return []stmt{g.flat()}, false
}

func (g *generator) nesting(size int) []stmt {
	one := func(write func(size int) stmt) func() []stmt {
		return func() []stmt { return []stmt{write(size)} }
	}
	return choose(g.dice, []option[[]stmt]{
		{"if", evenly, one(func(size int) stmt { return g.ifThen(g.test(), g.branch(size)) })},
		{"if else", evenly, one(g.twoBranches)},
		{"block", sometimes + when(g.canContinue, sometimes), one(func(size int) stmt { return g.block(g.branch(size)) })},
		{"counted loop", when(g.repeats < maxRepeats, evenly), func() []stmt { return g.countedLoop(size) }},
		{"switch", often, one(g.switchStatement)},
		{"do loop", when(g.repeats < maxRepeats, sometimes), func() []stmt { return g.countedDo(size) }},
		{"loop over an array", when(g.repeats < maxRepeats && len(g.measurable()) > 0, sometimes), one(g.loopOverArray)},
		{"do once", sometimes, one(g.doOnce)},
		{"use of a function", when(len(g.usable()) > 0, sometimes), func() []stmt { return g.uses(oneOf(g.dice, g.usable()...)) }},
		{"one round", seldom, one(g.oneRound)},
		{"endless loop", when(g.mayLoopForEver(), sometimes), one(g.endlessLoop)},
	})
}

func (g *generator) twoBranches(size int) stmt {
	test, first := g.test(), g.between(min(size, 1), size)
	then := g.branch(first)
	if g.chance(sometimes) {
		return g.ifElse(test, then, []stmt{g.twoBranches(max(size-first, 1))})
	}
	return g.ifElse(test, then, g.branch(max(size-first, 1)))
}

// branch writes statements in a scope of their own. They may end in a jump.
func (g *generator) branch(size int) []stmt {
	inner := g.nested()
	defer g.leave(inner)
	switch {
	case g.chance(rarely):
		return nil
	case g.chance(rarely) || g.canBreak && g.chance(sometimes+when(g.canContinue, sometimes)):
		return []stmt{inner.jump(), inner.flat()} // the second is never reached
	case g.chance(sometimes) || g.canBreak && g.chance(often):
		list := inner.statements(size - 1)
		return append(list, inner.jump())
	}
	return inner.statements(max(size, 1))
}

func (g *generator) flat() stmt {
	counters := those(g.assignable(), func(v *variable) bool { return v.typ.is(intKind) })
	return choose(g.dice, []option[stmt]{
		{"simple", 2 * always, func() stmt { return g.ended(g.simple(true)) }},
		{"guarded count", when(len(counters) > 0, seldom), func() stmt { return g.guardedCount(g.favourite(counters)) }},
		{"observe", when(g.effects, sometimes), g.observe},
		{"stray jump", rarely + when(g.canBreak, seldom), g.jump},
		{"empty statement", rarely, func() stmt { return stmt{code: ";"} }},
	})
}

// simple writes a statement that can also be a part of a `for`, without its semicolon.
func (g *generator) simple(mayDeclare bool) string {
	targets := g.assignable()
	callable := those(g.functions, g.mayCall)
	return choose(g.dice, []option[string]{
		{"declaration", when(mayDeclare, often), g.declaration},
		{"assignment", when(len(targets) > 0, always), func() string { return g.assignment(oneOf(g.dice, targets...)) }},
		{"print", when(g.effects, often), g.print},
		{"call statement", when(len(callable) > 0, sometimes), func() string { return g.callFor(oneOf(g.dice, callable...), typ{}, g.depth()).code }},
		{"assert", seldom, g.assert},
	})
}

func (g *generator) jump() stmt {
	return g.ended(choose(g.dice, []option[string]{
		{"break", when(g.canBreak, evenly), func() string { return "break" }},
		{"continue", when(g.canContinue, evenly), func() string { return "continue" }},
		{"return", often, g.returning},
	}))
}

func (g *generator) returning() string {
	if g.fn.result.kind == voidKind {
		return "return"
	}
	return "return " + g.value(g.fn.result, g.depth()).code
}

func (g *generator) observe() stmt { return g.ended(oneOf(g.dice, "observe", "observe()")) }

func (g *generator) print() string {
	return g.printOf(several(oneOf(g.dice, 0, 1, 1, 1, 1, 1, 2, 2, maxPrinted), func() expr {
		return g.expr(g.typeAtHand(), place{alone: true}, g.depth())
	})...)
}

func (g *generator) printOf(args ...expr) string {
	var line []string
	for _, arg := range args {
		line = append(line, g.shown(arg.typ))
	}
	g.prints = append(g.prints, strings.Join(line, " "))
	return "Print(" + commas(args) + ")"
}

// assert writes an assertion that holds, unless the sketch dares.
func (g *generator) assert() string {
	if g.dares() {
		return "assert(" + g.condition(g.depth()).code + ")"
	}
	e := g.expr(span(0, fewValues), anywhere, g.depth())
	if e.typ.mayBeHuge() {
		return "assert(" + oneOf(g.dice, g.ordered(e, g.word(-1, true)), g.ordered(g.integer(0), e)).code + ")"
	}
	return "assert(" + oneOf(g.dice, g.ordered(e, g.integer(e.typ.hi)), g.ordered(g.integer(e.typ.lo), e)).code + ")"
}
