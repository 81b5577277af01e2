// Package proof describes a proof by induction in the terms of a sketch's own syntax. The inductive engine writes one,
// package certificate puts it to a solver, and a report shows it. It is only data, so it adds nothing to what
// a certificate must trust.
//
// # Legs
//
// Some places of the program are cuts. A leg takes a run from one cut to the next, and has at most one step. It is
// silent if it has none. Returning from the entry is a step that leads to the cut Halted, whose leg is that step again.
//
// # Arguments
//
// An argument follows some runs side by side through a graph of nodes, each of which states facts about their states.
// In a move, either every run takes a leg that has a step, or some of the runs take a silent leg and the others stay.
// From each state that a node's facts admit, whatever the next legs read, one of its moves must lead to a node whose
// facts hold. Node 0 has all runs at Start, and no facts.
//
// The argument about faults has one run. No leg may fault, and the measure must fall in each silent move.
//
// The argument about a spec has one run for each trace, and supposes that the spec's body is false of them. Each node
// lists what that supposition still owes. The measure never rises. Where it stays the same, both nodes have the same
// excuse, and a move with a step needs one: an eventuality that is owed and that the step puts off. Measures are
// bounded and silent moves come to an end, so runs that violated the spec would put off one eventuality for ever.
//
// The runs of `exists` traces read what a strategy says. So that the supposition cannot steer them, a strategy depends
// on no node, and in such an argument all the runs whose legs are silent move together.
package proof

import "darn/frontend"

// A Proof shows that no run of a program without holes faults, and that its specs hold.
type Proof struct {
	Program *frontend.Program
	Cuts    []Cut
	// Rounds bounds how often a loop that is not a cut runs its body in one go.
	Rounds func(loop *frontend.Stmt) int
	Faults Argument
	Specs  []Argument // one with no nodes stands for a spec with only `exists`, which holds by example
}

// The first two cuts of every program. They have no statement.
const (
	Start  = iota // before the globals are set and the entry's parameters are read
	Halted        // after the entry has returned
)

// A Cut is the head of a loop, before its test; the point just after a Print, an observe or a statement that reads an
// input; or the start of the entry's body.
type Cut struct {
	Calls []*frontend.Expr // that lead from the entry, or from a global's declaration, to the statement's function
	Stmt  *frontend.Stmt
}

// An Argument is the graph for one claim.
type Argument struct {
	Nodes    []Node
	Strategy []Choice
}

// A Node is a case of an induction.
type Node struct {
	Cuts []int // one for each run
	// Waiting has a bit for each `forall` run whose next leg is known to have a step, because it had in the move to here.
	Waiting uint64
	Owed    []Obligation
	Facts   []*Term
	// Measure is compared lexicographically, as signed numbers, and a shorter one as if it ended in zeros.
	Measure []*Term
	Excuse  *Obligation // one of Owed, or nil
	Moves   []Move
}

// A Move lets some runs take their next legs.
type Move struct {
	Runs uint64 // bit i stands for run i
	To   int
}

// An Obligation says that a part of a spec is true, or that it is false, at the next step that the runs take.
type Obligation struct {
	// Formula is one of the spec's temporal operators, and for `X e` stands for e. It is nil for the whole body.
	Formula *frontend.Expr
	Negated bool
}

// A Choice says what the run of an `exists` trace reads in its next leg when the runs are at some cuts. The value may
// depend on all states and on what the runs of `forall` traces read. An input for which there is no choice gets the
// zero of its type.
type Choice struct {
	Cuts  []int
	Run   int
	Read  Read
	Value *Term
	Name  string // of what the value is stored in, for reports; "" if nothing depends on it
}

// A Read is a single value that a leg takes from the environment.
type Read struct {
	Calls []*frontend.Expr // as for a Cut
	Input *frontend.Expr   // nil for the entry's parameters
	Count int              // earlier reads of the same input through the same calls in this leg, once its loops are unrolled
	Leaf  int              // among the single values of the input, or of all parameters
}

// A Cell is a single value of a run's state at a cut. A string is its index in Program.Strings.
type Cell struct {
	// Var is never a ref parameter, `printed` or `halted`. It is `result` only at the cut Halted.
	Var *frontend.Var
	// Held is set in place of Var for an operand, an argument, an index or the old value of the target of `+=` and the
	// like, which has been evaluated and waits for a call that holds the cut. If Stored is set, the cell has its value
	// once that is stored in the parameter's type.
	Held   *frontend.Expr
	Stored bool
	Leaf   int // among the single values of an array or a record
}

// A Term is a signed 64-bit value, of which 0 and 1 serve as false and true. Terms share their parts.
//
// Op is OpLit, OpVar (a Cell of a Run), OpInput (a Read in the next leg of a Run), OpCond, OpCast (which wraps into
// Lo..Hi, the range of a binary number), OpAdd, OpSub, OpMul, OpDiv, OpRem, OpShl, OpShr, OpLt, OpEq, OpBitAnd, OpXor,
// OpBitOr, OpDivUnsigned or OpRemUnsigned. Each computes what Op.Apply returns, even where that reports a fault.
type Term struct {
	Op     frontend.Op
	Args   []*Term
	Value  int64
	Lo, Hi int64 // the value lies in this range
	Run    int
	Cell   Cell
	Read   Read
	// Name and Type are those of a cell or a read, for reports.
	Name string
	Type frontend.Type
}
