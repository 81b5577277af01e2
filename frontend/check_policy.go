package frontend

// policy spells a named policy out.
func (c *checker) policy(s *Spec) {
	const traceA, traceB, traceC = 1, 2, 3
	given := func(trace int) []*Expr { return c.readList(s.Given, trace) }
	observed := func(trace int) []*Expr { return c.observed(s, trace) }
	always := func(e *Expr) *Expr { return s.connect(OpGlobally, e) }
	s.Prefix = []Quantifier{{Name: "A", At: s.At}, {Name: "B", Exists: s.Policy == "opacity", At: s.At}}
	lists := [...]func(trace int) []*Expr{given, observed}
	c.each(len(lists), func(i int) { lists[i](traceA) }) // for the errors of both
	switch s.Policy {
	case "noninterference":
		s.Body = s.connect(OpImplies, always(s.same(given, traceA, traceB)), always(s.same(observed, traceA, traceB)))
	case constantTime:
		s.Body = s.connect(OpImplies, always(s.same(given, traceA, traceB)), truth(true, s.At))
	case "gni":
		s.Prefix = append(s.Prefix, Quantifier{Name: "C", Exists: true, At: s.At})
		s.Body = s.connect(OpAnd, always(s.same(given, traceA, traceC)), always(s.same(observed, traceB, traceC)))
	default:
		differs := s.connect(OpFinally, s.connect(OpNot, s.same(given, traceA, traceB)))
		s.Body = s.connect(OpAnd, differs, always(s.same(observed, traceA, traceB)))
	}
	s.Given, s.Observed = given(traceA), observed(traceA)
}

// callInPlaceOfPolicy reads `spec constant_time();` as a call, if the sketch has a function that such a spec could call.
func (c *checker) callInPlaceOfPolicy(s *Spec) {
	declared := c.top[constantTime]
	if s.Policy != constantTime || s.givenStated || declared == nil || declared.function == nil {
		return
	}
	if f := declared.function; len(f.Params) == 0 && f.Result == BoolType && f != c.program.Entry {
		s.Policy, s.Body = "", &Expr{Op: OpCall, Name: constantTime, At: s.At}
	}
}

// readList checks one of a policy's lists on a trace.
func (c *checker) readList(list []*Expr, trace int) []*Expr {
	var out []*Expr
	c.each(len(list), func(i int) {
		e := c.readOn(list[i], trace)
		if refuseTemporalValues(e) {
			fail(e.At, "a policy lists values, not temporal formulas")
		}
		out = append(out, e)
	})
	return out
}

// observed returns what a policy's observer sees of a trace: its list, or else the built-in variables.
func (c *checker) observed(s *Spec, trace int) []*Expr {
	if s.observedStated || s.Policy == constantTime {
		return c.readList(s.Observed, trace)
	}
	var list []*Expr
	for _, v := range []*Var{c.program.Printed, c.program.Halted, c.program.Result} {
		if v != nil {
			list = append(list, &Expr{Op: OpVar, Type: v.Type, Name: v.Name, Var: v, At: s.At, Trace: trace})
		}
	}
	return list
}

func (s *Spec) connect(op Op, args ...*Expr) *Expr {
	return &Expr{Op: op, Type: BoolType, Args: args, At: s.At}
}

// same returns the condition that a list has the same values on traces x and y.
func (s *Spec) same(list func(trace int) []*Expr, x, y int) *Expr {
	all, right := truth(true, s.At), list(y)
	for i, left := range list(x) {
		equal := s.connect(OpEq, left, right[i])
		if i == 0 {
			all = equal
		} else {
			all = s.connect(OpAnd, all, equal)
		}
	}
	return all
}
