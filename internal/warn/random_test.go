package warn

import (
	"testing"

	"darn/frontend"
	"darn/internal/randsketch"
)

// The checker has evaluated each constant too, so it is a reference for the reader of definitions. The same
// sketches take every check through every form of the grammar.
func TestRandomSketches(t *testing.T) {
	compared := 0
	for seed := range uint64(300) {
		options := randsketch.Options{Holes: int(seed % 3), Wide: seed%2 == 0, Endless: seed%5 == 0}
		p, err := frontend.Parse(frontend.NewSource("random", randsketch.New(seed, options).Text))
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for _, w := range Sketch(p) {
			if w.At.Source != p.Source || w.At.Text() == "" {
				t.Errorf("seed %d: %q has no place in the text", seed, w.Message)
			}
		}
		f, definitions := newFlow(p), newDefinitionReader(p)
		for _, s := range p.Consts {
			value, known := f.constant(definitions.read(s))
			if !known || !s.Var.Type.Wraps {
				continue
			}
			compared++
			if got := convert(value, s.Var.Type); got != s.Value.Value {
				t.Errorf("seed %d: read `%s` as %d, want %d", seed, s.Value.At.Text(), got, s.Value.Value)
			}
		}
	}
	if compared == 0 {
		t.Error("no constant was compared")
	}
}
