package emit_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/backend/internal/emit"
	"darn/internal/fixture"
	"darn/internal/randsketch"
)

func TestConstantTimeCodeAgreesWithRun(t *testing.T) {
	files := slices.Concat(forms(t), randomThatHold(t, *fixture.Seeds/50, randsketch.TimedOptions{}))
	buildAndCompare(t, files, len(files))
}

// What the code computes does not depend on the policy being met, so this can put secrets into the whole grammar.
func TestCodeOnSecretsOfAnyFormAgreesWithRun(t *testing.T) {
	dir := workspace(t)
	files := map[string]darn.File{}
	for i, file := range randomOfAnyForm(t, *fixture.Seeds/25) {
		name, s := fmt.Sprint("p", i), subjectOf(t, file, arbitrary)
		files[name] = file
		for path, o := range map[string]emit.Options{
			"main/" + name + "/main.go": {Main: true, Package: "main", Module: "Demo"},
			name + ".c":                 {C: true, Main: true, Module: "demo", Longest: s.longest},
			name + "_library.c":         {C: true, Prefix: "lib", Longest: s.longest},
		} {
			source, _ := s.write(t, o)
			write(t, filepath.Join(dir, path), source)
		}
	}
	compileAndCompare(t, dir, files)
}

func TestSteppedConstantTimeCodeAgreesWithRun(t *testing.T) {
	files := append(forms(t), randomThatHold(t, *fixture.Seeds/50, randsketch.TimedOptions{Endless: true})...)
	stepAndCompare(t, files, 2)
}

// Sketches without loops or conditions, which between them use every helper that computes on secrets.
var straightLines = []string{"comparisons.sketch", "builtins.sketch", "powers_of_two.sketch", "shifts.sketch", "strings.sketch"}

// goLeak matches a conditional jump or a division in the listing of p.go. It leaves out JLS and BLS, with which a function
// tests the size of its stack.
var goLeak = regexp.MustCompile(`p\.go:\d+\)\t(J(EQ|NE|LT|LE|GT|GE|HI|CS|CC|MI|PL)|B(EQ|NE|LT|LE|GT|GE|HI|HS|LO|MI|PL)|[CT]BN?ZW?|[ISU]?DIV[BWLQ]?|U?REMW?)\t.*`)

func TestCompiledGoHasNoJumpOrDivision(t *testing.T) {
	dir := workspace(t)
	leaksIn := func(file darn.File, processor string) []string {
		source, _ := subjectOf(t, file, arbitrary).write(t, emit.Options{Package: "p", Module: "Demo"})
		write(t, filepath.Join(dir, "p.go"), source)
		cmd := exec.Command("go", "tool", "compile", "-S", "-p", "p", "p.go")
		cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOARCH="+processor)
		listing, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%v\n%s", err, listing)
		}
		return goLeak.FindAllString(string(listing), -1)
	}
	for _, processor := range []string{"amd64", "arm64"} {
		for _, file := range forms(t) {
			if !slices.Contains(straightLines, file.Name) {
				continue
			}
			if leaks := leaksIn(file, processor); leaks != nil {
				t.Errorf("%s on %s has\n%s", file.Name, processor, strings.Join(leaks, "\n"))
			}
		}
		branching := fixture.Sketch("uint8 main(uint8 a[2], uint8 b) { if (b < 2) { return a[b]; } return 0; } spec constant_time();")
		for _, file := range []darn.File{branching, variableDivisor} {
			if leaksIn(file, processor) == nil {
				t.Errorf("on %s, nothing is found in %s", processor, file.Data)
			}
		}
	}
}

func TestHeaderSaysWhatIsNotCovered(t *testing.T) {
	const policy, untimed = "\nspec constant_time(public: open);", "The proof does not cover machine timing"
	gaps := []string{printGap, stringGap, choiceGap, "the * on", "main, which", untimed}
	for _, c := range []struct {
		body, spec string
		options    darn.BuildOptions
		want       string
	}{
		{`Print(open, open ? "a" : "b");`, policy, darn.BuildOptions{Language: "go"}, ""},
		{`Print(open);`, "", darn.BuildOptions{Language: "c"}, untimed},
		{`Print(open);`, policy, darn.BuildOptions{Language: "c", Main: true}, "main, which parses"},
		{"Print(key);\nPrint(1);\nPrint(key < 3);", policy, darn.BuildOptions{Language: "c"}, printGap + " that is printed on lines 1 and 3,"},
		{`string s = key < 3 ? "a" : "b";`, policy, darn.BuildOptions{Language: "c"}, ""},
		{`string s = key < 3 ? "a" : "b";`, policy, darn.BuildOptions{Language: "go"}, choiceGap + " on line 1,"},
		{"string s = key < 3 ? \"a\" : \"b\";\nbool same = s == \"a\";", policy, darn.BuildOptions{Language: "c"}, stringGap + " on line 2,"},
		{"uint8 any = *;\nuint8 n = * where n != key;", policy, darn.BuildOptions{Language: "go"}, "the * on line 2,"},
	} {
		r := darn.Build(t.Context(), fixture.Sketch("void main(uint8 key, bool open) { "+c.body+" }"+c.spec), c.options)
		header, _, _ := strings.Cut(r.Output, "\n\n")
		header = strings.Join(strings.Fields(strings.ReplaceAll(header, "//", "")), " ")
		if r.Status != darn.Filled || !strings.Contains(header, c.want) {
			t.Errorf("%s: want %q in\n%s%s", c.body, c.want, header, r.Report(false))
		}
		for _, gap := range gaps {
			if strings.Contains(header, gap) && !strings.HasPrefix(c.want, gap) {
				t.Errorf("%s: do not want %q in\n%s", c.body, gap, header)
			}
		}
	}
}
