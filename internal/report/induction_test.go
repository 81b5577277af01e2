package report_test

import (
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

func TestAnInductionIsToldInTheSketchsWords(t *testing.T) {
	for name, lines := range map[string][]string{
		"checksum":         {"invariant at the loop on line 5: i[A] == i[B] && sum[A] == sum[B]\n"},
		"two_routes":       {"ranking at the loop on line 5: n - up\n", "with A at the loop on line 5 and B at the loop on line 7: ", "uint32(2 * up[A])"},
		"stream_cipher_32": {"strategy at the loop on line 2: message'[C] = message'[A]\n    and pad'[C] = message'[A] ^ message'[B] ^ pad'[B]\n"},
		"nested_grid":      {": rows - r, then columns - c\n"},
		"arbiter_grants":   {", while it waits for `state == Granted`: state == Waiting\n"},
	} {
		file := fixture.Read(t, "testdata/unbounded/"+name+".sketch")
		told := darn.Check(t.Context(), file, darn.Options{Verbose: true}).Report(false)
		for _, line := range lines {
			if !strings.Contains(told, line) {
				t.Errorf("%s lacks %q:\n%s", name, line, told)
			}
		}
		if plain := darn.Check(t.Context(), file, darn.Options{}).Report(false); strings.Contains(plain, "by induction:") {
			t.Errorf("%s has its proof told unasked:\n%s", name, plain)
		}
	}
}
