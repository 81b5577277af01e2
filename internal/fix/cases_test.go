package fix_test

import (
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
	"darn/internal/reference"
	"darn/internal/splice"
)

// applied returns a text with some edits, which are in its order.
func applied(t *testing.T, text string, edits []darn.Edit) string {
	t.Helper()
	lines := strings.SplitAfter(text, "\n")
	for _, e := range slices.Backward(edits) {
		start := len(strings.Join(lines[:e.Line-1], "")) + len(string([]rune(lines[e.Line-1])[:e.Column-1]))
		if !strings.HasPrefix(text[start:], e.Old) {
			t.Fatalf("`%s` does not stand at %d:%d", e.Old, e.Line, e.Column)
		}
		text = text[:start] + e.New + text[start+len(e.Old):]
	}
	return text
}

// referenceEdits reads the places and the reference of a row.
func referenceEdits(row []string) (edits []darn.Edit) {
	texts := strings.Split(row[2], " ;; ")
	for i, place := range strings.Split(row[1], " ;; ") {
		parts := strings.SplitN(place, ":", 3)
		line, _ := strconv.Atoi(parts[0])
		column, _ := strconv.Atoi(parts[1])
		edits = append(edits, darn.Edit{Line: line, Column: column, Old: parts[2], New: texts[i]})
	}
	return edits
}

func parse(t *testing.T, text string) *frontend.Program {
	t.Helper()
	p, err := frontend.Parse(frontend.NewSource("case.sketch", text))
	if err != nil {
		t.Fatalf("%v\n%s", err, text)
	}
	return p
}

// outputs returns what a program prints and returns on each of some uniformly drawn inputs, by the reference interpreter.
func outputs(t *testing.T, text string) (runs []string) {
	t.Helper()
	const count, steps, fuel, whereTries = 1000, 12, 100_000, 200
	p := parse(t, text)
	var result *frontend.Expr
	if p.Specs = nil; p.Result != nil {
		result = p.Result.Read()
		result.Trace = 1
		p.Specs = []*frontend.Spec{{Body: result}}
	}
	in := reference.New(p, fuel)
	for seed := range uint64(count) {
		random := rand.New(rand.NewPCG(seed, 0))
		run := in.Run(reference.Environment{Steps: 10 * steps, Input: func(r reference.Read) ([]int64, reference.Answer) {
			values := make([]int64, len(r.Cells))
			for try := range whereTries {
				for i, cell := range r.Cells {
					values[i] = cell.Lo + int64(random.Uint64()>>(try%64)%max(uint64(cell.Hi-cell.Lo)+1, 1))
				}
				if r.Admits(values) {
					return values, reference.Picked
				}
			}
			return nil, reference.GiveUp
		}})
		var shown []string
		for _, step := range run.Steps {
			if step.Halted && result != nil {
				step.Printed, _ = in.ShowOn(result, &step)
			}
			if step.Printed != "" && (run.Ending != reference.Cut || len(shown) < steps) {
				shown = append(shown, step.Printed)
			}
		}
		runs = append(runs, strings.Join(shown, "\n")+strconv.FormatBool(run.Faulty()))
	}
	return runs
}

func changedRuns(before, after []string) (changed int) {
	for i := range before {
		if before[i] != after[i] {
			changed++
		}
	}
	return changed
}

// fixed returns the result for a program, after checking all that is promised of any fix.
func fixed(t *testing.T, file darn.File, options darn.Options) *darn.Result {
	t.Helper()
	r := darn.Fix(t.Context(), file, options)
	if r.Status != darn.Filled {
		t.Fatalf("the status is %s:\n%s", r.Status, r.Report(false))
	}
	if text := applied(t, string(file.Data), r.Edits); len(r.Holes) == 0 && text != r.Source {
		t.Errorf("the edits give\n%s\nand the source is\n%s", text, r.Source)
	}
	if checked := darn.Check(t.Context(), fixture.Sketch(r.Source), options); checked.Status != darn.Holds {
		t.Errorf("the fixed text does not hold:\n%s", checked.Report(false))
	}
	return r
}

func TestCasesAreFixedAsWellAsByTheirReferences(t *testing.T) {
	for _, row := range fixture.Rows(t, "testdata/fix/references.tsv") {
		t.Run(row[0], func(t *testing.T) {
			t.Parallel()
			file, edits := fixture.Read(t, "testdata/fix/"+row[0]+".sketch"), referenceEdits(row)
			r := fixed(t, file, darn.Options{})
			compareWithReference(t, string(file.Data), r, applied(t, string(file.Data), edits), len(edits))
			for _, e := range r.Edits {
				if e.Why == "" || e.Example == nil {
					t.Errorf("the edit on line %d lacks its reason or its example:\n%s", e.Line, r.Report(false))
				}
			}
		})
	}
}

// changesAPremise lists the sketches whose fillings change the left side of a `->`, which no fix may. None has another patch that darn finds.
var changesAPremise = []string{"8_covert_channel", "bus_arbiter", "lockout_small", "transfer"}

// oneTimePad needs a key put into two places at once, since either edit alone breaks a spec. The search misses that.
const oneTimePad = "sketches/lessons/7_one_time_pad.sketch"

// A sketch with each ?(e) read as e is a program with a leak or a slip, and its fillings are a reference.
func TestSketchesAreFixedWithoutTheirHoles(t *testing.T) {
	for _, path := range fixture.Glob(t, "sketches/*.sketch", "sketches/*/*.sketch", "testdata/core/*.sketch", "testdata/wide/*.sketch",
		"testdata/reactive/*.sketch", "testdata/fillings/*.sketch") {
		file := fixture.Read(t, path)
		p := parse(t, string(file.Data))
		lacksIntent := func(h *frontend.Hole) bool { return h.Intended == nil }
		if len(p.Holes) == 0 || slices.ContainsFunc(p.Holes, lacksIntent) || slices.Contains(changesAPremise, strings.TrimSuffix(filepath.Base(path), ".sketch")) {
			continue
		}
		t.Run(path, func(t *testing.T) {
			t.Parallel()
			filled := darn.Fill(t.Context(), file, darn.Options{})
			if filled.Status != darn.Filled {
				t.Skip("it has no reference")
			}
			text := splice.Replace(p, func(h *frontend.Hole) string { return h.Spell(h.Intended) })
			if path == oneTimePad {
				if r := darn.Fix(t.Context(), fixture.Sketch(text), darn.Options{}); r.Status != darn.Unknown {
					t.Errorf("the status is %s; if that is right, this sketch is no exception any more", r.Status)
				}
				return
			}
			compareWithReference(t, text, fixed(t, fixture.Sketch(text), darn.Options{}), filled.Source, len(filled.Holes))
		})
	}
}

// compareWithReference checks that a fix edits no more places and changes no more runs than another text.
func compareWithReference(t *testing.T, text string, r *darn.Result, other string, places int) {
	t.Helper()
	const noise = 40 // two patches that change about as many runs differ by chance on a sample
	if len(r.Edits) > places {
		t.Errorf("there are %d edits, and %d in the reference:\n%s", len(r.Edits), places, r.Report(false))
	}
	before := outputs(t, text)
	if ours, theirs := changedRuns(before, outputs(t, r.Source)), changedRuns(before, outputs(t, other)); ours > theirs+min(noise, theirs) {
		t.Errorf("%d runs are changed, and %d by the reference:\n%s", ours, theirs, r.Report(false))
	}
}
