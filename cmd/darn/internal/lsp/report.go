package lsp

import (
	"fmt"
	"slices"
	"strings"

	"darn"
)

// The words of a verdict are those of darn's report, so that the editor claims nothing that the command line would not.

// maxReportLines keeps a long run from filling the screen. The log has all of it.
const maxReportLines = 60

var (
	place = pattern(`(?m)^` + fileName + `:(\d+):\d+: `)
	// An excerpt is a line of the text with a caret under it, which the editor has no need of.
	excerpt = pattern(`(?m)^.*\n[ \t]*\^\n`)
)

// retell returns a report for a reader who has the text in view, and some of the warnings.
func retell(report string, shown []darn.Diagnostic) string {
	lines := strings.Split(excerpt().ReplaceAllString(report, ""), "\n")
	lines = slices.DeleteFunc(lines, func(line string) bool {
		return slices.ContainsFunc(shown, func(w darn.Diagnostic) bool {
			return strings.HasPrefix(line, fmt.Sprintf("%s:%d:%d: ", w.File, w.Line, w.Column)) && strings.HasSuffix(line, w.Message)
		})
	})
	if cut := len(lines) - maxReportLines; cut > 1 { // the end says what the runs show
		const half = maxReportLines / 2
		lines = slices.Replace(lines, half, half+cut, fmt.Sprintf("  ... (%d more lines are in the server's log)", cut))
	}
	return strings.TrimSpace(place().ReplaceAllString(strings.Join(lines, "\n"), "line $1: "))
}

// withoutLine drops the line with which a retold report starts, for a diagnostic that stands there.
func withoutLine(report string, line uint32) string {
	return strings.TrimPrefix(report, fmt.Sprintf("line %d: ", line+1))
}

// statusFirst moves the line that gives the status to the front, since editors show only that until they are asked for more.
func statusFirst(report string, status darn.Status) string {
	lines := strings.Split(report, "\n")
	i := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, string(status)+":") })
	if i < 0 {
		return report
	}
	return strings.Join(slices.Concat(lines[i:i+1], lines[:i], lines[i+1:]), "\n")
}

// saidAt returns the rest of the line of a report that is about a place and opens with some words, or "".
func saidAt(report string, line, column int, opening string) string {
	_, rest, _ := strings.Cut(report, fmt.Sprintf("%s:%d:%d: %s", fileName, line, column, opening))
	said, _, _ := strings.Cut(rest, "\n")
	return said
}

func logEntry(task Task, name string, o *Outcome) string {
	return fmt.Sprintf("darn %s %s\n%s", task, name, strings.ReplaceAll(o.Report, fileName+":", name+":"))
}
