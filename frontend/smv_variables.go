package frontend

import (
	"cmp"
	"slices"
)

// unreadTypes are those that darn refuses, each with what to do instead.
var unreadTypes = map[string]string{
	"integer": "unbounded integers (`integer`); give a range, such as 0..255",
	"real":    "real numbers (`real`); scale them to a range of integers",
	"clock":   "clocks (`clock`); count ticks in a range of integers",
}

// variable declares a variable of an instance, or all the elements of one that is an array.
func (t *instantiator) variable(in *instance, v ModelVar, d *domain) {
	c, e := t.checker(in), d.expr
	isName := e.Op == OpVar || e.Op == OpCall
	switch {
	case d.element != nil:
		lo, hi := c.bounds(e)
		for element := v; lo <= hi; lo++ {
			element.Name = elementName(v.Name, lo)
			t.variable(in, element, d.element)
		}
		return
	case d.listed:
		v.Type, v.Values = c.enumeration(e)
	case e.Op == OpIndex && e.Args[0].Name == "word" && d.qualifier != "process":
		v.Type = wordType(c.width(e.Args[1]), d.qualifier == "signed")
	case e.Op == OpVar && e.Name == "boolean" && d.qualifier == "":
		v.Type = BoolType
	case isName && t.modules[e.Name] == nil && unreadTypes[e.Name] != "":
		fail(e.At, "darn does not read %s", unreadTypes[e.Name])
	case isName:
		t.instance(in, v, d)
		return
	case d.qualifier != "":
		fail(e.At, "`%s` cannot stand before `%s`", d.qualifier, brief(e.At))
	default:
		v.Type.Kind = Int
		v.Type.Lo, v.Type.Hi = c.bounds(e)
	}
	t.addVar(&v)
}

func (c *modelChecker) bounds(e *Expr) (lo, hi int64) {
	if e.Op != OpRange {
		fail(e.At, "expected a range such as 0..3, found `%s`", brief(e.At))
	}
	lo, hi = c.constant(e.Args[0]), c.constant(e.Args[1])
	if lo > hi {
		fail(e.At, "the range %d..%d is empty", lo, hi)
	}
	return lo, hi
}

// enumeration returns the type and the values of `{a, b, 1}`.
func (c *modelChecker) enumeration(e *Expr) (t Type, values []int64) {
	members := e.Args
	if e.Op != OpSet {
		members = []*Expr{e}
	}
	isBoolean := func(member *Expr) bool {
		unquotedName := member.Op == OpVar && member.Text == ""
		return unquotedName && (member.Name == "TRUE" || member.Name == "FALSE")
	}
	isNumber := func(member *Expr) bool { return member.Op != OpVar }
	isSymbol := func(member *Expr) bool { return !isNumber(member) && !isBoolean(member) }
	t = WideType
	for _, member := range members {
		var value int64
		switch {
		case isBoolean(member) && slices.ContainsFunc(members, isNumber):
			fail(member.At, "an enumeration cannot mix TRUE or FALSE with numbers")
		case isBoolean(member) && slices.ContainsFunc(members, isSymbol):
			value = truth(member.Name == "TRUE", member.At).Value
			m := c.model()
			m.Notes = append(m.Notes, member.At.Errorf("among symbols, %s is no Boolean and is read as the number %d", member.Name, value))
		case isBoolean(member):
			t, value = BoolType, truth(member.Name == "TRUE", member.At).Value
		case member.Op == OpVar:
			t, value = symbolType, c.model().symbol(cmp.Or(member.Text, member.Name), member.At).Value
		default:
			value = c.constant(member)
		}
		if !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return t, values
}
