package automata

import (
	"math/rand/v2"
	"slices"
	"testing"

	"darn/frontend"
	"darn/lower"
	"darn/repair/internal/ltl"
)

// In these tests a letter is a step whose label has two columns, which hold the letter's bits.
const columns, letters = 2, 1 << 2

func stepsOfAllLetters() *lower.Structure {
	k := &lower.Structure{}
	for letter := range int64(letters) {
		label, _ := k.Labels.Add([]int64{letter & 1, letter >> 1})
		k.Info = append(k.Info, label)
	}
	return k
}

var (
	unary  = []frontend.Op{frontend.OpNot, frontend.OpNext, frontend.OpGlobally, frontend.OpFinally}
	binary = []frontend.Op{
		frontend.OpAnd, frontend.OpOr, frontend.OpImplies, frontend.OpIff, frontend.OpUntil, frontend.OpWeakUntil, frontend.OpRelease,
	}
)

// randomFormula builds each formula from earlier ones, so that parts are shared. Only then does one option of the
// tableau both fulfil a U and ask for it again.
func randomFormula(r *rand.Rand) *lower.LTL {
	var parts []*lower.LTL
	for column := range columns {
		parts = append(parts, &lower.LTL{Op: frontend.OpVar, Reads: []lower.Read{{Column: column}}})
	}
	for range 2 + r.IntN(5) {
		last, other := parts[len(parts)-1], parts[r.IntN(len(parts))]
		f := &lower.LTL{Op: unary[r.IntN(len(unary))], Args: []*lower.LTL{last}}
		if r.IntN(2) == 0 {
			f = &lower.LTL{Op: binary[r.IntN(len(binary))], Args: [][]*lower.LTL{{last, other}, {other, last}}[r.IntN(2)]}
		}
		parts = append(parts, f)
	}
	return parts[len(parts)-1]
}

// holdsAt evaluates a formula on a word from some time on.
func holdsAt(f *lower.LTL, w lasso, time int) bool {
	if f.Op == frontend.OpVar {
		return w.letters[time]>>f.Reads[0].Column&1 == 1
	}
	first, last := f.Args[0], f.Args[len(f.Args)-1]
	if f.Op == frontend.OpNext {
		return holdsAt(first, w, w.after(time))
	} else if !f.Op.Temporal() {
		value, _ := f.Op.Apply(int64(bit(holdsAt(first, w, time))), int64(bit(holdsAt(last, w, time))))
		return value == 1
	}
	for range w.letters { // by then every later time has been seen
		a, b := holdsAt(first, w, time), holdsAt(last, w, time)
		settled := map[frontend.Op]bool{
			frontend.OpGlobally: !b, frontend.OpFinally: b, frontend.OpUntil: b || !a, frontend.OpWeakUntil: b || !a, frontend.OpRelease: !b || a,
		}
		if settled[f.Op] {
			return b
		}
		time = w.after(time)
	}
	return !slices.Contains([]frontend.Op{frontend.OpFinally, frontend.OpUntil}, f.Op)
}

func TestTableauAcceptsTheWordsOfItsFormula(t *testing.T) {
	m, k, classes := &lower.Meter{Context: t.Context()}, stepsOfAllLetters(), map[Class]int{}
	for seed := range uint64(3000) {
		r := rand.New(rand.NewPCG(seed, 0))
		f := randomFormula(r)
		body := ltl.NewBuilder().Convert(f)
		reader := NewReader(body, 1)
		tableau, alphabet := NewTableau(m, reader, body, nil), reader.Alphabet(0, k, false, nil)
		put := func(l Letter) { reader.Tape.Put(0, alphabet, alphabet.Of(lower.Node(l))) }
		classes[tableau.Class()]++
		for range 6 {
			w := randomLasso(r, letters)
			if want := holdsAt(f, w, 0); accepts(tableau, w, put) != want {
				t.Fatalf("seed %d: the formula is %v of %v, and the tableau disagrees", seed, want, w)
			}
		}
	}
	if min(classes[Cosafety], classes[Safety], classes[Weak], classes[General]) < 100 {
		t.Errorf("some class is too rare for a test: %v", classes)
	}
}
