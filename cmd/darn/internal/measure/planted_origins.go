package main

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"darn/frontend"
	"darn/internal/plant"
	"darn/internal/randsketch"
)

const (
	fixCases = "testdata/fix"
	// listSeparator stands between the entries of a table's cell.
	listSeparator = " ;; "
)

var examplePatterns = []string{"sketches/*.sketch", "sketches/*/*.sketch", "testdata/*/*.sketch"}

// An origin gives correct programs without holes.
type origin struct {
	name    string
	program func(seed uint64) *frontend.Program // nil if the seed gives none
}

// examplePrograms gives the project's sketches that hold or are filled quickly, and the cases of fix with their
// references. Seeds in a row give different ones, until all have had a turn.
func examplePrograms(darn command) (origin, error) {
	var examples []func() *frontend.Program
	references := table(filepath.Join(fixCases, "references.tsv"))
	for _, pattern := range examplePatterns {
		paths, err := filepath.Glob(pattern)
		if err != nil {
			return origin{}, err
		}
		for _, path := range paths {
			name, text, err := readExample(path, references)
			if err != nil {
				return origin{}, err
			}
			examples = append(examples, sync.OnceValue(func() *frontend.Program { return filled(darn, name, text) }))
		}
	}
	if len(examples) == 0 {
		return origin{}, errors.New("there are no examples here; run this from the root of the repository")
	}
	order := rand.New(rand.NewPCG(0, 0)).Perm(len(examples))
	return origin{"examples", func(seed uint64) *frontend.Program { return examples[order[seed%uint64(len(order))]]() }}, nil
}

func readExample(path string, references []map[string]string) (name, text string, err error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", "", err
	}
	name, text = strings.TrimSuffix(filepath.Base(path), ".sketch"), string(data)
	at := slices.IndexFunc(references, func(row map[string]string) bool { return row["case"] == name })
	if at >= 0 && filepath.ToSlash(filepath.Dir(path)) == fixCases {
		text, err = withReference(text, references[at])
	}
	return name, text, err
}

// withReference makes the replacements of a row, whose places are line:column:old text, in the order of the text.
func withReference(text string, row map[string]string) (string, error) {
	places, replacements := strings.Split(row["places"], listSeparator), strings.Split(row["reference"], listSeparator)
	if len(places) != len(replacements) {
		return "", fmt.Errorf("%s has %d places and %d references", row["case"], len(places), len(replacements))
	}
	for i, place := range slices.Backward(places) {
		var line, column int
		if _, err := fmt.Sscanf(place, "%d:%d:", &line, &column); err != nil {
			return "", fmt.Errorf("%s has the place %q: %w", row["case"], place, err)
		}
		start := offset(text, line, column)
		rest, found := strings.CutPrefix(text[start:], strings.TrimPrefix(place, fmt.Sprintf("%d:%d:", line, column)))
		if !found {
			return "", fmt.Errorf("%s does not have %s", row["case"], place)
		}
		text = text[:start] + replacements[i] + rest
	}
	return text, nil
}

// filled returns a sketch with its holes filled, or nil if that gives no correct program quickly.
func filled(darn command, name, text string) *frontend.Program {
	a, _ := darn.ask("fill", text, quickLimit)
	if a.Status == statusFilled && !a.Interrupted {
		text = a.Source
	}
	return correctProgram(darn, name, text)
}

// correctProgram parses a text, and returns nil unless it has no holes and holds.
func correctProgram(darn command, name, text string) *frontend.Program {
	p, err := frontend.Parse(frontend.NewSource(name, text))
	if err != nil || len(p.Holes) > 0 || !darn.holds(text) {
		return nil
	}
	return p
}

// randomPrograms gives random sketches that hold: in turn one with loops, one with narrow inputs and one with wide ones.
func randomPrograms(darn command) origin {
	generators := []func(seed uint64) string{
		func(seed uint64) string {
			program, _, _ := strings.Cut(randsketch.Loops(seed), "\nspec ")
			return program
		},
		func(seed uint64) string { return randsketch.New(seed, randsketch.Options{NoSpecs: true}).Text },
		func(seed uint64) string {
			return randsketch.New(seed, randsketch.Options{NoSpecs: true, Wide: true}).Text
		},
	}
	return origin{"random", func(seed uint64) *frontend.Program {
		return withPolicy(darn, fmt.Sprint("seed", seed), generators[seed%uint64(len(generators))](seed))
	}}
}

// withPolicy returns a text without specs together with a policy that it meets, or nil. It takes the place of a
// random spec, which need not keep any input secret.
func withPolicy(darn command, name, text string) *frontend.Program {
	bare := correctProgram(darn, name, text)
	if bare == nil {
		return nil
	}
	for _, policy := range plant.Policies(bare) {
		if p := correctProgram(darn, name, strings.TrimSpace(text)+"\n"+policy+"\n"); p != nil {
			return p
		}
	}
	return nil
}
