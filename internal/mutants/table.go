package main

import (
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

var (
	//go:embed faults/lower.txt
	inLowering string
	//go:embed faults/repair.txt
	inRepair string
	//go:embed faults/search.txt
	inSearch string
	//go:embed faults/induction.txt
	inInduction string
	//go:embed faults/fix.txt
	inFixing string
	//go:embed faults/timing.txt
	inTiming string

	table = inLowering + inRepair + inSearch + inInduction + inFixing + inTiming
)

// A fault is a small change to one file that makes darn wrong.
type fault struct {
	name         string
	file         string // relative to the module's root, with slashes
	replacements []replacement
}

// A replacement holds the lines of some old text and of the text that takes its place.
type replacement struct{ before, after []string }

// parse reads a table of these lines:
//
//	fault NAME FILE    starts a fault; FILE is relative to the module's root
//	- TEXT             old text, which must occur exactly once in the file
//	+ TEXT             what replaces it
//	# TEXT             a comment
//
// Several - or + lines in a row are one text of several lines, and a fault may have several replacements. Each
// fault must be able to change a verdict, a count or a claim.
func parse(text string) ([]*fault, error) {
	var faults []*fault
	for i, line := range strings.Split(text, "\n") {
		var err error
		switch kind, rest, _ := strings.Cut(line, " "); {
		case line == "" || strings.HasPrefix(line, "#"):
		case kind == "fault":
			faults, err = withFault(faults, strings.Fields(rest))
		case kind == "-" && len(faults) > 0:
			faults[len(faults)-1].addBefore(rest)
		case kind == "+" && len(faults) > 0:
			err = faults[len(faults)-1].addAfter(rest)
		default:
			err = fmt.Errorf("%q is neither the start of a fault nor a part of one", line)
		}
		if err != nil {
			return nil, fmt.Errorf("line %d of the table: %w", i+1, err)
		}
	}
	return faults, nil
}

func withFault(faults []*fault, fields []string) ([]*fault, error) {
	if len(fields) != 2 {
		return nil, fmt.Errorf("a fault needs a name and a file, not %q", fields)
	}
	name, file := fields[0], fields[1]
	if slices.ContainsFunc(faults, func(f *fault) bool { return f.name == name }) {
		return nil, fmt.Errorf("two faults are named %s", name)
	}
	return append(faults, &fault{name: name, file: file}), nil
}

func (f *fault) addBefore(line string) {
	if len(f.replacements) == 0 || f.lastReplacement().after != nil {
		f.replacements = append(f.replacements, replacement{})
	}
	r := f.lastReplacement()
	r.before = append(r.before, line)
}

func (f *fault) addAfter(line string) error {
	if len(f.replacements) == 0 {
		return fmt.Errorf("%s has new text before any old text", f.name)
	}
	r := f.lastReplacement()
	r.after = append(r.after, line)
	return nil
}

func (f *fault) lastReplacement() *replacement { return &f.replacements[len(f.replacements)-1] }

// planted returns the text of the fault's file, in the module at root, with the fault in it.
func (f *fault) planted(root string) (string, error) {
	original, err := os.ReadFile(filepath.Join(root, f.file))
	if err != nil {
		return "", err
	}
	text := string(original)
	for _, r := range f.replacements {
		before, after := strings.Join(r.before, "\n"), strings.Join(r.after, "\n")
		if n := strings.Count(text, before); n != 1 {
			return "", fmt.Errorf("%s holds %q %d times, and not once", f.file, before, n)
		}
		text = strings.Replace(text, before, after, 1)
	}
	if text == string(original) {
		return "", fmt.Errorf("%s is left as it is", f.file)
	}
	return text, nil
}
