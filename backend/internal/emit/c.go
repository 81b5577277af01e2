package emit

import (
	"fmt"
	"slices"
	"strings"

	"darn/frontend"
)

func cOperator(word, result string) [2]string {
	return [2]string{word, fmt.Sprintf("static int64_t $%s(int64_t a, int64_t b) { return %s; }\n\n", word, result)}
}

var cHelpers = [][2]string{
	cOperator("add", "(int64_t)((uint64_t)a + (uint64_t)b)"),
	cOperator("subtract", "(int64_t)((uint64_t)a - (uint64_t)b)"),
	cOperator("multiply", "(int64_t)((uint64_t)a * (uint64_t)b)"),
	cOperator("divide", "b == -1 ? (int64_t)(0 - (uint64_t)a) : a / b"),
	cOperator("remainder", "b == -1 ? 0 : a % b"),
	cOperator("shift", "(int64_t)((uint64_t)a << b)"),
	cOperator("min", "a < b ? a : b"),
	cOperator("max", "a > b ? a : b"),
	{"unreachable", `// Stands for an operation that would fault. The proof shows that no run gets there.
static int64_t $unreachable(void) { ` + tag("stdlib.h") + `abort(); }

`},
	{"join", `// The proof shows that the result fits.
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
	{"draw", `// Draws a number from lo to hi, each as likely as the others.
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

// cInterface returns what a caller needs.
func (e *emitter) cInterface(items []*item) string {
	n := e.needsOf(e.program.Entry)
	return e.capture(func() {
		for _, it := range items {
			if it.public {
				e.line("%s", it.text)
			}
		}
		if e.joins {
			e.line("typedef struct {\n    char bytes[%d]; // ends with a zero\n} %s;\n", e.Longest+1, e.own("string"))
		}
		if e.line("%s", e.expand(cStatus)); n == (needs{}) {
			return
		}
		e.line("// What %s needs from its caller. Each function is handed context.\ntypedef struct {\n    void *context;", e.prefix)
		for _, in := range e.inputs {
			e.line("    bool (*%s)(void *context, %s); // false ends the run", in.method, e.received("value", in.typ))
		}
		if n.prints {
			e.line("    void (*Print)(void *context, const char *line);")
		}
		if n.observes {
			e.line("    void (*observe)(void *context);")
		}
		if n.draws {
			e.line("    bool (*random)(void *context, void *bytes, size_t size); // NULL for the system's source")
		}
		e.line("} %s;\n", e.own("env"))
	})
}

// received declares the parameter through which an input function hands over its value.
func (e *emitter) received(name string, t frontend.Type) string {
	return e.declarator("*"[:1-min(t.Len, 1)]+name, t)
}

func (e *emitter) cFile() (source, header string) {
	items := e.items()
	var constants, prototypes, functions string
	for _, it := range items {
		if it.public {
			continue
		}
		i := slices.IndexFunc(e.program.Funcs, func(f *frontend.Func) bool { return f.At == it.at })
		if i < 0 {
			constants += it.text + "\n"
			continue
		}
		if f := e.program.Funcs[i]; uses(functions, it.name) {
			prototypes += e.signature(f) + ";\n\n"
		}
		functions += it.text + "\n"
	}
	if e.Main {
		functions += e.capture(e.cMain)
	}
	for _, enum := range e.program.Enums {
		if uses(functions, "helper "+enum.Name+"_names") {
			constants += fmt.Sprintf("static const char *const %s[] = {%s};\n\n", e.own(enum.Name+"_names"), e.quoteAll(enum.Members))
		}
	}
	body := constants + e.capture(e.sharedStruct) + e.helpers(cHelpers, functions) + prototypes + functions
	includes := ""
	for _, name := range []string{"stdio.h", "stdlib.h", "string.h", "sys/random.h"} {
		if uses(body, name) {
			includes += "#include <" + name + ">\n"
		}
	}
	const basics = "#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n"
	source = basics + includes + "\n" + e.cInterface(items) + body
	if e.Header != "" {
		guard := e.own("H")
		header = fmt.Sprintf("%s\n#ifndef %[2]s\n#define %[2]s\n\n%s\n%s%s\n%s;\n\n#endif\n",
			e.banner(), guard, basics, e.cInterface(items), comment(e.purpose()[0]), e.signature(e.program.Entry))
		source = strings.TrimSpace(`#include "`+e.Header+"\"\n\n"+includes) + "\n\n" + body
	}
	return untagged(e.banner() + "\n" + strings.TrimSpace(source) + "\n"), untagged(header)
}
