package randmodel

import "slices"

// Shrink takes from a model whatever it can while NuSMV would still take it and a test still fails.
func (m *Model) Shrink(fails func() bool) {
	stands := func() bool {
		_, _, err := m.load()
		return err == nil && fails()
	}
	for before := ""; before != m.String(); {
		before = m.String()
		for _, d := range m.modules {
			d.dropItems(stands)
			m.dropParameters(d, stands)
		}
		m.dropUnusedModules()
		for _, d := range m.modules {
			for _, it := range d.items {
				simplify(it.body, stands)
				simplify(it.then, stands)
			}
		}
	}
}

func (d *module) dropItems(stands func() bool) {
	for i := len(d.items) - 1; i >= 0; i-- {
		all := d.items
		d.items = slices.Delete(slices.Clone(all), i, i+1)
		if !stands() {
			d.items = all
		}
	}
}

// declarations returns the types of the instances of a module.
func (m *Model) declarations(of *module) (types []*typ) {
	for _, d := range m.modules {
		for _, it := range d.items {
			if it.typ != nil && it.typ.innermost().module == of {
				types = append(types, it.typ.innermost())
			}
		}
	}
	return types
}

func (m *Model) dropParameters(d *module, stands func() bool) {
	types := m.declarations(d)
	for i := len(d.parameters) - 1; i >= 0; i-- {
		name, arguments := d.parameters[i], map[*typ][]*expr{}
		d.parameters = slices.Delete(d.parameters, i, i+1)
		for _, t := range types {
			arguments[t] = t.arguments
			t.arguments = slices.Delete(slices.Clone(t.arguments), i, i+1)
		}
		if stands() {
			continue
		}
		d.parameters = slices.Insert(d.parameters, i, name)
		for _, t := range types {
			t.arguments = arguments[t]
		}
	}
}

func (m *Model) dropUnusedModules() {
	isUsed := map[string]bool{"main": true}
	for _, d := range m.modules {
		isUsed[d.name] = isUsed[d.name] || m.declarations(d) != nil
		for _, it := range d.items {
			if it.section == "ISA" {
				isUsed[it.name] = true
			}
		}
	}
	m.modules = slices.DeleteFunc(m.modules, func(d *module) bool { return !isUsed[d.name] })
}

// simplify puts operands in the place of operators, where that keeps the type and cannot make a value out of range.
func simplify(e *expr, stands func() bool) {
	if e == nil {
		return
	}
	var parts []*expr
	switch {
	case e.op == "case":
		for branch := range slices.Chunk(e.operands, 2) {
			parts = append(parts, branch[1])
		}
	case e.op == opIf:
		parts = e.operands[2:]
	case e.isFuture() || e.isPast() || slices.Contains([]string{"!", "&", "->", "<->", "xor", "xnor", "|"}, e.op):
		parts = e.operands
	}
	whole := *e
	for _, part := range parts {
		*e = *typed(part, whole.typ)
		if stands() {
			simplify(e, stands)
			return
		}
	}
	*e = whole
	for _, part := range parts {
		simplify(part, stands)
	}
}
