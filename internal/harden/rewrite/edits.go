package rewrite

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/aymanbagabas/go-udiff"

	"darn/frontend"
)

// An Edit is new text for a span, which may be empty.
type Edit struct {
	At  frontend.Span
	New string
	// Why has a sentence for each leak that it closes. It is empty if the edit only follows from others.
	Why []string
}

// A reason says why some of the text is rewritten.
type reason struct {
	at       frontend.Span
	sentence string
	isExpr   bool
}

// explain notes why an expression is rewritten. The sentence has a %s for its text.
func (p *pass) explain(at frontend.Span, sentence string) {
	at = p.bare(at)
	p.reasons = append(p.reasons, reason{at, p.worded(sentence, at), true})
}

// explainBranch notes why the statement with some condition is rewritten.
func (p *pass) explainBranch(condition frontend.Span, sentence string) {
	p.reasons = append(p.reasons, reason{condition, p.worded(sentence, condition), false})
}

// worded completes a sentence. After the first round, it does not claim that the user's program leaked there.
func (p *pass) worded(sentence string, at frontend.Span) string {
	if supposed := supposing.Replace(sentence); p.hasEdited && supposed != sentence {
		sentence = "after the other edits, " + supposed
	}
	return fmt.Sprintf(sentence, quoted(at))
}

var supposing = strings.NewReplacer("depended on a secret", "would depend on a secret", "a secret decided", "a secret would decide")

func quoted(at frontend.Span) string {
	const most = 60
	text := []rune(squeezed(at.Text()))
	if len(text) > most {
		text = append(text[:most], []rune("...")...)
	}
	return "`" + string(text) + "`"
}

// replace notes the lines in which a new text differs from a span.
func (p *pass) replace(at frontend.Span, with *term) {
	text := withoutRepeats(printer{text: p.text, indent: p.indentAt(at.Start)}.term(with), at.Text())
	var hunks []Edit
	for _, e := range udiff.Lines(at.Text(), text) {
		changed := p.Span(at.Start+e.Start, at.Start+e.End)
		if last := len(hunks) - 1; last >= 0 && hunks[last].At.End == changed.Start {
			hunks[last].At.End, hunks[last].New = changed.End, hunks[last].New+e.New
		} else {
			hunks = append(hunks, Edit{At: changed, New: e.New})
		}
	}
	for _, e := range hunks {
		p.edits = append(p.edits, p.explained(e))
	}
}

// explained gives an edit its reasons, and takes from it what stays the same at its ends.
func (p *pass) explained(e Edit) Edit {
	core, onlyExprs := p.Span(e.At.End, e.At.Start), true
	for _, r := range p.reasons {
		if r.at.Start < e.At.End && e.At.Start < r.at.End {
			core.Start, core.End, onlyExprs = min(core.Start, r.at.Start), max(core.End, r.at.End), onlyExprs && r.isExpr
			if !slices.Contains(e.Why, r.sentence) {
				e.Why = append(e.Why, r.sentence)
			}
		}
	}
	if e.Why != nil && onlyExprs && holds(e.At, core) {
		rest, startsAlike := strings.CutPrefix(e.New, p.Text[e.At.Start:core.Start])
		if rest, endsAlike := strings.CutSuffix(rest, p.Text[core.End:e.At.End]); startsAlike && endsAlike {
			return Edit{core, rest, e.Why}
		}
	}
	isSpace := func(c byte) bool { return c <= unicode.MaxASCII && unicode.IsSpace(rune(c)) }
	for e.At.Start < e.At.End && e.New != "" && e.New[0] == p.Text[e.At.Start] && isSpace(e.New[0]) {
		e.At.Start, e.New = e.At.Start+1, e.New[1:]
	}
	for e.At.Start < e.At.End && e.New != "" && e.New[len(e.New)-1] == p.Text[e.At.End-1] && isSpace(p.Text[e.At.End-1]) {
		e.At.End, e.New = e.At.End-1, e.New[:len(e.New)-1]
	}
	return e
}

// finish returns the edits in the order of the text, with those that add the helpers.
func (p *pass) finish() []Edit {
	for _, h := range p.added {
		p.edits = append(p.edits, p.insertion(h))
	}
	p.helpers, p.hasEdited = append(p.helpers, p.added...), true
	slices.SortStableFunc(p.edits, func(a, b Edit) int { return a.At.Start - b.At.Start })
	return p.edits
}
