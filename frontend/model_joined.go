package frontend

import (
	"strconv"
	"strings"
)

// joinValues lets a formula read the propositions "x=0", "x=1", ... of an exported model as a variable x.
func (m *Model) joinValues() {
	ambiguous := m.manyValued()
	cases := map[string]*Expr{}
	// Variables are declared first, so that a value which is spelled like one cannot take its name.
	for _, v := range m.Vars {
		if name, _, ok := strings.Cut(v.Name, "="); ok && m.names[name] == nil && !ambiguous[name] {
			cases[name] = &Expr{Op: OpCase, Type: WideType, At: v.At}
			m.declare(name, &modelName{at: v.At, meaning: m.addDefine(name, v.At, cases[name])})
		}
	}
	for _, v := range m.Vars {
		name, text, _ := strings.Cut(v.Name, "=")
		if joined := cases[name]; joined != nil {
			value := m.joinedValue(text, v.At)
			if value.Type == symbolType {
				m.names[name].meaning.Type = symbolType
			}
			joined.Args = append(joined.Args, m.names[v.Name].meaning, value)
		}
	}
}

// manyValued returns each x for which two propositions "x=..." hold in one state. It is no variable.
func (m *Model) manyValued() map[string]bool {
	many, holder := map[string]bool{}, map[string]int{}
	for _, state := range m.States {
		clear(holder)
		for _, p := range state.Holds {
			if name, _, ok := strings.Cut(m.Vars[p].Name, "="); ok {
				if other, taken := holder[name]; taken && other != p {
					many[name] = true
				}
				holder[name] = p
			}
		}
	}
	return many
}

// joinedValue returns a different constant for each text, so "07" and "+7" are symbols and not the number 7.
func (m *Model) joinedValue(text string, at Span) *Expr {
	if n, err := strconv.ParseInt(text, 10, 64); err == nil && strconv.FormatInt(n, 10) == text {
		return &Expr{Op: OpLit, Type: WideType, Value: n}
	} else if m.names[text] != nil {
		return m.symbolValue(text, at)
	}
	return m.symbol(text, at)
}
