package equivalence

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/interval"
)

// reciprocal returns 2^shift / d, rounded up.
func reciprocal(d uint64, shift int) *big.Int {
	m := floorDiv(powerOfTwo(shift), new(big.Int).SetUint64(d))
	return m.Add(m, big.NewInt(1))
}

const highProduct = `
uint64 high(uint64 a, uint64 b) {
  uint64 a0 = a & 0xFFFFFFFF; uint64 a1 = a >> 32; uint64 b0 = b & 0xFFFFFFFF; uint64 b1 = b >> 32;
  uint64 t = a1 * b0 + (a0 * b0 >> 32);
  uint64 u = a0 * b1 + (t & 0xFFFFFFFF);
  return a1 * b1 + (t >> 32) + (u >> 32);
}
`

// quotient64 returns a function `quotient` that divides any uint64 by d, with a multiplier that is off by some error.
func quotient64(d uint64, off int64) string {
	bits := new(big.Int).SetUint64(d - 1).BitLen()
	m := reciprocal(d, 64+bits)
	m.Sub(m, powerOfTwo(64)).Add(m, big.NewInt(off))
	return highProduct + fmt.Sprintf("uint64 quotient(uint64 x) { uint64 t = high(x, %v); return t + (x - t >> 1) >> %d; }\n", m, bits-1)
}

func TestDivisionByConstants(t *testing.T) {
	for _, d := range []uint64{3, 7, 10, 3329, 65521, 1_000_000_007, 1<<61 - 1} {
		for _, typ := range []string{"uint16", "uint32", "uint64"} {
			head := fmt.Sprintf("void main(%s x) ", typ)
			before := head + fmt.Sprintf("{ Print(uint64(x / %d), uint64(x %% %d)); }", d, d)
			after := head + fmt.Sprintf("{ Print(quotient(x), x - quotient(x) * %d); }", d)
			expect(t, same, before, quotient64(d, 0)+after)
			if typ == "uint64" {
				expect(t, differs, before, quotient64(d, -1)+after)
			}
		}
		for _, typ := range []string{"int16", "int32", "int64"} {
			const signed = "int64 signed(int64 x) { int64 q = quotient(abs(x)); return x < 0 ? -q : q; }\n"
			head := fmt.Sprintf("void main(%s x) ", typ)
			before := head + fmt.Sprintf("{ Print(x / %d, x %% %d, x / -%d); }", d, d, d)
			expect(t, same, before, quotient64(d, 0)+signed+head+fmt.Sprintf("{ Print(signed(x), x - signed(x) * %d, -signed(x)); }", d))
			expect(t, differs, before, quotient64(d, 0)+signed+head+fmt.Sprintf("{ Print(signed(x), abs(x - signed(x) * %d), -signed(x)); }", d))
		}
	}
}

// Each multiplier is right up to some dividend. The proof must go through exactly that far.
func TestReciprocalsUpToTheirFirstError(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	tried := 0
	for range *seeds {
		d, shift := 3+random.Uint64N(5000), 16+random.IntN(22)
		m := reciprocal(d, shift).Uint64()
		excess := m*d - 1<<shift
		// The error of x is x*excess / 2^shift, in units of 1/d, and first counts where the remainder is d-1.
		first := (1<<shift+excess-1)/excess/d*d + d - 1
		if d&(d-1) == 0 || first < 2*d || first >= 1<<28 {
			continue
		}
		if (first-1)*m>>shift != (first-1)/d || first*m>>shift == first/d {
			t.Fatalf("%d is not the first error of %d >> %d for %d", first, m, shift, d)
		}
		tried++
		for limit, want := range map[uint64]string{first - 1: same, first: differs} {
			head := fmt.Sprintf("int main(uint32 x) where x <= %d ", limit)
			expect(t, want, head+fmt.Sprintf("{ return x / %d; }", d), head+fmt.Sprintf("{ return x * %d >> %d; }", m, shift))
		}
	}
	if tried < *seeds/3 {
		t.Errorf("only %d multipliers were tried", tried)
	}
}

// randomSum writes an expression over x of the kind that byBounds follows, which is often close to a quotient by d.
func randomSum(random *rand.Rand, d int64) string {
	shift := 4 + random.IntN(14)
	m := 1<<shift/d + random.Int64N(3)
	forms := []string{
		"(x * M >> S)", "((x * M >> S) - (x >> 63))", "((x * M >> S) + (x < 0 ? 1 : 0))", "((x + 1) * M >> S)",
		"(x < 0 ? -(-x * M >> S) : x * M >> S)", "int64(uint64(x) * M >> S)", "(((x & 15) * M >> 4) + (x >> 4) * M >> S - 4)",
		"(int16(x * M) >> S)", "(((x ^ x >> 63) - (x >> 63)) * M >> S)", "uint8(x * M >> S)", "min(x * M >> S, 9)",
	}
	return strings.NewReplacer("M", fmt.Sprint(m), "S", fmt.Sprint(shift)).Replace(forms[random.IntN(len(forms))])
}

func TestBoundsAgainstAllInputs(t *testing.T) {
	random, m, counts := rand.New(rand.NewPCG(3, 4)), newMeter(t), map[bool]int{}
	for range 10 * *seeds {
		d, lo := 3+random.Int64N(40), -random.Int64N(300)*random.Int64N(2)
		old, now := fmt.Sprintf("x / %d", d), randomSum(random, d)
		if random.IntN(2) == 0 {
			old, now = fmt.Sprintf("x %% %d", d), fmt.Sprintf("x - %s * %d", now, d)
		}
		text := fmt.Sprintf("void main(int<%d..%d> x) { Print(%s, %s); }", lo, lo+50+random.Int64N(600), old, now)
		c := newComparison(m, &strategy{}, false)
		values := c.run(parse(t, text), false).events[1].values
		if c.gates[values[0]].kind != operation {
			continue
		}
		claim := c.extractDivision(values[0], values[2], always, false)
		found, isTrue := byBounds(claim), claim.byAllInputs(m).proved
		if found.decided() && found.proved != isTrue {
			t.Fatalf("the bounds say %v of %s", found.proved, text)
		} else if found.decided() {
			counts[isTrue]++
		}
	}
	if counts[true] < *seeds || counts[false] < *seeds {
		t.Errorf("the bounds decided only %v", counts)
	}
}

func longDivision(bits int, test string) string {
	return fmt.Sprintf(`
uint64 divide(uint64 x, uint64 d, bool wantsRest) {
  uint64 q = 0; uint64 r = 0;
  for (int i = %d; i >= 0; i--) {
    r = r << 1 | x >> i & 1;
    bool fits = %s;
    r = fits ? r - d : r;
    q = fits ? q | 1 << i : q;
  }
  return wantsRest ? r : q;
}
int64 signed(int64 x, int64 d) { int64 q = divide(abs(x), abs(d), false); return x < 0 != d < 0 ? -q : q; }
`, bits-1, test)
}

func TestDivisionByVariables(t *testing.T) {
	for _, bits := range []int{8, 16, 32, 64} {
		head := fmt.Sprintf("void main(uint%d x, uint%[1]d d) ", bits)
		before := head + "{ Print(uint64(d != 0 ? x / d : 0), uint64(d != 0 ? x % d : 0)); }"
		after := head + "{ uint64 q = divide(x, d, false); uint64 r = divide(x, d, true); Print(d != 0 ? q : 0, d != 0 ? r : 0); }"
		expect(t, same, before, longDivision(bits, "r >= d")+after)
		expect(t, differs, before, longDivision(bits, "r > d")+after)
		if bits == 8 { // with more, the solver does not find the inputs in good time
			expect(t, differs, before, longDivision(bits, "r >= d && (d != 201 || r != 202)")+after)
		}
		expect(t, differs, before, longDivision(bits, "r >= d")+head+"{ Print(divide(x, d, false), d != 0 ? divide(x, d, true) : 0); }")

		head = fmt.Sprintf("int64 main(int%d x, int%[1]d d) where d != 0 ", bits)
		expect(t, same, head+"{ return x / d; }", longDivision(bits, "r >= d")+head+"{ return signed(x, d); }")
	}
}

func TestSpeltDivisionAgainstTheOperators(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for _, xs := range bySign(interval.Full) {
		for _, ds := range append(bySign(interval.Range{Lo: interval.Full.Lo, Hi: -1}), interval.Range{Lo: 1, Hi: interval.Full.Hi}) {
			for _, unsigned := range []bool{false, true} {
				g, typ := newGraph(newMeter(t)), frontend.Type{Unsigned: unsigned}
				x, d := g.input(xs), g.input(ds)
				quotient, remainder := g.divide(x, d, unsigned)
				for range *seeds {
					values := evaluate(g.gates, valuation{x: draw(random, xs), d: draw(random, ds)})
					q, _ := frontend.OpDiv.On(typ, typ).Apply(values[x], values[d])
					r, _ := frontend.OpRem.On(typ, typ).Apply(values[x], values[d])
					if values[quotient] != q || values[remainder] != r {
						t.Fatalf("%d by %d gives %d and %d, want %d and %d", values[x], values[d], values[quotient], values[remainder], q, r)
					}
				}
			}
		}
	}
}
