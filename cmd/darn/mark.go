package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"darn"
)

// markFlags are those that make `check` mark answers.
type markFlags struct {
	*invocation
	flags    *pflag.FlagSet
	exercise *string
	csv      *bool
}

func (s *invocation) markFlags(flags *pflag.FlagSet) markFlags {
	return markFlags{
		invocation: s, flags: flags,
		exercise: flags.String("against", "", "mark each file, or each sketch in a folder, as an answer to this `exercise`"),
		csv:      flags.Bool("csv", false, "with --against, print a row of CSV for each answer"),
	}
}

// wanted is true even for an empty name, or a script with an unset variable would pass any sketch that holds.
func (m markFlags) wanted() bool { return m.flags.Changed("against") || *m.csv }

func (m markFlags) mark(args []string, certificate certificateFlag) *darn.Result {
	answers := answersIn(args, *m.exercise)
	switch {
	case *m.exercise == "":
		return usage("name the exercise with --against")
	case *m.csv && m.json:
		return usage("--csv and --json both write to standard output; give one of them")
	case len(args) == 0:
		return usage("expected an answer to mark")
	case len(answers) == 0:
		return usage("there is no sketch to mark in %s", strings.Join(args, " or "))
	case *certificate.path != "" && len(answers) > 1:
		return usage("--certificate is for one answer, not %d", len(answers))
	}
	names := []string{*m.exercise}
	for _, a := range answers {
		names = append(names, a.Name)
	}
	if failure := certificate.prepare(names); failure != nil {
		return failure
	}
	exercise, err := m.read(*m.exercise)
	if err != nil {
		return darn.Failure(err)
	}
	for i, a := range answers {
		if a.Name == "-" {
			files, err := m.read(a.Name)
			if err != nil {
				return darn.Failure(err)
			}
			answers[i] = files[0]
		}
	}
	// From here on the time limit is one for each answer.
	m.stopWatching()
	options := darn.MarkOptions{Options: m.options, Timeout: m.timeout, Read: readFile}
	r := darn.Mark(context.Background(), exercise[0], answers, options)
	m.product, r.Output = []byte(r.Output), ""
	if *m.csv && r.Answers != nil {
		m.product = r.CSV()
	}
	return certificate.save(r, m.deliver)
}

// answersIn returns the named files, not yet read. A folder stands for the sketches in and below it, but for the exercise.
func answersIn(names []string, exercise string) (answers []darn.File) {
	for _, name := range names {
		if info, err := os.Stat(name); err != nil || !info.IsDir() {
			answers = append(answers, darn.File{Name: name})
			continue
		}
		for _, path := range sketchesIn(name) {
			if !sameRegularFile(path, exercise) {
				answers = append(answers, darn.File{Name: path})
			}
		}
	}
	return answers
}

// sketchesIn lists them by name, without hidden ones, and with those to which Notepad has added .txt. It names the other files,
// so that no student goes missing. A folder that cannot be read is listed itself, so that it gets a row.
func sketchesIn(folder string) (paths []string) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return []string{folder}
	}
	for _, entry := range slices.DeleteFunc(entries, func(e os.DirEntry) bool { return strings.HasPrefix(e.Name(), ".") }) {
		path := filepath.Join(folder, entry.Name())
		if entry.IsDir() {
			paths = append(paths, sketchesIn(path)...)
		} else if name := strings.ToLower(path); strings.HasSuffix(name, ".sketch") || strings.HasSuffix(name, ".sketch.txt") {
			paths = append(paths, path)
		} else {
			fmt.Fprintf(os.Stderr, "darn: %q is not marked, since its name does not end in .sketch\n", path)
		}
	}
	return paths
}
