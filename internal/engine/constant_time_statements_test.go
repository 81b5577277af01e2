package engine_test

import (
	"slices"
	"strings"

	"darn/frontend"
)

// A leaving is how a statement is left. Its kind is Block if the next statement follows.
type leaving struct {
	kind  frontend.StmtKind
	value []int64
}

func (m *watchedMachine) statement(s *frontend.Stmt, f *frontend.Func) (left leaving) {
	if s == nil {
		return left
	}
	m.fuel--
	if m.fuel < 0 {
		panic(tooMuch)
	}
	switch s.Kind {
	case frontend.Block:
		for i := 0; i < len(s.Body) && left.kind == frontend.Block; i++ {
			left = m.statement(s.Body[i], f)
		}
	case frontend.Declare:
		m.assign(s, m.variable(s.Var), s.Var.Type)
	case frontend.Assign:
		m.assign(s, m.locate(s.Target), s.Target.Type)
	case frontend.If:
		if m.condition("if", s.Value) {
			return m.statement(s.Then, f)
		}
		return m.statement(s.Else, f)
	case frontend.Loop:
		return m.loop(s, f)
	case frontend.Switch:
		return m.cases(s, f)
	case frontend.Break, frontend.Continue, frontend.Return:
		left.kind = s.Kind
		if s.Value != nil {
			left.value = m.evalInto(f.Result, s.Value)
		}
	case frontend.Call:
		m.eval(s.Value)
	case frontend.Assert:
		check := func() { must(0, m.eval(s.Value)[0] != 0) }
		if hasEffect(s.Value) {
			check()
		} else {
			m.unseen(check)
		}
	case frontend.Print, frontend.Observe:
		var words []string
		for _, arg := range s.Args {
			words = append(words, m.show(arg.Type, m.eval(arg)))
		}
		m.step(strings.Join(words, " "))
	}
	return left
}

func (m *watchedMachine) assign(s *frontend.Stmt, to []int64, t frontend.Type) {
	switch {
	case s.Value == nil:
		copy(to, zeroOf(t))
	case s.Value.Op == frontend.OpInput:
		var cells []*int64
		for i := range to {
			cells = append(cells, &to[i])
		}
		m.read(cells, t.Leaves(), s.Value.Args)
	case s.Op == frontend.OpLit:
		copy(to, m.evalInto(t, s.Value))
	default:
		result := frontend.Type{Kind: t.Kind, Unsigned: t.Unsigned || s.Value.Type.Unsigned}
		copy(to, stored(m.operate(s.Op, slices.Clone(to), t, s.Value, s.At), result, t))
	}
}

func (m *watchedMachine) condition(kind string, e *frontend.Expr) bool {
	var outcome int64
	switch {
	case e == nil:
		return true
	case e.Op == frontend.OpInput:
		outcome = int64(m.pick(2))
	default:
		outcome = m.eval(e)[0]
	}
	m.see(kind, e.At, outcome)
	return outcome != 0
}

func (m *watchedMachine) loop(s *frontend.Stmt, f *frontend.Func) (left leaving) {
	m.statement(s.Init, f)
	outer := slices.Clip(m.context)
	defer func() { m.context = outer }()
	for round := 0; ; round++ {
		m.context = append(outer, round)
		if (round > 0 || !s.BodyFirst) && !m.condition("loop", s.Value) {
			return leaving{}
		}
		switch left = m.statement(s.Then, f); left.kind {
		case frontend.Break:
			return leaving{}
		case frontend.Return:
			return left
		}
		m.statement(s.Post, f)
	}
}

func (m *watchedMachine) cases(s *frontend.Stmt, f *frontend.Func) (left leaving) {
	subject := m.eval(s.Value)
	matches := func(label *frontend.Expr) bool { return slices.Equal(m.eval(label), subject) }
	taken := slices.IndexFunc(s.Body, func(arm *frontend.Stmt) bool { return slices.ContainsFunc(arm.Args, matches) })
	if taken < 0 {
		taken = slices.IndexFunc(s.Body, func(arm *frontend.Stmt) bool { return arm.Default })
	}
	m.see("switch", s.Value.At, int64(taken))
	if taken >= 0 {
		left = m.statement(s.Body[taken].Then, f)
	}
	if left.kind == frontend.Break {
		return leaving{}
	}
	return left
}
