package mark

import (
	"cmp"
	"slices"

	"darn/frontend"
	"darn/internal/splice"
	"darn/lower"
)

// A trial asks whether the stretches of one alignment are fillings. It has the aligner refuse each that is none.
type trial struct {
	*Exercise
	meter     *lower.Meter
	answer    *frontend.Program
	aligner   *aligner
	stretches []stretch
}

func (t trial) tokens(hole int) []token { return t.aligner.tokensOf(t.stretches[hole]) }

// text returns a stretch as it is written, since a line end in it may matter.
func (t trial) text(hole int) string { return cover(t.tokens(hole)).Text() }

func (t trial) refuse(hole int, problem Problem, format string, args ...any) *Flaw {
	t.aligner.refused[t.stretches[hole]] = true
	return flaw(problem, cover(t.tokens(hole)), format, args...)
}

// parse reads the exercise with other text in its holes.
func (t trial) parse(with func(h *frontend.Hole) string) (*frontend.Program, error) {
	t.meter.Poll()
	return frontend.Parse(frontend.NewSource(t.answer.Source.Name, splice.Replace(t.Program, with)), t.specs...)
}

func (t trial) asChoice(h *frontend.Hole) string { return "?{" + t.text(h.Index) + "}" }

func (t trial) inParentheses(h *frontend.Hole) string { return "(" + t.text(h.Index) + ")" }

// fillings returns what the stretches are, or the first reason why they are no fillings.
func (t trial) fillings() (fillings []Filling, wrong *Flaw) {
	if t.answer.Entry.Name != t.Program.Entry.Name {
		return nil, flaw(ChangedCode, t.answer.Entry.At, "with these fillings nothing calls `%s`, so runs would start there and not in `%s`",
			t.answer.Entry.Name, t.Program.Entry.Name)
	}
	typed, err := t.parse(t.asChoice)
	if err != nil || len(typed.Holes) != len(t.stretches) {
		return nil, t.noFilling()
	}
	grouped, err := t.parse(t.inParentheses)
	if err != nil || !alikePrograms(grouped, t.answer) {
		return nil, t.regrouped(grouped)
	}
	for i, h := range t.Program.Holes {
		e, broken := t.byTheRules(h, typed.Holes[i].Choices[0])
		fillings = append(fillings, Filling{At: cover(t.tokens(i)), Text: spell(bare(t.tokens(i))), Expr: e})
		wrong = cmp.Or(wrong, broken)
	}
	return fillings, wrong
}

// byTheRules returns the filling that an expression is, or why the hole's view or choices do not allow it.
func (t trial) byTheRules(h *frontend.Hole, e *frontend.Expr) (*frontend.Expr, *Flaw) {
	if h.Choices != nil {
		i := slices.IndexFunc(h.Choices, func(choice *frontend.Expr) bool { return alike(choice, e) })
		if i < 0 {
			return nil, t.refuse(h.Index, NoChoice, "`%s` is none of the choices of %s", brief(e.At.Text()), describe(h))
		}
		return h.Choices[i], nil
	}
	if part := outsideView(h, e); part != nil {
		return nil, t.refuse(h.Index, OutsideView, "%s", part.explain(h))
	}
	return e, nil
}

// noFilling finds the stretch that the front end does not take as a hole's choice, by trying each alone.
func (t trial) noFilling() *Flaw {
	for i, h := range t.Program.Holes {
		_, err := t.parse(func(other *frontend.Hole) string {
			if other == h {
				return t.asChoice(h)
			}
			return other.At.Text()
		})
		if err == nil {
			continue
		}
		why := "a filling is one expression that reads no input and changes nothing"
		if t.isExpression(h) {
			why = placed(t.meter, err).Message
		}
		return t.refuse(i, NoFilling, "`%s` cannot fill %s: %s", brief(spell(t.tokens(i))), describe(h), why)
	}
	return flaw(NoFilling, cover(t.tokens(0)), "the fillings do not fit their holes together; put parentheses around each")
}

// isExpression reports whether a stretch is neither a free choice nor the read of an input, and has no `where`. Of those,
// the front end's complaint would not speak.
func (t trial) isExpression(h *frontend.Hole) bool {
	tokens := t.tokens(h.Index)
	readsInput := slices.ContainsFunc(t.answer.Inputs, func(e *frontend.Expr) bool { return e.At.Start == tokens[0].Start })
	return !readsInput && tokens[0].Text() != "*" && !slices.ContainsFunc(tokens, func(t token) bool { return t.Text() == "where" })
}

// regrouped finds the stretch that the operators around it take apart, by leaving each alone out of its parentheses.
// grouped has them all in parentheses, and is nil if that is no program.
func (t trial) regrouped(grouped *frontend.Program) *Flaw {
	for i, h := range t.Program.Holes {
		if len(t.tokens(i)) == 1 {
			continue
		}
		loose, err := t.parse(func(other *frontend.Hole) string {
			if other == h {
				return " " + t.text(i) + " "
			}
			return t.inParentheses(other)
		})
		if err != nil || grouped == nil || !alikePrograms(grouped, loose) {
			return t.refuse(i, Regrouped, "`%s` needs parentheses here, or it changes what the code around the hole means",
				brief(spell(t.tokens(i))))
		}
	}
	return flaw(ChangedCode, t.answer.Source.Span(0, 0), "the answer has the words of the exercise, but its line ends make it another program")
}
