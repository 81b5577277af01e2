package randsketch

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
)

// TimedOptions say what a sketch of ConstantTime may hold.
type TimedOptions struct {
	// Holes is the most holes that a sketch has. If it is not 0, a sketch has at least one, and fewer runs. A hole has
	// at most four values and sees at most one variable, so that all tables of values can be tried.
	Holes int
	// Endless makes the entry end in a `while (true)` that reads inputs and takes one step in each round.
	// Otherwise every loop ends within four rounds.
	Endless bool
}

// The most runs that a sketch has; for an endless one, the most ways through its start and its first round.
const (
	timedRuns          = 2048
	timedRunsWithHoles = 128
	timedRunsIfEndless = 256
)

// ConstantTime returns a sketch with the policy constant_time whose runs can be listed. About half of them hold, and
// few have a fault.
//
// Every integer that it stores is from 0 to 3, so any may stand for any other. All these sketches use the same names:
//
//	          meant to be public   secret
//	inputs    n, q.open, p         h, b, k, q.hidden, s
//	locals    x, r.open, a[0..1]   y, r.hidden, a[2..3]
//	globals   g, T, HALF           u
//
// What is observed is written from the public column, from facts that the spec declassifies, and from secrets that
// cancel out. A leak comes from a slip, which puts a secret in the place of one of these, or from a pattern that is
// right only for some programs. So the generator does not know which sketches hold.
func ConstantTime(seed uint64, o TimedOptions) string {
	source := rand.New(rand.NewPCG(seed, seed))
	for {
		plan := newTimedPlan(&dice{Rand: source, bias: map[string]int{}}, o)
		text := strings.Join(plan.program(), "\n") + "\n"
		// Some forms drop an operand or repeat it, so only the text tells how many holes there are.
		if holes := len(holeStart.FindAllString(text, -1)); o.Holes <= 0 || holes > 0 && holes <= o.Holes {
			return text
		}
	}
}

var holeStart = regexp.MustCompile(`\?[?\[{]`)

// A secrecy says what an expression may read.
type secrecy bool

const (
	public secrecy = false
	secret secrecy = true
)

// A timedPlan is what holds for the whole of one sketch of ConstantTime.
type timedPlan struct {
	*dice
	TimedOptions
	slips   weight // how often a secret stands where it should not
	risks   weight // how often a fault is left possible
	cancels weight // how often a public value is computed from a secret

	hasArray, hasRecord, hasGlobals bool

	params []string
	where  string
	listed []string // the public list
	facts  []string // conditions on secrets that are safe to branch on

	runs, mostRuns int
	names          int // how many counters and functions have been named
	holes          int
	functions      []timedFunction
	fixed          []string // the names of the fixedFunctions that are called
}

func newTimedPlan(d *dice, o TimedOptions) *timedPlan {
	plan := &timedPlan{dice: d, TimedOptions: o, mostRuns: timedRuns}
	plan.slips = oneOf(d, never, never, rarely, seldom, seldom, sometimes, sometimes, often)
	plan.risks = oneOf(d, never, never, never, never, never, never, never, sometimes)
	plan.cancels = oneOf(d, never, sometimes, often, evenly)
	plan.hasArray, plan.hasRecord, plan.hasGlobals = d.chance(evenly), d.chance(often), d.chance(evenly)
	if o.Endless {
		plan.mostRuns = timedRunsIfEndless
	}
	if o.Holes > 0 {
		// The holes bring the leaks, so that many sketches have a repair.
		plan.mostRuns, plan.slips = timedRunsWithHoles, oneOf(d, never, never, rarely, seldom)
	}
	return plan
}

// affords reports whether the runs may be multiplied by a number of values, once for each of some repeats.
func (plan *timedPlan) affords(values, repeats int) bool {
	runs := plan.runs
	for i := 0; i < repeats && runs <= plan.mostRuns; i++ {
		runs *= values
	}
	return runs <= plan.mostRuns
}

func (plan *timedPlan) charge(values, repeats int) {
	for range repeats {
		plan.runs *= values
	}
}

func (plan *timedPlan) program() lines {
	at := plan.entrySite()
	at.addParameter()
	at.declassify()
	body := at.entryBody()

	head := "int<0..3> main(" + strings.Join(plan.params, ", ") + ")"
	if plan.where != "" {
		head += " where " + plan.where
	}
	text := slices.Concat(plan.functionTexts(), braced(head, body), plan.specs())
	return slices.Concat(plan.declarations(strings.Join(text, "\n")), text)
}

// declarations writes the types, constants and globals that some code needs.
func (plan *timedPlan) declarations(code string) (text lines) {
	for _, d := range []struct{ sign, text string }{
		{"Pair ", "struct Pair { int<0..3> open; int<0..3> hidden; }"},
		{"Bits ", "struct Bits { int<0..1> open; int<0..1> hidden; }"},
		{"FOUR", "const int FOUR = 4;"},
		{"T[", "const int<0..3> T[4] = " + oneOf(plan.dice, "{2, 0, 3, 1};", "{1, 1, 2, 2};", "{0, 1, 2, 3};")},
		{"HALF[", "const int<0..3> HALF[2] = {3, 1};"},
	} {
		if strings.Contains(code, d.sign) {
			text = append(text, d.text)
		}
	}
	if plan.hasGlobals {
		text = append(text, "int<0..3> g;", "int<0..3> u;")
	}
	return text
}

func (plan *timedPlan) specs() lines {
	policy := func(listed []string) string {
		return "spec constant_time(public: " + strings.Join(listed, ", ") + ");"
	}
	text := lines{policy(plan.listed)}
	if plan.chance(seldom) {
		text = append(text, oneOf(plan.dice, policy([]string{"n", "h"}), policy(plan.listed[:1]), "spec forall A. G x[A] <= 3;"))
	}
	return text
}

// A timedSite is one place in a sketch of ConstantTime. It is passed by value, so a nested place changes only its own copy.
type timedSite struct {
	*timedPlan
	reads, writes pools
	viewable      []string // the variables that a hole may see
	result        secrecy  // of what a return gives
	depth         int      // how many more compound statements may nest
	repeats       int      // how often this place may be reached

	inEntry               bool
	effects               bool // globals may be written
	steps                 bool // Print and observe may stand here
	plain                 bool // there may be neither holes nor calls
	canBreak, canContinue bool
	canReturn             bool
}

// pools has a list of integers for each secrecy.
type pools struct{ public, secret []string }

func (p pools) of(s secrecy) []string {
	if s == secret {
		return p.secret
	}
	return p.public
}

func (p pools) with(s secrecy, names ...string) pools {
	if s == secret {
		return pools{p.public, slices.Concat(p.secret, names)}
	}
	return pools{slices.Concat(p.public, names), p.secret}
}

// addVariables makes a public and a secret place readable and writable.
func (at *timedSite) addVariables(open, hidden string) {
	at.reads = at.reads.with(public, open).with(secret, hidden)
	at.writes = at.writes.with(public, open).with(secret, hidden)
}

func (plan *timedPlan) entrySite() timedSite {
	const nesting = 2
	plan.params, plan.listed, plan.runs = []string{"int<0..3> n", "int<0..3> h"}, []string{"n"}, 4*4
	at := timedSite{
		timedPlan: plan, reads: pools{[]string{"n", "n"}, []string{"h", "h"}}, viewable: []string{"n", "h", "x", "y"},
		result: secret, depth: nesting, repeats: 1, inEntry: true, effects: true, steps: !plan.Endless, canReturn: !plan.Endless,
	}
	at.addVariables("x", "y")
	at.addVariables("x", "y")
	if plan.hasGlobals {
		at.addVariables("g", "u")
	}
	if plan.hasRecord {
		at.addVariables("r.open", "r.hidden")
	}
	if plan.hasArray {
		at.addVariables("a[0]", "a[3]")
	}
	return at
}

// addParameter may give the entry a third parameter.
func (at *timedSite) addParameter() {
	if at.Endless || at.chance(evenly) {
		return
	}
	switch oneOf(at.dice, "b", "k", "q") {
	case "b":
		at.params, at.reads = append(at.params, "bool b"), at.reads.with(secret, "(b ? 1 : 2)")
		at.charge(2, 1)
	case "k":
		at.params, at.reads = append(at.params, "int<0..1> k[2]"), at.reads.with(secret, "k[0]", "k[n & 1]")
		at.charge(2, 2)
	case "q":
		at.params, at.reads = append(at.params, "Bits q"), at.reads.with(public, "q.open").with(secret, "q.hidden")
		at.listed = append(at.listed, "q.open")
		at.charge(2, 2)
	}
}

// declassify may let some of the secrets out, by the public list or by a where. What it then takes for public is not
// always so: a local is listed only with the values that it has at steps.
func (at *timedSite) declassify() {
	release := func(listed, readable string) {
		at.listed, at.reads = append(at.listed, listed), at.reads.with(public, readable)
	}
	switch oneOf(at.dice, "", "", "", "fact", "fact", "part", "local", "result", "steps", "where") {
	case "fact":
		fact := oneOf(at.dice, "h == n", "h > 1", "h == 0", "h < n", "h != 3 && h != n")
		at.listed, at.facts = append(at.listed, fact), []string{"(" + fact + ")"}
	case "part":
		part := oneOf(at.dice, [2]string{"h & 1", "(h % 2)"}, [2]string{"h >> 1", "(h & 2)"}, [2]string{"h ^ n", "h"}, [2]string{"h / 3", "(h / 2)"})
		release(part[0], part[1])
	case "local":
		local := oneOf(at.dice, at.writes.secret...)
		release(local, local)
	case "result":
		release("result", oneOf(at.dice, "y", "(h & 1)"))
	case "steps":
		at.listed = append(at.listed, oneOf(at.dice, "printed", "halted", "x"))
	case "where":
		tie := oneOf(at.dice, [2]string{"h == n", "h"}, [2]string{"(h & 1) == (n & 1)", "(h & 1)"}, [2]string{"h <= n", "max(h, n)"},
			[2]string{"h < 2", "(h >> 1)"}, [2]string{"n == 0 || HALF[h & 1] > 0", "n"}, [2]string{"h < 2 && HALF[h] > n", "n"})
		at.where, at.reads = tie[0], at.reads.with(public, tie[1])
	}
}

func (at timedSite) entryBody() lines {
	body := lines{"int<0..3> x = " + oneOf(at.dice, "n", "n", "0", "1") + ";", "int<0..3> y = " + oneOf(at.dice, "h", "h", "h ^ n", "0") + ";"}
	if at.hasArray {
		body = append(body, "int<0..3> a[4] = "+oneOf(at.dice, "{n, 1, h, y};", "{0, n, 2, h};", "{3, 2, 1, 0};"))
	}
	if at.hasRecord {
		body = append(body, "Pair r = Pair(n, h);")
	}
	if at.Endless {
		return append(body, at.service()...)
	}
	if at.affords(2, 2) && at.chance(often) {
		body = append(body, "int<0..1> p;", "int<0..1> s;")
		body = append(body, at.readRequest()...)
	}
	body = append(body, slices.Concat(several(at.between(2, 4), at.statement)...)...)
	return append(body, "return "+oneOf(at.dice, "y", "h & 1", at.value(secret, 1))+";")
}

// readRequest reads a public and a secret input, and makes them readable.
func (at *timedSite) readRequest() lines {
	at.charge(2, 2)
	at.listed, at.reads = append(at.listed, "p"), at.reads.with(public, "p").with(secret, "s")
	return lines{"p = Request();", "s = Key()" + oneOf(at.dice, "", "", "", " where s <= n", " where s == p") + ";"}
}

func (at timedSite) service() lines {
	at.depth = 1
	start := lines{"int<0..1> p;", "int<0..1> s;"}
	if at.chance(often) {
		start = append(start, at.statement()...)
	}
	round := at.readRequest()
	parts := several(at.between(2, 3), at.statement)
	step := lines{oneOf(at.dice, "observe;", "Print(x);", "Print(y);")}
	parts = slices.Insert(parts, oneOf(at.dice, 0, 1, len(parts), len(parts)), step)
	return append(start, braced("while (true)", append(round, slices.Concat(parts...)...))...)
}
