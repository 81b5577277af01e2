package reference

import (
	"encoding/binary"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"darn/frontend"
)

// Limits on a sample. The caller bounds its work.
const (
	plainRuns   = 40 // made without aiming at a branch
	sampleSteps = 48 // after which a run is cut; endless runs would otherwise take all the work
	aims        = 3  // at one outcome of a condition
	aimedCells  = 6  // tried in one aim
	jumps       = 4  // of one cell in one aim
	longestJump = 1 << 33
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
	gap     float64
	// latest is their smallest difference in the run numbered seenIn.
	latest float64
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
	for _, script := range scripts {
		s.try(script, nil)
	}
	for i := 0; i < plainRuns && s.goesOn(); i++ {
		if i%4 == 0 || len(s.Runs) == 0 {
			s.try(nil, nil)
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

// try makes a run that follows a script as far as that fits, and keeps it if it is new.
func (s *sampler) try(script [][]int64, parent *Run) {
	if !s.goesOn() {
		return
	}
	s.made++
	s.fresh, s.touched = false, s.touched[:0]
	run := s.Run(Environment{Steps: sampleSteps, Cycles: true, Test: s.note, Hole: s.intended, Input: func(r Read) ([]int64, Answer) {
		var wanted []int64
		if len(script) > 0 {
			wanted, script = script[0], script[1:]
		}
		return s.pick(r, wanted)
	}})
	for _, c := range s.touched {
		if c.nearest == nil || math.Abs(c.latest) < math.Abs(c.gap) {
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
	gap := float64(t.Left) - float64(t.Right)
	if c.seenIn != s.made {
		c.seenIn, c.latest, s.touched = s.made, gap, append(s.touched, c)
	} else if math.Abs(gap) < math.Abs(c.latest) {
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
func (r *Run) with(c cell, value int64) [][]int64 {
	script := slices.Clone(r.Inputs)
	script[c.read] = slices.Clone(script[c.read])
	script[c.read][c.index] = value
	return script
}

// redraw stands in a script for any other value. It lies outside every type.
const redraw = math.MinInt64

// vary tries a run with one value drawn afresh, or made equal to another.
func (s *sampler) vary(parent *Run) {
	cells := cellsOf(parent)
	if len(cells) == 0 {
		return
	}
	s.count(len(cells))
	value := int64(redraw)
	if other := cells[s.random.IntN(len(cells))]; s.random.IntN(4) == 0 {
		value = parent.Inputs[other.read][other.index]
	}
	s.try(parent.with(cells[s.random.IntN(len(cells))], value), parent)
}

// aim tries to give some comparison the outcome that it has not had, and reports whether there was one to try.
func (s *sampler) aim() bool {
	var c *coverage
	for _, other := range s.order {
		open := other.nearest != nil && other.oneSided() && other.aims < aims
		if open && (c == nil || other.aims < c.aims) {
			c = other
		}
	}
	if c == nil {
		return false
	}
	c.aims++
	from, gap := c.nearest, c.gap // the tries may find a nearer run, which reads other cells
	cells := cellsOf(from)
	s.count(len(cells) + len(s.order))
	s.random.Shuffle(len(cells), func(i, j int) { cells[i], cells[j] = cells[j], cells[i] })
	moved := false
	for _, at := range cells[:min(len(cells), aimedCells)] {
		moved = !c.oneSided() || s.steer(c, from, gap, at) || moved
	}
	if !moved && len(cells) <= aimedCells {
		c.aims = aims // no input moves it, as with the test of a counted loop
	}
	return true
}

// strides are the changes with which an input's effect is measured. A quotient moves only with a long one.
var strides = []int64{1, -1, 1 << 8, 1 << 16, 1 << 24}

// steer moves one input of a run to where a comparison would flip if its difference, the gap, were linear in that
// input. It reports whether the input has any effect on the difference.
func (s *sampler) steer(c *coverage, from *Run, gap float64, at cell) bool {
	value := from.Inputs[at.read][at.index]
	moved := func() bool { return c.seenIn == s.made && c.latest != gap } // in the run just made
	for _, stride := range strides {
		s.try(from.with(at, value+stride), from)
		if !moved() {
			continue
		}
		// Each jump draws the line anew, through the start and the last landing (the secant method).
		target := value + stride
		for range jumps {
			if arrived := !c.oneSided() || c.latest == 0; arrived || !moved() {
				break
			}
			jump := -gap / (c.latest - gap) * float64(target-value)
			target = value + int64(min(max(math.Round(jump), -longestJump), longestJump))
			s.try(from.with(at, target), from)
		}
		for _, aimed := range []int64{target + stride, target - stride} { // for a strict comparison
			if c.oneSided() {
				s.try(from.with(at, aimed), from)
			}
		}
		return true
	}
	return false
}

// pick answers a read with the wanted values, or with others where those do not suit.
func (s *sampler) pick(r Read, wanted []int64) ([]int64, Answer) {
	values := make([]int64, len(r.Cells))
	for i, t := range r.Cells {
		if len(wanted) == len(values) && wanted[i] != redraw {
			values[i] = min(max(wanted[i], t.Lo), t.Hi)
		} else {
			values[i] = s.draw(t)
		}
	}
	if r.Where == nil {
		return values, Picked
	}
	values = s.admit(r, values)
	if values != nil {
		s.admitted[r.Where] = values
		return values, Picked
	}
	switch list, listed := r.Admitted(whereTries); {
	case !listed:
		return nil, GiveUp
	case list == nil:
		return nil, Nothing
	default:
		return list[s.random.IntN(len(list))], Picked
	}
}

// admit returns values near the given ones that meet a read's condition, or nil. It changes one value at a time,
// and keeps each change with which the condition gets at least as far before it fails.
func (s *sampler) admit(r Read, values []int64) []int64 {
	const patience = 8 // before it falls back on values that were admitted before
	var best []int64
	var failure Test
	furthest := -1
	for try := range whereTries {
		before := s.tests
		if r.Admits(values) {
			return values
		}
		if s.tests-before >= furthest {
			best, failure, furthest = values, s.last, s.tests-before
		}
		if known := s.admitted[r.Where]; known != nil && try == patience {
			values = known
		} else if s.random.IntN(2) == 0 {
			values = s.mend(r, values, s.last) // a change may break an earlier comparison that one more can mend
		} else {
			values = s.mend(r, best, failure)
		}
	}
	return nil
}

// mend changes one value in the hope of flipping a comparison.
func (s *sampler) mend(r Read, values []int64, failure Test) []int64 {
	values = slices.Clone(values)
	if len(values) == 0 {
		return values
	}
	i := s.random.IntN(len(values))
	for range len(values) { // an operand of the comparison is the likeliest culprit
		if values[i] == failure.Left || values[i] == failure.Right {
			break
		}
		i = s.random.IntN(len(values))
	}
	t, gap, slack := r.Cells[i], failure.Left-failure.Right, s.random.Int64N(3)-1
	options := []int64{values[i] - gap + slack, values[i] + gap + slack, s.draw(t)}
	values[i] = min(max(options[s.random.IntN(len(options))], t.Lo), t.Hi)
	return values
}

// draw returns a value of a type: any, a small one, one of any magnitude, one near a literal, or an end of the range.
func (s *sampler) draw(t frontend.Type) int64 {
	const few = 16
	uniform, near := t.Lo+s.random.Int64N(t.Hi-t.Lo+1), s.random.Int64N(3)-1
	if t.Hi-t.Lo < few {
		return uniform
	}
	literal := s.literals[s.random.IntN(len(s.literals))]
	options := []int64{uniform, near, s.random.Int64N(few), uniform >> s.random.IntN(32), literal, literal + near, t.Lo, t.Hi}
	return min(max(options[s.random.IntN(len(options))], t.Lo), t.Hi)
}
