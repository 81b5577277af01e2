package frontend

import (
	"slices"
	"strings"
)

// A spec reads each variable on a trace. The exception is a table: a const array or record whose value is made of
// constants. It is the same on all traces, and the spec gets that value as a literal, so no trace is involved.

// maxSpelled bounds the single values of all such literals together.
const maxSpelled = 1 << 20

// untraced checks a name that a spec reads outside any `[A]`.
func (c *checker) untraced(e *Expr, v *Var) *Expr {
	table := c.table(v)
	if table == nil {
		fail(e.At, "say on which trace `%s` is read: `%s[%s]`", e.Name, e.Name, c.spec.exampleTrace())
	}
	c.spelled += v.Type.Width()
	if c.spelled > maxSpelled {
		fail(e.At, "the specs read too many large tables without a trace; write `%s[%s]`", e.Name, c.spec.exampleTrace())
	}
	return placedAt(table, e.At)
}

// table returns the value of v as a literal, or nil if v is no table.
func (c *checker) table(v *Var) *Expr {
	if !v.Global || !v.readOnly {
		return nil
	}
	table, known := c.tables[v]
	if !known {
		declaration := c.top[v.Name].declaration
		if declaration.failed {
			abandon()
		}
		_, _ = try(func() { table = c.literal(declaration.Value, v.Type) }) // what cannot be folded needs a trace
		c.tables[v] = table
	}
	return table
}

// literal folds a checked expression to what a variable of type t holds once it is stored there.
func (c *checker) literal(e *Expr, t Type) *Expr {
	if e.Op == OpVar && c.table(e.Var) != nil {
		e = c.table(e.Var)
	}
	if t.Scalar() {
		value := fold(&Expr{Op: OpCast, Type: t, Args: []*Expr{e}, At: e.At})
		if t.Kind == String && !slices.Contains(c.program.Strings, value.Text) {
			abandon() // a join, which later stages do not know as a literal
		}
		return value
	}
	if e.Op != OpArray && e.Op != OpRecord {
		abandon()
	}
	out := &Expr{Op: e.Op, Type: t}
	for i, arg := range e.Args {
		part := t.Elem()
		if e.Op == OpRecord {
			part = t.Struct.Fields[i].Type
		}
		out.Args = append(out.Args, c.literal(arg, part))
	}
	return out
}

// placedAt returns a copy of a literal, all of which stands at one place.
func placedAt(e *Expr, at Span) *Expr {
	out := *e
	out.At, out.Args = at, nil
	for _, arg := range e.Args {
		out.Args = append(out.Args, placedAt(arg, at))
	}
	return &out
}

// refuseUntracedPath says what to write for an element or a field of a variable that a spec reads on no trace.
func (c *checker) refuseUntracedPath(e *Expr) {
	if c.spec == nil || c.trace != 0 {
		return
	}
	root := e
	for ; root.selects(); root = root.Args[0] {
		if root.Op == OpIndex && (c.namesTrace(root.Args[1]) || c.namesNothing(root.Args[1])) {
			return
		}
	}
	if root.Op != OpVar || !c.isOnTrace(root.Name) {
		return
	}
	c.refuseTraceInFront(e, root)
	if c.table(c.findSpecVariable(root)) != nil {
		return
	}
	c.refuseTraceAsField(e)
	trace := ""
	e.Walk(func(part *Expr) {
		if trace == "" && part.Op == OpIndex && c.namesTrace(part.Args[1]) {
			trace = part.Args[1].Name
		}
	})
	mended := brief(e.At) + "[" + c.spec.exampleTrace() + "]"
	if trace != "" { // an index has a trace, and traces do not nest
		mended = strings.Replace(brief(e.At), root.Name, root.Name+"["+trace+"]", 1)
	}
	fail(root.At, "say on which trace `%s` is read: `%s`", root.Name, mended)
}

const traceInBrackets = "a trace stands in brackets after what is read on it: write `%s[%s]`"

// refuseTraceInFront fails on a path such as `A.a` or `A[a]`, whose root is a trace.
func (c *checker) refuseTraceInFront(path, root *Expr) {
	if !c.namesTrace(root) || !c.namesNothing(root) {
		return
	}
	first := path
	for first.Args[0] != root {
		first = first.Args[0]
	}
	read := first.Name
	if first.Op == OpIndex {
		read = brief(first.Args[1].At)
	}
	if first != path {
		read += brief(first.At.end().to(path.At))
	}
	fail(root.At, traceInBrackets, read, root.Name)
}

// refuseTraceAsField fails on a path such as `a.A` or `p.x_A`, in which no record has that field.
func (c *checker) refuseTraceAsField(path *Expr) {
	for e := path; e.selects(); e = e.Args[0] {
		name, trace := c.spec.cutTraceSuffix(e.Name)
		if e.Op != OpField || trace == "" && c.spec.trace(e.Name) == 0 {
			continue
		}
		switch t, _ := c.pathType(e.Args[0]); {
		case t.hasField(e.Name):
		case trace == "":
			fail(e.At, traceInBrackets, brief(e.Args[0].At), e.Name)
		default:
			fail(e.At, traceInBrackets, brief(e.Args[0].At)+"."+name, trace)
		}
	}
}

func (t Type) hasField(name string) bool {
	return t.Kind == Record && slices.ContainsFunc(t.Struct.Fields, func(f *Field) bool { return f.Name == name })
}

// cutTraceSuffix splits a name such as `a_A`, if the spec binds that trace. Otherwise trace is "".
func (s *Spec) cutTraceSuffix(written string) (name, trace string) {
	for _, q := range s.Prefix {
		if name, found := strings.CutSuffix(written, "_"+q.Name); found && name != "" {
			return name, q.Name
		}
	}
	return written, ""
}

func (s *Spec) exampleTrace() string {
	if len(s.Prefix) == 0 {
		return "A"
	}
	return s.Prefix[0].Name
}

// refuseUnboundTrace fails on the index of e, which is neither a trace nor a name of the program.
func (c *checker) refuseUnboundTrace(e *Expr) {
	index, s := e.Args[1], c.spec
	name := index.Name
	c.abandonIfMissed(name)
	var bound []string
	for _, q := range s.Prefix {
		bound = append(bound, q.Name)
	}
	switch similar := Suggest(name, slices.Concat(bound, c.namesInSpec())); {
	case s.Policy != "" && similar != "" && s.trace(name) == 0:
		fail(index.At, "`%s` is not declared%s", name, similar)
	case s.Policy != "":
		fail(index.At, "`%s` is not declared; a policy lists expressions without traces", name)
	case c.trace != 0 || similar != "" && len(bound) > 0:
		fail(index.At, "`%s` is neither declared nor bound as a trace%s", name, similar)
	case len(bound) == 0:
		fail(index.At, "the trace variable `%s` is not bound; start the spec with `forall %s.`", name, name)
	}
	fail(index.At, "the trace variable `%s` is not bound, as this spec binds only `%s`; add it to a quantifier, as in `%s, %s.`",
		name, strings.Join(bound, ", "), s.lastQuantifier(), name)
}

// lastQuantifier returns the end of a prefix that is not empty, as in `exists B, C`.
func (s *Spec) lastQuantifier() string {
	exists := s.Prefix[len(s.Prefix)-1].Exists
	var names []string
	for _, q := range s.Prefix {
		names = append(names, q.Name)
		if q.Exists != exists {
			names = nil
		}
	}
	if exists {
		return "exists " + strings.Join(names, ", ")
	}
	return "forall " + strings.Join(names, ", ")
}
