package certificate

import (
	"fmt"
	"slices"

	"darn/frontend"
	"darn/internal/proof"
)

// A snapshot is the state of one run at a cut, about which nothing is known but the types of its variables. All cuts
// share it, since no query has a run at two of them.
type snapshot struct {
	vars  []value // by slot
	cells []cell
}

// A cell is a single value of a snapshot.
type cell struct {
	slot, leaf int
	of         frontend.Type // of a string, that of its index
	code       *term         // the unknown that decides it
}

// stateAt returns any state that a run may have at a cut.
func (c *cutter) stateAt(run, cut int) []value {
	vars := slices.Clone(c.zeros)
	if cut == proof.Start {
		return vars
	}
	copy(vars, c.snapshot(run).vars)
	if cut == proof.Halted {
		vars[c.slots[c.program.Halted]] = single(c.yes)
	} else if result := c.program.Result; result != nil {
		vars[c.slots[result]] = c.zero(result.Type)
	}
	return vars
}

func (c *cutter) snapshot(run int) *snapshot {
	if c.snapshots[run] != nil {
		return c.snapshots[run]
	}
	outer := c.at
	s, uses := &snapshot{vars: slices.Clone(c.zeros)}, map[string]int{}
	for slot, v := range c.variables {
		if !c.isCarried(v) {
			continue
		}
		c.at = v.At
		if v == c.program.Result {
			c.at = c.program.Entry.At
		}
		first := len(s.cells)
		s.vars[slot] = byParts(v.Type, symbol(v.Name), func(of frontend.Type, label string) scalar {
			uses[label]++
			if uses[label] > 1 {
				label = fmt.Sprintf("%s~%d", label, uses[label])
			}
			coded := c.codedType(of)
			code := c.unknown(fmt.Sprintf("run%d.%s", run+1, label), codeWidth(coded))
			s.cells = append(s.cells, cell{slot: slot, leaf: len(s.cells) - first, of: coded, code: code})
			if of.Kind == frontend.String {
				return scalar{text: c.stringAt(c.decode(coded, code))}
			}
			return scalar{term: c.decode(coded, code)}
		})
	}
	c.at, c.snapshots[run] = outer, s
	return s
}

// isCarried reports whether a leg may depend on what an earlier one left in v. What a function returns has a slot
// without a name, which is read as soon as it is written.
func (t *translator) isCarried(v *frontend.Var) bool {
	return v.Name != "" && v != t.program.Printed && v != t.program.Halted
}

func (t *translator) codedType(of frontend.Type) frontend.Type {
	if of.Kind == frontend.String {
		return frontend.Type{Kind: frontend.Int, Hi: int64(len(t.program.Strings) - 1)}
	}
	return of
}

// unknownShape is the case of a string that comes from before the cut, in a program that can make strings which have
// no index. It is no list of separators. It may be merged and overwritten, but not read.
const unknownShape = "?"

// makesOtherStrings reports whether a variable may hold a string that is not in Program.Strings.
func makesOtherStrings(p *frontend.Program) bool {
	found := p.JoinsStrings()
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpLit && e.Type.Kind == frontend.String {
			found = found || !slices.Contains(p.Strings, e.Text)
		}
	})
	return found
}

func (t *translator) mustKnow(v value) {
	if !t.otherStrings {
		return
	}
	t.spend(len(v))
	for _, s := range v {
		if _, unknown := s.text[unknownShape]; unknown {
			refuse("the sketch joins strings, and line %d needs one from an earlier round or step", t.at.Line())
		}
	}
}

func (t *translator) stringAt(index *term) text {
	if t.otherStrings {
		return text{unknownShape: {when: t.yes}}
	}
	var all []value
	for _, s := range t.program.Strings {
		all = append(all, value{{text: t.literalText(s)}})
	}
	return t.element(all, index)[0].text
}

// numbered returns a single value as a term, which for a string is its index.
func (t *translator) numbered(s scalar) *term {
	if s.term != nil {
		return s.term
	}
	if t.otherStrings {
		refuse("the sketch joins strings, and the proof speaks of one")
	}
	index := t.number(0)
	for i, known := range t.program.Strings {
		index = t.ite(t.equalTexts(s.text, t.literalText(known)), t.number(int64(i)), index)
	}
	return index
}
