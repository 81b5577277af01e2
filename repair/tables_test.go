package repair

import (
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/lower"
)

// A model gives each state a group of its own. These tests are about what only a sketch has: groups of several nodes
// and situations, faults, and loops with no step.

// randomStructure returns such a structure, whose labels have two columns of bits. Most edges lead forward, and the
// last two nodes are final steps.
func randomStructure(r *rand.Rand) *lower.Structure {
	k, nodes := &lower.Structure{First: []lower.Edge{0}}, 8+r.IntN(8)
	// The search has other lemmas where all runs end, where each loop takes a step, and where some loop takes none.
	leadsBack := [][]lower.NodeKind{nil, {lower.Step}, {lower.Step}, {lower.Step, lower.Choice, lower.Branch}}[r.IntN(4)]
	for group := range int32(2 + r.IntN(2)) {
		branches := 2 + r.IntN(2)
		k.Groups = append(k.Groups, lower.Group{Branches: branches, Hole: int(group)})
		for _, intended := range r.Perm(branches)[:1+r.IntN(branches)] {
			k.Situations = append(k.Situations, lower.Situation{Group: group, Intended: int32(intended)})
		}
	}
	for n := range nodes {
		kind, edges, info := lower.Step, 1, int32(0)
		switch roll := r.IntN(20); {
		case n >= nodes-2:
		case n == 0 || roll < 3:
			kind, edges = lower.Choice, 2
		case roll < 12:
			info = r.Int32N(int32(len(k.Situations)))
			kind, edges = lower.Branch, k.Groups[k.Situations[info].Group].Branches
		case roll == 12:
			kind, edges = lower.Fault, 0
		}
		if kind == lower.Step {
			info, _ = k.Labels.Add([]int64{r.Int64N(2), r.Int64N(2)})
		}
		for range edges {
			to := n
			if n > 0 && slices.Contains(leadsBack, kind) && r.IntN(4) == 0 {
				to = max(1, n-r.IntN(3))
			} else if n < nodes-2 {
				to = n + 1 + r.IntN(min(5, nodes-n-1))
			}
			k.Targets = append(k.Targets, lower.Node(to))
		}
		k.Kinds, k.Info, k.First = append(k.Kinds, kind), append(k.Info, info), append(k.First, lower.Edge(len(k.Targets)))
	}
	return k
}

var operatorOf = map[string]frontend.Op{
	"G": frontend.OpGlobally, "F": frontend.OpFinally, "X": frontend.OpNext, "!": frontend.OpNot,
	"U": frontend.OpUntil, "W": frontend.OpWeakUntil, "R": frontend.OpRelease,
	"&&": frontend.OpAnd, "||": frontend.OpOr, "->": frontend.OpImplies, "<->": frontend.OpIff,
}

func (f *body) overColumns() *lower.LTL {
	if f.a == nil {
		return &lower.LTL{Op: frontend.OpVar, Reads: []lower.Read{{Trace: f.trace, Column: int(f.op[0] - 'a')}}}
	}
	lowered := &lower.LTL{Op: operatorOf[f.op], Args: []*lower.LTL{f.a.overColumns()}}
	if !slices.Contains([]string{"G", "F", "X", "!"}, f.op) {
		lowered.Args = append(lowered.Args, f.b.overColumns())
	}
	return lowered
}

func (f formula) overColumns() *lower.Formula {
	lowered := &lower.Formula{Body: f.body.overColumns()}
	for _, q := range f.prefix {
		lowered.Prefix = append(lowered.Prefix, frontend.Quantifier{Exists: q == 'E'})
	}
	return lowered
}

// invalid stands for the departures of a table that is no repair, and is more than any other has.
const invalid = 1000

// departuresOf follows a table, in which Free counts as the first branch.
func departuresOf(m *lower.Meter, k *lower.Structure, f *lower.Formula, table Table) int {
	var cut []lower.Edge
	departing, seen := map[int32]bool{}, map[lower.Node]bool{0: true}
	for queue := []lower.Node{0}; len(queue) > 0; queue = queue[1:] {
		n := queue[0]
		for branch, to := range k.Successors(n) {
			if k.Kinds[n] == lower.Branch {
				s := k.Situations[k.Info[n]]
				if int32(branch) != max(table[s.Group], 0) {
					cut = append(cut, k.First[n]+lower.Edge(branch))
					continue
				} else if int32(branch) != s.Intended {
					departing[k.Info[n]] = true
				}
			}
			if !seen[to] {
				seen[to], queue = true, append(queue, to)
			}
		}
	}
	slices.Sort(cut)
	if Check(m, []*lower.Structure{k.Without(cut)}, f) != nil {
		return invalid
	}
	return len(departing)
}

// fewestDepartures tries every table that starts with the given entries.
func fewestDepartures(m *lower.Meter, k *lower.Structure, f *lower.Formula, start Table) int {
	if len(start) == len(k.Groups) {
		return departuresOf(m, k, f, start)
	}
	fewest := invalid
	for branch := range int32(k.Groups[len(start)].Branches) {
		fewest = min(fewest, fewestDepartures(m, k, f, append(start, branch)))
	}
	return fewest
}

func TestBestTableAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	m, count, repairable := &lower.Meter{Context: t.Context(), MaxStates: 1 << 20}, 2**seeds, 0
	for seed := range uint64(count) {
		r := rand.New(rand.NewPCG(seed, 0))
		k, f := randomStructure(r), randomFormula(r, "A", "AA", "E", "AE", "AE", "AE", "EA")
		lowered := f.overColumns()
		want, best := fewestDepartures(m, k, lowered, nil), NewSearch(m, k, []*lower.Formula{lowered}).Best(nil)
		if best == nil && want == invalid {
			continue
		}
		repairable++
		if best == nil || !best.Proved || best.Departures != want || departuresOf(m, k, lowered, best.Table) != want {
			t.Fatalf("seed %d: want %d departures, got %+v\n%s\n%+v", seed, want, best, f, k)
		}
	}
	if repairable < count/10 || repairable > count*9/10 {
		t.Errorf("%d of %d structures are repairable, too lopsided for a test", repairable, count)
	}
}
