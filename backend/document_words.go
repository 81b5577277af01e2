package backend

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"darn/backend/internal/abridge"
	"darn/frontend"
	"darn/internal/timing"
)

// atomWidth is the most characters of one atom in a sentence.
const atomWidth = 120

// timer is the observer of constant_time.
const timer = "An observer who times the program sees which way each branch and loop goes, each index, and the operands of each division."

// PlainWords says what a spec asks, without the logic's symbols.
func PlainWords(spec *frontend.Spec) string {
	var given []string
	for _, e := range spec.Given {
		given = append(given, "`"+e.String()+"`")
	}
	observer := observerWords(spec.Observed)
	switch {
	case spec.Policy == "noninterference" && given == nil:
		return observer + " All runs must look the same to that observer."
	case spec.Policy == "noninterference":
		return fmt.Sprintf("%s Any two runs that agree on %s must look the same to that observer, who then learns nothing else.", observer, list(given, "and"))
	case timing.IsPolicy(spec) && given == nil:
		return timer + " All runs must look the same to that observer."
	case timing.IsPolicy(spec):
		return fmt.Sprintf("%s Any two runs that agree on %s must look the same to that observer.", timer, list(given, "and"))
	case spec.Policy == "gni":
		return fmt.Sprintf("%s Whatever the observer sees must be possible with every value of %s, so that none can be ruled out.", observer, list(given, "and"))
	case spec.Policy == "opacity":
		return fmt.Sprintf("%s For every run there must be one that looks the same and differs in %s, so that the observer is never sure.", observer, list(given, "or"))
	}
	sentence := prefixWords(spec.Prefix) + verbal(spec.Body, false) + "."
	return strings.ToUpper(sentence[:1]) + sentence[1:]
}

func observerWords(observed []*frontend.Expr) string {
	if len(observed) == 0 {
		return "An observer sees nothing."
	}
	var seen []string
	for _, e := range observed {
		seen = append(seen, observedWords(e))
	}
	return fmt.Sprintf("An observer sees %s.", list(seen, "and"))
}

func observedWords(e *frontend.Expr) string {
	isBuiltIn := e.Var != nil && e.Var.At.Source == nil // a sketch may use these names itself
	switch {
	case isBuiltIn && e.Name == "printed":
		return "what is printed"
	case isBuiltIn && e.Name == "halted":
		return "when the run ends"
	case isBuiltIn && e.Name == "result":
		return "the result"
	}
	return "`" + e.String() + "`"
}

// prefixWords returns the start of a sentence, up to its body.
func prefixWords(prefix []frontend.Quantifier) string {
	var parts []string
	var link string // to the body, from the last quantifier
	for _, q := range prefix {
		if q.Exists {
			parts, link = append(parts, "there is a run "+q.Name), " such that "
		} else {
			parts, link = append(parts, "for every run "+q.Name), ": "
		}
	}
	return strings.Join(parts, ", ") + link
}

// verbal puts a body into words, in brackets if it is a part that could be misread.
func verbal(e *frontend.Expr, bracketed bool) string {
	pattern, operands := phrase(e)
	if pattern == "" {
		return "`" + abridge.OneLine(unbracketed(e), atomWidth) + "`"
	}
	var words []any
	for _, x := range operands {
		words = append(words, verbal(x, len(operands) > 1 && couldBeMisread(x.Op, e.Op)))
	}
	text := fmt.Sprintf(pattern, words...)
	if bracketed {
		return "(" + text + ")"
	}
	return text
}

// phrase returns a format that says e, and its operands. It returns "" if e is best shown as it is written.
func phrase(e *frontend.Expr) (pattern string, operands []*frontend.Expr) {
	if len(e.Args) == 0 {
		return "", nil
	}
	first, needsWords := e.Args[0], hasLogicSymbols(e)
	// In `(a && b)[A]`, the operands would lose their trace if they were shown apart.
	sharesTrace := strings.HasSuffix(e.At.Text(), "]") && e.At.Start < first.At.Start
	switch {
	case e.Op == frontend.OpNot && needsWords:
		return "it is not so that %s", e.Args
	case sharesTrace && !needsWords && e.Op != frontend.OpIff:
		return "", nil
	case e.Op == frontend.OpGlobally && first.Op == frontend.OpFinally:
		return "again and again, %s", first.Args
	case e.Op == frontend.OpFinally && first.Op == frontend.OpGlobally:
		return "from some step on, %s", first.Args
	}
	return operatorWords[e.Op], e.Args
}

var operatorWords = map[frontend.Op]string{
	frontend.OpGlobally:  "at every step, %s",
	frontend.OpFinally:   "at some step, %s",
	frontend.OpNext:      "at the next step, %s",
	frontend.OpUntil:     "%s until %s, which must come",
	frontend.OpWeakUntil: "%s until %s, or for ever",
	frontend.OpRelease:   "up to and including a step at which %s, or for ever, %s",
	frontend.OpAnd:       "%s and %s",
	frontend.OpOr:        "%s or %s",
	frontend.OpImplies:   "if %s, then %s",
	frontend.OpIff:       "%s exactly when %s",
}

// hasLogicSymbols reports whether e holds a temporal operator or an implication.
func hasLogicSymbols(e *frontend.Expr) (found bool) {
	e.Walk(func(x *frontend.Expr) {
		if x.Op.Temporal() || x.Op == frontend.OpImplies {
			found = true
		}
	})
	return found
}

// couldBeMisread reports whether an operand of a binary operator needs brackets. A list of "and" or of "or" needs
// none inside a list of its own kind, nor between "if" and "then".
func couldBeMisread(inner, outer frontend.Op) bool {
	isList := inner == frontend.OpAnd || inner == frontend.OpOr
	return !isList || outer != inner && outer != frontend.OpImplies
}

// unbracketed returns an expression's text without parentheses around the whole.
func unbracketed(e *frontend.Expr) string {
	text := e.At.Text()
	// In `(a) == (b)`, the first bracket belongs to an operand.
	startsBeforeOperands := len(e.Args) > 1 && e.At.Start < e.Args[0].At.Start
	if startsBeforeOperands && strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")") {
		return text[1 : len(text)-1]
	}
	return text
}

// Moral adds what a counterexample to a spec means.
func (d *Document) Moral(spec *frontend.Spec, traces []Trace) {
	if slices.ContainsFunc(traces, Trace.goesOn) {
		d.Say("A run that never ends is shown as a lasso: some first steps, and then a loop that it goes round for ever.")
	}
	if len(traces) < len(spec.Prefix) {
		d.Say("%s", missingWitness(spec, traces))
		return
	}
	inputs, others := differing(compare(traces))
	switch {
	case timing.IsPolicy(spec):
		d.Say("These runs may take different times, or touch different memory. Of all inputs and choices they differ only in %s, so that is what an observer with a clock learns about.",
			cmp.Or(Names(inputs), "nothing"))
	case len(traces) == 1:
		d.Say("The spec must hold of all runs, and it is false of this one.")
	case others == nil:
		d.Say("The spec must hold of all runs, and it is false of these.")
	default:
		seen := firstObserved(spec, others)
		d.Say("An observer can tell these runs apart: at step %d, %s. Of all inputs and choices they differ only in %s, so that is what the observer learns about.",
			seen.time+1, contrast(seen, traces[0].Name, traces[1].Name), cmp.Or(Names(inputs), "nothing"))
	}
}

// firstObserved returns the first row that a policy lists as observed, or else the first of all.
func firstObserved(spec *frontend.Spec, rows []row) row {
	for _, r := range rows {
		for _, e := range spec.Observed {
			if e.String() == r.name || r.name == stepRow && e.Name == "printed" {
				return r
			}
		}
	}
	return rows[0]
}

// contrast says how the first two runs of a row, named a and b, differ.
func contrast(r row, a, b string) string {
	if r.name != stepRow {
		return fmt.Sprintf("`%s` is `%s` in run %s and `%s` in run %s", r.name, r.cells[0], a, r.cells[1], b)
	}
	does := func(cell string) string { return strings.Replace(cell, "observe", "takes another step", 1) }
	return fmt.Sprintf("run %s %s and run %s %s", a, does(r.cells[0]), b, does(r.cells[1]))
}

func missingWitness(spec *frontend.Spec, traces []Trace) string {
	var secrets []string
	for _, e := range spec.Given {
		secrets = append(secrets, e.String())
	}
	name := spec.Prefix[len(traces)].Name
	switch {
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
