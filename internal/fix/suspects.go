package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/depend"
	"darn/internal/fix/rewrite"
	"darn/internal/fix/testbed"
)

// A site is what is known of a draft that is being edited.
type site struct {
	places *rewrite.Places
	graph  *depend.Graph
	// admitting is what a `where` depends on. An edit there may change which inputs are admitted.
	admitting depend.Slice
	// entering is what the `where` of the entry depends on, which is never edited.
	entering depend.Slice
	// shown is what anything depends on but the asserts.
	shown    depend.Slice
	searches map[defect]*cures
}

func (d *draft) edited() *site {
	if d.site != nil {
		return d.site
	}
	p := d.program
	d.site = &site{places: rewrite.Find(p), graph: depend.Of(p), searches: map[defect]*cures{}}
	var admitting []*frontend.Var
	visit := func(s *frontend.Stmt) {
		if s.Value != nil && s.Value.Op == frontend.OpInput {
			isTarget := func(v *frontend.Var) bool { return v == s.Var || s.Target != nil && v == s.Target.Root() }
			admitting = append(admitting, slices.DeleteFunc(variablesIn(p, s.Value), isTarget)...)
		}
	}
	for _, s := range p.Globals {
		visit(s)
	}
	for _, f := range p.Funcs {
		f.Body.Walk(visit)
	}
	d.site.entering = d.site.graph.Slice(depend.Targets{Vars: variablesIn(p, p.Entry.Where)})
	shown := []*frontend.Var{p.Printed}
	if p.Result != nil {
		shown = append(shown, p.Result)
	}
	for _, spec := range p.Specs {
		shown = append(shown, variablesIn(p, spec.Body)...)
	}
	d.site.admitting, d.site.shown = d.site.graph.Slice(depend.Targets{Vars: admitting}), d.site.graph.Slice(depend.Targets{Vars: shown})
	return d.site
}

// dependsOnInputs returns a function that tells whether the value of an output may depend on an input.
func (d *draft) dependsOnInputs() func(output) bool {
	p, known := d.program, map[output]bool{}
	return func(o output) bool {
		if _, asked := known[o]; asked {
			return known[o]
		}
		targets, computed := depend.Targets{Vars: []*frontend.Var{p.Result}}, true
		if o.site < len(d.machine.Statements) {
			arg := d.machine.Statements[o.site].Args[o.item]
			targets = depend.Targets{Vars: variablesIn(p, arg)}
			computed = arg.Op != frontend.OpLit
		}
		slice, reads := d.edited().graph.Slice(targets), false
		for _, v := range targets.Vars {
			reads = reads || slices.Contains(p.Entry.Params, v)
		}
		p.WalkExprs(func(e *frontend.Expr) {
			reads = reads || (e.Op == frontend.OpInput || slices.Contains(p.Entry.Params, e.Var)) && slice.Has(e)
		})
		known[o] = computed && reads
		return known[o]
	}
}

// variablesIn lists those that an expression reads, with all globals if it calls a function that reads one.
func variablesIn(p *frontend.Program, e *frontend.Expr) (variables []*frontend.Var) {
	e.Walk(func(part *frontend.Expr) {
		if part.Var != nil {
			variables = append(variables, part.Var)
		} else if part.Func != nil && part.Func.ReadsGlobals() {
			for _, s := range p.Globals {
				variables = append(variables, s.Var)
			}
		}
	})
	return variables
}

// statementOf returns the one at which a defect shows, or nil.
func (d *draft) statementOf(of defect) *frontend.Stmt {
	if atStatement := of.Spec == testbed.NoSpec || of.Item > 0 || of.Parts(); atStatement && of.Site >= 0 {
		return d.machine.Statements[of.Site]
	}
	return nil
}

// suspects returns the places at which an edit could cure a defect, the likeliest first: those that carry a difference to the
// observer, then those that went into it, and then those that could have. A place that a failing test does not reach is none.
func (s *search) suspects(d *draft, of defect, failing []int, flow testbed.Flow) []*rewrite.Place {
	site := d.edited()
	suspected := fromBothEnds(flow.Carriers)
	if statement := d.statementOf(of); statement != nil && of.Spec == testbed.NoSpec {
		for _, root := range append([]*frontend.Expr{statement.Value, statement.Target}, statement.Args...) {
			root.Walk(func(e *frontend.Expr) { suspected = append(suspected, e) })
		}
	}
	suspected = append(suspected, flow.Causes...)
	targets := d.targetsOf(of)
	if s.lax && of.Spec != testbed.NoSpec {
		targets.Vars = append(targets.Vars, variablesIn(d.program, d.program.Specs[of.Spec].Body)...)
	}
	possible := site.graph.Slice(targets)
	for _, p := range slices.Backward(site.places.All) {
		if possible.Has(p.Expr) {
			suspected = append(suspected, p.Expr)
		}
	}
	return d.editable(suspected, func(p *rewrite.Place) bool {
		reaches := func(sample int) bool { return d.runs[sample].Reached.Has(d.machine.Number(p.Stmt)) }
		t := s.tests[failing[0]]
		return slices.ContainsFunc(t.samples, reaches) || slices.ContainsFunc(t.witnesses, reaches)
	})
}

// fromBothEnds reorders the carriers of a leak, so that where it enters comes as early as where it shows, however long the way between.
func fromBothEnds(carriers []*frontend.Expr) (list []*frontend.Expr) {
	for ; len(carriers) > 1; carriers = carriers[1 : len(carriers)-1] {
		list = append(list, carriers[0], carriers[len(carriers)-1])
	}
	return append(list, carriers...)
}

// placeAt returns the place that a span of the user's file is in a draft which has not edited it, or nil.
func (s *search) placeAt(at frontend.Span, in *draft) *rewrite.Place {
	for _, p := range in.edited().places.All {
		if p.At.End-p.At.Start == at.End-at.Start && in.patch.original(p.At, s.source) == at {
			return p
		}
	}
	return nil
}

// editable returns the places of some expressions that may be edited and are wanted, each once. To switch a service off is no fix.
func (d *draft) editable(list []*frontend.Expr, wanted func(*rewrite.Place) bool) (places []*rewrite.Place) {
	site, seen := d.edited(), map[*rewrite.Place]bool{}
	for _, e := range list {
		p := site.places.Of(e)
		if p != nil && !seen[p] && !site.entering.Has(e) && !p.KeepsGoing() && !d.patch.touched(p.At).hasHole() && wanted(p) {
			places = append(places, p)
		}
		seen[p] = true
	}
	return places
}

// targetsOf returns what a defect is a property of.
func (d *draft) targetsOf(of defect) depend.Targets {
	p, statement := d.program, d.statementOf(of)
	switch {
	case of.Spec == testbed.NoSpec && statement == nil:
		return depend.Targets{Ends: true}
	case of.Spec == testbed.NoSpec:
		return depend.Targets{Stmts: copiesOf(p, statement)}
	case of.Item > 0:
		var args []*frontend.Expr
		for _, s := range copiesOf(p, statement) {
			args = append(args, s.Args[of.Item-1])
		}
		return depend.Targets{Exprs: args}
	}
	part := d.machine.Blamed(of.Symptom)
	if part == nil {
		part = p.Specs[of.Spec].Body
	}
	return depend.Targets{Vars: append(variablesIn(p, part), p.Halted)}
}

// copiesOf returns a statement in each instance of its function.
func copiesOf(p *frontend.Program, s *frontend.Stmt) []*frontend.Stmt {
	copies := []*frontend.Stmt{s}
	for _, f := range p.Funcs {
		f.Body.Walk(func(other *frontend.Stmt) {
			if other != s && other.At == s.At {
				copies = append(copies, other)
			}
		})
	}
	return copies
}
