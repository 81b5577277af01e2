package equivalence

import (
	"encoding/binary"
	"maps"
	"slices"

	"darn/internal/interval"
)

// A claim says that two words of a small circuit are equal for all its inputs. It is cut out of a graph: the words at
// which it is cut become inputs, of which only a range is known. So if it is true, it is true in the graph.
type claim struct {
	gates   []gate // in order, from the constants never and always on
	a, b    word
	nonzero word // the claim says nothing of inputs for which this is zero

	origins []word // by gate, in the graph
}

// The gates after which a claim is cut wherever it has got to.
const (
	maxClaim = 4000 // a long division of 64 bits fits
	maxApart = 400  // of one side alone, before the first word that both share
)

// extract returns the claim that two words are equal under a guard, cut at the words that both are computed from.
// It looks behind so many of those, the latest first.
func (g *graph) extract(a, b, guard word, deeper int) *claim {
	const fromA, fromB = 1, 2
	sides, inner := map[word]uint8{a: fromA}, map[word]bool{}
	sides[b] |= fromB
	met, room := false, maxApart
	for pending := slices.Sorted(maps.Keys(sides)); len(pending) > 0 && len(inner) < maxClaim; {
		g.meter.Tick()
		w := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		at := &g.gates[w]
		switch isShared := sides[w] == fromA|fromB; {
		case at.kind == input, at.kind == opaque:
			continue
		case at.kind == test, at.kind == ordering, at.kind == constant:
		case isShared && deeper == 0:
			met = true
			continue
		case isShared:
			deeper--
		case met && room == 0:
			continue
		case met:
			room--
		}
		inner[w] = true
		for _, arg := range at.operands() {
			if i, queued := slices.BinarySearch(pending, arg); !queued && !g.isConstant(arg) {
				pending = slices.Insert(pending, i, arg)
			}
			sides[arg] |= sides[w]
		}
	}
	// A word whose operands are there anyway costs little, and keeps its relation to them.
	isAbsent := func(arg word) bool { return sides[arg] == 0 && !g.isConstant(arg) }
	for w := range sides {
		if at := &g.gates[w]; at.kind != input && at.kind != opaque && !slices.ContainsFunc(at.operands(), isAbsent) {
			inner[w] = true
		}
	}
	return g.cut(a, b, always, guard, func(w word) bool { return inner[w] })
}

// extractDivision is extract for a division, and cuts at its operands. nonzero says that the guard excludes a divisor of zero.
func (g *graph) extractDivision(division, b, guard word, nonzero bool) *claim {
	dividend, divisor := g.gates[division].args[0], g.gates[division].args[1]
	first := min(pick(g.isConstant(dividend), divisor, dividend), pick(g.isConstant(divisor), dividend, divisor))
	room := maxClaim
	isInner := func(w word) bool {
		room--
		kind := g.gates[w].kind
		return w == division || w > first && w != dividend && w != divisor && kind != input && kind != opaque && room > 0
	}
	return g.cut(division, b, pick(nonzero, divisor, always), guard, isInner)
}

// entire returns the claim that two words are equal where a third is not zero, cut only at the graph's inputs and opaque gates.
func (g *graph) entire(a, b, nonzero word) *claim {
	return g.cut(a, b, nonzero, always, func(w word) bool { return g.gates[w].kind != input && g.gates[w].kind != opaque })
}

// cut copies the words that three roots are computed from, down to those that are not inner. It numbers them in the order in
// which it meets them, so that the claims of two rounds of a loop are the same.
func (g *graph) cut(a, b, nonzero, guard word, isInner func(word) bool) *claim {
	c := &claim{gates: slices.Clone(g.gates[:always+1]), origins: []word{never, always}}
	places := map[word]word{never: never, always: always}
	ranges := g.narrowWell(guard)
	var place func(w word) word
	place = func(w word) word {
		if known, ok := places[w]; ok {
			return known
		}
		g.meter.Tick()
		made := g.gates[w]
		if made.kind == constant || isInner(w) {
			for i, arg := range made.operands() {
				made.args[i] = place(arg)
			}
		} else {
			made = gate{kind: input, Range: ranges.of(w)}
		}
		places[w] = word(len(c.gates))
		c.gates, c.origins = append(c.gates, made), append(c.origins, w)
		return places[w]
	}
	c.a, c.b, c.nonzero = place(a), place(b), place(nonzero)
	return c
}

// key is the same for claims that are the same but for their origins.
func (c *claim) key() string {
	var text []byte
	for _, at := range c.gates {
		for _, n := range [...]int64{int64(at.kind), int64(at.op), int64(at.args[0]), int64(at.args[1]), int64(at.args[2]), at.bound, at.Lo, at.Hi} {
			text = binary.AppendVarint(text, n)
		}
	}
	for _, w := range [...]word{c.a, c.b, c.nonzero} {
		text = binary.AppendVarint(text, int64(w))
	}
	return string(text)
}

func (c *claim) inputs() (list []word) {
	for w, at := range c.gates {
		if at.kind == input {
			list = append(list, word(w))
		}
	}
	return list
}

// inGraph turns values of a claim's words into values of those that they were copied from.
func (c *claim) inGraph(values valuation) valuation {
	if values == nil {
		return nil
	}
	original := valuation{}
	for w, value := range values {
		original[c.origins[w]] = value
	}
	return original
}

// narrowed returns the claim for a part of an input's range.
func (c *claim) narrowed(w word, values interval.Range) *claim {
	part := *c
	part.gates = slices.Clone(c.gates)
	part.gates[w].Range = values
	return &part
}
