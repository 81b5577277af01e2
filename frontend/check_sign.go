package frontend

// One uint64 makes the operators around it unsigned. So a filling that is unsigned where its hole is not, or the
// other way round, could change what the rest of the expression means. KeepingSign then puts a cast around it. A signUse
// says whether that is needed.
type signUse uint8

const (
	signMatters signUse = iota
	signShown           // the value is printed, so the sign matters unless the value is a literal below 2^63
	signIgnored         // only the 64 bits matter
)

// storeSign returns the use that storing in type t makes of a value's sign.
func storeSign(t Type) signUse {
	if t.Wraps || t.Lo >= 0 {
		return signIgnored
	}
	return signMatters
}

// operandSign returns the use that an operator makes of its operands' signs, given that of its result's.
func operandSign(op Op, result signUse) signUse {
	if op == OpEq || op == OpNe || result == signIgnored && !op.readsSign() {
		return signIgnored
	}
	return signMatters
}

// compoundSign is operandSign for the right side of `op=` on a target of type t.
func compoundSign(op Op, t Type) signUse {
	if t.Unsigned {
		return signIgnored
	}
	return operandSign(op, storeSign(t))
}

// changesSign reports whether putting e where a value of type t was could change what its surroundings compute.
func (use signUse) changesSign(e *Expr, t Type) bool {
	looksTheSame := use == signShown && e.Op == OpLit && e.Value >= 0
	return use != signIgnored && !looksTheSame && e.Type.Unsigned != t.Unsigned
}

// KeepingSign returns a filling, with a cast around it if it would otherwise change which operators are unsigned.
func (h *Hole) KeepingSign(filling *Expr) *Expr {
	if filling == h.Intended || !h.sign.changesSign(filling, h.Type) {
		return filling
	}
	to := Int64Type
	if h.Type.Unsigned {
		to = Uint64Type
	}
	return &Expr{Op: OpCast, Type: to, Args: []*Expr{filling}}
}
