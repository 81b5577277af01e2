package randsketch

import "slices"

// runLimits are the numbers of runs that a sketch may aim to stay within.
var runLimits = []int{12, 24, 36, 48, 72}

// helperRuns is the most ways in which one call of a function other than the entry may go.
const helperRuns = 4

// A budget counts runs from above: every input is taken to be read whenever it might be.
type budget struct{ used, limit int }

// affords reports whether the environment may pick among so many values here.
func (g *generator) affords(values int) bool {
	return g.Wide || values <= 1 || g.runs.used*power(values, g.repeats) <= g.runs.limit
}

func (g *generator) spend(values int) {
	g.runs.used = min(g.runs.used*power(values, g.repeats), countless)
}

// mayRead reports whether a value of type t can be an input here. Globals can, though calls there are pure.
func (g *generator) mayRead(t typ) bool {
	unfit := func(leaf typ) bool { return leaf.kind == stringKind || !g.Wide && inputValues(leaf) > fewValues }
	return (g.effects || g.fn == nil) && !slices.ContainsFunc(t.leaves(), unfit) && g.affords(inputValues(t))
}

// needsBounds reports whether t is a byte or a word, which a `where` narrows to a few values in a sketch that is
// not wide. A brute force tries all bytes and NarrowWords, and could not try all the values of the types in between.
func needsBounds(t typ) bool { return slices.Contains(byteTypes, t) || t.isWord() }

func inputValues(t typ) int {
	if needsBounds(t) {
		return fewValues
	}
	return t.values()
}

// inputType picks a type for an input. The caller has checked that a bool can be afforded.
func (g *generator) inputType() typ {
	t := choose(g.dice, []option[typ]{
		{"bool input", evenly, func() typ { return boolType }},
		{"small input", mostly, g.from(smallRanges)},
		{"odd range", rarely, g.from(oddRanges)},
		{"enum", when(len(g.enums) > 0, often), g.enumType},
		{"byte input", when(!g.endless, seldom), g.from(byteTypes)},
		{"word input", when(!g.endless, seldom), g.from(wordTypes)},
		{"record", when(len(g.records) > 0, evenly), g.recordType},
		{"wide input", when(g.Wide, always), g.integerType},
	})
	if g.chance(sometimes) {
		t = g.arrayOf(t)
	}
	for _, affordable := range []typ{t, t.elem(), t.base()} {
		if g.mayRead(affordable) {
			return affordable
		}
	}
	return boolType
}

// input writes the source of an input of type t, without its `where`.
func (g *generator) input(t typ) string {
	g.spend(inputValues(t))
	if g.chance(evenly) {
		return "*"
	}
	return g.fresh(inputNames) + "()"
}

// where writes a clause, or nothing, that limits the inputs just read into the targets, which are in scope.
func (g *generator) where(targets ...expr) string {
	inner := g.pure()
	var bounds, limits []expr
	for _, target := range targets {
		switch {
		case needsBounds(target.typ) && !g.Wide:
			bounds = append(bounds, inner.within(target))
		case g.chance(sometimes):
			limits = append(limits, inner.limit(target))
		}
	}
	limits = append(bounds, limits...) // so nothing can fault outside the bounds
	if len(limits) == 0 {
		return ""
	}
	all := conjunction(limits)
	if g.chance(rarely) {
		all = g.cast(boolType, all)
	}
	return " where " + all.code
}

func conjunction(list []expr) expr {
	all := list[0]
	for _, e := range list[1:] {
		all = logical(all, "&&", e)
	}
	return all
}

// limit writes a condition that some value of the target meets, unless the sketch dares.
func (g *generator) limit(target expr) expr {
	target = g.fixed().someLeaf(target)
	some := g.literal(target.typ)
	if target.typ.kind == intKind {
		some = g.integer(g.sample(target.typ))
	}
	predicates := g.callable(boolType)
	return choose(g.dice, []option[expr]{
		{"bounds", when(target.typ.kind == intKind, evenly), func() expr { return g.within(target) }},
		{"all but one", when(target.typ.values() > 1, sometimes), func() expr { return logical(target, "!=", some) }},
		{"any condition", often, func() expr { return logical(g.condition(g.depth()), "||", logical(target, "==", some)) }},
		{"daring call", when(len(predicates) > 0 && g.risk > never, always), func() expr {
			return g.callFor(oneOf(g.dice, predicates...), boolType, 0)
		}},
		{"daring condition", g.risk, func() expr { return g.condition(g.depth()) }},
	})
}

// within writes plain bounds that leave the target a few values.
func (g *generator) within(target expr) expr {
	t := target.typ
	if t.isWord() {
		return g.withinEdge(target)
	}
	lo := oneOf(g.dice, nearZero(t).lo, nearZero(t).lo, max(t.lo, -1), t.lo, max(t.lo, t.hi-2))
	lo = min(lo, t.hi)
	hi := min(lo+int64(g.between(1, fewValues-1)), t.hi)
	limits := []expr{g.ordered(g.integer(lo), target), g.ordered(target, g.integer(hi))}
	if g.chance(often) {
		limits = []expr{g.strictlyOrdered(target, g.integer(hi+1)), g.strictlyOrdered(g.integer(lo-1), target)}
	}
	return conjunction(limits)
}

func (g *generator) ordered(low, high expr) expr {
	return oneOf(g.dice, logical(low, "<=", high), logical(high, ">=", low))
}

func (g *generator) strictlyOrdered(low, high expr) expr {
	return oneOf(g.dice, logical(low, "<", high), logical(high, ">", low))
}

// test writes the condition of an `if`, or of a loop that ends whatever it says.
func (g *generator) test() string {
	return choose(g.dice, []option[string]{
		{"condition", always, func() string { return g.condition(g.depth()).code }},
		{"coin", when(g.mayRead(boolType), sometimes), func() string {
			g.spend(boolType.values())
			return "*"
		}},
	})
}
