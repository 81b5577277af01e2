package term

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/reference"
	"darn/lower"
)

// wideSketch has a view with records, nested arrays and words of 64 bits, and prints a filling and what an operator
// makes of it, which shows its sign.
const wideSketch = `struct P { int8 x; uint64 y[2]; } const uint64 K = 5;
void main(uint64 u, int64 s, int<-1..2> i, bool b, P p[2], int8 g[2][2]) { Print(K, max(i, 0), %s >> 1); }`

func randomWideTerm(r *rand.Rand, v *Vocabulary, depth int) *Term {
	part := func() *Term { return randomWideTerm(r, v, r.IntN(depth)) }
	switch form := r.IntN(6); {
	case depth == 0 && form == 0:
		return Constant(pick(r, []frontend.Type{frontend.WideType, frontend.Uint64Type}), edgeValue(r))
	case depth == 0 && form == 1:
		return pick(r, v.Seeds)
	case depth == 0:
		return pick(r, leaves(v, frontend.Int))
	case form == 0:
		return Apply(frontend.OpCond, Apply(pick(r, comparisons), part(), part()), part(), part())
	case form == 1:
		a, b := part(), part()
		return Apply(frontend.OpCond, Apply(pick(r, orderings), a, b), pick(r, []*Term{a, b}), pick(r, []*Term{a, b, Apply(frontend.OpNeg, a)}))
	case form == 2:
		return Apply(pick(r, []frontend.Op{frontend.OpNeg, frontend.OpCompl, frontend.OpAbs}), part())
	case form == 3:
		return Apply(pick(r, extremes), part(), part()).With(r.IntN(2), part())
	}
	return Apply(pick(r, arithmetic), part(), part())
}

func edgeValue(r *rand.Rand) int64 {
	return pick(r, []int64{0, 0, 1, 4, math.MinInt64, math.MaxInt64}) + r.Int64N(3) - 1
}

// A term's value must be that of its text, in the interpreter and in a circuit, also after it is tidied.
func TestATermMeansWhatItsTextDoes(t *testing.T) {
	for hole, signed := range map[string]bool{"?(s)": true, "?(u)": false} {
		m, v := vocabulary(t, fmt.Sprintf(wideSketch, hole))
		for seed := range uint64(600) {
			r := rand.New(rand.NewPCG(seed, 2))
			term := randomWideTerm(r, v, r.IntN(4))
			text := v.Hole.Spell(v.Tidy(term).Expr(v.code))
			p, err := frontend.Parse(frontend.NewSource("filled", fmt.Sprintf(wideSketch, text)))
			if err != nil {
				t.Fatalf("`%s`: %v", text, err)
			}
			w := &Wiring{Circuit: v.code.NewCircuit(m)}
			var inputs []lower.Word
			for _, column := range v.Columns {
				inputs = append(inputs, w.Input(column.Type.Lo, column.Type.Hi))
			}
			word, bad := w.Word(term, inputs)
			for range 8 {
				view, assignment := make([]int64, len(inputs)), lower.Assignment{}
				for i, column := range v.Columns {
					view[i] = min(max(edgeValue(r), column.Type.Lo), column.Type.Hi)
					assignment[inputs[i]] = view[i]
				}
				value := term.Eval(view)
				if got := w.Values(assignment, word, bad); defined(got[0], got[1] == 0) != value {
					t.Fatalf("`%s` on %v: the circuit has %v, and Eval %d", text, view, got, value)
				}
				want := fmt.Sprint(" ", uint64(value)>>1)
				if signed {
					want = fmt.Sprint(" ", value>>1)
				}
				if printed := firstPrinted(p, view); value != Undefined && !strings.HasSuffix(printed, want) {
					t.Fatalf("`%s`, from `%s`, on %v prints %q, want%s", text, term.Expr(v.code), view, printed, want)
				}
			}
		}
	}
}

// firstPrinted returns the first line that the reference interpreter prints on some inputs, or "" if it faults.
func firstPrinted(p *frontend.Program, inputs []int64) string {
	const fuel = 1000
	env := reference.Environment{Input: func(reference.Read) ([]int64, reference.Answer) { return inputs, reference.Picked }}
	if run := reference.New(p, fuel).Run(env); len(run.Steps) > 0 {
		return run.Steps[0].Printed
	}
	return ""
}
