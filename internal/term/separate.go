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
	// stated has the conditions of SeparatorOf that never fault, in their order, and trees counts those that were grown from them.
	stated []test
	trees  int
}

type test struct {
	term       *Term
	holds, bad Rows // bad is nil if the term never faults
}

// Work is counted in words of Rows that are read.
const (
	separateBudget = 300_000_000        // after this, only the smallest tests are tried
	coverBudget    = 2 * separateBudget // after this, no cover is looked for
	workPerView    = 10                 // for evaluating a new test
	workPerSifting = 4                  // for each test that usable looks at, beside its words
	workPerScore   = 8                  // for each test that cube looks at, beside its words
)

// affordable returns how many terms can be evaluated on some views with a budget of values.
func affordable(budget, views int) int {
	const overhead = 200 // for each term, however few the views
	return budget / (views + overhead)
}

// Separator prepares to tell some views apart.
func (b *Bank) Separator(views [][]int64) *Separator {
	const (
		maxTests   = 3000       // each step of a tree goes over them all
		testBudget = 10_000_000 // values
	)
	return b.separator(views, min(maxTests, affordable(testBudget, len(views))))
}

// separator takes up to limit tests from the bank.
func (b *Bank) separator(views [][]int64, limit int) *Separator {
	const maxValues = 32 // of a column that gets tests on each
	s := &Separator{Bank: b, views: views, all: RowsWhere(len(views), func(int) bool { return true })}
	terms := s.candidates(frontend.BoolType, limit)
	for _, column := range b.Columns {
		values := s.values(column, s.all)
		if len(values) > maxValues {
			s.many = append(s.many, column)
		} else if column.Type.Kind != frontend.Bool {
			for _, v := range values {
				terms = append(terms, compare(frontend.OpEq, column, v), compare(frontend.OpLt, column, v))
			}
		}
	}
	s.setTests(terms)
	return s
}

func (s *Separator) setTests(conditions []*Term) {
	s.sound = map[*Term]Rows{}
	for _, t := range conditions {
		tests := s.testsOf(t)
		s.tests = append(s.tests, tests...)
		if tests[0].bad == nil {
			s.sound[t] = tests[0].holds
		}
	}
	slices.SortStableFunc(s.tests, func(a, b test) int { return a.term.Size - b.term.Size })
	s.tests = distinct(s.tests)
}

// distinct keeps the first of the tests that hold and fault on the same rows.
func distinct(tests []test) []test {
	var seen lower.Tuples
	return slices.DeleteFunc(tests, func(t test) bool {
		var key []int64
		for _, word := range slices.Concat(t.holds, t.bad) {
			key = append(key, int64(word))
		}
		_, fresh := seen.Add(key)
		return !fresh
	})
}

// candidates returns the columns and seeds of a type, and up to limit other terms.
func (s *Separator) candidates(class frontend.Type, limit int) []*Term {
	const maxSize = 5 // two operations, as in x + y < z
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

// tick counts a pass over the rows.
func (s *Separator) tick() {
	for range 1 + len(s.all) {
		s.meter.Tick()
	}
}

// testsOf returns the test of a condition, and then that of its negation.
func (s *Separator) testsOf(t *Term) []test {
	s.tick()
	holds, bad := s.truth(t)
	s.work += workPerView * len(s.views)
	fails := s.all.Minus(holds).Minus(bad)
	if bad.Empty() {
		bad = nil
	}
	return []test{{t, holds, bad}, {Not(t), fails, bad}}
}

// truth returns the rows where a condition holds, and those where it faults.
func (s *Separator) truth(t *Term) (holds, bad Rows) {
	bad = make(Rows, len(s.all))
	unknown := func(arg *Term) bool { return s.sound[arg] == nil }
	if len(t.Args) > 0 && !slices.ContainsFunc(t.Args, unknown) {
		return s.truthFromParts(t), bad
	}
	holds = make(Rows, len(s.all))
	for row, view := range s.views {
		switch t.Eval(view) {
		case 1:
			holds.Add(row)
		case Undefined:
			bad.Add(row)
		}
	}
	return holds, bad
}

// truthFromParts returns the rows where an operator on sound tests holds. It takes a word of rows at a time, by the
// operator's truth table.
func (s *Separator) truthFromParts(t *Term) Rows {
	operator := Term{Op: t.Op, Type: t.Type}
	for i := range t.Args {
		operator.Args = append(operator.Args, &Term{Op: frontend.OpVar, Column: i})
	}
	holds := make(Rows, len(s.all))
	for line := range int64(1) << len(t.Args) {
		bits := []int64{line & 1, line >> 1 & 1, line >> 2} // no operator has more arguments
		if operator.Eval(bits) != 1 {
			continue
		}
		rows := slices.Clone(s.all)
		for k, arg := range t.Args {
			flip := uint64(bits[k] - 1) // all ones if the argument is false on this line
			for i, word := range s.sound[arg] {
				rows[i] &= word ^ flip
			}
		}
		holds = holds.Plus(rows)
	}
	return holds
}

// usable returns the tests that tell some of the rows from others and fault on none. For a column with
// many values, it adds tests at the edges of yes and no and at the median.
func (s *Separator) usable(tests []test, yes, no Rows) []test {
	// Past the budget, these still leave enough to finish with.
	const (
		literalSize = 2 // p and !p
		leastTests  = 32
	)
	rows := yes.Plus(no)
	n := rows.Count()
	splits := func(t test) bool {
		common := t.holds.Common(rows)
		divides := common > 0 && common < n
		return divides && (t.bad == nil || t.bad.Common(rows) == 0)
	}
	var list []test
	for _, t := range tests {
		worthTrying := s.work < separateBudget || t.term.Size <= literalSize || len(list) < leastTests
		if worthTrying && splits(t) {
			list = append(list, t)
		}
	}
	s.work += len(tests) * (len(rows) + workPerSifting)
	for _, column := range s.many {
		if s.work > separateBudget && len(list) > 0 {
			continue
		}
		for _, t := range s.thresholds(column, yes, no) {
			list = append(list, slices.DeleteFunc(s.testsOf(t), func(t test) bool { return !splits(t) })...)
		}
	}
	return list
}

// thresholds returns comparisons of a column with its median, and with its extremes on yes and on no.
func (s *Separator) thresholds(column *Term, yes, no Rows) []*Term {
	values := s.values(column, yes.Plus(no))
	if len(values) < 2 {
		return nil
	}
	terms := []*Term{compare(frontend.OpLt, column, values[len(values)/2])}
	for _, side := range []Rows{yes, no} {
		v := s.values(column, side)
		if len(v) == 1 {
			terms = append(terms, compare(frontend.OpEq, column, v[0]))
		} else if len(v) > 1 {
			terms = append(terms, compare(frontend.OpLt, column, v[0]), compare(frontend.OpLe, column, v[len(v)-1]))
		}
	}
	return terms
}

// Separate returns a short condition that is true on yes and false on no, or nil.
func (s *Separator) Separate(yes, no Rows) *Term {
	const shortEnough = 7 // two comparisons and a connective
	best := s.tree(s.tests, yes, no)
	if best == nil || best.Size <= shortEnough {
		return best
	}
	for _, outer := range []frontend.Op{frontend.OpOr, frontend.OpAnd} {
		t := s.cover(outer, yes, no, best.Size)
		if t != nil {
			best = t
		}
	}
	return best
}

// tree takes a test that settles one side outright if there is one, and else the most telling.
func (s *Separator) tree(tests []test, yes, no Rows) *Term {
	s.tick()
	if yes.Empty() {
		return Constant(frontend.BoolType, 0)
	} else if no.Empty() {
		return Constant(frontend.BoolType, 1)
	}
	tests = s.usable(tests, yes, no)
	const (
		leastGain = 1e-6 // so that size decides among tests that tell nothing
		outright  = 1e9  // beyond any gain
		oneSided  = 3    // favours a test that needs && or || and no conditional
	)
	nYes, nNo := float64(yes.Count()), float64(no.Count())
	best, bestScore, bestOp := test{}, math.Inf(-1), frontend.OpCond
	for _, t := range tests {
		y, n, size := float64(t.holds.Common(yes)), float64(t.holds.Common(no)), float64(t.term.Size+1)
		gain := entropy(nYes, nNo) - entropy(y, n) - entropy(nYes-y, nNo-n)
		op, score := frontend.OpCond, (gain+leastGain)/size
		switch {
		case y == nYes && n == 0:
			op, score = frontend.OpAnd, outright/size
		case y == nYes:
			op, score = frontend.OpAnd, oneSided*score
		case n == 0:
			op, score = frontend.OpOr, oneSided*score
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

// cover returns a disjunction of conjunctions, or with && as outer a conjunction of disjunctions, if it finds one
// that is smaller than limit.
func (s *Separator) cover(outer frontend.Op, yes, no Rows, limit int) *Term {
	const maxTestSize = 3 // one comparison
	// A conjunction is the negation of a disjunction that covers no.
	negated := outer == frontend.OpAnd
	if negated {
		yes, no = no, yes
	}
	compound := func(t test) bool { return t.term.Size > maxTestSize || isConnective(t.term.Op) }
	tests := slices.DeleteFunc(s.usable(s.tests, yes, no), compound)
	var whole *Term
	for !yes.Empty() && s.work < coverBudget {
		cube := s.cube(tests, yes, no)
		if cube == nil {
			return nil
		}
		var part *Term
		covered := yes
		for _, t := range cube {
			covered = covered.Within(t.holds)
			if negated {
				t.term = Not(t.term)
			}
			part = extend(dual(outer), part, t.term)
		}
		whole = extend(outer, whole, part)
		if whole.Size >= limit {
			return nil
		}
		yes = yes.Minus(covered)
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
	const sizeOffset = 3 // keeps the size of a small test from outweighing its gain
	var chosen []int
	for left := no; !left.Empty(); {
		s.tick()
		s.work += len(tests) * (2*len(yes) + workPerScore)
		before := math.Log2(float64(yes.Count()) / float64(yes.Count()+left.Count()))
		best, bestScore, all := -1, math.Inf(-1), left.Count()
		for i, t := range tests {
			y, n := float64(t.holds.Common(yes)), t.holds.Common(left)
			if y == 0 || n == all {
				continue
			}
			gain := y * (math.Log2(y/(y+float64(n))) - before)
			score := gain / float64(t.term.Size+sizeOffset)
			if score > bestScore {
				best, bestScore = i, score
			}
		}
		if best < 0 {
			return nil
		}
		chosen = append(chosen, best)
		yes, left = yes.Within(tests[best].holds), left.Within(tests[best].holds)
	}
	return needed(tests, chosen, no)
}

// needed returns the chosen tests in their order, less each without which the others still hold on none of no.
func needed(tests []test, chosen []int, no Rows) []test {
	for i := 0; i < len(chosen); {
		fewer, left := dropped(chosen, i), no
		for _, j := range fewer {
			left = left.Within(tests[j].holds)
		}
		if left.Empty() {
			chosen = fewer
		} else {
			i++
		}
	}
	slices.Sort(chosen)
	cube := make([]test, len(chosen))
	for i, j := range chosen {
		cube[i] = tests[j]
	}
	return cube
}
