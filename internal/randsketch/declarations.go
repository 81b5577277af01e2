package randsketch

import "strings"

const maxDeclarators = 3

// declaration writes the declaration of local or global variables, and brings them into scope.
func (g *generator) declaration() string {
	if g.mayRead(boolType) && g.chance(often) {
		return g.declarationOf(g.inputType(), true)
	}
	if open := paths(g.scope, typ.hasOpenLength); len(open) > 0 && g.chance(often) {
		return g.declarationOf(oneOf(g.dice, open...).typ, false)
	}
	return g.declarationOf(g.variableType(), false)
}

// declarationOf writes a declaration whose first variable has type t.
func (g *generator) declarationOf(t typ, isInput bool) string {
	// A global scalar constant is no variable; see constantDeclaration.
	constant := g.chance(seldom) && (g.fn != nil || !t.isScalar())
	head := g.headOf(t)
	code := g.typeName(head) + " "
	declarators := []string{g.declarator(t, head, constant, isInput)}
	for len(declarators) < maxDeclarators && g.chance(sometimes) {
		if !constant && g.chance(often) {
			t = oneOf(g.dice, head, g.arrayOf(head))
		}
		declarators = append(declarators, g.declarator(t, head, constant, g.mayRead(t) && g.chance(sometimes)))
	}
	code += strings.Join(declarators, ", ")
	if constant {
		return "const " + code
	}
	return code
}

// declarator writes what follows the type head for one variable of type t.
func (g *generator) declarator(t, head typ, constant, isInput bool) string {
	v := g.newVariable(t)
	v.readOnly = constant
	value, holes := "", g.holes
	switch {
	case isInput:
		v.varies = true
		g.declare(v)
		return v.code + g.lengths(t, head, 0) + " = " + g.input(t) + g.where(v.expr)
	case t != head && g.chance(often):
		v.unsized = g.between(1, t.dimensions()-head.dimensions())
		value = " = " + g.showingLengths(t, v.unsized, g.depth()).code
	case constant || g.chance(mostly):
		value = " = " + g.value(t, g.depth()).code
	}
	v.varies, v.fromHole = value != "" && !v.global, g.holes > holes
	code := v.code + g.lengths(t, head, v.unsized) + value
	g.declare(v)
	if v.global && t.isArray() && g.has("len") && g.chance(sometimes) {
		g.numbers = append(g.numbers, number{"len(" + v.code + ")", int64(t.length().n)})
	}
	return code
}

// showingLengths writes a value of type t for a variable or a parameter that takes its first few lengths from it.
func (g *generator) showingLengths(t typ, unsized, depth int) expr {
	// The type of a global must be known before any expression is checked.
	anyValueServes := unsized == 1 && (g.fn != nil || g.inSpec)
	if anyValueServes && t.admits(anyInteger) && g.chance(often) {
		return g.expr(t, anywhere, depth)
	}
	return g.evident(t, unsized, depth)
}

// evident writes a value of type t whose first few lengths can be read off its text.
func (g *generator) evident(t typ, lengths, depth int) expr {
	if lengths == 0 {
		return g.value(t, depth)
	}
	named := those(g.sources(t, storedIn(t)), func(p path) bool { return !p.root.computed })
	if !t.hasLiteral() || len(named) > 0 && g.chance(evenly+sometimes) {
		return g.follow(g.favouritePath(named), depth)
	}
	first := g.evident(t.elem(), lengths-1, 0)
	rest := several(t.length().n-1, func() expr { return g.value(t.elem(), g.between(0, depth)) })
	return g.arrayLiteral(append([]expr{first}, rest...))
}
