package engine_test

import (
	"encoding/json"
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
)

// withFillings returns a sketch with each hole narrowed to one choice, so that Fill measures those fillings.
func withFillings(t *testing.T, file darn.File, fillings []string) darn.File {
	p, err := frontend.Parse(frontend.NewSource(file.Name, string(file.Data)))
	if err != nil {
		t.Fatal(err)
	}
	text := p.Source.Text
	for i, h := range slices.Backward(p.Holes) {
		text = text[:h.At.Start] + "?{" + fillings[i] + "}" + text[h.At.End:]
	}
	return darn.File{Name: file.Name, Data: []byte(text)}
}

func size(r *darn.Result) (total int) {
	for _, h := range r.Holes {
		total += h.Size
	}
	return total
}

// departsOnlyWithReference checks, for a wide sketch whose one hole has an intended expression, that the
// filling keeps the intended value wherever the reference does.
func departsOnlyWithReference(t *testing.T, file darn.File, filling, reference string) {
	p, _ := frontend.Parse(frontend.NewSource(file.Name, string(file.Data)))
	h := p.Holes[0]
	if len(p.Holes) > 1 || h.Intended == nil {
		return
	}
	text := p.Source.Text[:p.Specs[0].At.Start-len("spec ")]
	line := strings.LastIndex(text[:h.At.Start], "\n") + 1
	claim := fmt.Sprintf("assert((%s) == (%[3]s) || (%[2]s) != (%[3]s));\n", filling, reference, h.Intended.At.Text())
	if r := darn.Check(t.Context(), darn.File{Name: file.Name, Data: []byte(text[:line] + claim + text[line:])}, darn.Options{}); r.Status != darn.Holds {
		t.Errorf("`%s` departs where the reference does not:\n%s", filling, r.Report(false))
	}
}

func TestCases(t *testing.T) {
	for _, table := range fixture.Glob(t, "testdata/*/expected.tsv") {
		for _, row := range strings.Split(strings.TrimRight(string(fixture.Read(t, table).Data), "\n"), "\n")[1:] {
			cells := strings.Split(row, "\t")
			t.Run(cells[0], func(t *testing.T) {
				t.Parallel()
				file, want, call := fixture.Read(t, filepath.Join(filepath.Dir(table), cells[0]+".sketch")), darn.Status(cells[1]), darn.Fill
				if want == darn.Holds || want == darn.Violated {
					call = darn.Check
				}
				r := call(t.Context(), file, darn.Options{})
				if r.Status != want {
					t.Fatal(r.Report(false))
				} else if want != darn.Filled {
					return
				}
				references := strings.Split(cells[2], " ;; ")
				reference := darn.Fill(t.Context(), withFillings(t, file, references), darn.Options{})
				if reference.Status != darn.Filled || size(r) > size(reference) || r.Engine == darn.Explicit && !r.Fewest {
					t.Errorf("the reference is %s:\n%s", cells[2], r.Report(false))
				}
				if r.Engine == darn.Symbolic {
					departsOnlyWithReference(t, file, r.Holes[0].Filling, references[0])
				}
			})
		}
	}
}

func TestExamples(t *testing.T) {
	want := map[string]string{
		"access_control": "if role == Member then shared else role == Admin", "edas": "ntf && ses",
		"auction": `bid > highest ;; "sealed" ;; max\(second, reserve\)`, "compare_tags": `diff \| \(tag\[i\] \^ guess\[i\]\) ;; false`,
		"dining_cryptographers": `paid1 \^ .* ;; paid2 \^ .* ;; paid3 \^ .*`, "log_redactor": "number % 10000 ;; 0xFFFFFF00 ;; (min|if) ?.*",
		"login_message": `"wrong user or password"`, "login_service": `true ;; min\(wanted, MAX_MINUTES\) ;; Denied`, "no_repair": "unrepairable",
		"padding_check": "pad .* && pad <= SIZE ;; false ;; BadChecksum", "reused_key": "violated", "safe_divide": "b != 0",
		"rate_limiter": "cost <= tokens", "receipt": "violated", "account_lockout": "!locked && guess == password",
		"sealed_bid": "if publish then bid else 0", "tenant_rows": `row.tenant == caller && !row.deleted|!row.deleted && row.tenant == caller`,
		"chacha20": "holds", "poly1305": "holds", "sha256": "holds", "tag_compare": "holds", "pkcs7": "holds", "sbox": "violated",
	}
	for _, path := range fixture.Glob(t, "sketches/*.sketch") {
		name := strings.TrimSuffix(filepath.Base(path), ".sketch")
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := darn.Explain(t.Context(), fixture.Read(t, path), darn.Options{})
			if got := fillings(r); !regexp.MustCompile("^(" + want[name] + ")$").MatchString(got) {
				t.Errorf("got %s, want %s", got, want[name])
			}
		})
	}
}

// fillings returns the fillings of a result, or else its status.
func fillings(r *darn.Result) string {
	if r.Status != darn.Filled {
		return string(r.Status)
	}
	var list []string
	for _, h := range r.Holes {
		list = append(list, h.Filling)
	}
	return strings.Join(list, " ;; ")
}

func TestRandomModels(t *testing.T) {
	t.Parallel()
	for line := range strings.Lines(string(fixture.Read(t, "testdata/models/random.jsonl").Data)) {
		var c struct {
			Frame, Model, Formula string
			Holds, Repairable     bool
			Fewest                int `json:"fewest_removed"`
		}
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		options := darn.Options{Specs: []string{c.Formula}}
		holds := func(model string) bool {
			return darn.CheckModels(t.Context(), []darn.File{{Name: "model", Data: []byte(model)}}, nil, options).Status == darn.Holds
		}
		for _, minimum := range []bool{false, true} {
			r := darn.Repair(t.Context(), darn.File{Name: "model", Data: []byte(c.Model)}, nil, darn.RepairOptions{Options: options, Minimum: minimum})
			want := map[bool]darn.Status{true: darn.Repaired, false: darn.Unrepairable}[c.Repairable]
			if holds(c.Model) != c.Holds || r.Status != want || c.Repairable && !holds(r.Source) || minimum && len(r.Removed) != c.Fewest {
				t.Errorf("%s\n%s", line, r.Report(false))
			}
		}
	}
}

// Each case is a kind of sketch that the tables in testdata lack.
func TestKindsOfSketch(t *testing.T) {
	for name, c := range map[string][2]string{
		"a wide hole before a loop": {`int main(int<0..7> n) { int c = ?(1); for (int i = 0; i < n; i++) { c += 2; } return c; }
			spec forall A. result[A] == 2 * n[A] + 1000;`, "1000"},
		"a wide hole in an endless sketch": {`void main() { int step = ?(1); int<0..7> c; while (true) { c = (c + step) & 7; Print(c); } }
			spec forall A. G c[A] % 2 == 0 && G F c[A] == 2;`, "2"},
		"off by one":                     {`int main(int n, int v) { if (?(n > 0)) { return v; } return 0; } spec forall A. n[A] >= 0 -> result[A] == v[A];`, "n >= 0"},
		"a threshold that is solved for": {`bool main(uint32 n) { return ?(n > 10); } spec forall A. n[A] * 3 + 7 < 52000 -> !result[A];`, "n > 17330 or n >= 17331"},
		"a guard on an index":            {`uint8 main(uint8 buffer[8], int i) { if (?(i <= 8)) { return buffer[i]; } return 0; }`, "i >= 0 && i < 8"},
		"rounding a wide value": {`uint32 main(uint32 pay) { return ?(pay); } spec noninterference(public: pay / 1000);
			spec forall A. result[A] <= pay[A];`, "pay / 1000 * 1000"},
		"rounding a byte": {`void main(uint8 pay) { uint8 shown = ?(pay); Print(shown); } spec noninterference(public: pay / 10);`, "pay / 10 * 10"},
		"two holes that must fit each other": {`void main(uint8 m) { uint8 k = *; uint8 w = ?[m, k]; uint8 r = ?[w, k]; Print(w); }
			spec gni(secret: m; observed: w); spec forall A. r[A] == m[A];`, "m + k ;; w - k"},
		"a leak that any later output could hide": {`void main() { int<0..7> c; while (true) { int<0..3> low = Low(); bool high = High();
			c = (c + low) % 8; int<0..7> out = ?(high && c > 4 ? 0 : c); Print(out); } } spec noninterference(public: low);`, "c"},
		"a sum that must not wrap": {`uint8 main(uint8 a, uint8 b) { return ?(a + b); } spec forall A. result[A] >= a[A] && result[A] >= b[A];`,
			"min(a + b, 255)"},
		"rounding in one branch": {`int main(int age, bool consent) where age >= 0 && age < 150 { return ?(age); }
			spec noninterference(public: consent, consent ? age : age / 10);`, "if consent then age else age / 10 * 10"},
		"an index that must stay inside": {`uint8 main(uint8 buffer[10], int i) { return buffer[?(i)]; }`, "min(max(i, 0), 9)"},
		"padding no longer than needed": {`void main(uint32 n) where n < 20 { for (int i = 0; i < n; i++) observe;
			int k = ?(0); for (int j = 0; j < k && j < 40; j++) observe; } spec noninterference();`, "19 - n"},
		"two guards with one outcome": {`int main(int total, bool member) where total >= 0 { int off = ?(member ? 500 : 0); return total - off; }
			spec forall A. result[A] >= 0 && (result[A] == total[A] || result[A] == total[A] - 500);`,
			"if total >= 500 && member then 500 else 0 or if member && total >= 500 then 500 else 0"},
		"a guard that opens for one value in billions": {`int main(bool admin, uint32 user, uint32 owner, int data) { if (?(user != 0)) { return data; } return 0; }
			spec noninterference(public: admin, user, owner, admin || user == owner ? data : 0);`, "(admin || user == owner) && user != 0"},
		"the top byte of a word": {`uint32 main(uint32 token) { return ?(token); } spec noninterference(public: token >> 24);`, "token >> 24 << 24"},
		"a value that must fit":  {`int<0..100> main(int x) { return ?(x); }`, "min(max(x, 0), 100)"},
		"a loop that must make progress": {`int main(uint8 a[8], uint8 key) { int lo = 0; int hi = 8;
			while (lo < hi) { int mid = (lo + hi) / 2; if (a[mid] < key) { lo = ?[mid](mid); } else { hi = mid; } } return lo; }
			spec forall A. a[3][A] < key[A] && a[4][A] >= key[A] && a[2][A] < key[A] -> result[A] == 4;`, "mid + 1"},
		"a view that faults":                 {`int<-3..3> main(int<0..3> a, int<0..1> b) { return b == 0 ? 0 : ?[a / b](a); }`, "a / b"},
		"an intended expression that faults": {`int<0..3> main(int<0..3> a, int<0..1> b) { return ?(a / b); }`, "a"},
		"a call in the intended expression": {`bool odd(int<0..9> n) { return n % 2 == 1 && n != 5; }
			bool main(int<0..9> n, bool secret) { return ?(odd(n) || secret); } spec forall A. result[A] -> odd(n[A]);`, "odd(n)"},
		"a joined string":            {`string main(bool a) { string s = a ? "x" : "y"; return ?(s + "!"); }`, `s + "!"`},
		"a hole that no run reaches": {`int main(bool a) { if (a && !a) { return ?; } return 1; }`, "0"},
		"a hole in a global":         {`int<0..9> limit = ??; void main() { assert(limit * limit == 49); }`, "7"},
		"a hole as an index":         {`bool main(bool a[3]) { return a[?]; } spec forall A. result[A] == a[2][A];`, "2"},
		"a spec that calls a function": {`int twice(int n) { return 2 * n; } int<0..6> main(int<0..3> x) { return ?; }
			spec forall A. result[A] == twice(x[A]);`, "2 * x or x * 2"},
		"a spec that guards an index":       {`void main(int<0..2> i) { bool a[2] = {true, ?}; } spec forall A. i[A] < 2 -> a[i][A];`, "true"},
		"variables named as operators":      {`void main(bool G, bool X) { bool F = ?; } spec forall U, W. G F[U] == (G[U] && X[U]) U true;`, "false"},
		"an input between bounds that vary": {`void main(int<0..3> n) { while (true) { int k = Next() where k >= n && k <= n + 1; assert(?(k - n < 1)); observe; } }`, "true"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := darn.Fill(t.Context(), darn.File{Name: "case.sketch", Data: []byte(c[0])}, darn.Options{})
			if !slices.Contains(strings.Split(c[1], " or "), fillings(r)) {
				t.Errorf("want %s, got\n%s", c[1], r.Report(false))
			}
		})
	}
}
