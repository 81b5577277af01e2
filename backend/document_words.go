package backend

import (
	"fmt"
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
	case spec.Policy != "" && given == nil:
		return observer + " No secret is listed."
	case spec.Policy == "gni":
		return fmt.Sprintf("%s Whatever the observer sees must be possible with every value that %s can have, so that none can be ruled out.", observer, list(given, "and"))
	case spec.Policy == "opacity":
		return fmt.Sprintf("%s For every run there must be one that looks the same and differs in %s, so that the observer is never sure.", observer, list(given, "or"))
	}
	body := verbal(spec.Body, false, false)
	if !isTemporal(spec.Body) {
		body = "at the first step, " + body
	}
	sentence := prefixWords(spec.Prefix) + body + "."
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
		return "how many steps the run takes"
	case isBuiltIn && e.Name == "result":
		return "the result"
	}
	return "`" + e.String() + "`"
}

// prefixWords returns the start of a sentence, up to its body.
func prefixWords(prefix []frontend.Quantifier) string {
	var words strings.Builder
	for len(prefix) > 0 {
		exists := prefix[0].Exists
		var names []string
		for ; len(prefix) > 0 && prefix[0].Exists == exists; prefix = prefix[1:] {
			names = append(names, prefix[0].Name)
		}
		one, several, link := "for every run ", "for all runs ", ": "
		if exists {
			one, several, link = "there is a run ", "there are runs ", " such that "
		} else if len(prefix) > 0 {
			link = ", "
		}
		if len(names) > 1 {
			one = several
		}
		words.WriteString(one + list(names, "and") + link)
	}
	return words.String()
}

// verbal puts a body into words, in brackets if it is a part that could be misread. later says that it is read at some
// step that an operator around it has chosen.
func verbal(e *frontend.Expr, bracketed, later bool) string {
	pattern, operands := phrase(e, later)
	if pattern == "" {
		return "`" + abridge.OneLine(unbracketed(e), atomWidth) + "`"
	}
	var words []any
	for _, x := range operands {
		words = append(words, verbal(x, len(operands) > 1 && couldBeMisread(x.Op, e.Op), later || e.Op.Temporal()))
	}
	text := fmt.Sprintf(pattern, words...)
	if trace := sharedTrace(e); trace != "" {
		text = "on run " + trace + ", " + text
	}
	if bracketed {
		return "(" + text + ")"
	}
	return text
}

// sharedTrace returns the A of a formula such as `(a -> X b)[A]`, whose parts do not name their trace, and otherwise "".
func sharedTrace(e *frontend.Expr) string {
	text, closed := strings.CutSuffix(e.At.Text(), "]")
	if !closed || !strings.HasPrefix(text, "(") || e.At.Start == e.Args[0].At.Start {
		return ""
	}
	return strings.TrimSpace(text[strings.LastIndex(text, "[")+1:])
}

// phrase returns a format that says e, and its operands. It returns "" if e is best shown as it is written.
func phrase(e *frontend.Expr, later bool) (pattern string, operands []*frontend.Expr) {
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
	case e.Op == frontend.OpGlobally && later:
		return "from then on, %s", e.Args
	case e.Op == frontend.OpFinally && later:
		return "at that step or a later one, %s", e.Args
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

func isTemporal(e *frontend.Expr) (found bool) {
	e.Walk(func(x *frontend.Expr) { found = found || x.Op.Temporal() })
	return found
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

// Moral adds what a counterexample to a spec means, as far as the kind of spec tells that.
func (d *Document) Moral(spec *frontend.Spec, traces []Trace) {
	var secrets []string
	for _, e := range spec.Given {
		secrets = append(secrets, e.String())
	}
	switch {
	case spec.Policy == "gni" && len(secrets) == 1:
		d.Say("An observer who sees run B can therefore rule out that %s is as in run A.", Names(secrets))
	case spec.Policy == "gni" && secrets != nil:
		d.Say("An observer who sees run B can therefore rule out that %s together are as in run A.", Names(secrets))
	case spec.Policy == "opacity" && secrets != nil:
		d.Say("An observer who sees run A can therefore be sure of %s.", Names(secrets))
	case len(traces) == 0:
		d.Say("What is wrong is that a run is missing, so there is none to show.")
	case len(traces) < len(spec.Prefix):
		d.Say("The spec needs such a run in every case, so one case without it is enough to break it.")
	case timing.IsPolicy(spec):
		d.Say("These runs may take different times, or touch different memory.%s", timingLesson(traces))
	case len(traces) == 1:
		d.Say("The spec must hold of all runs, and it is false of this one.")
	default:
		d.Say("The spec must hold of all runs, and it is false of these.")
	}
}

// timingLesson returns, after a space, what two runs whose timing differs give away.
func timingLesson(traces []Trace) string {
	inputs, _ := differing(compare(traces))
	if inputs == nil {
		return ""
	}
	return fmt.Sprintf(" Their inputs differ only in %s, so that is what an observer with a clock learns about.", Names(inputs))
}
