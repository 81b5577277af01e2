package emit_test

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"darn"
	"darn/backend/internal/emit"
	"darn/backend/internal/emit/steps"
	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/randsketch"
)

// withoutChoices turns each `*` of a sketch that is unwanted into an input.
func withoutChoices(t *testing.T, file darn.File, unwanted func(*frontend.Expr) bool) darn.File {
	p := parseFile(t, file)
	var choices []frontend.Span
	p.WalkExprs(func(x *frontend.Expr) {
		if x.Op == frontend.OpInput && x.Name == "" && unwanted(x) && !slices.Contains(choices, x.At) {
			choices = append(choices, x.At)
		}
	})
	slices.SortFunc(choices, func(a, b frontend.Span) int { return b.Start - a.Start })
	text := p.Source.Text
	for i, at := range choices {
		star := at.Start + strings.Index(at.Text(), "*")
		input := "tossed()"
		if strings.HasSuffix(strings.TrimSpace(text[:star]), "=") {
			input = fmt.Sprint("Choice", i, "()")
		}
		text = text[:star] + input + text[star+1:]
	}
	if strings.Contains(text, "tossed()") {
		text += "\nbool tossed() { bool heads_up = Toss(); return heads_up; }\n"
	}
	return fixture.Text(file.Name, text)
}

// A stepLog is what a driver has logged.
type stepLog struct {
	arguments []string
	lines     string
	result    []string
	done      bool
}

func readLog(t *testing.T, text string, names []steps.Input, result frontend.Type) (log stepLog) {
	show := func(leaf frontend.Type, number string) string {
		n, err := strconv.ParseInt(number, 10, 64)
		if _, fits := leaf.Store(n); err != nil || !fits {
			t.Fatalf("%s has been taken for a %s", number, leaf)
		}
		return leaf.Show(n)
	}
	for line := range strings.Lines(text) {
		word, rest, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
		switch word {
		case "line":
			log.lines += rest + "\n"
		case "done":
			log.done = true
		case "result":
			if leaf := result.Leaves()[len(log.result)]; leaf.Kind != frontend.String {
				rest = show(leaf, rest)
			}
			log.result = append(log.result, rest)
		case "read":
			numbers := strings.Fields(rest)
			i, _ := strconv.Atoi(numbers[0])
			for j, leaf := range names[i].Type.Leaves() {
				log.arguments = append(log.arguments, names[i].Name+"="+show(leaf, numbers[j+1]))
			}
		case "changed":
			t.Error("a refused input has changed the state")
		default: // a string has a line break
			log.lines += line
		}
	}
	return log
}

// A cutOff takes output up to some length, and then ends the run, which may be endless.
type cutOff struct {
	strings.Builder
	length int
}

func (c *cutOff) WriteString(text string) (int, error) {
	n, _ := c.Builder.WriteString(text)
	if c.Len() >= c.length {
		return n, errors.New("that is enough")
	}
	return n, nil
}

// agreesWithRun reports whether Run prints what a driver has logged, given the values that the steps have read.
func agreesWithRun(t *testing.T, file darn.File, log stepLog) (printed string, agrees bool) {
	if !log.done {
		out := &cutOff{length: len(log.lines)}
		if log.lines != "" {
			darn.Run(t.Context(), file, darn.RunOptions{Arguments: log.arguments, Output: out})
		}
		return out.String(), out.String() == log.lines
	}
	r := darn.Run(t.Context(), file, darn.RunOptions{Arguments: log.arguments})
	result, hasLines := strings.CutPrefix(r.Output, log.lines)
	bare := strings.NewReplacer("[", "", "]", "", "{", "", "}", "", "\n", "").Replace
	return r.Output, r.Status == darn.Holds && hasLines && bare(result) == bare(strings.Join(log.result, " "))
}

// stepAndCompare drives each sketch that has a step function in Go and in C, and compares that with Run.
func stepAndCompare(t *testing.T, files []darn.File, atLeast int) {
	dir := workspace(t)
	driven, inputs := map[string]darn.File{}, map[string][]steps.Input{}
	for i, file := range files {
		r := darn.Fill(t.Context(), file, darn.Options{})
		if r.Status != darn.Filled {
			continue
		}
		every := func(*frontend.Expr) bool { return true } // so that the inputs settle a run
		name, file := fmt.Sprint("p", i), withoutChoices(t, fixture.Text("demo.sketch", r.Source), every)
		goDriver, names := emit.Driver(parseFile(t, file), emit.Options{Module: "Demo"})
		if goDriver == "" || darn.Check(t.Context(), file, darn.Options{}).Status != darn.Holds {
			continue
		}
		driven[name], inputs[name] = file, names
		build(t, file, darn.BuildOptions{Language: "go", Package: "main"}, filepath.Join(dir, name, "demo.go"))
		write(t, filepath.Join(dir, name, "driver.go"), goDriver)
		cDriver, _ := emit.Driver(parseFile(t, file), emit.Options{C: true, Module: "demo"})
		source := build(t, file, darn.BuildOptions{Language: "c"}, filepath.Join(dir, name+".c"))
		write(t, filepath.Join(dir, name+".c"), source+cDriver)
	}
	t.Logf("%d of %d sketches are driven", len(driven), len(files))
	if len(driven) < atLeast {
		t.Fatal("that is too few")
	}
	tool(t, dir, "go", "vet", "./p...")
	tool(t, dir, "go", "build", "-ldflags=-s -w", "-o", "bin"+string(os.PathSeparator), "./p...")
	for name, file := range driven {
		binaries := []string{filepath.Join(dir, "bin", name)}
		if hasCC() {
			compileC(t, dir, "-O2", "-c", name+".c")
			binaries = append(binaries, linkC(t, dir, name+"_c", name+".c"))
		}
		for _, binary := range binaries {
			for _, seed := range []string{"a", "b", "c", "d", "e", "f"} {
				out, err := exec.Command(binary, seed).CombinedOutput()
				if err != nil {
					t.Fatalf("%s %s: %v\n%s\n%s", binary, seed, err, out, file.Data)
				}
				log := readLog(t, string(out), inputs[name], parseFile(t, file).Entry.Result)
				if printed, agrees := agreesWithRun(t, file, log); !agrees {
					t.Fatalf("%s %s:\n%s\nbut darn run %v gives:\n%s\n%s", binary, seed, out, log.arguments, printed, file.Data)
				}
			}
		}
	}
}

func TestSteppedExamplesAgreeWithRun(t *testing.T) {
	var files []darn.File
	for _, path := range fixture.Glob(t, "testdata/build/endless_*.sketch", "sketches/sealed_bid.sketch", "sketches/lessons/8_*.sketch") {
		files = append(files, fixture.Read(t, path))
	}
	stepAndCompare(t, files, len(files))
}

func TestSteppedRandomProgramsAgreeWithRun(t *testing.T) {
	files := randomSketches(*fixture.Seeds/6, func(int) randsketch.Options { return randsketch.Options{Endless: true, NoSpecs: true} })
	stepAndCompare(t, files, len(files)/10)
}
