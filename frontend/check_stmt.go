package frontend

import "slices"

func (c *checker) function(f *Func) {
	defer c.enter(f, c.globalVars)()
	for _, param := range f.Params {
		c.declare(param)
	}
	if f.Where != nil {
		c.attempt(func() { f.Where = c.where(f.Where) })
	}
	c.stmt(f.Body)
	if f.Result.Kind != Void && !c.lost.within(f.At) && f.Body.Completes() {
		c.report(f.At.Source.Span(f.At.End-1, f.At.End), "`%s` can reach its end without returning a value%s", f.Name, tailCallAdvice(f))
	}
}

// lookup returns the variable in scope with some name, or nil. It abandons if that variable's declaration has failed.
func (c *checker) lookup(name string) *Var {
	v := c.inScope(name)
	if v != nil && v.failed {
		abandon()
	}
	return v
}

func (c *checker) inScope(name string) *Var {
	for _, v := range slices.Backward(c.scope) {
		if v.Name == name {
			return v
		}
	}
	return nil
}

// maxScope bounds the view of a hole, and the search that lookup makes for each name.
const maxScope = 5000

func (c *checker) declare(v *Var) {
	if !v.Global {
		v.failed = v.failed || !c.attempt(func() { c.refuseTakenName(v) })
		c.fn.locals = append(c.fn.locals, v)
	}
	if len(c.scope) < maxScope {
		c.scope = append(c.scope, v)
		return
	}
	if !c.crowded {
		c.report(v.At, "more than %d variables are in scope", maxScope)
	}
	c.crowded, c.lost.global[v.Name] = true, true
}

func (c *checker) refuseTakenName(v *Var) {
	const taken = "`%s` is already declared on line %d; a name may not shadow another"
	refuseBuiltin(v.Name, v.At)
	if other := c.lookup(v.Name); other != nil {
		fail(v.At, taken, v.Name, other.At.Line())
	} else if other := c.top[v.Name]; other != nil {
		fail(v.At, taken, v.Name, other.at.Line())
	}
}

func (c *checker) local(s *Stmt) {
	v := s.Var
	if c.reportMisspeltKeyword(v.written.name, keywordsBeforeNames, c.typeNames) {
		s.failed, v.failed = true, true
		if c.namesNothingInScope(v.Name) {
			c.declare(v) // it may be a declaration after all
		}
		return
	}
	takesLength := v.written.unsized() && s.Value != nil && s.Value.Op != OpInput && !c.callsInput(s.Value)
	if !takesLength {
		v.failed = !c.attempt(func() { v.Type = c.variableType(v, nil) })
		c.initialize(s)
		return
	}
	v.failed = !c.attempt(func() {
		v.Type, s.Value = c.fitted(v, s.Value, func(given []int) Type { return c.variableType(v, given) })
	})
	c.declare(v)
}

// initialize checks the value of a variable that has its type, unless that has failed, and declares the variable.
func (c *checker) initialize(s *Stmt) {
	var where *Expr
	switch {
	case s.Var.failed:
		c.survey(s.Value)
	case s.Value == nil:
	case !s.constant && meansAllZero(s.Value, s.Var.Type):
		s.Value = nil
	default:
		s.failed = !c.attempt(func() { s.Value, where = c.rightSide(s.Value, s.Var.Type) })
	}
	c.declare(s.Var)
	if where != nil {
		c.attempt(func() { s.Value.Args = []*Expr{c.where(where)} })
	}
}

// rightSide checks a value for a variable of type t. For an input it also returns the where
// condition, unchecked, because that may read the variable.
func (c *checker) rightSide(e *Expr, t Type) (value, where *Expr) {
	source := e
	if e.Op == OpInput && len(e.Args) > 0 {
		where = e.Args[0]
		if len(e.Args) == 2 {
			source = e.Args[1]
		}
	}
	named := c.callsInput(source)
	if !named && source.Op != OpInput {
		if where != nil {
			fail(where.At, "`where` limits an input or a `*`, and `%s` is neither", brief(source.At))
		}
		return c.stored(e, t), nil
	}
	if named {
		c.abandonIfLost(source.Name)
	}
	c.refuseBuiltinValue(source)
	refuseStringInput(t, source.At)
	c.fn.affect("reads an input or makes a free choice")
	value = &Expr{Op: OpInput, Type: t, Name: source.Name, At: source.At}
	if named {
		c.program.Inputs = append(c.program.Inputs, value)
	}
	return value, where
}

// callsInput reports whether e is a bare call, without arguments, of a name that nothing declares.
func (c *checker) callsInput(e *Expr) bool {
	bareCall := e.Op == OpCall && len(e.Args) == 0 && !e.grouped
	return bareCall && c.top[e.Name] == nil && c.inScope(e.Name) == nil
}

func (c *checker) where(e *Expr) *Expr {
	defer c.restrict("a `where` condition")()
	return c.typed(e, BoolType)
}

// restrict forbids holes and side effects until the returned function is called.
func (c *checker) restrict(place string) (undo func()) {
	noHoles, pureOnly := c.noHoles, c.pureOnly
	c.noHoles, c.pureOnly = place, place
	return func() { c.noHoles, c.pureOnly = noHoles, pureOnly }
}

func (c *checker) condition(e *Expr) *Expr {
	if e != nil && e.Op == OpInput {
		e, _ = c.rightSide(e, BoolType)
	} else if e != nil {
		e = c.typed(e, BoolType)
	}
	return e
}

func (c *checker) stmt(s *Stmt) {
	if s == nil {
		return
	}
	outer := len(c.scope)
	switch s.Kind {
	case Block:
		c.stmts(s)
		c.scope = c.scope[:outer]
	case Declare:
		c.local(s)
	case Assign:
		c.attempt(func() { c.assign(s) })
	case If:
		c.attempt(func() { s.Value = c.condition(s.Value) })
		c.stmt(s.Then)
		c.stmt(s.Else)
	case Loop:
		c.loop(s)
		c.scope = c.scope[:outer]
	case Switch:
		c.switchStmt(s)
	case Break:
		if c.loops+c.switches == 0 {
			c.report(s.At, "this statement needs a loop or a `switch` around it")
		}
	case Continue:
		if c.loops == 0 {
			c.report(s.At, "this statement needs a loop around it")
		}
	case Return:
		c.attempt(func() { c.result(s) })
	case Call:
		s.failed = !c.attempt(func() { c.callStmt(s) })
	case Assert:
		s.failed = !c.attempt(func() { s.Value = c.typed(s.Value, BoolType) })
	case Print, Observe:
		c.fn.affect("prints or observes")
		for i, arg := range s.Args {
			c.attempt(func() { s.Args[i] = c.expr(arg, context{sign: signShown}) })
		}
	}
}

func (c *checker) callStmt(s *Stmt) {
	word := s.At.Source.Span(s.At.Start, s.At.Start+len(s.Value.Name))
	if c.reportMisspeltKeyword(word, keywordsBeforeArguments, c.callableNames) {
		abandon()
	}
	if c.builtinCall(s.Value, context{}) != nil {
		fail(s.At, "`%s` only gives a value, which nothing here uses; write `x = %s`", s.Value.Name, brief(s.Value.At))
	}
	s.Value = c.call(s.Value)
}

func (c *checker) loop(s *Stmt) {
	c.stmts(s.Init)
	s.failed = !c.attempt(func() { s.Value = c.condition(s.Value) })
	if s.Post != nil && s.Post.Body[0].Kind == Declare {
		c.report(s.Post.At, "the last part of a `for` cannot declare a variable")
	}
	c.stmt(s.Post)
	c.loops++
	c.stmt(s.Then)
	c.loops--
}

// result checks a return statement.
func (c *checker) result(s *Stmt) {
	switch void := c.fn.Result.Kind == Void; {
	case c.fn.resultFailed:
		c.survey(s.Value)
	case void && s.Value != nil:
		fail(s.Value.At, "`%s` is void and returns no value", c.fn.Name)
	case !void && s.Value == nil:
		fail(s.At, "`%s` must return a value of type %s", c.fn.Name, c.fn.Result)
	case !void:
		s.Value = c.stored(s.Value, c.fn.Result)
	}
}

// stmts checks the statements of a block, and leaves what they declare in scope.
func (c *checker) stmts(block *Stmt) {
	if block != nil {
		for _, s := range block.Body {
			c.stmt(s)
		}
	}
}

func (c *checker) assign(s *Stmt) {
	c.orSurvey(func() { s.Target = c.target(s.Target) }, s.Value)
	t := s.Target.Type
	if s.Op != OpLit {
		if s.Value.Op == OpInput {
			fail(s.Value.At, "an input or `*` needs a plain `=`")
		}
		s.Value = c.expr(s.Value, context{hint: t, sign: compoundSign(s.Op, t)})
		binaryType(s.Op, s.Target, s.Value, s.At)
		return
	}
	var where *Expr
	s.Value, where = c.rightSide(s.Value, t)
	if where != nil {
		s.Value.Args = []*Expr{c.where(where)}
	}
}

func (c *checker) target(e *Expr) *Expr {
	place := c.expr(e, context{})
	v := place.Root()
	if v == nil || v.readOnly {
		fail(place.At, "`%s` is a constant and cannot be assigned", brief(place.At))
	}
	c.noteWrite(v)
	return place
}
