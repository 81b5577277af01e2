package backend

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"darn/backend/internal/abridge"
	"darn/frontend"
)

// PlainWords says what a spec asks, without the logic's symbols.
func PlainWords(spec *frontend.Spec) string {
	var given, seen []string
	for _, e := range spec.Given {
		given = append(given, "`"+e.String()+"`")
	}
	for _, e := range spec.Observed {
		if word := map[string]string{"printed": "what is printed", "halted": "when the run ends", "result": "the result"}[e.Name]; word != "" && e.Var != nil && e.Var.At.Source == nil {
			seen = append(seen, word)
		} else {
			seen = append(seen, "`"+e.String()+"`")
		}
	}
	observer := fmt.Sprintf("An observer sees %s.", list(seen, "and"))
	if seen == nil {
		observer = "An observer sees nothing."
	}
	switch {
	case spec.Policy == "noninterference" && given == nil:
		return observer + " All runs must look the same to that observer."
	case spec.Policy == "noninterference":
		return fmt.Sprintf("%s Any two runs that agree on %s must look the same to that observer, who then learns nothing else.", observer, list(given, "and"))
	case spec.Policy == "gni":
		return fmt.Sprintf("%s Whatever the observer sees must be possible with every value of %s, so that none can be ruled out.", observer, list(given, "and"))
	case spec.Policy == "opacity":
		return fmt.Sprintf("%s For every run there must be one that looks the same and differs in %s, so that the observer is never sure.", observer, list(given, "or"))
	}
	var prefix []string
	for _, q := range spec.Prefix {
		prefix = append(prefix, map[bool]string{false: "for every run ", true: "there is a run "}[q.Exists]+q.Name)
	}
	sentence := verbal(spec.Body, false) + "."
	if n := len(prefix); n > 0 {
		sentence = strings.Join(prefix, ", ") + map[bool]string{false: ": ", true: " such that "}[spec.Prefix[n-1].Exists] + sentence
	}
	return strings.ToUpper(sentence[:1]) + sentence[1:]
}

// verbal puts a body into words, in brackets if it is a part that could be misread.
func verbal(e *frontend.Expr, part bool) string {
	temporal := false
	e.Walk(func(x *frontend.Expr) { temporal = temporal || x.Op.Temporal() || x.Op == frontend.OpImplies })
	arg := func(i int) string {
		x := e.Args[i]
		return verbal(x, len(e.Args) == 2 && (x.Op != e.Op || e.Op > frontend.OpOr) && (e.Op != frontend.OpImplies || x.Op != frontend.OpAnd && x.Op != frontend.OpOr))
	}
	pattern := map[frontend.Op]string{
		frontend.OpGlobally: "at every step, %s", frontend.OpFinally: "at some step, %s", frontend.OpNext: "at the next step, %s",
		frontend.OpUntil: "%s until %s, which must come", frontend.OpWeakUntil: "%s until %s, or for ever",
		frontend.OpRelease: "up to and including a step at which %s, or for ever, %s",
		frontend.OpAnd:     "%s and %s", frontend.OpOr: "%s or %s", frontend.OpImplies: "if %s, then %s", frontend.OpIff: "%s exactly when %s",
	}[e.Op]
	switch inner := slices.Concat(e.Args, []*frontend.Expr{e})[0]; {
	case e.Op == frontend.OpNot && temporal:
		pattern = "it is not so that %s"
	case pattern == "" || !temporal && e.Op != frontend.OpIff && strings.HasSuffix(e.At.Text(), "]") && e.At.Start < inner.At.Start:
		return "`" + abridge.OneLine(unbracketed(e), 120) + "`"
	case e.Op == frontend.OpGlobally && inner.Op == frontend.OpFinally:
		pattern, e = "again and again, %s", inner
	case e.Op == frontend.OpFinally && inner.Op == frontend.OpGlobally:
		pattern, e = "from some step on, %s", inner
	}
	for i := range e.Args {
		before, after, _ := strings.Cut(pattern, "%s")
		pattern = before + strings.ReplaceAll(arg(i), "%", "\x00") + after
	}
	if pattern = strings.ReplaceAll(pattern, "\x00", "%"); part {
		return "(" + pattern + ")"
	}
	return pattern
}

// unbracketed returns an expression's text without parentheses around the whole.
func unbracketed(e *frontend.Expr) string {
	text := e.At.Text()
	if len(e.Args) > 1 && e.At.Start < e.Args[0].At.Start && strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		return text[1 : len(text)-1]
	}
	return text
}

// Moral adds what a counterexample to a spec means.
func (d *Document) Moral(spec *frontend.Spec, traces []Trace) {
	if slices.ContainsFunc(traces, func(t Trace) bool { return t.Loop >= 0 && !t.Steps[t.Loop].Halted }) {
		d.Say("A run that never ends is shown as a lasso: some first steps, and then a loop that it goes round for ever.")
	}
	if len(traces) < len(spec.Prefix) {
		d.Say("%s", missingWitness(spec, traces))
		return
	}
	inputs, others := differing(compare(traces))
	if len(traces) < 2 || others == nil {
		d.Say("The spec must hold of all runs, and it is false of %s.", map[bool]string{true: "this one", false: "these"}[len(traces) == 1])
		return
	}
	seen := others[0]
	if i := slices.IndexFunc(others, func(r row) bool {
		return slices.ContainsFunc(spec.Observed, func(e *frontend.Expr) bool { return e.String() == r.name || r.name == "step" && e.Name == "printed" })
	}); i >= 0 {
		seen = others[i]
	}
	what := fmt.Sprintf("`%s` is `%s` in run %s and `%s` in run %s", seen.name, seen.cells[0], traces[0].Name, seen.cells[1], traces[1].Name)
	if seen.name == "step" {
		says := func(cell string) string { return strings.Replace(cell, "observe", "takes another step", 1) }
		what = fmt.Sprintf("run %s %s and run %s %s", traces[0].Name, says(seen.cells[0]), traces[1].Name, says(seen.cells[1]))
	}
	d.Say("An observer can tell these runs apart: at step %d, %s. Of all inputs and choices they differ only in %s, so that is what the observer learns about.",
		seen.time+1, what, cmp.Or(Names(inputs), "nothing"))
}

func missingWitness(spec *frontend.Spec, traces []Trace) string {
	var secrets []string
	for _, e := range spec.Given {
		secrets = append(secrets, e.String())
	}
	switch name := spec.Prefix[len(traces)].Name; {
	case spec.Policy == "gni":
		return fmt.Sprintf("No run has the %s of run A and looks like run B. So an observer who sees run B can rule that secret out.", Names(secrets))
	case spec.Policy == "opacity":
		return fmt.Sprintf("Every run that looks like run A has the same %s. So an observer who sees it knows the secret.", Names(secrets))
	case len(traces) == 0:
		return fmt.Sprintf("The spec asks for a run %s, a witness, and none of the program's runs will do. There is no run to show for that.", name)
	default:
		return fmt.Sprintf("For what is shown here, the spec asks for a further run %s, a witness, and none of the program's runs will do.", name)
	}
}
