package induct

import (
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/lower"
)

// A lasso is a word of two truth values at each time, whose end leads back to the time loop.
type lasso struct {
	letters [][2]bool
	loop    int
}

func (l lasso) after(time int) int {
	if time+1 == len(l.letters) {
		return l.loop
	}
	return time + 1
}

// satisfies follows the textbook meaning of each operator.
func (l lasso) satisfies(f *lower.LTL, time int) bool {
	arg := func(i, time int) bool { return l.satisfies(f.Args[i], time) }
	until := func(meanwhile, goal func(int) bool) bool {
		for now, i := time, 0; i <= len(l.letters); now, i = l.after(now), i+1 {
			if goal(now) || !meanwhile(now) {
				return goal(now)
			}
		}
		return false
	}
	is := func(i int, truth bool) func(int) bool { return func(time int) bool { return arg(i, time) == truth } }
	always := func(int) bool { return true }
	switch f.Op {
	case frontend.OpVar:
		return l.letters[time][f.Reads[0].Column]
	case frontend.OpNot:
		return !arg(0, time)
	case frontend.OpAnd:
		return arg(0, time) && arg(1, time)
	case frontend.OpOr:
		return arg(0, time) || arg(1, time)
	case frontend.OpImplies:
		return !arg(0, time) || arg(1, time)
	case frontend.OpIff:
		return arg(0, time) == arg(1, time)
	case frontend.OpNext:
		return arg(0, l.after(time))
	case frontend.OpFinally:
		return until(always, is(0, true))
	case frontend.OpGlobally:
		return !until(always, is(0, false))
	case frontend.OpUntil:
		return until(is(0, true), is(1, true))
	case frontend.OpWeakUntil:
		return until(is(0, true), is(1, true)) || !until(always, is(0, false))
	}
	return !until(is(0, false), is(1, false))
}

func (l lasso) meets(f *formula, time int) bool {
	if f.kind == literal {
		return l.letters[time][f.source.Reads[0].Column] != f.negated
	}
	decides := func(arg *formula) bool { return l.meets(arg, time) == (f.kind == some) }
	return slices.ContainsFunc(f.args, decides) == (f.kind == some)
}

// isAccepted looks for a cycle of the monitor on the lasso that no eventuality excuses.
func (l lasso) isAccepted(t *testing.T, mon *monitor) bool {
	type position struct {
		debt *debt
		time int
	}
	successors := func(p position) (list []position) {
		for _, move := range p.debt.transitions {
			if l.meets(move.guard, p.time) {
				list = append(list, position{move.to, l.after(p.time)})
			}
		}
		return list
	}
	return slices.ContainsFunc(components([]position{{mon.states[0], 0}}, successors), func(part []position) bool {
		var debts []*debt
		for _, p := range part {
			debts = append(debts, p.debt)
		}
		accepts := (len(part) > 1 || slices.Contains(successors(part[0]), part[0])) && excuse(debts) == nil
		if accepts && !debts[0].suspect {
			t.Error("a debt that is not suspect accepts")
		}
		return accepts
	})
}

func randomFormula(random *rand.Rand, depth int) *lower.LTL {
	unary := []frontend.Op{frontend.OpNot, frontend.OpNext, frontend.OpFinally, frontend.OpGlobally}
	binary := []frontend.Op{
		frontend.OpAnd, frontend.OpOr, frontend.OpImplies, frontend.OpIff, frontend.OpUntil, frontend.OpWeakUntil, frontend.OpRelease,
	}
	switch pick := random.IntN(len(unary) + len(binary)); {
	case depth == 0 || random.IntN(6) == 0:
		return &lower.LTL{Op: frontend.OpVar, Reads: []lower.Read{{Column: random.IntN(2)}}}
	case pick < len(unary):
		return &lower.LTL{Op: unary[pick], Args: []*lower.LTL{randomFormula(random, depth-1)}}
	default:
		return &lower.LTL{Op: binary[pick-len(unary)], Args: []*lower.LTL{randomFormula(random, depth-1), randomFormula(random, depth-1)}}
	}
}

func TestAMonitorAcceptsJustTheLassosOfItsFormula(t *testing.T) {
	random, m := rand.New(rand.NewPCG(3, 4)), &lower.Meter{Context: t.Context(), MaxMemory: 1 << 32}
	outcomes := map[bool]int{}
	for i := range 1500 {
		f, l := randomFormula(random, 3), &logic{}
		var mon *monitor
		if m.Do(func() { mon = newMonitor(m, l, l.of(f)) }) != nil {
			continue
		}
		for range 12 {
			word := lasso{letters: make([][2]bool, 1+random.IntN(4))}
			for k := range word.letters {
				word.letters[k] = [2]bool{random.IntN(2) == 0, random.IntN(2) == 0}
			}
			word.loop = random.IntN(len(word.letters))
			want := word.satisfies(f, 0)
			if outcomes[want]++; word.isAccepted(t, mon) != want {
				t.Fatalf("formula %d is %v of %v, and the monitor says otherwise", i, want, word)
			}
		}
	}
	if outcomes[true] < 5000 || outcomes[false] < 5000 {
		t.Errorf("too few lassos were compared: %v", outcomes)
	}
}
