package ranges

import (
	"context"
	"math"
	"slices"
	"testing"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/randsketch"
	"darn/internal/reference"
	"darn/internal/timing"
	"darn/lower"
)

func analysed(t *testing.T, text string) (*frontend.Program, *Facts) {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	return p, Of(&lower.Meter{Context: context.Background(), MaxMemory: math.MaxInt64}, p, func(*frontend.Expr) bool { return false })
}

func TestTheRangeOfWhatIsPrinted(t *testing.T) {
	for body, want := range map[string]interval.Range{
		"if (b == 0 || b > 16) return; Print(16 - b);":                               {Lo: 0, Hi: 15},
		"uint32 r = 1; while (*) { r = r * w % 97; observe; } Print(r);":             {Lo: 0, Hi: 96},
		"int n = 0; while (w != 0) { w >>= 1; n++; } Print(n);":                      {Lo: 0, Hi: 64},
		"if (w < 1000) Print(w);":                                                    {Lo: 0, Hi: 999},
		"int a[3] = {5, 7, 90}; Print(a[b & 1]);":                                    {Lo: 5, Hi: 7},
		"int x = 1; switch (b) { case 1: x = 4; break; case 300: x = 9; } Print(x);": {Lo: 1, Hi: 4},
	} {
		p, facts := analysed(t, "void main(uint8 b, uint64 w) { "+body+" }")
		p.Entry.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Print && facts.Value(s.Args[0]) != want {
				t.Errorf("%s prints %v, want %v", body, facts.Value(s.Args[0]), want)
			}
		})
	}
}

// The interpreter's observations tell the indices, the dividends and the rounds of each run.
func TestRangesHoldWhatRandomSketchesObserve(t *testing.T) {
	for seed := range uint64(150) {
		text := randsketch.ConstantTime(seed, randsketch.TimedOptions{})
		p, facts := analysed(t, text)
		for _, run := range reference.New(p, 100_000).Sample(30_000).Runs {
			if run.Ending == reference.Faults {
				continue
			}
			for _, seen := range run.Observations {
				operand, isOperand := map[timing.Kind]int{timing.Index: 1, timing.Division: 0}[seen.Site.Kind]
				if isOperand && seen.Site.Expr != nil && !facts.Value(seen.Site.Expr.Args[operand]).Has(seen.Values[0]) {
					t.Fatalf("%s observes %d, outside %v, in\n%s", seen.Site.At(), seen.Values[0], facts.Value(seen.Site.Expr.Args[operand]), text)
				}
				goesRound := func(l *Loop) bool { return l.Rounds > 0 }
				if seen.Site.Kind == timing.Loop && seen.Values[0] == 1 && !slices.ContainsFunc(facts.Loops(seen.Site.Stmt), goesRound) {
					t.Fatalf("the loop at %s goes round in\n%s", seen.Site.At(), text)
				}
			}
		}
	}
}
