package engine_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

// autoHyperHeader matches the first two lines of a file that AutoHyper takes.
var autoHyperHeader = regexp.MustCompile(`^(AP:( "([^"\\\n]|\\["\\/bfnrt])*")+|Variables:.*)\nInit:( \d+)+\n`)

func exportExplicit(t *testing.T, file darn.File, specs ...string) darn.File {
	t.Helper()
	r := darn.Graph(t.Context(), file, nil, darn.GraphOptions{Format: "explicit", Options: darn.Options{Specs: specs}})
	if !autoHyperHeader.MatchString(r.Output) {
		t.Fatalf("%s\nis exported as\n%s%s", file.Data, r.Output, r.Report(false))
	}
	return fixture.Text("exported", r.Output)
}

func TestFormats(t *testing.T) {
	t.Parallel()
	for _, row := range strings.Split(strings.TrimSpace(string(fixture.Read(t, "testdata/formats/formats.tsv").Data)), "\n")[1:] {
		cells := strings.Split(row, "\t")
		model, formula, want, says := fixture.Read(t, "testdata/formats/"+cells[0]), cells[1], darn.Status(cells[2]), cells[3]
		if r := fixture.CheckModel(t, model, formula); r.Status != want || !strings.Contains(r.Report(false), says) {
			t.Errorf("%s\n%s", row, r.Report(false))
		} else if want == darn.Error || cells[0] == "overflow.smv" { // its DEFINE has no value in some states, and is not exported
			continue
		}
		if r := fixture.CheckModel(t, exportExplicit(t, model, formula), formula); r.Status != want {
			t.Errorf("after the export: %s\n%s", row, r.Report(false))
		}
	}
}

func TestLenientReadings(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ model, formula, note string }{
		{"MODULE main VAR b : boolean; ASSIGN init(b) := true; next(b) := b ? True : false;", "G b[A]", ""},
		{"MODULE main VAR y : 0..3; DEFINE low := next(y) = {0, 1}; INIT y = 0 TRANS y < 3 -> low & y = 0..2", "G(y[A] < 2)", ""},
		{`MODULE main VAR s : {"on", "off"}; INIT s = "on" TRANS !(next(s) = off)`, "G(s[A] == on)", "quotes are part"},
		{"MODULE main IVAR i : boolean; VAR x : boolean; TRANS !next(i)", "X G !i[A]", "refuses next()"},
		{`AP: "a\'" Init: 0 --BODY-- State: 0 {0} 0 --END--`, `"a\\'"_A`, "backslash"},
	} {
		r := fixture.CheckModel(t, fixture.Text("model", c.model), "forall A. "+c.formula)
		if notes := fmt.Sprint(r.Warnings); r.Status != darn.Holds || !strings.Contains(notes, c.note) || (c.note == "") != (len(r.Warnings) == 0) {
			t.Errorf("%s\n%s%s", c.model, r.Report(false), notes)
		}
	}
}

func TestTypedModelIsWrittenBackTyped(t *testing.T) {
	t.Parallel()
	const text = `Variables: ("a \"b\"" Int) ("open" Bool)
Init: 7
--BODY--
State: 7 {("a \"b\"" -3) ("open" true)}
7 2
State: 2 {("a \"b\"" 4) ("open" false)}
7
--END--
`
	options := darn.Options{Specs: []string{`forall A. G {"a \"b\""_A < 0}`}}
	r := darn.Repair(t.Context(), fixture.Text("typed.txt", text), nil, darn.RepairOptions{Options: options})
	if r.Source != strings.Replace(text, "7 2", "7", 1) {
		t.Errorf("%s%s", r.Report(false), r.Source)
	}
}

func TestManyCuts(t *testing.T) {
	t.Parallel()
	if darn.Solver() != "CaDiCaL" {
		t.Skip("the case is for CaDiCaL, whose version 3 aborts on it unless its option factor is off")
	}
	formula := fixture.Read(t, "testdata/formats/many_cuts.hq")
	r := darn.Repair(t.Context(), fixture.Read(t, "testdata/formats/many_cuts.txt"), &formula, darn.RepairOptions{Minimum: true})
	if len(r.Removed) != 90 || !r.Fewest {
		t.Error(r.Report(false))
	}
}

func TestExportKeepsVerdicts(t *testing.T) {
	t.Parallel()
	// These are values that look alike, or like something else, in a proposition's name.
	members := []string{"true", "True", "false", "on", `"on"`, `"TRUE"`, `"b"`, "1", `"1"`, "-1", `"a\"b"`, `"a'b"`, `"a\\"`, `"s=on"`, `""`}
	holding := 0
	for seed := range *fixture.Seeds {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		r.Shuffle(len(members), func(i, j int) { members[i], members[j] = members[j], members[i] })
		member := func() string { return members[r.IntN(4)] }
		model := fixture.Text("random.smv", fmt.Sprintf(`MODULE main VAR s : {%s}; b : boolean; DEFINE d := b xor s = %s;
			ASSIGN init(s) := {%s, %s}; next(s) := case s = %s : %s; b : {s, %s}; TRUE : s; esac;`,
			strings.Join(members[:4], ", "), member(), member(), member(), member(), member(), member()))
		atom := func() string {
			return []string{"s[A] == s[B]", "s[A] != " + member(), "s[B] == " + member(), "d[A] == b[B]"}[r.IntN(4)]
		}
		formula := fmt.Sprintf("forall A. %s B. %s(%s || %s)", []string{"forall", "exists"}[r.IntN(2)], []string{"G", "F", "X"}[r.IntN(3)], atom(), atom())
		exported := exportExplicit(t, model)
		want, got := fixture.CheckModel(t, model, formula), fixture.CheckModel(t, exported, formula)
		if want.Status != got.Status || want.Status == darn.Error {
			t.Fatalf("seed %d: %s\n%s\n%s%s%s", seed, formula, model.Data, want.Report(false), exported.Data, got.Report(false))
		} else if want.Status == darn.Holds {
			holding++
		}
		if again := exportExplicit(t, exported); !slices.Equal(again.Data, exported.Data) {
			t.Fatalf("seed %d:\n%sis exported as\n%s", seed, exported.Data, again.Data)
		}
	}
	if holding < *fixture.Seeds/10 || holding > *fixture.Seeds*9/10 {
		t.Errorf("%d of %d formulas hold, too lopsided for a test", holding, *fixture.Seeds)
	}
}

func TestExportKeepsValuesApart(t *testing.T) {
	t.Parallel()
	const samePrint = "forall A, B. G(printed[A] == printed[B])"
	for _, c := range []struct {
		name, text, formula string
		want                darn.Status
	}{
		{"e.sketch", "enum E { True, TRUE } void main(E e) {}", "forall A, B. G(e[A] == e[B])", darn.Violated},
		{"e.sketch", "enum E { P, Q } E e = P; void main() {}", "forall A. G(e[A] != Q)", darn.Holds},
		{"e.sketch", `void main(bool b) { if (b) Print("a\""); else Print("a'"); }`, samePrint, darn.Violated},
		{"e.sketch", `void main(bool b) { if (b) Print("07"); else Print("7"); }`, samePrint, darn.Violated},
		{"e.sketch", `void main(bool b) { if (b) Print("b"); else Print("c"); }`, samePrint, darn.Violated},
		{"e.sketch", `void main() { Print("a\\\t\n"); }`, `forall A. F "printed=a\\\t\n"_A`, darn.Holds},
		{"e.sketch", "void main(bool fault) { assert(!fault); }", "forall A. G !fault[A]", darn.Holds},
		{"e.smv", "MODULE main IVAR i : boolean;", "forall A. G TRUE", darn.Holds},
		{"e.smv", "MODULE main VAR n : 0..1; DEFINE d := 1 / n = 0;", "forall A. G !d[A]", darn.Error},
	} {
		exported := exportExplicit(t, fixture.Text(c.name, c.text))
		if r := fixture.CheckModel(t, exported, c.formula); r.Status != c.want {
			t.Errorf("%s\n%s%s", c.text, exported.Data, r.Report(false))
		}
	}
}
