package frontend

import "darn/internal/grammar/model"

// ParseFormula reads a HyperLTL formula, in any of the three spellings, over one model or one for each
// quantifier. It also returns warnings. Its error is an *Error.
func ParseFormula(src *Source, models []*Model) (spec *Spec, warnings []*Error, err error) {
	defer catch(&err)
	scanned := scanModel(src)
	tokens, spelling := formulaTokens(scanned, models)
	ctx := parseModelTokens(tokens, (*model.ModelParser).Formula)
	b := &modelBuilder{spelling: spelling}
	spec = &Spec{At: tokens[0].at.to(spanOf(ctx.Expr()))}
	for _, q := range ctx.AllQuantifier() {
		spec.bind(q.QUANTIFIER(), q.AllNAME())
	}
	if len(models) != 1 && len(models) != len(spec.Prefix) {
		fail(spec.At, "the formula has %d quantifier(s) and there are %d models; give one model, or one for each quantifier",
			len(spec.Prefix), len(models))
	}
	spec.Body = (&modelChecker{models: models, spec: spec}).condition(b.expr(ctx.Expr()))
	refuseTemporalValues(spec.Body)
	return spec, b.warnings, nil
}

// ParseCondition reads a condition on one state of the model. Its error is an *Error.
func (m *Model) ParseCondition(src *Source) (condition *Expr, err error) {
	defer catch(&err)
	scanned := scanModel(src)
	tokens, _ := formulaTokens(scanned, []*Model{m})
	ctx := parseModelTokens(tokens, (*model.ModelParser).Formula)
	if len(ctx.AllQuantifier()) > 0 {
		fail(tokens[0].at, "this is a condition on one state, and takes no quantifier")
	}
	return (&modelChecker{models: []*Model{m}}).condition((&modelBuilder{spelling: smvSpelling}).expr(ctx.Expr())), nil
}
