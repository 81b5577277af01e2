package lsp

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"darn/cmd/darn/internal/lsp/outline"
	"darn/frontend"
)

// maxListed is how many items of a view are shown. An array of any length gives one for each element.
const maxListed = 40

// atPosition answers a request about a place, once the text has been read.
func (s *server) atPosition(r *request, params positionParams, answer func(d *document, offset int)) error {
	d, err := s.document(params.TextDocument.URI)
	switch {
	case err != nil:
		return err
	case params.Position == nil:
		return invalid("%s needs a position", r.Method)
	case int64(params.Position.Line) >= int64(len(d.now.lines)):
		return invalid("there is no line %d; the last is %d", params.Position.Line, len(d.now.lines)-1)
	}
	r.onceRead(d.now, func() { answer(d, d.now.offset(*params.Position)) })
	return nil
}

func (s *server) definition(r *request, params positionParams) error {
	return s.atPosition(r, params, func(d *document, offset int) {
		var found *location
		if _, symbol := d.now.reading.outline.NameAt(offset); symbol != nil && symbol.Kind != outline.BuiltIn {
			found = &location{d.uri, d.now.between(symbol.At.Start, symbol.At.End)}
		}
		r.reply(found)
	})
}

// A note is one part of a hover: some code, and sentences in Markdown.
type note struct {
	code  string
	lines []string
}

func (s *server) hover(r *request, params positionParams) error {
	return s.atPosition(r, params, func(d *document, offset int) {
		now := d.now.reading
		var notes []note
		at, symbol := now.outline.NameAt(offset)
		if symbol != nil {
			notes = append(notes, describeName(now.program, symbol))
		}
		if hole, about := describeHoleAt(d, offset); about != nil {
			notes = append(notes, *about)
			if symbol == nil {
				at = hole
			}
		}
		if notes == nil {
			r.reply(nil)
			return
		}
		r.reply(hover{s.render(notes), now.between(at.Start, at.End)})
	})
}

func (s *server) render(notes []note) markup {
	kind, fence, between := "plaintext", "%s", "\n\n"
	if slices.Contains(s.client.TextDocument.Hover.ContentFormat, "markdown") {
		kind, fence, between = "markdown", "```darn\n%s\n```", "\n\n---\n\n"
	}
	var parts []string
	for _, n := range notes {
		parts = append(parts, strings.Join(append([]string{fmt.Sprintf(fence, n.code)}, n.lines...), "\n\n"))
	}
	return markup{kind, strings.Join(parts, between)}
}

// describeName tells of a declaration as it is written. A program, if there is one, adds what it comes to.
func describeName(p *frontend.Program, symbol *outline.Symbol) note {
	n := note{symbol.Written, []string{symbol.About()}}
	if p == nil {
		return n
	}
	isIt := func(at frontend.Span) bool { return at.Start == symbol.At.Start && at.End == symbol.At.End }
	for _, c := range p.Consts {
		if t := c.Var.Type; isIt(c.Var.At) && t.Kind == frontend.Int && t.Scalar() && !strings.HasSuffix(n.code, "= "+t.Show(c.Value.Value)) {
			n.lines[0] += ", with the value " + t.Show(c.Value.Value)
		}
	}
	for _, v := range variables(p) {
		if t := v.Type.String(); isIt(v.At) && !v.Unsized && !slices.Contains(strings.Fields(n.code), t) {
			n.lines[0] += ", of type " + code(t)
			break
		}
	}
	return n
}

// variables returns those of a program whose types are the same in every call.
func variables(p *frontend.Program) (list []*frontend.Var) {
	for _, s := range p.Globals {
		list = append(list, s.Var)
	}
	for _, f := range p.Funcs {
		if slices.ContainsFunc(f.Params, func(v *frontend.Var) bool { return v.Unsized }) {
			continue
		}
		list = append(list, f.Params...)
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Declare {
				list = append(list, s.Var)
			}
		})
	}
	return list
}

func holeAt(p *frontend.Program, offset int) *frontend.Hole {
	if p == nil {
		return nil
	}
	i := slices.IndexFunc(p.Holes, func(h *frontend.Hole) bool { return h.At.Start <= offset && offset <= h.At.End })
	if i < 0 {
		return nil
	}
	return p.Holes[i]
}

// describeHoleAt tells of the hole at a place, if there is one. Only a text without errors gives a hole a type, so while
// there are some, it tells what was true of the last such text, or else just what is written.
func describeHoleAt(d *document, offset int) (outline.Span, *note) {
	now := d.now.reading
	if h := holeAt(now.program, offset); h != nil {
		return outline.Span{Start: h.At.Start, End: h.At.End}, describeHole(h)
	}
	i := slices.IndexFunc(now.outline.Holes, func(h outline.Hole) bool { return h.Start <= offset && offset <= h.End })
	if i < 0 || now.program != nil {
		return outline.Span{}, nil
	}
	written := now.outline.Holes[i]
	if h := earlierHole(d.sound, now, written); h != nil {
		n := describeHole(h)
		n.lines = append(n.lines, "This is from the last text that had no errors.")
		return written.Span, n
	}
	n := &note{oneLine(now.content[written.Start:written.End]), []string{"A hole. Its type is known once the text has no errors."}}
	for _, part := range [][2]string{{"View", written.View}, {"Intended", written.Intended}, {"Choices", written.Choices}} {
		if part[1] != "" {
			n.lines = append(n.lines, part[0]+": "+code(part[1]))
		}
	}
	return written.Span, n
}

// earlierHole returns what a hole was in an earlier reading, or nil if it is new or has been edited.
func earlierHole(earlier, now *reading, hole outline.Hole) *frontend.Hole {
	if earlier == nil {
		return nil
	}
	start := hole.Start
	for _, e := range differences(now.content, earlier.content) {
		if e.End <= hole.Start {
			start += len(e.New) - (e.End - e.Start)
		} else if e.Start < hole.End {
			return nil
		}
	}
	if h := holeAt(earlier.program, start); h != nil && h.At.Text() == now.content[hole.Start:hole.End] {
		return h
	}
	return nil
}

func describeHole(h *frontend.Hole) *note {
	n := &note{oneLine(h.At.Text()), []string{"A hole of type " + code(h.Type.String())}}
	written := func(e *frontend.Expr) string { return code(e.At.Text()) }
	if h.Choices != nil {
		n.lines = append(n.lines, "Choices, of which the first that works is taken: "+list(h.Choices, written))
		return n
	}
	n.lines = append(n.lines, "View: "+cmp.Or(list(h.View, typed), "nothing, so its filling is a constant"))
	if len(h.Hidden) > 0 && len(h.View) > 0 {
		n.lines = append(n.lines, "Not in view: "+list(h.Hidden, func(e *frontend.Expr) string { return code(e.String()) }))
	}
	if h.Intended != nil {
		n.lines = append(n.lines, "Intended: "+written(h.Intended))
	}
	return n
}

// typed returns an item of a view with its type.
func typed(e *frontend.Expr) string {
	t := e.Type.String()
	if e.Op == frontend.OpVar && e.Var.Unsized {
		t = strings.Replace(t, fmt.Sprintf("[%d]", e.Type.Len), "[]", 1) // the length is that of some call
	}
	return code(e.String()) + " (" + code(t) + ")"
}

func list(items []*frontend.Expr, show func(*frontend.Expr) string) string {
	var shown []string
	for _, e := range items[:min(len(items), maxListed)] {
		shown = append(shown, show(e))
	}
	if more := len(items) - maxListed; more > 0 {
		shown = append(shown, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(shown, ", ")
}

// oneLine joins the lines of some code.
func oneLine(source string) string {
	lines := strings.FieldsFunc(source, func(r rune) bool { return r == '\n' || r == '\r' })
	for i, line := range lines {
		lines[i] = strings.TrimSpace(line)
	}
	return strings.Join(lines, " ")
}

// code quotes source for Markdown, with more backticks than any string in it has.
func code(source string) string {
	quote, pad := "`", ""
	for strings.Contains(source, quote) {
		quote, pad = quote+"`", " "
	}
	return quote + pad + oneLine(source) + pad + quote
}
