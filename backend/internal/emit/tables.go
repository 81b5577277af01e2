package emit

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A table is an array or a record that starts as a literal and never changes. It is declared once, at the top of the
// file, whether the sketch has it as a global or as a local.

const tableWidth = 100 // columns, beyond which a table takes several lines

// findTables names the tables.
func (e *emitter) findTables() {
	p := e.program
	changed := map[*frontend.Var]bool{}
	for _, f := range p.Funcs {
		eachChange(f.Body, func(v *frontend.Var) { changed[v] = true })
	}
	consider := func(s *frontend.Stmt) {
		v := s.Var
		isAggregate := s.Kind == frontend.Declare && !v.Type.Scalar() && s.Value != nil
		if isAggregate && !changed[v] && !v.Lent && isLiteralOf(s.Value, v.Type) {
			e.tables[v] = e.derived(v.Name, false)
		}
	}
	readEarly := map[*frontend.Var]bool{} // by the initialiser of an earlier global, which sees its zero
	visited := map[*frontend.Func]bool{}
	var visit func(x *frontend.Expr)
	visit = func(x *frontend.Expr) {
		readEarly[x.Var] = true
		if x.Op == frontend.OpCall && !visited[x.Func] {
			visited[x.Func] = true
			x.Func.Body.WalkExprs(visit)
		}
	}
	for _, s := range p.Globals {
		if !readEarly[s.Var] {
			consider(s)
		}
		s.WalkExprs(visit)
	}
	for _, f := range p.Funcs {
		f.Body.Walk(consider)
	}
}

// isLiteralOf reports whether x is made of literals alone, all of which can be stored in t.
func isLiteralOf(x *frontend.Expr, t frontend.Type) bool {
	switch x.Op {
	case frontend.OpLit:
		_, fits := t.Store(x.Value)
		return fits
	case frontend.OpArray:
		return !slices.ContainsFunc(x.Args, func(element *frontend.Expr) bool { return !isLiteralOf(element, t.Elem()) })
	case frontend.OpRecord:
		for i, field := range t.Struct.Fields {
			if !isLiteralOf(x.Args[i], field.Type) {
				return false
			}
		}
		return true
	}
	return false
}

func (e *emitter) isTable(v *frontend.Var) bool { return e.tables[v] != "" }

// globals returns the declarations of the globals that each run has for itself.
func (e *emitter) globals() []*frontend.Stmt {
	return slices.DeleteFunc(slices.Clone(e.program.Globals), func(s *frontend.Stmt) bool { return e.isTable(s.Var) })
}

func (e *emitter) table(s *frontend.Stmt) {
	name, t := e.tables[s.Var], s.Var.Type
	braced := e.wrapped(e.initialisers(e.constantParts(s.Value, t), t))
	if e.C {
		e.line("static %s = %s;", e.constDeclarator(name, t), braced)
	} else {
		e.line("var %s = %s%s", name, e.typeName(t), braced)
	}
}

// constantParts is partsOf for a literal that C must know before the program starts.
func (e *emitter) constantParts(literal *frontend.Expr, t frontend.Type) (parts []value) {
	for i, x := range literal.Args {
		partType := t.Elem()
		if t.Len == 0 {
			partType = t.Struct.Fields[i].Type
		}
		if x.Op == frontend.OpLit {
			parts = append(parts, e.store(e.constantExpression(x), partType))
		} else {
			parts = append(parts, e.composite(e.constantParts(x, partType), partType))
		}
	}
	return parts
}

// wrapped puts a list into braces, on as many lines as it needs.
func (e *emitter) wrapped(list []string) string {
	if oneLine := "{" + strings.Join(list, ", ") + "}"; len(untagged(oneLine)) <= tableWidth {
		return oneLine
	}
	var text strings.Builder
	column := tableWidth
	for _, item := range list {
		width := len(untagged(item)) + len(", ")
		if column+width > tableWidth {
			text.WriteString("\n" + e.indentUnit())
			column = 0
		} else {
			text.WriteString(" ")
		}
		text.WriteString(item + ",")
		column += width
	}
	return "{" + text.String() + "\n}"
}

// nameFunctionsOfTables names the functions whose only globals are tables. In Go, a function that reads globals adds
// no name to the caller's package, being a method, so these must not take one that the caller may have.
func (e *emitter) nameFunctionsOfTables() {
	for _, f := range e.program.Funcs {
		if !e.C && e.Prefix == "" && f != e.program.Entry && f.ReadsGlobals() && !e.stateful(f) {
			e.instances[f] = e.derived(e.instances[f], false)
		}
	}
}
