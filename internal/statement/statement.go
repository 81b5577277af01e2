// Package statement searches the statements of a program.
package statement

import "darn/frontend"

// Any reports whether some function of a program has a statement that is wanted.
func Any(p *frontend.Program, wanted func(*frontend.Stmt) bool) (found bool) {
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) { found = found || wanted(s) })
	}
	return found
}

// IsLoop reports whether a statement is a loop of any kind.
func IsLoop(s *frontend.Stmt) bool { return s.Kind == frontend.Loop }

// IsEndless reports whether a statement is a loop with no way out.
func IsEndless(loop *frontend.Stmt) bool {
	if !IsLoop(loop) || loop.Completes() {
		return false
	}
	returns := false
	loop.Walk(func(s *frontend.Stmt) { returns = returns || s.Kind == frontend.Return })
	return !returns
}
