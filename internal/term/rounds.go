package term

import "darn/frontend"

// LastRounds returns what the asserts and indices in a counted loop need of its last round, where that reads only the
// view. Those are the likeliest guards for the loop: `a[at + i]` for each i below n needs at + n - 1 < len(a).
func (v *Vocabulary) LastRounds() (conditions []*Term) {
	for _, f := range v.code.Program.Funcs {
		f.Body.Walk(func(loop *frontend.Stmt) {
			if last := lastRound(loop); last != nil {
				conditions = append(conditions, v.needs(loop.Then, last)...)
			}
		})
	}
	return Distinct(conditions)
}

// lastRound returns the unfolding of the counter of a loop that goes on while it is below a bound, or else nil.
func lastRound(loop *frontend.Stmt) *unfolding {
	test := loop.Value
	if loop.Kind != frontend.Loop || test == nil || test.Op != frontend.OpLt && test.Op != frontend.OpLe {
		return nil
	}
	counter, last := test.Args[0], test.Args[1]
	if counter.Op != frontend.OpVar || counter.Type.Kind != frontend.Int {
		return nil
	}
	if test.Op == frontend.OpLt {
		one := &frontend.Expr{Op: frontend.OpLit, Type: frontend.WideType, Value: 1}
		last = &frontend.Expr{Op: frontend.OpSub, Type: asComputed(last.Type), Args: []*frontend.Expr{last, one}}
	}
	return &unfolding{definitions: map[*frontend.Var]*frontend.Expr{counter.Var: last}, depth: 1}
}

func (v *Vocabulary) needs(body *frontend.Stmt, round *unfolding) (conditions []*Term) {
	body.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Assert {
			conditions = append(conditions, v.convert(s.Value, round))
		}
	})
	body.WalkExprs(func(e *frontend.Expr) {
		if e.Op != frontend.OpIndex {
			return
		}
		if index := v.convert(e.Args[1], round); index != nil && index.Op != frontend.OpLit {
			conditions = append(conditions, Apply(frontend.OpLt, index, v.Literal(frontend.WideType, int64(e.Args[0].Type.Len))))
		}
	})
	return conditions
}
