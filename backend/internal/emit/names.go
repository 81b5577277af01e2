package emit

import (
	"go/token"
	"os"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
	"darn/internal/timing"
)

// names keeps the sketch's names where the target allows, and makes up others that clash with none.
//
// Callers rely on the names in the interface, and a clash is settled in favour of the name that was taken first. So
// newNames takes those of the entry's interface before any other.
type names struct {
	global    map[string]string // by the sketch's name, for what is declared at the top
	local     map[string]string // likewise for variables; globals too, which are fields of a struct
	instances map[*frontend.Func]string
	fields    map[*frontend.Field]string
	owned     map[string]string // what own and public have returned, by word
	givens    map[string]string // what given has returned, by parameter
	former    map[string]string // by a name in the interface, another that callers may know it by
	taken     namespace
	methods   namespace
	temps     map[string]bool // of the current function
	reserved  reservedNames
	linked    []string // the functions of the target's libraries
	isC       bool
	entry     string // the name of the function that runs the sketch
	stem      string // what the names that the file declares for itself start with

	env, random, state, err, result string // variables of the generated code
}

// A namespace is the names that are taken in one scope.
type namespace map[string]bool

func namespaceOf(names ...string) namespace {
	space := namespace{}
	for _, name := range names {
		space[name] = true
	}
	return space
}

// fresh lengthens a name until it is neither taken nor among some others, and takes it.
func (space namespace) fresh(name string, also ...string) string {
	for space[name] || slices.Contains(also, name) {
		name += "_"
	}
	space[name] = true
	return name
}

// declaredNames lists a sketch's names but the entry's: those that callers see, the others at the top, and
// those of variables.
func declaredNames(p *frontend.Program) (exported, private, variables []string) {
	for _, enum := range p.Enums {
		exported = append(exported, enum.Name)
		exported = append(exported, enum.Members...)
	}
	for _, record := range p.Structs {
		exported = append(exported, record.Name)
	}
	for _, s := range p.Consts {
		private = append(private, s.Var.Name)
	}
	for _, s := range p.Globals {
		variables = append(variables, s.Var.Name)
	}
	for _, f := range p.Funcs {
		if f != p.Entry && !slices.Contains(private, f.Name) {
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
	reserved := reservedIn(o.C, timing.Required(p))
	n := &names{
		global:    map[string]string{},
		local:     map[string]string{},
		instances: map[*frontend.Func]string{},
		fields:    map[*frontend.Field]string{},
		owned:     map[string]string{},
		givens:    map[string]string{},
		former:    map[string]string{},
		taken:     namespaceOf(reserved.everywhere...),
		methods:   namespaceOf(reserved.methods...),
		reserved:  reserved,
		linked:    slices.Concat(reserved.atTop, reserved.standard, reserved.system),
		isC:       o.C,
	}
	if o.Prefix == "" {
		n.translate(p, o.Module)
	} else {
		n.translateWithPrefix(p, o.Prefix)
	}
	n.env = n.taken.fresh("env")
	n.random = n.taken.fresh("random")
	n.state = n.taken.fresh("run")
	n.err = n.taken.fresh("err")
	n.result = n.taken.fresh("result")
	n.nameInterface(p, o.Prefix == "")
	n.nameInstances(p)
	for _, record := range p.Structs {
		members := n.members()
		for _, field := range record.Fields {
			n.fields[field] = n.member(members, field.Name)
		}
	}
	return n
}

// translate names everything that a sketch declares. All of its names are taken first, so that one which is
// altered cannot become another.
func (n *names) translate(p *frontend.Program, module string) {
	exported, private, variables := declaredNames(p)
	for _, name := range slices.Concat(exported, private, variables) {
		n.taken[name] = true
	}
	for _, name := range exported {
		n.global[name] = n.choose(name, n.export(name), n.reserved.atTop)
	}
	for _, name := range private {
		n.global[name] = n.choose(name, name, n.linked)
	}
	n.translateVariables(variables)
	entry := p.Entry.Name
	if entry == "main" {
		entry = module
	}
	n.stem = n.taken.fresh(n.legal(n.export(entry)), n.reserved.atTop...)
}

// translateWithPrefix is translate for a file all of whose names at the top start with a prefix.
func (n *names) translateWithPrefix(p *frontend.Program, prefix string) {
	exported, private, variables := declaredNames(p)
	for _, name := range variables {
		n.taken[name] = true
	}
	n.translateVariables(variables)
	prefixed := func(name string, public bool) string {
		return n.taken.fresh(n.legal(n.joined(prefix, name, public)), n.linked...)
	}
	if p.Entry.Name == "main" {
		n.stem = n.taken.fresh(n.legal(prefix))
	} else {
		n.stem = prefixed(p.Entry.Name, true)
	}
	for _, name := range exported {
		n.global[name] = prefixed(name, true)
	}
	for _, name := range private {
		n.global[name] = prefixed(name, token.IsExported(name))
	}
}

func (n *names) translateVariables(variables []string) {
	for _, name := range variables {
		if n.local[name] == "" {
			n.local[name] = n.choose(name, name, nil)
		}
	}
}

// choose returns a name of the sketch as it is if that is wanted and allowed, and else one like the wanted one.
func (n *names) choose(name, wanted string, alsoReserved []string) string {
	wanted = n.legal(wanted)
	clashes := slices.Contains(n.reserved.everywhere, name) || slices.Contains(alsoReserved, name)
	if wanted == name && !clashes {
		return name
	}
	return n.taken.fresh(wanted, n.reserved.atTop...)
}

// nameInterface settles the names that callers of the entry use. If one gives way to a better one, and callers may
// know it, it is kept in n.former.
func (n *names) nameInterface(p *frontend.Program, keepsFormer bool) {
	n.entry = n.stem
	env := n.public("env")
	if n.isC {
		for _, word := range []string{"status", "string", "OK", "BAD_INPUT", "NO_INPUT", "NO_RANDOM", "H"} {
			n.public(word)
		}
		n.entry = n.taken.freshIfAmong(n.entry, n.linked)
		if keepsFormer && slices.Contains(n.reserved.system, n.stem) {
			n.former[n.entry] = n.stem
		}
	} else if keepsFormer {
		exported, _, _ := declaredNames(p)
		for _, name := range exported {
			n.global[name] = n.restyled(n.global[name])
		}
		n.entry = n.restyled(n.entry)
		if n.entry != n.stem {
			n.stem = n.entry
			n.owned["env"] = n.restyled(env)
		}
	}
	n.global[p.Entry.Name] = n.entry
}

// freshIfAmong returns a name that is already taken, or a fresh one in its place if it is among some others.
func (space namespace) freshIfAmong(name string, others []string) string {
	if slices.Contains(others, name) {
		return space.fresh(name, others...)
	}
	return name
}

// restyled returns a Go name without its underscores, if that name is free.
func (n *names) restyled(name string) string {
	better := mixedCaps(name)
	if n.taken[better] {
		return name
	}
	n.former[better] = name
	return n.taken.fresh(better)
}

// nameInstances tells the instances of a function apart by their lengths, as in copy_4x2.
func (n *names) nameInstances(p *frontend.Program) {
	count := map[string]int{}
	for _, f := range p.Funcs {
		count[f.Name]++
	}
	for _, f := range p.Funcs {
		name := n.global[f.Name]
		if count[f.Name] > 1 {
			var lengths []string
			for _, v := range f.Params {
				if v.Unsized {
					lengths = append(lengths, strconv.Itoa(v.Type.Len))
				}
			}
			if n.isC {
				name += "_"
			}
			name = n.taken.fresh(name+strings.Join(lengths, "x"), n.linked...)
		}
		n.instances[f] = name
	}
}

// method returns the name of an input function in the caller's interface.
func (n *names) method(name string) string { return n.methods.fresh(n.legal(n.export(name))) }

// members returns the scope of a struct in which some names are spoken for.
func (n *names) members(taken ...string) namespace {
	return namespaceOf(slices.Concat(n.reserved.everywhere, taken)...)
}

// member returns the name of a field that callers use.
func (n *names) member(members namespace, name string) string {
	return members.fresh(n.legal(n.idiomatic(name)))
}

// own returns the name of something that the generated file declares for itself. It starts with the entry's
// name, so that several files can share a package.
func (n *names) own(word string) string { return n.remembered(word, false) }

// public is own for what callers use.
func (n *names) public(word string) string { return n.remembered(word, true) }

func (n *names) remembered(word string, public bool) string {
	if n.owned[word] == "" {
		n.owned[word] = n.derived(word, public)
	}
	return n.owned[word]
}

// derived returns a new name that starts with the entry's. In C, a word in capitals makes all of it so.
func (n *names) derived(word string, public bool) string {
	name := n.joined(n.stem, word, public)
	if n.isC && word == strings.ToUpper(word) {
		name = strings.ToUpper(name)
	}
	return n.taken.fresh(name, n.linked...)
}

// expand replaces each $word in a fixed part of a file by own(word).
func (n *names) expand(text string) string { return os.Expand(text, n.own) }

// given returns the name under which a C function receives an array that it copies.
func (n *names) given(v *frontend.Var) string {
	if n.givens[v.Name] == "" {
		n.givens[v.Name] = n.taken.fresh(v.Name + "_given")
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
