package synth

import (
	"fmt"
	"testing"

	"darn/frontend"
	"darn/lower"
)

func newSearch(t *testing.T, text string) *Search {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	var specs []int
	for i := range p.Specs {
		specs = append(specs, i)
	}
	m := &lower.Meter{Context: t.Context(), MaxUnroll: 16}
	return New(m, lower.Compile(m, p, lower.Least), specs)
}

// The search mostly finds a filling before it looks for a proof that there is none, which hides a proof that is wrong.
func TestHopelessExactlyWhereTheOnlyAnswerIsOutsideTheType(t *testing.T) {
	for name, ends := range map[string][2]int64{
		"int8": {-128, 127}, "uint16": {0, 65535}, "int": {-1 << 31, 1<<31 - 1}, "int<-9..-2>": {-9, -2}, "int<-3..70>": {-3, 70},
	} {
		for answer, want := range map[int64]bool{ends[0] - 1: true, ends[0]: false, ends[1]: false, ends[1] + 1: true} {
			text := fmt.Sprintf("void main(int<0..1> x) { %s k = ??; assert(k + x - x == %d); }", name, answer)
			if got := newSearch(t, text).Hopeless(); got != want {
				t.Errorf("hopeless is %v, want %v: %s", got, want, text)
			}
		}
	}
}

// That each departing run fails as intended proves "fewest" only if the run has one situation to depart in.
func TestFewestIsClaimedOnlyWithOneVisitToOneHole(t *testing.T) {
	for text, want := range map[string]bool{
		`void main(int x) { bool a = ?[x](true); assert(!a); }`:                                    true,
		`void main(int x) { bool a = ?[x](true); bool b = ??(true); assert(!a || !b); }`:           false,
		`bool f(int x) { return ?(true); } void main(int x) { assert(!f(x) || !f(x / 2)); }`:       false,
		`void main(int x) { for (int i = 0; i < 2; i++) { bool a = ?[x, i](true); assert(!a); } }`: false,
	} {
		if s := newSearch(t, text).Next(); !s.Necessary || s.Fewest != want {
			t.Errorf("got %+v, want necessary departures and fewest %v: %s", s, want, text)
		}
	}
}

func TestAChoiceIsDoubtedUnlessItIsRefuted(t *testing.T) {
	for text, want := range map[string]bool{
		`void main(bool x) { bool k = ??; assert(?{k && x, true}); }`: false,
		// No run refutes a lack of witnesses.
		`void main(bool x) { bool k = ??; bool r = ?{k, x}; } spec forall A. exists B. r[A] != r[B];`: true,
	} {
		if s := newSearch(t, text).Next(); s.Doubt != want || s.Doubt && s.Fewest {
			t.Errorf("got %+v, want doubt %v: %s", s, want, text)
		}
	}
}
