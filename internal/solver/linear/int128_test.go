package linear

import (
	"math"
	"math/big"
	"testing"
)

func (a int128) big() *big.Int {
	high := new(big.Int).Lsh(big.NewInt(a.hi), 64)
	return high.Add(high, new(big.Int).SetUint64(a.lo))
}

func TestInt128AgreesWithBigNumbers(t *testing.T) {
	edges := []int64{math.MinInt64, math.MinInt64 + 1, -1 << 32, -7, -1, 0, 1, 2, 7, 1 << 32, math.MaxInt64}
	for _, a := range edges {
		for _, b := range edges {
			for _, c := range edges {
				got := product(a, b).plus(widen(c)).minus(widen(a))
				want := new(big.Int).Mul(big.NewInt(a), big.NewInt(b))
				want.Add(want, big.NewInt(c)).Sub(want, big.NewInt(a))
				_, fits := got.narrow()
				if got.big().Cmp(want) != 0 || fits != want.IsInt64() || got.less(widen(c)) != (want.Cmp(big.NewInt(c)) < 0) {
					t.Fatalf("%d * %d + %d - %[1]d: want %v, got %v", a, b, c, want, got.big())
				}
				if c <= 0 {
					continue
				}
				quotient, whole := got.divide(c)
				floor, rest := new(big.Int).DivMod(want, big.NewInt(c), new(big.Int))
				if quotient.big().Cmp(floor) != 0 || whole != (rest.Sign() == 0) {
					t.Fatalf("%v / %d: want %v, got %v", want, c, floor, quotient.big())
				}
			}
		}
	}
}
