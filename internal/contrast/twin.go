package contrast

import (
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/reference"
	"darn/internal/splice"
)

// A twin is a sketch with two fillings for each hole, and all that its runs have shown so far.
type twin struct {
	Sketch
	program     *frontend.Program
	marked      []*frontend.Hole // as they were in its text
	fillings    []*frontend.Expr // those of the side after, over the sketch's own program
	interpreter *reference.Interpreter
	result      *frontend.Expr // reads what the entry returns, or is nil

	probes  []*probe // by the Index of their holes
	places  []*place // each after its parent
	sources []*source
	// sourceOf finds the source of a read by its where condition, of which each is given one of its own.
	sourceOf map[*frontend.Expr]int

	values   []values // by hole
	sampler  *sampler
	engines  map[side]*engines
	runs     int // that were played
	probed   int // how often those passed a probe
	placeAt  map[int]*place
	unprobed map[*frontend.Func]bool
}

// A probe is a bool hole of the twin, through which a run is steered or watched. It is one of three things: the switch
// for a hole of the sketch, whose view starts with the values before and after; the way into a place; or the end of a step.
type probe struct {
	expr  *frontend.Expr
	hole  int // of the sketch, or noHole
	place *place
}

const noHole = -1

// The first items in the view of a switch.
const (
	beforeItem = iota
	afterItem
	ownItems // the number of those
)

// A place is a statement that a run may miss although it gets to the one before it, with all its copies in the
// instances of a function.
type place struct {
	at     frontend.Span // in the sketch
	parent *place        // the last that every run passes on the way here; nil at the start of a function
	guard  int           // a hole in the condition that leads here, or noHole
	fails  bool          // it is assert(false), which no run is meant to reach

	reached [sides]bool
	// departed lists the holes that had departed when a run of the side before first got here, the latest last.
	departed []int
}

// A source is a place at which inputs are read.
type source struct {
	targets []*frontend.Expr
	line    int
}

// twin builds the twin for two lists of fillings. If views is set, a switch also sees all that its hole does.
func (s Sketch) twin(before, after []*frontend.Expr, views bool) *twin {
	text := splice.Replace(s.Program, func(h *frontend.Hole) string { return mark(h, before[h.Index], after[h.Index], views) })
	p, err := frontend.Parse(frontend.NewSource(s.Program.Source.Name, text), s.Specs...)
	limit.Must(s.Meter, err)
	t := &twin{
		Sketch: s, program: p, marked: p.Holes, fillings: after, values: make([]values, len(p.Holes)),
		sourceOf: map[*frontend.Expr]int{}, engines: map[side]*engines{},
		placeAt: map[int]*place{}, unprobed: map[*frontend.Func]bool{},
	}
	t.sampler = newSampler(p)
	t.addSources()
	t.addPlaces()
	t.addSwitches(before, after, views)

	// The interpreter keeps the result only for a spec that reads it.
	p.Holes, p.Specs = nil, nil
	if p.Result != nil {
		t.result = p.Result.Read()
		t.result.Trace = 1
		p.Specs = []*frontend.Spec{{Body: t.result}}
	}
	t.interpreter = reference.New(p, runFuel)
	t.interpreter.Poll = s.Meter.Poll
	return t
}

// mark writes a hole with two fillings at the start of its view. That has the front end check them where the hole
// stands, in each instance of its function, and leaves the hole its type.
func mark(h *frontend.Hole, before, after *frontend.Expr, views bool) string {
	if h.Choices != nil {
		return h.At.Text()
	}
	start := "?[" + before.String() + ", " + after.String()
	if views && statesView(h) {
		_, rest, _ := strings.Cut(h.At.Text(), "[")
		return start + ", " + rest
	} else if h.Intended != nil {
		return start + "](" + h.Intended.String() + ")"
	}
	return start + "]"
}

// statesView reports whether a hole lists some things to see.
func statesView(h *frontend.Hole) bool {
	return len(h.View) > 0 && h.At.Start <= h.View[0].At.Start && h.View[0].At.Start < h.At.End
}

// original returns where in the sketch a piece of the twin's text stands. For a part of a hole, that is the whole hole.
func (t *twin) original(at frontend.Span) frontend.Span {
	start, end := at.Start, at.End
	for i, marked := range t.marked {
		h := t.Program.Holes[i]
		switch shift := h.At.End - marked.At.End; {
		case at.Start >= marked.At.End:
			start, end = at.Start+shift, at.End+shift
		case at.Start >= marked.At.Start && at.End <= marked.At.End:
			return h.At
		case at.End >= marked.At.End:
			end = at.End + shift
		}
	}
	return t.Program.Source.Span(start, end)
}

func (t *twin) addProbe(p probe, at frontend.Span, view ...*frontend.Expr) *frontend.Expr {
	h := &frontend.Hole{Index: len(t.probes), At: at, Type: frontend.BoolType, View: view}
	p.expr = &frontend.Expr{Op: frontend.OpHole, Type: h.Type, Hole: h, At: at}
	t.probes = append(t.probes, &p)
	return p.expr
}

// addSwitches turns each hole into `if probe then after else before`.
func (t *twin) addSwitches(before, after []*frontend.Expr, views bool) {
	var holes []*frontend.Expr
	t.program.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpHole && t.isMarked(e.Hole) {
			holes = append(holes, e)
		}
	})
	for _, e := range holes {
		h, own := e.Hole, t.Program.Holes[e.Hole.Index]
		var view []*frontend.Expr
		if h.Choices != nil {
			view = append(view, h.Choices[slices.Index(own.Choices, before[h.Index])], h.Choices[slices.Index(own.Choices, after[h.Index])])
		} else {
			view = append(view, asTaken(h, h.View[beforeItem]), asTaken(h, h.View[afterItem]))
		}
		if views && statesView(own) {
			view = append(view, h.View[ownItems:]...)
		} else if views && len(own.View) > 0 {
			view = slices.Concat(view, h.View, h.Hidden) // the variables in scope, of which a filling may be one
		}
		choice := t.addProbe(probe{hole: h.Index}, e.At, view...)
		e.Op, e.Hole, e.Args = frontend.OpCond, nil, []*frontend.Expr{choice, view[afterItem], view[beforeItem]}
	}
}

// isMarked tells a hole of the text from a probe.
func (t *twin) isMarked(h *frontend.Hole) bool {
	return h.Index >= len(t.probes) || t.probes[h.Index].expr.Hole != h
}

// asTaken returns the value that a hole has with a filling, so that two which differ only in what a store drops are equal.
func asTaken(h *frontend.Hole, e *frontend.Expr) *frontend.Expr {
	isWord := h.Type == frontend.Int64Type || h.Type == frontend.Uint64Type
	if h.Type.Kind == frontend.Int && (h.Stored || isWord) {
		return &frontend.Expr{Op: frontend.OpCast, Type: h.Type, Args: []*frontend.Expr{e}, At: e.At}
	}
	return e
}

func truth(holds bool, at frontend.Span) *frontend.Expr {
	e := &frontend.Expr{Op: frontend.OpLit, Type: frontend.BoolType, At: at}
	if holds {
		e.Value = 1
	}
	return e
}

// addSources lists the entry's parameters, each statement that reads an input, and last all conditions that are a `*`.
func (t *twin) addSources() {
	add := func(where *frontend.Expr, at frontend.Span, targets ...*frontend.Expr) {
		t.sourceOf[where] = len(t.sources)
		t.sources = append(t.sources, &source{targets: targets, line: t.original(at).Line()})
	}
	entry := t.program.Entry
	if len(entry.Params) > 0 && entry.Where == nil {
		entry.Where = truth(true, entry.At)
	}
	if entry.Where != nil {
		var params []*frontend.Expr
		for _, v := range entry.Params {
			params = append(params, v.Read())
		}
		add(entry.Where, entry.At, params...)
	}
	visit := func(s *frontend.Stmt) {
		assigns := s.Kind == frontend.Declare || s.Kind == frontend.Assign
		if !assigns || s.Value == nil || s.Value.Op != frontend.OpInput {
			return
		}
		if len(s.Value.Args) == 0 {
			s.Value.Args = []*frontend.Expr{truth(true, s.At)}
		}
		if s.Kind == frontend.Declare {
			add(s.Value.Args[0], s.At, s.Var.Read())
		} else {
			add(s.Value.Args[0], s.At, s.Target)
		}
	}
	for _, s := range t.program.Globals {
		visit(s)
	}
	for _, f := range t.program.Funcs {
		f.Body.Walk(visit)
	}
	add(nil, entry.At, &frontend.Expr{Op: frontend.OpVar, Type: frontend.BoolType, Name: "*"})
}

// addPlaces probes the statements, but for those of a function that a hole or a where condition may call: the twin
// evaluates those more often than the sketch does.
func (t *twin) addPlaces() {
	t.program.WalkExprs(func(e *frontend.Expr) {
		if h := e.Hole; h != nil {
			for _, part := range slices.Concat(h.View, h.Choices) {
				part.Walk(t.leaveUnprobed)
			}
		}
	})
	for where := range t.sourceOf {
		where.Walk(t.leaveUnprobed)
	}
	for _, f := range t.program.Funcs {
		// All instances of a function stand at one place, and none may speak for the others.
		shares := func(other *frontend.Func) bool { return t.unprobed[other] && other.At == f.At }
		if !slices.ContainsFunc(t.program.Funcs, shares) {
			t.probeBlock(f.Body, nil, noHole)
		}
	}
}

func (t *twin) leaveUnprobed(e *frontend.Expr) {
	if e.Op == frontend.OpCall && !t.unprobed[e.Func] {
		t.unprobed[e.Func] = true
		e.Func.Body.WalkExprs(t.leaveUnprobed)
	}
}

// probeBlock probes a block, which may be nil, and all inside it. A run comes to it from a place, past a guard.
func (t *twin) probeBlock(block *frontend.Stmt, from *place, guard int) {
	if block == nil {
		return
	}
	var body []*frontend.Stmt
	mayBeMissed := true
	for _, s := range block.Body {
		if mayBeMissed {
			from = t.place(s, from, guard)
			body = append(body, t.probeStatement(from, s.At))
		}
		body, guard = append(body, s), noHole
		mayBeMissed = t.probeParts(s, from)
		if s.Kind == frontend.Print || s.Kind == frontend.Observe {
			body = append(body, t.probeStatement(nil, s.At))
		}
	}
	block.Body = body
}

// probeParts probes the blocks of a statement, and reports whether it has any.
func (t *twin) probeParts(s *frontend.Stmt, from *place) bool {
	switch s.Kind {
	case frontend.Block:
		t.probeBlock(s, from, noHole)
	case frontend.If, frontend.Loop:
		t.probeBlock(s.Then, from, holeIn(s.Value))
		t.probeBlock(s.Else, from, holeIn(s.Value))
	case frontend.Switch:
		for _, arm := range s.Body {
			t.probeBlock(arm.Then, from, holeIn(s.Value))
		}
	default:
		return false
	}
	return true
}

// holeIn returns the last hole in an expression, which may be nil.
func holeIn(e *frontend.Expr) int {
	hole := noHole
	e.Walk(func(part *frontend.Expr) {
		if part.Hole != nil {
			hole = part.Hole.Index
		}
	})
	return hole
}

func (t *twin) place(s *frontend.Stmt, parent *place, guard int) *place {
	p := t.placeAt[s.At.Start]
	if p == nil {
		fails := s.Kind == frontend.Assert && s.Value.Op == frontend.OpLit && s.Value.Value == 0
		p = &place{at: t.original(s.At), parent: parent, guard: guard, fails: fails}
		t.placeAt[s.At.Start], t.places = p, append(t.places, p)
	}
	return p
}

// probeStatement returns `if (probe) {}`, for a place or, if that is nil, for the end of a step.
func (t *twin) probeStatement(p *place, at frontend.Span) *frontend.Stmt {
	return &frontend.Stmt{Kind: frontend.If, At: at, Value: t.addProbe(probe{hole: noHole, place: p}, at), Then: &frontend.Stmt{}}
}
