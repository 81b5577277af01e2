package engine_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/randsketch"
)

// Where a sketch needs more than this, the oracle for constant_time is unsure.
const (
	watchedFuel   = 5_000 // statements in one leg
	watchedValues = 4_096 // that are tried for one read
	watchedLegs   = 6_000
)

// A passage is a leg from one state to another. State 0 is the start, and the others lie between two rounds of a service.
type passage struct {
	leg
	to int // or halted
}

const halted = -1

// service returns the `while (true)` that the entry ends in, if no jump leaves it.
func service(p *frontend.Program) *frontend.Stmt {
	body := p.Entry.Body.Body
	if len(body) == 0 {
		return nil
	}
	last := body[len(body)-1]
	if last.Kind != frontend.Loop || last.BodyFirst || last.Init != nil || last.Post != nil || last.Value == nil || last.Value.At.Text() != "true" {
		return nil
	}
	return last
}

// list returns the passages from each state that can be reached, or why it cannot.
func (o *leakOracle) list() (passages [][]passage, why halt) {
	states, numbers, legs := []map[*frontend.Var][]int64{{}}, map[string]int{}, 0
	for from := 0; from < len(states); from++ {
		passages = append(passages, nil)
		// A script has the environment's picks. Beyond it, the first value is taken and the others are put aside.
		for scripts := [][]int{nil}; len(scripts) > 0; legs++ {
			script, used := scripts[len(scripts)-1], 0
			scripts = scripts[:len(scripts)-1]
			m := &watchedMachine{leakOracle: o, memory: maps.Clone(states[from]), fuel: watchedFuel}
			for v, value := range m.memory {
				m.memory[v] = slices.Clone(value)
			}
			m.pick = func(among int) int {
				if used == len(script) {
					for other := 1; other < among; other++ {
						scripts = append(scripts, append(slices.Clone(script), other))
					}
					script = append(script, 0)
				}
				used++
				return script[used-1]
			}
			goesOn := false
			if why = attempt(func() { goesOn = m.run(from == 0) }); why != 0 {
				return nil, why
			} else if legs > watchedLegs {
				return nil, tooMuch
			}
			to := halted
			if goesOn {
				key := m.forgetCallees()
				if numbers[key] == 0 {
					numbers[key], states = len(states), append(states, m.memory)
				}
				to = numbers[key]
			}
			passages[from] = append(passages[from], passage{m.leg, to})
		}
	}
	return passages, 0
}

// run makes one leg, and reports whether another follows. The first round of a service belongs to the first leg.
func (m *watchedMachine) run(fromStart bool) (goesOn bool) {
	p, loop := m.program, service(m.program)
	body := slices.Clone(p.Entry.Body.Body)
	if loop != nil {
		body[len(body)-1] = loop.Then
	}
	if fromStart {
		m.start()
	} else {
		body = body[len(body)-1:]
	}
	left := m.statement(&frontend.Stmt{Kind: frontend.Block, Body: body}, p.Entry)
	if loop != nil {
		if left.kind == frontend.Break || left.kind == frontend.Return || len(m.steps) != 1 {
			// With one step in each round, two runs are in the same round at each step.
			panic(tooMuch)
		}
		return true
	}
	m.memory[p.Halted], m.memory[p.Result] = bit(true), left.value
	m.step("")
	return false
}

func (m *watchedMachine) start() {
	for _, global := range m.program.Globals {
		m.statement(global, nil)
	}
	var cells []*int64
	var types []frontend.Type
	var where []*frontend.Expr
	for _, param := range m.program.Entry.Params {
		for i := range m.variable(param) {
			cells = append(cells, &m.variable(param)[i])
		}
		types = append(types, param.Type.Leaves()...)
	}
	if m.program.Entry.Where != nil {
		where = append(where, m.program.Entry.Where)
	}
	m.read(cells, types, where)
}

// forgetCallees leaves in memory what the next round or a spec can read, and spells that out.
func (m *watchedMachine) forgetCallees() string {
	entry := m.program.Entry.Body.At
	var values []string
	for v, value := range m.memory {
		if v.Global || slices.Contains(m.program.Entry.Params, v) || v.CopyOf != nil || entry.Start <= v.At.Start && v.At.End <= entry.End {
			values = append(values, fmt.Sprint(v.At.Start, v.CopyOf != nil, value))
		} else {
			delete(m.memory, v)
		}
	}
	slices.Sort(values)
	return strings.Join(values, " ")
}

// read lets the environment set some cells, under at most one condition. That is observed for the values that are taken,
// and must not fault for any.
func (m *watchedMachine) read(cells []*int64, types []frontend.Type, where []*frontend.Expr) {
	admits := func(values []int64) bool {
		for i, cell := range cells {
			*cell = values[i]
		}
		return len(where) == 0 || m.eval(where[0])[0] != 0
	}
	admitted, before := m.tuples(types), len(m.sightings)
	admitted = slices.DeleteFunc(admitted, func(values []int64) bool { return !admits(values) })
	m.sightings = m.sightings[:before]
	must(0, len(admitted) > 0)
	admits(admitted[m.pick(len(admitted))])
}

// tuples lists the values for some types. A word takes only those that a narrow random sketch admits.
func (o *leakOracle) tuples(types []frontend.Type) [][]int64 {
	list := [][]int64{nil}
	for _, t := range types {
		var values []int64
		switch {
		case o.narrowWords && (t == frontend.Int64Type || t == frontend.Uint64Type):
			values = randsketch.NarrowWords()
		case uint64(t.Hi-t.Lo) >= watchedValues:
			panic(tooMuch)
		default:
			for value := t.Lo; value <= t.Hi; value++ {
				values = append(values, value)
			}
		}
		if len(list)*len(values) > watchedValues {
			panic(tooMuch)
		}
		var longer [][]int64
		for _, start := range list {
			for _, value := range values {
				longer = append(longer, append(slices.Clip(start), value))
			}
		}
		list = longer
	}
	return list
}

// step notes the values of the public lists. An item that faults agrees with itself, and with nothing else.
func (m *watchedMachine) step(printed string) {
	m.memory[m.program.Printed] = m.intern(printed)
	var lists []string
	for _, spec := range m.policies {
		var values [][]int64
		for _, item := range spec.Given {
			var value []int64
			if attempt(func() { value = m.aside().eval(item) }) == tooMuch {
				panic(tooMuch)
			}
			values = append(values, value)
		}
		lists = append(lists, fmt.Sprint(values))
	}
	m.steps = append(m.steps, lists)
}

// aside returns a machine whose calls leave those alone that the run is in.
func (m *watchedMachine) aside() *watchedMachine {
	other := &watchedMachine{leakOracle: m.leakOracle, memory: map[*frontend.Var][]int64{}, fuel: watchedFuel, blind: true}
	for v, value := range m.memory {
		other.memory[v] = slices.Clone(value)
	}
	return other
}

// intern returns the value of a string: its place in a list that starts with "".
func (o *leakOracle) intern(text string) []int64 {
	if !slices.Contains(o.texts, text) {
		o.texts = append(o.texts, text)
	}
	return []int64{int64(slices.Index(o.texts, text))}
}

// show writes a value as Print does.
func (o *leakOracle) show(t frontend.Type, value []int64) string {
	var parts []string
	switch {
	case t.Len > 0:
		for element := range slices.Chunk(value, t.Elem().Width()) {
			parts = append(parts, o.show(t.Elem(), element))
		}
		return "[" + strings.Join(parts, " ") + "]"
	case t.Kind == frontend.Record:
		for _, field := range t.Struct.Fields {
			parts = append(parts, o.show(field.Type, value[field.Offset:][:field.Type.Width()]))
		}
		return "{" + strings.Join(parts, " ") + "}"
	case t.Kind == frontend.String:
		return o.texts[value[0]]
	}
	return t.Show(value[0])
}
