package emit

import (
	"strings"

	"darn/frontend"
)

func (e *emitter) enum(enum *frontend.EnumDecl) {
	name := e.global[enum.Name]
	var members []string
	for _, member := range enum.Members {
		members = append(members, e.global[member])
	}
	if e.C {
		e.line("typedef enum { %s } %s;", strings.Join(members, ", "), name)
		return
	}
	members[0] += " " + name + " = iota"
	e.line("type %s int\n\nconst (\n%s\n)\n", name, strings.Join(members, "\n"))
	e.line("func (v %s) String() string {\nif v < 0 || v > %d {\nreturn %q\n}", name, len(members)-1, "invalid "+enum.Name)
	e.line("return [...]string{%s}[v]\n}", e.quoteAll(enum.Members))
}

func (e *emitter) record(record *frontend.StructDecl) {
	text := e.capture(func() {
		e.structure(e.global[record.Name], func() {
			e.lastLine = 0
			for _, field := range record.Fields {
				e.commentsBefore(field.At.Start)
				e.commented(field.At, func() { e.simple("%s", e.declarator(e.fields[field], field.Type)) })
				e.lastLine = endLine(field.At)
			}
		})
	})
	e.out.WriteString(strings.TrimSuffix(text, "\n"))
}

// isEnumerator reports whether C can declare a constant as one, which is no error if it is not used.
func isEnumerator(x *frontend.Expr) bool {
	isHuge := x.Type.Unsigned && x.Value < 0
	return x.Type.Kind == frontend.Int && repInt.holds(x.Value, x.Value) && !isHuge
}

func (e *emitter) constant(s *frontend.Stmt) {
	name, x := e.global[s.Var.Name], s.Value
	v := e.unnamed(x)
	switch {
	case !e.C:
		e.line("const %s = %s", name, v.text)
	case isEnumerator(x):
		e.line("enum { %s = %s };", name, v.text)
	case x.Type.Kind == frontend.String:
		e.line("static const char %s[] = %s;", name, v.bytes)
	case x.Type.Kind == frontend.Int:
		e.line("static const %s %s = %s;", v.rep.cName, name, v.text)
	default:
		e.line("static const %s = %s;", e.declarator(name, x.Type), v.text)
	}
}

// sharedStruct writes the type that holds what the functions share, if they share anything.
func (e *emitter) sharedStruct() {
	name := e.own("run")
	if !e.shared {
		return
	}
	e.line("%s", comment(name+" holds what the functions share during one run."))
	e.structure(name, func() {
		if e.takesEnv() {
			e.simple("%s", e.envDeclarator())
		}
		if e.takesReader() {
			e.line("%s io.Reader", e.random)
		}
		e.globalFields()
	})
}

func (e *emitter) envDeclarator() string {
	return e.pick(e.env+" "+e.public("env"), "const "+e.own("env")+" *"+e.env)
}

func (e *emitter) globalFields() {
	commented := map[frontend.Span]bool{} // one declaration may have several variables
	for _, s := range e.globals() {
		e.lastLine = 0
		if !commented[s.At] {
			commented[s.At] = true
			e.comments = e.aside[s.At.Start]
			e.remainingComments()
		}
		e.simple("%s", e.declarator(e.local[s.Var.Name], s.Var.Type))
	}
}

// structure writes the declaration of a struct.
func (e *emitter) structure(name string, fields func()) {
	e.line("%s", e.pick("type "+name+" struct {", "typedef struct {"))
	e.indented(fields)
	e.line("%s\n", e.pick("}", "} "+name+";"))
}
