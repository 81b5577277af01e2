package randmodel

// addNames adds parameters and DEFINEs. Each reads only what has a name already, so none depends on itself.
func (g *generator) addNames() {
	for range g.between(1, 3*len(g.model.modules)) {
		d := pick(g, g.model.modules...)
		switch {
		case d.name != "main" && !g.oneIn(3):
			g.addParameter(d)
		case g.oneIn(3):
			g.defineFromOutside(d)
		default:
			w := g.writer(g.scopeOf(d), access{input: g.oneIn(4), next: g.oneIn(12)})
			g.add(d, &item{section: "DEFINE", target: named(pick(g, defineNames...)), body: w.definition()})
		}
	}
}

// A site is a declaration of instances.
type site struct {
	typ   *typ
	scope scope
}

func (g *generator) addParameter(d *module) {
	var sites []site
	for _, parent := range g.model.modules {
		for _, it := range parent.items {
			if it.typ != nil && it.typ.innermost().module == d {
				sites = append(sites, site{it.typ.innermost(), g.scopeOf(parent).where(func(e entry) bool { return !e.isSpare })})
			}
		}
	}
	argument := g.arguments(sites[0].scope)
	for _, s := range sites {
		s.typ.arguments = append(s.typ.arguments, argument(s.scope))
	}
	d.parameters = append(d.parameters, pick(g, parameterNames...))
	if g.accept() {
		return
	}
	d.parameters = d.parameters[:len(d.parameters)-1]
	for _, s := range sites {
		s.typ.arguments = s.typ.arguments[:len(d.parameters)]
	}
}

// arguments picks a kind of parameter that suits one scope, and returns a function that writes an argument in any.
func (g *generator) arguments(first scope) func(scope) *expr {
	self := func(scope) *expr { return apply("self") }
	var like scope
	switch g.IntN(7) {
	case 0:
		return self
	case 1:
		like = first.where(func(e entry) bool { return !e.typ.isSingle() })
	case 2, 3, 4:
		like = first.where(func(e entry) bool { return e.assignable })
	}
	if len(like) == 0 {
		t := g.writer(first, access{}).someType()
		return func(s scope) *expr { return typed(g.writer(s, access{input: g.oneIn(5)}).of(t, g.IntN(3)), t) }
	}
	model := pick(g, like...)
	return func(s scope) *expr {
		s = s.where(func(e entry) bool { return e.assignable == model.assignable && common(e.typ, model.typ) != nil })
		if len(s) == 0 {
			return self(s) // which leaves the parameter out of the module's scope
		}
		return pick(g, s...).reference
	}
}

// defineFromOutside gives a new member to the instances of one module that another can name.
func (g *generator) defineFromOutside(d *module) {
	s := g.scopeOf(d)
	instances := s.where(func(e entry) bool { return e.typ.module != nil })
	if len(instances) == 0 {
		return
	}
	w, of, name := g.writer(s, access{}), pick(g, instances...).typ.module, pick(g, defineNames...)
	t := w.someType()
	for _, e := range instances {
		if e.typ.module == of {
			g.add(d, &item{section: "DEFINE", target: member(e.reference, name), body: typed(w.of(t, 1), t)})
		}
	}
}

// definition returns the body of a DEFINE.
func (w *writer) definition() *expr {
	t := w.someType()
	if w.NoArrays || w.NoComputed || !w.oneIn(3) {
		return typed(w.of(t, 2), t)
	}
	// darn judges an array as a whole, so next() in one element would keep the others from being read in most places.
	w.next, w.scope = false, w.scope.where(func(e entry) bool { return !e.access.next })
	var array func(lengths ...int) *expr
	array = func(lengths ...int) *expr {
		if len(lengths) == 0 {
			return typed(w.of(t, 0), t)
		}
		e := apply(opArray)
		for range lengths[0] {
			e.operands = append(e.operands, array(lengths[1:]...))
		}
		return e
	}
	if like := w.scope.where(func(e entry) bool { return e.assignable && e.typ.element != nil }); len(like) > 0 {
		shape := pick(w.generator, like...).typ
		t = shape.innermost()
		if shape.element.element != nil {
			return array(shape.length, shape.element.length)
		}
		return array(shape.length)
	}
	return array(pick(w.generator, []int{2}, []int{3}, []int{2, 2})...)
}
