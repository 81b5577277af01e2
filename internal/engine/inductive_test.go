package engine_test

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/internal/randsketch"
)

// The explicit engine lists these sketches, whose types are small, and shares none of the induction's reasoning.
func TestInductionOnRandomSketches(t *testing.T) {
	text := func(seed int) (string, randsketch.Options) {
		return randsketch.Loops(uint64(seed)), randsketch.Options{}
	}
	counts := eachText(t, text, func(t trial) {
		listed, decided := t.call(darn.Check, darn.Options{Engine: darn.Explicit})
		if !decided {
			return
		}
		t.count(fmt.Sprint(listed.Status, " when listed"))
		r, decided := t.call(darn.Check, darn.Options{Engine: darn.Inductive, Verbose: true, Certificate: t.seed%*certified == 0})
		if !decided {
			return
		}
		t.count(fmt.Sprint(r.Status, " by induction"))
		if r.Status != listed.Status {
			t.disagree(r, "the inductive engine disagrees with the explicit one")
		}
		t.confirm(r, r.Status == darn.Holds)
	})
	atLeast(t, counts, 35, "holds by induction", "violated by induction")
}

// With wide types no other engine can follow. A counterexample is still replayed, and a proof goes to the solvers.
func TestWideInductionOnRandomSketches(t *testing.T) {
	widened := func(seed int) (string, randsketch.Options) {
		wide := []string{"uint32", "int", "uint64", "int16"}[seed%4]
		return strings.NewReplacer("int<0..3>", wide, "int<0..7>", wide, "int<-3..24>", "int64").Replace(randsketch.Loops(uint64(seed))), randsketch.Options{}
	}
	counts := eachText(t, widened, func(t trial) {
		if t.seed%3 != 0 {
			return
		}
		if r, decided := t.call(darn.Check, darn.Options{Engine: darn.Inductive, Certificate: t.seed%*certified == 0}); decided {
			t.count(string(r.Status))
			t.confirm(r, r.Status == darn.Holds)
		}
	})
	atLeast(t, counts, 5, "holds", "violated")
}

// A claim of "no repair" from the first rounds of some runs must agree with the table of the explicit engine.
func TestInductiveFillOnRandomSketches(t *testing.T) {
	condition := regexp.MustCompile(`if \(([^()*]+)\) \{`)
	withHole := func(seed int) (string, randsketch.Options) {
		text := randsketch.Loops(uint64(seed))
		if at := condition.FindAllStringSubmatchIndex(text, -1); at != nil {
			from, to := at[seed%len(at)][2], at[seed%len(at)][3]
			text = text[:from] + fmt.Sprintf([]string{"?(%s)", "??(%s)", "?{%s, false}"}[seed%3], text[from:to]) + text[to:]
		}
		return text, randsketch.Options{}
	}
	counts := eachText(t, withHole, func(t trial) {
		if t.seed%2 != 0 {
			return
		}
		listed, decided := t.call(darn.Fill, darn.Options{Engine: darn.Explicit})
		if r, induced := t.call(darn.Fill, darn.Options{Engine: darn.Inductive}); decided && induced {
			if t.count(string(r.Status)); r.Status != listed.Status {
				t.disagree(r, "the inductive engine disagrees with the explicit one")
			}
		}
	})
	atLeast(t, counts, 5, "filled", "unrepairable")
}

// What is out of reach must be said to be so, and no limit be recommended that could not help.
func TestAnUnknownSaysWhatIsMissing(t *testing.T) {
	for want, text := range map[string]string{
		"no ranking was found that shows it": `void main() { uint32 x = 1;
			while (true) { x = x * 1664525 + 1013904223; observe; } } spec forall A. G F x[A] == 0;`,
		"no invariant was found that proves `forall A. G n[A] > 0`; there is no counterexample": `void main() { uint32 n;
			while (true) { n++; if (*) observe; else Print(n); } } spec forall A. G n[A] > 0;`,
		"no ranking was found which shows that the loop on line 1 ends": `void main(uint32 n) where n > 0 { uint64 x = n; while (x != 1) { x = x % 2 == 0 ? x / 2 : 3 * x + 1; } }`,
	} {
		t.Run(want, func(t *testing.T) {
			t.Parallel()
			r := darn.Check(t.Context(), darn.File{Name: "test.sketch", Data: []byte(text)}, darn.Options{})
			if r.Status != darn.Unknown || !strings.Contains(r.Reason, want) || strings.Contains(r.Reason, "raise") {
				t.Error(r.Report(false))
			}
		})
	}
}

func TestFillingWhatCannotBeUnrolled(t *testing.T) {
	const service = `void main(uint32 key) { uint32 total; while (true) { uint32 low = Low(); total += low; %s } } spec noninterference(public: %s);`
	for name, c := range map[string][2]string{
		"a leak that no hole reaches":            {fmt.Sprintf(service, "Print(key, uint32(?[low]));", "low"), "unrepairable"},
		"no hole, and a leak":                    {fmt.Sprintf(service, "Print(total + key);", "low"), "unrepairable"},
		"a leak that the premise must then shun": {fmt.Sprintf(service, "Print(key); total = ?[key](0);", "low, total"), "key"},
		"a threshold": {`void main() { uint32 used; while (true) { uint8 more = More(); if (used + more <= ??) { used += more; } observe; } }
			spec forall A. G used[A] <= 1000; spec forall A. more[A] == 255 -> used[A] == 255;`, "1000 or 255"},
		"a public deadline, and not the largest number": {`void main(uint32 limit, uint32 length) where length <= limit { uint32 t;
			while (t < length) { t++; observe; } while (t < ?(length)) { t++; observe; } } spec noninterference(public: limit);`, "limit"},
		"a guard that the assert states": {`void main() { uint32 head; uint32 tail; uint32 count; while (true) {
			if (*) { if (?(tail - head < 8)) { tail++; count++; } } else if (head != tail) { head++; count--; } assert(count <= 8); observe; } }`,
			"count + 1 <= 8 or count < 8"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := darn.Fill(t.Context(), darn.File{Name: "test.sketch", Data: []byte(c[0])}, darn.Options{})
			if !slices.Contains(strings.Split(c[1], " or "), fillings(r)) {
				t.Errorf("want %s, got\n%s", c[1], r.Report(false))
			}
		})
	}
}
