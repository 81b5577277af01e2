package frontend

import "darn/internal/grammar/sketch"

func (b *builder) block(ctx sketch.IBlockContext) *Stmt {
	s := &Stmt{Kind: Block, At: spanOf(ctx)}
	for _, c := range ctx.AllStatement() {
		s.Body = append(s.Body, b.statement(c)...)
	}
	return s
}

func (b *builder) branch(ctx sketch.IStatementContext) *Stmt {
	if ctx == nil {
		return nil
	} else if ctx.Block() != nil {
		return b.block(ctx.Block())
	}
	return &Stmt{Kind: Block, At: spanOf(ctx), Body: b.statement(ctx)}
}

func (b *builder) clause(ctx sketch.ISimpleContext) *Stmt {
	if ctx == nil {
		return nil
	}
	return &Stmt{Kind: Block, At: spanOf(ctx), Body: b.simple(ctx)}
}

const oneCondition = "`assert` takes one condition, and no message; put that in a comment"

var jumpKinds = map[string]StmtKind{"break": Break, "continue": Continue, "return": Return, "observe": Observe, "assert": Assert}

func (b *builder) statement(ctx sketch.IStatementContext) []*Stmt {
	s := &Stmt{At: spanOf(ctx)}
	switch c := ctx.GetChild(0).(type) {
	case sketch.IBlockContext:
		s = b.block(c)
	case sketch.IIfStmtContext:
		s.Kind, s.Value = If, b.condition(c.Condition())
		s.Then, s.Else = b.branch(c.Statement(0)), b.branch(c.Statement(1))
	case sketch.IWhileStmtContext:
		s.Kind, s.Value, s.Then = Loop, b.condition(c.Condition()), b.branch(c.Statement())
	case sketch.IDoStmtContext:
		s.Kind, s.BodyFirst, s.Then = Loop, true, b.branch(c.Statement())
		s.Value = b.condition(c.Condition())
	case sketch.ISwitchStmtContext:
		s.Kind, s.Value = Switch, b.expr(c.Expr())
		s.Body = b.cases(c)
	case sketch.IForStmtContext:
		s.Kind, s.Init, s.Value = Loop, b.clause(c.GetFirst()), b.condition(c.Condition())
		s.Post, s.Then = b.clause(c.GetPost()), b.branch(c.Statement())
	case sketch.ISimpleContext:
		return b.simple(c)
	case sketch.IJumpContext:
		s.Kind = jumpKinds[c.GetWord().GetText()]
		s.Value = b.expr(c.Expr())
		if s.Kind == Assert && s.Value == nil {
			s.Value = b.refused(s.At.Errorf(oneCondition))
		}
	default:
		return nil
	}
	return []*Stmt{s}
}

// cases builds those of a switch. Labels with no statement between them make one case.
func (b *builder) cases(ctx sketch.ISwitchStmtContext) (cases []*Stmt) {
	var last *Stmt
	hasDefault, hasStatement := false, false
	for _, child := range ctx.GetChildren() {
		switch c := child.(type) {
		case sketch.ILabelContext:
			at := spanOf(c)
			if last == nil || hasStatement {
				last, hasStatement = &Stmt{Kind: Case, At: at, Then: &Stmt{Kind: Block}}, false
				cases = append(cases, last)
			}
			if c.DEFAULT() != nil {
				if hasDefault {
					b.errors.report(at, "this `switch` already has a `default`")
				}
				last.Default, hasDefault = true, true
			}
			last.Args = append(last.Args, b.exprs(c.Exprs())...)
			last.At, last.Then.At = last.At.to(at), at.end()
		case sketch.IStatementContext: // `switch` is a keyword only if a label comes first
			last.Then.Body, hasStatement = append(last.Then.Body, b.statement(c)...), true
			last.At, last.Then.At = last.At.to(spanOf(c)), last.Then.At.to(spanOf(c))
		}
	}
	return cases
}

func (b *builder) condition(ctx sketch.IConditionContext) *Expr {
	if ctx == nil {
		return nil
	} else if ctx.STAR() != nil {
		return node(OpInput, spanOf(ctx))
	}
	return b.expr(ctx.Expr())
}

func (b *builder) simple(ctx sketch.ISimpleContext) []*Stmt {
	s := &Stmt{At: spanOf(ctx)}
	switch c := ctx.GetChild(0).(type) {
	case sketch.ILocalContext:
		return b.declarations(c)
	case sketch.ICallContext:
		switch call := b.call(c); call.Name {
		case "Print":
			b.errors.attempt(func() { refuseRefArguments(call) })
			s.Kind, s.Args = Print, call.Args
		case "assert":
			b.errors.attempt(func() { refuseRefArguments(call) })
			if len(call.Args) != 1 {
				call.Args = []*Expr{b.refused(s.At.Errorf(oneCondition))}
			}
			s.Kind, s.Value = Assert, call.Args[0]
		default:
			s.Kind, s.Value = Call, call
		}
	case sketch.IUpdateContext:
		s.Kind, s.Target = Assign, b.selected(name(spanOfToken(c.NAME())), c.AllSelector()...)
		op := placeOf(c.GetOp())
		symbol := op.Text()
		s.Op = infixOp(symbol[:len(symbol)-1]) // `+=` and `++` both give +, and `=` gives OpLit
		if c.RightSide() != nil {
			s.Value = b.rightSide(c.RightSide())
		} else {
			s.Value = &Expr{Op: OpLit, Type: WideType, Value: 1, At: op}
		}
	}
	return []*Stmt{s}
}
