package emit

import (
	"slices"
	"strings"
)

// A cFunction is a function that callers of the machine call.
type cFunction struct {
	purpose, signature string
	body               func()
}

func (e *emitter) cMachine() []cFunction {
	e.temps = map[string]bool{}
	functions := []cFunction{e.cStart(), e.cStep()}
	if e.machine.most.Lines > 0 {
		functions = append(functions, e.cFormat())
	}
	return functions
}

func (e *emitter) cMachineFunctions() {
	for _, f := range e.cMachine() {
		e.paragraph("%s", f.purpose)
		e.line("%s {", f.signature)
		e.indented(f.body)
		e.line("}\n")
	}
}

// cMachinePrototypes writes what a header has of the machine's functions.
func (e *emitter) cMachinePrototypes() {
	if e.machine == nil {
		return
	}
	for _, f := range e.cMachine() {
		e.paragraph("%s", f.purpose)
		e.line("%s;\n", f.signature)
	}
}

// cTransition returns a function that has run work on a stepper, and hands the state and the outputs back unless
// that fails. fields are the stepper's initialisers.
func (e *emitter) cTransition(name string, params, fields []string, reads, hasOutputs bool, run func()) cFunction {
	m := e.machine
	params = append([]string{e.public("state") + " *" + m.state}, params...)
	if reads {
		params = append(params, "const "+e.public("inputs")+" *"+m.in)
		fields = append(fields, "."+m.in+" = "+m.in)
	}
	if hasOutputs {
		params = append(params, e.public("outputs")+" *"+m.out)
	}
	if len(fields) == 0 {
		fields = []string{"0"}
	}
	return cFunction{signature: e.own("status") + " " + callOf(name, params...), body: func() {
		e.simple("%s %s = {%s}", e.own("stepper"), e.state, strings.Join(fields, ", "))
		run()
		e.line("if (%s == %s) {", e.err, e.own("OK"))
		e.indented(func() {
			e.simple("*%s = %s.%[1]s", m.state, e.state)
			if hasOutputs {
				e.simple("*%s = %s.%[1]s", m.out, e.state)
			}
		})
		e.line("}")
		e.simple("return %s", e.err)
	}}
}

func (e *emitter) cStart() cFunction {
	m, start := e.machine, e.machine.Parts[0].Func
	draws := e.needsOf(e.program.Entry).draws
	var params []string
	if draws {
		params = append(params, e.envDeclarator())
	}
	for _, v := range start.Params {
		params = append(params, e.cParameter(e.local[v.Name], v))
	}
	f := e.cTransition(e.public("start"), params, nil, m.startReads(), m.startHasOutputs(), func() {
		if draws {
			e.line("if (%s != NULL) {", e.env)
			e.indented(func() { e.simple("%s.%s.%s = *%[3]s", e.state, m.state, e.env) })
			e.line("}")
		}
		call := callOf(e.functionUse(start), slices.Concat([]string{"&" + e.state}, e.parameterNames(start))...)
		e.simple("%s %s = %s", e.own("status"), e.err, call)
	})
	f.purpose = e.public("start") + " " + startPurpose
	if draws {
		f.purpose += " Of " + e.env + ", which may be NULL, the run uses only random and context."
	}
	return f
}

func (e *emitter) cStep() cFunction {
	m := e.machine
	f := e.cTransition(e.public("step"), nil, []string{"." + m.state + " = *" + m.state}, m.stepReads(), true, func() {
		e.simple("%s %s = %s", e.own("status"), e.err, e.own("BAD_INPUT"))
		e.line("switch (%s->%s) {", m.state, m.next)
		for _, part := range m.resumable() {
			e.line("case %d:", m.numberOf(part))
			e.indented(func() {
				e.simple("%s = %s(&%s)", e.err, e.functionUse(part.Func), e.state)
				e.simple("break")
			})
		}
		e.line("}")
	})
	f.purpose = e.stepPurpose(e.public("step"))
	return f
}

func (e *emitter) cFormat() cFunction {
	line, text, size := e.temp("line"), e.temp("text"), e.temp("size")
	return cFunction{
		purpose:   e.public("format") + " writes a line that a step has printed as Print does. It cuts and counts like snprintf.",
		signature: "int " + callOf(e.public("format"), "const "+e.public("line")+" *"+line, "char *"+text, "size_t "+size),
		body: func() {
			if len(e.machine.values) == 0 {
				e.simple("(void)%s", line)
			}
			e.formatLine(line+"->", func(made string) {
				e.simple(`return %ssnprintf(%s, %s, "%%s", %s)`, tag("stdio.h"), text, size, made)
			})
		},
	}
}
