package synth_test

import (
	"strings"
	"testing"

	"darn"
)

// The key is printed at once, which is no leak if the hole makes it public later.
func TestAPremiseThatAHoleBreaksLaterLeavesRoomForARepair(t *testing.T) {
	const sketch = `void main(uint32 key) { uint32 shown = 0; uint32 round = 0; Print(key);
		while (true) { round++; if (round == 12) { shown = ?(0); } observe; } }
		spec noninterference(public: shown);`
	file := func(text string) darn.File { return darn.File{Name: "late.sketch", Data: []byte(text)} }

	repaired := file(strings.Replace(sketch, "?(0)", "key", 1))
	if r := darn.Check(t.Context(), repaired, darn.Options{}); r.Status != darn.Holds {
		t.Fatalf("`key` is no repair:\n%s", r.Report(false))
	}
	if r := darn.Fill(t.Context(), file(sketch), darn.Options{}); r.Status != darn.Filled && r.Status != darn.Unknown {
		t.Errorf("a repair exists, but darn says:\n%s", r.Report(false))
	}
}
