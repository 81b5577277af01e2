package randsketch

import (
	"slices"
	"strings"
)

const (
	maxRefs    = 2 // among the parameters of a function
	maxUnsized = 2 // among the lengths of a parameter
)

func (f *function) refs() []*variable {
	return those(f.params, func(v *variable) bool { return v.ref })
}

func (f *function) takesAnyLength() bool {
	return slices.ContainsFunc(f.params, func(v *variable) bool { return v.unsized > 0 })
}

func (g *generator) addParam(v *variable) {
	v.varies = true
	g.fn.params = append(g.fn.params, v)
	g.declare(v)
}

// addHelperParam gives a function other than the entry a parameter, often of the type that is suggested.
func (g *generator) addHelperParam(t typ) {
	// With the type of another parameter, it can be compared with that one, overlap it, or be handed on to it.
	others := slices.Clone(g.fn.params)
	for _, f := range g.functions {
		others = append(others, those(f.params, func(v *variable) bool { return v.ref || v.unsized > 0 })...)
	}
	refChance, unsized := sometimes+when(g.fn.effects, often), 0
	if len(others) > 0 && g.chance(evenly) {
		other := oneOf(g.dice, others...)
		t, refChance = other.typ, max(refChance, when(other.ref, mostly))
		if asLongAsAnother := other.unsized > 0 && slices.Contains(g.fn.params, other) && g.chance(evenly); asLongAsAnother {
			g.addParam(g.newVariable(t))
			return
		}
		unsized = len(those(t.shape[:], extent.isOpen))
	} else if g.has("len") && g.chance(sometimes+when(t.isArray(), often)) {
		if !t.isArray() {
			t = g.arrayOf(t)
		}
		unsized = min(g.between(1, maxUnsized), t.dimensions())
	}
	v := g.newVariable(t)
	v.unsized, v.ref = unsized, len(g.fn.refs()) < maxRefs && g.chance(refChance)
	v.readOnly = !v.ref && g.chance(seldom)
	for i := range unsized {
		v.typ.shape[i] = extent{maxLength, "len(" + v.code + strings.Repeat("[0]", i) + ")"}
	}
	g.addParam(v)
}

func (g *generator) paramList() string {
	var params []string
	for _, v := range g.fn.params {
		head := g.headOf(v.typ)
		if head.hasOpenLength() {
			head = head.base()
		}
		code := g.typeName(head) + " " + v.code + g.lengths(v.typ, head, v.unsized)
		switch {
		case v.ref:
			code = "ref " + code
		case v.readOnly && (!v.input || g.chance(seldom)):
			code = "const " + code
		}
		params = append(params, code)
	}
	if len(params) == 0 && g.chance(often) {
		return "(void)"
	}
	return "(" + strings.Join(params, ", ") + ")"
}

// sizedLike returns the type of a parameter or a result, with the open lengths that an argument's type gives it.
func (t typ) sizedLike(argument typ) typ {
	for i, e := range t.shape {
		if e.isOpen() && argument.shape[i].n > 0 {
			t.shape[i] = argument.shape[i]
		}
	}
	return t
}

// sizedAtRandom gives each open length of t a value.
func (g *generator) sizedAtRandom(t typ) typ {
	for i, e := range t.shape {
		if e.isOpen() {
			t.shape[i] = extent{n: g.between(1, maxLength)}
		}
	}
	return t
}
