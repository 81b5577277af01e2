// Package plant puts leaks and slips into correct programs, to measure how well `darn fix` takes them out.
//
// A plant replaces one expression, so putting the old text back is a fix, and there is always one in as many places
// as there are plants. For that fix to be allowed, nothing is planted in what a fix must leave alone (sites.go), and no
// plant may change what a spec assumes (assumed.go). The mistakes are those that people make (slips.go, leaks.go).
//
// Most changes to a program break nothing, so they are tried in a random order before a Judge. Plants are independent:
// they stand on different lines, and the program is violated until the last of them is undone.
//
// Nothing here knows how fixes are searched for.
package plant

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strings"

	"darn/frontend"
)

// A Kind is a sort of mistake.
type Kind string

// The slips, and the leaks.
const (
	SwappedOperator Kind = "swapped operator"
	OffByOne        Kind = "off by one"
	WrongVariable   Kind = "wrong variable"
	DroppedConjunct Kind = "dropped conjunct"
	WrongConstant   Kind = "wrong constant"

	SecretInValue     Kind = "secret in a value"
	SecretInCondition Kind = "secret in a condition"
	DroppedMask       Kind = "dropped mask"
)

// A Plant is one mistake.
type Plant struct {
	Kind Kind
	// At is the wrong expression, which lies on one line, and Original is the text that stood there.
	At       frontend.Span
	Original string
}

// A Program is a text with mistakes.
type Program struct {
	Source *frontend.Source
	Plants []Plant // in the order of the text
}

// A Verdict is what a check says of a text.
type Verdict uint8

// The verdicts.
const (
	NotViolated Verdict = iota // it holds, or the check gave no answer
	Faults
	BreaksSpec
)

// A Judge checks the text of a valid program.
type Judge func(text string) Verdict

// triesPerKind bounds the changes of one kind that are tried for one plant, since each may cost a check.
const triesPerKind = 6

// A change is a mistake that could be planted. Its span is in the correct text.
type change struct {
	kind Kind
	at   frontend.Span
	text string
}

// A mistake lists the texts of one kind that could stand at a site.
type mistake struct {
	kind  Kind
	texts func(site) []string
}

type planter struct {
	correct *frontend.Program
	sites   []site
	assumed *assumptions
	judge   Judge
	random  *rand.Rand
	chosen  []change
}

// Into returns a correct program without holes with count mistakes in it. ok is false if it finds fewer. The same seed
// and verdicts give the same mistakes.
func Into(correct *frontend.Program, seed uint64, count int, judge Judge) (planted Program, ok bool) {
	p := &planter{
		correct: correct, sites: sitesOf(correct), assumed: assumptionsOf(correct),
		judge: judge, random: rand.New(rand.NewPCG(seed, 0)),
	}
	for range count {
		next, found := p.find()
		if !found {
			return Program{}, false
		}
		p.chosen = append(p.chosen, next)
	}
	return apply(correct.Source, p.chosen), true
}

// find returns a change that can join the chosen ones. The kind is drawn first, so that those which fit almost
// anywhere do not crowd out the rest.
func (p *planter) find() (change, bool) {
	families := [][]mistake{slips}
	if relatesRuns(p.correct) {
		families = append(families, leaks)
	}
	for _, family := range p.random.Perm(len(families)) {
		for _, kind := range p.random.Perm(len(families[family])) {
			for _, c := range p.draw(families[family][kind]) {
				if p.admits(c) {
					return c, true
				}
			}
		}
	}
	return change{}, false
}

// draw returns some changes of one kind, at different sites on the lines that have no plant yet.
func (p *planter) draw(m mistake) (changes []change) {
	for _, i := range p.random.Perm(len(p.sites)) {
		s := p.sites[i]
		at := s.expr.At
		if slices.ContainsFunc(p.chosen, func(c change) bool { return c.at.Line() == at.Line() }) {
			continue
		}
		if texts := m.texts(s); len(texts) > 0 {
			changes = append(changes, change{m.kind, at, texts[p.random.IntN(len(texts))]})
		}
		if len(changes) == triesPerKind {
			break
		}
	}
	return changes
}

// admits reports whether a change violates the program alone, and together with any of the chosen ones.
func (p *planter) admits(c change) bool {
	alone := p.verdict([]change{c})
	if alone == NotViolated || c.kind.isLeak() && alone != BreaksSpec {
		return false
	}
	for _, others := range nonEmptySubsets(p.chosen) {
		if p.verdict(append(others, c)) == NotViolated {
			return false
		}
	}
	return true
}

// verdict judges the program with some changes. They do not count if they make it invalid or change what it assumes.
func (p *planter) verdict(changes []change) Verdict {
	source := apply(p.correct.Source, changes).Source
	changed, err := frontend.Parse(source)
	if err != nil || !p.assumed.keptBy(changed) {
		return NotViolated
	}
	return p.judge(source.Text)
}

// apply makes some changes that do not overlap.
func apply(correct *frontend.Source, changes []change) Program {
	inOrder := slices.SortedFunc(slices.Values(changes), func(a, b change) int { return cmp.Compare(a.at.Start, b.at.Start) })
	var text strings.Builder
	var starts []int
	copied := 0
	for _, c := range inOrder {
		text.WriteString(correct.Text[copied:c.at.Start])
		starts = append(starts, text.Len())
		text.WriteString(c.text)
		copied = c.at.End
	}
	planted := Program{Source: frontend.NewSource(correct.Name, text.String()+correct.Text[copied:])}
	for i, c := range inOrder {
		planted.Plants = append(planted.Plants, Plant{c.kind, planted.Source.Span(starts[i], starts[i]+len(c.text)), c.at.Text()})
	}
	return planted
}

func nonEmptySubsets(changes []change) (subsets [][]change) {
	for _, c := range changes {
		for _, earlier := range subsets {
			subsets = append(subsets, append(slices.Clone(earlier), c))
		}
		subsets = append(subsets, []change{c})
	}
	return subsets
}
