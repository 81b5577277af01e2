package plant

import (
	"fmt"
	"slices"

	"darn/frontend"
)

var leaks = []mistake{
	{SecretInValue, secretsInValue},
	{SecretInCondition, secretsInCondition},
	{DroppedMask, droppedMasks},
}

func (k Kind) isLeak() bool {
	return k == SecretInValue || k == SecretInCondition || k == DroppedMask
}

// relatesRuns reports whether some spec is on several traces, without which nothing can leak.
func relatesRuns(p *frontend.Program) bool {
	return slices.ContainsFunc(p.Specs, func(s *frontend.Spec) bool { return len(s.Prefix) > 1 })
}

// secretsOf returns the inputs that may be secret: all but those that a policy lists as public, or leaves out of its
// secrets. Whether one is kept from the observer is for the judge to say.
func secretsOf(p *frontend.Program) map[*frontend.Var]bool {
	secrets := map[*frontend.Var]bool{}
	for _, v := range inputsOf(p) {
		secrets[v] = slices.ContainsFunc(p.Specs, func(s *frontend.Spec) bool { return mayHide(s, v) })
	}
	return secrets
}

func mayHide(s *frontend.Spec, input *frontend.Var) bool {
	switch s.Policy {
	case "":
		return len(s.Prefix) > 1
	case "noninterference":
		return !slices.ContainsFunc(s.Given, func(e *frontend.Expr) bool { return e.Var == input })
	}
	reads := false
	for _, secret := range s.Given {
		secret.Walk(func(e *frontend.Expr) { reads = reads || e.Var == input })
	}
	return reads
}

// inputsOf lists the entry's parameters, and the globals and locals of the entry that an input function sets.
func inputsOf(p *frontend.Program) []*frontend.Var {
	inputs := slices.Clone(p.Entry.Params)
	note := func(s *frontend.Stmt) {
		if s.Value == nil || s.Value.Op != frontend.OpInput || s.Value.Name == "" {
			return
		}
		v := s.Var
		if s.Kind == frontend.Assign {
			v = s.Target.Root()
		}
		if v != nil && v.CopyOf == nil && !slices.Contains(inputs, v) {
			inputs = append(inputs, v)
		}
	}
	for _, s := range p.Globals {
		note(s)
	}
	p.Entry.Body.Walk(note)
	return inputs
}

// secretValues lists the single values of the secrets in scope: the first few of each, so that an array does not
// outweigh the rest.
func (s site) secretValues() (values []*frontend.Expr) {
	const perSecret = 4
	for _, v := range s.secrets {
		leaves := v.Read().Leaves()
		values = append(values, leaves[:min(len(leaves), perSecret)]...)
	}
	return values
}

// questionsOn returns some conditions that tell something of a single value. Each can stand beside && and ||.
func questionsOn(secret *frontend.Expr) []string {
	switch t := secret.Type; t.Kind {
	case frontend.Bool:
		return []string{secret.String(), "!" + secret.String()}
	case frontend.Enum:
		return []string{fmt.Sprintf("%s == %s", secret, t.Show(t.Lo)), fmt.Sprintf("%s != %s", secret, t.Show(t.Hi))}
	default:
		return []string{fmt.Sprintf("%s > %d", secret, t.Zero()), fmt.Sprintf("%s %% 2 == 0", secret)}
	}
}

func secretsInValue(s site) (texts []string) {
	e := s.expr
	for _, secret := range s.secretValues() {
		switch {
		case is(e, frontend.Int) && is(secret, frontend.Int):
			texts = append(texts, s.fit(asOperand(e)+" + "+secret.String()), s.fit(asOperand(e)+" ^ "+secret.String()))
		case e.Type.Scalar() && e.Type.Kind != frontend.Bool:
			for _, question := range questionsOn(secret) {
				texts = append(texts, s.fit(fmt.Sprintf("%s ? %s : %s", question, zeroOf(e.Type), asOperand(e))))
			}
		}
	}
	return texts
}

func zeroOf(t frontend.Type) string {
	if t.Kind == frontend.String {
		return `""`
	}
	return t.Show(t.Zero())
}

func secretsInCondition(s site) (texts []string) {
	if !is(s.expr, frontend.Bool) {
		return nil
	}
	condition := asOperand(s.expr)
	if s.expr.Op.Compares() {
		condition = s.expr.At.Text()
	}
	for _, secret := range s.secretValues() {
		for _, question := range questionsOn(secret) {
			texts = append(texts, s.fit(condition+" && "+question), s.fit(condition+" || "+question))
		}
	}
	return texts
}

// droppedMasks lists the operands that an expression coarsens, pads, bounds, withholds or passes to a function.
func droppedMasks(s site) (texts []string) {
	e := s.expr
	var hidden []*frontend.Expr
	switch e.Op {
	case frontend.OpDiv, frontend.OpRem, frontend.OpShr:
		hidden = e.Args[:1]
	case frontend.OpCond:
		hidden = e.Args[1:]
	case frontend.OpBitAnd, frontend.OpXor, frontend.OpMin, frontend.OpMax, frontend.OpCall:
		hidden = e.Args
	}
	for _, part := range hidden {
		if part.Op != frontend.OpLit && part.Type.Mixes(e.Type) {
			texts = append(texts, s.lift(part))
		}
	}
	return texts
}
