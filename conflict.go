package darn

import (
	"math"
	"slices"

	"darn/backend"
	"darn/frontend"
	"darn/lower"
	"darn/repair"
)

// explainConflict says why there is no repair. That is already proved, so whatever stops the explanation
// only shortens it.
func (f *filling) explainConflict() {
	p := f.code.Program
	specs := allSpecs(p)
	smallest := f.extra(func() { f.shrinkConflict(&specs) })
	f.Conflict = []string{}
	for _, i := range specs {
		f.Conflict = append(f.Conflict, backend.Title(p.Specs[i]))
	}
	switch {
	case len(p.Holes) == 0:
		f.report.Say("no repair: there is no hole to fill, and the program fails as it stands")
	case len(specs) == 0:
		f.report.Say("no repair: no filling avoids a fault")
	case len(specs) == 1:
		f.report.Say("no repair: no filling that avoids faults meets %s", backend.Names(f.Conflict))
	case smallest && f.listed != nil:
		f.report.Say("no repair: no filling meets %s together, though any fewer can be met", backend.Names(f.Conflict))
	default:
		f.report.Say("no repair: no filling meets %s together", backend.Names(f.Conflict))
	}
	f.extra(func() { f.showConflict(specs) })
	f.extra(f.suggestView)
	f.noteNarrowHoles()
}

// noteNarrowHoles says where "no repair" speaks of fewer values than a reader might think: a hole that is not
// stored takes its type from its neighbour, although a larger number could stand there, and a string hole takes
// only strings that the sketch has.
func (f *filling) noteNarrowHoles() {
	p := f.code.Program
	indices := map[*frontend.Hole]bool{}
	p.WalkExprs(func(e *frontend.Expr) {
		if e.Op == frontend.OpIndex {
			indices[e.Args[1].Hole] = true
		}
	})
	for _, h := range p.Holes {
		wider := "int"
		if h.Type.Lo <= math.MinInt32 && h.Type.Hi >= math.MaxInt32 {
			wider = "uint32"
		}
		narrow := h.Type.Kind == frontend.Int && (h.Type.Lo > math.MinInt32 || h.Type.Hi < math.MaxUint32)
		if narrow && h.Choices == nil && !h.Stored && !indices[h] {
			f.warn("note", h.At.Errorf("only values of %s were considered for this hole; `%s(%s)` allows others", h.Type, wider, brief(h.At.Text())))
		} else if isOpenString(h) {
			f.warn("note", h.At.Errorf("only the sketch's literals and the strings in this hole's view were considered; offer another as in `?(\"text\")`"))
		}
	}
}

func allSpecs(p *frontend.Program) []int {
	specs := make([]int, len(p.Specs))
	for i := range specs {
		specs[i] = i
	}
	return specs
}

func (f *filling) formulas(specs []int) []*lower.Formula {
	var formulas []*lower.Formula
	for _, i := range specs {
		formulas = append(formulas, f.code.Formulas[i])
	}
	return formulas
}

// shrinkConflict replaces specs by a smallest set of them that has no repair.
func (f *filling) shrinkConflict(specs *[]int) {
	hopeless := func(some []int) bool {
		if f.listed == nil {
			return f.hopelessSymbolic(some)
		}
		return !repair.NewSearch(f.meter, &f.listed.Structure, f.formulas(some)).Possible(nil)
	}
	all := *specs
	for _, drop := range slices.Backward(all) {
		if fewer := slices.DeleteFunc(slices.Clone(*specs), func(i int) bool { return i == drop }); hopeless(fewer) {
			*specs = fewer
		}
	}
	// No spec can be dropped from that set, but another set may be smaller still.
	var try func(chosen, rest []int, size int) bool
	try = func(chosen, rest []int, size int) bool {
		if len(chosen) == size {
			found := hopeless(chosen)
			if found {
				*specs = chosen
			}
			return found
		}
		for i, spec := range rest {
			if try(append(slices.Clone(chosen), spec), rest[i+1:], size) {
				return true
			}
		}
		return false
	}
	for size := 1; size < len(*specs) && len(*specs) < len(all); size++ {
		try(nil, all, size)
	}
}

func (f *filling) showConflict(specs []int) {
	complete := false
	if f.listed == nil {
		f.synthesis.Refutations(func(spec int, stories []lower.Story) {
			f.failures = append(f.failures, f.replayed(&failure{code: f.code, spec: spec, stories: stories}))
		})
	} else {
		var violations []repair.Violation
		violations, complete = repair.Conflict(f.meter, &f.listed.Structure, f.formulas(specs))
		for _, v := range violations {
			if v.Spec >= 0 {
				v.Spec = specs[v.Spec]
			}
			f.failures = append(f.failures, f.narrate(f.listed, &v))
		}
	}
	switch {
	case len(f.code.Program.Holes) == 0 || f.failures == nil:
	case f.listed == nil:
		f.report.Say("Whatever values the holes take on these runs, something goes wrong, as here:")
	case complete:
		f.report.Say("Whatever the holes do, one of these happens:")
	default:
		f.report.Say("Here is what happens with some of the values that the holes could take:")
	}
	for _, failure := range f.failures {
		f.report.Gap()
		f.tell(&f.report, failure)
	}
}

// suggestView says so if there would be a repair with wider views, naming one variable if that is enough.
func (f *filling) suggestView() {
	p := f.code.Program
	helps := func(widen func(h *frontend.Hole) []*frontend.Expr) bool {
		wider, changed := f.parse(p.Source, true), false
		for _, h := range wider.Holes {
			more := widen(h)
			h.View, changed = append(h.View, more...), changed || len(more) > 0
		}
		return changed && f.repairable(lower.Compile(f.meter, wider, lower.Least))
	}
	if !helps(func(h *frontend.Hole) []*frontend.Expr { return h.Hidden }) {
		return
	}
	tries := 0
	for i, h := range p.Holes {
		for k, hidden := range h.Hidden {
			one := func(h *frontend.Hole) []*frontend.Expr {
				if h.Index == i {
					return h.Hidden[k : k+1]
				}
				return nil
			}
			if tries++; tries <= 24 && helps(one) {
				f.warn("note", h.At.Errorf("a wider view would help: there is a repair if this hole may also read `%s`", hidden.Name))
				return
			}
		}
	}
	first := slices.IndexFunc(p.Holes, func(h *frontend.Hole) bool { return len(h.Hidden) > 0 })
	f.warn("note", p.Holes[first].At.Errorf("a wider view would help: there is a repair if the holes may read every variable in scope"))
}

// repairable reports whether code surely has a repair.
func (f *filling) repairable(code *lower.Code) (found bool) {
	limit := f.attempt(func() {
		if f.listed == nil {
			found = f.solve(code).best != nil
		} else {
			found = repair.NewSearch(f.meter, &code.Explore(f.meter, nil).Structure, code.Formulas).Possible(nil)
		}
	})
	return limit == nil && found
}
