package randsketch_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"darn/frontend"
)

// These tables demand the forms that an operator or a kind of statement does not tell apart.

// A trait is something that is true of some parts of a program.
type trait[T any] map[string]func(T) bool

func (t trait[T]) names() []string { return slices.Sorted(maps.Keys(t)) }

func (t trait[T]) report(position string, part T, found func(pair)) {
	for name, holds := range t {
		if holds(part) {
			found(pair{position, name})
		}
	}
}

var typeTraits = trait[frontend.Type]{
	"record":           func(t frontend.Type) bool { return t.Kind == frontend.Record && t.Len == 0 },
	"array of records": func(t frontend.Type) bool { return t.Kind == frontend.Record && t.Len > 0 },
	"array of arrays":  func(t frontend.Type) bool { return t.Elem().Len > 0 },
	"nested record":    hasField(func(t frontend.Type) bool { return t.Kind == frontend.Record }),
	"array in record":  hasField(func(t frontend.Type) bool { return t.Len > 0 }),
	"enum in record":   hasField(func(t frontend.Type) bool { return t.Kind == frontend.Enum }),
	"string in record": hasField(func(t frontend.Type) bool { return t.Kind == frontend.String }),
	"int64":            func(t frontend.Type) bool { return t == frontend.Int64Type },
	"uint64":           func(t frontend.Type) bool { return t == frontend.Uint64Type },
}

func hasField(passes func(frontend.Type) bool) func(frontend.Type) bool {
	return func(t frontend.Type) bool {
		return t.Kind == frontend.Record && slices.ContainsFunc(t.Struct.Fields, func(f *frontend.Field) bool { return passes(f.Type) })
	}
}

func takes(e *frontend.Expr, passes func(*frontend.Var) bool) bool {
	return e.Op == frontend.OpCall && slices.ContainsFunc(e.Func.Params, passes)
}

func written(op frontend.Op, pattern string) func(*frontend.Expr) bool {
	text := regexp.MustCompile(pattern)
	return func(e *frontend.Expr) bool { return e.Op == op && text.MatchString(e.At.Text()) }
}

var exprTraits = trait[*frontend.Expr]{
	"len":              (*frontend.Expr).IsLength,
	"character":        written(frontend.OpLit, `^'`),
	"Enum.Member":      written(frontend.OpLit, `^\w+\.\w+$`),
	"prefix cast":      written(frontend.OpCast, `^\(\w+\)`),
	"record in braces": written(frontend.OpRecord, `^\{`),
	"named record":     written(frontend.OpRecord, `^\w+\(`),
	"huge literal":     func(e *frontend.Expr) bool { return e.Op == frontend.OpLit && e.Type.Unsigned && e.Value < 0 },
	"min or max":       func(e *frontend.Expr) bool { return e.Op == frontend.OpMin || e.Op == frontend.OpMax },
	"abs":              func(e *frontend.Expr) bool { return e.Op == frontend.OpAbs },
	"order of enums": func(e *frontend.Expr) bool {
		return frontend.OpLt <= e.Op && e.Op <= frontend.OpGe && e.Args[0].Type.Kind == frontend.Enum
	},
	"call with any length": func(e *frontend.Expr) bool { return takes(e, func(v *frontend.Var) bool { return v.Unsized }) },
	"call with ref":        func(e *frontend.Expr) bool { return takes(e, func(v *frontend.Var) bool { return v.Ref }) },
}

// regionTable demands each form at any depth in each kind of place that has rules of its own.
func regionTable() table {
	regions := []string{"program", "where", "spec", "policy list", "view", "intended", "choice"}
	return table{regions, slices.Concat(typeTraits.names(), exprTraits.names()), []exclusion{
		{"a call with ref has a side effect", func(p pair) bool { return p.form == "call with ref" && p.position != "program" }},
	}, func(p *frontend.Program, found func(pair)) {
		walk(p, visitor{stmt: func(string, *frontend.Stmt) {}, expr: func(position string, e *frontend.Expr) {
			report := func(part *frontend.Expr) {
				typeTraits.report(position, part.Type, found)
				exprTraits.report(position, part, found)
			}
			switch position {
			case "entry where", operandPosition(frontend.OpInput, 0):
				position = "where"
			case "assignment":
				position = "program"
			}
			if slices.Contains(regions, position) {
				e.Walk(report)
			}
		}})
	}}
}

// roleTable demands each kind of type wherever a value is handed over whole.
func roleTable() table {
	roles := []string{"parameter", "ref parameter", "entry parameter", "input", "free choice", "result", "entry result", "Print", "=="}
	return table{roles, typeTraits.names(), []exclusion{
		{"an input holds no string", func(p pair) bool {
			return p.form == "string in record" && among(p.position, "entry parameter", "input", "free choice")
		}},
	}, func(p *frontend.Program, found func(pair)) {
		for _, f := range p.Funcs {
			owner := map[bool]string{true: "entry "}[f == p.Entry]
			typeTraits.report(owner+"result", f.Result, found)
			for _, param := range f.Params {
				typeTraits.report(owner+map[bool]string{true: "ref "}[param.Ref]+"parameter", param.Type, found)
			}
		}
		walk(p, visitor{stmt: func(string, *frontend.Stmt) {}, expr: func(position string, e *frontend.Expr) {
			switch {
			case e.Op == frontend.OpInput && e.Name == "":
				typeTraits.report("free choice", e.Type, found)
			case e.Op == frontend.OpInput:
				typeTraits.report("input", e.Type, found)
			case position == "Print":
				typeTraits.report(position, e.Type, found)
			case e.Op == frontend.OpEq:
				typeTraits.report("==", e.Args[0].Type, found)
			}
		}})
	}}
}

// signTable demands a uint64 on each side of each operator, with a signed integer on the other.
func signTable() table {
	operators := []string{"?:", frontend.OpMin.String(), frontend.OpMax.String()}
	for op := frontend.OpMul; op <= frontend.OpBitOr; op++ {
		operators = append(operators, op.String())
		if !op.Compares() {
			operators = append(operators, op.String()+"= ")
		}
	}
	return table{operators, []string{"uint64 on the left", "uint64 on the right"}, nil, func(p *frontend.Program, found func(pair)) {
		report := func(operator string, a, b *frontend.Expr) {
			if a.Type.Unsigned && !b.Type.Unsigned && slices.Contains(operators, operator) {
				found(pair{operator, "uint64 on the left"})
			} else if b.Type.Unsigned && !a.Type.Unsigned && slices.Contains(operators, operator) {
				found(pair{operator, "uint64 on the right"})
			}
		}
		walk(p, visitor{
			stmt: func(_ string, s *frontend.Stmt) {
				if s.Kind == frontend.Assign && s.Op != frontend.OpLit {
					report(s.Op.String()+"= ", s.Target, s.Value)
				}
			},
			expr: func(_ string, e *frontend.Expr) {
				if e.Op == frontend.OpCond {
					report("?:", e.Args[1], e.Args[2])
				} else if len(e.Args) == 2 {
					report(e.Op.String(), e.Args[0], e.Args[1])
				}
			},
		})
	}}
}

// lent lists what an expression passes by ref, if it is a call.
func lent(e *frontend.Expr) (places []*frontend.Expr) {
	for i, arg := range e.Args {
		if e.Op == frontend.OpCall && e.Func.Params[i].Ref {
			places = append(places, arg)
		}
	}
	return places
}

func lends(passes func(*frontend.Expr) bool) func(*frontend.Expr) bool {
	return func(e *frontend.Expr) bool { return slices.ContainsFunc(lent(e), passes) }
}

var callTraits = trait[*frontend.Expr]{
	"lent global":          lends(func(e *frontend.Expr) bool { return e.Root().Global }),
	"ref handed on":        lends(func(e *frontend.Expr) bool { return e.Root().Ref }),
	"lent field":           lends(func(e *frontend.Expr) bool { return e.Op == frontend.OpField }),
	"lent entry parameter": lends(func(e *frontend.Expr) bool { return e.Root().CopyOf != nil }),
	"lent computed element": lends(func(e *frontend.Expr) bool {
		return e.Op == frontend.OpIndex && e.Args[1].Op != frontend.OpLit
	}),
	"two parts of one variable lent": func(e *frontend.Expr) bool {
		places := lent(e)
		return len(places) == 2 && places[0].Root() == places[1].Root()
	},
	"operand lent by the next": func(e *frontend.Expr) bool {
		return e.Op == frontend.OpAdd && lends(func(place *frontend.Expr) bool { return place.Root() == e.Args[0].Root() })(e.Args[1])
	},
	"hole for several lengths": func(e *frontend.Expr) bool { return e.Hole != nil && e.Hole.Repeated },
	"view of several lengths": func(e *frontend.Expr) bool {
		return e.Hole != nil && slices.ContainsFunc(e.Hole.View, (*frontend.Expr).Varies)
	},
}

func hasCase(passes func(*frontend.Stmt) bool) func(*frontend.Stmt) bool {
	return func(s *frontend.Stmt) bool { return s.Kind == frontend.Switch && slices.ContainsFunc(s.Body, passes) }
}

var stmtTraits = trait[*frontend.Stmt]{
	"default first":        func(s *frontend.Stmt) bool { return len(s.Body) > 1 && s.Body[0].Default },
	"default among labels": hasCase(func(arm *frontend.Stmt) bool { return arm.Default && len(arm.Args) > 0 }),
	"stacked labels":       hasCase(func(arm *frontend.Stmt) bool { return strings.Contains(arm.At.Text(), ": case ") }),
	"inferred length": func(s *frontend.Stmt) bool {
		return s.Kind == frontend.Declare && strings.Contains(s.At.Text(), s.Var.Name+"[]")
	},
	"assigned entry parameter": func(s *frontend.Stmt) bool { return s.Kind == frontend.Assign && s.Target.Root().CopyOf != nil },
}

// shapeTable demands the ways to lend, to call and to label that are easy to get wrong.
func shapeTable() table {
	const anywhere = "part of a sketch"
	return table{[]string{anywhere}, slices.Concat(callTraits.names(), stmtTraits.names()), nil, func(p *frontend.Program, found func(pair)) {
		walk(p, visitor{
			stmt: func(_ string, s *frontend.Stmt) { stmtTraits.report(anywhere, s, found) },
			expr: func(_ string, e *frontend.Expr) { callTraits.report(anywhere, e, found) },
		})
	}}
}

// nameTable demands each word that is a keyword only in some places as a name.
func nameTable() table {
	words := strings.Fields("struct ref switch case default do int64 uint64 len min max abs")
	return table{[]string{"variable", "field", "member"}, words, nil, func(p *frontend.Program, found func(pair)) {
		walk(p, visitor{stmt: func(string, *frontend.Stmt) {}, expr: func(_ string, e *frontend.Expr) {
			switch {
			case !slices.Contains(words, e.Name):
			case e.Op == frontend.OpVar || e.Op == frontend.OpField:
				found(pair{opName(e.Op), e.Name})
			case e.Op == frontend.OpLit && e.Type.Kind == frontend.Enum:
				found(pair{"member", e.Name})
			}
		}})
	}}
}
