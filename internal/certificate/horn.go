package certificate

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/proof"
)

const hornHeader = `;
; These are Horn clauses, for "z3 FILE". Here sat means that the claim holds, and unsat that it does not.
; A predicate at.I.J admits the states that runs 1 and 2 can have together at cuts I and J. Cut 0 is the
; start and cut 1 the end. The runs take their steps in lockstep, and wait for those that are still silent.
`

// WriteHorn states the safety of a program as Horn clauses, for a solver that finds invariants by itself. It reads
// only p.Program, p.Cuts and p.Rounds. The first file is about faults and each other about a spec, and the program is
// safe if all are sat.
//
// The files do not cover endless silent loops, or a `where` that nothing satisfies. A spec must have only `forall`,
// and be `G q` or `G p -> G q`, with no other temporal operator. The second is read as the stronger claim that q
// holds for as long as p has held.
func WriteHorn(p *proof.Proof) (files []string, err error) {
	defer catchRefusal(&err)
	validateProgram(p)
	c := newCutter(p, nil)
	files = append(files, c.hornFile("No run faults.", 1, func(legs []*leg) (goesOn, bad *term) {
		return c.yes, legs[0].goesWrong()
	}))
	for _, spec := range p.Program.Specs {
		premise, conclusion := c.safetyParts(spec)
		judge := func(legs []*leg) (goesOn, bad *term) {
			if slices.ContainsFunc(legs, func(l *leg) bool { return l.atStep == nil }) {
				return c.yes, c.no
			}
			c.at = spec.At
			step, assumed := c.readStep(legs), c.yes
			if premise != nil {
				assumed = step.holds(premise, 0)
			}
			violated := c.and(assumed, c.not(step.holds(conclusion, 0)))
			return assumed, c.and(c.allAdmitted(legs), c.and(c.allStep(legs), c.or(violated, step.overruns)))
		}
		files = append(files, c.hornFile("The spec holds, "+cite(spec.At), len(spec.Prefix), judge))
	}
	return files, nil
}

// safetyParts returns p and q of `G p -> G q`, or nil and q of `G q`.
func (c *cutter) safetyParts(spec *frontend.Spec) (premise, conclusion *frontend.Expr) {
	if isConstantTime(spec) {
		refuse("the spec on line %d is constant_time, which these clauses cannot state", spec.At.Line())
	}
	invariant := func(e *frontend.Expr) *frontend.Expr {
		universal := leadingForalls(spec.Prefix) == len(spec.Prefix)
		if !universal || e.Op != frontend.OpGlobally || c.isTemporal(e.Args[0]) {
			refuse("the spec on line %d is not of the form `forall ... G q` or `forall ... G p -> G q`", spec.At.Line())
		}
		return e.Args[0]
	}
	if body := spec.Body; body.Op == frontend.OpImplies {
		return invariant(body.Args[0]), invariant(body.Args[1])
	}
	return nil, invariant(spec.Body)
}

func (c *cutter) allAdmitted(legs []*leg) *term {
	all := c.yes
	for _, l := range legs {
		all = c.and(all, l.admitted)
	}
	return all
}

// A predicate holds of the states that the runs can have together at some cuts.
type predicate struct {
	name  string
	cuts  []int
	cells []runCell // only those on which it may depend whether something bad happens
}

type runCell struct {
	run int
	cell
}

// A clause leads from one predicate to another, or to false if that is nil.
type clause struct {
	from, to *predicate
	guard    *term
	states   [][]value // by run, on arrival
}

// A product is the graph of some runs in lockstep.
type product struct {
	*cutter
	predicates []*predicate
	named      map[string]*predicate
	clauses    []clause
}

// A judgment says whether the runs are still of interest once they have taken a step, and whether their legs
// refute the claim.
type judgment func(legs []*leg) (goesOn, bad *term)

func (c *cutter) hornFile(claim string, runs int, judge judgment) string {
	g := &product{cutter: c, named: map[string]*predicate{}}
	start := g.predicateAt(make([]int, runs))
	for i := 0; i < len(g.predicates); i++ {
		g.expand(g.predicates[i], judge)
	}
	g.findCells(runs)
	p := c.legend(hornHeader)
	p.line("\n; %s\n(set-logic HORN)", claim)
	p.line("(set-option :fp.engine spacer)") // over bit-vectors alone, z3 may otherwise list all states in a table
	for _, pred := range g.predicates {
		var sorts []string
		for _, cell := range pred.cells {
			sorts = append(sorts, cell.code.sort())
		}
		p.line("(declare-fun %s (%s) Bool)", pred.name, strings.Join(sorts, " "))
	}
	p.line("(assert %s)", start.name)
	for _, cl := range g.clauses {
		p.clause(cl, g.arguments(cl))
	}
	p.line("(check-sat)")
	return p.String()
}

func (g *product) predicateAt(cuts []int) *predicate {
	name := "at"
	for _, cut := range cuts {
		name += fmt.Sprint(".", cut)
	}
	if g.named[name] == nil {
		g.named[name] = &predicate{name: name, cuts: cuts}
		g.predicates = append(g.predicates, g.named[name])
	}
	return g.named[name]
}

// expand adds the clauses that start from a predicate.
func (g *product) expand(from *predicate, judge judgment) {
	var legs []*leg
	for run, cut := range from.cuts {
		legs = append(legs, g.leg(run, cut))
	}
	goesOn, bad := judge(legs)
	if bad != g.no {
		g.clauses = append(g.clauses, clause{from: from, guard: bad})
	}
	admitted := g.allAdmitted(legs)
	g.addMoves(clause{from: from, guard: g.and(admitted, g.and(g.allStep(legs), goesOn))}, legs, nil, false)
	g.addMoves(clause{from: from, guard: g.and(admitted, g.not(g.allStep(legs)))}, legs, nil, true)
}

// addMoves completes a clause in every way, given the cuts to which it takes the first few runs. In a silent move,
// a run whose leg has a step stays where it is.
func (g *product) addMoves(partial clause, legs []*leg, cuts []int, silent bool) {
	g.spend(len(legs) + 1)
	if partial.guard == g.no {
		return
	}
	if len(cuts) == len(legs) {
		partial.to = g.predicateAt(cuts)
		g.clauses = append(g.clauses, partial)
		return
	}
	add := func(when *term, cut int, vars []value) {
		longer := clause{from: partial.from, guard: g.and(partial.guard, when), states: append(slices.Clip(partial.states), vars)}
		g.addMoves(longer, legs, append(slices.Clip(cuts), cut), silent)
	}
	l, moves := legs[len(cuts)], g.yes
	if silent {
		moves = g.not(l.hasStep)
		add(l.hasStep, partial.from.cuts[len(cuts)], l.before)
	}
	for _, cut := range slices.Sorted(maps.Keys(l.ends)) {
		end := l.ends[cut]
		if mayFit := silent && end.fewest == 0 || !silent && end.most > 0; mayFit {
			add(g.and(moves, end.live), cut, end.vars)
		}
	}
}

// findCells gives each predicate the cells that its clauses read, until there are no more.
func (g *product) findCells(runs int) {
	read := map[*predicate]map[*term]bool{}
	for _, pred := range g.predicates {
		read[pred] = map[*term]bool{}
	}
	for grew := true; grew; {
		grew = false
		for _, cl := range g.clauses {
			for _, a := range append(g.arguments(cl), cl.guard) {
				gather(a, read[cl.from])
			}
		}
		for _, pred := range g.predicates {
			known := len(pred.cells)
			pred.cells = g.cellsAmong(read[pred], runs)
			grew = grew || len(pred.cells) > known
		}
	}
}

func (c *cutter) cellsAmong(read map[*term]bool, runs int) (cells []runCell) {
	for run := range runs {
		c.spend(len(c.snapshot(run).cells))
		for _, cell := range c.snapshot(run).cells {
			if read[cell.code] {
				cells = append(cells, runCell{run, cell})
			}
		}
	}
	return cells
}

// arguments returns the codes that a clause passes to the predicate to which it leads.
func (g *product) arguments(cl clause) (codes []*term) {
	if cl.to == nil {
		return nil
	}
	for _, cell := range cl.to.cells {
		codes = append(codes, g.encode(cell.of, g.numbered(cl.states[cell.run][cell.slot][cell.leaf])))
	}
	return codes
}

// encode undoes decode.
func (t *terms) encode(of frontend.Type, n *term) *term {
	if !of.Wraps && of.Lo != 0 {
		n = t.compute(frontend.OpSub, n, t.number(of.Lo))
	}
	if width := codeWidth(of); width != n.width {
		return t.low(n, width)
	}
	return n
}

func (p *printer) clause(cl clause, arguments []*term) {
	var parameters []*term
	for _, cell := range cl.from.cells {
		parameters = append(parameters, cell.code)
	}
	needed := map[*term]bool{}
	for _, a := range slices.Concat(parameters, arguments, []*term{cl.guard}) {
		gather(a, needed)
	}
	ordered := inOrder(needed)
	unknowns := slices.DeleteFunc(slices.Clone(ordered), func(a *term) bool { return !a.input })
	quantifiers, _ := quantify([]binder{{forall: true, inputs: unknowns}}, needed)
	p.line("(assert%s", strings.Join(quantifiers, ""))
	open := len(quantifiers)
	for _, a := range ordered {
		if !a.constant && !a.input {
			p.line("(let ((%s %s))", a.name(), a.definition())
			open++
		}
	}
	head := "false"
	if cl.to != nil {
		head = cl.to.appliedTo(arguments)
	}
	p.line("  (=> (and %s %s) %s)%s)", cl.from.appliedTo(parameters), cl.guard.name(), head, strings.Repeat(")", open))
}

func (p *predicate) appliedTo(arguments []*term) string {
	if len(arguments) == 0 {
		return p.name
	}
	words := []string{p.name}
	for _, a := range arguments {
		words = append(words, a.name())
	}
	return "(" + strings.Join(words, " ") + ")"
}
