package certificate

import (
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

// A callPath numbers a list of calls, each in the function that the one before it calls. The empty list is 0.
type callPath int

type pathStep struct {
	from callPath
	call *frontend.Expr
}

func (t *translator) pathThrough(from callPath, call *frontend.Expr) callPath {
	step := pathStep{from, call}
	if t.paths[step] == 0 {
		t.paths[step] = callPath(len(t.paths) + 1)
	}
	return t.paths[step]
}

func (t *translator) pathOf(calls []*frontend.Expr) (path callPath) {
	for _, call := range calls {
		path = t.pathThrough(path, call)
	}
	return path
}

// A site is a statement of the program once its calls are inlined.
type site struct {
	path callPath
	stmt *frontend.Stmt
}

// A route holds the statements and expressions that are under way when a run is at a cut. Functions cannot recurse,
// so none is under way twice.
type route struct {
	goal    *frontend.Stmt
	stmts   map[*frontend.Stmt]bool
	exprs   map[*frontend.Expr]bool
	entered map[*frontend.Expr]bool // the calls whose bodies, and not whose arguments, hold the cut
}

// addCut makes legs stop at a cut, and returns the way back to it.
func (t *translator) addCut(number int, cut proof.Cut) *route {
	kinds := []frontend.StmtKind{frontend.Loop, frontend.Print, frontend.Observe}
	if s := cut.Stmt; s == nil || !slices.Contains(kinds, s.Kind) && !readsInput(s) && s != t.program.Entry.Body {
		malformed("cut %d is not at a loop, a Print, an observe or an input", number)
	}
	r := &route{
		goal:  cut.Stmt,
		stmts: map[*frontend.Stmt]bool{}, exprs: map[*frontend.Expr]bool{}, entered: map[*frontend.Expr]bool{},
	}
	within := append(slices.Clone(t.program.Globals), t.program.Entry.Body)
	for _, call := range cut.Calls {
		holdsCall := func(s *frontend.Stmt) bool {
			return r.markExprs(call, s.Target, s.Value) || r.markExprs(call, s.Args...)
		}
		if !r.markStmts(holdsCall, within...) {
			malformed("the calls of cut %d do not lead into one another", number)
		}
		r.entered[call] = true
		within = []*frontend.Stmt{call.Func.Body}
	}
	if !r.markStmts(func(s *frontend.Stmt) bool { return s == cut.Stmt }, within...) {
		malformed("the calls of cut %d do not lead to its statement", number)
	}
	at := site{t.pathOf(cut.Calls), cut.Stmt}
	if earlier, taken := t.cuts[at]; taken {
		malformed("cuts %d and %d are the same", earlier, number)
	}
	t.cuts[at] = number
	return r
}

func readsInput(s *frontend.Stmt) bool {
	return (s.Kind == frontend.Declare || s.Kind == frontend.Assign) && s.Value != nil && s.Value.Op == frontend.OpInput
}

// markStmts looks for a statement, and adds it and those around it to the route.
func (r *route) markStmts(wanted func(*frontend.Stmt) bool, among ...*frontend.Stmt) bool {
	for _, s := range among {
		if s == nil {
			continue
		}
		if wanted(s) || r.markStmts(wanted, s.Init, s.Post, s.Then, s.Else) || r.markStmts(wanted, s.Body...) {
			r.stmts[s] = true
			return true
		}
	}
	return false
}

// markExprs does the same for a call. It does not look into a `where`, which holds no cut.
func (r *route) markExprs(call *frontend.Expr, among ...*frontend.Expr) bool {
	for _, e := range among {
		if e == nil || e.Op == frontend.OpInput {
			continue
		}
		if e == call && e.Op == frontend.OpCall || r.markExprs(call, e.Args...) {
			r.exprs[e] = true
			return true
		}
	}
	return false
}
