package leaks

import (
	"maps"

	"darn/frontend"
	"darn/lower"
)

// A twin is a second run beside the one that was unrolled. It has a word of its own only where the first has one that
// depends on a secret.
//
// A word that is the value of a public term at some step is the same function of the inputs in both runs, and they agree
// on it. So both use the first run's word, and all that is computed from such words is shared too. Where a public word
// is computed from secrets, as `tag == given` is, the second run must come to the same value.
type twin struct {
	*lower.Circuit
	run *lower.Unrolled

	public []lower.Word // that the runs agree on
	shared []bool       // by word of the first run: it is public, and stands for itself in the second
	secret []bool       // by word of the first run: it may be another in the second
	second []lower.Word // by word of the first run, for those that were built
	inputs []lower.Word // of the first run, for which the second has its own
	// agree says that both runs are valid, and agree on the public list.
	agree lower.Word
}

func newTwin(c *lower.Circuit, run *lower.Unrolled, policy *lower.Timing) *twin {
	t := &twin{Circuit: c, run: run, shared: make([]bool, len(c.Gates)), secret: make([]bool, len(c.Gates))}
	for _, label := range run.Labels {
		for _, term := range policy.Public {
			for _, w := range label[term.Column:][:term.Columns()] {
				t.agreeOn(w, term.Expr.Type)
			}
		}
	}
	for w := range t.secret {
		g := &c.Gates[w]
		t.secret[w] = g.Op == frontend.OpInput
		for _, arg := range g.Args[:g.Arity()] {
			t.secret[w] = t.secret[w] || t.secret[arg]
		}
		t.secret[w] = t.secret[w] && !t.shared[w]
	}
	return t
}

// agreeOn notes a word of a public term. Equal strings may be built of unlike parts, so those are compared and not shared.
func (t *twin) agreeOn(w lower.Word, of frontend.Type) {
	t.public = append(t.public, w)
	if mayBeText := of.Kind == frontend.String || of.Kind == frontend.Record && !t.isInput(w); mayBeText {
		return
	}
	t.shared[w] = true
	if g := &t.Gates[w]; g.Op == frontend.OpXor && g.Args[1] == lower.True { // `a == b` tells `a != b`
		t.agreeOn(g.Args[0], of)
	}
}

func (t *twin) isInput(w lower.Word) bool { return t.Gates[w].Op == frontend.OpInput }

// build makes the second run, as far as some sites and the premise need it.
func (t *twin) build(sites []*site) {
	roots := append([]lower.Word{t.run.Valid}, t.public...)
	for _, at := range sites {
		for _, o := range at.passings {
			roots = append(roots, o.Reached, o.Values[0], o.Values[1])
		}
	}
	t.second, t.agree = make([]lower.Word, len(t.secret)), t.run.Valid
	for _, w := range t.Cone(roots...) {
		t.second[w] = t.again(w)
		if t.shared[w] {
			t.agree, t.second[w] = t.And(t.agree, t.Equal(w, t.second[w])), w
		}
	}
	t.agree = t.And(t.agree, t.second[t.run.Valid])
	for _, w := range t.public {
		t.agree = t.And(t.agree, t.Equal(w, t.second[w]))
	}
}

// again returns what the second run computes for a word whose arguments it has.
func (t *twin) again(w lower.Word) lower.Word {
	g := t.Gates[w]
	if t.isInput(w) && t.secret[w] {
		t.inputs = append(t.inputs, w)
		return t.Input(g.Lo, g.Hi)
	}
	for i := range g.Arity() {
		g.Args[i] = t.second[g.Args[i]]
	}
	return t.Rebuild(w, g.Args)
}

// differ says that the runs agree, and that both get to one of some passings and observe different values there.
func (t *twin) differ(passings []lower.Observation) lower.Word {
	some := lower.False
	for _, o := range passings {
		same := t.And(t.Equal(o.Values[0], t.second[o.Values[0]]), t.Equal(o.Values[1], t.second[o.Values[1]]))
		some = t.Or(some, t.And(o.Reached, t.second[o.Reached], t.Not(same)))
	}
	return t.And(t.agree, some)
}

// scripts returns the two runs that some inputs select.
func (t *twin) scripts(found lower.Assignment) []lower.Script {
	other := maps.Clone(found)
	for _, w := range t.inputs {
		other[w] = found[t.second[w]]
	}
	return []lower.Script{t.Script(t.run, found), t.Script(t.run, other)}
}
