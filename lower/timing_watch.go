package lower

import "darn/internal/timing"

// A Sighting is one passing of a site in a single run.
type Sighting struct {
	timing.Site
	// Passing is a hash of the chain of calls and the round of each loop around the site, by which two runs can be lined
	// up even after they have parted.
	Passing uint64
	Values  [2]int64
}

// Watch has the runner report the sites that its runs pass. wanted is asked first, with the number of the site's copy in the
// code, of which there are few.
func (r *Runner) Watch(wanted func(number int) bool, see func(Sighting)) {
	const mixer = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	m := r.m
	rounds := make([]uint64, len(m.instrs)) // by the opEnter of a loop
	m.watch = func(in *instr) {
		switch in.code {
		case opEnter:
			rounds[m.pc] = 0
		case opJump:
			rounds[in.target-1]++
		case opSite:
			if !wanted(in.site.number) {
				return
			}
			passing := uint64(in.site.number)
			for _, enter := range in.site.loops {
				passing = (passing+1)*mixer ^ rounds[enter]
				passing ^= passing >> 29
			}
			see(Sighting{in.site.Site, passing, [2]int64{m.memory[in.a], m.memory[in.b]}})
		}
	}
}
