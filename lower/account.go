package lower

import (
	"slices"
	"strings"

	"darn/frontend"
)

// An Account is what an engine holds to be the run of a program without holes that reads some inputs. It is read
// off the structure or the circuit that was checked, so that it can be compared with another opinion.
type Account struct {
	// Missing says that there is no such run, or that it faults.
	Missing bool
	// Steps has the value of each of Code.Terms at each step, as Code.Show writes it; "" for one that labels lack.
	Steps [][]string
	// Ends says that the last step repeats for ever. Otherwise the inputs ran out, or enough steps were told.
	Ends bool
}

// Account follows the run that reads the given values, one list for each read, for at most some steps.
func (l *Listed) Account(m *Meter) func(inputs [][]int64, steps int) Account {
	x := &explorer{Listed: l, machine: l.Code.machine(m)}
	x.thrifty = true
	return func(inputs [][]int64, steps int) (a Account) {
		for n := l.Successors(0)[0]; len(a.Steps) < steps; {
			state := l.states.Get(int32(n), nil)
			switch l.Kinds[n] {
			case Step:
				a.Steps = append(a.Steps, l.Code.showLabel(l.Labels.Get(l.Info[n], nil)))
				if l.Code.instrs[state[0]].code == opHalt {
					a.Ends = true
					return a
				}
				n = l.Successors(n)[0]
			case Choice:
				if len(inputs) == 0 {
					return a
				}
				next, listed := x.successor(state, inputs[0])
				if !listed || !slices.Contains(l.Successors(n), next) {
					return Account{Missing: true}
				}
				n, inputs = next, inputs[1:]
			default:
				return Account{Missing: true}
			}
		}
		return a
	}
}

// successor finds the node that some values lead to from the state of a Choice. Of the values that lead to one
// node an edge remembers only the first, so they are run.
func (x *explorer) successor(state, values []int64) (n Node, listed bool) {
	cells := x.instrs[state[0]].input.cells
	if len(cells) != len(values) {
		return 0, false
	}
	x.resume(state)
	for i, c := range cells {
		x.memory[c.slot] = values[i]
	}
	if x.run() != waiting {
		return 0, false
	}
	id, listed := x.states.find(x.state())
	return Node(id), listed
}

func (c *Code) showLabel(label []int64) []string {
	shown := make([]string, len(c.Terms))
	for i, t := range c.Terms {
		if t.Column >= 0 {
			shown[i] = c.showTerm(t, label[t.Column:])
		}
	}
	return shown
}

// Account is Listed.Account for unrolled runs. It tells a run whole or not at all.
func (c *Circuit) Account(u *Unrolled) func(inputs [][]int64, steps int) Account {
	roots := append(slices.Concat(u.Labels...), u.Valid, u.Fault)
	for _, r := range u.reads {
		roots = append(roots, r.reached)
	}
	cone, values := c.Cone(roots...), make([]int64, len(c.Gates))
	return func(inputs [][]int64, _ int) Account {
		assignment, rest := Assignment{}, cone
		for _, r := range u.reads {
			// Whether a read is reached depends only on earlier reads, whose words are earlier too.
			n, _ := slices.BinarySearch(rest, r.reached+1)
			c.evaluate(rest[:n], assignment, values)
			rest = rest[n:]
			if values[r.reached] == 0 {
				continue
			}
			if len(inputs) == 0 {
				return Account{}
			}
			fits := c.assign(assignment, r, inputs[0])
			if !fits {
				return Account{Missing: true}
			}
			inputs = inputs[1:]
		}
		c.Evaluate(rest, assignment, values)
		a := Account{Missing: values[u.Valid] == 0 || values[u.Fault] == 1 || len(inputs) > 0, Ends: true}
		for i := 0; i < len(u.Labels) && !a.Missing; i++ {
			a.Steps = append(a.Steps, c.code.showLabel(c.labelValues(u.Labels[i], values)))
		}
		return a
	}
}

// assign gives the words of a read their values, and reports whether they can take them.
func (c *Circuit) assign(assignment Assignment, r reading, values []int64) bool {
	if len(values) != len(r.values) {
		return false
	}
	for i, w := range r.values {
		if g := c.Gates[w]; r.input.cells[i].used && (values[i] < g.Lo || values[i] > g.Hi) {
			return false
		}
		assignment[w] = values[i]
	}
	return true
}

// labelValues returns a label as a listed structure would have it.
func (c *Circuit) labelValues(label []Word, values []int64) []int64 {
	row := make([]int64, len(label))
	for i, w := range label {
		row[i] = values[w]
		if c.Gates[w].Op == opText {
			row[i] = c.code.Intern(c.spell(w, values))
		}
	}
	return row
}

// spell returns the text that a list stands for.
func (c *Circuit) spell(list Word, values []int64) string {
	var pieces []string
	for cell := c.cellOf(list); values[cell.shape] != endShape; cell = c.cellOf(cell.rest) {
		shape, number := values[cell.shape], values[cell.number]
		if shape == wordShape {
			pieces = append(pieces, c.code.texts[number])
			continue
		}
		s := c.numerals[shape-firstNumeralShape]
		pieces = append(pieces, s.around(numeral(number, s.huge)))
	}
	return strings.Join(pieces, " ")
}

// LoopBound returns a bound on how often one execution of a loop runs its body, in all that has been unrolled.
func (c *Circuit) LoopBound(loop *frontend.Stmt) int { return c.mostRounds[loop.At] + 1 }
