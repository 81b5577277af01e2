package automata

import "darn/lower"

// endedFeature is the feature that every trace has: 1 once it has ended.
const endedFeature = 0

// An Alphabet numbers the distinct rows of features among the steps of one structure.
type Alphabet struct {
	structure *lower.Structure
	features  []feature
	finite    bool
	fairness  *Fairness // nil unless letters tell which of its conditions a step meets
	width     int       // of a row
	known     []Letter  // by 2*label + ended; one more than the letter
	ids       lower.Tuples
	rows      []int64
	label     []int64
}

// Alphabet returns the alphabet of a trace. If finite is set, letters tell whether the trace has ended. If fairness is
// not nil, they tell which of its conditions a step meets, and products take only the runs that are fair.
func (r *Reader) Alphabet(trace int, k *lower.Structure, finite bool, fairness *Fairness) *Alphabet {
	a := &Alphabet{structure: k, features: r.features[trace], finite: finite, fairness: fairness, known: make([]Letter, 2*k.Labels.Len())}
	a.width = 1 + len(a.features)
	if fairness != nil {
		a.width += fairness.words
	}
	return a
}

// Fair reports whether the letters tell of fairness.
func (a *Alphabet) Fair() bool { return a.fairness != nil }

// meets reports whether the steps that show l meet a condition of the alphabet's fairness.
func (a *Alphabet) meets(l Letter, condition int) bool {
	return hasBit(a.rows[int(l)*a.width+1+len(a.features):], condition)
}

// Row returns the features of a letter.
func (a *Alphabet) Row(l Letter) []int64 { return a.rows[int(l)*a.width : (int(l)+1)*a.width] }

// Ended reports whether a trace that shows l shows it for ever.
func (a *Alphabet) Ended(l Letter) bool { return a.Row(l)[endedFeature] == 1 }

// Of returns the letter of a step.
func (a *Alphabet) Of(step lower.Node) Letter {
	label, ended := a.structure.Info[step], int32(0)
	if a.finite && a.structure.Final(step) {
		ended = 1
	}
	known := &a.known[2*label+ended]
	if *known == 0 {
		a.label = a.structure.Labels.Get(label, a.label)
		start := len(a.rows)
		a.rows = append(a.rows, int64(ended))
		for _, f := range a.features {
			a.rows = append(a.rows, f.value(a.label))
		}
		if a.fairness != nil {
			a.rows = append(a.rows, a.fairness.of(step)...)
		}
		id, fresh := a.ids.Add(a.rows[start:])
		if !fresh {
			a.rows = a.rows[:start]
		}
		*known = Letter(id + 1)
	}
	return *known - 1
}
