package report

import (
	"math"

	"darn/backend"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/term"
)

// Titles returns how a report refers to each of some specs.
func Titles(specs []*frontend.Spec) []string {
	titles := []string{}
	for _, spec := range specs {
		titles = append(titles, backend.Title(spec))
	}
	return titles
}

var coverages = map[engine.Coverage]string{
	engine.SomeValues: "Here is what happens with some of the values that the holes could take:",
	engine.EveryTable: "Whatever the holes do, one of these happens:",
	engine.TheseRuns:  "Whatever values the holes take on these runs, something goes wrong, as here:",
}

// NoRepair says why a sketch has no repair, and what might give it one.
func (r *Report) NoRepair(p *frontend.Program, c *engine.Conflict) {
	r.Say("no repair: %s", conflict(p, c))
	if len(p.Holes) > 0 && len(c.Failures) > 0 {
		r.Say("%s", coverages[c.Coverage])
	}
	for _, f := range c.Failures {
		r.Gap()
		Show(f).Tell(&r.Document)
	}
	if len(p.Holes) == 0 {
		r.Say("%s", tryFix)
	}
	if w := c.Wider; w != nil && w.Variable != nil {
		r.Note(w.Hole.At.Errorf("a wider view would help: there is a repair if this hole may also read `%s`", w.Variable.Name))
	} else if w != nil {
		r.Note(w.Hole.At.Errorf("a wider view would help: there is a repair if the holes may read every variable in scope"))
	}
	r.narrowHoles(p)
	r.Inputs(p)
}

func conflict(p *frontend.Program, c *engine.Conflict) string {
	switch {
	case len(p.Holes) == 0:
		return "there is no hole to fill, and the program fails as it stands"
	case len(c.Specs) == 0:
		return "no filling avoids a fault"
	}
	names := backend.Names(Titles(c.Specs))
	switch {
	case len(c.Specs) == 1:
		return "no filling that avoids faults meets " + names
	case c.Smallest:
		return "no filling meets " + names + " together, though any fewer can be met"
	}
	return "no filling meets " + names + " together"
}

// narrowHoles says where "no repair" speaks of fewer values than a reader might think: a hole that is not stored
// takes its type from its neighbour, although another number could stand there, and a string hole takes only strings
// that the sketch has.
func (r *Report) narrowHoles(p *frontend.Program) {
	indices, has64Bits := map[*frontend.Hole]bool{}, false
	p.WalkExprs(func(e *frontend.Expr) {
		has64Bits = has64Bits || term.Has64Bits(e.Type.Base())
		if e.Op == frontend.OpIndex {
			indices[e.Args[1].Hole] = true
		}
	})
	for _, h := range p.Holes {
		switch cast := widerCast(h.Type, has64Bits); {
		case h.Choices != nil:
		case h.Type.Kind == frontend.String:
			r.Note(h.At.Errorf("only the sketch's literals and the strings in this hole's view were considered; offer another as in `?(\"text\")`"))
		case cast != "" && !h.Stored && !indices[h]:
			r.Note(h.At.Errorf("only values of %s were considered for this hole; `%s(%s)` allows others", h.Type, cast, Brief(h.At.Text())))
		}
		if other := otherSign(h); has64Bits && h.Choices == nil && other != nil {
			r.Note(h.At.Errorf("no filling was considered that changes whether the operators around this hole are unsigned; `%s(%s)` changes that",
				other, Brief(h.At.Text())))
		}
	}
}

// otherSign returns the type of 64 bits whose sign is not the hole's, if that would matter where the hole stands.
func otherSign(h *frontend.Hole) *frontend.Type {
	other := frontend.Uint64Type
	if h.Type.Unsigned {
		other = frontend.Int64Type
	}
	value := &frontend.Expr{Op: frontend.OpVar, Type: other}
	if h.Type.Kind != frontend.Int || h.Stored || h.KeepingSign(value) == value {
		return nil
	}
	return &other
}

// widerCast names a type with integers that t lacks, or returns "". It goes straight to 64 bits if the sketch does.
func widerCast(t frontend.Type, has64Bits bool) string {
	switch {
	case t.Kind != frontend.Int || t.Hi == math.MaxInt64:
		return ""
	case has64Bits:
		return "int64"
	case t.Lo > math.MinInt32 || t.Hi < math.MaxInt32:
		return "int"
	case t.Hi < math.MaxUint32:
		return "uint32"
	}
	return "int64"
}
