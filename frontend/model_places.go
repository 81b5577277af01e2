package frontend

import (
	"slices"
	"strconv"
	"strings"
)

// A place is what a reference such as `cells[i].left.token` leads to: a flat name, and the steps from there that have not
// been taken, because the first of them is an index that only a run decides.
type place struct {
	name  string // "" for the top instance
	steps []step
}

// A step is a name inside an instance, or else a checked index.
type step struct {
	field   string
	index   *Expr
	numeral bool // the index is written as one, so it is an error if there is no such element
}

func isReference(e *Expr) bool { return e.Op == OpVar || e.selects() }

func elementName(array string, index int64) string {
	return array + "[" + strconv.FormatInt(index, 10) + "]"
}

func fieldName(instance, field string) string {
	if instance == "" {
		return field
	}
	return instance + "." + field
}

// reference checks a name with any indexes and names after it. In a formula, one of the indexes may be a trace.
func (c *modelChecker) reference(e *Expr) *Expr {
	outer := c.trace
	defer func() { c.trace = outer }()
	base, selectors := c.enterTrace(e)
	if base.Op == OpVar {
		return c.read(c.placeFrom(base, selectors, outer), e.At)
	}
	on := *c.selectIn(c.value(base), c.steps(selectors, outer), e.At)
	on.At = e.At
	return &on
}

// placeOf returns where a reference without a trace leads.
func (c *modelChecker) placeOf(e *Expr) place {
	base, selectors := c.enterTrace(e)
	if base.Op != OpVar {
		fail(e.At, "expected the name of a variable, found `%s`", brief(e.At))
	}
	return c.placeFrom(base, selectors, c.trace)
}

// enterTrace takes a reference apart, and sets c.trace if one of its indexes is a trace. It returns the other indexes and
// the names after a dot, as the expressions that end with them.
func (c *modelChecker) enterTrace(e *Expr) (base *Expr, selectors []*Expr) {
	for base = c.unjoined(e); base.selects(); base = c.unjoined(base.Args[0]) {
		index := base.Args[len(base.Args)-1]
		named := c.spec != nil && base.Op == OpIndex && index.Op == OpVar
		isTrace := named && c.spec.trace(index.Name) != 0
		switch {
		case isTrace && c.trace == 0:
			c.trace = c.spec.trace(index.Name)
		case isTrace:
			fail(index.At, "this expression is already read on trace `%s`", c.spec.Prefix[c.trace-1].Name)
		case base.prefix || named && !strings.Contains(index.Name, ".") && c.model().names[index.Name] == nil:
			fail(index.At, "the trace variable `%s` is not bound; start the formula with `forall %s.`", index.Name, index.Name)
		default:
			selectors = append(selectors, base)
		}
	}
	slices.Reverse(selectors)
	return base, selectors
}

// unjoined takes the last part off a name that was read as one token, such as `a[i].b`, unless the name is declared whole.
func (c *modelChecker) unjoined(e *Expr) *Expr {
	if !e.selects() && e.Op != OpVar || e.Text != "" || c.model().propositional() {
		return e
	}
	dot := strings.LastIndex(e.Name, ".")
	if dot < 0 || e.Op == OpVar && c.model().declares(c.scope+e.Name) {
		return e
	}
	// The text before the dot is a name, and perhaps indexes that are each one word.
	head := *e
	before, indexes := e.Name[:dot], []string(nil)
	for strings.HasSuffix(before, "]") {
		open := strings.LastIndex(before, "[")
		before, indexes = before[:open], append(indexes, before[open+1:len(before)-1])
	}
	head.Name = before
	rest := &head
	for _, word := range slices.Backward(indexes) {
		index := &Expr{Op: OpVar, Name: word, At: e.At}
		if value, err := strconv.ParseInt(word, 10, 64); err == nil {
			index = &Expr{Op: OpLit, Type: WideType, Value: value, At: e.At}
		}
		rest = node(OpIndex, e.At, rest, index)
	}
	return &Expr{Op: OpField, Name: e.Name[dot+1:], Args: []*Expr{rest}, At: e.At}
}

// steps checks the selectors of a reference. outer is the trace that was set before it.
func (c *modelChecker) steps(selectors []*Expr, outer int) (steps []step) {
	for _, s := range selectors {
		if s.Op == OpField {
			steps = append(steps, step{field: s.Name})
			continue
		}
		index, reader := s.Args[1], c
		if c.trace != outer && c.readsTrace(index) {
			reader = &modelChecker{models: c.models, spec: c.spec}
		}
		checked := reader.expr(index)
		if checked.Type.Wraps {
			checked = wordToInteger(checked, modelIntType, checked.At)
		}
		steps = append(steps, step{index: c.integer(checked), numeral: index.Op == OpLit})
	}
	return steps
}

func (c *modelChecker) readsTrace(e *Expr) bool {
	return e.Op == OpVar && c.spec.trace(e.Name) != 0 || slices.ContainsFunc(e.Args, c.readsTrace)
}

// placeFrom starts at a name, which is the instance's own if it has such a one, and else a symbol.
func (c *modelChecker) placeFrom(base *Expr, selectors []*Expr, outer int) place {
	m, p := c.model(), place{c.scope + base.Name, c.steps(selectors, outer)}
	_, isTruth := truthWords[base.Name]
	isOwn := m.declares(p.name)
	switch onTrace := c.trace != outer; {
	case isOwn && (base.Text == "" || onTrace): // in "x"_A, the quotes are no part of the name
	case base.Name == "self" && base.Text == "":
		p.name = strings.TrimSuffix(c.scope, ".")
	case selectors != nil:
	case c.scope == "" || base.Text != "" || isTruth || m.hasSymbol(base.Name) || m.hasSymbol(`"`+base.Name+`"`):
		p.name = c.spelledAs(base)
	}
	return c.settled(p)
}

// settled takes all steps that are the same in every run, and goes through the names that stand for another place.
func (c *modelChecker) settled(p place) place {
	m := c.model()
	for len(p.steps) > 0 {
		s, n := p.steps[0], m.names[p.name]
		next := fieldName(p.name, s.field)
		isConstant := true
		if s.index != nil {
			index, folded := c.fold(s.index)
			next, isConstant = elementName(p.name, index), folded
		}
		switch {
		case isConstant && m.declares(next):
		case n != nil && n.written != nil && isReference(n.written):
			target := c.followed(p.name, n)
			p = place{target.name, slices.Concat(target.steps, p.steps)}
			continue
		case !isConstant, n != nil && !n.isSymbol, s.index != nil && !s.numeral && m.elements[p.name] != nil:
			return p
		}
		p = place{next, p.steps[1:]}
	}
	return p
}

// followed returns the place that a DEFINE or a parameter stands for, past any others that do the same.
func (c *modelChecker) followed(name string, n *modelName) place {
	inner, done := c.within(name, n)
	defer done()
	inner.trace, inner.nextAllowed = c.trace, c.nextAllowed
	base, selectors := inner.enterTrace(n.written)
	if base.Op != OpVar {
		return place{name: name}
	}
	p := inner.placeFrom(base, selectors, inner.trace)
	if other := c.model().names[p.name]; len(p.steps) == 0 && other != nil && other.written != nil && isReference(other.written) {
		return inner.followed(p.name, other)
	}
	return p
}

// read returns the value at a place, as a case over all elements where a run decides the index.
func (c *modelChecker) read(p place, at Span) *Expr {
	elements := c.model().elements[p.name]
	if len(p.steps) == 0 || elements == nil || p.steps[0].index == nil {
		return c.selectIn(c.name(p.name, at), p.steps, at)
	}
	var cases []*Expr
	for _, i := range elements {
		element := c.settled(place{elementName(p.name, i), p.steps[1:]})
		cases = append(cases, c.apply(OpEq, at, p.steps[0].index, integerLiteral(i)), c.read(element, at))
	}
	return c.apply(OpCase, at, cases...)
}

// newName returns the flat name that a declaration gives, through any parameters that lead to another instance.
func (c *modelChecker) newName(target *Expr) string {
	p := c.placeOf(target)
	if target.Op == OpVar && !strings.Contains(target.Name, ".") {
		return c.scope + target.Name
	}
	for _, s := range p.steps {
		if s.index == nil {
			p.name = fieldName(p.name, s.field)
		} else {
			p.name = elementName(p.name, c.constantOf(s.index))
		}
	}
	return p.name
}
