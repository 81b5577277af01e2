package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/timing"
)

// A place is where a value lies: at a slot, moved on by each subscript. A variable is a place, and so is any element
// or field of one. Subscripts keep their structure, so that a circuit chooses only among the values that they can select.
type place struct {
	first slot
	path  []subscript
	typ   frontend.Type
}

// A subscript is an index that is not known until the code runs.
type subscript struct {
	index          slot
	length, stride int32
	unsigned       bool
	at             frontend.Span
}

// place emits the indices in e, and the part before them if that is no variable. It checks each index before the
// next is evaluated, and leaves the last to be checked by its user; see compiler.checked.
func (c *compiler) place(e *frontend.Expr) place {
	if _, isParam := c.params[e]; isParam {
		return place{first: c.expr(e), typ: e.Type}
	}
	switch e.Op {
	case frontend.OpVar:
		if e.Var.Ref {
			return c.frame.lent[e.Var]
		}
		return place{first: c.variable(e.Var), typ: e.Type}
	case frontend.OpField:
		p := c.place(e.Args[0])
		p.first, p.typ = p.first+slot(p.typ.Struct.Fields[e.Value].Offset), e.Type
		return p
	case frontend.OpIndex:
		return c.element(e)
	}
	return place{first: c.expr(e), typ: e.Type}
}

func (c *compiler) element(e *frontend.Expr) place {
	p, index := c.place(e.Args[0]), e.Args[1]
	length, stride := int32(p.typ.Len), int32(e.Type.Width())
	p.typ = e.Type
	if index.Op == frontend.OpLit && uint64(index.Value) < uint64(length) {
		p.first += slot(index.Value) * slot(stride)
		return p
	}
	c.checked(p)
	next := subscript{index: c.expr(index), length: length, stride: stride, unsigned: index.Type.Unsigned, at: e.At}
	c.observe(timing.Site{Kind: timing.Index, Expr: e}, next.index)
	p.path = append(slices.Clip(p.path), next)
	return p
}

// checked emits the check of the last subscript of a place, for when something else happens before it is used.
func (c *compiler) checked(p place) place {
	if n := len(p.path); n > 0 {
		c.emit(instr{code: opWithin, path: p.path[n-1:]})
	}
	return p
}

func (c *compiler) load(dst slot, p place) {
	if p.path == nil {
		c.move(dst, p.first, p.typ.Width())
		return
	}
	c.emit(instr{code: opLoad, dst: dst, a: p.first, path: p.path, n: int32(p.typ.Width())})
}

func (c *compiler) write(p place, src slot) {
	if p.path == nil {
		c.move(p.first, src, p.typ.Width())
		return
	}
	c.emit(instr{code: opPut, dst: p.first, a: src, path: p.path, n: int32(p.typ.Width())})
}

// requireApart emits the check that two places share no slot.
func (c *compiler) requireApart(a, b place, at frontend.Span) {
	if c.owner[a.first] != c.owner[b.first] {
		return
	}
	defer func(used int) { c.used = used }(c.used)
	start := func(p place) slot {
		sum := c.constant(int64(p.first))
		for _, s := range p.path {
			sum = c.operate(frontend.OpAdd, sum, c.operate(frontend.OpMul, s.index, c.constant(int64(s.stride))))
		}
		return sum
	}
	distance := c.operate(frontend.OpSub, start(b), start(a))
	aIsBefore := c.operate(frontend.OpGe, distance, c.constant(int64(a.typ.Width())))
	bIsBefore := c.operate(frontend.OpLe, distance, c.constant(-int64(b.typ.Width())))
	c.emit(instr{code: opApart, a: c.operate(frontend.OpOr, aIsBefore, bIsBefore), at: at})
}

// locate returns how far some subscripts move a place, or else the first of them that is out of range.
func locate(path []subscript, memory []int64) (offset slot, outside *subscript) {
	for i := range path {
		s := &path[i]
		index := memory[s.index]
		if uint64(index) >= uint64(s.length) {
			return 0, s
		}
		offset += slot(index) * slot(s.stride)
	}
	return offset, nil
}

// outside says when some subscript is out of range.
func (c *Circuit) outside(path []subscript, memory []Word) Word {
	bad := False
	for _, s := range path {
		bad = c.Or(bad, c.Not(c.Within(memory[s.index], 0, int64(s.length-1))))
	}
	return bad
}

// selectable returns the values that a subscript's word can take in range, or else the nearest.
func (c *Circuit) selectable(s subscript, index Word) (lo, hi int64) {
	last := int64(s.length - 1)
	return min(max(c.Gates[index].Lo, 0), last), max(min(c.Gates[index].Hi, last), 0)
}

// fetch returns the single value that some subscripts select, counting from a slot.
func (c *Circuit) fetch(first slot, path []subscript, memory []Word) Word {
	if len(path) == 0 {
		return memory[first]
	}
	s, index := path[0], memory[path[0].index]
	element := func(i int64) Word { return c.fetch(first+slot(i)*slot(s.stride), path[1:], memory) }
	lo, hi := c.selectable(s, index)
	value := element(hi)
	for i := hi - 1; i >= lo; i-- {
		value = c.Cond(c.Equal(index, c.Constant(i)), element(i), value)
	}
	return value
}

// put writes values to the place that some subscripts select, in the runs of which a condition holds.
func (c *Circuit) put(first slot, path []subscript, memory, values []Word, when Word) {
	if len(path) == 0 {
		for i, w := range values {
			memory[first+slot(i)] = c.Cond(when, w, memory[first+slot(i)])
		}
		return
	}
	s, index := path[0], memory[path[0].index]
	lo, hi := c.selectable(s, index)
	for i := lo; i <= hi; i++ {
		c.put(first+slot(i)*slot(s.stride), path[1:], memory, values, c.And(when, c.Equal(index, c.Constant(i))))
	}
}
