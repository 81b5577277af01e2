package main

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestEachFaultFitsItsFile(t *testing.T) {
	faults, err := matching("")
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range faults {
		if _, err := f.planted("../.."); err != nil {
			t.Errorf("%s: %v", f.name, err)
		}
	}
}

func TestParseJoinsLinesAndSeparatesReplacements(t *testing.T) {
	got, err := parse("# why\nfault f a/b.go\n- one\n- \ttwo\n+ three\n\n- four\n+\n")
	if err != nil {
		t.Fatal(err)
	}
	want := []*fault{{name: "f", file: "a/b.go", replacements: []replacement{
		{before: []string{"one", "\ttwo"}, after: []string{"three"}},
		{before: []string{"four"}, after: []string{""}},
	}}}
	if diff := cmp.Diff(want, got, cmp.AllowUnexported(fault{}, replacement{})); diff != "" {
		t.Error(diff)
	}
}

func TestParseRejectsMalformedTables(t *testing.T) {
	for _, text := range []string{"- old", "fault f", "fault f a.go\n+ new", "fault f a.go\nfault f b.go", "fault f a.go\n-old"} {
		if _, err := parse(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}
