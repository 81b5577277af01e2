package report

import (
	"fmt"
	"strings"

	"darn/backend"
	"darn/internal/engine"
	"darn/internal/fix"
	"darn/internal/harden"
)

// Rewriting says what each edit of a patch replaces and why. The fillings of holes are left out.
func (r *Report) Rewriting(p harden.Patch) {
	for _, e := range p.Edits {
		r.Edits(&fix.Solution{Edits: e.Repairs})
		if !e.IsRewritten {
			continue
		}
		switch old, fresh := snippet(e.At.Text()), snippet(e.New); {
		case old == "":
			r.Say("%s: `%s` is added", e.At, fresh)
		case fresh == "":
			r.Say("%s: `%s` is removed", e.At, old)
		case lineCount(e.At.Text()) > 1:
			r.Say("%s: the %d lines from here are rewritten", e.At, lineCount(e.At.Text()))
		case lineCount(e.New) > 1:
			r.Say("%s: `%s` becomes %d lines", e.At, old, lineCount(e.New))
		default:
			r.Say("%s: `%s` becomes `%s`", e.At, old, fresh)
		}
		for _, why := range reasons(e) {
			r.Say("  %s", why)
		}
	}
}

func lineCount(text string) int { return 1 + strings.Count(strings.TrimSpace(text), "\n") }

// snippet returns the start of some statements, on one line and without the comment in front of them.
func snippet(text string) string {
	const most = 100
	text = strings.TrimSpace(text)
	if _, rest, hasMore := strings.Cut(text, "\n"); hasMore && strings.HasPrefix(text, "//") {
		return snippet(rest)
	}
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return string(runes)
}

func reasons(e harden.Edit) []string {
	if len(e.Why) > 0 {
		return e.Why
	} else if strings.TrimSpace(e.At.Text()) == "" {
		return []string{"the rewritten code needs it"}
	}
	return []string{"a secret decided whether it ran"}
}

// WhyRewritten says in one sentence what Rewriting says of an edit.
func WhyRewritten(e harden.Edit) string {
	var sentences []string
	for _, repair := range e.Repairs {
		if why := Why(repair); why != "" {
			sentences = append(sentences, why)
		}
	}
	return strings.Join(append(sentences, reasons(e)...), "; ")
}

// Rewritten says what is proved of a text with some edits. wasRepaired says that those were not all for the sake of time.
func (r *Report) Rewritten(v *engine.Verdict, edits int, wasRepaired bool) {
	same := "it prints and returns the same as before for all inputs"
	if wasRepaired {
		same = "the rewriting for constant time changes nothing that it prints or returns"
	}
	r.Say("filled: with %s, %s, %s", Count(edits, "edit"), same, Proved(v))
}

// Needed returns the runs of a proof that what is printed needs a branch.
func Needed(n *harden.Need) Counterexample {
	shown := Show(n.Runs)
	shown.Spec = n.Spec
	return shown
}

// NeedsBranch says that no rewriting can meet constant_time, and shows why.
func (r *Report) NeedsBranch(n *harden.Need) {
	shown := Needed(n)
	r.Say("no repair: what is printed needs the branch, so no program that prints the same meets `%s`", backend.Title(n.Spec))
	r.Say("%s: a secret decides how often this `Print` runs", n.At)
	r.Gap()
	r.Runs(shown.Traces)
	r.Say("These runs agree on all that is public, and run %s prints %s where run %s prints %s.",
		shown.Traces[0].Name, printedLines(n.Lines[0]), shown.Traces[1].Name, printedLines(n.Lines[1]))
	r.Say("Print as many lines in every case, or list the condition as public.")
}

func printedLines(n int) string {
	if n == harden.Endless {
		return "for ever"
	}
	return Count(n, "line")
}

// NoRewriting says what keeps darn from meeting constant_time.
func NoRewriting(o *harden.Outcome) string {
	return fmt.Sprintf("no rewriting was found: line %d: %s", o.Obstacle.At.Line(), o.Obstacle.Message)
}
