package emit

import (
	_ "embed"
	"regexp"
	"slices"
	"strconv"
	"strings"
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

// names keeps the sketch's names where the target allows, and makes up others that clash with none.
type names struct {
	global  map[string]string // by the sketch's name, for what is declared at the top
	local   map[string]string
	taken   map[string]bool
	methods map[string]bool
	temps   map[string]bool // of the current function
	isC     bool
	prefix  string

	env, random, state, err, result string // variables of the generated code
}

func newNames(p *frontend.Program, o Options) *names {
	n := &names{global: map[string]string{}, local: map[string]string{}, taken: map[string]bool{}, methods: map[string]bool{}, isC: o.C}
	reserved, atTop, methods := strings.Fields(goReserved), []string(nil), strings.Fields(goMethods)
	if o.C {
		reserved, atTop = strings.Fields(cReserved), strings.Fields(cLibrary)
		methods = append([]string{"context", "random", "Print", "observe"}, reserved...)
	}
	for _, name := range methods {
		n.methods[name] = true
	}
	var exported, others, locals []string
	for _, enum := range p.Enums {
		exported = append(append(exported, enum.Name), enum.Members...)
	}
	for _, s := range p.Consts {
		others = append(others, s.Var.Name)
	}
	for _, s := range p.Globals {
		locals = append(locals, s.Var.Name)
	}
	for _, f := range p.Funcs {
		if f != p.Entry {
			others = append(others, f.Name)
		}
		for _, v := range f.Params {
			locals = append(locals, v.Name)
		}
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Declare {
				locals = append(locals, s.Var.Name)
			}
		})
	}
	for _, name := range slices.Concat(reserved, exported, others, locals) {
		n.taken[name] = true
	}
	keep := func(name, wanted string, top bool) string {
		if wanted = n.legal(wanted); wanted != name || slices.Contains(reserved, name) || top && slices.Contains(atTop, name) {
			return n.fresh(wanted, atTop)
		}
		return name
	}
	for _, name := range exported {
		n.global[name] = keep(name, n.export(name), true)
	}
	for _, name := range others {
		n.global[name] = keep(name, name, true)
	}
	for _, name := range locals {
		if n.local[name] == "" {
			n.local[name] = keep(name, name, false)
		}
	}
	entry := p.Entry.Name
	if entry == "main" {
		entry = o.Module
	}
	n.prefix = n.fresh(n.legal(n.export(entry)), atTop)
	n.global[p.Entry.Name] = n.prefix
	n.env, n.random, n.state, n.err = n.fresh("env", nil), n.fresh("random", nil), n.fresh("run", nil), n.fresh("err", nil)
	n.result = n.fresh("result", nil)
	return n
}

// legal changes the names that C keeps for itself by their form.
func (n *names) legal(name string) string {
	switch {
	case !n.isC:
	case name[0] == '_':
		return "v" + name
	case strings.HasSuffix(name, "_t") || strings.HasPrefix(name, "PRI") && len(name) > 3 && strings.ContainsAny(name[3:4], "diouxX"),
		strings.HasPrefix(name, "SCN"), strings.Contains(name, "INT") && regexp.MustCompile(`^U?INT.*_(MAX|MIN|C|WIDTH)$`).MatchString(name):
		return name + "_"
	}
	return name
}

func (n *names) fresh(name string, also []string) string {
	for n.taken[name] || slices.Contains(also, name) {
		name += "_"
	}
	n.taken[name] = true
	return name
}

// export returns a name that another Go package can use.
func (n *names) export(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	if upper := unicode.ToUpper(first); n.isC {
		return name
	} else if unicode.IsUpper(upper) {
		return string(upper) + name[size:]
	}
	return "X" + name
}

// method returns the name of an input function in the caller's interface.
func (n *names) method(name string) string {
	for name = n.legal(n.export(name)); n.methods[name]; {
		name += "_"
	}
	n.methods[name] = true
	return name
}

// own returns the name of something that the generated file declares for itself. It starts with the entry's
// name, so that several files can share a package.
func (n *names) own(word string) string {
	key := " " + word
	if n.global[key] == "" {
		name := n.prefix + "_" + word
		switch first, size := utf8.DecodeRuneInString(n.prefix); {
		case n.isC && word == strings.ToUpper(word):
			name = strings.ToUpper(name)
		case n.isC:
		case word == "env":
			name = n.prefix + "Env"
		default:
			name = string(unicode.ToLower(first)) + n.prefix[size:] + n.export(word)
		}
		n.global[key] = n.fresh(name, nil)
	}
	return n.global[key]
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
