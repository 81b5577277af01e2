package reference

import (
	"math/rand/v2"
	"slices"
)

// Admitted lists the values that meet a read's condition. ok is false if it would have to try more than most.
func (r Read) Admitted(most int) (list [][]int64, ok bool) {
	values, count := make([]int64, len(r.Cells)), 1.0
	for i, cell := range r.Cells {
		values[i] = cell.Lo
		count *= float64(uint64(cell.Hi-cell.Lo)) + 1
	}
	if count > float64(most) {
		return nil, false
	}
	for range int(count) {
		if r.Admits(values) {
			list = append(list, slices.Clone(values))
		}
		for i, cell := range r.Cells {
			if values[i] < cell.Hi {
				values[i]++
				break
			}
			values[i] = cell.Lo
		}
	}
	return list, true
}

// All returns every run, up to the first that is faulty or cut. env gives the holes their values. ok is false if
// there are more than most runs, or a read has more than maxValues values.
func (in *Interpreter) All(env Environment, most int) (runs []*Run, ok bool) {
	const maxValues = 1 << 12
	ok = true
	for pending := [][][]int64{nil}; len(pending) > 0; {
		if len(runs)+len(pending) > most {
			return nil, false
		}
		script, reads := pending[len(pending)-1], 0
		pending = pending[:len(pending)-1]
		env.Input = func(r Read) ([]int64, Answer) {
			if reads == len(script) {
				options, listed := r.Admitted(maxValues)
				if !listed || len(runs)+len(pending) > most {
					ok = false
					return nil, GiveUp
				} else if options == nil {
					return nil, Nothing
				}
				for _, other := range options[1:] {
					pending = append(pending, append(slices.Clone(script), other))
				}
				script = append(script, options[0])
			}
			reads++
			return script[reads-1], Picked
		}
		run := in.Run(env)
		runs = append(runs, run)
		if run.Faulty() || run.Ending == Cut {
			break
		}
	}
	return runs, ok
}

// Find returns some values that meet a read's condition, or nil. It tries all if there are at most tries, and
// otherwise that many from a sample.
func (r Read) Find(tries int) []int64 {
	if list, listed := r.Admitted(tries); listed && list != nil {
		return append([]int64{}, list[0]...)
	} else if listed {
		return nil
	}
	s := &sampler{random: rand.New(rand.NewPCG(1, 1)), literals: appendLiterals([]int64{0}, r.Where)}
	values := make([]int64, len(r.Cells))
	for range tries {
		for i, cell := range r.Cells {
			values[i] = s.draw(cell)
		}
		if r.Admits(values) {
			return values
		}
	}
	return nil
}
