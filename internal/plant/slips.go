package plant

import (
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

var slips = []mistake{
	{SwappedOperator, swappedOperators},
	{OffByOne, offByOne},
	{WrongVariable, wrongVariables},
	{DroppedConjunct, droppedConjuncts},
	{WrongConstant, wrongConstants},
}

// mistakenFor lists, for an operator, those that get written in its place.
var mistakenFor = map[frontend.Op][]frontend.Op{
	frontend.OpLt: {frontend.OpGt}, frontend.OpLe: {frontend.OpGe, frontend.OpEq},
	frontend.OpGt: {frontend.OpLt}, frontend.OpGe: {frontend.OpLe, frontend.OpEq},
	frontend.OpEq: {frontend.OpNe}, frontend.OpNe: {frontend.OpEq},
	frontend.OpAdd: {frontend.OpSub}, frontend.OpSub: {frontend.OpAdd}, frontend.OpMul: {frontend.OpAdd},
	frontend.OpDiv: {frontend.OpRem}, frontend.OpRem: {frontend.OpDiv},
	frontend.OpShl: {frontend.OpShr}, frontend.OpShr: {frontend.OpShl},
	frontend.OpBitAnd: {frontend.OpBitOr}, frontend.OpBitOr: {frontend.OpBitAnd}, frontend.OpXor: {frontend.OpBitOr},
	frontend.OpAnd: {frontend.OpOr}, frontend.OpOr: {frontend.OpAnd},
	frontend.OpMin: {frontend.OpMax}, frontend.OpMax: {frontend.OpMin},
}

// otherBound gives the comparison that differs only where the two sides are equal.
var otherBound = map[frontend.Op]frontend.Op{
	frontend.OpLt: frontend.OpLe, frontend.OpLe: frontend.OpLt, frontend.OpGt: frontend.OpGe, frontend.OpGe: frontend.OpGt,
}

func swappedOperators(s site) (texts []string) {
	for _, op := range mistakenFor[s.expr.Op] {
		texts = append(texts, s.withOperator(op))
	}
	return texts
}

// withOperator returns the site's expression with another operator on the same operands.
func (s site) withOperator(op frontend.Op) string {
	e := s.expr
	if listsArguments(e) {
		return strings.Replace(e.At.Text(), e.Op.String(), op.String(), 1)
	}
	operand := asOperand
	if op.Compares() && !e.Args[0].Op.Compares() && !e.Args[1].Op.Compares() {
		operand = func(e *frontend.Expr) string { return e.At.Text() } // it binds more tightly than any comparison
	}
	return s.fit(operand(e.Args[0]) + " " + op.String() + " " + operand(e.Args[1]))
}

func offByOne(s site) []string {
	e := s.expr
	if op, ok := otherBound[e.Op]; ok {
		return []string{s.withOperator(op)}
	}
	switch {
	case !is(e, frontend.Int):
		return nil
	case isNumeral(e):
		return s.numerals(e.Value-1, e.Value+1)
	case (e.Op == frontend.OpAdd || e.Op == frontend.OpSub) && isNumeral(e.Args[1]) && e.Args[1].Value == 1:
		return []string{s.lift(e.Args[0])}
	}
	return []string{s.fit(asOperand(e) + " + 1"), s.fit(asOperand(e) + " - 1")}
}

func wrongVariables(s site) (texts []string) {
	e := s.expr
	alike := func(name string, t frontend.Type) bool {
		return name != e.Name && (t == e.Type || t.Scalar() && is(e, frontend.Int) && t.Kind == frontend.Int)
	}
	switch e.Op {
	case frontend.OpVar:
		for _, v := range s.scope {
			if alike(v.Name, v.Type) {
				texts = append(texts, v.Name)
			}
		}
	case frontend.OpField:
		for _, field := range e.Args[0].Type.Struct.Fields {
			if alike(field.Name, field.Type) {
				texts = append(texts, asOperand(e.Args[0])+"."+field.Name)
			}
		}
	}
	return texts
}

func droppedConjuncts(s site) []string {
	if e := s.expr; e.Op == frontend.OpAnd || e.Op == frontend.OpOr {
		return []string{s.lift(e.Args[0]), s.lift(e.Args[1])}
	}
	return nil
}

func wrongConstants(s site) []string {
	const digit = 10 // one too many, or one too few
	switch e := s.expr; {
	case e.Op != frontend.OpLit:
		return nil
	case is(e, frontend.Bool):
		return []string{strconv.FormatBool(e.Value == 0)}
	case is(e, frontend.Enum):
		return slices.Delete(slices.Clone(e.Type.Enum.Members), int(e.Value), int(e.Value)+1)
	case is(e, frontend.Int):
		return s.numerals(0, 1, e.Value*2, e.Value/2, e.Value*digit, e.Value/digit)
	}
	return nil
}

// numerals writes those of some values that the site's literal does not have.
func (s site) numerals(values ...int64) (texts []string) {
	for _, v := range values {
		if v != s.expr.Value {
			texts = append(texts, s.numeral(v))
		}
	}
	return texts
}

func (s site) numeral(v int64) string {
	if v < 0 {
		return s.fit(strconv.FormatInt(v, 10))
	}
	return strconv.FormatInt(v, 10)
}

// isNumeral reports whether e is an integer that is written as a number, and not by a name.
func isNumeral(e *frontend.Expr) bool {
	return e.Op == frontend.OpLit && is(e, frontend.Int) && e.Name == ""
}
