package randmodel

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A Formula is one of HyperLTL, with one or two quantifiers.
type Formula struct {
	// Forall says of each quantifier whether it is universal.
	Forall []bool
	body   closure // in an instance whose members are the traces
	// inBraces says that it is spelt as for AutoHyper, whose atoms may be any expression.
	inBraces bool
}

var traceNames = []string{"A", "B"}

// NewFormula returns a random formula with a quantifier for each machine.
func NewFormula(seed uint64, machines ...*Machine) Formula {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 1)), Options: Options{NoPast: true, NoModules: true}}
	f := Formula{body: closure{in: &instance{names: map[string]*meaning{}}}, inBraces: g.oneIn(2)}
	var writers []*writer
	for i, k := range machines {
		g.tree = k.tree
		f.Forall = append(f.Forall, !g.oneIn(3) != (i == 1))
		f.body.in.declare(traceNames[i], &meaning{instance: k.instances[0]})
		isReadable := func(e entry) bool { return e.typ.isSingle() && e.reference.name != selectorName }
		writers = append(writers, g.writer(g.scopeOf(k.instances[0].module).where(isReadable), access{input: g.oneIn(3)}))
		if i > 0 && k == machines[0] {
			writers[i] = writers[0]
		}
	}
	atom := func() *expr { return g.hyperAtom(writers, f.inBraces) }
	f.body.expr = pick(g, g.temporal(g.between(1, 2), atom), apply("G", g.temporal(0, atom)), apply("G", g.temporal(1, atom)),
		apply("->", atom(), apply("G", atom())), apply("&", apply("G", atom()), apply("F", atom())))
	return f
}

func onTrace(trace int, e *expr) *expr {
	return &expr{op: opOnTrace, name: traceNames[trace], value: integer(trace), operands: []*expr{e}}
}

func (g *generator) hyperAtom(writers []*writer, inBraces bool) *expr {
	trace := g.IntN(len(writers))
	w, other := writers[trace], len(writers)-1-trace
	if len(w.scope) == 0 {
		return constant(boolean(true))
	}
	e := pick(g, w.scope...)
	alike := writers[other].scope.where(func(x entry) bool { return common(x.typ, e.typ) != nil })
	switch {
	case other != trace && len(alike) > 0 && !g.oneIn(3):
		partner := pick(g, alike...)
		if writers[other] == w && !g.oneIn(3) {
			partner = e
		}
		return apply("=", onTrace(trace, e.reference), onTrace(other, partner.reference))
	case inBraces:
		return onTrace(trace, w.atom())
	case e.typ.kind == boolKind:
		return onTrace(trace, e.reference)
	case e.typ.kind == integerKind:
		return apply("=", onTrace(trace, e.reference), w.constant(e.typ))
	}
	return apply("=", onTrace(trace, e.reference), onTrace(trace, pick(g, w.scope.where(func(x entry) bool {
		return common(x.typ, e.typ) != nil
	})...).reference))
}

// Negated returns the formula that holds just when f does not.
func (f Formula) Negated() Formula {
	f.Forall = slices.Clone(f.Forall)
	for i := range f.Forall {
		f.Forall[i] = !f.Forall[i]
	}
	f.body.expr = apply("!", f.body.expr)
	return f
}

// Alternates reports whether the formula has quantifiers of both kinds.
func (f Formula) Alternates() bool { return f.Forall[0] != f.Forall[len(f.Forall)-1] }

func (f Formula) String() string {
	var text strings.Builder
	for i, isForall := range f.Forall {
		fmt.Fprintf(&text, "%s %s. ", map[bool]string{true: "forall", false: "exists"}[isForall], traceNames[i])
	}
	return text.String() + f.spell(f.body.expr)
}

// spell puts every operand in parentheses, since the spellings differ in precedence.
func (f Formula) spell(e *expr) string {
	switch {
	case e.op == opOnTrace && f.inBraces:
		return fmt.Sprintf("{%s}_%s", e.operands[0], e.name)
	case e.op == opOnTrace:
		return fmt.Sprintf("%s[%s]", e.operands[0], e.name)
	case e.op == opConstant && e.value.kind == boolKind && f.inBraces:
		return fmt.Sprintf("{%s}_A", e)
	case e.op == opConstant:
		return strings.ToLower(e.String())
	case len(e.operands) == 1:
		return fmt.Sprintf("%s(%s)", e.op, f.spell(e.operands[0]))
	case e.op == "xor":
		return f.spell(apply("!", apply("<->", e.operands...)))
	}
	op := e.op
	if other, differs := map[string]string{"V": "R", "xnor": "<->"}[op]; differs {
		op = other
	} else if !f.inBraces && (op == "&" || op == "|" || op == "=") {
		op += op
	}
	return fmt.Sprintf("(%s %s %s)", f.spell(e.operands[0]), op, f.spell(e.operands[1]))
}

// Holds decides a formula that does not alternate, over some paths for each quantifier.
func (f Formula) Holds(traces ...*Paths) bool {
	return possible(f.body, !f.Forall[0], traces...) != f.Forall[0]
}

// RefutedBy returns nil if some paths for the leading universal quantifiers are a counterexample, and otherwise why not.
// It takes the paths of the whole model for an existential one that follows.
func (f Formula) RefutedBy(traces ...*Paths) error {
	if slices.ContainsFunc(traces, func(p *Paths) bool { return !p.Exist() }) {
		return errors.New("no fair path looks like a trace")
	} else if possible(f.body, true, traces...) {
		return errors.New("the formula holds of the traces")
	}
	return nil
}

// Lasso returns a random path that ends in a loop, which need not be fair. The model must have a fair path.
func (p *Paths) Lasso(r *rand.Rand) *Paths {
	const longestWarmUp = 8
	fair, lasso := p.starts(true), &Paths{initial: []int{0}}
	initial := slices.DeleteFunc(slices.Clone(p.initial), func(node int) bool { return !fair[node] })
	node, least := initial[r.IntN(len(initial))], r.IntN(longestWarmUp)
	for {
		moves := slices.DeleteFunc(slices.Clone(p.moves[node]), func(m move) bool { return !fair[m.to] })
		m := moves[r.IntN(len(moves))]
		lasso.stateOf = append(lasso.stateOf, p.stateAt(node))
		node = m.to
		if back := slices.Index(lasso.stateOf, p.stateAt(node)); back >= 0 && len(lasso.moves) >= least {
			lasso.moves = append(lasso.moves, []move{{back, m.step}})
			return lasso
		}
		lasso.moves = append(lasso.moves, []move{{len(lasso.moves) + 1, m.step}})
	}
}
