package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/rewrite"
	"darn/internal/fix/testbed"
)

// A swap is a candidate in its place.
type swap struct {
	*rewrite.Vocabulary
	rewrite.Candidate
	// For a guard, keep is its condition and otherwise the candidate that stands where that is false.
	keep      *frontend.Expr
	otherwise *rewrite.Candidate
}

// A move is one swap, or two that work only together.
type move []swap

// A cure is a move that has passed the suite.
type cure struct {
	move
	patch patch
	effect
	moved []int // see trial.moved
}

// The cures are the search for those of one defect of one draft.
type cures struct {
	*search
	d        *draft
	of       defect
	suspects []*rewrite.Place
	words    []*rewrite.Vocabulary // by suspect, as far as they have been needed
	leaking  []*frontend.Expr      // the carriers, which are not nil if the defect is a leak
	narrowed bool
	effort   int // with which candidates have been made

	failing []int // the tests that show the defect
	others  []int // a test for each other defect
	// survivors are the moves that no test has refuted. Tests only grow, so no other need be tried again.
	survivors []move
	leaders   []move // those that were kept the last time
	killers   []int  // the tests that have refuted a move, the latest first
	kept      []*cure
	limit     int // of the machine's work
}

// What one search for cures may take at the least effort. A unit of work is some 5 ns.
const (
	cureWork          = 24_000_000
	workPerCandidate  = 400 // for making and compiling it
	workPerVocabulary = 150_000
	mostKillers       = 24
)

// curesOf returns the search for a defect, ready for the current suite.
func (s *search) curesOf(d *draft, of defect) *cures {
	site := d.edited()
	c, failing := site.searches[of], s.failing(d, of)
	if c == nil {
		flow, _ := s.flow(d, of, failing[0])
		c = &cures{search: s, d: d, of: of, suspects: s.suspects(d, of, failing, flow)}
		if s.isLeak(of) {
			c.leaking = append([]*frontend.Expr{}, flow.Carriers...)
		}
		site.searches[of] = c
	}
	c.failing, c.others, c.kept = failing, nil, nil
	for _, other := range d.defects {
		if other != of {
			c.others = append(c.others, s.failing(d, other)[0])
		}
	}
	return c
}

func (c *cures) allow(work int) { c.limit = c.d.machine.Work + work }

func (c *cures) spent() bool {
	c.Meter.Poll()
	return c.d.machine.Work > c.limit
}

// eachSuspect calls try with the vocabulary of each, for as long as some work lasts.
func (c *cures) eachSuspect(work int, try func(*rewrite.Vocabulary)) {
	c.allow(work)
	for i := 0; i < len(c.suspects) && !c.spent(); i++ {
		if i == len(c.words) {
			c.words = append(c.words, c.suspects[i].Vocabulary(c.d.statementOf(c.of), c.leaking))
			c.d.machine.Work += workPerVocabulary
		}
		try(c.words[i])
	}
}

// whole keeps the best moves after which no test shows the defect.
func (c *cures) whole(effort int) {
	survivors := c.survivors
	c.survivors = nil
	slices.SortStableFunc(survivors, func(a, b move) int { return a[0].Size - b[0].Size })
	survivors = append(c.leaders, slices.DeleteFunc(survivors, func(m move) bool {
		return slices.ContainsFunc(c.leaders, func(leader move) bool { return &leader[0] == &m[0] })
	})...)
	c.allow(effort * cureWork)
	for i, m := range survivors {
		if c.spent() && len(c.kept) > 0 {
			c.survivors = append(c.survivors, survivors[i:]...)
			break
		}
		c.consider(m)
	}
	if c.effort < effort {
		c.effort, c.survivors, c.kept, c.narrowed = effort, nil, nil, false
		c.eachSuspect(effort*cureWork, func(v *rewrite.Vocabulary) { c.considerAll(v, v.Slips()) })
		c.eachSuspect(c.furtherWork()/2, func(v *rewrite.Vocabulary) { c.considerAll(v, v.Wrappings()) })
		c.eachSuspect(c.furtherWork(), c.guard)
	}
	c.widen(c.furtherWork() / 2)
	c.leaders = nil
	for _, found := range c.kept {
		c.leaders = append(c.leaders, found.move)
	}
}

// furtherWork is what the next kind of candidate may take. That is less once there is a cure which is no last resort.
func (c *cures) furtherWork() int {
	const contentShare = 3
	if slices.ContainsFunc(c.kept, func(found *cure) bool { return found.loss <= c.d.loss }) {
		return c.effort * cureWork / contentShare
	}
	return c.effort * cureWork
}

func (c *cures) considerAll(v *rewrite.Vocabulary, candidates []rewrite.Candidate) {
	for _, candidate := range candidates {
		if !c.spent() {
			c.consider(move{{Vocabulary: v, Candidate: candidate}})
		}
	}
}

// patchOf returns the draft's patch with a move.
func (c *cures) patchOf(m move, dubious bool) patch {
	p := c.d.patch
	// The later swap goes in first, so that the span of the other is still right.
	for _, s := range slices.SortedFunc(slices.Values(m), func(a, b swap) int { return b.At.Start - a.At.Start }) {
		e, isLeak := s.Expr, c.leaking != nil
		isNumber := isOddNumber(e) && s.Blanks(e) || s.otherwise != nil && isOddNumber(s.otherwise.Expr)
		next := piece{
			at: s.At, text: s.Spell(s.Expr), size: s.Size + c.detour(s), guess: isLeak && s.Foreign, callers: s.Callers(), daring: m.kind(),
			arbitrary: s.Foreign || isNumber || isLeak && s.Turns, dubious: dubious || isLeak && (s.Foreign && !s.IsPlausible(s.Expr) || s.IsSubject()) || c.onlyFoolsAssert(s.Place),
			blank: c.blanks(s),
		}
		p = p.with(next, c.source)
	}
	return p
}

// blanks reports whether a swap silences a value. Against a leak that is any constant but a plain one for one case among others, and against a fault or
// a slip only a zero, since any other constant may be the one that was meant.
func (c *cures) blanks(s swap) bool {
	if c.leaking != nil {
		return s.Blanks(s.Expr) && (!s.IsOneCase() || isOddNumber(s.Expr) && s.Size > rewrite.PlainSize)
	}
	settles := s.Expr.Op == frontend.OpLit && s.Expr.Type.Kind == frontend.Bool && s.Copy.Expr.Op != frontend.OpLit
	return settles || s.Blanks(s.Expr) && !isOddNumber(s.Expr) && s.Expr.Name == ""
}

// detour is added to the size of an edit against a fault if it lies in another function, since that only keeps the fault from being met.
func (c *cures) detour(s swap) int {
	const elsewhere = 2
	failing := c.d.statementOf(c.of)
	if c.of.Spec != testbed.NoSpec || failing == nil || failing.Kind == frontend.Assert || s.Func == nil {
		return 0
	}
	return elsewhere * rank(failing.At.Start < s.Func.At.Start || failing.At.Start >= s.Func.At.End)
}

func isOddNumber(e *frontend.Expr) bool {
	return e.Op == frontend.OpLit && e.Type.Kind == frontend.Int && e.Value != 0
}

// onlyFoolsAssert reports whether an edit would change nothing but what a failing assert reads.
func (c *cures) onlyFoolsAssert(p *rewrite.Place) bool {
	failing := c.d.statementOf(c.of)
	return c.of.Spec == testbed.NoSpec && failing != nil && failing.Kind == frontend.Assert && !c.d.site.shown.Has(p.Expr)
}
