// Package ltl holds formulas in negation normal form and splits a HyperLTL formula into queries that
// can be checked on their own.
package ltl

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A Kind is an operator of the normal form. And and Or with no arguments are true and false.
type Kind uint8

// The operators.
const (
	Atom Kind = iota
	And
	Or
	Next
	Until
	Release
)

// dual returns the operator of the negation of an Atom, And, Next or Until.
func (k Kind) dual() Kind {
	switch k {
	case And:
		return Or
	case Until:
		return Release
	default:
		return k
	}
}

// MaxTraces is the number of bits in Node.Traces.
const MaxTraces = 64

// A Node is a formula. A Builder makes equal formulas one Node, and makes each with its negation.
type Node struct {
	ID       int // that of its negation differs in the last bit
	Kind     Kind
	Args     []*Node
	Not      *Node
	Atom     *lower.LTL
	Negated  bool   // of an atom
	Traces   uint64 // one bit for each trace read
	Temporal bool
}

// A Builder makes formulas.
type Builder struct {
	keys  lower.Tuples
	nodes []*Node
	tests map[*lower.LTL]int64
	done  map[*lower.LTL]*Node
}

// NewBuilder returns an empty Builder.
func NewBuilder() *Builder {
	return &Builder{tests: map[*lower.LTL]int64{}, done: map[*lower.LTL]*Node{}}
}

// intern returns the node for n, an Atom, And, Next or Until, making it and its dual if they are new.
func (b *Builder) intern(n *Node, key []int64) *Node {
	for _, arg := range n.Args {
		key = append(key, int64(arg.ID))
	}
	id, fresh := b.keys.Add(append(key, int64(n.Kind)))
	if fresh {
		dual := &Node{Kind: n.Kind.dual(), Atom: n.Atom, Negated: true}
		n.Temporal = n.Kind == Next || n.Kind == Until
		for _, arg := range n.Args {
			dual.Args = append(dual.Args, arg.Not)
			n.Traces |= arg.Traces
			n.Temporal = n.Temporal || arg.Temporal
		}
		n.ID, n.Not = 2*int(id), dual
		dual.ID, dual.Not = n.ID+1, n
		dual.Traces, dual.Temporal = n.Traces, n.Temporal
		b.nodes = append(b.nodes, n)
	}
	return b.nodes[id]
}

// IsTrue reports whether n is the constant true.
func (n *Node) IsTrue() bool { return n.Kind == And && len(n.Args) == 0 }

func (n *Node) isFalse() bool { return n.Kind == Or && len(n.Args) == 0 }

func (n *Node) isConstant() bool { return n.IsTrue() || n.isFalse() }

// And returns the conjunction of args.
func (b *Builder) And(args ...*Node) *Node {
	var flat []*Node
	for _, arg := range args {
		switch {
		case arg.isFalse():
			return arg
		case arg.Kind == And:
			flat = append(flat, arg.Args...)
		default:
			flat = append(flat, arg)
		}
	}
	slices.SortFunc(flat, func(x, y *Node) int { return x.ID - y.ID })
	flat = slices.Compact(flat)
	if len(flat) == 1 {
		return flat[0]
	}
	return b.intern(&Node{Kind: And, Args: flat}, nil)
}

// Or returns the disjunction of args.
func (b *Builder) Or(args ...*Node) *Node {
	negated := make([]*Node, len(args))
	for i, arg := range args {
		negated[i] = arg.Not
	}
	return b.And(negated...).Not
}

func (b *Builder) next(x *Node) *Node {
	if x.isConstant() {
		return x
	}
	return b.intern(&Node{Kind: Next, Args: []*Node{x}}, nil)
}

func (b *Builder) until(x, y *Node) *Node {
	cannotWait := x.isFalse() || x == y
	absorbed := y.Kind == Until && y.Args[0] == x // x U (x U z) is x U z
	if y.isConstant() || cannotWait || absorbed {
		return y
	}
	return b.intern(&Node{Kind: Until, Args: []*Node{x, y}}, nil)
}

func (b *Builder) release(x, y *Node) *Node { return b.until(x.Not, y.Not).Not }

// Convert returns the normal form of f.
func (b *Builder) Convert(f *lower.LTL) *Node {
	if n := b.done[f]; n != nil {
		return n
	}
	args := make([]*Node, len(f.Args))
	for i, arg := range f.Args {
		args[i] = b.Convert(arg)
	}
	var n *Node
	switch f.Op {
	case frontend.OpAnd:
		n = b.And(args...)
	case frontend.OpOr:
		n = b.Or(args...)
	case frontend.OpNot:
		n = args[0].Not
	case frontend.OpImplies:
		n = b.Or(args[0].Not, args[1])
	case frontend.OpIff:
		n = b.And(b.Or(args[0].Not, args[1]), b.Or(args[0], args[1].Not))
	case frontend.OpGlobally:
		n = b.release(b.Or(), args[0])
	case frontend.OpFinally:
		n = b.until(b.And(), args[0])
	case frontend.OpNext:
		n = b.next(args[0])
	case frontend.OpUntil:
		n = b.until(args[0], args[1])
	case frontend.OpRelease:
		n = b.release(args[0], args[1])
	case frontend.OpWeakUntil:
		n = b.release(args[1], b.Or(args...))
	default:
		n = b.atom(f)
	}
	b.done[f] = n
	return n
}

func (b *Builder) atom(f *lower.LTL) *Node {
	if f.Test != nil {
		b.tests[f] = int64(len(b.tests) + 1)
	}
	n, key := &Node{Kind: Atom, Atom: f}, []int64{b.tests[f]}
	for _, r := range f.Reads {
		n.Traces |= 1 << r.Trace
		key = append(key, int64(r.Trace), int64(r.Column))
	}
	return b.intern(n, key)
}

// Contains reports whether n or a part of it satisfies test.
func (n *Node) Contains(test func(*Node) bool) bool {
	seen := map[*Node]bool{}
	var visit func(n *Node) bool
	visit = func(n *Node) bool {
		if seen[n] {
			return false
		}
		seen[n] = true
		return test(n) || slices.ContainsFunc(n.Args, visit)
	}
	return visit(n)
}
