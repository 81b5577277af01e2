package rewrite

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/interval"
)

// A helper is a function that the rewriting adds.
type helper struct {
	name string
	// purpose tells helpers apart, and covers holds the operands that it must be right for.
	purpose string
	covers  interval.Range
	// write returns its text, with a tab for each step of indentation, `$` for its name and `$x` for a variable.
	write func(covers interval.Range) string
	after frontend.Span // its first caller
}

// helper returns the name of a function like the wanted one, which it adds if there is none.
func (w *writer) helper(wanted helper) string {
	for _, h := range w.helpers {
		if h.purpose == wanted.purpose && h.covers.Join(wanted.covers) == h.covers {
			return h.name
		}
	}
	for _, h := range w.added {
		if h.purpose == wanted.purpose {
			h.covers = h.covers.Join(wanted.covers)
			return h.name
		}
	}
	taken := maps.Clone(w.names).add(w.tokens)
	maps.Copy(taken, w.taken)
	wanted.name, wanted.after = taken.fresh(w.styled(wanted.name)), w.f.At
	w.names[wanted.name], w.added = true, append(w.added, &wanted)
	return wanted.name
}

// insertion puts a helper after its first caller, where it cannot come between a comment and what that is about.
func (p *pass) insertion(h *helper) Edit {
	taken := maps.Clone(p.shared)
	for _, other := range p.added {
		taken[other.name] = true
	}
	text := strings.NewReplacer("\n", p.newline, "\t", p.step).Replace("\n\n" + h.source(taken))
	end := p.trailEnd(h.after.End)
	isLast := !slices.ContainsFunc(p.added[slices.Index(p.added, h)+1:], func(other *helper) bool { return other.after == h.after })
	if next := p.after(end).Start; next < len(p.Text) && isLast && !slices.Contains(p.notes(p.Span(end, next)), "") {
		text += p.newline
	}
	return Edit{At: p.Span(end, end), New: text, Why: []string{"the rewritten code calls `" + h.name + "`"}}
}

var placeholder = regexp.MustCompile(`\$[a-zA-Z]*`)

// source returns the text of a helper, whose variables have names that are not taken.
func (h *helper) source(taken names) string {
	chosen := map[string]string{"$": h.name}
	return placeholder.ReplaceAllStringFunc(h.write(h.covers), func(wanted string) string {
		if chosen[wanted] == "" {
			chosen[wanted] = taken.fresh(wanted[1:])
		}
		return chosen[wanted]
	})
}
