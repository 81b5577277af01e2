package frontend

import (
	"maps"
	"slices"
	"strings"
)

// truthWords are Booleans wherever a model gives them no other meaning. NuSMV has only TRUE and FALSE.
var truthWords = map[string]bool{"TRUE": true, "true": true, "True": true, "FALSE": false, "false": false, "False": false}

// declares reports whether a flat name is that of a value, an array or an instance.
func (m *Model) declares(name string) bool {
	_, isInstance := m.instances[name]
	return m.names[name] != nil || m.elements[name] != nil || isInstance
}

// lookup finds a name in the model of the current trace. Failing that, any model may lend a symbol.
func (c *modelChecker) lookup(text string, at Span) *modelName {
	if n := c.model().names[text]; n != nil {
		return n
	}
	for _, other := range c.models {
		if n := other.names[text]; n != nil && n.isSymbol {
			return n
		} else if c.trace == 0 && n != nil {
			refuseWithoutTrace(text, at)
		}
	}
	return nil
}

// name returns the meaning of a flat name, which may be an array.
func (c *modelChecker) name(text string, at Span) *Expr {
	m, n := c.model(), c.lookup(text, at)
	value, isTruth := truthWords[text]
	switch {
	case n == nil && isTruth:
		return truth(value, at)
	case n == nil && m.elements[text] != nil && !m.propositional():
		return c.wholeArray(text, at)
	case n == nil:
		c.refuseUnknown(text, at)
	case n.meaning == nil:
		c.define(text, n)
	}
	if n.usesNext {
		c.useNext(at)
	}
	return eachElement(n.meaning, func(meaning *Expr) *Expr {
		e := *meaning
		e.At = at
		if e.Op != OpLit {
			e.Trace = c.trace
			if c.spec != nil && c.trace == 0 {
				refuseWithoutTrace(text, at)
			}
		}
		return &e
	})
}

func refuseWithoutTrace(name string, at Span) {
	fail(at, "say on which trace `%s` is read: `%s[A]`", name, name)
}

func (c *modelChecker) refuseUnknown(flat string, at Span) {
	m := c.model()
	local, isLocal := strings.CutPrefix(flat, c.scope)
	_, isInstance := m.instances[flat]
	switch {
	case m.propositional():
		fail(at, "%s has no proposition `%s`%s", m.Source.Name, flat, Suggest(flat, slices.Collect(maps.Keys(m.names))))
	case isInstance || flat == "":
		fail(at, "`%s` is an instance of a module; read one of its variables", brief(at))
	case local == running || strings.HasSuffix(flat, "."+running):
		fail(at, "`%s` is declared only where there are processes; this model has no `process`", running)
	case c.scope == "" || !isLocal:
		fail(at, "`%s` is not declared in %s%s", flat, m.Source.Name, Suggest(flat, slices.Collect(maps.Keys(m.names))))
	case m.declares(local):
		fail(at, "`%s` belongs to the top module, and this stands in the module of `%s`; move this, or have it passed as an argument", local, strings.TrimSuffix(c.scope, "."))
	}
	var known []string
	for name, n := range m.names {
		if own, ok := strings.CutPrefix(name, c.scope); ok || n.isSymbol {
			known = append(known, own)
		}
	}
	fail(at, "`%s` is not declared in the instance `%s`%s", local, strings.TrimSuffix(c.scope, "."), Suggest(local, known))
}

// within returns a checker for what a DEFINE or a parameter stands for, until done is called.
func (c *modelChecker) within(name string, n *modelName) (inner *modelChecker, done func()) {
	if n.checking {
		fail(n.at, "`%s` is defined in terms of itself", name)
	} else if c.depth > maxOperands {
		fail(n.at, "more than %d DEFINEs depend on each other in a chain", maxOperands)
	}
	n.checking = true
	return &modelChecker{models: []*Model{c.model()}, scope: n.scope, nextAllowed: true, depth: c.depth + 1}, func() { n.checking = false }
}

// checkDefine checks a DEFINE that may not have been used. One that is another name for an instance has no value.
func (c *modelChecker) checkDefine(name string, n *modelName) {
	if n.meaning != nil {
		return
	} else if isReference(n.written) {
		target := c.followed(name, n)
		if c.model().namesInstances(target.name) {
			return
		}
	}
	if n.meaning == nil {
		c.define(name, n)
	}
}

// namesInstances reports whether a flat name is that of an instance, or of an array of them.
func (m *Model) namesInstances(name string) bool {
	for m.elements[name] != nil {
		name = elementName(name, m.elements[name][0])
	}
	_, isInstance := m.instances[name]
	return isInstance && m.names[name] == nil || name == ""
}

// define works out the meaning of a DEFINE or a parameter. A parameter whose argument is a variable or a constant is that.
func (c *modelChecker) define(name string, n *modelName) {
	inner, done := c.within(name, n)
	defer done()
	body := inner.value(n.written)
	n.usesNext = inner.usedNext
	n.meaning = inner.named(name, n, body)
}

func (c *modelChecker) named(name string, n *modelName, body *Expr) *Expr {
	if isArray(body) {
		array := *body
		array.Args = nil
		for i, element := range body.Args {
			array.Args = append(array.Args, c.named(elementName(name, body.Value+int64(i)), n, element))
		}
		return &array
	}
	if !n.parameter {
		return c.model().addDefine(name, n.at, body)
	} else if body.Op == OpVar || body.Op == OpLit || body.Op == OpCall {
		return body
	} else if value, ok := c.fold(body); ok && body.Type.Kind != Enum {
		return &Expr{Op: OpLit, Type: body.Type, Value: value, At: body.At}
	}
	return c.model().addDefine(name, n.at, body)
}
