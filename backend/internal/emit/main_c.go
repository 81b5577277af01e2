package emit

import "strings"

const cForm = `typedef struct {
    const char *name, *words;
    int64_t lo, hi;
    bool is_unsigned;
    int count;
} $form;
`

const cCommandLine = `// The command line, and how many values each input has had.
typedef struct {
    char **args;
    int used[sizeof $forms / sizeof $forms[0]];
} $arguments;

static _Noreturn void $exit(int status, const char *message, const char *name) {
    fprintf(stderr, "%s: %s\n", message, name);
    exit(status);
}

static bool $names(const char *arg, const $form *f) {
    return strncmp(arg, f->name, strlen(f->name)) == 0 && arg[strlen(f->name)] == '=';
}

// Returns where the value after the one at text starts, or NULL.
static const char *$following(const char *text, bool first) {
    text += first ? strcspn(text, "=") + 1 : strcspn(text, ", []{}");
    text += strspn(text, ", []{}");
    return *text != '\0' ? text : NULL;
}

static bool $parse(const $form *f, const char *text, int64_t *n) {
    size_t size = strcspn(text, ", []{}");
    const char *word = f->words;
    for (*n = 0; *word != '\0'; ++*n) {
        size_t length = strcspn(word, " ");
        if (length == size && strncmp(word, text, size) == 0) {
            return true;
        }
        word += length + strspn(word + length, " ");
    }
    const char *end = text + size;
    bool negative = *text == '-';
    text += negative || *text == '+';
    uint64_t base = text[0] == '0' && (text[1] == 'x' || text[1] == 'X') ? 16 : 10, magnitude = 0;
    text += base == 16 ? 2 : 0;
    bool ok = *f->words == '\0' && text < end;
    for (; ok && text < end; text++) {
        const char *digits = "0123456789abcdef0123456789ABCDEF", *at = strchr(digits, *text);
        uint64_t digit = at != NULL ? (uint64_t)(at - digits) % 16 : base;
        ok = digit < base && magnitude <= (UINT64_MAX - digit) / base;
        magnitude = magnitude * base + digit;
    }
    *n = (int64_t)(negative ? 0 - magnitude : magnitude);
    if (f->is_unsigned) {
        return ok && !negative;
    }
    return ok && (*n == 0 || (*n < 0) == negative) && f->lo <= *n && *n <= f->hi;
}

// Returns value number i of an input, or NULL.
static const char *$find(const $arguments *given, const $form *f, int i) {
    for (char **arg = given->args; *arg != NULL; arg++) {
        const char *text = $names(*arg, f) ? $following(*arg, true) : NULL;
        for (; text != NULL; text = $following(text, false)) {
            if (i-- == 0) {
                return text;
            }
        }
    }
    return NULL;
}

static void $check(const $arguments *given) {
    for (char **arg = given->args; *arg != NULL; arg++) {
        bool ok = strchr(*arg, '=') != NULL;
        for (const char *text = ok ? $following(*arg, true) : NULL; ok && text != NULL; text = $following(text, false)) {
            int64_t n;
            ok = false;
            for (const $form *f = $forms; f->name != NULL; f++) {
                ok = ok || ($names(*arg, f) && $parse(f, text, &n));
            }
        }
        if (!ok) {
            $exit(2, "not the name of an input with values that it can take", *arg);
        }
    }
    for (const $form *f = $forms; f->name != NULL; f++) {
        if (f->count > 0 && ($find(given, f, f->count - 1) == NULL || $find(given, f, f->count) != NULL)) {
            $exit(2, "wrong number of values for the parameter", f->name);
        }
    }
}

`

const cNext = `// Returns the count of the values that an input has had, which all of its forms share.
static int *$count($arguments *given, int form) {
    int first = 0;
    while (strcmp($forms[first].name, $forms[form].name) != 0) {
        first++;
    }
    return &given->used[first];
}

static void $begin($arguments *given, int form) {
    int used = *$count(given, form);
    if (used > 0 && $find(given, &$forms[form], used) == NULL) {
        $exit(0, "the run stops here, because the values are used up for", $forms[form].name);
    }
}

static int64_t $next($arguments *given, int form) {
    const $form *f = &$forms[form];
    const char *text = $find(given, f, (*$count(given, form))++);
    int64_t n = 0;
    if (text == NULL || !$parse(f, text, &n)) {
        $exit(2, "no fitting value for the input", f->name);
    }
    return n;
}

`

// cMain writes a main that takes its inputs from the command line, and all that it needs.
func (e *emitter) cMain() {
	e.temps = map[string]bool{}
	given := e.temp("given")
	e.cCommandLine()
	callbacks := e.cCallbacks()
	argc, argv := e.temp("argc"), e.temp("argv")
	e.line("// Takes name=value for each input, and prints as `darn run` does.")
	e.line("int main(int %s, char **%s) {", argc, argv)
	e.indented(func() {
		e.simple("%s %s = {.args = %s + (%s > 0)}", e.own("arguments"), given, argv, argc)
		e.simple("%s(&%s)", e.own("check"), given)
		e.cRunEntry(given, callbacks)
		e.simple("return 0")
	})
	e.line("}")
}

// cCommandLine writes the table of the arguments, and the functions that parse them.
func (e *emitter) cCommandLine() {
	e.line("%s", tag("stdio.h")+tag("stdlib.h")+tag("string.h")+e.expand(cForm))
	e.line("static const %s %s[] = {", e.own("form"), e.own("forms"))
	for _, a := range e.arguments() {
		lo, hi := e.number(a.typ.Lo), e.number(a.typ.Hi)
		e.line("    {%s, %s, %s, %s, %t, %d},", e.quote(a.name), e.quote(a.words()), lo.text, hi.text, a.typ.Unsigned, a.count)
	}
	e.line("    {NULL, NULL, 0, 0, false, 0},\n};\n")
	e.out.WriteString(e.expand(cCommandLine))
	if len(e.program.Entry.Params)+len(e.inputs) > 0 {
		e.out.WriteString(e.expand(cNext))
	}
}

// cCallbacks writes the functions that main hands to the entry, and returns the initialisers of their fields.
func (e *emitter) cCallbacks() (fields []string) {
	context, received := e.temp("context"), e.temp("value")
	for _, in := range e.inputs {
		name := e.own("read_" + in.method)
		e.line("static bool %s(void *%s, %s) {", name, context, e.pointerDeclarator(received, in.typ))
		e.indented(func() { e.take(e.pointedTo(received, in.typ), in.name, context) })
		e.line("    return true;\n}\n")
		fields = append(fields, "."+in.method+" = "+name)
	}
	if e.needsOf(e.program.Entry).prints {
		e.line("%s", e.expand("static void $print(void *context, const char *line) {\n    (void)context;\n    puts(line);\n}\n"))
		fields = append(fields, ".Print = "+e.own("print"))
	}
	return fields
}

// cRunEntry writes the part of main that calls the entry and prints its result.
func (e *emitter) cRunEntry(given string, callbacks []string) {
	entry := e.program.Entry
	var args []string
	if e.takesEnv() {
		fields := append([]string{".context = &" + given}, callbacks...)
		e.simple("%s %s = {%s}", e.own("env"), e.env, strings.Join(fields, ", "))
		args = append(args, "&"+e.env)
	}
	for _, v := range entry.Params {
		e.simple("%s", e.declarator(e.local[v.Name], v.Type))
		e.take(e.named(e.local[v.Name], v.Type), v.Name, "&"+given)
		args = append(args, e.local[v.Name])
	}
	var result value
	if e.storesResult(entry) {
		result = e.temporary(e.result, entry.Result).read
		e.simple("%s", e.declarator(e.result, entry.Result))
		args = append(args, e.address(result))
	}
	e.line("if (%s(%s) != %s) {", e.entry, strings.Join(args, ", "), e.own("OK"))
	e.line(`    %s(2, "the run failed", "an input does not satisfy its where, or there are no random bytes");`, e.own("exit"))
	e.line("}")
	if e.storesResult(entry) {
		e.simple(`printf("%%s\n", %s)`, e.lineOf([]value{result}))
	}
}
