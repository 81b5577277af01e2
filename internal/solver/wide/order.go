package wide

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Much code only compares, copies and selects its wide values. For that, nothing matters but their order
// among themselves and among the constants, and a few bits can hold any order of a few values.
//
// byOrder returns such a narrow goal. Each wide word that is not a constant or a selection becomes a new
// input, so what arithmetic knows is lost: if the goal can be true, so can the result, but not the reverse.
func byOrder(c *lower.Circuit, goal lower.Word) lower.Word {
	o := &ordering{Circuit: c, parent: map[lower.Word]lower.Word{}, classes: map[lower.Word]*class{}}
	cone := o.needed(goal)
	o.formClasses(cone)
	o.placeConstants(cone)
	return o.rebuild(cone, goal)
}

// formClasses joins the wide words that are compared with each other or selected between.
func (o *ordering) formClasses(cone []lower.Word) {
	for _, w := range cone {
		if g := o.Gates[w]; o.selects(w) {
			o.join(w, g.Args[1], g.Args[2])
		} else if o.compares(w) {
			o.join(g.Args[0], g.Args[1])
		}
	}
}

// placeConstants gives each constant of each class its narrow value.
func (o *ordering) placeConstants(cone []lower.Word) {
	for _, w := range cone {
		switch g := o.Gates[w]; {
		case o.selects(w):
			o.note(w, g.Args[1], g.Args[2])
		case o.compares(w):
			o.note(g.Args[0], g.Args[1])
		case o.wide(w):
			k := o.class(w)
			k.values++
			k.constants = append(k.constants, g.Lo, g.Hi)
		}
	}
	for _, k := range o.classes {
		k.squeeze()
	}
}

// rebuild returns the goal over narrow words.
func (o *ordering) rebuild(cone []lower.Word, goal lower.Word) lower.Word {
	c := o.Circuit
	to := map[lower.Word]lower.Word{}
	in := func(k *class, w lower.Word) lower.Word {
		if v, fixed := c.Value(w); fixed && k != nil {
			return c.Constant(k.at(v))
		}
		return to[w]
	}
	for _, w := range cone {
		switch g := c.Gates[w]; {
		case g.Op == frontend.OpLit:
			to[w] = w
		case o.selects(w):
			to[w] = c.Cond(to[g.Args[0]], in(o.class(w), g.Args[1]), in(o.class(w), g.Args[2]))
		case o.compares(w):
			k := o.class(g.Args[0], g.Args[1])
			to[w], _ = c.Apply(g.Op, in(k, g.Args[0]), in(k, g.Args[1]))
		case o.wide(w):
			to[w] = c.Input(o.class(w).at(g.Lo), o.class(w).at(g.Hi))
		case !o.exact(w):
			to[w] = c.Input(g.Lo, g.Hi)
		default:
			to[w] = c.Rebuild(w, [3]lower.Word{to[g.Args[0]], to[g.Args[1]], to[g.Args[2]]})
		}
	}
	return to[goal]
}

// Words from 0 to small, such as truth values and counters, keep their values and their arithmetic.
const small = 32

type ordering struct {
	*lower.Circuit
	parent  map[lower.Word]lower.Word
	classes map[lower.Word]*class
}

// A class is a set of wide words that may be compared with each other.
type class struct {
	values    int64 // how many different ones they can hold at once
	constants []int64
	places    []int64 // the narrow value of each constant
}

func (o *ordering) narrow(w lower.Word) bool { return o.Gates[w].Lo >= 0 && o.Gates[w].Hi <= small }

func (o *ordering) wide(w lower.Word) bool { return o.Gates[w].Op != frontend.OpLit && !o.narrow(w) }

func (o *ordering) selects(w lower.Word) bool { return o.Gates[w].Op == frontend.OpCond && o.wide(w) }

func (o *ordering) compares(w lower.Word) bool {
	g := &o.Gates[w]
	return (g.Op == frontend.OpLt || g.Op == frontend.OpEq) && (o.wide(g.Args[0]) || o.wide(g.Args[1]))
}

// exact reports whether w and its operands keep their values.
func (o *ordering) exact(w lower.Word) bool {
	g := &o.Gates[w]
	return o.narrow(w) && !slices.ContainsFunc(g.Args[:g.Arity()], o.wide)
}

// keepsOperands reports whether w is rebuilt from its operands, and does not become an input.
func (o *ordering) keepsOperands(w lower.Word) bool {
	return o.selects(w) || o.compares(w) || o.exact(w)
}

// needed lists in order the words that are left of the goal's cone.
func (o *ordering) needed(goal lower.Word) []lower.Word {
	cone, used := o.Cone(goal), map[lower.Word]bool{goal: true}
	for _, w := range slices.Backward(cone) {
		if g := &o.Gates[w]; used[w] && o.keepsOperands(w) {
			for _, arg := range g.Args[:g.Arity()] {
				used[arg] = true
			}
		}
	}
	return slices.DeleteFunc(cone, func(w lower.Word) bool { return !used[w] })
}

func (o *ordering) root(w lower.Word) lower.Word {
	if up, ok := o.parent[w]; ok {
		o.parent[w] = o.root(up)
		return o.parent[w]
	}
	return w
}

func (o *ordering) join(words ...lower.Word) {
	words = slices.DeleteFunc(words, func(w lower.Word) bool { return !o.wide(w) })
	for _, w := range words[1:] {
		if a, b := o.root(words[0]), o.root(w); a != b {
			o.parent[b] = a
		}
	}
}

// class returns that of the first wide word.
func (o *ordering) class(words ...lower.Word) *class {
	root := o.root(words[slices.IndexFunc(words, o.wide)])
	if o.classes[root] == nil {
		o.classes[root] = &class{constants: []int64{0}}
	}
	return o.classes[root]
}

// note gives the class of some words the constants among them, and every value up to a narrow one's largest.
func (o *ordering) note(words ...lower.Word) {
	k := o.class(words...)
	for _, w := range words {
		if v, fixed := o.Value(w); fixed {
			k.constants = append(k.constants, v)
		} else if o.narrow(w) {
			for v := range o.Gates[w].Hi + 1 {
				k.constants = append(k.constants, v)
			}
		}
	}
}

// squeeze moves the constants together around 0, leaving room between any two for all the class's values.
func (k *class) squeeze() {
	slices.Sort(k.constants)
	k.constants = slices.Compact(k.constants)
	k.places = make([]int64, len(k.constants))
	for i := 1; i < len(k.places); i++ {
		gap := uint64(k.constants[i] - k.constants[i-1]) // may not fit in an int64
		k.places[i] = k.places[i-1] + int64(min(gap, uint64(k.values+1)))
	}
	zero := k.at(0)
	for i := range k.places {
		k.places[i] -= zero
	}
}

func (k *class) at(constant int64) int64 {
	i, _ := slices.BinarySearch(k.constants, constant)
	return k.places[i]
}
