package frontend

import (
	"errors"
	"flag"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
)

// fuzz requires that any bytes are either read, or refused with a place inside them.
func fuzz(f *testing.F, read func(*Source) error, patterns ...string) {
	for _, pattern := range patterns {
		names, _ := filepath.Glob(pattern)
		if len(names) == 0 {
			f.Fatalf("no file matches %s", pattern)
		}
		for _, name := range names {
			data, err := os.ReadFile(name)
			if err != nil {
				f.Fatal(err)
			}
			f.Add(data)
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		src, err := Decode("file", data)
		if err == nil {
			err = read(src)
		}
		requirePlaces(t, err)
	})
}

func FuzzSketch(f *testing.F) {
	for _, sketches := range sketchesIn(f, "testdata/errors/*.sketch") {
		for _, text := range sketches {
			f.Add([]byte(withoutComments(text)))
		}
	}
	for _, text := range spellings {
		f.Add([]byte(twoSpellings.ReplaceAllString(text, "$1")))
	}
	fuzz(f, readSketch, "../sketches/*.sketch", "../testdata/*/*.sketch")
}

func withoutComments(text string) string {
	return strings.TrimSpace(regexp.MustCompile(` ?//.*`).ReplaceAllString(text, ""))
}

// Recovery meets tokens in orders that byte-wise fuzzing seldom makes.
func TestSketchesWithTokensOutOfPlace(t *testing.T) {
	for _, text := range withTokensOutOfPlace(t) {
		t.Run("", func(t *testing.T) {
			defer func() {
				if r := recover(); r != nil {
					t.Errorf("%v in\n%s\n%s", r, text, debug.Stack())
				}
			}()
			requirePlaces(t, readSketch(NewSource("file", text)))
		})
	}
}

// withTokensOutOfPlace returns copies of the test sketches in which a few tokens are dropped, replaced or added.
func withTokensOutOfPlace(t *testing.T) (copies []string) {
	var texts []string
	for _, text := range spellings {
		texts = append(texts, twoSpellings.ReplaceAllString(text, "$1"))
	}
	for _, sketches := range sketchesIn(t, "testdata/errors/*.sketch") {
		texts = append(texts, sketches...)
	}
	slices.Sort(texts)
	random, token := rand.New(rand.NewPCG(1, 2)), regexp.MustCompile(`\s*(\w+|\S)`)
	for _, text := range texts {
		tokens := token.FindAllString(withoutComments(text), -1)
		for range *shuffles {
			changed := slices.Clone(tokens)
			for range 1 + random.IntN(3) {
				i, other := random.IntN(len(changed)), tokens[random.IntN(len(tokens))]
				changed[i] = []string{"", other, changed[i] + other}[random.IntN(3)]
			}
			copies = append(copies, strings.Join(changed, ""))
		}
	}
	return copies
}

var shuffles = flag.Int("shuffles", 10, "how many changed copies of each sketch are read")

func requirePlaces(t *testing.T, err error) {
	var first *Error
	if err == nil {
		return
	} else if !errors.As(err, &first) {
		t.Fatalf("the error has no place: %v", err)
	}
	for _, e := range first.All() {
		if e.Message == "" || e.At.Line() < 1 || e.At.Column() < 1 || strings.Count(e.Excerpt(), "\n") > 2 {
			t.Errorf("the error has no place: %v", e)
		}
	}
}

func FuzzModel(f *testing.F) {
	f.Add([]byte("MODULE main IVAR i : boolean; FROZENVAR k : {1, 3}; VAR a : array 0..1 of -1..2; INIT a[0] = 0 INVAR a[1] in {0, 1} union 2\n" +
		"TRANS next(a[0]) = (i ? k mod 2 : a[1]) ASSIGN a[1] := case i : 0 esac; LTLSPEC G i"))
	fuzz(f, func(src *Source) error { _, err := ParseModel(src); return err }, "../sketches/models/*.smv", "../sketches/models/*.txt",
		"../testdata/formats/*.smv", "../testdata/formats/[et]*.txt")
}

func FuzzFormula(f *testing.F) {
	m := sampleModel(f)
	f.Add([]byte(`forall A. exists B. G({n}_A = {n + 1}_B) U "a"_A & {"n"_A = 3} -> 1`))
	f.Add([]byte(`forall A. GF"a\n"_A M XX1 xorG{e = X}_A`))
	f.Add([]byte(`Forall A . Exists B . ~(a[A] = b[B]) R X(p.q-r[0][A] = on)`))
	fuzz(f, func(src *Source) error { _, _, err := ParseFormula(src, []*Model{m}); return err }, "../sketches/models/*.hq")
}
