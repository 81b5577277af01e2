package job

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"darn"
	"darn/frontend"
	"darn/internal/splice"
)

// try marks the fillings that a student has typed.
func try(ctx context.Context, r Request, options darn.Options) reply {
	tried, err := attempt(r.Source, r.Fillings)
	if err != nil {
		return reply{Result: darn.Failure(err)}
	}
	return reply{Result: darn.Check(ctx, darn.File{Name: fileName, Data: tried}, options)}
}

// attempt returns the sketch with a student's fillings as the intended expressions, if they keep to the
// rules for a filling.
func attempt(source string, fillings []string) ([]byte, error) {
	p, err := parse(source)
	if err != nil {
		return nil, err
	}
	if len(fillings) != len(p.Holes) {
		return nil, fmt.Errorf("the sketch has %d hole(s), but there are %d filling(s)", len(p.Holes), len(fillings))
	}
	for i, h := range p.Holes {
		if strings.TrimSpace(fillings[i]) == "" {
			return nil, h.At.Errorf("type a filling for this hole")
		}
	}
	text := splice.Replace(p, func(h *frontend.Hole) string {
		lineEnds := strings.Repeat("\n", strings.Count(h.At.Text(), "\n")) // so that later lines keep their numbers
		return "?(" + fillings[h.Index] + lineEnds + ")"
	})
	tried, err := parse(text)
	if err != nil {
		return nil, err
	}
	for i, h := range p.Holes {
		if len(tried.Holes) != len(p.Holes) || strings.TrimSpace(tried.Holes[i].Intended.At.Text()) != strings.TrimSpace(fillings[i]) {
			return nil, h.At.Errorf("a filling is one expression, without comments")
		}
		switch e := tried.Holes[i].Intended; {
		case h.Choices != nil && !slices.ContainsFunc(h.Choices, e.Same):
			return nil, e.At.Errorf("this hole takes only one of its choices, %s", h.At.Text())
		case h.Choices == nil && !h.Sees(e):
			return nil, e.At.Errorf("this reads more than the view of %s allows", h.At.Text())
		}
	}
	return []byte(text), nil
}
