package derive

import (
	"slices"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

// A loop states a value round by round, which lifts to a long chain or to nothing. But the circuit can still be evaluated,
// and what a loop adds up is mostly a polynomial of low degree. So one is fitted to the points.

// A polynomial has few columns, or its coefficients would outnumber the points.
const (
	maxLinearColumns    = 8
	maxQuadraticColumns = 3
	// maxFitted bounds the values that are fitted to, which are squared and multiplied.
	maxFitted = 1 << 12
)

// formula returns a polynomial that suits and is smaller than a size, or nil. Each that is refuted brings new points.
func (t *task) formula(size int) *term.Term {
	const rounds = 4
	for range rounds {
		points := len(t.points)
		found := t.firstThatSuits(slices.DeleteFunc(t.polynomials(), func(p *term.Term) bool { return p.Size >= size }))
		if found != nil || len(t.points) == points {
			return found
		}
	}
	return nil
}

// polynomials returns those that agree, on the points, with a value that the unknown is equated with, and some quotients.
func (t *task) polynomials() (list []*term.Term) {
	const mostTargets = 2
	s := t.sites[0]
	columns := slices.DeleteFunc(slices.Clone(t.Columns), func(column *term.Term) bool {
		return column.Type.Kind != frontend.Int || t.Gates[s.visit.Situation[column.Column]].Op == frontend.OpLit
	})
	if t.Hole.Type.Kind != frontend.Int || len(columns) > maxLinearColumns || len(s.equated) > mostTargets {
		return nil
	}
	monomials := slices.Clone(columns)
	for i, a := range columns {
		for _, b := range columns[i:] {
			if len(columns) <= maxQuadraticColumns {
				monomials = append(monomials, term.Apply(frontend.OpMul, a, b))
			}
		}
	}
	for _, target := range s.equated {
		list = append(list, smaller(t.polynomial(s, target, monomials, 1), t.polynomial(s, target, monomials, 2)))
	}
	return term.Distinct(list, t.quotients(columns))
}

// quotients returns what a loop finds by taking one of the author's constants from a column again and again.
func (t *task) quotients(columns []*term.Term) (list []*term.Term) {
	for _, c := range t.Constants {
		if c.Type.Kind != frontend.Int || c.Value < 2 {
			continue
		}
		for _, column := range columns {
			raised := term.Apply(frontend.OpAdd, column, t.Literal(frontend.WideType, c.Value-1))
			list = append(list, term.Apply(frontend.OpDiv, column, c), term.Apply(frontend.OpRem, column, c), term.Apply(frontend.OpDiv, raised, c))
		}
	}
	return list
}

// polynomial returns a sum of monomials over a divisor that equals a word at the points, or nil.
func (t *task) polynomial(s *site, target lower.Word, monomials []*term.Term, divisor int64) *term.Term {
	var rows []sum
	cone := slices.DeleteFunc(t.Cone(target), func(w lower.Word) bool { return t.Gates[w].Op == frontend.OpInput })
	constant := lower.Word(len(monomials))
	for _, p := range t.points {
		if p.site != s || slices.ContainsFunc(p.inputs, func(v int64) bool { return v < -maxFitted || v > maxFitted }) {
			continue
		}
		t.evaluate(s, p.inputs)
		t.Evaluate(cone, nil, t.values)
		row := single(constant).plus(-divisor, sum{constant: t.values[target]})
		for i, monomial := range monomials {
			row = row.plus(monomial.Eval(p.situation), single(lower.Word(i)))
		}
		rows = append(rows, row)
	}
	values, ok := solveRows(rows, len(monomials)+1)
	if !ok || len(rows) <= len(monomials) {
		return nil
	}
	total := t.sumTerm(t.Vocabulary, monomials, values[:constant], values[constant])
	if divisor == 1 {
		return total
	}
	return apply(frontend.OpDiv, total, term.Constant(frontend.WideType, divisor))
}
