package equivalence

import (
	"math/rand/v2"
	"slices"

	"darn/lower"
)

// A valuation gives values to some words, which are mostly inputs.
type valuation map[word]int64

// A finding is what became of a claim. One that is not proved may have inputs for which it is false.
type finding struct {
	proved    bool
	against   valuation
	isGuessed bool // random inputs refute it, so it was a bad guess and no near miss
}

func (f finding) decided() bool { return f.proved || f.against != nil }

// lemmas decides claims, and each only once however often a loop makes it.
type lemmas struct {
	limits *lower.Meter
	known  map[string]finding
	// doubts has values of the graph's words for which a claim was false that samples had borne out. If the programs
	// differ, these are likely to show it.
	doubts []valuation
	wasted int // work on claims that were not proved
}

const (
	maxEvaluations  = 1 << 28 // of gates, to try all inputs of a claim: about a second
	fewEvaluations  = 1 << 20 // so many are quicker than a solver
	claimConflicts  = 4000    // a true claim is small, and needs few
	maxWasted       = 400_000 // after which only divisions are matched; a unit is about one gate that is cut out
	wasteOfSolving  = 4000    // for a claim that the solver refutes
	wasteOfGivingUp = 40_000  // and for one that it does not decide
	maxDoubts       = 8       // the first are the likeliest, since one mismatch leads to others
	batch           = 256     // inputs that are evaluated together
)

func newLemmas(m *lower.Meter) *lemmas { return &lemmas{limits: m, known: map[string]finding{}} }

func (l *lemmas) hopeful() bool { return l.wasted < maxWasted }

// decideAny takes a claim of any form.
func (l *lemmas) decideAny(c *claim) finding {
	found := l.decide("", c, l.solve)
	if !found.proved {
		l.wasted += len(c.gates)
	}
	return found
}

// decideDivision takes a claim from extractDivision.
func (l *lemmas) decideDivision(c *claim) finding {
	return l.decide("/", c, func(c *claim) finding {
		divisor := c.gates[c.a].args[1]
		if c.gates[divisor].kind == constant {
			if found := byBounds(c); found.decided() {
				return found
			}
		}
		if !c.isSmall(fewEvaluations) && l.byLongDivision(c) {
			return finding{proved: true}
		}
		if !l.hopeful() && !c.isSmall(fewEvaluations) {
			return finding{}
		}
		return l.solve(c)
	})
}

// decide tries random inputs, and then a method, which a label stands for.
func (l *lemmas) decide(label string, c *claim, method func(*claim) finding) finding {
	key := label + c.key()
	found, known := l.known[key]
	if !known {
		found.against = c.guess(l.limits)
		found.isGuessed = found.against != nil
		if !found.isGuessed {
			found = method(c)
		}
		l.known[key] = found
	}
	if found.against != nil && !found.isGuessed && len(l.doubts) < maxDoubts {
		l.doubts = append(l.doubts, c.inGraph(found.against))
	}
	return found
}

// solve tries all inputs if they are few, and otherwise a solver first.
func (l *lemmas) solve(c *claim) (found finding) {
	if !c.isSmall(fewEvaluations) {
		found = c.bySolver(l.limits, claimConflicts)
		if !found.decided() {
			l.wasted += wasteOfGivingUp
		} else if !found.proved {
			l.wasted += wasteOfSolving
		}
	}
	if !found.decided() && c.isSmall(maxEvaluations) {
		found = c.byAllInputs(l.limits)
	}
	return found
}

// isSmall reports whether trying all inputs evaluates at most so many gates.
func (c *claim) isSmall(most float64) bool {
	count := float64(len(c.gates))
	for _, w := range c.inputs() {
		count *= c.gates[w].Count()
	}
	return count <= most
}

// search evaluates a claim on some inputs, each of which next gives as a value for each of c.inputs. It returns the first
// for which the claim is false, or nil.
func (c *claim) search(m *lower.Meter, count int, next func(values []int64)) valuation {
	const mostValues = 1 << 22 // in the table
	size, inputs := min(count, batch, 1+mostValues/len(c.gates)), c.inputs()
	table, values := make([]int64, size*len(c.gates)), make([]int64, len(inputs))
	for ; count > 0; count -= size {
		row := func(w word) []int64 { return table[int(w)*size:][:min(size, count)] }
		for i := range min(size, count) {
			next(values)
			for k, w := range inputs {
				row(w)[i] = values[k]
			}
		}
		for w := range c.gates {
			m.Tick()
			if at := &c.gates[w]; at.kind != input {
				at.computeAll(row(word(w)), row(at.args[0]), row(at.args[1]), row(at.args[2]))
			}
		}
		for i, a := range row(c.a) {
			if a == row(c.b)[i] || row(c.nonzero)[i] == 0 {
				continue
			}
			against := valuation{}
			for _, w := range inputs {
				against[w] = row(w)[i]
			}
			return against
		}
	}
	return nil
}

func (c *claim) guess(m *lower.Meter) valuation {
	const guesses, zeroEvery = 128, 16
	random, inputs := rand.New(rand.NewPCG(2, 2)), c.inputs()
	return c.search(m, guesses, func(values []int64) {
		for k, w := range inputs {
			values[k] = draw(random, c.gates[w].Range)
			if c.gates[w].Has(0) && random.IntN(zeroEvery) == 0 {
				values[k] = 0
			}
		}
	})
}

func (c *claim) byAllInputs(m *lower.Meter) finding {
	inputs, count := c.inputs(), 1
	current := make([]int64, len(inputs))
	for k, w := range inputs {
		current[k] = c.gates[w].Lo
		count *= int(c.gates[w].Count())
	}
	against := c.search(m, count, func(values []int64) {
		copy(values, current)
		for k, w := range slices.Backward(inputs) {
			if current[k] < c.gates[w].Hi {
				current[k]++
				break
			}
			current[k] = c.gates[w].Lo
		}
	})
	return finding{proved: against == nil, against: against}
}
