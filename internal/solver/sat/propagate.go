package sat

import "slices"

// A Propagator holds clauses and a partial assignment, and works out what unit propagation forces.
type Propagator struct {
	Clauses [][]Lit
	Trail   []Lit // the true literals, in the order in which they were set

	occurs   [][]int32 // by Lit.Index
	value    []bool    // by Lit.Index
	reason   []int32   // by variable: the clause that forced it, or assumed
	satisfy  []int32   // by clause: how many literals are true
	open     []int32   // by clause: how many are not false
	settled  int       // Settle has seen the clauses before this
	refuted  bool      // Settle has found that the clauses have no model
	conflict []Lit     // all false, after a failure
}

// assumed is the reason of a variable that no clause has forced.
const assumed = -1

// Grow makes room for the variables up to v.
func (p *Propagator) Grow(v Lit) {
	for len(p.reason) <= int(v) {
		p.reason = append(p.reason, assumed)
		p.occurs = append(p.occurs, nil, nil)
		p.value = append(p.value, false, false)
	}
}

// Vars returns the highest variable.
func (p *Propagator) Vars() int { return max(len(p.reason)-1, 0) }

// Add adds a clause. It forces nothing until Settle, or until one of its literals becomes false.
func (p *Propagator) Add(clause ...Lit) {
	clause = slices.Clone(clause)
	slices.SortFunc(clause, func(a, b Lit) int { return a.Index() - b.Index() })
	clause = slices.Compact(clause)
	for i, l := range clause {
		p.Grow(l.Var())
		if i > 0 && clause[i-1] == -l {
			return // the clause is always true
		}
	}
	var satisfy, open int32
	for _, l := range clause {
		p.occurs[l.Index()] = append(p.occurs[l.Index()], int32(len(p.Clauses)))
		if p.True(l) {
			satisfy++
		}
		if !p.True(-l) {
			open++
		}
	}
	p.Clauses = append(p.Clauses, clause)
	p.satisfy = append(p.satisfy, satisfy)
	p.open = append(p.open, open)
}

// True reports whether l is set.
func (p *Propagator) True(l Lit) bool { return p.value[l.Index()] }

// Free reports whether neither l nor its negation is set.
func (p *Propagator) Free(l Lit) bool { return !p.True(l) && !p.True(-l) }

// Satisfied reports whether a clause has a true literal.
func (p *Propagator) Satisfied(clause int32) bool { return p.satisfy[clause] > 0 }

// Occurrences lists the clauses that hold l.
func (p *Propagator) Occurrences(l Lit) []int32 { return p.occurs[l.Index()] }

// Settle sets what the clauses force with no assumption. It must be called with none in place. If it
// returns false the clauses cannot be satisfied, and it will always return false.
func (p *Propagator) Settle() bool {
	for ; !p.refuted && p.settled < len(p.Clauses); p.settled++ {
		mark := len(p.Trail)
		consistent := p.visit(int32(p.settled)) && p.propagate(mark)
		p.refuted = !consistent
	}
	return !p.refuted
}

// Assume sets l and what that forces. After false, the caller must Undo.
func (p *Propagator) Assume(l Lit) bool {
	p.Grow(l.Var())
	if !p.Free(l) {
		p.conflict = append(p.conflict[:0], l)
		return p.True(l)
	}
	mark := len(p.Trail)
	p.set(l, assumed)
	return p.propagate(mark)
}

// Undo shortens the trail to its first n literals.
func (p *Propagator) Undo(n int) {
	for _, l := range p.Trail[n:] {
		p.value[l.Index()] = false
		p.count(l, -1)
	}
	p.Trail = p.Trail[:n]
}

func (p *Propagator) set(l Lit, reason int32) {
	p.value[l.Index()] = true
	p.reason[l.Var()] = reason
	p.Trail = append(p.Trail, l)
	p.count(l, 1)
}

func (p *Propagator) count(l Lit, step int32) {
	for _, c := range p.occurs[l.Index()] {
		p.satisfy[c] += step
	}
	for _, c := range p.occurs[(-l).Index()] {
		p.open[c] -= step
	}
}

func (p *Propagator) propagate(from int) bool {
	for ; from < len(p.Trail); from++ {
		for _, c := range p.occurs[(-p.Trail[from]).Index()] {
			if !p.visit(c) {
				return false
			}
		}
	}
	return true
}

// visit sets the last open literal of a clause that has no true one. It returns false if there is none.
func (p *Propagator) visit(c int32) bool {
	if p.satisfy[c] > 0 || p.open[c] > 1 {
		return true
	}
	for _, l := range p.Clauses[c] {
		if p.Free(l) {
			p.set(l, c)
			return true
		}
	}
	p.conflict = append(p.conflict[:0], p.Clauses[c]...)
	return false
}

// Blame returns the assumptions that the last failure rests on, apart from the failing one if that was
// already false.
func (p *Propagator) Blame() []Lit {
	var blamed []Lit
	seen := map[Lit]bool{}
	for stack := slices.Clone(p.conflict); len(stack) > 0; {
		l := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if seen[l.Var()] {
			continue
		}
		seen[l.Var()] = true
		if reason := p.reason[l.Var()]; reason != assumed {
			stack = append(stack, p.Clauses[reason]...)
		} else {
			blamed = append(blamed, -l)
		}
	}
	return blamed
}
