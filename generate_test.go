package darn_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// This file makes random sketches. Each piece comes as source text and as a closure that carries it out,
// so the closures are an interpreter that shares nothing with darn.

type generator struct {
	*rand.Rand
	scope     []variable
	watched   []variable // what specs may read
	functions []function
	holes     []*sketchHole
	maxHoles  int
	choices   int  // how many more free choices may be made
	wide      bool // inputs may have any type
	pure      bool
	names     int
	loops     int
	result    sort
	inMain    bool
}

func pick[T comparable](g *generator, list ...T) T { return list[g.IntN(len(list))] }

func (g *generator) fresh() string {
	g.names++
	return fmt.Sprint("v", g.names)
}

func (g *generator) literal(t sort) expression {
	v := value{n: t.lo + g.Int64N(min(t.hi-t.lo, 2)+1)}
	if t.wraps {
		v.n = pick[int64](g, 0, 1, 2, 3, 7, 63, 100, 255, -1, -128, 1<<31-1, 1<<32-1, 1<<62)
	}
	text := t.show(v)
	if t.kind == stringKind {
		v.s = pick(g, "", "a", "1", "1 2", "true", "[1", "%d \"??/*/")
		text = `"` + strings.ReplaceAll(v.s, `"`, `\"`) + `"`
	} else if v.n < 0 {
		text = "(" + text + ")"
	}
	return expression{text, func(*state) value { return v }}
}

// place returns a variable or an element, and a function that finds its name in memory.
func (g *generator) place(v variable, depth int) (string, func(*state) string) {
	if v.length == 0 {
		return v.name, func(*state) string { return v.name }
	}
	i := int64(g.IntN(v.length))
	index := expression{fmt.Sprint(i), func(*state) value { return value{n: i} }}
	if depth > 0 && g.IntN(2) == 0 {
		inner := g.expr(smallSort, depth-1)
		index = expression{"(" + inner.text + " & 1)", func(s *state) value { return value{n: inner.eval(s).n & 1} }}
		if g.IntN(6) == 0 {
			index = inner
		}
	}
	return v.name + "[" + index.text + "]", func(s *state) string {
		i := index.eval(s).n
		if i < 0 || i >= int64(v.length) {
			panic(faultSignal{})
		}
		return fmt.Sprintf("%s[%d]", v.name, i)
	}
}

func (g *generator) leaf(t sort, depth int) expression {
	fitting := slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool { return v.sort.kind != t.kind })
	if len(fitting) == 0 || g.IntN(5) == 0 {
		return g.literal(t)
	}
	text, key := g.place(pick(g, fitting...), depth)
	return expression{text, func(s *state) value { return s.memory[key(s)] }}
}

func calculate(op string, a, b value) value {
	if (op == "/" || op == "%") && b.n == 0 || (op == "<<" || op == ">>") && (b.n < 0 || b.n > 63) {
		panic(faultSignal{})
	}
	x, y := a.n, b.n
	switch op {
	case "+":
		return value{x + y, a.s + b.s}
	case "/":
		return value{n: x / y}
	case "%":
		return value{n: x % y}
	case "<<":
		return value{n: x << y}
	case ">>":
		return value{n: x >> y}
	case "-", "*", "&", "|", "^":
		return value{n: map[string]int64{"-": x - y, "*": x * y, "&": x & y, "|": x | y, "^": x ^ y}[op]}
	}
	return boolValue(map[string]bool{"==": a == b, "!=": a != b, "<": x < y, "<=": x <= y, ">": x > y, ">=": x >= y}[op])
}

func (g *generator) operand(op string, t sort, depth int) expression {
	if risky := strings.Contains("/ % << >>", op) && op != "<" && op != ">"; risky && g.IntN(4) > 0 {
		n := pick[int64](g, 1, 2, 3, 8, 33)
		return expression{fmt.Sprint(n), func(*state) value { return value{n: n} }}
	}
	return g.expr(t, depth)
}

func (g *generator) binary(op string, t sort, depth int) expression {
	a, b := g.expr(t, depth), g.operand(op, t, depth)
	return expression{"(" + a.text + " " + op + " " + b.text + ")", func(s *state) value {
		x := a.eval(s)
		switch {
		case op == "&&" && x.n == 0, op == "||" && x.n == 1:
			return x
		case op == "&&" || op == "||":
			return b.eval(s)
		}
		return calculate(op, x, b.eval(s))
	}}
}

func (g *generator) expr(t sort, depth int) expression {
	roll := g.IntN(12)
	if depth == 0 || roll < 3 {
		return g.leaf(t, depth)
	}
	depth--
	callable := slices.DeleteFunc(slices.Clone(g.functions), func(f function) bool { return f.result.kind != t.kind })
	switch {
	case roll == 3:
		c, a, b := g.expr(boolSort, depth), g.expr(t, depth), g.expr(t, depth)
		return expression{fmt.Sprintf(pick(g, "(%s ? %s : %s)", "(if %s then %s else %s)"), c.text, a.text, b.text), func(s *state) value {
			if c.eval(s).n == 1 {
				return a.eval(s)
			}
			return b.eval(s)
		}}
	case roll < 6 && len(callable) > 0 && !g.pure:
		f := callable[g.IntN(len(callable))]
		arg := g.expr(f.param.sort, depth)
		return expression{f.name + "(" + arg.text + ")", func(s *state) value {
			s.memory[f.param.name] = f.param.sort.store(arg.eval(s))
			f.body.run(s)
			return s.memory["returned"]
		}}
	case t.kind == enumKind:
		return g.leaf(t, depth)
	case t.kind == stringKind:
		return g.binary("+", t, 0)
	case roll == 6:
		op := map[kind]string{boolKind: "!", intKind: pick(g, "-", "~")}[t.kind]
		a := g.expr(t, depth)
		return expression{"(" + op + a.text + ")", func(s *state) value {
			n := a.eval(s).n
			return value{n: map[string]int64{"!": 1 - n, "-": -n, "~": ^n}[op]}
		}}
	case roll == 7 && t.kind == intKind:
		to, a := sorts[5+g.IntN(5)], g.expr(t, depth)
		return expression{to.name + "(" + a.text + ")", func(s *state) value { return to.store(a.eval(s)) }}
	case t.kind == intKind:
		return g.binary(pick(g, "+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^"), t, depth)
	case roll < 9:
		return g.binary(pick(g, "&&", "||", "^", "&", "|"), t, depth)
	case roll == 9:
		return g.binary(pick(g, "==", "!="), pick(g, sorts...), depth)
	}
	return g.binary(pick(g, "<", "<=", ">", ">=", "==", "!="), pick(g, smallSort, sorts[6]), depth)
}

// valueFor returns a right side for a variable: an expression that mostly fits, or a hole.
func (g *generator) valueFor(t sort) expression {
	if len(g.holes) < g.maxHoles && t.hi-t.lo < 4 && t.kind != stringKind && g.IntN(2) == 0 {
		return g.hole(t)
	}
	e := g.expr(t, 2)
	if t.kind != intKind || t.wraps || g.IntN(12) == 0 {
		return e
	}
	return expression{"(" + e.text + " & 1)", func(s *state) value { return value{n: e.eval(s).n & 1} }}
}

func (g *generator) hole(t sort) expression {
	h := &sketchHole{len(g.holes), t}
	g.holes = append(g.holes, h)
	var view []expression
	var texts []string
	for range g.IntN(3) {
		view = append(view, g.leaf(pick(g, boolSort, boolSort, smallSort), 0))
		texts = append(texts, view[len(view)-1].text)
	}
	text := "?[" + strings.Join(texts, ", ") + "]"
	var intended expression
	if g.IntN(4) > 0 {
		if intended = g.leaf(t, 0); t.kind == boolKind && g.IntN(2) == 0 {
			intended = g.binary(pick(g, "&&", "^", "||"), t, 0)
		}
		text += "(" + intended.text + ")"
	}
	return expression{text, func(s *state) value {
		key := fmt.Sprint(h.id)
		for _, item := range view {
			key += fmt.Sprint(" ", item.eval(s).n)
		}
		if intended.eval == nil {
			return s.hole(h, key, nil)
		}
		meant := intended.eval(s)
		return s.hole(h, key, &meant)
	}}
}

func (g *generator) condition() expression {
	if g.choices > 0 && g.IntN(6) == 0 {
		g.choices--
		return expression{"*", func(s *state) value { return value{n: int64(s.choose(2))} }}
	}
	return g.valueFor(boolSort)
}

func (g *generator) declare(v variable) {
	if g.scope = append(g.scope, v); g.inMain {
		g.watched = append(g.watched, v)
	}
}

func (g *generator) declaration() statement {
	v := variable{name: g.fresh(), sort: pick(g, sorts...)}
	head := v.sort.name + " " + v.name
	if g.IntN(5) == 0 {
		a, b := g.valueFor(v.sort), g.valueFor(v.sort)
		v.length = 2
		g.declare(v)
		return statement{head + "[2] = {" + a.text + ", " + b.text + "};\n", func(s *state) flow {
			x, y := a.eval(s), b.eval(s)
			s.memory[v.name+"[0]"], s.memory[v.name+"[1]"] = v.sort.store(x), v.sort.store(y)
			return goOn
		}}
	}
	if g.choices > 0 && g.IntN(3) == 0 && v.sort.kind != stringKind && !v.sort.wraps {
		return g.choice(v)
	}
	e := g.valueFor(v.sort)
	g.declare(v)
	return statement{head + " = " + e.text + pick(g, ";\n", "\n"), func(s *state) flow {
		s.memory[v.name] = v.sort.store(e.eval(s))
		return goOn
	}}
}

func (g *generator) choice(v variable) statement {
	g.choices--
	g.declare(v)
	text, where := v.sort.name+" "+v.name+" = *", expression{eval: func(*state) value { return value{n: 1} }}
	if g.IntN(3) == 0 {
		g.pure = true
		other, op := g.leaf(v.sort, 0), "!="
		if g.pure = false; v.sort.kind == intKind {
			op = pick(g, "!=", "<=", ">", "==")
		}
		where = expression{v.name + " " + op + " " + other.text, func(s *state) value { return calculate(op, s.memory[v.name], other.eval(s)) }}
		text += " where " + where.text
	}
	return statement{text + ";\n", func(s *state) flow {
		var allowed []value
		for n := v.sort.lo; n <= v.sort.hi; n++ {
			if s.memory[v.name] = (value{n: n}); where.eval(s).n == 1 {
				allowed = append(allowed, value{n: n})
			}
		}
		if allowed == nil {
			panic(faultSignal{})
		}
		s.memory[v.name] = allowed[s.choose(len(allowed))]
		return goOn
	}}
}

func (g *generator) assignment(v variable) statement {
	text, key := g.place(v, 1)
	op, e := "", g.valueFor(v.sort)
	if v.sort.wraps && g.IntN(2) == 0 {
		op = pick(g, "+", "-", "*", "/", "%", "<<", ">>", "&", "|", "^")
		e = g.operand(op, v.sort, 2)
	}
	return statement{text + " " + op + "= " + e.text + ";\n", func(s *state) flow {
		name := key(s)
		old := s.memory[name]
		now := e.eval(s)
		if op != "" {
			now = calculate(op, old, now)
		}
		s.memory[name] = v.sort.store(now)
		return goOn
	}}
}

func (g *generator) printing() statement {
	var texts []string
	var parts []func(*state) string
	for range g.IntN(3) {
		t := pick(g, sorts...)
		e := g.expr(t, 1)
		text, part := e.text, func(s *state) string { return t.show(e.eval(s)) }
		if v := pick(g, g.scope...); v.length > 0 {
			text, part = v.name, func(s *state) string {
				return "[" + v.sort.show(s.memory[v.name+"[0]"]) + " " + v.sort.show(s.memory[v.name+"[1]"]) + "]"
			}
		}
		texts, parts = append(texts, text), append(parts, part)
	}
	return statement{"Print(" + strings.Join(texts, ", ") + ");\n", func(s *state) flow {
		var words []string
		for _, part := range parts {
			words = append(words, part(s))
		}
		s.step(strings.Join(words, " "), false)
		return goOn
	}}
}

func (g *generator) leave() statement {
	e, t := g.valueFor(g.result), g.result
	return statement{"return " + e.text + ";\n", func(s *state) flow {
		s.memory["returned"] = t.store(e.eval(s))
		return returns
	}}
}

func (g *generator) loop(depth int) statement {
	i, limit := variable{g.fresh(), sorts[7], 0, true}, g.leaf(smallSort, 0)
	g.declare(i)
	g.loops++
	body := g.block(depth-1, 1+g.IntN(2))
	g.loops--
	g.scope = g.scope[:len(g.scope)-1]
	return statement{fmt.Sprintf("for (int %[1]s = 0; %[1]s < (%[2]s & 1) + 1; %[1]s++) %[3]s", i.name, limit.text, body.text), func(s *state) flow {
		for s.memory[i.name] = (value{}); s.memory[i.name].n < limit.eval(s).n&1+1; s.memory[i.name] = (value{n: s.memory[i.name].n + 1}) {
			if how := body.run(s); how == returns {
				return how
			} else if how == breaks {
				break
			}
		}
		return goOn
	}}
}

func (g *generator) statement(depth int) statement {
	writable := slices.DeleteFunc(slices.Clone(g.scope), func(v variable) bool { return v.readOnly })
	switch roll := g.IntN(20); {
	case roll < 4 && len(writable) > 0:
		return g.assignment(pick(g, writable...))
	case roll < 7:
		return g.printing()
	case roll == 7:
		return statement{"observe;\n", func(s *state) flow { s.step("", false); return goOn }}
	case roll < 11 && depth > 0:
		c, then, otherwise := g.condition(), g.block(depth-1, 1+g.IntN(2)), g.block(depth-1, g.IntN(2))
		return statement{"if (" + c.text + ") " + then.text + "else " + otherwise.text, func(s *state) flow {
			if c.eval(s).n == 1 {
				return then.run(s)
			}
			return otherwise.run(s)
		}}
	case roll < 13 && depth > 0:
		return g.loop(depth)
	case roll < 15 && g.loops > 0:
		how := pick(g, breaks, continues)
		return statement{map[flow]string{breaks: "break;\n", continues: "continue;\n"}[how], func(*state) flow { return how }}
	case roll == 15 && depth < 2:
		return g.leave()
	case roll == 16 && g.IntN(4) == 0:
		c := g.valueFor(boolSort)
		return statement{"assert(" + c.text + ");\n", func(s *state) flow {
			if c.eval(s).n == 0 {
				panic(faultSignal{})
			}
			return goOn
		}}
	}
	return g.declaration()
}

func (g *generator) block(depth, length int, last ...func() statement) statement {
	outer := len(g.scope)
	var body []statement
	for range length {
		body = append(body, g.statement(depth))
	}
	for _, make := range last {
		body = append(body, make())
	}
	g.scope = g.scope[:outer]
	text := "{\n"
	for _, s := range body {
		text += s.text
	}
	return statement{text + "}\n", func(s *state) flow {
		for _, inner := range body {
			if how := inner.run(s); how != goOn {
				return how
			}
		}
		return goOn
	}}
}

// A program is a random sketch without specs.
type program struct {
	text    string
	params  []variable
	watched []variable
	holes   []*sketchHole
	run     func(*state)
}

func (g *generator) program() *program {
	global := variable{name: "g", sort: pick(g, sorts[6], sorts[5], boolSort)}
	p := &program{text: "enum Color { Red, Green, Blue }\n" + global.sort.name + " g;\n"}
	g.scope, g.watched = []variable{global}, []variable{global}
	for range g.IntN(3) {
		f := function{name: "f" + g.fresh(), param: variable{name: g.fresh(), sort: pick(g, boolSort, sorts[6], sorts[7])}, result: pick(g, sorts...)}
		g.scope, g.result = append(g.scope, f.param), f.result
		f.body = g.block(1, g.IntN(3), g.leave)
		g.scope, g.functions = g.scope[:1], append(g.functions, f)
		p.text += fmt.Sprintf("%s %s(%s %s) %s", f.result.name, f.name, f.param.sort.name, f.param.name, f.body.text)
	}
	g.inMain, g.result = true, pick(g, sorts...)
	var heads []string
	for range 1 + g.IntN(3) {
		v := variable{g.fresh(), sorts[g.IntN(5)], 0, true}
		if g.wide {
			v.sort = sorts[g.IntN(10)]
		}
		g.declare(v)
		p.params, heads = append(p.params, v), append(heads, v.sort.name+" "+v.name)
	}
	result, body := g.result, g.block(2, 2+g.IntN(5), g.leave)
	p.text += result.name + " main(" + strings.Join(heads, ", ") + ") " + body.text
	p.watched = append(g.watched, variable{name: "result", sort: result}, variable{name: "halted", sort: boolSort}, variable{name: "printed", sort: sorts[10]})
	p.holes = g.holes
	p.run = func(s *state) {
		for _, v := range p.params {
			s.memory[v.name] = value{n: v.sort.lo + int64(s.choose(int(v.sort.hi-v.sort.lo+1)))}
		}
		body.run(s)
		s.memory["result"] = s.memory["returned"]
		s.step("", true)
	}
	return p
}
