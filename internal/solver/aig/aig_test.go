package aig

import (
	"math/rand/v2"
	"testing"

	"darn/lower"
)

// With six variables, the truth table of a bit fills a word.
func TestSharedNodesKeepTheirTruthTables(t *testing.T) {
	for seed := range uint64(200) {
		r, g := rand.New(rand.NewPCG(seed, 3)), New(&lower.Meter{Context: t.Context()})
		bits, tables := []Bit{Zero}, map[Bit]uint64{Zero: 0, One: ^uint64(0)}
		note := func(b Bit, table uint64) {
			if known, ok := tables[b]; ok && known != table {
				t.Fatalf("seed %d: One node stands for both %x and %x", seed, known, table)
			}
			bits, tables[b], tables[b.Not()] = append(bits, b, b.Not()), table, ^table
		}
		for i := range 6 {
			v := g.add(Node{Kind: Variable, hash: r.Uint32N(8)}) // so that hashes collide
			note(v, ^uint64(0)/(1<<(1<<i)+1))
		}
		for range 400 {
			if a, b := bits[r.IntN(len(bits))], bits[r.IntN(len(bits))]; r.IntN(8) == 0 {
				note(g.And(a, b), tables[a]&tables[b])
			} else {
				note(g.Xor(a, b), tables[a]^tables[b])
			}
		}
	}
}
