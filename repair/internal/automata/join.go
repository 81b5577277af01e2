package automata

import (
	"cmp"
	"slices"
)

// A join finds the edges of a state that meet a list of needs.
type join struct {
	needs []Need
	index map[int32][]indexed
}

type indexed struct {
	hash uint32
	edge int32
}

func (n *Need) wanted(tape *Tape) int64 {
	if n.Other == noTrace {
		return n.Value
	}
	return tape.Rows[n.Other][n.OtherFeature]
}

func (j *join) allows(row []int64, tape *Tape) bool {
	for i := range j.needs {
		if n := &j.needs[i]; row[n.Feature] != n.wanted(tape) {
			return false
		}
	}
	return true
}

// mix adds a value to a hash, by Fibonacci hashing.
func mix(hash uint64, value int64) uint64 {
	const (
		goldenRatio = 0x9E3779B97F4A7C15 // 2^64 divided by it
		fold        = 29                 // brings the well-mixed high bits down for the next value
	)
	hash = (hash ^ uint64(value)) * goldenRatio
	return hash ^ hash>>fold
}

func highHalf(hash uint64) uint32 { return uint32(hash >> 32) }

// lookup returns the edges that meet the needs, and by a clash of hashes perhaps a few more.
func (j *join) lookup(s *System, state int32, tape *Tape) []indexed {
	index := j.index[state]
	if index == nil {
		index = j.sortByHash(s, state)
		j.index[state] = index
	}
	hash := uint64(0)
	for i := range j.needs {
		hash = mix(hash, j.needs[i].wanted(tape))
	}
	wanted := highHalf(hash)
	start, _ := slices.BinarySearchFunc(index, wanted, func(e indexed, h uint32) int { return cmp.Compare(e.hash, h) })
	end := start
	for end < len(index) && index[end].hash == wanted {
		end++
	}
	return index[start:end]
}

// sortByHash lists the edges of a state by the hash of the features that the needs read.
func (j *join) sortByHash(s *System, state int32) []indexed {
	var index []indexed
	for e := s.First[state]; e < s.First[state+1]; e++ {
		hash, row := uint64(0), s.Alphabet.Row(s.Edges[e].Letter)
		for _, n := range j.needs {
			hash = mix(hash, row[n.Feature])
		}
		index = append(index, indexed{hash: highHalf(hash), edge: e})
	}
	slices.SortFunc(index, func(a, b indexed) int { return cmp.Or(cmp.Compare(a.hash, b.hash), cmp.Compare(a.edge, b.edge)) })
	return index
}
