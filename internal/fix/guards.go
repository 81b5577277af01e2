package fix

import (
	"cmp"
	"slices"

	"darn/frontend"
	"darn/internal/fix/rewrite"
)

// guard tries to keep the old expression under each condition, and to have something harmless otherwise.
func (c *cures) guard(v *rewrite.Vocabulary) {
	for _, otherwise := range c.fallbacks(v) {
		for _, keep := range v.Conditions() {
			if c.spent() {
				return
			}
			c.consider(guarded(v, keep, &otherwise))
		}
	}
}

func guarded(v *rewrite.Vocabulary, keep *frontend.Expr, otherwise *rewrite.Candidate) move {
	return move{{Vocabulary: v, Candidate: v.Guard(keep, *otherwise), keep: keep, otherwise: otherwise}}
}

// fallbacks returns the few candidates that are worth a guard: those that do most for the failing tests by themselves.
func (c *cures) fallbacks(v *rewrite.Vocabulary) (list []rewrite.Candidate) {
	const mostTests, mostFallbacks = 6, 3
	type rated struct {
		rewrite.Candidate
		cured int
	}
	var all []rated
	for _, candidate := range v.Fallbacks() {
		r := rated{Candidate: candidate}
		isTruth := candidate.Expr.Op == frontend.OpLit && candidate.Expr.Type.Kind == frontend.Bool
		c.try(move{{Vocabulary: v, Candidate: candidate}}, func(t trial) {
			for _, test := range c.failing[:min(len(c.failing), mostTests)] {
				if c.cured(t, test) {
					r.cured++
				}
			}
		})
		// A condition that is met several times in a run may have to be kept at some of them.
		if r.cured > 0 || isTruth {
			all = append(all, r)
		}
	}
	slices.SortStableFunc(all, func(a, b rated) int { return cmp.Or(b.cured-a.cured, a.Size-b.Size) })
	for _, r := range all {
		isRepeat := r.Expr.Op == frontend.OpLit && r.Expr.Type.Kind == frontend.Int && slices.ContainsFunc(list, func(other rewrite.Candidate) bool {
			return other.Expr.Op == frontend.OpLit
		})
		if !isRepeat && len(list) < mostFallbacks {
			list = append(list, r.Candidate)
		}
	}
	return list
}

// widen lets the guards of the best cures keep the old expression more often, by one more alternative at a time.
func (c *cures) widen(work int) {
	const rounds = 2
	c.allow(work)
	for range rounds {
		for _, best := range c.favourites() {
			if s := best.move[0]; len(best.move) == 1 && !s.Foreign && !c.widened[c.key(s)] {
				c.widened[c.key(s)] = true
				c.widenGuard(s)
			}
		}
	}
}

func (c *cures) key(s swap) widening { return widening{s.Vocabulary, s.Candidate.Expr.String()} }

// A widening is a guard that has been widened.
type widening struct {
	at    *rewrite.Vocabulary
	guard string
}

func (c *cures) widenGuard(s swap) {
	const mostJoined = 24 // conditions that are tried in pairs
	conditions, otherwise := s.Conditions(), cmp.Or(s.otherwise, &s.Candidate)
	if s.keep == nil && s.Copy.Expr.Type.Kind == frontend.Bool && s.Candidate.Expr.Op != frontend.OpLit {
		return
	}
	alternatives := slices.Clone(conditions)
	for i, a := range conditions[:min(len(conditions), mostJoined)] {
		for _, b := range conditions[:i] {
			alternatives = append(alternatives, rewrite.And(b, a))
		}
	}
	for _, more := range alternatives {
		if s.keep != nil {
			more = rewrite.Or(s.keep, more)
		}
		if !c.spent() {
			c.consider(guarded(s.Vocabulary, more, otherwise))
		}
	}
}

// favourites returns the cures that the search would go on with.
func (c *cures) favourites() (best []*cure) {
	var effects []*effect
	for _, found := range c.kept {
		effects = append(effects, &found.effect)
	}
	for _, i := range c.promising(effects) {
		best = append(best, c.kept[i])
	}
	return best
}
