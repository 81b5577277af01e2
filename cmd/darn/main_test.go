package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

const root = "../.."

// TestMain puts this program on the PATH as darn.
func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"darn": main}) }

// The scripts have one more command: `exit N ARGS...` runs darn and requires that exit status.
func TestScripts(t *testing.T) {
	sketches, err := filepath.Abs(root + "/sketches")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:   "testdata",
		Setup: func(env *testscript.Env) error { env.Setenv("SKETCHES", sketches); return nil },
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exit": func(ts *testscript.TestScript, _ bool, args []string) {
			status := 0
			if err := ts.Exec("darn", args[1:]...); err != nil {
				failed, ok := err.(*exec.ExitError) //nolint:errorlint // Exec does not wrap it
				if !ok {
					ts.Fatalf("%v", err)
				}
				status = failed.ExitCode()
			}
			if strconv.Itoa(status) != args[0] {
				ts.Fatalf("exit status %d, want %s", status, args[0])
			}
		}},
	})
}

func TestWriteInPlaceKeepsHowTheFileWasSaved(t *testing.T) {
	const text = "// caf\u00e9\r\nbool main(bool\u00a0a) {\r\n  return HOLE;\r\n}\r\nspec forall A. result[A] != a[A];\r\n"
	for name, e := range map[string]encoding.Encoding{
		"UTF-8": unicode.UTF8, "UTF-8 with a mark": unicode.UTF8BOM, "Windows-1252": charmap.Windows1252,
		"UTF-16LE": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "UTF-16BE": unicode.UTF16(unicode.BigEndian, unicode.UseBOM),
		"UTF-16LE without a mark": unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
	} {
		t.Run(name, func(t *testing.T) {
			saved := func(hole string) []byte {
				data, err := e.NewEncoder().Bytes([]byte(strings.Replace(text, "HOLE", hole, 1)))
				must(t, err)
				return data
			}
			dir := t.TempDir()
			file, link := filepath.Join(dir, "a.sketch"), filepath.Join(dir, "link.sketch")
			must(t, os.WriteFile(file, saved("?"), 0o600))
			must(t, os.Chmod(file, 0o750))
			must(t, os.Symlink(file, link))
			must(t, exec.Command("darn", "fill", "-w", link).Run())
			got, err := os.ReadFile(file)
			must(t, err)
			info, err := os.Stat(file)
			must(t, err)
			left, err := os.ReadDir(dir)
			must(t, err)
			if !bytes.Equal(got, saved("!a")) || info.Mode().Perm() != 0o750 || len(left) != 2 {
				t.Errorf("got %q with mode %v beside %v", got, info.Mode(), left)
			}
		})
	}
}

// Every console block in the manual is run from the top of the repository. A line "..." stands for any lines.
func TestManual(t *testing.T) {
	pages, err := filepath.Glob(root + "/docs/*.md")
	must(t, err)
	for _, page := range append(pages, root+"/README.md") {
		text, err := os.ReadFile(page)
		must(t, err)
		for _, block := range regexp.MustCompile("(?s)```console(\n.*?)\n```").FindAllStringSubmatch(string(text), -1) {
			for _, shown := range strings.Split(block[1], "\n$ ")[1:] {
				line, want, _ := strings.Cut(shown+"\n", "\n")
				t.Run(filepath.Base(page), func(t *testing.T) {
					t.Parallel()
					shell := exec.Command("sh", "-c", line)
					shell.Dir = root
					output, _ := shell.CombinedOutput() // a verdict of "violated" is not a failure here
					got := regexp.MustCompile(`(?m) +$`).ReplaceAllString(string(output), "")
					pattern := regexp.MustCompile(`(?m)^\\\.\\\.\\\.\n`).ReplaceAllString(regexp.QuoteMeta(want), `(?s:.*)`)
					if !regexp.MustCompile(`\A` + pattern + `\z`).MatchString(got) {
						t.Errorf("$ %s\n%s\nbut the page shows\n%s", line, got, want)
					}
				})
			}
		}
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
