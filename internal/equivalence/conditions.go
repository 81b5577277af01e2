package equivalence

import "darn/internal/interval"

// A condition is never, always, or a gate of the kind test. Together these are a reduced, ordered decision diagram, so
// conditions that are the same function of their subjects are one word, whether they came from nested ifs, early returns
// or flags. A subject is any other word, and is tested against constants, so the diagram knows that 5 < n implies
// 4 < n, and that i == 3 excludes i == 4.
//
// Later subjects are tested first, which lets a guard grow by one gate for each round of a loop. The tests of one subject
// follow each other through their last arguments, with rising bounds.
type diagrams struct {
	ites        map[[3]word]word
	restricted  map[[2]word]word
	overlaps    map[[3]word]bool
	distributed map[split]word
	tooLarge    map[[3]word]bool
	steps       int // left to the current ite
}

const (
	maxIteSteps   = 30_000    // after which a condition becomes a subject, so that diagrams stay small
	maxRemembered = 2_000_000 // answers in one table, which is then emptied
)

func newDiagrams() diagrams {
	return diagrams{
		distributed: map[split]word{},
		ites:        map[[3]word]word{}, restricted: map[[2]word]word{}, overlaps: map[[3]word]bool{}, tooLarge: map[[3]word]bool{},
	}
}

func remember[Key comparable, Answer word | bool](table map[Key]Answer, key Key, answer Answer) Answer {
	if len(table) == maxRemembered {
		clear(table)
	}
	table[key] = answer
	return answer
}

func (g *graph) isCondition(w word) bool { return w <= always || g.gates[w].kind == test }

// atLeast returns the condition w >= bound.
func (g *graph) atLeast(w word, bound int64) word {
	switch at := &g.gates[w]; {
	case bound <= at.Lo:
		return always
	case bound > at.Hi:
		return never
	case at.kind == test:
		return w
	case at.kind == choice && at.bound > 0:
		key, args := split{w, bound}, at.args
		if known, ok := g.distributed[key]; ok {
			return known
		}
		return remember(g.distributed, key, g.ite(args[0], g.atLeast(args[1], bound), g.atLeast(args[2], bound)))
	}
	return g.test(split{w, bound}, never, always)
}

// depthOver returns the depth of a choice between two words, if that is a shallow nest of choices among constants and conditions,
// and otherwise 0. Such a word is the state of a small machine, and a test of it is made a test of its conditions.
func (g *graph) depthOver(a, b word) (depth int64) {
	const deepest = 48 // a large table stays a subject, or a scan by its value would take quadratic time
	for _, arm := range []word{a, b} {
		switch at := &g.gates[arm]; {
		case at.kind == choice && 0 < at.bound && at.bound < deepest:
			depth = max(depth, at.bound)
		case at.kind != constant && at.kind != test:
			return 0
		}
	}
	return depth + 1
}

// A split is what a test asks: whether a subject is below a bound.
type split struct {
	subject word
	bound   int64
}

// first returns the earliest split of some conditions.
func (g *graph) first(conditions ...word) (s split) {
	for _, w := range conditions {
		at := &g.gates[w]
		if at.kind == test && (at.args[0] > s.subject || at.args[0] == s.subject && at.bound < s.bound) {
			s = split{at.args[0], at.bound}
		}
	}
	return s
}

func (g *graph) tests(condition, subject word) bool {
	return g.gates[condition].kind == test && g.gates[condition].args[0] == subject
}

func (g *graph) testsOnly(condition, subject word) bool {
	for g.tests(condition, subject) && g.gates[condition].args[1] <= always {
		condition = g.gates[condition].args[2]
	}
	return condition <= always
}

// sides returns what a condition is below a split, and from there on. It must have no earlier split.
func (g *graph) sides(condition word, s split) (below, rest word) {
	switch at := &g.gates[condition]; {
	case !g.tests(condition, s.subject):
		return condition, condition
	case at.bound == s.bound:
		return at.args[1], at.args[2]
	default:
		return at.args[1], condition
	}
}

// test is the reverse of sides.
func (g *graph) test(s split, below, rest word) word {
	if atBound, _ := g.sides(rest, s); atBound == below {
		return rest
	}
	return g.intern(gate{kind: test, args: [3]word{s.subject, below, rest}, bound: s.bound, Range: interval.Range{Hi: 1}})
}

func (g *graph) not(a word) word { return g.ite(a, never, always) }

func (g *graph) and(a, b word) word { return g.ite(max(a, b), min(a, b), never) }

func (g *graph) or(a, b word) word { return g.ite(max(a, b), always, min(a, b)) }

// ite is choose for conditions.
func (g *graph) ite(condition, a, b word) word {
	if w, ok := g.tryIte(condition, a, b); ok {
		return w
	}
	return g.atLeast(g.intern(gate{kind: choice, args: [3]word{condition, a, b}, Range: interval.Range{Hi: 1}}), 1)
}

func (g *graph) tryIte(condition, a, b word) (result word, ok bool) {
	key := [3]word{condition, a, b}
	if g.tooLarge[key] {
		return never, false
	}
	g.steps = maxIteSteps
	result = g.expand(condition, a, b)
	if g.steps < 0 {
		g.tooLarge[key] = true
	}
	return result, g.steps >= 0
}

// expand does the work of ite. Its result means nothing once the steps have run out.
func (g *graph) expand(condition, a, b word) word {
	a, b = pick(a == condition, always, a), pick(b == condition, never, b)
	switch {
	case condition == always, a == b:
		return a
	case condition == never:
		return b
	case a == always && b == never:
		return condition
	}
	key := [3]word{condition, a, b}
	if w, known := g.ites[key]; known || g.steps < 0 {
		return w
	}
	g.meter.Tick()
	g.steps--
	s := g.first(condition, a, b)
	c0, c1 := g.sides(condition, s)
	a0, a1 := g.sides(a, s)
	b0, b1 := g.sides(b, s)
	below, rest := g.expand(c0, a0, b0), g.expand(c1, a1, b1)
	if g.steps < 0 {
		return never
	}
	return remember(g.ites, key, g.test(s, below, rest))
}

// meets is false only if two conditions never hold together.
func (g *graph) meets(a, b word) bool { return g.allows(a, b, always) }

// implies is true only if b holds wherever a does.
func (g *graph) implies(a, b word) bool { return !g.allows(a, b, never) }

// allows reports whether, for some values of the subjects, a holds and b has a value.
func (g *graph) allows(a, b, value word) bool {
	switch {
	case a == never:
		return false
	case b <= always:
		return b == value
	case a == always:
		return true
	case a == b:
		return value == always
	}
	key := [3]word{a, b, value}
	if found, known := g.overlaps[key]; known {
		return found
	}
	g.meter.Tick()
	s := g.first(a, b)
	a0, a1 := g.sides(a, s)
	b0, b1 := g.sides(b, s)
	return remember(g.overlaps, key, g.allows(a0, b0, value) || g.allows(a1, b1, value))
}

// restrict returns a condition that agrees with another wherever a guard holds, without the tests that the guard
// decides. It is the operator of Coudert and Madre.
func (g *graph) restrict(condition, guard word) word {
	if condition <= always || guard <= always {
		return condition
	}
	if condition == guard {
		return always
	}
	key := [2]word{condition, guard}
	if w, known := g.restricted[key]; known {
		return w
	}
	g.meter.Tick()
	s := g.first(condition, guard)
	c0, c1 := g.sides(condition, s)
	g0, g1 := g.sides(guard, s)
	var result word
	switch {
	case !g.tests(condition, s.subject):
		result = g.restrict(condition, g.withoutFirst(guard))
	case g0 == never:
		result = g.restrict(c1, g1)
	case g1 == never:
		result = g.restrict(c0, g0)
	default:
		result = g.test(s, g.restrict(c0, g0), g.restrict(c1, g1))
	}
	return remember(g.restricted, key, result)
}

// withoutFirst returns a condition that a guard implies, and that does not test its first subject.
func (g *graph) withoutFirst(guard word) word {
	subject, some := g.gates[guard].args[0], never
	for more := true; more; {
		side := guard
		if more = g.tests(guard, subject); more {
			side, guard = g.gates[guard].args[1], g.gates[guard].args[2]
		}
		either, ok := g.tryIte(side, always, some)
		if !ok {
			return always
		}
		some = either
	}
	return some
}

// upTo returns a condition that a guard implies, and that tests no subject after a word.
func (g *graph) upTo(guard, last word) word {
	if guard <= always || g.gates[guard].args[0] <= last {
		return guard
	}
	key := [2]word{-last - 1, guard} // apart from the keys of restrict
	if w, known := g.restricted[key]; known {
		return w
	}
	g.meter.Tick()
	return remember(g.restricted, key, g.upTo(g.withoutFirst(guard), last))
}
