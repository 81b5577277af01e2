package engine_test

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/randsketch"
	"darn/internal/reference"
)

// The oracle decides small sketches by brute force: the reference interpreter makes every run, under every table of
// values for the holes. Where that is too much work, it is unsure.

const (
	oracleRuns   = 250
	oracleTuples = 20_000    // of runs, for one spec
	oracleValues = 8         // of one hole
	oracleReads  = 1 << 12   // values that are tried for one read
	oracleFuel   = 20_000    // for one run
	oracleWork   = 2_000_000 // for one sketch
)

type oracle struct {
	*reference.Interpreter
	// words lists all values that a 64-bit input can have, if those are known to be few.
	words []int64
}

func newOracle(p *frontend.Program) oracle { return oracle{Interpreter: reference.New(p, oracleFuel)} }

// knowing returns an oracle that relies on what some options promise of a random sketch.
func (o oracle) knowing(options randsketch.Options) oracle {
	if !options.Wide {
		o.words = randsketch.NarrowWords()
	}
	return o
}

type holeValues = func(*frontend.Hole, reference.Situation) (reference.Value, bool)

// holds says whether the program has no fault and meets its specs, and returns its runs.
func (o oracle) holds(holes holeValues) (reference.Truth, []*reference.Run) {
	runs, complete := o.runs(holes)
	if slices.ContainsFunc(runs, (*reference.Run).Faulty) {
		return reference.False, runs
	}
	// An endless run stands for itself, but not for the runs that leave its loop on a later round.
	complete = complete && !slices.ContainsFunc(runs, func(r *reference.Run) bool {
		return r.Ending == reference.Repeats && o.readsInLoop(r, holes)
	})
	if !complete {
		return reference.Unsure, nil
	}
	truth := reference.True
	for _, spec := range o.Program.Specs {
		if math.Pow(float64(len(runs)), float64(len(spec.Prefix))) > oracleTuples {
			truth = min(truth, reference.Unsure)
		} else if truth != reference.False {
			truth = min(truth, o.Holds(spec, runs))
		}
	}
	return truth, runs
}

// runs lists every run up to the first that is faulty or cut, and reports whether it could.
func (o oracle) runs(holes holeValues) (runs []*reference.Run, complete bool) {
	scripts := [][][]int64{nil} // the inputs with which each run starts
	for len(scripts) > 0 && len(runs)+len(scripts) <= oracleRuns {
		script := scripts[len(scripts)-1]
		scripts = scripts[:len(scripts)-1]
		scripted := follow(script)
		run := o.Run(reference.Environment{Hole: holes, Cycles: true, Input: func(r reference.Read) ([]int64, reference.Answer) {
			if values, answer := scripted(r); answer == reference.Picked {
				return values, answer
			}
			admitted, listed := o.admitted(r)
			if !listed || len(scripts) > oracleRuns {
				return nil, reference.GiveUp
			} else if admitted == nil {
				return nil, reference.Nothing
			}
			for _, other := range admitted[1:] {
				scripts = append(scripts, append(slices.Clone(script), other))
			}
			script = append(script, admitted[0])
			return admitted[0], reference.Picked
		}})
		runs = append(runs, run)
		if run.Faulty() || run.Ending == reference.Cut {
			return runs, false
		}
	}
	return runs, len(scripts) == 0
}

// admitted lists the values that a read can give. It counts through a word by its place in o.words.
func (o oracle) admitted(r reference.Read) (list [][]int64, listed bool) {
	counted := r
	counted.Cells = slices.Clone(r.Cells)
	var words []int
	for i, cell := range r.Cells {
		if o.words != nil && (cell == frontend.Int64Type || cell == frontend.Uint64Type) {
			words, counted.Cells[i] = append(words, i), frontend.Type{Kind: frontend.Int, Hi: int64(len(o.words) - 1)}
		}
	}
	counted.Admits = func(places []int64) bool {
		values := slices.Clone(places)
		for _, i := range words {
			values[i] = o.words[places[i]]
		}
		if r.Admits(values) {
			list = append(list, values)
		}
		return false
	}
	_, listed = counted.Admitted(oracleReads)
	return list, listed
}

// readsInLoop reports whether an endless run goes on reading inputs.
func (o oracle) readsInLoop(r *reference.Run, holes holeValues) bool {
	return o.Run(reference.Environment{Input: follow(r.Inputs), Hole: holes}).Ending != reference.Repeats
}

func follow(inputs [][]int64) func(reference.Read) ([]int64, reference.Answer) {
	return func(reference.Read) (values []int64, answer reference.Answer) {
		if len(inputs) == 0 {
			return nil, reference.GiveUp
		}
		values, inputs = inputs[0], inputs[1:]
		return values, reference.Picked
	}
}

// A rank is how good valid fillings are: the choice of each hole, and then the departures. Lower is better.
type rank []int

func (r rank) departures() int { return r[len(r)-1] }

// A tally counts the situations in which holes depart from their intended values.
type tally map[string]bool

func (t tally) note(h *frontend.Hole, s reference.Situation, value reference.Value) {
	if h.Intended != nil && reference.Show(h.Type, value) != s.Intended {
		t[fmt.Sprintf("%d %q %q", h.Index, s.View, s.Intended)] = true
	}
}

// best returns the rank of the best valid table, or nil if there is none.
func (o oracle) best() (best rank, sure bool) {
	table, sure := map[string]reference.Value{}, true
	key := func(h *frontend.Hole, view []string) string { return fmt.Sprintf("%d %q", h.Index, view) }
	var extend func()
	extend = func() {
		var open *frontend.Hole
		var openKey string
		departures := tally{}
		truth, _ := o.holds(func(h *frontend.Hole, s reference.Situation) (reference.Value, bool) {
			value, known := table[key(h, s.View)]
			if !known {
				open, openKey = h, key(h, s.View)
			}
			departures.note(h, s, value)
			return value, known
		})
		switch {
		case truth == reference.True:
			r := make(rank, len(o.Program.Holes))
			for i, h := range o.Program.Holes {
				if h.Choices != nil {
					r[i] = int(table[key(h, nil)].Number)
				}
			}
			if r = append(r, len(departures)); best == nil || slices.Compare(r, best) < 0 {
				best = r
			}
		case truth == reference.False:
		case open == nil || o.values(open) == nil || o.Work > oracleWork:
			sure = false
		default:
			for _, value := range o.values(open) {
				if table[openKey] = value; sure {
					extend()
				}
			}
			delete(table, openKey)
		}
	}
	extend()
	if !sure {
		return nil, false
	}
	return best, true
}

// values lists what a hole can take, or returns nil if that is too much.
func (o oracle) values(h *frontend.Hole) (list []reference.Value) {
	lo, hi := h.Type.Lo, h.Type.Hi
	switch {
	case h.Choices != nil:
		lo, hi = 0, int64(len(h.Choices)-1)
	case h.Type.Kind == frontend.String && (joinsForHoles(o.Program) || len(o.Program.Strings) > oracleValues):
		return nil
	case h.Type.Kind == frontend.String:
		for _, text := range o.Program.Strings {
			list = append(list, reference.Value{Text: text})
		}
		return list
	case uint64(hi-lo) >= oracleValues:
		return nil
	}
	for n := range hi - lo + 1 {
		list = append(list, reference.Value{Number: lo + n})
	}
	return list
}

// joinsForHoles reports whether a string hole could be filled with a join. The search for wide fillings tries some,
// although "no repair" does not speak of them.
func joinsForHoles(p *frontend.Program) bool {
	joins := p.JoinsStrings()
	for _, spec := range p.Specs {
		spec.Body.Walk(func(e *frontend.Expr) { joins = joins || e.Op == frontend.OpAdd && e.Type.Kind == frontend.String })
	}
	return joins && slices.ContainsFunc(p.Holes, func(h *frontend.Hole) bool { return h.Choices == nil && h.Type.Kind == frontend.String })
}

// measure returns the rank of some fillings, or nil if they are not valid.
func (o oracle) measure(fillings []string) (r rank, sure bool) {
	p := o.Program
	text, r := p.Source.Text, make(rank, len(p.Holes))
	for i, h := range slices.Backward(p.Holes) {
		marked := "??(" + fillings[i] + ")"
		if h.Choices != nil {
			marked = "?{" + fillings[i] + "}"
			r[i] = slices.IndexFunc(h.Choices, func(e *frontend.Expr) bool { return e.String() == fillings[i] })
		}
		text = text[:h.At.Start] + marked + strings.Repeat("\n", strings.Count(h.At.Text(), "\n")) + text[h.At.End:]
	}
	filled, err := frontend.Parse(frontend.NewSource("filled", text))
	if err != nil || slices.Min(append(r, 0)) < 0 {
		return nil, true
	}
	// The filled sketch says which values the holes take, and the open one in which situations.
	var taken []reference.Value
	valid := true
	record := func(h *frontend.Hole, s reference.Situation) (reference.Value, bool) {
		value, t := s.IntendedValue, p.Holes[h.Index].Type
		inType := t.Kind != frontend.Int || h.Choices != nil || t.Lo <= value.Number && value.Number <= t.Hi
		valid = valid && s.Intended != reference.Undefined && inType
		taken = append(taken, value)
		return value, valid
	}
	withFillings := oracle{reference.New(filled, oracleFuel), o.words}
	truth, runs := withFillings.holds(record)
	if truth != reference.True {
		return nil, truth == reference.False || !valid
	}
	departures := tally{}
	for _, run := range runs {
		taken = nil
		withFillings.Run(reference.Environment{Input: follow(run.Inputs), Hole: record})
		o.Run(reference.Environment{Input: follow(run.Inputs), Hole: func(h *frontend.Hole, s reference.Situation) (reference.Value, bool) {
			if len(taken) == 0 {
				return reference.Value{}, false
			}
			value := taken[0]
			taken = taken[1:]
			if h.Choices != nil {
				return reference.Value{Number: int64(r[h.Index])}, true
			}
			departures.note(h, s, value)
			return value, true
		}})
	}
	return append(r, len(departures)), true
}

// smallFillings lists expressions over a hole's view that have at most the given size, up to size 3. Many are
// ill-typed.
func smallFillings(p *frontend.Program, h *frontend.Hole, most int) []string {
	leaves, names := []string{"true", "false", "0", "1", "2", "3", "-1", "-2"}, []string{}
	for _, enum := range p.Enums {
		leaves = append(leaves, enum.Members...)
	}
	var indices []string
	for _, item := range h.View {
		if item.Op == frontend.OpVar && item.Type.Mixes(frontend.WideType) {
			indices = append(indices, item.Name)
		}
	}
	for _, item := range h.View {
		if item.Op == frontend.OpVar {
			names = append(names, selections(item.Name, item.Type, indices)...)
		}
	}
	list := slices.Concat(leaves, names)
	for _, name := range names {
		if most >= 2 {
			list = append(list, "!"+name, "-"+name, "~"+name, "uint8("+name+")", "int8("+name+")", "abs("+name+")")
		}
		for _, other := range slices.Concat(names, leaves[8:]) {
			for _, op := range []string{"&&", "||", "==", "!="} {
				if most >= 3 {
					list = append(list, name+" "+op+" "+other)
				}
			}
		}
	}
	return list
}

// selections lists the single values of size 1 in something of type t: a field is free, and so is one index.
func selections(name string, t frontend.Type, variables []string) (list []string) {
	switch {
	case t.Scalar():
		return []string{name}
	case t.Len == 0:
		for _, field := range t.Struct.Fields {
			list = append(list, selections(name+"."+field.Name, field.Type, variables)...)
		}
	case !strings.Contains(name, "["):
		indices := slices.Clone(variables)
		for i := range t.Len {
			indices = append(indices, fmt.Sprint(i))
		}
		for _, index := range indices {
			list = append(list, selections(name+"["+index+"]", t.Elem(), variables)...)
		}
	}
	return list
}
