package wide

import (
	"math/rand/v2"
	"testing"

	"darn/lower"
)

// With six variables, the truth table of a bit fills a word.
func TestSharedNodesKeepTheirTruthTables(t *testing.T) {
	for seed := range uint64(200) {
		r, g := rand.New(rand.NewPCG(seed, 3)), newGraph(&lower.Meter{Context: t.Context()})
		bits, tables := []bit{zero}, map[bit]uint64{zero: 0, one: ^uint64(0)}
		note := func(b bit, table uint64) {
			if known, ok := tables[b]; ok && known != table {
				t.Fatalf("seed %d: one node stands for both %x and %x", seed, known, table)
			}
			bits, tables[b], tables[b.not()] = append(bits, b, b.not()), table, ^table
		}
		for i := range 6 {
			v := g.add(node{kind: variable, hash: r.Uint32N(8)}) // so that hashes collide
			note(v, ^uint64(0)/(1<<(1<<i)+1))
		}
		for range 400 {
			if a, b := pick(r, bits...), pick(r, bits...); r.IntN(8) == 0 {
				note(g.and(a, b), tables[a]&tables[b])
			} else {
				note(g.xor(a, b), tables[a]^tables[b])
			}
		}
	}
}
