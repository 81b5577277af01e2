package plant

import (
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
)

const shop = `const int LIMIT = 3 + 4;
int<0..7> coarse(int<0..7> v) { return half(v) * 2; }
int<0..7> half(int<0..7> v) { return v / 2; }
void main(int<0..7> pin, int<0..7> amount, bool debug, bool vip) where amount <= LIMIT {
  int<0..7> fee = min(amount + 1, LIMIT);
  int table[3] = {1, 2, 3};
  for (int i = 0; i < 3; i++) { Print(table[i]); }
  if (debug && amount > 2) { Print(coarse(pin)); }
  assert(fee >= amount);
  Print(fee, pin / 4);
}
spec noninterference(public: amount, debug, coarse(pin));
`

func parse(t *testing.T, text string) *frontend.Program {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("case.sketch", text))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func judge(t *testing.T) Judge {
	return func(text string) Verdict {
		switch r := darn.Check(t.Context(), fixture.Sketch(text), darn.Options{}); {
		case r.Status != darn.Violated:
			return NotViolated
		case r.Fault != nil:
			return Faults
		}
		return BreaksSpec
	}
}

// undone returns the text with only one of its plants, or with none if kept is no place in the list.
func undone(p Program, kept int) string {
	text := p.Source.Text
	for i, plant := range slices.Backward(p.Plants) {
		if i != kept {
			text = text[:plant.At.Start] + plant.Original + text[plant.At.End:]
		}
	}
	return text
}

func TestEachPlantViolatesAloneAndCanBeUndone(t *testing.T) {
	const seeds, most = 12, 3
	for seed := range uint64(seeds) {
		count := 1 + int(seed)%most
		planted, ok := Into(parse(t, shop), seed, count, judge(t))
		if !ok || len(planted.Plants) != count {
			t.Fatalf("seed %d gives %d plants of %d", seed, len(planted.Plants), count)
		}
		if got := undone(planted, -1); got != shop {
			t.Errorf("seed %d: undoing all plants gives\n%s", seed, got)
		}
		for i := range planted.Plants {
			if text := undone(planted, i); judge(t)(text) == NotViolated {
				t.Errorf("seed %d: this is not violated:\n%s", seed, text)
			}
		}
		if again, _ := Into(parse(t, shop), seed, count, judge(t)); again.Source.Text != planted.Source.Text {
			t.Errorf("seed %d gives two texts", seed)
		}
	}
}

func TestNothingIsPlantedWhereNothingCanBreak(t *testing.T) {
	if planted, ok := Into(parse(t, "void main(bool b) { Print(b && true); }"), 1, 1, judge(t)); ok {
		t.Errorf("got %s", planted.Source.Text)
	}
}

func TestSitesLeaveOutWhatAFixMayNotChange(t *testing.T) {
	const text = `const int N = 2 + 1;
bool inner(int v) { return v > 1; }
bool outer(int v) { return inner(v); }
bool asserted(int v) { return v != 2; }
bool admitted(int v) { return v != 3; }
void set(ref int r) { r++; }
void main(int p) where p > 4 {
  int a[N];
  int x = Read() where admitted(x);
  assert(asserted(x) || true);
  set(ref a[0]);
  switch (x) { case 7: p = 8; }
  if (*) { a[1] -= p + N; }
}
spec noninterference(public: outer(x));`
	var got []string
	for _, s := range sitesOf(parse(t, text)) {
		got = append(got, s.expr.At.Text())
	}
	if want := []string{"0", "x", "8", "1", "p + N", "p", "N"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestMistakes(t *testing.T) {
	for _, c := range []struct {
		texts            func(site) []string
		printed, at, now string
	}{
		{swappedOperators, "b && (c || b)", "(c || b)", "(c && b)"},
		{swappedOperators, "min(n, 3)", "min(n, 3)", "max(n, 3)"},
		{offByOne, "n + 1 < 4", "n + 1 < 4", "n + 1 <= 4"},
		{offByOne, "2 * n", "n", "(n + 1) | (n - 1)"},
		{offByOne, "n - 1", "n - 1", "n"},
		{wrongVariables, "b", "b", "c"},
		{droppedConjuncts, "!(b && n > 0)", "(b && n > 0)", "b | (n > 0)"},
		{wrongConstants, "true", "true", "false"},
		{secretsInValue, "n", "n", "n + key | n ^ key"},
		{secretsInCondition, "b", "b", "b && key > 0 | b || key > 0 | b && key % 2 == 0 | b || key % 2 == 0"},
		{droppedMasks, "key & 15", "key & 15", "key"},
	} {
		p := parse(t, "void main(bool b, bool c, int n, uint8 key) { Print("+c.printed+"); } spec noninterference(public: b, c, n);")
		sites := sitesOf(p)
		at := slices.IndexFunc(sites, func(s site) bool { return s.expr.At.Text() == c.at })
		if got := strings.Join(c.texts(sites[at]), " | "); got != c.now {
			t.Errorf("in `%s`, got `%s`, want `%s`", c.printed, got, c.now)
		}
	}
}

func TestAChangeOfWhatASpecAssumesIsNoticed(t *testing.T) {
	const login = `void main(uint32 guess, uint32 password) {
  bool admitted = guess == password;
  int tries = 1;
  Print(admitted, tries);
}
`
	for _, spec := range []string{
		"spec noninterference(public: guess, admitted);",
		"spec forall A. G(admitted[A] -> tries[A] == 1);",
		"spec opacity(secret: admitted; observed: tries);",
	} {
		assumed := assumptionsOf(parse(t, login+spec))
		keeps := func(old, now string) bool { return assumed.keptBy(parse(t, strings.Replace(login, old, now, 1)+spec)) }
		if keeps("guess == password", "guess == password || guess == 77777") || !keeps("tries = 1", "tries = password") {
			t.Errorf("wrong under %s", spec)
		}
	}
}

func TestPoliciesKeepOneInputSecretEach(t *testing.T) {
	got := Policies(parse(t, "void main(bool a, bool b) { int c = Read(); bool coin = *; Print(a, c, coin); }"))
	want := []string{
		"spec noninterference(public: b, c);", "spec noninterference(public: a, c);", "spec noninterference(public: a, b);",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
