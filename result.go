package darn

import (
	"errors"

	"github.com/aymanbagabas/go-udiff"

	"darn/backend"
	"darn/frontend"
	"darn/internal/report"
)

// A Status is the verdict of a call.
type Status string

// The statuses. All but Unknown and Error are proved.
const (
	Filled       Status = "filled"
	Repaired     Status = "repaired"
	Holds        Status = "holds"
	Violated     Status = "violated"
	Unrepairable Status = "unrepairable"
	Unknown      Status = "unknown"
	Error        Status = "error"
)

// ExitCode returns the exit status of the command for s.
func (s Status) ExitCode() int {
	switch s {
	case Violated, Unrepairable:
		return 1
	case Error:
		return 2
	case Unknown:
		return 3
	}
	return 0
}

// A Result is the outcome of a call. Its JSON form is what --json prints.
type Result struct {
	Status Status `json:"status"`
	// Source is the filled sketch or the repaired model, in UTF-8.
	Source string `json:"source,omitempty"`
	Holes  []Hole `json:"holes,omitzero"`
	// Edits lists the expressions that Fix replaced. Suspects are the places to try a hole at, if it found no fix.
	Edits    []Edit    `json:"edits,omitzero"`
	Suspects []Suspect `json:"suspects,omitempty"`
	// Solutions lists the best solutions, that of Source first, if more than one was asked for.
	Solutions []Solution `json:"solutions,omitempty"`
	// Fewest says that no valid fillings depart less often, or that no repair removes fewer transitions.
	// Smallest says that no fillings which depart as rarely are smaller. Where one is false, the result
	// is the best that was found.
	Fewest   bool `json:"fewest,omitempty"`
	Smallest bool `json:"smallest,omitempty"`
	// Interrupted says that time ran out while the fillings, which are valid and proved, were being improved. With more
	// time they may be closer or shorter, and another call may give others.
	Interrupted bool `json:"interrupted,omitempty"`
	// Inputs lists the undeclared functions, which were taken to be inputs.
	Inputs []Input `json:"inputs,omitempty"`

	// Spec is the name, or else the text, of the violated spec. Fault is set in its place if a run faults.
	Spec   string      `json:"spec,omitempty"`
	Fault  *Diagnostic `json:"fault,omitempty"`
	Traces []Trace     `json:"traces,omitzero"`
	// LeakingLines are those through which the difference between the traces reaches the observer, if Check found a leak.
	LeakingLines []int `json:"leaking_lines,omitempty"`
	// Leaks lists the places whose time depends on a secret, if the violated spec is constant_time. LeakingLines then has
	// the lines of those that are sure.
	Leaks []Leak `json:"leaks,omitempty"`
	// Conflict is a smallest set of specs that no filling meets. It is empty if none avoids a fault.
	Conflict []string `json:"conflict,omitzero"`

	// Specs has a verdict for each LTLSPEC and INVARSPEC of a model that is checked without a formula. Spec and Traces are
	// then those of the first that is violated.
	Specs []SpecVerdict `json:"specs,omitempty"`
	// Answers has the verdict of Mark on each file. Problem says what is wrong with one that is violated.
	Answers []Answer `json:"answers,omitempty"`
	Problem *Problem `json:"problem,omitempty"`

	Removed    [][2]int `json:"removed,omitzero"`
	Frame      string   `json:"frame,omitempty"`
	Fragment   string   `json:"fragment,omitempty"`
	Complexity string   `json:"complexity,omitempty"`
	Algorithm  string   `json:"algorithm,omitempty"`

	// Output is what Run printed, or the code, graph or page that was asked for.
	Output string `json:"output,omitempty"`
	Off    []int  `json:"off,omitempty"`    // the hole branches that a graph shows as cut; see GraphOptions.Off
	Header string `json:"header,omitempty"` // the C header that was asked for

	// Certificate is SMT-LIB 2 for the program without holes, if that was asked for. A solver answers unsat to all of
	// it just when no run faults and the specs hold. If there can be none, NoCertificate says why.
	Certificate   string `json:"-"`
	NoCertificate string `json:"no_certificate,omitempty"`

	Engine Engine `json:"engine,omitempty"`
	// States counts the listed states; for several models, those of each different one.
	States      int   `json:"states"`
	ModelStates []int `json:"model_states,omitempty"`

	Reason string `json:"reason,omitempty"` // why the status is Unknown, or why an answer to an exercise does not hold
	// Errors lists the independent errors, in the order of the text. MoreErrors says that there are too many to list.
	Errors     []Diagnostic `json:"errors,omitempty"`
	MoreErrors bool         `json:"more_errors,omitempty"`
	Warnings   []Diagnostic `json:"warnings,omitempty"`

	report   backend.Document
	original *frontend.Source
}

// A SpecVerdict is that on one of a model's own specs: Holds, Violated with Traces, or Unknown with a Reason.
type SpecVerdict struct {
	Line   int     `json:"line"`
	Status Status  `json:"status"`
	Spec   string  `json:"spec"` // its name, or else its text
	Traces []Trace `json:"traces,omitempty"`
	Reason string  `json:"reason,omitempty"`
}

// A Solution is a filling for every hole, with any edits.
type Solution struct {
	Source string `json:"source"`
	Holes  []Hole `json:"holes"`
	Edits  []Edit `json:"edits,omitzero"`
}

// An Edit says how Fix replaced one expression. Line and Column are those of Old in the input.
type Edit struct {
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Old    string `json:"old"`
	New    string `json:"new"`
	// Why says in a sentence what leaked through the old expression, or what else it broke.
	Why string `json:"why,omitempty"`
	// LastResort says that the edit silences an output or skips work.
	LastResort bool `json:"last_resort,omitempty"`
	// Example shows what the edit changes, if a run for that was found.
	Example *Example `json:"example,omitempty"`
}

// A Leak is a place at which a program breaks constant_time.
type Leak struct {
	Line   int `json:"line"`
	Column int `json:"column"`
	// Kind is "branch", "loop", "index" or "division", and Text the condition, the element or the division.
	Kind string `json:"kind"`
	Text string `json:"text"`
	// Unsure says that it reads a secret, and that darn could not decide whether it depends on it.
	Unsure bool `json:"unsure,omitempty"`
}

// A Suspect is an expression that may be to blame, and the hole to try in its place.
type Suspect struct {
	Line   int    `json:"line"`
	Column int    `json:"column"`
	Old    string `json:"old"`
	Hole   string `json:"hole"`
}

// A Hole says how one hole was filled.
type Hole struct {
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Filling string `json:"filling"`
	Size    int    `json:"size"`
	// Changed counts the reachable situations in which the filling departs from the intended expression.
	Changed    int `json:"changed"`
	Situations int `json:"situations"`
	// Sampled says that the situations were too many to list, and those of sample runs are counted.
	Sampled bool `json:"sampled,omitempty"`
	// Example shows what the filling changes, if it departs and a run for that was found.
	Example *Example `json:"example,omitempty"`
	// Best and Uncounted are for Mark. Best is the score of darn's own filling, if it found one. Uncounted says that Changed
	// and Situations are not known, because a run faults or a limit was met.
	Best      *Score `json:"best,omitempty"`
	Uncounted bool   `json:"uncounted,omitempty"`
}

// An Example is an input on which a filling departs from the intended expression, or an edit from the old one.
type Example struct {
	// Inputs has the values that the run reads. Any that is left out is the zero of its type.
	Inputs []Value `json:"inputs"`
	// Before and After say what the sketch does with the intended expressions and with the fillings, in a phrase such
	// as `returns 5`. If Unseen is set, the two runs look alike, and the phrases speak of the hole: `is 5`.
	Before string `json:"before"`
	After  string `json:"after"`
	Unseen bool   `json:"unseen,omitempty"`
	// OthersFilled says that in the run before only this hole has its intended expression, since what the other
	// fillings change would hide what this one does.
	OthersFilled bool `json:"others_filled,omitempty"`
	// Step counts from 1 to the step at which that happens. It is 0 if the phrases speak of the whole run.
	Step int `json:"step,omitempty"`
}

// An Input is a call of an undeclared function.
type Input struct {
	Name string `json:"name"`
	Type string `json:"type"`
	Line int    `json:"line"`
}

// A Diagnostic is a message about a place in the input. Line and Column count from 1, and are 0 if it
// has no place.
type Diagnostic struct {
	File    string `json:"file,omitempty"`
	Line    int    `json:"line"`
	Column  int    `json:"column"`
	Message string `json:"message"`
}

func diagnostic(e *frontend.Error) Diagnostic {
	return Diagnostic{e.At.Source.Name, e.At.Line(), e.At.Column(), e.Message}
}

// Failure returns the result for an error that arose outside this package, such as a missing file.
func Failure(err error) *Result {
	var said report.Report
	r := &Result{Status: Error}
	var first *frontend.Error
	if errors.As(err, &first) {
		for _, e := range first.All() {
			r.Errors = append(r.Errors, diagnostic(e))
			said.Excerpt(e)
		}
		r.MoreErrors = first.Truncated()
	} else {
		r.Errors = []Diagnostic{{Message: err.Error()}}
		said.Say("darn: %s", err)
	}
	if r.MoreErrors {
		said.Say("darn: there are more errors than these %d", len(r.Errors))
	}
	r.report = said.Document
	return r
}

// Report returns what the command writes to standard error, with or without a terminal's colours.
func (r *Result) Report(color bool) string { return r.report.Text(color) }

// HTML returns the report as markup for the body of a page.
func (r *Result) HTML() string { return r.report.HTML() }

// Encoded returns Source saved as the input was: in its encoding, and with its byte-order mark.
func (r *Result) Encoded() ([]byte, error) {
	if r.original == nil {
		return []byte(r.Source), nil
	}
	return r.original.Encode(r.Source)
}

// Diff returns the change from the input to Source as a unified diff.
func (r *Result) Diff() string {
	if r.original == nil {
		return ""
	}
	return udiff.Unified(r.original.Name, r.original.Name, r.original.Text, r.Source)
}
