package lsp

import (
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// An encoding says what the character of a position counts.
type encoding string

const (
	utf8Units  encoding = "utf-8"
	utf16Units encoding = "utf-16"
	utf32Units encoding = "utf-32" // code points, which is also what darn's columns count
)

func (e encoding) units(r rune) int {
	switch e {
	case utf8Units:
		return utf8.RuneLen(r)
	case utf16Units:
		return utf16.RuneLen(r)
	}
	return 1
}

// A text is the content of a document. Inside the server, a place in it is an offset in bytes; only this file knows
// positions. A byte-order mark is a character like any other, since an editor that sends one also counts it.
type text struct {
	content  string
	lines    []int // the offset of each; a line ends in LF, CRLF or CR
	encoding encoding
}

func newText(content string, e encoding) *text {
	t := &text{content: content, lines: []int{0}, encoding: e}
	for i := range len(content) {
		if content[i] == '\n' || content[i] == '\r' && !strings.HasPrefix(content[i+1:], "\n") {
			t.lines = append(t.lines, i+1)
		}
	}
	return t
}

// line returns a line without its end, and its offset.
func (t *text) line(n int) (line string, start int) {
	if n >= len(t.lines) {
		return "", len(t.content)
	}
	end := len(t.content)
	if n+1 < len(t.lines) {
		end = t.lines[n+1]
	}
	return strings.TrimRight(t.content[t.lines[n]:end], "\r\n"), t.lines[n]
}

func (t *text) lineAt(offset int) int { return sort.SearchInts(t.lines, offset+1) - 1 }

// offset returns the place of a position. One beyond the end of its line or of the text stands for that end, and one
// inside a character for its start.
func (t *text) offset(p position) int { return t.offsetIn(t.encoding, p) }

// offsetOfColumn returns the place that darn calls line:column.
func (t *text) offsetOfColumn(line, column int) int {
	return t.offsetIn(utf32Units, position{uint32(max(line-1, 0)), uint32(max(column-1, 0))})
}

func (t *text) offsetIn(e encoding, p position) int {
	line, start := t.line(int(min(int64(p.Line), int64(len(t.lines)))))
	left := int64(p.Character)
	for i, r := range line {
		left -= int64(e.units(r))
		if left < 0 {
			return start + i
		}
	}
	return start + len(line)
}

func (t *text) position(offset int) position {
	n := t.lineAt(offset)
	line, start := t.line(n)
	units := 0
	for _, r := range line[:min(offset-start, len(line))] {
		units += t.encoding.units(r)
	}
	return position{uint32(n), uint32(units)}
}

func (t *text) between(start, end int) textRange {
	return textRange{t.position(start), t.position(end)}
}

// changed returns the text after a change.
func (t *text) changed(c contentChange) (*text, error) {
	switch {
	case c.Text == nil:
		return nil, invalid("a change has no text")
	case c.Range == nil:
		return newText(*c.Text, t.encoding), nil
	case c.Range.End.before(c.Range.Start):
		return nil, invalid("the range of a change ends before it starts")
	case int64(c.Range.Start.Line) > int64(len(t.lines)): // editors that end every line count one more than there may be
		return nil, invalid("a change starts beyond the end of the text")
	}
	return newText(t.content[:t.offset(c.Range.Start)]+*c.Text+t.content[t.offset(c.Range.End):], t.encoding), nil
}
