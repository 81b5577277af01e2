package certificate

import (
	"fmt"
	"math/bits"
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

// maxRuns is the number of bits in Move.Runs.
const maxRuns = 64

func malformed(format string, args ...any) {
	refuse("the proof is malformed: %s", fmt.Sprintf(format, args...))
}

// A validator refuses a proof that lacks the form on which the queries rely. Cuts and cells are checked where they
// are looked up in the program.
type validator struct {
	cuts     int
	operands []operand // that cells hold
}

// validate returns the operands that the proof speaks of.
func validate(p *proof.Proof) []operand {
	validateProgram(p)
	if len(p.Specs) != len(p.Program.Specs) {
		malformed("it has %d arguments for %d specs", len(p.Specs), len(p.Program.Specs))
	}
	v := &validator{cuts: len(p.Cuts)}
	v.argument(p.Faults, []frontend.Quantifier{{}}, nil)
	for i, spec := range p.Program.Specs {
		if !isConstantTime(spec) {
			v.argument(p.Specs[i], spec.Prefix, spec.Body)
		}
	}
	return v.operands
}

// validateProgram checks what is needed to make legs.
func validateProgram(p *proof.Proof) {
	if p == nil || p.Program == nil || p.Rounds == nil {
		malformed("it lacks a program or the rounds of its loops")
	}
	if len(p.Cuts) <= proof.Halted || p.Cuts[proof.Start].Stmt != nil || p.Cuts[proof.Halted].Stmt != nil {
		malformed("its first cuts are not the start and the end")
	}
}

// argument checks the argument for a spec with some body, or that for faults if body is nil.
func (v *validator) argument(a proof.Argument, prefix []frontend.Quantifier, body *frontend.Expr) {
	runs, foralls := len(prefix), leadingForalls(prefix)
	if runs > maxRuns {
		refuse("a spec has more than %d traces", maxRuns)
	}
	if slices.ContainsFunc(prefix[foralls:], func(q frontend.Quantifier) bool { return !q.Exists }) {
		refuse("the spec on line %d has a `forall` after an `exists`, which no strategy can prove", body.At.Line())
	}
	validateFirstNode(a.Nodes, body)
	facts := &termCheck{validator: v, runs: runs, finished: map[*proof.Term]bool{}}
	for _, n := range a.Nodes {
		v.cutsOfRuns(n.Cuts, runs)
		validateObligations(n, body)
		for _, fact := range slices.Concat(n.Facts, n.Measure) {
			facts.check(fact)
		}
		for _, move := range n.Moves {
			if move.To < 0 || move.To >= len(a.Nodes) || bits.Len64(move.Runs) > runs {
				malformed("a move names a node or a run that does not exist")
			}
		}
	}
	choices := &termCheck{validator: v, runs: runs, readable: foralls, finished: map[*proof.Term]bool{}}
	for _, choice := range a.Strategy {
		v.cutsOfRuns(choice.Cuts, runs)
		if choice.Run < foralls || choice.Run >= runs {
			malformed("a strategy chooses for a run that is not that of an `exists`")
		}
		choices.check(choice.Value)
	}
}

func leadingForalls(prefix []frontend.Quantifier) int {
	if first := slices.IndexFunc(prefix, func(q frontend.Quantifier) bool { return q.Exists }); first >= 0 {
		return first
	}
	return len(prefix)
}

func validateFirstNode(nodes []proof.Node, body *frontend.Expr) {
	if len(nodes) == 0 {
		malformed("an argument has no nodes")
	}
	first := nodes[0]
	if len(first.Facts) > 0 || first.Waiting != 0 || slices.ContainsFunc(first.Cuts, func(cut int) bool { return cut != proof.Start }) {
		malformed("node 0 has facts, or a run that is not at the start")
	}
	if body != nil && !slices.Equal(first.Owed, []proof.Obligation{{Negated: true}}) {
		malformed("node 0 must owe that the spec is false, and nothing else")
	}
}

func (v *validator) cutsOfRuns(cuts []int, runs int) {
	if len(cuts) != runs || slices.ContainsFunc(cuts, func(cut int) bool { return cut < 0 || cut >= v.cuts }) {
		malformed("%v is not one cut for each of %d runs", cuts, runs)
	}
}

func validateObligations(n proof.Node, body *frontend.Expr) {
	for _, o := range n.Owed {
		found := body != nil && o.Formula == nil
		body.Walk(func(e *frontend.Expr) { found = found || e == o.Formula && e.Op.Temporal() })
		if !found {
			malformed("a node owes something that is no temporal operator of its spec")
		}
	}
	if n.Excuse == nil {
		return
	}
	if !slices.Contains(n.Owed, *n.Excuse) || !isEventuality(*n.Excuse) {
		malformed("an excuse is not an eventuality that its node owes")
	}
}

func isEventuality(o proof.Obligation) bool {
	if o.Formula == nil {
		return false
	}
	switch o.Formula.Op {
	case frontend.OpFinally, frontend.OpUntil:
		return !o.Negated
	case frontend.OpGlobally, frontend.OpWeakUntil, frontend.OpRelease:
		return o.Negated
	}
	return false
}

// arities lists the operators that a proof's terms may have.
var arities = map[frontend.Op]int{
	frontend.OpLit: 0, frontend.OpVar: 0, frontend.OpInput: 0, frontend.OpCast: 1, frontend.OpCond: 3,
	frontend.OpAdd: 2, frontend.OpSub: 2, frontend.OpMul: 2, frontend.OpDiv: 2, frontend.OpRem: 2,
	frontend.OpShl: 2, frontend.OpShr: 2, frontend.OpLt: 2, frontend.OpEq: 2,
	frontend.OpBitAnd: 2, frontend.OpXor: 2, frontend.OpBitOr: 2, frontend.OpDivUnsigned: 2, frontend.OpRemUnsigned: 2,
}

// A termCheck checks terms that may read the states of some runs, and the inputs of the first few.
type termCheck struct {
	*validator
	runs, readable int
	finished       map[*proof.Term]bool // false while its arguments are being checked
}

func (c *termCheck) check(a *proof.Term) {
	finished, met := c.finished[a]
	if finished {
		return
	}
	if a == nil || met {
		malformed("a term is missing, or is a part of itself")
	}
	c.finished[a] = false
	if arity, known := arities[a.Op]; !known || len(a.Args) != arity {
		malformed("a term has operator %d and %d arguments", a.Op, len(a.Args))
	}
	switch a.Op {
	case frontend.OpVar:
		if a.Run < 0 || a.Run >= c.runs {
			malformed("a term reads a run that does not exist")
		}
		if a.Cell.Held != nil {
			c.operands = append(c.operands, operand{a.Cell.Held, a.Cell.Stored})
		}
	case frontend.OpInput:
		if a.Run < 0 || a.Run >= c.readable {
			malformed("only a strategy may read an input, and only that of a `forall`")
		}
	case frontend.OpCast:
		if !isBinaryRange(a.Lo, a.Hi) {
			malformed("a term wraps into %d..%d", a.Lo, a.Hi)
		}
	}
	for _, arg := range a.Args {
		c.check(arg)
	}
	c.finished[a] = true
}

func isBinaryRange(lo, hi int64) bool {
	allOnes := hi >= 0 && hi&(hi+1) == 0
	unsigned, signed := lo == 0 && hi > 0, lo == ^hi
	return allOnes && (unsigned || signed)
}
