package engine_test

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/reference"
)

// The oracle decides small sketches by brute force: the reference interpreter makes every run, under every table of
// values for the holes. Where that is too much work, it is unsure.

const (
	oracleRuns   = 250
	oracleTuples = 20_000    // of runs, for one spec
	oracleValues = 8         // of one hole
	oracleFuel   = 20_000    // for one run
	oracleWork   = 2_000_000 // for one sketch
)

type oracle struct{ *reference.Interpreter }

func newOracle(p *frontend.Program) oracle { return oracle{reference.New(p, oracleFuel)} }

type holeValues = func(*frontend.Hole, reference.Situation) (reference.Value, bool)

// holds says whether the program has no fault and meets its specs, and returns its runs.
func (o oracle) holds(holes holeValues) (reference.Truth, []*reference.Run) {
	runs, complete := o.All(reference.Environment{Hole: holes, Cycles: true}, oracleRuns)
	if slices.ContainsFunc(runs, (*reference.Run).Faulty) {
		return reference.False, runs
	}
	// An endless run stands for itself, but not for the runs that leave its loop on a later round.
	complete = complete && !slices.ContainsFunc(runs, func(r *reference.Run) bool {
		return r.Ending == reference.Cut || r.Ending == reference.Repeats && o.readsInLoop(r, holes)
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

// readsInLoop reports whether an endless run goes on reading inputs.
func (o oracle) readsInLoop(r *reference.Run, holes holeValues) bool {
	return o.Run(reference.Environment{Input: follow(r), Hole: holes}).Ending != reference.Repeats
}

func follow(r *reference.Run) func(reference.Read) ([]int64, reference.Answer) {
	inputs := r.Inputs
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
	withFillings := newOracle(filled)
	truth, runs := withFillings.holds(record)
	if truth != reference.True {
		return nil, truth == reference.False || !valid
	}
	departures := tally{}
	for _, run := range runs {
		taken = nil
		withFillings.Run(reference.Environment{Input: follow(run), Hole: record})
		o.Run(reference.Environment{Input: follow(run), Hole: func(h *frontend.Hole, s reference.Situation) (reference.Value, bool) {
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
		if item.Op == frontend.OpVar && item.Type.Len == 0 {
			names = append(names, item.Name)
			if item.Type.Kind == frontend.Int {
				indices = append(indices, item.Name)
			}
		}
	}
	for _, item := range h.View {
		for i := 0; item.Op == frontend.OpVar && i < item.Type.Len; i++ {
			names = append(names, fmt.Sprintf("%s[%d]", item.Name, i))
			for k := 0; i == 0 && k < len(indices); k++ {
				names = append(names, fmt.Sprintf("%s[%s]", item.Name, indices[k]))
			}
		}
	}
	list := slices.Concat(leaves, names)
	for _, name := range names {
		if most >= 2 {
			list = append(list, "!"+name, "-"+name, "~"+name, "uint8("+name+")", "int8("+name+")")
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
