package lower

import (
	"bytes"
	"encoding/binary"
	"hash/maphash"
)

// Tuples numbers distinct lists of integers from 0, in the order in which they are added. It packs them
// into one arena, so millions of them cost the collector nothing. The zero value is empty.
type Tuples struct {
	arena   []byte
	ends    []int
	buckets []bucket // open addressing, at most three quarters full
	packed  []byte
}

type bucket struct {
	hash uint32
	id   int32 // plus one; 0 is empty
}

// Values are packed as signed varints. One from 0 up to oneByteValues is a single byte that holds twice the value,
// and most are, so those skip the library.
const (
	oneByteValues  = 64
	longOrNegative = 0x81 // the bits of a first byte that say "more follows" and "negative"
)

// minBuckets is a power of two, as every size of the table must be for a mask to select a bucket.
const minBuckets = 16

var tupleSeed = maphash.MakeSeed()

// Len returns how many lists there are.
func (t *Tuples) Len() int { return len(t.ends) }

// Add returns the number of a list, and whether the list is new.
func (t *Tuples) Add(values []int64) (id int32, fresh bool) {
	if threeQuartersFull := 4*len(t.ends) >= 3*len(t.buckets); threeQuartersFull {
		t.grow()
	}
	b, hash := t.probe(values)
	if b.id != 0 {
		return b.id - 1, false
	}
	t.arena = append(t.arena, t.packed...)
	t.ends = append(t.ends, len(t.arena))
	*b = bucket{hash, int32(len(t.ends))}
	return b.id - 1, true
}

// find returns the number of a list, if it is there. Some list must have been added.
func (t *Tuples) find(values []int64) (id int32, known bool) {
	b, _ := t.probe(values)
	return b.id - 1, b.id != 0
}

// probe leaves a list in t.packed, and returns its hash and its bucket, which is empty if the list is new.
func (t *Tuples) probe(values []int64) (*bucket, uint32) {
	packed := t.packed[:0]
	for _, v := range values {
		if uint64(v) < oneByteValues {
			packed = append(packed, byte(v<<1))
		} else {
			packed = binary.AppendVarint(packed, v)
		}
	}
	t.packed = packed
	hash, mask := uint32(maphash.Bytes(tupleSeed, packed)), uint32(len(t.buckets)-1)
	for i := hash & mask; ; i = (i + 1) & mask {
		b := &t.buckets[i]
		if b.id == 0 || b.hash == hash && bytes.Equal(t.bytes(b.id-1), packed) {
			return b, hash
		}
	}
}

// Get appends list number id to buffer[:0].
func (t *Tuples) Get(id int32, buffer []int64) []int64 {
	buffer = buffer[:0]
	for packed := t.bytes(id); len(packed) > 0; {
		v, n := int64(packed[0]>>1), 1
		if packed[0]&longOrNegative != 0 {
			v, n = binary.Varint(packed)
		}
		buffer, packed = append(buffer, v), packed[n:]
	}
	return buffer
}

func (t *Tuples) bytes(id int32) []byte {
	if id == 0 {
		return t.arena[:t.ends[0]]
	}
	return t.arena[t.ends[id-1]:t.ends[id]]
}

func (t *Tuples) grow() {
	old := t.buckets
	t.buckets = make([]bucket, max(minBuckets, 2*len(old)))
	mask := uint32(len(t.buckets) - 1)
	for _, b := range old {
		if b.id != 0 {
			i := b.hash & mask
			for t.buckets[i].id != 0 {
				i = (i + 1) & mask
			}
			t.buckets[i] = b
		}
	}
}
