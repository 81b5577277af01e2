package explain_test

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"darn"
	"darn/internal/fixture"
	"darn/internal/randsketch"
)

// oneLine undoes the wrapping of a report.
func oneLine(r *darn.Result) string { return strings.Join(strings.Fields(r.Report(false)), " ") }

func TestStories(t *testing.T) {
	archive, err := txtar.ParseFile("testdata/stories.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		t.Run(file.Name, func(t *testing.T) {
			t.Parallel()
			sketch, sentences, found := strings.Cut(string(file.Data), "\n\n")
			if !found {
				t.Fatal("the case has no sentences")
			}
			r := darn.Explain(t.Context(), fixture.Sketch(sketch), darn.Options{})
			if r.Status == darn.Error || r.Status == darn.Unknown {
				t.Fatal(r.Report(false))
			}
			for line := range strings.Lines(sentences) {
				sign, sentence, _ := strings.Cut(strings.TrimSpace(line), " ")
				if strings.Contains(oneLine(r), sentence) != (sign == "+") {
					t.Errorf("want %sgot\n%s", line, r.Report(false))
				}
			}
		})
	}
}

func TestEveryCommandSaysWhichRunIsMissing(t *testing.T) {
	const want = "a run that has the secret of run A (`s` = false) and looks like run B (`out` = true), but there is none."
	file := fixture.Sketch("void main(bool s) { bool out = s; }\nspec gni(secret: s; observed: out);")
	for name, r := range map[string]*darn.Result{
		"check":   darn.Check(t.Context(), file, darn.Options{}),
		"fill":    darn.Fill(t.Context(), file, darn.Options{}),
		"explain": darn.Explain(t.Context(), file, darn.Options{}),
	} {
		if !strings.Contains(oneLine(r), want) {
			t.Errorf("%s:\n%s", name, r.Report(false))
		}
	}
}

func TestThePageHasAnyProgramAndTheTerminalAShortOne(t *testing.T) {
	for comments, onTerminal := range map[int]bool{9: true, 99: false} {
		r := darn.Explain(t.Context(), fixture.Sketch(strings.Repeat("//\r\n", comments)+"void main() {}\r\n"), darn.Options{})
		line := fmt.Sprintf("%d  void main() {}\n", comments+1)
		if strings.Count(r.Output, line) != 1 || strings.Contains(r.Report(false), line) != onTerminal {
			t.Errorf("after %d lines, the page is\n%s\nand the terminal has\n%s", comments, r.Output, r.Report(false))
		}
	}
}

// Whatever the spec, telling the story must not change the verdict, nor leave a gap in a sentence.
func TestStoriesOfRandomSketches(t *testing.T) {
	const seeds = 200
	gap := regexp.MustCompile("%!|``|: \\. |about ,|but \\.")
	for seed := range uint64(seeds) {
		file := fixture.Sketch(randsketch.New(seed, randsketch.Options{Endless: seed%3 == 0}).Text)
		checked, told := darn.Check(t.Context(), file, darn.Options{}), darn.Explain(t.Context(), file, darn.Options{})
		_, story, _ := strings.Cut(oneLine(told), "What goes wrong")
		saysWhatIsSeen := strings.Contains(story, "do not look the same to the observer: at step")
		if told.Status != checked.Status || gap.MatchString(story) || strings.HasPrefix(told.Spec, "noninterference") && !saysWhatIsSeen {
			t.Errorf("seed %d: check says %s, and explain\n%s", seed, checked.Status, told.Report(false))
		}
	}
}
