package repair

import (
	"math"
	"slices"
	"strings"

	"darn/frontend"
	"darn/lower"
	"darn/repair/internal/ltl"
)

// rebind returns f with each trace i replaced by binding[i].
func rebind(f *lower.LTL, binding []int, done map[*lower.LTL]*lower.LTL) *lower.LTL {
	if done[f] == nil {
		g := &lower.LTL{Op: f.Op, Test: f.Test}
		for _, arg := range f.Args {
			g.Args = append(g.Args, rebind(arg, binding, done))
		}
		for _, r := range f.Reads {
			g.Reads = append(g.Reads, lower.Read{Trace: binding[r.Trace], Column: r.Column})
		}
		done[f] = g
	}
	return done[f]
}

// conjoin returns one formula that says what all of a list do.
func conjoin(m *lower.Meter, formulas []*lower.Formula) *lower.Formula {
	all := &lower.Formula{Body: &lower.LTL{Op: frontend.OpAnd}}
	for _, f := range formulas {
		binding := make([]int, len(f.Prefix))
		for i := range binding {
			binding[i] = len(all.Prefix) + i
		}
		all.Prefix = append(all.Prefix, f.Prefix...)
		all.Body.Args = append(all.Body.Args, rebind(f.Body, binding, map[*lower.LTL]*lower.LTL{}))
	}
	if len(all.Prefix) > ltl.MaxTraces {
		m.Stop("the formulas bind more than %d traces together, which is the limit", ltl.MaxTraces)
	}
	return all
}

// instantiate keeps the first n quantifiers of f. It binds the other traces, which must be universal, to
// those in every way, so f implies the result.
func instantiate(f *lower.Formula, n int) *lower.Formula {
	weaker := &lower.Formula{Prefix: slices.Clone(f.Prefix[:n]), Body: &lower.LTL{Op: frontend.OpAnd}}
	binding := make([]int, len(f.Prefix))
	var bind func(trace int)
	bind = func(trace int) {
		if trace == len(binding) {
			weaker.Body.Args = append(weaker.Body.Args, rebind(f.Body, binding, map[*lower.LTL]*lower.LTL{}))
			return
		}
		for outer := range n {
			binding[trace] = outer
			if trace >= n || outer == trace {
				bind(trace + 1)
			}
		}
	}
	bind(0)
	return weaker
}

// copies returns how many copies of the body instantiate(f, n) has.
func copies(f *lower.Formula, n int) float64 {
	return math.Pow(float64(n), float64(len(f.Prefix)-n))
}

// weaken returns a formula that f implies and that has one alternation less, or nil. Lemmas from the
// weaker formula are much stronger than those that work for any prefix.
func weaken(f *lower.Formula) *lower.Formula {
	const maxCopies = 4 // the weaker formula is checked in every round, so it must stay small
	n := strings.LastIndex(prefixOf(f), "E") + 1
	if n == 0 || n == len(f.Prefix) || copies(f, n) > maxCopies {
		return nil
	}
	return instantiate(f, n)
}
