package rewrite

import (
	"math/bits"
	"slices"
	"strings"

	"darn/frontend"
)

// The words are what a program and its specs say that a candidate may say again.
type words struct {
	*frontend.Program
	// stated are the expressions of the specs, of the `where` conditions and of the functions that those call, and own are the program's, by function.
	stated []*frontend.Expr
	own    map[*frontend.Func][]*frontend.Expr
	// constants are the named ones and those of the specs. Each value is there once.
	constants []*frontend.Expr
	moduli    []*frontend.Expr // the constants by which the program, outside its specs, takes remainders
	// definitions has the value with which each variable is declared, if that is short.
	definitions map[*frontend.Var]*frontend.Expr
	unused      map[*frontend.Var]bool // that are computed, and never read
	patterns    []pattern
	calls       map[*frontend.Func]int
	saysThen    bool // the program writes `if a then b else c`
}

// A pattern is a computation on one integer, such as `card % 10000`, that can be done to another.
type pattern struct{ whole, operand *frontend.Expr }

// mostWordSize is that of the longest expression that a candidate repeats.
const mostWordSize = 20

func newWords(p *frontend.Program, ofSpecs []*frontend.Func) *words {
	w := &words{Program: p, own: map[*frontend.Func][]*frontend.Expr{}, calls: map[*frontend.Func]int{}}
	state := func(e *frontend.Expr) {
		if isShort(e, mostWordSize) && readsOneTrace(e) {
			w.stated = append(w.stated, e)
		}
	}
	for _, spec := range p.Specs {
		spec.Body.Walk(state)
	}
	p.Entry.Where.Walk(state)
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpInput && len(e.Args) > 0 {
			e.Args[0].Walk(state)
		}
	})
	for _, f := range ofSpecs {
		f.Body.WalkExprs(state)
	}
	w.stated = unique(w.stated)
	w.definitions = map[*frontend.Var]*frontend.Expr{}
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) {
			const longestDefinition = 80
			if s.Kind == frontend.Declare && s.Value != nil && isShort(s.Value, longestDefinition) {
				w.definitions[s.Var] = s.Value
			}
		})
		f.Body.WalkExprs(func(e *frontend.Expr) {
			w.own[f] = append(w.own[f], e)
			if e.Op == frontend.OpRem && e.Args[1].Op == frontend.OpLit && !slices.Contains(ofSpecs, f) {
				w.moduli = append(w.moduli, e.Args[1])
			}
			if e.Func != nil {
				w.calls[e.Func]++
			}
			w.saysThen = w.saysThen || e.Op == frontend.OpCond && strings.HasPrefix(bare(e).Text(), "if") && bare(e).Start < e.Args[0].At.Start
		})
	}
	for _, s := range p.Consts {
		named := *s.Value
		named.Name = s.Var.Name
		w.constants = append(w.constants, &named)
	}
	w.constants = uniqueValues(append(w.constants, literalsIn(w.stated...)...))
	w.findPatterns()
	w.findUnused()
	return w
}

// isShort reports whether an expression has at most so many nodes, in a time that does not depend on how many more it has.
func isShort(e *frontend.Expr, most int) bool {
	var fits func(part *frontend.Expr) bool
	fits = func(part *frontend.Expr) bool {
		most--
		return most >= 0 && !slices.ContainsFunc(part.Args, func(arg *frontend.Expr) bool { return !fits(arg) })
	}
	return fits(e)
}

func readsOneTrace(e *frontend.Expr) bool {
	var traces uint64
	e.Walk(func(part *frontend.Expr) { traces |= 1 << part.Trace })
	return bits.OnesCount64(traces>>1) <= 1
}

func (w *words) findUnused() {
	w.unused = map[*frontend.Var]bool{}
	var reads []*frontend.Var
	visit := func(s *frontend.Stmt) {
		written := s.Var
		if s.Target != nil {
			written = s.Target.Root()
		}
		if written != nil && s.Value != nil && s.Value.Op != frontend.OpInput && written.CopyOf == nil && !written.Ref {
			w.unused[written] = true
		}
		for _, root := range ownExpressions(s) {
			root.Walk(func(e *frontend.Expr) {
				if e.Var != written {
					reads = append(reads, e.Var)
				}
			})
		}
	}
	for _, f := range w.Funcs {
		f.Body.Walk(visit)
	}
	for _, v := range reads {
		delete(w.unused, v)
	}
}

func (w *words) findPatterns() {
	for _, e := range w.stated {
		if operand := onlyOperand(e); operand != nil && isInteger(e) && operand != e {
			w.patterns = append(w.patterns, pattern{e, operand})
		}
	}
	for _, f := range w.Funcs {
		if f.Pure() && f != w.Entry && len(f.Params) == 1 && !f.Params[0].Unsized && f.Result.Mixes(f.Params[0].Type) {
			operand := f.Params[0].Read()
			call := &frontend.Expr{Op: frontend.OpCall, Type: f.Result, Name: f.Name, Func: f, Args: []*frontend.Expr{operand}}
			w.patterns = append(w.patterns, pattern{call, operand})
		}
	}
}

// onlyOperand returns the integer variable, element or field that an expression reads, if it reads just one.
func onlyOperand(e *frontend.Expr) *frontend.Expr {
	operands := unique(storageIn(e))
	if len(operands) != 1 || !isInteger(operands[0]) {
		return nil
	}
	return operands[0]
}

// storageIn lists the variables, elements and fields that an expression reads, but for those in indices.
func storageIn(e *frontend.Expr) (found []*frontend.Expr) {
	if isStorage(e) {
		return []*frontend.Expr{e}
	}
	for _, arg := range e.Args {
		found = append(found, storageIn(arg)...)
	}
	return found
}

func literalsIn(list ...*frontend.Expr) (literals []*frontend.Expr) {
	for _, e := range list {
		e.Walk(func(part *frontend.Expr) {
			if part.Op == frontend.OpLit {
				literals = append(literals, part)
			}
		})
	}
	return literals
}

// unique keeps the first of the expressions that are written alike, and drops any nil.
func unique(list []*frontend.Expr) []*frontend.Expr {
	return firstOfEach(list, (*frontend.Expr).String)
}

// uniqueValues keeps the first literal with each value.
func uniqueValues(literals []*frontend.Expr) []*frontend.Expr {
	return firstOfEach(literals, func(e *frontend.Expr) string {
		plain := frontend.Expr{Op: frontend.OpLit, Type: e.Type, Value: e.Value, Text: e.Text}
		return plain.String()
	})
}

func firstOfEach(list []*frontend.Expr, key func(*frontend.Expr) string) []*frontend.Expr {
	seen := map[string]bool{}
	return slices.DeleteFunc(list, func(e *frontend.Expr) bool {
		if e == nil {
			return true
		}
		k := key(e)
		again := seen[k]
		seen[k] = true
		return again
	})
}

func only(list []*frontend.Expr, wanted func(*frontend.Expr) bool) (kept []*frontend.Expr) {
	for _, e := range list {
		if wanted(e) {
			kept = append(kept, e)
		}
	}
	return kept
}

func first(list []*frontend.Expr, most int) []*frontend.Expr {
	return slices.Clip(list[:min(len(list), most)])
}
