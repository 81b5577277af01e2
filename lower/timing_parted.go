package lower

import "darn/internal/timing"

// Downstream returns the suspects of a policy, and the sites that runs may see differently only after they have parted: those
// that read what a secret branch has set. It is for naming leaks where the runs cannot all be unrolled.
func (c *Code) Downstream(m *Meter, policy *Timing) map[timing.Site]bool {
	d := c.dependence(m, c.Program.Specs[policy.Spec])
	d.partedFrom = map[int32]int32{}
	sites := map[timing.Site]bool{}
	for _, pc := range d.sweep() {
		sites[c.instrs[pc].site.Site] = true
	}
	return sites
}

// part notes where the runs may meet again that a secret branch at the current instruction sends different ways.
func (d *dependence) part(branch *instr) {
	from, last, meets := d.pc, branch.target, map[int32]bool{branch.target: true}
	for pc := d.pc + 1; pc <= last; pc++ {
		d.meter.Tick()
		if earlier, known := d.partedFrom[pc]; meets[pc] && (!known || from < earlier) {
			d.partedFrom[pc] = from
		}
		if in := &d.instrs[pc]; pc < last && in.hasTarget() {
			// A run that stays in a loop which the other has left goes through all of it again.
			from, last, meets[in.target] = min(from, in.target), max(last, in.target), true
		}
	}
}

// meet lets all differ that was written while the runs were apart, if they may meet at the current instruction.
func (d *dependence) meet() {
	from, parted := d.partedFrom[d.pc]
	for pc := from; parted && pc < d.pc; pc++ {
		d.meter.Tick()
		for _, written := range d.instrs[pc].written() {
			r := d.registers[d.owner[written]]
			for s := range slot(r.n) {
				d.secret.set(r.first+s, true)
			}
		}
	}
}
