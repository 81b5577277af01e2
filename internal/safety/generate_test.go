package safety

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A generator writes small flat models and specs. Unlike those of package randmodel, they can fail.
type generator struct {
	*rand.Rand
	risky    bool     // it writes what may fail
	readable []string // the names in scope; the first letter tells the type: Boolean, number or enumeration
	ahead    []string // the names that next() may read
	trace    func() string
}

var domains = map[string]string{
	"b0": "boolean", "b1": "boolean", "b2": "boolean", "bi": "boolean",
	"n0": "0..3", "n1": "-2..2", "n2": "{1, 2, 5}", "ni": "0..2", "e0": "{red, green, blue}", "e1": "{green, off, 1}",
}

var members = map[string][]string{
	"n0": {"0", "1", "2", "3"}, "n1": {"-2", "-1", "0", "2"}, "n2": {"1", "2", "5"},
	"e0": {"red", "green", "blue"}, "e1": {"green", "off", "1"},
}

func (g *generator) one(options ...string) string { return options[g.IntN(len(options))] }

func (g *generator) chance(n int) bool { return g.IntN(n) == 0 }

// name returns something of a type to read, or else one of some constants.
func (g *generator) name(kind byte, constants ...string) string {
	names, form := g.readable, "%s"
	if g.ahead != nil && g.chance(3) {
		names, form = g.ahead, "next(%s)"
	}
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name[0] != kind })
	if len(names) == 0 || g.chance(6) {
		return g.one(constants...)
	}
	return fmt.Sprintf(form, g.one(names...)) + g.trace()
}

func (g *generator) number(depth int) string {
	if depth <= 0 || g.chance(3) {
		return g.name('n', "0", "1", "2", "3")
	}
	x, y := g.number(depth-1), g.number(depth-1)
	if g.risky && g.chance(4) {
		return g.one("("+x+" / "+y+")", "("+x+" mod "+y+")", "("+x+" * 1000000000)", "case "+g.boolean(depth-1)+" : "+x+"; esac")
	}
	return g.one("("+x+" + "+y+")", "("+x+" - "+y+")", "("+x+" * "+y+")", "(- "+x+")", "("+x+" / 2)", "("+x+" mod 3)",
		"max("+x+", "+y+")", "("+g.boolean(depth-1)+" ? "+x+" : "+y+")")
}

func (g *generator) numbers(depth int) string {
	x, y := g.number(depth-1), g.number(depth-1)
	if depth <= 0 {
		return g.one(x, "{"+x+", "+y+"}", "("+x+" .. "+y+")")
	}
	xs, ys := g.numbers(depth-1), g.numbers(depth-1)
	return g.one(xs, "("+xs+" union "+ys+")", "("+xs+" + "+ys+")", "case "+g.boolean(0)+" : "+xs+"; TRUE : "+ys+"; esac")
}

func (g *generator) boolean(depth int) string {
	if depth <= 0 {
		symbol := g.name('e', "green")
		return g.one(g.name('b', "TRUE", "FALSE"), "!"+g.name('b', "FALSE"), "("+symbol+" = "+g.name('e', "green", "1")+")",
			"("+g.number(0)+g.one(" = ", " < ", " != ")+g.one("0", "1", "2")+")")
	}
	switch g.IntN(6) {
	case 0, 1:
		return "(" + g.number(depth) + g.one(" = ", " != ", " < ", " <= ", " > ", " >= ") + g.number(depth-1) + ")"
	case 2:
		if g.trace() == "" {
			return "(" + g.one(g.number(0), g.numbers(0)) + " in " + g.numbers(depth-1) + ")"
		}
	}
	return "(" + g.boolean(depth-1) + g.one(" & ", " | ", " | ", " -> ", " <-> ", " xor ") + g.boolean(depth-1) + ")"
}

// valueFor returns the right side of an assignment.
func (g *generator) valueFor(name string, depth int) string {
	if depth > 0 && g.chance(2) {
		last := "TRUE"
		if g.risky && g.chance(4) {
			last = g.boolean(1)
		}
		return "case " + g.boolean(1) + " : " + g.valueFor(name, depth-1) + "; " + last + " : " + g.valueFor(name, depth-1) + "; esac"
	}
	if name[0] == 'b' {
		return g.one(g.boolean(depth), g.boolean(0), "FALSE", "{"+g.boolean(0)+", FALSE}")
	}
	options := []string{g.one(members[name]...), "{" + g.one(members[name]...) + ", " + g.one(members[name]...) + "}"}
	if slices.Contains(g.readable, name) {
		options = append(options, name)
	}
	switch {
	case name == "n0" && slices.Contains(g.readable, name):
		options = append(options, "(n0 + 1) mod 4", "(n0 + 1) mod 4", "min(n0 + 1, 3)", "(1 .. n0)")
	case name == "n1":
		options = append(options, g.number(depth)+" mod 3")
	}
	if g.risky && g.chance(3) {
		return g.one(g.numbers(1), g.name(name[0], "1"))
	}
	return g.one(options...)
}

// model returns a model's text and its variables. Afterwards those are in scope.
func (g *generator) model() (text string, names []string) {
	g.trace = func() string { return "" }
	names = []string{"b0", "b1", "b2", "n0", "n1", "n2", "e0", "e1"}
	g.Shuffle(len(names), func(i, j int) { names[i], names[j] = names[j], names[i] })
	names = names[:2+g.IntN(3)]
	if !slices.Contains(names, "e0") && !slices.Contains(names, "e1") {
		names[0] = "e0" // which declares green
	}
	inputs := []string{"bi", "ni"}[:g.IntN(3)]
	var out strings.Builder
	out.WriteString("MODULE main\n")
	for _, name := range inputs {
		fmt.Fprintf(&out, "IVAR %s : %s;\n", name, domains[name])
	}
	g.readable = names
	fmt.Fprintf(&out, "DEFINE bd := %s;\n", g.boolean(1))
	all := slices.Concat(names, inputs, []string{"bd"})
	for i, name := range names {
		section, form := "VAR", g.IntN(10)
		if form == 0 {
			section = "FROZENVAR"
		}
		fmt.Fprintf(&out, "%s %s : %s;\n", section, name, domains[name])
		g.readable, g.ahead = names[:i], nil
		if form == 1 {
			fmt.Fprintf(&out, "ASSIGN %s := %s;\n", name, g.valueFor(name, 1))
		} else if !g.chance(5) {
			fmt.Fprintf(&out, "ASSIGN init(%s) := %s;\n", name, g.valueFor(name, 0))
		}
		if g.readable, g.ahead = all, names[:i]; form > 2 {
			fmt.Fprintf(&out, "ASSIGN next(%s) := %s;\n", name, g.valueFor(name, 2))
		}
	}
	g.ahead = names
	for _, section := range []string{"TRANS", "INIT", "INVAR"} {
		if g.chance(4) {
			fmt.Fprintf(&out, "%s %s | %s\n", section, g.boolean(1), g.boolean(0))
		}
		g.ahead = nil
	}
	return out.String(), slices.Concat(names, inputs)
}

// safety returns a formula that is safety by its syntax.
func (g *generator) safety(depth int) string {
	if depth == 0 {
		return "(" + g.boolean(g.IntN(2)) + " | " + g.boolean(0) + ")"
	}
	p, q := g.safety(depth-1), g.safety(g.IntN(depth))
	return "(" + g.one("G "+p, "G "+p, "X "+p, p+" W "+q, p+" R "+q, p+" & "+q, p+" | "+q, g.boolean(0)+" -> "+p,
		"!(F !"+p+")", "!(!"+p+" U !"+q+")", "(X "+g.boolean(0)+") <-> "+g.boolean(0)) + ")"
}

// body returns that of a spec over some traces.
func (g *generator) body(traces []string, names []string) string {
	g.trace = func() string { return "[" + g.one(traces...) + "]" }
	agree := func() string {
		name := g.one(names...)
		return fmt.Sprintf("(%s[A] = %s[%s])", name, name, traces[len(traces)-1])
	}
	switch form := g.IntN(8); {
	case form == 0:
		return g.safety(1+g.IntN(2)) + " -> (G " + g.safety(g.IntN(2)) + ")"
	case form < 5 && len(traces) > 1:
		return g.one("(G "+agree()+") -> (G "+agree()+")", "("+agree()+" & (G "+agree()+")) -> (G "+agree()+")",
			agree()+" -> (G "+agree()+")", agree()+" W !"+agree())
	}
	return g.safety(1 + g.IntN(3))
}
