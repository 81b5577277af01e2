package frontend

import "strings"

// readSMV flattens a model in two passes, because a name may be used before it is declared, and in another instance. The
// first declares all names, and the second checks the expressions of each instance.
func (m *Model) readSMV() {
	modules := m.parseModules()
	t := &instantiator{Model: m, modules: tableOf(modules)}
	top, main := t.modules.top(modules), &instance{}
	main.process = main
	t.instantiate(top, main)
	for _, declare := range t.lateDefines {
		declare()
	}
	m.MainEnd = len(m.Source.Text)
	if top != modules[len(modules)-1] {
		m.MainEnd = afterLineComment(m.Source.Text, top.end)
	}

	assignments := newAssigner(m, t.instances)
	for _, check := range t.defines {
		check()
	}
	constraints := &constraintReader{model: m, defines: map[int64]int64{}}
	for _, in := range t.instances {
		for _, it := range in.items {
			if it.section == "ASSIGN" {
				assignments.assign(in, it.target, it.value)
			} else {
				m.constrain(in, it, constraints)
			}
		}
	}
	assignments.interleave()
	m.noteSpecs(t.instances)
}

// afterLineComment returns the end of the line if nothing but a comment follows an offset on it, and else the offset.
func afterLineComment(text string, offset int) int {
	rest := text[offset:]
	if end := strings.IndexAny(rest, "\r\n"); end >= 0 && strings.HasPrefix(trimSpace(rest[:end]), "--") {
		return offset + end
	}
	return offset
}

// constrain adds an item of an instance to the model, if it is a constraint.
func (m *Model) constrain(in *instance, it *moduleItem, constraints *constraintReader) {
	c := m.checker(in)
	c.nextAllowed = it.section == "TRANS"
	possible := func() *Expr { return constraints.possible(c.boolean(c.expr(it.value))) }
	switch it.section {
	case "INIT":
		m.Init = append(m.Init, possible())
	case "TRANS":
		m.Trans = append(m.Trans, possible())
	case "INVAR":
		m.Invar = append(m.Invar, possible())
	case "FAIRNESS", "JUSTICE":
		m.Justice = append(m.Justice, c.condition(it.value))
	case "COMPASSION":
		m.Compassion = append(m.Compassion, [2]*Expr{c.condition(it.target), c.condition(it.value)})
	}
}
