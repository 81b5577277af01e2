package induct

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A rewriter builds words again with some replaced by others. It remembers what it has built.
type rewriter struct {
	circuit *lower.Circuit
	to      map[lower.Word]lower.Word
}

// replacing returns a rewriter that puts each of some words in the place of another.
func (p *Prover) replacing(old, now []lower.Word) rewriter {
	r := rewriter{p.Circuit, make(map[lower.Word]lower.Word, 4*len(old))}
	for i, w := range old {
		r.to[w] = now[i]
	}
	return r
}

// assuming returns a rewriter for where a condition holds.
func (p *Prover) assuming(condition lower.Word) rewriter {
	r := p.replacing(nil, nil)
	for _, w := range p.Conjuncts(condition) {
		if w > lower.True {
			r.to[w], r.to[p.Not(w)] = lower.True, lower.False
		}
	}
	return r
}

func (r rewriter) word(w lower.Word) lower.Word {
	if known, ok := r.to[w]; ok {
		return known
	}
	g := r.circuit.Gates[w]
	if g.Arity() == 0 {
		return w
	}
	g.Args[0] = r.word(g.Args[0])
	switch {
	case g.Op == frontend.OpCond && g.Args[0] == lower.True:
		r.to[w] = r.word(g.Args[1])
	case g.Op == frontend.OpCond && g.Args[0] == lower.False:
		r.to[w] = r.word(g.Args[2])
	default:
		for i := 1; i < g.Arity(); i++ {
			g.Args[i] = r.word(g.Args[i])
		}
		r.to[w] = r.circuit.Rebuild(w, g.Args)
	}
	return r.to[w]
}

func (r rewriter) words(list []lower.Word) []lower.Word {
	out := make([]lower.Word, len(list))
	for i, w := range list {
		out[i] = r.word(w)
	}
	return out
}

// apply returns the value of an operator, where it does not fault.
func (p *Prover) apply(op frontend.Op, a, b lower.Word) lower.Word {
	w, _ := p.Apply(op, a, b)
	return w
}

func (p *Prover) less(a, b lower.Word) lower.Word { return p.apply(frontend.OpLt, a, b) }

func (p *Prover) minus(a, b lower.Word) lower.Word { return p.apply(frontend.OpSub, a, b) }

func (p *Prover) equals(w lower.Word, value int64) lower.Word { return p.Equal(w, p.Constant(value)) }

// wrapLike wraps a word into the bits of another.
func (p *Prover) wrapLike(w, model lower.Word) lower.Word {
	g := p.Gates[model]
	if lo, hi := lower.Enclose(g.Lo, g.Hi); p.width(model) < wordBits {
		return p.Wrap(w, lo, hi)
	}
	return w
}

// support returns the inputs that some words depend on, in order.
func (p *Prover) support(words ...lower.Word) []lower.Word {
	return slices.DeleteFunc(p.Cone(words...), func(w lower.Word) bool { return p.Gates[w].Op != frontend.OpInput })
}

// readsOnly reports whether a word depends on nothing but some inputs, and on at least one.
func (p *Prover) readsOnly(w lower.Word, inputs []lower.Word) bool {
	support := p.support(w)
	return len(support) > 0 && !slices.ContainsFunc(support, func(input lower.Word) bool { return !slices.Contains(inputs, input) })
}

// A routine computes some words from the values that their inputs have in Prover.values.
type routine []lower.Word

func (p *Prover) routine(roots ...lower.Word) routine {
	return slices.DeleteFunc(p.Cone(roots...), func(w lower.Word) bool { return p.Gates[w].Op == frontend.OpInput })
}

// set gives values to some inputs.
func (p *Prover) set(inputs []lower.Word, values []int64) {
	p.makeRoom()
	for i, w := range inputs {
		p.values[w] = values[i]
	}
}

func (p *Prover) run(r routine) {
	p.makeRoom()
	p.Evaluate(r, nil, p.values)
	p.spend(len(r))
}

func (p *Prover) makeRoom() {
	if missing := len(p.Gates) - len(p.values); missing > 0 {
		p.values = append(p.values, make([]int64, missing+len(p.values)/2)...)
	}
}

func (p *Prover) get(words []lower.Word) []int64 {
	values := make([]int64, len(words))
	for i, w := range words {
		values[i] = p.values[w]
	}
	return values
}

func (p *Prover) isTrue(w lower.Word) bool { return p.values[w] == 1 }

// adopt gives some inputs the values of a solution, and the value nearest to zero where that has none.
func (p *Prover) adopt(solution lower.Assignment, inputs []lower.Word) {
	p.makeRoom()
	for _, w := range inputs {
		p.values[w] = p.clamp(w, solution[w])
	}
}

func (p *Prover) clamp(w lower.Word, value int64) int64 {
	return min(max(value, p.Gates[w].Lo), p.Gates[w].Hi)
}
