package fix

import (
	"cmp"
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/fix/rewrite"
)

// guard tries to keep the old expression under each condition, and to have something harmless otherwise.
func (c *cures) guard(v *rewrite.Vocabulary) {
	if !c.allows(guardedEdit) {
		return
	}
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
	const mostTests, mostFallbacks, mostHopefuls = 6, 3, 20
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
		if r.cured > 0 || isTruth && slices.Index(c.suspects, v.Place) < mostHopefuls {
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
	if !c.allows(compoundEdit) {
		return
	}
	if c.leaking == nil && !c.narrowed {
		c.narrowed = true
		c.eachSuspect(work, func(v *rewrite.Vocabulary) {
			if v.IsCondition() {
				for _, otherwise := range v.Fallbacks() {
					c.narrow(v, &otherwise)
				}
			}
		})
		c.allow(work)
	}
	for range rounds {
		for _, best := range c.favourites() {
			if s := best.move[0]; len(best.move) == 1 && !s.Foreign && !c.widened[c.key(s)] {
				c.widened[c.key(s)] = true
				c.widenGuard(s)
			}
		}
	}
	for _, best := range c.favourites() {
		c.trim(best)
	}
}

// trim drops the old condition from a guard that does the same without it.
func (c *cures) trim(found *cure) {
	s := found.move[0]
	if s.keep == nil || s.Size <= s.otherwise.Size+s.keep.Size() || !rewrite.Pure(s.Copy.Expr) {
		return
	}
	bare, ok := s.Bare(s.keep, *s.otherwise)
	if !ok {
		return
	}
	m, same := move{{Vocabulary: s.Vocabulary, Candidate: bare, keep: s.keep, otherwise: s.otherwise}}, false
	c.try(m, func(t trial) { same = t.effect(found.patch).behaviour == found.behaviour })
	if same && !c.withholdsTooMuch(found) {
		c.consider(m)
	}
}

func (c *cures) key(s swap) widening { return widening{s.Vocabulary, s.Expr.String()} }

// A widening is a guard that has been widened.
type widening struct {
	at    *rewrite.Vocabulary
	guard string
}

func (c *cures) widenGuard(s swap) {
	const mostJoined = 24 // conditions that are tried in pairs
	const longestGuard = 13
	conditions, otherwise := s.Conditions(), cmp.Or(s.otherwise, &s.Candidate)
	if s.keep == nil && s.Copy.Expr.Type.Kind == frontend.Bool && s.Expr.Op != frontend.OpLit {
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
		if more.Size() <= longestGuard && !c.spent() {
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

// narrow tries guards of several conditions, each of which keeps out some of the failing runs. It starts from those that disturb the
// fewest others, and adds the one that keeps out the most of the rest.
func (c *cures) narrow(v *rewrite.Vocabulary, otherwise *rewrite.Candidate) {
	const mostTests, mostBystanders, mostStarts, mostConjuncts = 24, 16, 4, 3
	type rated struct {
		condition *frontend.Expr
		cured     uint32 // a bit for each failing test
		disturbed int
	}
	failing, bystanders := spread(c.failing, mostTests), spread(c.bystanders(v), mostBystanders)
	var all []rated
	for _, keep := range v.Conditions() {
		r := rated{condition: keep}
		c.try(guarded(v, keep, otherwise), func(t trial) {
			for i := 0; i < len(bystanders) && r.disturbed*4 <= len(bystanders); i++ {
				if !t.resembles(bystanders[i]) {
					r.disturbed++
				}
			}
			for i := 0; i < len(failing) && r.disturbed*4 <= len(bystanders); i++ {
				if c.cured(t, failing[i]) {
					r.cured |= 1 << i
				}
			}
		})
		if r.cured != 0 {
			all = append(all, r)
		}
		if c.spent() {
			break
		}
	}
	gain := func(r rated, cured uint32) int { return bits.OnesCount32(r.cured &^ cured) }
	slices.SortStableFunc(all, func(a, b rated) int { return cmp.Or(a.disturbed-b.disturbed, gain(b, 0)-gain(a, 0)) })
	for _, joined := range all[:min(len(all), mostStarts)] {
		for range mostConjuncts - 1 {
			useful := slices.DeleteFunc(slices.Clone(all), func(r rated) bool { return gain(r, joined.cured) == 0 })
			if len(useful) == 0 {
				break
			}
			next := slices.MinFunc(useful, func(a, b rated) int {
				return cmp.Or(a.disturbed-b.disturbed, gain(b, joined.cured)-gain(a, joined.cured))
			})
			joined.condition, joined.cured = rewrite.And(joined.condition, next.condition), joined.cured|next.cured
			c.consider(guarded(v, joined.condition, otherwise))
		}
	}
}

// bystanders lists the samples of the pools that reach a place and on which nothing goes wrong.
func (c *cures) bystanders(v *rewrite.Vocabulary) (samples []int) {
	wrong := c.currentBaseline().wrong
	for _, i := range c.pooled {
		if !wrong[i] && c.d.runs[i].Reached.Has(c.d.machine.Number(v.Stmt)) {
			samples = append(samples, i)
		}
	}
	return samples
}

// spread returns at most some members of a list, from all over it.
func spread(list []int, most int) (picked []int) {
	count := min(len(list), most)
	for i := range count {
		picked = append(picked, list[i*len(list)/count])
	}
	return picked
}
