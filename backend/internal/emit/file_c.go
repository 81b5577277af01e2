package emit

import (
	"fmt"
	"slices"
	"strings"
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
	{word: "unsigned_min", text: "static uint64_t $unsigned_min(uint64_t a, uint64_t b) { return a < b ? a : b; }\n\n"},
	{word: "unsigned_max", text: "static uint64_t $unsigned_max(uint64_t a, uint64_t b) { return a > b ? a : b; }\n\n"},
	{word: "abs", text: "static int64_t $abs(int64_t a) { return a < 0 ? (int64_t)(0 - (uint64_t)a) : a; }\n\n"},
	{word: "observe", text: `static void $observe(const $env *env) {
    if (env != NULL && env->observe != NULL) {
        env->observe(env->context);
    }
}

`},
	{word: "unreachable", text: `// Stands for an operation that would fault. The proof shows that no run gets there.
static int64_t $unreachable(void) { ` + tag("stdlib.h") + `abort(); }

`},
	{word: "join", text: `// The proof shows that the result fits.
static $string $join(const char *a, const char *b) {
    $string joined = {0};
    size_t n = 0;
    for (; *a != '\0' && n + 1 < sizeof joined.bytes; a++) {
        joined.bytes[n++] = *a;
    }
    for (; *b != '\0' && n + 1 < sizeof joined.bytes; b++) {
        joined.bytes[n++] = *b;
    }
    return joined;
}

`},
	{word: "draw", text: `// Draws a number from lo to hi, each as likely as the others. A uint64 is given as its bits.
static $status $draw(const $env *env, int64_t lo, int64_t hi, int64_t *drawn) {
    uint64_t count = (uint64_t)hi - (uint64_t)lo + 1, bits = 0; // count is 0 for all 2^64 values
    do {
        bool supplied = env != NULL && env->random != NULL;
        if (supplied ? !env->random(env->context, &bits, sizeof bits) : ` + tag("sys/random.h") + `getentropy(&bits, sizeof bits) != 0) {
            return $NO_RANDOM;
        }
    } while (count != 0 && bits >= UINT64_MAX - UINT64_MAX % count);
    *drawn = (int64_t)((uint64_t)lo + (count != 0 ? bits % count : bits));
    return $OK;
}

`},
}

const cStatus = `typedef enum {
    $OK,
    $BAD_INPUT, // an input lies outside what the proof covers
    $NO_INPUT, // an input function returned false, or a function that is needed is NULL
    $NO_RANDOM // no random bytes could be had
} $status;
`

// cBasicIncludes are what the interface needs, and so what every file has.
const cBasicIncludes = "#include <stdbool.h>\n#include <stddef.h>\n#include <stdint.h>\n"

// cInterface returns what a caller needs.
func (e *emitter) cInterface(items []*item) string {
	return e.capture(func() {
		for _, it := range items {
			if it.public && it.record == nil {
				e.line("%s", it.text)
			}
		}
		if e.joins {
			e.line("typedef struct {\n    char bytes[%d]; // ends with a zero\n} %s;\n", e.Longest+1, e.own("string"))
		}
		for _, record := range e.program.Structs {
			e.line("%s", items[slices.IndexFunc(items, func(it *item) bool { return it.record == record })].text)
		}
		e.line("%s", e.expand(cStatus))
		if e.takesEnv() {
			e.cEnv()
		}
		e.machineTypes()
	})
}

func (e *emitter) cEnv() {
	n := e.needsOf(e.program.Entry)
	e.line("// What %s needs from its caller. Each function is handed context.", e.entry)
	e.line("typedef struct {")
	e.indented(func() {
		e.line("void *context;")
		for _, in := range e.inputs {
			e.line("bool (*%s)(void *context, %s); // false ends the run", in.method, e.pointerDeclarator("value", in.typ))
		}
		if n.prints {
			e.line("void (*Print)(void *context, const char *line);")
		}
		if n.observes {
			e.line("void (*observe)(void *context); // may be NULL")
		}
		if n.draws {
			e.line("bool (*random)(void *context, void *bytes, size_t size); // NULL for the system's source")
		}
	})
	e.line("} %s;\n", e.own("env"))
}

func (e *emitter) cFile() (source, header string) {
	items := e.items()
	definitions := e.cDefinitions(items)
	includes := cIncludes(definitions)
	declarations := e.cInterface(items)
	if e.Header == "" {
		source = cBasicIncludes + includes + "\n" + declarations + definitions + e.cAlias()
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
		e.purpose() + "\n" + e.cSignature(e.program.Entry) + ";\n\n" + e.cAlias() +
		e.capture(e.cMachinePrototypes) +
		"#endif\n"
}

// cDefinitions returns all that callers do not see, each thing declared before its first use.
func (e *emitter) cDefinitions(items []*item) string {
	var constants, tables, prototypes, functions, last string
	for _, it := range items {
		switch {
		case it.public:
		case it.function == nil && it.stepping: // what callers of the machine call
			last = it.text
		case it.isTable: // it may name any constant
			tables += it.text + "\n"
		case it.function == nil:
			constants += it.text + "\n"
		default:
			if uses(functions, it.name) {
				prototypes += it.signature + ";\n\n"
			}
			functions += it.text + "\n"
		}
	}
	functions += last
	if e.Main {
		functions += e.capture(e.cMain)
	}
	for _, enum := range e.program.Enums {
		if word := memberNames(enum); uses(functions, helperUse(word)) {
			constants += fmt.Sprintf("static const char *const %s[] = {%s};\n\n", e.own(word), e.quoteAll(enum.Members))
		}
	}
	structs := e.capture(e.sharedStruct) + e.capture(e.stepperType)
	return constants + tables + structs + e.usedHelpers(slices.Concat(cHelpers, cSecretHelpers), functions) + prototypes + functions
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
