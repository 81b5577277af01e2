package secrets_test

import (
	"strings"
	"testing"

	"darn/backend/internal/emit/secrets"
	"darn/frontend"
)

// That no secret is missed is tested on random sketches, by running their code under memcheck; see package emit.

// secretLocals returns the names of the entry's locals that may be secret. It takes each conditional for a selection if
// eager is set.
func secretLocals(t *testing.T, sketch string, eager bool) string {
	t.Helper()
	p, err := frontend.ParseIntended(frontend.NewSource("case.sketch", sketch))
	if err != nil {
		t.Fatal(err)
	}
	p.WalkExprs(func(x *frontend.Expr) { x.Eager = eager })
	found := secrets.Find(p, nil)
	var names []string
	p.Entry.Body.Walk(func(s *frontend.Stmt) {
		if s.Kind == frontend.Declare && found.Has(s.Var.Read()) {
			names = append(names, s.Var.Name)
		}
	})
	return strings.Join(names, " ")
}

func TestSecrecySpreadsByDataAndNotThroughSites(t *testing.T) {
	const around = `int g;
		void put(ref int to, int from) { to = from; }
		int first(int x, int y) { return x; }
		int global() { return g; }
		void main(int key, int open) { BODY }
		spec constant_time(public: open);`
	for _, c := range []struct {
		body  string
		eager bool
		want  string
	}{
		{body: "int a = open + 1; int b = key + 1;", want: "b"},
		{body: "int a; int b; for (int i = 0; i < open; i++) { a = b; b = key; }", want: "a b"},
		{body: "int a = Read(); bool b = *;", want: "a b"},
		{body: "int a; put(a, key);", want: "a"},
		{body: "int a = first(open, key);", want: ""},
		{body: "g = key; int a = global();", want: "a"},
		{body: "open = key; int a = open;", want: "open a"},
		{body: "int a[2]; a[0] = key; int b = a[1];", want: "a b"},
		{body: "int a[2]; a[key & 1] = 1; int b = a[key & 1];", want: ""},
		{body: "int a; if (key > 0) { a = 1; }", want: ""},
		{body: "int a = key / 3; int b = key / 4;", want: "b"},
		{body: "int a = key > 0 ? 1 : 2; bool b = open > 0 && key > 0;", want: "b"},
		{body: "int a = key > 0 ? 1 : 2; bool b = key > 0 && open > 0;", eager: true, want: "a b"},
	} {
		if got := secretLocals(t, strings.Replace(around, "BODY", c.body, 1), c.eager); got != c.want {
			t.Errorf("%s: %q may be secret, want %q", c.body, got, c.want)
		}
	}
}

func TestOnlyParametersThatEveryPolicyListsArePublic(t *testing.T) {
	const sketch = "void main(int x, int y) { int a = x; int b = y; }\n"
	for specs, want := range map[string]string{
		"":                      "",
		"spec constant_time();": "a b",
		"spec constant_time(public: x, y > 0, b);":                                                 "b",
		"spec constant_time(public: x, y); spec constant_time(public: y); spec noninterference();": "a",
	} {
		if got := secretLocals(t, sketch+specs, false); got != want {
			t.Errorf("%s: %q may be secret, want %q", specs, got, want)
		}
	}
}
