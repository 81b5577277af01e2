package darn_test

import "fmt"

// The values, memory and program pieces of the tests' own interpreter.

type kind int

const (
	boolKind kind = iota
	intKind
	enumKind
	stringKind
)

type sort struct {
	name   string
	kind   kind
	lo, hi int64
	wraps  bool
}

var (
	boolSort  = sort{"bool", boolKind, 0, 1, false}
	smallSort = sort{"int<0..2>", intKind, 0, 2, false}
	enumSort  = sort{"Color", enumKind, 0, 2, false}
	colors    = []string{"Red", "Green", "Blue"}
	// The first five have few enough values to be inputs.
	sorts = []sort{
		boolSort, boolSort, smallSort, enumSort, {"int<-2..1>", intKind, -2, 1, false},
		{"int8", intKind, -128, 127, true}, {"uint8", intKind, 0, 255, true}, {"int", intKind, -1 << 31, 1<<31 - 1, true},
		{"uint32", intKind, 0, 1<<32 - 1, true}, {"int16", intKind, -1 << 15, 1<<15 - 1, true}, {"string", stringKind, 0, 0, false},
	}
)

type value struct {
	n int64
	s string
}

func boolValue(b bool) value {
	if b {
		return value{n: 1}
	}
	return value{}
}

func (t sort) show(v value) string {
	switch t.kind {
	case boolKind:
		return fmt.Sprint(v.n == 1)
	case enumKind:
		return colors[v.n]
	case stringKind:
		return v.s
	}
	return fmt.Sprint(v.n)
}

// These end a run of the interpreter.
type (
	faultSignal struct{}
)

func (t sort) store(v value) value {
	switch size := t.hi - t.lo + 1; {
	case t.wraps:
		v.n = ((v.n%size-t.lo)%size+size)%size + t.lo
	case t.kind == intKind && (v.n < t.lo || v.n > t.hi):
		panic(faultSignal{})
	}
	return v
}

type variable struct {
	name     string
	sort     sort
	length   int
	readOnly bool
}

// A state is the memory of one run, and the ways to decide what the program leaves open.
type state struct {
	memory map[string]value
	steps  []map[string]value
	choose func(n int) int
	hole   func(h *sketchHole, view string, intended *value) value
}

func (s *state) step(printed string, halted bool) {
	now := map[string]value{"printed": {s: printed}, "halted": boolValue(halted)}
	for name, v := range s.memory {
		now[name] = v
	}
	s.steps = append(s.steps, now)
}

type expression struct {
	text string
	eval func(*state) value
}

type flow int

const (
	goOn flow = iota
	breaks
	continues
	returns
)

type statement struct {
	text string
	run  func(*state) flow
}

type sketchHole struct {
	id   int
	sort sort
}

type function struct {
	name   string
	param  variable
	result sort
	body   statement
}
