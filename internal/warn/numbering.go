package warn

import "darn/frontend"

// A number is shared by expressions that are alike but for their traces.
type number int

// A numbering compares expressions in constant time each, where Expr.Same would print both of them anew
// at every level of a long chain.
type numbering struct {
	known  map[*frontend.Expr]number
	shapes map[shape]number
}

// A shape is an operation, or an operation numbered so far together with one more argument.
type shape struct {
	op          frontend.Op
	value       int64
	text        string
	variable    *frontend.Var
	unique      *frontend.Expr // set if each evaluation may give another value
	before, arg number
}

func newNumbering() *numbering {
	return &numbering{known: map[*frontend.Expr]number{}, shapes: map[shape]number{}}
}

func (n *numbering) of(e *frontend.Expr) number {
	if id, found := n.known[e]; found {
		return id
	}
	head := shape{op: e.Op, value: e.Value, text: e.Text, variable: e.Var}
	switch {
	case e.Op == frontend.OpHole, e.Op == frontend.OpInput, e.Op == frontend.OpCall && !e.Func.Pure():
		head.unique = e
	case e.Op == frontend.OpCall:
		head.text = e.Name
	case e.Op == frontend.OpCast:
		head.text = e.Type.String()
	}
	id := n.intern(head)
	for _, arg := range e.Args {
		id = n.intern(shape{before: id, arg: n.of(arg)})
	}
	n.known[e] = id
	return id
}

// ofVariable returns the number of the expressions that read v.
func (n *numbering) ofVariable(v *frontend.Var) number {
	return n.intern(shape{op: frontend.OpVar, variable: v})
}

func (n *numbering) intern(s shape) number {
	id, found := n.shapes[s]
	if !found {
		id = number(len(n.shapes) + 1)
		n.shapes[s] = id
	}
	return id
}

// setOf returns the numbers of a list, and that of each array whose elements are all in the list.
func (f *flow) setOf(list []*frontend.Expr) map[number]*frontend.Expr {
	set := map[number]*frontend.Expr{}
	elements := map[*frontend.Var]int{}
	for _, e := range list {
		id := f.numbers.of(e)
		if set[id] != nil {
			continue
		}
		set[id] = e
		if array := variableOf(e); array != nil && f.element(e) != anyElement {
			elements[array]++
			if elements[array] == array.Type.Len {
				set[f.numbers.ofVariable(array)] = e
			}
		}
	}
	return set
}
