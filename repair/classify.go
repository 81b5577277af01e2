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

func classify(s *structure, f *lower.Formula) Cell {
	frame := 2
	if s.finite {
		frame = 0
		r := s.reach(nil)
		for _, n := range r.nodes {
			for e := s.First[n]; e < s.First[n+1]; e++ {
				if r.parent[s.Targets[e]] != e && !s.Final(n) {
					frame = 1
				}
			}
		}
	}
	prefix := prefixOf(f)
	blocks := string(slices.Compact([]byte(prefix)))
	alternations := len(blocks) - 1
	var fragment string
	var classes [3]string
	switch {
	case blocks == "E" || blocks == "":
		fragment, classes = "E*", [3]string{"L-complete", "NL-complete", "NL-complete"}
	case blocks == "A":
		fragment, classes = "A*", [3]string{"L-complete", "NL-complete", "NP-complete"}
	case blocks == "EA" && strings.HasPrefix(prefix, "EA"):
		fragment, classes = "EA*", [3]string{"L-complete", "NL-complete", "in PSPACE"}
	case blocks == "EA":
		fragment, classes = "E*A*", [3]string{"L-complete", "in Σ2p", "in PSPACE"}
	case blocks == "AE" && strings.HasPrefix(prefix, "AE"):
		fragment, classes = "AE*", [3]string{"P-complete", "Σ2p-complete", "PSPACE-complete"}
	case blocks == "AE":
		fragment, classes = "A*E*", [3]string{"NP-complete", "Σ2p-complete", "PSPACE-complete"}
	default:
		level, name := alternations, "EA"
		if blocks[0] == 'A' {
			level, name = level+1, "AE"
		}
		fragment = fmt.Sprintf("(%s)%d", name, alternations)
		classes = [3]string{"NP-complete", fmt.Sprintf("Σ%dp-complete", level), fmt.Sprintf("%d-EXPSPACE-complete", alternations-1)}
	}
	return Cell{[]string{"tree", "acyclic", "general"}[frame], fragment, classes[frame]}
}

func prefixOf(f *lower.Formula) string {
	letters := make([]byte, len(f.Prefix))
	for i, q := range f.Prefix {
		if letters[i] = 'A'; q.Exists {
			letters[i] = 'E'
		}
	}
	return string(letters)
}
