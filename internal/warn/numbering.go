package warn

import "darn/frontend"

// A number is shared by expressions that are alike but for their traces.
type number int

// A numbering compares expressions in constant time each, where Expr.Same would print both of them anew
// at every level of a long chain.
type numbering struct {
	known  map[*frontend.Expr]number
	shapes map[shape]number
	// standsFor returns the variable that a variable counts as.
	standsFor func(*frontend.Var) *frontend.Var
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

func newNumbering(standsFor func(*frontend.Var) *frontend.Var) *numbering {
	return &numbering{known: map[*frontend.Expr]number{}, shapes: map[shape]number{}, standsFor: standsFor}
}

func (n *numbering) of(e *frontend.Expr) number {
	if id, found := n.known[e]; found {
		return id
	}
	head := shape{op: e.Op, value: e.Value, text: e.Text}
	switch {
	case e.Op == frontend.OpVar:
		head.variable = n.standsFor(e.Var)
	case e.Op == frontend.OpHole, e.Op == frontend.OpInput, e.Op == frontend.OpCall && !e.Func.Pure():
		head.unique = e
	case e.Op == frontend.OpCall:
		head.text = e.Name
	case e.Op == frontend.OpCast, e.Op == frontend.OpRecord, e.Op == frontend.OpLit && e.Type.Unsigned:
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
	return n.intern(shape{op: frontend.OpVar, variable: n.standsFor(v)})
}

func (n *numbering) intern(s shape) number {
	id, found := n.shapes[s]
	if !found {
		id = number(len(n.shapes) + 1)
		n.shapes[s] = id
	}
	return id
}

// setOf returns the numbers of a list, and that of each array or record whose parts are all in the list.
func (f *flow) setOf(n *numbering, list []*frontend.Expr) map[number]*frontend.Expr {
	set := map[number]*frontend.Expr{}
	listedParts := map[number]map[int64]bool{}
	for _, item := range list {
		for e := item; set[n.of(e)] == nil; e = e.Args[0] {
			set[n.of(e)] = item
			if isPart := e.Op != frontend.OpVar && e.Root() != nil; !isPart || f.selected(e) == anyElement {
				break
			}
			whole := n.of(e.Args[0])
			if listedParts[whole] == nil {
				listedParts[whole] = map[int64]bool{}
			}
			listedParts[whole][f.selected(e)] = true
			if len(listedParts[whole]) < partCount(e.Args[0].Type) {
				break
			}
		}
	}
	return set
}
