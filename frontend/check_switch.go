package frontend

func (c *checker) switchStmt(s *Stmt) {
	s.Value = c.expr(s.Value, context{sign: signIgnored})
	t := s.Value.Type
	if !t.Scalar() {
		fail(s.Value.At, "a `switch` takes a single value, but `%s` is %s", brief(s.Value.At), t)
	}
	type value struct {
		number int64
		text   string
	}
	listed := map[value]*Expr{}
	c.switches++
	for i, arm := range s.Body {
		for j, written := range arm.Args {
			label := *fold(c.typed(written, t))
			label.At, arm.Args[j] = written.At, &label
			if earlier := listed[value{label.Value, label.Text}]; earlier != nil {
				fail(label.At, "this value already has a case, on line %d", earlier.At.Line())
			}
			listed[value{label.Value, label.Text}] = &label
		}
		c.stmt(arm.Then)
		if isLast := i == len(s.Body)-1; !isLast && arm.Then.Completes() {
			fail(arm.At, "this case would fall into the next in C, and would not in Go; end it with `break`, or list both values in one case")
		}
	}
	c.switches--
}
