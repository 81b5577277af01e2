package warn

import (
	"strconv"
	"strings"

	"darn/frontend"
)

// leadingZeros warns of decimal literals that C would read as another number, or not at all.
func leadingZeros(sources map[*frontend.Source]int) (warnings []*frontend.Error) {
	for source := range sources {
		for at := range tokens(source.Span(0, len(source.Text))) {
			digits := at.Text()
			if len(digits) < 2 || !strings.HasPrefix(digits, "0") {
				continue
			}
			decimal, err := strconv.ParseUint(digits, 10, 64)
			if err != nil {
				continue // hexadecimal
			}
			switch octal, err := strconv.ParseUint(digits, 8, 64); {
			case err != nil:
				warnings = append(warnings, at.Errorf(
					"`%s` is decimal %d here, but C takes a leading zero for octal and refuses it; write `%d`",
					quote(at), decimal, decimal))
			case octal != decimal:
				warnings = append(warnings, at.Errorf(
					"`%s` is decimal %d here, but octal in C, where it is %d; write `%d`, or `0x%X` for C's value",
					quote(at), decimal, octal, decimal, octal))
			}
		}
	}
	return warnings
}
