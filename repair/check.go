package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/ltl"
)

// A Violation shows that a structure has a fault or does not meet a formula.
type Violation struct {
	// Spec is the place of the formula in the list, or -1 for a fault.
	Spec int
	// Paths holds the faulty run, or else a run for each universal quantifier at the front of the prefix.
	Paths []lower.Path
}

// Check returns nil if no fault is reachable and every formula holds. It takes one structure for all
// traces, or one for each quantifier.
func Check(m *lower.Meter, structures []*lower.Structure, formulas ...*lower.Formula) *Violation {
	m.Phase("checking")
	var all []*structure
	for i, k := range structures {
		if j := slices.Index(structures, k); j < i {
			all = append(all, all[j])
			continue
		}
		s := newStructure(m, k)
		if s.silentLoops || slices.Contains(k.Kinds, lower.Fault) {
			if paths := s.reach(nil).faults(nil, 1); paths != nil {
				return &Violation{-1, paths}
			}
		}
		all = append(all, s)
	}
	w := newWorld(nil, nil)
	for i, f := range formulas {
		q := newQuery(all, f)
		if found := q.refute(w, 0); found != nil {
			return &Violation{i, q.paths(w, found[0])}
		}
		clear(w.systems)
	}
	return nil
}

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

// existential reports whether a block of a leaf is.
func (q *query) existential(block int) bool { return q.Exists == (block%2 == 0) }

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
	q.tape, q.tableau = reader.Tape, automata.NewTableau(m, reader, body, ending)
	if len(q.Blocks) == 1 && len(traces) > 1 && body.Kind == ltl.Until && body.Args[0].Is(ltl.And) && !body.Args[1].Temporal {
		cases := []*ltl.Node{body.Args[1]}
		if goal := cases[0]; goal.Kind == ltl.Or && slices.ContainsFunc(goal.Args, func(n *ltl.Node) bool { return n.Kind == ltl.And }) {
			cases = goal.Args
		}
		for _, n := range cases {
			q.conditions = append(q.conditions, automata.NewTableau(m, reader, n, nil))
		}
	}
	q.open, q.alphabets = map[int]*automata.Product{}, make([]*automata.Alphabet, len(q.structures))
	for i, trace := range traces {
		twin := slices.IndexFunc(traces[:i], func(other int) bool {
			return q.structures[other] == q.structures[trace] && reader.Signature(other) == reader.Signature(trace)
		})
		if twin >= 0 {
			q.alphabets[trace] = q.alphabets[traces[twin]]
		} else {
			q.alphabets[trace] = reader.Alphabet(trace, q.structures[trace].Structure, ending != nil)
		}
	}
}

// A world says which branches the universal traces may take, and which the existential ones. The two
// differ only while a lemma is being generalised.
type world struct {
	kept    [2]selection // for universal traces, then existential ones
	frames  map[frameKey]*frame
	systems map[systemKey]*system
	unfold  bool // tell runs apart by their whole words, so that one round finds many
	work    int
}

type frameKey struct {
	structure *structure
	side      int
}

type systemKey struct {
	frame    *frame
	alphabet *automata.Alphabet
}

// newWorld returns a world. If existential is nil, all traces follow universal.
func newWorld(universal, existential selection) *world {
	return &world{kept: [2]selection{universal, existential}, frames: map[frameKey]*frame{}, systems: map[systemKey]*system{}}
}

func (w *world) system(s *structure, a *automata.Alphabet, existential bool) *system {
	key := frameKey{structure: s}
	if existential && w.kept[1] != nil {
		key.side = 1
	}
	if w.frames[key] == nil {
		w.frames[key] = s.frame(w.kept[key.side], nil)
	}
	f := w.frames[key]
	if w.systems[systemKey{f, a}] == nil {
		w.systems[systemKey{f, a}] = f.system(a, nil)
		w.work += 10*len(f.steps) + 100
	}
	return w.systems[systemKey{f, a}]
}

// A refutation shows that a leaf is false. If its first block is universal, it has a word for each of
// that block's traces.
type refutation struct {
	leaf  *query
	words []automata.Word
}

// refute returns nil if the query holds. Otherwise it returns lists of refutations, each of which
// shows that it does not; patience is the work to spend on finding more than one.
func (q *query) refute(w *world, patience int) [][]refutation {
	var found [][]refutation
	switch q.Kind {
	case ltl.And:
		for _, part := range q.parts {
			if found = append(found, part.refute(w, patience)...); found != nil && patience == 0 {
				break
			}
		}
	case ltl.Or:
		var lists [][][]refutation
		longest := 0
		for _, part := range q.parts {
			list := part.refute(w, patience)
			if list == nil {
				return nil
			}
			lists, longest = append(lists, list), max(longest, len(list))
		}
		found = make([][]refutation, longest)
		for i := range found {
			for _, list := range lists {
				found[i] = append(found[i], list[i%len(list)]...)
			}
		}
	default:
		if len(q.Blocks) == 0 {
			if q.Body.Is(ltl.And) {
				return nil
			}
			return [][]refutation{nil}
		}
		var seen lower.Tuples
		some := q.search(w, patience, func(words []automata.Word) bool {
			if _, fresh := seen.Add(q.lesson(words)); fresh && !q.Exists {
				found = append(found, []refutation{{q, words}})
			}
			return patience > 0 && !q.Exists
		})
		if q.Exists && !some {
			found = [][]refutation{{{leaf: q}}}
		}
	}
	return found
}

// lesson returns what a lemma learns from some words, so that runs which teach the same are dropped.
func (q *query) lesson(words []automata.Word) []int64 {
	if len(q.Blocks) == 1 && words[0].Loop < 0 && len(words) > 1 {
		words = words[:len(words)-1]
	}
	var key []int64
	for _, word := range words {
		for _, e := range word.Edges {
			if key = append(key, int64(e.Letter)); word.Loop >= 0 {
				key = append(key, int64(e.To))
			}
		}
	}
	return key
}

// search looks for traces of a leaf's first block that satisfy the rest if the block is existential,
// and that do not if it is universal.
func (q *query) search(w *world, patience int, found automata.Finder) bool {
	q.prepare()
	m := q.structures[0].meter
	var inner automata.Automaton = q.tableau
	for block := len(q.Blocks) - 1; ; block-- {
		var systems []*automata.System
		for _, trace := range q.Blocks[block] {
			s := w.system(q.structures[trace], q.alphabets[trace], q.existential(block)).System
			if block == 0 && w.unfold && !q.Exists && q.tableau.Class() == automata.Finite {
				if tree := s.Unfold(m, patience); tree != nil {
					s = tree
				}
			}
			systems = append(systems, s)
		}
		if q.conditions != nil {
			if some, decided := automata.Meet(m, q.tape, q.conditions, q.Blocks[0], systems, patience, found); decided {
				return some
			}
		}
		product := automata.NewProduct(m, q.tape, inner, q.Blocks[block], systems)
		defer func() { w.work += 5 * product.Work }()
		if block == 0 {
			return product.Search(patience, found)
		}
		inner = automata.Complement(product, q.tape, slices.Concat(q.Blocks[:block]...))
	}
}

// paths returns runs for the universal quantifiers at the front of the formula. Where the refutations
// do not depend on a trace, any run will do.
func (q *query) paths(w *world, found []refutation) []lower.Path {
	var paths []lower.Path
	for trace, quantifier := range q.formula.Prefix {
		if quantifier.Exists {
			break
		}
		s, word := q.structures[trace], automata.Word{Loop: -1}
		var a *automata.Alphabet
		for _, r := range found {
			if i := slices.Index(r.leaf.Blocks[0], trace); i >= 0 {
				a, word = r.leaf.alphabets[trace], r.words[i]
			}
		}
		if a == nil {
			a = automata.NewReader(&ltl.Node{Kind: ltl.And}, 1).Alphabet(0, s.Structure, s.finite)
		}
		paths = append(paths, w.system(s, a, false).path(word))
	}
	return paths
}
