package derive

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/term"
	"darn/lower"
)

func problem(t *testing.T, text string) *Problem {
	t.Helper()
	program, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	m := &lower.Meter{Context: t.Context(), MaxUnroll: 64, MaxMemory: 1 << 32}
	p := &Problem{Meter: m, Code: lower.Compile(m, program, lower.Least), Choices: make([]int64, len(program.Holes))}
	p.Formulas = p.Code.Formulas
	for _, h := range program.Holes {
		p.Holes = append(p.Holes, term.NewVocabulary(p.Code, h))
	}
	return p
}

func (p *Problem) first() []*term.Term {
	for terms := range p.Proposals() {
		return terms
	}
	return nil
}

func (p *Problem) spell(terms []*term.Term) string {
	var list []string
	for i, t := range terms {
		if t != nil {
			list = append(list, p.Holes[i].Filling(t).String())
		}
	}
	return strings.Join(list, " ;; ")
}

// A plane is a * x + b * y + c.
type plane struct{ a, b, c int64 }

func randomPlane(random *rand.Rand) plane {
	return plane{random.Int64N(7) - 3, random.Int64N(7) - 3, random.Int64N(41) - 20}
}

func (p plane) at(x, y int64) int64 { return p.a*x + p.b*y + p.c }

func (p plane) String() string { return fmt.Sprintf("(%d * p + %d * q + %d)", p.a, p.b, p.c) }

// randomCases returns a piecewise linear function, and statements that assert it of r without ever spelling a piece out.
func randomCases(random *rand.Rand, depth int) (f func(x, y int64) int64, asserts string) {
	first, second := randomPlane(random), randomPlane(random)
	if depth == 0 {
		return func(x, y int64) int64 { return first.at(x, y) - second.at(x, y) }, fmt.Sprintf("assert(r + %v == %v);", second, first)
	}
	then, thenAsserts := randomCases(random, depth-1)
	otherwise, otherAsserts := randomCases(random, random.IntN(depth))
	return func(x, y int64) int64 {
		if first.at(x, y) < second.at(x, y) {
			return then(x, y)
		}
		return otherwise(x, y)
	}, fmt.Sprintf("if (%v < %v) { %s } else { %s }", first, second, thenAsserts, otherAsserts)
}

func TestRandomPiecewiseFunctionsAreRecovered(t *testing.T) {
	const reach = 24
	for seed := range uint64(150) {
		want, asserts := randomCases(rand.New(rand.NewPCG(seed, 1)), int(seed%4))
		text := fmt.Sprintf("int f(int x, int y) { return ?; } void main(int<-%d..%[1]d> p, int<-%[1]d..%[1]d> q) { int r = f(p, q); %s }", reach, asserts)
		p := problem(t, text)
		terms := p.first()
		if terms == nil {
			t.Fatalf("nothing is derived from %s", text)
		}
		for i := range int64((2*reach + 1) * (2*reach + 1)) {
			x, y := i/(2*reach+1)-reach, i%(2*reach+1)-reach
			if got := terms[0].Eval([]int64{x, y}); got != want(x, y) {
				t.Fatalf("`%s` is %d at %d, %d, and not %d: %s", p.spell(terms), got, x, y, want(x, y), text)
			}
		}
	}
}

func TestRandomLinearSystemsAreSolved(t *testing.T) {
	for seed := range uint64(100) {
		random := rand.New(rand.NewPCG(seed, 2))
		f, g, k := randomPlane(random), randomPlane(random), 1+random.Int64N(3)
		// These are f(p, q) + g(q, p) and f(p + 1, q) - k * g(q, p), which determine both.
		total := plane{f.a + g.b, f.b + g.a, f.c + g.c}
		gap := plane{f.a - k*g.b, f.b - k*g.a, f.a + f.c - k*g.c}
		p := problem(t, fmt.Sprintf(`int f(int x, int y) { return ?; } int g(int x, int y) { return ?; }
			void main(int16 p, int16 q) { assert(f(p, q) + g(q, p) == %v); assert(f(p + 1, q) - %d * g(q, p) == %v); }`, total, k, gap))
		terms := p.first()
		for i, want := range []plane{f, g} {
			for _, at := range [][]int64{{0, 0}, {1, 0}, {0, 1}, {-7, 12}} {
				if terms == nil || terms[i] == nil || terms[i].Eval(at) != want.at(at[0], at[1]) {
					t.Fatalf("seed %d: got %s, want %v and %v", seed, p.spell(terms), f, g)
				}
			}
		}
	}
}

func TestWhatIsDerived(t *testing.T) {
	for want, text := range map[string]string{
		"max(max(a, b), c)":           `void main(int a, int b, int c) { int m = ?; assert(m >= a && m >= b && m >= c && (m == a || m == b || m == c)); }`,
		"(n + 24) / 25":               `void main(uint16 n) { int pages = ?; assert(pages * 25 >= n && (pages - 1) * 25 < n); }`,
		"(n + 15) / 16 * 16":          `void main(uint16 n) { int size = ?; assert(size % 16 == 0 && size >= n && size < n + 16); }`,
		"min(max(x, lo), hi)":         `void main(int x, int lo, int hi) where lo <= hi { int r = ?(x); assert(lo <= r && r <= hi); }`,
		"if a != b then a else a + 1": `void main(int16 a, int16 b) { int r = ?; assert(r != b && r >= a && r <= a + 1 && (r == a || a == b)); }`,
		"key ^ text":                  `void main(uint32 key, uint32 text) { uint32 wire = ?; assert((wire ^ key) == text); }`,
		"t / 60 ;; t % 60":            `void main(uint16 t) { uint16 m = ?[t]; uint16 s = ?[t]; assert(60 * m + s == t && s < 60); }`,
		"total - 1":                   `int f(int total) { return ?; } void main(int16 a, int16 b) { assert(f(a + b + 1) == b + a); }`,
		"a[i] * 2":                    `void main(int16 a[3]) { int b[3]; for (int i = 0; i < 3; i++) b[i] = ?; assert(b[0] == a[0] * 2 && b[1] == a[1] * 2 && b[2] == a[2] * 2); }`,
		"a + 1 ;; b - 2":              `void main(int16 a, int16 b) { int x = ?[a]; int y = ?[b]; assert(x > a && x < a + 2 && y + 2 == b); }`,
		"if n < 10 then Low else if n < 99 then Mid else High": `enum Band { Low, Mid, High } Band f(int n) { return ?; }
			void main(int v) { Band b = f(v); assert((b == Low) == (v < 10)); assert((b == Mid) == (v >= 10 && v < 99)); }`,
		"": `void main(int a, int hidden) { int r = ?[a]; assert(r == a + hidden); }`,
	} {
		p := problem(t, text)
		var got []string
		for terms := range p.Proposals() {
			got = append(got, p.spell(terms))
		}
		if want == "" && got != nil || want != "" && !slices.Contains(got, want) {
			t.Errorf("got %q, want `%s`: %s", got, want, text)
		}
	}
}

func TestAPolicysFunctionIsInlinedAtTheHole(t *testing.T) {
	p := problem(t, `int seen(int who, int owner, int value) { if (owner != who) { return 0; } return value; }
		void main(int me, int owner[3], int value[3]) { for (int i = 0; i < 3; i++) { Print(?(value[i])); } }
		spec noninterference(public: seen(me, owner[0], value[0]), seen(me, owner[1], value[1]), seen(me, owner[2], value[2]));`)
	conditions := p.Materials()[0].Conditions
	if !slices.ContainsFunc(conditions, func(c *term.Term) bool { return p.spell([]*term.Term{c}) == "owner[i] == me" }) {
		t.Errorf("none of the %d conditions compares the owner of row i", len(conditions))
	}
}
