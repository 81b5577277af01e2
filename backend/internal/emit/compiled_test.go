package emit_test

import (
	"bytes"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/randsketch"
)

// A cell is a single value on a command line.
type cell struct {
	name string
	typ  frontend.Type
}

func cellsOf(p *frontend.Program) (cells []cell) {
	add := func(name string, t frontend.Type) {
		for _, leaf := range t.Leaves() {
			cells = append(cells, cell{name: name, typ: leaf})
		}
	}
	for _, v := range p.Entry.Params {
		add(v.Name, v.Type)
	}
	for _, x := range p.Inputs {
		add(x.Name, x.Type)
	}
	return cells
}

// size returns how many values a type has, or most if that is fewer.
func size(t frontend.Type, most uint64) uint64 { return min(uint64(t.Hi-t.Lo), most-1) + 1 }

// sample returns a value of a type, most often one at an edge.
func sample(t frontend.Type, r *rand.Rand) int64 {
	random := int64(r.Uint64())
	if count := uint64(t.Hi-t.Lo) + 1; count != 0 {
		random = t.Lo + int64(r.Uint64N(count))
	}
	choices := []int64{t.Lo, t.Hi, 0, 1, -1, 7, random, random}
	return min(max(choices[r.IntN(len(choices))], t.Lo), t.Hi)
}

// beyond returns the first number above those of a type.
func beyond(t frontend.Type) *big.Int {
	if t.Unsigned {
		return new(big.Int).Lsh(big.NewInt(1), 64)
	}
	return new(big.Int).Add(big.NewInt(t.Hi), big.NewInt(1))
}

// argumentLists returns all command lines for a program if there are few, and else edge and random ones.
// Now and then a value is out of range.
func argumentLists(p *frontend.Program) (lists [][]string) {
	const most = 32
	cells, r, total := cellsOf(p), rand.New(rand.NewPCG(1, 1)), uint64(1)
	for _, c := range cells {
		total = min(total*size(c.typ, most+1), most+1)
	}
	for rank := range total {
		var args []string
		for _, c := range cells {
			v := c.typ.Lo + int64(rank%size(c.typ, most))
			rank /= size(c.typ, most)
			if total > most {
				v = sample(c.typ, r)
			}
			args = append(args, c.name+"="+c.typ.Show(v))
		}
		lists = append(lists, args)
	}
	if len(cells) > 0 {
		lists = append(lists, append([]string{fmt.Sprint(cells[0].name, "=", beyond(cells[0].typ))}, lists[0][1:]...), lists[0][1:])
	}
	return append(lists, append(lists[0], "nobody=1"))
}

func valuesIn(t frontend.Type) float64 {
	count := 1.0
	for _, leaf := range t.Leaves() {
		count *= float64(leaf.Hi) - float64(leaf.Lo) + 1
	}
	return count
}

// compare checks that a compiled program does what Run does with some seed.
func compare(t *testing.T, filled darn.File, binaries ...string) {
	t.Helper()
	p := parseFile(t, filled)
	// With many free choices, no seed will repeat a run; then only the number of lines is compared.
	ways := 1.0
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpInput && e.Name == "" && len(e.Args) == 0 {
			ways *= valuesIn(e.Type)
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
	dir := workspace(t)
	filled := map[string]darn.File{}
	for i, file := range files {
		name, r := fmt.Sprint("p", i), darn.Fill(t.Context(), file, darn.Options{})
		if r.Status != darn.Filled {
			continue
		}
		filled[name] = fixture.Text(file.Name, r.Source)
		for path, options := range map[string]darn.BuildOptions{
			"main/" + name + "/main.go":       {Language: "go", Main: true},
			"library/" + name + "/library.go": {Language: "go", Prefix: "lib"},
			name + ".c":                       {Language: "c", Main: true},
			name + "_library.c":               {Language: "c", Header: name + ".h", Prefix: "lib"},
		} {
			build(t, filled[name], options, filepath.Join(dir, path))
		}
	}
	t.Logf("%d of %d sketches are built", len(filled), len(files))
	if len(filled) < atLeast {
		t.Fatal("that is too few")
	}
	tool(t, dir, "go", "vet", "./library/...")
	compileAndCompare(t, dir, filled)
}

// compileAndCompare runs the Go and the C with a main that have been written for some sketches, by their names.
func compileAndCompare(t *testing.T, dir string, filled map[string]darn.File) {
	tool(t, dir, "go", "vet", "./main/...")
	tool(t, dir, "go", "build", "-ldflags=-s -w", "-o", "bin/", "./main/...")
	for name, file := range filled {
		t.Run(file.Name, func(t *testing.T) {
			binaries := []string{filepath.Join(dir, "bin", name)}
			if hasCC() {
				compileC(t, dir, "-O2", "-c", name+"_library.c")
				binaries = append(binaries, linkC(t, dir, name, name+".c"))
			}
			compare(t, file, binaries...)
		})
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

func randomSketches(count int, options func(seed int) randsketch.Options) (files []darn.File) {
	for seed := range count {
		sketch := randsketch.New(uint64(seed), options(seed))
		files = append(files, fixture.Text(fmt.Sprint("seed", seed, ".sketch"), sketch.Text))
	}
	return files
}

func TestBuiltRandomProgramsAgreeWithRun(t *testing.T) {
	files := randomSketches(*fixture.Seeds/8, func(seed int) randsketch.Options { return randsketch.Options{Wide: seed%3 > 0, NoSpecs: true} })
	// A wide choice may take billions of draws to meet its where, and Run would hardly repeat it.
	isWide := func(choice *frontend.Expr) bool { return valuesIn(choice.Type) > 16 }
	for i, file := range files {
		files[i] = withoutChoices(t, file, isWide)
	}
	buildAndCompare(t, files, len(files)/2)
}
