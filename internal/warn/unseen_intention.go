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
		v := view{flow: f, hole: h, listed: f.setOf(f.numbers, h.View)}
		for _, hidden := range h.Hidden {
			if hidden.Var.Global && v.listed[f.numbers.of(hidden)] == nil {
				v.hiddenGlobals.SetBit(&v.hiddenGlobals, f.globalIndex[hidden.Var], 1)
			}
		}
		unseen := v.firstUnseen(h.Intended)
		if unseen == "" {
			continue
		}
		wayOut := "add `" + unseen + "` to the view, or intend something that the hole can see"
		if len(h.View) == 0 {
			wayOut = "give it the view `?[" + unseen + "]`, or intend a constant"
		}
		warnings = append(warnings, h.At.Errorf("this hole cannot see `%s`, so darn can never keep the intended `%s`; %s",
			unseen, quote(h.Intended.At), wayOut))
	}
	return warnings
}

// A view decides what Hole.Sees does, in linear time. It also sees local constants, and calls that read
// only visible globals, since a filling can match those exactly.
type view struct {
	*flow
	hole          *frontend.Hole
	listed        map[number]*frontend.Expr
	hiddenGlobals big.Int // places in Program.Globals
}

// firstUnseen names a variable, a field or a length that e reads and the view lacks, or returns "".
func (v *view) firstUnseen(e *frontend.Expr) string {
	_, constant := v.localConstants[e.Var]
	switch {
	case e.Varies() && !v.hole.Sees(e):
		return e.Name
	case constant || v.listed[v.numbers.of(e)] != nil:
		return ""
	case v.hole.Repeated && e.Type.Len > 0 && e.Root() != nil && v.hole.Sees(e): // the view has it in pieces
		return ""
	case e.Op == frontend.OpVar:
		return e.Name
	case e.Op == frontend.OpField && e.Root() != nil && indices(e) == nil:
		if v.firstUnseen(e.Args[0]) == "" {
			return ""
		}
		return e.String()
	case e.Op == frontend.OpCall:
		if hidden := new(big.Int).And(v.globalsRead(e.Func), &v.hiddenGlobals); hidden.Sign() != 0 {
			return v.program.Globals[hidden.TrailingZeroBits()].Var.Name
		}
	}
	for _, arg := range e.Args {
		if unseen := v.firstUnseen(arg); unseen != "" {
			return unseen
		}
	}
	return ""
}
