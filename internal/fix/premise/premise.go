// Package premise proves that a patch keeps what the specs assume.
package premise

import (
	"darn/frontend"
	"darn/internal/engine"
)

// A Change puts new text, which is ready to be spliced in, in the place of an expression.
type Change struct {
	At   frontend.Span
	Text string
}

// A Breach is a term whose values a patch changes.
type Breach struct {
	Term *frontend.Expr
	// Inputs has the values of each read of a run before the patch that shows it, as reference.Run.Inputs does.
	Inputs [][]int64
}

// Prove returns nil if the changes keep the values of all Terms. Where it has no proof, it stops the meter.
func Prove(d engine.Driver, before *frontend.Program, changes []Change) *Breach {
	if len(changes) > 0 && len(Terms(before)) > 0 {
		d.Meter.Stop("there is no proof that the patch keeps what the specs assume")
	}
	return nil
}
