package frontend

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"sort"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// A Source is a file's text in UTF-8, together with the way it was saved.
type Source struct {
	Name string
	Text string

	mark   []byte // the byte-order mark, if any
	order  byteOrder
	legacy bool  // Windows-1252
	lines  []int // the offset of each line
}

type byteOrder interface {
	binary.ByteOrder
	binary.AppendByteOrder
}

// NewSource wraps text that is already UTF-8.
func NewSource(name, text string) *Source {
	s := &Source{Name: name, Text: text, lines: []int{0}}
	for i := range len(text) {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			s.lines = append(s.lines, i+1)
		}
	}
	return s
}

// Decode reads UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252.
func Decode(name string, data []byte) (*Source, error) {
	start := NewSource(name, "").Span(0, 0)
	if bytes.HasPrefix(data, []byte("\xFF\xFE\x00\x00")) || bytes.HasPrefix(data, []byte("\x00\x00\xFE\xFF")) {
		return nil, start.Errorf("the file is UTF-32; save it as UTF-8")
	}
	mark, order := sniff(data)
	body := data[len(mark):]
	legacy := order == nil && !utf8.Valid(body)
	var text string
	switch {
	case order != nil:
		text = decodeUTF16(body, order)
	case legacy:
		text = decodeWindows1252(body)
	default:
		text = string(body)
	}
	s := NewSource(name, text)
	s.mark, s.order, s.legacy = mark, order, legacy
	back, err := s.Encode(text)
	lossless := err == nil && bytes.Equal(back, data)
	if !lossless || strings.Contains(text, "\x00") {
		return nil, start.Errorf("this is not a text file in UTF-8, UTF-16 or Windows-1252")
	}
	return s, nil
}

// sniff returns the byte-order mark of a file, and its order if it is UTF-16. Without a mark, that shows in the zero
// byte of a first character that is ASCII.
func sniff(data []byte) (mark []byte, order byteOrder) {
	switch {
	case bytes.HasPrefix(data, []byte("\xEF\xBB\xBF")):
		return data[:3], nil
	case bytes.HasPrefix(data, []byte("\xFF\xFE")):
		return data[:2], binary.LittleEndian
	case bytes.HasPrefix(data, []byte("\xFE\xFF")):
		return data[:2], binary.BigEndian
	case len(data) > 1 && data[0] != 0 && data[1] == 0:
		return nil, binary.LittleEndian
	case len(data) > 1 && data[0] == 0 && data[1] != 0:
		return nil, binary.BigEndian
	}
	return nil, nil
}

func decodeUTF16(body []byte, order byteOrder) string {
	units := make([]uint16, len(body)/2)
	for i := range units {
		units[i] = order.Uint16(body[2*i:])
	}
	return string(utf16.Decode(units))
}

// lastControl ends the control characters, which stand for the bytes that Windows-1252 leaves unassigned.
const lastControl = 0x9F

func decodeWindows1252(body []byte) string {
	runes := make([]rune, len(body))
	for i, b := range body {
		runes[i] = charmap.Windows1252.DecodeByte(b)
		if runes[i] == utf8.RuneError {
			runes[i] = rune(b) // the five unassigned bytes, read as Windows reads them
		}
	}
	return string(runes)
}

// Encode saves text the way s was saved.
func (s *Source) Encode(text string) ([]byte, error) {
	out := bytes.Clone(s.mark)
	switch {
	case s.order != nil:
		for _, unit := range utf16.Encode([]rune(text)) {
			out = s.order.AppendUint16(out, unit)
		}
	case s.legacy:
		for _, r := range text {
			b, ok := charmap.Windows1252.EncodeRune(r)
			if !ok && r > lastControl {
				return nil, s.Span(0, 0).Errorf("the file is in Windows-1252, which has no %q; save it as UTF-8", r)
			} else if !ok {
				b = byte(r)
			}
			out = append(out, b)
		}
	default:
		out = append(out, text...)
	}
	return out, nil
}

// Span returns the bytes of the text from start up to end.
func (s *Source) Span(start, end int) Span { return Span{s, start, end} }

// A Span is a range of bytes in a source's text.
type Span struct {
	Source     *Source
	Start, End int
}

// Text returns what the span covers.
func (s Span) Text() string {
	if s.Source == nil {
		return ""
	}
	return s.Source.Text[s.Start:s.End]
}

// Line returns the line on which the span starts, counted from 1.
func (s Span) Line() int {
	if s.Source == nil {
		return 0
	}
	return sort.SearchInts(s.Source.lines, s.Start+1)
}

// Column returns the character of its line at which the span starts, counted from 1.
func (s Span) Column() int {
	return 1 + utf8.RuneCountInString(s.Source.Text[s.Source.lines[s.Line()-1]:s.Start])
}

// String returns file:line:column.
func (s Span) String() string { return fmt.Sprintf("%s:%d:%d", s.Source.Name, s.Line(), s.Column()) }

func (s Span) to(end Span) Span { return Span{s.Source, s.Start, end.End} }

func (s Span) start() Span { return Span{s.Source, s.Start, s.Start} }

func (s Span) end() Span { return Span{s.Source, s.End, s.End} }

// holds reports whether another span starts inside s.
func (s Span) holds(inner Span) bool {
	return s.Source == inner.Source && s.Start <= inner.Start && inner.Start < s.End
}
