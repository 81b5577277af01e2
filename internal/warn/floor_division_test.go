package warn_test

import (
	"strings"
	"testing"

	"darn/internal/warn"
)

// These cannot stand in testdata, where a comment that says what is expected would be a part of the divisor.
func TestFloorDivisions(t *testing.T) {
	const (
		head = "const int N = 8\nstruct P { int x; bool ok; }\nvoid other(int far) {}\n" +
			"int main(int s, int n, bool b, int a[4], P p) {\nint x\n"
		tail = "\nint later\nreturn 0 }"
	)
	for line, wantsWarning := range map[string]bool{
		"int h = s // 2":           true,
		"x = (s + n)//2":           true,
		"x += s // n":              true,
		"x = s // 2;":              true,
		"x = s // 10 % 10":         true,
		"x = s // (n + 1)":         true,
		"x = s // len(a)":          true,
		"x = a[0] // a[n]":         true,
		"x = s // p.x":             true,
		"x = N // 2":               true,
		"x = 7 // 2":               true,
		"x = 100 // N":             true,
		"b = x == s // 2":          true,
		"assert x > s // 2":        true,
		"if (b) return s // 2":     true,
		"x = s; // 2":              false,
		"x = s // 2 bytes":         false,
		"x = 5 // 5":               false,
		"x = N * 2 // 16":          false,
		"x = 0x0F // 1111":         false,
		"x = 3600 // 60 * 60":      false,
		"x = 0 // n":               false,
		"x = s // 0":               false,
		"x = s // 2-5":             false,
		"x = s // 2..5":            false,
		"x = s + n // s + n":       false,
		"x = s // x":               false,
		"int h = s // h":           false,
		"x = s // seconds":         false,
		"x = s // far":             false,
		"x = s // later":           false,
		"x = s // b":               false,
		"x = s // a":               false,
		"x = s // p.ok":            false,
		"x = s //":                 false,
		"x = s /* 2 */":            false,
		"x = s\n// 2":              false,
		"x++ // 2":                 false,
		"x = ?? // 2":              false,
		"x = * // 2":               false,
		"b = (x == s) // 2":        false,
		"assert(x > s) // 2":       false,
		"a = {1, 2, 3, s // 3\n }": false,
	} {
		warnings := warn.Sketch(parse(t, "file", head+line+tail))
		warned := len(warnings) == 1 && strings.Contains(warnings[0].Message, "a division in Python") && warnings[0].At.Line() == 6
		if warned != wantsWarning || !warned && len(warnings) > 0 {
			t.Errorf("%s: got %v", line, warnings)
		}
	}
}

func TestFloorDivisionInAConstant(t *testing.T) {
	warnings := warn.Sketch(parse(t, "file", "const int N = 8\nconst int HALF = N // 2\nvoid main() {}"))
	if len(warnings) != 1 || warnings[0].At.String() != "file:2:20" {
		t.Errorf("got %v", warnings)
	}
}
