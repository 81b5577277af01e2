package bdd

// A key is a level with two edges, or an operation with its operands. Those are never both False.
type key struct {
	code int32
	a, b Diagram
}

// A table is a map with linear probing, which takes a third of the time of Go's here.
type table struct {
	entries []entry // their number is a power of two
	count   int
}

type entry struct {
	key
	value Diagram
}

func (e *entry) isFree() bool { return e.a == False && e.b == False }

func newTable() table {
	const room = 1 << 8
	return table{entries: make([]entry, room)}
}

// place returns where the table has a key, or else where that belongs.
func (t *table) place(k key) *entry {
	const mixer = 0x9e3779b97f4a7c15 // 2^64 over the golden ratio
	hash := (uint64(k.a)<<32 | uint64(k.b)) * mixer
	hash = (hash ^ hash>>32 + uint64(k.code)) * mixer
	for i := hash >> 32; ; i++ {
		if e := &t.entries[i&uint64(len(t.entries)-1)]; e.key == k || e.isFree() {
			return e
		}
	}
}

func (t *table) get(k key) (value Diagram, known bool) {
	e := t.place(k)
	return e.value, !e.isFree()
}

// put adds a key that is new.
func (t *table) put(k key, value Diagram) {
	*t.place(k) = entry{k, value}
	t.count++
	if old := t.entries; 3*t.count > 2*len(old) {
		t.entries = make([]entry, 2*len(old))
		for _, e := range old {
			if !e.isFree() {
				*t.place(e.key) = e
			}
		}
	}
}

func (t *table) clear() {
	clear(t.entries)
	t.count = 0
}
