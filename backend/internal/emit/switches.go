package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

// A breakable is the loop or switch that a break refers to.
type breakable struct {
	broken bool // control can leave it for the next statement
}

// switchStatement writes a switch. Its breaks mean in both targets what they mean in the sketch.
func (e *emitter) switchStatement(s *frontend.Stmt) (completes bool) {
	subject, labels := e.subjectAndLabels(s)
	outer, this := e.breakable, &breakable{}
	e.breakable = this
	defer func() { e.breakable = outer }()

	e.line(e.pick("switch %s {", "switch (%s) {"), subject)
	written, hasDefault := 0, false
	for i, c := range s.Body {
		if len(labels[i]) == 0 && !c.Default {
			e.dropComments(c.At)
			continue
		}
		written += len(labels[i])
		hasDefault = hasDefault || c.Default
		e.lastLine = 0
		e.commentsBefore(c.At.Start)
		e.switchCase(c, labels[i])
	}
	t := s.Value.Type
	switch {
	case hasDefault:
	case listsEveryValue(s) && !this.broken: // or a compiler would miss a return
		e.line("default:")
		e.indented(e.abort)
	case e.C && t.Kind == frontend.Enum && int64(written) <= t.Hi, e.C && written == 0: // or gcc would miss a case
		e.line("default:")
		e.indented(func() { e.simple("break") })
		this.broken = true
	default:
		this.broken = true
	}
	e.line("}")
	return this.broken
}

func listsEveryValue(s *frontend.Stmt) bool {
	t, listed := s.Value.Type, uint64(0)
	for _, c := range s.Body {
		for _, label := range c.Args {
			if t.Lo <= label.Value && label.Value <= t.Hi {
				listed++
			}
		}
	}
	return t.Kind != frontend.String && listed > uint64(t.Hi-t.Lo)
}

// subjectAndLabels evaluates the subject, and spells the labels of each case. It leaves out those that the subject
// cannot equal, which may not fit its type in the target.
func (e *emitter) subjectAndLabels(s *frontend.Stmt) (subject string, labels [][]string) {
	v := e.expr(s.Value, nil)
	if e.secrets.Has(s.Value) {
		return e.secretCases(s, v)
	}
	if e.C && v.typ.Kind == frontend.String {
		return e.numberedCases(s, v)
	}
	v = e.typed(v)
	for _, c := range s.Body {
		var texts []string
		for _, x := range c.Args {
			label := e.constantExpression(x)
			switch {
			case v.typ.Kind == frontend.String:
			case !v.mayBe(label.lo):
				continue
			case v.typ.Kind == frontend.Int:
				label = e.as(label, e.promoted(v))
			}
			texts = append(texts, label.text)
		}
		labels = append(labels, texts)
	}
	if e.C && v.typ.Kind == frontend.Bool { // gcc suspects a switch on a bool
		return "(int)" + e.operand(frontend.OpCast, v, onLeft), labels
	}
	return v.text, labels
}

// numberedCases is subjectAndLabels for C, which cannot switch on a string. The subject is the number of its case.
func (e *emitter) numberedCases(s *frontend.Stmt, v value) (subject string, labels [][]string) {
	if v.storage == nil {
		v = e.hold(v, "subject")
	}
	labels = make([][]string, len(s.Body))
	for i, c := range s.Body {
		if c.Default {
			continue
		}
		matches := e.truth(false)
		for _, x := range c.Args {
			matches = e.logic(frontend.OpOr, matches, e.compare(frontend.OpEq, v, e.written(x)))
		}
		labels[i] = []string{fmt.Sprint(i + 1)}
		subject += fmt.Sprintf("%s ? %d : ", matches.text, i+1)
	}
	return subject + "0", labels
}

func (e *emitter) switchCase(c *frontend.Stmt, labels []string) {
	block := *c.Then
	if last := len(block.Body) - 1; last >= 0 && block.Body[last].Kind == frontend.Break {
		block.Body = block.Body[:last] // Go needs none, and C's is written below
	}
	temps := len(e.temps)
	body := e.inner(func() {
		completes := e.body(&block)
		if completes && e.C {
			e.simple("break")
		}
		e.breakable.broken = e.breakable.broken || completes
	})
	head := "case " + strings.Join(labels, e.pick(", ", ":\n"+e.indentation()+"case ")) + ":"
	if c.Default {
		head = "default:"
	}
	if needsScope := e.C && (declares(&block) || len(e.temps) > temps); needsScope {
		e.line("%s {\n%s%s}", head, body, e.indentation())
		return
	}
	e.line("%s", head)
	e.out.WriteString(body)
}

// declares reports whether a block has variables of its own.
func declares(block *frontend.Stmt) bool {
	return slices.ContainsFunc(block.Body, func(s *frontend.Stmt) bool { return s.Kind == frontend.Declare })
}
