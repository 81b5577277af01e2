package emit_test

import (
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/tools/txtar"

	"darn"
)

// Each archive in testdata/callers has sketches, a caller of their code in each language, and what both callers print.
// A line "prefix FILE WORD" at its top gives a sketch a prefix.
func TestCallersCompileAndRun(t *testing.T) {
	paths, err := filepath.Glob("testdata/callers/*.txt")
	if err != nil || len(paths) == 0 {
		t.Fatal("there are no callers: ", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			runCallers(t, archive)
		})
	}
}

func runCallers(t *testing.T, archive *txtar.Archive) {
	dir := workspace(t)
	prefixes, files := map[string]string{}, map[string]string{}
	for line := range strings.Lines(string(archive.Comment)) {
		if words := strings.Fields(line); len(words) == 3 && words[0] == "prefix" {
			prefixes[words[1]] = words[2]
		}
	}
	for _, file := range archive.Files {
		files[file.Name] = string(file.Data)
	}
	write(t, filepath.Join(dir, "go", "caller.go"), files["caller.go"])
	write(t, filepath.Join(dir, "caller.c"), files["caller.c"])
	sources := []string{"caller.c"}
	for _, file := range archive.Files {
		name, isSketch := strings.CutSuffix(file.Name, ".sketch")
		if !isSketch {
			continue
		}
		sketch, prefix := darn.File(file), prefixes[file.Name]
		build(t, sketch, darn.BuildOptions{Language: "go", Package: "main", Prefix: prefix}, filepath.Join(dir, "go", name+".go"))
		build(t, sketch, darn.BuildOptions{Language: "c", Header: name + ".h", Prefix: prefix}, filepath.Join(dir, name+".c"))
		if !strings.Contains(files["caller.c"], `#include "`+name+`.c"`) {
			sources = append(sources, name+".c")
		}
	}
	tool(t, dir, "go", "vet", "./go")
	tool(t, dir, "go", "build", "-o", "from_go", "./go")
	binaries := []string{"from_go"}
	if hasCC() {
		compileC(t, dir, append(sources, "-O2", "-std=gnu11", "-c")...)
		linkC(t, dir, "from_c", sources...)
		binaries = append(binaries, "from_c")
	}
	for _, binary := range binaries {
		out, err := exec.Command(filepath.Join(dir, binary)).CombinedOutput()
		if diff := cmp.Diff(files["want"], string(out)); diff != "" || err != nil {
			t.Errorf("%s: %v (-want +got):\n%s", binary, err, diff)
		}
	}
}
