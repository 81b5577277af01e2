package frontend

// The checker goes on after an error, with the next operand, statement or declaration. What could not be checked is
// marked as failed, and whatever then meets it is abandoned without a word, so each error that is reported has a
// cause of its own. A program with an error is never returned, so its tree may be left half checked.

// attempt runs work and reports whether it came to its end. If not, it notes the error and undoes what the work had
// entered.
func (c *checker) attempt(work func()) bool {
	outer, pending, nested := c.surroundings, c.pending, c.nested
	e, ok := try(work)
	if ok {
		return true
	}
	c.surroundings, c.pending, c.nested = outer, pending, nested
	c.errors.spoiled = true
	if e != nil {
		c.note(e)
	}
	if c.errors.full() {
		abandon()
	}
	return false
}

// report notes an error that spoils nothing else.
func (c *checker) report(at Span, format string, args ...any) { c.note(at.Errorf(format, args...)) }

func (c *checker) note(e *Error) {
	c.errors.add(e)
	if i := c.errors.placed(e.At); i >= 0 && c.fn.template != nil {
		c.fn.complaints = append(c.fn.complaints, complaint{c.errors.found[i], e.Message})
	}
}

// each checks some independent parts, and abandons the whole if any fails.
func (c *checker) each(count int, check func(i int)) {
	ok := true
	for i := range count {
		ok = c.attempt(func() { check(i) }) && ok
	}
	if !ok {
		abandon()
	}
}

// survey looks for errors in unchecked expressions whose context is unknown, because that has an error.
func (c *checker) survey(list ...*Expr) {
	outer := c.blind
	c.blind = true
	for _, e := range list {
		if e != nil && e.Op != OpInput && !c.callsInput(e) {
			c.attempt(func() { c.expr(e, context{}) })
		}
	}
	c.blind = outer
}

// orSurvey runs work. If that fails, it surveys what would have been checked next, and abandons.
func (c *checker) orSurvey(work func(), rest ...*Expr) {
	if !c.attempt(work) {
		c.survey(rest...)
		abandon()
	}
}

// symbol returns what a name at the top level stands for, or nil, unless its declaration has failed.
func (c *checker) symbol(name string) *symbol {
	s := c.top[name]
	if s != nil && s.failed {
		abandon()
	}
	return s
}

// abandonIfLost abandons if the declaration of an unknown name may be among what a syntax error has cost.
func (c *checker) abandonIfLost(name string) {
	within := c.fn.At
	if c.spec != nil {
		within = c.program.Entry.At
	}
	if c.lost.mayDeclare(name, within) {
		abandon()
	}
}

// A missingName is one that a function, a spec or the top level uses and nothing declares.
type missingName struct {
	name string
	fn   *Func
	spec *Spec
}

// abandonIfMissed is abandonIfLost that also abandons at each later use of the name in one function or spec, since
// one declaration would mend them all.
func (c *checker) abandonIfMissed(name string) {
	c.abandonIfLost(name)
	key := missingName{name, c.fn, c.spec}
	if c.missed[key] {
		abandon()
	}
	c.missed[key] = true
}
