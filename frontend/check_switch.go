package frontend

// A caseValue tells the values of labels apart.
type caseValue struct {
	number int64
	text   string
}

func (c *checker) switchStmt(s *Stmt) {
	typed := c.attempt(func() { s.Value = c.subject(s.Value) })
	s.failed = !typed
	listed := map[caseValue]*Expr{}
	c.switches++
	for i, arm := range s.Body {
		for j, written := range arm.Args {
			if !typed {
				c.survey(written)
			} else if !c.attempt(func() { arm.Args[j] = c.label(written, s.Value.Type, listed) }) {
				s.failed = true
			}
		}
		c.stmt(arm.Then)
		if isLast := i == len(s.Body)-1; !isLast && !c.lost.within(arm.At.to(s.Body[i+1].At.start())) && arm.Then.Completes() {
			c.report(arm.At, "this case would fall into the next in C, and would not in Go; end it with `break`, or list both values in one case")
		}
	}
	c.switches--
}

func (c *checker) subject(e *Expr) *Expr {
	value := c.expr(e, context{sign: signIgnored})
	if !value.Type.Scalar() {
		fail(value.At, "a `switch` takes a single value, but `%s` is %s", brief(value.At), value.Type)
	}
	return value
}

// label returns the literal for one value of a case, and adds it to those that are listed.
func (c *checker) label(written *Expr, t Type, listed map[caseValue]*Expr) *Expr {
	defer c.restrict("a case")()
	label := *fold(c.typed(written, t))
	label.At = written.At
	value := caseValue{label.Value, label.Text}
	if earlier := listed[value]; earlier != nil {
		fail(label.At, "this value already has a case, on line %d", earlier.At.Line())
	}
	listed[value] = &label
	return &label
}
