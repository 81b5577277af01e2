package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// machineTypes writes the types that callers of the machine use, or why an endless sketch has none.
func (e *emitter) machineTypes() {
	if e.noMachine != nil {
		e.paragraph("This sketch has no step function: %v.", e.noMachine)
		e.line("")
	}
	m := e.machine
	if m == nil {
		return
	}
	if len(m.reads) > 0 {
		e.inputTypes()
	}
	if m.most.Lines > 0 {
		e.lineType()
	}
	e.outputsType()
	e.stateType()
}

// remarked writes a field with a comment.
func (e *emitter) remarked(declarator, remark string) {
	e.line("%s%s %s", declarator, e.pick("", ";"), comment(remark))
}

// ownField declares a field of a type that the sketch does not have.
func (e *emitter) ownField(name, typ string) string { return e.pick(name+" "+typ, typ+" "+name) }

func (e *emitter) inputTypes() {
	m := e.machine
	e.paragraph("%s has the values for the input functions. A step looks only at those that it reads.", e.public("inputs"))
	e.structure(e.public("inputs"), func() {
		for _, in := range m.reads {
			if in.most == 1 {
				e.simple("%s", e.declarator(in.field, in.Type))
			} else {
				count := fmt.Sprintf("[%d]", in.most)
				e.remarked(e.pick(in.field+" "+count+e.typeName(in.Type), e.declarator(in.field+count, in.Type)), "one for each read")
			}
		}
	})
	e.paragraph("%s says how often a step has read each input.", e.public("used"))
	e.structure(e.public("used"), func() {
		for _, in := range m.reads {
			e.simple("%s", e.ownField(in.field, "int"))
		}
	})
}

func (e *emitter) lineType() {
	m := e.machine
	if len(m.Kinds) > 1 {
		e.kindType()
	}
	e.paragraph("%s has the values of one Print.", e.public("line"))
	e.structure(e.public("line"), func() {
		if len(m.Kinds) > 1 {
			e.simple("%s", e.ownField(e.idiomatic("kind"), e.public("kind")))
		} else if e.C && len(m.values) == 0 {
			e.remarked("char unused", "C has no empty struct")
		}
		for _, field := range m.values {
			e.simple("%s", e.declarator(field.Name, field.Type))
		}
	})
}

func (e *emitter) kindType() {
	name := e.public("kind")
	e.paragraph("%s says which fields of a line are printed.", name)
	e.line("%s", e.pick("type "+name+" int\n\nconst (", "typedef enum {"))
	e.indented(func() {
		for i, kind := range e.machine.Kinds {
			named := e.machine.kinds[kind]
			var fields []string
			for _, field := range named.fields {
				fields = append(fields, field.Name)
			}
			first := ""
			if i == 0 { // a line that is not printed has no kind
				first = e.pick(" "+name+" = iota + 1", " = 1")
			}
			e.line("%s%s%s %s", named.name, first, e.pick("", ","), comment(callOf("Print", fields...)))
		}
	})
	e.line("%s\n", e.pick(")", "} "+name+";"))
}

func (e *emitter) outputsType() {
	m, line := e.machine, e.public("line")
	field := func(word, typ, remark string) { e.remarked(e.ownField(e.idiomatic(word), typ), remark) }
	e.paragraph("%s is what a step gives.", e.public("outputs"))
	e.structure(e.public("outputs"), func() {
		switch n := m.most.Lines; {
		case n == 1:
			field("printed", "bool", "the step has printed")
			field("line", line, "what it has printed")
		case n > 1:
			field("count", "int", "how many lines the step has printed")
			e.remarked(fmt.Sprintf(e.pick("Lines [%d]%s", "%[2]s lines[%[1]d]"), n, line), "those lines, in order")
		}
		if len(m.reads) > 0 {
			field("used", e.public("used"), "what it has read")
		}
		field("done", "bool", "the run has ended")
		if t := e.program.Entry.Result; t.Kind != frontend.Void {
			e.remarked(e.declarator(e.idiomatic("result"), t), "what it has returned")
		}
	})
}

func (e *emitter) stateType() {
	m := e.machine
	e.paragraph("%s is a run between two steps. It may be copied, but the proof does not cover a change to its fields.",
		e.public("state"))
	e.structure(e.public("state"), func() {
		if e.needsOf(e.program.Entry).draws {
			e.simple("%s", e.pick(e.random+" "+tagged("io")+".Reader", e.own("env")+" "+e.env))
		}
		for _, v := range m.stored {
			e.simple("%s", e.declarator(m.kept[v], v.Type))
		}
		e.remarked(e.ownField(m.next, "int"), "where the next step begins, or 0 if there is none")
	})
}

func (e *emitter) stepperType() {
	m := e.machine
	if m == nil {
		return
	}
	e.paragraph("%s is a step under way. It works on a copy of the state, so that a failure leaves no trace.", e.own("stepper"))
	e.structure(e.own("stepper"), func() {
		e.simple("%s", e.ownField(m.state, e.public("state")))
		if len(m.reads) > 0 {
			e.simple("%s", e.pick(m.in+" "+e.public("inputs"), "const "+e.public("inputs")+" *"+m.in))
		}
		e.simple("%s", e.ownField(m.out, e.public("outputs")))
	})
}

// formatLine writes code that hands use the text of a line.
func (e *emitter) formatLine(line string, use func(text string)) {
	m := e.machine
	format := func(kind *lineKind) {
		var values []value
		for _, field := range kind.fields {
			v := e.named(line+field.Name, field.Type)
			v.storage = &storage{}
			values = append(values, v)
		}
		use(e.lineOf(values))
	}
	if len(m.Kinds) == 1 {
		format(m.kinds[m.Kinds[0]])
		return
	}
	e.line(e.pick("switch %s {", "switch (%s) {"), line+e.idiomatic("kind"))
	for _, kind := range m.Kinds {
		e.line(e.pick("case %s:", "case %s: {"), m.kinds[kind].name)
		e.indented(func() { format(m.kinds[kind]) })
		if e.C {
			e.line("}")
		}
	}
	e.line("}")
	use(`""`)
}

// stepPurpose returns the comment on the step function.
func (e *emitter) stepPurpose(name string) string {
	var purposes []string
	for _, part := range e.machine.resumable() {
		purposes = append(purposes, part.Purpose)
	}
	return name + " runs " + strings.Join(purposes, " or ") + ", and goes on until the next round would begin. " +
		"It fails if an input lies outside what the proof covers, or if the run has ended, and then leaves the state as it was." +
		e.awaitedLoops()
}

// awaitedLoops returns a warning of the loops that could keep a step from returning, or "".
func (e *emitter) awaitedLoops() (warning string) {
	var lines []int
	for _, at := range e.machine.Awaited {
		lines = append(lines, at.Line())
	}
	slices.Sort(lines)
	for _, line := range slices.Compact(lines) {
		warning += fmt.Sprintf(" There is no pause in the loop on line %d, which neither reads nor prints, however long it runs.", line)
	}
	return warning
}

const startPurpose = "begins a run that the caller drives step by step. It fails if an input lies outside what the proof covers."
