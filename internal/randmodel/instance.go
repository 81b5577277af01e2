package randmodel

import (
	"cmp"
	"fmt"
	"slices"
)

// selectorName is NuSMV's name for the input that says which process runs.
const selectorName = "_process_selector_"

// A tree has the instances of a model, main first, and their variables.
type tree struct {
	instances []*instance
	variables []*variable
	selector  *variable // nil if there are no processes
}

type instance struct {
	module  *module
	items   []*item
	path    string    // from main, for which it is empty
	process *instance // the innermost one that it is or lies in; main is one
	names   map[string]*meaning
	order   []string // of the names
}

// A variable holds a single value.
type variable struct {
	path    string
	section string
	typ     *typ
	place   int // in a valuation
}

// A meaning is what a name stands for: a variable, an instance, an array, or an expression in the instance that wrote it.
type meaning struct {
	variable *variable
	instance *instance
	elements []*meaning
	low      int
	closure
	isArgument bool
}

type closure struct {
	expr *expr
	in   *instance
}

// A refusal is why NuSMV would not take a model. It is thrown, and caught by load.
type refusal string

func (r refusal) Error() string { return string(r) }

func refuse(format string, args ...any) { panic(refusal(fmt.Sprintf(format, args...))) }

// refused runs some work, and returns the refusal that ends it, if any.
func refused(work func()) (err error) {
	defer func() {
		thrown := recover()
		if r, isRefusal := thrown.(refusal); isRefusal {
			err = r
		} else if thrown != nil {
			panic(thrown)
		}
	}()
	work()
	return nil
}

func (m *Model) instantiate() *tree {
	t := &tree{}
	main := t.addInstance(m, &typ{module: m.module("main"), process: true}, "", nil)
	t.addSelector(main)
	for it, in := range t.items("DEFINE") {
		if it.target.op == opMember {
			resolve(it.target.operands[0], in).asInstance().declare(it.target.name, defined(it.body, in))
		}
	}
	return t
}

func (t *tree) addInstance(m *Model, of *typ, path string, parent *instance) *instance {
	in := &instance{module: of.module, items: m.itemsOf(of.module), path: path, names: map[string]*meaning{}}
	t.instances = append(t.instances, in)
	in.process = in
	if !of.process {
		in.process = parent.process
	}
	for i, name := range of.module.parameters {
		in.declare(name, &meaning{closure: closure{of.arguments[i], parent}, isArgument: true})
	}
	for _, it := range in.items { // first, since bounds may read them
		if it.section == "DEFINE" && it.target.op == opName {
			in.declare(it.target.name, defined(it.body, in))
		}
	}
	if path != "" {
		path += "."
	}
	for _, it := range in.items {
		if it.typ != nil {
			in.declare(it.name, t.add(m, it.section, it.typ, path+it.name, in))
		}
	}
	return in
}

func (t *tree) add(m *Model, section string, of *typ, path string, in *instance) *meaning {
	bound := func(e *expr) int { return frame{}.eval(e, in).n }
	switch {
	case of.module != nil:
		return &meaning{instance: t.addInstance(m, of, path, in)}
	case of.element != nil:
		array := &meaning{low: bound(of.from)}
		for i := array.low; i <= bound(of.to); i++ {
			array.elements = append(array.elements, t.add(m, section, of.element, fmt.Sprintf("%s[%d]", path, i), in))
		}
		return array
	case of.isWord():
		of = wordType(of.kind, bound(of.to))
	case of.from != nil:
		of = rangeType(bound(of.from), bound(of.to))
	}
	v := &variable{path: path, section: section, typ: of, place: len(t.variables)}
	t.variables = append(t.variables, v)
	return &meaning{variable: v}
}

// addSelector gives a model with processes the input that picks one, and each of them its `running`.
func (t *tree) addSelector(main *instance) {
	processes := slices.DeleteFunc(slices.Clone(t.instances), func(in *instance) bool { return in.process != in })
	if len(processes) == 1 {
		return
	}
	names := &typ{kind: symbolKind}
	for _, p := range processes {
		names.values = append(names.values, p.symbol())
		running := apply("=", named(selectorName), constant(p.symbol()))
		running.typ = boolType
		p.declare("running", defined(running, main))
	}
	main.names[selectorName] = t.add(nil, "IVAR", names, selectorName, main)
	t.selector = main.names[selectorName].variable
}

func (in *instance) symbol() value { return symbol(cmp.Or(in.path, "main")) }

func (in *instance) declare(name string, m *meaning) {
	if in.names[name] != nil {
		refuse("%s is declared twice in %s", name, in.symbol())
	}
	in.names[name] = m
	in.order = append(in.order, name)
}

func defined(e *expr, in *instance) *meaning {
	if e.op != opArray {
		return &meaning{closure: closure{e, in}}
	}
	array := &meaning{}
	for _, operand := range e.operands {
		array.elements = append(array.elements, defined(operand, in))
	}
	return array
}

// items yields the items under some keywords, once for each instance that has them.
func (t *tree) items(sections ...string) func(func(*item, *instance) bool) {
	return func(yield func(*item, *instance) bool) {
		for _, in := range t.instances {
			for _, it := range in.items {
				if slices.Contains(sections, it.section) && !yield(it, in) {
					return
				}
			}
		}
	}
}

// resolve returns what a reference stands for. Parameters are passed by reference, so it looks through them.
func resolve(e *expr, in *instance) *meaning {
	switch e.op {
	case "self":
		return &meaning{instance: in}
	case opElement:
		return resolve(e.operands[0], in).at(e.value.n)
	case opMember:
		in = resolve(e.operands[0], in).asInstance()
	}
	m := in.names[e.name]
	if m == nil {
		refuse("%s is not declared in %s", e.name, in.symbol())
	}
	if m.isArgument && m.expr.isReference() {
		return resolve(m.expr, m.in)
	}
	return m
}

func (m *meaning) asInstance() *instance {
	if m.instance == nil {
		refuse("only an instance has members")
	}
	return m.instance
}

func (m *meaning) at(index int) *meaning {
	if index < m.low || index >= m.low+len(m.elements) {
		refuse("there is no element %d", index)
	}
	return m.elements[index-m.low]
}

// singles returns all that an array holds in the end, or else m itself.
func (m *meaning) singles() (all []*meaning) {
	if m.elements == nil {
		return []*meaning{m}
	}
	for _, e := range m.elements {
		all = append(all, e.singles()...)
	}
	return all
}
