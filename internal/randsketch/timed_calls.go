package randsketch

import (
	"fmt"
	"slices"
)

// A timedFunction takes a public v and a secret w, and calls nothing but the fixedFunctions.
type timedFunction struct {
	name   string
	kind   timedKind
	result secrecy
	text   lines
}

// A timedKind says what a function may change.
type timedKind uint8

const (
	changesNothing timedKind = iota
	changesParameters
	changesTheWorld
)

// fixedFunctions are the same in every sketch. Whether they leak depends on their callers.
var fixedFunctions = map[string]string{
	"checked": "int<0..3> checked(int<0..3> v) { assert(v < 3); return v; }",
	"lookUp":  "int<0..3> lookUp(int<0..3> v) { return v != 3 && HALF[v - (v == 2 ? 1 : 0)] > 1 ? 1 : 0; }",
	"mix":     "int<0..3> mix(int<0..3> v, int<0..3> w) { return v > w ? v - w : v ^ w; }",
	"first":   "int<0..3> first(int<0..3> v, int<0..3> w) { return v; }",
	"at":      "int<0..3> at(int<0..3> list[], int<0..3> v) { return list[v & len(list) - 1]; }",
	"swap":    "int<0..3> swap(ref int<0..3> v, ref int<0..3> w) { int<0..3> old = v; v = w; w = old; return 0; }",
	"toss":    "int<0..3> toss() { int<0..1> coin = *; return coin; }",
}

// fixedFunction notes that one of the fixedFunctions is called, and returns its name.
func (plan *timedPlan) fixedFunction(name string) string {
	if !slices.Contains(plan.fixed, name) {
		plan.fixed = append(plan.fixed, name)
	}
	return name
}

func (plan *timedPlan) functionTexts() (text lines) {
	for _, name := range plan.fixed {
		text = append(text, fixedFunctions[name])
	}
	for _, f := range plan.functions {
		text = append(text, f.text...)
	}
	return text
}

func (at timedSite) mayCall() bool { return !at.plain }

// call returns one that has no effect.
func (at timedSite) call(s secrecy, depth int) string {
	at.effects = false
	return choose(at.dice, []option[string]{
		{"own function", when(at.inEntry, always), func() string {
			return fmt.Sprintf("%s(%s, %s)", at.function(changesNothing, s), at.value(public, depth), at.leaf(secret))
		}},
		{"mix", often, func() string {
			return fmt.Sprintf("%s(%s, %s)", at.fixedFunction("mix"), at.leaf(s), at.value(s, depth))
		}},
		{"first", often, func() string {
			return fmt.Sprintf("%s(%s, %s)", at.fixedFunction("first"), at.leaf(s), at.value(secret, depth))
		}},
		{"any length", often, func() string {
			list := oneOf(at.dice, "HALF[0], %s", "%s, 1, 2, 0")
			return fmt.Sprintf("%s({"+list+"}, %s)", at.fixedFunction("at"), at.leaf(s), at.leaf(public))
		}},
	})
}

// callWithEffect returns one that may write, take a step or read an input.
func (at timedSite) callWithEffect(s secrecy) string {
	return choose(at.dice, []option[string]{
		{"by ref", when(at.inEntry, evenly), func() string {
			return fmt.Sprintf("%s(ref %s, ref %s)", at.function(changesParameters, s), at.lent(public), at.lent(secret))
		}},
		{"world", when(at.inEntry, evenly), func() string {
			return fmt.Sprintf("%s(%s, %s)", at.function(changesTheWorld, s), at.leaf(public), at.leaf(secret))
		}},
		{"swap", sometimes, func() string {
			return fmt.Sprintf("%s(%s, %s)", at.fixedFunction("swap"), at.lent(public), at.lent(secret))
		}},
		{"toss", when(s == secret && at.inEntry && at.affords(2, at.repeats), seldom), func() string {
			at.charge(2, at.repeats)
			return at.fixedFunction("toss") + "()"
		}},
	})
}

// lent returns a place to pass by ref. A public one is never the same storage as a secret one.
func (at timedSite) lent(s secrecy) string {
	if at.inEntry && at.hasArray && at.chance(often) {
		return cellFor(s, at.leaf(public))
	}
	return oneOf(at.dice, at.writes.of(s)...)
}

// function returns the name of one with some kind and result, which it writes the first time that it is needed.
func (plan *timedPlan) function(kind timedKind, result secrecy) string {
	for _, f := range plan.functions {
		if f.kind == kind && (f.result == result || result == secret) {
			return f.name
		}
	}
	plan.names++
	f := timedFunction{name: fmt.Sprint("f", plan.names), kind: kind, result: result}
	at := timedSite{timedPlan: plan, viewable: []string{"v", "w"}, result: result, depth: 1, repeats: 1, canReturn: true}
	at.addVariables("v", "w")
	params := "int<0..3> v, int<0..3> w"
	if plan.hasGlobals {
		at.reads = at.reads.with(public, "g").with(secret, "u")
	}
	switch kind {
	case changesParameters:
		params = "ref int<0..3> v, ref int<0..3> w"
	case changesTheWorld:
		at.effects, at.steps = true, !plan.Endless
		if plan.hasGlobals {
			at.writes = at.writes.with(public, "g", "g").with(secret, "u", "u")
		}
	}
	body := slices.Concat(several(plan.between(1, 2), at.statement)...)
	f.text = braced("int<0..3> "+f.name+"("+params+")", append(body, "return "+at.value(result, 1)+";"))
	plan.functions = append(plan.functions, f)
	return f.name
}
