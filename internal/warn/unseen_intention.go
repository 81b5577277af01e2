package warn

import (
	"math/big"

	"darn/frontend"
)

// unseenIntentions warns of intended expressions that read something outside the view of their hole.
func unseenIntentions(f *flow) (warnings []*frontend.Error) {
	for _, h := range f.program.Holes {
		if h.Intended == nil || len(h.Hidden) == 0 {
			continue
		}
		v := view{flow: f, listed: f.setOf(h.View)}
		for _, hidden := range h.Hidden {
			if hidden.Var.Global && v.listed[f.numbers.of(hidden)] == nil {
				v.hiddenGlobals.SetBit(&v.hiddenGlobals, f.globalIndex[hidden.Var], 1)
			}
		}
		unseen := v.firstUnseen(h.Intended)
		if unseen == nil {
			continue
		}
		wayOut := "add `" + unseen.Name + "` to the view, or intend something that the hole can see"
		if len(h.View) == 0 {
			wayOut = "give it the view `?[" + unseen.Name + "]`, or intend a constant"
		}
		warnings = append(warnings, h.At.Errorf("this hole cannot see `%s`, so darn can never keep the intended `%s`; %s",
			unseen.Name, quote(h.Intended.At), wayOut))
	}
	return warnings
}

// A view decides what Hole.Sees does, in linear time. It also sees local constants, and calls that read
// only visible globals, since a filling can match those exactly.
type view struct {
	*flow
	listed        map[number]*frontend.Expr
	hiddenGlobals big.Int // places in Program.Globals
}

// firstUnseen returns a variable that e reads and the view lacks, or nil.
func (v *view) firstUnseen(e *frontend.Expr) *frontend.Var {
	if v.listed[v.numbers.of(e)] != nil {
		return nil
	}
	if _, constant := v.localConstants[e.Var]; e.Op == frontend.OpVar && !constant {
		return e.Var
	}
	if e.Op == frontend.OpCall {
		if hidden := new(big.Int).And(v.globalsRead(e.Func), &v.hiddenGlobals); hidden.Sign() != 0 {
			return v.program.Globals[hidden.TrailingZeroBits()].Var
		}
	}
	for _, arg := range e.Args {
		if unseen := v.firstUnseen(arg); unseen != nil {
			return unseen
		}
	}
	return nil
}
