package engine_test

import (
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

func TestLanguageCases(t *testing.T) {
	for _, row := range fixture.Rows(t, "testdata/language/commands.tsv") {
		name, command, want := row[0], strings.Fields(row[1]), darn.Status(row[2])
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			file := fixture.Read(t, "testdata/language/"+name+".sketch")
			underEachEngine(t, "check", file, func(r *darn.Result) {
				if r.Status != want {
					t.Errorf("want %s, got\n%s", want, r.Report(false))
				}
			})
			if command[0] != "run" {
				return
			}
			var printed strings.Builder
			darn.Run(t.Context(), file, darn.RunOptions{Arguments: command[1:], Output: &printed})
			if lines := strings.ReplaceAll(row[3], " / ", "\n") + "\n"; printed.String() != lines {
				t.Errorf("printed %q, want %q", printed.String(), lines)
			}
		})
	}
}

const (
	swap  = `void swap(ref int<0..3> a, ref int<0..3> b) { int<0..3> t = a; a = b; b = t; } `
	point = `struct Point { int<0..3> x; int<0..3> y; } `
	// nearTop makes x one of the four largest values of a uint64, without an input too wide to list.
	nearTop = `void main(int<0..3> d) { uint64 x = 0xFFFFFFFFFFFFFFFF - d; `
)

func TestVerdictsOnRecordsReferencesAndWideWords(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		want darn.Status
	}{
		"elements that may be one":    {swap + `void main(int<0..1> i) { int<0..3> a[2]; swap(a[i], a[1]); }`, darn.Violated},
		"elements that are never one": {swap + `void main(int<0..1> i) { int<0..3> a[3] = {1, 2, 3}; swap(a[i], a[i + 1]); assert(a[i] == i + 2); }`, darn.Holds},
		"a row and an element of it":  {`void f(ref int row[2], ref int x) {} void main(int<0..1> i) { int g[2][2]; f(g[i], g[1][1]); }`, darn.Violated},
		"a row and the element after": {`void f(ref int row[2], ref int x) {} void main(int<0..0> i) { int g[2][2]; f(g[i], g[1][i]); }`, darn.Holds},
		"a global that is handed on":  {swap + `int<0..3> g; void f(ref int<0..3> a) { swap(a, g); } void main() { f(g); }`, darn.Violated},
		"a spec sees a write through ref": {`void f(ref bool b, bool s) { b = s; observe; b = false; }
			void main(bool s) { bool seen; f(seen, s); } spec noninterference(observed: seen);`, darn.Violated},
		"a local is read before the call that changes it": {`int f(ref int x) { x = 9; return 1; }
			void main() { int x = 2; assert(x + f(x) == 3); x = 2; x += f(x); assert(x == 3); }`, darn.Holds},
		"an index of a ref argument is fixed at the call": {`void f(ref int x, ref int i) { i = 1; x = 7; }
			void main() { int a[2]; int i; f(a[i], i); assert(a == {7, 0}); }`, darn.Holds},
		"a where that reads its own storage by another name": {`int<0..3> g; void f(ref int<0..3> x) { x = * where x <= g; }
			void main() { f(g); assert(g == 0); }`, darn.Violated},
		"an inner index stays in its row":    {`void main(int<0..2> j) { int g[2][2]; g[0][j] = 1; }`, darn.Violated},
		"a field's zero":                     {`struct S { int<2..3> n; bool b; } void main() { S s[2]; assert(s[1].n == 2); }`, darn.Holds},
		"a literal is stored field by field": {`struct S { uint8 n; int<0..1> b; } void main(int<0..1> i) { S s = {257, i}; assert(s == S(1, i)); }`, darn.Holds},
		"a literal that does not fit":        {point + `void main(int<3..4> i) { Point p = {0, i}; }`, darn.Violated},
		"a record that faults in a spec":     {point + `void main(int<3..4> i) {} spec forall A. Point(0, i)[A].x == 0;`, darn.Violated},
		"a record's text":                    {point + `void main(int<0..3> i) { Point p[1] = {{i, 2}}; Print(p); } spec forall A. (printed[A] == "[{1 2}]") == (i[A] == 1);`, darn.Holds},
		"braces are not brackets":            {point + `void main(bool b) { if (b) Print(Point(1, 2)); else Print({1, 2}); } spec noninterference();`, darn.Violated},
		"one field is public":                {point + `int main(Point p) { return p.x; } spec noninterference(public: p.x);`, darn.Holds},
		"the other field leaks":              {point + `Point main(Point p) { return p; } spec noninterference(public: p.x);`, darn.Violated},
		"a lent parameter is still read as passed": {swap + `int main(int<0..3> shown, int<0..3> secret) { swap(shown, secret); return shown; }
			spec noninterference(public: shown);`, darn.Violated},
		"the same bits print differently":     {`void main(bool b) { uint64 u = -1; if (b) Print(u); else Print(-1); } spec noninterference();`, darn.Violated},
		"a huge number's text":                {nearTop + `Print(x); } spec forall A. (printed[A] == "18446744073709551614") == (d[A] == 1);`, darn.Holds},
		"unsigned operators":                  {nearTop + `assert(x > 5 && x / 4 == 0x3FFFFFFFFFFFFFFF && x >> 62 == 3 && x % 5 == (5 - d) % 5 && min(x, 7) == 7 && abs(x) == x); }`, darn.Holds},
		"a huge number is not a negative one": {nearTop + `int<-5..5> small = x; }`, darn.Violated},
		"a bounded uint64":                    {`void main() { uint64 x = * where x < 3; assert(x != 2); }`, darn.Violated},
		"a uint64 near its top":               {`void main(int<1..2> d) { uint64 n = -d; while (true) { uint64 x = * where x >= n; assert(x != -2); observe; } }`, darn.Violated},
		"no more than bounded":                {`void main() { uint64 x = * where x < 3; assert(int64(x) >= 0); }`, darn.Holds},
		"a lower bound admits huge values":    {`void main(uint64 x) where x > 3 { assert(int64(x) > 0); }`, darn.Violated},
		"an int64 between bounds that vary":   {`void main(int<0..2> n) { while (true) { int64 k = Next() where k >= n && k <= n + 1; assert(k < 3); observe; } }`, darn.Violated},
		"break leaves only the switch": {`void main(int<0..2> n) { int c; for (int i = 0; i < 2; i++) { switch (n) { default: break; case 0, 1: continue; } c++; }
			assert(c == (n == 2 ? 2 : 0)); }`, darn.Holds},
		"continue goes to the test": {`void main() { int c; do { c++; if (c < 5) continue; c = 9; } while (c < 2); assert(c == 2); }`, darn.Holds},
		"a do that never ends":      {`void main(bool b) { do {} while (b); }`, darn.Violated},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			underEachEngine(t, "check", fixture.Sketch(c.text), func(r *darn.Result) {
				if r.Status != c.want {
					t.Errorf("want %s, got\n%s", c.want, r.Report(false))
				}
			})
		})
	}
}

func TestFillingsWithRecordsReferencesAndWideWords(t *testing.T) {
	const row = `struct Row { uint32 tenant; uint32 value; bool deleted; } `
	for name, c := range map[string][2]string{
		"a field":             {point + `int<0..3> main(Point p) { return ?; } spec forall A. result[A] == p.y[A];`, "p.y"},
		"a field in a view":   {point + `int<0..3> main(Point p) { return ?[p.x]; } spec forall A. result[A] == p.y[A];`, "unrepairable"},
		"a hole for a field":  {point + `Point main(Point p) { return {?, ?}; } spec forall A. result[A] == Point(p.y, p.x)[A];`, "p.y ;; p.x"},
		"a choice of records": {point + `Point main(Point p, Point q) { return ?{p, q}; } spec noninterference(public: q);`, "q"},
		"whole records":       {point + `bool main(Point p, Point q) { return ?; } spec forall A. result[A] == (p.x[A] == q.x[A] && p.y[A] == q.y[A]);`, "p == q"},
		"the wrong field":     {row + `uint32 main(Row rows[2], int<0..1> i) { return ?(rows[i].value); } spec forall A. result[A] == rows[i].tenant[A];`, "rows[i].tenant"},
		"two indices":         {`uint8 main(uint8 g[2][3], int<0..1> i, int<0..2> j) { return ?; } spec forall A. result[A] == g[i][j][A];`, "g[i][j]"},
		"a guard on a field": {row + `uint32 main(Row r, uint32 me) { return ?(r.value); }
			spec noninterference(public: me, r.tenant == me ? r.value : 0);`, "if r.tenant == me then r.value else 0"},
		"a hole behind ref":     {`void bump(ref int<0..4> n) { n = ?(n); } int main(int<0..3> x) { int<0..4> y = x; bump(y); return y; } spec forall A. result[A] > x[A];`, "n + 1 or 4"},
		"an assigned parameter": {`int main(int<0..3> x) { x = 3 - x; return ?; } spec forall A. result[A] == 3 - x[A];`, "x"},
		"a bound for every length": {`int sum(int<0..1> a[]) { int s; for (int i = 0; ?(i <= len(a)); i++) { s += a[i]; } return s; }
			void main(int<0..1> p[2], int<0..1> q[3]) { assert(sum(p) == p[0] + p[1] && sum(q) == q[0] + q[1] + q[2]); }`, "i < len(a) or i != len(a)"},
		"an element for every length":            {`uint8 last(uint8 a[]) { return ?(a[len(a)]); } void main(uint8 p[2], uint8 q[3]) { assert(last(p) == p[1] && last(q) == q[2]); }`, "a[len(a) - 1]"},
		"one constant for every length":          {`int size(int a[]) { return ??; } void main() { assert(size({1}) == 1 && size({1, 2}) == 2); }`, "unrepairable"},
		"the length of another function's array": {`int f(int a[7]) { return len(a); } int main(int a[2]) { return ?; } spec forall A. result[A] == 7;`, "7"},
		"a constant of 64 bits":                  {`void main() { uint64 k = ??; assert(k * 3 == 0xFFFFFFFFFFFFFFFF && k < 0x6000000000000000); }`, "6148914691236517205"},
		"a huge constant":                        {`void main(uint64 x) { assert((x & ??) == x >> 8 << 8); }`, "0xFFFFFFFFFFFFFF00"},
		"an unsigned guard": {`uint64 main(uint64 have, uint64 cost) { if (?(true)) { return have - cost; } return have; } spec forall A. result[A] <= have[A];
			spec forall A. cost[A] <= have[A] -> result[A] == have[A] - cost[A];`, "cost <= have or have >= cost"},
		"a filling keeps its hole's sign":                         {`void main(int<-1..1> i, uint64 u) { assert((i < ?[](u)) == (i >= 0 && i < 1)); }`, "uint64(1)"},
		"a cast that keeps the sign is reported":                  {`void main(uint64 x, int64 y) { bool r = y < ?[x]; assert(r == (y < int64(x))); }`, "int64(x)"},
		"a wide view beside a literal":                            {`void main(uint64 x) { bool r = ?[x] < 0; assert(r == (x >> 63 == 1)); }`, "int64(x)"},
		"a guard that could run a counter through all its values": {`void main(int<0..3> n) { int i = 0; while (?(i < n)) i++; assert(i == n + 1); }`, "i <= n"},
		"the larger of two":                                       {`int main(int a, int b) { return ?; } spec forall A. result[A] >= a[A] && result[A] >= b[A] && (result[A] == a[A] || result[A] == b[A]);`, "max(a, b)"},
		"the sketch's own max": {`int max(int a) { return a; } int<0..3> main(int<0..3> a, int<0..3> b) { return ?; }
			spec forall A. result[A] == (a[A] < b[A] ? b[A] : a[A]);`, "if a < b then b else a"},
		"a distance": {`int<0..3> main(int<-3..3> d) { return ?; } spec forall A. result[A] * result[A] == d[A] * d[A];`, "abs(d)"},
		"an enum that the sketch orders": {`enum Role { Guest, Member, Editor, Admin } bool main(Role r) { return ?(r > Editor); }
			spec forall A. result[A] == (r[A] == Editor || r[A] == Admin);`, "r >= Editor or r > Member"},
		"an enum that it does not": {`enum Act { Read, List, Write, Drop } bool main(Act a) { return ?; } spec forall A. result[A] == (a[A] == Read || a[A] == List);`, "a == Read || a == List"},
		"a character":              {`bool main(uint8 c) { return ?(c > '0' && c <= '9'); } spec forall A. result[A] == (c[A] >= 48 && c[A] < 58);`, "c >= '0' && c <= '9'"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := darn.Fill(t.Context(), fixture.Sketch(c[0]), darn.Options{})
			if !slices.Contains(strings.Split(c[1], " or "), fillings(r)) {
				t.Errorf("want %s, got\n%s", c[1], r.Report(false))
			}
		})
	}
}
