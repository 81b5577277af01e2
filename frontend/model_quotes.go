package frontend

import (
	"slices"
	"strings"
)

// Quotes mean two things. AutoHyper puts them round a name, which may then be any string. In NuSMV they
// are part of a symbol, so that "on" and on are different values.

// The letters that may follow a backslash in a name, and what each stands for. They are JSON's, without \u.
const (
	nameEscapes = `"\/bfnrt`
	nameEscaped = "\"\\/\b\f\n\r\t"
)

// quotedLength returns the length of the quoted name that text starts with, or -1 if its line ends first.
func quotedLength(text string) int {
	escaped := false
	for i := 1; i < len(text) && text[i] != '\n' && text[i] != '\r'; i++ {
		if text[i] == '"' && !escaped {
			return i + 1
		}
		escaped = text[i] == '\\' && !escaped
	}
	return -1
}

// unquoteName returns the name between quotes. A backslash that starts no escape stands for itself, as it
// does in files that darn 0.1.0 wrote, and gets a note.
func unquoteName(at Span) (name string, note *Error) {
	var out strings.Builder
	text := at.Source.Text
	for i := at.Start + 1; i < at.End-1; i++ {
		if text[i] != '\\' {
			out.WriteByte(text[i])
		} else if known := strings.IndexByte(nameEscapes, text[i+1]); known >= 0 {
			out.WriteByte(nameEscaped[known])
			i++
		} else {
			out.WriteByte('\\')
			note = at.Source.Span(i, i+1).Errorf(`this backslash is read as itself; AutoHyper takes only \" \\ \/ \b \f \n \r and \t`)
		}
	}
	return out.String(), note
}

// spelledAs returns the declared name that e means. That is the one written, with its quotes or without.
// Only if there is none does the other spelling serve: darn 0.1.0 wrote quoted symbols back without quotes.
func (c *modelChecker) spelledAs(e *Expr) string {
	isSymbol := func(text string) bool {
		return slices.ContainsFunc(c.models, func(m *Model) bool { return m.hasSymbol(text) })
	}
	_, isTruth := truthWords[e.Name]
	declared := slices.ContainsFunc(c.models, func(m *Model) bool { return m.names[e.Name] != nil })
	meant, quoted := e.Name, e.Text != ""
	unknown, inModel := !declared && !isTruth, c.spec == nil
	onlyTruth := !declared && isTruth
	switch {
	case quoted && isSymbol(e.Text):
		return e.Text
	case quoted && onlyTruth && inModel:
		return e.Text // a symbol that is missing, and no Boolean
	case !quoted && unknown && isSymbol(`"`+e.Name+`"`):
		meant = `"` + e.Name + `"`
	case !quoted || !declared:
		return meant
	}
	if m := c.model(); e.At.Source == m.Source {
		m.noteOnce(e.At.Errorf("this is read as `%s`; to NuSMV, quotes are part of a name", meant))
	}
	return meant
}
