package fix

import (
	"cmp"
	"slices"

	"darn/frontend"
	"darn/internal/crash"
	"darn/internal/engine"
	"darn/internal/fix/testbed"
	"darn/internal/limit"
)

// A HarmKind says what went wrong.
type HarmKind uint8

// The kinds of harm. The first four are leaks.
const (
	LeaksIntoPrint  HarmKind = iota // Line prints it
	LeaksIntoResult                 // the entry returns it
	LeaksIntoSteps                  // it decides whether Line takes the next step, or when the run ends if that is 0
	LeaksIntoTerm                   // it shows in Term, which the spec reads
	Faults                          // Line does
	Spins                           // a loop goes on for ever with no step
	BreaksSpec
)

// A Harm is something that went wrong through a place.
type Harm struct {
	Kind   HarmKind
	Spec   *frontend.Spec // nil for a fault
	Inputs []string       // that leak, as far as they are known
	Line   int
	Term   string
}

// explain returns what leads to one of the things that a test shows to be wrong.
func (s *search) explain(d *draft, t *test, b testbed.Blame) (testbed.Flow, testbed.Blame) {
	if d.explainer == nil {
		d.explainer = testbed.NewExplainer(d.program)
	}
	var scripts []*testbed.Script
	var runs []*testbed.Run
	for _, i := range t.samples {
		scripts, runs = append(scripts, s.samples[i].Script), append(runs, d.runs[i])
	}
	if b.Part != testbed.WholeSpec || len(runs)+1 != len(s.specs()[b.Spec].Prefix) {
		return d.explainer.Explain(scripts, b), b
	}
	// What keeps a run from being the missing witness is what leaks.
	const mostWitnesses = 12
	tried := 0
	for _, i := range t.witnesses {
		if !isRun(d.runs[i]) || tried == mostWitnesses {
			continue
		}
		blames := d.machine.Blame(b.Spec, testbed.Tuple{Runs: append(runs, d.runs[i]), Period: t.period})
		if len(blames) == 0 || slices.ContainsFunc(blames, func(own testbed.Blame) bool { return !s.isObserved(d, own) }) {
			continue
		}
		tried++
		if flow := d.explainer.Explain(append(scripts, s.samples[i].Script), blames[0]); flow.Carriers != nil {
			return flow, blames[0]
		}
	}
	return d.explainer.Explain(scripts[:min(len(scripts), 1)], b), b
}

// isObserved reports whether a blame is that two runs do not look alike, where they are not meant to share a secret.
func (s *search) isObserved(d *draft, b testbed.Blame) bool {
	part := d.machine.Blamed(b.Symptom)
	if part == nil {
		return b.Parts()
	}
	return part.Op == frontend.OpEq && !slices.ContainsFunc(d.program.Specs[b.Spec].Given, part.Args[0].Same)
}

// flow is explain for a defect, in one of the tests that show it.
func (s *search) flow(d *draft, of defect, test int) (testbed.Flow, testbed.Blame) {
	blames := d.results[test].blames
	return s.explain(d, s.tests[test], blames[slices.IndexFunc(blames, func(b testbed.Blame) bool { return b.Symptom == of.Symptom })])
}

// harmsOf describes the defects of a draft, each once.
func (s *search) harmsOf(d *draft) (harms []Harm) {
	const mostDefects = 6
	for _, of := range d.defects[:min(len(d.defects), mostDefects)] {
		h := s.harmOf(d, of)
		i := slices.IndexFunc(harms, func(other Harm) bool { return other.Kind == h.Kind && other.Line == h.Line && other.Term == h.Term })
		if i < 0 || h.Kind == BreaksSpec && harms[i].Spec != h.Spec {
			harms = append(harms, h)
			continue
		}
		for _, input := range h.Inputs {
			if !slices.Contains(harms[i].Inputs, input) {
				harms[i].Inputs = append(harms[i].Inputs, input)
			}
		}
	}
	return harms
}

func (s *search) harmOf(d *draft, of defect) Harm {
	line := func(site int) int {
		if site < 0 {
			return 0
		}
		return d.patch.original(d.machine.Statements[site].At, s.source).Line()
	}
	if of.Spec == testbed.NoSpec && of.Site == spinning {
		return Harm{Kind: Spins}
	} else if of.Spec == testbed.NoSpec {
		return Harm{Kind: Faults, Line: line(of.Site)}
	}
	flow, b := s.flow(d, of, s.failing(d, of)[0])
	h, part := Harm{Spec: s.sketch.Specs[of.Spec], Inputs: flow.Inputs}, d.machine.Blamed(b.Symptom)
	if policy := h.Spec.Policy; policy == "gni" || policy == "opacity" { // a coin differs too, but is no secret
		h.Inputs = slices.DeleteFunc(h.Inputs, func(name string) bool { return !isListed(h.Spec.Given, name) })
	}
	if of.input != "" {
		h.Inputs = []string{of.input}
	}
	switch {
	case b.Parts() && d.onlyReturns(b.Symptom):
		h.Kind = LeaksIntoSteps
	case b.Parts():
		h.Kind, h.Line = LeaksIntoSteps, cmp.Or(line(b.Other), line(b.Site)) // the earlier one is what the other run leaves out
	case b.Item > 0:
		h.Kind, h.Line = LeaksIntoPrint, line(b.Site)
	case part == nil || part.Op != frontend.OpEq || !part.Args[0].Same(part.Args[1]):
		h.Kind, h.Inputs = BreaksSpec, nil
	case part.Args[0].Var != nil && part.Args[0].Var == d.program.Result:
		h.Kind = LeaksIntoResult
	default:
		h.Kind, h.Term = LeaksIntoTerm, part.Args[0].String()
	}
	return h
}

// onlyReturns reports whether one of two runs that part has ended, while the other takes a step that shows nothing.
func (d *draft) onlyReturns(s testbed.Symptom) bool {
	return s.Other == testbed.End && d.machine.Statements[s.Site].Kind == frontend.Observe
}

// LeakingLines returns those through which the difference between the runs of a counterexample reaches the observer. There are
// none if it is no leak, or if the runs are too long to follow.
func LeakingLines(engines engine.Driver, f *engine.Failure) (lines []int) {
	const mostBlames = 8
	p := f.Code.Program
	if f.Spec == engine.Fault || len(p.Specs[f.Spec].Prefix) < 2 || len(f.Stories) == 0 {
		return nil
	}
	defer crash.Recover(func(string) { lines = nil }) // the verdict stands without them
	limit.Extra(engines.Meter, func() {
		s := newSearch(engines, p, newDraft(nil, p))
		scripts, period := scriptsOf(s.base.machine, f.Stories)
		t := &test{spec: f.Spec, period: period}
		if !isUniversal(p.Specs[f.Spec]) {
			t.witnesses = s.witnesses(f.Spec, scripts)
		}
		s.addTest(t, scripts)
		s.refresh(s.base)
		blames := s.base.results[slices.Index(s.tests, t)].blames
		for _, b := range blames[:min(len(blames), mostBlames)] {
			flow, _ := s.explain(s.base, t, b)
			lines = append(lines, flow.Lines...)
		}
	})
	slices.Sort(lines)
	return slices.Compact(lines)
}
