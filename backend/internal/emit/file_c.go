package emit

import (
	"fmt"
	"strings"

	"darn/frontend"
)

func cOperator(word, result string) helper {
	return helper{word: word, text: fmt.Sprintf("static int64_t $%s(int64_t a, int64_t b) { return %s; }\n\n", word, result)}
}

var cHelpers = []helper{
	cOperator("add", "(int64_t)((uint64_t)a + (uint64_t)b)"),
	cOperator("subtract", "(int64_t)((uint64_t)a - (uint64_t)b)"),
	cOperator("multiply", "(int64_t)((uint64_t)a * (uint64_t)b)"),
	cOperator("divide", "b == -1 ? (int64_t)(0 - (uint64_t)a) : a / b"),
	cOperator("remainder", "b == -1 ? 0 : a % b"),
	cOperator("shift", "(int64_t)((uint64_t)a << b)"),
	cOperator("min", "a < b ? a : b"),
	cOperator("max", "a > b ? a : b"),
	{word: "unreachable", text: `// Stands for an operation that would fault. The proof shows that no run gets there.
static int64_t $unreachable(void) { ` + tag("stdlib.h") + `abort(); }

`},
	{word: "join", text: `// The proof shows that the result fits.
static $string $join(const char *a, const char *b) {
    $string joined = {0};
    size_t n = 0;
    for (; *a != '\0' && n < sizeof joined.bytes - 1; a++) {
        joined.bytes[n++] = *a;
    }
    for (; *b != '\0' && n < sizeof joined.bytes - 1; b++) {
        joined.bytes[n++] = *b;
    }
    return joined;
}

`},
	{word: "draw", text: `// Draws a number from lo to hi, each as likely as the others.
static $status $draw(const $env *env, int64_t lo, int64_t hi, int64_t *drawn) {
    uint64_t count = (uint64_t)(hi - lo) + 1, bits = 0;
    do {
        bool supplied = env != NULL && env->random != NULL;
        if (supplied ? !env->random(env->context, &bits, sizeof bits) : ` + tag("sys/random.h") + `getentropy(&bits, sizeof bits) != 0) {
            return $NO_RANDOM;
        }
    } while (bits >= UINT64_MAX - UINT64_MAX % count);
    *drawn = lo + (int64_t)(bits % count);
    return $OK;
}

`},
}

const cStatus = `typedef enum {
    $OK,
    $BAD_INPUT, // an input lies outside what the proof covers
    $NO_INPUT, // an input function returned false
    $NO_RANDOM // no random bytes could be had
} $status;
`

// cBasicIncludes are what the interface needs, and so what every file has.
const cBasicIncludes = "#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n"

// cInterface returns what a caller needs.
func (e *emitter) cInterface(items []*item) string {
	return e.capture(func() {
		for _, it := range items {
			if it.public {
				e.line("%s", it.text)
			}
		}
		if e.joins {
			e.line("typedef struct {\n    char bytes[%d]; // ends with a zero\n} %s;\n", e.Longest+1, e.own("string"))
		}
		e.line("%s", e.expand(cStatus))
		if e.takesEnv() {
			e.cEnv()
		}
	})
}

func (e *emitter) cEnv() {
	n := e.needsOf(e.program.Entry)
	e.line("// What %s needs from its caller. Each function is handed context.", e.prefix)
	e.line("typedef struct {")
	e.indented(func() {
		e.line("void *context;")
		for _, in := range e.inputs {
			e.line("bool (*%s)(void *context, %s); // false ends the run", in.method, e.received("value", in.typ))
		}
		if n.prints {
			e.line("void (*Print)(void *context, const char *line);")
		}
		if n.observes {
			e.line("void (*observe)(void *context);")
		}
		if n.draws {
			e.line("bool (*random)(void *context, void *bytes, size_t size); // NULL for the system's source")
		}
	})
	e.line("} %s;\n", e.own("env"))
}

// pointee returns what a parameter that hands over a value of t points to. An array is passed as a pointer as it is.
func pointee(name string, t frontend.Type) string {
	if t.Len > 0 {
		return name
	}
	return "*" + name
}

// received declares the parameter through which an input function hands over its value.
func (e *emitter) received(name string, t frontend.Type) string {
	return e.declarator(pointee(name, t), t)
}

func (e *emitter) cFile() (source, header string) {
	items := e.items()
	definitions := e.cDefinitions(items)
	includes := cIncludes(definitions)
	declarations := e.cInterface(items)
	if e.Header == "" {
		source = cBasicIncludes + includes + "\n" + declarations + definitions
	} else {
		header = e.cHeader(declarations)
		source = strings.TrimSpace(`#include "`+e.Header+"\"\n\n"+includes) + "\n\n" + definitions
	}
	return untagged(e.banner() + "\n" + strings.TrimSpace(source) + "\n"), untagged(header)
}

func (e *emitter) cHeader(declarations string) string {
	guard := e.own("H")
	return e.banner() + "\n" +
		"#ifndef " + guard + "\n#define " + guard + "\n\n" +
		cBasicIncludes + "\n" +
		declarations +
		e.purpose() + "\n" + e.cSignature(e.program.Entry) + ";\n\n" +
		"#endif\n"
}

// cDefinitions returns all that callers do not see, each thing declared before its first use.
func (e *emitter) cDefinitions(items []*item) string {
	var constants, prototypes, functions string
	for _, it := range items {
		switch {
		case it.public:
		case it.function == nil:
			constants += it.text + "\n"
		default:
			if uses(functions, it.name) {
				prototypes += e.cSignature(it.function) + ";\n\n"
			}
			functions += it.text + "\n"
		}
	}
	if e.Main {
		functions += e.capture(e.cMain)
	}
	for _, enum := range e.program.Enums {
		if word := memberNames(enum); uses(functions, helperUse(word)) {
			constants += fmt.Sprintf("static const char *const %s[] = {%s};\n\n", e.own(word), e.quoteAll(enum.Members))
		}
	}
	return constants + e.capture(e.sharedStruct) + e.usedHelpers(cHelpers, functions) + prototypes + functions
}

// cIncludes returns the includes that some code needs beyond the basic ones.
func cIncludes(code string) (includes string) {
	for _, name := range []string{"stdio.h", "stdlib.h", "string.h", "sys/random.h"} {
		if uses(code, name) {
			includes += "#include <" + name + ">\n"
		}
	}
	return includes
}
