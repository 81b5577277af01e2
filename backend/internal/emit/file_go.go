package emit

import "go/format"

var goHelpers = []helper{
	{word: "draw", text: `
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
	{word: "unreachable", text: `
// $unreachable stands for an operation that would fault. The proof shows that no run gets there.
func $unreachable() int64 { panic("unreachable") }
`},
}

// goFile leaves the layout to gofmt.
func (e *emitter) goFile() (string, error) {
	items := e.items()
	body := e.capture(func() {
		if e.takesEnv() {
			e.goEnv()
		}
		e.sharedStruct()
		for _, it := range items {
			e.line("%s", it.text)
		}
		if e.Main {
			e.goMain()
		}
	})
	body += e.usedHelpers(goHelpers, body)
	file := e.banner() + "\npackage " + e.Package + "\n\n" + goImports(body) + untagged(body)
	formatted, err := format.Source([]byte(file))
	if err == nil {
		formatted, err = format.Source(formatted) // a comment that was moved may move again
	}
	return string(formatted), err
}

func (e *emitter) goEnv() {
	n := e.needsOf(e.program.Entry)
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

// goImports returns the import declaration that some code needs, or "".
func goImports(code string) string {
	var imports string
	for _, path := range []string{"crypto/rand", "errors", "fmt", "io", "math/big", "os", "strconv", "strings"} {
		if uses(code, path) {
			imports += `"` + path + "\"\n"
		}
	}
	if imports == "" {
		return ""
	}
	return "import (\n" + imports + ")\n\n"
}
