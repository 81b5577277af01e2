package bdd

import (
	"math/rand/v2"
	"testing"

	"darn/internal/solver/aig"
	"darn/lower"
)

// With six variables, a truth table fills a word. They are at the levels 1 to 6, which leaves room to raise them.
const variables = 6

func column(level int) uint64 { return ^(^uint64(0) / (1<<(1<<(level-1)) + 1)) }

func tableOf(t *testing.T, s *Store, x Diagram, raised int) uint64 {
	g := aig.New(&lower.Meter{Context: t.Context()})
	var bits []aig.Bit
	for range variables {
		bits = append(bits, g.Variable())
	}
	root := s.Gates(x, g, func(level int) aig.Bit { return bits[level+raised-1] })
	values := make(aig.Lanes, g.Len())
	for i, b := range bits {
		values[b.Node()] = column(i + 1)
	}
	g.Simulate(values)
	return values.Of(root)
}

func TestOperationsAgreeWithTruthTables(t *testing.T) {
	for seed := range uint64(30) {
		r, s := rand.New(rand.NewPCG(seed, 0)), New(func(*Store) {})
		var made []Diagram
		var tables []uint64
		for level := 1; level <= variables; level++ {
			made, tables = append(made, s.Variable(level)), append(tables, column(level))
		}
		for round := range 200 {
			i, j := r.IntN(len(made)), r.IntN(len(made))
			x, want := s.Xor(made[i], made[j]), tables[i]^tables[j]
			switch r.IntN(4) {
			case 0:
				x, want = s.Or(made[i].Not(), made[j]), ^tables[i]|tables[j]
			case 1:
				levels := []int{1 + r.IntN(variables), 1 + r.IntN(variables)}
				bound := s.Levels(levels...)
				x, want = s.Exists(&bound, made[i], made[j]), tables[i]&tables[j]
				for _, level := range levels {
					distance := 1 << (level - 1)
					want |= want&column(level)>>distance | want&^column(level)<<distance
				}
			}
			y := made[r.IntN(len(made))]
			if s.Or(s.And(x, y), s.And(x, y.Not())) != x {
				t.Fatalf("seed %d: a diagram that is put together from its halves is another", seed)
			}
			made, tables = append(made, x), append(tables, want)
			if round%50 == 0 {
				var roots []*Diagram
				for i := range made {
					roots = append(roots, &made[i])
				}
				s.Keep(roots...)
			}
		}
		byTable := map[uint64]Diagram{}
		for i, x := range made {
			if tableOf(t, s, x, 0) != tables[i] || tableOf(t, s, s.Raised(x), 1) != tables[i] {
				t.Fatalf("seed %d: diagram %d has the wrong truth table", seed, i)
			}
			if other, seen := byTable[tables[i]]; seen && other != x {
				t.Fatalf("seed %d: one function has two diagrams", seed)
			}
			byTable[tables[i]] = x
		}
	}
}
