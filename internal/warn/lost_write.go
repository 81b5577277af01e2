package warn

import "darn/frontend"

// maxWrittenArrays limits the parameters of one function that are examined, since each takes a pass over it.
const maxWrittenArrays = 32

// lostWrites warns, once for each array parameter, of a write that only the caller could have wanted.
func lostWrites(f *flow) (warnings []*frontend.Error) {
	var useful map[*frontend.Expr]bool
	for _, fn := range f.program.Funcs {
		if fn == f.program.Entry {
			continue // it has no caller
		}
		examined := 0
		for _, param := range fn.Params {
			if param.Type.Len == 0 || f.assignments[param] == 0 || examined == maxWrittenArrays {
				continue
			}
			examined++
			if useful == nil {
				useful = usefulExprs(f)
			}
			l := liveness{flow: f, array: param, useful: useful, loops: map[*frontend.Stmt]accesses{}}
			if lost := l.firstLost(fn); lost != nil {
				warnings = append(warnings, lost.At.Errorf(
					"this write is lost: `%s` is a copy of the caller's array, and `%s` makes no use of what is written; "+
						"return the new values, or make the array a global", param.Name, fn.Name))
			}
		}
	}
	return warnings
}

// usefulExprs finds the expressions that have a bearing on something outside their function. The reads of a
// sort that only rearranges its own copy are not among them.
func usefulExprs(f *flow) map[*frontend.Expr]bool {
	s := f.search(influencedBy)
	s.anyFilling = true
	s.all(f.prints)
	s.all(f.otherEffects)
	for _, facts := range f.funcs {
		s.all(facts.returns)
	}
	for _, global := range f.program.Globals {
		s.variable(global.Var)
	}
	return s.seenExprs
}

// An elementSet has a bit for each index modulo 64, which can only make a write seem to be read.
type elementSet uint64

const allElements = ^elementSet(0)

// A liveness walks a function backwards, keeping the elements of one array that may still be read. A write
// does not end that: a value that is overwritten is wasted, but not because arguments are copied.
type liveness struct {
	*flow
	array  *frontend.Var
	useful map[*frontend.Expr]bool
	loops  map[*frontend.Stmt]accesses

	atBreak, atContinue elementSet
	scratch             bool           // some write is read
	unread, last        *frontend.Stmt // the first write whose element, and whose whole array, is not read again
}

// firstLost returns the write to warn of, or nil. A scratch copy may well end with elements that are not
// needed, as when a median is found by swaps, so there only a write after the last read counts.
func (l *liveness) firstLost(fn *frontend.Func) *frontend.Stmt {
	l.before(fn.Body, 0)
	if l.scratch {
		return l.last
	}
	return l.unread
}

// before returns what may be read from the start of s on, given what may be read after it.
func (l *liveness) before(s *frontend.Stmt, after elementSet) elementSet {
	if s == nil {
		return after
	}
	switch s.Kind {
	case frontend.Block:
		for i := len(s.Body) - 1; i >= 0; i-- {
			after = l.before(s.Body[i], after)
		}
	case frontend.If:
		after = l.before(s.Else, after) | l.before(s.Then, after)
	case frontend.Loop:
		return l.beforeLoop(s, after)
	case frontend.Break:
		return l.atBreak
	case frontend.Continue:
		return l.atContinue
	case frontend.Return:
		after = 0
	case frontend.Assign:
		if s.Target.Root() == l.array {
			l.judge(s, after)
		}
	}
	return after | l.own(s).read
}

func (l *liveness) judge(s *frontend.Stmt, after elementSet) {
	if after&l.elements(s.Target) != 0 {
		l.scratch = true
		return
	}
	l.unread = earlier(l.unread, s)
	if after == 0 {
		l.last = earlier(l.last, s)
	}
}

func earlier(a, b *frontend.Stmt) *frontend.Stmt {
	if a != nil && a.At.Start < b.At.Start {
		return a
	}
	return b
}

func (l *liveness) beforeLoop(s *frontend.Stmt, after elementSet) elementSet {
	inside := l.within(s)
	nextRound := after | inside.read
	if counter, _ := l.counter(s); counter != nil && !inside.scattered && inside.index == counter {
		nextRound = after // each round has an element of its own
	}
	outerBreak, outerContinue := l.atBreak, l.atContinue
	l.atBreak, l.atContinue = after, l.before(s.Post, nextRound)
	l.before(s.Then, l.atContinue)
	l.atBreak, l.atContinue = outerBreak, outerContinue
	return l.before(s.Init, after|inside.read)
}

func (l *liveness) elements(e *frontend.Expr) elementSet {
	if index := l.element(e); index != anyElement {
		return 1 << (index % 64)
	}
	return allElements
}

// accesses sums up the writes and the useful reads of the array in a piece of a function.
type accesses struct {
	read      elementSet
	index     *frontend.Var // the index in all of them, unless they are scattered
	scattered bool
}

func (a *accesses) add(b accesses) {
	a.read |= b.read
	a.scattered = a.scattered || b.scattered || a.index != nil && b.index != nil && a.index != b.index
	if b.index != nil {
		a.index = b.index
	}
}

func access(e *frontend.Expr, read elementSet) accesses {
	if e.Op == frontend.OpIndex && e.Args[1].Op == frontend.OpVar {
		return accesses{read: read, index: e.Args[1].Var}
	}
	return accesses{read: read, scattered: true}
}

// within returns the accesses of s and the statements inside it.
func (l *liveness) within(s *frontend.Stmt) accesses {
	if s == nil {
		return accesses{}
	}
	if known, found := l.loops[s]; found {
		return known
	}
	all := l.own(s)
	for _, part := range append([]*frontend.Stmt{s.Init, s.Post, s.Then, s.Else}, s.Body...) {
		all.add(l.within(part))
	}
	if s.Kind == frontend.Loop {
		l.loops[s] = all
	}
	return all
}

// own returns the accesses in the expressions of s. The target of `+=` is no read: what it reads goes back
// to the same element, and matters only if that is read in turn.
func (l *liveness) own(s *frontend.Stmt) (all accesses) {
	if target := s.Target; target != nil {
		if target.Root() == l.array {
			all.add(access(target, 0))
		}
		if target.Op == frontend.OpIndex {
			l.addReads(&all, target.Args[1])
		}
	}
	l.addReads(&all, s.Value)
	l.addReads(&all, s.Args...)
	return all
}

func (l *liveness) addReads(all *accesses, list ...*frontend.Expr) {
	for _, e := range list {
		switch {
		case e == nil:
		case e.Op == frontend.OpHole:
			l.addReads(all, e.Hole.View...)
			l.addReads(all, written(e.Hole)...)
		case variableOf(e) != l.array:
			l.addReads(all, e.Args...)
		case l.useful[e]:
			all.add(access(e, l.elements(e)))
			if e.Op == frontend.OpIndex {
				l.addReads(all, e.Args[1])
			}
		}
	}
}
