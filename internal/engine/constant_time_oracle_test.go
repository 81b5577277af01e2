package engine_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"darn/frontend"
)

// A leakOracle decides constant_time by brute force. It tries which conditionals are selections, lists all runs, and
// compares what is observed of those that agree on the public list. It takes sketches that end, and services that
// take one step in each round.
type leakOracle struct {
	program     *frontend.Program
	policies    []*frontend.Spec
	narrowWords bool // see tuples
	// holeValue gives a hole's value for those of its view, or the number of its choice.
	holeValue func(h *frontend.Hole, view []int64) int64

	selections map[*frontend.Expr]bool
	texts      []string
}

func newLeakOracle(p *frontend.Program) *leakOracle {
	isOther := func(spec *frontend.Spec) bool { return spec.Policy != "constant_time" }
	return &leakOracle{program: p, policies: slices.DeleteFunc(slices.Clone(p.Specs), isOther), texts: []string{""}}
}

// A leakVerdict is what the oracle makes of a sketch. It ignores the other specs.
type leakVerdict struct {
	unsure, faulty bool
	leaks          map[int][]string // the sorted sites of each policy that is violated, by its place among the specs
}

func (v leakVerdict) holds() bool { return !v.unsure && !v.faulty && len(v.leaks) == 0 }

func (v leakVerdict) String() string {
	switch {
	case v.unsure:
		return "no verdict"
	case v.faulty:
		return "a fault"
	}
	return fmt.Sprint("the leaks ", v.leaks)
}

func (o *leakOracle) decide() (v leakVerdict) {
	o.selections = map[*frontend.Expr]bool{}
	passages, why := o.list()
	if why != 0 {
		return leakVerdict{unsure: why == tooMuch, faulty: why == faulted}
	}
	if passages, why = o.settleSelections(passages); why != 0 {
		return leakVerdict{unsure: true}
	}
	v.leaks = map[int][]string{}
	for i, spec := range o.policies {
		sites := map[site]bool{}
		if service(o.program) == nil {
			compareEndingRuns(passages[0], i, sites)
		} else if !compareRounds(passages, i, sites) {
			return leakVerdict{unsure: true}
		}
		place := slices.Index(o.program.Specs, spec)
		for s := range sites {
			v.leaks[place] = append(v.leaks[place], s.String())
		}
		slices.Sort(v.leaks[place])
	}
	return v
}

// settleSelections makes a selection of each conditional that can be one, from the outside in, and returns the
// passages that there are then.
func (o *leakOracle) settleSelections(lazy [][]passage) (passages [][]passage, why halt) {
	candidates := conditionalsOutsideIn(o.program)
	// Mostly nothing faults even if all are selections, which saves trying each.
	for _, e := range candidates {
		o.selections[e] = true
	}
	if passages, why = o.list(); why != faulted {
		return passages, why
	}
	clear(o.selections)
	passages = lazy
	for _, e := range candidates {
		o.selections[e] = true
		switch eager, why := o.list(); why {
		case tooMuch:
			return nil, why
		case faulted:
			o.selections[e] = false
		default:
			passages = eager
		}
	}
	return passages, 0
}

// conditionalsOutsideIn lists those whose later operands have no effects: each after those around it and in its callers.
func conditionalsOutsideIn(p *frontend.Program) (list []*frontend.Expr) {
	var calleesFirst [][]*frontend.Expr
	visited := map[*frontend.Func]bool{}
	var visit func(walk func(func(*frontend.Expr)))
	visit = func(walk func(func(*frontend.Expr))) {
		var own []*frontend.Expr
		walk(func(e *frontend.Expr) {
			if e.Op == frontend.OpCall && !visited[e.Func] {
				visited[e.Func] = true
				visit(e.Func.Body.WalkExprs)
			}
			isConditional := e.Op == frontend.OpCond || e.Op == frontend.OpAnd || e.Op == frontend.OpOr
			if isConditional && !slices.ContainsFunc(e.Args[1:], hasEffect) {
				own = append(own, e)
			}
		})
		calleesFirst = append(calleesFirst, own)
	}
	visit(func(each func(*frontend.Expr)) {
		for _, global := range p.Globals {
			global.WalkExprs(each)
		}
		if p.Entry.Where != nil {
			p.Entry.Where.Walk(each)
		}
		p.Entry.Body.WalkExprs(each)
	})
	slices.Reverse(calleesFirst)
	return slices.Concat(calleesFirst...)
}

// hasEffect reports whether evaluating e may take a step, read an input, or assign something that outlives it.
func hasEffect(e *frontend.Expr) (found bool) {
	e.Walk(func(part *frontend.Expr) {
		found = found || part.Op == frontend.OpInput || part.Op == frontend.OpCall && len(touched(part.Func)) > 0
	})
	return found
}

// touched returns the globals and ref parameters that a function may assign, and nil among them for a step or an input.
func touched(f *frontend.Func) map[*frontend.Var]bool {
	set := map[*frontend.Var]bool{}
	f.Body.Walk(func(s *frontend.Stmt) {
		switch s.Kind {
		case frontend.Print, frontend.Observe:
			set[nil] = true
		case frontend.Assign:
			set[s.Target.Root()] = true
		}
	})
	f.Body.WalkExprs(func(e *frontend.Expr) {
		switch e.Op {
		case frontend.OpInput:
			set[nil] = true
		case frontend.OpCall:
			for v := range touched(e.Func) {
				if i := slices.Index(e.Func.Params, v); i >= 0 {
					v = e.Args[i].Root()
				}
				set[v] = true
			}
		}
	})
	maps.DeleteFunc(set, func(v *frontend.Var, _ bool) bool { return v != nil && !v.Global && !v.Ref })
	return set
}

// public spells out the values of one policy's list at each step. The last repeats for ever, so its repeats are left out.
func (l leg) public(policy int) string {
	var values []string
	for _, step := range l.steps {
		values = append(values, step[policy])
	}
	for len(values) > 1 && values[len(values)-1] == values[len(values)-2] {
		values = values[:len(values)-1]
	}
	return strings.Join(values, "\n")
}

// compare adds the sites at which some legs differ at the same moment.
func compare(legs []leg, sites map[site]bool) {
	seen, differ := map[moment][2]int64{}, false
	for _, l := range legs {
		for _, s := range l.sightings {
			if earlier, known := seen[s.moment]; known && earlier != s.values {
				sites[s.site], differ = true, true
			}
			seen[s.moment] = s.values
		}
	}
	// The policy speaks of whole sequences, and where two first differ they are at the same moment.
	if differ != slices.ContainsFunc(legs, func(l leg) bool { return !slices.Equal(l.sightings, legs[0].sightings) }) {
		panic("the oracle's moments do not match its sequences of observations")
	}
}

func compareEndingRuns(runs []passage, policy int, sites map[site]bool) {
	alike := map[string][]leg{}
	for _, run := range runs {
		alike[run.public(policy)] = append(alike[run.public(policy)], run.leg)
	}
	for _, legs := range alike {
		compare(legs, sites)
	}
}

// watchedPairs is the most pairs of passages that the oracle compares for a service.
const watchedPairs = 300_000

// compareRounds compares the rounds of two runs that can go on agreeing for ever. It reports whether they were few enough.
func compareRounds(passages [][]passage, policy int, sites map[site]bool) bool {
	type pair [2]int
	type move struct {
		a, b *passage
	}
	moves, count := map[pair][]move{}, 0
	for open := []pair{{0, 0}}; len(open) > 0; open = open[1:] {
		from := open[0]
		if _, known := moves[from]; known {
			continue
		}
		moves[from] = nil
		for i, a := range passages[from[0]] {
			for j, b := range passages[from[1]] {
				if a.steps[0][policy] == b.steps[0][policy] {
					moves[from] = append(moves[from], move{&passages[from[0]][i], &passages[from[1]][j]})
					open = append(open, pair{a.to, b.to})
				}
			}
		}
		count += len(moves[from])
		if count > watchedPairs {
			return false
		}
	}
	isDeadEnd := func(m move) bool { return len(moves[pair{m.a.to, m.b.to}]) == 0 }
	for changed := true; changed; {
		changed = false
		for from, list := range moves {
			moves[from] = slices.DeleteFunc(list, isDeadEnd)
			changed = changed || len(moves[from]) < len(list)
		}
	}
	for _, list := range moves {
		for _, m := range list {
			if !slices.Equal(m.a.sightings, m.b.sightings) {
				compare([]leg{m.a.leg, m.b.leg}, sites)
			}
		}
	}
	return true
}
