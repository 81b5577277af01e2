package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// smallModule has a test of Double but not of Half, and the packages that every fault's stages name.
var smallModule = map[string]string{
	"go.mod":                   "module small\n",
	"repair/repair.go":         "package repair\n",
	"internal/engine/small.go": "package small\nfunc Double(n int) int { return 2 * n }\nfunc Half(n int) int { return n / 2 }\n",
	"internal/engine/small_test.go": `package small
import "testing"
func TestDouble(t *testing.T) { if Double(3) != 6 { t.Error("the reference interpreter finds otherwise") } }
`,
}

func TestCatchesSurvivorsAndBrokenFaultsAreToldApart(t *testing.T) {
	root := t.TempDir()
	for name, text := range smallModule {
		file := filepath.Join(root, name)
		if err := os.MkdirAll(filepath.Dir(file), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for change, want := range map[string]string{
		"- 2 * n\n+ 3 * n": "caught by TestDouble in ./internal/engine, through the second opinion",
		"- n / 2\n+ n / 3": "SURVIVED",
		"- 2 * n\n+ 2 * m": "ERROR in the table",
	} {
		faults, err := parse("fault f internal/engine/small.go\n" + change)
		if err != nil {
			t.Fatal(err)
		}
		var lines []string
		err = tester{root: root, limit: time.Minute}.measure(faults, false, func(line string) { lines = append(lines, line) })
		if !strings.Contains(lines[0], want) || (err == nil) != strings.HasPrefix(want, "caught") {
			t.Errorf("%q: want %q, got the error %v and %q", change, want, err, lines)
		}
	}
}

func TestAHangIsACatchThatSaysSo(t *testing.T) {
	const output = "panic: test timed out after 3m0s\n\trunning tests:\n\t\tTestLoop (3m0s)\n\nFAIL\tdarn\t180.01s\n"
	if got, want := readCatch(".", output).String(), "caught by TestLoop in ., which hung"; got != want || !testsRan.MatchString(output) {
		t.Errorf("got %q, want %q", got, want)
	}
}
