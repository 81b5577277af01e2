package repair

import (
	"slices"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/ltl"
)

// faultSpec stands in a Violation or a Counterexample for "no spec, but a fault".
const faultSpec = -1

// noLoop is the Loop of a path or a word that is only a prefix.
const noLoop = -1

// A Violation shows that a structure has a fault or does not meet a formula.
type Violation struct {
	// Spec is the place of the formula in the list, or -1 for a fault.
	Spec int
	// Paths holds the faulty run, or else a run for each universal quantifier at the front of the prefix.
	Paths []lower.Path
}

// Check returns nil if no fault is reachable and every formula holds. It takes one structure for all
// traces, or one for each quantifier. The traces of a structure are its fair runs.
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
				return &Violation{Spec: faultSpec, Paths: paths}
			}
		}
		all = append(all, s)
	}
	w := newWorld(nil, nil)
	for i, f := range formulas {
		q := newQuery(all, f)
		if found, violated := q.check(w); violated {
			return &Violation{Spec: i, Paths: q.paths(w, found)}
		}
		clear(w.systems)
	}
	return nil
}

// check decides a whole formula. A universal one is tried first as if a fair run went on from every step, which can only
// add violations. So an invariant that holds pays nothing for fairness.
func (q *query) check(w *world) (refutations []refutation, violated bool) {
	w.trusting = q.formula.Universal()
	if !w.trusting {
		if trace := q.firstWithoutRuns(w); trace >= 0 {
			return nil, q.formula.Prefix[trace].Exists
		}
	}
	found := q.refute(w, 0)
	if found != nil && w.trusting && q.hasUnfairEnds(w) {
		w.trusting = false
		clear(w.systems)
		if q.firstWithoutRuns(w) >= 0 {
			return nil, false
		}
		found = q.refute(w, 0)
	}
	if found == nil {
		return nil, false
	}
	return found[0], true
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
	switch q.Kind {
	case ltl.And:
		return q.refuteSomePart(w, patience)
	case ltl.Or:
		return q.refuteEveryPart(w, patience)
	default:
		return q.refuteLeaf(w, patience)
	}
}

func (q *query) refuteSomePart(w *world, patience int) [][]refutation {
	var found [][]refutation
	for _, part := range q.parts {
		found = append(found, part.refute(w, patience)...)
		if found != nil && patience == 0 {
			break
		}
	}
	return found
}

// refuteEveryPart puts one list of each part into each of its lists. The parts with fewer repeat theirs.
func (q *query) refuteEveryPart(w *world, patience int) [][]refutation {
	var byPart [][][]refutation
	longest := 0
	for _, part := range q.parts {
		lists := part.refute(w, patience)
		if lists == nil {
			return nil
		}
		byPart = append(byPart, lists)
		longest = max(longest, len(lists))
	}
	found := make([][]refutation, longest)
	for i := range found {
		for _, lists := range byPart {
			found[i] = append(found[i], lists[i%len(lists)]...)
		}
	}
	return found
}

func (q *query) refuteLeaf(w *world, patience int) [][]refutation {
	if len(q.Blocks) == 0 { // the body reads no trace, so it is a constant
		if q.Body.IsTrue() {
			return nil
		}
		return [][]refutation{nil}
	}
	var found [][]refutation
	var seen lower.Tuples
	some := q.search(w, patience, func(words []automata.Word) bool {
		_, fresh := seen.Add(q.lesson(words))
		if fresh && !q.Exists {
			found = append(found, []refutation{{leaf: q, words: words}})
		}
		return patience > 0 && !q.Exists
	})
	if q.Exists && !some {
		return [][]refutation{{{leaf: q}}}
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
			key = append(key, int64(e.Letter))
			if word.Loop >= 0 {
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
		systems := q.blockSystems(w, block, patience)
		if q.conditions != nil {
			some, decided := automata.Meet(m, q.tape, q.conditions, q.Blocks[0], systems, patience, found)
			if decided {
				return some
			}
		}
		product := automata.NewProduct(m, q.tape, inner, q.Blocks[block], systems)
		// An inner product does its work only while the outermost is searched.
		defer func() { w.work += workPerCheckedMove * product.Work }()
		if block == 0 {
			return product.Search(patience, found)
		}
		inner = automata.Complement(product.Fair(), q.tape, slices.Concat(q.Blocks[:block]...))
	}
}

// blockSystems returns a system for each trace of a block.
func (q *query) blockSystems(w *world, block, patience int) []*automata.System {
	outerUniversal := block == 0 && !q.Exists
	unfold := w.unfold && outerUniversal && q.tableau.Class() == automata.Finite
	var systems []*automata.System
	for _, trace := range q.Blocks[block] {
		s := w.system(q, trace, q.existential(block)).System
		if unfold {
			if tree := s.Unfold(q.structures[0].meter, patience); tree != nil {
				s = tree
			}
		}
		systems = append(systems, s)
	}
	return systems
}

// paths returns runs for the universal quantifiers at the front of the formula. Where the refutations
// do not depend on a trace, any run will do.
func (q *query) paths(w *world, found []refutation) []lower.Path {
	var paths []lower.Path
	for trace, quantifier := range q.formula.Prefix {
		if quantifier.Exists {
			break
		}
		s, word := &system{graph: w.graph(q.structures[trace], false)}, automata.Word{Loop: noLoop}
		for _, r := range found {
			if i := slices.Index(r.leaf.Blocks[0], trace); i >= 0 {
				s, word = w.system(r.leaf, trace, false), r.words[i]
			}
		}
		paths = append(paths, s.path(word))
	}
	return paths
}
