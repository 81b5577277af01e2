package mark

import (
	"math/rand/v2"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/randsketch"
	"darn/internal/splice"
)

// plainAnswer fills each hole with a choice or with what it intends or sees, or reports that one has none of those.
func plainAnswer(r *rand.Rand, p *frontend.Program) (text string, ok bool) {
	ok = true
	text = splice.Replace(p, func(h *frontend.Hole) string {
		candidates := h.Choices
		if h.Intended != nil && h.Sees(h.Intended) {
			candidates = append(candidates, h.Intended)
		}
		for _, item := range h.View {
			if item.Type.Mixes(h.Type) && !h.Repeated {
				candidates = append(candidates, item)
			}
		}
		if len(candidates) == 0 {
			ok = false
			return ""
		}
		return h.Spell(candidates[r.IntN(len(candidates))])
	})
	return text, ok
}

// respaced changes the spaces and comments of a text, but neither what touches nor what is on one line.
func respaced(r *rand.Rand, text string) string {
	var out strings.Builder
	end := 0
	for _, t := range tokenize(frontend.NewSource("", text)) {
		if gap := text[end:t.Start]; strings.Contains(gap, "\n") {
			out.WriteString([]string{"\n", " // é ?(x);\r\n\n\t"}[r.IntN(2)])
		} else if gap != "" {
			out.WriteString([]string{" ", "\t ", " /* ? } */ "}[r.IntN(3)])
		}
		out.WriteString(t.Text())
		end = t.End
	}
	return out.String()
}

// Every form of the language is in these sketches, so none may be taken for a change. And none may hide one.
func TestOnRandomSketches(t *testing.T) {
	accepted, refused := 0, 0
	for seed := range uint64(400) {
		r := rand.New(rand.NewPCG(seed, 0))
		x := exerciseOf(t, randsketch.New(seed, randsketch.Options{Holes: 3, Wide: seed%2 == 0, Endless: true}).Text)
		text, ok := plainAnswer(r, x.Program)
		if _, err := frontend.Parse(frontend.NewSource("", text)); !ok || err != nil {
			continue
		}
		text = respaced(r, text)
		answer, flaw, stopped := read(x, text)
		if answer == nil {
			t.Fatalf("seed %d: %v %v\n%s\n%s", seed, flaw, stopped, x.Program.Source.Text, text)
		}
		accepted++
		for _, changed := range withOtherNumbers(answer) {
			if other, _, _ := read(x, changed); other != nil {
				t.Fatalf("seed %d: this is taken for an answer to\n%s\n%s", seed, x.Program.Source.Text, changed)
			}
			refused++
		}
	}
	if accepted < 200 || refused < 500 {
		t.Errorf("only %d answers and %d changed ones were tried", accepted, refused)
	}
}

// withOtherNumbers returns some copies of an answer, each with a 1 outside the fillings turned into a 0.
func withOtherNumbers(a *Answer) (texts []string) {
	const most = 4
	src := a.Program.Source
	for _, t := range tokenize(src) {
		isFixed := true
		for _, f := range a.Fillings {
			isFixed = isFixed && t.Line() != f.At.Line() && (t.Start < f.At.Start || t.Start >= f.At.End)
		}
		if t.Text() == "1" && isFixed && len(texts) < most {
			texts = append(texts, src.Text[:t.Start]+"0"+src.Text[t.End:])
		}
	}
	return texts
}
