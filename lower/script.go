package lower

import (
	"slices"

	"darn/frontend"
)

// A Script fixes a run: for each input, the values of its first read, its second, and so on. Past the
// end of a list, values are as near to 0 as they can be.
//
// A read whose values are nil is left open: it stands for the claim that some values meet its where condition.
// Unroll gives it new inputs, and counts it as a fault if they do not.
type Script map[*Input][][]int64

func (s Script) value(input *Input, read, cell int) int64 {
	if read < len(s[input]) && !s.open(input, read) {
		return s[input][read][cell]
	}
	return 0
}

func (s Script) open(input *Input, read int) bool {
	return read < len(s[input]) && s[input][read] == nil
}

// Script returns the run of u that an assignment selects.
func (c *Circuit) Script(u *Unrolled, inputs Assignment) Script { return c.script(u.reads, inputs) }

// ScriptUpTo is Script for a run that gets no further than a where condition. It leaves that read open.
func (c *Circuit) ScriptUpTo(where Where, u *Unrolled, inputs Assignment) Script {
	script, input := c.script(u.reads[:where.read], inputs), u.reads[where.read].input
	script[input] = append(script[input], nil)
	return script
}

func (c *Circuit) script(reads []reading, inputs Assignment) Script {
	var words []Word
	for _, r := range reads {
		words = append(append(words, r.reached), r.values...)
	}
	script, values := Script{}, c.Values(inputs, words...)
	for _, r := range reads {
		if values[0] == 1 {
			script[r.input] = append(script[r.input], values[1:1+len(r.values)])
		}
		values = values[1+len(r.values):]
	}
	return script
}

// A Player is the Environment that follows a script, and keeps the labels of the steps.
type Player struct {
	Script Script
	// Fill gives the value of a hole, as Environment.Hole does.
	Fill func(h *frontend.Hole, situation []int64) int64
	// Invent, if set, makes up the values that the script lacks, and they are added to it.
	Invent func(lo, hi int64) int64

	// Spec is the place of the spec whose columns Labels should have, or -1.
	Spec     int
	Labels   [][]int64
	Rejected bool // the script's values broke a where condition

	reads []readCount
}

// A readCount says how often a run has read an input.
type readCount struct {
	input *Input
	count int
}

// Rewind readies the player for a new run.
func (p *Player) Rewind(script Script) {
	p.Script, p.Labels, p.Rejected = script, p.Labels[:0], false
	p.reads = p.reads[:0]
}

// Input implements Environment.
func (p *Player) Input(input *Input, attempt int, values []int64) bool {
	const maxInventions = 64 // a where condition that so many guesses miss is not worth more
	if attempt > 0 {
		p.Rejected = p.Invent == nil || attempt > maxInventions
		if p.Rejected {
			return false
		}
	}
	counted := slices.IndexFunc(p.reads, func(r readCount) bool { return r.input == input })
	if counted < 0 {
		counted, p.reads = len(p.reads), append(p.reads, readCount{input: input})
	}
	if attempt == 0 {
		p.reads[counted].count++
	}
	read := p.reads[counted].count - 1
	for i, cell := range input.cells {
		values[i] = cell.pick(p.Script.value(input, read, i))
		if p.Invent != nil {
			values[i] = p.Invent(cell.lo, cell.hi)
		}
	}
	if p.Invent != nil {
		p.Script[input] = append(p.Script[input][:read], append([]int64(nil), values...))
	}
	return true
}

// Hole implements Environment.
func (p *Player) Hole(h *frontend.Hole, situation []int64) int64 { return p.Fill(h, situation) }

// Step implements Environment.
func (p *Player) Step(s Moment) bool {
	var row []int64
	if n := len(p.Labels); n < cap(p.Labels) {
		row = p.Labels[:n+1][n]
	}
	var terms []*Term
	if p.Spec >= 0 && p.Spec < len(s.m.read) {
		terms = s.m.read[p.Spec]
	}
	p.Labels = append(p.Labels, s.m.label(row, terms))
	return true
}
