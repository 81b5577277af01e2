package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// A tester runs the quick tests of a module.
type tester struct {
	root  string
	tags  string
	skip  string        // matches the tests to leave out
	limit time.Duration // for one stage
}

// A catch says how the tests failed.
type catch struct {
	pkg, test     string
	hung          bool
	secondOpinion bool // darn itself noticed, as it would in a user's hands
	output        string
}

func (c *catch) String() string {
	text := fmt.Sprintf("caught by %s in %s", c.test, c.pkg)
	if c.hung {
		text += ", which hung"
	}
	if c.secondOpinion {
		text += ", through the second opinion"
	}
	return text
}

// try runs the tests on a fault. The catch is nil if it survives.
func (t tester) try(f *fault) (*catch, error) {
	scratch, err := os.MkdirTemp("", "mutant")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch) //nolint:errcheck // two files left behind do not change the outcome
	overlay, err := t.writeOverlay(f, scratch)
	if err != nil {
		return nil, err
	}
	return t.firstFailure(f.stages(), "-overlay="+overlay)
}

// writeOverlay writes into dir what makes the go command see the fault, and returns the file for its -overlay flag.
func (t tester) writeOverlay(f *fault, dir string) (string, error) {
	text, err := f.planted(t.root)
	if err != nil {
		return "", err
	}
	mutated, overlay := filepath.Join(dir, path.Base(f.file)), filepath.Join(dir, "overlay.json")
	if err := os.WriteFile(mutated, []byte(text), 0o600); err != nil {
		return "", err
	}
	description, err := json.Marshal(map[string]map[string]string{"Replace": {filepath.Join(t.root, f.file): mutated}})
	if err != nil {
		return "", err
	}
	return overlay, os.WriteFile(overlay, description, 0o600)
}

// firstFailure runs one stage after another until one fails. It returns nil if none does.
func (t tester) firstFailure(stages []stage, flags ...string) (*catch, error) {
	quick := []string{"test", "-short", "-failfast", "-vet=off", "-tags=" + t.tags, "-timeout=" + t.limit.String()}
	for _, s := range stages {
		command := exec.Command("go", slices.Concat(quick, flags, s.arguments(t.skip))...)
		command.Dir = t.root
		output, err := command.CombinedOutput()
		if err == nil {
			continue
		}
		if !testsRan.Match(output) {
			return nil, fmt.Errorf("the tests of %s did not run: %w\n%s", s.pkg, err, output)
		}
		return readCatch(s.pkg, string(output)), nil
	}
	return nil, nil
}

var (
	// testsRan matches the last line of tests that failed. Where a build fails, that line has no duration.
	testsRan    = regexp.MustCompile(`(?m)^FAIL\t\S+\t[\d.]+s$`)
	failedTest  = regexp.MustCompile(`--- FAIL: (\w+)`)
	runningTest = regexp.MustCompile(`running tests:\s+(\w+)`)
)

func readCatch(pkg, output string) *catch {
	c := &catch{pkg: pkg, test: "a crash", output: output, secondOpinion: strings.Contains(output, "reference interpreter finds")}
	if failed := failedTest.FindStringSubmatch(output); failed != nil {
		c.test = failed[1]
	} else if running := runningTest.FindStringSubmatch(output); running != nil {
		c.test, c.hung = running[1], true
	}
	return c
}
