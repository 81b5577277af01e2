package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/backend/internal/emit/steps"
)

// nameMachineFunctions names the functions on the stepper. In Go they are methods, which need only differ from each
// other and from its fields.
func (e *emitter) nameMachineFunctions(m *machine) {
	methods := namespaceOf(m.state, m.in, m.out)
	for _, f := range e.program.Funcs {
		if e.stateful(f) && e.C {
			m.functions[f] = e.derived("step_"+e.instances[f], false)
		} else if e.stateful(f) {
			m.functions[f] = methods.fresh(e.instances[f])
		}
	}
	count := map[string]int{}
	for _, part := range m.Parts {
		name := part.Func.Name
		count[name]++
		if count[name] > 1 {
			name += fmt.Sprint(count[name])
		}
		m.partOf[part.Func] = part
		m.functions[part.Func] = methods.fresh(mixedCaps(name))
		if e.C {
			m.functions[part.Func] = e.derived("run_"+name, false)
		}
	}
}

// nameStateFields hides the state's fields from other Go packages, since the proof covers only the values that
// steps give them.
func (e *emitter) nameStateFields(m *machine) {
	for _, s := range e.globals() {
		m.stored = append(m.stored, s.Var)
	}
	m.stored = append(m.stored, slices.DeleteFunc(slices.Clone(m.Kept), e.isTable)...)
	members := e.members(e.env, e.random, "Step")
	for _, v := range m.stored {
		m.kept[v] = members.fresh(e.legal(e.pick(uncapitalized(v.Name), v.Name)))
	}
	m.next = members.fresh("next")
}

// nameLineFields gives two kinds one field if they have a value of the same name and type.
func (e *emitter) nameLineFields(m *machine) {
	members := e.members(e.idiomatic("kind"), "String")
	fieldsFor := map[steps.Value][]steps.Value{}
	for _, kind := range m.Kinds {
		named, used := &lineKind{}, map[steps.Value]int{}
		for _, v := range kind.Values {
			if used[v] == len(fieldsFor[v]) {
				name := v.Name
				for i := 2; members[e.idiomatic(name)]; i++ {
					name = fmt.Sprint(v.Name, i)
				}
				field := steps.Value{Name: e.member(members, name), Type: v.Type}
				fieldsFor[v] = append(fieldsFor[v], field)
				m.values = append(m.values, field)
			}
			named.fields = append(named.fields, fieldsFor[v][used[v]])
			used[v]++
		}
		named.name = e.derived(e.kindWord(named.fields), true)
		m.kinds[kind] = named
	}
}

// kindWord names a kind of line after its first few fields.
func (e *emitter) kindWord(fields []steps.Value) string {
	const most = 3
	var words []string
	for _, field := range fields[:min(len(fields), most)] {
		words = append(words, strings.TrimRight(field.Name, "_"))
	}
	if len(words) == 0 {
		words = []string{"empty"}
	}
	word := strings.Join(append(words, "line"), "_")
	return e.pick(word, strings.ToUpper(word))
}
