package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fix"
	"darn/internal/limit"
)

// Edits says what each edit of a solution replaces and why, and shows a run before and after.
func (r *Report) Edits(s *fix.Solution) {
	for _, e := range s.Edits {
		r.Say("%s: `%s` becomes `%s`", e.At, Brief(e.At.Text()), Brief(strings.TrimSpace(e.New)))
		if why := Why(e); why != "" {
			r.Say("  %s", why)
		}
		if e.Example != nil {
			r.Say("  %s", example(e.Example, "this edit", "the expression"))
		}
		if e.Guess {
			r.Note(e.At.Errorf("to read `%s` here is a guess at what was meant", Brief(strings.TrimSpace(e.New))))
		}
		if e.Admits {
			r.Warn(e.At.Errorf("a `where` reads a value that depends on this edit, so it may admit other inputs than before"))
		}
		if e.IsLastResort() {
			r.Warn(e.At.Errorf("this edit is a last resort: %s; if that must not be, add a spec that says what must still happen", LastResort(e)))
		}
	}
}

// Why says what went wrong through the place of an edit, or is "" if no test shows that.
func Why(e fix.Edit) string {
	const mostHarms = 3
	var sentences []string
	for _, h := range e.Harms[:min(len(e.Harms), mostHarms)] {
		sentences = append(sentences, harm(h, e.WasConstant))
	}
	return strings.Join(sentences, "; ")
}

func harm(h fix.Harm, wasConstant bool) string {
	switch h.Kind {
	case fix.Faults:
		return fmt.Sprintf("it led to a fault on line %d", h.Line)
	case fix.Spins:
		return "it kept a loop going for ever"
	case fix.BreaksSpec:
		return fmt.Sprintf("it broke `%s`", backend.Title(h.Spec))
	}
	secret := "a secret"
	if len(h.Inputs) > 0 {
		secret = strings.ReplaceAll(backend.Names(h.Inputs), "`*`", "a free choice")
	}
	if wasConstant {
		return fmt.Sprintf("it let %s leak into %s", secret, sink(h))
	}
	return fmt.Sprintf("%s leaked through it into %s", secret, sink(h))
}

func sink(h fix.Harm) string {
	switch {
	case h.Kind == fix.LeaksIntoPrint:
		return fmt.Sprintf("what line %d prints", h.Line)
	case h.Kind == fix.LeaksIntoResult:
		return "the result"
	case h.Kind == fix.LeaksIntoTerm:
		return "`" + Brief(h.Term) + "`"
	case h.Line == 0:
		return "the number of steps"
	}
	return fmt.Sprintf("whether line %d runs", h.Line)
}

// LastResort says what an edit silences and skips, or is "".
func LastResort(e fix.Edit) string {
	var losses []string
	if e.Derails {
		losses = append(losses, "it changes whether the program ends")
	}
	if len(e.Skips) > 0 {
		losses = append(losses, "it skips "+lines(linesOf(e.Skips))+" on every sample run")
	}
	if slices.Contains(e.Silences, nil) {
		losses = append(losses, "it makes the result constant")
	}
	if printing := linesOf(e.Silences); len(printing) > 0 {
		losses = append(losses, "it silences an output of "+lines(printing))
	}
	if losses == nil && e.Curtails {
		return "many runs on which nothing was wrong now print less"
	} else if losses == nil && e.Blanks {
		return "it silences a value by putting a constant in its place"
	}
	return strings.Join(losses, ", and ")
}

func linesOf(statements []*frontend.Stmt) (numbers []int) {
	for _, s := range statements {
		if s != nil {
			numbers = append(numbers, s.At.Line())
		}
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// lines writes "line 3", or "lines 3, 5 and 8".
func lines(numbers []int) string {
	const most = 12
	var words []string
	for _, n := range numbers[:min(len(numbers), most)] {
		words = append(words, strconv.Itoa(n))
	}
	if len(numbers) > most {
		words = append(words, fmt.Sprint(len(numbers)-most, " more"))
	}
	last := len(words) - 1
	if last == 0 {
		return "line " + words[0]
	}
	return "lines " + strings.Join(words[:last], ", ") + " and " + words[last]
}

// Fixed says what is proved of the best patch, and names a smaller one if there is one that has not been shown.
func (r *Report) Fixed(o *fix.Outcome, wanted int) {
	best := o.Solutions[0]
	if len(o.Solutions) < wanted {
		r.Say("no further solution was found")
	}
	r.Say("filled: with %s, %s", Count(len(best.Edits), "edit"), Proved(best.Verdict))
	if o.Smaller != nil && !slices.Contains(o.Solutions, o.Smaller) {
		r.Note(o.Smaller.Edits[0].At.Errorf("a smaller edit is proved too, though it changes more runs: %s", changes(o.Smaller.Edits)))
	}
}

// changes words some edits in one sentence.
func changes(edits []fix.Edit) string {
	var list []string
	for _, e := range edits {
		list = append(list, fmt.Sprintf("`%s` for `%s` on line %d", Brief(strings.TrimSpace(e.New)), Brief(e.At.Text()), e.At.Line()))
	}
	return strings.Join(list, ", and ")
}

// Unchanged says that a program needs no edit.
func (r *Report) Unchanged(v *engine.Verdict) {
	r.Say("filled: %s\nthe program holds as it stands, so nothing is changed", Proved(v))
}

// Hopeless says why no edit can cure a counterexample.
func (r *Report) Hopeless(f *engine.Failure, nothingToEdit bool) {
	if nothingToEdit {
		r.Say("no repair: the program fails, and has no expression that may be edited")
	} else {
		r.Say("no repair: this spec reads only the entry's parameters, which no edit changes")
	}
	r.Gap()
	Show(f).Tell(&r.Document)
}

// NoFix says why there is no patch.
func NoFix(a *fix.Advice) string {
	switch {
	case a.Undecided != nil:
		return fmt.Sprintf("a patch passes all tests, but there is no proof of it (%s): %s", changes(a.Undecided.Edits), a.Undecided.Reason)
	case a.Stopped != nil:
		return "no fix was found: " + limit.Reason(a.Stopped)
	}
	return "no fix was found, which is no proof that there is none"
}

// Advice follows the verdict "unknown" with the places at which a hole is worth a try.
func (r *Report) Advice(a *fix.Advice) {
	if len(a.Assuming) > 0 {
		changed := "there is no proof that it keeps what the specs assume"
		if a.Premise != nil {
			changed = fmt.Sprintf("it changes `%s`, which a spec assumes", Brief(a.Premise.String()))
		}
		r.Note(a.Assuming[0].At.Errorf("the specs would be met with %s, but %s; if that is what you want, make the edit yourself",
			changes(a.Assuming), changed))
	}
	if len(a.Suspects) > 0 {
		r.Say("The most suspect places, each with a hole to try in `darn fill`:")
	}
	for _, s := range a.Suspects {
		r.Say("%s: `%s`", s.At, Brief(s.Hole))
	}
}

// Cause follows a counterexample with the lines that carry the difference between its runs, if any, and with what can mend it.
func (r *Report) Cause(f *engine.Failure, carrying []int) {
	switch {
	case len(carrying) == 0:
		r.Say("%s", tryFix)
	case IsOfSecrecy(f.Code.Program.Specs[f.Spec]):
		r.Say("The leak runs through %s. %s", lines(carrying), tryFix)
	default:
		r.Say("The difference between the runs goes through %s. %s", lines(carrying), tryFix)
	}
}

const tryFix = "`darn fix` looks for a small patch."
