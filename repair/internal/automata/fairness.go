package automata

import (
	"slices"

	"darn/internal/fair"
	"darn/lower"
)

// Fairness is that of one structure, with its conditions numbered from 0 and a set of them for each label.
type Fairness struct {
	Justice    []int
	Compassion [][2]int

	labels []int32 // by step
	words  int     // in a set
	sets   []int64
}

const bitsPerWord = 64

func hasBit(set []int64, i int) bool { return set[uint(i)/bitsPerWord]>>(uint(i)%bitsPerWord)&1 == 1 }

func setBit(set []int64, i int) { set[i/bitsPerWord] |= 1 << (i % bitsPerWord) }

func wordsFor(bits int) int { return (bits + bitsPerWord - 1) / bitsPerWord }

// NewFairness returns the fairness of a structure, or nil if it has none.
func NewFairness(m *lower.Meter, k *lower.Structure) *Fairness {
	f := &Fairness{labels: k.Info}
	var columns []int
	number := func(column int) int {
		if !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
		return slices.Index(columns, column)
	}
	for _, column := range k.Fairness.Justice {
		f.Justice = append(f.Justice, number(column))
	}
	for _, pair := range k.Fairness.Compassion {
		f.Compassion = append(f.Compassion, [2]int{number(pair[0]), number(pair[1])})
	}
	if columns == nil {
		return nil
	}
	f.words = wordsFor(len(columns))
	f.sets = make([]int64, f.words*k.Labels.Len())
	var values []int64
	for label := range k.Labels.Len() {
		m.Tick()
		values = k.Labels.Get(int32(label), values)
		for condition, column := range columns {
			if values[column] == 1 {
				setBit(f.sets[label*f.words:], condition)
			}
		}
	}
	return f
}

func (f *Fairness) of(step lower.Node) []int64 { return f.sets[int(f.labels[step])*f.words:][:f.words] }

// Meets reports whether a step meets a condition.
func (f *Fairness) Meets(step lower.Node, condition int) bool { return hasBit(f.of(step), condition) }

// demands are the fairness conditions of all the systems of a product, as places in one list.
type demands struct {
	list       []demand
	justice    []int
	compassion [][2]int
}

type demand struct{ system, condition int }

func demandsOf(systems []*System) demands {
	var d demands
	for i, s := range systems {
		if !s.Alphabet.Fair() {
			continue
		}
		add := func(condition int) int {
			d.list = append(d.list, demand{system: i, condition: condition})
			return len(d.list) - 1
		}
		for _, condition := range s.Alphabet.fairness.Justice {
			d.justice = append(d.justice, add(condition))
		}
		for _, pair := range s.Alphabet.fairness.Compassion {
			d.compassion = append(d.compassion, [2]int{add(pair[0]), add(pair[1])})
		}
	}
	return d
}

func (d *demands) some() bool { return d.list != nil }

// Fair returns the graph of a product of some systems, in which a path is fair if it is accepted without reaching Sink
// and is fair in each of them. letter gives what an edge shows of a system.
func (g *Graph) Fair(m *lower.Meter, systems []*System, letter func(edge int32, system int) Letter) fair.Graph[int32, int32] {
	const accepts = -1 // the column of the marks, beside those of the demands
	d, expanded := demandsOf(systems), g.Expanded()
	return fair.Graph[int32, int32]{
		First:   g.First,
		Targets: g.To,
		Keeps:   func(e int32) bool { return g.To[e] >= 0 && g.To[e] < expanded },
		HoldsOn: func(e int32, column int) bool {
			if column == accepts {
				return g.Marks[e]
			}
			i := d.list[column].system
			return systems[i].Alphabet.meets(letter(e, i), d.list[column].condition)
		},
		Justice:    append([]int{accepts}, d.justice...),
		Compassion: d.compassion,
		Tick:       m.Tick,
	}
}
