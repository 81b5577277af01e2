// Package crash turns a panic into a reason that a user can report.
package crash

import (
	"fmt"
	"path/filepath"
	"runtime"
	"strings"
)

// Recover stops a panic, if there is one, and calls report with a line about it. It must itself be deferred.
func Recover(report func(reason string)) {
	r := recover()
	if r == nil {
		return
	}
	reason := fmt.Sprint(r)
	if _, unforeseen := r.(runtime.Error); unforeseen {
		reason += origin()
	}
	report(reason + "; this is a defect in darn")
}

// origin names the line that raised the runtime error being recovered. Deferred functions may have raised it again
// on the way, so it is the one below the deepest panic.
func origin() string {
	const deepest = 256
	callers := make([]uintptr, deepest)
	frames := runtime.CallersFrames(callers[:runtime.Callers(0, callers)])
	place, wanted := "", false
	for more := true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		if frame.Function == "runtime.gopanic" {
			wanted = true
		} else if wanted && !strings.HasPrefix(frame.Function, "runtime.") {
			place, wanted = fmt.Sprintf(" (%s:%d)", filepath.Base(frame.File), frame.Line), false
		}
	}
	return place
}
