package warn

import "darn/frontend"

// maxWrittenCopies limits the parameters of one function that are examined, since each takes a pass over it.
const maxWrittenCopies = 32

// lostWrites warns, once for each array or record that is passed by value, of a write that only the caller could have
// wanted.
func lostWrites(f *flow) (warnings []*frontend.Error) {
	var useful *uses
	for _, fn := range f.program.Funcs {
		if fn == f.program.Entry {
			continue // it has no caller
		}
		examined := 0
		for _, param := range fn.Params {
			if param.Type.Scalar() || param.Ref || f.assignments[param] == 0 || examined == maxWrittenCopies {
				continue
			}
			examined++
			if useful == nil {
				useful = findUses(f)
			}
			l := liveness{flow: f, param: param, useful: useful, loops: map[*frontend.Stmt]accesses{}}
			if lost := l.firstLost(fn); lost != nil {
				warnings = append(warnings, lostWrite(lost, param, fn))
			}
		}
	}
	return warnings
}

func lostWrite(s *frontend.Stmt, param *frontend.Var, fn *frontend.Func) *frontend.Error {
	what := "array"
	if param.Type.Len == 0 {
		what = "record"
	}
	return s.At.Errorf("this write is lost: `%s` is a copy of the caller's %s, and `%s` makes no use of what is written; "+
		"put `ref` before the parameter's type, or return the new value", param.Name, what, fn.Name)
}

// uses says what has a bearing on something outside its function. The reads of a sort that only rearranges its own
// copy have none.
type uses struct {
	exprs map[*frontend.Expr]bool
	// vars leaves out those that bear only on what is written through a ref parameter.
	vars map[*frontend.Var]bool
}

func findUses(f *flow) *uses {
	s := f.search(influencedBy)
	s.anyFilling, s.skipsCallees = true, true
	s.all(f.prints, allFields)
	s.all(f.otherEffects, allFields)
	for _, facts := range f.funcs {
		s.all(facts.returns, allFields)
	}
	for _, global := range f.program.Globals {
		s.variable(global.Var, allFields)
	}
	vars := reached(s.seenVars)
	// A write through a ref parameter leaves its function, but not therefore the caller too.
	s.skipsCallers = true
	for _, fn := range f.program.Funcs {
		for _, param := range fn.Params {
			if param.Ref {
				s.variable(param, allFields)
			}
		}
	}
	return &uses{exprs: reached(s.seenExprs), vars: vars}
}
