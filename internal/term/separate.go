package term

import (
	"math"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A Separator finds conditions that are true on some rows of a table and false on others.
type Separator struct {
	*Bank
	views [][]int64
	all   Rows
	tests []test         // smallest first; with each, its negation
	many  []*Term        // the columns with too many values for a test on each
	sound map[*Term]Rows // where the tests that never fault hold
	work  int
}

type test struct {
	term       *Term
	holds, bad Rows // bad is nil if the term never faults
}

// separateBudget is the work after which only the smallest tests are tried.
const separateBudget = 300_000_000

// Separator prepares to tell some views apart.
func (b *Bank) Separator(views [][]int64) *Separator {
	return b.separator(views, min(3000, 10_000_000/(len(views)+200)))
}

// separator takes up to limit tests from the bank.
func (b *Bank) separator(views [][]int64, limit int) *Separator {
	s := &Separator{Bank: b, views: views, all: RowsWhere(len(views), func(int) bool { return true })}
	terms := s.candidates(frontend.BoolType, 5, limit)
	for _, column := range b.Columns {
		values := s.values(column, s.all)
		if len(values) > 32 {
			s.many = append(s.many, column)
		} else if column.Type.Kind != frontend.Bool {
			for _, v := range values {
				terms = append(terms, compare(frontend.OpEq, column, v), compare(frontend.OpLt, column, v))
			}
		}
	}
	s.sound = map[*Term]Rows{}
	for _, t := range terms {
		tests := s.testsOf(t)
		if s.tests = append(s.tests, tests...); tests[0].bad == nil {
			s.sound[t] = tests[0].holds
		}
	}
	slices.SortStableFunc(s.tests, func(a, b test) int { return a.term.Size - b.term.Size })
	var seen lower.Tuples
	s.tests = slices.DeleteFunc(s.tests, func(t test) bool {
		var key []int64
		for _, word := range slices.Concat(t.holds, t.bad) {
			key = append(key, int64(word))
		}
		_, fresh := seen.Add(key)
		return !fresh
	})
	return s
}

// candidates returns the columns and seeds of a type, and up to limit other terms.
func (s *Separator) candidates(class frontend.Type, maxSize, limit int) []*Term {
	var terms []*Term
	for size := 1; size <= maxSize && len(terms) < limit; size++ {
		for _, e := range s.Level(class, size) {
			terms = append(terms, e.Term)
		}
	}
	written := slices.DeleteFunc(slices.Concat(s.Columns, s.Seeds), func(t *Term) bool { return !t.Type.Mixes(class) })
	return append(written, terms[:min(limit, len(terms))]...)
}

func compare(op frontend.Op, column *Term, value int64) *Term {
	if column.Type.Kind != frontend.Int {
		op = frontend.OpEq
	}
	return Apply(op, column, Constant(column.Type, value))
}

// values returns the distinct defined values of a column on some rows, in order.
func (s *Separator) values(column *Term, rows Rows) []int64 {
	var values []int64
	for row := range rows.All() {
		if view := s.views[row]; column.readable(view) {
			values = append(values, view[column.Column])
		}
	}
	slices.Sort(values)
	return slices.Compact(values)
}

func (s *Separator) testsOf(t *Term) []test {
	s.meter.Poll()
	holds, bad := s.truth(t)
	s.work += 10 * len(s.views)
	fails := s.all.Minus(holds).Minus(bad)
	if bad.Empty() {
		bad = nil
	}
	return []test{{t, holds, bad}, {Not(t), fails, bad}}
}

// truth returns the rows where a condition holds, and those where it faults.
func (s *Separator) truth(t *Term) (holds, bad Rows) {
	holds, bad = make(Rows, len(s.all)), make(Rows, len(s.all))
	if len(t.Args) > 0 && !slices.ContainsFunc(t.Args, func(arg *Term) bool { return s.sound[arg] == nil }) {
		// 64 rows at a time, by the operator's truth table.
		table := Term{Op: t.Op, Type: t.Type}
		for i := range t.Args {
			table.Args = append(table.Args, &Term{Op: frontend.OpVar, Column: i})
		}
		for line := range int64(1) << len(t.Args) {
			bits := []int64{line & 1, line >> 1 & 1, line >> 2}
			if table.Eval(bits) != 1 {
				continue
			}
			rows := slices.Clone(s.all)
			for k, arg := range t.Args {
				for i, word := range s.sound[arg] {
					rows[i] &= word ^ uint64(bits[k]-1)
				}
			}
			holds = holds.Plus(rows)
		}
		return holds, bad
	}
	for row, view := range s.views {
		if v := t.Eval(view); v == 1 {
			holds.Add(row)
		} else if v == Undefined {
			bad.Add(row)
		}
	}
	return holds, bad
}

// usable returns the tests that tell some of the rows from others and fault on none. For a column with
// many values, it adds tests at the edges of yes and no and at the median.
func (s *Separator) usable(tests []test, yes, no Rows) []test {
	rows := yes.Plus(no)
	n := rows.Count()
	splits := func(t test) bool {
		common := t.holds.Common(rows)
		return common > 0 && common < n && (t.bad == nil || t.bad.Common(rows) == 0)
	}
	var list []test
	for _, t := range tests {
		if (s.work < separateBudget || t.term.Size <= 2 || len(list) < 32) && splits(t) {
			list = append(list, t)
		}
	}
	s.work += len(tests) * (len(rows) + 4)
	for _, column := range s.many {
		if s.work > separateBudget && len(list) > 0 {
			continue
		}
		values := s.values(column, rows)
		if len(values) < 2 {
			continue
		}
		terms := []*Term{compare(frontend.OpLt, column, values[len(values)/2])}
		for _, side := range []Rows{yes, no} {
			if v := s.values(column, side); len(v) == 1 {
				terms = append(terms, compare(frontend.OpEq, column, v[0]))
			} else if len(v) > 1 {
				terms = append(terms, compare(frontend.OpLt, column, v[0]), compare(frontend.OpLe, column, v[len(v)-1]))
			}
		}
		for _, t := range terms {
			list = append(list, slices.DeleteFunc(s.testsOf(t), func(t test) bool { return !splits(t) })...)
		}
	}
	return list
}

// Separate returns a short condition that is true on yes and false on no, or nil.
func (s *Separator) Separate(yes, no Rows) *Term {
	best := s.tree(s.tests, yes, no)
	if best == nil || best.Size <= 7 {
		return best
	}
	for _, or := range []bool{true, false} {
		if t := s.cover(yes, no, or, best.Size); t != nil {
			best = t
		}
	}
	return best
}

// tree takes a test that settles one side outright if there is one, and else the most telling.
func (s *Separator) tree(tests []test, yes, no Rows) *Term {
	s.meter.Poll()
	if yes.Empty() {
		return Constant(frontend.BoolType, 0)
	} else if no.Empty() {
		return Constant(frontend.BoolType, 1)
	}
	tests = s.usable(tests, yes, no)
	nYes, nNo := float64(yes.Count()), float64(no.Count())
	best, bestScore, bestOp := test{}, math.Inf(-1), frontend.OpCond
	for _, t := range tests {
		y, n, size := float64(t.holds.Common(yes)), float64(t.holds.Common(no)), float64(t.term.Size+1)
		op, score := frontend.OpCond, (entropy(nYes, nNo)-entropy(y, n)-entropy(nYes-y, nNo-n)+1e-6)/size
		switch {
		case y == nYes && n == 0:
			op, score = frontend.OpAnd, 1e9/size
		case y == nYes:
			op, score = frontend.OpAnd, 3*score
		case n == 0:
			op, score = frontend.OpOr, 3*score
		}
		if score > bestScore {
			best, bestScore, bestOp = t, score, op
		}
	}
	if best.term == nil {
		return nil
	}
	then := s.tree(tests, yes.Within(best.holds), no.Within(best.holds))
	otherwise := s.tree(tests, yes.Minus(best.holds), no.Minus(best.holds))
	switch {
	case then == nil || otherwise == nil:
		return nil
	case bestOp == frontend.OpAnd:
		return Chain(bestOp, best.term, then)
	case bestOp == frontend.OpOr:
		return Chain(bestOp, best.term, otherwise)
	}
	return Choose(best.term, then, otherwise)
}

// entropy returns the bits needed to label a + b rows of which a are of one kind.
func entropy(a, b float64) float64 {
	if a == 0 || b == 0 {
		return 0
	}
	return (a+b)*math.Log2(a+b) - a*math.Log2(a) - b*math.Log2(b)
}

// cover returns a disjunction of conjunctions, or else a conjunction of disjunctions, if it finds one
// that is smaller than limit.
func (s *Separator) cover(yes, no Rows, or bool, limit int) *Term {
	outer, inner := frontend.OpOr, frontend.OpAnd
	if !or {
		outer, inner, yes, no = inner, outer, no, yes
	}
	tests := slices.DeleteFunc(s.usable(s.tests, yes, no), func(t test) bool { return t.term.Size > 3 || t.term.Op >= frontend.OpAnd })
	var whole *Term
	for !yes.Empty() && s.work < 2*separateBudget {
		cube := s.cube(tests, yes, no)
		if cube == nil {
			return nil
		}
		var part *Term
		covered := yes
		for _, t := range cube {
			if covered = covered.Within(t.holds); !or {
				t.term = Not(t.term)
			}
			part = extend(inner, part, t.term)
		}
		if whole, yes = extend(outer, whole, part), yes.Minus(covered); whole.Size >= limit {
			return nil
		}
	}
	if !yes.Empty() {
		return nil
	}
	return whole
}

func extend(op frontend.Op, chain, t *Term) *Term {
	if chain == nil {
		return t
	}
	return Chain(op, chain, t)
}

// cube returns tests that hold together on some of yes and on none of no, chosen by gain (as in FOIL).
func (s *Separator) cube(tests []test, yes, no Rows) []test {
	var chosen []int
	for left := no; !left.Empty(); {
		s.meter.Poll()
		s.work += len(tests) * (2*len(yes) + 8)
		before := math.Log2(float64(yes.Count()) / float64(yes.Count()+left.Count()))
		best, bestScore, all := -1, math.Inf(-1), left.Count()
		for i, t := range tests {
			y, n := float64(t.holds.Common(yes)), t.holds.Common(left)
			if y == 0 || n == all {
				continue
			}
			if score := y * (math.Log2(y/(y+float64(n))) - before) / float64(t.term.Size+3); score > bestScore {
				best, bestScore = i, score
			}
		}
		if best < 0 {
			return nil
		}
		chosen, yes, left = append(chosen, best), yes.Within(tests[best].holds), left.Within(tests[best].holds)
	}
	for i := 0; i < len(chosen); i++ {
		fewer, left := slices.Delete(slices.Clone(chosen), i, i+1), no
		for _, j := range fewer {
			left = left.Within(tests[j].holds)
		}
		if left.Empty() {
			chosen, i = fewer, i-1
		}
	}
	slices.Sort(chosen)
	cube := make([]test, len(chosen))
	for i, j := range chosen {
		cube[i] = tests[j]
	}
	return cube
}
