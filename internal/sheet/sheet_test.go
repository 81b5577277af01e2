package sheet

import "testing"

func TestCSV(t *testing.T) {
	for _, c := range []struct{ cell, want string }{
		{"a - b", "a - b"},
		{"12", "12"},
		{"=1+1", "'=1+1"},
		{"-x", "'-x"},
		{"+x", "'+x"},
		{"@SUM(A1)", "'@SUM(A1)"},
		{"\t=1", `" '=1"`},
		{"a\r\n=1", "a  =1"},
		{"a;=1;b; -2", "a;'=1;b; '-2"},
		{`a;"=1"`, `"a;""'=1"""`},
		{`f(a, "b")`, `"f(a, ""b"")"`},
		{"＝1", "\uFEFF'＝1"},
		{"Zoë", "\uFEFFZoë"},
		{"bad\xFF", "\uFEFFbad\uFFFD"},
	} {
		if got := string(CSV([][]string{{c.cell, "x"}})); got != c.want+",x\n" {
			t.Errorf("%q is written as %q, not as %q", c.cell, got, c.want)
		}
	}
}
