package promises

import (
	"bytes"
	"flag"
	"go/token"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/exp/apidiff"
	"golang.org/x/tools/go/gcexportdata"
	"golang.org/x/tools/go/packages"
)

var record = flag.Bool("record", false, "take the names that are exported now as promised")

const (
	root     = "../.."
	released = "testdata/0.1.0"
	promised = "testdata/promised"
)

// load returns the packages that another module can import. overlay has new contents for some files.
func load(t *testing.T, overlay map[string][]byte) *apidiff.Module {
	t.Helper()
	loaded, err := packages.Load(&packages.Config{Dir: root, Mode: packages.NeedName | packages.NeedTypes, Overlay: overlay}, "./...")
	if err != nil || packages.PrintErrors(loaded) > 0 {
		t.Fatal("the module does not load: ", err)
	}
	module := &apidiff.Module{Path: "darn"}
	for _, p := range loaded {
		if p.Name != "main" && !slices.Contains(strings.Split(p.PkgPath, "/"), "internal") {
			module.Packages = append(module.Packages, p.Types)
		}
	}
	return module
}

// A description is a folder with the compiler's export data for each package, in a file named after its path.
const suffix = ".export"

func stored(t *testing.T, folder string) *apidiff.Module {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(folder, "*"+suffix))
	if err != nil || files == nil {
		t.Fatal("there is no description in ", folder)
	}
	module, imports := &apidiff.Module{Path: "darn"}, map[string]*types.Package{}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		path := strings.ReplaceAll(strings.TrimSuffix(filepath.Base(file), suffix), ".", "/")
		p, err := gcexportdata.Read(bytes.NewReader(data), token.NewFileSet(), imports, path)
		if err != nil {
			t.Fatal(err)
		}
		module.Packages = append(module.Packages, p)
	}
	return module
}

func store(t *testing.T, folder string, module *apidiff.Module) {
	t.Helper()
	for _, p := range module.Packages {
		var data bytes.Buffer
		if err := gcexportdata.Write(&data, nil, p); err != nil { // without positions, which would name files
			t.Fatal(err)
		}
		if err := os.WriteFile(filepath.Join(folder, strings.ReplaceAll(p.Path(), "/", ".")+suffix), data.Bytes(), 0o666); err != nil {
			t.Fatal(err)
		}
	}
}

// changes returns what differs between two descriptions.
func changes(before, now *apidiff.Module) (breaking, added []string) {
	for _, change := range apidiff.ModuleChanges(before, now).Changes {
		if change.Compatible {
			added = append(added, change.Message)
		} else {
			breaking = append(breaking, change.Message)
		}
	}
	return breaking, added
}

func TestPromisesAreKept(t *testing.T) {
	now := load(t, nil)
	for _, path := range []string{released, promised} {
		if breaking, _ := changes(stored(t, path), now); breaking != nil {
			t.Fatalf("these changes break programs written against %s:\n%s", path, strings.Join(breaking, "\n"))
		}
	}
	if *record {
		store(t, promised, now)
	} else if _, added := changes(stored(t, promised), now); added != nil {
		t.Errorf("these would be new promises; move them under internal, or run make promises:\n%s", strings.Join(added, "\n"))
	}
}

func TestABrokenPromiseIsSeen(t *testing.T) {
	path, err := filepath.Abs(root + "/backend/deprecated.go")
	if err != nil {
		t.Fatal(err)
	}
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	changed := strings.NewReplacer("func Synthesize(", "func Synthesise(", "Hopeless() bool", "Hopeless(effort int) bool").Replace(string(text))
	breaking, added := changes(stored(t, released), load(t, map[string][]byte{path: []byte(changed)}))
	for want, list := range map[string][]string{"Synthesize: removed": breaking, "Hopeless: changed": breaking, "Synthesise: added": added} {
		if !strings.Contains(strings.Join(list, "\n"), want) {
			t.Errorf("%q is not among %q", want, list)
		}
	}
}
