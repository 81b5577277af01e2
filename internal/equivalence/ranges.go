package equivalence

import (
	"math"

	"darn/frontend"
	"darn/internal/interval"
)

// A rewrite picks its multiplier by the range of the dividend, which it gets from the conditions on the way there too. So a
// proof must know at least as much of ranges.

// A narrowing has ranges that hold wherever some guard does.
type narrowing struct {
	*graph
	told     map[word]interval.Range // by the guard itself
	earliest word                    // of those; it tells nothing of the words before
	known    map[word]interval.Range
	room     int // words that may still be looked at
}

// rangeUnder returns a range that holds a word wherever a guard holds.
func (g *graph) rangeUnder(w, guard word) interval.Range { return g.narrowWell(guard).of(w) }

func (g *graph) narrowWell(guard word) *narrowing {
	const subjects, words = 300, 3000
	return g.narrow(guard, subjects, words)
}

// armRange is rangeUnder with so little work that each choice can afford it. It looks into some levels of inner choices.
func (g *graph) armRange(w, condition word, levels int) interval.Range {
	const subjects, words = 3, 6
	at, subject := g.gates[w], g.gates[condition].args[0]
	switch {
	case at.kind == constant || condition <= always:
		return at.Range
	case at.kind != choice || w == subject || g.gates[subject].kind == ordering && levels == 0:
		return g.narrow(condition, subjects, words).of(w)
	case levels == 0 || g.gates[subject].kind != ordering && g.testsOnly(condition, subject): // the latter is a scan
		return at.Range
	}
	arm := func(value, when word) interval.Range { return g.armRange(value, g.and(condition, when), levels-1) }
	return meet(g.narrow(condition, subjects, words).of(w), arm(at.args[1], at.args[0]).Join(arm(at.args[2], g.not(at.args[0]))))
}

// narrow reads off a guard what it tells of its first subjects.
func (g *graph) narrow(guard word, subjects, words int) *narrowing {
	n := &narrowing{graph: g, told: map[word]interval.Range{}, known: map[word]interval.Range{}, earliest: math.MaxInt32, room: words}
	var orderings []word
	for ; guard > always && subjects > 0; subjects-- {
		subject := g.gates[guard].args[0]
		n.tell(subject, g.firstRange(guard))
		if g.gates[subject].kind == ordering {
			orderings = append(orderings, subject)
		}
		guard = g.withoutFirst(guard)
	}
	for i := len(orderings) - 1; i >= 0; i-- { // in the order in which the program came to them
		n.tellOperands(orderings[i])
	}
	return n
}

// firstRange returns the values of a guard's first subject, without those at either end for which the guard is false.
func (g *graph) firstRange(guard word) interval.Range {
	subject := g.gates[guard].args[0]
	values := g.gates[subject].Range
	if at := &g.gates[guard]; at.args[1] == never {
		values.Lo = at.bound
	}
	last := values.Hi
	for g.tests(guard, subject) {
		last, guard = g.gates[guard].bound-1, g.gates[guard].args[2]
	}
	if guard == never {
		values.Hi = last
	}
	return values
}

// meet returns the values that two ranges share. If there are none, no run is there, and it returns the first.
func meet(a, b interval.Range) interval.Range {
	if both := (interval.Range{Lo: max(a.Lo, b.Lo), Hi: min(a.Hi, b.Hi)}); both.Lo <= both.Hi {
		return both
	}
	return a
}

func (n *narrowing) stated(w word) interval.Range {
	if values, ok := n.told[w]; ok {
		return values
	}
	return n.gates[w].Range
}

func (n *narrowing) tell(w word, values interval.Range) {
	if values = meet(n.stated(w), values); values != n.stated(w) {
		n.told[w], n.earliest = values, min(n.earliest, w)
	}
}

// tellOperands passes on what is known of an ordering.
func (n *narrowing) tellOperands(order word) {
	at, signs := &n.gates[order], n.stated(order)
	atMost := func(a, b word, gap int64) { // a + gap <= b
		if at.op == frontend.OpLtUnsigned && n.stated(b).Lo < 0 {
			return
		} else if at.op == frontend.OpLtUnsigned {
			n.tell(a, interval.Range{Hi: math.MaxInt64})
		}
		if x, y := n.stated(a), n.stated(b); y.Hi > math.MinInt64 && x.Lo < math.MaxInt64 {
			n.tell(a, interval.Range{Lo: math.MinInt64, Hi: y.Hi - gap})
			n.tell(b, interval.Range{Lo: x.Lo + gap, Hi: math.MaxInt64})
		}
	}
	if signs.Hi <= 0 {
		atMost(at.args[0], at.args[1], -signs.Hi)
	}
	if signs.Lo >= 0 {
		atMost(at.args[1], at.args[0], signs.Lo)
	}
}

func (n *narrowing) of(w word) interval.Range {
	values, ok := n.known[w]
	if ok {
		return values
	}
	values = n.stated(w)
	if w > n.earliest && n.room > 0 {
		n.room--
		values = meet(values, n.follow(n.gates[w]))
		n.known[w] = values
	}
	return values
}

func (n *narrowing) follow(at gate) interval.Range {
	switch at.kind {
	case operation:
		return results(at.op, n.of(at.args[0]), n.of(at.args[1]))
	case wrapped, clamped:
		inner := n.of(at.args[0])
		if at.kind == clamped || at.Has(inner.Lo) && at.Has(inner.Hi) {
			return interval.Range{Lo: at.compute(inner.Lo, 0, 0), Hi: at.compute(inner.Hi, 0, 0)}
		}
	case choice:
		return n.of(at.args[1]).Join(n.of(at.args[2]))
	}
	return at.Range
}

func holds(outer, inner interval.Range) bool { return outer.Lo <= inner.Lo && inner.Hi <= outer.Hi }

// partsOf returns what a range shares with each of some others, where that is anything.
func partsOf(values interval.Range, others ...interval.Range) (parts []interval.Range) {
	for _, other := range others {
		if other.Lo <= values.Hi && values.Lo <= other.Hi {
			parts = append(parts, meet(values, other))
		}
	}
	return parts
}
