package automata

import "slices"

// rows numbers distinct rows of one width from 0. It is the innermost work of a product, and with no lengths to store and
// nothing to pack it is quicker than lower.Tuples.
type rows struct {
	width   int
	cells   []int32
	buckets []rowBucket // open addressing, at most three quarters full; the size is a power of two
	count   int32
}

type rowBucket struct {
	hash uint32
	id   int32 // plus one; 0 is empty
}

func (r *rows) get(id int32) []int32 { return r.cells[int(id)*r.width:][:r.width] }

// add returns the number of a row, which it copies if it is new.
func (r *rows) add(row []int32) int32 {
	if 4*int(r.count) >= 3*len(r.buckets) {
		r.grow()
	}
	mixed := uint64(0)
	for _, cell := range row {
		mixed = mix(mixed, int64(cell))
	}
	hash, mask := highHalf(mixed), uint32(len(r.buckets)-1)
	for i := hash & mask; ; i = (i + 1) & mask {
		b := &r.buckets[i]
		if b.id == 0 {
			r.cells = append(r.cells, row...)
			r.count++
			*b = rowBucket{hash: hash, id: r.count}
			return b.id - 1
		}
		if b.hash == hash && slices.Equal(r.get(b.id-1), row) {
			return b.id - 1
		}
	}
}

func (r *rows) grow() {
	const minBuckets = 16
	old := r.buckets
	r.buckets = make([]rowBucket, max(minBuckets, 2*len(old)))
	mask := uint32(len(r.buckets) - 1)
	for _, b := range old {
		if b.id == 0 {
			continue
		}
		i := b.hash & mask
		for r.buckets[i].id != 0 {
			i = (i + 1) & mask
		}
		r.buckets[i] = b
	}
}
