package backend

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"darn/lower"
)

// An explicitWriter collects a structure for the explicit format.
type explicitWriter struct {
	names []string
	index map[string]int
	body  strings.Builder
}

// The format has no escapes.
var propositionName = strings.NewReplacer(`\"`, "'", `"`, "", "\n", " ", "\r", " ")

// state adds a state. A true Boolean x becomes the proposition "x", and any other value "x=value".
func (w *explicitWriter) state(number int, values []lower.Binding, successors []int) {
	var holds []int
	for _, b := range values {
		name, truth := b.Name, strings.ToLower(b.Value)
		if truth != "true" && truth != "false" {
			name += "=" + b.Value
		}
		name = propositionName.Replace(name)
		if _, ok := w.index[name]; !ok {
			w.index[name], w.names = len(w.names), append(w.names, ` "`+name+`"`)
		}
		if truth != "false" {
			holds = append(holds, w.index[name])
		}
	}
	slices.Sort(holds)
	fmt.Fprintf(&w.body, "State: %d {%s}\n%s\n", number, joinInts(slices.Compact(holds)), joinInts(successors))
}

func (w *explicitWriter) text(initial []int) string {
	return "AP:" + strings.Join(w.names, "") + "\nInit: " + joinInts(initial) + "\n--BODY--\n" + w.body.String() + "--END--\n"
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
func ExplicitModel(m *lower.Meter, k *lower.Model, cut []lower.Edge) string {
	w := &explicitWriter{index: map[string]int{}}
	targets := func(first, end lower.Edge) (numbers []int) {
		for e := first; e < end; e++ {
			if !isCut(cut, e) {
				numbers = append(numbers, k.Number(int(k.Targets[e]-1)))
			}
		}
		return numbers
	}
	defined := k.Defined(true)
	for state := range k.States() {
		m.Tick()
		values := k.Valuation(state)
		if k.Source.States == nil {
			values = append(values, defined(state)...)
		}
		w.state(k.Number(state), values, targets(k.Transitions(state)))
	}
	return w.text(targets(k.First[0], k.First[1]))
}

// ExplicitSketch writes the steps of a sketch in the explicit format. It leaves out the edges that are cut,
// which are in order.
// A fault becomes a state of its own, with the proposition "fault".
func ExplicitSketch(m *lower.Meter, l *lower.Listed, cut []lower.Edge) string {
	w := &explicitWriter{index: map[string]int{}}
	number, stamp := make([]int, len(l.Kinds)), make([]int, len(l.Kinds))
	var states []lower.Node
	round := 0
	next := func(from lower.Node) (numbers []int) {
		round++
		for queue := []lower.Node{from}; len(queue) > 0; queue = queue[1:] {
			for branch, to := range l.Successors(queue[0]) {
				if m.Tick(); stamp[to] == round || isCut(cut, l.First[queue[0]]+lower.Edge(branch)) {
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
	initial := next(0)
	for i := 0; i < len(states); i++ {
		if n := states[i]; l.Kinds[n] == lower.Fault {
			w.state(i, []lower.Binding{{Name: "fault", Value: "true"}}, []int{i})
		} else {
			w.state(i, stepValues(l, n), next(n))
		}
	}
	return w.text(initial)
}

// stepValues returns the variables in a step's label, with arrays element by element.
func stepValues(l *lower.Listed, n lower.Node) []lower.Binding {
	label := l.Labels.Get(l.Info[n], nil)
	var values []lower.Binding
	for _, t := range l.Code.Terms {
		for i := 0; t.Column >= 0 && t.Expr.Var != nil && i < t.Expr.Type.Width(); i++ {
			name := t.Expr.Name
			if t.Expr.Type.Len > 0 {
				name = fmt.Sprintf("%s[%d]", name, i)
			}
			values = append(values, lower.Binding{Name: name, Value: l.Code.Show(t.Expr.Type.Elem(), label[t.Column+i:])})
		}
	}
	return values
}

// ConstrainedSMV returns a NuSMV model's text with a TRANS section that forbids the edges that are cut,
// which are in order.
func ConstrainedSMV(m *lower.Meter, k *lower.Model, cut []lower.Edge) string {
	text := k.Source.Source.Text
	if len(cut) == 0 {
		return text
	}
	var clauses []string
	for state := range k.States() {
		first, end := k.Transitions(state)
		var gone []string
		for e := first; e < end; e++ {
			if isCut(cut, e) {
				m.Tick()
				gone = append(gone, "("+conjunction("next(%s) = %s", distinguishing(k, first, end, e))+")")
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

func isCut(cut []lower.Edge, e lower.Edge) bool {
	_, found := slices.BinarySearch(cut, e)
	return found
}
