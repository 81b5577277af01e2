package timing

import (
	"testing"

	"darn/frontend"
)

// returned parses a sketch and gives the expression that its entry returns.
func returned(t *testing.T, declarations, result, expr string) *frontend.Expr {
	t.Helper()
	text := declarations + result + " main(int x, bool s, int a[2]) { int b[2] = a; return " + expr + "; }"
	p, err := frontend.Parse(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	return p.Entry.Body.Body[len(p.Entry.Body.Body)-1].Value
}

func TestOnlyAConstantPowerOfTwoDividesForFree(t *testing.T) {
	for expr, isSite := range map[string]bool{
		"x / 1": false, "x % 8": false, "x / N": false, "x / (N * 2)": false, "x % (1 << 40)": false, "x / uint8(260)": false,
		"x / 0x8000000000000000": false, "x * 3": false,
		"x / 3": true, "x / -2": true, "x % (N + 1)": true, "x / x": true, "8 / x": true, "x / (1 << 63)": true, "x / (s ? 2 : 4)": true,
	} {
		if e := returned(t, "const int N = 4;", "int", expr); Divides(e.Op, e.Args[1]) != isSite {
			t.Errorf("%s: want %v", expr, isSite)
		}
	}
}

func TestWhichOperandsHaveEffects(t *testing.T) {
	const functions = `int g;
		bool reads(ref int v[2]) { return v[0] == g; }
		bool writes(ref int v[2]) { v[0] = 1; return true; }
		bool passesOn(ref int v[2]) { return writes(v); }
		bool keepsToItself() { int own[2]; return writes(own); }
		bool counts() { g++; return true; }
		bool prints() { Print(1); return true; }
		bool asks() { bool answer = Ask(); return answer; }`
	for expr, maySelect := range map[string]bool{
		"s && reads(b)": true, "s || keepsToItself()": true, "counts() && s": true, "s ? a[x] == 0 : false": true,
		"s && writes(b)": false, "s && passesOn(b)": false, "s || counts()": false, "s ? true : prints()": false, "s && !asks()": false,
		"s & s": false,
	} {
		if new(Effects).MaySelect(returned(t, functions, "bool", expr)) != maySelect {
			t.Errorf("%s: want %v", expr, maySelect)
		}
	}
}
