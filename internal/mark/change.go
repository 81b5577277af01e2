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
	return flaw(ChangedCode, found, "only the holes may change, and the answer has %s where line %d of the exercise has %s",
		excerpt(a.tokens, found), expected.Line(), excerpt(x.tokens, expected))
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

// changedSpec returns the first spec that one text has and the other lacks, or nil.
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
