package term

import (
	"slices"
	"strconv"

	"darn/frontend"
	"darn/internal/interval"
	"darn/internal/view"
	"darn/lower"
)

// A Vocabulary holds the building blocks for one hole.
type Vocabulary struct {
	Hole      *frontend.Hole
	Layout    *view.Layout
	Columns   []*Term
	Constants []*Term
	// Rare lists more integers, which are tried only beside a column.
	Rare []int64
	// Seeds are expressions that the author wrote and that read only the view.
	Seeds []*Term
	// Intended is the intended expression, if it reads only the view.
	Intended *Term
	// Unfolded lists that again with variables replaced by what they were declared as.
	Unfolded []*Term

	code    *lower.Code
	arrays  []*Term
	byText  map[string]*Term
	written map[string]bool
}

const (
	maxSeeds    = 200
	maxSeedSize = 400
	maxRare     = 1024
	// maxElementIndices bounds the seeds of the form a[b[0]], which are seldom wanted and crowd others out.
	maxElementIndices = 12
)

// NewVocabulary collects the building blocks for a hole.
func NewVocabulary(code *lower.Code, h *frontend.Hole) *Vocabulary {
	v := &Vocabulary{Hole: h, Layout: view.Of(h), code: code, byText: map[string]*Term{}, written: map[string]bool{}}
	for i, e := range v.Layout.Columns {
		t := &Term{Op: frontend.OpVar, Type: e.Type, Column: i, Size: e.Size(), written: e}
		if place := v.Layout.Places[i]; place.Flag != view.None {
			t.flag = &place
		}
		v.Columns, v.byText[e.String()] = append(v.Columns, t), t
		if e.Op == frontend.OpIndex && e.Args[1].Value == 0 && slices.Contains(h.View, e.Args[0]) {
			whole := e.Args[0]
			array := &Term{Op: frontend.OpArray, Type: whole.Type, Column: i, Size: whole.Size(), written: whole, flag: t.flag}
			v.arrays, v.byText[whole.String()] = append(v.arrays, array), array
		}
	}
	if h.Intended != nil {
		v.Intended = v.convert(h.Intended, nil)
	}
	v.gather()
	v.gatherArrays()
	return v
}

// gatherArrays adds the elements that a column selects, and comparisons of whole arrays. Variables come first as
// indices, since the seeds are limited and the elements many.
func (v *Vocabulary) gatherArrays() {
	lookUp := func(array *Term, by frontend.Op) {
		for _, column := range v.Columns {
			if column.Type.Kind == frontend.Int && column.written.Op == by {
				v.seed(Apply(frontend.OpIndex, array, column))
			}
		}
	}
	for i, array := range v.arrays {
		lookUp(array, frontend.OpVar)
		for _, other := range v.arrays[:i] {
			if other.Type.Mixes(array.Type) {
				v.seed(Apply(frontend.OpEq, other, array))
				v.seed(Apply(frontend.OpNe, other, array))
			}
		}
	}
	if len(v.arrays)*len(v.Columns) <= maxElementIndices {
		for _, array := range v.arrays {
			lookUp(array, frontend.OpIndex)
		}
	}
}

// gather takes constants and seeds from the hole, the specs and the program, in that order.
func (v *Vocabulary) gather() {
	p := v.code.Program
	for _, value := range []int64{0, 1} {
		v.constant(Constant(frontend.BoolType, value))
	}
	visit := func(e *frontend.Expr) {
		if e.Op == frontend.OpLit && e.Type.Kind != frontend.Bool && len(v.Constants) < 16 {
			v.constant(v.convert(e, nil))
		} else if e.Op == frontend.OpLit && e.Type.Kind == frontend.Int && !slices.Contains(v.Rare, e.Value) && len(v.Rare) < maxRare {
			v.Rare = append(v.Rare, e.Value)
		}
	}
	v.constant(Constant(frontend.WideType, 0))
	v.constant(Constant(frontend.WideType, 1))
	definitions := map[*frontend.Var]*frontend.Expr{}
	roots := []*frontend.Expr{v.Hole.Intended}
	for _, spec := range p.Specs {
		roots = append(roots, spec.Body)
	}
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			if roots = append(append(roots, s.Value), s.Args...); s.Kind == frontend.Declare {
				definitions[s.Var] = s.Value
			}
		})
	}
	for _, root := range roots {
		root.Walk(visit)
		if root != nil && root.Size() <= maxSeedSize {
			root.Walk(func(e *frontend.Expr) {
				if len(e.Args) > 0 && len(v.Seeds) < maxSeeds {
					v.seed(v.convert(e, nil))
				}
			})
		}
	}
	for depth := 1; depth <= 2 && v.Hole.Intended != nil; depth++ {
		if t := v.convert(v.Hole.Intended, &unfolding{definitions, depth}); t != nil && t.Size <= maxSeedSize &&
			(v.Intended == nil || t.Size > v.Intended.Size) {
			v.Unfolded = append(v.Unfolded, t)
		}
	}
	if v.Intended != nil && v.Intended.Type.Kind == frontend.Int && v.Intended.Op != frontend.OpLit {
		v.gatherBounds(v.Intended)
	}
	v.gatherByType()
}

// gatherBounds adds the conditions under which an integer fits where the hole stands.
func (v *Vocabulary) gatherBounds(e *Term) {
	test := func(op frontend.Op, bound int64) *Term { return Apply(op, e, Constant(frontend.WideType, bound)) }
	if t := v.Hole.Type; v.Hole.Stored && e.Op != frontend.OpCond && (e.Type.Lo < t.Lo || e.Type.Hi > t.Hi) {
		v.seed(test(frontend.OpLe, t.Hi))
		v.seed(test(frontend.OpGe, t.Lo))
		v.seed(Apply(frontend.OpAnd, test(frontend.OpGe, t.Lo), test(frontend.OpLe, t.Hi)))
	}
	v.code.Program.WalkExprs(func(x *frontend.Expr) {
		if x.Op == frontend.OpIndex && x.Args[1].At == v.Hole.At {
			inside := test(frontend.OpLt, int64(x.Args[0].Type.Len))
			v.seed(inside)
			v.seed(Apply(frontend.OpAnd, test(frontend.OpGe, 0), inside))
		}
	})
}

func (v *Vocabulary) gatherByType() {
	lo, hi := int64(0), int64(2)
	types := []frontend.Type{v.Hole.Type}
	for _, column := range v.Columns {
		types = append(types, column.Type)
	}
	for _, t := range types {
		switch t.Kind {
		case frontend.Enum:
			for member := range t.Hi + 1 {
				v.constant(Constant(t, member))
			}
		case frontend.String:
			for _, text := range v.code.Program.Strings {
				v.constant(Constant(t, v.code.Intern(text)))
			}
		case frontend.Int:
			if (interval.Range{Lo: t.Lo, Hi: t.Hi}).Count() <= maxRare {
				lo, hi = min(lo, t.Lo), max(hi, t.Hi)
			}
		}
	}
	v.constant(Constant(frontend.WideType, 2))
	for i := range min(hi-lo+1, maxRare) {
		value := (i+max(-lo, 0))%(hi-lo+1) + lo // those that are not negative come first
		if hi-lo < 8 {
			v.constant(Constant(frontend.WideType, value))
		} else {
			v.Rare = append(v.Rare, value)
		}
	}
}

func (v *Vocabulary) constant(t *Term) {
	if key := t.Type.String() + " " + strconv.FormatInt(t.Value, 10); !v.written[key] {
		v.written[key], v.Constants = true, append(v.Constants, t)
	}
}

func (v *Vocabulary) seed(t *Term) {
	if t == nil || t.Type.Len > 0 || len(t.Args) == 0 || len(v.Seeds) >= 2*maxSeeds {
		return
	}
	if text := t.Expr(v.code).String(); !v.written[text] {
		v.written[text], v.Seeds = true, append(v.Seeds, t)
	}
}

type unfolding struct {
	definitions map[*frontend.Var]*frontend.Expr
	depth       int
}

// convert returns e as a term, or nil if it reads more than the view. Names count, not declarations, so
// a spec's `x[A]` becomes the view's x.
func (v *Vocabulary) convert(e *frontend.Expr, unfold *unfolding) *Term {
	if unfold != nil && unfold.depth > 0 && unfold.definitions[e.Var] != nil && e.Type.Len == 0 {
		if t := v.convert(unfold.definitions[e.Var], &unfolding{unfold.definitions, unfold.depth - 1}); t != nil && t.Op != frontend.OpLit {
			return t
		}
	}
	if e.Op == frontend.OpLit {
		t := Constant(e.Type, e.Value)
		if t.written = e; e.Type.Kind == frontend.String {
			t.Value = v.code.Intern(e.Text)
		}
		return t
	}
	mayBeListed := e.Op == frontend.OpVar || e.Op == frontend.OpIndex || e.Op == frontend.OpCall ||
		slices.ContainsFunc(v.Hole.View, func(item *frontend.Expr) bool { return item.Op == e.Op })
	if mayBeListed {
		if t := v.byText[e.String()]; t != nil && t.Type.Mixes(e.Type) {
			return t
		}
	}
	if e.Op > frontend.OpOr || e.Op < frontend.OpCond && e.Op != frontend.OpIndex && e.Op != frontend.OpCast || e.Type.Len > 0 {
		return nil
	}
	args := make([]*Term, len(e.Args))
	for i, arg := range e.Args {
		if args[i] = v.convert(arg, unfold); args[i] == nil {
			return nil
		}
	}
	if e.Op == frontend.OpCast {
		return Cast(e.Type, args[0])
	}
	t := Apply(e.Op, args...)
	if e.Op == frontend.OpAdd && e.Type.Kind == frontend.String {
		t.code = v.code
	}
	return t
}

// AddStrings makes constants of strings that the program computes, so that a filling can spell them out.
func (v *Vocabulary) AddStrings(values ...int64) {
	for _, value := range values {
		v.constant(Constant(frontend.StringType, value))
	}
}

// Stored returns the value that a term gives the hole.
func (v *Vocabulary) Stored(t *Term, view []int64) int64 {
	value, ok := t.value(view)
	if ok && v.Hole.Stored {
		value, ok = v.Hole.Type.Store(value)
	}
	return defined(value, ok)
}
