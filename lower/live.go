package lower

import (
	"math/bits"
	"slices"

	"darn/frontend"
)

// A registerSet has one bit for each register.
type registerSet []uint64

func (s registerSet) has(r int32) bool { return r >= 0 && s[r/64]&(1<<(r%64)) != 0 }

func (s registerSet) add(r int32) {
	if r >= 0 {
		s[r/64] |= 1 << (r % 64)
	}
}

// findLive works out which registers matter before each instruction. A value that only feeds values
// which do not matter does not matter either, so a counter that nothing reads makes no new states.
func (c *Code) findLive(m *Meter) {
	words := len(c.registers)/64 + 1
	c.live, c.liveSlots = make([]registerSet, len(c.instrs)), make([][]slot, len(c.instrs))
	for changed := true; changed; {
		changed = false
		for pc := len(c.instrs) - 1; pc >= 0; pc-- {
			m.Tick()
			in, live := &c.instrs[pc], make(registerSet, words)
			flow := func(from int32) {
				for i, word := range c.live[from] {
					live[i] |= word
				}
			}
			if in.code == opJump || in.code == opUnless || in.code == opTry {
				flow(in.target)
			}
			if in.code != opJump && in.code != opHalt && in.code != opDone {
				flow(int32(pc + 1))
			}
			c.transfer(in, live)
			if !slices.Equal(live, c.live[pc]) {
				c.live[pc], changed = live, true
			}
		}
	}
}

// transfer turns what is live after an instruction into what is live before it.
func (c *Code) transfer(in *instr, live registerSet) {
	use := func(slots ...slot) {
		for _, s := range slots {
			live.add(c.owner[s])
		}
	}
	kill := func(dst slot, n int32) {
		if r := c.owner[dst]; c.registers[r].n <= max(n, 1) {
			live[r/64] &^= 1 << (r % 64)
		}
	}
	needed := live.has(c.owner[in.dst])
	switch in.code {
	case opMove, opFill, opEqual, opApply, opStore:
		risky := in.code == opStore && !in.typ.Wraps || in.code == opApply && c.mayFault(in)
		if in.idle = !needed && !risky; in.idle {
			return
		}
		if in.code == opEqual {
			kill(in.dst, 1)
		} else {
			kill(in.dst, in.n)
		}
		if use(in.a); in.code == opEqual || in.code == opApply {
			use(in.b)
		}
	case opJoin:
		if in.idle = !needed && c.detail != AllStrings; !in.idle {
			kill(in.dst, 1)
			use(in.a, in.b)
		}
	case opLoad:
		if kill(in.dst, 1); needed {
			use(in.a)
		}
		use(in.b)
	case opPut:
		if use(in.b); needed {
			use(in.a)
		}
	case opUnless, opAssert, opAccept, opDone:
		use(in.a)
	case opChoose:
		for i := range in.input.cells {
			cell := &in.input.cells[i]
			cell.used = live.has(c.owner[cell.slot])
		}
		for _, cell := range in.input.cells {
			kill(cell.slot, maxSlots)
		}
		use(in.input.limits...)
	case opHole, opPick:
		kill(in.dst, 1)
	case opStep, opHalt:
		use(c.visible...)
	}
	if in.code == opHole || c.prints {
		for _, arg := range in.args {
			use(arg.slot)
		}
	}
}

func (c *Code) mayFault(in *instr) bool {
	if in.op != frontend.OpDiv && in.op != frontend.OpRem && in.op != frontend.OpShl && in.op != frontend.OpShr {
		return false
	}
	_, ok := in.op.Apply(1, c.memory[in.b])
	return c.owner[in.b] >= 0 || !ok
}

// slotsAt lists the slots that matter before an instruction.
func (c *Code) slotsAt(pc int32) []slot {
	if c.liveSlots[pc] == nil {
		list := []slot{}
		for i, word := range c.live[pc] {
			for ; word != 0; word &= word - 1 {
				r := c.registers[64*i+bits.TrailingZeros64(word)]
				for j := range slot(r.n) {
					list = append(list, r.first+j)
				}
			}
		}
		c.liveSlots[pc] = list
	}
	return c.liveSlots[pc]
}
