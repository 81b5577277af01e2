package emit

// The names in names.former are those by which callers may know a part of the interface. This file declares them.

// goAliases writes the former names of the enums, their members, the caller's interface and the entry.
func (e *emitter) goAliases() {
	alias := func(keyword, name string) {
		if former := e.former[name]; former != "" {
			e.line("// Deprecated: use %[1]s.\n%[2]s %[3]s = %[1]s\n", name, keyword, former)
		}
	}
	for _, enum := range e.program.Enums {
		alias("type", e.global[enum.Name])
		for _, member := range enum.Members {
			alias("const", e.global[member])
		}
	}
	if e.takesEnv() {
		alias("type", e.public("env"))
	}
	if former := e.former[e.entry]; former != "" {
		e.goEntryAlias(former)
	}
}

func (e *emitter) goEntryAlias(former string) {
	entry := e.program.Entry
	var args []string
	if e.takesEnv() {
		args = append(args, e.env)
	}
	if e.takesReader() {
		args = append(args, e.random)
	}
	args = append(args, e.parameterNames(entry)...)
	e.line("// Deprecated: use %s.", e.entry)
	e.line("func %s%s {", former, e.goParameters(entry))
	e.line("return %s\n}\n", callOf(e.entry, args...))
}

// cAlias returns a macro by which callers reach an entry that is named after a function of the system, or "".
func (e *emitter) cAlias() string {
	former, entry := e.former[e.entry], e.program.Entry
	if former == "" {
		return ""
	}
	macro := former + "(...) " + e.entry + "(__VA_ARGS__)"
	if len(entry.Params) == 0 && !e.takesEnv() && !e.storesResult(entry) {
		macro = former + "() " + e.entry + "()"
	}
	return "// The symbol " + former + " is left to the system's library.\n#define " + macro + "\n\n"
}
