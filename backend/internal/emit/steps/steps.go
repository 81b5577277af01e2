// Package steps cuts an endless sketch into parts that a caller's own loop can drive.
//
// A run pauses before each round of a loop that may read or print without bound. What lies between two pauses is a
// step, and since all other loops that read or print have a bound, so have the inputs and the lines of a step.
//
// A statement that holds a pause is taken apart: the body of its loop, and whatever follows it, become parts, which
// are functions without a result that end by naming the next part. Every cycle of parts passes a pause, so they can
// simply call each other. A function that holds a pause is taken apart at each of its calls. The variables that
// several parts use are kept in the state.
//
// pauses.go finds the pauses, with the bounds of rounds.go; cut.go and copy.go make the parts; tally.go counts what a
// step reads and prints, and lines.go gives types to what it prints.
package steps

import (
	"fmt"

	"darn/frontend"
)

// A Plan is a sketch in parts.
type Plan struct {
	// Parts[0] has the entry's parameters, and runs once the globals are set up.
	Parts []*Part
	// Exits says where each Return of a part leads. One that is not listed ends the run, perhaps with a result.
	Exits map[*frontend.Stmt]Exit
	// Kept lists the locals that outlive a part.
	Kept []*frontend.Var
	// Start bounds what the run does before its first pause, and Step what it does in any step.
	Start, Step Tally
	// Kinds lists the kinds of line that the run prints, and KindOf has the one for each Print.
	Kinds  []*Kind
	KindOf map[*frontend.Stmt]*Kind
	// Awaited lists the loops that only observe, and do not pause although they may never end.
	Awaited []frontend.Span
}

// A Part is a piece of the sketch that holds no pause. All of its paths end in a Return.
type Part struct {
	Func    *frontend.Func
	Purpose string // what it runs, in words
	Resumes bool   // a step can begin with it
}

// An Exit leads from one part to another.
type Exit struct {
	To     *Part
	Pauses bool // the step ends here, and the next one begins with To
}

// A Refusal says why an endless sketch cannot be run in steps.
type Refusal struct {
	At     frontend.Span
	Reason string
}

func (r *Refusal) Error() string { return fmt.Sprintf("on line %d, %s", r.At.Line(), r.Reason) }

// Cut returns the plan for a program without holes, or nil if the program is not endless. An error is a *Refusal.
func Cut(p *frontend.Program) (*Plan, error) {
	pauses := findPauses(p)
	if !pauses.endless {
		return nil, nil
	}
	c := newCutter(p, pauses)
	c.cutEntry()
	if c.refusal != nil {
		return nil, c.refusal
	}
	plan := c.plan
	plan.Awaited = pauses.awaited
	plan.Kept = c.keptVariables()
	plan.count(p, pauses.rounds)
	plan.sortLines()
	return plan, nil
}

// eachReached calls visit on the statements in some others, and in the functions that they call.
func eachReached(roots []*frontend.Stmt, visit func(*frontend.Stmt)) {
	visited := map[*frontend.Func]bool{}
	var walk func(root *frontend.Stmt)
	walk = func(root *frontend.Stmt) {
		root.Walk(func(s *frontend.Stmt) {
			eachOwnExpr(s, func(x *frontend.Expr) {
				if x.Op == frontend.OpCall && !visited[x.Func] {
					visited[x.Func] = true
					walk(x.Func.Body)
				}
			})
			visit(s)
		})
	}
	for _, root := range roots {
		walk(root)
	}
}

// eachOwnExpr calls visit on the expressions of a statement, but not on those of the statements inside it.
func eachOwnExpr(s *frontend.Stmt, visit func(*frontend.Expr)) {
	for _, x := range ownExprs(s) {
		x.Walk(visit)
	}
}

func ownExprs(s *frontend.Stmt) (list []*frontend.Expr) {
	for _, x := range append([]*frontend.Expr{s.Target, s.Value}, s.Args...) {
		if x != nil {
			list = append(list, x)
		}
	}
	return list
}
