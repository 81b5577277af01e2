package report

import (
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/contrast"
	"darn/internal/engine"
)

// What an example may take up in a report. The JSON has all of it.
const (
	mostInputs  = 8
	mostPhrase  = 70 // characters of one input or outcome
	mostExcerpt = 40 // characters of a statement
)

func clip(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return text
}

// A shown is an example in a report.
type shown struct {
	hole *frontend.Hole
	text string
}

// show adds an example, unless an earlier solution has had the same.
func (r *Report) show(h *frontend.Hole, example string) {
	if s := (shown{h, example}); !slices.Contains(r.examples, s) {
		r.examples = append(r.examples, s)
		r.Say("  %s", example)
	}
}

// example words one, as in: with x = 5: before, it returns 1; now it returns 0.
// change names what is shown, and value what has another value if nothing else differs.
func example(e *contrast.Example, change, value string) string {
	subject := "before, it"
	if e.Unseen {
		subject = "before, " + value
	} else if e.OthersFilled {
		subject = "without " + change + ", it"
	}
	was, is := withoutCommonStart(e.Before, e.After)
	difference := fmt.Sprintf("%s %s; now it %s", subject, clip(was, mostPhrase), clip(is, mostPhrase))
	var setting []string
	if given := inputs(e); given != "" {
		setting = append(setting, "with "+given)
	}
	if e.Step > 1 {
		setting = append(setting, fmt.Sprint("at step ", e.Step))
	}
	if setting == nil {
		return difference
	}
	return strings.Join(setting, ", ") + ": " + difference
}

// withoutCommonStart shortens two phrases that would otherwise be clipped before they differ. It keeps their verbs.
func withoutCommonStart(a, b string) (shortA, shortB string) {
	const context = 20 // characters before the difference
	x, y := []rune(a), []rune(b)
	same := 0
	for same < min(len(x), len(y)) && x[same] == y[same] {
		same++
	}
	if same < mostPhrase-context {
		return a, b
	}
	verb, _, _ := strings.Cut(a, " ")
	return verb + " ..." + string(x[same-context:]), verb + " ..." + string(y[same-context:])
}

func inputs(e *contrast.Example) string {
	var list []string
	for _, in := range e.Inputs[:min(len(e.Inputs), mostInputs)] {
		name := in.Name
		for _, other := range e.Inputs {
			if other.Name == in.Name && other.Line != in.Line {
				name = fmt.Sprintf("%s (line %d)", in.Name, in.Line)
			}
		}
		list = append(list, name+" = "+clip(in.Value, mostPhrase))
	}
	switch text := strings.Join(list, ", "); {
	case len(e.Inputs) > mostInputs:
		return fmt.Sprintf("%s and %d more", text, len(e.Inputs)-mostInputs)
	case e.Zeros && list == nil:
		return "all inputs zero"
	case e.Zeros:
		return text + " and the rest zero"
	default:
		return text
	}
}

// Losses warns of holes that became constant and of statements that can no longer run, once for each hole. Where the
// sketch left the hole open or offered the filling as a choice, that is only a note.
func (r *Report) Losses(o *engine.Outcome, losses []contrast.Loss) {
	for _, loss := range losses {
		h := loss.Hole
		filling := o.Best.Fillings[h.Index].Expr
		switch what := lost(loss, filling); {
		case h.Intended != nil:
			r.Warn(h.At.Errorf("%s; if that is not the fix you want, add a spec that says what must still happen", what))
		case h.Choices != nil:
			r.Note(h.At.Errorf("%s, so that code can be deleted", what))
		case loss.Unreachable == nil && filling.Op == frontend.OpLit:
			r.Note(h.At.Errorf("a constant meets the specs; %s", sayWhatYouMeant))
		case len(h.View) == 0:
			r.Note(h.At.Errorf("%s", what))
		default:
			r.Note(h.At.Errorf("%s; %s", what, sayWhatYouMeant))
		}
	}
}

// Livelier names fillings that keep all code reachable where the best do not, if there are any.
func (r *Report) Livelier(p *frontend.Program, s *backend.Solution) {
	if s == nil {
		return
	}
	var changes []string
	for i, h := range p.Holes {
		changes = append(changes, fmt.Sprintf("`%s` on line %d", Brief(s.Fillings[i].Expr.String()), h.At.Line()))
	}
	r.Note(p.Holes[0].At.Errorf("the closest filling stops a part of the program, which leaves it few situations to depart in; "+
		"the specs also hold, with every statement still reached, with %s", strings.Join(changes, ", ")))
}

const sayWhatYouMeant = "to say what you meant, write `?(e)`, and darn stays as close to `e` as it can"

func lost(loss contrast.Loss, filling *frontend.Expr) string {
	constant := fmt.Sprintf("this hole is now always `%s`", Brief(loss.Constant))
	if filling.Op != frontend.OpLit {
		constant = fmt.Sprintf("`%s` is `%s` on every run", Brief(filling.String()), Brief(loss.Constant))
	}
	switch {
	case loss.Unreachable == nil:
		return constant
	case loss.Constant == "":
		return fmt.Sprintf("with `%s`, %s", Brief(filling.String()), unreachable(loss.Unreachable))
	}
	return constant + ", so " + unreachable(loss.Unreachable)
}

func unreachable(statements []frontend.Span) string {
	first := statements[0]
	text, _, _ := strings.Cut(first.Text(), "\n")
	text = clip(strings.TrimRight(text, " \t\r;{"), mostExcerpt)
	if len(statements) == 1 {
		return fmt.Sprintf("no run reaches `%s` on line %d", text, first.Line())
	}
	return fmt.Sprintf("no run reaches `%s` on line %d, or %s", text, first.Line(), Count(len(statements)-1, "other place"))
}
