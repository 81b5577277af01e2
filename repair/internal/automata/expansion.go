package automata

import (
	"slices"

	"darn/repair/internal/ltl"
)

// An option is one way to satisfy a formula on the current letters: the duties that it leaves for the
// next step, and the U formulas that it puts off. Both are sorted lists of IDs.
type option struct{ duties, postponed []int64 }

// An expansion works out the options of a state, and records the tests that it makes.
type expansion struct {
	*Tableau
	at    *decision
	ended bool
	memo  map[*ltl.Node][]option
}

// done is the options of a formula that holds and leaves no duty. One that fails has none.
var done = []option{{}}

func (x *expansion) options(n *ltl.Node) []option {
	list, known := x.memo[n]
	if known {
		return list
	}
	switch {
	case !n.Temporal:
		if x.decide(x.reader.test(n)) {
			list = done
		}
	case n.Kind == ltl.And:
		list = x.all(n.Args)
	case n.Kind == ltl.Or:
		list = x.some(n.Args)
	case x.ended: // nothing changes any more, so X p, q U p and q R p all come down to p
		list = x.options(n.Args[len(n.Args)-1])
	case n.Kind == ltl.Next:
		list = []option{{duties: []int64{int64(n.Args[0].ID)}}}
	case n.Kind == ltl.Until:
		list = x.until(n)
	default:
		list = x.release(n)
	}
	x.memo[n] = list
	return list
}

// decide makes a test, and follows its outcome down the decision tree.
func (x *expansion) decide(t *test) bool {
	if x.at.test == nil {
		x.at.test, x.at.next = t, new([2]decision)
	}
	holds := t.holds()
	x.at = &x.at.next[bit(holds)]
	return holds
}

// until expands p U q to "q, or p and next p U q".
func (x *expansion) until(n *ltl.Node) []option {
	now := x.options(n.Args[1])
	if isDone(now) {
		return now
	}
	later := option{duties: []int64{int64(n.ID)}}
	if x.class > Safety {
		later.postponed = later.duties
	}
	return x.prune(slices.Concat(now, x.both(x.options(n.Args[0]), []option{later})))
}

// release expands p R q to "q, and p or next p R q".
func (x *expansion) release(n *ltl.Node) []option {
	now := x.options(n.Args[1])
	if now == nil {
		return nil
	}
	later := option{duties: []int64{int64(n.ID)}}
	return x.both(now, slices.Concat(x.options(n.Args[0]), []option{later}))
}

func (x *expansion) some(nodes []*ltl.Node) []option {
	var list []option
	for _, n := range nodes {
		if !isDone(list) {
			list = x.prune(slices.Concat(list, x.options(n)))
		}
	}
	return list
}

func isDone(list []option) bool { return len(list) == 1 && len(list[0].duties) == 0 }

func (x *expansion) all(nodes []*ltl.Node) []option {
	list := done
	for _, n := range nodes {
		if list != nil {
			list = x.both(list, x.options(n))
		}
	}
	return list
}

func (x *expansion) both(a, b []option) []option {
	const many = 16 // fewer pairs are cheaper to multiply out than to bundle
	if x.class == Finite && len(a)*len(b) > many {
		a, b = x.bundle(a), x.bundle(b)
	}
	var list []option
	for _, p := range a {
		for _, q := range b {
			x.meter.Tick()
			if !p.contradicts(q) {
				list = append(list, option{duties: union(p.duties, q.duties), postponed: union(p.postponed, q.postponed)})
			}
		}
	}
	return x.prune(list)
}

// contradicts reports whether a duty of o is the negation of one of p, whose ID differs in the last bit.
func (o option) contradicts(p option) bool {
	return slices.ContainsFunc(o.duties, func(id int64) bool { return slices.Contains(p.duties, id^1) })
}

// firstBundle is beyond the ID of every formula. The IDs of bundles are even, so that none looks like the
// negation of another.
const firstBundle = 1 << 40

// endOfList separates lists of states or IDs in one key.
const endOfList = -1

// bundle turns several options into one, whose duty is their disjunction, so that a conjunction of
// disjunctions is not multiplied out. Bundles can nest without end, which only traces that end allow.
func (t *Tableau) bundle(list []option) []option {
	if len(list) == 1 {
		return list
	}
	either, key := &ltl.Node{Kind: ltl.Or, Temporal: true}, []int64(nil)
	for _, o := range list {
		all := &ltl.Node{Kind: ltl.And, Temporal: true}
		for _, duty := range o.duties {
			all.Args = append(all.Args, t.nodes[duty])
		}
		either.Args = append(either.Args, all)
		key = append(key, o.duties...)
		key = append(key, endOfList)
	}
	number, fresh := t.bundles.Add(key)
	id := firstBundle + 2*int64(number)
	if fresh {
		t.nodes[id] = either
	}
	return []option{{duties: []int64{id}}}
}

// prune drops the options that ask for more than another one does.
func (x *expansion) prune(list []option) []option {
	var kept []option
	for _, o := range list {
		x.meter.Tick()
		if !slices.ContainsFunc(kept, func(k option) bool { return k.within(o) }) {
			kept = append(slices.DeleteFunc(kept, o.within), o)
		}
	}
	return kept
}

func (o option) within(p option) bool {
	return subset(o.duties, p.duties) && subset(o.postponed, p.postponed)
}

// subset reports whether one sorted list is within another.
func subset(a, b []int64) bool {
	for _, v := range b {
		if len(a) > 0 && a[0] == v {
			a = a[1:]
		}
	}
	return len(a) == 0
}

func union(a, b []int64) []int64 { return sortedSet(slices.Concat(a, b)) }

func sortedSet(list []int64) []int64 {
	slices.Sort(list)
	return slices.Compact(list)
}
