package emit

import (
	"fmt"
	"strings"
	"unicode"

	"darn/frontend"
)

// Text must not become a directive in Go, or a trigraph in C.
var harmless = strings.NewReplacer("+build", "+ build", "??/", "?? /", "go:build", "go: build")

// comment returns text as one line of comment.
func comment(text string) string {
	text = harmless.Replace(strings.Map(blankUnlessGraphic, text))
	text = strings.TrimRight(text, " ")
	if strings.HasSuffix(text, `\`) {
		text += "." // or C would join the next line to it
	}
	return strings.TrimRight("// "+text, " ")
}

func blankUnlessGraphic(r rune) rune {
	if unicode.IsGraphic(r) {
		return r
	}
	return ' '
}

// oneLine returns source text with single spaces between its words.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func endLine(at frontend.Span) int { return at.Source.Span(at.End, at.End).Line() }

// commentLines returns the text of a comment of the sketch.
func commentLines(at frontend.Span) []string {
	if text, isLine := strings.CutPrefix(at.Text(), "//"); isLine {
		return []string{strings.TrimPrefix(text, " ")}
	}
	text := strings.TrimSuffix(strings.TrimPrefix(at.Text(), "/*"), "*/")
	var lines []string
	for line := range strings.Lines(strings.Trim(text, "* \t\r\n")) {
		lines = append(lines, strings.TrimPrefix(strings.TrimSpace(line), "* "))
	}
	return lines
}

// gap writes a blank line if the sketch has one before this line.
func (e *emitter) gap(line int) {
	if e.lastLine > 0 && line > e.lastLine+1 {
		e.out.WriteString("\n")
	}
}

func (e *emitter) commentsBefore(offset int) {
	for len(e.comments) > 0 && e.comments[0].Start < offset {
		at := e.comments[0]
		e.comments = e.comments[1:]
		e.gap(at.Line())
		for _, text := range commentLines(at) {
			e.line("%s", comment(text))
		}
		e.lastLine = endLine(at)
	}
}

func (e *emitter) remainingComments() { e.commentsBefore(len(e.program.Source.Text)) }

// trails reports whether a comment comes right after a statement, on its line.
func trails(comment, statement frontend.Span) bool {
	if comment.Line() != endLine(statement) {
		return false
	}
	between := statement.Source.Text[statement.End:comment.Start]
	return strings.Trim(between, " \t;") == ""
}

// commented writes a statement without parts. A comment at the end of its line stays there if the statement
// is still one line, and else goes before it.
func (e *emitter) commented(at frontend.Span, write func()) {
	e.commentsBefore(at.End)
	text := e.capture(write)
	if len(e.comments) > 0 && trails(e.comments[0], at) {
		lines := commentLines(e.comments[0])
		first, rest, _ := strings.Cut(text, "\n")
		isOneLine := text != "" && allConditional(rest)
		if isOneLine && len(lines) == 1 {
			text = first + " " + comment(lines[0]) + "\n" + rest
			e.comments = e.comments[1:]
		} else {
			e.lastLine = 0
			e.commentsBefore(e.comments[0].End)
		}
	}
	e.out.WriteString(text)
}

// banner returns the first comment of a file. The specs come last, with the sketch's comments on them.
func (e *emitter) banner() string {
	var text strings.Builder
	for _, line := range e.Banner {
		text.WriteString(comment(line) + "\n")
	}
	for _, spec := range e.program.Specs {
		text.WriteString("//\n")
		if spec.At.Source == e.program.Source {
			for _, at := range e.aside[spec.At.Start] {
				inside := spec.At.Start <= at.Start && at.Start < spec.At.End // and so part of the spec's text
				if !inside {
					text.WriteString(comment(strings.Join(commentLines(at), " ")) + "\n")
				}
			}
		}
		for line := range strings.Lines("spec " + spec.At.Text()) {
			text.WriteString(comment("  "+line) + "\n")
		}
	}
	if e.isConstantTime() {
		text.WriteString(e.capture(e.coverage))
	}
	return text.String()
}

// dropComments forgets the comments up to the end of something that is not written.
func (e *emitter) dropComments(at frontend.Span) {
	for len(e.comments) > 0 && e.comments[0].Start < at.End {
		e.comments = e.comments[1:]
	}
}

// paragraph writes a comment on as many lines as it needs.
func (e *emitter) paragraph(format string, args ...any) { e.hanging("", fmt.Sprintf(format, args...)) }

// bullet is paragraph for an item of a list.
func (e *emitter) bullet(text string) { e.hanging("  - ", text) }

// hanging writes a comment whose first line starts with a mark, and whose others are indented as far.
func (e *emitter) hanging(mark, text string) {
	const width = 100
	var line string
	for _, word := range strings.Fields(text) {
		if line != "" && len(mark)+len(line)+len(word) > width {
			e.line("%s", comment(mark+line))
			mark, line = strings.Repeat(" ", len(mark)), ""
		}
		line += word + " "
	}
	e.line("%s", comment(mark+line))
}
