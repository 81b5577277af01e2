package automata

import "slices"

// A clause is a disjunction of conditions that each read one trace, or in the dual form a conjunction. A letter settles
// the same clauses whatever the other traces show, so a conjunction of many clauses takes one look at each trace.

const (
	minClauses = 3  // fewer are as quick to test one by one
	maxClauses = 63 // each has a bit of a word, beside knownBit
	knownBit   = 1 << maxClauses
)

// A clauseTable tells which clauses the letters of one trace settle.
type clauseTable struct {
	trace    int
	literals []clauseLiteral
	settled  []uint64 // by letter; 0 until needed
}

type clauseLiteral struct{ clause, feature int }

// tabulate replaces the clauses among the parts of a conjunction, or else of a disjunction, by fewer tests.
func (r *Reader) tabulate(parts []*test, all bool) (checks []func() bool) {
	var clauses []*test
	for _, part := range parts {
		if part.isClause && part.conjunction != all {
			clauses = append(clauses, part)
		} else {
			checks = append(checks, part.holds)
		}
	}
	for chunk := range slices.Chunk(clauses, maxClauses) {
		if len(chunk) >= minClauses {
			checks = append(checks, r.clauses(chunk, all))
			continue
		}
		for _, clause := range chunk {
			checks = append(checks, clause.holds)
		}
	}
	return checks
}

// clauses returns the check that all of some clauses hold, or else that one of their duals does.
func (r *Reader) clauses(list []*test, all bool) func() bool {
	var tables []*clauseTable
	for i, clause := range list {
		for _, read := range clause.reads {
			place := slices.IndexFunc(tables, func(t *clauseTable) bool { return t.trace == read.trace })
			if place < 0 {
				place = len(tables)
				tables = append(tables, &clauseTable{trace: read.trace})
			}
			tables[place].literals = append(tables[place].literals, clauseLiteral{clause: i, feature: read.feature})
		}
	}
	every := uint64(knownBit) | (1<<len(list) - 1)
	return func() bool {
		settled := uint64(0)
		for _, t := range tables {
			l := int(r.Tape.Letters[t.trace])
			if l >= len(t.settled) || t.settled[l] == 0 {
				t.learn(l, r.Tape.Rows[t.trace], all)
			}
			settled |= t.settled[l]
		}
		return (settled == every) == all
	}
}

// learn notes the clauses in which a letter gives a literal the value that settles them.
func (t *clauseTable) learn(letter int, row []int64, settling bool) {
	for len(t.settled) <= letter {
		t.settled = append(t.settled, 0)
	}
	t.settled[letter] = knownBit
	for _, l := range t.literals {
		if (row[l.feature] == 1) == settling {
			t.settled[letter] |= 1 << l.clause
		}
	}
}
