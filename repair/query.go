package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/ltl"
)

// A query is a formula, or a part of one, made ready for some structures.
type query struct {
	*ltl.Query
	formula    *lower.Formula
	structures []*structure // by trace
	parts      []*query

	// A leaf has the rest, once it is prepared.
	tape       *automata.Tape
	tableau    *automata.Tableau         // of the body, negated if the last block is universal
	conditions []automata.Automaton      // if that is "eventually one of these" under a single block
	alphabets  []*automata.Alphabet      // by trace
	open       map[int]*automata.Product // for lemmas, by the number of traces that are fixed
}

func newQuery(structures []*structure, f *lower.Formula) *query {
	if len(structures) == 1 {
		structures = slices.Repeat(structures, max(len(f.Prefix), 1))
	}
	var wrap func(q *ltl.Query) *query
	wrap = func(q *ltl.Query) *query {
		wrapped := &query{Query: q, formula: f, structures: structures}
		for _, part := range q.Parts {
			wrapped.parts = append(wrapped.parts, wrap(part))
		}
		return wrapped
	}
	return wrap(ltl.Split(f))
}

// existential reports whether a block of a leaf has existential quantifiers.
func (q *query) existential(block int) bool { return q.Exists == (block%2 == 0) }

// prepare builds the tableau and the alphabets of a leaf, once.
func (q *query) prepare() {
	if q.tape != nil {
		return
	}
	m, body, traces := q.structures[0].meter, q.Body, slices.Concat(q.Blocks...)
	if !q.existential(len(q.Blocks) - 1) {
		body = body.Not
	}
	ending := traces
	if slices.ContainsFunc(traces, func(trace int) bool { return !q.structures[trace].finite }) {
		ending = nil
	}
	reader := automata.NewReader(body, len(q.structures))
	q.tape = reader.Tape
	q.tableau = automata.NewTableau(m, reader, body, ending)
	if len(q.Blocks) == 1 && len(traces) > 1 {
		for _, n := range eventualConditions(body) {
			q.conditions = append(q.conditions, automata.NewTableau(m, reader, n, nil))
		}
	}
	q.open = map[int]*automata.Product{}
	q.makeAlphabets(reader, traces, ending != nil)
}

// eventualConditions returns the conditions on one step of which body says "eventually one of these", or
// nil if body has another form.
func eventualConditions(body *ltl.Node) []*ltl.Node {
	eventually := body.Kind == ltl.Until && body.Args[0].IsTrue()
	if !eventually || body.Args[1].Temporal {
		return nil
	}
	// A conjunction can be joined by hashing only if it is asked for on its own.
	goal := body.Args[1]
	if goal.Kind == ltl.Or && slices.ContainsFunc(goal.Args, func(n *ltl.Node) bool { return n.Kind == ltl.And }) {
		return goal.Args
	}
	return []*ltl.Node{goal}
}

// makeAlphabets gives each trace an alphabet. Traces that read the same of the same structure share one,
// and with it their system.
func (q *query) makeAlphabets(reader *automata.Reader, traces []int, finite bool) {
	q.alphabets = make([]*automata.Alphabet, len(q.structures))
	fairness := q.fairnessThatMatters()
	for i, trace := range traces {
		twin := slices.IndexFunc(traces[:i], func(other int) bool {
			sameRuns := q.structures[other] == q.structures[trace] && fairness[other] == fairness[trace]
			return sameRuns && reader.Signature(other) == reader.Signature(trace)
		})
		if twin >= 0 {
			q.alphabets[trace] = q.alphabets[traces[twin]]
		} else {
			q.alphabets[trace] = reader.Alphabet(trace, q.structures[trace].Structure, finite, fairness[trace])
		}
	}
}

// skipsReduction reports whether a trace of a leaf is better left with its whole system. Letters that tell of fairness
// leave few states to merge, and the product of a single system costs less than looking for them.
func (q *query) skipsReduction(trace int) bool {
	return len(q.Blocks) == 1 && len(q.Blocks[0]) == 1 && q.alphabets[trace].Fair()
}
