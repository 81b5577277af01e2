package darn_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"darn"
)

var seeds = flag.Int("seeds", 300, "how many random inputs each oracle test takes")

type trace []map[string]value

// A claim is the body of a spec, as text and as a direct evaluation.
type claim struct {
	text  string
	holds func(traces []trace, time int) bool
}

type spec struct {
	exists []bool
	claim
}

func (t trace) at(time int) map[string]value { return t[min(time, len(t)-1)] }

func (g *generator) reading(v variable, traces int) (string, func([]trace, int) value) {
	name, _ := g.place(v, 0)
	i := g.IntN(traces)
	return fmt.Sprintf("%s[%c]", name, 'A'+i), func(traces []trace, time int) value { return traces[i].at(time)[name] }
}

func (g *generator) atom(p *program, traces int) claim {
	v := pick(g, p.watched...)
	if g.IntN(3) == 0 {
		v = p.watched[len(p.watched)-1-g.IntN(3)]
	}
	left, a := g.reading(v, traces)
	right, b := g.reading(v, traces)
	op := pick(g, "==", "==", "!=")
	switch {
	case g.IntN(3) == 0:
		literal := g.literal(v.sort)
		right, b = literal.text, func([]trace, int) value { return literal.eval(nil) }
	case v.sort.kind == intKind && g.IntN(3) == 0:
		text, other := g.reading(v, traces)
		first := b
		op, right, b = "<=", right+" + "+text, func(t []trace, time int) value { return calculate("+", first(t, time), other(t, time)) }
	}
	return claim{"(" + left + " " + op + " " + right + ")", func(t []trace, time int) bool { return calculate(op, a(t, time), b(t, time)).n == 1 }}
}

func (g *generator) claim(p *program, traces, depth int) claim {
	if depth == 0 || g.IntN(5) == 0 {
		return g.atom(p, traces)
	}
	a, b := g.claim(p, traces, depth-1), g.claim(p, traces, depth-1)
	op := pick(g, "G", "G", "F", "X", "!", "U", "W", "R", "&&", "||", "->", "->", "<->")
	text := "(" + a.text + " " + op + " " + b.text + ")"
	if strings.Contains("GFX!", op) {
		text = "(" + op + " " + a.text + ")"
	}
	var holds func(t []trace, time int) bool
	holds = func(t []trace, time int) bool {
		end := 0
		for _, steps := range t {
			end = max(end, len(steps))
		}
		x := a.holds(t, time)
		switch op {
		case "!":
			return !x
		case "X":
			return a.holds(t, time+1)
		case "G":
			return x && (time >= end || holds(t, time+1))
		case "F":
			return x || time < end && holds(t, time+1)
		case "U":
			return b.holds(t, time) || x && time < end && holds(t, time+1)
		case "W":
			return b.holds(t, time) || x && (time >= end || holds(t, time+1))
		case "R":
			return b.holds(t, time) && (x || time >= end || holds(t, time+1))
		}
		y := b.holds(t, time)
		return map[string]bool{"&&": x && y, "||": x || y, "->": !x || y, "<->": x == y}[op]
	}
	return claim{text, holds}
}

// spec returns a random spec, or noninterference or GNI spelt out for the oracle and named for darn.
func (g *generator) spec(p *program) spec {
	same := func(names []string, a, b trace) bool {
		for time := range max(len(a), len(b)) {
			for _, name := range names {
				if a.at(time)[name] != b.at(time)[name] {
					return false
				}
			}
		}
		return true
	}
	given, seen := []string{pick(g, p.params...).name}, []string{"printed", "halted", "result"}
	switch g.IntN(6) {
	case 0, 1:
		return spec{[]bool{false, false}, claim{"noninterference(public: " + given[0] + ")", func(t []trace, _ int) bool {
			return !same(given, t[0], t[1]) || same(seen, t[0], t[1])
		}}}
	case 2:
		return spec{[]bool{false, false, true}, claim{"gni(secret: " + given[0] + ")", func(t []trace, _ int) bool {
			return same(given, t[0], t[2]) && same(seen, t[1], t[2])
		}}}
	}
	var s spec
	prefix := ""
	for i := range 1 + g.IntN(3) {
		s.exists = append(s.exists, g.IntN(3) == 0)
		prefix += fmt.Sprintf("%s %c. ", map[bool]string{true: "exists", false: "forall"}[s.exists[i]], 'A'+i)
	}
	s.claim = g.claim(p, len(s.exists), 3)
	s.text = prefix + s.text
	return s
}

func (s spec) met(all, bound []trace) bool {
	if len(bound) == len(s.exists) {
		return s.holds(bound, 0)
	}
	exists := s.exists[len(bound)]
	for _, t := range all {
		if s.met(all, append(bound, t)) == exists {
			return exists
		}
	}
	return !exists
}

// An oracle tries every table of hole values on every run.
type oracle struct {
	*program
	specs  []spec
	table  map[string]value
	budget int
}

type missingSignal struct {
	hole *sketchHole
	view string
}

// runs returns all traces under the table and the number of situations that depart. It stops at a fault,
// or at a view that the table lacks.
func (o *oracle) runs() (all []trace, departures int, faults bool, missing *missingSignal) {
	defer func() {
		switch signal := recover().(type) {
		case nil:
		case faultSignal:
			faults = true
		case missingSignal:
			missing = &signal
		default:
			panic(signal)
		}
	}()
	departing := map[string]bool{}
	for pending := [][]int{nil}; len(pending) > 0 && o.budget >= 0; o.budget-- {
		script, used := pending[0], 0
		pending = pending[1:]
		s := &state{memory: map[string]value{}}
		s.choose = func(n int) int {
			for other := 1; other < n && used == len(script); other++ {
				pending = append(pending, append(script[:used:used], other))
			}
			if used++; used > len(script) {
				script = append(script[:used-1:used-1], 0)
			}
			return script[used-1]
		}
		s.hole = func(h *sketchHole, view string, intended *value) value {
			v, ok := o.table[view]
			if !ok {
				panic(missingSignal{h, view})
			} else if intended != nil && *intended != v {
				departing[fmt.Sprint(view, *intended)] = true
			}
			return v
		}
		o.run(s)
		all = append(all, s.steps)
	}
	return all, len(departing), false, nil
}

// fewest returns the fewest departures of a valid table that extends the current one, or -1.
func (o *oracle) fewest() int {
	all, departures, faults, missing := o.runs()
	if len(all) > 40 {
		o.budget = -1
	}
	if faults || o.budget < 0 {
		return -1
	}
	if missing == nil {
		for _, s := range o.specs {
			if o.budget -= len(all); !s.met(all, nil) {
				return -1
			}
		}
		return departures
	}
	best := -1
	for n := missing.hole.sort.lo; n <= missing.hole.sort.hi; n++ {
		o.table[missing.view] = value{n: n}
		if cost := o.fewest(); cost >= 0 && (best < 0 || cost < best) {
			best = cost
		}
	}
	delete(o.table, missing.view)
	return best
}

// eachSketch calls test with random sketches that the oracle can decide, and its answer.
func eachSketch(t *testing.T, holes, count int, test func(file darn.File, fewest int)) {
	valid := 0
	for seed := range count {
		g := &generator{Rand: rand.New(rand.NewPCG(uint64(seed), uint64(holes))), maxHoles: holes, choices: 2}
		o := &oracle{program: g.program(), table: map[string]value{}, budget: 5000}
		text := o.text
		for range pick(g, 0, 1, 1, 1, 2) {
			o.specs = append(o.specs, g.spec(o.program))
			text += "spec " + o.specs[len(o.specs)-1].text + ";\n"
		}
		if fewest := o.fewest(); o.budget >= 0 {
			if test(darn.File{Name: fmt.Sprint("seed", seed, ".sketch"), Data: []byte(text)}, fewest); t.Failed() {
				t.Fatalf("seed %d, with %d departures at best:\n%s", seed, fewest, text)
			} else if fewest >= 0 {
				valid++
			}
		}
	}
	if valid < count/5 || valid > count*4/5 {
		t.Errorf("%d of %d sketches are valid, too lopsided for a test", valid, count)
	}
}

func TestCheckAgreesWithOracle(t *testing.T) {
	t.Parallel()
	eachSketch(t, 0, *seeds, func(file darn.File, fewest int) {
		want := map[bool]darn.Status{true: darn.Holds, false: darn.Violated}[fewest >= 0]
		for _, engine := range []darn.Engine{darn.Explicit, darn.Symbolic} {
			if r := darn.Check(t.Context(), file, darn.Options{Engine: engine}); r.Status != want {
				t.Errorf("%s engine: want %s, got\n%s", engine, want, r.Report(false))
			}
		}
	})
}

func TestFillAgreesWithOracle(t *testing.T) {
	t.Parallel()
	eachSketch(t, 3, *seeds, func(file darn.File, fewest int) {
		r, changed := darn.Fill(t.Context(), file, darn.Options{Engine: darn.Explicit}), 0
		for _, h := range r.Holes {
			changed += h.Changed
		}
		if fewest < 0 && r.Status != darn.Unrepairable || fewest >= 0 && (r.Status != darn.Filled || changed != fewest || !r.Fewest) {
			t.Errorf("got %d departures:\n%s", changed, r.Report(false))
		}
	})
}

func TestSymbolicFillAgreesWithOracle(t *testing.T) {
	t.Parallel()
	unknown, count := 0, *seeds/3
	eachSketch(t, 2, count, func(file darn.File, fewest int) {
		r := darn.Fill(t.Context(), file, darn.Options{Engine: darn.Symbolic})
		switch {
		case r.Status == darn.Unknown && !strings.Contains(r.Reason, "defect"):
			unknown++
		case r.Status != map[bool]darn.Status{true: darn.Filled, false: darn.Unrepairable}[fewest >= 0]:
			t.Errorf("got\n%s", r.Report(false))
		case r.Status == darn.Filled:
			filled := darn.File{Name: file.Name, Data: []byte(r.Source)}
			if again := darn.Check(t.Context(), filled, darn.Options{Engine: darn.Explicit}); again.Status != darn.Holds {
				t.Errorf("the explicit engine disagrees:\n%s", again.Report(false))
			}
		}
	})
	if unknown > count/8 {
		t.Errorf("%d of %d sketches were left undecided", unknown, count)
	}
}
