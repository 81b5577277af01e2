package term_test

import (
	"testing"

	"darn"
	"darn/internal/fixture"
)

func TestFillingsFollowTheAuthorsHabits(t *testing.T) {
	for want, text := range map[string]string{
		// 1 / ~d is shorter, but the sketch has no division.
		"if d == 0 then 255 else 0": `void main(uint8 d) { uint8 mask = ?; assert((mask == 255) == (d == 0) && (mask == 0) == (d != 0)); }`,
		"x >= 0 && x < 8":           `void main(int x, bool a[8]) { if (?(x <= 8)) { Print(a[x]); } }`,
		"limit < load":              `bool f(int load, int limit) { return ?; } void main(int l, int m) { assert(f(l, m) == (m < l)); }`,
		"load > limit":              `bool f(int limit, int load) { return ?; } void main(int l, int m) { assert(f(m, l) == (l > m)); }`,
		"sum + a[i]": `void main(int16 a[4]) { int sum = 0; for (int i = 0; i < 4; i++) { sum = ?[a[i], sum]; }
			assert(sum == a[0] + a[1] + a[2] + a[3]); }`,
	} {
		r := darn.Fill(t.Context(), fixture.Sketch(text), darn.Options{})
		if r.Status != darn.Filled || r.Holes[0].Filling != want {
			t.Errorf("want `%s`, got\n%s", want, r.Report(false))
		}
	}
}
