package emit

import (
	"strings"

	"darn/frontend"
)

func (e *emitter) when(c value, body func()) { e.branch(c, body, nil) }

// branch writes an if, or only the branch that is taken if the condition has been folded. An else that holds only
// another if joins the chain.
func (e *emitter) branch(c value, then, otherwise func()) {
	if c.isTruth() {
		if !c.isFalse() {
			then()
		} else if otherwise != nil {
			otherwise()
		}
		return
	}
	e.line(e.pick("if %s {", "if (%s) {"), c.text)
	e.indented(then)
	var text string
	if otherwise != nil {
		text = e.inner(otherwise)
	}
	indent := e.indentation()
	deeper := indent + e.indentUnit()
	switch {
	case text == "":
		e.line("}")
	case isOneIf(text, deeper):
		outdented := strings.ReplaceAll(strings.TrimPrefix(text, deeper), "\n"+deeper, "\n"+indent)
		e.out.WriteString(indent + "} else " + outdented)
	default:
		e.line("} else {")
		e.out.WriteString(text)
		e.line("}")
	}
}

// isOneIf reports whether text, whose statements have some indentation, is an if and nothing more.
func isOneIf(text, indentation string) bool {
	lines := strings.Split(strings.TrimSuffix(text, "\n"), "\n")
	if !strings.HasPrefix(text, indentation+"if ") || lines[len(lines)-1] != indentation+"}" {
		return false
	}
	for _, line := range lines[1 : len(lines)-1] {
		rest := strings.TrimPrefix(line, indentation)
		inside := rest == "" || rest[0] == '\t' || rest[0] == ' '
		if !inside && !strings.HasPrefix(rest, "} else") {
			return false
		}
	}
	return true
}

// leave writes a return that succeeds, with a value unless v is nil.
func (e *emitter) leave(v *value) {
	withStatus := e.returnsStatus(e.function)
	var results []string
	switch {
	case v == nil:
	case e.storesResult(e.function):
		e.set(targetAt(e.pointedTo(tagged(e.result), e.function.Result)), *v)
	default:
		results = append(results, v.text)
	}
	if withStatus {
		results = append(results, e.pick("nil", e.own("OK")))
	}
	e.simple("%s", strings.TrimSpace("return "+strings.Join(results, ", ")))
}

// body writes the statements of a block up to the first that control cannot pass, and reports whether it
// can pass them all.
func (e *emitter) body(block *frontend.Stmt) (completes bool) {
	completes = true
	e.lastLine = 0
	for _, s := range block.Body {
		e.commentsBefore(s.At.Start)
		e.gap(s.At.Line())
		e.lastLine = 0
		completes = e.stmt(s)
		e.lastLine = endLine(s.At)
		if !completes {
			break
		}
	}
	e.commentsBefore(block.At.End)
	return completes
}

func (e *emitter) stmt(s *frontend.Stmt) (completes bool) {
	switch s.Kind {
	case frontend.Block:
		return e.braced(func() bool { return e.body(s) })
	case frontend.If:
		return e.ifStatement(s)
	case frontend.Loop:
		return e.repeat(s)
	case frontend.Switch:
		return e.switchStatement(s)
	}
	e.commented(s.At, func() { e.plain(s) })
	return s.Completes()
}

// braced writes statements in a scope of their own.
func (e *emitter) braced(statements func() (completes bool)) (completes bool) {
	e.line("{")
	e.indented(func() { completes = statements() })
	e.line("}")
	return completes
}

func (e *emitter) ifStatement(s *frontend.Stmt) (completes bool) {
	c := e.observed(s.Value)
	if c.isTruth() {
		return e.takenBranch(s, !c.isFalse())
	}
	thenCompletes, elseCompletes := false, true
	then := func() { thenCompletes = e.body(s.Then) }
	var otherwise func()
	if s.Else != nil {
		otherwise = func() { elseCompletes = e.body(s.Else) }
	}
	e.branch(c, then, otherwise)
	return thenCompletes || elseCompletes
}

// takenBranch writes what is left of an if whose condition has been folded.
func (e *emitter) takenBranch(s *frontend.Stmt, holds bool) (completes bool) {
	defer e.dropComments(s.At)
	taken := s.Then
	if !holds {
		e.dropComments(s.Then.At)
		taken = s.Else
	}
	switch {
	case taken == nil:
		return true
	case declares(taken):
		return e.stmt(taken)
	}
	return e.body(taken)
}

// plain writes a statement that holds no other.
func (e *emitter) plain(s *frontend.Stmt) {
	switch s.Kind {
	case frontend.Declare:
		e.localVariable(s)
	case frontend.Assign:
		e.assign(s)
	case frontend.Break:
		e.breakable.broken = true
		e.simple("break")
	case frontend.Continue:
		e.loop.post()
		e.simple("continue")
	case frontend.Return:
		e.returnStatement(s)
	case frontend.Call:
		e.callStatement(s.Value)
	case frontend.Assert:
		e.assertion(s)
	case frontend.Observe:
		if !e.stepping {
			e.simple("%s(%s)", e.helper("observe"), e.field(e.env))
		}
	case frontend.Print:
		if e.secrets.Has(s.Args...) {
			e.notCovered(secretPrints, s.At)
		}
		if e.stepping {
			e.output(s)
		} else {
			e.print(s.Args)
		}
	}
}

func (e *emitter) returnStatement(s *frontend.Stmt) {
	switch {
	case e.isPart(e.function):
		e.exit(s)
	case s.Value == nil:
		e.leave(nil)
	default:
		e.rightSide(s.Value, e.function.Result, func(v value) { e.leave(&v) })
	}
}

// abort writes a statement for a place that no run gets to, but where a compiler wants a way out.
func (e *emitter) abort() { e.simple("%s", e.pick(`panic("unreachable")`, tag("stdlib.h")+"abort()")) }

// assertion writes what is left of an assert that is proved: the effects of its condition, and a comment.
func (e *emitter) assertion(s *frontend.Stmt) {
	isUnseen := e.isConstantTime() && e.effects.Unseen(s) // so the proof says nothing of its time
	if hasEffect(s.Value) && !isUnseen {
		e.expr(s.Value, nil)
	}
	e.line("%s", comment("Proved: "+oneLine(strings.TrimSuffix(s.At.Text(), ";"))))
	if !s.Completes() { // assert(false) may stand where a compiler wants a return
		e.abort()
	}
}
