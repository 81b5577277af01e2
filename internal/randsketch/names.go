package randsketch

import (
	"fmt"
	"slices"
	"strings"
)

// A variable is something that can be read: a variable, a constant, or an item of a hole's view.
type variable struct {
	expr
	global   bool
	readOnly bool
	input    bool // it is a parameter of the entry
	computed bool // it is an item of a view that is no variable
	ref      bool
	routes   []route // those of its type, once they have been asked for
	unsized  int     // how many of its lengths are left to its first value or its argument
	below    extent  // it counts through the indices of the arrays that have this length
	varies   bool    // it is an input or has been given a computed value, so reading it is of more use
	fromHole bool    // a hole has a say in its value
	retired  bool    // its block has ended
	twice    bool    // its function declares the name twice, so no spec may read it
}

var (
	variableNames = strings.Fields("a b c d e k m n p q r s t u v w x y z key pin out acc low high _t x1 größe")
	counterNames  = strings.Fields("i j l ii jj")
	constantNames = strings.Fields("N M K LIMIT MAX Base")
	functionNames = strings.Fields("f h step mix pick next")
	entryNames    = strings.Fields("run start Main")
	inputNames    = strings.Fields("Read Get Coin Sense input")
	enumNames     = strings.Fields("Role Color Mode")
	recordNames   = strings.Fields("Point Pair Entry")
	fieldNames    = strings.Fields("x y id on tag data G U forall Guest größe")
	memberNames   = strings.Fields("Guest Admin Red Green Blue On Off Idle Busy")
	specNames     = strings.Fields("safe live fair secure G gni")

	builtinFunctions = strings.Fields("len min max abs")
	// These are keywords only where no name could stand.
	statementWords = strings.Fields("struct ref switch case default do")
	// With a type called `struct`, `struct case[2]` has two readings.
	typeWords    = strings.Fields("ref switch case default do")
	softKeywords = slices.Concat(statementWords, builtinFunctions, []string{int64Type.sized, uint64Type.sized})

	// These are operators in a spec if an operand follows.
	specPrefixes = strings.Fields("G F X forall exists")
	// These mean something else in a spec, and are ordinary names in the program.
	specWords = slices.Concat(specPrefixes, strings.Fields("U W R printed halted result gni opacity noninterference public observed"))
)

// fresh takes a name that nothing else in the sketch has.
func (g *generator) fresh(pool []string) string {
	name := fmt.Sprint(pool[0], "_", len(g.taken))
	if free := those(pool, func(name string) bool { return !g.taken[name] }); len(free) > 0 {
		name = oneOf(g.dice, free...)
	}
	g.taken[name] = true
	return name
}

// freshOr is like fresh, but in some sketches takes one of some keywords.
func (g *generator) freshOr(keywords, pool []string) string {
	if g.chance(g.keywordNames) {
		return g.fresh(keywords)
	}
	return g.fresh(pool)
}

// has reports whether a built-in function can be called.
func (g *generator) has(builtin string) bool { return builtin != g.hidden }

// newVariable names a variable, which is not yet in scope.
func (g *generator) newVariable(t typ) *variable {
	reusable := those(g.locals, func(v *variable) bool { return v.retired && !v.twice })
	v := &variable{global: g.fn == nil}
	name := choose(g.dice, []option[string]{
		{"plain name", always, func() string { return g.freshOr(softKeywords, variableNames) }},
		{"spec word as name", seldom, func() string { return g.fresh(specWords) }},
		{"name used again", when(len(reusable) > 0 && !v.global, sometimes), func() string {
			earlier := oneOf(g.dice, reusable...)
			earlier.twice, v.twice = true, true
			return earlier.code
		}},
	})
	v.expr = primary(name, t).asDeclared()
	return v
}

func (g *generator) declare(v *variable) {
	g.scope = append(g.scope, v)
	if !v.global {
		g.locals = append(g.locals, v)
	}
}

// leave ends the scope of what inner, a generator nested in g, has declared.
func (g *generator) leave(inner *generator) {
	for _, v := range inner.scope[len(g.scope):] {
		v.retired = true
	}
}

// favourite picks a variable, mostly one that varies.
func (g *generator) favourite(list []*variable) *variable {
	varying := those(list, func(v *variable) bool { return v.varies })
	if len(varying) > 0 && g.chance(mostly) {
		list = varying
	}
	return oneOf(g.dice, list...)
}

func mixing(list []*variable, t typ) []*variable {
	return those(list, func(v *variable) bool { return v.typ.mixes(t) })
}

// read writes v, in a spec on some trace.
func (g *generator) read(v *variable) expr {
	switch {
	case g.needsTrace():
		return readOn(v.expr, oneOf(g.dice, g.traces...))
	case g.inSpec && slices.Contains(specPrefixes, v.code):
		return v.grouped()
	}
	return v.expr
}
