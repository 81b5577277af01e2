package export

import (
	"slices"
	"strings"

	"darn/frontend"
	"darn/lower"
)

// ExplicitSketch writes the steps of a sketch in the explicit format. It leaves out the edges that are cut,
// which are in order.
// A fault becomes a state of its own, with the proposition "fault", or "fault_" if that name is taken.
func ExplicitSketch(m *lower.Meter, l *lower.Listed, cut []lower.Edge) string {
	w := &explicitWriter{index: map[string]int{}}
	s := &stepper{Listed: l, meter: m, cut: cut, number: make([]int, len(l.Kinds)), metIn: make([]int, len(l.Kinds))}
	initial, columns := s.next(0), sketchColumns(l.Code)
	fault := field{name: freeName("fault", columns), value: "true", boolean: true}
	for i := 0; i < len(s.states); i++ { // next finds more of them
		if n := s.states[i]; l.Kinds[n] == lower.Fault {
			w.state(i, []field{fault}, []int{i})
		} else {
			w.state(i, stepFields(l, columns, n), s.next(n))
		}
	}
	// A formula may name a member that no step has.
	for _, c := range columns {
		if c.kind.Kind != frontend.Enum {
			continue
		}
		for _, member := range c.kind.Enum.Members {
			w.proposition(field{name: c.name, value: member})
		}
	}
	return w.text(w.propositions(), initial)
}

// A stepper goes from step to step of a sketch, through the choices and holes between, which take no time.
type stepper struct {
	*lower.Listed
	meter  *lower.Meter
	cut    []lower.Edge
	states []lower.Node // the steps and faults found so far
	number []int        // by node: 1 + its place in states, or 0
	search int          // counts the calls of next
	metIn  []int        // by node: the last search that met it
}

// next returns the numbers of the states that can follow the root or a step.
func (s *stepper) next(from lower.Node) (numbers []int) {
	s.search++
	for queue := []lower.Node{from}; len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		for branch, to := range s.Successors(n) {
			s.meter.Tick()
			if s.metIn[to] == s.search || IsCut(s.cut, s.First[n]+lower.Edge(branch)) {
				continue
			}
			s.metIn[to] = s.search
			if s.Kinds[to] == lower.Choice || s.Kinds[to] == lower.Branch {
				queue = append(queue, to)
			} else {
				numbers = append(numbers, s.numberOf(to))
			}
		}
	}
	if numbers == nil {
		s.meter.Stop("a run loops for ever with no further step, which the explicit format cannot show")
	}
	return numbers
}

func (s *stepper) numberOf(n lower.Node) int {
	if s.number[n] == 0 {
		s.states = append(s.states, n)
		s.number[n] = len(s.states)
	}
	return s.number[n] - 1
}

// A column is a place in a sketch's labels that holds a variable, or one single value of an array or a record.
type column struct {
	variable string
	name     string // with its indices and fields
	kind     frontend.Type
	place    int
}

func sketchColumns(code *lower.Code) (columns []column) {
	for _, t := range code.Terms {
		if t.Column < 0 || t.Expr.Var == nil {
			continue
		}
		variable := freeName(t.Expr.Name, columns)
		renamed := *t.Expr
		renamed.Name = variable
		for i, leaf := range renamed.Leaves() {
			columns = append(columns, column{variable: variable, name: leaf.String(), kind: leaf.Type, place: t.Column + i})
		}
	}
	return columns
}

// freeName lengthens a name until no column has it.
func freeName(name string, columns []column) string {
	for slices.ContainsFunc(columns, func(c column) bool { return c.variable == name }) {
		name += "_"
	}
	return name
}

// unescape undoes the escapes of frontend.Quote.
var unescape = strings.NewReplacer(`\\`, `\`, `\"`, `"`, `\n`, "\n", `\t`, "\t", `\r`, "\r")

func stepFields(l *lower.Listed, columns []column, n lower.Node) []field {
	fields := make([]field, len(columns))
	for i, b := range columnValues(l, columns, n) {
		if strings.HasPrefix(b.Value, `"`) {
			b.Value = unescape.Replace(b.Value[1 : len(b.Value)-1])
		}
		fields[i] = field{name: b.Name, value: b.Value, boolean: columns[i].kind.Kind == frontend.Bool}
	}
	return fields
}

// StepValues returns the variables in a step's label, with arrays and records value by value.
func StepValues(l *lower.Listed, n lower.Node) []lower.Binding {
	return columnValues(l, sketchColumns(l.Code), n)
}

func columnValues(l *lower.Listed, columns []column, n lower.Node) (values []lower.Binding) {
	label := l.Labels.Get(l.Info[n], nil)
	for _, c := range columns {
		values = append(values, lower.Binding{Name: c.name, Value: l.Code.Show(c.kind, label[c.place:])})
	}
	return values
}
