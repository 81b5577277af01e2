package randsketch

import (
	"slices"
	"strings"
)

const maxMembers = 3 // of an enum

// program writes a whole sketch.
func (g *generator) program() string {
	var free []stmt    // may stand anywhere in the file
	var globals []stmt // keep their order
	addGlobals := func(n int) {
		globals = append(globals, several(n, func() stmt { return g.ended(g.declaration()) })...)
	}
	free = append(free, several(oneOf(g.dice, 0, 0, 0, 1, 1, 2), g.enumDeclaration)...)
	g.pickTexts()
	free = append(free, several(oneOf(g.dice, 0, 0, 0, 1, 1, 2), g.constantDeclaration)...)
	free = append(free, several(oneOf(g.dice, 0, 0, 0, 0, 1, 1, 2), g.recordDeclaration)...)
	inputs := g.entryInputs()

	// Holes are rarer outside the entry, which is written last and would otherwise get few.
	g.holeChance = rarely
	addGlobals(oneOf(g.dice, 0, 1, 1, 2))
	if g.chance(often) {
		free = append(free, g.helper(false))
		addGlobals(g.between(0, 1))
	}
	free = append(free, several(oneOf(g.dice, 0, 0, 0, 1, 1, 2), func() stmt { return g.helper(g.chance(mostly)) })...)

	g.holeChance = seldom
	entry := &function{name: "main", entry: true, effects: true, seesGlobals: true}
	if g.chance(evenly) {
		entry.result = oneOf(g.dice, g.scalarType(), g.variableType())
	}
	rest := g.entry(entry, inputs)
	specs := g.specs(entry)
	if g.allCalled(slices.Concat(free, globals, specs, []stmt{{code: rest}})) && g.chance(often) {
		entry.name = g.fresh(entryNames)
	}
	main := stmt{code: g.typeName(entry.result) + " " + entry.name + rest}
	return g.arrange(globals, append(free, main), specs)
}

// allCalled reports whether every function is called, as it must be if the entry is not named main. It
// reads the text, since a call that was written may have been dropped from a view.
func (g *generator) allCalled(items []stmt) bool {
	for _, f := range g.functions {
		mentions := 0
		for _, item := range items {
			for _, before := range strings.Split(item.code, f.name+"(")[:strings.Count(item.code, f.name+"(")] {
				if !endsInName(before) {
					mentions++
				}
			}
		}
		if onlyItsDefinition := mentions == 1; onlyItsDefinition {
			return false
		}
	}
	return true
}

func endsInName(code string) bool {
	return strings.TrimRight(strings.ToLower(code), "abcdefghijklmnopqrstuvwxyz0123456789_") != strings.ToLower(code)
}

// arrange puts the top-level items in the usual order, or in any that keeps that of the globals.
func (g *generator) arrange(globals, free, specs []stmt) string {
	items := slices.Concat(globals, free)
	if g.chance(evenly) {
		for _, spec := range specs {
			items = append(items, g.ended(spec.code))
		}
		return g.lines(items) + "\n"
	}
	for _, spec := range specs {
		free = append(free, g.ended(spec.code))
	}
	if g.chance(sometimes) {
		free = append(free, stmt{code: ";"})
	}
	items = slices.Clone(globals)
	for _, item := range free {
		items = slices.Insert(items, g.between(0, len(items)), item)
	}
	return g.lines(items) + oneOf(g.dice, "\n", "")
}

func (g *generator) enumDeclaration() stmt {
	e := &enum{name: g.freshOr(typeWords, enumNames)}
	e.members = several(oneOf(g.dice, 1, 2, 2, 2, 2, 2, maxMembers, maxMembers, maxMembers, maxMembers), func() string { return g.freshOr(softKeywords, memberNames) })
	g.enums = append(g.enums, e)
	return stmt{code: "enum " + e.name + " " + g.braced(strings.Join(e.members, ", ")) + oneOf(g.dice, "", ";")}
}

// constantDeclaration writes global scalar constants, which the front end folds.
func (g *generator) constantDeclaration() stmt {
	folds := g.pure()
	folds.constantOnly, folds.risk = true, never
	t, isNumber := g.scalarType(), g.chance(evenly)
	if isNumber {
		t = intType
	}
	code := "const " + g.typeName(t) + " "
	declarators := several(oneOf(g.dice, 1, 1, 1, 2), func() string {
		c := &variable{expr: primary(g.freshOr(softKeywords, constantNames), t)}
		value := folds.value(t, g.depth())
		if isNumber {
			n := int64(g.between(0, fewValues))
			value, c.typ = g.constant(n), span(n, n)
			g.numbers = append(g.numbers, number{c.code, n})
		}
		g.constants = append(g.constants, c)
		return c.code + " = " + value.code
	})
	return g.ended(code + strings.Join(declarators, ", "))
}
