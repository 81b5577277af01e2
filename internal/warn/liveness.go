package warn

import (
	"math/bits"

	"darn/frontend"
)

// An elementSet has a bit for each single value of a variable, modulo 64, which can only make a write seem to be read.
type elementSet uint64

const setSize = 64

// moved returns the set that lies some single values further on.
func (s elementSet) moved(by int) elementSet {
	return elementSet(bits.RotateLeft64(uint64(s), by%setSize))
}

// repeated returns the union of count sets, each a stride further on than the one before.
func (s elementSet) repeated(count, stride int) (all elementSet) {
	for i := range min(count, setSize) {
		all |= s.moved(i * stride)
	}
	return all
}

// A liveness walks a function backwards, keeping the elements of one parameter that may still be read. A write
// does not end that: a value that is overwritten is wasted, but not because arguments are copied.
type liveness struct {
	*flow
	param  *frontend.Var
	useful *uses
	loops  map[*frontend.Stmt]accesses

	atBreak, atContinue elementSet
	scratch             bool           // some write is read
	unread, last        *frontend.Stmt // the first write whose element, and whose whole parameter, is not read again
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
	case frontend.Switch:
		after = l.beforeCases(s, after)
	case frontend.Break:
		return l.atBreak
	case frontend.Continue:
		return l.atContinue
	case frontend.Return:
		after = 0
	case frontend.Assign:
		if s.Target.Root() == l.param {
			l.judge(s, l.elements(s.Target), after)
		}
	case frontend.Call:
		if written := l.onlyWrittenBy(s.Value); written != 0 {
			l.judge(s, written, after)
		}
	}
	return after | l.own(s).read
}

// onlyWrittenBy returns the elements that a call changes through ref parameters. It returns none if the function may
// just need them as scratch: it uses them itself, or has other results.
func (l *liveness) onlyWrittenBy(call *frontend.Expr) (written elementSet) {
	for i, arg := range call.Args {
		if !l.lent[arg] {
			continue
		}
		if arg.Root() != l.param || l.useful.vars[call.Func.Params[i]] {
			return 0
		}
		written |= l.elements(arg)
	}
	return written
}

func (l *liveness) judge(s *frontend.Stmt, written, after elementSet) {
	if after&written != 0 {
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

func (l *liveness) beforeCases(s *frontend.Stmt, after elementSet) (live elementSet) {
	outer := l.atBreak
	l.atBreak = after
	if _, mayMatchNone := l.possibleCases(s); mayMatchNone {
		live = after
	}
	for _, arm := range s.Body {
		live |= l.before(arm.Then, after)
	}
	l.atBreak = outer
	return live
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

// elements returns the single values that a place may hold.
func (l *liveness) elements(place *frontend.Expr) elementSet {
	starts := elementSet(1)
	for _, e := range selectors(place) {
		switch from, selected := e.Args[0].Type, l.selected(e); {
		case e.Op == frontend.OpField:
			starts = starts.moved(from.Struct.Fields[selected].Offset)
		case selected == anyElement:
			starts = starts.repeated(from.Len, e.Type.Width())
		default:
			starts = starts.moved(int(selected) * e.Type.Width())
		}
	}
	return starts.repeated(place.Type.Width(), 1)
}

// accesses sums up the writes and the useful reads of the parameter in a piece of a function.
type accesses struct {
	read      elementSet
	index     *frontend.Var // the first index in all of them, unless they are scattered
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
	if list := indices(e); list != nil && list[0].Op == frontend.OpVar {
		return accesses{read: read, index: list[0].Var}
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
		if target.Root() == l.param {
			all.add(access(target, 0))
		}
		l.addReads(&all, indices(target)...)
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
		case e.Root() != l.param:
			l.addReads(all, e.Args...)
		default:
			if l.useful.exprs[e] {
				all.add(access(e, l.elements(e)))
			} else if l.lent[e] {
				all.add(access(e, 0))
			}
			l.addReads(all, indices(e)...)
		}
	}
}
