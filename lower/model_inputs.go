package lower

import (
	"slices"

	"darn/frontend"
)

// An InputRule says which branches of a state a repair may cut, given that it must not restrict an input.
//
// An input that the formula reads is part of the state that it leaves, so a state has a branch for each
// value of the next one. Those branches are one move of the model, and stay or go together. An input that
// is hidden decides which moves are possible, and each of its values must be left with one.
type InputRule struct {
	Leaders []int32   // for each branch, the first that makes the same move
	Answers [][]int32 // for each choice of inputs that has a move, the leaders of its moves; one must stay
}

// InputRules returns the rule of each group, or nil if any branches may be cut as long as one is left.
func (k *Model) InputRules() []InputRule {
	if !slices.ContainsFunc(k.Source.Vars, func(v *frontend.ModelVar) bool { return v.Input }) {
		return nil
	}
	next, entering := k.newPlan(false), k.enteringInputs()
	var rules []InputRule
	binding := false
	for state := range k.States() {
		if n := k.Successors(Node(state + 1))[0]; k.Kinds[n] == Branch {
			rule := k.inputRule(state, k.Successors(n), next, entering)
			// Only when each branch is a move of its own does an answer list as many leaders as there are branches.
			binding = binding || slices.ContainsFunc(rule.Answers, func(moves []int32) bool { return len(moves) < len(rule.Leaders) })
			rules = append(rules, rule)
		}
	}
	if !binding {
		return nil
	}
	return rules
}

// enteringInputs finds the inputs that a transition reads in the state that it enters, through next() or a
// plain assignment. NuSMV allows neither. A move can tell their values apart, so each needs an answer.
func (k *Model) enteringInputs() []int {
	var inputs []int
	note := func(e *frontend.Expr, side int) {
		if e == nil {
			return
		}
		for _, read := range k.evaluator.reads(e) {
			if read.from(side).isNext() && k.Source.Vars[read.variable()].Input {
				inputs = append(inputs, read.variable())
			}
		}
	}
	for _, v := range k.Source.Vars {
		note(v.Always, nextSide)
		note(v.Next, currentSide)
	}
	for _, e := range k.Source.Trans {
		note(e, currentSide)
	}
	slices.Sort(inputs)
	return slices.Compact(inputs)
}

// leaders returns, for each target, the first that differs from it in nothing but inputs.
func (k *Model) leaders(targets []Node) []int32 {
	var moves Tuples
	var firstOfMove, leaders []int32
	var values []int64
	for branch, target := range targets {
		values = k.values.Get(int32(target-1), values)
		for i, v := range k.Source.Vars {
			if v.Input {
				values[i] = 0
			}
		}
		move, fresh := moves.Add(values)
		if fresh {
			firstOfMove = append(firstOfMove, int32(branch))
		}
		leaders = append(leaders, firstOfMove[move])
	}
	return leaders
}

// inputRule lists the transitions of a state once more, this time with the inputs that lead to each.
func (k *Model) inputRule(state int, targets []Node, next *plan, entering []int) InputRule {
	rule := InputRule{Leaders: k.leaders(targets)}
	var branches, choices Tuples
	for _, target := range targets {
		branches.Add(k.values.Get(int32(target-1), nil))
	}
	from, to := k.load(state), k.evaluator.states[nextSide]
	var inputs []int64
	next.broken = func(failure *frontend.Error) { k.fail(next.meter, failure, int32(state)) }
	next.found = func() {
		branch, _ := branches.Add(to)
		if int(branch) >= len(targets) {
			return // a dead end, which is no part of the structure
		}
		inputs = inputs[:0]
		for i, hidden := range k.hidden {
			if hidden {
				inputs = append(inputs, from[i])
			}
		}
		for _, i := range entering {
			inputs = append(inputs, to[i])
		}
		choice, fresh := choices.Add(inputs)
		if fresh {
			rule.Answers = append(rule.Answers, nil)
		}
		rule.Answers[choice] = append(rule.Answers[choice], rule.Leaders[branch])
	}
	next.run()
	for i, leaders := range rule.Answers {
		slices.Sort(leaders)
		rule.Answers[i] = slices.Compact(leaders)
	}
	slices.SortFunc(rule.Answers, slices.Compare)
	rule.Answers = slices.Clone(slices.CompactFunc(rule.Answers, slices.Equal))
	return rule
}
