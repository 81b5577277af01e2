package safety

import "darn/internal/solver/aig"

// A goal is the question of one system, while engines are at it. One of its two functions is called, at most once.
type goal struct {
	system  *system
	reached func(p path, how string) // p ends with its first bad step
	safe    func(how string)
	moot    func() bool // if not nil, whether the answer is no longer wanted
	settled bool
}

// An engine works on a reduced system of a goal, until it settles that or gives up.
type engine struct {
	work  func(*worker, *system, *goal)
	price int // one that costs twice as much gets half the time
}

const (
	usualPrice = 4
	huntPrice  = 1 // it stands alone against the engines of two goals, and mostly it is right
)

var (
	induction  = engine{induce, 4 * usualPrice} // what it can prove, it mostly proves at once
	bounded    = engine{deepen, usualPrice}
	ic3        = engine{learn, usualPrice}
	declared   = engine{searchIn(asDeclared), usualPrice}
	read       = engine{searchIn(asRead), 2 * usualPrice}
	allEngines = []engine{induction, bounded, ic3, declared, read}
)

func (g *goal) over() bool { return g.settled || g.moot != nil && g.moot() }

// pursue sets all engines to work on a goal.
func (r *race) pursue(g *goal) {
	if g.system.bad == aig.Zero {
		g.prove("simplification")
		return
	}
	r.enter(usualPrice, g.over, func(w *worker) {
		s, replaced := g.system.withOpenDebts().merged(w).trimmed(w), false
		r.enterEngines(g, s, func() bool { return replaced || g.over() })
		if smaller := withEqualities(w, s); smaller != nil {
			smaller = smaller.merged(w).trimmed(w)
			replaced = true
			r.enterEngines(g, smaller, g.over)
		}
	})
}

func (r *race) enterEngines(g *goal, s *system, moot func() bool) {
	for _, e := range r.engines {
		r.enter(e.price, moot, func(w *worker) { e.work(w, s, g) })
	}
}

// hunt looks only for a path, for a goal that is of no use if it is safe.
func (r *race) hunt(g *goal) {
	r.enter(huntPrice, g.over, func(w *worker) { skim(w, g.system.merged(w).trimmed(w), g) })
}

// withOpenDebts knows that a latch is set if it starts so and only a bad step clears it, as with that of `G p`.
func (s *system) withOpenDebts() *system {
	t := s.clone()
	for _, l := range s.latches {
		if l.first == aig.One && l.next == s.bad.Not() {
			t.known = t.And(t.known, l.now)
		}
	}
	return t
}

func (g *goal) prove(how string) {
	g.settled = true
	g.safe(how)
}

// reach takes a path that an engine has found in a reduced system.
func (g *goal) reach(w *worker, p path, how string) {
	if p = g.system.untilBad(p); p == nil {
		w.defect("a run that " + how + " found is none of the model")
	}
	g.settled = true
	g.reached(p, how)
}

func (r *race) defect(what string) { r.meter.Stop("%s; this is a defect in darn", what) }
