package reference

import (
	"encoding/binary"
	"fmt"
	"math/rand/v2"
	"slices"

	"darn/frontend"
)

// Limits on a sample. The caller bounds its work.
const (
	plainRuns   = 40  // made without aiming at a branch
	sampleSteps = 48  // after which a run is cut; endless runs would otherwise take all the work
	aims        = 3   // at one outcome of a condition
	aimedCells  = 6   // tried in one aim
	jumps       = 4   // of one cell in one aim
	whereTries  = 200 // at values that meet a where condition
)

// A Sample is some different runs of a program in which every hole takes its intended value.
type Sample struct {
	Runs []*Run
	// Parents has, for each run, the place of the one that it was made from by changing a single value, or its own.
	// Such pairs are the likeliest to meet the premise of a spec and break its conclusion.
	Parents []int
	// Covering lists the runs that first gave some condition some outcome.
	Covering []*Run
	// Situations counts, for each hole, the different ones that the runs met.
	Situations []int
}

// A branch is a condition of the program.
type branch struct {
	expr    *frontend.Expr
	element int
}

// A coverage says what the runs so far made of a branch.
type coverage struct {
	held, failed bool
	// For a comparison of numbers, nearest is the run in which the two came closest, and gap their difference there.
	nearest *Run
	gap     difference
	// latest is their smallest difference in the run numbered seenIn.
	latest difference
	seenIn int
	aims   int
}

// oneSided reports whether the branch has had just one outcome.
func (c *coverage) oneSided() bool { return c.held != c.failed }

type sampler struct {
	*Interpreter
	Sample
	random   *rand.Rand
	literals []int64
	limit    int             // of Work
	made     int             // runs, also those that were not kept
	seen     map[string]bool // the inputs of runs, and the situations of holes
	branches map[branch]*coverage
	order    []*coverage
	touched  []*coverage // by the current run
	fresh    bool        // the current run gave some condition a new outcome
	tests    int         // so far
	last     Test        // the latest comparison of numbers
	admitted map[*frontend.Expr][]int64
	readWord bool // some input has 64 bits
}

// Sample looks for runs that give every condition both outcomes, until it has done about the given work or met a
// fault. It starts from some scripts, which may be none. The same call gives the same runs.
//
// It draws values at all scales and near the program's literals, and changes earlier runs in one value. Where a
// comparison of numbers has had just one outcome, it measures how an input moves their difference, and jumps to
// where that would be zero.
func (in *Interpreter) Sample(work int, scripts ...[][]int64) Sample {
	s := &sampler{
		Interpreter: in, random: rand.New(rand.NewPCG(1, 1)), literals: literals(in.Program), limit: in.Work + work,
		seen: map[string]bool{}, branches: map[branch]*coverage{}, admitted: map[*frontend.Expr][]int64{},
	}
	s.Situations = make([]int, len(in.Program.Holes))
	for _, inputs := range scripts {
		s.try(script{inputs: inputs}, nil)
	}
	for i := 0; i < plainRuns && s.goesOn(); i++ {
		if i%4 == 0 || len(s.Runs) == 0 {
			s.try(script{}, nil)
		} else {
			s.vary(s.Runs[s.random.IntN(len(s.Runs))])
		}
		if i >= plainRuns/2 {
			s.aim()
		}
	}
	for s.goesOn() && s.aim() {
	}
	return s.Sample
}

func literals(p *frontend.Program) []int64 {
	list := []int64{0}
	p.WalkExprs(func(e *frontend.Expr) {
		if len(e.Args) == 0 {
			list = appendLiterals(list, e)
		}
	})
	for _, spec := range p.Specs {
		list = appendLiterals(list, spec.Body)
	}
	slices.Sort(list)
	return slices.Compact(list)
}

func appendLiterals(list []int64, e *frontend.Expr) []int64 {
	e.Walk(func(part *frontend.Expr) {
		if part.Op == frontend.OpLit && part.Type.Kind == frontend.Int {
			list = append(list, part.Value)
		}
	})
	return list
}

func (s *sampler) goesOn() bool {
	faulty := len(s.Runs) > 0 && s.Runs[len(s.Runs)-1].Faulty()
	return s.Work < s.limit && !faulty
}

// A script has the values that a run is to read, but for one that may be drawn afresh.
type script struct {
	inputs  [][]int64
	redrawn *cell
}

// wants returns the value for a cell of a read that has count of them, if the script has one.
func (s script) wants(c cell, count int) (value int64, ok bool) {
	if c.read >= len(s.inputs) || len(s.inputs[c.read]) != count || s.redrawn != nil && *s.redrawn == c {
		return 0, false
	}
	return s.inputs[c.read][c.index], true
}

// try makes a run that follows a script as far as that fits, and keeps it if it is new.
func (s *sampler) try(wanted script, parent *Run) {
	if !s.goesOn() {
		return
	}
	s.made++
	s.fresh, s.touched = false, s.touched[:0]
	reads := 0
	run := s.Run(Environment{Steps: sampleSteps, Cycles: true, Test: s.note, Hole: s.intended, Input: func(r Read) ([]int64, Answer) {
		reads++
		return s.pick(r, wanted, reads-1)
	}})
	for _, c := range s.touched {
		if c.nearest == nil || c.latest.smaller(c.gap) {
			c.nearest, c.gap = run, c.latest
		}
	}
	var key []byte
	for _, value := range slices.Concat(run.Inputs...) {
		key = binary.AppendVarint(key, value)
	}
	if s.seen[string(key)] && !run.Faulty() {
		return
	}
	s.seen[string(key)] = true
	s.Runs = append(s.Runs, run)
	s.Parents = append(s.Parents, slices.IndexFunc(s.Runs, func(r *Run) bool { return r == parent || r == run }))
	if s.fresh || len(s.Runs) == 1 {
		s.Covering = append(s.Covering, run)
	}
}

func (s *sampler) intended(h *frontend.Hole, situation Situation) (Value, bool) {
	key := fmt.Sprint("hole ", h.Index, situation.View)
	if !s.seen[key] {
		s.seen[key] = true
		s.Situations[h.Index]++
	}
	return situation.IntendedValue, situation.Intended != Undefined
}

func (s *sampler) note(t Test) {
	s.tests++
	key := branch{t.Expr, t.Element}
	c := s.branches[key]
	if c == nil {
		c = &coverage{}
		s.branches[key], s.order = c, append(s.order, c)
	}
	s.fresh = s.fresh || t.Holds && !c.held || !t.Holds && !c.failed
	c.held, c.failed = c.held || t.Holds, c.failed || !t.Holds
	if !t.Numeric {
		return
	}
	s.last = t
	gap := t.difference()
	if c.seenIn != s.made {
		c.seenIn, c.latest, s.touched = s.made, gap, append(s.touched, c)
	} else if gap.smaller(c.latest) {
		c.latest = gap
	}
}

// A cell is one of the values that a run read.
type cell struct{ read, index int }

func cellsOf(r *Run) (cells []cell) {
	for read, values := range r.Inputs {
		for index := range values {
			cells = append(cells, cell{read, index})
		}
	}
	return cells
}

// with returns the run's inputs with one value changed.
func (r *Run) with(c cell, value int64) script {
	inputs := slices.Clone(r.Inputs)
	inputs[c.read] = slices.Clone(inputs[c.read])
	inputs[c.read][c.index] = value
	return script{inputs: inputs}
}

// vary tries a run with one value drawn afresh, or made equal to another.
func (s *sampler) vary(parent *Run) {
	cells := cellsOf(parent)
	if len(cells) == 0 {
		return
	}
	s.count(len(cells))
	other, copies := cells[s.random.IntN(len(cells))], s.random.IntN(4) == 0
	changed := cells[s.random.IntN(len(cells))]
	if copies {
		s.try(parent.with(changed, parent.Inputs[other.read][other.index]), parent)
	} else {
		s.try(script{inputs: parent.Inputs, redrawn: &changed}, parent)
	}
}
