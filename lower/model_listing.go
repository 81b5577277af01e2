package lower

import (
	"slices"

	"darn/frontend"
)

// ListOptions say what a Listing is for.
type ListOptions struct {
	// ForRepair gives each state with several successors a Branch of its own, unless Fixed holds in it. Otherwise there is no
	// Branch, and states may share a Choice.
	ForRepair bool
	Fixed     *frontend.Expr
	// UnlessLarge sets ForRepair aside for a model with millions of transitions.
	UnlessLarge bool
	// Cone leaves out the variables that cannot matter to the specs.
	Cone bool
	// Invariant says that each spec is `G p`, and is for Unmet.
	Invariant bool
}

// A Listing lists the states of some models a part at a time, so that a counterexample among the first can spare the rest.
type Listing struct {
	meter    *Meter
	options  ListOptions
	models   []*Model // one for each source, without their structures
	formulas []*Formula
	listers  map[*Model]*stateLister
	complete bool

	invariants []*frontend.Expr
}

// NewListing takes models and formulas as Models does, and lists nothing yet.
func NewListing(m *Meter, sources []*frontend.Model, specs []*frontend.Spec, o ListOptions) *Listing {
	m.Phase("listing states")
	l := &Listing{meter: m, options: o, models: modelsOf(m, sources), listers: map[*Model]*stateLister{}}
	if o.Invariant {
		for _, spec := range specs {
			l.invariants = append(l.invariants, spec.Body.Args[0])
			l.models[0].column(spec.Body.Args[0])
		}
	} else {
		l.formulas = formulasOver(m, l.models, specs)
	}
	for _, k := range l.distinct() {
		k.told = len(k.terms)
		if len(specs) > 0 && !o.Invariant {
			k.addFairness()
		}
		k.hideInputs(o.Fixed)
		if k.Source.States != nil {
			continue
		} else if o.Cone {
			k.dropOutsideCone()
		}
		l.listers[k] = newStateLister(k)
	}
	return l
}

func modelsOf(m *Meter, sources []*frontend.Model) []*Model {
	models := make([]*Model, len(sources))
	for i, source := range sources {
		if first := slices.Index(sources, source); first < i {
			models[i] = models[first]
		} else {
			models[i] = newModel(m, source)
		}
	}
	return models
}

func (l *Listing) distinct() (models []*Model) {
	for _, k := range l.models {
		if !slices.Contains(models, k) {
			models = append(models, k)
		}
	}
	return models
}

// Drops reports whether some variable is left out.
func (l *Listing) Drops() bool {
	return slices.ContainsFunc(l.models, func(k *Model) bool { return slices.Contains(k.dropped, true) })
}

// SameStates reports whether two listings of the same models have the same variables in their states.
func (l *Listing) SameStates(other *Listing) bool {
	return slices.EqualFunc(l.models, other.models, func(a, b *Model) bool {
		return slices.Equal(a.hidden, b.hidden) && slices.Equal(a.dropped, b.dropped)
	})
}

// Advance lists more of each model, and reports whether all is listed. work counts the values that it tries for variables.
func (l *Listing) Advance(work int) (complete bool) {
	l.meter.Phase("listing states")
	complete = true
	for _, k := range l.distinct() {
		if x := l.listers[k]; x != nil && !x.advance(work) {
			complete = false
		}
	}
	l.complete = complete
	return complete
}

// Probe follows single runs from the edge of what is listed, in the hope that they come back to it.
func (l *Listing) Probe(work int) {
	for _, k := range l.distinct() {
		if x := l.listers[k]; x != nil {
			x.probe(work)
		}
	}
}

// Models returns the structures and the formulas. Until all is listed, their traces are only some of the models', and it
// returns nil if one has none so far.
func (l *Listing) Models() ([]*Model, []*Formula) {
	built := map[*Model]*Model{}
	for _, listed := range l.distinct() {
		k := *listed // trimming and building leave the listing as it is
		var g *stateGraph
		if x := l.listers[listed]; x == nil {
			g = listedGraph(l.meter, k.Source)
		} else if g = k.trim(l.meter, &x.stateGraph, l.complete); g == nil || len(g.initial) == 0 {
			return nil, nil
		}
		k.build(l.meter, g, l.options)
		built[listed] = &k
	}
	var models []*Model
	for _, k := range l.models {
		models = append(models, built[k])
	}
	return models, l.formulas
}

// Unmet returns a path to a listed state in which one of the invariants is false, or nil. It also returns the model with the
// listed states, which has no structure.
func (l *Listing) Unmet(invariant int) (run *ModelRun, k *Model) {
	k = l.models[0]
	if l.complete && k.States() == 0 {
		l.meter.Abort(k.Source.Source.Span(0, 0).Errorf(noInitialState))
	}
	values := k.valuesOf(l.invariants[invariant : invariant+1])
	for state := range k.States() {
		l.meter.Tick()
		if values(state)[0] == 0 {
			return &ModelRun{Model: k, States: k.pathTo(int32(state)), Loop: -1}, k
		}
	}
	return nil, k
}
