package term

import (
	"math/rand/v2"
	"testing"

	"darn/frontend"
)

const fiveFlags = `bool main(bool a, bool b, bool c, bool d, bool e) { return ?; }`

func randomCondition(r *rand.Rand, v *Vocabulary, depth int) *Term {
	part := func() *Term { return randomCondition(r, v, depth-1) }
	switch kind := r.IntN(4); {
	case depth == 0:
		return pick(r, v.Columns)
	case kind == 0:
		return Not(part())
	case kind == 1:
		return Choose(part(), part(), part())
	}
	return Chain(pick(r, connectives), part(), part())
}

func TestSimplifiedKeepsTheTruthTable(t *testing.T) {
	_, v := vocabulary(t, fiveFlags)
	r, views, shorter := rand.New(rand.NewPCG(4, 4)), allViews(v), 0
	for range 300 {
		c := randomCondition(r, v, 3)
		simple := Simplified(c)
		if behaviour(simple, views) != behaviour(c, views) || simple.Size > c.Size {
			t.Fatalf("`%s` becomes `%s`", v.Filling(c), v.Filling(simple))
		} else if simple.Size < c.Size {
			shorter++
		}
	}
	if shorter < 100 {
		t.Errorf("only %d conditions became shorter", shorter)
	}
}

func TestEarlyReturnsAreUntangled(t *testing.T) {
	_, v := vocabulary(t, `bool main(bool a, bool b, bool c, bool d, bool e) { return ?(!a && !b ? c && d : !e || a); }`)
	if got := v.Filling(Simplified(v.Intended)).String(); got != "a || (if b then !e else c && d)" {
		t.Error(got)
	}
}

func TestADecisionTreeTakesARightLeafOnEveryRow(t *testing.T) {
	m, v := vocabulary(t, fiveFlags)
	r, views := rand.New(rand.NewPCG(5, 5)), allViews(v)
	for range 200 {
		// Each row has one leaf that is right, and may have more.
		leaves := make([]Leaf, 2+r.IntN(4))
		for i := range leaves {
			leaves[i] = Leaf{Constant(frontend.WideType, int64(i)), RowsWhere(len(views), func(int) bool { return r.IntN(5) == 0 })}
		}
		for row := range views {
			pick(r, leaves).Rows.Add(row)
		}
		tree := v.SeparatorOf(m, v.Columns, views).Decide(leaves)
		for row, view := range views {
			if !leaves[tree.Eval(view)].Rows.Has(row) {
				t.Fatalf("the tree takes leaf %d on %v", tree.Eval(view), view)
			}
		}
	}
}
