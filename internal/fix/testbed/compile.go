package testbed

import (
	"slices"

	"darn/frontend"
)

// A form says how a node is evaluated. The value of an array or a record is the address of its cells.
type form uint8

const (
	literal  form = iota // value
	variable             // a single value at address
	lent                 // a variable whose address is held at address
	whole                // an array or a record at address
	element              // of a, at the index b
	field                // of a, at the offset value
	operator             // op on a and b
	both                 // a && b
	either               // a || b
	choice               // a ? b : c
	joined               // two strings
	same                 // two arrays or records are equal; op says whether that is negated
	stored               // a, wrapped or checked against the range
	copied               // the cells of a, each stored, put at address
	gathered             // the values of args, put at address
	called               // callee on args; an array or a record that it returns is put at address
	traced               // a, with a record of it
)

// A node is a compiled expression.
type node struct {
	form    form
	op      frontend.Op
	single  bool // it is neither an array nor a record
	a, b, c *node
	value   int64
	address int
	width   int
	args    []*node
	callee  *function
	into    valueRange
	expr    *frontend.Expr
}

// A valueRange is what a store admits. The zero value admits all.
type valueRange struct {
	lo, hi         int64
	wraps, checked bool
}

func rangeOf(to, from frontend.Type) valueRange {
	if to.Kind != frontend.Int || to == frontend.WideType {
		return valueRange{}
	}
	to = to.Admitting(from)
	return valueRange{lo: to.Lo, hi: to.Hi, wraps: to.Wraps, checked: !to.Wraps}
}

type function struct {
	*frontend.Func
	params []int // their addresses
	body   *statement
	result int // the address of what it returns
}

// A statement is a compiled one. The parts mean what those of frontend.Stmt do.
type statement struct {
	*frontend.Stmt
	kind                    frontend.StmtKind
	number                  int
	target, value           *node
	args                    []*node
	body                    []*statement
	init, post, then, other *statement
	read                    *read
	zero                    []int64 // of a declaration without a value
	op                      frontend.Op
	into                    valueRange // of a compound assignment
	jumps, returns          bool       // it holds a break, continue or return; it holds a return
}

// A read is a compiled input.
type read struct {
	source  int
	targets []*node
	where   *node
}

// reserve returns the address of some cells that start with the given values.
func (m *Machine) reserve(cells ...int64) int {
	m.start = append(m.start, cells...)
	return len(m.start) - len(cells)
}

func (m *Machine) room(width int) int { return m.reserve(make([]int64, width)...) }

func zeroOf(t frontend.Type) (cells []int64) {
	for _, leaf := range t.Leaves() {
		cells = append(cells, leaf.Zero())
	}
	return cells
}

func (m *Machine) slot(v *frontend.Var) int {
	if _, known := m.slots[v]; !known {
		m.slots[v] = m.reserve(zeroOf(v.Type)...)
	}
	return m.slots[v]
}

func (m *Machine) compileProgram() {
	p := m.Program
	for _, v := range []*frontend.Var{p.Printed, p.Halted, p.Result} {
		if v != nil {
			m.slot(v)
		}
	}
	// Numbers are given before anything is compiled, since an edit may change the order in which functions are first called.
	var params []*frontend.Expr
	for _, v := range p.Entry.Params {
		params = append(params, v.Read())
	}
	m.addSource(p.Entry.At, params...)
	for _, s := range p.Globals {
		m.number(s)
	}
	for _, f := range p.Funcs {
		f.Body.Walk(m.number)
	}
	for _, s := range p.Globals {
		m.globals = append(m.globals, m.compileStatement(s, nil))
	}
	m.arguments = m.compileRead(p.Entry.At, p.Entry.Where, params...)
	for _, f := range p.Funcs {
		m.function(f)
	}
	m.entry = m.function(p.Entry)
}

func (m *Machine) number(s *frontend.Stmt) {
	at := position{s.At.Start, s.Kind}
	isCopy := s.Var != nil && s.Var.CopyOf != nil
	if _, known := m.numbers[at]; !known && !isCopy && s.Kind != frontend.Block {
		m.numbers[at], m.Statements = len(m.Statements), append(m.Statements, s)
	}
	if s.Value != nil && s.Value.Op == frontend.OpInput {
		m.addSource(s.Value.At, targetOf(s))
	}
}

// targetOf returns what a statement assigns. For a condition that is a `*`, it is a variable of its own.
func targetOf(s *frontend.Stmt) *frontend.Expr {
	switch s.Kind {
	case frontend.Declare:
		return s.Var.Read()
	case frontend.Assign:
		return s.Target
	}
	return (&frontend.Var{Name: "*", Type: frontend.BoolType, At: s.Value.At}).Read()
}

func (m *Machine) addSource(at frontend.Span, targets ...*frontend.Expr) {
	if _, known := m.sourceAt[at.Start]; !known {
		m.sourceAt[at.Start], m.Sources = len(m.Sources), append(m.Sources, newSource(at, targets))
	}
}

func (m *Machine) compileRead(at frontend.Span, where *frontend.Expr, targets ...*frontend.Expr) *read {
	r := &read{source: m.sourceAt[at.Start], where: m.compile(where)}
	for _, e := range targets {
		r.targets = append(r.targets, m.compile(e))
	}
	return r
}

func (m *Machine) function(f *frontend.Func) *function {
	if m.functions[f] == nil {
		compiled := &function{Func: f, result: m.room(f.Result.Width())}
		for _, v := range f.Params {
			compiled.params = append(compiled.params, m.slot(v))
		}
		compiled.body = m.compileStatement(f.Body, compiled)
		m.functions[f] = compiled
	}
	return m.functions[f]
}

func (m *Machine) compileStatement(s *frontend.Stmt, in *function) *statement {
	if s == nil {
		return nil
	}
	c := &statement{Stmt: s, kind: s.Kind, number: m.Number(s)}
	c.init, c.post = m.compileStatement(s.Init, in), m.compileStatement(s.Post, in)
	c.then, c.other = m.compileStatement(s.Then, in), m.compileStatement(s.Else, in)
	for _, inner := range s.Body {
		c.body = append(c.body, m.compileStatement(inner, in))
	}
	for _, arg := range s.Args {
		c.args = append(c.args, m.compile(arg))
	}
	c.returns = s.Kind == frontend.Return
	c.jumps = c.returns || s.Kind == frontend.Break || s.Kind == frontend.Continue
	for _, part := range append([]*statement{c.then, c.other}, c.body...) {
		if part != nil {
			c.returns, c.jumps = c.returns || part.returns, c.jumps || part.jumps
		}
	}
	if s.Kind == frontend.Loop {
		c.jumps = c.returns
	}
	m.compileValue(c, in)
	return c
}

// compileValue compiles the value of a statement, and where it goes.
func (m *Machine) compileValue(c *statement, in *function) {
	s := c.Stmt
	assigns := s.Kind == frontend.Declare || s.Kind == frontend.Assign
	switch {
	case s.Value == nil && assigns:
		c.target, c.zero = m.compile(targetOf(s)), zeroOf(s.Var.Type)
	case s.Value == nil:
	case s.Value.Op == frontend.OpInput:
		var where *frontend.Expr
		if len(s.Value.Args) > 0 {
			where = s.Value.Args[0]
		}
		c.read = m.compileRead(s.Value.At, where, targetOf(s))
		c.value = c.read.targets[0]
	case assigns && s.Op == frontend.OpLit:
		target := targetOf(s)
		c.target, c.value = m.compile(target), m.storing(m.compile(s.Value), target.Type, s.Value.Type)
	case assigns:
		result := s.Value.Type
		result.Unsigned = result.Unsigned || s.Target.Type.Unsigned
		c.target, c.value = m.compile(s.Target), m.compile(s.Value)
		c.op, c.into = s.Op.On(s.Target.Type, s.Value.Type), rangeOf(s.Target.Type, result)
	case s.Kind == frontend.Return:
		c.target = &node{form: whole, address: in.result, width: in.Result.Width(), single: in.Result.Scalar()}
		c.value = m.storing(m.compile(s.Value), in.Result, s.Value.Type)
	default:
		c.value = m.compile(s.Value)
	}
}

// reset makes the memory that of the start of a run.
func (m *Machine) reset() {
	m.memory = append(slices.Grow(m.memory[:0], len(m.start)), m.start...)
}
