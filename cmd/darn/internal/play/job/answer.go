package job

import (
	"cmp"
	"strings"

	"darn"
	"darn/frontend"
	"darn/internal/mark"
)

// writeAnswer returns, as the result's Source, the file that a student hands in: the very text that try marks. It judges
// nothing. A filling that is blank leaves its hole, and one with an error goes in all the same, and is reported.
func writeAnswer(r Request) reply {
	p, err := parse(r.Source)
	if err != nil {
		return reply{Result: darn.Failure(err)}
	}
	written := reply{Result: &darn.Result{}}
	var fillings []string
	for _, h := range p.Holes {
		if typed(r, h) == "" {
			written.Unfilled = append(written.Unfilled, describeHole(h))
		}
		fillings = append(fillings, cmp.Or(typed(r, h), h.At.Text()))
	}
	text, err := mark.NewExercise(p, nil).Write(fillings)
	if err == nil {
		_, err = parse(text)
	}
	if err != nil {
		written.Result = darn.Failure(err)
	}
	written.Source = text
	return written
}

// typed returns what a student has typed for a hole, or "".
func typed(r Request, h *frontend.Hole) string {
	if h.Index >= len(r.Fillings) {
		return ""
	}
	return strings.TrimSpace(r.Fillings[h.Index])
}
