// Package randmodel writes small random NuSMV 2.6 models, and says what they mean, as an oracle for darn's tests.
//
// It shares no code with darn and does not flatten. A Model is a syntax tree. Its interpreter makes the tree of
// instances, follows each name through instances and parameters whenever it is evaluated, and finds states and moves by
// trying valuations. Specs are decided by the textbook tableau.
//
// The generator adds one declaration at a time, built from the names that have the same type in every instance of its
// module, and takes it back if NuSMV would refuse the result. No expression that it writes can fail: divisors are not
// zero, indices and assigned values are in range, and every case ends in TRUE.
//
//	syntax.go, value.go       the tree; values and the operators on them
//	print.go, parse.go        to text; from the conditions and names that darn writes
//	instance.go, rules.go     what names stand for; what NuSMV refuses
//	eval.go, explore.go       expressions; states and moves
//	tableau.go, fair.go       temporal formulas; fair paths
//	generate.go, scope.go     the generator: modules and variables; the names it may use
//	naming.go, behaviour.go   parameters and DEFINEs; assignments, constraints and specs
//	expression.go, word.go    expressions
//	table.go                  specs that pin down the value of an expression
//	spec.go, formula.go       verdicts on the model's specs; random HyperLTL formulas and their verdicts
//	trace.go, repair.go       judging counterexamples and repairs
//	shrink.go                 making a failing model smaller
package randmodel

import "slices"

// A Model is a file: its modules in the order of the text.
type Model struct{ modules []*module }

type module struct {
	name       string
	parameters []string
	items      []*item
}

// An item is one declaration, assignment, constraint or spec.
type item struct {
	section string // the keyword that it stands under
	name    string // of a variable or an instance, of the module of an ISA, or of a spec
	typ     *typ   // of a variable or an instance
	when    string // of an assignment: "init", "next", or "" for always
	target  *expr  // of a DEFINE or an assignment
	body    *expr  // of a COMPASSION, the premise
	then    *expr  // of a COMPASSION, what must follow
	heading bool   // the keyword is written even if the item before has the same
}

// A typ is that of a single value, an array or an instance.
type typ struct {
	kind   kind
	values []value // all that it has; some for a wide word, and nil for an integer of which nothing is known
	width  int     // of a word
	// from and to are the bounds of a range or an array as they are written. A word's width is written as to.
	from, to *expr

	element     *typ // of an array
	low, length int

	module    *module // of an instance
	arguments []*expr
	process   bool
}

// An expr is an expression or a temporal formula.
type expr struct {
	op       string // an operator or a function as NuSMV spells it, or one of the constants below
	name     string // for opName, opMember and opOnTrace; for a word constant, its spelling
	value    value  // for opConstant; for opElement, the index; for opOnTrace, the trace
	operands []*expr
	typ      *typ // set by the generator on what it gives a name
	brackets bool // written in parentheses, needed or not
}

// The operators that have no single spelling.
const (
	opConstant = "constant"
	opName     = "name"
	opMember   = "a.b"
	opElement  = "a[0]"
	opIndex    = "a[i]"
	opBits     = "a[h:l]"
	opNegate   = "-a"
	opPlus     = "+a"
	opIf       = "a ? b : c"
	opSet      = "{a, b}"
	opArray    = "[a, b]"
	opOnTrace  = "a[A]"
)

func apply(op string, operands ...*expr) *expr { return &expr{op: op, operands: operands} }
func constant(v value) *expr                   { return &expr{op: opConstant, value: v} }
func number(n int) *expr                       { return constant(integer(n)) }
func named(name string) *expr                  { return &expr{op: opName, name: name} }

func member(of *expr, name string) *expr {
	return &expr{op: opMember, name: name, operands: []*expr{of}}
}

func element(of *expr, index int) *expr {
	return &expr{op: opElement, value: integer(index), operands: []*expr{of}}
}

// isReference reports whether an expression stands for the same thing in every state.
func (e *expr) isReference() bool {
	return e.op == opName || e.op == "self" || (e.op == opMember || e.op == opElement) && e.operands[0].isReference()
}

var (
	futureOperators = []string{"X", "G", "F", "U", "V"}
	pastOperators   = []string{"Y", "Z", "H", "O", "S", "T"}
)

func (e *expr) isFuture() bool { return slices.Contains(futureOperators, e.op) }
func (e *expr) isPast() bool   { return slices.Contains(pastOperators, e.op) }

func (e *expr) isTemporal() bool {
	return e.isFuture() || e.isPast() || slices.ContainsFunc(e.operands, (*expr).isTemporal)
}

func (t *typ) isSingle() bool { return t.element == nil && t.module == nil }
func (t *typ) isWord() bool   { return t.kind == unsignedWord || t.kind == signedWord }

// innermost returns the type of what an array holds in the end, or t itself.
func (t *typ) innermost() *typ {
	if t.element != nil {
		return t.element.innermost()
	}
	return t
}

func (m *Model) module(name string) *module {
	return m.modules[slices.IndexFunc(m.modules, func(d *module) bool { return d.name == name })]
}

// itemsOf returns a module's items, with those of each ISA in its place.
func (m *Model) itemsOf(d *module) (items []*item) {
	for _, it := range d.items {
		if it.section == "ISA" {
			items = append(items, m.itemsOf(m.module(it.name))...)
		} else {
			items = append(items, it)
		}
	}
	return items
}
