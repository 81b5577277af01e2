package lower

import (
	"strings"

	"darn/frontend"
)

// A Binding is a name with its value, as the user reads them.
type Binding struct{ Name, Value string }

// Describe returns where a node is in the source, and the variables that matter there.
func (l *Listed) Describe(n Node) (frontend.Span, []Binding) {
	c, state := l.Code, l.states.Get(int32(n), nil)
	switch state[0] {
	case rootState:
		return c.Program.Entry.At, nil
	case faultState:
		return c.instrs[state[1]].at, nil
	}
	var bindings []Binding
	for i, s := range c.slotsAt(int32(state[0])) {
		if r := c.registers[c.owner[s]]; r.first == s && r.variable != nil && r.variable != c.Program.Halted {
			bindings = append(bindings, Binding{r.variable.Name, c.Show(r.variable.Type, state[1+i:])})
		}
	}
	return c.instrs[state[0]].at, bindings
}

// Chosen returns what the environment decides on an edge of the Choice node n.
func (l *Listed) Chosen(n Node, e Edge) []Binding {
	pc := l.states.Get(int32(n), nil)[0]
	if pc < 0 {
		return nil
	}
	input, memory := l.Code.instrs[pc].input, make([]int64, len(l.Code.memory))
	input.unrank(l.rank(n, e), memory)
	return l.Code.inputBindings(input, memory)
}

// String writes the binding as name = value.
func (b Binding) String() string { return b.Name + " = " + b.Value }

// JoinBindings writes a list of bindings on one line.
func JoinBindings(bindings []Binding) string {
	parts := make([]string, len(bindings))
	for i, b := range bindings {
		parts[i] = b.String()
	}
	return strings.Join(parts, ", ")
}

// ViewBindings returns the values of a hole's columns.
func (c *Code) ViewBindings(hole int, view []int64) []Binding {
	var bindings []Binding
	layout := c.layouts[hole]
	for i, column := range layout.Columns {
		text := undefinedText
		if layout.Places[i].Defined(view) {
			text = c.Show(column.Type, view[i:])
		}
		bindings = append(bindings, Binding{column.String(), text})
	}
	return bindings
}

func (c *Code) inputBindings(input *Input, memory []int64) []Binding {
	var bindings []Binding
	cells := input.cells
	for _, part := range input.Parts {
		name := part.Variable
		if name == "" {
			name = "*"
		}
		bindings = append(bindings, Binding{name, c.Show(part.Type, memory[cells[0].slot:])})
		cells = cells[part.Type.Width():]
	}
	return bindings
}
