package randsketch_test

import (
	"regexp"
	"slices"
	"testing"

	"darn/internal/randsketch"
	"darn/internal/reference"
)

const timedSeeds = 500

func TestConstantTimeSketchesAreValid(t *testing.T) {
	for _, options := range []randsketch.TimedOptions{{}, {Holes: 2}, {Endless: true}, {Holes: 1, Endless: true}} {
		for seed := range uint64(timedSeeds) {
			text := randsketch.ConstantTime(seed, options)
			program, err := parse(text)
			if err != nil {
				t.Fatalf("seed %d with %+v: %v\n%s", seed, options, err, text)
			}
			if holes := len(program.Holes); holes > options.Holes || holes < min(options.Holes, 1) {
				t.Fatalf("seed %d with %+v has %d holes:\n%s", seed, options, holes, text)
			}
			if randsketch.ConstantTime(seed, options) != text {
				t.Fatalf("a second call gives another sketch for seed %d with %+v", seed, options)
			}
		}
	}
}

func TestConstantTimeSketchesHaveFewRunsAndSeldomAFault(t *testing.T) {
	const seeds, mostRuns, fuel = 200, 2048, 1_000_000
	faulty := 0
	for seed := range uint64(seeds) {
		text := randsketch.ConstantTime(seed, randsketch.TimedOptions{})
		program, err := parse(text)
		if err != nil {
			t.Fatal(err)
		}
		runs, listed := reference.New(program, fuel).All(reference.Environment{}, mostRuns)
		if slices.ContainsFunc(runs, (*reference.Run).Faulty) {
			faulty++
		} else if !listed {
			t.Errorf("the runs of seed %d cannot be listed:\n%s", seed, text)
		}
	}
	if faulty == 0 || faulty > seeds/10 {
		t.Errorf("%d of %d sketches have a fault", faulty, seeds)
	}
}

var timedForms = map[string]string{
	"array parameter":     `main\(.* k\[2\]`,
	"record parameter":    `main\(.*Bits q`,
	"input function":      `= Key\(\)`,
	"free choice":         `y = \*`,
	"coin":                `if \(\*\)`,
	"where on the entry":  `main\(.* where `,
	"where on an input":   `Noise\(\) where`,
	"else":                `\} else \{`,
	"switch":              `case 0, 1:`,
	"for":                 `for \(`,
	"while":               `\n +while \(i`,
	"do":                  `\} while \(`,
	"early return":        `if .*\n +return `,
	"break":               `if .*\n +break;`,
	"continue":            `continue;`,
	"ref":                 `f\d+\(ref `,
	"any length":          `at\(\{`,
	"global in a callee":  `f\d+\(int.*\n( .*\n)* +[gu] .?= `,
	"guarded index":       `< 2\) && \(HALF\[`,
	"guarded effect":      `(&&|\|\|) \(f\d+\(ref`,
	"power of two":        `[/%] FOUR`,
	"constant divisor":    `[/%] 3\)`,
	"variable divisor":    `[/%] \(\w+ \+ 1\)`,
	"dividing assignment": `[/%]= `,
	"assert":              `\n +assert\(`,
	"Print":               `Print\(`,
	"observe":             `observe;`,
	"cancelling":          `\^ h \^ h`,
	"listed fact":         `public: .*h == n`,
	"listed local":        `public: .*\by\b`,
	"listed result":       `public: .*result`,
	"two policies":        `constant_time.*\nspec constant_time`,
}

func TestMainFormsOccurInConstantTimeSketches(t *testing.T) {
	var texts []string
	for seed := range uint64(timedSeeds) {
		texts = append(texts, randsketch.ConstantTime(seed, randsketch.TimedOptions{}))
	}
	for form, pattern := range timedForms {
		if !slices.ContainsFunc(texts, regexp.MustCompile(pattern).MatchString) {
			t.Errorf("no sketch has the form %q", form)
		}
	}
}
