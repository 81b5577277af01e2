package equivalence

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"darn/internal/fix/depend/randedit"
	"darn/internal/limit"
)

// A flattener writes a random program with branches, jumps, indices and divisions, and beside it one that has flags,
// selections, scans and reciprocals in their place. Neither has a fault.
type flattener struct {
	*rand.Rand
	before, after strings.Builder
	names         int
	integers      []string // in scope
}

const flatHelpers = `
uint8 at(uint8 t[4], int i) { uint8 found = t[3]; for (int k = 0; k < 3; k++) { found = k == i ? t[k] : found; } return found; }
uint8 quotient(uint8 x, uint8 d) {
  uint8 q; int r;
  for (int k = 7; k >= 0; k--) { r = r * 2 + (x >> k & 1); q = q << 1 | (r >= d ? 1 : 0); r = r >= d ? r - d : r; }
  return q;
}
`

func (f *flattener) oneOf(list ...string) string { return list[f.IntN(len(list))] }

func (f *flattener) name(prefix string) string {
	f.names++
	return fmt.Sprint(prefix, f.names)
}

func (f *flattener) integer(depth int) (before, after string) {
	if depth == 0 {
		leaf := f.oneOf(append(f.integers, "1", "3", "200")...)
		return leaf, leaf
	}
	a, a2 := f.integer(depth - 1)
	b, b2 := f.integer(f.IntN(depth))
	forms := [][2]string{
		{"(A + B)"}, {"(A * B)"}, {"(A ^ B)"}, {"(A - B)"}, {"min(A, B)"}, {"(A >> 1)"}, {"int8(A)"}, {"(A < 3 ? A : B)"},
		{"t[A & 3]", "at(t, A & 3)"},
		{"(uint8(A) / 7)", "(uint8(A) * 293 >> 11)"},
		{"(uint8(A) % 10)", "(uint8(A) - (uint8(A) * 205 >> 11) * 10)"},
		{"(uint8(B) != 0 ? uint8(A) / uint8(B) : 0)", "(uint8(B) != 0 ? quotient(A, B) : 0)"},
		{"(A + B >= 0 && A + B < 4 ? t[A + B] : 7)", "(A + B >= 0 && A + B < 4 ? t[A + B & 3] : 7)"},
		{"(uint8(A) - uint8(B) > 0 ? 999 / (uint8(A) - uint8(B)) : 7)", "(uint8(A) - uint8(B) > 0 ? 999 / max(uint8(A) - uint8(B), 1) : 7)"},
		{"(uint8(A) < 4 ? t[uint8(A)] : B)", "(uint8(A) < 4 ? t[uint8(A) < 4 ? uint8(A) : 0] : B)"},
	}
	form := forms[f.IntN(len(forms))]
	if form[1] == "" {
		form[1] = form[0]
	}
	return strings.NewReplacer("A", a, "B", b).Replace(form[0]), strings.NewReplacer("A", a2, "B", b2).Replace(form[1])
}

func (f *flattener) condition() (before, after string) {
	a, a2 := f.integer(f.IntN(2))
	b, b2 := f.integer(0)
	op := f.oneOf(" < ", " == ", " != ", " >= ")
	return a + op + b, a2 + op + b2
}

func (f *flattener) write(before, after string) {
	f.before.WriteString(before + "\n")
	f.after.WriteString(after + "\n")
}

// block writes statements, which the flat program is to carry out only under a guard. loop names the innermost loop's flags.
func (f *flattener) block(depth int, guard, loop string) {
	defer func(outer int) { f.integers = f.integers[:outer] }(len(f.integers))
	for range 1 + f.IntN(3) {
		e, e2 := f.integer(f.IntN(3))
		c, c2 := f.condition()
		switch x, form := f.oneOf("x", "y", "z"), f.IntN(6+2*depth); {
		case form < 2:
			f.write(fmt.Sprintf("%s = %s;", x, e), fmt.Sprintf("%s = %s ? %s : %[1]s;", x, guard, e2))
		case form == 2:
			v := f.name("v")
			f.write(fmt.Sprintf("uint8 %s = %s;", v, e), fmt.Sprintf("uint8 %s = %s;", v, e2))
			f.integers = append(f.integers, v)
		case form == 3:
			f.write(fmt.Sprintf("t[%s & 3] = %s;", x, e), fmt.Sprintf(
				"{ uint8 w = %s; for (int k = 0; k < 4; k++) { t[k] = %s && k == (%s & 3) ? w : t[k]; } }", e2, guard, x))
		case form == 4:
			f.write(fmt.Sprintf("if (%s) { return %s; }", c, e), fmt.Sprintf(
				"{ bool hit = %s && %s; answer = hit ? %s : answer; live = live && !hit; }", guard, c2, e2))
		case form == 5 && loop != "":
			jump := f.oneOf("break", "continue")
			f.write(fmt.Sprintf("if (%s) { %s; }", c, jump), fmt.Sprintf("%s_%s |= %s && %s;", loop, jump, guard, c2))
		case form == 5:
			f.write("Print(x);", fmt.Sprintf("if (%s) { Print(x); }", guard))
		case form%2 == 0:
			taken := f.name("c")
			f.write(fmt.Sprintf("if (%s) {", c), fmt.Sprintf("bool %s = %s; {", taken, c2))
			f.block(depth-1, guard+" && "+taken, loop)
			f.write("} else {", "} {")
			f.block(depth-1, guard+" && !"+taken, loop)
			f.write("}", "}")
		default:
			f.loop(depth, guard)
		}
	}
}

// loop writes one that ends at a secret, starts at one, or shifts one out.
func (f *flattener) loop(depth int, guard string) {
	forms := [][3]string{ // the old head, the new head, and the new guard
		{"for (int I = 0; I < S; I++) {", "for (int I = 0; I < 3; I++) {", "I < S"},
		{"for (int I = S; I > 0; I--) {", "for (int I = 3; I > 0; I--) {", "I <= S"},
		{"for (uint8 I = S; I != 0; I >>= 1) {", "uint8 I = S; for (int I_round = 0; I_round < 2; I_round++) { bool I_on = I != 0;", "I_on"},
	}
	i, form := f.name("i"), forms[f.IntN(len(forms))]
	spell := strings.NewReplacer("I", i, "S", f.oneOf("3", "(a & 3)", "(b & 3)")).Replace
	f.write(spell(form[0]), spell("bool I_break; "+form[1]+" bool I_continue;"))
	f.integers = append(f.integers, i)
	f.block(depth-1, guard+spell(" && "+form[2]+" && !I_break && !I_continue"), i)
	f.integers = f.integers[:len(f.integers)-1]
	if form[2] == "I_on" {
		f.after.WriteString(spell("I = I_on ? I >> 1 : I;"))
	}
	f.write("}", "}")
}

// flattened returns a pair of programs whose two inputs have a type.
func flattened(seed uint64, typ string) (before, after string) {
	f := &flattener{Rand: rand.New(rand.NewPCG(seed, 1)), integers: []string{"a", "b", "x", "y", "z"}}
	head := fmt.Sprintf("int main(%s a, %[1]s b) { uint8 x = a * 37; int8 y = b; uint64 z = a - b; uint8 t[4] = {a, 9, b, 250};", typ)
	f.write(head, flatHelpers+head+" bool live = true; int answer;")
	for range 2 {
		f.block(2, "live", "")
	}
	const last = "x + 3 * y + 5 * z + t[0] + 7 * t[1] + 11 * t[2] + 13 * t[3]"
	f.write("return "+last+"; }", "return live ? "+last+" : answer; }")
	return f.before.String(), f.after.String()
}

func TestFlattenedProgramsAgainstBruteForce(t *testing.T) {
	counts := tally{}
	for seed := range uint64(*seeds / 5) {
		before, after := flattened(seed, "int<-3..8>")
		counts.judge(t, seed, before, after)
		if edit, ok := randedit.Pick(parse(t, after), rand.New(rand.NewPCG(seed, 2)), false); ok {
			counts.judge(t, seed, before, edit.Apply())
		}
	}
	counts.require(t, *seeds/50)
}

// With inputs too wide to try, nearly all pairs must come out as the same words, or need only small claims.
func TestWideFlattenedProgramsAreProved(t *testing.T) {
	const ticks = 300_000 // a fraction of a second
	proved := 0
	for seed := range uint64(*seeds / 3) {
		before, after := flattened(seed, "uint32")
		m, got := newMeter(t), undecided
		m.MaxConflicts = 100
		limit.Ticks(m, ticks, func() { got, _ = outcome(m, parse(t, before), parse(t, after)) })
		switch got {
		case differs:
			t.Fatalf("seed %d: these do the same:\n%s\nand\n%s", seed, before, after)
		case same:
			proved++
		}
	}
	t.Log(proved)
	if proved < *seeds/3*9/10 {
		t.Errorf("only %d of %d pairs are proved", proved, *seeds/3)
	}
}
