// Package export writes structures in the formats of other tools: AutoHyper's explicit ones, and NuSMV.
package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
	"darn/lower"
)

// A field is the value of a variable in one state.
type field struct {
	name, value string
	boolean     bool
}

// An explicitWriter collects a structure for the explicit formats.
type explicitWriter struct {
	names []string // of the propositions, quoted
	index map[string]int
	body  strings.Builder
}

var nameEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\b", `\b`, "\f", `\f`, "\n", `\n`, "\r", `\r`, "\t", `\t`)

func quoteName(name string) string { return `"` + nameEscapes.Replace(name) + `"` }

// proposition returns the number of a field's proposition: "x" for a Boolean x, and otherwise "x=value".
func (w *explicitWriter) proposition(f field) int {
	name := f.name
	if !f.boolean {
		name += "=" + f.value
	}
	if _, ok := w.index[name]; !ok {
		w.index[name], w.names = len(w.names), append(w.names, quoteName(name))
	}
	return w.index[name]
}

// state adds a state that is labelled with propositions.
func (w *explicitWriter) state(number int, fields []field, successors []int) {
	var holds []int
	for _, f := range fields {
		p := w.proposition(f)
		if !f.boolean || strings.EqualFold(f.value, "true") {
			holds = append(holds, p)
		}
	}
	slices.Sort(holds)
	w.labelled(number, joinInts(holds), successors)
}

func (w *explicitWriter) labelled(number int, label string, successors []int) {
	fmt.Fprintf(&w.body, "State: %d {%s}\n%s\n", number, label, joinInts(successors))
}

// propositions returns the first line of the format. AutoHyper does not take an empty list.
func (w *explicitWriter) propositions() string {
	if len(w.names) == 0 {
		return `AP: "unused"`
	}
	return "AP: " + strings.Join(w.names, " ")
}

func (w *explicitWriter) text(header string, initial []int) string {
	return header + "\nInit: " + joinInts(initial) + "\n--BODY--\n" + w.body.String() + "--END--\n"
}

func joinInts(numbers []int) string {
	var text []byte
	for i, n := range numbers {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(n), 10)
	}
	return string(text)
}

// ExplicitModel writes a model in the explicit format, without the edges that are cut, which are in order.
// A model that is in the typed format stays in it.
func ExplicitModel(m *lower.Meter, k *lower.Model, cut []lower.Edge) string {
	w := &explicitWriter{index: map[string]int{}}
	targets := func(first, end lower.Edge) (numbers []int) {
		for e := first; e < end; e++ {
			if !IsCut(cut, e) {
				numbers = append(numbers, k.Number(int(k.Targets[e]-1)))
			}
		}
		return numbers
	}
	initial := targets(k.First[0], k.First[1])
	if IsTyped(k) {
		for state := range k.States() {
			m.Tick()
			w.labelled(k.Number(state), typedLabel(k.Valuation(state)), targets(k.Transitions(state)))
		}
		return w.text(typedVariables(k.Source.Vars), initial)
	}
	fields := modelFields(m, k)
	for state := range k.States() {
		m.Tick()
		w.state(k.Number(state), fields(state), targets(k.Transitions(state)))
	}
	// A formula may name a symbol that no state has.
	shown := k.Valuation(0)
	for _, v := range k.Source.Vars {
		if v.Type.Kind == frontend.Enum && slices.ContainsFunc(shown, func(b lower.Binding) bool { return b.Name == v.Name }) {
			for _, value := range v.Values {
				w.proposition(field{name: v.Name, value: k.Source.Show(v.Type, value)})
			}
		}
	}
	return w.text(w.propositions(), initial)
}

// IsTyped reports whether a model is in the explicit format that starts with `Variables:`.
// IsTyped reports whether a model is in the typed explicit format.
func IsTyped(k *lower.Model) bool { return k.Source.States != nil && k.Source.States[0].Values != nil }

func typedVariables(vars []*frontend.ModelVar) string {
	words := []string{"Variables:"}
	for _, v := range vars {
		kind := "Int"
		if v.Type.Kind == frontend.Bool {
			kind = "Bool"
		}
		words = append(words, "("+quoteName(v.Name)+" "+kind+")")
	}
	return strings.Join(words, " ")
}

func typedLabel(values []lower.Binding) string {
	pairs := make([]string, len(values))
	for i, b := range values {
		pairs[i] = "(" + quoteName(b.Name) + " " + strings.ToLower(b.Value) + ")"
	}
	return strings.Join(pairs, " ")
}

// modelFields returns a function that lists a state's variables and, for NuSMV, its DEFINEs. It leaves out a
// DEFINE that has no value in some state, since there it would pass for false.
func modelFields(m *lower.Meter, k *lower.Model) func(state int) []field {
	defined, valued := k.Defined(true), map[string]int{}
	for state := 0; k.Source.States == nil && state < k.States(); state++ {
		m.Tick()
		for _, b := range defined(state) {
			valued[b.Name]++
		}
	}
	return func(state int) []field {
		values := k.Valuation(state)
		if len(valued) > 0 {
			values = append(values, slices.DeleteFunc(defined(state), func(b lower.Binding) bool { return valued[b.Name] < k.States() })...)
		}
		fields := make([]field, len(values))
		for i, b := range values { // no symbol of a model is spelled like its Booleans
			fields[i] = field{name: b.Name, value: b.Value, boolean: b.Value == "TRUE" || b.Value == "FALSE"}
		}
		return fields
	}
}

// ExplicitSketch writes the steps of a sketch in the explicit format. It leaves out the edges that are cut,
// which are in order.
// A fault becomes a state of its own, with the proposition "fault", or "fault_" if that name is taken.
func ExplicitSketch(m *lower.Meter, l *lower.Listed, cut []lower.Edge) string {
	w := &explicitWriter{index: map[string]int{}}
	number, stamp := make([]int, len(l.Kinds)), make([]int, len(l.Kinds))
	var states []lower.Node
	round := 0
	next := func(from lower.Node) (numbers []int) {
		round++
		for queue := []lower.Node{from}; len(queue) > 0; queue = queue[1:] {
			for branch, to := range l.Successors(queue[0]) {
				if m.Tick(); stamp[to] == round || IsCut(cut, l.First[queue[0]]+lower.Edge(branch)) {
					continue
				}
				if stamp[to] = round; l.Kinds[to] == lower.Choice || l.Kinds[to] == lower.Branch {
					queue = append(queue, to)
					continue
				}
				if number[to] == 0 {
					states = append(states, to)
					number[to] = len(states)
				}
				numbers = append(numbers, number[to]-1)
			}
		}
		if numbers == nil && l.Kinds[from] != lower.Fault {
			m.Stop("a run loops for ever with no further step, which the explicit format cannot show")
		}
		return numbers
	}
	initial, columns := next(0), sketchColumns(l.Code)
	fault := field{name: freeName("fault", columns), value: "true", boolean: true}
	for i := 0; i < len(states); i++ {
		if n := states[i]; l.Kinds[n] == lower.Fault {
			w.state(i, []field{fault}, []int{i})
		} else {
			w.state(i, stepFields(l, columns, n), next(n))
		}
	}
	// A formula may name a member that no step has.
	for _, c := range columns {
		for i := 0; c.kind.Kind == frontend.Enum && i < len(c.kind.Enum.Members); i++ {
			w.proposition(field{name: c.name, value: c.kind.Enum.Members[i]})
		}
	}
	return w.text(w.propositions(), initial)
}

// A column is a place in a sketch's labels that holds a variable, or one element of an array.
type column struct {
	variable string
	name     string // with the index
	kind     frontend.Type
	place    int
}

func sketchColumns(code *lower.Code) (columns []column) {
	for _, t := range code.Terms {
		if t.Column < 0 || t.Expr.Var == nil {
			continue
		}
		variable := freeName(t.Expr.Name, columns)
		for i := range t.Expr.Type.Width() {
			c := column{variable: variable, name: variable, kind: t.Expr.Type.Elem(), place: t.Column + i}
			if t.Expr.Type.Len > 0 {
				c.name = fmt.Sprintf("%s[%d]", variable, i)
			}
			columns = append(columns, c)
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

// StepValues returns the variables in a step's label, with arrays element by element.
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

// ConstrainedSMV returns a NuSMV model's text with a TRANS section that forbids the edges that are cut,
// which are in order. It says nothing of the next inputs, so edges that differ only in those go together.
func ConstrainedSMV(m *lower.Meter, k *lower.Model, cut []lower.Edge) string {
	text := k.Source.Source.Text
	if len(cut) == 0 {
		return text
	}
	inputs := map[string]bool{}
	for _, v := range k.Source.Vars {
		inputs[v.Name] = v.Input
	}
	var clauses []string
	for state := range k.States() {
		first, end := k.Transitions(state)
		var gone []string
		written := map[string]bool{}
		for e := first; e < end; e++ {
			if !IsCut(cut, e) {
				continue
			}
			m.Tick()
			values := slices.DeleteFunc(distinguishing(k, first, end, e), func(b lower.Binding) bool { return inputs[b.Name] })
			if move := "(" + conjunction("next(%s) = %s", values) + ")"; !written[move] {
				written[move], gone = true, append(gone, move)
			}
		}
		if gone != nil {
			clauses = append(clauses, fmt.Sprintf("TRANS\n  (%s)\n  -> !(%s)\n", conjunction("%s = %s", k.Valuation(state)), strings.Join(gone, "\n     | ")))
		}
	}
	added := "\n\n-- Added by darn repair: the transitions that are cut.\n" + strings.Join(clauses, "")
	if strings.Contains(text, "\r\n") {
		added = strings.ReplaceAll(added, "\n", "\r\n")
	}
	return strings.TrimRight(text, "\r\n") + added
}

// distinguishing returns the values of an edge's target in which the targets of a range of edges differ.
func distinguishing(k *lower.Model, first, end, edge lower.Edge) []lower.Binding {
	values := k.Valuation(int(k.Targets[edge] - 1))
	varies := make([]bool, len(values))
	for e := first; e < end; e++ {
		for i, b := range k.Valuation(int(k.Targets[e] - 1)) {
			varies[i] = varies[i] || b != values[i]
		}
	}
	var list []lower.Binding
	for i, b := range values {
		if varies[i] {
			list = append(list, b)
		}
	}
	return list
}

func conjunction(format string, values []lower.Binding) string {
	parts := make([]string, len(values))
	for i, b := range values {
		parts[i] = fmt.Sprintf(format, b.Name, b.Value)
	}
	return strings.Join(parts, " & ")
}

// IsCut reports whether an edge is among those that are cut, which are in order.
func IsCut(cut []lower.Edge, e lower.Edge) bool {
	_, found := slices.BinarySearch(cut, e)
	return found
}
