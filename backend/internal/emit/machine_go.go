package emit

import "strings"

func (e *emitter) goMachineFunctions() {
	e.goStart()
	e.goStep()
	if e.machine.most.Lines > 0 {
		line := e.temp("line")
		e.line("// String returns the line as Print writes it.")
		e.line("func (%s %s) String() string {", line, e.public("line"))
		e.formatLine(line+".", func(text string) { e.line("return %s", text) })
		e.line("}\n")
	}
}

func (e *emitter) goStart() {
	m, name := e.machine, e.taken.fresh("New"+e.public("state"))
	var params, fields []string
	if e.takesReader() {
		params = append(params, e.random+" "+tagged("io")+".Reader")
		fields = append(fields, m.state+": "+e.public("state")+"{"+e.random+": "+e.random+"}")
	}
	params = append(params, e.sketchParameters(e.function)...)
	if m.startReads() {
		params = append(params, m.in+" "+e.public("inputs"))
		fields = append(fields, m.in+": "+m.in)
	}
	types, results := []string{e.public("state")}, []string{e.ofStepper(m.state)}
	if m.startHasOutputs() {
		types, results = append(types, e.public("outputs")), append(results, e.ofStepper(m.out))
	}
	e.paragraph("%s %s", name, startPurpose)
	if e.takesReader() {
		e.paragraph("The run draws its free choices from %s, or from crypto/rand if that is nil.", e.random)
	}
	e.line("func %s (%s, error) {", callOf(name, params...), strings.Join(types, ", "))
	e.line("%s := %s{%s}", e.state, e.own("stepper"), strings.Join(fields, ", "))
	e.line("if %s := %s; %[1]s != nil {", e.err, e.callText(e.function, e.parameterNames(e.function)...))
	e.line("return %s{}, %s\n}", strings.Join(types, "{}, "), e.err)
	e.line("return %s, nil\n}\n", strings.Join(results, ", "))
}

func (e *emitter) goStep() {
	m := e.machine
	param, fields := "", m.state+": *"+m.state
	if m.stepReads() {
		param = m.in + " " + e.public("inputs")
		fields += ", " + m.in + ": " + m.in
	}
	e.paragraph("%s", e.stepPurpose("Step"))
	e.line("func (%s *%s) Step(%s) (%s, error) {", m.state, e.public("state"), param, e.public("outputs"))
	e.line("%s := %s{%s}", e.state, e.own("stepper"), fields)
	e.line("var %s error", e.err)
	e.line("switch %s.%s {", m.state, m.next)
	for _, part := range m.resumable() {
		e.line("case %d:\n%s = %s", m.numberOf(part), e.err, e.callText(part.Func))
	}
	e.line("default:\n%s = %s.New(%q)\n}", e.err, tagged("errors"), "the run has ended, or has not begun")
	e.line("if %s != nil {\nreturn %s{}, %[1]s\n}", e.err, e.public("outputs"))
	e.line("*%s = %s", m.state, e.ofStepper(m.state))
	e.line("return %s, nil\n}\n", e.ofStepper(m.out))
}
