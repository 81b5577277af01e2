package job

import (
	"io/fs"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"darn"
	"darn/sketches"
)

func ask(t *testing.T, r Request) reply {
	return Job{Request: r, Limits: Limits{Time: time.Hour, States: 1_000_000, Memory: 1 << 30}}.do(t.Context())
}

func guesses(r reply) (list []string) {
	for _, s := range r.Supposed {
		list = append(list, s.Filling)
	}
	return list
}

func TestCheckWithOpenHoles(t *testing.T) {
	const start, end = "void main(bool a, bool s) {\n", "\n}\nspec noninterference(public: a);"
	for name, c := range map[string]struct {
		body    string
		status  darn.Status
		guesses []string
		line    int // of the first leak or error
	}{
		"an intended expression":           {"Print(?(a));", darn.Holds, nil, 0},
		"a first choice that fails":        {"Print(?{s, a});", darn.Violated, []string{"s"}, 2},
		"a first choice that is the best":  {"Print(?{a, s});", darn.Violated, []string{"s"}, 2},
		"every guess works":                {"bool b = ?[a]; Print(b);", darn.Unknown, nil, 0},
		"a bare hole":                      {"bool b = ?;\nPrint(b);", darn.Violated, []string{"s"}, 2},
		"beside an intended expression":    {"Print(?(s), ?{a, !a});", darn.Violated, []string{"a"}, 2},
		"a hole of several lines":          {"bool b = ?{a,\n!a\n} && a;\nPrint(s);", darn.Violated, []string{"a"}, 5},
		"an error that is not of the hole": {"bool b = ?;\nPrint(c);", darn.Error, nil, 3},
	} {
		r := ask(t, Request{Action: "check", Source: start + c.body + end})
		line := 0
		if len(r.Errors) > 0 {
			line = r.Errors[0].Line
		} else if len(r.LeakingLines) > 0 {
			line = r.LeakingLines[0]
		}
		if r.Status != c.status || !slices.Equal(guesses(r), c.guesses) || line != c.line || (r.Unfilled != nil) != (c.status == darn.Unknown) {
			t.Errorf("%s: got %s on line %d with the guesses %q\n%s", name, r.Status, line, guesses(r), r.Report(false))
		}
	}
}

func TestCheckRefusesNoExampleForItsHoles(t *testing.T) {
	tried := 0
	err := fs.WalkDir(sketches.Files, ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".sketch") {
			return err
		}
		text, err := sketches.Files.ReadFile(path)
		if !slices.ContainsFunc(describe(string(text)).Open, func(h hole) bool { return !h.Intended }) {
			return err
		}
		tried++
		r := ask(t, Request{Action: "check", Source: string(text)})
		if isGuess, isOpen := r.Status == darn.Violated && r.Supposed != nil, r.Status == darn.Unknown && r.Unfilled != nil; !isGuess && !isOpen {
			t.Errorf("%s: %s\n%s", path, r.Status, r.Report(false))
		}
		return err
	})
	if err != nil || tried == 0 {
		t.Errorf("tried %d examples: %v", tried, err)
	}
}

func TestFieldsStartWithValuesThatRun(t *testing.T) {
	const source = `enum Role { Guest, Admin }
struct Row { int<3..5> n; Role r; }
void main(Row rows[2], Row one, Role role) { bool b = Ask(); b = Ask(); bool coin = *; Print(rows, one, role, b); }`
	o := describe(source)
	want := []field{
		{Name: "rows", Type: "Row[2]", Zero: "[3 Guest 3 Guest]"}, {Name: "one", Type: "Row", Zero: "{3 Guest}"},
		{Name: "role", Type: "Role", Zero: "Guest", Members: []string{"Guest", "Admin"}},
		{Name: "Ask", Type: "bool", Zero: "false, false", Function: true, Members: []string{"false", "true"}},
	}
	if !reflect.DeepEqual(o.Fields, want) || !o.Chooses || describe("void main() { int n = Read(); }").Chooses {
		t.Fatalf("got %+v", o.outline)
	}
	request := Request{Action: "run", Source: source}
	for _, f := range o.Fields {
		request.Arguments = append(request.Arguments, f.Name+"="+f.Zero)
	}
	if r := ask(t, request); r.Ran.Ending != returned {
		t.Errorf("%+v\n%s", r.Ran, r.Report(false))
	}
}

func TestRun(t *testing.T) {
	long := strings.Repeat("x", 50_000)
	for name, c := range map[string]struct {
		source   string
		fillings []string
		want     ran
	}{
		"a result":        {`int main() { int n = N(); Print("a\nb"); return n; }`, nil, ran{[]string{"a\nb"}, new("5"), returned}},
		"no result":       {`void main() { int n = N(); Print(n); }`, nil, ran{[]string{"5"}, nil, returned}},
		"a fault":         {`int main() { int n = N(); Print(n); return 1 / (n - 5); }`, nil, ran{[]string{"5"}, nil, faulted}},
		"too few values":  {`int main() { while (true) { int n = N(); Print(n); } }`, nil, ran{[]string{"5"}, nil, usedUp}},
		"holes":           {`void main() { int n = N(); Print(?(n), ?{n + 1, 0}, 2 * ?(n)); }`, []string{"", " ", "n + 2"}, ran{[]string{"5 6 14"}, nil, returned}},
		"brackets":        {"void main() { int n = N(); Print(?((n + 1) * (n\n- 1)), ?{(n), 0}, -?((n + 1))); }", nil, ran{[]string{"24 5 -6"}, nil, returned}},
		"endless output":  {`void main() { int n = N(); while (true) { Print(n); } }`, nil, ran{slices.Repeat([]string{"5"}, runLines), nil, cutShort}},
		"long lines":      {`void main() { int n = N(); while (true) { Print("` + long + `"); } }`, nil, ran{[]string{long, long}, nil, cutShort}},
		"endless silence": {`void main() { int64 n = N(); Print(n); while (true) { n++; observe; } }`, nil, ran{[]string{"5"}, nil, cutShort}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			r := ask(t, Request{Action: "run", Source: c.source, Fillings: c.fillings, Arguments: []string{"N=5"}})
			if !reflect.DeepEqual(r.Ran, &c.want) {
				t.Errorf("got %.200v\n%s", r.Ran, r.Report(false))
			}
		})
	}
}

func TestAnswerKeepsWhatWasTyped(t *testing.T) {
	const source = "void main(bool a, bool b) { Print(!?(a), ?{a, b}); } // mine\n"
	for name, c := range map[string]struct {
		fillings []string
		want     string
		unfilled int
		isWrong  bool
	}{
		"whole":    {[]string{"a || b", " b "}, "Print(!(a || b), b); } // mine\n", 0, false},
		"half":     {[]string{"a || b"}, "Print(!(a || b), ?{a, b});", 1, false},
		"an error": {[]string{"a || c", "b"}, "Print(!(a || c), ", 0, true},
	} {
		r := ask(t, Request{Action: "answer", Source: source, Fillings: c.fillings})
		if !strings.Contains(r.Source, c.want) || len(r.Unfilled) != c.unfilled || (r.Errors != nil) != c.isWrong {
			t.Errorf("%s: got %q with %v and %v", name, r.Source, r.Unfilled, r.Errors)
		}
	}
}
