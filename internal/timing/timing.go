// Package timing says what the policy constant_time lets an observer see of a run.
//
// A run makes an observation at each site that it passes: the outcome of a branch, an index, or the operands of a
// division. The policy holds if runs that agree on its public list make the same observations in the same order.
//
// A conditional (?:, && or ||) is no site if it is a selection, which evaluates all its operands. That takes a proof
// that they cannot fault, so package engine decides it, and notes it in Expr.Eager.
//
// Nothing is observed inside a spec, or inside an assert without effects, since generated code has neither.
package timing

import (
	"fmt"
	"math/bits"
	"slices"

	"darn/frontend"
)

// Policy is the Spec.Policy of constant_time.
const Policy = "constant_time"

// IsPolicy reports whether a spec is constant_time.
func IsPolicy(spec *frontend.Spec) bool { return spec.Policy == Policy }

// Required reports whether some spec of a program is constant_time.
func Required(p *frontend.Program) bool { return slices.ContainsFunc(p.Specs, IsPolicy) }

// A Kind says what is observed at a site.
type Kind uint8

// The kinds of site.
const (
	If          Kind = iota // the outcome of Site.Stmt's condition
	Loop                    // the same
	Switch                  // the case that Site.Stmt takes
	Conditional             // the first operand of Site.Expr, a ?:, && or || that is no selection
	Index                   // the index of Site.Expr
	Division                // both operands of Site.Expr, or of the assignment Site.Stmt
)

// A Site is a place in the text at which something is observed. Exactly one of Stmt and Expr is set. Sites can be compared with ==.
type Site struct {
	Kind Kind
	Stmt *frontend.Stmt
	Expr *frontend.Expr
}

// At returns the text that is observed: a condition, an element with its index, or a division.
func (s Site) At() frontend.Span {
	switch {
	case s.Kind == Conditional:
		return s.Expr.Args[0].At
	case s.Expr != nil:
		return s.Expr.At
	case s.Kind == Division:
		return s.Stmt.At
	}
	return s.Stmt.Value.At
}

// Name returns how the JSON calls a kind.
func (k Kind) Name() string {
	return [...]string{If: "branch", Loop: "loop", Switch: "branch", Conditional: "branch", Index: "index", Division: "division"}[k]
}

// Noun says in a word or two what is observed.
func (k Kind) Noun() string {
	return [...]string{If: "branch", Loop: "loop condition", Switch: "switch", Conditional: "branch", Index: "index", Division: "division"}[k]
}

// Undecided says that a site could be neither cleared nor shown to leak.
func (s Site) Undecided() string {
	return fmt.Sprintf("the %s on line %d reads a secret, and there is no proof of whether it depends on it", s.Kind.Noun(), s.At().Line())
}

// A Parting is the first observation in which two runs differ. A condition's outcome is 0 or 1, and that of a switch the
// place of its case, or -1 for none. Only a division has a second value.
type Parting struct {
	Site
	Values [2][2]int64 // by run
}

// A Leak is a site at which two runs that agree on the public list can observe different values, in the same round of
// every loop around it and by the same chain of calls.
type Leak struct {
	Site
	// Unsure says that this depends on a secret, and that darn found neither two such runs nor a proof that there are none.
	Unsure bool
}

// Divides reports whether an operator with some right operand is a site.
func Divides(op frontend.Op, divisor *frontend.Expr) bool {
	if op != frontend.OpDiv && op != frontend.OpRem {
		return false
	}
	value, isConstant := Constant(divisor)
	isPositive := value > 0 || divisor.Type.Unsigned
	return !isConstant || !isPositive || bits.OnesCount64(uint64(value)) != 1
}

// Constant returns the value of an integer that is made of literals and named constants, by operators that do not fault.
func Constant(e *frontend.Expr) (value int64, ok bool) {
	if e.Type.Kind != frontend.Int || !e.Type.Scalar() {
		return 0, false
	}
	switch e.Op {
	case frontend.OpLit:
		return e.Value, true
	case frontend.OpCast:
		inner, isConstant := Constant(e.Args[0])
		stored, fits := e.Type.Admitting(e.Args[0].Type).Store(inner)
		return stored, isConstant && fits
	case frontend.OpNeg, frontend.OpCompl, frontend.OpAbs, frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpAdd,
		frontend.OpSub, frontend.OpShl, frontend.OpShr, frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr, frontend.OpMin, frontend.OpMax:
		return constantOperator(e)
	}
	return 0, false
}

func constantOperator(e *frontend.Expr) (value int64, ok bool) {
	var operands [2]int64
	for i, arg := range e.Args {
		operands[i], ok = Constant(arg)
		if !ok {
			return 0, false
		}
	}
	return e.Operation().Apply(operands[0], operands[1])
}

// IsConditional reports whether e is a ?:, && or ||. All its arguments but the first are evaluated only if they are needed,
// unless it is a selection.
func IsConditional(e *frontend.Expr) bool {
	return e.Op == frontend.OpCond || e.Op == frontend.OpAnd || e.Op == frontend.OpOr
}
