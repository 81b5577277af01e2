package rewrite

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A block is the statements between two braces, or after a label, or the single one that has no braces.
type block struct {
	items []*item
	// at is what it replaces: from brace to brace, or else from the end of the token before it.
	at frontend.Span
	// written are the statements that it had.
	written  []written
	isBraced bool
	isCase   bool
	// indent is that of the line on which its statement starts.
	indent string
}

// A written is a statement as the text has it. One that declares several variables is several to the front end.
type written struct {
	stmts []*frontend.Stmt
	at    frontend.Span
	gap   frontend.Span // before it
	trail frontend.Span // the comment at the end of its line
}

func (s written) spans() []frontend.Span { return []frontend.Span{s.gap, s.at, s.trail} }

func (t *text) statementsOf(b *frontend.Stmt) (list []written) {
	if b == nil {
		return nil
	}
	for _, s := range b.Body {
		last := len(list) - 1
		switch {
		case s.Kind == frontend.Declare && s.Var.CopyOf != nil:
		case last >= 0 && list[last].stmts[0].At == s.At:
			list[last].stmts = append(list[last].stmts, s)
		default:
			at, start := t.extent(s), t.trailEnd(t.before(s.At.Start).End)
			trail := t.Span(at.End, at.End)
			if at.End < b.At.End && t.Text[b.At.Start] == '{' || t.after(at.End).Start < b.At.End {
				trail.End = t.trailEnd(at.End)
			}
			if last >= 0 {
				start = list[last].trail.End
			} else if t.before(s.At.Start).Text() != "{" {
				start = t.before(s.At.Start).End
			}
			list = append(list, written{[]*frontend.Stmt{s}, at, t.Span(start, at.Start), trail})
		}
	}
	return list
}

// A printer turns terms into text.
type printer struct {
	*text
	// indent is that of the statement that is being printed.
	indent string
	// links has the comments for the lines of its chain of conditionals.
	links map[*term][]string
}

func (p printer) term(t *term) string {
	switch t = t.resolved(); t.form {
	case operand:
		inner := t.parts[0].resolved()
		if inner.level < t.level {
			return "(" + p.term(inner) + ")"
		}
		return p.term(inner)
	case choice:
		return p.choice(t)
	case body:
		return p.block(t.body)
	}
	var out strings.Builder
	out.WriteString(t.text)
	for _, part := range t.parts {
		out.WriteString(p.term(part))
	}
	return out.String()
}

// longChain is the length from which a chain of conditionals gets a line for each.
const longChain = 90

func (p printer) choice(t *term) string {
	var links []string
	var comments [][]string
	for ; t.form == choice; t = t.parts[2].resolved() {
		comments = append(comments, p.links[t])
		links = append(links, p.term(within(disjunction, t.parts[0]))+" ? "+p.term(within(disjunction, t.parts[1])))
	}
	links = append(links, p.term(t))
	if line := strings.Join(links, " : "); (len(line) < longChain || len(links) == 2) && len(slices.Concat(comments...)) == 0 {
		return line
	}
	lineBreak := p.newline + p.indent + p.step
	for i, own := range comments {
		for k, comment := range own {
			if k == len(own)-1 {
				links[i] += comment
			} else {
				links[i-1] += lineBreak + strings.TrimSpace(comment)
			}
		}
	}
	return strings.Join(links, lineBreak+": ")
}

// item returns the text of a statement, whose later lines are indented to suit a first one with some indentation.
func (p printer) item(it *item, indent string) string {
	if it.term() == nil {
		return ""
	}
	text := printer{p.text, it.indent, p.links}.term(it.term())
	if it.indent == indent {
		return text
	}
	lines := strings.Split(text, p.newline)
	for i, line := range lines[1:] {
		if rest, isIndented := strings.CutPrefix(line, it.indent); isIndented && line != "" {
			lines[1+i] = indent + rest
		}
	}
	return strings.Join(lines, p.newline)
}

func (p printer) block(b *block) string {
	open, end := b.at.Start, b.at.End
	if b.isBraced {
		open, end = p.trailEnd(open+1), end-1
	}
	head, last := p.Text[b.at.Start:open], open
	if len(b.written) > 0 {
		last = b.written[len(b.written)-1].trail.End
	}
	tail, inner := p.Span(min(last, end), end), p.innerIndent(b)
	isOneLine := !breaksLine(p.Text[b.at.Start:end])
	switch {
	case p.staysInPlace(b, isOneLine):
		return head + p.inPlace(b, inner, isOneLine) + p.Text[tail.Start:b.at.End]
	case b.isCase:
		return p.onLines(b.items, inner)
	case !b.isBraced:
		head = " {"
		if trail := p.Span(open, p.trailEnd(open)); trail.Text() != "" {
			return head + trail.Text() + p.onLines(withoutNotes(b.items, p.notes(trail)), inner) + p.newline + b.indent + "}"
		}
	}
	return head + p.onLines(b.items, inner) + p.noteLines(p.notes(tail), inner) + p.newline + b.indent + "}"
}

// staysInPlace reports whether a block can keep the way in which its lines are broken.
func (p printer) staysInPlace(b *block, isOneLine bool) bool {
	if !isOneLine && (b.isBraced || b.isCase) {
		return true
	}
	needsLine := func(it *item) bool {
		isContainer := it.kind == container && it.gap.Source != nil
		hasComment := it.hasTrail() || it.gap.Source == nil && len(it.notes) > 0
		return hasComment || it.term() == nil || breaksLine(p.item(it, it.indent)) && (b.isBraced || !isContainer)
	}
	fits := len(b.items) == len(b.written) || len(b.items) < len(b.written) && (b.isBraced || b.isCase)
	return fits && !slices.ContainsFunc(b.items, needsLine)
}

func (p printer) innerIndent(b *block) string {
	for _, s := range b.written {
		if breaksLine(s.gap.Text()) {
			return p.indentAt(s.at.Start)
		}
	}
	return b.indent + p.step
}

func (p printer) inPlace(b *block, indent string, isOneLine bool) string {
	var out strings.Builder
	needsBreak := false
	for _, it := range b.items {
		switch {
		case it.gap.Source != nil && (!needsBreak || breaksLine(it.gap.Text())):
			out.WriteString(it.gap.Text() + p.commented(it, p.indentAt(it.gap.End)))
			needsBreak = it.hasTrail()
		case isOneLine:
			out.WriteString(" " + p.item(it, it.indent))
		default:
			out.WriteString(p.onLines([]*item{it}, indent))
			needsBreak = true
		}
	}
	if len(b.items) == 0 || len(b.written) == 0 {
		return out.String()
	}
	last, old := b.items[len(b.items)-1], b.written[len(b.written)-1]
	endsInComment := last.hasTrail() || last.term() == nil
	if endsInComment && !breaksLine(p.Text[old.trail.End:p.after(old.at.End).Start]) {
		out.WriteString(p.newline + b.indent)
	}
	return out.String()
}

func (p printer) onLines(items []*item, indent string) string {
	var out strings.Builder
	for _, it := range items {
		out.WriteString(p.noteLines(it.notes, indent))
		if it.term() != nil {
			out.WriteString(p.newline + indent + p.commented(it, indent))
		}
	}
	return out.String()
}

func (p printer) noteLines(notes []string, indent string) string {
	var out strings.Builder
	for _, note := range notes {
		out.WriteString(p.newline)
		if note != "" {
			out.WriteString(indent + note)
		}
	}
	return out.String()
}
