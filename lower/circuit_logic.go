package lower

import "darn/frontend"

// Not negates a truth value.
func (c *Circuit) Not(a Word) Word {
	g := &c.Gates[a]
	switch {
	case a == False:
		return True
	case a == True:
		return False
	case g.isNegation():
		return g.Args[0]
	}
	return c.gate(frontend.OpXor, 0, 1, a, True)
}

// isNegation reports whether the gate of a truth value is one that Not makes.
func (g *Gate) isNegation() bool { return g.Op == frontend.OpXor && g.Args[1] == True }

// hasConjunct reports whether the gate is a conjunction of w and something else.
func (g *Gate) hasConjunct(w Word) bool {
	return g.Op == frontend.OpBitAnd && (g.Args[0] == w || g.Args[1] == w)
}

// negates reports whether one word is the negation of the other. A gate comes after its arguments.
func (c *Circuit) negates(a, b Word) bool {
	g := &c.Gates[max(a, b)]
	return g.Op == frontend.OpXor && g.Args == [3]Word{min(a, b), True}
}

// And returns the conjunction of truth values.
func (c *Circuit) And(words ...Word) Word {
	all := True
	for _, w := range words {
		a, b := min(all, w), max(all, w)
		switch {
		case a == False || c.negates(a, b):
			return False
		case a == True || a == b || c.Gates[b].hasConjunct(a):
			all = b
		default:
			all = c.gate(frontend.OpBitAnd, 0, 1, a, b)
		}
	}
	return all
}

// Or returns the disjunction of truth values.
func (c *Circuit) Or(words ...Word) Word {
	none := True
	for _, w := range words {
		none = c.And(none, c.Not(w))
	}
	return c.Not(none)
}

// Cond returns a if condition is true, and else b.
func (c *Circuit) Cond(condition, a, b Word) Word {
	x, y := c.Gates[a], c.Gates[b]
	switch {
	case condition == True || a == b:
		return a
	case condition == False:
		return b
	case x.Op == opText || y.Op == opText:
		return c.condText(condition, a, b)
	case c.Gates[condition].isNegation():
		return c.Cond(c.Not(condition), b, a)
	case x.Op == frontend.OpCond && x.Args[0] == condition:
		return c.Cond(condition, x.Args[1], b)
	case y.Op == frontend.OpCond && y.Args[0] == condition:
		return c.Cond(condition, a, y.Args[2])
	case !c.IsBool(a) || !c.IsBool(b): // the rules below hold only of truth values
	case a == True || a == condition:
		return c.Or(condition, b)
	case a == False:
		return c.And(c.Not(condition), b)
	case b == False || b == condition:
		return c.And(condition, a)
	case b == True:
		return c.Or(c.Not(condition), a)
	}
	return c.gate(frontend.OpCond, min(x.Lo, y.Lo), max(x.Hi, y.Hi), condition, a, b)
}

// Equal compares two words.
func (c *Circuit) Equal(a, b Word) Word {
	a, b = c.ordered(a, b)
	x, y := c.Gates[a], c.Gates[b]
	switch {
	case a == b:
		return True
	case x.Op == opText || y.Op == opText:
		return c.equalText(a, b)
	case x.Hi < y.Lo || y.Hi < x.Lo:
		return False
	case c.IsBool(a) && b == True:
		return a
	case c.IsBool(a) && b == False:
		return c.Not(a)
	case c.isConstant(b) && c.choosesConstant(a):
		return c.Cond(x.Args[0], c.Equal(x.Args[1], b), c.Equal(x.Args[2], b))
	}
	return c.gate(frontend.OpEq, 0, 1, a, b)
}

// choosesConstant reports whether a word is a choice between two constants.
func (c *Circuit) choosesConstant(w Word) bool {
	g := &c.Gates[w]
	return g.Op == frontend.OpCond && c.isConstant(g.Args[1]) && c.isConstant(g.Args[2])
}

func (c *Circuit) less(a, b Word) Word {
	x, y := c.Gates[a], c.Gates[b]
	switch {
	case x.Hi < y.Lo:
		return True
	case a == b || x.Lo >= y.Hi:
		return False
	}
	return c.gate(frontend.OpLt, 0, 1, a, b)
}

// Within returns whether a word lies in lo..hi.
func (c *Circuit) Within(w Word, lo, hi int64) Word {
	return c.And(c.Not(c.less(w, c.Constant(lo))), c.Not(c.less(c.Constant(hi), w)))
}

// Index returns the element of a list that a word selects. bad says when there is none.
func (c *Circuit) Index(list []Word, index Word) (element, bad Word) {
	last := int64(len(list) - 1)
	lo, hi := min(max(c.Gates[index].Lo, 0), last), max(min(c.Gates[index].Hi, last), 0)
	element = list[hi]
	for i := hi - 1; i >= lo; i-- {
		element = c.Cond(c.Equal(index, c.Constant(i)), list[i], element)
	}
	return element, c.Not(c.Within(index, 0, last))
}

// EqualLists compares two lists of the same length.
func (c *Circuit) EqualLists(a, b []Word) Word {
	all := True
	for i := range a {
		all = c.And(all, c.Equal(a[i], b[i]))
	}
	return all
}
