package rewrite

import (
	"slices"

	"darn/frontend"
)

// A fork is the two sides of a secret branch. Only one takes effect, so their items can come in any order that keeps that of each.
type fork struct {
	taken, skipped *literal
	outer          predicate
}

// merge returns the items of two arms, with one for each two that do alike.
func (w *writer) merge(first, second []*item, taken, skipped *literal, c context) (items []*item) {
	f := fork{taken, skipped, c.under}
	first, firstJump := cutJump(first)
	second, secondJump := cutJump(second)
	mergesJumps := firstJump != nil && secondJump != nil && f.canMerge(firstJump, secondJump)
	if !mergesJumps {
		first, second = append(first, w.lastJump(firstJump, c)...), append(second, w.lastJump(secondJump, c)...)
	}
	for i, it := range first {
		partner := f.partner(it, first[i+1:], second)
		if partner < 0 {
			items = append(items, it)
			continue
		}
		items = append(append(items, second[:partner]...), f.merged(it, second[partner]))
		second = second[partner+1:]
	}
	items = append(items, second...)
	if mergesJumps {
		return append(items, f.merged(firstJump, secondJump))
	}
	return items
}

func cutJump(items []*item) (rest []*item, last *item) {
	if i := lastStatement(items); i >= 0 && items[i].kind == jump {
		return slices.Concat(items[:i], items[i+1:]), items[i]
	}
	return items, nil
}

func (w *writer) lastJump(it *item, c context) []*item {
	if it == nil {
		return nil
	}
	return w.settleJump(it, c)
}

func isObserve(it *item) bool { return it.from != nil && it.from.Kind == frontend.Observe }

// partner returns the place of the item in the second arm to merge one of the first with, or -1. Steps must find theirs, so no other
// pair may cross them.
func (f fork) partner(it *item, later, second []*item) int {
	isStep := func(it *item) bool { return it.kind == step || isObserve(it) }
	for i, other := range second {
		if f.canMerge(it, other) {
			return i
		} else if isStep(other) && (isStep(it) || slices.ContainsFunc(later, isStep)) {
			break
		}
	}
	return -1
}

// beyond returns the literals of a guard that an arm has added to the fork's own.
func (f fork) beyond(guard predicate) predicate {
	return guard.where(func(l *literal) bool { return l != f.taken && l != f.skipped && !slices.Contains(f.outer, l) })
}

func isCondition(l *literal) bool { return l.jumped == nil }

func (f fork) canMerge(a, b *item) bool {
	if isObserve(a) && isObserve(b) {
		return true
	} else if a.kind != b.kind || !slices.Contains(a.guard, f.taken) || !slices.Contains(b.guard, f.skipped) {
		return false
	}
	alwaysRun := !slices.ContainsFunc(f.beyond(slices.Concat(a.guard, b.guard)), isCondition)
	switch a.kind {
	case assignment:
		return a.name == b.name
	case step:
		return alwaysRun && sameShape(a, b)
	}
	return alwaysRun && a.target == b.target
}

// sameShape reports whether two steps differ only in values that a conditional can choose between.
func sameShape(a, b *item) bool {
	if a.name != b.name || len(a.values) != len(b.values) {
		return false
	} else if a.from.Kind == frontend.Print {
		return slices.EqualFunc(a.types, b.types, frontend.Type.Mixes)
	}
	for i, param := range a.from.Value.Func.Params {
		if param.Ref && !a.from.Value.Args[i].Same(b.from.Value.Args[i]) {
			return false
		}
	}
	return a.from.Value.Func == b.from.Value.Func
}

func (f fork) merged(a, b *item) *item {
	code := a.code
	if own := f.beyond(b.guard).where(isCondition); len(own) > 0 { // the last line of the chain will only have the old value
		b.pinTrail(own[len(own)-1].term)
	}
	a.pinTrail(f.taken.term)
	a.absorb(b)
	if isObserve(a) {
		a.code = code
		return a
	}
	shared := a.guard.where(func(l *literal) bool { return slices.Contains(f.outer, l) })
	if a.kind == assignment && a.values[0].isSame(b.values[0]) && len(f.beyond(slices.Concat(a.guard, b.guard))) > 0 {
		a.guard = shared.with(&literal{term: choose(f.taken.term, f.beyond(a.guard).term(), f.beyond(b.guard).term())})
		return a
	} else if a.kind == assignment {
		a.values = []*term{choose(f.taken.term, f.beyond(a.guard).update(a.place, a.values[0]), f.beyond(b.guard).update(a.place, b.values[0]))}
		a.guard = shared
		return a
	}
	for _, l := range f.beyond(slices.Concat(a.guard, b.guard)) {
		shared = shared.with(l)
	}
	a.guard, a.values = shared, slices.Clone(a.values)
	for i := range a.values {
		if isLent := a.from.Kind == frontend.Call && a.from.Value.Func.Params[i].Ref; !isLent {
			a.values[i] = choose(f.taken.term, a.values[i], b.values[i])
		}
	}
	return a
}
