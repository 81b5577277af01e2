package report

import (
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/timing"
)

const tryRewriting = "`darn fix` rewrites what leaks, and proves that the program still computes the same."

// distinctLeaks leaves one leak for each place in the text, of which a function with several instances has more. It is
// sure if any of those is.
func distinctLeaks(all []timing.Leak) (leaks []timing.Leak) {
	for _, leak := range all {
		last := len(leaks) - 1
		if last >= 0 && leaks[last].At() == leak.At() && leaks[last].Kind == leak.Kind {
			leaks[last].Unsure = leaks[last].Unsure && leak.Unsure
		} else {
			leaks = append(leaks, leak)
		}
	}
	return leaks
}

// LeakingLines returns the lines of the leaks that are sure, in order.
func LeakingLines(leaks []timing.Leak) (lines []int) {
	for _, leak := range leaks {
		if !leak.Unsure {
			lines = append(lines, leak.At().Line())
		}
	}
	return slices.Compact(lines)
}

// tellLeaks gives each leak a line.
func tellLeaks(d *backend.Document, leaks []timing.Leak) {
	for _, leak := range leaks {
		if leak.Unsure {
			d.Say("%s: possible leak: %s reads a secret, and may depend on it", leak.At(), subject(leak.Site))
		} else {
			d.Say("%s: leak: %s depends on a secret%s", leak.At(), subject(leak.Site), whyNoSelection(leak.Site))
		}
	}
}

func subject(site timing.Site) string {
	text := "`" + Brief(site.At().Text()) + "`"
	switch site.Kind {
	case timing.Loop:
		return "the loop condition " + text
	case timing.Index:
		return "the index of " + text
	case timing.Division:
		return "the division " + text
	}
	return "the " + site.Kind.Noun() + " on " + text
}

// whyNoSelection says why a conditional is a branch, since most are not.
func whyNoSelection(site timing.Site) string {
	if site.Kind != timing.Conditional {
		return ""
	}
	symbol, reason := site.Expr.Op.String(), "could fault if it were always evaluated"
	if site.Expr.Op == frontend.OpCond {
		symbol = "?:"
	}
	if !new(timing.Effects).MaySelect(site.Expr) {
		reason = "has an effect"
	}
	return fmt.Sprintf("; this `%s` is a branch because what it may skip %s", symbol, reason)
}

// tellParting says what two runs first do differently.
func tellParting(d *backend.Document, p *timing.Parting, traces []backend.Trace) {
	var sides []string
	for i, values := range p.Values {
		sides = append(sides, observed(p.Site, values)+" in run "+traces[i].Name)
	}
	lead := "`" + Brief(p.At().Text()) + "` is"
	switch p.Kind {
	case timing.Switch:
		lead = "the switch takes"
	case timing.Index:
		lead = "the index is"
	case timing.Division:
		lead = "the operands are"
	}
	d.Say("Their timing first differs on line %d, where %s %s.", p.At().Line(), lead, strings.Join(sides, ", and "))
}

func observed(site timing.Site, values [2]int64) string {
	switch site.Kind {
	case timing.Switch:
		if values[0] < 0 {
			return "no case"
		}
		return fmt.Sprintf("case %d of %d", values[0]+1, len(site.Stmt.Body))
	case timing.Index:
		return fmt.Sprint(values[0])
	case timing.Division:
		if site.Expr != nil {
			return site.Expr.Args[0].Type.Show(values[0]) + " and " + site.Expr.Args[1].Type.Show(values[1])
		}
		return site.Stmt.Target.Type.Show(values[0]) + " and " + site.Stmt.Value.Type.Show(values[1])
	}
	return frontend.BoolType.Show(values[0])
}

// TryRewriting points to the command that mends a leak of time.
func (r *Report) TryRewriting() { r.Say("%s", tryRewriting) }
