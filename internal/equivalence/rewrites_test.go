package equivalence

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A pair is a program, its rewrite, and edits to the rewrite of which each changes what it does.
type pair struct {
	name, before, after string
	slips               [][2]string
}

// readPairs reads the files of testdata. In each, a line `// pair: NAME` starts a pair with what both programs share, `// before`
// and `// after` start their own parts, and `// slip: OLD => NEW` is an edit.
func readPairs(tb testing.TB, pattern string) (pairs []pair) {
	paths, err := filepath.Glob(filepath.Join("testdata", pattern))
	if err != nil || paths == nil {
		tb.Fatal("no pairs", err)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		for _, text := range strings.Split(strings.ReplaceAll(string(data), "PERMUTATION", permutation()), "// pair: ")[1:] {
			name, text, _ := strings.Cut(text, "\n")
			shared, text, _ := strings.Cut(text, "// before\n")
			before, text, _ := strings.Cut(text, "// after\n")
			parts := strings.Split(text, "// slip: ")
			p := pair{name: name, before: shared + before, after: shared + parts[0]}
			for _, slip := range parts[1:] {
				old, edited, _ := strings.Cut(strings.TrimSpace(slip), " => ")
				p.slips = append(p.slips, [2]string{old, edited})
			}
			pairs = append(pairs, p)
		}
	}
	return pairs
}

// permutation returns the elements of a table of 256 bytes.
func permutation() string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(rand.New(rand.NewPCG(7, 8)).Perm(256)), "[]"), " ", ", ")
}

func TestRewritesAndTheirSlips(t *testing.T) {
	for _, p := range readPairs(t, "*.txt") {
		t.Run(p.name, func(t *testing.T) {
			expect(t, same, p.before, p.after)
			for _, slip := range p.slips {
				if !strings.Contains(p.after, slip[0]) {
					t.Fatalf("the rewrite has no %q", slip[0])
				}
				expect(t, differs, p.before, strings.Replace(p.after, slip[0], slip[1], 1))
			}
		})
	}
}

func BenchmarkLargePairs(b *testing.B) {
	for _, p := range readPairs(b, "large.txt") {
		before, after := parse(b, p.before), parse(b, p.after)
		b.Run(p.name, func(b *testing.B) {
			for b.Loop() {
				m := newMeter(b)
				var found *Difference
				if err := m.Do(func() { found = Compare(m, before, after) }); err != nil || found != nil {
					b.Fatal(err, found)
				}
			}
		})
	}
}
