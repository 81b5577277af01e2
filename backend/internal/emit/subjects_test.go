package emit_test

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"

	"golang.org/x/tools/txtar"

	"darn"
	"darn/backend/internal/emit"
	"darn/frontend"
	"darn/internal/engine"
	"darn/internal/fixture"
	"darn/internal/randsketch"
	"darn/internal/timing"
	"darn/lower"
)

// A role says what is expected of a sketch with the policy constant_time.
type role int

const (
	// It holds. With the hook, memcheck finds nothing, and what the hook sees is public.
	proved role = iota
	// It holds and declassifies nothing, so memcheck finds nothing in the code as users compile it.
	unhooked
	// It need not hold. The hook releases each site, so whatever memcheck finds is the emitter's doing.
	arbitrary
	// It leaks, and without the hook memcheck must see that.
	unrepaired
	// It leaks, and the hook must see a secret.
	excused
)

// A subject is a sketch that is ready for the emitter, whatever its verdict.
type subject struct {
	file    darn.File
	program *frontend.Program
	longest int
	role    role
	prefix  string
}

func (s subject) isHooked() bool { return s.role != unhooked && s.role != unrepaired }

// listsOnlyParameters reports whether two runs with the same public parameters agree on all that may be released.
func (s subject) listsOnlyParameters() bool {
	policies := slices.DeleteFunc(slices.Clone(s.program.Specs), func(spec *frontend.Spec) bool { return !timing.IsPolicy(spec) })
	isFact := func(x *frontend.Expr) bool { return !slices.Contains(s.program.Entry.Params, x.Var) }
	draws := false // the hook also sees how many tries a * takes
	s.program.WalkExprs(func(x *frontend.Expr) { draws = draws || x.Op == frontend.OpInput && x.Name == "" })
	return len(policies) == 1 && !slices.ContainsFunc(policies[0].Given, isFact) && !draws
}

func (s subject) write(tb testing.TB, o emit.Options) (source, header string) {
	tb.Helper()
	source, header, err := emit.Write(s.program, o)
	if err != nil {
		tb.Fatalf("%v\n%s", err, s.file.Data)
	}
	return source, header
}

// subjectOf decides the selections of a sketch that has no fault.
func subjectOf(t *testing.T, file darn.File, r role) subject {
	t.Helper()
	p := parseFile(t, file)
	d := engine.Driver{Meter: &lower.Meter{Context: t.Context(), MaxStates: 1 << 20, MaxUnroll: 1 << 14, MaxMemory: 1 << 31}}
	d.Select(p)
	longest, stopped := d.LongestString(*p)
	if stopped != nil {
		t.Fatalf("%s\n%s", stopped.Reason, file.Data)
	}
	return subject{file: file, program: p, longest: longest, role: r}
}

func holds(t *testing.T, file darn.File) bool {
	return darn.Check(t.Context(), file, darn.Options{}).Status == darn.Holds
}

// forms returns sketches that hold, and between them put a secret into every form.
func forms(t *testing.T) (files []darn.File) {
	archive, err := txtar.ParseFile("testdata/secret_forms.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range archive.Files {
		files = append(files, darn.File(file))
	}
	return files
}

// examples returns the cases and examples of the policy that have some verdict.
func examples(t *testing.T, check string) (files []darn.File) {
	names := map[string][]string{"holds": {"chacha20", "pkcs7", "poly1305", "sha256", "tag_compare"}, "violated": {"sbox"}}
	for _, name := range names[check] {
		files = append(files, fixture.Read(t, "sketches/"+name+".sketch"))
	}
	for _, row := range fixture.Rows(t, "testdata/constant_time/expected.tsv") {
		if row[1] == check {
			files = append(files, fixture.Read(t, "testdata/constant_time/"+row[0]+".sketch"))
		}
	}
	return files
}

// repaired returns what darn fix makes of the examples that leak.
func repaired(t *testing.T) (files []darn.File) {
	leaking := examples(t, "violated")
	for _, file := range leaking {
		if r := darn.Fix(t.Context(), file, darn.Options{}); r.Status == darn.Filled {
			files = append(files, fixture.Text("repaired_"+filepath.Base(file.Name), r.Source))
		}
	}
	if len(files) < len(leaking)-1 { // one prints its secret
		t.Fatalf("only %d of %d examples are repaired", len(files), len(leaking))
	}
	return files
}

// randomThatHold returns those that hold of some random sketches with the policy.
func randomThatHold(t *testing.T, count int, o randsketch.TimedOptions) (files []darn.File) {
	for seed := range count {
		file := fixture.Text(fmt.Sprintf("timed%d.sketch", seed), randsketch.ConstantTime(uint64(seed), o))
		if holds(t, file) {
			files = append(files, file)
		}
	}
	return files
}

// randomOfAnyForm returns sketches from the whole grammar, without faults, in which all inputs are declared secret.
func randomOfAnyForm(t *testing.T, count int) (files []darn.File) {
	options := func(seed int) randsketch.Options {
		return randsketch.Options{Wide: seed%3 > 0, NoSpecs: true}
	}
	isWide := func(choice *frontend.Expr) bool { return valuesIn(choice.Type) > 16 }
	for _, file := range randomSketches(count, options) {
		if file = withoutChoices(t, file, isWide); holds(t, file) {
			files = append(files, fixture.Text(file.Name, string(file.Data)+"\nspec constant_time();\n"))
		}
	}
	return files
}

var variableDivisor = fixture.Text("divisor.sketch", "uint32 main(uint32 a, uint8 b) { return a / (b | 1); } spec constant_time(public: b);")

var subjectsOnce struct {
	sync.Once
	all []subject
}

// subjects returns the sketches that are run under memcheck.
func subjects(t *testing.T) []subject {
	subjectsOnce.Do(func() { subjectsOnce.all = findSubjects(t) })
	if subjectsOnce.all == nil {
		t.Fatal("the subjects could not be made")
	}
	return subjectsOnce.all
}

func findSubjects(t *testing.T) (all []subject) {
	add := func(r role, files ...darn.File) {
		for _, file := range files {
			s := subjectOf(t, file, r)
			s.prefix = fmt.Sprint("p", len(all), "x")
			all = append(all, s)
		}
	}
	for _, file := range slices.Concat(examples(t, "holds"), forms(t), repaired(t)) {
		if !holds(t, file) {
			t.Fatalf("%s does not hold", file.Name)
		}
		if source, _ := subjectOf(t, file, proved).write(t, emit.Options{C: true, Module: "m"}); strings.Contains(source, "DARN_DECLASSIFY") {
			add(proved, file)
		} else {
			add(unhooked, file)
		}
	}
	leaking := append(examples(t, "violated"), variableDivisor)
	add(unrepaired, leaking...)
	add(excused, leaking...)
	add(proved, randomThatHold(t, *fixture.Seeds/12, randsketch.TimedOptions{})...)
	add(proved, randomThatHold(t, *fixture.Seeds/30, randsketch.TimedOptions{Endless: true})...)
	add(arbitrary, randomOfAnyForm(t, *fixture.Seeds/15)...)
	return all
}
