package frontend

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/sketch"
)

func (b *builder) spec(ctx sketch.ISpecBodyContext) *Spec {
	s := &Spec{At: spanOf(ctx), Body: b.expr(ctx.Expr())}
	if ctx.NAME() != nil {
		s.Name = ctx.NAME().GetText()
	}
	for _, q := range ctx.AllQuantifier() {
		s.bind(q.QUANTIFIER(), q.AllNAME())
	}
	if ctx.Policy() != nil {
		b.policy(s, ctx.Policy())
	}
	return s
}

func (b *builder) policy(s *Spec, policy sketch.IPolicyContext) {
	s.Policy = policy.POLICY().GetText()
	given := givenList(s.Policy)
	for _, list := range policy.AllPolicyList() {
		switch key := spanOfToken(list.NAME()); {
		case key.Text() == given && !s.givenStated:
			s.Given, s.givenStated = b.exprs(list.Exprs()), true
		case key.Text() == "observed" && !s.observedStated && s.Policy != constantTime:
			s.Observed, s.observedStated = b.exprs(list.Exprs()), true
		default:
			panic(unknownList(s.Policy, key))
		}
	}
}

// givenList returns the name of the list that a policy has beside `observed`.
func givenList(policy string) string {
	if policy == "noninterference" || policy == constantTime {
		return "public"
	}
	return "secret"
}

func unknownList(policy string, key Span) *Error {
	given := givenList(policy)
	if policy == constantTime {
		return key.Errorf("%s takes only the list `%s:`, and all that it leaves out is secret%s", policy, given, Suggest(key.Text(), []string{given}))
	}
	return key.Errorf("%s takes the lists `%s:` and `observed:`, each at most once%s", policy, given, Suggest(key.Text(), []string{given, "observed"}))
}

func (s *Spec) bind(word antlr.TerminalNode, names []antlr.TerminalNode) {
	for _, n := range names {
		if s.trace(n.GetText()) != 0 {
			fail(spanOfToken(n), "the trace variable `%s` is bound twice", n.GetText())
		} else if len(s.Prefix) == maxTraces {
			fail(spanOfToken(n), "a formula may bind at most %d traces", maxTraces)
		}
		exists := strings.EqualFold(word.GetText(), "exists")
		s.Prefix = append(s.Prefix, Quantifier{Name: n.GetText(), Exists: exists, At: spanOfToken(n)})
	}
}

// maxTraces lets later stages keep a set of traces in one word.
const maxTraces = 32

// trace returns 1 + the place of a trace variable in the prefix, or 0.
func (s *Spec) trace(name string) int {
	return 1 + slices.IndexFunc(s.Prefix, func(q Quantifier) bool { return q.Name == name })
}
