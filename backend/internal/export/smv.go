package export

import (
	"fmt"
	"slices"
	"strings"

	"darn/lower"
)

// ConstrainedSMV returns a NuSMV model's text with TRANS sections in its top module that forbid the edges that are cut,
// which are in order. It says nothing of the next inputs, so edges that differ only in those go together.
func ConstrainedSMV(m *lower.Meter, k *lower.Model, cut []lower.Edge) string {
	text := k.Source.Source.Text
	if len(cut) == 0 {
		return text
	}
	isInput := map[string]bool{}
	for _, v := range k.Source.Vars {
		isInput[v.Name] = v.Input
	}
	var clauses []string
	for state := range k.States() {
		moves := cutMoves(m, k, state, cut, isInput)
		if moves != nil {
			here := condition(k, state)
			clauses = append(clauses, fmt.Sprintf("TRANS\n  (%s)\n  -> !(%s)\n", here, strings.Join(moves, "\n     | ")))
		}
	}
	added := "\n\n-- Added by darn repair: the transitions that are cut.\n" + strings.Join(clauses, "")
	if strings.Contains(text, "\r\n") {
		added = strings.ReplaceAll(added, "\n", "\r\n")
	}
	end := k.Source.MainEnd
	return strings.TrimRight(text[:end], "\r\n") + added + text[end:]
}

// condition returns one that is true of just one state. NuSMV tells whose turn it is by `running`.
func condition(k *lower.Model, state int) string {
	var parts []string
	for _, b := range k.Valuation(state) {
		switch scheduler := k.Source.Scheduler; {
		case scheduler == nil || b.Name != scheduler.Name:
			parts = append(parts, b.Name+" = "+b.Value)
		case b.Value == "main":
			parts = append(parts, "running")
		default:
			parts = append(parts, b.Value+".running")
		}
	}
	return strings.Join(parts, " & ")
}

// cutMoves returns a condition on the next state for each edge of a state that is cut, without repeats.
func cutMoves(m *lower.Meter, k *lower.Model, state int, cut []lower.Edge, isInput map[string]bool) (moves []string) {
	first, end := k.Transitions(state)
	written := map[string]bool{}
	for e := first; e < end; e++ {
		if !IsCut(cut, e) {
			continue
		}
		m.Tick()
		values := slices.DeleteFunc(distinguishing(k, first, end, e), func(b lower.Binding) bool { return isInput[b.Name] })
		move := "(" + conjunction(values) + ")"
		if !written[move] {
			written[move] = true
			moves = append(moves, move)
		}
	}
	return moves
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

// conjunction says that the next state has some values.
func conjunction(values []lower.Binding) string {
	parts := make([]string, len(values))
	for i, b := range values {
		parts[i] = fmt.Sprintf("next(%s) = %s", b.Name, b.Value)
	}
	return strings.Join(parts, " & ")
}
