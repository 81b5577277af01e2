package premise

import (
	"fmt"
	"slices"

	"darn/frontend"
	"darn/internal/fix/depend"
)

// A plan says which twin to build. The zero plan is the quickest to check.
type plan struct {
	// guarded lets the side before have faults. Guards hide from the engines that both sides compute the same.
	guarded bool
	// whole keeps what no term depends on, since a fault there excuses the rest of a run.
	whole bool
	// inParts compares what a term that may fault is computed from, in place of the term.
	inParts bool
}

// A twin is a program that has a fault unless a patch keeps the values of some terms. It has a step only where it may
// go on for ever, so that a side which keeps the other waiting for ever is a fault too.
type twin struct {
	*comparison
	plan
	chosen  selection
	effects depend.Effects
	program *frontend.Program
	sides   [sides]*side
	names   int // given so far

	// faulted says that the side before has had its fault, after which it computes nothing of account.
	faulted *frontend.Var
	watches []*watch
	line    *line
	streams map[streamKey]*stream
	readAt  map[frontend.Span]place
	// mayRepeat has, for each open-ended loop around the statement at hand, when it may go round for ever.
	mayRepeat []*frontend.Expr
}

func newTwin(c *comparison, p plan) *twin {
	t := &twin{comparison: c, plan: p, chosen: selection{all: true}, streams: map[streamKey]*stream{}, readAt: map[frontend.Span]place{}}
	if !p.whole {
		t.chosen = c.relevant()
	}
	was, is := c.versions[before], c.versions[after]
	entry := &frontend.Func{Name: "main", At: was.Entry.At}
	t.program = &frontend.Program{
		Source: was.Source, Enums: was.Enums, Structs: was.Structs, Entry: entry, Printed: was.Printed, Halted: was.Halted,
		Strings: slices.Compact(slices.Sorted(slices.Values(slices.Concat(was.Strings, is.Strings)))),
	}
	t.faulted = t.flag("faulted")
	for i, v := range c.versions {
		t.sides[i] = newSide(t, i, v)
	}
	t.addWatches()
	entry.Body = t.run(entry)
	t.program.Funcs = append(t.program.Funcs, entry)
	t.addSpans()
	return t
}

// run returns the body of the twin's entry.
func (t *twin) run(entry *frontend.Func) *frontend.Stmt {
	out := t.startWatches()
	was, is := t.versions[before], t.versions[after]
	root := t.enter(nil, frontend.Return, out, func(*side) *frontend.Expr { return truth(true) })
	add(out, t.together(root, pair{block(was.Globals...), block(is.Globals...)}), t.passParameters(entry))
	for i, s := range t.sides {
		if s.Result != nil {
			root.results[i] = t.ghost("returned", s.Result.Type)
		}
	}
	add(out, t.together(root, pair{was.Entry.Body, is.Entry.Body}), t.settle(t.watches...))
	for i, s := range t.sides {
		if s.Result != nil {
			add(out, set(s.variable(s.Result), root.results[i].Read()))
		}
		add(out, set(s.variable(s.Halted), truth(true)), s.step(nil, false))
	}
	for _, w := range t.watches {
		add(out, require(not(w.ahead[before].Read())), require(or(t.faulted.Read(), not(w.ahead[after].Read()))))
	}
	return out
}

// passParameters gives the twin's entry the parameters of the programs', and returns the code that hands them on.
func (t *twin) passParameters(entry *frontend.Func) *frontend.Stmt {
	was, is := t.sides[before], t.sides[after]
	out := block()
	t.readAt[entry.At] = parameters
	for i, param := range was.Entry.Params {
		passed := &frontend.Var{Name: t.name(param.Name), Type: param.Type, At: param.At}
		entry.Params = append(entry.Params, passed)
		t.requireAlike(param.Type, is.Entry.Params[i].Type)
		add(out, set(was.variable(param), passed.Read()), set(is.variable(is.Entry.Params[i]), passed.Read()))
	}
	where := was.Entry.Where
	if len(globalsIn(where)) > 0 { // which have no values yet when the twin's own parameters are read
		add(out, when(and(not(t.faulted.Read()), not(was.unguarded(where))), give(nil)))
	} else if restricts(where) {
		for i, param := range was.Entry.Params {
			was.bound[param] = entry.Params[i].Read()
		}
		entry.Where = was.unguarded(where)
		clear(was.bound)
	}
	if restricts(is.Entry.Where) {
		add(out, require(or(t.faulted.Read(), is.unguarded(is.Entry.Where))))
	}
	return out
}

// requireAlike gives up if a patch has changed a type whose values both sides must share.
func (t *twin) requireAlike(was, is frontend.Type) {
	sameBounds := func(a, b frontend.Type) bool { return a.Lo == b.Lo && a.Hi == b.Hi }
	if was.String() != is.String() || was.Kind == frontend.Record && !slices.EqualFunc(was.Leaves(), is.Leaves(), sameBounds) {
		t.stop("it changes a type")
	}
}

// name returns one that nothing else in the twin has, since the engines tell some expressions apart by their text.
func (t *twin) name(stem string) string {
	t.names++
	return fmt.Sprintf("%s_%d", stem, t.names)
}

// ghost returns a new variable, which starts at its zero and which any function may write.
func (t *twin) ghost(stem string, typ frontend.Type) *frontend.Var {
	return &frontend.Var{Name: t.name(stem), Type: storable(typ), At: t.program.Entry.At, Global: true}
}

func (t *twin) flag(stem string) *frontend.Var { return t.ghost(stem, frontend.BoolType) }

func (t *twin) function(stem string, result frontend.Type, params ...*frontend.Var) *frontend.Func {
	f := &frontend.Func{Name: t.name(stem), Params: params, Result: result, At: t.program.Entry.At}
	t.program.Funcs = append(t.program.Funcs, f)
	return f
}

// addSpans gives a span to all that has none, for the engines' messages. Loops get one of their own, since that
// is how a run that spins is told from one with another fault.
func (t *twin) addSpans() {
	source := t.program.Source
	for _, f := range t.program.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			s.At = source.Span(0, 0)
			if s.Kind == frontend.Loop {
				s.At = source.Span(len(source.Text), len(source.Text))
			}
		})
	}
	t.program.WalkExprs(func(e *frontend.Expr) {
		if e.At.Source == nil {
			e.At = source.Span(0, 0)
		}
	})
}
