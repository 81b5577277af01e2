package main

import (
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"darn/frontend"
	"darn/internal/plant"
)

const (
	correctText = "void main(int a, int b) {\n  Print(\"é\", a, 1);\n  Print(b);\n}\n"
	plantedText = "void main(int a, int b) {\n  Print(\"é\", a + b, 1);\n  Print(b);\n}\n"
)

func trialWith(origin, status string, seconds time.Duration, edits ...edit) trial {
	source, start := frontend.NewSource("case", plantedText), strings.Index(plantedText, "a + b")
	leak := plant.Plant{Kind: plant.SecretInValue, At: source.Span(start, start+len("a + b")), Original: "a"}
	return trial{
		name: "case", origin: origin, Program: plant.Program{Source: source, Plants: []plant.Plant{leak}},
		status: status, edits: edits, took: seconds * time.Second, peak: int64(seconds) * mebibyte,
	}
}

func TestPlantedTable(t *testing.T) {
	within, beside := edit{Line: 2, Column: 18, Old: "b"}, edit{Line: 2, Column: 21, Old: "1"}
	elsewhere := edit{Line: 3, Column: 9, Old: "b", LastResort: true}
	got, _, _ := strings.Cut(plantedTable([]trial{
		trialWith("random", statusWrong, 9, within),
		trialWith("examples", statusFilled, 1, within),
		trialWith("examples", statusFilled, 2, beside),
		trialWith("examples", statusFilled, 4, within, elsewhere),
	}), "\n\n")
	const want = `source    plants  programs  fixed  no more places  at the plants  same lines  last resort   median    worst    memory
examples       1         3      3               2              1           2            1   2.00 s   4.00 s     4 MiB
random         1         1      0               0              0           0            0   9.00 s   9.00 s     9 MiB
all                      4      3               2              1           2            1   4.00 s   9.00 s     9 MiB`
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestAKeptRowUndoesItsPlants(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "kept")
	if err := keepLatest(dir, []trial{trialWith("random", statusNoAnswer, 1)}); err != nil {
		t.Fatal(err)
	}
	row := table(filepath.Join(dir, keptTable))[0]
	if got, err := withReference(plantedText, row); got != correctText {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := withReference(correctText, row); err == nil {
		t.Error("a place that does not have its text is accepted")
	}
}
