package lower

import "slices"

// A Node is a place in a Structure. Node 0 is the root, a Choice.
type Node int32

// An Edge is a transition of a Structure, as an index into its Targets.
type Edge int32

// A NodeKind says who moves at a node.
type NodeKind uint8

// The kinds of node. Only a Step takes time.
const (
	Step   NodeKind = iota // has a label and one edge
	Choice                 // the environment takes any edge
	Branch                 // edge i is branch i of the node's group
	Fault                  // has no edge
)

// A Structure is a Kripke structure with silent nodes between its steps.
type Structure struct {
	Kinds   []NodeKind
	First   []Edge // the edges of node n are First[n] up to First[n+1]
	Targets []Node
	Info    []int32 // a Step's label, a Branch's situation
	Labels  Tuples  // each label holds the value of every column

	Groups     []Group
	Situations []Situation

	Fairness Fairness
}

// Fairness says which runs of a structure are its traces, by columns that are 1 or 0. The zero value takes all.
type Fairness struct {
	Justice    []int    // each is 1 at infinitely many steps
	Compassion [][2]int // if the first of a pair is 1 at infinitely many steps, so is the second
}

// A Group is a set of Branch nodes that keep the same branches.
type Group struct {
	Branches int
	// Subset is set for a model's state, which keeps any of its branches as long as one is left.
	// A hole keeps exactly one.
	Subset bool
	Hole   int
	View   []int64 // the value of each of the hole's columns, and then the flags of those that may fault
	Values []int64 // what each branch gives the hole; nil if branch i gives Lo+i
	Lo     int64
}

// Value returns what a branch gives the hole.
func (g *Group) Value(branch int) int64 {
	if g.Values != nil {
		return g.Values[branch]
	}
	return g.Lo + int64(branch)
}

// BranchOf returns the branch that gives the hole a value, or -1.
func (g *Group) BranchOf(value int64) int {
	if g.Values != nil {
		return slices.Index(g.Values, value)
	} else if value < g.Lo || value >= g.Lo+int64(g.Branches) {
		return -1
	}
	return int(value - g.Lo)
}

// A Situation is a group with a value of its hole's intended expression.
type Situation struct {
	Group int32
	// Intended is the branch that gives that value, -1 if none does, or NoIntent.
	Intended int32
}

// NoIntent marks a situation of a hole without an intended expression.
const NoIntent = -2

// noBranch marks a situation whose intended expression faults, or has a value that the hole cannot take.
const noBranch = -1

// Undefined is what an Environment returns for a hole whose filling faults. No state, label, situation or circuit
// gives this number a meaning: there, whatever may fault has a flag beside its value.
const Undefined int64 = -0x7B5A_D1C3_9E47_2F61

// A Path is a run of a Structure from its root. If Loop is not negative, Edges[Loop:] repeats for ever.
type Path struct {
	Edges []Edge
	Loop  int
}

// Successors returns the targets of a node's edges.
func (k *Structure) Successors(n Node) []Node { return k.Targets[k.First[n]:k.First[n+1]] }

// Final reports whether n is a step that only repeats itself.
func (k *Structure) Final(n Node) bool { return k.Kinds[n] == Step && k.Targets[k.First[n]] == n }

// Without returns the structure with some edges, which are in order, removed, and no choice left to a
// repair. A node that loses all its edges becomes a Fault.
func (k *Structure) Without(cut []Edge) *Structure {
	rest := &Structure{Kinds: slices.Clone(k.Kinds), Info: k.Info, Labels: k.Labels, Fairness: k.Fairness, First: []Edge{0}}
	for n, kind := range k.Kinds {
		for e := k.First[n]; e < k.First[n+1]; e++ {
			if _, gone := slices.BinarySearch(cut, e); !gone {
				rest.Targets = append(rest.Targets, k.Targets[e])
			}
		}
		rest.First = append(rest.First, Edge(len(rest.Targets)))
		if rest.First[n] == rest.First[n+1] {
			rest.Kinds[n] = Fault
		} else if kind == Branch {
			rest.Kinds[n] = Choice
		}
	}
	return rest
}
