package induct

import (
	"fmt"
	"slices"

	"darn/internal/proof"
	"darn/lower"
)

// maxRuns bounds the traces of a spec, since the product of their legs is spelt out.
const maxRuns = 4

// cuts has the cut of each run.
type cuts [maxRuns]int

// A claim is what an argument is to show of some runs.
type claim struct {
	runs       int
	universal  int // the first so many runs read anything, and the others what a strategy says
	firstTrace int // the run that stands for the spec's first trace; the others follow it, and wrap round
	// monitor must not accept. Without one there is a single run, which must not fault or go on for ever without a step.
	// If spins is set, it must do just that.
	monitor *monitor
	spins   bool
	lax     bool // a single run may fault

	// The runs start at these cuts, in this state.
	cuts  cuts
	state []int64
}

func (c *claim) aboutFaults() bool { return c.monitor == nil && !c.spins }

// A product is the graph of an argument, as far as it has been reached.
type product struct {
	*Prover
	claim
	plan
	places map[cuts]*place
	sites  map[siteKey]*site
	nodes  []*node
	// equated has the inputs that sample runs had better share; see walk.go.
	equated map[readKey]bool
}

// maxNodes bounds a product.
const maxNodes = 400

// A place is a cut for each run, with the legs from there.
type place struct {
	cuts   cuts
	legs   []*lower.Leg
	cells  []lower.Word // of all runs, in their order
	steer  rewriter     // puts the strategy in the place of the inputs that it decides
	chosen []choice
	*vocabulary
}

// A site is a place with a debt and a phase.
type site struct {
	siteKey
	// modes are words whose values tell the site's nodes apart. The first says whether the debt could be met.
	modes     []lower.Word
	findModes routine
	nodes     map[string]*node
	fans      map[ratio]*fan
}

type siteKey struct {
	*place
	debt  *debt
	phase phase
}

// A fan is all that can happen next at a site.
type fan struct {
	passages []*passage
	dangers  []danger
	routine  routine
}

// A passage is one way to move on from a site.
type passage struct {
	runs   uint64
	step   bool
	when   lower.Word
	next   []lower.Word
	to     *site
	barred bool // taking it is a danger
}

// A danger is a condition that the facts must rule out, whatever the inputs in forAll are.
type danger struct {
	when   lower.Word
	forAll []lower.Word
}

// A node is a case of the argument.
type node struct {
	*site
	*fan
	knowledge
	mode  []int64
	edges []*edge
}

// An edge is a passage that can be taken from one node to another.
type edge struct {
	*passage
	from, to *node
	when     lower.Word
	examples [][2][]int64 // states before and after
	checked  [2]int       // the versions of the nodes' facts with which it was last found inductive
}

func (p *Prover) newProduct(c claim, pl plan) *product {
	pr := &product{Prover: p, claim: c, plan: pl, places: map[cuts]*place{}, sites: map[siteKey]*site{}}
	var first *debt
	if c.monitor != nil {
		first = c.monitor.states[0]
	}
	pr.nodeAt(pr.site(c.cuts, first, phase{}), c.state).absorb(pr, c.state, reached)
	return pr
}

func (pr *product) place(at cuts) *place {
	if pr.places[at] == nil {
		pl := &place{cuts: at}
		for run := range pr.runs {
			leg := pr.legsOf(run)[at[run]]
			pl.legs, pl.cells = append(pl.legs, leg), append(pl.cells, leg.From...)
		}
		pr.places[at] = pl
	}
	return pr.places[at]
}

func (pr *product) site(at cuts, d *debt, ph phase) *site {
	key := siteKey{pr.place(at), d, ph}
	if pr.sites[key] == nil {
		pr.sites[key] = &site{siteKey: key, nodes: map[string]*node{}, fans: map[ratio]*fan{}}
	}
	return pr.sites[key]
}

func (pl *place) halted() bool {
	return !slices.ContainsFunc(pl.cuts[:len(pl.legs)], func(cut int) bool { return cut != proof.Halted })
}

// modeOf returns the values of a site's modes in a state. The others do not count where the first is false.
func (pr *product) modeOf(s *site, state []int64) []int64 {
	if s.modes == nil {
		s.modes = pr.modesOf(s)
		s.findModes = pr.routine(s.modes...)
	}
	pr.set(s.cells, state)
	pr.run(s.findModes)
	if !pr.isTrue(s.modes[0]) {
		return []int64{0}
	}
	return pr.get(s.modes)
}

// nodeAt returns the node of a site that a state belongs to.
func (pr *product) nodeAt(s *site, state []int64) *node {
	mode := pr.modeOf(s, state)
	key := ""
	if len(mode) > 1 || mode[0] == 0 {
		key = fmt.Sprint(mode)
	}
	if s.nodes[key] == nil {
		if len(pr.nodes) == maxNodes {
			pr.meter.Stop("")
		}
		n := &node{site: s, mode: mode}
		s.nodes[key], pr.nodes = n, append(pr.nodes, n)
		n.fan = pr.fan(s, pr.ratios[n.class()])
		n.knowledge = pr.newKnowledge(n)
	}
	return s.nodes[key]
}

// hopeless reports whether the runs at a node are sure not to meet its debt. It then needs no other fact.
func (n *node) hopeless() bool { return n.mode[0] == 0 }

// inMode returns when a state of its site belongs to a node.
func (pr *product) inMode(n *node) lower.Word {
	w := lower.True
	for i, value := range n.mode {
		w = pr.And(w, pr.equals(n.modes[i], value))
	}
	return w
}

// follow notes that a passage leads from one state to another, and returns its edge.
func (pr *product) follow(from *node, via *passage, before, after []int64, how origin) *edge {
	const keptExamples = 12
	to := pr.nodeAt(via.to, after)
	i := slices.IndexFunc(from.edges, func(e *edge) bool { return e.passage == via && e.to == to })
	if i < 0 {
		when := pr.And(via.when, pr.replacing(to.cells, via.next).word(pr.inMode(to)))
		i, from.edges = len(from.edges), append(from.edges, &edge{passage: via, from: from, to: to, when: when})
	}
	e := from.edges[i]
	if len(e.examples) < keptExamples {
		e.examples = append(e.examples, [2][]int64{before, after})
	}
	to.absorb(pr, after, how)
	return e
}
