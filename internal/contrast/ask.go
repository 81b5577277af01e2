package contrast

import (
	"slices"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/reference"
	"darn/internal/view"
	"darn/lower"
	"darn/repair"
)

// A question asks whether some run of a side comes to one of some probes in a certain situation.
type question struct {
	side  side
	about func(*probe) bool
	// when says whether a situation is such a one. If it is nil, all are.
	when func(situation) lower.Word
	// forExample asks for a run with small inputs, on which no other hole departs, if there is one.
	forExample bool
}

// A situation is what a probe sees, as words of a circuit.
type situation struct {
	*lower.Circuit
	code   *lower.Code
	layout *view.Layout
	words  []lower.Word
}

// item returns the single values of one of the first items of a switch's view, and whether it has a value.
func (s situation) item(i int) (values []lower.Word, defined lower.Word) {
	width := s.layout.Items[i].Type.Width()
	defined = lower.True
	if flag := s.layout.Places[i*width].Flag; flag != view.None {
		defined = s.words[flag]
	}
	return s.words[i*width : (i+1)*width], defined
}

func departs(s situation) lower.Word {
	was, defined := s.item(beforeItem)
	is, _ := s.item(afterItem)
	return s.Not(s.And(defined, s.EqualLists(was, is)))
}

func switchOf(hole int) func(*probe) bool { return func(p *probe) bool { return p.hole == hole } }

// An answer has a run for a question, or else says whether it is proved that there is none.
type answer struct {
	story *lower.Story
	never bool
}

// engines are the two ways to hold all runs of a side. Each is built when it is first asked.
type engines struct {
	*twin
	side    side
	code    *lower.Code
	active  []*probe // by the code's holes
	layouts []*view.Layout

	circuit  *lower.Circuit
	unrolled *lower.Unrolled
	listed   *lower.Listed
	// These say that it has been tried, whether or not it got through.
	triedUnrolling, triedListing bool
}

// The bounds on an engine. Its work follows what the check of the filled sketch took, but is never more than a
// fraction of a second.
const (
	conflicts   = 1500 // of the SAT solver, for one problem
	leastTicks  = 150_000
	mostTicks   = 3_000_000
	ticksPerOne = 24 // for each state or gate of that check
	// Loops that may not end are unrolled only far enough for a likely example.
	endlessRounds = 20
	likelyRounds  = 64
)

func (t *twin) ticks() int { return min(leastTicks+ticksPerOne*t.Size, mostTicks) }

// ask puts a question to the engines. If there is a run, it is played, and its script is returned.
func (t *twin) ask(q question) (s *script, never bool) {
	e := t.enginesOf(q.side)
	ways := []func(question) answer{e.askCircuit, e.askListed}
	if t.Endless {
		slices.Reverse(ways)
	}
	for _, way := range ways {
		var a answer
		_ = limit.Attempt(t.Meter, func() { a = way(q) }) // a limit leaves no answer
		if a.story != nil {
			return t.follow(a.story, q.side), false
		} else if a.never {
			return nil, true
		}
	}
	return nil, false
}

// follow plays the inputs of a story, and goes on a little to see what comes of them.
func (t *twin) follow(story *lower.Story, side side) *script {
	s := t.newScript()
	var inputs [][]int64
	for _, e := range story.Events {
		if e.Kind == lower.InputEvent {
			inputs = append(inputs, append([]int64{}, e.Values...))
		} else if e.Kind == lower.StepEvent && t.Endless {
			s.steps++
		}
	}
	t.play(s, side, func(r reference.Read) []int64 {
		if len(inputs) == 0 {
			return t.sampler.plain(r)
		}
		values := inputs[0]
		inputs = inputs[1:]
		return values
	})
	return s
}

// enginesOf compiles one side. The switches, and the probes of places that it has not been seen to reach, become holes
// with a single value. The other probes become constants, so that they add no states.
func (t *twin) enginesOf(side side) *engines {
	if e := t.engines[side]; e != nil {
		return e
	}
	e, program := &engines{twin: t, side: side}, *t.program
	program.Specs = nil
	for _, p := range t.probes {
		defer func(saved frontend.Expr) { *p.expr = saved }(*p.expr)
		h, value := *p.expr.Hole, truth(side == after, p.expr.At)
		isOpen := p.place != nil && !p.place.reached[side]
		if p.hole == noHole && !isOpen {
			*p.expr = *value
			continue
		}
		h.Index, h.Type.Lo, h.Type.Hi = len(e.active), value.Value, value.Value
		p.expr.Hole, program.Holes = &h, append(program.Holes, &h)
		e.active, e.layouts = append(e.active, p), append(e.layouts, view.Of(&h))
	}
	e.code = lower.Compile(t.Meter, &program, lower.Least)
	t.engines[side] = e
	return e
}

// holds returns whether a question asks for a situation of one of the code's holes.
func (e *engines) holds(q question, c *lower.Circuit, hole int, words []lower.Word) lower.Word {
	switch {
	case !q.about(e.active[hole]):
		return lower.False
	case q.when == nil:
		return lower.True
	}
	return q.when(situation{c, e.code, e.layouts[hole], words})
}

// satisfy stops the meter if the problem is too hard.
func (e *engines) satisfy(goal lower.Word) lower.Assignment {
	found, decided := repair.Satisfy(e.Meter, e.circuit, goal, conflicts)
	if !decided {
		e.Meter.Stop("")
	}
	return found
}

func (e *engines) unroll() {
	e.triedUnrolling, e.circuit = true, e.code.NewCircuit(e.Meter)
	plan := lower.Plan{
		Rounds: e.Meter.MaxUnroll, Partial: true,
		Possible: func(w lower.Word) bool { return e.satisfy(w) != nil },
		Hole: func(h *frontend.Hole, _ []lower.Word) (value, bad lower.Word) {
			return e.circuit.Constant(h.Type.Lo), lower.False
		},
	}
	if e.Endless {
		plan.Rounds = endlessRounds
	} else if e.Listed || e.side == before {
		plan.Rounds = likelyRounds
	}
	limit.Ticks(e.Meter, e.ticks(), func() { e.unrolled = e.circuit.Unroll(plan) })
}

// sometime returns whether a run has what a question asks for.
func (e *engines) sometime(q question) lower.Word {
	c, goal := e.circuit, lower.False
	for _, v := range e.unrolled.Visits {
		goal = c.Or(goal, c.And(v.Reached, e.holds(q, c, v.Hole.Index, v.Situation)))
	}
	return goal
}

func (e *engines) askCircuit(q question) answer {
	if !e.triedUnrolling {
		e.unroll()
	}
	if e.unrolled == nil {
		return answer{}
	}
	goal := e.sometime(q)
	found := e.satisfy(goal)
	if found == nil {
		return answer{never: e.unrolled.Unfinished == lower.False}
	}
	for _, wish := range e.wishes(q) {
		both := e.circuit.And(goal, wish)
		if better, _ := repair.Satisfy(e.Meter, e.circuit, both, conflicts); better != nil {
			goal, found = both, better
		}
	}
	player := &lower.Player{
		Script: e.circuit.Script(e.unrolled, found), Spec: -1,
		Fill: func(h *frontend.Hole, _ []int64) int64 { return h.Type.Lo },
	}
	const mostRounds = 2000 // of all loops together; the interpreter would not follow many more
	return answer{story: new(e.code.Narrate(e.Meter, player, mostRounds))}
}

// wishes lists what else would be good to have of a run, the most important first.
func (e *engines) wishes(q question) []lower.Word {
	c, run := e.circuit, e.unrolled
	if q.side == before { // a path goes on past a fault, but a run does not
		return []lower.Word{c.Not(run.Fault)}
	} else if !q.forExample {
		return nil
	}
	others := question{about: func(p *probe) bool { return p.hole != noHole && !q.about(p) }, when: departs}
	small, most := lower.True, max(slices.Max(roundNumbers), 2*slices.Max(e.sampler.constants))
	for _, input := range run.Inputs {
		if g := c.Gates[input]; g.Hi >= 0 {
			small = c.And(small, c.Within(input, 0, max(most, g.Lo)))
		}
	}
	return []lower.Word{c.And(run.Valid, c.Not(e.sometime(others))), small}
}

// list lists the states within some work.
func (e *engines) list(ticks int) {
	const ticksPerState = 4 // an input with too many values for this is refused at once
	e.triedListing = true
	limit.States(e.Meter, min(e.Meter.MaxStates, ticks/ticksPerState), func() {
		limit.Ticks(e.Meter, ticks, func() { e.listed = e.code.Explore(e.Meter, nil) })
	})
}

// holdsOfGroup is holds for a listed situation. The circuit only folds constants.
func (e *engines) holdsOfGroup(q question, c *lower.Circuit, g *lower.Group) bool {
	words := make([]lower.Word, len(g.View))
	for i, v := range g.View {
		words[i] = c.Constant(v)
	}
	return e.holds(q, c, g.Hole, words) != lower.False
}

func (e *engines) askListed(q question) answer {
	if !e.triedListing {
		e.list(e.ticks())
	}
	l := e.listed
	if l == nil {
		return answer{}
	}
	c := e.code.NewCircuit(e.Meter)
	for n, kind := range l.Kinds { // the nearest come first
		if kind != lower.Branch {
			continue
		}
		if g := &l.Groups[l.Situations[l.Info[n]].Group]; q.about(e.active[g.Hole]) && e.holdsOfGroup(q, c, g) {
			return answer{story: new(l.Narrate(e.Meter, pathTo(l, lower.Node(n))))}
		}
	}
	return answer{never: true}
}

// pathTo returns a shortest path to a node. Nodes are numbered breadth first, so the first edge into each is on one.
func pathTo(l *lower.Listed, goal lower.Node) lower.Path {
	type arrival struct {
		from lower.Node
		edge lower.Edge
	}
	first := make([]arrival, goal+1)
	for n := goal - 1; n >= 0; n-- {
		for e := l.First[n+1] - 1; e >= l.First[n]; e-- {
			if to := l.Targets[e]; to <= goal {
				first[to] = arrival{n, e}
			}
		}
	}
	path := lower.Path{Loop: -1}
	for n := goal; n != 0; n = first[n].from {
		path.Edges = append(path.Edges, first[n].edge)
	}
	slices.Reverse(path.Edges)
	return path
}
