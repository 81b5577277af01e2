package frontend

import (
	"cmp"
	"fmt"
	"slices"

	"darn/grammar/model"
)

// readSMV goes through the sections several times, because a name may be used before it is declared, and the bounds
// of a variable may read a DEFINE.
func (m *Model) readSMV() {
	scanned := scanModel(m.Source)
	sections := modelParser(m.smvTokens(scanned)).Smv().AllSection()
	b, c := &modelBuilder{spelling: smvSpelling}, &modelChecker{models: []*Model{m}}
	var defines []*Expr
	for _, section := range sections {
		defines = append(defines, c.declareDefines(b, section)...)
		for _, constant := range section.AllNAME() {
			m.symbol(constant.GetText(), spanOfToken(constant))
		}
	}
	for _, section := range sections {
		c.declareVariables(b, section)
	}
	c.nextAllowed = true
	for _, target := range defines {
		c.expr(target)
	}
	constraints := &constraintReader{model: m, defines: map[int64]int64{}}
	for _, section := range sections {
		for _, a := range section.AllAssign() {
			c.assignment(b.indexed(b.primary(a.Primary()), a.AllIndex()), b.expr(a.Expr()))
		}
		if section.Expr() != nil {
			keyword := section.GetStart().GetText()
			c.nextAllowed = keyword == "TRANS"
			condition := c.boolean(c.expr(b.expr(section.Expr())))
			m.constrain(keyword, constraints.possible(condition))
		}
	}
}

// declareDefines returns the names of a section's DEFINEs, whose bodies are checked on first use.
func (c *modelChecker) declareDefines(b *modelBuilder, section model.ISectionContext) (targets []*Expr) {
	for _, d := range section.AllDefine() {
		target := b.indexed(name(spanOfToken(d.NAME())), d.AllIndex())
		c.model().declare(c.fullName(target), &modelName{at: target.At, pending: b.expr(d.Expr())})
		targets = append(targets, target)
	}
	return targets
}

func (c *modelChecker) declareVariables(b *modelBuilder, section model.ISectionContext) {
	keyword := section.GetStart().GetText()
	for _, d := range section.AllDeclare() {
		target := b.indexed(name(spanOfToken(d.NAME())), d.AllIndex())
		v := ModelVar{Name: c.fullName(target), At: target.At, Input: keyword == "IVAR", Frozen: keyword == "FROZENVAR"}
		c.variable(b, v, d.Domain())
	}
}

func (m *Model) constrain(keyword string, condition *Expr) {
	switch keyword {
	case "INIT":
		m.Init = append(m.Init, condition)
	case "TRANS":
		m.Trans = append(m.Trans, condition)
	case "INVAR":
		m.Invar = append(m.Invar, condition)
	}
}

// fullName returns the name of a variable that is written with constant indexes.
func (c *modelChecker) fullName(e *Expr) string {
	if e.Op == OpIndex {
		return fmt.Sprintf("%s[%d]", c.fullName(e.Args[0]), c.constant(e.Args[1]))
	} else if e.Op != OpVar {
		fail(e.At, "expected the name of a variable, found `%s`", brief(e.At))
	}
	return e.Name
}

func (c *modelChecker) constant(e *Expr) int64 {
	var literal func(e *Expr) *Expr
	literal = func(e *Expr) *Expr {
		if e.Op == OpCall {
			return literal(c.model().Defines[e.Value])
		}
		copied := *e
		copied.Args = nil
		for _, arg := range e.Args {
			copied.Args = append(copied.Args, literal(arg))
		}
		folded := *fold(&copied)
		folded.At = e.At
		return c.fitting(&folded)
	}
	return literal(c.integer(c.expr(e))).Value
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

func (c *modelChecker) variable(b *modelBuilder, v ModelVar, domain model.IDomainContext) {
	m, e := c.model(), b.expr(domain.Expr())
	switch {
	case domain.ARRAY() != nil:
		lo, hi := c.bounds(e)
		for element := v; lo <= hi; lo++ {
			element.Name = fmt.Sprintf("%s[%d]", v.Name, lo)
			c.variable(b, element, domain.Domain())
		}
		return
	case domain.GetStart().GetText() == "{":
		v.Type, v.Values = c.enumeration(e)
	case e.Op == OpVar && e.Name == "boolean":
		v.Type = BoolType
	case e.Op == OpVar || e.Op == OpCall:
		fail(e.At, "there is no type `%s`%s; darn does not support modules", e.Name, Suggest(e.Name, []string{"boolean"}))
	default:
		v.Type.Kind = Int
		v.Type.Lo, v.Type.Hi = c.bounds(e)
	}
	m.addVar(&v)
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

func (c *modelChecker) assignment(target, value *Expr) {
	form := ""
	isUnaryCall := target.Op == OpCall && len(target.Args) == 1
	if isUnaryCall && (target.Name == "init" || target.Name == "next") {
		form, target = target.Name, target.Args[0]
	}
	read := c.name(c.fullName(target), target.At)
	if read.Op != OpVar {
		fail(target.At, "`%s` is not a variable", read.Name)
	}
	v := c.model().Vars[read.Value]
	// A plain assignment holds in every state, so it rules out the other two forms.
	place, clashes := &v.Always, v.Init != nil || v.Next != nil
	switch form {
	case "init":
		place, clashes = &v.Init, v.Always != nil
	case "next":
		place, clashes = &v.Next, v.Always != nil
	}
	switch {
	case v.Input:
		fail(target.At, "`%s` is an input and cannot be assigned", v.Name)
	case v.Frozen && form != "init":
		fail(target.At, "`%s` is frozen, so only init(%s) can be assigned", v.Name, v.Name)
	case *place != nil || clashes:
		fail(target.At, "`%s` is assigned twice", v.Name)
	}
	c.nextAllowed = form == "next"
	_, *place = c.alike(read, c.expr(value))
}
