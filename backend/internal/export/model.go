package export

import (
	"slices"
	"strings"

	"darn/frontend"
	"darn/lower"
)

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
	if k.Source.States == nil { // NuSMV
		for state := range k.States() {
			m.Tick()
			for _, b := range defined(state) {
				valued[b.Name]++
			}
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
