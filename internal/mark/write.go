package mark

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/splice"
)

// Write returns the exercise with a typed filling in each hole, in parentheses where operators stand beside it. Every line
// keeps its number. Whether the text is an answer is for Read to say.
func (x *Exercise) Write(fillings []string) (string, error) {
	holes := x.Program.Holes
	if len(fillings) != len(holes) {
		return "", fmt.Errorf("the sketch has %d hole(s), but there are %d filling(s)", len(holes), len(fillings))
	}
	for i, h := range holes {
		if strings.TrimSpace(fillings[i]) == "" {
			return "", h.At.Errorf("type a filling for this hole")
		}
	}
	return splice.Replace(x.Program, func(h *frontend.Hole) string {
		tokens := tokenize(frontend.NewSource("", fillings[h.Index]))
		// Comments would hide the rest of the line, and a semicolon is typed out of habit.
		text := strings.TrimRight(spell(tokens[:len(tokens)-1]), "; ")
		if !x.standsAlone(h) {
			text = "(" + text + ")"
		}
		return text + strings.Repeat("\n", strings.Count(h.At.Text(), "\n"))
	}), nil
}

// standsAlone reports whether a hole has nothing but punctuation on both sides.
func (x *Exercise) standsAlone(h *frontend.Hole) bool {
	before, after := x.fixed[h.Index], x.fixed[h.Index+1]
	if len(before) == 0 || len(after) == 0 {
		return false
	}
	last, next := before[len(before)-1], after[0]
	opens := nesting(last) > 0 || slices.Contains([]string{",", "="}, last.Text()) || last.Text() == "return" && last.End < h.At.Start
	return opens && (nesting(next) < 0 || slices.Contains([]string{",", ";"}, next.Text()))
}
