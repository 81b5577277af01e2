package engine

import (
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/limit"
	"darn/internal/splice"
	"darn/lower"
)

// An Attempt is some fillings with the verdict on them. Its code keeps what is printed and returned.
type Attempt struct {
	*Verdict
	Fillings []backend.Filling
}

// Naive fills the holes as someone might who had not thought of the specs: with what was intended, the first choice,
// or a variable in view. It returns the first such attempt that fails, if it finds one, and otherwise the last.
func (d Driver) Naive(code *lower.Code) *Attempt {
	const mostAttempts = 6
	p := code.Program
	var last *Attempt
	for round := range mostAttempts {
		var fillings []backend.Filling
		for _, h := range p.Holes {
			options := naiveOptions(code, h)
			fillings = append(fillings, backend.Filling{Expr: options[min(round, len(options)-1)]})
		}
		if last != nil && slices.Equal(last.Fillings, fillings) {
			break
		}
		filled, err := frontend.ParseIntended(frontend.NewSource(p.Source.Name, spliceKeepingLines(p, fillings)), d.Specs...)
		limit.Must(d.Meter, err)
		last = &Attempt{d.CheckCode(lower.Compile(d.Meter, filled, lower.Printed)), fillings}
		if last.Failure != nil {
			break
		}
	}
	return last
}

// spliceKeepingLines leaves each statement on its line, so that a counterexample to the text fits the sketch.
func spliceKeepingLines(p *frontend.Program, fillings []backend.Filling) string {
	return splice.Replace(p, func(h *frontend.Hole) string {
		text := h.Spell(fillings[h.Index].Expr)
		if lost := strings.Count(h.At.Text(), "\n") - strings.Count(text, "\n"); lost > 0 {
			return "(" + text + strings.Repeat("\n", lost) + ")" // in which the end of a line ends no statement
		}
		return text
	})
}

func naiveOptions(code *lower.Code, h *frontend.Hole) []*frontend.Expr {
	if h.Intended != nil {
		return []*frontend.Expr{h.Intended}
	} else if h.Choices != nil {
		return h.Choices
	}
	options := slices.DeleteFunc(slices.Clone(code.Columns[h.Index]), func(e *frontend.Expr) bool { return !e.Type.Mixes(h.Type) })
	// A stated view tends to start with what matters, and otherwise that is what was declared last.
	if len(h.Hidden) == 0 {
		slices.Reverse(options)
	}
	return append(options, code.Literal(h.Type, h.Type.Zero()))
}
