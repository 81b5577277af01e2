package linear

const (
	// maxNodes bounds the table of differences, which is square.
	maxNodes = 128
	// maxWeight bounds the limit of an atom that the table takes, so that no path of them comes near to unbounded.
	maxWeight = 1 << 48
	unbounded = 1 << 60
)

// A pair stands for the difference of two nodes. Node 0 is the number zero, and each other one is a variable.
type pair struct{ from, to int16 }

func (p pair) reversed() pair { return pair{from: p.to, to: p.from} }

// An edge is a literal that bounds a difference.
type edge struct {
	pair
	reason Lit
}

// A cell holds the tightest bound on a difference that the edges imply.
type cell struct {
	most   int64
	latest edge // of the edges that add up to that
}

// An overwrite is what a cell held before the literal at some place of the trail.
type overwrite struct {
	old   cell
	at    pair
	trail int32
}

// differences follows the atoms that compare two variables, or one with a constant, through all chains of them. The
// simplex only finds out that a choice was wrong, while this tells beforehand: a < b and b < c force a < c. Proofs
// about maxima, searches and sorting live on that.
type differences struct {
	nodes int
	cells []cell // by pair
	named []Var  // by pair: the variable that is this difference or its reverse, if any
	pairs []pair // by variable; the zero pair if it is no difference

	overwrites []overwrite
	tightened  []int16 // scratch: the nodes that a new edge brings nearer
	path       []Lit   // scratch
	work       int
}

func (d *differences) place(p pair) int { return int(p.from)*d.nodes + int(p.to) }

func (d *differences) cell(from, to int16) *cell { return &d.cells[d.place(pair{from: from, to: to})] }

// findDifferences sets up the table, and reports whether it has every slack.
func (s *Solver) findDifferences() (all bool) {
	d := &s.differences
	d.pairs, d.nodes, all = make([]pair, len(s.variables)), 1, true
	for v := range s.variables {
		switch terms := s.Terms(s.variables[v].sum); {
		case isDifference(terms) && d.nodes+len(terms) <= maxNodes:
			d.pairs[v] = pair{from: d.node(terms[0].Var), to: d.node(terms[1].Var)}
		case len(terms) > 0:
			all = false
		}
	}
	d.cells, d.named = make([]cell, d.nodes*d.nodes), make([]Var, d.nodes*d.nodes)
	for i := range d.cells {
		d.cells[i].most, d.named[i] = unbounded, noVar
	}
	for node := range int16(d.nodes) {
		d.cell(node, node).most = 0
	}
	for v, p := range d.pairs {
		if p != (pair{}) {
			d.named[d.place(p)], d.named[d.place(p.reversed())] = Var(v), Var(v)
		}
	}
	return all
}

func isDifference(terms []Term) bool {
	return len(terms) == 2 && terms[0].Times == 1 && terms[1].Times == -1
}

// node returns the node of a variable, which is its difference from zero.
func (d *differences) node(v Var) int16 {
	if d.pairs[v].from == 0 {
		d.pairs[v].from = int16(d.nodes)
		d.nodes++
	}
	return d.pairs[v].from
}

// followDifferences enters the next literal of the trail into the table, and assigns the atoms that then follow. If the
// table contradicts the literal, it returns a clause that says so.
func (s *Solver) followDifferences() []Lit {
	d, place := &s.differences, s.followed
	s.followed++
	l := s.trail[place]
	a := &s.atoms[l.index()]
	if a.of == noVar || d.pairs[a.of] == (pair{}) || magnitude(a.limit) > maxWeight {
		return nil
	}
	e, weight := edge{pair: d.pairs[a.of], reason: l}, a.limit
	if l.negated() {
		e.pair, weight = e.reversed(), -1-a.limit
	}
	if d.cell(e.from, e.to).most <= weight {
		return nil
	}
	if d.cell(e.to, e.from).most+weight < 0 {
		return d.because(l.Not(), e.reversed())
	}
	before := len(d.overwrites)
	d.add(e, weight, int32(place))
	for _, o := range d.overwrites[before:] {
		if implied := s.impliedAtom(o.at); s.truth[implied] == open {
			s.imply(d.because(implied, o.at))
		}
	}
	return nil
}

// add shortens every path that is shorter by way of a new edge, which closes no cycle of negative weight.
func (d *differences) add(e edge, weight int64, trail int32) {
	d.tightened = d.tightened[:0]
	for to := range int16(d.nodes) {
		if rest := d.cell(e.to, to).most; rest != unbounded && weight+rest < d.cell(e.from, to).most {
			d.tightened = append(d.tightened, to)
		}
	}
	for from := range int16(d.nodes) {
		lead := d.cell(from, e.from).most
		if lead == unbounded || lead+weight >= d.cell(from, e.to).most {
			continue
		}
		for _, to := range d.tightened {
			if c, most := d.cell(from, to), lead+weight+d.cell(e.to, to).most; most < c.most {
				d.overwrites = append(d.overwrites, overwrite{old: *c, at: pair{from: from, to: to}, trail: trail})
				*c = cell{most: most, latest: e}
			}
		}
		d.work += len(d.tightened)
	}
	d.work += d.nodes / 2
}

// impliedAtom returns the strongest literal that a cell implies, or True.
func (s *Solver) impliedAtom(p pair) Lit {
	d, implied := &s.differences, True
	v, most := d.named[d.place(p)], d.cell(p.from, p.to).most
	if v == noVar {
		return True
	}
	forward := d.pairs[v] == p
	for l := s.variables[v].atoms; l != False; l = s.atoms[l.index()].next {
		d.work++
		limit := s.atoms[l.index()].limit
		if forward && most <= limit {
			return l
		}
		if !forward && limit < -most {
			implied = l.Not()
		}
	}
	return implied
}

// because returns the clause that the edges behind a cell imply a literal. It lasts until the next call.
func (d *differences) because(l Lit, p pair) []Lit {
	d.path = append(d.path[:0], l)
	d.trace(p.from, p.to)
	d.work += len(d.path)
	return d.path
}

// trace adds the edges behind a cell to the path. It ends, since the parts of a path have older edges: whatever
// shortened a part would have shortened the whole.
func (d *differences) trace(from, to int16) {
	for from != to {
		e := d.cell(from, to).latest
		d.path = append(d.path, e.reason.Not())
		d.trace(from, e.from)
		from = e.to
	}
}

// restore takes back the edges from a place of the trail on.
func (d *differences) restore(trail int) {
	n := len(d.overwrites)
	for ; n > 0 && int(d.overwrites[n-1].trail) >= trail; n-- {
		d.cells[d.place(d.overwrites[n-1].at)] = d.overwrites[n-1].old
	}
	d.overwrites = d.overwrites[:n]
}
