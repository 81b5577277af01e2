package induct

import (
	"maps"
	"slices"

	"darn/frontend"
	"darn/lower"
)

// A walk takes the runs of a product through it on concrete values.
type walk struct {
	*product
	node   *node
	state  []int64
	trails []trail
	manner manner
	limit  int64 // of modest values
	// apart says for each input whether the other runs read other values than the first.
	apart map[readKey]bool
	// prefers, if set, tells the passages that the walk is to take if it can.
	prefers func(*passage) bool
	last    *passage
}

// A manner is how a walk picks its inputs.
type manner uint8

const (
	drawn   manner = iota
	modest         // small enough for loops to end, and large enough for them to go round
	steady         // each input mostly keeps its value
	fixed          // and always does
	lowest         // near zero, and fixed
	ones           // one more than that
	highest        // at the top of its range, and fixed
)

// A readKey names a single value of an input, in whichever leg and run it is read.
type readKey struct {
	input       *lower.Input
	count, leaf int
}

// A trail is what one run has done so far.
type trail struct {
	reads       [][]int64
	steps, legs int
	latest      map[readKey]int64
}

func (t trail) clone() trail {
	t.reads, t.latest = slices.Clip(t.reads), maps.Clone(t.latest)
	return t
}

// note adds a leg that has just been evaluated.
func (t *trail) note(p *Prover, leg *lower.Leg, step bool) {
	if t.latest == nil {
		t.latest = map[readKey]int64{}
	}
	for _, read := range leg.Reads {
		if !p.isTrue(read.Reached) {
			continue
		}
		values := make([]int64, len(read.Values))
		for i, w := range read.Values {
			values[i] = p.clamp(w, p.values[w])
			t.latest[readKey{read.Input, read.Count, i}] = values[i]
		}
		t.reads = append(t.reads, values)
	}
	t.legs++
	if step {
		t.steps++
	}
}

func (pr *product) newWalk(n *node, state []int64, how manner) *walk {
	const shortest, longest = 6, 36
	pr.source.Begin()
	return &walk{limit: pr.source.Uniform(shortest, longest), product: pr, node: n, state: state, trails: make([]trail, pr.universal), manner: how, apart: map[readKey]bool{}}
}

func (w *walk) clone() *walk {
	other := *w
	other.trails = nil
	for _, t := range w.trails {
		other.trails = append(other.trails, t.clone())
	}
	return &other
}

// An outcome is how a move of a walk went.
type outcome uint8

const (
	moved   outcome = iota
	blocked         // no inputs were found with which the runs can go on
	alarmed         // it met a danger, or took a barred passage
)

func (w *walk) move() outcome {
	attempts := 8
	if w.node == w.nodes[0] { // the whole walk depends on whether the parameters meet a premise
		attempts *= 6
	}
	for attempt := range attempts {
		w.pickInputs(attempt)
		if result := w.try(attempt >= attempts/2); result != blocked {
			return result
		}
	}
	return blocked
}

// try moves with the values that the inputs have. Unless it is desperate, it takes only a passage that it prefers.
func (w *walk) try(desperate bool) outcome {
	n := w.node
	w.set(n.cells, w.state)
	w.run(n.routine)
	if slices.ContainsFunc(n.dangers, func(d danger) bool { return d.forAll == nil && w.isTrue(d.when) }) && w.isFault() {
		w.noteLegs(&passage{runs: 1})
		return alarmed
	}
	var open []*passage
	for _, via := range n.passages {
		if w.isTrue(via.when) {
			open = append(open, via)
		}
	}
	if i := slices.IndexFunc(open, func(via *passage) bool { return via.barred }); i >= 0 {
		open = open[i : i+1]
	} else if w.prefers != nil && (!desperate || slices.ContainsFunc(open, w.prefers)) {
		open = slices.DeleteFunc(open, func(via *passage) bool { return !w.prefers(via) })
	}
	if len(open) == 0 {
		return blocked
	}
	return w.take(open[w.source.IntN(len(open))], desperate)
}

// isFault tells a danger from a where condition that these inputs merely fail.
func (w *walk) isFault() bool { return !w.aboutFaults() || w.isTrue(w.node.legs[0].Fault) }

func (w *walk) take(via *passage, desperate bool) outcome {
	after, before := w.get(via.next), slices.Clone(w.trails)
	w.noteLegs(via)
	if isHopeless := w.modeOf(via.to, after)[0] == 0; isHopeless && !desperate && !via.barred {
		w.trails = before
		return blocked
	}
	w.last = via
	if via.barred {
		w.node, w.state = &node{site: via.to}, after
		return alarmed
	}
	e := w.follow(w.node, via, w.state, after, reached)
	if e.to.cuts != w.node.cuts && len(e.to.entries) < wordBits {
		e.to.entries = append(e.to.entries, after)
	}
	w.node, w.state = e.to, after
	return moved
}

func (w *walk) noteLegs(via *passage) {
	for run := range w.trails {
		if via.runs&(1<<run) != 0 {
			w.trails[run].note(w.Prover, w.node.legs[run], via.step)
		}
	}
}

// pickInputs gives values to the inputs of the next legs. Later attempts draw afresh, and make the runs more alike.
func (w *walk) pickInputs(attempt int) {
	const alike = 5 // from this attempt of eight on, every other one has no input apart
	w.makeRoom()
	first := map[readKey]int64{}
	for run, leg := range w.node.legs[:w.universal] {
		for _, read := range leg.Reads {
			for i, input := range read.Values {
				if w.Gates[input].Op != frontend.OpInput {
					continue
				}
				key := readKey{read.Input, read.Count, i}
				value, shared := first[key]
				if !shared && run > 0 {
					value, shared = w.trails[0].latest[key]
				}
				if allAlike := attempt%8 >= alike && attempt%2 == 1; !shared || !allAlike && w.isApart(key, attempt) {
					value = w.pick(run, key, input, attempt)
				}
				if w.values[input] = value; run == 0 {
					first[key] = value
				}
			}
		}
	}
}

func (w *walk) isApart(key readKey, attempt int) bool {
	if _, settled := w.apart[key]; !settled || attempt > 0 {
		w.apart[key] = !w.isEquated(key) && (w.manner >= lowest && attempt == 0 || w.source.IntN(3) > 0)
	}
	return w.apart[key]
}

func (w *walk) pick(run int, key readKey, input lower.Word, attempt int) int64 {
	const changeOdds = 16
	g := w.Gates[input]
	latest, seen := w.trails[run].latest[key]
	switch {
	case attempt > 1 && attempt%2 == 0 && w.source.IntN(2) == 0:
		return w.clamp(input, w.source.Edge(g.Lo, g.Hi, w.state)) // a where condition may tie it to the state
	case w.manner == modest && (attempt == 0 || w.source.IntN(2) == 0):
		return w.clamp(input, w.source.Uniform(0, min(w.limit, max(g.Hi, 0))))
	case attempt > 0 || w.manner == drawn:
	case seen && (w.manner != steady || w.source.IntN(changeOdds) > 0):
		return latest
	case w.manner == lowest:
		return w.clamp(input, int64(run))
	case w.manner == ones:
		return w.clamp(input, int64(run)+1)
	case w.manner == highest:
		return w.clamp(input, g.Hi-int64(run))
	}
	return w.source.Value(g.Lo, g.Hi)
}

// isEquated reports whether the monitor needs a column to be the same in two runs, and that column is plainly the input.
func (pr *product) isEquated(key readKey) bool {
	if pr.equated == nil {
		pr.equated = pr.equatedInputs()
	}
	return pr.equated[key]
}

func (pr *product) equatedInputs() map[readKey]bool {
	const mostCases = 16
	equated, legs := map[readKey]bool{}, pr.legsOf(0)
	if pr.monitor == nil {
		return equated
	}
	for _, leg := range legs {
		labels := slices.Clone(leg.Labels)
		for _, end := range leg.Arrivals {
			labels = append(labels, pr.stillAfter(legs, &end))
		}
		var words []lower.Word
		for _, n := range pr.monitor.states[0].needs() {
			if n.kind != literal || n.negated || n.source.Test != nil || len(n.source.Reads) != 2 {
				continue
			}
			for _, label := range labels {
				words = append(words, pr.appendCases(nil, label[n.source.Reads[0].Column], mostCases)...)
			}
		}
		for _, read := range leg.Reads {
			for i, w := range read.Values {
				if slices.Contains(words, w) {
					equated[readKey{read.Input, read.Count, i}] = true
				}
			}
		}
	}
	return equated
}

// manners is the cycle that sample walks go through.
var manners = []manner{lowest, ones, modest, highest, drawn, steady, modest, fixed, drawn, modest, drawn}

// sample takes some walks from the start, and reports whether none is alarmed.
func (pr *product) sample(walks, moves int) bool {
	for i := range walks {
		w := pr.newWalk(pr.nodes[0], pr.state, manners[i%len(manners)])
		for range moves {
			wasHalted, result := w.node.halted(), w.move()
			if result == alarmed {
				return false
			} else if result == blocked || wasHalted {
				break
			}
		}
	}
	return true
}
