package frontend

import "slices"

func (c *checker) function(f *Func) {
	var globals []*Var
	for _, s := range c.program.Globals {
		globals = append(globals, s.Var)
	}
	defer c.enter(f, globals)()
	for _, param := range f.Params {
		c.declare(param)
	}
	if f.Where != nil {
		f.Where = c.where(f.Where)
	}
	c.stmt(f.Body)
	if f.Result.Kind != Void && f.Body.Completes() {
		fail(f.At.Source.Span(f.At.End-1, f.At.End), "`%s` can reach its end without returning a value", f.Name)
	}
}

func (c *checker) lookup(name string) *Var {
	if i := slices.IndexFunc(c.scope, func(v *Var) bool { return v.Name == name }); i >= 0 {
		return c.scope[i]
	}
	return nil
}

// maxScope bounds the view of a hole, and the search that lookup makes for each name.
const maxScope = 5000

func (c *checker) declare(v *Var) {
	if !v.Global {
		c.refuseBuiltin(v.Name, v.At)
		if other := c.lookup(v.Name); other != nil {
			fail(v.At, "`%s` is already declared on line %d; a name may not shadow another", v.Name, other.At.Line())
		} else if other := c.top[v.Name]; other != nil {
			fail(v.At, "`%s` is already declared on line %d; a name may not shadow another", v.Name, other.at.Line())
		}
		c.fn.locals = append(c.fn.locals, v)
	}
	c.scope = append(c.scope, v)
	if len(c.scope) > maxScope {
		fail(v.At, "more than %d variables are in scope", maxScope)
	}
}

func (c *checker) local(s *Stmt) {
	v := s.Var
	takesLength := v.written.unsized() && s.Value != nil && s.Value.Op != OpInput && !c.callsInput(s.Value)
	if !takesLength {
		v.Type = c.variableType(v, nil)
		c.initialize(s)
		return
	}
	v.Type, s.Value = c.fitted(v, s.Value, func(given []int) Type { return c.variableType(v, given) })
	c.declare(v)
}

func (c *checker) initialize(s *Stmt) {
	var where *Expr
	if s.Value != nil {
		s.Value, where = c.rightSide(s.Value, s.Var.Type)
	}
	c.declare(s.Var)
	if where != nil {
		s.Value.Args = []*Expr{c.where(where)}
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
	return bareCall && c.top[e.Name] == nil && c.lookup(e.Name) == nil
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
		c.assign(s)
	case If:
		s.Value = c.condition(s.Value)
		c.stmt(s.Then)
		c.stmt(s.Else)
	case Loop:
		c.loop(s)
		c.scope = c.scope[:outer]
	case Switch:
		c.switchStmt(s)
	case Break:
		if c.loops+c.switches == 0 {
			fail(s.At, "this statement needs a loop or a `switch` around it")
		}
	case Continue:
		if c.loops == 0 {
			fail(s.At, "this statement needs a loop around it")
		}
	case Return:
		c.result(s)
	case Call:
		if c.builtinCall(s.Value, context{}) != nil {
			fail(s.At, "`%s` only gives a value, which nothing here uses; write `x = %s`", s.Value.Name, brief(s.At))
		}
		s.Value = c.call(s.Value)
	case Assert:
		s.Value = c.typed(s.Value, BoolType)
	case Print, Observe:
		c.fn.affect("prints or observes")
		for i, arg := range s.Args {
			s.Args[i] = c.expr(arg, context{sign: signShown})
		}
	}
}

func (c *checker) loop(s *Stmt) {
	c.stmts(s.Init)
	s.Value = c.condition(s.Value)
	if s.Post != nil && s.Post.Body[0].Kind == Declare {
		fail(s.Post.At, "the last part of a `for` cannot declare a variable")
	}
	c.stmt(s.Post)
	c.loops++
	c.stmt(s.Then)
	c.loops--
}

// result checks a return statement.
func (c *checker) result(s *Stmt) {
	switch void := c.fn.Result.Kind == Void; {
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
	s.Target = c.expr(s.Target, context{})
	v, t := s.Target.Root(), s.Target.Type
	if v == nil || v.readOnly {
		fail(s.Target.At, "`%s` is a constant and cannot be assigned", brief(s.Target.At))
	}
	c.noteWrite(v)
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
