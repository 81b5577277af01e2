package term

import (
	"math"
	"slices"

	"darn/frontend"
)

// Simplified returns a condition that says the same of t's atoms as t does, and is shorter if it finds one. It may
// evaluate the atoms in another order, and so fault elsewhere.
func Simplified(t *Term) *Term {
	var atoms []*Term
	uses := 0
	skeleton := t.skeleton(func(atom *Term) *Term {
		uses++
		is := func(other *Term) bool { return other.saysTheSame(atom) }
		isOpposite := func(other *Term) bool { return Not(other).saysTheSame(atom) }
		if i := slices.IndexFunc(atoms, isOpposite); i >= 0 {
			return Not(flag(i))
		} else if !slices.ContainsFunc(atoms, is) {
			atoms = append(atoms, atom)
		}
		return flag(slices.IndexFunc(atoms, is))
	})
	if len(atoms) > mostAtoms || uses == len(atoms) {
		return t
	}
	d := &decisions{atoms: atoms, known: map[uint64]*Term{}}
	var table uint64
	line := make([]int64, mostAtoms)
	for n := range tableLines {
		for i := range line {
			line[i] = int64(n >> i & 1)
		}
		table |= uint64(skeleton.Eval(line)) << n
	}
	if short := d.shortest(table); short.Size < t.Size {
		return short
	}
	return t
}

// A truth table over so many atoms fits in a word, with a bit for each line.
const (
	mostAtoms  = 6
	tableLines = 1 << mostAtoms
)

// whereTrue has, for each atom, the lines on which it holds.
var whereTrue = [mostAtoms]uint64{
	0xAAAAAAAAAAAAAAAA, 0xCCCCCCCCCCCCCCCC, 0xF0F0F0F0F0F0F0F0, 0xFF00FF00FF00FF00, 0xFFFF0000FFFF0000, 0xFFFFFFFF00000000,
}

// decisions remembers the shortest decision tree for each truth table.
type decisions struct {
	atoms []*Term
	known map[uint64]*Term
}

func (d *decisions) shortest(table uint64) *Term {
	if table == 0 || table == math.MaxUint64 {
		return Constant(frontend.BoolType, int64(table&1))
	}
	best, known := d.known[table]
	if known {
		return best
	}
	for i, atom := range d.atoms {
		then, otherwise, apart := table&whereTrue[i], table&^whereTrue[i], 1<<i
		then, otherwise = then|then>>apart, otherwise|otherwise<<apart
		if then == otherwise {
			continue
		}
		if t := Choose(atom, d.shortest(then), d.shortest(otherwise)); best == nil || t.Size < best.Size {
			best = t
		}
	}
	d.known[table] = best
	return best
}

// saysTheSame reports whether two atoms are alike, but for the order of a comparison's operands.
func (t *Term) saysTheSame(other *Term) bool {
	hash := other.Hash()
	return t.Hash() == hash || t.Op.Compares() && Apply(converse[t.Op], t.Args[1], t.Args[0]).Hash() == hash
}

func flag(column int) *Term {
	return &Term{Op: frontend.OpVar, Type: frontend.BoolType, Column: column, Size: 1}
}

// skeleton returns a condition with its connectives as they are, and each of its atoms replaced.
func (t *Term) skeleton(replace func(atom *Term) *Term) *Term {
	part := func(i int) *Term { return t.Args[i].skeleton(replace) }
	switch t.Op {
	case frontend.OpLit:
		return t
	case frontend.OpNot:
		return Not(part(0))
	case frontend.OpAnd, frontend.OpOr:
		return Chain(t.Op, part(0), part(1))
	case frontend.OpCond:
		return Choose(part(0), part(1), part(2))
	}
	return replace(t)
}
