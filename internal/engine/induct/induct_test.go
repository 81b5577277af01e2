package induct

import (
	"fmt"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/crosscheck"
	"darn/lower"
)

// verdictOn returns "holds", "violated", "fault", or else the reason why there is no verdict.
func verdictOn(t *testing.T, text string) (verdict string, found *Counterexample, work int) {
	t.Helper()
	program, err := frontend.ParseIntended(frontend.NewSource("test.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	m := &lower.Meter{Context: t.Context(), MaxUnroll: 1024, MaxStates: 1 << 20, MaxMemory: 1 << 32}
	err = m.Do(func() {
		code := lower.Compile(m, program, lower.Least)
		p := New(m, code)
		found, work = p.Decide(Thorough), p.work
		if found != nil {
			if _, doubt := crosscheck.Violated(m, code, found.Spec, found.Stories); doubt != nil {
				t.Error(doubt)
			}
		}
	})
	switch {
	case err != nil:
		return err.Error(), nil, work
	case found == nil:
		return "holds", nil, work
	case found.Spec == Fault:
		return "fault", found, work
	}
	return "violated", found, work
}

func TestVerdicts(t *testing.T) {
	for name, c := range map[string][2]string{
		"a premise that the runs cannot keep": {`void main(uint32 key) { uint32 shown = 0; Print(key); shown = key; while (true) observe; }
			spec noninterference(public: shown);`, "holds"},
		"a premise that counts on": {`void main(uint32 key) { uint32 round = 0; Print(key); while (true) { round++; observe; } }
			spec noninterference(public: round);`, "violated"},
		"a premise that only copying keeps": {`void main(uint32 key) { uint32 top = 0; Print(key);
			while (true) { uint32 next = Next() where next != top; top = next; observe; } } spec noninterference(public: top);`, "violated"},
		"a run that waits while the other loops": {`void main() { while (true) { uint32 n = Size(); uint32 sum = 0;
			if (n > 3) { for (uint32 i = 0; i < n; i++) { sum += i; } } Print(sum); } } spec noninterference(public: n);`, "holds"},
		"an operand that waits for a loop": {`uint32 count(uint32 n) { uint32 c = 0; while (c < n) c++; return c; }
			void main(uint32 a, uint32 b) { assert(count(a) + count(b) == a + b); }`, "holds"},
		"the last value of a type":             {`void main(uint32 n) { for (uint32 i = 0; i <= n; i++) { } }`, "fault"},
		"an even goal for an even stride":      {`void main(uint32 n) where n % 2 == 0 { for (uint32 i = 0; i != n; i += 2) { } }`, "holds"},
		"a counter that wraps on its way":      {`void main(uint32 from, uint32 to) { for (uint32 i = from; i != to; i++) { } }`, "holds"},
		"a stride of three":                    {`void main(uint16 n) { for (int i = 3 * n; i != 0; i -= 3) { } }`, "holds"},
		"a coin that keeps a silent loop on":   {`void main() { int x; while (*) { x++; } Print(x); }`, "fault"},
		"two counters, one of them reloaded":   {`void main(uint32 x, uint32 y) { while (y > 0) { if (x > 0) { x--; } else { y--; x = *; } } }`, "holds"},
		"an unsigned 64-bit bound":             {`void main(uint64 n) { uint64 i = 0; while (i < n) i++; assert(i == n); }`, "holds"},
		"a where that runs dry":                {`void main() { int last = 0; while (true) { int t = Time() where t > last; last = t; observe; } }`, "fault"},
		"a where that the invariant keeps wet": {`void main() { int last = 0; while (true) { int t = Time() where t > last; last = t % 100; observe; } }`, "holds"},
		"a wait that a timer ends":             {`void main() { uint32 t = 0; while (true) { if (t == 0) { t = *; } else { t--; } observe; } } spec forall A. G F t[A] == 0;`, "holds"},
		"a wait that need not end":             {`void main() { uint32 t = 1; while (true) { t += 2; observe; } } spec forall A. F t[A] == 0;`, "violated"},
		"a witness that is still in its loop": {`uint32 main(uint32 secret) { uint32 x = 0; while (x < secret) x++; return x; }
			spec gni(secret: secret);`, "violated"},
		"a pad beside a counter": {`void main() { uint32 n; while (true) { uint64 m = Message(); uint64 pad = *; n++; Print(n, m + pad); } }
			spec gni(secret: m);`, "holds"},
		"a pad of letters":                    {`void main() { while (true) { int<0..25> m = Letter(); int<0..25> k = *; Print((m + k) % 26); } } spec gni(secret: m);`, "holds"},
		"a witness that would need foresight": {`void main() { while (true) { bool x = *; observe; } } spec forall A. exists B. G(x[B] <-> X x[A]);`, "no strategy"},
		"a witness that the spec must not steer": {`void main() { observe; while (true) { bool x = *; observe; } } spec forall A. exists B. X (G x[B] && F !x[B]);`,
			"violated"},
		"runs that exist":        {`void main() { int n; while (true) { n++; observe; } } spec exists A. F n[A] == 40;`, "holds"},
		"runs that do not exist": {`void main() { int n; while (true) { n += 2; observe; } } spec exists A. F n[A] == 41;`, "violated"},
		"a premise with a condition in it": {`void main() { uint64 sum; while (true) { bool open = Open(); uint32 v = Value(); if (open) sum += v;
			Print(sum / (uint64(v & 0) + 3)); } } spec forall A, B. G(open[A] == open[B] && (open[A] -> v[A] == v[B])) -> G printed[A] == printed[B];`, "holds"},
		"a remainder that shrinks": {`void main(uint32 a, uint32 b) { while (b != 0) { uint32 r = a % b; a = b; b = r; } }`, "holds"},
		"tickets that take turns": {`enum Pc { Idle, Waiting, In } void main() { Pc pc[2]; uint32 ticket[2]; uint32 next; uint32 serving;
			while (true) { int<0..1> i = *; if (pc[i] == Idle) { ticket[i] = next; next++; pc[i] = Waiting; }
			else if (pc[i] == In) { serving++; pc[i] = Idle; } else if (ticket[i] == serving) { pc[i] = In; } assert(pc[0] != In || pc[1] != In); observe; } }`, "holds"},
		"an overflow too far off to show": {`void main() { uint32 n; while (true) { n++; observe; } } spec forall A. G n[A] > 0;`, "no counterexample within the first"},
		"a forall after an exists":        {`void main() { while (true) { int x = *; observe; } } spec exists A. forall B. G x[A] <= x[B];`, "out of reach"},
		"an open loop in a spec": {`int count(int n) { int c; while (c < n) c++; return c; } void main() { while (true) { int x = *; observe; } }
			spec forall A. G count(x[A]) >= 0;`, "inside a spec"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if got, _, _ := verdictOn(t, c[0]); got != c[1] && (!strings.Contains(c[1], " ") || !strings.Contains(got, c[1])) {
				t.Errorf("got %q, want %q", got, c[1])
			}
		})
	}
}

func TestWorkDoesNotGrowWithALoopsBound(t *testing.T) {
	const sketch = `uint32 main(uint32 key, uint32 x) { uint32 sum; uint32 i; for (i = 0; i < %d; i++) { sum += x; key ^= sum; } assert(i == %[1]d); return sum; }
		spec noninterference(public: x);`
	var works []int
	for _, bound := range []int{2000, 2_000_000, 2_000_000_000} {
		verdict, _, work := verdictOn(t, fmt.Sprintf(sketch, bound))
		if works = append(works, work); verdict != "holds" || work > 2*works[0] {
			t.Errorf("with %d rounds: %s, after the work %v", bound, verdict, works)
		}
	}
}

func TestAShallowLeakIsToldWholeAndWithSmallValues(t *testing.T) {
	_, found, _ := verdictOn(t, `int main(int debt) { int fee; for (int i = debt; i > 0; i--) { fee += 3; } return fee; } spec noninterference();`)
	for _, story := range found.Stories {
		if debt := story.Events[0].Values[0]; !found.isWhole() || debt < -1 || debt > 1 {
			t.Errorf("a run has the debt %d, or no end", debt)
		}
	}
}
