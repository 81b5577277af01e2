package emit

import "darn/frontend"

// A primitive is made of small functions that a C programmer would write as macros, such as a quarter round. Left to
// itself gcc calls them, which keeps the state in memory and more than doubles the time. So constant-time C has them inlined.

// These count operators and operands, with those of the callees that are inlined.
const (
	largestInlined = 300    // a round of a hash or a cipher has about half as many
	mostInlined    = 20_000 // in all the copies of one function, beyond which the C compiler would be slow
)

var cInlineMacro = helper{word: "INLINE", text: `#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define $INLINE inline __attribute__((always_inline))
#else
#define $INLINE inline
#endif

`}

// findInlined returns the functions that are small, have no loop and are not called too often, with their sizes.
func findInlined(p *frontend.Program) map[*frontend.Func]int {
	calls := map[*frontend.Func]int{}
	p.WalkExprs(func(x *frontend.Expr) { calls[x.Func]++ })
	inlined, visited := map[*frontend.Func]int{}, map[*frontend.Func]bool{}
	var visit func(f *frontend.Func)
	visit = func(f *frontend.Func) {
		visited[f] = true
		size, loops := 1, false
		f.Body.Walk(func(s *frontend.Stmt) { loops = loops || s.Kind == frontend.Loop })
		f.Body.WalkExprs(func(x *frontend.Expr) {
			if x.Op == frontend.OpCall && !visited[x.Func] {
				visit(x.Func)
			}
			size += 1 + inlined[x.Func]
		})
		if !loops && size <= largestInlined && size*calls[f] <= mostInlined {
			inlined[f] = size
		}
	}
	visit(p.Entry)
	return inlined
}

// linkage returns what the declaration of a C function starts with.
func (e *emitter) linkage(f *frontend.Func) string {
	switch {
	case f == e.program.Entry:
		return ""
	case e.inlined[f] > 0:
		return "static " + e.helper(cInlineMacro.word) + " "
	}
	return "static "
}
