package engine_test

import (
	"fmt"
	"math/bits"
	"slices"

	"darn/frontend"
)

// A watchedMachine runs a sketch and notes what constant_time observes. It is written from the manual, and shares
// only the front end with darn: it reads neither Expr.Eager nor package timing. A value is the list of its single values.
type watchedMachine struct {
	*leakOracle
	memory map[*frontend.Var][]int64
	// pick says which of so many values the environment takes.
	pick func(among int) int
	fuel int

	context []int // the calls and the rounds of loops that the run is in
	blind   bool  // nothing is observed just now
	leg
}

// A leg is what happens in a run that ends, or in one round of a service.
type leg struct {
	steps     [][]string // for each step, the values of each spec's public list
	sightings []sighting
}

// A sighting is one observation.
type sighting struct {
	moment
	values [2]int64
}

// A moment is a visit to a site, by one chain of calls and in one round of each loop.
type moment struct {
	site    site
	context string
}

// A site is the kind of something that is observed, and its text.
type site struct {
	kind string
	at   frontend.Span
}

func (s site) String() string {
	return fmt.Sprintf("%d:%d %s `%s`", s.at.Line(), s.at.Column(), s.kind, s.at.Text())
}

// A halt is the panic that ends a run early.
type halt uint8

const (
	faulted halt = iota + 1
	tooMuch      // for the oracle
)

// attempt returns why some work was cut short, or 0.
func attempt(work func()) (why halt) {
	defer func() {
		r := recover()
		if h, isHalt := r.(halt); isHalt {
			why = h
		} else if r != nil {
			panic(r)
		}
	}()
	work()
	return 0
}

func must(value int64, ok bool) int64 {
	if !ok {
		panic(faulted)
	}
	return value
}

func bit(holds bool) []int64 {
	if holds {
		return []int64{1}
	}
	return []int64{0}
}

func (m *watchedMachine) see(kind string, at frontend.Span, values ...int64) {
	if !m.blind {
		s := sighting{moment: moment{site{kind, at}, fmt.Sprint(m.context)}}
		copy(s.values[:], values)
		m.sightings = append(m.sightings, s)
	}
}

// unseen does some work of which nothing is observed.
func (m *watchedMachine) unseen(work func()) {
	defer func(blind bool, context []int) { m.blind, m.context = blind, context }(m.blind, m.context)
	m.blind = true
	work()
}

func zeroOf(t frontend.Type) (value []int64) {
	for _, leaf := range t.Leaves() {
		value = append(value, leaf.Zero())
	}
	return value
}

func (m *watchedMachine) variable(v *frontend.Var) []int64 {
	if m.memory[v] == nil {
		m.memory[v] = zeroOf(v.Type)
	}
	return m.memory[v]
}

func stored(value []int64, from, to frontend.Type) []int64 {
	if to.Kind == frontend.Int {
		for i := range value {
			value[i] = must(to.Base().Admitting(from.Base()).Store(value[i]))
		}
	}
	return value
}

func (m *watchedMachine) evalInto(t frontend.Type, e *frontend.Expr) []int64 {
	return stored(m.eval(e), e.Type, t)
}

// locate returns the storage of a place, or the value of anything else.
func (m *watchedMachine) locate(e *frontend.Expr) []int64 {
	switch e.Op {
	case frontend.OpVar:
		return m.variable(e.Var)
	case frontend.OpField:
		return m.locate(e.Args[0])[e.Args[0].Type.Struct.Fields[e.Value].Offset:][:e.Type.Width()]
	case frontend.OpIndex:
		array, index := m.locate(e.Args[0]), m.eval(e.Args[1])[0]
		must(0, index >= 0 && index < int64(e.Args[0].Type.Len))
		m.see("index", e.At, index)
		return array[int(index)*e.Type.Width():][:e.Type.Width()]
	}
	return m.eval(e)
}

// eval returns a value that shares nothing with memory.
func (m *watchedMachine) eval(e *frontend.Expr) (value []int64) {
	switch e.Op {
	case frontend.OpLit:
		if e.Type.Kind == frontend.String {
			return m.intern(e.Text)
		}
		return []int64{e.Value}
	case frontend.OpVar, frontend.OpField, frontend.OpIndex:
		return slices.Clone(m.locate(e))
	case frontend.OpCast:
		return m.evalInto(e.Type, e.Args[0])
	case frontend.OpArray:
		for _, arg := range e.Args {
			value = append(value, m.eval(arg)...)
		}
		return value
	case frontend.OpRecord:
		for i, arg := range e.Args {
			value = append(value, m.evalInto(e.Type.Struct.Fields[i].Type, arg)...)
		}
		return value
	case frontend.OpCall:
		return m.call(e)
	case frontend.OpHole:
		return m.hole(e.Hole)
	case frontend.OpCond, frontend.OpAnd, frontend.OpOr:
		return m.conditional(e)
	case frontend.OpImplies:
		return bit(m.eval(e.Args[0])[0] == 0 || m.eval(e.Args[1])[0] != 0)
	}
	left := m.eval(e.Args[0])
	if len(e.Args) == 1 {
		return []int64{must(e.Op.Apply(left[0], 0))}
	}
	return m.operate(e.Op, left, e.Args[0].Type, e.Args[1], e.At)
}

// operate evaluates the right operand of an operator, and applies that.
func (m *watchedMachine) operate(op frontend.Op, left []int64, t frontend.Type, operand *frontend.Expr, at frontend.Span) []int64 {
	right := m.eval(operand)
	switch {
	case op == frontend.OpEq || op == frontend.OpNe:
		return bit(slices.Equal(left, right) == (op == frontend.OpEq))
	case t.Kind == frontend.String:
		return m.intern(m.texts[left[0]] + m.texts[right[0]])
	case op == frontend.OpDiv || op == frontend.OpRem:
		isPowerOfTwo := bits.OnesCount64(uint64(right[0])) == 1 && (right[0] > 0 || operand.Type.Unsigned)
		if !isPowerOfTwo || !isArithmeticOnLiterals(operand) {
			m.see("division", at, left[0], right[0])
		}
	}
	return []int64{must(op.On(t, operand.Type).Apply(left[0], right[0]))}
}

func isArithmeticOnLiterals(e *frontend.Expr) bool {
	others := []frontend.Op{frontend.OpVar, frontend.OpIndex, frontend.OpField, frontend.OpCall, frontend.OpHole, frontend.OpCond}
	return e.Type.Kind == frontend.Int && !slices.Contains(others, e.Op) &&
		!slices.ContainsFunc(e.Args, func(arg *frontend.Expr) bool { return !isArithmeticOnLiterals(arg) })
}

func (m *watchedMachine) conditional(e *frontend.Expr) []int64 {
	first := m.eval(e.Args[0])
	needed := 0
	switch {
	case e.Op == frontend.OpCond:
		needed = 2 - int(first[0])
	case (first[0] != 0) == (e.Op == frontend.OpAnd):
		needed = 1
	}
	isSelection := m.selections[e] && !m.blind
	if !isSelection {
		m.see("conditional", e.Args[0].At, first[0])
	}
	value := first
	for i := 1; i < len(e.Args); i++ {
		if i == needed {
			value = m.eval(e.Args[i])
		} else if isSelection {
			m.eval(e.Args[i])
		}
	}
	return value
}

func (m *watchedMachine) call(e *frontend.Expr) []int64 {
	var args, lent [][]int64
	for i, param := range e.Func.Params {
		if param.Ref {
			lent = append(lent, m.locate(e.Args[i]))
			args = append(args, lent[len(lent)-1])
		} else {
			args = append(args, m.evalInto(param.Type, e.Args[i]))
		}
	}
	passed := map[*int64]bool{}
	for _, storage := range lent {
		for i := range storage {
			must(0, !passed[&storage[i]])
			passed[&storage[i]] = true
		}
	}
	for i, param := range e.Func.Params {
		m.memory[param] = args[i]
	}
	m.context = append(m.context, e.At.Start)
	left := m.statement(e.Func.Body, e.Func)
	m.context = m.context[:len(m.context)-1]
	return left.value
}

func (m *watchedMachine) hole(h *frontend.Hole) []int64 {
	var view []int64
	m.unseen(func() {
		for _, item := range h.View {
			view = append(view, m.eval(item)...)
		}
	})
	value := m.holeValue(h, view)
	if h.Choices != nil {
		return m.eval(h.Choices[value])
	}
	return []int64{value}
}
