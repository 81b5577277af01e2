package certificate

import (
	"slices"
	"strings"
)

// A twin is a second run, or leg, beside the first. A run is a function of its unknowns, so the twin's terms are those of
// the first with other unknowns. They are copied only when a query needs them.
type twin struct {
	*terms
	copies map[*term]*term
}

// newTwin takes values that the two runs are known to have in common. Where one of them is an input or a cell as it
// stands, both runs get the same unknown for it, and all that depends only on such unknowns is the same term in both.
func (t *terms) newTwin(common []value) *twin {
	w := &twin{t, map[*term]*term{}}
	for _, v := range common {
		for _, s := range v {
			if code := t.codes[s.term]; code != nil {
				w.copies[code] = code
			}
		}
	}
	return w
}

func (w *twin) of(a *term) *term {
	if a.constant {
		return a
	}
	if known := w.copies[a]; known != nil {
		return known
	}
	var copied *term
	if a.input {
		copied = w.unknown(strings.Replace(a.op, "run1.", "run2.", 1), a.width)
		copied.signed = a.signed
	} else {
		copied = w.withArguments(a, w.of)
		copied.size = a.size
	}
	copied.at, w.copies[a] = a.at, copied
	return copied
}

// withArguments applies the operator of a to other arguments, and folds nothing.
func (t *terms) withArguments(a *term, other func(*term) *term) *term {
	var args [len(a.args)]*term
	for i, arg := range a.args {
		if arg != nil {
			args[i] = other(arg)
		}
	}
	return t.apply(a.op, a.width, args[:]...)
}

func (w *twin) valueOf(v value) value {
	copied := slices.Clone(v)
	for i, s := range v {
		if s.term != nil {
			copied[i].term = w.of(s.term)
		} else {
			copied[i].text = copyCases(w, s.text, func(part word) word { return copyCases(w, part, w.of) })
		}
	}
	return copied
}

func copyCases[Part any](w *twin, c cases[Part], copyPart func(Part) Part) cases[Part] {
	copied := cases[Part]{}
	for _, shape := range c.shapes() {
		parts := slices.Clone(c[shape].parts)
		for i := range parts {
			parts[i] = copyPart(parts[i])
		}
		copied[shape] = variant[Part]{w.of(c[shape].when), parts}
	}
	return copied
}

// both says that a condition holds of each run.
func (w *twin) both(c *term) *term { return w.and(c, w.of(c)) }

// differs says that both runs get to some point, and have different values there.
func (w *twin) differs(reached, a *term) *term {
	if other := w.of(a); other != a {
		return w.and(w.both(reached), w.not(w.equal(a, other)))
	}
	return w.no
}

// leaks says that the runs see different things. Until they do they go the same way, so the first difference between
// their sequences is a sighting that both reach. And if the sequences are the same, so is each sighting that both reach.
func (w *twin) leaks(sightings []sighting) *term {
	outer, some := w.at, w.no
	for _, s := range sightings {
		w.at = s.at
		some = w.or(some, w.differs(s.reached, s.value))
	}
	w.at = outer
	return some
}
