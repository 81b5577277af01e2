package ranges

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// A value has a range for each single value of a type. It is never changed, so states can share it.
type value []interval.Range

// A state says what the variables may hold. It is nil where no run comes.
type state map[*frontend.Var]value

func rangeOf(t frontend.Type) interval.Range { return interval.Range{Lo: t.Lo, Hi: t.Hi} }

func anyOf(t frontend.Type) (v value) {
	for _, leaf := range t.Leaves() {
		v = append(v, rangeOf(leaf))
	}
	return v
}

func zeroOf(t frontend.Type) (v value) {
	for _, leaf := range t.Leaves() {
		v = append(v, interval.Point(leaf.Zero()))
	}
	return v
}

func meet(a, b interval.Range) (both interval.Range, ok bool) {
	both = interval.Range{Lo: max(a.Lo, b.Lo), Hi: min(a.Hi, b.Hi)}
	return both, both.Lo <= both.Hi
}

// join takes nil for no value.
func (v value) join(other value) value {
	if len(v) == 0 {
		return other
	} else if len(other) == 0 || &v[0] == &other[0] {
		return v
	}
	joined := make(value, len(v))
	for i := range v {
		joined[i] = v[i].Join(other[i])
	}
	return joined
}

func (s state) set(v *frontend.Var, to value) {
	if s != nil {
		s[v] = to
	}
}

func (s state) get(v *frontend.Var) value {
	if held := s[v]; held != nil {
		return held
	}
	return anyOf(v.Type)
}

// join may change s, and keeps nothing of the other state that can change.
func (s state) join(other state) state {
	if s == nil {
		return maps.Clone(other)
	}
	for v, held := range other {
		s[v] = s[v].join(held)
	}
	return s
}

// covers reports whether s allows all that another state does, in the variables that both have.
func (s state) covers(other state) bool {
	holds := func(outer, inner interval.Range) bool { return outer.Join(inner) == outer }
	for v, held := range other {
		if own := s[v]; own != nil && &own[0] != &held[0] && !slices.EqualFunc(own, held, holds) {
			return false
		}
	}
	return true
}

// widen moves each bound that a later state passes to the end of its type.
func (s state) widen(later state) {
	for v, held := range s {
		joined := held.join(later[v])
		if slices.Equal(joined, held) {
			continue
		}
		widest := anyOf(v.Type)
		for i := range widest {
			if joined[i].Lo == held[i].Lo {
				widest[i].Lo = held[i].Lo
			}
			if joined[i].Hi == held[i].Hi {
				widest[i].Hi = held[i].Hi
			}
		}
		s[v] = widest
	}
}

// A place is one of some parts of a variable, or of a value that was computed.
type place struct {
	variable *frontend.Var
	computed value
	offsets  []int
	width    int
}

func (a *analysis) locate(e *frontend.Expr) place {
	switch e.Op {
	case frontend.OpVar:
		return place{variable: e.Var, offsets: []int{0}, width: e.Type.Width()}
	case frontend.OpField:
		offset := e.Args[0].Type.Struct.Fields[e.Value].Offset
		return a.locate(e.Args[0]).part(e.Type.Width(), interval.Point(int64(offset)), 1)
	case frontend.OpIndex:
		array, index := a.locate(e.Args[0]), e.Args[1]
		valid := interval.Range{Hi: int64(e.Args[0].Type.Len - 1)}
		at := a.require(Hazard{Kind: Index, Operand: index.At, Operation: e.At, Seen: a.single(index), Allowed: valid, Array: e.Args[0]})
		return array.part(e.Type.Width(), at, e.Type.Width())
	}
	return place{computed: a.value(e), offsets: []int{0}, width: e.Type.Width()}
}

// part returns the place of some width that lies a number of strides into p.
func (p place) part(width int, strides interval.Range, stride int) place {
	var offsets []int
	for _, offset := range p.offsets {
		for i := strides.Lo; i <= strides.Hi; i++ {
			offsets = append(offsets, offset+int(i)*stride)
		}
	}
	p.offsets, p.width = offsets, width
	return p
}

func (a *analysis) load(p place) value {
	whole := p.computed
	if p.variable != nil {
		whole = a.now.get(p.variable)
	}
	if len(p.offsets) == 1 {
		return whole[p.offsets[0]:][:p.width]
	}
	a.spend(len(p.offsets) * p.width / cellsPerStep)
	loaded := slices.Clone(whole[p.offsets[0]:][:p.width])
	for _, offset := range p.offsets[1:] {
		for i := range loaded {
			loaded[i] = loaded[i].Join(whole[offset+i])
		}
	}
	return loaded
}

// cellsPerStep is how many single values are copied in the time that one expression takes.
const cellsPerStep = 16

func (a *analysis) store(p place, v value) {
	if p.variable == nil {
		return
	}
	whole := slices.Clone(a.now.get(p.variable))
	a.spend(len(whole) / cellsPerStep)
	for _, offset := range p.offsets {
		for i, r := range v {
			if len(p.offsets) > 1 {
				r = r.Join(whole[offset+i])
			}
			whole[offset+i] = r
		}
	}
	a.now.set(p.variable, whole)
}

func (a *analysis) fork() state {
	a.spend(len(a.now))
	return maps.Clone(a.now)
}
