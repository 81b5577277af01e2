package emit_test

import (
	"go/format"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"darn"
	"darn/frontend"
)

// workspace returns a folder in which a test can compile Go and C.
func workspace(t *testing.T) (dir string) {
	t.Helper()
	if testing.Short() {
		t.Skip("compiling generated code takes a while")
	}
	t.Parallel()
	if !hasCC() {
		t.Log("there is no C compiler, so only Go is tested")
	}
	dir = t.TempDir()
	write(t, filepath.Join(dir, "go.mod"), "module generated\n\ngo 1.21\n")
	return dir
}

func write(tb testing.TB, path, text string) {
	tb.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		tb.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		tb.Fatal(err)
	}
}

func tool(tb testing.TB, dir string, args ...string) {
	tb.Helper()
	cmd := exec.Command(args[0], args[1:]...)
	cmd.Dir = dir
	if out, err := cmd.CombinedOutput(); err != nil {
		tb.Fatalf("%v: %v\n%s", args, err, out)
	}
}

func need(tb testing.TB, tools ...string) {
	tb.Helper()
	for _, name := range tools {
		if _, err := exec.LookPath(name); err != nil {
			tb.Skipf("%s is not installed", name)
		}
	}
}

func read(tb testing.TB, path string) string {
	tb.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		tb.Fatal(err)
	}
	return string(data)
}

func hasCC() bool {
	_, err := exec.LookPath("cc")
	return err == nil
}

func compileC(t *testing.T, dir string, args ...string) {
	t.Helper()
	tool(t, dir, append([]string{"cc", "-std=c11", "-Wall", "-Wextra", "-Werror", "-pedantic"}, args...)...)
}

// linkC builds a program that stops at undefined behaviour, and returns its path.
func linkC(t *testing.T, dir, name string, sources ...string) string {
	t.Helper()
	compileC(t, dir, append([]string{"-fsanitize=undefined", "-fno-sanitize-recover=all", "-o", name}, sources...)...)
	return filepath.Join(dir, name)
}

// build writes the code of a sketch to a path, and any header beside it. It returns the code.
func build(tb testing.TB, file darn.File, options darn.BuildOptions, path string) string {
	tb.Helper()
	r := darn.Build(tb.Context(), file, options)
	if r.Status != darn.Filled {
		tb.Fatalf("%s%s", r.Report(false), file.Data)
	}
	write(tb, path, r.Output)
	if options.Header != "" {
		write(tb, filepath.Join(filepath.Dir(path), options.Header), r.Header)
	}
	if formatted, _ := format.Source([]byte(r.Output)); options.Language == "go" && string(formatted) != r.Output {
		tb.Errorf("the Go for %s is not formatted", file.Name)
	}
	return r.Output
}

func parseFile(t *testing.T, file darn.File) *frontend.Program {
	t.Helper()
	p, err := frontend.ParseIntended(frontend.NewSource(file.Name, string(file.Data)))
	if err != nil {
		t.Fatalf("%v\n%s", err, file.Data)
	}
	return p
}
