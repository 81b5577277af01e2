package emit

import (
	_ "embed"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"darn/frontend"
)

var (
	// cReserved lists C's keywords, the macros of the headers that the code includes, and the functions it calls.
	//go:embed c_reserved.txt
	cReserved string
	// cLibrary lists what the usual headers declare, which only a name at file scope would clash with.
	//go:embed c_library.txt
	cLibrary string
)

const (
	goReserved = `_ break case chan const continue default defer else fallthrough for func go goto if import interface map
		package range return select struct switch type var any append bool byte error false int int8 int16 int32 int64 iota len
		max min nil panic string true uint16 uint32 uint64 main init errors fmt io os rand big strconv strings`
	// go vet expects these methods to have other signatures.
	goMethods = `Format GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadFrom ReadRune Scan Seek UnmarshalJSON
		UnmarshalXML UnreadByte UnreadRune WriteByte WriteTo Is As Unwrap Print Observe`
)

// cReservedForm matches the names that <stdint.h> and <inttypes.h> keep for types and macros.
var cReservedForm = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`_t$|^PRI[diouxX]|^SCN|^U?INT.*_(MAX|MIN|C|WIDTH)$`)
})

// names keeps the sketch's names where the target allows, and makes up others that clash with none.
type names struct {
	global  map[string]string // by the sketch's name, for what is declared at the top
	local   map[string]string // likewise for variables; globals too, which are fields of a struct
	owned   map[string]string // what own has returned, by word
	givens  map[string]string // what given has returned, by parameter
	taken   map[string]bool
	methods map[string]bool
	temps   map[string]bool // of the current function
	isC     bool
	prefix  string // the entry's name

	env, random, state, err, result string // variables of the generated code
}

// reservedNames are the names that a target does not let a sketch have.
type reservedNames struct{ everywhere, atTop, methods []string }

func reservedIn(isC bool) reservedNames {
	if !isC {
		return reservedNames{everywhere: strings.Fields(goReserved), methods: strings.Fields(goMethods)}
	}
	everywhere := strings.Fields(cReserved)
	return reservedNames{
		everywhere: everywhere,
		atTop:      strings.Fields(cLibrary),
		methods:    append([]string{"context", "random", "Print", "observe"}, everywhere...),
	}
}

// declaredNames lists a sketch's names but the entry's: those that callers see, the others at the top, and
// those of variables.
func declaredNames(p *frontend.Program) (exported, private, variables []string) {
	for _, enum := range p.Enums {
		exported = append(exported, enum.Name)
		exported = append(exported, enum.Members...)
	}
	for _, s := range p.Consts {
		private = append(private, s.Var.Name)
	}
	for _, s := range p.Globals {
		variables = append(variables, s.Var.Name)
	}
	for _, f := range p.Funcs {
		if f != p.Entry {
			private = append(private, f.Name)
		}
		for _, v := range f.Params {
			variables = append(variables, v.Name)
		}
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Declare {
				variables = append(variables, s.Var.Name)
			}
		})
	}
	return exported, private, variables
}

func newNames(p *frontend.Program, o Options) *names {
	n := &names{
		global:  map[string]string{},
		local:   map[string]string{},
		owned:   map[string]string{},
		givens:  map[string]string{},
		taken:   map[string]bool{},
		methods: map[string]bool{},
		isC:     o.C,
	}
	reserved := reservedIn(o.C)
	for _, name := range reserved.methods {
		n.methods[name] = true
	}
	n.translate(p, reserved)

	entry := p.Entry.Name
	if entry == "main" {
		entry = o.Module
	}
	n.prefix = n.fresh(n.legal(n.export(entry)), reserved.atTop)
	n.global[p.Entry.Name] = n.prefix

	n.env = n.fresh("env", nil)
	n.random = n.fresh("random", nil)
	n.state = n.fresh("run", nil)
	n.err = n.fresh("err", nil)
	n.result = n.fresh("result", nil)
	return n
}

// translate names everything that a sketch declares, but the entry. All of its names are taken first, so that
// one which is altered cannot become another.
func (n *names) translate(p *frontend.Program, reserved reservedNames) {
	exported, private, variables := declaredNames(p)
	for _, name := range slices.Concat(reserved.everywhere, exported, private, variables) {
		n.taken[name] = true
	}
	choose := func(name, wanted string, alsoReserved []string) string {
		wanted = n.legal(wanted)
		clashes := slices.Contains(reserved.everywhere, name) || slices.Contains(alsoReserved, name)
		if wanted == name && !clashes {
			return name
		}
		return n.fresh(wanted, reserved.atTop)
	}
	for _, name := range exported {
		n.global[name] = choose(name, n.export(name), reserved.atTop)
	}
	for _, name := range private {
		n.global[name] = choose(name, name, reserved.atTop)
	}
	for _, name := range variables {
		if n.local[name] == "" {
			n.local[name] = choose(name, name, nil)
		}
	}
}

// legal changes the names that C keeps for itself by their form.
func (n *names) legal(name string) string {
	switch {
	case !n.isC:
		return name
	case name[0] == '_':
		return "v" + name
	case cReservedForm().MatchString(name):
		return name + "_"
	}
	return name
}

// fresh lengthens a name until it is neither taken nor among some others, and takes it.
func (n *names) fresh(name string, also []string) string {
	for n.taken[name] || slices.Contains(also, name) {
		name += "_"
	}
	n.taken[name] = true
	return name
}

// export returns a name that another Go package can use.
func (n *names) export(name string) string {
	if n.isC {
		return name
	}
	first, size := utf8.DecodeRuneInString(name)
	if upper := unicode.ToUpper(first); unicode.IsUpper(upper) {
		return string(upper) + name[size:]
	}
	return "X" + name
}

// method returns the name of an input function in the caller's interface.
func (n *names) method(name string) string {
	name = n.legal(n.export(name))
	for n.methods[name] {
		name += "_"
	}
	n.methods[name] = true
	return name
}

// own returns the name of something that the generated file declares for itself. It starts with the entry's
// name, so that several files can share a package.
func (n *names) own(word string) string {
	if n.owned[word] == "" {
		n.owned[word] = n.fresh(n.prefixed(word), nil)
	}
	return n.owned[word]
}

// prefixed joins the entry's name and a word in the target's style.
func (n *names) prefixed(word string) string {
	switch {
	case n.isC && word == strings.ToUpper(word):
		return strings.ToUpper(n.prefix + "_" + word)
	case n.isC:
		return n.prefix + "_" + word
	case word == "env": // the only one that callers name
		return n.prefix + "Env"
	}
	first, size := utf8.DecodeRuneInString(n.prefix)
	return string(unicode.ToLower(first)) + n.prefix[size:] + n.export(word)
}

// expand replaces each $word in a fixed part of a file by own(word).
func (n *names) expand(text string) string { return os.Expand(text, n.own) }

// given returns the name under which a C function receives an array that it copies.
func (n *names) given(v *frontend.Var) string {
	if n.givens[v.Name] == "" {
		n.givens[v.Name] = n.fresh(v.Name+"_given", nil)
	}
	return n.givens[v.Name]
}

// temp returns a name for a value that the sketch does not name.
func (n *names) temp(hint string) string {
	name := hint
	for i := 2; n.taken[name] || n.temps[name]; i++ {
		name = hint + strconv.Itoa(i)
	}
	n.temps[name] = true
	return name
}
