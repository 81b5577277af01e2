package contrast

import (
	"fmt"
	"slices"
	"strings"

	"darn/backend"
	"darn/frontend"
	"darn/internal/reference"
)

// An input is a parameter or the target of a read, with its cells in all the reads of an example.
type input struct {
	target *frontend.Expr
	line   int
	cells  []cell
}

// inputsOf lists those that an example reads, in the order of their sources.
func (t *twin) inputsOf(found trial) (inputs []input) {
	for i, source := range t.sources {
		first := 0
		for _, target := range source.targets {
			in, width := input{target: target, line: source.line}, target.Type.Width()
			for _, r := range found.reads {
				if r.source == i {
					in.cells = append(in.cells, cellsOf([]read{r})[first:first+width]...)
				}
			}
			if in.cells != nil {
				inputs = append(inputs, in)
			}
			first += width
		}
	}
	return inputs
}

// mostWhole is the number of single values up to which an array or a record is written whole.
const mostWhole = 6

// write turns a trial into an example.
func (t *twin) write(found trial, hole int) *Example {
	e := &Example{Difference: found.Difference, Inputs: []backend.Value{}}
	end := t.work() + simplifyWork
	isSet := func(c cell) bool { return *found.script.at(c) != c.typ.Zero() }
	matters := func(c cell) bool { return t.work() > end || t.matters(found, hole, c) }
	inputs := t.inputsOf(found)
	for _, in := range inputs {
		if !t.Endless { // there, the number of reads leads to the step
			needed := in.withoutLastZeros(isSet)
			e.Zeros, in = e.Zeros || len(needed.cells) < len(in.cells), needed
		}
		switch {
		case in.target.Type.Width() > mostWhole:
			e.Inputs, e.Zeros = append(e.Inputs, in.parts(found.script)...), true
		case slices.ContainsFunc(in.cells, isSet) || slices.ContainsFunc(in.cells, matters):
			e.Inputs = append(e.Inputs, in.whole(found.script))
		}
	}
	e.Zeros = e.Zeros || len(e.Inputs) == 0 && len(inputs) > 0
	return e
}

// withoutLastZeros leaves out the reads at the end, but for the first, that have nothing set.
func (in input) withoutLastZeros(isSet func(cell) bool) input {
	width := in.target.Type.Width()
	for len(in.cells) > width && !slices.ContainsFunc(in.cells[len(in.cells)-width:], isSet) {
		in.cells = in.cells[:len(in.cells)-width]
	}
	return in
}

// whole writes what each read gave the input. An array with one value throughout becomes a range.
func (in input) whole(s *script) backend.Value {
	const shortest = 3 // of the arrays for which that is shorter
	t, first := in.target.Type, in.cells[0]
	isPlainArray := t.Len >= shortest && t.Elem().Scalar() && len(in.cells) == t.Len
	if isPlainArray && !slices.ContainsFunc(in.cells, func(c cell) bool { return *s.at(c) != *s.at(first) }) {
		return backend.Value{Name: fmt.Sprintf("%s[0..%d]", in.target, t.Len-1), Value: first.typ.Show(*s.at(first)), Line: in.line}
	}
	var values []string
	for cells := range slices.Chunk(in.cells, t.Width()) {
		value, _ := valueOf(in.target, s, cells)
		values = append(values, reference.Show(t, value))
	}
	return backend.Value{Name: in.target.String(), Value: series(values), Line: in.line}
}

// valueOf returns the value of e that some cells start with, and the cells that are left.
func valueOf(e *frontend.Expr, s *script, cells []cell) (v reference.Value, rest []cell) {
	if e.Type.Scalar() {
		return reference.Value{Number: *s.at(cells[0])}, cells[1:]
	}
	for _, part := range e.Parts() {
		var element reference.Value
		element, cells = valueOf(part, s, cells)
		v.Elements = append(v.Elements, element)
	}
	return v, cells
}

// parts writes the single values of a large input that are not always zero. Equal neighbours in an array become one
// range, as in `a[0..7] = 8`.
func (in input) parts(s *script) (list []backend.Value) {
	leaves := in.target.Leaves()
	texts := make([]string, len(leaves)) // "" for zeros
	for i, leaf := range leaves {
		var values []string
		isSet := false
		for k := i; k < len(in.cells); k += len(leaves) {
			v := *s.at(in.cells[k])
			values, isSet = append(values, leaf.Type.Show(v)), isSet || v != leaf.Type.Zero()
		}
		if isSet {
			texts[i] = series(values)
		}
	}
	for i := 0; i < len(leaves); i++ {
		first := leaves[i]
		for i+1 < len(leaves) && texts[i+1] == texts[i] && inOneArray(first, leaves[i+1]) {
			i++
		}
		if texts[i] == "" {
			continue
		}
		name := first.String()
		if last := leaves[i]; last != first {
			name = fmt.Sprintf("%s[%s..%s]", first.Args[0], first.Args[1], last.Args[1])
		}
		list = append(list, backend.Value{Name: name, Value: texts[i], Line: in.line})
	}
	return list
}

func inOneArray(a, b *frontend.Expr) bool {
	return a.Op == frontend.OpIndex && b.Op == frontend.OpIndex && a.Args[0] == b.Args[0]
}

// series writes the values of successive reads, as in `0 (5 times) then 1`.
func series(values []string) string {
	var runs []string
	for len(values) > 0 {
		n := 1
		for n < len(values) && values[n] == values[0] {
			n++
		}
		if n == 1 {
			runs = append(runs, values[0])
		} else {
			runs = append(runs, fmt.Sprintf("%s (%d times)", values[0], n))
		}
		values = values[n:]
	}
	return strings.Join(runs, " then ")
}
