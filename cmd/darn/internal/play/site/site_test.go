package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// publish writes a small site, and returns its folder.
func publish(t *testing.T, dir, version string) string {
	t.Helper()
	assets := files{"app.js": []byte(version), "sub/more.js": nil}
	must(t, prepare(dir))
	must(t, write(dir, []byte(signature+version), assets))
	return folderName(assets)
}

func TestAnUpdateRemovesOnlyWhatWasWrittenAndIsUnchanged(t *testing.T) {
	dir := t.TempDir()
	want := files{}
	keep := func(name, content string) {
		must(t, replaceFile(filepath.Join(dir, name), []byte(content)))
		want[name] = []byte(content)
	}
	keep("app.js", "a teacher's")
	keep("darn-0123456789ab/notes.txt", "named like a version")
	added := publish(t, dir, "one")
	keep(added+"/notes.txt", "put into a version")
	want[added+"/app.js"], want[added+"/sub/more.js"] = []byte("one"), []byte{}
	publish(t, dir, "two")
	publish(t, dir, "three")
	last := publish(t, dir, "three")
	want[indexFile], want[last+"/app.js"], want[last+"/sub/more.js"] = []byte(signature+"three"), []byte("three"), []byte{}
	got, err := readAll(os.DirFS(dir), ".")
	must(t, err)
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestAnotherPageIsNotReplaced(t *testing.T) {
	dir := t.TempDir()
	page := filepath.Join(dir, indexFile)
	must(t, os.WriteFile(page, []byte("my course"), 0o644))
	if err := run([]string{dir}); err == nil || !strings.Contains(err.Error(), page) {
		t.Errorf("got %v", err)
	}
	got, err := readAll(os.DirFS(dir), ".")
	must(t, err)
	if diff := cmp.Diff(files{indexFile: []byte("my course")}, got); diff != "" {
		t.Error(diff)
	}
}

// Whatever lay outside the version's folder could come from a cache of another version.
func TestThePageLoadsEverythingFromItsVersion(t *testing.T) {
	index, assets, err := gatherPage()
	must(t, err)
	assets[licenceFile] = nil // it comes with the program
	index, err = adaptIndex(index, assets)
	must(t, err)
	for _, parts := range address.FindAllStringSubmatch(string(index), -1) {
		if to := parts[2]; !strings.HasPrefix(to, folderName(assets)+"/") && !strings.HasPrefix(to, "#") {
			t.Errorf("the page refers to %s", to)
		}
	}
	for name, content := range assets {
		if bytes.Contains(content, []byte("api/library")) {
			t.Errorf("%s asks for the library of darn play", name)
		}
	}
}
