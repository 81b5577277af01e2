package lower

import (
	"slices"

	"darn/frontend"
	"darn/internal/interval"
)

// A failureJudge shows that an assignment gives its variable a value in every state, reachable or not.
//
// Most do by their form. For the others, such as `x < 7 : x + 1`, it gives values to the variables that they read, one after
// another, until each branch that is still possible does.
type failureJudge struct {
	*evaluator
	total      map[*frontend.Expr]bool
	bounds     map[*frontend.Expr]interval.Range
	conditions map[clause]func() int64
	sets       map[clause]func([]int64) []int64
	left       int // tries for the assignment at hand
}

// triesPerAssignment keeps the judging of one below a millisecond or so.
const triesPerAssignment = 5000

func newFailureJudge(v *evaluator) *failureJudge {
	own := newEvaluator(v.meter, v.Model)
	own.reading = v.reading
	for side := range own.states {
		for i := range own.states[side] {
			own.states[side][i] = unset
		}
	}
	return &failureJudge{
		evaluator: own, total: map[*frontend.Expr]bool{}, bounds: map[*frontend.Expr]interval.Range{},
		conditions: map[clause]func() int64{}, sets: map[clause]func([]int64) []int64{},
	}
}

func (j *failureJudge) mayFail(v *frontend.ModelVar) bool {
	return slices.ContainsFunc([]*frontend.Expr{v.Init, v.Next, v.Always}, func(e *frontend.Expr) bool {
		if e == nil {
			return false
		}
		j.left = triesPerAssignment
		return !j.alwaysFits(e, v, j.appendDoubtful(nil, e, v))
	})
}

// appendDoubtful appends what an assignment reads, in the order in which to try it: first that of the results which their
// form does not show to fit, and then that of the conditions.
func (j *failureJudge) appendDoubtful(reads []varRead, e *frontend.Expr, v *frontend.ModelVar) []varRead {
	if e.Op != frontend.OpCase && j.fitsByForm(e, v) {
		return reads
	} else if e.Op != frontend.OpCase {
		return append(reads, j.reads(e)...)
	}
	for i := 1; i < len(e.Args); i += 2 {
		reads = j.appendDoubtful(reads, e.Args[i], v)
	}
	return reads
}

// alwaysFits tries all values for as many of the variables that e reads as it takes. Those of first come first.
func (j *failureJudge) alwaysFits(e *frontend.Expr, v *frontend.ModelVar, first []varRead) bool {
	j.meter.Tick()
	j.left--
	doubt := j.doubt(e, v)
	if doubt == nil {
		return true
	}
	open := slices.DeleteFunc(slices.Concat(first, j.reads(doubt), j.reads(e)), func(read varRead) bool { return *j.cell(read) != unset })
	if len(open) == 0 || lastValue(j.Vars[open[0].variable()]) >= uint64(max(j.left, 0)) {
		return false
	}
	return !j.someValue(open[0], func() bool { return !j.alwaysFits(e, v, first) })
}

func (j *failureJudge) cell(read varRead) *int64 {
	if read.isNext() {
		return &j.states[nextSide][read.variable()]
	}
	return &j.states[currentSide][read.variable()]
}

func (j *failureJudge) assign(read varRead, x int64) {
	*j.cell(read) = x
	j.version[currentSide]++
	j.version[nextSide]++
}

// someValue reports whether a test passes with some value of a variable.
func (j *failureJudge) someValue(read varRead, passes func() bool) (found bool) {
	defer j.assign(read, unset)
	variable := j.Vars[read.variable()]
	for n := uint64(0); n <= lastValue(variable) && !found; n++ {
		j.assign(read, valueAt(variable, n))
		found = passes()
	}
	return found
}

// doubt returns a part of e that may fail, or give no value or one outside v, with the values that variables have so far, or nil.
func (j *failureJudge) doubt(e *frontend.Expr, v *frontend.ModelVar) *frontend.Expr {
	if e.Op != frontend.OpCase {
		if j.fitsByForm(e, v) || j.fitsNow(e, v) {
			return nil
		}
		return e
	}
	for i := 0; i < len(e.Args); i += 2 {
		holds := j.valueNow(e.Args[i])
		if holds == 0 {
			continue
		} else if holds != 1 && !j.isTotal(e.Args[i]) {
			return e.Args[i]
		} else if inner := j.doubt(e.Args[i+1], v); inner != nil && holds != 1 {
			return e.Args[i] // which may yet rule the branch out
		} else if inner != nil || holds == 1 {
			return inner
		}
	}
	if j.isTotal(e) { // so one of those branches applies
		return nil
	}
	return e
}

func (j *failureJudge) valueNow(e *frontend.Expr) int64 {
	key := clause{e, currentSide}
	if j.conditions[key] == nil {
		j.conditions[key] = j.value(e, currentSide)
	}
	return j.conditions[key]()
}

// fitsNow reports whether e has a value, which an empty range has not, and only such as v can take.
func (j *failureJudge) fitsNow(e *frontend.Expr, v *frontend.ModelVar) bool {
	key := clause{e, currentSide}
	if j.sets[key] == nil {
		j.sets[key] = j.set(e, currentSide)
	}
	values := j.sets[key](nil)
	return len(values) > 0 && !slices.ContainsFunc(values, func(x int64) bool { return special(x) || !canTake(v, x) })
}

// fitsByForm reports whether e cannot fail, and has only values that v can take.
func (j *failureJudge) fitsByForm(e *frontend.Expr, v *frontend.ModelVar) bool {
	fits := func(x int64) bool { return canTake(v, x) }
	switch {
	case !j.isTotal(e):
		return false
	case v.Type.Wraps || v.Type.Kind == frontend.Bool && v.Values == nil:
		return true
	case e.Op == frontend.OpLit:
		return fits(e.Value)
	case e.Op == frontend.OpVar && j.Vars[e.Value].Values != nil:
		return !slices.ContainsFunc(j.Vars[e.Value].Values, func(x int64) bool { return !fits(x) })
	case e.Op == frontend.OpSet || e.Op == frontend.OpNext:
		return !slices.ContainsFunc(e.Args, func(arg *frontend.Expr) bool { return !j.fitsByForm(arg, v) })
	}
	r := j.rangeOf(e)
	return v.Values == nil && fits(r.Lo) && fits(r.Hi)
}

// isTotal reports whether, by its form, e has a value in every state.
func (j *failureJudge) isTotal(e *frontend.Expr) bool {
	total, known := j.total[e]
	if known {
		return total
	}
	total = !slices.ContainsFunc(e.Args, func(arg *frontend.Expr) bool { return !j.isTotal(arg) })
	switch e.Op {
	case frontend.OpCall:
		total = j.isTotal(j.Defines[e.Value])
	case frontend.OpCase:
		total = total && (j.coversIndex(e) || j.isExhaustive(e))
	case frontend.OpRange:
		total = total && j.rangeOf(e.Args[0]).Hi <= j.rangeOf(e.Args[1]).Lo
	case frontend.OpDiv, frontend.OpRem:
		divisor := j.rangeOf(e.Args[1])
		total = total && (divisor.Lo > 0 || divisor.Hi < 0)
	}
	if e.Type.Kind == frontend.Int && !e.Type.Wraps {
		r := j.rangeOf(e)
		total = total && e.Type.Lo <= r.Lo && r.Hi <= e.Type.Hi
	}
	j.total[e] = total
	return total
}

// coversIndex reports whether a case has a branch for each value of one expression, as that for an index has.
func (j *failureJudge) coversIndex(e *frontend.Expr) bool {
	if e.Args[0].Op != frontend.OpEq {
		return false
	}
	index := e.Args[0].Args[0]
	r := j.rangeOf(index)
	next := r.Lo // the least value that has no branch so far
	for i := 0; i < len(e.Args); i += 2 {
		if c := e.Args[i]; c.Op == frontend.OpEq && c.Args[0] == index && c.Args[1].Op == frontend.OpLit && c.Args[1].Value == next {
			next++
		}
	}
	return next > r.Hi
}

// isExhaustive reports whether some condition of a case holds in every state, if a few tries show that. It forgets the
// values that variables have so far while it does so.
func (j *failureJudge) isExhaustive(e *frontend.Expr) bool {
	if last := e.Args[len(e.Args)-2]; last.Op == frontend.OpLit && last.Value == 1 {
		return true
	}
	var reads []varRead
	for i := 0; i < len(e.Args); i += 2 {
		reads = append(reads, j.reads(e.Args[i])...)
	}
	for _, read := range reads {
		defer j.assign(read, *j.cell(read))
		j.assign(read, unset)
	}
	tries := triesPerAssignment
	var hasGap func() bool
	hasGap = func() bool {
		tries--
		for i := 0; i < len(e.Args); i += 2 {
			if j.valueNow(e.Args[i]) == 1 {
				return false
			}
		}
		open := slices.IndexFunc(reads, func(read varRead) bool { return *j.cell(read) == unset })
		return open < 0 || lastValue(j.Vars[reads[open].variable()]) >= uint64(max(tries, 0)) || j.someValue(reads[open], hasGap)
	}
	return !hasGap()
}

// rangeOf returns a range that holds every value of e, also those that fail for being outside its type.
func (j *failureJudge) rangeOf(e *frontend.Expr) interval.Range {
	r, known := j.bounds[e]
	if known {
		return r
	}
	switch {
	case e.Op == frontend.OpLit:
		r = interval.Point(e.Value)
	case e.Op == frontend.OpVar && j.Vars[e.Value].Values != nil:
		r = interval.Range{Lo: slices.Min(j.Vars[e.Value].Values), Hi: slices.Max(j.Vars[e.Value].Values)}
	case e.Op == frontend.OpVar || e.Type.Wraps || e.Type.Kind == frontend.Bool:
		r = interval.Range{Lo: e.Type.Lo, Hi: e.Type.Hi}
	case e.Op == frontend.OpCall:
		r = j.rangeOf(j.Defines[e.Value])
	case e.Op == frontend.OpNeg:
		r = interval.Apply("-", interval.Point(0), j.rangeOf(e.Args[0]))
	case e.Op >= frontend.OpMul && e.Op <= frontend.OpSub:
		r = interval.Apply(e.Op.String(), j.rangeOf(e.Args[0]), j.rangeOf(e.Args[1]))
	default: // it has the value of one of its arguments, or one between them
		r = j.rangeOf(e.Args[len(e.Args)-1])
		for i, arg := range e.Args {
			if isCondition := e.Op == frontend.OpCase && i%2 == 0; !isCondition {
				r = r.Join(j.rangeOf(arg))
			}
		}
	}
	j.bounds[e] = r
	return r
}

// canMeet reports whether conditions on one variable cannot fail, and are true of some value.
func (j *failureJudge) canMeet(variable int, conditions []*frontend.Expr) bool {
	if lastValue(j.Vars[variable]) > triesPerAssignment || slices.ContainsFunc(conditions, func(e *frontend.Expr) bool { return !j.isTotal(e) }) {
		return false
	}
	return j.someValue(readOf(variable, currentSide), func() bool {
		return !slices.ContainsFunc(conditions, func(e *frontend.Expr) bool { return j.valueNow(e) != 1 })
	})
}
