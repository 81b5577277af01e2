package emit

import (
	"go/format"
	"slices"
)

var goHelpers = []helper{
	{word: "draw", text: `
// $draw returns a number from lo to hi, each as likely as the others. A uint64 is given as its bits.
func $draw(source io.Reader, lo, hi int64) (int64, error) {
	if source == nil {
		source = ` + tag("crypto/rand") + `rand.Reader
	}
	count := ` + tag("math/big") + `big.NewInt(1)
	count.Add(count, big.NewInt(0).SetUint64(uint64(hi-lo)))
	n, err := rand.Int(source, count)
	if err != nil {
		return 0, err
	}
	return lo + int64(n.Uint64()), nil
}
`},
	{word: "abs", text: `
func $abs(n int64) int64 { return max(n, -n) }
`},
	{word: "observe", text: `
// $observe tells the caller of an observe, if there is a caller to tell.
func $observe(env interface{ Observe() }) {
	if env != nil {
		env.Observe()
	}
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
		write := func(stepping bool) {
			for _, it := range items {
				if it.stepping == stepping {
					e.line("%s", it.text)
				}
			}
		}
		write(false)
		e.machineTypes()
		e.stepperType()
		write(true)
		e.goAliases()
		if e.Main {
			e.goMain()
		}
	})
	body += e.usedHelpers(slices.Concat(goHelpers, goSecretHelpers), body)
	file := e.banner() + "\npackage " + e.Package + "\n\n" + goImports(body) + untagged(body)
	formatted, err := format.Source([]byte(file))
	if err == nil {
		formatted, err = format.Source(formatted) // a comment that was moved may move again
	}
	return string(formatted), err
}

func (e *emitter) goEnv() {
	n, env := e.needsOf(e.program.Entry), e.public("env")
	needed := func() {
		for _, in := range e.inputs {
			e.line("%s() (%s, error)", in.method, e.typeName(in.typ))
		}
		if n.prints {
			e.line("Print(line string)")
		}
	}
	if n.callsBack() {
		e.line("// %s is what %s needs from its caller. An error from an input ends the run.", env, e.entry)
	} else {
		e.line("// %s is told of each observe in %s. It may be nil.", env, e.entry)
	}
	e.line("type %s interface {", env)
	needed()
	if n.observes {
		e.line("Observe()")
	}
	e.line("}\n")
	if !n.observes || !n.callsBack() {
		return
	}
	needs, adapter, wrapper := e.public("needs"), e.public("unobserved"), e.own("ignoring")
	e.line("// %s is %s without Observe.\ntype %[1]s interface {", needs, env)
	needed()
	e.line("}\n")
	e.line("// %s returns the %s of a caller that has no use for Observe.", adapter, env)
	e.line("func %s(needs %s) %s {\nif needs == nil {\nreturn nil\n}\nreturn %s{needs}\n}\n", adapter, needs, env, wrapper)
	e.line("type %s struct{ %s }\n\nfunc (%[1]s) Observe() {}\n", wrapper, needs)
}

// goImports returns the import declaration that some code needs, or "".
func goImports(code string) string {
	var imports string
	for _, path := range []string{"crypto/rand", "errors", "fmt", "io", "math/big", "os", "strconv", "strings", "unsafe"} {
		if uses(code, path) {
			imports += `"` + path + "\"\n"
		}
	}
	if imports == "" {
		return ""
	}
	return "import (\n" + imports + ")\n\n"
}
