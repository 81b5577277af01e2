package term

import (
	"math"
	"slices"

	"darn/frontend"
)

// For each thing that a filling may be made of and that the search does not try in full, these are the largest
// sizes at which it cannot yet help.
const (
	beforeNestedIndices = 0 // a[b[c[i]]] has size 1
	beforeOperands      = 2 // x + 12345 and s + t have size 3
	beforeBranches      = 3 // if c then 12345 else 678 has size 4
	beforeJoinedTests   = 4 // s + t == u and a == {x, y} have size 5, and so has the like with a record
	beforeArrayLiterals = 8 // {a, b, c} == {x, y, z} has size 9
)

// Complete returns the size up to which every filling that the language allows does the same as one that is no
// larger and that is a term of a full Bank, a value of the hole, or one of Casts. Only below that can a filling be
// proved smallest. The strings that the hole and its view can hold must have been added. The order of an enum counts
// only if the sketch uses it.
func (v *Vocabulary) Complete() int {
	if len(v.Columns) == 0 {
		return math.MaxInt // every filling is a constant
	}
	reads := func(kind frontend.Kind) bool {
		return slices.ContainsFunc(v.Columns, func(column *Term) bool { return column.Type.Kind == kind })
	}
	kind, size := v.Hole.Type.Kind, beforeArrayLiterals
	switch hasArrays := len(v.wholes) > 0; {
	case reads(frontend.Int) && hasArrays, v.Hole.Repeated, v.needsCasts():
		size = beforeNestedIndices
	case reads(frontend.Int), reads(frontend.String) && kind == frontend.String:
		size = beforeOperands
	case kind == frontend.Int:
		size = beforeBranches
	case reads(frontend.String), hasArrays:
		size = beforeJoinedTests
	}
	for _, f := range v.code.Program.Funcs {
		if v.mayCall(f) {
			size = min(size, len(f.Params)) // a call is larger by one than its arguments
		}
	}
	return size
}

// needsCasts reports whether a filling may need a cast that its term lacks, because uint64 is involved; see Hole.KeepingSign.
func (v *Vocabulary) needsCasts() bool {
	return v.Hole.Type.Unsigned || slices.ContainsFunc(v.Columns, func(column *Term) bool { return column.Type.Unsigned })
}

// mayCall reports whether a filling could call f and get more than a constant.
func (v *Vocabulary) mayCall(f *frontend.Func) bool {
	callable := f != v.code.Program.Entry && f.Pure() && f.Result.Kind != frontend.Void
	return callable && (len(f.Params) > 0 || f.ReadsGlobals())
}

// Casts returns each single integer of the view, wrapped into each sized type that changes it. They are fillings
// of their own but no parts of larger ones, where they would read as tricks.
func (v *Vocabulary) Casts() (casts []*Term) {
	for _, column := range v.Columns {
		if column.Type.Kind != frontend.Int || column.Size > 1 || v.Hole.Type.Kind != frontend.Int {
			continue
		}
		for _, bits := range []int{8, 16, 32} {
			for _, lo := range []int64{0, -1 << (bits - 1)} {
				sized := frontend.Type{Kind: frontend.Int, Lo: lo, Hi: lo + 1<<bits - 1, Wraps: true}
				if column.Type.Lo < sized.Lo || column.Type.Hi > sized.Hi {
					casts = append(casts, Cast(sized, column))
				}
			}
		}
	}
	return casts
}
