package emit

import (
	"strings"
	"unicode"

	"darn/frontend"
)

// Text must not become a directive in Go, or a trigraph in C.
var harmless = strings.NewReplacer("+build", "+ build", "??/", "?? /", "go:build", "go: build")

// comment returns text as one line of comment.
func comment(text string) string {
	text = strings.TrimRight(harmless.Replace(strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) {
			return ' '
		}
		return r
	}, text)), " ")
	if strings.HasSuffix(text, `\`) {
		text += "." // or C would join the next line to it
	}
	return strings.TrimRight("// "+text, " ")
}

// commentLines returns the text of a comment of the sketch.
func commentLines(at frontend.Span) []string {
	text, block := at.Text()[2:], strings.HasPrefix(at.Text(), "/*")
	if !block {
		return []string{strings.TrimPrefix(text, " ")}
	}
	var lines []string
	for line := range strings.Lines(strings.Trim(text[:len(text)-2], "* \t\r\n")) {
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
	for ; len(e.comments) > 0 && e.comments[0].Start < offset; e.comments = e.comments[1:] {
		e.gap(e.comments[0].Line())
		for _, text := range commentLines(e.comments[0]) {
			e.line("%s", comment(text))
		}
		e.lastLine = endLine(e.comments[0])
	}
}

// commented writes a statement without parts. A comment at the end of its line stays there if the statement
// is still one line, and else goes before it.
func (e *emitter) commented(at frontend.Span, write func()) {
	e.commentsBefore(at.End)
	text := e.capture(write)
	if len(e.comments) > 0 && e.comments[0].Line() == endLine(at) &&
		strings.Trim(at.Source.Text[at.End:e.comments[0].Start], " \t;") == "" {
		lines := commentLines(e.comments[0])
		if first, rest, _ := strings.Cut(text, "\n"); len(lines) == 1 && text != "" && strings.Count(rest, "\n") == strings.Count(rest, "\x03") {
			text, e.comments = first+" "+comment(lines[0])+"\n"+rest, e.comments[1:]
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
				if at.Start < spec.At.Start || at.Start >= spec.At.End {
					text.WriteString(comment(strings.Join(commentLines(at), " ")) + "\n")
				}
			}
		}
		for line := range strings.Lines("spec " + spec.At.Text()) {
			text.WriteString(comment("  "+line) + "\n")
		}
	}
	return text.String()
}
