package lower

import (
	"slices"

	"darn/frontend"
)

// A slotSet has one bit for each slot.
type slotSet []uint64

func (s slotSet) has(x slot) bool { return s[x/wordBits]&(1<<(x%wordBits)) != 0 }

func (s slotSet) set(x slot, to bool) {
	s[x/wordBits] &^= 1 << (x % wordBits)
	if to {
		s[x/wordBits] |= 1 << (x % wordBits)
	}
}

// absorb adds the slots of another set, and reports whether any was new.
func (s slotSet) absorb(other slotSet) (grew bool) {
	for i, word := range other {
		grew = grew || word&^s[i] != 0
		s[i] |= word
	}
	return grew
}

// A dependence follows two runs that agree on a public list, for as long as they have made the same observations. Until
// then they take the same path, so a slot can differ only if it is computed from one that does. The first observation
// that differs is therefore at a site that reads such a slot.
//
// What is listed is equal at every step. It is also equal wherever no path changes it before the next step, since
// both runs have taken as many steps so far.
type dependence struct {
	*Code
	meter  *Meter
	policy *frontend.Spec
	secret slotSet // the slots that may differ before the current instruction, or nil if it is not reached

	listed   []listedPlace
	owners   map[slot]itemSet // the items that hold a slot
	settled  []itemSet        // by instruction, the items that nothing changes between it and the next step
	isTarget []bool           // by instruction: some jump leads to it
	pc       int32
	// partedFrom is nil unless the runs are followed on after they have parted. It has, for an instruction at which they may
	// meet again, the first that only one of them may have executed.
	partedFrom map[int32]int32
}

// An itemSet has a bit for each listedPlace. Any beyond the first 64 are left to the solver.
type itemSet uint64

// A listedPlace is a variable in a public list, or a part of one that constants select.
type listedPlace struct {
	first slot
	n     int
}

func (c *Code) dependence(m *Meter, spec *frontend.Spec) *dependence {
	d := &dependence{Code: c, meter: m, policy: spec, owners: map[slot]itemSet{}}
	for _, e := range spec.Given {
		if first, isPlace := c.fixedPlace(e); isPlace && len(d.listed) < wordBits {
			for i := range slot(e.Type.Width()) {
				d.owners[first+i] |= 1 << len(d.listed)
			}
			d.listed = append(d.listed, listedPlace{first, e.Type.Width()})
		}
	}
	d.isTarget = make([]bool, len(c.instrs)+1)
	for pc := range c.instrs {
		if in := &c.instrs[pc]; in.hasTarget() {
			d.isTarget[in.target] = true
		}
	}
	d.findSettled()
	return d
}

// fixedPlace returns the first slot of a variable of the program, or of a part of one that constants select.
func (c *Code) fixedPlace(e *frontend.Expr) (first slot, ok bool) {
	switch e.Op {
	case frontend.OpVar:
		first, ok = c.slots[e.Var]
		return first, ok && !isBuiltIn(e.Var)
	case frontend.OpField:
		first, ok = c.fixedPlace(e.Args[0])
		return first + slot(e.Args[0].Type.Struct.Fields[e.Value].Offset), ok
	case frontend.OpIndex:
		first, ok = c.fixedPlace(e.Args[0])
		index := e.Args[1]
		isFixed := index.Op == frontend.OpLit && uint64(index.Value) < uint64(e.Args[0].Type.Len)
		return first + slot(index.Value)*slot(e.Type.Width()), ok && isFixed
	}
	return 0, false
}

// findSettled works backwards from the steps.
func (d *dependence) findSettled() {
	const all = ^itemSet(0)
	inRegister := map[int32]itemSet{}
	for i, item := range d.listed {
		inRegister[d.owner[item.first]] |= 1 << i
	}
	d.settled = slices.Repeat([]itemSet{all}, len(d.instrs))
	for again := len(d.listed) > 0; again; {
		again = false
		for pc := len(d.instrs) - 1; pc >= 0; pc-- {
			d.meter.Tick()
			in, settled := &d.instrs[pc], all
			if in.code == opStep || in.code == opHalt {
				continue
			}
			if in.hasTarget() {
				settled &= d.settled[in.target]
			}
			if in.fallsThrough() {
				settled &= d.settled[pc+1]
			}
			for _, written := range in.written() {
				settled &^= inRegister[d.owner[written]]
			}
			again = again || settled != d.settled[pc]
			d.settled[pc] = settled
		}
	}
}

// written returns a slot of each register that an instruction may change.
func (in *instr) written() (slots []slot) {
	switch in.code {
	case opApply, opJoin, opMove, opFill, opStore, opLoad, opPut, opEqual, opSelect, opHole, opPick:
		return []slot{in.dst}
	case opChoose:
		for _, cell := range in.input.cells {
			slots = append(slots, cell.slot)
		}
	}
	return slots
}

// sweep goes through the code in order, and round each loop until its head learns nothing new. It returns the opSite
// instructions that may see a difference.
func (d *dependence) sweep() (suspects []int32) {
	waiting, isSuspect := map[int32]slotSet{}, make([]bool, len(d.instrs))
	heads := map[int32]slotSet{}
	d.secret = make(slotSet, len(d.memory)/wordBits+1)
	for d.pc = 0; int(d.pc) < len(d.instrs); d.pc++ {
		d.meter.Tick()
		d.arrive(waiting[d.pc])
		delete(waiting, d.pc)
		if d.secret == nil {
			continue
		}
		d.meet()
		switch in := &d.instrs[d.pc]; {
		case in.code == opEnter:
			d.arrive(heads[d.pc])
			heads[d.pc] = slices.Clone(d.secret)
		case in.code == opJump && in.target <= d.pc:
			d.goRound(in.target-1, heads[in.target-1])
		case in.hasTarget():
			if d.partedFrom != nil && in.code == opUnless && d.differs(in.a, 1) {
				d.part(in)
			}
			d.leaveFor(in.target, waiting)
			if !in.fallsThrough() {
				d.secret = nil
			}
		case in.code == opSite:
			readsSecret := d.differs(in.a, 1) || d.differs(in.b, 1)
			isSuspect[d.pc] = isSuspect[d.pc] || readsSecret && !d.cancelsOut(in)
		default:
			d.transfer(in)
		}
	}
	for pc, suspect := range isSuspect {
		if suspect {
			suspects = append(suspects, int32(pc))
		}
	}
	return suspects
}

// arrive adds the paths of a set, which may be nil, to the current ones.
func (d *dependence) arrive(other slotSet) {
	if d.secret == nil {
		d.secret = other
	} else {
		d.secret.absorb(other)
	}
}

func (d *dependence) leaveFor(target int32, waiting map[int32]slotSet) {
	if earlier := waiting[target]; earlier != nil {
		earlier.absorb(d.secret)
	} else {
		waiting[target] = slices.Clone(d.secret)
	}
}

// goRound takes a loop's backward jump, given its opEnter and what is known there.
func (d *dependence) goRound(enter int32, head slotSet) {
	if head.absorb(d.secret) {
		d.pc, d.secret = enter, slices.Clone(head)
	} else {
		d.secret = nil
	}
}

// differs reports whether any of n slots may differ between the runs.
func (d *dependence) differs(first slot, n int32) bool {
	for s := first; s < first+slot(n); s++ {
		if d.secret.has(s) && d.owners[s]&d.settled[d.pc] == 0 {
			return true
		}
	}
	return false
}

// transfer follows an instruction that does not jump.
func (d *dependence) transfer(in *instr) {
	switch in.code {
	case opApply, opJoin:
		d.secret.set(in.dst, d.differs(in.a, 1) || d.differs(in.b, 1))
	case opEqual:
		d.secret.set(in.dst, d.differs(in.a, in.n) || d.differs(in.b, in.n))
	case opMove, opStore:
		d.each(in, func(i slot) bool { return d.differs(in.a+i, 1) })
	case opFill:
		d.each(in, func(slot) bool { return d.differs(in.a, 1) })
	case opSelect:
		d.each(in, func(i slot) bool { return d.differs(in.when, 1) || d.differs(in.a+i, 1) || d.differs(in.b+i, 1) })
	case opLoad:
		d.load(in)
	case opPut:
		d.put(in)
	case opChoose:
		for _, cell := range in.input.cells {
			d.secret.set(cell.slot, true)
		}
	case opHole:
		view := in.args[:d.layouts[in.hole.Index].Width]
		d.secret.set(in.dst, slices.ContainsFunc(view, func(arg operand) bool { return d.differs(arg.slot, 1) }))
	case opPick:
		d.secret.set(in.dst, false)
	case opRelease:
		if in.spec == d.policy {
			d.each(in, func(slot) bool { return false })
		}
	case opStep:
		for s := range d.owners {
			d.secret.set(s, false)
		}
	}
}

// each sets the n slots that an instruction writes.
func (d *dependence) each(in *instr, differs func(i slot) bool) {
	for i := range slot(in.n) {
		d.secret.set(in.dst+i, differs(i))
	}
}

func (d *dependence) load(in *instr) {
	movesApart, offsets := d.pathDiffers(in.path), d.offsets(in.path)
	d.each(in, func(i slot) bool {
		return movesApart || slices.ContainsFunc(offsets, func(offset slot) bool { return d.differs(in.a+offset+i, 1) })
	})
}

// put adds to what may differ, and takes nothing away, since it is not known which element is written.
func (d *dependence) put(in *instr) {
	movesApart, offsets := d.pathDiffers(in.path), d.offsets(in.path)
	for i := range slot(in.n) {
		if !movesApart && !d.differs(in.a+i, 1) {
			continue
		}
		for _, offset := range offsets {
			d.secret.set(in.dst+offset+i, true)
		}
	}
}

func (d *dependence) pathDiffers(path []subscript) bool {
	return slices.ContainsFunc(path, func(s subscript) bool { return d.differs(s.index, 1) })
}

// offsets lists every distance by which some subscripts can move a place.
func (d *dependence) offsets(path []subscript) []slot {
	offsets := []slot{0}
	for _, s := range path {
		outer := offsets
		offsets = make([]slot, 0, len(outer)*int(s.length))
		for _, offset := range outer {
			d.meter.tickGates(int(s.length))
			for i := range slot(s.length) {
				offsets = append(offsets, offset+i*slot(s.stride))
			}
		}
	}
	return offsets
}
