package certificate_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/certificate"
	"darn/internal/engine"
	"darn/internal/fixture"
	"darn/internal/proof"
	"darn/internal/randsketch"
	"darn/internal/timing"
)

func certifyRewrite(t *testing.T, before, after string) (string, error) {
	return drive(t, func(d engine.Driver) string { return d.CertificateOfRewrite(parse(t, before), parse(t, after)) })
}

func expectRewrite(t *testing.T, allUnsat bool, before, after string) {
	t.Helper()
	smt, err := certifyRewrite(t, before, after)
	if err != nil {
		t.Fatalf("%v\n%s", err, after)
	}
	expect(t, allUnsat, smt)
}

func replaced(t *testing.T, text string, edit [2]string) string {
	t.Helper()
	if !strings.Contains(text, edit[0]) {
		t.Fatalf("there is no %q in\n%s", edit[0], text)
	}
	return strings.Replace(text, edit[0], edit[1], 1)
}

func TestRewritesOfTheCases(t *testing.T) {
	for name, c := range map[string]struct {
		edit, slip [2]string // the slip changes the result for few inputs
	}{
		"square_and_multiply": {
			[2]string{"if ((exponent >> i & 1) == 1) { power = power * base; }", "power = (exponent >> i & 1) != 0 ? power * base : power;"},
			[2]string{"return power", "return base == 3 && exponent == 40000 ? 0 : power"},
		},
		"secret_division": {[2]string{"/ 3329", "* 20159 >> 26"}, [2]string{"20159", "20158"}},
		"table_index": {
			[2]string{"return BOX[(key ^ text) & 15];", "uint8 v; for (int i = 0; i < 16; i++) { v = i == ((key ^ text) & 15) ? BOX[i] : v; } return v;"},
			[2]string{"i < 16", "i < 15"},
		},
		"early_exit": {
			[2]string{"for (int i = 0; i < 16; i++) {\n    if (a[i] != b[i]) { return false; }\n  }\n  return true;",
				"bool done; for (int i = 0; i < 16; i++) { done = done || a[i] != b[i]; } return !done;"},
			[2]string{"i < 16", "i < 15"},
		},
		"secret_bound": {
			[2]string{"i < (count & 7); i++) { sum += block[i]; }", "i < 7; i++) { sum = i < (count & 7) ? sum + block[i] : sum; }"},
			[2]string{"i < 7", "i < 6"},
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			before := string(fixture.Read(t, "testdata/constant_time/"+name+".sketch").Data)
			after := replaced(t, before, c.edit)
			expectRewrite(t, true, before, after)
			expectRewrite(t, false, before, replaced(t, after, c.slip))
			expectRewrite(t, false, before, before)
		})
	}
}

// Without lemmas, a solver would have to compare chains of products bit by bit.
const (
	powerWithSecretBound = `uint32 main(uint32 base, int<0..12> n, uint16 e) {
		uint32 r = 1;
		for (int i = 0; i < n; i++) { r *= r; if ((e >> i & 1) == 1) { r *= base; } else { r += base * r; } }
		return r;
	} spec constant_time();`
	powerWithFlags = `uint32 main(uint32 base, int<0..12> n, uint16 e) {
		uint32 r = 1; bool going = true;
		for (int i = 0; i < 12; i++) {
			going = going && i < n;
			r = going ? r * r : r;
			bool odd = (e >> i & 1) == 1;
			r = going && odd ? r * base : r;
			r = going && !odd ? r + base * r : r;
		}
		return r;
	} spec constant_time();`
)

func TestLemmasMatchValuesWhereControlIs(t *testing.T) {
	t.Parallel()
	expectRewrite(t, true, powerWithSecretBound, powerWithFlags)
	const ladder = `uint32 main(uint32 x, uint16 e) {
		uint32 r = 1, s = x;
		for (int i = 15; i >= 0; i--) { bool c = (e >> i & 1) == 0; %s }
		return r;
	} spec constant_time();`
	expectRewrite(t, true, fmt.Sprintf(ladder, "if (c) { s = r * s; r = r * r; } else { r = r * s; s = s * s; }"),
		fmt.Sprintf(ladder, "r = c ? r : r * s; s = c ? r * s : s * s; r = c ? r * r : r;"))
}

func TestLemmasAboutWideDivisions(t *testing.T) {
	t.Parallel()
	const sketch = `uint32 main(uint16 a, uint16 b) { uint32 x = a * b; return %s; } spec constant_time();`
	for division, product := range map[string]string{
		"x / 10":              "uint64(x) * 3435973837 >> 35",
		"x % 7":               "x - 7 * ((x * 613566757 >> 32) + x >> 3)",
		"a % 3329 * b / 3329": "(a - (a * 40318 >> 27) * 3329) * b * 2642262849 >> 43",
	} {
		expectRewrite(t, true, fmt.Sprintf(sketch, division), fmt.Sprintf(sketch, product))
	}
	const wide = `uint32 main(uint32 x) { return %s; } spec constant_time();`
	expectRewrite(t, false, fmt.Sprintf(wide, "x / 10"), fmt.Sprintf(wide, "x * 858993460 >> 33"))
}

// Both sketches suggest lemmas that are false for too few values to show in samples. The first is from ML-DSA.
func TestNoLemmaRestsOnSamples(t *testing.T) {
	t.Parallel()
	const helpers = `
		int rest(int x) { int size = x < 0 ? -x : x; int v = size - (size * 1049601 >> 43) * 8380417; return x < 0 ? -v : v; }
		int high(int x) { int size = x < 0 ? -x : x; int v = size * 2886403 >> 39; return x < 0 ? -v : v; }
		spec constant_time();`
	const decompose = `int main(int<0..8380416> w, int<-95232..95232> z) {
		int r = %s; r = r < 0 ? r + 8380417 : r;
		int lo = %s; lo = lo > 95232 ? lo - 190464 : lo;
		return r - lo == 8380416 ? 0 : %s;
	}`
	expectRewrite(t, true, fmt.Sprintf(decompose, "(w + z) % 8380417", "r % 190464", "(r - lo) / 190464")+helpers,
		fmt.Sprintf(decompose, "rest(w + z)", "r - (r * 2886403 >> 39) * 190464", "high(r - lo)")+helpers)
	const corner = `int main(uint8 a, int<-95232..95232> b) { int zero = (b ^ b) %% 3; %s }
		int seventh(int x) { int size = x < 0 ? -x : x; int value = size * 149797 >> 20; return x < 0 ? -value : value; }
		int rest(int x) { int size = x < 0 ? -x : x; int value = size - (size * 360801 >> 36) * 190464; return x < 0 ? -value : value; }
		spec constant_time();`
	expectRewrite(t, true, fmt.Sprintf(corner, `if (b - zero == 9) { zero = 0; } int q = (zero ^ b) / 7; if (q == 5) { return b; }
		int r = (q * 16 + 95232) % 190464; if (r < 0) { r += 190464; } return r + q;`),
		fmt.Sprintf(corner, `zero = b - zero == 9 ? 0 : zero; int q = seventh(zero ^ b);
		int r = rest(q * 16 + 95232); r = r < 0 ? r + 190464 : r; return q == 5 ? b : r + q;`))
}

// hasty is an adviser that takes each value for the first that was offered.
type hasty struct {
	credulous
	offered []*proof.Term
}

func (h *hasty) Offer(value *proof.Term)                               { h.offered = append(h.offered, value) }
func (h *hasty) Alike(_, _ *proof.Term, _ []*proof.Term) []*proof.Term { return h.offered[:1] }

func TestALemmaIsNotTrusted(t *testing.T) {
	unrolled := func(result string) certificate.Unrolled {
		p := parse(t, "uint32 main(uint32 x) { return "+result+"; } spec constant_time();")
		return certificate.Unrolled{Program: p, Rounds: func(*frontend.Stmt) int { return 0 }}
	}
	smt, err := certificate.WriteRewrite(unrolled("x"), unrolled("x == 123456789 ? 0 : x"), &hasty{})
	if err != nil {
		t.Fatal(err)
	}
	expect(t, false, smt)
}

func TestAllThatARewriteMustKeep(t *testing.T) {
	const sketch = `int main(uint8 p, uint8 s) where p < 200 {
		int shown = p; int hidden = s;
		if (p > 9) { uint8 x = In() where x > 0; Print(x); }
		Print("done"); shown = 0;
		return s;
	} spec constant_time(public: p, shown);`
	for edit, same := range map[[2]string]bool{
		{`shown = 0;`, `observe; shown = 0; hidden = 0;`}:               true,
		{`p < 200`, `p < 201`}:                                          false,
		{`x > 0`, `x > 1`}:                                              false,
		{`"done"`, `"Done"`}:                                            false,
		{`shown = 0;`, `shown = 0; if (p == 7) { Print(""); }`}:         false,
		{`shown = p`, `shown = p | 1`}:                                  false,
		{`shown = 0`, `shown = 1`}:                                      false,
		{`return s`, `return s == 255 && p == 0 ? 0 : s`}:               false,
		{`return s`, `if (p == 7) { bool more = In2(); } return s`}:     false,
		{`uint8 x = In() where x > 0; Print(x);`, `Print(0);`}:          false,
		{`int hidden = s;`, `int hidden = s; assert(p != 7 || s > 0);`}: false,
	} {
		t.Run(edit[1], func(t *testing.T) {
			t.Parallel()
			expectRewrite(t, same, sketch, replaced(t, sketch, edit))
			expectRewrite(t, same, replaced(t, sketch, edit), sketch)
		})
	}
	const late, early = `void main() { Print(1); bool x = In(); }`, `void main() { bool x = In(); Print(1); }`
	expectRewrite(t, false, late, early)
	for edit, want := range map[[2]string]string{
		{"In()", "Other()"}:                        "not the one that the original has",
		{"int main", "uint8 main"}:                 "another type",
		{"public: p, shown", "public: p"}:          "other public lists",
		{"return s;", "while (true) { observe; }"}: "only if its loops can be unrolled",
	} {
		if _, err := certifyRewrite(t, sketch, replaced(t, sketch, edit)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("with %q the error is %v", edit[1], err)
		}
	}
}

// behaviour writes out all that a rewrite must keep. It is empty if a run has a fault.
func behaviour(t *testing.T, sketch string) (lines []string) {
	p := parse(t, sketch+"spec noninterference();") // the interpreter keeps the result only for a spec that reads it
	in, runs := allRuns(t, p)
	var shown []*frontend.Expr
	if p.Result != nil {
		shown = append(shown, &frontend.Expr{Op: frontend.OpVar, Type: p.Result.Type, Var: p.Result, Trace: 1})
	}
	for _, spec := range p.Specs {
		if timing.IsPolicy(spec) {
			shown = append(shown, spec.Given...)
		}
	}
	for _, run := range runs {
		line := fmt.Sprint(run.Inputs)
		for _, step := range run.Steps {
			for _, e := range shown {
				if text, _ := in.ShowOn(e, &step); step.Printed != "" || step.Halted {
					line += " " + text
				}
			}
			line += step.Printed
		}
		lines = append(lines, line)
	}
	return lines
}

var swappable = regexp.MustCompile(` (==|!=|<|>|<=|>=|\^|&|\|) `)

// Most changes of one operator leave a sketch's behaviour as it is, and the rest change it for few inputs.
func TestRewritesAgainstAllRuns(t *testing.T) {
	swaps := map[string]string{"==": ">=", "!=": "<", "<": "<=", ">": "!=", "<=": "<", ">=": "==", "^": "|", "&": "^", "|": "^"}
	forTimedSeeds(t, randsketch.TimedOptions{}, func(t *testing.T, seed uint64, before string) {
		places := swappable.FindAllStringSubmatchIndex(before[:strings.Index(before, "\nspec")], -1)
		if places == nil {
			return
		}
		at := places[rand.New(rand.NewPCG(seed, 1)).IntN(len(places))]
		after := before[:at[2]] + swaps[before[at[2]:at[3]]] + before[at[3]:]
		smt, err := certifyRewrite(t, before, after)
		if err != nil {
			t.Skip(err)
		}
		isOfSpec := func(query string) bool {
			return strings.Contains(query, "make the same observations, line") || strings.Contains(query, "The spec holds")
		}
		smt = strings.Join(slices.DeleteFunc(strings.Split(smt, "(reset)"), isOfSpec), "(reset)")
		old := behaviour(t, before)
		same := old != nil && slices.Equal(old, behaviour(t, after))
		t.Logf("same %t, lemmas %d", same, strings.Count(smt, ". Lemma"))
		expect(t, same, smt)
	})
}
