package depend_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/internal/fix/depend"
	"darn/internal/fix/depend/randedit"
	"darn/internal/randsketch"
	"darn/internal/reference"
)

var seeds = flag.Int("seeds", 400, "how many random programs the oracle takes")

// A record has what a run shows of each target, by a name that is the same before and after an edit.
type record map[string][]string

func play(p *randedit.Player, inputs randedit.Inputs, random *rand.Rand, name func(frontend.Span) string) (record, *reference.Run) {
	seen := record{}
	run := p.Play(inputs, random, func(t reference.Test) {
		if t.Expr.Op.Compares() && t.Expr.Args[0].Type.Scalar() {
			seen[name(t.Expr.At)] = append(seen[name(t.Expr.At)], fmt.Sprint(t.Holds))
		}
	})
	for i, step := range run.Steps {
		seen["printed"] = append(seen["printed"], step.Printed)
		seen["halted"] = append(seen["halted"], fmt.Sprint(step.Halted))
		if result := p.Program.Specs[0].Given; step.Halted && len(result) > 0 {
			text, _ := p.ShowOn(result[0], &run.Steps[i])
			seen["result"] = []string{text}
		}
	}
	return seen, run
}

func spanName(at frontend.Span) string { return fmt.Sprint(at.Start, "-", at.End) }

// targets returns those that a record has. A comparison in a where condition is left out, since drawing inputs tries it.
func targets(p *frontend.Program, edit randedit.Edit) map[string]depend.Targets {
	all := map[string]depend.Targets{"printed": {Vars: []*frontend.Var{p.Printed}}, "halted": {Vars: []*frontend.Var{p.Halted}}}
	if p.Result != nil {
		all["result"] = depend.Targets{Vars: []*frontend.Var{p.Result}}
	}
	p.WalkExprs(func(e *frontend.Expr) {
		apart := e.At.End <= edit.Old.At.Start || edit.Old.At.End <= e.At.Start
		if e.Op.Compares() && apart {
			all[spanName(e.At)] = depend.Targets{Exprs: append(all[spanName(e.At)].Exprs, e)}
		}
	})
	var leaveOut func(e *frontend.Expr)
	leaveOut = func(e *frontend.Expr) {
		delete(all, spanName(e.At))
		if e.Op == frontend.OpCall {
			e.Func.Body.WalkExprs(leaveOut)
		}
	}
	p.Entry.Where.Walk(leaveOut)
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpInput {
			e.Walk(leaveOut)
		}
	})
	return all
}

// leaveOutCallees drops the comparisons in the functions that new text calls, which is an effect of its own on those.
func leaveOutCallees(all map[string]depend.Targets, after *frontend.Program, edit randedit.Edit, name func(frontend.Span) string) {
	var leaveOut func(e *frontend.Expr)
	leaveOut = func(e *frontend.Expr) {
		delete(all, name(e.At))
		if e.Op == frontend.OpCall {
			e.Func.Body.WalkExprs(leaveOut)
		}
	}
	after.WalkExprs(func(e *frontend.Expr) {
		if start := edit.Old.At.Start; start <= e.At.Start && e.At.End <= start+len(edit.Text) {
			leaveOut(e)
		}
	})
}

// parseWatched reads a program whose steps keep its result.
func parseWatched(text string) (*frontend.Program, error) {
	p, err := frontend.Parse(frontend.NewSource("test", text))
	if err != nil {
		return nil, err
	}
	p.Specs = []*frontend.Spec{{Body: &frontend.Expr{Type: frontend.BoolType}}}
	if p.Result != nil {
		result := p.Result.Read()
		result.Trace = 1
		p.Specs[0] = &frontend.Spec{Body: result, Given: []*frontend.Expr{result}}
	}
	return p, nil
}

func TestAnEditOutsideASliceChangesNoTarget(t *testing.T) {
	const edits, runs = 8, 6
	outside, changed := 0, 0
	for seed := range uint64(*seeds) {
		random := rand.New(rand.NewPCG(seed, 1))
		text := randsketch.New(seed, randsketch.Options{NoSpecs: true, Endless: seed%2 == 0}).Text
		p, _ := parseWatched(text)
		played, _ := parseWatched(text)
		graph, was := depend.Of(p), randedit.NewPlayer(played)
		for range edits {
			edit, ok := randedit.Pick(p, random, false)
			if !ok {
				break
			}
			after, err := parseWatched(edit.Apply())
			if err != nil {
				continue
			}
			oldName := func(at frontend.Span) string {
				if grown := len(edit.Text) - len(edit.Old.At.Text()); at.Start >= edit.Old.At.Start+len(edit.Text) {
					at.Start, at.End = at.Start-grown, at.End-grown
				} else if at.End > edit.Old.At.Start {
					return "edited"
				}
				return spanName(at)
			}
			all := targets(p, edit)
			leaveOutCallees(all, after, edit, oldName)
			is := randedit.NewPlayer(after)
			for range runs {
				inputs := randedit.Inputs{}
				a, runA := play(was, inputs, random, spanName)
				b, runB := play(is, inputs, random, oldName)
				for name, target := range all {
					differs := differ(a[name], b[name], runA.Ending == reference.Halts, runB.Ending == reference.Halts)
					switch has := graph.Slice(target).Has(edit.Old); {
					case differs && !has:
						t.Fatalf("seed %d: `%s` at %s -> `%s` changes %s from %v to %v in\n%s",
							seed, edit.Old, edit.Old.At, edit.Text, name, a[name], b[name], text)
					case differs:
						changed++
					case !has:
						outside++
					}
				}
			}
		}
	}
	t.Logf("%d targets changed, and %d were out of reach", changed, outside)
	if changed < *seeds || outside < changed {
		t.Errorf("only %d targets changed, and %d were out of reach", changed, outside)
	}
}

// differ compares two lists, each of which is whole or only a beginning.
func differ(a, b []string, wholeA, wholeB bool) bool {
	common := min(len(a), len(b))
	return !slices.Equal(a[:common], b[:common]) || wholeA && len(b) > common || wholeB && len(a) > common
}
