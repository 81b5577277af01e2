package mark

import (
	"slices"
	"sort"

	"darn/backend"
	"darn/frontend"
)

// change says how an answer that has no alignment departs from the exercise. A change to a spec comes first.
func (x *Exercise) change(answer *frontend.Program, a *aligner) *Flaw {
	if changed := x.changedSpec(answer, a.tokens); changed != nil {
		return changed
	}
	m := a.furthest
	found, run := a.tokens[m.start+m.agree], x.fixed[m.run]
	if m.agree == len(run) {
		return flaw(ChangedCode, found, "the answer has %s, with no expression in the place of the hole %s",
			excerpt(a.tokens, found), describe(x.Program.Holes[m.run]))
	}
	expected := run[m.agree]
	switch added, lost := a.rejoins(m); {
	case added > 0 && lost == 0:
		extra := a.tokens[m.start+m.agree:][:added]
		return flaw(ChangedCode, cover(extra), "only the holes may change, and the answer adds `%s`", brief(spell(extra)))
	case added == 0 && lost > 0:
		return flaw(ChangedCode, a.tokens[max(m.start+m.agree-1, 0)], "only the holes may change, and the answer lacks the `%s` that line %d of the exercise has",
			brief(spell(run[m.agree:][:lost])), expected.Line())
	}
	return flaw(ChangedCode, found, "only the holes may change, and the answer has %s where line %d of the exercise has %s",
		excerpt(a.tokens, found), expected.Line(), excerpt(x.tokens, expected))
}

// rejoins returns how many tokens of the answer and of the exercise must be passed over, as few as can be, for the two to agree
// again after a mismatch. Both are 0 if they do not soon.
func (a *aligner) rejoins(m mismatch) (added, lost int) {
	const (
		furthest = 100 // tokens, some lines
		enough   = 4   // that agree, so that it is no accident
	)
	answer, exercise := a.tokens[m.start+m.agree:], a.fixed[m.run][m.agree:]
	for skipped := 1; skipped <= furthest; skipped++ {
		for lost := range min(skipped+1, len(exercise)) {
			added, next := skipped-lost, exercise[lost:min(lost+enough, len(exercise))]
			if added+len(next) <= len(answer) && sameTokens(answer[added:added+len(next)], next) {
				return added, lost
			}
		}
	}
	return 0, 0
}

// excerpt quotes the line of a text that holds a token, or if that is long, the part from the token on.
func excerpt(tokens []token, at token) string {
	if at.Text() == "" {
		return "nothing more"
	}
	startOf := func(line int) int {
		return sort.Search(len(tokens)-1, func(i int) bool { return tokens[i].Line() >= line })
	}
	line := tokens[startOf(at.Line()):startOf(at.Line()+1)]
	if text := spell(line); brief(text) != text {
		line = line[indexAt(line, at.Start):]
	}
	return "`" + brief(spell(line)) + "`"
}

// changedSpec returns the first spec that one text has and the other lacks or has elsewhere, or nil.
func (x *Exercise) changedSpec(answer *frontend.Program, tokens []token) *Flaw {
	asked, given := ownSpecs(x.Program, x.tokens), ownSpecs(answer, tokens)
	lost, added := firstMissing(asked, given), firstMissing(given, asked)
	switch {
	case lost != nil && added != nil:
		return flaw(ChangedSpec, added.At, "the spec is changed: the exercise has `%s`", spell(lost.tokens))
	case lost != nil:
		return flaw(ChangedSpec, tokens[len(tokens)-1], "the spec `%s` of the exercise is missing", backend.Title(lost.Spec))
	case added != nil:
		return flaw(ChangedSpec, added.At, "the spec `%s` is not in the exercise", backend.Title(added.Spec))
	}
	for i := range min(len(asked), len(given)) {
		if !sameTokens(asked[i].tokens, given[i].tokens) {
			return flaw(ChangedSpec, given[i].At, "the specs are in another order: the exercise has `%s` here", backend.Title(asked[i].Spec))
		}
	}
	return nil
}

type writtenSpec struct {
	*frontend.Spec
	tokens []token
}

// ownSpecs returns the specs that stand in a program's text.
func ownSpecs(p *frontend.Program, tokens []token) (specs []writtenSpec) {
	for _, s := range p.Specs {
		if s.At.Source == p.Source {
			specs = append(specs, writtenSpec{s, within(tokens, s.At)})
		}
	}
	return specs
}

func firstMissing(specs, from []writtenSpec) *writtenSpec {
	for i, s := range specs {
		if !slices.ContainsFunc(from, func(other writtenSpec) bool { return sameTokens(s.tokens, other.tokens) }) {
			return &specs[i]
		}
	}
	return nil
}
