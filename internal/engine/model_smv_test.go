package engine_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

// A valuation gives values to x, y and z, to the input i, and to the next x, y and z. All are from 0 to 2.
type valuation [7]int

var smvNames = []string{"x", "a.y-1", "z[0][1]", "i", "next(x)", "next(a.y-1)", "next(z[0][1])"}

// An smvExpr is NuSMV text with the values that it can take.
type smvExpr struct {
	text   string
	values func(valuation) []int
}

func smvNumber(r *rand.Rand, readable, depth int) smvExpr {
	switch roll := r.IntN(5); {
	case depth > 0 && roll == 0:
		a, b := smvNumber(r, readable, depth-1), smvNumber(r, readable, depth-1)
		return smvExpr{"(" + a.text + " + " + b.text + ") mod 3", func(v valuation) []int { return []int{(a.values(v)[0] + b.values(v)[0]) % 3} }}
	case readable > 0 && roll < 4:
		i := r.IntN(readable)
		return smvExpr{smvNames[i], func(v valuation) []int { return []int{v[i]} }}
	}
	n := r.IntN(3)
	return smvExpr{fmt.Sprint(n), func(valuation) []int { return []int{n} }}
}

func smvCondition(r *rand.Rand, readable, depth int) (string, func(valuation) bool) {
	if depth == 0 {
		a, b, op := smvNumber(r, readable, 1), smvNumber(r, readable, 1), r.IntN(3)
		return a.text + []string{" != ", " <= ", " = "}[op] + b.text, func(v valuation) bool {
			x, y := a.values(v)[0], b.values(v)[0]
			return []bool{x != y, x <= y, x == y}[op]
		}
	}
	left, a := smvCondition(r, readable, depth-1)
	right, b := smvCondition(r, readable, r.IntN(depth))
	op := r.IntN(4)
	return "(" + left + []string{" | ", " -> ", " & ", " xor "}[op] + right + ")", func(v valuation) bool {
		return []bool{a(v) || b(v), !a(v) || b(v), a(v) && b(v), a(v) != b(v)}[op]
	}
}

func smvChoice(r *rand.Rand, readable, depth int) smvExpr {
	if depth == 0 || r.IntN(3) == 0 {
		return smvNumber(r, readable, 1)
	}
	a, b := smvChoice(r, readable, depth-1), smvChoice(r, readable, depth-1)
	if r.IntN(2) == 0 {
		return smvExpr{"{" + a.text + ", " + b.text + "}", func(v valuation) []int { return append(a.values(v), b.values(v)...) }}
	}
	text, holds := smvCondition(r, readable, r.IntN(2))
	return smvExpr{"case " + text + " : " + a.text + "; TRUE : " + b.text + " esac", func(v valuation) []int {
		return map[bool]smvExpr{true: a, false: b}[holds(v)].values(v)
	}}
}

// randomSMV returns a model, and the number of its transitions from each state that lies on an endless run.
func randomSMV(r *rand.Rand) (text string, degrees []int) {
	text = "MODULE main\nVAR x : 0..2; a.y-1 : {0, 1, 2}; z : array 0..0 of array 1..1 of 0..2;\nIVAR i : 0..2;\n"
	var initial, step []func(valuation) bool
	for n, name := range smvNames[:3] {
		if e := smvChoice(r, n, 1); r.IntN(4) > 0 {
			text += fmt.Sprintf("ASSIGN init(%s) := %s;\n", name, e.text)
			initial = append(initial, func(v valuation) bool { return slices.Contains(e.values(v), v[n]) })
		}
		if e := smvChoice(r, 4+n, 2); r.IntN(5) > 0 {
			text += fmt.Sprintf("ASSIGN next(%s) := d%d;\nDEFINE d%[2]d := %s;\n", name, n, e.text)
			step = append(step, func(v valuation) bool { return slices.Contains(e.values(v), v[4+n]) })
		}
	}
	for _, section := range []string{"INIT", "TRANS", "INVAR"} {
		condition, holds := smvCondition(r, map[string]int{"INIT": 3, "TRANS": 7, "INVAR": 3}[section], 2)
		if r.IntN(2) == 0 {
			continue
		}
		if text += section + " " + condition + "\n"; section == "TRANS" {
			step = append(step, holds)
		} else if initial = append(initial, holds); section == "INVAR" {
			step = append(step, func(v valuation) bool { return holds(valuation{v[4], v[5], v[6]}) })
		}
	}
	all := func(tests []func(valuation) bool, from, input, to int) bool {
		v := valuation{from % 3, from / 3 % 3, from / 9, input, to % 3, to / 3 % 3, to / 9}
		return !slices.ContainsFunc(tests, func(test func(valuation) bool) bool { return !test(v) })
	}
	var edge [27][27]bool
	var reached, dead [27]bool
	for from := range edge {
		for to := range edge {
			edge[from][to] = all(step, from, 0, to) || all(step, from, 1, to) || all(step, from, 2, to)
		}
		reached[from] = all(initial, from, 0, 0)
	}
	for range edge {
		degrees = nil
		for from := range edge {
			degree := 0
			for to := range edge {
				if reached[to] = reached[to] || reached[from] && edge[from][to]; edge[from][to] && !dead[to] {
					degree++
				}
			}
			if dead[from] = degree == 0; reached[from] && degree > 0 {
				degrees = append(degrees, degree)
			}
		}
	}
	return text, degrees
}

func TestNuSMVAgreesWithOracle(t *testing.T) {
	t.Parallel()
	repaired := 0
	for seed := range *fixture.Seeds {
		text, want := randomSMV(rand.New(rand.NewPCG(uint64(seed), 0)))
		file := darn.File{Name: "random.smv", Data: []byte(text)}
		r := darn.Graph(t.Context(), file, nil, darn.GraphOptions{Format: "explicit"})
		var got []int
		for _, state := range strings.Split(r.Output, "State: ")[1:] {
			got = append(got, len(strings.Fields(strings.Split(state, "\n")[1])))
		}
		if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) || (r.Status == darn.Error) != (want == nil) {
			t.Fatalf("seed %d: want the degrees %v, got %v\n%s%s", seed, want, got, r.Report(false), text)
		}
		// What repair writes back must hold, in either format.
		options := darn.Options{Specs: []string{"forall A. X G(x[A] != 1 || z[0][1][A] != 0)"}}
		if r = darn.Repair(t.Context(), file, nil, darn.RepairOptions{Options: options, SMV: true}); len(r.Removed) > 0 {
			repaired++
			explicit := darn.Repair(t.Context(), file, nil, darn.RepairOptions{Options: options})
			for _, source := range []string{r.Source, explicit.Source} {
				if again := darn.CheckModels(t.Context(), []darn.File{{Name: "repaired", Data: []byte(source)}}, nil, options); again.Status != darn.Holds {
					t.Fatalf("seed %d:\n%s%s", seed, again.Report(false), source)
				}
			}
		}
	}
	if repaired < *fixture.Seeds/10 {
		t.Errorf("only %d models were repaired", repaired)
	}
}
