package lower

import (
	"math/bits"
	"slices"
)

// A registerSet has one bit for each register.
type registerSet []uint64

const wordBits = 64

func (s registerSet) has(r int32) bool {
	return r != noRegister && s[r/wordBits]&(1<<(r%wordBits)) != 0
}

func (s registerSet) add(r int32) {
	if r != noRegister {
		s[r/wordBits] |= 1 << (r % wordBits)
	}
}

func (s registerSet) remove(r int32) { s[r/wordBits] &^= 1 << (r % wordBits) }

func (s registerSet) addAll(other registerSet) {
	for i, word := range other {
		s[i] |= word
	}
}

// findLive works out which registers matter before each instruction. A value that only feeds values
// which do not matter does not matter either, so a counter that nothing reads makes no new states.
func (c *Code) findLive(m *Meter) {
	words := len(c.registers)/wordBits + 1
	c.live, c.liveSlots = make([]registerSet, len(c.instrs)), make([][]slot, len(c.instrs))
	live, loops := make(registerSet, words), c.jumpsBack()
	for again := true; again; {
		again = false
		for pc := len(c.instrs) - 1; pc >= 0; pc-- {
			m.Tick()
			in := &c.instrs[pc]
			clear(live)
			if in.hasTarget() {
				live.addAll(c.live[in.target])
			}
			if in.fallsThrough() {
				live.addAll(c.live[pc+1])
			}
			c.transfer(in, live)
			if !slices.Equal(live, c.live[pc]) {
				c.live[pc] = append(c.live[pc][:0], live...)
				again = loops // without one, each instruction has seen all that follow it
			}
		}
	}
}

// jumpsBack reports whether control can pass from some instruction to itself or to an earlier one.
func (c *Code) jumpsBack() bool {
	for pc := range c.instrs {
		if in := &c.instrs[pc]; in.hasTarget() && int(in.target) <= pc {
			return true
		}
	}
	return false
}

// transfer turns what is live after an instruction into what is live before it.
func (c *Code) transfer(in *instr, live registerSet) {
	use := func(slots ...slot) {
		for _, s := range slots {
			live.add(c.owner[s])
		}
	}
	// A write of n slots ends the life of a register only if it covers all of it.
	kill := func(dst slot, n int32) {
		if r := c.owner[dst]; c.registers[r].n <= max(n, 1) {
			live.remove(r)
		}
	}
	needed := live.has(c.owner[in.dst])
	switch in.code {
	case opMove, opFill, opStore:
		in.idle = !needed && !c.mayFault(in)
		if !in.idle {
			kill(in.dst, in.n)
			use(in.a)
		}
	case opEqual, opApply:
		in.idle = !needed && !c.mayFault(in)
		if !in.idle {
			kill(in.dst, 1)
			use(in.a, in.b)
		}
	case opSelect:
		in.idle = !needed
		if !in.idle {
			kill(in.dst, in.n)
			use(in.when, in.a, in.b)
		}
	case opSite:
		in.idle = !slices.ContainsFunc(c.Timings, func(t *Timing) bool { return len(t.Suspects) > 0 })
		if !in.idle {
			use(in.a, in.b)
		}
	case opJoin:
		in.idle = !needed && c.detail != AllStrings
		if !in.idle {
			kill(in.dst, 1)
			use(in.a, in.b)
		}
	case opLoad:
		kill(in.dst, in.n)
		if needed {
			use(in.a)
		}
	case opPut:
		if needed {
			use(in.a)
		}
	case opUnless, opAssert, opApart, opAccept, opDone:
		use(in.a)
	case opChoose:
		for i := range in.input.cells {
			cell := &in.input.cells[i]
			cell.used = live.has(c.owner[cell.slot])
		}
		for _, cell := range in.input.cells {
			live.remove(c.owner[cell.slot]) // together the cells cover their registers
		}
		use(in.input.limits...)
	case opHole, opPick:
		kill(in.dst, 1)
	case opStep, opHalt:
		use(c.visible...)
	}
	for _, s := range in.path {
		use(s.index) // it can fault, even if nothing needs the element
	}
	if in.code == opHole || c.prints {
		for _, arg := range in.args {
			use(arg.slot)
		}
	}
}

// mayFault reports whether an instruction that only computes a value can fault.
func (c *Code) mayFault(in *instr) bool {
	if in.code == opStore {
		return !in.typ.Wraps
	}
	if in.code != opApply || !divides(in.op) && !shifts(in.op) {
		return false
	}
	// The right operand alone decides.
	isConstant := c.owner[in.b] == noRegister
	_, ok := in.op.Apply(1, c.memory[in.b])
	return !isConstant || !ok
}

// slotsAt lists the slots that matter before an instruction.
func (c *Code) slotsAt(pc int32) []slot {
	if c.liveSlots[pc] == nil {
		list := []slot{}
		for i, word := range c.live[pc] {
			for ; word != 0; word &= word - 1 {
				r := c.registers[wordBits*i+bits.TrailingZeros64(word)]
				for j := range slot(r.n) {
					list = append(list, r.first+j)
				}
			}
		}
		c.liveSlots[pc] = list
	}
	return c.liveSlots[pc]
}
