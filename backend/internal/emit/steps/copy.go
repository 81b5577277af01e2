package steps

import "darn/frontend"

// copyStmt returns a statement that holds no pause as a part has it: a jump out of it becomes the way that it leads.
func (c *cutter) copyStmt(s *frontend.Stmt, w ways) []*frontend.Stmt {
	switch {
	case s.Kind == frontend.Break && w.broken != nil:
		return w.broken()
	case s.Kind == frontend.Continue && w.continued != nil:
		return w.continued()
	case s.Kind == frontend.Return:
		return w.returned(c.copyExpr(s.Value, w), s.At)
	case s.Kind == frontend.Loop:
		w.broken, w.continued = nil, nil
	case s.Kind == frontend.Switch:
		w.broken = nil
	}
	copied := *s
	if rounds, isCounted := c.pauses.rounds[s]; isCounted {
		c.pauses.rounds[&copied] = rounds
	}
	copied.Target, copied.Value = c.copyExpr(s.Target, w), c.copyExpr(s.Value, w)
	copied.Args, copied.Body = c.copyExprs(s.Args, w), nil
	for _, inner := range s.Body {
		copied.Body = append(copied.Body, c.copyStmt(inner, w)...)
	}
	for _, block := range []**frontend.Stmt{&copied.Init, &copied.Post, &copied.Then, &copied.Else} {
		if *block != nil {
			*block = c.copyStmt(*block, w)[0]
		}
	}
	return []*frontend.Stmt{&copied}
}

// copyExpr returns an expression as a part has it. A pause cannot lie inside one, since what has been computed so
// far would have to be kept.
func (c *cutter) copyExpr(x *frontend.Expr, w ways) *frontend.Expr {
	switch {
	case x == nil:
		return nil
	case w.places[x.Var] != nil:
		place := *w.places[x.Var]
		place.Name = x.Name // for the field of a line that prints it
		return &place
	case c.pauses.inCall(x):
		c.refuse(x.At, "it would have to pause inside %s, in the middle of a statement; "+
			"make that call a statement, or the whole right side of a declaration", x.Name)
	}
	copied := *x
	copied.Args = c.copyExprs(x.Args, w)
	return &copied
}

func (c *cutter) copyExprs(list []*frontend.Expr, w ways) (copied []*frontend.Expr) {
	for _, x := range list {
		copied = append(copied, c.copyExpr(x, w))
	}
	return copied
}
