package explain

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/report"
)

// falsehood says what makes a formula false.
func (m moral) falsehood() string {
	var assumed, wrong []string
	when := "" // of the fact before
	for _, f := range m.facts[max(0, len(m.facts)-mostFacts):] {
		text := m.statement(f)
		if f.span != once || report.IsTemporal(f.Expr) {
			when = ""
		} else if now := fmt.Sprintf("at step %d, ", f.time+1); now != when {
			text, when = now+text, now
		}
		if f.assumed && wrong == nil {
			assumed = append(assumed, text)
		} else {
			wrong = append(wrong, text+m.values(f))
		}
	}
	why := report.List(wrong, "and")
	if assumed != nil {
		why = report.List(assumed, "and") + ", but " + why
	}
	if len(m.runs) == 1 {
		return "The spec is false of this run: " + why + "."
	}
	return "The spec is false of these runs: " + why + "."
}

// statement says a fact, but for the time of one that is about a single step.
func (m moral) statement(f fact) string {
	from := "at every step"
	if f.time > 0 {
		from = fmt.Sprintf("from step %d on", f.time+1)
	}
	if report.IsTemporal(f.Expr) {
		when := [...]string{once: fmt.Sprint("at step ", f.time+1), always: from, recurring: "again and again"}[f.span]
		return fmt.Sprintf("%s, `%s` is %t", when, m.text(f.Expr), f.holds)
	}
	text := fmt.Sprintf("`%s` is %t", m.text(f.Expr), f.holds)
	switch f.span {
	case always:
		return text + " " + from
	case recurring:
		return text + " again and again"
	}
	return text
}

// text returns a part of a formula as it is written. The `a` of `(a && b)[A]` gets its trace back.
func (m moral) text(e *frontend.Expr) string {
	text := report.Brief(unbracketed(e))
	traces := report.TracesOf(e)
	if len(traces) != 1 || strings.Contains(strings.ReplaceAll(text, " ", ""), "["+m.name(traces[0])+"]") {
		return text
	} else if !isOperand(e) {
		text = "(" + text + ")"
	}
	return text + "[" + m.name(traces[0]) + "]"
}

// unbracketed returns the text of e without parentheses around the whole.
func unbracketed(e *frontend.Expr) string {
	text := e.At.Text()
	if !strings.HasPrefix(text, "(") || !strings.HasSuffix(text, ")") || e.Op == frontend.OpCast {
		return text
	} else if len(e.Args) > 0 && e.Args[0].At.Start == e.At.Start { // as in `(a) == (b)`
		return text
	}
	return text[1 : len(text)-1]
}

// isOperand reports whether e needs no parentheses before the name of a trace.
func isOperand(e *frontend.Expr) bool {
	return e.Op == frontend.OpVar || e.Op == frontend.OpField || e.Op == frontend.OpIndex || e.Op == frontend.OpCall
}

// values returns, in brackets after a space, what a fact about one step reads there.
func (m moral) values(f fact) string {
	statesItsValue := f.holds && f.Op == frontend.OpEq && isOperand(f.Args[0]) && f.Args[1].Op == frontend.OpLit
	if f.span != once || report.IsTemporal(f.Expr) || statesItsValue {
		return ""
	}
	var told []string
	for _, term := range operands(f.Expr) {
		name := term.String()
		if !isOperand(term) {
			name = "(" + name + ")"
		}
		text := fmt.Sprintf("`%s[%s]` = %s", report.Brief(name), m.name(report.TracesOf(term)[0]), m.value(term, f.time))
		if term != f.Expr && len(told) < mostValues && !slices.Contains(told, text) {
			told = append(told, text)
		}
	}
	if told == nil {
		return ""
	}
	return " (" + strings.Join(told, ", ") + ")"
}

// operands returns the terms of an atom whose values a reader would look up. Each reads one trace.
func operands(e *frontend.Expr) (terms []*frontend.Expr) {
	if report.IsAgreement(e) {
		return e.Args
	}
	if isOperand(e) && len(report.TracesOf(e)) == 1 {
		return []*frontend.Expr{e}
	}
	for _, arg := range e.Args {
		terms = append(terms, operands(arg)...)
	}
	return terms
}
