package randsketch

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// Loops returns a sketch without holes whose loops would need induction if its types were wide, and whose types are
// so narrow that its states can be listed.
//
// All these sketches use the same names, so that a spec can be written without a look at the program:
//
//	n, h   the entry's public and secret parameters
//	p, s   the public and secret inputs of a round
//	x, y   the entry's public and secret data
//	g      a public global, beside which a sketch may have one of a, mode, text and w
//
// A program written blindly nearly always leaks. So secrets are kept out of public data and steps, except in the
// sketches that are meant to be leaky.
func Loops(seed uint64) string {
	d := &dice{Rand: rand.New(rand.NewPCG(seed, seed)), bias: map[string]int{}}
	plan := newLoopPlan(d)
	body := plan.entryBody()

	text := slices.Concat(lines{"int<0..3> g;"}, plan.extra.declaration())
	for _, c := range plan.callees {
		text = append(text, c.text...)
	}
	text = slices.Concat(text, braced(plan.entryHead(), body), plan.spec())
	return strings.Join(text, "\n") + "\n"
}

// A loopPlan is what holds for the whole of one sketch of Loops.
type loopPlan struct {
	*dice
	family   specFamily
	extra    extraGlobal
	service  bool   // the entry ends in a loop that reads inputs each round
	leaks    weight // how often a public place may read secrets
	risks    weight // how often a fault or a silent endless loop is left possible
	coins    weight // how often `*` is an option
	counters int    // how many loop counters have been named
	callees  []callee
}

func newLoopPlan(d *dice) *loopPlan {
	plan := &loopPlan{dice: d}
	plan.family = oneOf(d, specFamilies...)
	plan.extra = oneOf(d, noExtra, noExtra, noExtra, extraArray, extraArray, extraEnum, extraString, extraByte)
	plan.service = d.chance(evenly)
	plan.leaks = oneOf(d, never, often, evenly, mostly, mostly)
	plan.risks = oneOf(d, never, never, never, never, sometimes)
	plan.coins = oneOf(d, never, sometimes, often)
	switch plan.family {
	case noSpec:
		// Only a fault can make such a sketch fail.
		plan.risks = evenly
	case noninterferenceSpec:
		// A coin that shows breaks noninterference at once.
		plan.coins = oneOf(d, never, never, never, sometimes)
	}
	return plan
}

func (plan *loopPlan) entryHead() string {
	public := "int<0..3> n"
	if !plan.service && plan.chance(often) {
		public = "int<0..7> n"
	}
	head := fmt.Sprintf("int<0..3> main(%s, %s h)", public, oneOf(plan.dice, "int<0..1>", "int<0..1>", "int<0..3>"))
	if plan.chance(sometimes) {
		head += " where " + oneOf(plan.dice, "n > 0", "h <= n", "n != 2", "n + h < 5")
	}
	return head
}

func (plan *loopPlan) entryBody() lines {
	const nesting = 2 // deeper code multiplies the states
	at := loopSite{
		loopPlan: plan, depth: nesting, inEntry: true, steps: true, globals: true,
		public: []string{"n", "x", "g"}, secret: []string{"h", "y"},
		bounds: []string{"n"}, targets: []string{"x", "x", "g"}, result: "x",
	}
	body := lines{"int<0..3> x;", "int<0..3> y;", "int<0..1> p;", "int<0..1> s;"}
	if plan.chance(evenly) {
		// Otherwise y is often 0 throughout, and reading it leaks nothing.
		body = append(body, "y = h;")
	}
	if plan.chance(often) {
		body = append(body, at.assignment()...)
	}
	if plan.service {
		if plan.chance(sometimes) {
			body = append(body, at.countedLoop()...)
		}
		body = append(body, at.serviceLoop()...)
	} else {
		body = append(body, at.loop()...)
		if plan.chance(evenly) {
			body = append(body, at.statement()...)
		}
	}
	return append(body, "return "+at.stored()+";")
}

// A loopSite is one place in a sketch of Loops. It is passed by value, so a nested place changes only its own copy.
type loopSite struct {
	*loopPlan
	public, secret []string // the integers that can be read; none is ever negative here
	bounds         []string // the integers up to 7 that no loop written here can change
	targets        []string // the int<0..3> variables that may be assigned
	result         string   // what an early return gives; "" if there may be none
	depth          int      // how many more compound statements may nest

	inEntry               bool
	steps                 bool // Print and observe may stand here
	globals               bool // globals may be written
	canBreak, canContinue bool
}

// underSecret returns the place for code whose running depends on a secret. Unless it leaks, that code changes only y.
func (at loopSite) underSecret() loopSite {
	if at.chance(at.leaks) {
		return at
	}
	at.public = slices.Concat(at.public, at.secret)
	at.targets, at.result = []string{"y"}, ""
	at.steps, at.globals, at.canBreak, at.canContinue = false, false, false, false
	return at
}

// lines are source text, not yet indented for the block that will hold them.
type lines []string

func linef(format string, args ...any) lines { return lines{fmt.Sprintf(format, args...)} }

func braced(head string, body lines) lines {
	text := lines{head + " {"}
	for _, line := range body {
		text = append(text, "  "+line)
	}
	return append(text, "}")
}

func branches(condition string, then, otherwise lines) lines {
	first := braced("if ("+condition+")", then)
	return slices.Concat(first[:len(first)-1], braced("} else", otherwise))
}
