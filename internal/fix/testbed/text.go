package testbed

import (
	"strconv"

	"darn/frontend"
)

// A string is held as its hash, so that equal strings are equal numbers in every machine. That of "" is 0.

const (
	hashFactor = 0x100000001B3
	// longestString stops a run that doubles a string in a loop.
	longestString = 1 << 12
)

func hash(text []byte) (h int64) {
	for _, b := range text {
		h = (h ^ int64(b) + 1) * hashFactor
	}
	return h
}

// Digest returns one number for some values, which others are unlikely to have.
func Digest(values []int64) (h int64) {
	const mixing = 29 // bits by which the high ones, which a product leaves alone, are brought down
	for _, v := range values {
		h = (h ^ v + 1) * hashFactor
		h ^= h >> mixing
	}
	return h
}

func (m *Machine) intern(text string) int64 {
	h := hash([]byte(text))
	m.texts[h] = text
	return h
}

// internBytes is intern for a printed line, whose text is kept only if a spec may join it to another.
func (m *Machine) internBytes(text []byte) int64 {
	m.Work += len(text) / cellsPerWork
	if m.specsJoin {
		return m.intern(string(text))
	}
	return hash(text)
}

func (m *Machine) join(left, right int64) int64 {
	const overhead = 10 // of three looks into a map
	text := m.texts[left] + m.texts[right]
	m.Work += overhead + len(text)/cellsPerWork
	if len(text) > longestString {
		m.stop(Exhausted)
		return 0
	}
	return m.intern(text)
}

// writeSingle adds a single value to the line, as Print writes it.
func (m *Machine) writeSingle(t *frontend.Type, v int64) {
	const decimal = 10
	switch {
	case t.Kind == frontend.String:
		m.line = append(m.line, m.texts[v]...)
	case t.Kind != frontend.Int:
		m.line = append(m.line, t.Show(v)...)
	case t.Unsigned:
		m.line = strconv.AppendUint(m.line, uint64(v), decimal)
	default:
		m.line = strconv.AppendInt(m.line, v, decimal)
	}
}

// write adds the value that some cells start with, and returns the cells that are left.
func (m *Machine) write(t frontend.Type, cells []int64) (rest []int64) {
	if t.Scalar() {
		m.Work++
		m.writeSingle(&t, cells[0])
		return cells[1:]
	}
	brackets, parts := "[]", t.Len
	if t.Len == 0 {
		brackets, parts = "{}", len(t.Struct.Fields)
	}
	m.line = append(m.line, brackets[0])
	for i := range parts {
		if i > 0 {
			m.line = append(m.line, ' ')
		}
		if t.Len == 0 {
			cells = m.write(t.Struct.Fields[i].Type, cells)
		} else {
			cells = m.write(t.Elem(), cells)
		}
	}
	m.line = append(m.line, brackets[1])
	return cells
}
