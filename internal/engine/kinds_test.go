package engine_test

import (
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

// Each case has one filling that a person would write, among many that are valid.
func TestThePlainFillingIsChosen(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"masks without stray bits": {`void main(uint8 x) { uint8 even = (x | x << 1) & ??;
			assert((x & 0xAA) != 0 || even == x); }`, "0x55"},
		"distances in order": {`void main(uint8 w) { uint8 f = w; f |= f >> ??; f |= f >> ??; f |= f >> ??;
			assert(f >= w && (f & (f + 1)) == 0); }`, "4 ;; 2 ;; 1"},
		"a condition that a reference computes in steps": {`bool leap(uint32 y) { return ?; } void main(uint32 year) { int days = 365;
			if (year % 4 == 0) { days = 366; if (year % 100 == 0) { days = 365; if (year % 400 == 0) days = 366; } }
			assert(leap(year) == (days == 366)); }`, "if y % 100 == 0 then y % 400 == 0 else y % 4 == 0"},
		"a stated bound, though a large constant would do": {`int f(int x, int y) { return ?; }
			void main(int16 x, int16 y) { assert(f(x, y) >= x + 9 && f(x, y) >= y + 9); }`, "max(x + 9, y + 9)"},
		"the intended condition without its secret": {`bool main(bool frozen, uint32 risk, uint32 fee) { return ?(frozen || risk > 80); }
			spec noninterference(public: frozen, fee);`, "frozen"},
		"a quotient that a loop finds": {`void main(uint16 n) where n < 500 { int pages = 0; for (int left = n; left > 0; left -= 25) pages++;
			int quick = ?[n]; assert(quick == pages); }`, "(n + 24) / 25"},
		"an inverse modulo a constant": {`void main(uint32 day) where day < 7 { uint32 next = ?; assert(next < 7 && (next + 6) % 7 == day); }`, "(day + 1) % 7"},
		"a guard for what follows it, for ever": {`void main() { int<0..200> used; int<0..59> second; while (true) { int<1..3> want = Want();
			if (?(true)) used += want; second = (second + 1) % 60; if (second == 0) used = 0; Print(used); } }
			spec forall A. G used[A] <= 100;`, "used + want <= 100"},
		"the best so far": {`void main(int a[5]) { int best = 0; for (int i = 1; i < 5; i++) { if (?) best = i; }
			for (int j = 0; j < 5; j++) assert(a[best] >= a[j]); }`, "a[best] < a[i]"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if r := darn.Fill(t.Context(), fixture.Sketch(c.text), darn.Options{}); fillings(r) != c.want {
				t.Errorf("want %s, got\n%s", c.want, r.Report(false))
			}
		})
	}
}

// Each of these gives a hole a value that its type's range, or the table of the program's strings, lacks.
func TestValuesOutsideAHolesRangeAreNoDefect(t *testing.T) {
	for text, want := range map[string]string{
		`void main() { string u = "-1"; u += u; string out = ?[u](u); assert(out != u); } spec forall A. F G out[A] != "-1";`:      `""`,
		`void main(int<0..9> q, bool a[2]) { int<1..2> k = ?[q](q); int<0..9> r = ?[q]; assert(a[k - 1] == a[0] && r + k == 2); }`: "1 ;; 1",
	} {
		if r := darn.Fill(t.Context(), fixture.Sketch(text), darn.Options{Engine: darn.Symbolic}); fillings(r) != want {
			t.Errorf("want %s, got\n%s", want, r.Report(false))
		}
	}
}

func TestARunThatRightlyNeverEndsIsNotShownAsAFault(t *testing.T) {
	r := darn.Fill(t.Context(), fixture.Sketch(`void main(bool a, bool b) { bool k = ??; assert(k == a || b); while (true) observe; }`),
		darn.Options{Engine: darn.Symbolic, MaxUnroll: 8})
	if r.Status != darn.Unrepairable {
		t.Error(r.Report(false))
	}
}

func TestAFillingThatStopsTheMachineComesWithOneThatDoesNot(t *testing.T) {
	r := darn.Fill(t.Context(), fixture.Sketch(`bool open; int<0..3> pressure = 3;
		void main() { while (true) {
			bool door = Door(); bool shut = Shut();
			if (door) { if (?(true)) open = true; } else if (shut) { open = false; } else if (?(pressure > 0)) { pressure--; } else { pressure = 3; }
			assert(!open || pressure == 3);
			Print(open, pressure);
		} }`), darn.Options{})
	if report := r.Report(false); !r.Fewest || !strings.Contains(report, "no run reaches") || !strings.Contains(report, "with every statement still reached, with `pressure") {
		t.Errorf("want the closest filling, a warning, and a note with livelier ones:\n%s", report)
	}
}
