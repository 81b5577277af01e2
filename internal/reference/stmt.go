package reference

import (
	"cmp"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/timing"
)

// A jump is how a statement is left.
type jump struct {
	kind  frontend.StmtKind // Break, Continue or Return; Block if control passes to the next statement
	value Value             // that is returned, before it is stored
	sign  sign              // of the value
	at    frontend.Span
}

func (j jump) taken() bool { return j.kind != frontend.Block }

// body runs a function whose parameters are set, and returns its result.
func (m *machine) body(f *frontend.Func) Value {
	left := m.statement(f.Body)
	return m.store(f.Result, left.value, left.sign, left.at)
}

func (m *machine) statement(s *frontend.Stmt) jump {
	if s == nil {
		return jump{}
	}
	m.spend(1)
	switch s.Kind {
	case frontend.Block:
		for _, inner := range s.Body {
			if left := m.statement(inner); left.taken() {
				return left
			}
		}
	case frontend.Declare:
		m.declare(s)
	case frontend.Assign:
		m.assign(target{m.locate(s.Target), s.Target.Type}, s)
	case frontend.If:
		if m.condition(timing.If, s) {
			return m.statement(s.Then)
		}
		return m.statement(s.Else)
	case frontend.Loop:
		return m.loop(s)
	case frontend.Switch:
		return m.choose(s)
	case frontend.Break, frontend.Continue, frontend.Return:
		left := jump{kind: s.Kind, at: s.At}
		if s.Value != nil {
			left.value, left.sign = m.eval(s.Value), signOf(s.Value)
		}
		return left
	case frontend.Call:
		m.eval(s.Value)
	case frontend.Assert:
		m.assert(s)
	case frontend.Print, frontend.Observe:
		words := make([]string, len(s.Args))
		for i, arg := range s.Args {
			words[i] = printed(arg.Type, m.eval(arg))
		}
		m.step(strings.Join(words, " "))
	default:
		panic("the reference interpreter lacks a kind of statement")
	}
	return jump{}
}

func (m *machine) assert(s *frontend.Stmt) {
	if m.timed && m.effects.Unseen(s) {
		m.unseen++
		defer func() { m.unseen-- }()
	}
	if !m.eval(s.Value).isTrue() {
		fault(s.At, "an assertion fails")
	}
}

func (m *machine) declare(s *frontend.Stmt) {
	to := target{m.variable(s.Var), s.Var.Type}
	if s.Value == nil {
		to.cell.overwrite(m.zero(to.typ))
	} else {
		m.assign(to, s)
	}
}

func (m *machine) assign(to target, s *frontend.Stmt) {
	switch {
	case s.Value.Op == frontend.OpInput:
		var where *frontend.Expr
		if len(s.Value.Args) > 0 {
			where = s.Value.Args[0]
		}
		m.read([]target{to}, where, s.At)
	case s.Op == frontend.OpLit:
		to.cell.overwrite(m.store(to.typ, m.eval(s.Value), signOf(s.Value), s.At))
	default:
		old, sign := *to.cell, signOfBoth(s.Target, s.Value)
		right := m.eval(s.Value)
		if m.observes() && timing.Divides(s.Op, s.Value) {
			m.observe(timing.Site{Kind: timing.Division, Stmt: s}, old.Number, right.Number)
		}
		value := m.operate(s.Op, old, right, sign, s.At)
		to.cell.overwrite(m.store(to.typ, value, sign, s.At))
	}
}

// choose runs a switch.
func (m *machine) choose(s *frontend.Stmt) jump {
	subject := m.eval(s.Value)
	var chosen, otherwise *frontend.Stmt
	for _, arm := range s.Body {
		for _, label := range arm.Args {
			if m.matches(label, s.Value, subject) {
				chosen = arm
			}
		}
		if arm.Default {
			otherwise = arm
		}
	}
	chosen = cmp.Or(chosen, otherwise)
	m.observe(timing.Site{Kind: timing.Switch, Stmt: s}, int64(slices.Index(s.Body, chosen)), 0)
	if chosen == nil {
		return jump{}
	}
	left := m.statement(chosen.Then)
	if left.kind == frontend.Break {
		return jump{}
	}
	return left
}

// condition evaluates that of an if or a loop, which may be missing or a `*`.
func (m *machine) condition(kind timing.Kind, s *frontend.Stmt) bool {
	var outcome Value
	switch e := s.Value; {
	case e == nil:
		return true
	case e.Op == frontend.OpInput:
		m.read([]target{{&outcome, frontend.BoolType}}, nil, e.At)
	default:
		outcome = m.eval(e)
	}
	m.observe(timing.Site{Kind: kind, Stmt: s}, outcome.Number, 0)
	return outcome.isTrue()
}

func (m *machine) loop(s *frontend.Stmt) jump {
	m.statement(s.Init)
	var earlier *state
	for round := 1; s.BodyFirst && round == 1 || m.condition(timing.Loop, s); round++ {
		left := m.statement(s.Then)
		if left.kind == frontend.Break {
			break
		} else if left.kind == frontend.Return {
			return left
		}
		m.statement(s.Post)
		if earlier != nil {
			m.stopIfBackAt(earlier, s)
		}
		// A state that is kept anew at each power of two is met again in any cycle (Brent's method).
		if isPowerOfTwo := round&(round-1) == 0; isPowerOfTwo && round >= firstKeptRound {
			earlier = m.state()
		}
	}
	return jump{}
}

// firstKeptRound spares the shortest loops the copying of their state.
const firstKeptRound = 4

// A state is all that the next rounds of a loop depend on, and how far the run had come.
type state struct {
	cells        []Value
	steps, asked int
}

func (m *machine) state() *state {
	s := &state{steps: len(m.run.Steps), asked: m.asked}
	for _, cell := range m.cells {
		s.cells = append(s.cells, m.copyOf(cell))
	}
	return s
}

// stopIfBackAt ends the run if a loop is in a state that it was in before, and will thus go round for ever.
func (m *machine) stopIfBackAt(earlier *state, loop *frontend.Stmt) {
	if m.asked > earlier.asked && !m.env.Cycles {
		return
	}
	// A counter nearly always differs, so single values are compared before arrays.
	sameNumber := func(now *Value, then Value) bool { return now.Number == then.Number }
	same := func(now *Value, then Value) bool {
		m.spend(now.size())
		return now.Equal(then)
	}
	if !slices.EqualFunc(m.cells, earlier.cells, sameNumber) || !slices.EqualFunc(m.cells, earlier.cells, same) {
		return
	}
	if len(m.run.Steps) == earlier.steps {
		panic(stop{Spins, loop.At.Errorf("a loop runs for ever with no step")})
	}
	m.run.Loop = earlier.steps
	panic(stop{ending: Repeats})
}
