package backend

import (
	"strings"
	"unicode/utf8"
)

const (
	textWidth     = 100 // columns, for paragraphs
	listingIndent = "    "
	columnGap     = "  "
)

// A style is the parameters of an ANSI escape sequence.
type style string

const (
	plain      style = ""
	bold       style = "1"
	red        style = "31"
	green      style = "32"
	boldYellow style = "1;33"
)

// A terminal writes blocks as text.
type terminal struct {
	out   strings.Builder
	color bool
	// spaced says that the document has sections, and is set like a page. Any other is a short report, whose
	// lines stay whole so that tools can search them.
	spaced bool
}

func (t *terminal) line(text string) { t.out.WriteString(text + "\n") }

func (t *terminal) paint(s style, text string) string {
	if !t.color || s == plain {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}

// setsApart reports whether a blank line goes between two blocks.
func (t *terminal) setsApart(previous, next block) bool {
	switch previous.kind {
	case grid, figure, gap:
		return true
	}
	return t.spaced || next.kind == grid
}

func (t *terminal) block(b block) {
	text := printable(b.text)
	switch b.kind {
	case heading:
		t.line(t.paint(bold, text))
		t.line(strings.Repeat("-", utf8.RuneCountInString(text)))
	case paragraph:
		if t.spaced {
			text = wrap(text, textWidth)
		}
		t.line(text)
	case grid:
		t.table(b.table)
	case listing, diff:
		t.listing(b)
	}
}

func (t *terminal) listing(b block) {
	for _, line := range b.lines() {
		switch b.changeOf(line) {
		case added:
			line = t.paint(green, line)
		case removed:
			line = t.paint(red, line)
		}
		if t.spaced {
			line = listingIndent + line
		}
		t.line(line)
	}
}

// wrap breaks lines at spaces outside backquotes.
func wrap(text string, width int) string {
	runes := []rune(text)
	lineStart, lastSpace, quoted := 0, -1, false
	for i, r := range runes {
		switch {
		case r == '`':
			quoted = !quoted
		case r == ' ' && !quoted:
			lastSpace = i
		case r == '\n':
			lineStart = i + 1
		}
		if i-lineStart >= width && lastSpace > lineStart {
			runes[lastSpace] = '\n'
			lineStart = lastSpace + 1
		}
	}
	return string(runes)
}

func (t *terminal) table(table *Table) {
	var header []Cell
	for _, text := range table.Header {
		header = append(header, Cell{Text: text})
	}
	widths := make([]int, len(header))
	for _, row := range append([][]Cell{header}, table.Rows...) {
		for i, c := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(c.shown()))
		}
	}
	t.row(header, bold, widths, table.Inputs)
	for _, row := range table.Rows {
		t.row(row, plain, widths, table.Inputs)
	}
}

// row writes cells in columns of some widths, with a bar after the inputs. An empty column takes no room.
func (t *terminal) row(cells []Cell, unmarked style, widths []int, inputs int) {
	line := columnGap
	for i, c := range cells {
		if i > 0 && i == inputs {
			line += "|" + columnGap
		}
		if widths[i] == 0 {
			continue
		}
		s, text := unmarked, c.shown()
		if c.Marked {
			s = boldYellow
		}
		padding := strings.Repeat(" ", widths[i]-utf8.RuneCountInString(text))
		line += t.paint(s, text) + padding + columnGap
	}
	t.line(strings.TrimRight(line, " "))
}
