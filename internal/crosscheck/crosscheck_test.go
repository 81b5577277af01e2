package crosscheck

import (
	"strings"
	"testing"

	"darn/frontend"
	"darn/lower"
	"darn/repair"
)

// In these tests an engine that is wrong about one program is played by one that is right about another.

func compile(t *testing.T, text string) (*lower.Meter, *lower.Code) {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	m := &lower.Meter{Context: t.Context(), MaxStates: 100_000, MaxUnroll: 16}
	return m, lower.Compile(m, p, lower.Least)
}

func expect(t *testing.T, err error, want string) {
	t.Helper()
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %q", err, want)
	}
}

// expectOfProof puts both engines' proofs of one program before the interpreter of another.
func expectOfProof(t *testing.T, realText, provedText, want string) {
	t.Helper()
	m, real := compile(t, realText)
	_, proved := compile(t, provedText)
	circuit := proved.NewCircuit(m)
	expect(t, Holds(m, Proof{Code: real, Account: proved.Explore(m, nil).Account(m)}), want)
	expect(t, Holds(m, Proof{Code: real, Account: circuit.Account(circuit.Unroll(lower.Plan{}))}), want)
}

func TestHolds(t *testing.T) {
	program := func(where, otherwise, spec string) string {
		return `void main(int<0..9> secret, bool admin) ` + where + ` { int out = 0;
			if (admin) { if (secret > 0) out = 0; } else { ` + otherwise + ` } Print(out); } spec ` + spec
	}
	const secrecy, anyRun = "noninterference(public: admin)", "exists A. G(out[A] == 0 && printed[A] != \"x\")"
	for name, c := range map[string]struct{ real, proved, want string }{
		"a true proof":    {program("", "out = 1;", secrecy), program("", "out = 1;", secrecy), ""},
		"a lost branch":   {program("", "out = secret;", secrecy), program("", "", secrecy), "`printed` is"},
		"a lost fault":    {program("", "assert(secret != 7);", secrecy), program("", "", secrecy), "an assertion fails"},
		"a lost run":      {program("", "", anyRun), program("where admin", "", anyRun), "which the engine lacks"},
		"a wrong value":   {program("", "out = 2;", anyRun), program("", "out = 0;", anyRun), "is false and not true"},
		"a lost step":     {program("", "observe;", secrecy), program("", "", secrecy), "at step 1"},
		"a wrong verdict": {program("", "out = secret;", secrecy), program("", "out = secret;", secrecy), "is false of the runs"},
	} {
		t.Run(name, func(t *testing.T) {
			expectOfProof(t, c.real, c.proved, c.want)
		})
	}
}

func TestHoldsOnTheLargerLanguage(t *testing.T) {
	program := func(body string) string {
		return `struct Row { int<0..2> id; bool open[2]; } void set(ref Row row) { row.id = 2; observe; }
			void main(Row row, int<-1..1> n) { uint64 word = n; Row rows[2]; ` + body + ` }
			spec exists A. G(rows[1].id[A] == 2 || word[A] > 1 || row.id[A] == 1);`
	}
	for name, c := range map[string]struct{ real, proved, want string }{
		"a true proof":    {"set(rows[1]); row.id = 0; word >>= 1;", "set(rows[1]); row.id = 0; word >>= 1;", ""},
		"a wrong element": {"set(rows[1]);", "set(rows[0]);", "at step 1"},
		"a signed shift":  {"word >>= 63; word *= 2;", "word = n >> 63 & 1;", "at step 1"},
		"a lost case":     {"switch (word) { case -1: assert(false); }", "", "an assertion fails"},
	} {
		t.Run(name, func(t *testing.T) {
			expectOfProof(t, program(c.real), program(c.proved), c.want)
		})
	}
}

func TestViolated(t *testing.T) {
	const ends, lasso = `void main(bool a) { `, `void main() { int<0..3> n; while (true) { bool a = *; observe; `
	const swap = `void swap(ref bool x, ref bool y) { bool t = x; x = y; y = t; } void main(int<0..1> i) { bool b[2]; `
	for name, c := range map[string]struct{ real, refuted, want string }{
		"a true fault":                  {ends + `assert(a); }`, ends + `assert(a); }`, ""},
		"a false fault":                 {ends + `assert(true); }`, ends + `assert(a); }`, "1 steps and not 0"},
		"a true empty where":            {ends + `bool b = * where false; }`, ends + `bool b = * where false; }`, ""},
		"a false empty where":           {ends + `int b = * where b == 99; }`, ends + `int<0..1> b = * where b == 99; }`, "satisfy the `where`"},
		"a true spin":                   {ends + `int i; while (a) i++; }`, ends + `int i; while (a) i++; }`, ""},
		"a false spin":                  {ends + `int i; while (a) break; }`, ends + `int i; while (a) i++; }`, "step"},
		"a run that is none":            {`void main(bool a) where a {} spec forall A. a[A];`, ends + `} spec forall A. a[A];`, "`where` is not satisfied"},
		"a false print":                 {ends + `Print(1); } spec forall A. a[A];`, ends + `Print(2); } spec forall A. a[A];`, `prints "1" and not "2"`},
		"a spec that holds":             {ends + `} spec forall A. a[A] || !X a[A];`, ends + `} spec forall A. a[A] || X a[A];`, "is true of the runs"},
		"a missed witness":              {ends + `} spec forall A. exists B. a[A] != a[B];`, ends + `} spec forall A. exists B. a[A] != a[B] && false;`, "is true of the runs"},
		"a true lasso":                  {lasso + `} } spec forall A. F n[A] == 3;`, lasso + `} } spec forall A. F n[A] == 3;`, ""},
		"a false lasso":                 {lasso + `n++; } } spec forall A. F n[A] == 3;`, lasso + `} } spec forall A. F n[A] == 3;`, "step 2"},
		"a true alias":                  {swap + `swap(b[0], b[i]); }`, swap + `swap(b[0], b[i]); }`, ""},
		"a false alias":                 {swap + `if (i == 1) swap(b[0], b[i]); }`, swap + `swap(b[0], b[i]); }`, "1 steps and not 0"},
		"a true spin in a do":           {ends + `int i; do i++; while (a); }`, ends + `int i; do i++; while (a); }`, ""},
		"a true empty where on a word":  {ends + `uint64 w = * where w < 5 && w > 7; }`, ends + `bool b = * where false; }`, ""},
		"a false empty where on a word": {ends + `uint64 w = * where w > -2; }`, ends + `bool b = * where false; }`, "satisfy the `where`"},
		"a long period": {`void main() { int n; while (true) { n = n + 1 & 3; observe; } } spec forall A. F n[A] == 9;`,
			`void main() { int n; while (true) { n = n + 1 & 3; observe; } } spec forall A. F n[A] == 9;`, ""},
	} {
		t.Run(name, func(t *testing.T) {
			m, real := compile(t, c.real)
			_, refuted := compile(t, c.refuted)
			listed := refuted.Explore(m, nil)
			v := repair.Check(m, []*lower.Structure{&listed.Structure}, refuted.Formulas...)
			var stories []lower.Story
			for _, path := range v.Paths {
				stories = append(stories, listed.Narrate(m, path))
			}
			_, err := Violated(m, real, v.Spec, stories)
			expect(t, err, c.want)
		})
	}
}
