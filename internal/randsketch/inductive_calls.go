package randsketch

import "slices"

// A callee is a function of a sketch of Loops. Each has a loop that its parameter k bounds.
type callee struct {
	name string
	text lines
}

const (
	pureCallee   = "f"    // changes nothing
	effectCallee = "tick" // may write globals and take steps
	refCallee    = "bump" // changes only what it gets by ref
)

// call writes the function the first time that it is needed, and returns a call with k after the other arguments.
func (at loopSite) call(name, others string) string {
	if !slices.ContainsFunc(at.callees, func(c callee) bool { return c.name == name }) {
		at.callees = append(at.callees, callee{name, at.calleeText(name)})
	}
	k := oneOf(at.dice, at.bounds...)
	if at.chance(evenly) {
		k = at.operand() + " % 4"
	}
	return name + "(" + others + k + ")"
}

func (plan *loopPlan) calleeText(name string) lines {
	at := loopSite{
		loopPlan: plan, depth: 1,
		public: []string{"k", "r"}, bounds: []string{"k"}, targets: []string{"r"}, result: "r",
	}
	params, locals := "int<0..7> k", linef("int<0..3> r = %d;", plan.between(0, 1))
	switch name {
	case effectCallee:
		at.steps, at.globals = true, true
		at.public, at.targets = []string{"k", "r", "g"}, []string{"r", "g", "g"}
	case refCallee:
		params, locals = "ref int<0..3> r, "+params, nil
	}
	return braced("int<0..3> "+name+"("+params+")", slices.Concat(locals, at.loop(), lines{"return r;"}))
}

// callStatement mostly leaves an operand waiting while the callee's loop runs.
func (at loopSite) callStatement() lines {
	target := oneOf(at.dice, at.targets...)
	value := func() string {
		if at.steps && at.globals && at.chance(evenly) {
			return at.call(effectCallee, "")
		}
		return at.call(pureCallee, "")
	}
	assign := func(sum string) lines { return linef("%s = %s;", target, at.fitted(sum)) }
	hasArray := at.globals && at.extra == extraArray
	return choose(at.dice, []option[lines]{
		{"operand waits", often, func() lines { return assign(at.operand() + " + " + value()) }},
		{"call waits", often, func() lines { return assign(value() + " + " + value()) }},
		{"target waits", often, func() lines {
			if at.chance(at.risks) {
				return linef("%s += %s;", target, value())
			}
			return linef("%s ^= %s;", target, value())
		}},
		{"byte waits", when(at.globals && at.extra == extraByte, mostly), func() lines { return linef("w += 64 * %s;", value()) }},
		{"index waits", when(hasArray, mostly), func() lines {
			return linef("%s %s %s;", at.cell(), oneOf(at.dice, "=", "=", "^="), value())
		}},
		{"argument waits", when(at.steps, sometimes), func() lines { return linef("Print(%s, %s);", at.operand(), value()) }},
		{"lazy call", sometimes, func() lines { return braced("if ("+at.test()+" && "+value()+" > 1)", at.assignment()) }},
		{"ref", often, func() lines { return lines{at.call(refCallee, "ref "+target+", ") + ";"} }},
		{"ref waits", sometimes, func() lines { return assign(target + " + " + at.call(refCallee, target+", ")) }},
		{"ref element", when(hasArray, often), func() lines { return lines{at.call(refCallee, at.cell()+", ") + ";"} }},
	})
}
