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

func ask(program string, args ...string) (r darn.Result, took time.Duration) {
	output, _, took := timed(2*time.Minute, slices.Concat([]string{program}, args, []string{"--json"})...)
	if err := json.Unmarshal(output, &r); err != nil {
		log.Fatalf("darn %v gave no answer", args)
	}
	return r, took
}

// corpus checks each row's verdict and state counts. It repairs each violated row that has one model, and
// checks the model that is written back.
func corpus(program, dir string) {
	scratch, err := os.MkdirTemp("", "darn")
	if err != nil {
		log.Fatal(err)
	}
	var total, longest, longestRepair time.Duration
	rows, wrong, repairs := table(filepath.Join(dir, "verdicts.tsv")), 0, map[darn.Status]int{}
	for _, row := range rows {
		var models []string
		for name := range strings.FieldsSeq(row["models"]) {
			models = append(models, filepath.Join(dir, name))
		}
		formula := filepath.Join(dir, row["formula"])
		r, took := ask(program, slices.Concat([]string{"check"}, models, []string{formula})...)
		total, longest = total+took, max(longest, took)
		states := strings.Trim(fmt.Sprint(r.ModelStates), "[]")
		line := fmt.Sprintf("%-34s %-9s %10s  %s states", row["name"], r.Status, milliseconds(took), states)
		right := string(r.Status) == row["verdict"] && (row["states"] == "" || states == row["states"])
		if r.Status == darn.Violated && len(slices.Compact(models)) == 1 {
			out := filepath.Join(scratch, "repaired"+filepath.Ext(models[0]))
			r, took = ask(program, "repair", models[0], formula, "-o", out)
			repairs[r.Status], longestRepair = repairs[r.Status]+1, max(longestRepair, took)
			if line += fmt.Sprintf("; %s in %s", r.Status, milliseconds(took)); r.Status == darn.Repaired {
				r, _ = ask(program, "check", out, formula)
				right = right && r.Status == darn.Holds
			}
			right = right && r.Status != darn.Error
		}
		if !right {
			wrong, line = wrong+1, line+"  WRONG"
		}
		fmt.Println(line)
	}
	if err := os.RemoveAll(scratch); err != nil {
		log.Print(err)
	}
	fmt.Printf("\n%d rows, %d wrong; checking took %s in all and at most %s\n", len(rows), wrong, milliseconds(total), milliseconds(longest))
	fmt.Printf("%d repaired, %d unrepairable, %d unknown; at most %s\n", repairs[darn.Repaired], repairs[darn.Unrepairable], repairs[darn.Unknown], milliseconds(longestRepair))
	if wrong > 0 {
		os.Exit(1)
	}
}
