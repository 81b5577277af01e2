package certificate

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/internal/proof"
	"darn/internal/randsketch"
)

// With zeros for inputs every term folds, so a run can be followed leg by leg, and compared with the uncut one.
func TestLegsAddUpToTheRun(t *testing.T) {
	const sketches, enoughRounds = 1500, 100
	compared, resumed := 0, 0
	for seed := range uint64(sketches) {
		sketch := randsketch.New(seed, randsketch.Options{NoSpecs: true, Wide: seed%2 == 0}).Text
		program, err := frontend.Parse(frontend.NewSource("random.sketch", sketch))
		if err != nil {
			t.Fatal(err)
		}
		p := &proof.Proof{Program: program, Cuts: make([]proof.Cut, 2), Rounds: func(*frontend.Stmt) int { return enoughRounds }}
		keep := rand.New(rand.NewPCG(seed, 0))
		for _, s := range append(slices.Clone(program.Globals), program.Entry.Body) {
			p.Cuts = append(p.Cuts, slices.DeleteFunc(cutsIn(s, nil), func(proof.Cut) bool { return keep.IntN(4) == 0 })...)
		}
		c := newCutter(p, nil)
		c.otherStrings = false // the states here are known
		cuts := c.cuts
		c.cuts = nil
		whole := c.legFrom(0, proof.Start, c.zeros, map[read]*term{})
		c.cuts = cuts
		if c.or(whole.faults, whole.overruns) != c.no || whole.admitted != c.yes {
			continue
		}
		compared++
		var events []state
		for cut, vars := proof.Start, c.zeros; cut != proof.Halted; resumed++ {
			l := c.legFrom(0, cut, vars, map[read]*term{})
			if len(l.ends) != 1 || l.possible != c.yes || c.or(l.faults, l.overruns) != c.no {
				t.Fatalf("seed %d: the leg from cut %d goes wrong\n%s", seed, cut, sketch)
			}
			events = append(events, l.events...)
			cut = slices.Collect(maps.Keys(l.ends))[0]
			vars = c.asAtACut(t, l.ends[cut].vars)
		}
		if !c.sameSteps(whole.events, events) {
			t.Fatalf("seed %d: the legs give another trace\n%s", seed, sketch)
		}
	}
	t.Logf("%d runs of %d legs in all", compared, resumed)
	if compared < sketches/4 {
		t.Errorf("only %d runs were compared", compared)
	}
}

// cutsIn lists every place in a statement and its callees that can be a cut.
func cutsIn(body *frontend.Stmt, calls []*frontend.Expr) (cuts []proof.Cut) {
	var visit func(e *frontend.Expr)
	visit = func(e *frontend.Expr) {
		if e == nil || e.Op == frontend.OpInput {
			return
		}
		for _, arg := range e.Args {
			visit(arg)
		}
		if e.Op == frontend.OpCall {
			cuts = append(cuts, cutsIn(e.Func.Body, append(slices.Clip(calls), e))...)
		}
	}
	body.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Loop || s.Kind == frontend.Print || s.Kind == frontend.Observe {
			cuts = append(cuts, proof.Cut{Calls: calls, Stmt: s})
		}
		for _, e := range append([]*frontend.Expr{s.Target, s.Value}, s.Args...) {
			visit(e)
		}
	})
	return cuts
}

// asAtACut drops what a snapshot does not have, and checks that it can hold the rest.
func (c *cutter) asAtACut(t *testing.T, vars []value) []value {
	kept := slices.Clone(c.zeros)
	for slot, v := range c.variables {
		if !c.isCarried(v) {
			continue
		}
		kept[slot] = vars[slot]
		for i, of := range v.Type.Leaves() {
			if n := vars[slot][i].term; of.Kind == frontend.Int && c.outside(n, of.Lo, of.Hi) != c.no {
				t.Fatalf("%s is %s, which is not of type %s", v.Name, n.op, of)
			}
		}
	}
	return kept
}

func (c *cutter) sameSteps(a, b []state) bool {
	unreached := func(s state) bool { return s.live == c.no }
	return slices.EqualFunc(slices.DeleteFunc(a, unreached), slices.DeleteFunc(b, unreached), func(x, y state) bool {
		for slot, v := range c.variables {
			if v.Name != "" && c.equalValues(x.vars[slot], y.vars[slot]) != c.yes {
				return false
			}
		}
		return true
	})
}
