package lower

import (
	"slices"

	"darn/frontend"
)

// dropOutsideCone drops the variables that cannot matter to the terms.
//
// That nothing reads a variable is not enough. Leaving it out must neither add a run nor hide an error, so it must get a
// value in every state. So the cone starts from the terms, the constraints, and each variable whose assignments might fail.
func (k *Model) dropOutsideCone() {
	source, v := k.Source, k.evaluator
	kept := make([]bool, len(source.Vars))
	var pending []int
	keep := func(variable int) {
		if !kept[variable] {
			kept[variable], pending = true, append(pending, variable)
		}
	}
	keepReads := func(list ...*frontend.Expr) {
		for _, e := range list {
			if e != nil {
				for _, read := range v.reads(e) {
					keep(read.variable())
				}
			}
		}
	}
	keepAssignments := func() {
		for ; len(pending) > 0; pending = pending[1:] {
			variable := source.Vars[pending[0]]
			keepReads(variable.Init, variable.Next, variable.Always)
		}
	}
	starts, others := k.startConditions()
	keepReads(slices.Concat(k.terms, others, source.Trans, source.Invar)...)
	keepAssignments()
	judge := newFailureJudge(v)
	for i, variable := range source.Vars {
		if !kept[i] && (judge.mayFail(variable) || starts[i] != nil && !judge.canMeet(i, starts[i])) {
			keep(i)
			keepAssignments()
		}
	}
	for i := range source.Vars {
		k.dropped[i], k.hidden[i] = !kept[i], k.hidden[i] || !kept[i]
	}
}

// startConditions sorts the conjuncts of INIT into those on a single variable that is otherwise free at the start, such as
// `x = 0`, and the others.
func (k *Model) startConditions() (byVariable map[int][]*frontend.Expr, others []*frontend.Expr) {
	byVariable = map[int][]*frontend.Expr{}
	for _, whole := range k.Source.Init {
		for _, e := range operands(whole, frontend.OpAnd, nil) {
			reads := k.evaluator.reads(e)
			if len(reads) != 1 {
				others = append(others, e)
			} else if i := reads[0].variable(); k.Source.Vars[i].Init == nil && k.Source.Vars[i].Always == nil {
				byVariable[i] = append(byVariable[i], e)
			} else {
				others = append(others, e)
			}
		}
	}
	return byVariable, others
}
