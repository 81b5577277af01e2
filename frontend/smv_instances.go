package frontend

import (
	"slices"
	"strings"
)

// Limits on instantiation, which can grow a short text exponentially.
const (
	maxInstanceDepth   = 64
	maxModuleInstances = 20_000
	maxCopiedTokens    = 2_000_000 // in all instances but the top one, and in all that ISA includes
)

// An instance is a module in one place of the model.
type instance struct {
	// prefix starts the flat name of all that it declares. It is "" for the top module, and else ends with a dot.
	prefix string
	items  []*moduleItem // with those that ISA includes
	// process is the instance whose turn it must be for this one's next() assignments to apply. That may be itself.
	process *instance
}

func (in *instance) name() string {
	if in.prefix == "" {
		return "main"
	}
	return strings.TrimSuffix(in.prefix, ".")
}

// An instantiator declares the names of all instances.
type instantiator struct {
	*Model
	modules   moduleTable
	open      []*module // those that are being instantiated or included, the outermost first
	instances []*instance
	copied    int
	// defines checks each DEFINE. lateDefines declares those that an instance makes in another, which may not be there yet.
	defines, lateDefines []func()
}

// checker returns one for the expressions of an instance.
func (m *Model) checker(in *instance) *modelChecker {
	return &modelChecker{models: []*Model{m}, scope: in.prefix}
}

// instantiate declares the DEFINEs of a module first, since the bounds of its variables may read them.
func (t *instantiator) instantiate(mod *module, in *instance) {
	t.instances, t.open = append(t.instances, in), append(t.open, mod)
	in.items = t.included(mod)
	others := map[string]bool{"self": true} // the names through which another instance can be reached
	for _, param := range mod.params {
		others[param.Text()] = true
	}
	for _, it := range in.items {
		if it.domain != nil && t.holdsInstances(it.domain) {
			others[firstName(it.target)] = true
		}
	}
	for _, it := range in.items {
		switch {
		case it.section == "CONSTANTS":
			t.symbol(it.target.Name, it.target.At)
		case it.section != "DEFINE":
		case others[firstName(it.target)]:
			t.lateDefines = append(t.lateDefines, func() { t.declareDefine(in, it) })
		default:
			t.declareDefine(in, it)
		}
	}
	for _, it := range in.items {
		if it.domain != nil {
			v := ModelVar{Name: t.checker(in).newName(it.target), At: it.target.At, Input: it.section == "IVAR", Frozen: it.section == "FROZENVAR"}
			t.variable(in, v, it.domain)
		}
	}
	t.open = t.open[:len(t.open)-1]
}

// firstName returns the name with which a reference such as `a[1].b` starts.
func firstName(e *Expr) string {
	for e.selects() {
		e = e.Args[0]
	}
	return parts(e.Name)[0]
}

func (t *instantiator) holdsInstances(d *domain) bool {
	for d.element != nil {
		d = d.element
	}
	return !d.listed && t.modules[d.expr.Name] != nil
}

// included returns the items of a module, with those of another in the place of each ISA.
func (t *instantiator) included(mod *module) (items []*moduleItem) {
	for _, it := range mod.items {
		if it.section != "ISA" {
			items = append(items, it)
			continue
		}
		other := t.modules.named(it.target, t.open, "module")
		if other.params != nil {
			fail(it.target.At, "ISA takes a module without parameters, and `%s` has %d", it.target.Name, len(other.params))
		}
		t.charge(other, it.target.At)
		t.open = append(t.open, other)
		items = append(items, t.included(other)...)
		t.open = t.open[:len(t.open)-1]
	}
	return items
}

// charge counts one more copy of a module against the limits.
func (t *instantiator) charge(mod *module, at Span) {
	t.copied += mod.tokens
	switch {
	case len(t.open) > maxInstanceDepth:
		fail(at, "modules nest more than %d deep", maxInstanceDepth)
	case len(t.instances) > maxModuleInstances:
		fail(at, "a model may have at most %d instances of modules", maxModuleInstances)
	case t.copied > maxCopiedTokens:
		fail(at, "the instances of modules come to more than %d words and symbols, which is the limit", maxCopiedTokens)
	}
}

func (t *instantiator) declareDefine(in *instance, it *moduleItem) {
	flat := t.checker(in).newName(it.target)
	n := &modelName{at: it.target.At, written: it.value, scope: in.prefix}
	t.declare(flat, n)
	t.defines = append(t.defines, func() { t.checker(in).checkDefine(flat, n) })
}

// instance makes a variable of an outer instance an instance itself. Each parameter becomes a name in it that stands for
// the argument, as the outer one reads that.
func (t *instantiator) instance(outer *instance, v ModelVar, d *domain) {
	mod := t.modules.named(d.expr, t.open, "type or module")
	switch {
	case v.Input || v.Frozen:
		fail(d.expr.At, "an instance of a module is declared under VAR")
	case d.qualifier != "" && d.qualifier != "process":
		fail(d.expr.At, "expected `word[N]` after `%s`", d.qualifier)
	case len(d.expr.Args) != len(mod.params):
		fail(d.expr.At, "the module `%s` takes %d argument(s), not %d", d.expr.Name, len(mod.params), len(d.expr.Args))
	}
	t.charge(mod, d.expr.At)
	t.declareInstance(v.Name, v.At)
	in := &instance{prefix: v.Name + ".", process: outer.process}
	if d.qualifier == "process" {
		in.process = in
	}
	for i, param := range mod.params {
		t.declare(in.prefix+param.Text(), &modelName{at: param, written: d.expr.Args[i], scope: outer.prefix, parameter: true})
	}
	t.instantiate(mod, in)
}

// processes lists the instances that take turns, the top one first, or none if that would be the only one.
func processes(instances []*instance) []*instance {
	list := slices.DeleteFunc(slices.Clone(instances), func(in *instance) bool { return in.process != in })
	if len(list) == 1 {
		return nil
	}
	return list
}
