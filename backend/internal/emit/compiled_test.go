package emit_test

import (
	"bytes"
	"fmt"
	"go/format"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/randsketch"
)

func write(tb testing.TB, path, text string) {
	tb.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		tb.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		tb.Fatal(err)
	}
}

func tool(t *testing.T, dir string, args ...string) {
	t.Helper()
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		t.Fatalf("%v: %v\n%s", args, err, out)
	}
}

// argumentLists returns all command lines for a program if there are few, and else edge and random ones.
// Now and then a value is out of range.
func argumentLists(p *frontend.Program) (lists [][]string) {
	type cell struct {
		name string
		typ  frontend.Type
	}
	var cells []cell
	for _, v := range p.Entry.Params {
		cells = append(cells, slices.Repeat([]cell{{v.Name, v.Type.Elem()}}, v.Type.Width())...)
	}
	for _, e := range p.Inputs {
		cells = append(cells, slices.Repeat([]cell{{e.Name, e.Type.Elem()}}, e.Type.Width())...)
	}
	const most = 32
	r, total := rand.New(rand.NewPCG(1, 1)), int64(1)
	for _, c := range cells {
		total = min(total*(c.typ.Hi-c.typ.Lo+1), most+1)
	}
	for rank := range total {
		var args []string
		for _, c := range cells {
			t, size := c.typ, c.typ.Hi-c.typ.Lo+1
			v := t.Lo + rank%size
			if rank /= size; total > most {
				v = min(max([]int64{t.Lo, t.Hi, 0, 1, -1, 7, t.Lo + r.Int64N(size), t.Lo + r.Int64N(size)}[r.IntN(8)], t.Lo), t.Hi)
			}
			args = append(args, c.name+"="+t.Show(v))
		}
		lists = append(lists, args)
	}
	if len(cells) > 0 {
		lists = append(lists, append([]string{fmt.Sprint(cells[0].name, "=", cells[0].typ.Hi+1)}, lists[0][1:]...), lists[0][1:])
	}
	return append(lists, append(lists[0], "nobody=1"))
}

// compare checks that a compiled program does what Run does with some seed.
func compare(t *testing.T, filled darn.File, binaries ...string) {
	t.Helper()
	p, err := frontend.ParseIntended(frontend.NewSource(filled.Name, string(filled.Data)))
	if err != nil {
		t.Fatal(err)
	}
	// With many free choices, no seed will repeat a run; then only the number of lines is compared.
	ways := 1.0
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpInput && e.Name == "" && len(e.Args) == 0 {
			ways *= float64(e.Type.Hi - e.Type.Lo + 1)
		}
	})
	outcome := func(status int, output string) string {
		if ways > 16 {
			return fmt.Sprint(status, strings.Count(output, "\n"))
		}
		return fmt.Sprint(status, "\n", output)
	}
	for _, args := range argumentLists(p) {
		for _, binary := range binaries {
			var stdout, stderr bytes.Buffer
			cmd := exec.Command(binary, args...)
			cmd.Stdout, cmd.Stderr = &stdout, &stderr
			_ = cmd.Run() // the exit status is compared below
			got, want := outcome(cmd.ProcessState.ExitCode(), stdout.String()), ""
			for seed := uint64(0); seed < 1000 && got != want; seed++ {
				r := darn.Run(t.Context(), filled, darn.RunOptions{Arguments: args, Seed: seed})
				want = outcome(r.Status.ExitCode(), r.Output)
			}
			if got != want {
				t.Errorf("%s %v:\n%s\n%s\nbut darn run gives:\n%s\n%s", binary, args, got, &stderr, want, filled.Data)
				return
			}
		}
	}
}

// buildAndCompare writes each sketch that can be filled as Go and as C, and runs both.
func buildAndCompare(t *testing.T, files []darn.File, atLeast int) {
	if testing.Short() {
		t.Skip("compiling generated code takes a while")
	}
	t.Parallel()
	dir := t.TempDir()
	write(t, filepath.Join(dir, "go.mod"), "module generated\n\ngo 1.21\n")
	_, noCC := exec.LookPath("cc")
	if noCC != nil {
		t.Log("there is no C compiler, so only Go is tested")
	}
	filled := map[string]darn.File{}
	for i, file := range files {
		name, r := fmt.Sprint("p", i), darn.Fill(t.Context(), file, darn.Options{})
		if r.Status != darn.Filled {
			continue
		}
		filled[name] = darn.File{Name: file.Name, Data: []byte(r.Source)}
		for path, options := range map[string]darn.BuildOptions{
			"main/" + name + "/main.go": {Language: "go", Main: true}, "library/" + name + "/library.go": {Language: "go"},
			name + ".c": {Language: "c", Main: true}, name + "_library.c": {Language: "c", Header: name + ".h"},
		} {
			r := darn.Build(t.Context(), filled[name], options)
			if r.Status != darn.Filled {
				t.Fatalf("%s%s", r.Report(false), file.Data)
			}
			if write(t, filepath.Join(dir, path), r.Output); options.Header != "" {
				write(t, filepath.Join(dir, options.Header), r.Header)
			}
			if formatted, _ := format.Source([]byte(r.Output)); options.Language == "go" && string(formatted) != r.Output {
				t.Errorf("the Go for %s is not formatted", file.Name)
			}
		}
	}
	if len(filled) < atLeast {
		t.Fatalf("only %d sketches could be filled", len(filled))
	}
	tool(t, dir, "go", "vet", "./...")
	tool(t, dir, "go", "build", "-ldflags=-s -w", "-o", "bin/", "./main/...")
	for name, file := range filled {
		binaries := []string{filepath.Join(dir, "bin", name)}
		if cc := []string{"cc", "-std=c11", "-Wall", "-Wextra", "-Werror", "-pedantic"}; noCC == nil {
			tool(t, dir, append(cc, "-O2", "-c", name+"_library.c")...)
			tool(t, dir, append(cc, "-fsanitize=undefined", "-fno-sanitize-recover=all", "-o", name, name+".c")...)
			binaries = append(binaries, filepath.Join(dir, name))
		}
		compare(t, file, binaries...)
	}
}

func TestBuiltExamplesAgreeWithRun(t *testing.T) {
	var files []darn.File
	for _, path := range fixture.Glob(t, "testdata/build/*.sketch", "sketches/*.sketch", "sketches/*/*.sketch") {
		files = append(files, fixture.Read(t, path))
	}
	buildAndCompare(t, files, len(files)*2/3)
}

// One of the command lines lacks the first value. That leaves the first sketch short of an element, the second
// short in its second read, and the third out of values between its reads.
func TestBuiltMainRefusesPartOfAnArray(t *testing.T) {
	files := []darn.File{
		fixture.Sketch("void main() { bool a[2] = Read(); Print(a); }"),
		fixture.Sketch("void main() { bool b = Read(); Print(b); bool a[2] = Read(); Print(a); }"),
		fixture.Sketch("void main() { bool a[2] = Read(); Print(a); bool b = Read(); Print(b); }"),
	}
	buildAndCompare(t, files, len(files))
}

func TestBuiltRandomProgramsAgreeWithRun(t *testing.T) {
	var files []darn.File
	for seed := range *fixture.Seeds / 8 {
		sketch := randsketch.New(uint64(seed), randsketch.Options{Wide: seed%3 > 0, NoSpecs: true})
		files = append(files, darn.File{Name: fmt.Sprint("seed", seed, ".sketch"), Data: []byte(sketch.Text)})
	}
	buildAndCompare(t, files, len(files)/2)
}
