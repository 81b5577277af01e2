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
	wholes  []*Term // the arrays and records of the view
	indices []*Term // the columns that serve as an index
	unnamed []bool  // by column: it is an element that the program never writes with that index
	byText  map[string]*Term
	written map[string]bool

	habits       *habits
	functions    []frontend.Op        // the built-in ones that a filling can call
	usesExtremes bool                 // the sketch calls min or max
	ordered      []*frontend.EnumDecl // the sketch compares their members by order
}

// Each building block multiplies the terms of every size, so all kinds are bounded.
const (
	maxConstants = 16 // further integers of the program are rare
	maxRare      = 1024
	maxSeeds     = 200          // parts of the program's expressions
	maxAllSeeds  = 2 * maxSeeds // with those made up for bounds and arrays
	maxSeedSize  = 400
	maxUnfolding = 2 // declarations, one behind the other
	narrowRange  = 8 // if the small types have no more values than this, none of them is rare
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
		v.Columns = append(v.Columns, t)
		v.byText[e.String()] = t
	}
	v.habits = newHabits(code.Program, h)
	v.findWholes()
	v.findIndices()
	if h.Intended != nil {
		v.Intended = v.convert(h.Intended, nil)
	}
	v.gather()
	v.gatherParts()
	v.gatherUses()
	return v
}

// gather takes constants and seeds from the hole, the specs and the program, in that order.
func (v *Vocabulary) gather() {
	for _, t := range []frontend.Type{frontend.BoolType, frontend.WideType} {
		v.constant(Constant(t, 0))
		v.constant(Constant(t, 1))
	}
	roots, definitions := v.expressions()
	for _, root := range roots {
		root.Walk(v.gatherLiteral)
		if root != nil && root.Size() <= maxSeedSize {
			root.Walk(v.gatherSeed)
		}
	}
	v.gatherNames()
	if v.Hole.Intended != nil {
		v.gatherUnfolded(definitions)
	}
	if v.Intended != nil && v.Intended.Type.Kind == frontend.Int && v.Intended.Op != frontend.OpLit {
		v.gatherBounds(v.Intended)
	}
	v.gatherByType()
}

// expressions returns those of the hole, the specs and the program, of which some are nil, and what each variable
// was declared as.
func (v *Vocabulary) expressions() (roots []*frontend.Expr, definitions map[*frontend.Var]*frontend.Expr) {
	definitions = map[*frontend.Var]*frontend.Expr{}
	roots = append(roots, v.Hole.Intended)
	for _, spec := range v.code.Program.Specs {
		roots = append(roots, spec.Body)
	}
	for _, f := range v.code.Program.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			roots = append(roots, s.Value)
			roots = append(roots, s.Args...)
			if s.Kind == frontend.Declare {
				definitions[s.Var] = s.Value
			} else if s.Kind == frontend.Assign && isConstant(definitions[s.Target.Var]) {
				delete(definitions, s.Target.Var) // that was only where it started
			}
		})
	}
	return roots, definitions
}

func isConstant(e *frontend.Expr) bool { return e != nil && leadingName(e) == "" }

func (v *Vocabulary) gatherLiteral(e *frontend.Expr) {
	if e.Op != frontend.OpLit || e.Type.Kind == frontend.Bool || e.Varies() {
		return
	}
	switch {
	case len(v.Constants) < maxConstants:
		v.constant(v.convert(e, nil))
	case e.Type.Kind == frontend.Int && !slices.Contains(v.Rare, e.Value) && len(v.Rare) < maxRare:
		v.Rare = append(v.Rare, e.Value)
	}
}

// gatherNames adds the global constants that no expression mentions, as one that only bounds a type, unless something hides them.
func (v *Vocabulary) gatherNames() {
	p := v.code.Program
	for _, c := range p.Consts {
		isNumber := c.Var.Global && c.Var.Type.Kind == frontend.Int && c.Var.Type.Scalar()
		hides := func(other *frontend.Stmt) bool { return other != c && other.Var.Name == c.Var.Name }
		if isNumber && c.At.Start < v.Hole.At.Start && !slices.ContainsFunc(p.Consts, hides) && !v.habits.locals[c.Var.Name] {
			v.gatherLiteral(&frontend.Expr{Op: frontend.OpLit, Type: c.Var.Type, Value: c.Value.Value, Name: c.Var.Name})
		}
	}
}

func (v *Vocabulary) gatherSeed(e *frontend.Expr) {
	if len(e.Args) > 0 && len(v.Seeds) < maxSeeds {
		v.seed(v.convert(e, nil))
	}
}

func (v *Vocabulary) gatherUnfolded(definitions map[*frontend.Var]*frontend.Expr) {
	for depth := 1; depth <= maxUnfolding; depth++ {
		t := v.convert(v.Hole.Intended, &unfolding{definitions, depth})
		if t == nil || t.Size > maxSeedSize {
			continue
		}
		if v.Intended == nil || t.Size > v.Intended.Size {
			v.Unfolded = append(v.Unfolded, t)
		}
	}
}

// gatherBounds adds the conditions under which an integer fits where the hole stands.
func (v *Vocabulary) gatherBounds(e *Term) {
	test := func(op frontend.Op, bound int64) *Term { return Apply(op, e, Constant(frontend.WideType, bound)) }
	t := v.Hole.Type
	mayOverflow := e.Type.Lo < t.Lo || e.Type.Hi > t.Hi
	if v.Hole.Stored && e.Op != frontend.OpCond && mayOverflow {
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

// gatherByType adds the values of the small types that the hole and its columns have.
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
		if hi-lo < narrowRange {
			v.constant(Constant(frontend.WideType, value))
		} else {
			v.Rare = append(v.Rare, value)
		}
	}
}

func (v *Vocabulary) constant(t *Term) {
	if key := Class(t.Type).String() + " " + strconv.FormatInt(t.Value, 10); !v.written[key] {
		v.written[key] = true
		v.Constants = append(v.Constants, t)
	}
}

func (v *Vocabulary) seed(t *Term) {
	isOperation := t != nil && t.Type.Scalar() && len(t.Args) > 0
	if !isOperation || len(v.Seeds) >= maxAllSeeds {
		return
	}
	if text := t.Expr(v.code).String(); !v.written[text] {
		v.written[text] = true
		v.Seeds = append(v.Seeds, t)
	}
}

// Literal returns a constant, under the author's name for it if there is one.
func (v *Vocabulary) Literal(t frontend.Type, value int64) *Term {
	if c := v.authorsConstant(value); c != nil && t.Kind == frontend.Int && (value > 1 || value < 0) {
		return c
	}
	return Constant(t, value)
}

// Familiar reports whether a constant is one that the author wrote, 0, 1 or 2, or no integer.
func (v *Vocabulary) Familiar(constant *Term) bool {
	isLeast := 0 <= constant.Value && constant.Value <= 2
	return constant.Type.Kind != frontend.Int || isLeast || v.authorsConstant(constant.Value) != nil
}

// AddStrings makes constants of strings that the program computes, so that a filling can spell them out.
func (v *Vocabulary) AddStrings(values ...int64) {
	for _, value := range values {
		v.constant(Constant(frontend.StringType, value))
	}
}

// Start returns the intended expression, or else the zero of the hole's type.
func (v *Vocabulary) Start() *Term {
	if v.Intended != nil {
		return v.Intended
	}
	return Constant(v.Hole.Type, v.Hole.Type.Zero())
}

// ByPreference returns the columns in the order in which they should stand for a value that several hold: those of the
// intended expression first, and elements of arrays last.
func (v *Vocabulary) ByPreference() []*Term {
	var meant, elements []*Term
	if v.Intended != nil {
		v.Intended.Walk(func(part *Term) {
			if part.Op == frontend.OpVar {
				meant = append(meant, part)
			}
		})
	}
	for _, column := range v.Columns {
		if column.IsElement() {
			elements = append(elements, column)
		} else {
			meant = append(meant, column)
		}
	}
	return Distinct(meant, elements)
}

// Flags returns the columns that are bools, and for those that are enums a test for each member.
func (v *Vocabulary) Flags() (flags []*Term) {
	const mostMembers = 16 // beyond them, the tests that matter are those that the sketch makes
	for _, column := range v.ByPreference() {
		switch t := column.Type; {
		case t.Kind == frontend.Bool:
			flags = append(flags, column)
		case t.Kind == frontend.Enum && t.Hi < mostMembers:
			for member := range t.Hi + 1 {
				flags = append(flags, Apply(frontend.OpEq, column, Constant(t, member)))
			}
		}
	}
	return flags
}
