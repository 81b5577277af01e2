package premise

import (
	"darn/frontend"
	"darn/lower"
)

// A stream gives both sides the same values at one place. The side that comes first reads a value and leaves it for the
// other. If it comes again before that is taken, the stream is broken, and from then on each side reads on its own. That
// only adds runs.
type stream struct {
	left   *frontend.Var
	ahead  [sides]*frontend.Var
	broken *frontend.Var
}

// read returns the code for a statement that reads an input into a place, whose indices have been evaluated.
func (s *side) read(target *frontend.Expr, stmt *frontend.Stmt) *frontend.Stmt {
	t, at, where := s.twin, s.places[stmt], stmt.Value.Args[0]
	key := streamKey{at, target.Type.String()}
	if t.streams[key] == nil {
		t.streams[key] = &stream{left: t.ghost("left", target.Type), ahead: t.flags("read"), broken: t.flag("broken")}
	}
	in := t.streams[key]
	t.requireAlike(in.left.Type, target.Type)
	mine, theirs := in.ahead[s.index], in.ahead[s.other()]

	input := &frontend.Expr{Op: frontend.OpInput, Type: target.Type, Name: stmt.Value.Name, At: stmt.Value.At}
	t.readAt[input.At] = at
	take := block(assign(clone(target), in.left.Read()), reset(in.left), set(theirs, truth(false)))
	breaks := mine.Read()
	if restricts(where) {
		input.Args = []*frontend.Expr{s.unguarded(where)}
		add(take, require(s.unguarded(where)))
		if s.index == after { // the side before must not be kept from a value that only it admits
			breaks = truth(true)
		}
	}
	if t.hasManyTypes(at) {
		breaks = truth(true)
	}
	fresh := block(
		assign(clone(target), input), when(breaks, set(in.broken, truth(true))), set(mine, truth(true)), set(in.left, clone(target)),
	)
	out := branch(and(theirs.Read(), not(in.broken.Read())), take, fresh)
	if s.index == before {
		return when(not(t.faulted.Read()), out)
	}
	return out
}

// A streamKey is a place, and the type that is read there.
type streamKey struct {
	at  place
	typ string
}

// hasManyTypes reports whether the values that are read at a place differ in their types, as they may in the
// instances of a function. One stream cannot hold them, and two would lose count.
func (t *twin) hasManyTypes(at place) bool {
	types := map[string]bool{}
	for _, v := range t.versions {
		for s, other := range v.places {
			if other == at && isRead(s.Value) {
				types[s.Value.Type.String()] = true
			}
		}
	}
	return len(types) > 1
}

func (t *twin) flags(stem string) [sides]*frontend.Var {
	return [sides]*frontend.Var{t.flag(stem), t.flag(stem)}
}

// restricts reports whether a where condition, which may be nil, may refuse a value.
func restricts(where *frontend.Expr) bool {
	return where != nil && (where.Op != frontend.OpLit || where.Value == 0)
}

// inputs returns those of a run of the twin.
func (t *twin) inputs(story lower.Story) inputs {
	given := inputs{}
	for _, e := range story.Events {
		if e.Kind == lower.InputEvent {
			given[t.readAt[e.At]] = append(given[t.readAt[e.At]], e.Values)
		}
	}
	return given
}
