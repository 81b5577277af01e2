package darn

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"darn/backend"
	"darn/internal/report"
	"darn/internal/sheet"
)

// An Answer is what Mark says of one file.
type Answer struct {
	File string `json:"file"`
	*Result
}

// A Problem says what is wrong with an answer, and where. Result.Reason has it in words.
type Problem struct {
	// Kind is "invalid", "changed_spec", "changed_code", "unfilled", "no_filling", "parentheses", "view", "choice", "fault"
	// or "spec".
	Kind   string `json:"kind"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

// A Score has the numbers of a Hole for a filling that is not shown.
type Score struct {
	Size       int  `json:"size"`
	Changed    int  `json:"changed"`
	Situations int  `json:"situations"`
	Sampled    bool `json:"sampled,omitempty"`
	Uncounted  bool `json:"uncounted,omitempty"`
}

// result puts the papers together. said has what there is to say of the exercise.
func (c *class) result(papers []*paper, said *report.Report) *Result {
	var answers []Answer
	var rows []report.Row
	for _, p := range papers {
		c.complete(p)
		answers = append(answers, Answer{p.name, p.Result})
		reason := p.Reason
		if p.Problem != nil {
			reason = fmt.Sprintf("line %d: %s", p.Problem.Line, reason)
		}
		rows = append(rows, report.Row{File: p.name, Status: string(p.Status), Reason: reason, Fillings: p.scores})
	}
	whole := *papers[0].Result
	if len(papers) == 1 {
		said.Append(&whole.report)
	} else {
		var table backend.Document
		table.Table(report.Class(rows))
		whole = Result{Output: table.Text(false)}
		if c.best != nil && c.best.missing != "" {
			said.NoBest(c.best.missing)
		}
		whole.sumUp(answers, said)
	}
	for _, warning := range said.Warnings {
		whole.Warnings = append(slices.Clip(whole.Warnings), diagnostic(warning))
	}
	whole.Answers, whole.report = answers, said.Document
	return &whole
}

// complete puts a paper's scores into its result and its report.
func (c *class) complete(p *paper) {
	if p.Status == Error {
		p.Reason = p.Errors[0].Message
	}
	if p.scores == nil {
		return
	}
	var said report.Report
	said.Scores(p.scores, c.best.missing)
	p.report.Append(&said.Document)
	for _, f := range p.scores {
		h := Hole{
			Line: f.At.Line(), Column: f.At.Column(), Filling: f.Text, Size: f.Own.Size,
			Changed: f.Own.Changed, Situations: f.Own.Situations, Sampled: f.Own.Sampled, Uncounted: !f.Own.Counted,
		}
		if b := f.Best; b != nil {
			h.Best = &Score{Size: b.Size, Changed: b.Changed, Situations: b.Situations, Sampled: b.Sampled, Uncounted: !b.Counted}
		}
		p.Holes = append(p.Holes, h)
	}
}

// sumUp sets the status of several answers, and says how many have each.
func (r *Result) sumUp(answers []Answer, said *report.Report) {
	var counts []string
	for _, status := range []Status{Holds, Unknown, Error, Violated} { // each outweighs those before it
		n := 0
		for _, a := range answers {
			if a.Status == status {
				n++
			}
		}
		if n > 0 {
			r.Status, counts = status, append(counts, fmt.Sprintf("%s: %d", status, n))
		}
	}
	summary := fmt.Sprintf("%s; %s", report.Count(len(answers), "answer"), strings.Join(counts, ", "))
	said.Say("%s", summary)
	if r.Status != Holds {
		r.Reason = summary
	}
}

// CSV returns the answers of Mark with a row for each, in a form that is safe to open in a spreadsheet.
func (r *Result) CSV() []byte {
	holes := 0
	for _, a := range r.Answers {
		holes = max(holes, len(a.Holes))
	}
	header := []string{"answer", "status", "problem", "line", "reason"}
	for i := range holes {
		for _, name := range []string{"filling", "departures", "situations", "size", "best_departures", "best_situations", "best_size", "sampled"} {
			header = append(header, fmt.Sprintf("%s_%d", name, i+1))
		}
	}
	rows := [][]string{header}
	for _, a := range r.Answers {
		kind, line := "", ""
		if a.Problem != nil {
			kind, line = a.Problem.Kind, strconv.Itoa(a.Problem.Line)
		}
		row := []string{a.File, string(a.Status), kind, line, a.Reason}
		for _, h := range a.Holes {
			own := &Score{Size: h.Size, Changed: h.Changed, Situations: h.Situations, Uncounted: h.Uncounted}
			sampled := h.Sampled || h.Best != nil && h.Best.Sampled
			row = slices.Concat(row, []string{h.Filling}, own.cells(), h.Best.cells(), []string{strconv.FormatBool(sampled)})
		}
		rows = append(rows, append(row, make([]string, len(header)-len(row))...))
	}
	return sheet.CSV(rows)
}

// cells returns the departures, the situations and the size, each empty if it is not known.
func (s *Score) cells() []string {
	switch {
	case s == nil:
		return []string{"", "", ""}
	case s.Uncounted:
		return []string{"", "", strconv.Itoa(s.Size)}
	}
	return []string{strconv.Itoa(s.Changed), strconv.Itoa(s.Situations), strconv.Itoa(s.Size)}
}
