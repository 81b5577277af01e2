package safety

import (
	"darn/frontend"
	"darn/internal/solver/aig"
	"darn/internal/solver/wide"
	"darn/lower"
)

// A product is the machines of a problem side by side, with the systems of its questions.
type product struct {
	builder
	bits     *wide.Blaster
	machines []*machine
	cones    [][]bool // by machine
	fairness fairness

	// solo has each machine alone. Its bad step is one that fails in the cone.
	solo []*system
	// violation has all machines, and so has undefined, whose bad step is one in which specFailure applies.
	violation, undefined *system
	specFailure          *failure
	looksAhead           bool // the bad step of an invariant is a transition, so its run has one more state
	// goesOnAnyway says that every beginning of a counterexample is one of an endless fair run that is a counterexample too.
	goesOnAnyway bool
}

func newProduct(m *lower.Meter, p Problem) *product {
	b := builder{new(lower.Code).NewCircuit(m), m}
	pr := &product{builder: b, bits: wide.NewBlaster(m, b.Circuit)}
	for trace := range p.Spec.Prefix {
		k := newMachine(b, p.model(trace))
		pr.machines, pr.cones = append(pr.machines, k), append(pr.cones, k.cone(p.namesRead(k.model)))
	}
	a := newAtoms(b, pr.machines)
	if p.Invariant {
		pr.addInvariant(a, p.Spec.Body.Args[0])
	} else {
		pr.addTemporal(a, negate(p.Spec.Body))
	}
	pr.undefined.bad = pr.bits.Truth(pr.specFailure.condition())
	return pr
}

func (pr *product) addInvariant(a *atoms, condition *frontend.Expr) {
	k := pr.machines[0]
	counts := lower.True
	if pr.looksAhead = readsNext(k.model, condition, map[int64]bool{}); pr.looksAhead {
		counts = pr.And(k.step.meets, pr.Not(k.step.failure(pr.cones[0]).condition()))
	}
	holds := a.onMachine(k, condition)
	pr.specFailure, pr.goesOnAnyway = pr.failIf(counts, a.failures...), true
	pr.assemble()
	pr.violation.bad = pr.bits.Truth(pr.And(counts, pr.Not(holds)))
}

// readsNext reports whether there is a next() in e, or in a DEFINE that has not been seen.
func readsNext(model *frontend.Model, e *frontend.Expr, seen map[int64]bool) (reads bool) {
	e.Walk(func(part *frontend.Expr) {
		if part.Op == frontend.OpCall && !seen[part.Value] {
			seen[part.Value] = true
			reads = reads || readsNext(model, model.Defines[part.Value], seen)
		}
		reads = reads || part.Op == frontend.OpNext
	})
	return reads
}

func (pr *product) addTemporal(a *atoms, n *negation) {
	truths := map[*frontend.Expr]aig.Bit{nil: aig.One}
	for _, f := range n.parts {
		if _, known := truths[f.condition]; !known {
			truths[f.condition] = pr.bits.Truth(a.truth(f.condition))
		}
	}
	total := true
	for _, k := range pr.machines {
		bit := func(e *frontend.Expr) aig.Bit { return pr.bits.Truth(a.onMachine(k, e)) }
		for _, e := range k.model.Justice {
			pr.fairness.justice = append(pr.fairness.justice, bit(e))
		}
		for _, pair := range k.model.Compassion {
			pr.fairness.compassion = append(pr.fairness.compassion, [2]aig.Bit{bit(pair[0]), bit(pair[1])})
		}
		total = total && k.step.meets == lower.True
	}
	pr.specFailure = pr.either(a.failures...)
	pr.goesOnAnyway = total && pr.fairness.justice == nil && pr.fairness.compassion == nil && !n.root.hasLasting
	pr.assemble()
	pr.violation.watch(n, func(f *formula) aig.Bit {
		if f.negated {
			return truths[f.condition].Not()
		}
		return truths[f.condition]
	})
}

// assemble makes the systems, as yet without the bad steps of the spec. All that reads the machines must have been compiled.
func (pr *product) assemble() {
	all := &system{Graph: pr.bits.Graph, starts: aig.One, known: aig.One, given: aig.One, goesOn: aig.One}
	isState := map[lower.Word]bool{}
	for trace, k := range pr.machines {
		s := pr.alone(k, pr.cones[trace])
		for i, held := range k.held {
			isState[held] = isState[held] || k.stored(i)
		}
		all.latches = append(all.latches, s.latches...)
		all.starts, all.known, all.goesOn = all.And(all.starts, s.starts), all.And(all.known, s.known), all.And(all.goesOn, s.goesOn)
		pr.solo = append(pr.solo, s)
	}
	for w, gate := range pr.Gates {
		if gate.Op == frontend.OpInput && !isState[lower.Word(w)] {
			all.choices = append(all.choices, pr.bits.Variables(lower.Word(w))...)
		}
	}
	for _, s := range pr.solo {
		s.choices = all.choices
	}
	pr.violation, pr.undefined = all.clone(), all.clone()
}

// alone returns the system of one machine, but for its choices.
func (pr *product) alone(k *machine, cone []bool) *system {
	s := &system{Graph: pr.bits.Graph, known: aig.One, given: aig.One}
	for i, v := range k.model.Vars {
		if !k.stored(i) {
			continue
		}
		first, next := k.start.setting(i).held, k.step.setting(i).held
		if !cone[i] { // its failure does not end a path, and must not break what is known
			lo, hi := heldRange(v)
			next = pr.Cond(pr.Within(next, lo, hi), next, pr.Constant(lo))
		}
		now := pr.bits.Variables(k.held[i])
		read, firstBits, nextBits := pr.bits.Low(k.held[i], len(now)), pr.bits.Low(first, len(now)), pr.bits.Low(next, len(now))
		for j := range now {
			s.latches = append(s.latches, latch{now: now[j], first: firstBits[j], next: nextBits[j]})
			s.known = s.And(s.known, s.Xor(now[j], read[j]).Not()) // the bits spell a value in range
		}
	}
	for _, e := range k.model.Invar {
		s.known = s.And(s.known, pr.bits.Truth(k.current.value(e).number))
	}
	meets, fails := pr.bits.Truth(k.step.meets), pr.bits.Truth(k.step.failure(cone).condition())
	s.starts, s.goesOn, s.bad = pr.bits.Truth(k.start.meets), s.And(meets, fails.Not()), s.And(meets, fails)
	return s
}
