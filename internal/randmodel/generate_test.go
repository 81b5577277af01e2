package randmodel

import (
	"errors"
	"regexp"
	"testing"
)

// features has a pattern for each thing that the generator should write, and the option that switches it off.
var features = []struct {
	patterns []string
	off      Options
}{
	{[]string{`\d\(self[,)]`, `self\.`, `ISA`, `(?m)^(DEFINE| ) \S+\.\S+ :=`, `next\(\S+\.\S+\) :=`, `of (m|unit-|Part)\d`}, Options{NoModules: true}},
	{[]string{`process`, `FAIRNESS running`, `\.running`}, Options{NoProcesses: true}},
	{[]string{`FAIRNESS`, `JUSTICE`, `COMPASSION`}, Options{NoFairness: true}},
	{[]string{`: signed word`, `: word`, `<<`, `>>`, `::`, `\[\d:\d\]`, `extend`, `resize`, `word1`, `swconst`, `uwconst`, `sizeof`,
		`\bsigned\(`, `unsigned\(`, `-0sd`, `0sh`}, Options{NoWords: true}},
	{[]string{`array \S+ of array`, `\[\[`}, Options{NoArrays: true}},
	{[]string{`IVAR`}, Options{NoInputs: true}},
	{[]string{`INIT`, `TRANS`, `INVAR `}, Options{NoConstraints: true}},
	{[]string{`\.\.N - 1`, `\.\.top`, `\+\w`, `:= \[`}, Options{NoComputed: true}},
	{[]string{`LTLSPEC`, ` U `, ` V `, ` X `}, Options{NoLTL: true}},
	{[]string{` Y `, ` Z `, ` H `, ` O `, ` S `, ` T `}, Options{NoPast: true}},
	{[]string{`INVARSPEC`, `INVARSPEC.*next\(`}, Options{NoInvariants: true}},
}

func texts(seeds uint64, options Options) (all string) {
	for seed := range seeds {
		all += New(seed, options).String()
	}
	return all
}

func TestEachFeatureOccursUnlessItIsOff(t *testing.T) {
	with := texts(300, Options{})
	for _, f := range features {
		without := texts(20, f.off)
		for _, pattern := range f.patterns {
			if re := regexp.MustCompile(pattern); !re.MatchString(with) {
				t.Errorf("no model has %s", pattern)
			} else if re.MatchString(without) {
				t.Errorf("a model has %s despite %+v", pattern, f.off)
			}
		}
	}
}

func TestASeedGivesOneModel(t *testing.T) {
	if first, second := texts(20, Options{}), texts(20, Options{}); first != second {
		t.Error("the texts differ")
	}
}

func TestModelsAreVaried(t *testing.T) {
	const seeds = 200
	counts := map[string]int{}
	note := func(outcome string, is bool) { counts[outcome] += boolean(is).n }
	for seed := range uint64(seeds) {
		k, err := New(seed, Options{}).Explore()
		if errors.Is(err, ErrTooLarge) {
			continue
		} else if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		reachable, endless, fair := k.Count()
		note("more than 8 fair states", fair > 8)
		note("dead ends", 0 < endless && endless < reachable)
		note("unfair states", 0 < fair && fair < endless)
		if fair > 0 {
			holds := k.Meets(k.Paths, k.Specs()[0])
			note("a spec that holds", holds)
			note("a spec that fails", !holds)
		}
	}
	t.Log(counts)
	for outcome, count := range counts {
		if count < seeds/25 {
			t.Errorf("only %d of %d models have %s", count, seeds, outcome)
		}
	}
}
