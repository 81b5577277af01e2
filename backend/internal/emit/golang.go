package emit

import (
	"go/format"
	"os"
	"strings"
)

// expand replaces each $word in a fixed part of a file by the name of something that the file declares for itself.
func (e *emitter) expand(text string) string {
	return os.Expand(text, e.own)
}

var goHelpers = [][2]string{
	{"draw", `
// $draw returns a number from lo to hi, each as likely as the others.
func $draw(source io.Reader, lo, hi int64) (int64, error) {
	if source == nil {
		source = ` + tag("crypto/rand") + `rand.Reader
	}
	n, err := rand.Int(source, ` + tag("math/big") + `big.NewInt(hi-lo+1))
	if err != nil {
		return 0, err
	}
	return lo + n.Int64(), nil
}
`},
	{"unreachable", `
// $unreachable stands for an operation that would fault. The proof shows that no run gets there.
func $unreachable() int64 { panic("unreachable") }
`},
}

func (e *emitter) helpers(table [][2]string, text string) (written string) {
	for _, helper := range table {
		if uses(text, "helper "+helper[0]) {
			written += e.expand(helper[1])
		}
	}
	return written
}

func (e *emitter) goFile() (string, error) {
	items, n := e.items(), e.needsOf(e.program.Entry)
	body := e.capture(func() {
		if n.env() {
			e.line("// %s is what %s needs from its caller. An error from an input ends the run.", e.own("env"), e.prefix)
			e.line("type %s interface {", e.own("env"))
			for _, in := range e.inputs {
				e.line("%s() (%s, error)", in.method, e.typeName(in.typ))
			}
			if n.prints {
				e.line("Print(line string)")
			}
			if n.observes {
				e.line("Observe()")
			}
			e.line("}\n")
		}
		e.sharedStruct()
		for _, it := range items {
			e.line("%s", it.text)
		}
		if e.Main {
			e.goMain()
		}
	})
	body += e.helpers(goHelpers, body)
	var imports []string
	for _, path := range []string{"crypto/rand", "errors", "fmt", "io", "math/big", "os", "strconv", "strings"} {
		if uses(body, path) {
			imports = append(imports, `"`+path+`"`)
		}
	}
	head := e.banner() + "\npackage " + e.Package + "\n\n"
	if imports != nil {
		head += "import (\n" + strings.Join(imports, "\n") + "\n)\n\n"
	}
	formatted, err := format.Source([]byte(head + untagged(body)))
	if err == nil {
		formatted, err = format.Source(formatted) // a comment that was moved may move again
	}
	return string(formatted), err
}
