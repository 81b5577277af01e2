// Package sheet writes CSV that a spreadsheet can open without running what a student wrote.
package sheet

import (
	"bytes"
	"encoding/csv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// formulaStarts are the characters with which a cell is read as a formula, and their wide forms.
const formulaStarts = "=+-@＝＋－＠"

// byteOrderMark is all that makes Excel read UTF-8.
const byteOrderMark = "\uFEFF"

// CSV returns rows as text in UTF-8. It starts with a byte-order mark only if it is not all ASCII.
func CSV(rows [][]string) []byte {
	var out bytes.Buffer
	w := csv.NewWriter(&out)
	for _, row := range rows {
		cells := make([]string, len(row))
		for i, text := range row {
			cells[i] = inert(text)
		}
		_ = w.Write(cells) // a buffer takes all
	}
	w.Flush()
	if isASCII := utf8.RuneCount(out.Bytes()) == out.Len(); !isASCII {
		return append([]byte(byteOrderMark), out.Bytes()...)
	}
	return out.Bytes()
}

// inert returns a cell on one line, with an apostrophe in front of whatever could start a formula. That can be so after a
// semicolon too, since in many countries a spreadsheet splits a line at those and not at commas.
func inert(text string) string {
	var out strings.Builder
	startsCell := true
	for _, r := range text {
		if unicode.IsControl(r) {
			r = ' '
		}
		if startsCell && strings.ContainsRune(formulaStarts, r) {
			out.WriteByte('\'')
		}
		out.WriteRune(r)
		isSkipped := unicode.IsSpace(r) || r == '"' || unicode.Is(unicode.Cf, r)
		startsCell = r == ';' || startsCell && isSkipped
	}
	return out.String()
}
