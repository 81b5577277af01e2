package frontend

// An Op says what an expression does with its arguments.
type Op uint8

// The operations. Those from OpImplies to OpIn appear only in specs and models.
const (
	OpLit   Op = iota // Value, or Text for a string
	OpVar             // Var
	OpIndex           // array, index
	OpCall            // Func and its arguments
	OpCast            // stores its argument in Type
	OpArray           // {a, b, c}
	OpHole            // Hole
	OpInput           // Name(), or * if Name is ""; its one argument, if any, is the where condition
	OpCond            // condition, then, else
	OpNot
	OpNeg
	OpCompl
	OpMul
	OpDiv
	OpRem
	OpAdd // also joins strings
	OpSub
	OpShl
	OpShr
	OpLt
	OpLe
	OpGt
	OpGe
	OpEq
	OpNe
	OpBitAnd
	OpXor
	OpBitOr
	OpAnd
	OpOr
	OpImplies
	OpIff
	OpGlobally
	OpFinally
	OpNext
	OpUntil
	OpWeakUntil
	OpRelease
	OpSet   // in a model: any value of any argument
	OpRange // in a model: lo..hi
	OpCase  // in a model: condition, value, condition, value, ...
	OpIn    // in a model: value, set

	OpField  // a record; Value is the place of the field in its declaration, and Name its name
	OpRecord // a value for each field, which is stored in it
	OpMin
	OpMax
	OpAbs

	// These read their operands as unsigned. No Expr has one as its Op; see Op.On.
	OpDivUnsigned
	OpRemUnsigned
	OpShrUnsigned
	OpLtUnsigned
	OpLeUnsigned
	OpGtUnsigned
	OpGeUnsigned
	OpMinUnsigned
	OpMaxUnsigned

	opCount
)

var unsignedOps = [opCount]Op{
	OpDiv: OpDivUnsigned, OpRem: OpRemUnsigned, OpShr: OpShrUnsigned, OpMin: OpMinUnsigned, OpMax: OpMaxUnsigned,
	OpLt: OpLtUnsigned, OpLe: OpLeUnsigned, OpGt: OpGtUnsigned, OpGe: OpGeUnsigned,
}

// On returns the operation that Apply must compute when op is written between operands of two types.
func (op Op) On(a, b Type) Op {
	if (a.Unsigned || b.Unsigned) && op.readsSign() {
		return unsignedOps[op]
	}
	return op
}

// readsSign reports whether the bits of op's result depend on whether its operands are signed.
func (op Op) readsSign() bool { return unsignedOps[op] != OpLit }

// Operation is Op.On for an operator with its arguments.
func (e *Expr) Operation() Op { return e.Op.On(e.Args[0].Type, e.Args[len(e.Args)-1].Type) }

// Precedence levels, from loose to tight.
const (
	levelIff = iota + 1
	levelImplies
	levelCond
	levelOr
	levelAnd
	levelUntil
	levelTemporal
	levelBitOr
	levelXor
	levelBitAnd
	levelEquality
	levelOrder
	levelShift
	levelSum
	levelProduct
	levelUnary
	levelAtom
)

var operators = [opCount]struct {
	symbol string
	level  int
}{
	OpCond: {"?", levelCond}, OpNot: {"!", levelUnary}, OpNeg: {"-", levelUnary}, OpCompl: {"~", levelUnary},
	OpMul: {"*", levelProduct}, OpDiv: {"/", levelProduct}, OpRem: {"%", levelProduct},
	OpAdd: {"+", levelSum}, OpSub: {"-", levelSum}, OpShl: {"<<", levelShift}, OpShr: {">>", levelShift},
	OpLt: {"<", levelOrder}, OpLe: {"<=", levelOrder}, OpGt: {">", levelOrder}, OpGe: {">=", levelOrder},
	OpEq: {"==", levelEquality}, OpNe: {"!=", levelEquality},
	OpBitAnd: {"&", levelBitAnd}, OpXor: {"^", levelXor}, OpBitOr: {"|", levelBitOr},
	OpAnd: {"&&", levelAnd}, OpOr: {"||", levelOr}, OpImplies: {"->", levelImplies}, OpIff: {"<->", levelIff},
	OpGlobally: {"G", levelTemporal}, OpFinally: {"F", levelTemporal}, OpNext: {"X", levelTemporal},
	OpUntil: {"U", levelUntil}, OpWeakUntil: {"W", levelUntil}, OpRelease: {"R", levelUntil},
	OpMin: {"min", levelAtom}, OpMax: {"max", levelAtom}, OpAbs: {"abs", levelAtom},
}

// String returns the operator's symbol.
func (op Op) String() string { return operators[op].symbol }

// Compares reports whether op is one of < <= > >= == !=.
func (op Op) Compares() bool { return OpLt <= op && op <= OpNe }

// Temporal reports whether op is one of G F X U W R.
func (op Op) Temporal() bool { return OpGlobally <= op && op <= OpRelease }

// inSketch reports whether op is a unary or binary operator that a sketch may use outside its specs.
func (op Op) inSketch() bool { return OpNot <= op && op <= OpOr }

// isFunction reports whether op is one of the built-in functions min, max and abs.
func (op Op) isFunction() bool { return OpMin <= op && op <= OpAbs }

// onlyInSpec reports whether op is ->, <-> or temporal.
func (op Op) onlyInSpec() bool { return op == OpImplies || op == OpIff || op.Temporal() }

// isOperator reports whether op is written with a symbol in a sketch or its specs.
func (op Op) isOperator() bool { return op == OpCond || op.inSketch() || op.onlyInSpec() }

// logical reports whether op takes and gives only truth values.
func (op Op) logical() bool { return op == OpNot || op == OpAnd || op == OpOr || op.onlyInSpec() }

// bitwise reports whether op is one of & ^ |.
func (op Op) bitwise() bool { return op == OpBitAnd || op == OpXor || op == OpBitOr }

func (op Op) level() int {
	if level := operators[op].level; level != 0 {
		return level
	}
	return levelAtom
}

// prefixOp and infixOp return the operator that a symbol stands for in that place, or OpLit. They differ on `-`.
func prefixOp(symbol string) Op { return findOp(symbol, OpNot) }

func infixOp(symbol string) Op { return findOp(symbol, OpMul) }

func isTemporalPrefix(word string) bool { return prefixOp(word).level() == levelTemporal }

func isTemporalInfix(word string) bool { return infixOp(word).level() == levelUntil }

// findOp looks a symbol up among the operators from first on.
func findOp(symbol string, first Op) Op {
	for op := first; op <= OpRelease; op++ {
		if op.String() == symbol {
			return op
		}
	}
	return OpLit
}

// Apply computes an operator from OpNot to OpIff, or from OpMin on, on values that are not strings; unary ones ignore b.
// ok is false if the operation is a fault.
func (op Op) Apply(a, b int64) (result int64, ok bool) {
	var holds bool
	switch op {
	case OpNeg:
		return -a, true
	case OpCompl:
		return ^a, true
	case OpMul:
		return a * b, true
	case OpDiv, OpRem:
		if b == 0 {
			return 0, false
		} else if op == OpDiv {
			return a / b, true
		}
		return a % b, true
	case OpAdd:
		return a + b, true
	case OpSub:
		return a - b, true
	case OpShl:
		return a << (b & 63), uint64(b) < 64
	case OpShr:
		return a >> (b & 63), uint64(b) < 64
	case OpBitAnd, OpAnd:
		return a & b, true
	case OpXor:
		return a ^ b, true
	case OpBitOr, OpOr:
		return a | b, true
	case OpNot:
		holds = a == 0
	case OpLt:
		holds = a < b
	case OpLe, OpImplies:
		holds = a <= b
	case OpGt:
		holds = a > b
	case OpGe:
		holds = a >= b
	case OpEq, OpIff:
		holds = a == b
	case OpNe:
		holds = a != b
	case OpMin:
		return min(a, b), true
	case OpMax:
		return max(a, b), true
	case OpAbs:
		return max(a, -a), true
	default:
		unsigned, ok := op.applyUnsigned(uint64(a), uint64(b))
		return int64(unsigned), ok
	}
	if holds {
		return 1, true
	}
	return 0, true
}

func (op Op) applyUnsigned(a, b uint64) (result uint64, ok bool) {
	holds := false
	switch op {
	case OpDivUnsigned, OpRemUnsigned:
		if b == 0 {
			return 0, false
		} else if op == OpDivUnsigned {
			return a / b, true
		}
		return a % b, true
	case OpShrUnsigned:
		return a >> (b & 63), b < 64
	case OpMinUnsigned:
		return min(a, b), true
	case OpMaxUnsigned:
		return max(a, b), true
	case OpLtUnsigned:
		holds = a < b
	case OpLeUnsigned:
		holds = a <= b
	case OpGtUnsigned:
		holds = a > b
	case OpGeUnsigned:
		holds = a >= b
	}
	if holds {
		return 1, true
	}
	return 0, true
}
