package harden_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A tangler writes programs with every kind of jump, loop and guard under secret conditions, in several layouts. They have no
// fault, and print only where no secret decides that they do, so each has a rewriting.
type tangler struct {
	*rand.Rand
	step, newline string
	// readable and writable are the integers in scope.
	readable, writable []string
	// jumps are those that may stand here.
	jumps    []string
	comments int
	inHelper bool
	// returned is what every return of the function returns, or "" if they differ.
	returned string
}

func tangle(seed uint64) string {
	g := &tangler{Rand: rand.New(rand.NewPCG(seed, 16))}
	g.step, g.newline = g.pick("  ", "    ", "\t"), g.pick("\n", "\n", "\r\n")
	g.readable, g.writable, g.jumps, g.inHelper = []string{"v", "r", "g"}, []string{"v", "r", "g"}, []string{"return %s;"}, true
	helper := g.statements(1, 2, g.step)
	g.readable, g.writable, g.inHelper = []string{"s", "h", "n", "x", "y", "g"}, []string{"x", "y", "g"}, false
	g.returned = g.pick("", "", "y")
	main := g.statements(1+g.IntN(3), 3, g.step)
	text := "uint8 g = 1;\nuint8 a[5] = {3, 1, 4, 1, 5};\n" +
		"uint8 bump(ref uint8 r, uint8 v) {" + helper + "\n" + g.step + "return r + 1;\n}\n\n" +
		"uint8 work(int<0..7> s, int<0..3> h, int<0..2> n) {\n" + g.step + "uint8 x = n, y = 2;" + main + "\n" + g.step + "return " + cmp.Or(g.returned, "x ^ y") + ";\n}\n\n" +
		"void main(int<0..7> s, int<0..3> h, int<0..2> n) { Print(work(s, h, n), g, a); }\nspec constant_time(public: n);\n"
	return strings.ReplaceAll(g.commented(text), "\n", g.newline)
}

func (g *tangler) pick(options ...string) string { return options[g.IntN(len(options))] }

func (g *tangler) value(depth int) string {
	if depth == 0 {
		return g.pick(g.pick(g.readable...), g.pick(g.readable...), fmt.Sprint(g.IntN(6)))
	}
	a, b := g.value(depth-1), g.value(g.IntN(depth))
	switch g.IntN(12) {
	case 0:
		return fmt.Sprintf("a[%s & 3]", a)
	case 1:
		return fmt.Sprintf("(%s %s %d)", a, g.pick("/", "%"), 3+g.IntN(5))
	case 2:
		return fmt.Sprintf("(%s ? %s : %s)", g.condition(depth-1), a, b)
	case 3:
		if v := g.pick(g.readable...); g.IntN(2) == 0 {
			return fmt.Sprintf("(%[1]s != 0 ? %[2]s / %[1]s : 1)", v, g.value(0))
		}
	case 4:
		return fmt.Sprintf("min(%s, %s, 9)", a, b)
	}
	return fmt.Sprintf("(%s %s %s)", a, g.pick("+", "-", "^", "&", "|"), b)
}

func (g *tangler) condition(depth int) string {
	switch v := g.pick(g.readable...); g.IntN(10) {
	case 0:
		return fmt.Sprintf("%[1]s >= 0 && %[1]s < 5 && a[%[1]s] > 2", v)
	case 1:
		if depth > 0 {
			return g.condition(depth-1) + g.pick(" && ", " || ") + g.condition(depth-1)
		}
	case 2:
		if depth > 0 && !g.inHelper {
			return fmt.Sprintf("%s > 1 %s bump(%s, %s) > 3", v, g.pick("&&", "||"), g.pick("x", "y"), g.value(0))
		}
	}
	return g.pick(g.readable...) + g.pick(" < ", " == ", " != ", " >= ") + g.value(g.IntN(depth+1))
}

// comment returns one of a few, so that some are alike and some start with others.
func (g *tangler) comment() string {
	g.comments++
	return "note" + strings.Repeat(" more", g.comments%3)
}

// commented adds comments to the ends of some lines that have none, and within some indices.
func (g *tangler) commented(text string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		if g.IntN(6) == 0 {
			lines[i] = strings.Replace(line, " & 3]", " /* "+g.comment()+" */ & 3]", 1)
		}
		if line != "" && !strings.Contains(line, "//") && g.IntN(3) == 0 {
			lines[i] += " // " + g.comment()
		}
	}
	return strings.Join(lines, "\n")
}

// statements returns some lines, each with the line break before it.
func (g *tangler) statements(count, depth int, indent string) (text string) {
	readable, writable := g.readable, g.writable
	for range count {
		if g.IntN(8) == 0 {
			text += "\n" + indent + "// " + g.comment()
		}
		text += "\n" + indent + g.statement(depth, indent)
		if g.IntN(10) == 0 {
			text += " // " + g.comment()
		}
	}
	g.readable, g.writable = readable, writable
	return text
}

func (g *tangler) jump() string {
	if jump := g.pick(g.jumps...); !strings.Contains(jump, "%") {
		return jump
	}
	return "return " + cmp.Or(g.returned, g.value(g.IntN(2))) + ";"
}

// body returns that of a statement, with the space before it.
func (g *tangler) body(depth int, indent string, mayJump bool) string {
	inner := indent + g.step
	simple := g.simple()
	if mayJump && g.IntN(2) == 0 {
		simple = g.jump()
	}
	switch g.IntN(8) {
	case 0:
		return " " + simple
	case 1:
		return "\n" + inner + simple
	case 2:
		return " { " + simple + " }"
	case 3:
		return " { /* " + g.comment() + " */" + g.statements(1, depth-1, inner) + "\n" + inner + simple + "\n" + indent + "}"
	}
	return " {" + g.statements(g.IntN(3), depth-1, inner) + "\n" + inner + simple + "\n" + indent + "}"
}

func (g *tangler) simple() string {
	switch v := g.pick(g.writable...); g.IntN(9) {
	case 0:
		return fmt.Sprintf("a[%s & 3] %s %s;", g.value(0), g.pick("=", "+="), g.value(1))
	case 1:
		return v + g.pick("++;", "--;", " /= 3;", " %= 5;")
	case 2:
		if !g.inHelper {
			return fmt.Sprintf(g.pick("bump(%s, %s);", "x += bump(%s, %s);"), g.pick("x", "y"), g.value(1))
		}
	}
	return g.pick(g.writable...) + g.pick(" = ", " += ", " ^= ") + g.value(g.IntN(3)) + ";"
}

func (g *tangler) unused(names ...string) string {
	for _, name := range names {
		if !slices.Contains(g.readable, name) {
			return name
		}
	}
	return fmt.Sprint(names[0], len(g.readable))
}

func (g *tangler) statement(depth int, indent string) string {
	if depth <= 0 {
		return g.simple()
	}
	switch v := g.pick(g.readable...); g.IntN(12) {
	case 0:
		name := g.unused("t", "u")
		text := fmt.Sprintf("uint8 %s = %s;", name, g.value(1))
		g.readable, g.writable = append(slices.Clip(g.readable), name), append(slices.Clip(g.writable), name)
		return text
	case 1, 2, 3:
		return g.loop(depth, indent)
	case 4:
		return g.cases(depth, indent)
	case 5:
		name := g.unused("d")
		return fmt.Sprintf("if (%[1]s > 0 && %[1]s < 4) { int<1..3> %[2]s = %[1]s; assert(%[2]s != 0); g += a[%[1]s + 1] << %[2]s; }", v, name)
	case 6, 7:
		then := " {" + g.statements(1, depth-1, indent+g.step) + "\n" + indent + g.step + g.pick(g.simple(), g.jump()) + "\n" + indent + "}"
		if g.IntN(3) == 0 {
			return "if (" + g.condition(1) + ")" + then + " else if (" + g.condition(1) + ")" + g.body(depth, indent, true)
		}
		return "if (" + g.condition(1) + ")" + then + " else" + g.body(depth, indent, true)
	}
	return "if (" + g.condition(1) + ")" + g.body(depth, indent, true)
}

func (g *tangler) loop(depth int, indent string) string {
	i, v, test := g.unused("i", "j"), g.pick(g.readable...), g.condition(1)
	readable, jumps := g.readable, g.jumps
	defer func() { g.readable, g.jumps = readable, jumps }()
	g.readable, g.jumps = append(slices.Clip(readable), i), append(slices.Clip(jumps), "break;", "continue;")
	inner := indent + g.step
	switch g.IntN(9) {
	case 0:
		bound := g.pick("s", "h", "n")
		if g.inHelper {
			bound = "2"
		}
		return fmt.Sprintf("for (int %[1]s = 0; %[1]s < %[2]s; %[1]s++)", i, bound) + g.body(depth, indent, false)
	case 1:
		return fmt.Sprintf("for (int %[1]s = %[2]s & 3; %[1]s < 4; %[1]s++)", i, v) + g.body(depth, indent, false)
	case 2:
		return fmt.Sprintf("for (int %[1]s = 3; %[1]s >= 0 && (%[2]s); %[1]s--)", i, test) + g.body(depth, indent, false)
	case 3:
		return fmt.Sprintf("for (uint8 %[1]s = %[2]s & 7; %[1]s != 0; %[1]s >>= 1)", i, v) + g.body(depth, indent, false)
	case 4:
		return fmt.Sprintf("{ int %[1]s; for (%[1]s = 0; %[1]s < 3; %[1]s++) {%[2]s\n%[3]s} g += %[1]s; }", i, g.statements(2, depth-1, inner), indent)
	case 5:
		return fmt.Sprintf("{ int %[1]s = %[4]s & 3; do { %[1]s--; %[2]s\n%[3]s} while (%[1]s > 0); }", i, g.statements(1, depth-1, inner), indent, v)
	case 6:
		return fmt.Sprintf("{ int %[1]s = 0; while (true) { if (%[1]s >= (%[4]s & 3)) break; %[1]s++;%[2]s\n%[3]s} }", i, g.statements(1, depth-1, inner), indent, v)
	}
	return fmt.Sprintf("for (int %[1]s = 0; %[1]s < 3; %[1]s++)", i) + g.body(depth, indent, false)
}

func (g *tangler) cases(depth int, indent string) string {
	jumps := g.jumps
	defer func() { g.jumps = jumps }()
	text, inner := "switch ("+g.pick(g.readable...)+") {", indent+g.step
	g.jumps = append(slices.Clip(jumps), "break;", "break;")
	for _, label := range []string{"case 0:", "case 1, 2:", "default:"} {
		if g.IntN(4) > 0 || label == "case 0:" {
			text += "\n" + inner + label + g.statements(g.IntN(3), depth-1, inner+g.step) + "\n" + inner + g.step + g.jump()
		}
	}
	return text + "\n" + indent + "}"
}
