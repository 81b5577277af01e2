package certificate_test

import (
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/proof"
)

// A draft is a proof that a test writes out. It finds the parts of the sketch by their text.
type draft struct {
	proof.Proof
	t *testing.T
}

// The cuts that a draft lists follow the two that every program has.
const (
	start = proof.Start
	end   = proof.Halted
	cutA  = proof.Halted + 1
	cutB  = proof.Halted + 2
)

// newDraft takes each cut as the beginnings of its calls and of its statement, with " > " between them.
func newDraft(t *testing.T, sketch string, cuts ...string) *draft {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", sketch))
	if err != nil {
		t.Fatal(err)
	}
	d := &draft{proof.Proof{Program: p, Cuts: make([]proof.Cut, 2), Rounds: func(*frontend.Stmt) int { return 3 }}, t}
	for _, written := range cuts {
		parts := strings.Split(written, " > ")
		cut := proof.Cut{Stmt: d.stmt(parts[len(parts)-1])}
		for _, call := range parts[:len(parts)-1] {
			cut.Calls = append(cut.Calls, d.expr(call))
		}
		d.Cuts = append(d.Cuts, cut)
	}
	return d
}

func (d *draft) stmt(beginning string) (found *frontend.Stmt) {
	for _, f := range d.Program.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			if found == nil && s.Kind != frontend.Block && strings.HasPrefix(s.At.Text(), beginning) {
				found = s
			}
		})
	}
	if found == nil {
		d.t.Fatalf("no statement begins with %q", beginning)
	}
	return found
}

func (d *draft) firstExpr(wanted func(*frontend.Expr) bool) (found *frontend.Expr) {
	d.Program.WalkExprs(func(e *frontend.Expr) {
		if found == nil && wanted(e) {
			found = e
		}
	})
	if found == nil {
		d.t.Fatal("the sketch has no such expression")
	}
	return found
}

func (d *draft) expr(text string) *frontend.Expr {
	return d.firstExpr(func(e *frontend.Expr) bool { return e.At.Text() == text })
}

// temporal returns the temporal operators of the first spec, from the outside in and from left to right.
func (d *draft) temporal() (all []*frontend.Expr) {
	d.Program.Specs[0].Body.Walk(func(e *frontend.Expr) {
		if e.Op.Temporal() {
			all = append(all, e)
		}
	})
	return all
}

func (d *draft) variable(run int, name string) *proof.Term {
	read := d.firstExpr(func(e *frontend.Expr) bool { return e.Op == frontend.OpVar && e.Var.Name == name })
	return &proof.Term{Op: frontend.OpVar, Run: run, Cell: proof.Cell{Var: read.Var}}
}

func held(e *frontend.Expr, stored bool) *proof.Term {
	return &proof.Term{Op: frontend.OpVar, Cell: proof.Cell{Held: e, Stored: stored}}
}

func (d *draft) read(name string) proof.Read {
	return proof.Read{Input: d.expr(name + "()")}
}

func (d *draft) input(run int, name string) *proof.Term {
	return &proof.Term{Op: frontend.OpInput, Run: run, Read: d.read(name)}
}

// faults writes an argument with one node for each cut and all moves. The facts are for cutA, cutB and so on.
func (d *draft) faults(facts ...[]*proof.Term) {
	d.Faults = proof.Argument{}
	for cut := range d.Cuts {
		d.Faults.Nodes = append(d.Faults.Nodes, proof.Node{Cuts: []int{cut}})
	}
	for i, list := range facts {
		d.Faults.Nodes[cutA+i].Facts = list
	}
	for from := range d.Cuts {
		// Silent legs may always go on to a later cut.
		d.Faults.Nodes[from].Measure = terms(num(int64(-from)))
		for to := range d.Cuts {
			d.Faults.Nodes[from].Moves = append(d.Faults.Nodes[from].Moves, proof.Move{Runs: 1, To: to})
		}
	}
}

// argue writes the argument for the only spec. It adds node 0, from which all runs go silently to a node 1 that owes the
// same at cutA. So the given nodes are numbered from 2. Node 1 has the facts and the moves of the first.
func (d *draft) argue(nodes ...proof.Node) *proof.Argument {
	runs, violated := len(d.Program.Specs[0].Prefix), []proof.Obligation{{Negated: true}}
	const aboveAll = 1 << 40
	first := proof.Node{Cuts: make([]int, runs), Owed: violated, Measure: terms(num(aboveAll)), Moves: together(runs, 1)}
	second := first
	second.Cuts, second.Facts, second.Moves = nodes[0].Cuts, nodes[0].Facts, nodes[0].Moves
	d.Specs = []proof.Argument{{Nodes: slices.Concat([]proof.Node{first, second}, nodes)}}
	return &d.Specs[0]
}

func together(runs int, targets ...int) (moves []proof.Move) {
	for _, to := range targets {
		moves = append(moves, proof.Move{Runs: 1<<runs - 1, To: to})
	}
	return moves
}

func terms(list ...*proof.Term) []*proof.Term { return list }

func num(n int64) *proof.Term { return &proof.Term{Op: frontend.OpLit, Value: n} }

func op(o frontend.Op, args ...*proof.Term) *proof.Term { return &proof.Term{Op: o, Args: args} }

func eq(a, b *proof.Term) *proof.Term { return op(frontend.OpEq, a, b) }

func lt(a, b *proof.Term) *proof.Term { return op(frontend.OpLt, a, b) }

func wrapped(a *proof.Term, lo, hi int64) *proof.Term {
	return &proof.Term{Op: frontend.OpCast, Args: terms(a), Lo: lo, Hi: hi}
}
