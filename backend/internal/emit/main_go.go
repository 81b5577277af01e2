package emit

import (
	"strings"

	"darn/frontend"
)

const goCommandLine = `
// $arguments holds the values that the command line gives each name.
type $arguments map[string][]string

type $form struct {
	name, words string
	lo, hi      int64
	unsigned bool
	count       int
}

func $exit(status int, message string) {
	fmt.Fprintln(os.Stderr, message)
	os.Exit(status)
}

func (f $form) parse(text string) (int64, bool) {
	for i, word := range strings.Fields(f.words) {
		if word == text {
			return int64(i), true
		}
	}
	base := 10
	if strings.Contains(strings.ToLower(text), "0x") {
		base = 0
	}
	if f.unsigned {
		n, err := strconv.ParseUint(strings.TrimPrefix(text, "+"), base, 64)
		return int64(n), err == nil
	}
	n, err := strconv.ParseInt(text, base, 64)
	return n, err == nil && f.words == "" && f.lo <= n && n <= f.hi
}

func $parse(args []string) $arguments {
	given := $arguments{}
	for _, arg := range args {
		name, text, ok := strings.Cut(arg, "=")
		for _, value := range strings.FieldsFunc(text, func(c rune) bool { return strings.ContainsRune(", []{}", c) }) {
			fits := false
			for _, f := range $forms {
				_, valid := f.parse(value)
				fits = fits || valid && f.name == name
			}
			ok, given[name] = ok && fits, append(given[name], value)
		}
		if !ok {
			$exit(2, "not the name of an input with values that it can take: "+arg)
		}
	}
	for _, f := range $forms {
		if f.count > 0 && len(given[f.name]) != f.count {
			$exit(2, fmt.Sprintf("the parameter %s takes %d value(s)", f.name, f.count))
		}
	}
	return given
}

func (given $arguments) begin(form int) {
	name := $forms[form].name
	if values := given[name]; values != nil && len(values) == 0 {
		$exit(0, "the run stops here, because the values for "+name+" are used up")
	}
}

func (given $arguments) next(form int) int64 {
	f := $forms[form]
	values := given[f.name]
	if len(values) == 0 {
		$exit(2, "the input "+f.name+" needs more values")
	}
	n, ok := f.parse(values[0])
	if !ok {
		$exit(2, values[0]+" is no value for "+f.name)
	}
	given[f.name] = values[1:]
	return n
}

func ($arguments) Print(line string) { fmt.Println(line) }

func ($arguments) Observe() {}
`

// goMain writes a main that takes its inputs from the command line, and all that it needs.
func (e *emitter) goMain() {
	e.temps = map[string]bool{}
	given := e.temp("given")
	e.line("// main takes name=value for each input, and prints as `darn run` does.")
	e.line("func main() {")
	if e.takesEnv() || len(e.program.Entry.Params) > 0 {
		e.line("%s := %s(os.Args[1:])", given, e.own("parse"))
	} else {
		e.line("%s(os.Args[1:])", e.own("parse"))
	}
	e.goRunEntry(given)
	e.line("}\n")
	e.goCommandLine()
	e.goInputMethods(given)
}

// goRunEntry writes the part of main that calls the entry and prints its result.
func (e *emitter) goRunEntry(given string) {
	entry := e.program.Entry
	var args []string
	if e.takesEnv() {
		args = append(args, given)
	}
	if e.takesReader() {
		args = append(args, "nil")
	}
	for _, v := range entry.Params {
		e.line("var %s", e.declarator(e.local[v.Name], v.Type))
		e.take(e.named(e.local[v.Name], v.Type), v.Name, given)
		args = append(args, e.local[v.Name])
	}
	hasResult := entry.Result.Kind != frontend.Void
	results := e.err
	if hasResult {
		results = e.result + ", " + e.err
	}
	e.line("%s := %s(%s)", results, e.entry, strings.Join(args, ", "))
	e.line("if %s != nil {\n%s(2, %s.Error())\n}", e.err, e.own("exit"), e.err)
	if hasResult {
		e.line("fmt.Println(%s)", e.result)
	}
}

// goCommandLine writes the table of the arguments, and the functions that parse them.
func (e *emitter) goCommandLine() {
	e.line("var %s = []%s{", e.own("forms"), e.own("form"))
	for _, a := range e.arguments() {
		e.line("{%q, %q, %d, %d, %t, %d},", a.name, a.words(), a.typ.Lo, a.typ.Hi, a.typ.Unsigned, a.count)
	}
	e.line("}")
	e.line("%s", tag("fmt")+tag("os")+tag("strconv")+tag("strings")+e.expand(goCommandLine))
}

// goInputMethods makes the parsed command line answer the input functions.
func (e *emitter) goInputMethods(given string) {
	received := e.temp("value")
	for _, in := range e.inputs {
		e.line("func (%s %s) %s() (%s, %s error) {", given, e.own("arguments"), in.method, e.declarator(received, in.typ), e.err)
		e.take(e.named(received, in.typ), in.name, given)
		e.line("return %s, nil\n}\n", received)
	}
}
