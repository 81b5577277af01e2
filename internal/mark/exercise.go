// Package mark decides whether a text is an exercise with its holes filled by the rules. Whether it also meets the
// specs is for the engines, which get the answer as the student wrote it.
//
// The tokens of the two texts must be the same, but for a stretch of the answer in the place of each hole. That is
// needed and not enough: `a + b` does not fill `x * ?`, and `Secret()` fills nothing. So each way of lining the tokens up
// is put to the front end twice, in the text of the exercise. With each stretch as the one choice of a hole, the front
// end holds it to the rules for what a hole may do, and types it where it stands. With each stretch in parentheses, the
// program must be the answer's.
//
//	tokens.go   a text as tokens
//	align.go    the ways of lining two texts up
//	change.go   what to say if there is none
//	filling.go  whether one way gives fillings
//	alike.go    whether two programs or expressions are the same, grouping aside
//	view.go     whether a filling keeps to its view
//	write.go    an answer from typed fillings
package mark

import (
	"errors"
	"fmt"
	"strings"

	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

// An Exercise is a sketch that answers are held against. Several goroutines may use it at once.
type Exercise struct {
	// Program must not be handed to an engine, which may change it.
	Program *frontend.Program

	specs  []*frontend.Source
	tokens []token
	// fixed has the tokens before each hole, and last those after all holes.
	fixed [][]token
}

// NewExercise takes a sketch, and the specs that were added to its own.
func NewExercise(p *frontend.Program, specs []*frontend.Source) *Exercise {
	x := &Exercise{Program: p, specs: specs, tokens: tokenize(p.Source)}
	start := 0
	for _, h := range p.Holes {
		x.fixed = append(x.fixed, within(x.tokens, p.Source.Span(start, h.At.Start)))
		start = h.At.End
	}
	x.fixed = append(x.fixed, x.tokens[indexAt(x.tokens, start):])
	return x
}

// An Answer is the exercise with a filling in each hole.
type Answer struct {
	Program  *frontend.Program
	Fillings []Filling
}

// Key is the same for two answers only if they are the same program. It has the fillings to the letter, since under
// constant_time even the grouping of a chain can matter.
func (a *Answer) Key() string {
	var texts []string
	for _, f := range a.Fillings {
		texts = append(texts, f.At.Text())
	}
	return strings.Join(texts, "\x00")
}

// A Filling is what an answer has in the place of a hole.
type Filling struct {
	At frontend.Span // in the answer
	// Text is the filling on one line, without comments or parentheses around all of it.
	Text string
	// Expr is typed where the hole stands. For a `?{...}`, it is that choice of the exercise.
	Expr *frontend.Expr
}

// A Problem is a kind of reason why an answer is wrong.
type Problem string

// The problems. The last two are for the engines to find.
const (
	Invalid     Problem = "invalid"
	ChangedSpec Problem = "changed_spec"
	ChangedCode Problem = "changed_code"
	Unfilled    Problem = "unfilled"
	NoFilling   Problem = "no_filling"
	Regrouped   Problem = "parentheses"
	OutsideView Problem = "view"
	NoChoice    Problem = "choice"
	Faults      Problem = "fault"
	BreaksSpec  Problem = "spec"
)

// A Flaw says why a text is no answer to the exercise. Its place is in that text.
type Flaw struct {
	Problem Problem
	*frontend.Error
}

func flaw(problem Problem, at frontend.Span, format string, args ...any) *Flaw {
	return &Flaw{problem, at.Errorf(format, args...)}
}

// mostAlignments bounds those that are put to the front end. Only holes that share an expression give more than one.
const mostAlignments = 500

// Read returns the answer that a text is, or why it is none. It must be called inside the meter's Do.
func (x *Exercise) Read(m *lower.Meter, src *frontend.Source) (*Answer, *Flaw) {
	p, err := frontend.Parse(src, x.specs...)
	if err != nil {
		return nil, &Flaw{Invalid, placed(m, err)}
	}
	a := newAligner(m, x.fixed, tokenize(src))
	var nearest *Flaw
	tried := 0
	for stretches := range a.alignments {
		tried++
		if tried > mostAlignments {
			m.Stop("the answer can be matched with the holes in more than %d ways; put parentheses around each filling", mostAlignments)
		}
		if len(p.Holes) > 0 {
			break
		}
		t := trial{Exercise: x, meter: m, answer: p, aligner: a, stretches: stretches}
		fillings, wrong := t.fillings()
		if wrong == nil {
			return &Answer{p, fillings}, nil
		}
		if nearest == nil || progress(wrong) > progress(nearest) {
			nearest = wrong
		}
	}
	switch {
	case tried == 0:
		return nil, x.change(p, a)
	case len(p.Holes) > 0:
		return nil, unfilled(p.Holes[0])
	}
	return nil, nearest
}

// progress ranks the flaws of several alignments. The one that came furthest is most likely what the student meant.
func progress(f *Flaw) int {
	return map[Problem]int{Regrouped: 1, OutsideView: 2, NoChoice: 2}[f.Problem]
}

func unfilled(h *frontend.Hole) *Flaw {
	return flaw(Unfilled, h.At, "`%s` is still a hole; write an expression in the place of all of it", brief(h.At.Text()))
}

// placed returns an error of the front end, all of which have a place.
func placed(m *lower.Meter, err error) (e *frontend.Error) {
	if !errors.As(err, &e) {
		limit.Must(m, err)
	}
	return e
}

// describe names a hole of the exercise.
func describe(h *frontend.Hole) string { return fmt.Sprintf("`%s`", brief(h.At.Text())) }
