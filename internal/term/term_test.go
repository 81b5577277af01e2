package term

import (
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/lower"
)

// The view has two integers, two bools, and a bool that faults where y is 2.
const sketch = `void main(int<-2..3> x, int<0..2> y, bool p, bool q) { 
	bool a[2] = {x < 2, y > -1}; bool r = ?[x, y, p, q, a[y]]; }`

// logic is every binary operator on bools.
var logic = slices.Concat(connectives, parities)

func vocabulary(t *testing.T, text string) (*lower.Meter, *Vocabulary) {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	m := &lower.Meter{Context: t.Context()}
	return m, NewVocabulary(lower.Compile(m, p, lower.Least), p.Holes[0])
}

// allViews lists every value of the columns and their flags.
func allViews(v *Vocabulary) [][]int64 {
	views := [][]int64{nil}
	for place := range v.Layout.Width {
		values := frontend.BoolType
		if place < len(v.Columns) {
			values = v.Columns[place].Type
		}
		var longer [][]int64
		for _, view := range views {
			for value := values.Lo; value <= values.Hi; value++ {
				longer = append(longer, append(view[:place:place], value))
			}
		}
		views = longer
	}
	return views
}

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }

func leaves(v *Vocabulary, kind frontend.Kind) (list []*Term) {
	for _, leaf := range append(v.Columns[:len(v.Columns):len(v.Columns)], v.Constants...) {
		if leaf.Type.Kind == kind {
			list = append(list, leaf)
		}
	}
	return list
}

func randomTerm(r *rand.Rand, v *Vocabulary, kind frontend.Kind, depth int) *Term {
	part := func(kind frontend.Kind) *Term { return randomTerm(r, v, kind, r.IntN(depth)) }
	switch form := r.IntN(5); {
	case depth == 0 && kind == frontend.Int && form == 0:
		return Constant(frontend.WideType, r.Int64N(9)-4)
	case depth == 0:
		return pick(r, leaves(v, kind))
	case form == 0:
		return Apply(frontend.OpCond, part(frontend.Bool), part(kind), part(kind))
	case kind == frontend.Int && form == 1:
		return Apply(pick(r, []frontend.Op{frontend.OpNeg, frontend.OpCompl}), part(kind))
	case kind == frontend.Int:
		return Apply(pick(r, arithmetic), part(kind), part(kind))
	case form == 1:
		return Apply(frontend.OpNot, part(kind))
	case form == 2:
		return Apply(pick(r, logic), part(kind), part(kind))
	}
	return Apply(pick(r, comparisons), part(frontend.Int), part(frontend.Int))
}

// A rewriting may drop a part that faults, but must keep every value.
func TestRewritingsKeepValuesAndNeverGrow(t *testing.T) {
	_, v := vocabulary(t, sketch)
	views := allViews(v)
	for seed := range uint64(2000) {
		r := rand.New(rand.NewPCG(seed, 0))
		condition := func() *Term { return randomTerm(r, v, frontend.Bool, r.IntN(4)) }
		a, b, c := condition(), condition(), condition()
		for name, pair := range map[string][2]*Term{
			"Not":    {Apply(frontend.OpNot, a), Not(a)},
			"&&":     {Apply(frontend.OpAnd, a, b), Chain(frontend.OpAnd, a, b)},
			"||":     {Apply(frontend.OpOr, a, b), Chain(frontend.OpOr, a, b)},
			"Choose": {Apply(frontend.OpCond, a, b, c), Choose(a, b, c)},
			"Tidy":   {Apply(frontend.OpCond, a, b, c), v.Tidy(Apply(frontend.OpCond, a, b, c))},
		} {
			plain, rewritten := pair[0], pair[1]
			if rewritten.Size > plain.Size {
				t.Fatalf("%s makes `%s` of `%s`, which is larger", name, rewritten.Expr(v.code), plain.Expr(v.code))
			}
			for _, view := range views {
				if want := plain.Eval(view); want != Undefined && rewritten.Eval(view) != want {
					t.Fatalf("%s makes `%s` of `%s`, which differs on %v", name, rewritten.Expr(v.code), plain.Expr(v.code), view)
				}
			}
		}
	}
}

func TestWordsAgreeWithEval(t *testing.T) {
	m, v := vocabulary(t, sketch)
	views := allViews(v)
	for seed := range uint64(500) {
		r, w := rand.New(rand.NewPCG(seed, 1)), &Wiring{Circuit: v.code.NewCircuit(m)}
		term := randomTerm(r, v, pick(r, []frontend.Kind{frontend.Bool, frontend.Int}), 4)
		var inputs []lower.Word
		for place := range v.Layout.Width {
			inputs = append(inputs, w.Input(views[0][place], views[len(views)-1][place]))
		}
		value, bad := w.Word(term, inputs)
		for range 40 {
			view, assignment := pick(r, views), lower.Assignment{}
			for place, input := range inputs {
				assignment[input] = view[place]
			}
			got := w.Values(assignment, value, bad)
			if want := term.Eval(view); defined(got[0], got[1] == 0) != want {
				t.Fatalf("`%s` on %v: got the value and fault %v, want %d", term.Expr(v.code), view, got, want)
			}
		}
	}
}
