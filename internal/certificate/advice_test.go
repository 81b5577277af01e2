package certificate

import (
	"testing"

	"darn/frontend"
	"darn/internal/proof"
)

func valueOfSpelled(t *proof.Term) int64 {
	switch t.Op {
	case frontend.OpLit:
		return t.Value
	case frontend.OpCond:
		return valueOfSpelled(t.Args[2-valueOfSpelled(t.Args[0])])
	}
	v, _ := t.Op.Apply(valueOfSpelled(t.Args[0]), valueOfSpelled(t.Args[1]))
	return v
}

// No run divides by 0 or shifts by 64, but a lemma covers these, and darn's own arithmetic differs from SMT-LIB's on them.
func TestTheAdviserGetsTheMeaningOfSMTLIB(t *testing.T) {
	for _, c := range []struct {
		op         string
		a, b, want int64
	}{
		{"bvudiv", 5, 0, -1}, {"bvurem", 5, 0, 5}, {"bvsdiv", 5, 0, -1}, {"bvsdiv", -5, 0, 1}, {"bvsrem", -5, 0, -5}, {"bvsdiv", -7, 2, -3},
		{"bvshl", 5, 64, 0}, {"bvshl", 5, 2, 20}, {"bvlshr", -5, -1, 0}, {"bvashr", -5, 64, -1}, {"bvashr", 5, 65, 0},
	} {
		all := newTerms("")
		spelled := newCounsel(nil).spell(all.apply(c.op, intWidth, all.number(c.a), all.number(c.b)))
		if got := valueOfSpelled(spelled); got != c.want {
			t.Errorf("(%s %d %d) is %d, want %d", c.op, c.a, c.b, got, c.want)
		}
	}
}
