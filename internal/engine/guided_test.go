package engine

import (
	"testing"

	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/randsketch"
	"darn/lower"
)

// The table of the explicit engine is exact, and has its own oracle. The guided search must find most fillings that
// there are, and of course none that there are not.
func TestGuidedAgreesWithTheTableOnRandomEndlessSketches(t *testing.T) {
	const seeds, mostTicks, percentFound = 80, 3_000_000, 80
	fillable, found := 0, 0
	for seed := range uint64(seeds) {
		text := randsketch.New(seed, randsketch.Options{Holes: 1 + int(seed%2), Endless: true}).Text
		p, err := frontend.Parse(frontend.NewSource("random.sketch", text))
		if err != nil {
			t.Fatal(err)
		}
		m := &lower.Meter{Context: t.Context(), MaxStates: 20_000, MaxUnroll: 32, MaxMemory: 1 << 32}
		fill := func(e Engine) (search Search, decided bool) {
			err := m.Do(func() { limit.Ticks(m, mostTicks, func() { search = e.Fill(m, lower.Compile(m, p, lower.Least)) }) })
			return search, err == nil
		}
		exact, decided := fill(explicit{listing: &listing{}})
		if !decided || exact.Provisional {
			continue
		}
		search, _ := fill(guided{})
		if exact.Best == nil && search.Best != nil {
			t.Errorf("seed %d has no repair, but is filled:\n%s", seed, text)
		} else if exact.Best != nil {
			fillable++
			if search.Best != nil {
				found++
			}
		}
	}
	t.Logf("%d of %d are found", found, fillable)
	if fillable < seeds/5 || 100*found < percentFound*fillable {
		t.Errorf("only %d of %d are found", found, fillable)
	}
}
