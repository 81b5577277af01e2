package linear

import "slices"

type truth int8

const (
	open truth = iota
	yes
	no
)

// A clause is a place in the arena. There lie its length, for each of its first two literals the next clause that
// watches that literal, and the literals. Lists that are threaded through the arena need no allocation.
//
// A negative one is a place in implications, where only the length and the literals lie.
type clause int32

const noClause clause = 0

const (
	links  = 1 // the offset of the two links
	header = 3 // the offset of the literals
)

// An origin says how a Boolean variable got its value.
type origin struct {
	level  int32
	reason clause // noClause for a decision
}

// clauses holds clauses and a partial assignment, and finds what they force.
type clauses struct {
	arena        []Lit
	implications []Lit    // the reasons that arithmetic has given for literals of the trail, in their order
	watchers     []clause // by literal
	truth        []truth  // by literal
	origins      []origin // by variable

	trail        []Lit
	levels       []int // the length of the trail before each decision
	propagated   int   // so many literals of the trail have had their effect
	contradicted bool  // the clauses have no solution
	work         int
}

func (c *clauses) reserve(size int) {
	const cellsPerGate = 16                                                       // the three clauses of a conjunction
	c.arena, c.implications = make([]Lit, 1, 1+cellsPerGate*size), make([]Lit, 1) // place 0 is noClause
	c.watchers, c.truth = make([]clause, 0, 2*size), make([]truth, 0, 2*size)
	c.origins, c.trail = make([]origin, 0, size), make([]Lit, 0, size)
}

// grow adds a variable.
func (c *clauses) grow() Lit {
	c.watchers, c.truth = append(c.watchers, noClause, noClause), append(c.truth, open, open)
	c.origins = append(c.origins, origin{})
	return Lit(len(c.truth) - 2)
}

func (c *clauses) literals(at clause) []Lit {
	if at < 0 {
		return c.implications[1-at:][:c.implications[-at]]
	}
	return c.arena[at+header:][:c.arena[at]]
}

// imply assigns the first literal of a clause whose others are false, and keeps the clause only for as long.
func (c *clauses) imply(lits []Lit) {
	c.assign(lits[0], clause(-len(c.implications)))
	c.implications = append(append(c.implications, Lit(len(lits))), lits...)
}

// unassign takes back the last literal of the trail.
func (c *clauses) unassign() Lit {
	l := c.trail[len(c.trail)-1]
	c.trail = c.trail[:len(c.trail)-1]
	c.truth[l], c.truth[l.Not()] = open, open
	if reason := c.origins[l.index()].reason; reason < 0 {
		c.implications = c.implications[:-reason]
	}
	return l
}

// Add demands that one of some literals holds. It overwrites them.
func (c *clauses) Add(lits ...Lit) {
	kept := lits[:0]
	for _, l := range lits {
		if c.truth[l] == yes {
			return
		}
		if c.truth[l] == open && !slices.Contains(kept, l) {
			kept = append(kept, l)
		}
	}
	switch len(kept) {
	case 0:
		c.contradicted = true
	case 1:
		c.assign(kept[0], noClause)
	default:
		c.store(kept)
	}
}

// store adds a clause of at least two literals, and watches the first two.
func (c *clauses) store(lits []Lit) clause {
	at := clause(len(c.arena))
	c.arena = append(c.arena, Lit(len(lits)), Lit(c.watchers[lits[0]]), Lit(c.watchers[lits[1]]))
	c.arena = append(c.arena, lits...)
	c.watchers[lits[0]], c.watchers[lits[1]] = at, at
	return at
}

func (c *clauses) assign(l Lit, reason clause) {
	c.truth[l], c.truth[l.Not()] = yes, no
	c.origins[l.index()] = origin{level: int32(len(c.levels)), reason: reason}
	c.trail = append(c.trail, l)
}

// propagate assigns what the clauses force, and returns the literals of one that has become false, or nil.
func (c *clauses) propagate() []Lit {
	for c.propagated < len(c.trail) {
		failed := c.trail[c.propagated].Not()
		c.propagated++
		if conflict := c.visitWatchers(failed); conflict != nil {
			return conflict
		}
	}
	return nil
}

// visitWatchers has each clause that watches a false literal watch another, or else force its last one.
func (c *clauses) visitWatchers(failed Lit) (conflict []Lit) {
	link := (*Lit)(&c.watchers[failed])
	for clause(*link) != noClause {
		c.work++
		at := clause(*link)
		lits, side := c.literals(at), 0
		if lits[0] != failed {
			side = 1
		}
		next, other := &c.arena[int(at)+links+side], lits[1-side]
		if c.truth[other] == yes {
			link = next
			continue
		}
		spare := 2
		for spare < len(lits) && c.truth[lits[spare]] == no {
			spare++
		}
		switch {
		case spare < len(lits):
			watched := lits[spare]
			lits[side], lits[spare] = watched, failed
			*link, *next = *next, Lit(c.watchers[watched])
			c.watchers[watched] = at
		case c.truth[other] == no:
			return lits
		default:
			c.assign(other, at)
			link = next
		}
	}
	return nil
}
