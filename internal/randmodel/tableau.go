package randmodel

import "slices"

// A tableau follows a formula along a path, with one bit for each temporal operator and one for the whole formula.
//
// Between two steps, the bit of a future operator says what holds from the later step on, and that of a past operator
// what held at the earlier one. For X, Y and Z that is the operand; for the others, the operator itself. So the future
// bits after a step and the past bits before it decide all the others. Fairness keeps a path from putting off for ever
// what an F or U promises, or the failure of a G or V.
type tableau struct {
	formula closure
	bits    map[*expr]int
	future  uint // the bits of the future operators and of the whole formula
	start   uint // the past bits before the first step
	atoms   []*expr
	links   map[string][]link // by the values of the atoms
}

// wholeBit says that the whole formula holds from the later step on.
const wholeBit = 1

// A link is a way to take a step: the bits before and after it.
type link struct {
	before, after uint
	marks
}

func newTableau(formula closure) *tableau {
	t := &tableau{formula: formula, bits: map[*expr]int{}, future: wholeBit, links: map[string][]link{}}
	t.number(formula.expr)
	return t
}

func (t *tableau) number(e *expr) {
	if !e.isTemporal() {
		t.atoms = append(t.atoms, e)
		return
	}
	if e.isFuture() || e.isPast() {
		t.bits[e] = len(t.bits) + 1
	}
	if e.isFuture() {
		t.future |= 1 << t.bits[e]
	} else if e.op == "Z" || e.op == "H" || e.op == "T" {
		t.start |= 1 << t.bits[e]
	}
	for _, operand := range e.operands {
		t.number(operand)
	}
}

func (t *tableau) size() uint { return 2 << len(t.bits) }

// linksOn returns the ways to take a step.
func (t *tableau) linksOn(f frame) []link {
	letter := make([]byte, len(t.atoms))
	for i, atom := range t.atoms {
		letter[i] = byte(f.eval(atom, t.formula.in).n)
	}
	links, isKnown := t.links[string(letter)]
	if isKnown {
		return links
	}
	for given := range t.size() {
		l := link{before: given &^ t.future, after: given & t.future}
		if t.holds(t.formula.expr, letter, given, &l) {
			l.before |= wholeBit
		}
		links = append(links, l)
	}
	t.links[string(letter)] = links
	return links
}

// holds evaluates a formula at a step, given what its neighbours pass on, and fills in what the step passes to them.
func (t *tableau) holds(e *expr, letter []byte, given uint, l *link) bool {
	if atom := slices.Index(t.atoms, e); atom >= 0 {
		return letter[atom] == 1
	}
	a := t.holds(e.operands[0], letter, given, l)
	b := a
	if len(e.operands) == 2 {
		b = t.holds(e.operands[1], letter, given, l)
	}
	place, isTemporal := t.bits[e]
	if e.op == "!" {
		return !a
	} else if !isTemporal {
		return binary(e.op, boolean(a), boolean(b)).isTrue()
	}
	neighbour := given>>place&1 == 1
	var holds bool
	switch e.op {
	case "X", "Y", "Z":
		holds = neighbour
	case "F", "O":
		holds = b || neighbour
	case "G", "H":
		holds = b && neighbour
	case "U", "S":
		holds = b || a && neighbour
	case "V", "T":
		holds = b && (a || neighbour)
	}
	passed := holds
	if e.op == "X" || e.op == "Y" || e.op == "Z" {
		passed = a
	} else if e.isFuture() {
		l.marks = l.with(condition(true, holds == b || holds == (e.op == "G" || e.op == "V")), place)
	}
	if passed && e.isFuture() {
		l.before |= 1 << place
	} else if passed {
		l.after |= 1 << place
	}
	return holds
}

// A position is a node for each of at most two traces.
type position [2]int

// A stride is a move of each trace.
type stride struct {
	to     position
	values []valuation
	marks
}

func strides(from position, traces []*Paths) []stride {
	all := []stride{{}}
	for i, p := range traces {
		var longer []stride
		for _, s := range all {
			for _, m := range p.moves[from[i]] {
				s.to[i] = m.to
				longer = append(longer, stride{s.to, append(slices.Clip(s.values), m.values), s.with(m.fairness, i*mostConditions)})
			}
		}
		all = longer
	}
	return all
}

// possible reports whether a formula has a truth value on some choice of a fair path for each of one or two traces.
func possible(formula closure, truth bool, traces ...*Paths) bool {
	t := newTableau(formula)
	size := int(t.size())
	var positions []position
	numbers := map[position]int{}
	number := func(p position) int {
		if _, isKnown := numbers[p]; !isKnown {
			numbers[p] = len(positions)
			positions = append(positions, p)
		}
		return numbers[p]
	}
	for _, first := range traces[0].initial {
		if len(traces) == 1 {
			number(position{first})
			continue
		}
		for _, second := range traces[1].initial {
			number(position{first, second})
		}
	}
	initial := len(positions)
	var arcs []arc
	for from := 0; from < len(positions); from++ {
		for _, s := range strides(positions[from], traces) {
			to := number(s.to)
			for _, l := range t.linksOn(frame{now: s.values[0], traces: s.values}) {
				arcs = append(arcs, arc{from*size + int(l.before), to*size + int(l.after), s.with(l.marks, 2*mostConditions)})
			}
		}
	}
	for node, isFair := range fairNodes(len(positions)*size, arcs)[:initial*size] {
		bits := uint(node % size)
		if isFair && bits&^t.future == t.start && (bits&wholeBit != 0) == truth {
			return true
		}
	}
	return false
}
