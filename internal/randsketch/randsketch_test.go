package randsketch_test

import (
	"fmt"
	"strings"
	"sync"
	"testing"

	"darn/frontend"
	"darn/internal/randsketch"
)

const seedsPerOptions = 100

// A sample is a sketch with its typed tree, or with the reason why it has none.
type sample struct {
	randsketch.Sketch
	seed    uint64
	options randsketch.Options
	program *frontend.Program
	err     error
}

func newSample(seed uint64, options randsketch.Options) sample {
	s := sample{Sketch: randsketch.New(seed, options), seed: seed, options: options}
	s.program, s.err = parse(s.Text)
	return s
}

func (s sample) String() string { return fmt.Sprintf("seed %d, %+v:\n%s", s.seed, s.options, s.Text) }

func parse(text string) (*frontend.Program, error) {
	return frontend.Parse(frontend.NewSource("random.sketch", text))
}

func allOptions() []randsketch.Options {
	var all []randsketch.Options
	for _, holes := range []int{0, 1, 3, 8} {
		for _, wide := range []bool{false, true} {
			for _, endless := range []bool{false, true} {
				all = append(all, randsketch.Options{Holes: holes, Wide: wide, Endless: endless})
			}
		}
	}
	return append(all, randsketch.Options{NoSpecs: true}, randsketch.Options{Holes: 2, Wide: true, Endless: true, NoSpecs: true})
}

// samples are shared by the tests, since parsing takes most of their time.
var samples = sync.OnceValue(func() []sample {
	var list []sample
	for _, options := range allOptions() {
		for range seedsPerOptions {
			list = append(list, newSample(uint64(len(list)), options))
		}
	}
	return list
})

// validSamples stops a test that could only repeat what TestEverySketchIsValid says.
func validSamples(t *testing.T) []sample {
	t.Helper()
	for _, s := range samples() {
		if s.err != nil {
			t.Fatal("some sketches are not valid; see TestEverySketchIsValid")
		}
	}
	return samples()
}

func TestEverySketchIsValid(t *testing.T) {
	for _, s := range samples() {
		if s.err != nil {
			t.Errorf("%v\n%v", s.err, s)
		}
	}
}

func TestSeedDecidesTheSketch(t *testing.T) {
	seen := map[string]bool{}
	for _, s := range samples() {
		if randsketch.New(s.seed, s.options) != s.Sketch {
			t.Fatalf("a second call gives another sketch for %v", s)
		}
		if seen[s.Text] {
			t.Fatalf("an earlier seed gives the same sketch as %v", s)
		}
		seen[s.Text] = true
	}
}

func TestOptionsAreObeyed(t *testing.T) {
	for _, s := range validSamples(t) {
		holes := len(s.program.Holes)
		if holes > s.options.Holes || holes == 0 && s.options.Holes > 0 {
			t.Fatalf("%d holes in %v", holes, s)
		}
		if s.options.NoSpecs != (len(s.program.Specs) == 0) {
			t.Fatalf("%d specs in %v", len(s.program.Specs), s)
		}
	}
}

// A hole with an intended expression is left out, as its type may have to hold that expression's values.
func TestHolesAndInputsHaveFewValuesUnlessWide(t *testing.T) {
	const fewValues, byteValues, wordValues = 4, 1 << 8, 1 << 64
	const holesForEachLarge = 50 // the generator only estimates what type a hole will take
	holes, large := 0, 0
	values := func(t frontend.Type) float64 { return float64(uint64(t.Hi-t.Lo)) + 1 }
	for _, s := range validSamples(t) {
		if s.options.Wide {
			continue
		}
		for _, h := range s.program.Holes {
			if h.Choices != nil || h.Intended != nil || h.Type.Kind != frontend.Int {
				continue
			}
			holes++
			if values(h.Type) > fewValues {
				large++
			}
		}
		s.program.WalkExprs(func(e *frontend.Expr) {
			if e.Op != frontend.OpInput {
				return
			}
			for _, leaf := range e.Type.Leaves() {
				limited := (values(leaf) == byteValues || values(leaf) == wordValues) && len(e.Args) > 0
				if values(leaf) > fewValues && !limited {
					t.Fatalf("the input at %v is %v in %v", e.At, e.Type, s)
				}
			}
		})
	}
	if holes == 0 || large*holesForEachLarge > holes {
		t.Errorf("%d of %d integer holes have more than %d values", large, holes, fewValues)
	}
}

func TestBracketsChangeNothing(t *testing.T) {
	for _, s := range validSamples(t) {
		bracketed, err := parse(s.Bracketed)
		if err != nil {
			t.Fatalf("%v\n%s", err, s.Bracketed)
		}
		if outline(s.program) != outline(bracketed) {
			t.Fatalf("%v\nis not read as\n%s", s, s.Bracketed)
		}
	}
}

// outline writes a typed tree in full, leaving out only where things stand in the text.
func outline(p *frontend.Program) string {
	var b strings.Builder
	walk(p, visitor{
		stmt: func(position string, s *frontend.Stmt) {
			fmt.Fprintln(&b, position, s.Kind, s.Op, len(s.Body), len(s.Args))
			if s.Var != nil {
				fmt.Fprintln(&b, s.Var.Name, s.Var.Type)
			}
		},
		expr: func(position string, e *frontend.Expr) {
			fmt.Fprintln(&b, position, int(e.Op), len(e.Args), e.Type, e.Value, e.Text, e.Name, e.Trace)
		},
	})
	return b.String()
}
