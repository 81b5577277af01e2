package repair

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/lower"
	"darn/repair/internal/maxsat"
)

func TestFairRepairAgreesWithBruteForce(t *testing.T) {
	eachSeed(t, *seeds/2, func(r *rand.Rand) (*graph, formula, bool) {
		frame := []string{"tree", "acyclic", "lassos", "general", "general", "general"}[r.IntN(6)]
		g, f := randomFairGraph(r, frame, 3+r.IntN(2)), randomFormula(r, "A", "A", "A", "AA", "AA", "E", "AE", "AE", "EA")
		defer g.blame(t)
		valid := func(rest *graph) bool {
			left := fairGraph{rest, g.justice, g.compassion}
			if frame == "general" {
				return !left.strands() && left.holds(t, f)
			}
			return !left.strands() && f.met(rest, left.fairLassos(), nil)
		}
		return g.graph, f, compareRepairs(t, g.graph, valid, func(minimum bool) (out Outcome, left *graph) {
			g.lowered(t, f.String(), func(m *lower.Meter, k *lower.Model, f *lower.Formula) {
				out = Model(m, &k.Structure, []*lower.Formula{f}, minimum)
				left = g.without(t, k, out.Cut)
			})
			return out, left
		})
	})
}

// withRandomInputs gives the branch nodes rules as if the model had inputs: some moves of two branches, and some answers.
func withRandomInputs(r *rand.Rand, s *structure) {
	for _, g := range s.Groups {
		var rule lower.InputRule
		var moves []int32
		for branch := range int32(g.Branches) {
			if branch == 0 || r.IntN(5) > 0 {
				moves = append(moves, branch)
			}
			rule.Leaders = append(rule.Leaders, moves[len(moves)-1])
		}
		split := r.IntN(3 * len(moves))
		rule.Answers = [][]int32{moves}
		if split > 0 && split < len(moves) {
			rule.Answers = [][]int32{moves[:split], moves[split:]}
		}
		s.rules = append(s.rules, rule)
	}
}

// obeys reports whether a selection keeps whole moves, and an answer to each input.
func (s *structure) obeys(kept selection) bool {
	for group, rule := range s.rules {
		branches := kept[s.offset[group]:]
		isKept := func(leader int32) bool { return branches[leader] }
		for branch, leader := range rule.Leaders {
			if branches[branch] != branches[leader] {
				return false
			}
		}
		if slices.ContainsFunc(rule.Answers, func(moves []int32) bool { return !slices.ContainsFunc(moves, isKept) }) {
			return false
		}
	}
	return true
}

// validSelections tries every selection on the checker.
func validSelections(s *structure, q *query) (valid []selection) {
	places := s.offset[len(s.Groups)]
	for set := range 1 << places {
		kept := make(selection, places)
		for place := range kept {
			kept[place] = set>>place&1 == 1
		}
		if s.obeys(kept) && q.metBy(kept) {
			valid = append(valid, kept)
		}
	}
	return valid
}

// liveness returns a formula of the kind that is asked of processes.
func liveness(r *rand.Rand) formula {
	some := func() *body { return randomBody(r, 1, r.IntN(2)) }
	one := func() *body {
		return &body{op: "G", a: &body{op: "->", a: some(), b: &body{op: "F", a: some()}}}
	}
	return formula{"A", []*body{one(), {op: "&&", a: one(), b: one()}, {op: "F", a: &body{op: "G", a: some()}}}[r.IntN(3)]}
}

// On small models the cheapest repair is soon proved, which would hide what comes before and after that.
func TestEachStageOfAFairRepairAgreesWithBruteForce(t *testing.T) {
	eachSeed(t, *seeds/2, func(r *rand.Rand) (_ *graph, f formula, repairable bool) {
		g, f := randomFairGraph(r, "general", 4+r.IntN(2)), randomFormula(r, "A", "A", "AA", "AE")
		if r.IntN(2) == 0 {
			f = liveness(r)
		}
		defer g.blame(t)
		g.lowered(t, f.String(), func(m *lower.Meter, k *lower.Model, lowered *lower.Formula) {
			s := newStructure(m, &k.Structure)
			withRandomInputs(r, s)
			search := newSearch(s, []*lower.Formula{lowered}, false)
			valid := validSelections(s, newQuery([]*structure{s}, lowered))
			isValid := func(kept selection) bool {
				return slices.ContainsFunc(valid, func(v selection) bool { return slices.Equal(v, kept) })
			}
			first := search.anyRepair()
			repairable = valid != nil
			if (first != nil) != repairable || repairable && !isValid(first) {
				t.Fatalf("the first repair is %v, and %d are valid", first, len(valid))
			}
			for _, kept := range valid {
				if !search.allows(kept) {
					t.Fatalf("a lemma is against %v", kept)
				}
			}
			if !repairable {
				return
			}
			grown := search.grow(valid[r.IntN(len(valid))])
			for place := range grown {
				if more := s.with(grown, []int32{int32(place)}); isValid(more) != slices.Equal(more, grown) {
					t.Errorf("after growing to %v, branch %d is wrong", grown, place)
				}
			}
		})
		return g.graph, f, repairable
	})
}

// allows reports whether the lemmas so far have a model with a selection.
func (s *Search) allows(kept selection) bool {
	return s.problem.Solve(s.meter, nil, maxsat.Any, s.wishesFor(kept)) != nil
}

// semaphore lowers a model in which some processes share a semaphore, and a formula.
func semaphore(t *testing.T, processes int, fairness, formula string, work func(*Search)) {
	t.Helper()
	var text strings.Builder
	text.WriteString("MODULE main VAR taken : boolean;\n")
	for i := range processes {
		fmt.Fprintf(&text, "p%d : process user(taken);\n", i)
	}
	text.WriteString(`ASSIGN init(taken) := FALSE;
		MODULE user(taken) VAR at : {idle, asking, inside, leaving};
		DEFINE asks := at = asking; works := at = inside;
		ASSIGN init(at) := idle;
		next(at) := case at = idle : {idle, asking}; asks & !taken : inside; works : {inside, leaving}; at = leaving : idle; TRUE : at; esac;
		next(taken) := case asks : TRUE; at = leaving : FALSE; TRUE : taken; esac;
		FAIRNESS running ` + fairness)
	model, err := frontend.ParseModel(frontend.NewSource("model.smv", text.String()))
	if err != nil {
		t.Fatal(err)
	}
	spec, _, err := frontend.ParseFormula(frontend.NewSource("formula", formula), []*frontend.Model{model})
	if err != nil {
		t.Fatal(err)
	}
	m := &lower.Meter{Context: t.Context(), MaxStates: 1 << 22}
	if err := m.Do(func() {
		models, formulas := lower.Models(m, []*frontend.Model{model}, []*frontend.Spec{spec}, nil)
		s := newStructure(m, &models[0].Structure)
		s.rules = models[0].InputRules()
		search := newSearch(s, formulas, false)
		if search.valid(nil) {
			t.Fatal("there is nothing to repair")
		}
		work(search)
	}); err != nil {
		t.Fatal(err)
	}
}

func TestSteeringAloneEndsStarvation(t *testing.T) {
	const served = "forall A. G (p0.asks[A] -> F p0.works[A]) && G (p1.asks[A] -> F p1.works[A])"
	semaphore(t, 4, "", served, func(s *Search) {
		if steered := s.steer(s.banNodes()); !s.obeys(steered) || !s.valid(steered) {
			t.Error("the guess is no repair")
		}
	})
}

func TestBansAloneKeepAnInvariant(t *testing.T) {
	semaphore(t, 4, "FAIRNESS works", "forall A. G !(p0.asks[A] && p1.asks[A])", func(s *Search) {
		if kept := s.banNodes(); kept == nil || !s.obeys(kept) || !s.valid(kept) {
			t.Error("the guess is no repair")
		}
	})
}

// Without its fairness this model is repaired by keeping p0 idle.
func TestARepairMayNotLeaveNoFairRun(t *testing.T) {
	semaphore(t, 2, "FAIRNESS works", "forall A. G !p0.asks[A]", func(s *Search) {
		if s.anyRepair() != nil {
			t.Error("there is a repair")
		}
	})
}

// No fair run passes state 1, so a way there would violate nothing.
func TestGrowingStrandsNothing(t *testing.T) {
	g := fairGraph{graph: &graph{"abpq", []string{"p", ""}, [][]int{{0, 1}, {1}}, []int{0}}, justice: "p"}
	g.lowered(t, "forall A. G p[A]", func(m *lower.Meter, k *lower.Model, f *lower.Formula) {
		if grown := newSearch(newStructure(m, &k.Structure), []*lower.Formula{f}, false).grow(selection{true, false}); grown[1] {
			t.Error("the way to state 1 is back")
		}
	})
}
