package testbed

import (
	"slices"

	"darn/frontend"
)

// A Symptom is where something goes wrong, in terms that are the same for a program and its patched forms.
type Symptom struct {
	Spec int // or NoSpec for a run that faults or does not end
	Part int // of the spec
	// Site and Other are the statements at which two runs show something different, or the one that faults. Item is the argument.
	Site, Other, Item int
}

// NoSpec is the Spec of a symptom that is a single faulty run.
const NoSpec = -1

// WholeSpec is the Part of a symptom that no part can be blamed for, since a witness is missing.
const WholeSpec = -1

// A Blame is a symptom with the first time at which a tuple has it.
type Blame struct {
	Symptom
	Time int
	// Traces are the two that should have agreed, or else the first two.
	Traces [2]int
}

// Blame lists the reasons why the body of a spec is false, the earliest of each part first. It lists none after the time at
// which two runs go different ways, since from then on everything differs.
func (m *Machine) Blame(spec int, t Tuple) []Blame {
	b := &blamer{judge: m.judge(t), spec: spec, known: map[*formula][]Truth{}}
	if b.length == 0 || b.truthsOf(m.formulas[spec])[0] != False {
		return nil
	}
	b.blame(m.formulas[spec], 0)
	return b.found
}

type blamer struct {
	judge
	spec   int
	known  map[*formula][]Truth
	found  []Blame
	parted bool
	traces [2]int
}

func (b *blamer) truthsOf(f *formula) []Truth {
	if b.known[f] == nil {
		b.known[f] = b.evaluate(f)
	}
	return b.known[f]
}

// blame descends into a formula that is false at a time.
func (b *blamer) blame(f *formula, time int) {
	isFalse := func(part *formula, time int) bool { return b.truthsOf(part)[time] == False }
	switch f.op {
	case frontend.OpImplies:
		b.blame(f.parts[1], time)
		return
	case frontend.OpAnd:
		for _, part := range f.parts {
			if isFalse(part, time) {
				b.blame(part, time)
			}
		}
		return
	case frontend.OpGlobally, frontend.OpWeakUntil, frontend.OpUntil:
		found := false
		for t := time; t < b.length; t++ {
			if !isFalse(f.parts[0], t) {
				continue
			}
			b.blame(f.parts[0], t)
			found = true
			if b.parted || f.op != frontend.OpGlobally {
				break
			}
		}
		if found {
			return
		}
	case frontend.OpNext:
		if time+1 < b.length {
			b.blame(f.parts[0], time+1)
			return
		}
	}
	b.blameWhole(f, time)
}

func (b *blamer) blameWhole(f *formula, time int) {
	symptom := Symptom{Spec: b.spec, Part: f.id}
	b.traces = [2]int{0, 1}
	if !f.agreeing {
		b.add(symptom, time)
		return
	}
	x, y := f.readings[0].trace, f.readings[1].trace
	b.traces = [2]int{x, y}
	here, there := b.site(x, time), b.site(y, time)
	switch {
	case here != there:
		next := min(time+1, b.length-1)
		b.parted = len(b.Runs[x].Steps) != len(b.Runs[y].Steps) || b.site(x, next) != b.site(y, next)
		b.add(Symptom{Spec: b.spec, Site: max(here, there), Other: min(here, there)}, time)
	case f.expr.Args[0].Var == b.Program.Printed:
		others := b.Runs[y].Items(b.step(y, time))
		for i, item := range b.Runs[x].Items(b.step(x, time)) {
			if item != others[i] {
				b.add(Symptom{Spec: b.spec, Part: f.id, Site: here, Other: here, Item: i + 1}, time)
			}
		}
	default:
		b.add(symptom, time)
	}
}

func (b *blamer) add(s Symptom, time int) {
	if !slices.ContainsFunc(b.found, func(other Blame) bool { return other.Symptom == s }) {
		b.found = append(b.found, Blame{s, time, b.traces})
	}
}

// Parts reports whether a symptom is that two runs are at different statements.
func (s Symptom) Parts() bool { return s.Spec != NoSpec && s.Site != s.Other }

// part returns the formula of a symptom, or nil.
func (m *Machine) part(s Symptom) *formula {
	if s.Spec == NoSpec {
		return nil
	}
	for pending := []*formula{m.formulas[s.Spec]}; len(pending) > 0; pending = append(pending[1:], pending[0].parts...) {
		if pending[0].id == s.Part {
			return pending[0]
		}
	}
	return nil
}

// Blamed returns the part of a spec that a symptom speaks of, or nil.
func (m *Machine) Blamed(s Symptom) *frontend.Expr {
	if f := m.part(s); f != nil {
		return f.expr
	}
	return nil
}
