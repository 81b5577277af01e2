// Package abridge cuts a piece of source down to a label.
package abridge

import "strings"

const ellipsis = "..."

// OneLine returns text with single spaces between its words, in at most the given number of characters.
func OneLine(text string, most int) string {
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > most {
		return string(runes[:most-len(ellipsis)]) + ellipsis
	}
	return string(runes)
}
