package lsp

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"darn"
)

// wantMarks compares diagnostics with lines of the form "severity covered text | start of message".
func wantMarks(t *testing.T, content string, got []diagnostic, want ...string) {
	t.Helper()
	var lines []string
	fits := len(got) == len(want)
	for i, d := range got {
		lines = append(lines, fmt.Sprintf("%d %s | %s", d.Severity, covered(content, d.Range), d.Message))
		fits = fits && strings.HasPrefix(lines[i], want[i])
	}
	if !fits {
		t.Errorf("got\n%s\nwant\n%s", strings.Join(lines, "\n"), strings.Join(want, "\n"))
	}
}

func TestErrorsAndWarnings(t *testing.T) {
	c := start(t, fullEditor, Config{Run: func(context.Context, Job) *Outcome { return unknown("") }})
	c.open("")
	for content, want := range map[string][]string{
		"void main(int a) {\n  int b = a +;\n  bool c = missing;\n  Print(a);\n}": {"1 ; | ", "1 missing | "},
		"void main() {\n  Print(1  \n}":                                           {"1 "},
		"void main() { Print(010); }":                                             {"2 010 | "},
		"const int N = ?(2);\nvoid main() { Print(N); }":                          {"2 ?(2) | `darn check` accepts this"},
		"int main() {\n  while (?(true)) { return 1; }\n}":                        {"2 "},
		"void main() {\x00}":                                                      {"1 void | this is not a text file"},
		"Variables: (a Bool)":                                                     {"3  | this is a model"},
		strings.Repeat(" ", darn.MaxSketchSize+1):                                 {"1  | the file is larger than 1 MiB"},
	} {
		got := c.replace(content)
		wantMarks(t, content[:min(len(content), 1000)], got, want...)
	}
	many := c.replace("void main() {\n" + strings.Repeat("bool b = 1 +;\n", 30) + "}")
	if last := many[len(many)-1]; len(many) != 21 || last.Message != "there are more errors than these 20" {
		t.Errorf("%d diagnostics, the last being %v", len(many), last)
	}
}

func TestVerdicts(t *testing.T) {
	const long = "forall A. G(a[A] || !a[A] || a[A] || !a[A] || a[A] || !a[A] || a[A] || !a[A] || a[A] || !a[A]) && "
	for name, test := range map[string]struct {
		content string
		want    []string
	}{
		"violated": {sketch(t, "edas"), []string{
			"1 pending_hides_session | violated: `pending_hides_session`\n\n  step  line",
			`2 string session = if (?(ses)) then "Yes" else "No"; | the leak that violates`,
		}},
		"constant time": {"uint8 T[4];\nuint8 main(uint8 k) {\n  T[1] = 5;\n  return T[k & 3];\n}\nspec constant_time();", []string{
			"1 constant_time() | violated", "1 T[k & 3] | leak: the index of `T[k & 3]` depends on a secret",
		}},
		"fault":    {sketch(t, "safe_divide"), []string{"1 a / b | fault: division by zero\n\n  step"}},
		"holds":    {"bool f(bool a) { return a; }\nbool go(bool a) { return f(a); }", []string{"4 go | holds: "}},
		"fillable": {"bool main(bool a) { return ?[a]; }\nspec forall A. F(halted[A] && result[A] != a[A]);", []string{"4 ?[a] | can be filled: `!a`"}},
		"no repair": {sketch(t, "no_repair"), []string{
			"1 hidden | no repair: no filling meets `hidden` and `told` together", "1 told | no repair", "2 ?[ses] | a wider view would help",
		}},
		"with a warning": {"void main(int a) { Print(010); assert(a > 0); }", []string{"2 010 | ", "1 assert | fault"}},
		"titles alike":   {"void main(bool a) {}\nspec " + long + "true;\nspec " + long + "a[A];", []string{"1 " + long + "a[A] | violated"}},
	} {
		t.Run(name, func(t *testing.T) {
			c := start(t, fullEditor, Config{})
			c.open(test.content)
			wantMarks(t, test.content, c.diagnostics(), test.want...)
		})
	}
}

func TestAFurtherSpec(t *testing.T) {
	specs := []string{"forall A. G a[A]"}
	c := start(t, `{}`, Config{Specs: specs, Run: func(ctx context.Context, j Job) *Outcome { return j.Do(ctx, darn.Options{Specs: specs}) }})
	content := "void main(bool a) {}"
	c.open(content)
	wantMarks(t, content, c.diagnostics(), "1 void | --spec:1:1: violated")
	content = "void main(bool b) {}"
	wantMarks(t, content, c.replace(content), "1 void | --spec:1:13: ")
}

func TestUnknownIsShownQuietlyAndTriedAgain(t *testing.T) {
	options := []darn.Options{{Engine: darn.Explicit, MaxStates: 1}, {}}
	c := start(t, fullEditor, Config{Run: func(ctx context.Context, j Job) *Outcome {
		defer func() { options = options[1:] }()
		return j.Do(ctx, options[0])
	}})
	const content = "void main(bool a) { Print(a); }\nspec same: forall A. F halted[A];"
	c.open(content)
	wantMarks(t, content, c.diagnostics(), "3 same | unknown: ")
	c.save()
	wantMarks(t, content, c.diagnostics(), "4 same | holds: ")
	if c.received("window/showMessage") {
		t.Error("a verdict interrupted the user")
	}
}

func TestAVerdictStaysOnlyWithItsText(t *testing.T) {
	leaky := sketch(t, "edas")
	sound := strings.Replace(leaky, "?(ses)", "ntf && ses", 1)
	config, jobs := holdJobs(t)
	c := start(t, fullEditor, config)
	c.open(leaky)
	close((<-jobs).release)
	violated := c.diagnostics()
	wantMarks(t, sound, c.replace(sound))
	if undone := c.replace(leaky); asJSON(undone) != asJSON(violated) || len(violated[0].Related) != 1 {
		t.Errorf("after an undo: %v", undone)
	}

	c.replace(sound)
	c.save()
	overtaken := <-jobs
	wantMarks(t, leaky, c.replace(leaky+" "))
	<-overtaken.ctx.Done()
	close(overtaken.release)
	c.succeed("textDocument/hover", at(leaky, "ntf"))
	c.succeed("shutdown", `null`)
	c.notify("exit", `null`)
	<-c.status // so the job has returned its "holds"
	for m := range c.incoming {
		c.unread = append(c.unread, m)
	}
	if all := asJSON(c.unread); strings.Contains(all, "holds") || len(jobs) > 0 {
		t.Errorf("%d more jobs, and %s", len(jobs), all)
	}
}

func TestATextThatIsSlowToReadHoldsNothingUp(t *testing.T) {
	const slow = "// slow"
	c := start(t, fullEditor, Config{slowReading: 10 * time.Millisecond, read: func(content *text, name string, specs []string) *reading {
		if content.content == slow {
			<-t.Context().Done()
		}
		return read(content, name, specs)
	}})
	c.open(sketch(t, "edas"))
	c.diagnostics()
	wantMarks(t, slow, c.replace(slow)) // the verdict is gone
	waiting := c.ask("textDocument/hover", at(slow, "slow"))
	const next = "void main() { Print(010); }"
	wantMarks(t, next, c.replace(next), "2 010 | ")
	c.wantError(waiting, codeContentModified)
}

func TestClosingStopsTheJobAndClearsTheDiagnostics(t *testing.T) {
	config, jobs := holdJobs(t)
	c := start(t, `{"window": {"workDoneProgress": true}}`, config)
	c.open("void main() { Print(010); }")
	job := <-jobs
	c.answer(c.next("window/workDoneProgress/create"), `null`)
	if begun := decode[progressParams](t, c.next("$/progress").Params); begun.Value.Title != "darn check a.sketch" {
		t.Errorf("the progress is %+v", begun.Value)
	}
	c.notify("textDocument/didClose", asJSON(documentParams{TextDocument: documentID{uri}}))
	<-job.ctx.Done()
	wantMarks(t, "", c.diagnostics())
	if ended := decode[progressParams](t, c.next("$/progress").Params); ended.Value.Kind != "end" {
		t.Errorf("the progress is %+v", ended.Value)
	}
}

func TestALongRunIsCutInTheMiddle(t *testing.T) {
	got := retell(fileName+":3:1: fault\n"+strings.Repeat("  step\n", 500)+"The end.\n", nil)
	if !strings.HasPrefix(got, "line 3: fault\n") || !strings.HasSuffix(got, "The end.") || strings.Count(got, "\n") > maxReportLines {
		t.Error(got)
	}
}
