package randsketch_test

import (
	"fmt"
	"slices"

	"darn/frontend"
)

// A visitor is told of every statement and expression of a program, and of the position that it is in.
type visitor struct {
	stmt func(position string, s *frontend.Stmt)
	expr func(position string, e *frontend.Expr)
}

func walk(p *frontend.Program, v visitor) {
	for _, s := range slices.Concat(p.Consts, p.Globals) {
		v.stmt("top level", s)
		v.walkExpr("global", s.Value)
	}
	for _, f := range p.Funcs {
		v.walkExpr("entry where", f.Where)
		v.walkBlock("function", f.Body)
	}
	for _, s := range p.Specs {
		if s.Policy == "" {
			v.walkExpr("spec", s.Body)
		}
		v.walkExpr("policy list", slices.Concat(s.Given, s.Observed)...)
	}
}

func (v visitor) walkBlock(owner string, block *frontend.Stmt) {
	if block == nil {
		return
	}
	for i, s := range block.Body {
		switch {
		case owner == "for init" || owner == "for post":
			v.walkStmt(owner, s)
		case i == len(block.Body)-1:
			v.walkStmt("last in "+owner, s)
		case i == 0:
			v.walkStmt("first in "+owner, s)
		default:
			v.walkStmt("amid statements", s)
		}
	}
}

func (v visitor) walkStmt(position string, s *frontend.Stmt) {
	v.stmt(position, s)
	name := stmtName(s)
	for place := s.Target; place != nil && place.Op != frontend.OpVar; place = place.Args[0] {
		v.walkExpr("index of target", place.Args[1:]...)
	}
	v.walkExpr(name, s.Value)
	v.walkExpr(name, s.Args...)
	v.walkBlock("for init", s.Init)
	v.walkBlock("for post", s.Post)
	v.walkBlock(name, s.Then)
	v.walkBlock("else", s.Else)
	if s.Kind == frontend.Block {
		v.walkBlock(name, s)
	}
	if s.Kind == frontend.Switch {
		for _, arm := range s.Body {
			v.walkExpr("label", arm.Args...)
			v.walkBlock("case", arm.Then)
		}
	}
}

func (v visitor) walkExpr(position string, list ...*frontend.Expr) {
	for _, e := range list {
		if e == nil {
			continue
		}
		v.expr(position, e)
		for i, arg := range e.Args {
			v.walkExpr(operandPosition(e.Op, i), arg)
		}
		if h := e.Hole; h != nil {
			v.walkExpr("view", h.View...)
			v.walkExpr("intended", h.Intended)
			v.walkExpr("choice", h.Choices...)
		}
	}
}

func operandPosition(op frontend.Op, i int) string {
	if op == frontend.OpCall || op == frontend.OpArray || op == frontend.OpRecord {
		i = 0
	}
	return fmt.Sprintf("operand %d of %s", i, opName(op))
}

var stmtNames = map[frontend.StmtKind]string{
	frontend.Block: "block", frontend.Declare: "declaration", frontend.Assign: "assignment", frontend.If: "if",
	frontend.Loop: "loop", frontend.Break: "break", frontend.Continue: "continue", frontend.Return: "return",
	frontend.Call: "call statement", frontend.Assert: "assert", frontend.Print: "Print", frontend.Observe: "observe",
	frontend.Switch: "switch",
}

func stmtName(s *frontend.Stmt) string {
	if s.Kind == frontend.Assign && s.Op != frontend.OpLit {
		return "compound assignment"
	}
	if s.BodyFirst {
		return "do"
	}
	return stmtNames[s.Kind]
}

var opNames = map[frontend.Op]string{
	frontend.OpLit: "literal", frontend.OpVar: "variable", frontend.OpIndex: "element", frontend.OpCall: "call",
	frontend.OpCast: "cast", frontend.OpArray: "array", frontend.OpHole: "hole", frontend.OpInput: "input",
	frontend.OpCond: "conditional", frontend.OpNeg: "negation", frontend.OpField: "field", frontend.OpRecord: "record",
}

// families are operators with the same types and the same role. Each counts as one form, since to meet
// every member under every other would take many more seeds. The test of the grammar demands each member.
var families = [][]frontend.Op{
	{frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe},
	{frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr},
	{frontend.OpMin, frontend.OpMax},
	{frontend.OpImplies, frontend.OpIff},
	{frontend.OpGlobally, frontend.OpFinally, frontend.OpNext},
	{frontend.OpUntil, frontend.OpWeakUntil, frontend.OpRelease},
}

func opName(op frontend.Op) string {
	for _, family := range families {
		if slices.Contains(family, op) {
			return family[0].String() + " and its family"
		}
	}
	if name, ok := opNames[op]; ok {
		return name
	}
	return op.String()
}
