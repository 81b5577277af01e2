package report

import (
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
)

// What a sentence about a missing run may take up. The table above it has the rest.
const (
	mostSteps   = 6  // of one value's history
	mostTerms   = 6  // values of one run
	mostValue   = 40 // characters of a value
	mostSymbols = 60 // of a formula that is put into words
)

// missingRun says which run a spec asks for in vain, given runs for the traces before it.
func missingRun(spec *frontend.Spec, traces []backend.Trace) string {
	switch {
	case spec.Policy == "gni" && len(traces) == 2:
		return fmt.Sprintf("The spec needs a run that has the secret of run A%s and looks like run B%s, but there is none.",
			histories(traces[0], spec.Given), histories(traces[1], spec.Observed))
	case spec.Policy == "opacity" && len(traces) == 1:
		return fmt.Sprintf("The spec needs a run that looks like run A%s without having its secret%s, but there is none.",
			histories(traces[0], spec.Observed), histories(traces[0], spec.Given))
	}
	rest := spec.Prefix[len(traces):]
	need := "The spec needs a run " + rest[0].Name + " that makes its formula true"
	if spec.Policy == "" && symbols(spec.Body) <= mostSymbols {
		need = "The spec needs a run " + rest[0].Name + " such that " + Clause(rest[1:], spec.Body)
	}
	if len(traces) == 0 {
		return need + ". There is none."
	}
	var runs []string
	for i, t := range traces {
		runs = append(runs, "run "+t.Name+histories(t, Terms(spec.Body, i+1)))
	}
	return fmt.Sprintf("%s. There is none that goes with %s.", need, List(runs, "and"))
}

// Clause puts a formula with some quantifiers into words that can stand inside a sentence.
func Clause(prefix []frontend.Quantifier, body *frontend.Expr) string {
	sentence := strings.TrimSuffix(backend.PlainWords(&frontend.Spec{Prefix: prefix, Body: body}), ".")
	return strings.ToLower(sentence[:1]) + sentence[1:]
}

// List joins words as a sentence does.
func List(words []string, conjunction string) string {
	last := len(words) - 1
	if last < 1 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}

func symbols(e *frontend.Expr) (count int) {
	e.Walk(func(*frontend.Expr) { count++ })
	return count
}

// Terms returns the variables that a formula reads on a trace, which is counted from 1.
func Terms(formula *frontend.Expr, trace int) (terms []*frontend.Expr) {
	formula.Walk(func(e *frontend.Expr) {
		if e.Op == frontend.OpVar && e.Trace == trace && !slices.ContainsFunc(terms, e.Same) {
			terms = append(terms, e)
		}
	})
	return terms
}

// BuiltIn returns "printed", "halted" or "result" if e is that and no variable of the sketch, and otherwise "".
func BuiltIn(e *frontend.Expr) string {
	if e.Op == frontend.OpVar && e.Var != nil && e.Var.At.Source == nil {
		return e.Name
	}
	return ""
}

// histories returns, in brackets after a space, what some terms are on a run. It is "" if the run tells of none.
func histories(t backend.Trace, terms []*frontend.Expr) string {
	var told []string
	for _, e := range terms {
		if text := history(t, e); text != "" {
			told = append(told, text)
		}
	}
	if told == nil {
		return ""
	} else if len(told) > mostTerms {
		told = append(told[:mostTerms], "...")
	}
	return " (" + strings.Join(told, "; ") + ")"
}

func history(t backend.Trace, e *frontend.Expr) string {
	last := t.Steps[len(t.Steps)-1]
	switch name := BuiltIn(e); {
	case name == "printed":
		return printing(t)
	case name == "halted" && last.Halted:
		return fmt.Sprint("it ends at step ", len(t.Steps))
	case name == "halted" && t.Continues:
		return ""
	case name == "halted":
		return "it never ends"
	case name == "result" && last.Halted:
		if values := valuesOf(t, name); values != nil {
			return "it returns " + values[len(values)-1]
		}
	}
	values := valuesOf(t, e.String())
	if values == nil {
		return ""
	}
	name := "`" + Brief(e.String()) + "`"
	if !t.Continues && len(slices.Compact(slices.Clone(values))) == 1 {
		return name + " = " + values[0]
	}
	return name + " = " + sequence(values, !last.Halted) + " step by step"
}

// valuesOf returns a term's value at each step, or nil if the run does not tell it.
func valuesOf(t backend.Trace, name string) (values []string) {
	for _, step := range t.Steps {
		i := slices.IndexFunc(step.Values, func(v backend.Value) bool { return v.Name == name })
		if i < 0 {
			return nil
		}
		values = append(values, clip(step.Values[i].Value, mostValue))
	}
	return values
}

func printing(t backend.Trace) string {
	var lines []string
	printsOn := t.Continues
	for i, step := range t.Steps {
		if step.Printed != nil {
			lines = append(lines, clip(frontend.Quote(*step.Printed), mostValue))
			printsOn = printsOn || t.Loop >= 0 && i >= t.Loop
		}
	}
	switch {
	case lines != nil:
		return "it prints " + sequence(lines, printsOn)
	case t.Continues:
		return "it prints nothing so far"
	}
	return "it prints nothing"
}

// sequence writes the first of some values, and dots if there are more or if they go on.
func sequence(values []string, goesOn bool) string {
	text := strings.Join(values[:min(len(values), mostSteps)], ", ")
	if goesOn || len(values) > mostSteps {
		text += ", ..."
	}
	return text
}
