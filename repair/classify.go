package repair

import (
	"fmt"
	"slices"
	"strings"

	"darn/lower"
)

// A Cell is a place in Table 1 of the paper.
type Cell struct {
	Frame      string // "tree", "acyclic" or "general", judged on the reachable states
	Fragment   string // the first of the table's rows that holds the prefix
	Complexity string // of repair, in the size of the structure
}

// The columns of the table.
const (
	treeFrame    = "tree"
	acyclicFrame = "acyclic"
	generalFrame = "general"
)

// A row of the table gives the complexity of one fragment on each frame.
type row struct{ fragment, tree, acyclic, general string }

func classify(s *structure, f *lower.Formula) Cell {
	r := rowOf(prefixOf(f))
	switch {
	case !s.finite:
		return Cell{Frame: generalFrame, Fragment: r.fragment, Complexity: r.general}
	case s.isTree():
		return Cell{Frame: treeFrame, Fragment: r.fragment, Complexity: r.tree}
	default:
		return Cell{Frame: acyclicFrame, Fragment: r.fragment, Complexity: r.acyclic}
	}
}

// isTree reports whether just one edge leads to each reachable node, apart from the loops of final steps.
func (s *structure) isTree() bool {
	r := s.reach(nil)
	for _, n := range r.nodes {
		for e := s.First[n]; e < s.First[n+1]; e++ {
			if r.parent[s.Targets[e]] != e && !s.Final(n) {
				return false
			}
		}
	}
	return true
}

// rowOf returns the first row that holds a prefix.
func rowOf(prefix string) row {
	blocks := string(slices.Compact([]byte(prefix)))
	switch {
	case blocks == "E" || blocks == "":
		return row{fragment: "E*", tree: "L-complete", acyclic: "NL-complete", general: "NL-complete"}
	case blocks == "A":
		return row{fragment: "A*", tree: "L-complete", acyclic: "NL-complete", general: "NP-complete"}
	case blocks == "EA" && strings.HasPrefix(prefix, "EA"):
		return row{fragment: "EA*", tree: "L-complete", acyclic: "NL-complete", general: "in PSPACE"}
	case blocks == "EA":
		return row{fragment: "E*A*", tree: "L-complete", acyclic: "in Σ2p", general: "in PSPACE"}
	case blocks == "AE" && strings.HasPrefix(prefix, "AE"):
		return row{fragment: "AE*", tree: "P-complete", acyclic: "Σ2p-complete", general: "PSPACE-complete"}
	case blocks == "AE":
		return row{fragment: "A*E*", tree: "NP-complete", acyclic: "Σ2p-complete", general: "PSPACE-complete"}
	}
	alternations := len(blocks) - 1
	level, name := alternations, "EA"
	if blocks[0] == 'A' {
		level, name = level+1, "AE"
	}
	return row{
		fragment: fmt.Sprintf("(%s)%d", name, alternations),
		tree:     "NP-complete",
		acyclic:  fmt.Sprintf("Σ%dp-complete", level),
		general:  fmt.Sprintf("%d-EXPSPACE-complete", alternations-1),
	}
}

// prefixOf spells the quantifiers of f, as in "AAE".
func prefixOf(f *lower.Formula) string {
	letters := make([]byte, len(f.Prefix))
	for i, q := range f.Prefix {
		letters[i] = 'A'
		if q.Exists {
			letters[i] = 'E'
		}
	}
	return string(letters)
}
