// Package rewrite writes the source in which some sites of a program no longer leak.
//
// Statements are copied under a predicate: the conditions under which the old program would be running them. A secret branch adds
// its condition, and loses its braces. A jump out of such a branch sets a flag, which joins the predicate of all that it would have
// skipped. An assignment becomes `x = p ? value : x`, unless x is of no use where p is false. A loop keeps the public part of its
// condition, and gets a constant bound if that is not enough. On the way, secret indices become scans, and divisions become
// multiplications.
//
// The new text may leak at other sites, and what now always runs may fault. The caller finds out, and asks again.
//
//	rewrite.go     the entry, and one pass over the program
//	statement.go   blocks, and simple statements
//	held.go        which assignments need a guard
//	branch.go      if and switch
//	merge.go       makes one statement of two, from the arms of a branch
//	jump.go        flags
//	carrier.go     the results of early returns, and what is printed later
//	deferred.go    Prints that are not side by side in two arms
//	loop.go        the new form of a loop
//	header.go      its first line
//	counter.go     what counts its rounds, and how far
//	expression.go  expressions, calls, and what must be computed ahead of them
//	scan.go        indices
//	division.go    divisions
//	guard.go       keeps an operand from faulting
//	helpers.go     the functions that are added
//	flow.go        what reads and changes what
//	names.go       new names and their types
//	style.go       spells names and numbers as the program does
//	term.go, item.go, layout.go, text.go
//	               new source, its statements, their lines, and the old text
//	comments.go    where the comments go
//	edits.go       the differences between the two
package rewrite

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/harden/ranges"
	"darn/internal/timing"
	"darn/lower"
)

// A Rewriter rewrites one program, and then each text that comes of that.
type Rewriter struct {
	Meter *lower.Meter
	// Rounds returns how often the body of a loop can start, if it finds that this is at most some number.
	Rounds func(p *frontend.Program, loop *frontend.Stmt, most int) (rounds int, ok bool)
	// Cautious says that a division must be exact even where the conditions around it would rule its dividend out. HasDared is set
	// once one has been written that is not.
	Cautious, HasDared bool

	helpers []*helper
	// hasEdited says that the text is no longer the user's, so that a leak may come of an earlier edit.
	hasEdited bool
}

// An Obstacle is what a Rewriter aborts the meter with if it cannot rewrite something.
type Obstacle struct {
	At     frontend.Span
	Reason string
}

func (o *Obstacle) Error() string { return o.Reason }

// A site is a timing.Site in all instances of its function.
type site struct {
	kind timing.Kind
	at   frontend.Span
}

// A job is one rewriting. It takes several passes, since a statement's predicate may depend on what comes later.
type job struct {
	*Rewriter
	*text
	*flow
	facts   *ranges.Facts
	wider   *ranges.Facts // without conditions; nil until it is needed
	leaks   map[site]bool
	hazards map[frontend.Span]*ranges.Hazard // those to guard, by their operands
	shared  names
	rounds  map[frontend.Span]int
	// isSnakeCase says that new names are written with underscores.
	isSnakeCase bool

	// These only grow, and a pass that adds to them is repeated.
	raised    map[crossing]bool
	enabled   map[string]bool // the functions that get a parameter which says whether they take effect
	constants map[carrierKey]*term
	varies    map[carrierKey]bool
	// joinsConstants says that Prints of constants become Prints of one string, so that more of them have the same shape.
	joinsConstants bool
}

// Leaks returns the edits that close the leaks of one spec.
func (r *Rewriter) Leaks(p *frontend.Program, spec *frontend.Spec, leaks []timing.Leak) []Edit {
	j := r.newJob(p, spec, leaks)
	for _, h := range j.facts.Hazards {
		if h.Eager {
			j.hazards[h.Operand] = h
		}
	}
	return j.run()
}

// Fault returns the edits that guard an operation which faults only where its result is not used. There may be none.
func (r *Rewriter) Fault(p *frontend.Program, at frontend.Span) []Edit {
	j := r.newJob(p, &frontend.Spec{}, nil)
	for _, h := range culprits(j.facts.Hazards, at) {
		j.hazards[h.Operand] = h
	}
	return j.run()
}

func (r *Rewriter) newJob(p *frontend.Program, spec *frontend.Spec, leaks []timing.Leak) *job {
	j := &job{
		Rewriter: r, text: newText(p.Source), leaks: map[site]bool{}, hazards: map[frontend.Span]*ranges.Hazard{},
		rounds: map[frontend.Span]int{}, raised: map[crossing]bool{}, enabled: map[string]bool{},
		constants: map[carrierKey]*term{}, varies: map[carrierKey]bool{}, isSnakeCase: usesSnakeCase(p),
	}
	for _, leak := range leaks {
		if leak.Stmt != nil {
			j.leaks[site{leak.Kind, leak.Stmt.At}] = true
		} else {
			j.leaks[site{leak.Kind, leak.Expr.At}] = true
		}
	}
	j.flow, j.shared = newFlow(p, spec, j.branchLeaks), sharedNames(j.text, p)
	j.facts = ranges.Of(r.Meter, p, j.conditionalLeaks)
	return j
}

func (j *job) branchLeaks(s *frontend.Stmt) bool {
	return j.leaks[site{timing.If, s.At}] || j.leaks[site{timing.Switch, s.At}] || j.leaks[site{timing.Loop, s.At}]
}

func (j *job) conditionalLeaks(e *frontend.Expr) bool { return j.leaks[site{timing.Conditional, e.At}] }

func (j *job) run() []Edit {
	for {
		known := j.knowledge()
		clear(j.renamed)
		p := &pass{job: j}
		p.functions()
		switch {
		case j.knowledge() > known:
		case p.obstacle == nil:
			return p.finish()
		case p.obstacle.Reason == printsUnderSecret && !j.joinsConstants:
			j.joinsConstants = true
			clear(j.constants)
			clear(j.varies)
		default:
			j.Meter.Abort(p.obstacle)
		}
	}
}

func (j *job) knowledge() int {
	return len(j.raised) + len(j.enabled) + len(j.constants) + len(j.varies)
}

// A pass rewrites all functions once.
type pass struct {
	*job
	edits    []Edit
	reasons  []reason
	added    []*helper
	obstacle *Obstacle
	// taken has the names of all new locals, which a new function must not have either.
	taken names
}

func (p *pass) functions() {
	p.taken = names{}
	for _, s := range p.program.Globals {
		if s.Value != nil && (p.touches(s.Value.At) || len(p.enabled) > 0) {
			w := p.newWriter(&frontend.Func{At: p.extent(s)})
			p.replace(s.Value.At, w.expr(s.Value, context{}))
		}
	}
	for i, f := range p.program.Funcs {
		isFirstInstance := i == 0 || p.program.Funcs[i-1].At != f.At
		if isFirstInstance && (p.touches(f.At) || len(p.enabled) > 0) {
			p.replace(f.At, p.newWriter(f).function())
		}
	}
}

func (j *job) touches(at frontend.Span) bool {
	for leak := range j.leaks {
		if holds(at, leak.at) {
			return true
		}
	}
	for operand := range j.hazards {
		if holds(at, operand) {
			return true
		}
	}
	return false
}

// A writer rewrites one function.
type writer struct {
	*pass
	f      *frontend.Func
	names  names
	locals []*frontend.Var
	// free has the counters that may run on although they are declared outside their loops.
	free map[*frontend.Var]bool
	// sweeping has the counters of the loops around this place that no longer start at a secret.
	sweeping []*frontend.Var
	// flagged lists the target of each jump that has become a flag so far.
	flagged []*target
	exit    *target
	answer  carrier // of the result of an early return
	ahead   []*item // the declarations that go to the top
	lines   []*deferred
	// returned is the variable that holds the result of an early return in the place of answer, or nil.
	returned *frontend.Var
	// exits counts the early returns that can share a flag and need nothing else.
	exits int
	// stores counts the Prints that have been deferred.
	stores int
	// scanCounters are the names of the counters of scans, the outermost first.
	scanCounters []string
}

func (p *pass) newWriter(f *frontend.Func) *writer {
	w := &writer{pass: p, f: f, names: maps.Clone(p.shared).add(inside(p.tokens, f.At)), free: map[*frontend.Var]bool{}}
	for _, h := range p.added {
		w.names[h.name] = true
	}
	f.Body.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Declare && s.Var.CopyOf == nil {
			w.locals = append(w.locals, s.Var)
		}
	})
	return w
}

func (w *writer) function() *term {
	f := w.f
	defer func() { maps.Copy(w.taken, w.names) }()
	w.exit, w.answer = &target{kind: frontend.Return, scope: f.At}, carrier{key: carrierKey{at: f.At}, wanted: "answer"}
	w.returned = w.soleResult()
	w.exits = w.likeExits()
	c := context{targets: []*target{w.exit}, tail: []*target{w.exit}}
	var swaps []swap
	if w.enabled[f.Name] {
		name := w.names.fresh("enabled")
		c.under = predicate{{term: word(name), scope: f.At, reach: f.At}}
		swaps = append(swaps, w.extraParameter("bool "+name))
	}
	if f.Where != nil {
		swaps = append(swaps, swap{f.Where.At, w.expr(f.Where, context{})})
	}
	statements := w.blockOf(f.Body, f.At, c)
	statements.items = slices.Concat(w.ahead, w.lineVariables(), w.withExit(statements.items))
	return w.splice(f.At, append(swaps, statements.swap())...)
}

func (w *writer) extraParameter(declared string) swap {
	closing := w.before(w.f.Body.At.Start)
	last := w.before(closing.Start)
	if len(w.f.Params) > 0 {
		return swap{w.Span(last.End, last.End), word(", " + declared)}
	} else if last.Text() == "void" {
		return swap{last, word(declared)}
	}
	return swap{w.Span(last.End, last.End), word(declared)}
}

// refuse notes an obstacle. The pass goes on, since the next may know enough to avoid it.
func (p *pass) refuse(at frontend.Span, reason string) {
	if p.obstacle == nil {
		p.obstacle = &Obstacle{at, reason}
	}
}
