package frontend

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/model"
)

// A ModelSpec is an LTLSPEC or an INVARSPEC of a model's file, for all instances of its module.
type ModelSpec struct {
	// Spec has one universal quantifier, and stands at the spec's keyword.
	*Spec
	// Model is what it speaks of: the file's model, and any monitors that it needs. The specs that need none share one.
	Model *Model
	// Invariant says that it is `G p` for a p on one state, and speaks of all reachable states: also of those on no fair path,
	// or with no successor.
	Invariant bool
}

// A writtenSpec is a spec section that has not been parsed. A model opens whatever that holds.
type writtenSpec struct {
	*moduleItem
	instances []*instance
	note      *Error
}

// unreadSpecs says what the sections hold that darn never checks.
var unreadSpecs = map[string]string{"SPEC": "CTL", "CTLSPEC": "CTL", "PSLSPEC": "PSL", "COMPUTE": "the lengths of paths"}

// noteSpecs gathers the specs of all instances, and notes that each is skipped, which holds unless Specs is called.
func (m *Model) noteSpecs(instances []*instance) {
	byItem := map[*moduleItem]*writtenSpec{}
	for _, in := range instances {
		for _, it := range in.items {
			if smvKeywords[it.section] != model.ModelParserSPEC {
				continue
			} else if byItem[it] == nil {
				byItem[it] = &writtenSpec{moduleItem: it}
				m.specs = append(m.specs, byItem[it])
			}
			byItem[it].instances = append(byItem[it].instances, in)
		}
	}
	slices.SortFunc(m.specs, func(a, b *writtenSpec) int { return a.at.Start - b.at.Start })
	for _, s := range m.specs {
		s.note = s.at.Errorf("this %s section is skipped; it is for `darn check` and `darn repair` without a formula", s.section)
		if logic := unreadSpecs[s.section]; logic != "" {
			s.note = s.at.Errorf("this %s section is skipped; darn does not check %s", s.section, logic)
		}
		m.Notes = append(m.Notes, s.note)
	}
}

// Specs reads the LTLSPECs and INVARSPECs of a NuSMV model, in the order of the text. Its error is an *Error.
func (m *Model) Specs() (specs []*ModelSpec, err error) {
	defer catch(&err)
	written := slices.DeleteFunc(slices.Clone(m.specs), func(s *writtenSpec) bool { return unreadSpecs[s.section] != "" })
	for _, s := range written {
		specs = append(specs, m.readSpec(s))
	}
	// Checking may have added DEFINEs, so the model is copied only now.
	plain := *m
	plain.Notes = slices.DeleteFunc(slices.Clone(m.Notes), func(note *Error) bool {
		return slices.ContainsFunc(written, func(s *writtenSpec) bool { return s.note == note })
	})
	for _, s := range specs {
		s.addMonitors(&plain)
	}
	return specs, nil
}

// ownTrace is the one trace of a model's own spec.
const ownTrace = "A"

func (m *Model) readSpec(s *writtenSpec) *ModelSpec {
	tokens, title := s.spec, ""
	if len(tokens) > 3 && tokens[0].text == "NAME" && tokens[2].text == ":=" {
		tokens, title = tokens[3:], tokens[1].text
	} else if len(tokens) == 0 {
		fail(s.at, "this %s has no formula", s.section)
	}
	spec, instances := &ModelSpec{Invariant: s.section == "INVARSPEC"}, s.instances
	at := s.at.to(tokens[len(tokens)-1].at)
	if i := slices.IndexFunc(tokens, func(t *token) bool { return t.text == "IN" }); i > 0 && endsModelOperand(tokens[i-1]) {
		tokens, instances = tokens[:i], m.contexts(instances, parseSpecPart(withEnd(tokens[i+1:], tokens[i])))
	}
	tokens = withEnd(tokens, tokens[len(tokens)-1])
	m.markTemporal(tokens, instances[0], spec.Invariant)
	at.End = at.Start + len(strings.TrimRight(at.Text(), "; \t\r\n"))
	spec.Spec = &Spec{Name: title, At: at, Prefix: []Quantifier{{Name: ownTrace, At: s.at}}}
	written := parseSpecPart(tokens)
	for _, in := range instances {
		c := m.checker(in)
		c.trace, c.nextAllowed = 1, true
		if body := c.condition(written); spec.Body == nil {
			spec.Body = body
		} else {
			spec.Body = typedAs(BoolType, OpAnd, body.At, spec.Body, body)
		}
	}
	return spec
}

// withEnd returns some tokens, and the end of the text after them, or after another token if there are none.
func withEnd(tokens []*token, before *token) []*token {
	if len(tokens) > 0 {
		before = tokens[len(tokens)-1]
	}
	return append(slices.Clip(tokens), newToken(antlr.TokenEOF, before.at.end()))
}

func parseSpecPart(tokens []*token) *Expr {
	return (&modelBuilder{spelling: ltlSpelling}).expr(parseModelTokens(tokens, (*model.ModelParser).Formula).Expr())
}

// contexts returns the instance that the `IN name` of a spec names, as seen from each of some others.
func (m *Model) contexts(instances []*instance, name *Expr) (inner []*instance) {
	for _, in := range instances {
		c := m.checker(in)
		p := c.placeOf(name)
		if n := m.names[p.name]; n != nil && n.written != nil && isReference(n.written) {
			p = c.followed(p.name, n)
		}
		if _, isInstance := m.instances[p.name]; !isInstance || len(p.steps) > 0 {
			fail(name.At, "`%s` is no instance of a module", brief(name.At))
		}
		inner = append(inner, &instance{prefix: p.name + "."})
	}
	return inner
}

// misspeltOperators are those of other tools, and what NuSMV has for them.
var misspeltOperators = map[string]string{
	"GF": "`G F`, with a space", "FG": "`F G`, with a space", "R": "`V` for release", "W": "`p U q | G p` for `p W q`",
}

// markTemporal marks the letters of LTL where no name could stand, so a model may still have a variable X.
func (m *Model) markTemporal(tokens []*token, in *instance, invariant bool) {
	afterOperand := false
	for i, t := range tokens[:len(tokens)-1] {
		next, isLetter := tokens[i+1], len(t.text) == 1 && (i == 0 || tokens[i-1].text != ".")
		mayFollowName := slices.Contains([]string{"-", "+", "["}, next.text) || isLTLInfix(next.text)
		isDeclared := m.declares(in.prefix+t.text) || m.hasSymbol(t.text) || i > 0 && tokens[i-1].text == "."
		isName := mayFollowName && isDeclared
		switch {
		case !isDeclared && isCTL(t.text):
			fail(t.at, "`%s` is an operator of CTL, which darn does not check", t.text)
		case !isDeclared && misspeltOperators[t.text] != "" && startsModelOperand(next):
			fail(t.at, "NuSMV has no operator `%s`; write %s", t.text, misspeltOperators[t.text])
		case isLetter && afterOperand && isLTLInfix(t.text):
			t.kind = model.ModelParserWORD_INFIX
		case !isLetter || afterOperand || isName || !strings.Contains("GFXYZHO", t.text):
		case next.text == "[" && boundedOps[t.text] != OpLit:
			t.kind = model.ModelParserBOUNDED_PREFIX
		case startsModelOperand(next):
			t.kind = model.ModelParserTEMPORAL_PREFIX
		}
		if isLetter && invariant && t.kind != model.ModelLexerNAME && strings.Contains("GFXYZHOUVST", t.text) {
			fail(t.at, "an INVARSPEC speaks of every state by itself, and has no `%s`; leave it out, or write LTLSPEC", t.text)
		}
		endsBounds := t.text == "]" && closesBounds(tokens, i)
		afterOperand = endsModelOperand(t) && !endsBounds
	}
}

func isLTLInfix(word string) bool { return len(word) == 1 && strings.Contains("UVST", word) }

func isCTL(word string) bool {
	return slices.Contains([]string{"AG", "AF", "AX", "EG", "EF", "EX"}, word)
}

// closesBounds reports whether token i ends the `[2, 5]` of a bounded operator.
func closesBounds(tokens []*token, i int) bool {
	for depth := 0; i > 0; i-- {
		depth += bracketStep(tokens[i].text)
		if depth == 0 {
			return tokens[i-1].kind == model.ModelParserBOUNDED_PREFIX
		}
	}
	return false
}

func startsModelOperand(t *token) bool {
	kinds := []int{model.ModelLexerNAME, model.ModelLexerNUMBER, model.ModelLexerSTRING, model.ModelParserCASE}
	return slices.Contains(kinds, t.kind) || slices.Contains([]string{"(", "{", "!", "~", "-", "+"}, t.text)
}

func endsModelOperand(t *token) bool {
	kinds := []int{model.ModelLexerNAME, model.ModelLexerNUMBER, model.ModelLexerSTRING, model.ModelParserTRACE, model.ModelParserESAC}
	return bracketStep(t.text) < 0 || slices.Contains(kinds, t.kind)
}
