package repair

import (
	"slices"
	"strings"

	"darn/lower"
	"darn/repair/internal/automata"
	"darn/repair/internal/ltl"
)

// maxEnumeratedCopies bounds the copies of the body in witness enumeration, which grow exponentially with
// the prefix.
const maxEnumeratedCopies = 1024

// An algorithm is one of the paper's. It is run on a structure that does not meet the formula, and
// returns a repair or nil.
type algorithm struct {
	name    string
	run     func(s *structure, f *lower.Formula) selection
	largest bool // its repair keeps every run that any repair keeps
}

// direct returns the paper's algorithm for a cell, or nil. All but the first assume one initial state
// and that every transition may be cut. They know nothing of fairness, and need not: where all runs end and no state is
// stranded, every run is fair.
func direct(s *structure, f *lower.Formula, cell Cell) *algorithm {
	severalStarts := len(s.Successors(0)) > 1
	uncuttable := slices.Contains(s.Kinds[1:], lower.Choice) || s.rules != nil
	switch fragment := cell.Fragment; {
	case s.strands(nil):
		return nil
	case fragment == "E*":
		return &algorithm{name: "model checking", run: func(*structure, *lower.Formula) selection { return nil }}
	case severalStarts || uncuttable || cell.Frame == generalFrame:
		return nil
	case fragment == "A*" || fragment == "EA*":
		return &algorithm{name: "single path", run: keepWitnesses}
	case cell.Frame != treeFrame:
		return nil
	case fragment == "E*A*" && copies(f, strings.Count(prefixOf(f), "E")) <= maxEnumeratedCopies:
		return &algorithm{name: "witness enumeration", run: keepWitnesses}
	case fragment == "AE*":
		return &algorithm{name: "leaf unmarking", run: unmarkLeaves, largest: true}
	}
	return nil
}

// keepWitnesses repairs for a prefix E*A*. If there is a repair, then the runs of the existential
// traces alone are one, or any single run if there are none. So it looks for runs that satisfy the body
// however the universal traces are chosen among them. On a tree, or if there is just one run on an
// acyclic frame, keeping their edges adds no other run.
func keepWitnesses(s *structure, f *lower.Formula) selection {
	n := max(strings.Count(prefixOf(f), "E"), 1)
	only := instantiate(f, n)
	only.Prefix[0].Exists = true
	q := &query{Query: ltl.Whole(only), formula: only, structures: slices.Repeat([]*structure{s}, n)}
	var kept selection
	w := newWorld(nil, nil)
	q.search(w, 0, func(words []automata.Word) bool {
		used := make([]bool, len(s.Targets))
		for trace, word := range words {
			for _, e := range w.system(q, trace, true).path(word).Edges {
				used[e] = true
			}
		}
		kept = s.keepOnly(func(e lower.Edge) bool { return used[e] })
		return false
	})
	return kept
}

// keepOnly keeps the used branches of each node that has some, and all branches of the others, which are
// then out of reach.
func (s *structure) keepOnly(used func(lower.Edge) bool) selection {
	kept := make(selection, s.offset[len(s.Groups)])
	for n := range lower.Node(len(s.Kinds)) {
		if s.Kinds[n] != lower.Branch {
			continue
		}
		branches := kept[s.offset[s.group(n)]:s.offset[s.group(n)+1]]
		for i := range branches {
			branches[i] = used(s.First[n] + lower.Edge(i))
		}
		if !slices.Contains(branches, true) {
			for i := range branches {
				branches[i] = true
			}
		}
	}
	return kept
}
