package term

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"darn/frontend"
)

const ampleBudget = 1 << 24

func behaviour(t *Term, views [][]int64) string {
	values := make([]int64, len(views))
	for i, view := range views {
		values[i] = t.Eval(view)
	}
	return fmt.Sprint(values)
}

func TestEntriesHaveTheValuesOfTheirTerms(t *testing.T) {
	m, v := vocabulary(t, sketch)
	bank := NewBank(m, v, allViews(v), ampleBudget)
	for _, class := range []frontend.Type{frontend.BoolType, frontend.WideType} {
		for _, e := range bank.UpTo(class, 4) {
			for i, view := range bank.Points {
				if want := e.Eval(view); e.At(i) != want {
					t.Fatalf("`%s` on %v: got %d, want %d", e.Expr(v.code), view, e.At(i), want)
				}
			}
		}
	}
}

// allConditions lists every term of one size over some bools, with no regard to what it does.
func allConditions(leaves []*Term, size int) (list []*Term) {
	if size == 1 {
		return leaves
	}
	for _, a := range allConditions(leaves, size-1) {
		list = append(list, Apply(frontend.OpNot, a))
	}
	for first := 1; first < size-1; first++ {
		for _, a := range allConditions(leaves, first) {
			for _, b := range allConditions(leaves, size-1-first) {
				for _, op := range logic {
					list = append(list, Apply(op, a, b))
				}
			}
			for second := 1; first+second < size-1; second++ {
				for _, b := range allConditions(leaves, second) {
					for _, c := range allConditions(leaves, size-1-first-second) {
						list = append(list, Apply(frontend.OpCond, a, b, c))
					}
				}
			}
		}
	}
	return list
}

// "Smallest" rests on this.
func TestBankHasEveryConditionAtItsLeastSize(t *testing.T) {
	m, v := vocabulary(t, `void main(bool p, bool q, bool s) { bool r = ?; }`)
	views := allViews(v)
	bank, known := NewBank(m, v, views, ampleBudget), map[string]bool{}
	for size := 1; size <= 6; size++ {
		for _, e := range bank.Level(frontend.BoolType, size) {
			known[behaviour(e.Term, views)] = true
		}
		for _, term := range allConditions(leaves(v, frontend.Bool), size) {
			if !known[behaviour(term, views)] {
				t.Fatalf("nothing up to size %d does what `%s` does", size, term.Expr(v.code))
			}
		}
	}
}

func TestFitGivesEachViewItsValue(t *testing.T) {
	for _, hole := range []string{"bool", "int<-1..2>"} {
		m, v := vocabulary(t, `void main(int<-1..2> x, bool p, bool q) { `+hole+` r = ?; }`)
		views := allViews(v)
		bank := NewBank(m, v, views, 20_000)
		for seed := range uint64(10) {
			r, want := rand.New(rand.NewPCG(seed, 2)), make([]int64, len(views))
			for i := range want {
				want[i] = v.Hole.Type.Lo + r.Int64N(v.Hole.Type.Hi-v.Hole.Type.Lo+1)
			}
			if fitted := bank.Fit(views, want); fitted == nil || behaviour(fitted, views) != fmt.Sprint(want) {
				t.Fatalf("seed %d: no %s term was fitted to %v", seed, hole, want)
			}
		}
	}
}
