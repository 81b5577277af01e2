package lower

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"
)

// A guard is a conjunction, kept as a list so that paths which meet can drop what they do not share.
type guard struct {
	outer     *guard
	last, all Word
	depth     int
}

// A thread stands for all runs that are at one instruction under a guard.
type thread struct {
	pc     int32
	guard  *guard
	memory []Word
	steps  Word // taken so far
	forked bool // nothing else holds its memory, so it is free once it has been merged into another
}

// A sweep takes all runs through a stretch of code that has one end, its last instruction.
//
// Every run that matters belongs to exactly one thread, which may be parked at a cut. A thread leaves the queue only to execute a single
// instruction, and whatever comes of that goes back in. The thread at the lowest instruction goes first, so paths
// meet as soon as they can, a loop is finished before anything after it starts, and the end is reached last.
type sweep struct {
	*unroller
	queue  []*thread     // at most one for each instruction, the lowest last
	rounds map[int32]int // by a loop's backward jump: how often it was reached since the loop was entered
	// counted says, by a loop's backward jump, that constants decided its condition in this round. Such a loop is taken to end
	// by them, and nobody is asked whether it goes on: in cryptographic code that is a question about a hash.
	counted map[int32]bool
	parked  bool // some runs have left the sweep at a cut
}

// run takes a thread to the next opHalt, opDone or opTried. It returns nil if no run gets there, or if a loop was
// cut short and the plan wants no partial result.
func (u *unroller) run(first *thread) *thread {
	s, entry := &sweep{unroller: u, queue: []*thread{first}, rounds: map[int32]int{}, counted: map[int32]bool{}}, first.guard
	for len(s.queue) > 0 {
		u.meter.Tick()
		t := s.queue[len(s.queue)-1]
		s.queue = s.queue[:len(s.queue)-1]
		alone := len(s.queue) == 0
		if alone && !s.parked {
			t.guard = entry // every run that still matters is here
		}
		if u.code.instrs[t.pc].ends() {
			if !alone {
				panic("the unroller came to the end with paths still waiting")
			}
			return t
		}
		s.step(t)
		if u.gaveUp() {
			return nil
		}
	}
	return nil
}

func (in *instr) ends() bool { return in.code == opHalt || in.code == opDone || in.code == opTried }

// step executes one instruction, and queues the threads that come of it.
func (s *sweep) step(t *thread) {
	in := &s.code.instrs[t.pc]
	if cut, isCut := s.cuts[in.point]; isCut {
		s.park(in, t, cut)
		return
	}
	switch in.code {
	case opJump:
		if forward := in.target > t.pc; forward || s.goesRound(in, t) {
			s.enqueue(t, in.target)
		}
	case opUnless:
		if in.counts {
			s.counted[in.target-1] = t.memory[in.a] == True
		}
		s.branch(t, t.memory[in.a], in.target)
	case opTry:
		s.try(in, t)
		s.enqueue(t, in.target)
	default:
		if !in.idle {
			s.execute(in, t)
		}
		s.enqueue(t, t.pc+1)
	}
}

// park executes an instruction after which a leg ends, and takes the thread out of the sweep.
func (s *sweep) park(in *instr, t *thread, cut int) {
	t.pc++
	if in.code == opJump {
		t.pc = in.target
	} else if in.code != opEnter {
		s.execute(in, t)
	}
	s.parked = true
	if earlier := s.arrived[cut]; earlier != nil {
		s.merge(earlier, t)
	} else {
		s.arrived[cut] = t
	}
}

func (s *sweep) branch(t *thread, condition Word, otherwise int32) {
	switch condition {
	case True:
		s.enqueue(t, t.pc+1)
	case False:
		s.enqueue(t, otherwise)
	default:
		other := s.fork(t)
		other.guard = s.assume(t.guard, s.Not(condition))
		s.enqueue(other, otherwise)
		t.guard = s.assume(t.guard, condition)
		s.enqueue(t, t.pc+1)
	}
}

// fork returns a thread with the state of another. Every && and || forks, so merged threads are used again.
func (c *Circuit) fork(t *thread) *thread {
	if len(c.merged) == 0 {
		return &thread{memory: slices.Clone(t.memory), steps: t.steps, forked: true}
	}
	other := c.merged[len(c.merged)-1]
	c.merged = c.merged[:len(c.merged)-1]
	other.memory, other.steps = append(other.memory[:0], t.memory...), t.steps
	return other
}

// enqueue moves a thread to an instruction, and merges it with any that is there.
func (s *sweep) enqueue(t *thread, pc int32) {
	t.pc = pc
	i, taken := slices.BinarySearchFunc(s.queue, pc, func(other *thread, pc int32) int { return cmp.Compare(pc, other.pc) })
	if !taken {
		s.queue = slices.Insert(s.queue, i, t)
		return
	}
	s.merge(s.queue[i], t)
	if t.forked {
		s.merged = append(s.merged, t)
	}
}

func (u *unroller) assume(g *guard, condition Word) *guard {
	if condition == True {
		return g
	}
	return &guard{outer: g, last: condition, all: u.And(g.all, condition), depth: g.depth + 1}
}

// merge adds the runs of b to a, which is at the same instruction.
func (u *unroller) merge(a, b *thread) {
	// x and y climb to the guard that both share. Under it, onlyA and onlyB tell the two threads' runs apart.
	x, y := a.guard, b.guard
	onlyA, onlyB := True, True
	for x != y {
		if x.depth >= y.depth {
			x, onlyA = x.outer, u.And(x.last, onlyA)
		} else {
			y, onlyB = y.outer, u.And(y.last, onlyB)
		}
	}
	for _, s := range u.code.slotsAt(a.pc) {
		if a.memory[s] != b.memory[s] {
			a.memory[s] = u.Cond(onlyA, a.memory[s], b.memory[s])
		}
	}
	a.guard = u.assume(x, u.Or(onlyA, onlyB))
	a.steps = u.Cond(onlyA, a.steps, b.steps)
}

// matters returns when a thread stands for a real run.
func (u *unroller) matters(t *thread) Word { return u.And(t.guard.all, u.Valid, u.Not(u.Fault)) }

// goesRound reports whether a thread takes a loop's backward jump. This is the only place where a thread is
// dropped: either it stands for no run, or its runs are noted as unfinished.
func (s *sweep) goesRound(loop *instr, t *thread) bool {
	maps.DeleteFunc(s.rounds, func(jump int32, _ int) bool { return jump < t.pc }) // inner loops start afresh
	s.rounds[t.pc]++
	round, live := s.rounds[t.pc], s.matters(t)
	tooMany := round > s.Rounds || round == legRounds+1 && round > s.roundsOf(t.pc)
	canAsk := live != True && s.Possible != nil
	asks := canAsk && (tooMany || worthAsking(round) && (round > countedRounds || !s.counted[t.pc]))
	if live == False || asks && !s.Possible(live) {
		return false
	}
	if tooMany {
		s.Unfinished, s.Endless, s.overrun = s.Or(s.Unfinished, live), loop.at, loop
		s.Valid = s.And(s.Valid, s.Not(t.guard.all))
		return false
	}
	s.mostRounds[loop.at] = max(s.mostRounds[loop.at], round)
	return true
}

// countedRounds is how long a loop that constants count is trusted to end by them.
const countedRounds = 256

// worthAsking spaces out the questions whether a loop goes on, each of which may be a call of the solver: after
// two rounds, after every fourth, and later about eight times in each doubling.
func worthAsking(round int) bool {
	const first, gap, early, perDoubling = 2, 4, 64, 8
	if round <= early {
		return round == first || round%gap == 0
	}
	return round%(1<<bits.Len(uint(round/perDoubling))) == 0
}
