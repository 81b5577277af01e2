// Package abridge cuts a piece of source down to a label.
package abridge

import "strings"

const ellipsis = "..."

// OneLine returns text with single spaces between its words, in at most the given number of characters.
func OneLine(text string, most int) string {
	runes := []rune(strings.Join(strings.Fields(text), " ")) // this also replaces bytes that are not UTF-8
	return Clip(string(runes), most)
}

// Clip returns text in at most the given number of characters.
func Clip(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-len(ellipsis)]) + ellipsis
	}
	return text
}
