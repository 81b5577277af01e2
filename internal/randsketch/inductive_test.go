package randsketch_test

import (
	"regexp"
	"slices"
	"testing"

	"darn/internal/randsketch"
)

const loopSeeds = 1000

func TestLoopsAreValidAndHaveNoHoles(t *testing.T) {
	for seed := range uint64(loopSeeds) {
		text := randsketch.Loops(seed)
		program, err := parse(text)
		if err != nil {
			t.Fatalf("seed %d: %v\n%s", seed, err, text)
		}
		if len(program.Holes) > 0 {
			t.Fatalf("seed %d has a hole:\n%s", seed, text)
		}
		if randsketch.Loops(seed) != text {
			t.Fatalf("a second call gives another sketch for seed %d", seed)
		}
	}
}

var loopForms = map[string]string{
	"count up":           `for \(.* < n; i\d+\+\+\)`,
	"count to inclusive": `i\d+ <= n`,
	"count down":         `i\d+ > 0; i\d+ -= 2\)`,
	"exact count":        `i\d+ != 3 \* n`,
	"secret bound":       `i\d+ < h\b`,
	"wrapping counter":   `for \(uint8 `,
	"coin loop":          `while \(\*\)`,
	"service":            `while \(true\) \{\n +p = Request\(\);`,
	"where on the state": `Request\(\) where p <= x`,
	"two routes":         `\} else \{\n +for `,
	"nested loops":       `for .*\n +for `,
	"do":                 `\} while \(`,
	"break":              `\{ break; \}`,
	"continue":           `\{ continue; \}`,
	"early return":       `\{ return x; \}`,
	"operand waits":      `\b[xg] \+ (f|tick)\(`,
	"two calls":          `f\([^()]*\) \+ f\(`,
	"target waits":       `g [+^]= tick\(`,
	"index waits":        `a\[.*\] = (f|tick)\(`,
	"ref":                `bump\(ref `,
	"step in a callee":   `tick\(int.*\n( .*\n)* +Print`,
	"string":             `text \+ "b"`,
	"switch":             `switch \(mode\)`,
	"assert":             `assert\(`,
	"no spec":            `\}\n$`,
	"noninterference":    `spec noninterference`,
	"gni":                `spec gni`,
	"opacity":            `spec opacity`,
	"forall forall":      `spec forall A, B\.`,
	"forall exists":      `spec forall A\. exists B\.`,
	"exists":             `spec exists`,
	"response":           `G\(.* -> F `,
	"next":               `\bX \(`,
	"until":              `\) U \(`,
	"weak until":         `\) W \(`,
	"release":            `\) R \(`,
}

func TestMainFormsOccurInLoops(t *testing.T) {
	var texts []string
	for seed := range uint64(loopSeeds) {
		texts = append(texts, randsketch.Loops(seed))
	}
	for form, pattern := range loopForms {
		if !slices.ContainsFunc(texts, regexp.MustCompile(pattern).MatchString) {
			t.Errorf("no sketch has the form %q", form)
		}
	}
}
