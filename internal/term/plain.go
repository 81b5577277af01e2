package term

import (
	"fmt"
	"slices"

	"darn/frontend"
)

// A filling should read as if the author had written it. So an operator that the sketch gives no cause for counts as
// several symbols, and a comparison puts on the left what the author puts there.

// What an operator without cause adds to the weight of a term.
const (
	trickPenalty = 4 // enough that a conditional is preferred to a division, a shift or a ~
	bitsPenalty  = 1 // only enough to lose a tie
)

// habits are what the sketch shows of its author's ways.
type habits struct {
	hole      *frontend.Hole
	isMask    bool           // the hole is an operand of &, | or ^
	target    *frontend.Expr // what the hole is assigned to, if anything
	operators map[frontend.Op]bool
	// byVariable has the divisions and shifts that occur with something other than a literal on the right.
	byVariable map[frontend.Op]bool
	// leftness counts how much more often a name stands on the left of a comparison than on the right.
	leftness map[string]int
	pairs    map[[2]string]bool // the names on the left and the right of a comparison
	locals   map[string]bool    // the names of all parameters and local variables
	indices  map[string]bool    // the names that serve as an index, or count the rounds of a loop
	elements map[string]bool    // those with a constant index, as the program and not a spec writes them
}

func newHabits(p *frontend.Program, h *frontend.Hole) *habits {
	a := &habits{
		hole: h, operators: map[frontend.Op]bool{}, byVariable: map[frontend.Op]bool{}, leftness: map[string]int{},
		pairs: map[[2]string]bool{}, indices: map[string]bool{}, locals: map[string]bool{}, elements: map[string]bool{},
	}
	h.Intended.Walk(a.note) // first, since of two orders the earlier stands
	p.WalkExprs(a.note)
	for _, spec := range p.Specs {
		spec.Body.Walk(a.note)
	}
	for _, f := range p.Funcs {
		for _, param := range f.Params {
			a.locals[param.Name] = true
		}
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Declare {
				a.locals[s.Var.Name] = true
			}
			if s.Kind == frontend.Assign && s.Op != frontend.OpLit {
				a.noteOperator(s.Op, s.Value)
			} else if s.Kind == frontend.Assign && s.Value.Hole == h {
				a.target = s.Target
			}
			s.Post.Walk(func(step *frontend.Stmt) {
				if step.Kind == frontend.Assign {
					a.indices[leadingName(step.Target)] = true
				}
			})
		})
	}
	p.WalkExprs(func(e *frontend.Expr) {
		a.passOn(e)
		if e.Op == frontend.OpIndex && e.Args[1].Op == frontend.OpLit {
			a.elements[elementName(e)] = true
		}
	})
	return a
}

func (a *habits) noteOperator(op frontend.Op, right *frontend.Expr) {
	a.operators[op] = true
	a.isMask = a.isMask || isBitwise(op) && right.Hole == a.hole
	if right.Op != frontend.OpLit {
		a.byVariable[op] = true
	}
}

func (a *habits) note(e *frontend.Expr) {
	if len(e.Args) == 0 {
		return
	}
	last := e.Args[len(e.Args)-1]
	a.noteOperator(e.Op, last)
	a.isMask = a.isMask || isBitwise(e.Op) && e.Args[0].Hole == a.hole
	left, right := leadingName(e.Args[0]), leadingName(last)
	switch {
	case e.Op == frontend.OpIndex && last.Op == frontend.OpVar:
		a.indices[right] = true
	case !e.Op.Compares() || last.Type.Kind == frontend.Bool || e.Args[0].Op == frontend.OpCall || last.Op == frontend.OpCall:
	case left != "" && right != "" && !a.pairs[[2]string{right, left}]:
		a.pairs[[2]string{left, right}] = true
		a.leftness[left]++
		a.leftness[right]--
	}
}

// passOn gives a parameter that is never compared the side of the variable that is passed for it.
func (a *habits) passOn(call *frontend.Expr) {
	if call.Op != frontend.OpCall {
		return
	}
	for i, param := range call.Func.Params {
		if arg := call.Args[i]; arg.Op == frontend.OpVar && a.leftness[param.Name] == 0 {
			a.leftness[param.Name] = a.leftness[arg.Name]
		}
	}
}

func elementName(e *frontend.Expr) string { return fmt.Sprint(leadingName(e), e.Args[1].Value) }

// leadingName returns the first variable in e, or "".
func leadingName(e *frontend.Expr) string {
	if e.Op == frontend.OpVar {
		return e.Name
	}
	for _, arg := range e.Args {
		if name := leadingName(arg); name != "" {
			return name
		}
	}
	return ""
}

func (t *Term) leadingName() string {
	if t.written != nil {
		return leadingName(t.written)
	}
	for _, arg := range t.Args {
		if name := arg.leadingName(); name != "" {
			return name
		}
	}
	return ""
}

// Uses reports whether the sketch has one of some operators.
func (v *Vocabulary) Uses(ops ...frontend.Op) bool {
	return slices.ContainsFunc(ops, func(op frontend.Op) bool { return v.habits.operators[op] })
}

// WorksOnBits reports whether the sketch has a shift or a bit operator.
func (v *Vocabulary) WorksOnBits() bool {
	return v.Uses(frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor, frontend.OpCompl, frontend.OpShl, frontend.OpShr)
}

// IsMask reports whether the hole is an integer operand of &, | or ^.
func (v *Vocabulary) IsMask() bool { return v.habits.isMask && v.Hole.Type.Kind == frontend.Int }

// penalty returns what an operator on integers weighs beyond its symbol.
func (v *Vocabulary) penalty(op frontend.Op) int {
	hasCause := true
	switch op {
	case frontend.OpDiv, frontend.OpRem:
		hasCause = v.Uses(frontend.OpDiv, frontend.OpRem)
	case frontend.OpShl, frontend.OpShr:
		hasCause = v.Uses(frontend.OpShl, frontend.OpShr)
	case frontend.OpCompl:
		hasCause = v.Uses(frontend.OpCompl)
	case frontend.OpBitAnd, frontend.OpBitOr, frontend.OpXor:
		if !v.WorksOnBits() {
			return bitsPenalty
		}
	}
	if hasCause {
		return 0
	}
	return trickPenalty
}

// Oddity returns what the operators of t weigh beyond their symbols.
func (v *Vocabulary) Oddity(t *Term) int {
	if len(t.Args) == 0 {
		return 0
	}
	oddity := 0
	if t.Type.Kind == frontend.Int {
		oddity = v.penalty(t.Op)
	}
	divides := t.Op == frontend.OpDiv || t.Op == frontend.OpRem
	shifts := t.Op == frontend.OpShl || t.Op == frontend.OpShr
	if (divides || shifts) && t.Args[1].Op != frontend.OpLit && !v.habits.byVariable[t.Op] {
		oddity = trickPenalty
	}
	if masks := oddity == bitsPenalty && (t.Args[0].Op == frontend.OpLit || t.Args[1].Op == frontend.OpLit); masks {
		oddity = trickPenalty
	}
	for _, arg := range t.Args {
		oddity += v.Oddity(arg)
		if isBitwise(t.Op) && isBitwise(arg.Op) && t.Type.Kind == frontend.Int {
			oddity -= v.penalty(arg.Op) // one is cause enough for the next
		} else if slices.Contains(orderings, t.Op) && isBitwise(arg.Op) && !v.WorksOnBits() {
			oddity += trickPenalty
		}
	}
	return oddity
}

// Tricky reports whether t has a division, a shift, a ~ or a mask that the sketch gives no cause for.
func (v *Vocabulary) Tricky(t *Term) bool { return v.Oddity(t) >= trickPenalty }

// Weight is the size of t with its oddity.
func (v *Vocabulary) Weight(t *Term) int { return t.Size + v.Oddity(t) }

// SortByWeight sorts terms, keeping the order of those of one weight.
func (v *Vocabulary) SortByWeight(terms []*Term) {
	var byWeight [][]*Term
	for _, t := range terms {
		weight := v.Weight(t)
		for len(byWeight) <= weight {
			byWeight = append(byWeight, nil)
		}
		byWeight[weight] = append(byWeight[weight], t)
	}
	copy(terms, slices.Concat(byWeight...))
}

// targetFirst returns `x | a` for `a | x`, and the like, if the hole is assigned to x.
func (v *Vocabulary) targetFirst(t *Term) *Term {
	accumulates := t.Type.Kind == frontend.Int && (isBitwise(t.Op) || t.Op == frontend.OpAdd || t.Op == frontend.OpMul)
	if !accumulates || v.habits.target == nil || t == v.Intended {
		return t
	}
	if last := t.Args[1]; last.Op == frontend.OpVar && last.written.Same(v.habits.target) {
		return Apply(t.Op, last, t.Args[0])
	}
	return t
}

// inNaturalOrder returns a comparison with its operands as the author would put them.
func (v *Vocabulary) inNaturalOrder(t *Term) *Term {
	a, b := t.Args[0], t.Args[1]
	left, right := a.leadingName(), b.leadingName()
	var exchange bool
	switch {
	case !a.Type.Scalar() || a.isLength() || b.isLength():
	case left == "" || right == "":
		exchange = right != ""
	case v.habits.pairs[[2]string{left, right}]:
	default:
		exchange = v.habits.pairs[[2]string{right, left}] || v.habits.leftness[right] > v.habits.leftness[left]
	}
	if exchange {
		return Apply(converse[t.Op], b, a)
	}
	return t
}
