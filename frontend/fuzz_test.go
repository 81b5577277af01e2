package frontend

import (
	"errors"
	"os"
	"path/filepath"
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
		var e *Error
		if err != nil && (!errors.As(err, &e) || e.Message == "" || e.At.Line() < 1 || e.At.Column() < 1 || strings.Count(e.Excerpt(), "\n") > 2) {
			t.Errorf("the error has no place: %v", err)
		}
	})
}

func FuzzSketch(f *testing.F) { fuzz(f, readSketch, "../sketches/*.sketch", "../testdata/*/*.sketch") }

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
