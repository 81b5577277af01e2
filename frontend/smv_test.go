package frontend

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"darn/internal/grammar/model"
)

func TestErrorsOfModulesAndWords(t *testing.T) {
	const lamp, words = "MODULE lamp(start) VAR lit : boolean; ", "MODULE main VAR u : word[4]; s : signed word[4]; n : 0..3; "
	for _, c := range [][2]string{
		{`MODULE main VAR x : process ‸other;`, "no type or module `other`"},
		{lamp + `MODULE main VAR x : ‸lamb(TRUE);`, "did you mean `lamp`"},
		{lamp + `MODULE main VAR x : ‸lamp;`, "takes 1 argument(s), not 0"},
		{lamp + `MODULE main IVAR x : ‸lamp(TRUE);`, "under VAR"},
		{lamp + `MODULE main VAR x : lamp(TRUE); ‸x : boolean;`, "already declared"},
		{lamp + `MODULE main VAR x : lamp(TRUE); INIT ‸x`, "an instance of a module"},
		{lamp + `MODULE main VAR x : lamp(TRUE); INIT ‸x.lot`, "did you mean `x.lit`"},
		{lamp + `MODULE main VAR x : lamp(TRUE); INIT ‸x.lit.on`, "no instance"},
		{lamp + `MODULE ‸lamp MODULE main`, "already declared"},
		{lamp + `MODULE main ISA ‸lamp`, "without parameters"},
		{lamp + `ASSIGN ‸start := lit; MODULE main VAR x : lamp(TRUE);`, "not a variable"},
		{lamp + `INIT ‸open MODULE main VAR open : boolean; x : lamp(TRUE);`, "passed as an argument"},
		{lamp + `INIT ‸lot MODULE main VAR x : lamp(TRUE);`, "in the instance `x`; did you mean `lit`"},
		{`MODULE ‸a MODULE b`, "no `MODULE main`"},
		{`MODULE main(‸n)`, "parameters"},
		{`MODULE main VAR x : ‸main;`, "recursive: main holds main"},
		{`MODULE a VAR x : b; MODULE b VAR y : array 0..1 of ‸a; MODULE main VAR x : a;`, "recursive: a holds b holds a"},
		{`MODULE a ISA ‸a MODULE main ISA a`, "recursive"},
		{`MODULE a(‸p) DEFINE d := p.q; MODULE main VAR x : a(x.p);`, "in terms of itself"},
		{`MODULE a(v) ASSIGN next(‸v) := v; MODULE main VAR v : boolean; x : a(v); y : a(v);`, "assigned twice"},
		{`MODULE a(v) ASSIGN init(‸v) := TRUE; MODULE main VAR v : boolean; x : process a(v); y : process a(v);`, "assigned twice"},
		{`MODULE main FAIRNESS ‸running`, "no `process`"},
		{`MODULE a VAR s : {idle, ‸running}; MODULE main VAR x : process a;`, "another name"},
		{`MODULE main VAR x : boolean; FAIRNESS ‸next(x)`, "next()"},
		{`MODULE main VAR n : 0..3; a : array 0..3 of boolean; ASSIGN next(a[‸n]) := TRUE;`, "a constant is needed"},
		{`MODULE main VAR a : array 0..2 of boolean; ASSIGN init(a) := ‸[TRUE, FALSE];`, "array of 3"},
		{`MODULE main VAR a : array 0..2 of boolean; INIT ‸a`, "is an array"},
		{`MODULE main DEFINE a := [1, 2]; INIT ‸a[2] = 1`, "out of range"},
		{`MODULE main VAR n : 0..3; m : 0..‸n;`, "a constant is needed"},

		{`MODULE main VAR w : word[‸65];`, "1 to 64 bits"},
		{words + `INIT u = ‸s`, "expected unsigned word[4]"},
		{words + `INIT u = ‸n`, "expected unsigned word[4]"},
		{words + `INIT u = ‸16`, "expected unsigned word[4]"},
		{words + `INIT u = ‸0ud4_16`, "no unsigned word[4]"},
		{words + `INIT s = ‸0sd4_9`, "no signed word[4]"},
		{words + `INIT u = ‸0ud_1`, "needs its width"},
		{words + `INIT ‸u[4:1] = u`, "[3:0]"},
		{words + `INIT u << ‸5 = u`, "0 to 4 bits"},
		{words + `INIT ‸n << 1 = 2`, "expected a word"},
		{words + `ASSIGN n := ‸u;`, "is no word"},

		{`MODULE main VAR x : ‸integer;`, "give a range"},
		{`MODULE main VAR x : ‸real;`, "real numbers"},
		{`MODULE main VAR x : ‸word array[2] of boolean;`, "`word array`"},
		{"MODULE main ‸MDEFINE m := [[1]];", "write `DEFINE`"},
		{"MODULE main\n‸#define N 3", "cpp -P"},
		{"‸h : 3;\nh = 3 * true;", "Boolean program"},
	} {
		refused(t, c[0], c[1], func(src *Source) error { _, err := ParseModel(src); return err })
	}
}

func TestErrorsOfOwnSpecs(t *testing.T) {
	const model = "MODULE main VAR x : boolean; n : 0..3; "
	for _, c := range [][2]string{
		{model + `LTLSPEC G ‸y`, "not declared"},
		{model + `LTLSPEC ‸AG x`, "CTL"},
		{model + `LTLSPEC ‸GF x`, "with a space"},
		{model + `LTLSPEC x ‸R x`, "`V`"},
		{model + `INVARSPEC ‸G x`, "write LTLSPEC"},
		{model + `LTLSPEC G x IN ‸n`, "no instance"},
		{model + `‸LTLSPEC LTLSPEC x`, "no formula"},
		{model + `LTLSPEC F ‸n`, "Boolean"},
		{model + `LTLSPEC ‸G [3, 2] x`, "bounds"},
		{model + `LTLSPEC ‸G [0, 100000] x`, "limit"},
		{model + `INVARSPEC x ‸U x`, "U"},
	} {
		refused(t, c[0], c[1], func(src *Source) error {
			m, err := ParseModel(src)
			if err != nil {
				t.Fatalf("%s does not open: %v", c[0], err)
			}
			_, err = m.Specs()
			return err
		})
	}
}

func TestLimitsOnInstantiation(t *testing.T) {
	chain := func(n int, body string) string {
		return "MODULE main VAR x : m0;\n" + numbered("MODULE m%[1]d "+body+"\n", n) + fmt.Sprintf("MODULE m%d", n)
	}
	for _, c := range [][2]string{
		{chain(100, "VAR a : m%[2]d;"), "nest more than 64"},
		{chain(40, "VAR a : m%[2]d; b : m%[2]d;"), "at most 20000 instances"},
		{chain(40, "ISA m%[2]d ISA m%[2]d"), "more than 2000000"},
		{"MODULE e MODULE main VAR a : array 0..2000000000 of e;", "at most 20000 instances"},
		{"MODULE big INIT TRUE" + strings.Repeat(" & TRUE", 500) + " MODULE main VAR a : array 1..5000 of big;", "more than 2000000"},
	} {
		if _, err := ParseModel(NewSource("file", c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.60s: got %v, want %s", c[0], err, c[1])
		}
	}
}

func TestTheTablesLexModelsAsANTLRDoes(t *testing.T) {
	pieces := strings.Fields(`-- /-- --/ /* */ // " \ <-> << >> :: := .. 0ub4_1 a$# é`)
	for c := range rune(128) {
		pieces = append(pieces, string(c))
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 10_000 {
		text := ""
		for range random.IntN(12) {
			text += pieces[random.IntN(len(pieces))]
		}
		src := NewSource("file", text)
		got, want := slices.Collect(lexModel(src)), slices.Collect(lex(src.Span(0, len(text)), model.NewModelLexer))
		if !slices.Equal(got, want) {
			t.Fatalf("%q is read as %v, and by ANTLR as %v", text, got, want)
		}
	}
}
