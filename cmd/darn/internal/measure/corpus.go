package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"darn"
)

// askLimit is well above darn's own time limit, so that darn gets to answer "unknown".
const askLimit = 2 * time.Minute

func ask(program string, args ...string) (r darn.Result, took time.Duration) {
	p := timed(askLimit, slices.Concat([]string{program}, args, []string{"--json"})...)
	if err := json.Unmarshal(p.output, &r); err != nil {
		log.Fatalf("darn %v gave no answer", args)
	}
	return r, p.took
}

// A tally sums up the rows of a corpus.
type tally struct {
	program, dir string
	scratch      string // a folder for repaired models

	wrong                         int
	repairs                       map[darn.Status]int
	total, longest, longestRepair time.Duration
}

// corpus checks each row's verdict and state counts. It repairs each violated row that has one model, and
// checks the model that is written back.
func corpus(program, dir string) {
	scratch, err := os.MkdirTemp("", "darn")
	if err != nil {
		log.Fatal(err)
	}
	t := &tally{program: program, dir: dir, scratch: scratch, repairs: map[darn.Status]int{}}
	rows := table(filepath.Join(dir, "verdicts.tsv"))
	for _, row := range rows {
		line, right := t.check(row)
		if !right {
			t.wrong++
			line += "  WRONG"
		}
		fmt.Println(line)
	}
	if err := os.RemoveAll(scratch); err != nil {
		log.Print(err)
	}
	fmt.Printf("\n%d rows, %d wrong; checking took %s in all and at most %s\n",
		len(rows), t.wrong, milliseconds(t.total), milliseconds(t.longest))
	fmt.Printf("%d repaired, %d unrepairable, %d unknown; at most %s\n",
		t.repairs[darn.Repaired], t.repairs[darn.Unrepairable], t.repairs[darn.Unknown], milliseconds(t.longestRepair))
	if t.wrong > 0 {
		os.Exit(1)
	}
}

func (t *tally) check(row map[string]string) (line string, right bool) {
	var models []string
	for name := range strings.FieldsSeq(row["models"]) {
		models = append(models, filepath.Join(t.dir, name))
	}
	formula := filepath.Join(t.dir, row["formula"])
	r, took := ask(t.program, slices.Concat([]string{"check"}, models, []string{formula})...)
	t.total += took
	t.longest = max(t.longest, took)
	var counts []int
	for _, model := range models { // check lists only what it must
		graph, _ := ask(t.program, "graph", model)
		counts = append(counts, graph.ModelStates...)
	}
	states := strings.Trim(fmt.Sprint(counts), "[]")
	line = fmt.Sprintf("%-34s %-9s %10s  %s states", row["name"], r.Status, milliseconds(took), states)
	right = string(r.Status) == row["verdict"] && (row["states"] == "" || states == row["states"])
	if r.Status == darn.Violated && len(slices.Compact(models)) == 1 {
		note, sound := t.repair(models[0], formula)
		return line + "; " + note, right && sound
	}
	return line, right
}

func (t *tally) repair(model, formula string) (note string, sound bool) {
	out := filepath.Join(t.scratch, "repaired"+filepath.Ext(model))
	r, took := ask(t.program, "repair", model, formula, "-o", out)
	t.repairs[r.Status]++
	t.longestRepair = max(t.longestRepair, took)
	note = fmt.Sprintf("%s in %s", r.Status, milliseconds(took))
	if r.Status != darn.Repaired {
		return note, r.Status != darn.Error
	}
	checked, _ := ask(t.program, "check", out, formula)
	return note, checked.Status == darn.Holds
}
