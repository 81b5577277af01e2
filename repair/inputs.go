package repair

import (
	"slices"

	"darn/internal/solver/sat"
	"darn/lower"
)

// The inputs of a model limit what may be cut, as lower.InputRule explains. The branches of one move share a
// variable, so every lemma respects the rule, and cutting a move costs as much as it has branches.

// encodeRule makes the variables of the next group, and requires an answer to each input.
func (e *encoding) encodeRule(rule lower.InputRule) {
	first := len(e.kept)
	for branch, leader := range rule.Leaders {
		if int(leader) == branch {
			e.kept = append(e.kept, e.variable())
		} else {
			e.kept = append(e.kept, e.kept[first+int(leader)])
		}
	}
	for _, leaders := range rule.Answers {
		var some []sat.Lit
		for _, leader := range leaders {
			some = append(some, e.kept[first+int(leader)])
		}
		e.problem.Add(some...)
	}
}

// leads reports whether a branch is the first of its move.
func (s *structure) leads(group, branch int) bool {
	return s.rules == nil || int(s.rules[group].Leaders[branch]) == branch
}

// followLeaders keeps each branch just if the first of its move is kept.
func (s *structure) followLeaders(kept selection) {
	for group, rule := range s.rules {
		branches := kept[s.offset[group]:]
		for branch, leader := range rule.Leaders {
			branches[branch] = branches[leader]
		}
	}
}

// cutMoves takes the moves with an unwanted branch out of those that a node keeps, and reports whether a repair may leave
// it with the rest.
func (s *structure) cutMoves(n lower.Node, branches []bool, unwanted func(branch int) bool) bool {
	if s.Kinds[n] != lower.Branch || s.rules == nil {
		for branch := range branches {
			branches[branch] = branches[branch] && !unwanted(branch)
		}
		if s.Kinds[n] != lower.Branch {
			return !slices.Contains(branches, false)
		}
		return slices.Contains(branches, true)
	}
	rule := s.rules[s.group(n)]
	for branch, leader := range rule.Leaders {
		branches[leader] = branches[leader] && !unwanted(branch)
	}
	for branch, leader := range rule.Leaders {
		branches[branch] = branches[leader]
	}
	return !slices.ContainsFunc(rule.Answers, func(leaders []int32) bool {
		return !slices.ContainsFunc(leaders, func(leader int32) bool { return branches[leader] })
	})
}
