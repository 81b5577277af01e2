package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"darn/frontend"
	"darn/internal/plant"
)

// keptTable stands beside the kept programs. Its first three columns are those of the table of fix's cases.
const keptTable = "planted.tsv"

func (t trial) isFixed() bool { return t.status == statusFilled }

// editsMeetPlants reports whether each edit stands in some relation to a plant.
func (t trial) editsMeetPlants(meets func(edited, planted frontend.Span) bool) bool {
	for _, e := range t.edits {
		if !slices.ContainsFunc(t.Plants, func(p plant.Plant) bool { return meets(e.in(t.Source), p.At) }) {
			return false
		}
	}
	return true
}

func overlap(a, b frontend.Span) bool { return a.Start < b.End && b.Start < a.End }

func shareALine(a, b frontend.Span) bool { return overlap(a, b) || a.Line() == b.Line() }

// qualities are the columns that count some of the fixed programs.
var qualities = []struct {
	heading string
	has     func(trial) bool
}{
	{"fixed", func(trial) bool { return true }},
	{"no more places", func(t trial) bool { return len(t.edits) <= len(t.Plants) }},
	{"at the plants", func(t trial) bool { return t.editsMeetPlants(overlap) }},
	{"same lines", func(t trial) bool { return t.editsMeetPlants(shareALine) }},
	{"last resort", func(t trial) bool { return slices.ContainsFunc(t.edits, func(e edit) bool { return e.LastResort }) }},
}

// plantedTable sums up some trials, by origin and number of plants.
func plantedTable(trials []trial) string {
	byRow := func(a, b trial) int {
		return cmp.Or(cmp.Compare(a.origin, b.origin), cmp.Compare(len(a.Plants), len(b.Plants)))
	}
	out := new(strings.Builder)
	fmt.Fprintf(out, "%-8s  plants  programs", "source")
	for _, q := range qualities {
		fmt.Fprintf(out, "  %s", q.heading)
	}
	fmt.Fprintf(out, "  %7s  %7s  %8s\n", "median", "worst", "memory")
	for _, first := range slices.CompactFunc(slices.SortedFunc(slices.Values(trials), byRow), func(a, b trial) bool { return byRow(a, b) == 0 }) {
		alike := slices.DeleteFunc(slices.Clone(trials), func(t trial) bool { return byRow(t, first) != 0 })
		out.WriteString(summaryRow(first.origin, fmt.Sprint(len(first.Plants)), alike))
	}
	out.WriteString(summaryRow("all", "", trials))
	fmt.Fprintf(out, "\nfixed: within %v, and confirmed by darn check. The next four columns count among those.\n", fixLimit)
	out.WriteString("at the plants: every edit overlaps a plant. The times and the peak memory are of all programs.\n")
	return out.String()
}

func summaryRow(origin, plants string, trials []trial) string {
	line := fmt.Sprintf("%-8s  %6s  %8d", origin, plants, len(trials))
	for _, q := range qualities {
		count := 0
		for _, t := range trials {
			if t.isFixed() && q.has(t) {
				count++
			}
		}
		line += fmt.Sprintf("  %*d", len(q.heading), count)
	}
	var scores []score
	var worst time.Duration
	for _, t := range trials {
		scores, worst = append(scores, score{took: t.took, peak: t.peak}), max(worst, t.took)
	}
	middle := median(scores)
	return line + fmt.Sprintf("  %5.2f s  %5.2f s  %4d MiB\n", middle.took.Seconds(), worst.Seconds(), middle.peak/mebibyte)
}

// keepLatest writes the last trial's program into a folder, and the table of all, so that it is whole at any time.
func keepLatest(dir string, trials []trial) error {
	const folderMode, fileMode = 0o777, 0o666
	if err := os.MkdirAll(dir, folderMode); err != nil {
		return err
	}
	latest := trials[len(trials)-1]
	if err := os.WriteFile(filepath.Join(dir, latest.name+".sketch"), []byte(latest.Source.Text), fileMode); err != nil {
		return err
	}
	lines := []string{"case\tplaces\treference\tkinds\tstatus\tat_the_plants\tseconds\tedits"}
	for _, t := range trials {
		lines = append(lines, t.keptRow())
	}
	return os.WriteFile(filepath.Join(dir, keptTable), []byte(strings.Join(lines, "\n")+"\n"), fileMode)
}

func (t trial) keptRow() string {
	var places, originals, kinds, edits []string
	for _, p := range t.Plants {
		places = append(places, fmt.Sprintf("%d:%d:%s", p.At.Line(), p.At.Column(), p.At.Text()))
		originals, kinds = append(originals, p.Original), append(kinds, string(p.Kind))
	}
	for _, e := range t.edits {
		text := fmt.Sprintf("%d:%d:%s => %s", e.Line, e.Column, e.Old, e.New)
		if e.LastResort {
			text += " (last resort)"
		}
		edits = append(edits, strings.Join(strings.Fields(text), " "))
	}
	cell := func(list []string) string { return strings.Join(list, listSeparator) }
	return fmt.Sprintf("%s\t%s\t%s\t%s\t%s\t%t\t%.2f\t%s", t.name, cell(places), cell(originals), cell(kinds),
		t.status, t.isFixed() && t.editsMeetPlants(overlap), t.took.Seconds(), cell(edits))
}
