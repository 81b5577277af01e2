package rewrite

import (
	"cmp"
	"regexp"
	"slices"
	"sort"
	"strings"

	"darn/frontend"
)

// A text is the source of a program that has been parsed, with what is needed to copy from it and to write in its style.
type text struct {
	*frontend.Source
	tokens   []frontend.Span // names, literals, and single characters of operators
	comments []frontend.Span
	closing  map[int]int    // for the start of each `(`, the end of its `)`
	renamed  map[int]string // by the start of a token
	newline  string
	step     string // of indentation
}

var lexeme = regexp.MustCompile(`(?s)//[^\r\n]*|/\*.*?\*/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[\pL\pN\pM_]+|[^\s\pZ\x{200B}\x{FEFF}\x{1A}\v\x{85}]`)

func newText(source *frontend.Source) *text {
	t := &text{Source: source, closing: map[int]int{}, renamed: map[int]string{}, newline: "\n"}
	var open []int
	for _, match := range lexeme.FindAllStringIndex(source.Text, -1) {
		at := source.Span(match[0], match[1])
		switch token := at.Text(); {
		case isComment(token):
			t.comments = append(t.comments, at)
			continue
		case token == "(":
			open = append(open, at.Start)
		case token == ")" && len(open) > 0:
			t.closing[open[len(open)-1]], open = at.End, open[:len(open)-1]
		}
		t.tokens = append(t.tokens, at)
		t.step = cmp.Or(t.step, t.indentAt(at.Start))
	}
	t.step = cmp.Or(t.step, "  ")
	if i := strings.IndexAny(source.Text, "\r\n"); i >= 0 && strings.HasPrefix(source.Text[i:], "\r\n") {
		t.newline = "\r\n"
	} else if i >= 0 {
		t.newline = source.Text[i : i+1]
	}
	return t
}

// inside returns those of some spans, which are in order, that start within another.
func inside(spans []frontend.Span, at frontend.Span) []frontend.Span {
	return spans[firstFrom(spans, at.Start):firstFrom(spans, max(at.Start, at.End))]
}

func firstFrom(spans []frontend.Span, offset int) int {
	return sort.Search(len(spans), func(i int) bool { return spans[i].Start >= offset })
}

// after returns the first token from an offset on, and before the last that starts before it.
func (t *text) after(offset int) frontend.Span {
	if i := firstFrom(t.tokens, offset); i < len(t.tokens) {
		return t.tokens[i]
	}
	return t.Span(len(t.Text), len(t.Text))
}

func (t *text) before(offset int) frontend.Span {
	return t.tokens[max(firstFrom(t.tokens, offset), 1)-1]
}

// copy returns a stretch of the text, with the names that have been changed.
func (t *text) copy(start, end int) *term {
	var out strings.Builder
	done := start
	if len(t.renamed) > 0 {
		for _, token := range inside(t.tokens, t.Span(start, end)) {
			if name := t.renamed[token.Start]; name != "" {
				out.WriteString(t.Text[done:token.Start] + name)
				done = token.End
			}
		}
	}
	if done == start {
		return &term{level: atom, text: t.Text[start:end], from: t.Span(start, end)}
	}
	return word(out.String() + t.Text[done:end])
}

// mentions returns the tokens of a span that name a variable.
func (t *text) mentions(v *frontend.Var, at frontend.Span) (found []frontend.Span) {
	for _, token := range inside(t.tokens, at) {
		isField := strings.HasSuffix(t.Text[:t.before(token.Start).End], ".") && !strings.HasSuffix(t.Text[:t.before(token.Start).End], "..")
		if token.Text() == v.Name && !isField && t.after(token.End).Text() != "(" {
			found = append(found, token)
		}
	}
	return found
}

func (t *text) rename(v *frontend.Var, at frontend.Span, name string) {
	for _, token := range t.mentions(v, at) {
		t.renamed[token.Start] = name
	}
}

// bare returns a span without the parentheses around all of it.
func (t *text) bare(at frontend.Span) frontend.Span {
	for at.End > at.Start && t.closing[at.Start] == at.End {
		at = t.Span(t.after(at.Start+1).Start, t.before(at.End-1).End)
	}
	return at
}

// extent returns the span of a statement with its `;`.
func (t *text) extent(s *frontend.Stmt) frontend.Span {
	isSimple := slices.Contains([]frontend.StmtKind{frontend.Declare, frontend.Assign, frontend.Call, frontend.Print, frontend.Assert}, s.Kind)
	if next := t.after(s.At.End); isSimple && next.Text() == ";" {
		return t.Span(s.At.Start, next.End)
	}
	return s.At
}

// indentAt returns the indentation of the line that holds an offset.
func (t *text) indentAt(offset int) string {
	line := t.Text[strings.LastIndexAny(t.Text[:offset], "\r\n")+1:]
	return line[:len(line)-len(strings.TrimLeft(line, " \t"))]
}

func breaksLine(s string) bool { return strings.ContainsAny(s, "\r\n") }

// trailEnd returns the end of the comments that follow an offset on its line, if no token comes after them there.
func (t *text) trailEnd(offset int) int {
	end, next := offset, t.after(offset).Start
	for _, comment := range inside(t.comments, t.Span(offset, next)) {
		if breaksLine(t.Text[end:comment.Start]) {
			break
		}
		end = comment.End
	}
	if next < len(t.Text) && !breaksLine(t.Text[end:next]) {
		return offset
	}
	return end
}

// notes returns the comments in a gap between two tokens, and "" for each run of blank lines.
func (t *text) notes(gap frontend.Span) (notes []string) {
	done := gap.Start
	noteBlank := func(upTo int) {
		if strings.Count(t.Text[done:upTo], t.newline[len(t.newline)-1:]) > 1 {
			notes = append(notes, "")
		}
	}
	for _, comment := range inside(t.comments, gap) {
		noteBlank(comment.Start)
		notes, done = append(notes, comment.Text()), comment.End
	}
	noteBlank(gap.End)
	return notes
}

// A swap is a term in the place of some of the text.
type swap struct {
	at   frontend.Span
	with *term
}

// isCopy reports whether a term would change nothing in the place of a span.
func (t *text) isCopy(with *term, at frontend.Span) bool {
	return with.from == at || with.from == t.bare(at)
}

// splice returns a span with some parts swapped.
func (t *text) splice(at frontend.Span, swaps ...swap) *term {
	swaps = slices.DeleteFunc(slices.Clone(swaps), func(s swap) bool { return t.isCopy(s.with, s.at) })
	if len(swaps) == 0 {
		return t.copy(at.Start, at.End)
	}
	slices.SortStableFunc(swaps, func(a, b swap) int { return a.at.Start - b.at.Start })
	whole, done := join(atom), at.Start
	for _, s := range swaps {
		whole.parts = append(whole.parts, t.copy(done, s.at.Start), s.with)
		done = s.at.End
	}
	whole.parts = append(whole.parts, t.copy(done, at.End))
	return whole
}
