package fix

import (
	"slices"

	"darn/frontend"
	"darn/internal/fix/testbed"
)

// A spec with `exists` is false only if no run at all is a witness, which tests cannot show. So a test of one comes with the runs
// that usually are, and is taken to fail if none of those is. That may discard a valid edit, which is then left to the engines' own
// search, and it never lets an invalid one through their check.

// learnWitnessed adds the counterexample to a spec with `exists`, and the first time some more tests of that spec.
func (s *suite) learnWitnessed(spec int, scripts []*testbed.Script, period int) {
	const moreTests = 8
	isNew := !slices.ContainsFunc(s.tests, func(t *test) bool { return t.spec == spec })
	pooled := slices.Clone(s.pooled)
	s.addTest(&test{spec: spec, period: period, witnesses: s.witnesses(spec, scripts)}, scripts)
	isGuessable := s.specs()[spec].Policy == "gni" || s.exhaustive
	for try := 0; isNew && isGuessable && try < moreTests && len(scripts) > 0 && len(pooled) > 0; try++ {
		var others []*testbed.Script
		for range scripts {
			others = append(others, s.samples[pooled[s.random.IntN(len(pooled))]].Script)
		}
		if !slices.ContainsFunc(others, func(other *testbed.Script) bool { return other.Steps != others[0].Steps }) {
			s.addTest(&test{spec: spec, witnesses: s.witnesses(spec, others)}, others)
		}
	}
}

// witnesses returns the samples that may serve for the rest of a spec's traces, after some scripts.
func (s *suite) witnesses(spec int, given []*testbed.Script) (samples []int) {
	const mostPooled = 32
	if s.exhaustive {
		return slices.Clone(s.pooled)
	}
	scripts := slices.Clone(given)
	if len(given) == 2 {
		scripts = append(scripts, s.crossings(spec, given[0], given[1])...)
	}
	for _, script := range given {
		scripts = append(scripts, s.variations(script)...)
	}
	for _, script := range scripts {
		if i, ok := s.addScript(script, noPool); ok && !slices.Contains(samples, i) {
			samples = append(samples, i)
		}
	}
	if !s.endless || len(given) == 0 { // a short run has not yet contradicted anything
		samples = append(samples, s.pooled[max(len(s.pooled)-mostPooled, 0):]...)
	}
	return samples
}

// byInput groups the cells of a script.
func (s *suite) byInput(script *testbed.Script) (groups [][]testbed.Cell) {
	const mostInputs = 8
	for _, c := range script.Cells() {
		i := slices.IndexFunc(groups, func(g []testbed.Cell) bool { return s.nameOf(g[0]) == s.nameOf(c) })
		if i >= 0 {
			groups[i] = append(groups[i], c)
		} else if len(groups) < mostInputs {
			groups = append(groups, []testbed.Cell{c})
		}
	}
	return groups
}

// variations returns a script with each input changed in turn, and with all of them.
func (s *suite) variations(script *testbed.Script) (list []*testbed.Script) {
	const each = 3
	for range each {
		all := script
		for _, cells := range s.byInput(script) {
			list, all = append(list, s.varied(script, s.nameOf(cells[0]))), s.varied(all, s.nameOf(cells[0]))
		}
		list = append(list, all)
	}
	return list
}

// crossings returns runs with some inputs of a and the rest of b. In some, another input makes up for that, as a key does.
func (s *suite) crossings(spec int, a, b *testbed.Script) (list []*testbed.Script) {
	groups := s.byInput(b)
	var secret []testbed.Cell
	for _, cells := range groups {
		if isListed(s.specs()[spec].Given, s.nameOf(cells[0])) {
			secret = append(secret, cells...)
		}
	}
	taken := [][]testbed.Cell{secret}
	if secret == nil {
		taken = groups
	}
	for _, cells := range taken {
		crossed := taking(b, a, cells)
		list = append(list, crossed)
		keys := slices.DeleteFunc(slices.Clone(groups), func(key []testbed.Cell) bool { return slices.Contains(cells, key[0]) })
		for i, key := range keys {
			list = append(list, s.compensated(crossed, b, cells, key)...)
			if i < len(keys)-1 && len(key) < len(cells) { // a key for each secret
				list = append(list, s.compensated(crossed, b, cells, slices.Concat(keys[i:]...))...)
			}
		}
	}
	return list
}

// isListed reports whether one of some expressions reads the variable that an input goes into.
func isListed(list []*frontend.Expr, name string) (found bool) {
	for _, e := range list {
		e.Walk(func(part *frontend.Expr) {
			n := len(part.Name)
			found = found || part.Var != nil && len(name) >= n && name[:n] == part.Name && (len(name) == n || name[n] == '[' || name[n] == '.')
		})
	}
	return found
}

// compensated returns scripts whose key is moved by as much as the secret was, against each way of joining the two.
func (s *suite) compensated(crossed, original *testbed.Script, secret, key []testbed.Cell) (list []*testbed.Script) {
	for _, undo := range []func(key, was, is int64) int64{
		func(key, was, is int64) int64 { return key ^ was ^ is },
		func(key, was, is int64) int64 { return key + was - is },
		func(key, was, is int64) int64 { return key - was + is },
	} {
		script := crossed
		for i, c := range key[:min(len(key), len(secret))] {
			old, _ := crossed.At(c)
			was, _ := original.At(secret[i])
			is, _ := crossed.At(secret[i])
			t := s.typeOf(c)
			v := undo(old, was, is)
			if size := t.Hi - t.Lo + 1; size > 0 {
				v = ((v-t.Lo)%size+size)%size + t.Lo
			}
			script = script.With(c, v)
		}
		list = append(list, script)
	}
	return list
}
