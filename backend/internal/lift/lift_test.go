package lift

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/lower"
)

// A function of the bools p, q and s is a byte with a bit for each row of its truth table.
const rows, functions = 8, 1 << 8

// leastSizes returns the size of the smallest expression for each function, up to a limit. Larger ones get limit+1.
func leastSizes(limit int) []int {
	sizes, bySize := slices.Repeat([]int{limit + 1}, functions), make([][]uint8, limit+1)
	add := func(size int, list ...uint8) {
		for _, f := range list {
			if size < sizes[f] {
				sizes[f], bySize[size] = size, append(bySize[size], f)
			}
		}
	}
	add(1, 0, 0xFF, 0xF0, 0xCC, 0xAA)
	for size := 2; size <= limit; size++ {
		for first := 1; first < size; first++ {
			rest := size - 1 - first
			for _, a := range bySize[first] {
				if rest == 0 {
					add(size, ^a)
				}
				for _, b := range bySize[rest] {
					add(size, a&b, a|b, a^b, ^(a ^ b))
				}
				for second := 1; second < rest; second++ {
					for _, b := range bySize[second] {
						for _, c := range bySize[rest-second] {
							add(size, a&b|^a&c)
						}
					}
				}
			}
		}
	}
	return sizes
}

// A relation says for each row which values two holes may take together, as 2a + b.
type relation [rows][4]bool

func randomRelation(r *rand.Rand) (allowed relation) {
	for row := range allowed {
		for range 4 {
			allowed[row][r.IntN(4)] = true
		}
	}
	return allowed
}

// sketch looks the relation up, so that its text holds no hint of a filling.
func (allowed relation) sketch() string {
	var cells []string
	for _, row := range allowed {
		for _, cell := range row {
			cells = append(cells, fmt.Sprint(cell))
		}
	}
	return `void main(bool p, bool q, bool s) { bool a = ?[p, q, s]; bool b = ?[p, q, s]; bool ok[32] = {` + strings.Join(cells, ", ") + `};
		assert(ok[(p ? 16 : 0) + (q ? 8 : 0) + (s ? 4 : 0) + (a ? 2 : 0) + (b ? 1 : 0)]); }`
}

func (allowed relation) admits(a, b int) bool {
	for row := range allowed {
		if !allowed[row][2*(a>>row&1)+b>>row&1] {
			return false
		}
	}
	return true
}

func (allowed relation) leastSum(sizes []int) int {
	least := 2 * slices.Max(sizes)
	for a := range functions {
		for b := range functions {
			if sizes[a]+sizes[b] < least && allowed.admits(a, b) {
				least = sizes[a] + sizes[b]
			}
		}
	}
	return least
}

// The smallest term for one hole can make the other long, so the holes must be searched together.
func TestSmallestSumAgreesWithBruteForce(t *testing.T) {
	const seeds, largestSize = 60, 12
	sizes, proved := leastSizes(largestSize), 0
	for seed := range uint64(seeds) {
		allowed := randomRelation(rand.New(rand.NewPCG(seed, 0)))
		p, err := frontend.Parse(frontend.NewSource("test.sketch", allowed.sketch()))
		if err != nil {
			t.Fatal(err)
		}
		m := &lower.Meter{Context: t.Context(), MaxStates: 1000}
		s := New(m, lower.Compile(m, p, lower.Least).Explore(m, nil), false).Next()
		if !s.Smallest {
			continue
		}
		proved++
		if want := allowed.leastSum(sizes); s.Fillings[0].Expr.Size()+s.Fillings[1].Expr.Size() != want {
			t.Fatalf("seed %d: %v are called smallest, but the least sum is %d\n%s", seed, s.Fillings, want, p.Source.Text)
		}
	}
	if proved < seeds/2 {
		t.Errorf("only %d of %d sums are proved smallest", proved, seeds)
	}
}
