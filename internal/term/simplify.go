package term

import (
	"slices"

	"darn/frontend"
	"darn/lower"
)

// Simplified returns a condition that says the same of t's atoms as t does, and is shorter if it finds one. It may
// evaluate the atoms in another order, and so fault elsewhere.
func (v *Vocabulary) Simplified(m *lower.Meter, t *Term) *Term {
	const mostAtoms = 8 // it goes over their truth table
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
	var flags []*Term
	lines := make([][]int64, 1<<len(atoms))
	for i := range atoms {
		flags = append(flags, flag(i))
		for line := range lines {
			lines[line] = append(lines[line], int64(line>>i&1))
		}
	}
	s := v.SeparatorOf(m, flags, lines)
	yes := RowsWhere(len(lines), func(line int) bool { return skeleton.Eval(lines[line]) == 1 })
	short := s.Separate(yes, s.all.Minus(yes)).skeleton(func(f *Term) *Term { return atoms[f.Column] })
	if short.Size < t.Size {
		return short
	}
	return t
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
