package rewrite

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A remark is a comment for the end of the line on which a condition is printed.
type remark struct {
	about *term
	text  string // with the space before it
}

// remarkOn makes a remark of a trail. The spaces that lined that up with others would be of no use in its new place.
func remarkOn(condition *term, trail string) remark {
	const widestGap = 2
	text := strings.TrimLeft(trail, " \t")
	return remark{condition, strings.Repeat(" ", min(len(trail)-len(text), widestGap)) + text}
}

// trailAt returns the comments from an offset in a statement to the end of the line, if they are that statement's to place.
func (t *text) trailAt(offset int, s written) frontend.Span {
	if offset >= s.at.End {
		return s.trail
	}
	return t.Span(offset, t.trailEnd(offset))
}

// headTrail returns the comment that ends the line of a branch's condition, unless it is that of a statement within the braces.
func (t *text) headTrail(s written) frontend.Span {
	branch := s.stmts[0]
	closed := t.after(branch.Value.At.End).End
	ends := []int{closed}
	if next := t.after(closed); next.Text() == "{" {
		ends = append(ends, next.End)
	}
	if branch.Kind == frontend.If {
		ends = append(ends, branch.Then.At.End)
	}
	for _, end := range append(ends, s.at.End) {
		if trail := t.trailAt(end, s); trail.Text() != "" && !breaksLine(t.Text[closed:end]) {
			return trail
		}
	}
	return t.Span(closed, closed)
}

// shareComments gives the arms of a branch the comments that end their last lines. It returns that of the condition, and that
// after the branch if it is nobody else's.
func (t *text) shareComments(s written, arms []arm) (head, end string) {
	ofCondition := t.headTrail(s)
	if ofCondition != s.trail {
		end = s.trail.Text()
	}
	for i := range arms {
		a := &arms[i]
		if a.body == nil {
			continue
		}
		a.commented = a.body.At
		if ofCondition.End <= a.body.At.End && ofCondition.Text() != "" {
			a.commented.Start = max(a.commented.Start, ofCondition.End)
		}
		if len(a.list) == 0 {
			continue
		}
		if gap := &a.list[0].gap; ofCondition.Text() != "" && holds(*gap, ofCondition) {
			gap.Start = ofCondition.End
		}
		last, trail := len(a.list)-1, t.trailAt(a.body.At.End, s)
		if last > 0 && a.list[last].stmts[0].Kind == frontend.Break && a.source != nil && !breaksLine(a.list[last].gap.Text()) {
			last-- // the `break` of a case leaves no line
		}
		if own := &a.list[last]; trail.Text() != "" && trail != ofCondition && !breaksLine(t.Text[own.at.End:trail.Start]) {
			own.trail = trail
			if trail == s.trail {
				end = ""
			}
		}
	}
	return ofCondition.Text(), end
}

// firstUser returns the first of some items in which a term is printed, or nil.
func firstUser(items []*item, part *term) *item {
	if i := slices.IndexFunc(items, func(it *item) bool { return it.term().uses(part) > 0 }); i >= 0 {
		return items[i]
	}
	return nil
}

// hasRoomFor reports whether the line on which an item has some condition is free for a comment.
func (it *item) hasRoomFor(condition *term) bool {
	if it.kind == container {
		return false
	} else if it.trail == "" && len(it.remarks) == 0 {
		return true
	}
	for _, value := range it.values {
		for ; value.form == choice; value = value.parts[2] {
			if test := value.parts[0]; test.uses(condition) > 0 {
				return !slices.ContainsFunc(it.remarks, func(r remark) bool { return test.uses(r.about) > 0 })
			}
		}
	}
	return false
}

// withRemark puts the comment of a condition with the item that names it, or else with the first that uses it.
func withRemark(items []*item, condition *term, trail string) []*item {
	switch user := firstUser(items, condition); {
	case trail == "":
	case condition.text != "":
		items[0].addTrail(remarkOn(condition, trail).text)
	case user != nil:
		user.remarks = slices.Insert(user.remarks, 0, remarkOn(condition, trail))
	default:
		return slices.Insert(items, 0, &item{notes: []string{strings.TrimSpace(trail)}})
	}
	return items
}

// chainOf returns the chain of conditionals that a statement stores or returns, or nil.
func chainOf(statement *term) *term {
	for _, part := range statement.parts {
		if part.resolved().form == choice {
			return part.resolved()
		}
	}
	return nil
}

// A placing says where the comments of an item go.
type placing struct {
	above []string
	// links has those for the lines of a chain, by the conditional. The last of each ends the line, and the others go above it.
	links map[*term][]string
	trail string
}

// place gives each remark the line that has its condition. One that finds no such line free goes above the statement.
func (p printer) place(it *item) placing {
	at := placing{links: map[*term][]string{}, trail: it.trail}
	if len(it.remarks) == 0 {
		return at
	}
	chain := chainOf(it.term())
	if chain != nil && len(it.remarks) == 1 && it.trail == "" && !breaksLine(p.choice(chain)) {
		chain = nil
	}
	for _, r := range it.remarks {
		link := chain
		for link != nil && link.form == choice && link.parts[0].uses(r.about) == 0 {
			link = link.parts[2].resolved()
		}
		switch isInChain := link != nil && link.form == choice; {
		case isInChain && (link != chain || at.links[link] == nil):
			at.links[link] = append(at.links[link], r.text)
		case chain == nil && at.trail == "":
			at.trail = r.text
		default:
			at.above = append(at.above, strings.TrimSpace(r.text))
		}
	}
	return at
}

// commented returns the text of an item with its remarks and its trail.
func (p printer) commented(it *item, indent string) string {
	at := p.place(it)
	p.links = at.links
	text := p.item(it, indent)
	if first, others, isBroken := strings.Cut(text, p.newline); isBroken && it.wasOneLine && strings.HasSuffix(first, "{") && at.trail != "" {
		text = first + remarkOn(nil, at.trail).text + p.newline + others
	} else {
		text += at.trail
	}
	for _, note := range slices.Backward(at.above) {
		text = note + p.newline + indent + text
	}
	return text
}

// A tally counts comments by their words, since their later lines may be indented anew.
type tally map[string]int

func tallyOf(source string) tally {
	counts := tally{}
	for _, token := range lexeme.FindAllString(source, -1) {
		if isComment(token) {
			counts[squeezed(token)]++
		}
	}
	return counts
}

// take counts a comment off, if there is one like it left.
func (t tally) take(comment string) bool {
	t[squeezed(comment)]--
	return t[squeezed(comment)] >= 0
}

func isComment(token string) bool {
	return strings.HasPrefix(token, "//") || strings.HasPrefix(token, "/*")
}

func squeezed(s string) string { return strings.Join(strings.Fields(s), " ") }

// keepComments adds, in front of some items, the comments of some spans that they have lost.
func (p printer) keepComments(items []*item, spans ...frontend.Span) []*item {
	var comments []frontend.Span
	for _, at := range spans {
		comments = append(comments, inside(p.comments, at)...)
	}
	if len(comments) == 0 {
		return items
	}
	printed := tallyOf(p.onLines(items, ""))
	var lost []string
	for _, comment := range comments {
		if !printed.take(comment.Text()) {
			lost = append(lost, comment.Text())
		}
	}
	if lost == nil {
		return items
	} else if len(items) == 0 {
		items = []*item{{}}
	}
	items[0].notes, items[0].gap = append(items[0].notes, lost...), frontend.Span{}
	return items
}

// withoutRepeats drops the comments that a new text has more often than the old, as when one is within a place that is written twice.
func withoutRepeats(text, old string) string {
	allowed := tallyOf(old)
	var out strings.Builder
	done := 0
	for _, match := range lexeme.FindAllStringIndex(text, -1) {
		if token := text[match[0]:match[1]]; isComment(token) && !allowed.take(token) {
			out.WriteString(strings.TrimRight(text[done:match[0]], " \t"))
			if done = match[1]; done < len(text) && !strings.ContainsAny(text[done:done+1], " \t\r\n)],;") {
				out.WriteString(" ")
			}
		}
	}
	return out.String() + text[done:]
}

// withoutNotes returns some items as they are without the comments that the first of them with any starts with.
func withoutNotes(items []*item, notes []string) []*item {
	items = slices.Clone(items)
	for i, it := range items {
		if len(it.notes) >= len(notes) && slices.Equal(it.notes[:len(notes)], notes) {
			bare := *it
			bare.notes, items[i] = it.notes[len(notes):], &bare
			break
		}
	}
	return items
}
