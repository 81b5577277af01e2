package engine

import (
	"testing"

	"darn/frontend"
)

func TestVariants(t *testing.T) {
	expr := func(text string) *frontend.Expr {
		p, err := frontend.Parse(frontend.NewSource("s", "void main(int x, int y, bool a, bool b, bool c) { Print(?("+text+")); }"))
		if err != nil {
			t.Fatal(err)
		}
		return p.Holes[0].Intended
	}
	for _, c := range []struct {
		earlier, later string
		want           bool
	}{
		{"x > 5", "6 <= x", true},
		{"x < y", "x - 1 < y + 2", true},
		{"min(x, 9)", "min(8, x)", true},
		{"a && b && c", "c && (b && a)", true},
		{"a && b", "b && x != 3 && a", true},
		{"a || b", "(a || b) && x != 3", true},
		{"min(x, 9)", "x == 3 ? 0 : min(x, 9)", true},
		{"a && b", "a || b", false},
		{"a && b", "a && c", false},
		{"a && b", "a", false},
		{"min(x, 9)", "min(x, y)", false},
		{"min(x, 9)", "x % 10", false},
		{"x - y", "y - x", false},
	} {
		if got := varies(expr(c.later), expr(c.earlier)); got != c.want {
			t.Errorf("`%s` after `%s`: got %v", c.later, c.earlier, got)
		}
	}
}
