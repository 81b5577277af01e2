package frontend

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strings"
)

// The tables here say what other languages' words are in a sketch. They are looked at only once a word has turned out
// not to be declared, so each is still free to be a name.

// byWord makes a table from one whose keys are lists of words, separated by commas.
func byWord(groups map[string]string) map[string]string {
	table := map[string]string{}
	for words, entry := range groups {
		for word := range strings.SplitSeq(words, ",") {
			table[strings.TrimSpace(word)] = entry
		}
	}
	return table
}

// typeSynonyms has the names of types that mean the same wherever they are known, and are therefore accepted.
var typeSynonyms = byWord(map[string]string{
	"boolean, _Bool":             "bool",
	"String":                     "string",
	"int8_t, i8, signed char":    "int8",
	"uint8_t, u8, unsigned char": "uint8",
	"int16_t, i16, short, short int, signed short, signed short int":                 "int16",
	"uint16_t, u16, unsigned short, unsigned short int":                              "uint16",
	"int32_t, i32, signed, signed int":                                               "int32",
	"uint32_t, u32, unsigned, unsigned int":                                          "uint32",
	"int64_t, i64, long long, long long int, signed long long, signed long long int": "int64",
	"uint64_t, u64, unsigned long long, unsigned long long int":                      "uint64",
})

// builtinType returns the type that a word stands for if the sketch does not declare it.
func builtinType(word string) (t Type, known bool) {
	if synonym := typeSynonyms[word]; synonym != "" {
		word = synonym
	}
	t, known = namedTypes[word]
	return t, known
}

// isWordForType reports whether a word is the name of a type here or in another language.
func isWordForType(word string) bool {
	_, known := builtinType(word)
	return known || typeAdvice[word] != ""
}

// isForeignWord reports whether a word has a meaning here or in another language, and so is no misspelling.
func isForeignWord(word string) bool {
	return isWordForType(word) || cmp.Or(statementAdvice[word], functionAdvice[word], nameAdvice[word], wordOperators[word]) != ""
}

const (
	noFractions           = "there are only integers, so count in a smaller unit, such as cents"
	noPointers            = "there are no pointers"
	noAssume              = "there is no `assume`; limit an input where it is read: `int x = Read() where x > 0;`"
	typeFirst             = "a declaration starts with its type, as in `int x = 1;`"
	countingFor           = "a `for` has three parts, as in `for (int i = 0; i < len(a); i++)`"
	refAdvice             = "to change a caller's variable, declare the parameter `ref`, as in `void f(ref int x)`, and call `f(x)`"
	printNeedsParentheses = "the arguments of `Print` stand in parentheses: `Print(x)`"
	joinAdvice            = "join strings with `+`, or give `Print` several arguments, as in `Print(\"n =\", n)`"
	specOutside           = "a spec starts with the word `spec`, and stands outside any function"
)

var typeAdvice = byWord(map[string]string{
	"long, long int, signed long, signed long int, isize, ssize_t, ptrdiff_t, intptr_t": "its width differs between languages and machines, so write `int64` or `int32`",
	"unsigned long, unsigned long int, ulong, uint, uintptr, uintptr_t":                 "its width differs between languages and machines, so write `uint64` or `uint32`",
	"size_t, usize":                 "its width differs between machines, so write `int` for a length or an index, or else `uint32` or `uint64`",
	"char":                          "its width and sign differ between languages, so write `uint8` for a character, or `string` for text",
	"byte":                          "it is signed in Java and unsigned in Go, so write `uint8` or `int8`",
	"rune, wchar_t":                 "write `int32` for a code point",
	"Integer, integer, Int, number": "write `int`, or a type with a width, such as `int64`",
	"Boolean, Bool, BOOL":           "write `bool`",
	"str":                           "write `string`",
	"float, double, long double, float32, float64, f32, f64, real, decimal": noFractions,
	"int128, uint128, i128, u128, __int128, BigInteger":                     "the widest integers are `int64` and `uint64`, so keep a wider number in an array",
	"vector, Vec, List, ArrayList, Array":                                   "an array has a fixed length, as in `int a[4]`",
})

// statementAdvice is for the words with which other languages start a statement or a declaration.
var statementAdvice = byWord(map[string]string{
	"var, let, auto, val":            typeFirst,
	"func, fn, def, fun, function":   "a function starts with the type of its result, or `void`, as in `int add(int a, int b) { return a + b; }`",
	"class, interface, record, impl": "declare a record, as in `struct Point { int x; int y; }`, and functions that take it",
	"union":                          "use a `struct` with a field for each case, and an enum that says which is meant",
	"typedef, type":                  "a type has no second name, so declare `struct Point { int x; int y; }` or `enum Role { Guest, Admin }`, and write just `Point` or `Role`",
	"import, package, using, use, from, include, namespace, module":       "a sketch is one file and has no library, so remove this line",
	"public, private, protected, pub, export, extern, volatile, register": "remove this word",
	"final, constexpr, readonly":                                          "write `const`",
	"goto":                                                                "use a loop with `break` and `continue`, or `return`",
	"try, catch, throw, raise, except":                                    "return a status, or state with `assert` that the error cannot happen",
	"elif, elsif, elseif":                                                 "write `else if`",
	"match":                                                               "write `switch (x) { case 1: ...; break; default: ... }`",
	"loop":                                                                "write `while (true)`",
	"foreach":                                                             countingFor,
	"print, echo":                                                         "write `Print(x)`",
	"delete, defer, go":                                                   "there is no heap and no concurrency, and statements run in their order",
})

const printAdvice = "`Print` writes its arguments with spaces between them, as in `Print(\"n =\", n)`"

var functionAdvice = byWord(map[string]string{
	"printf, fprintf, print, println, puts, putchar, Println, Printf": printAdvice,
	"sizeof, length, size":               "`len(a)` is the number of elements of an array",
	"strlen":                             "a string has no length or characters; keep text that you take apart in a `uint8` array",
	"memcpy, memmove, strcpy, copy":      "`=` copies a whole array, record or string",
	"memcmp, strcmp, equals":             "`==` compares whole arrays, records and strings",
	"memset":                             "a variable starts as all zero; to set each element, use a loop",
	"malloc, calloc, free, make, append": "there is no heap; an array has a fixed length, as in `int a[4]`",
	"rand, random, randint, nondet":      "a free choice is written `int<0..5> x = *;`",
	"scanf, getchar, input":              "an input is the whole right side of an assignment, as in `int x = Read();`",
	"exit, abort, panic":                 "`return` from the entry to stop, or write `assert(false)` where no run may come",
	"pow":                                "write `1 << n` for a power of two, and otherwise a loop",
})

var nameAdvice = byWord(map[string]string{
	"null, NULL, nil, nullptr, None, undefined": noPointers + ", so keep a `bool` that says whether there is a value",
	"INT_MAX, INT32_MAX":                        "write `2147483647`",
	"INT_MIN, INT32_MIN":                        "write `-2147483648`",
	"UINT_MAX, UINT32_MAX":                      "write `0xFFFFFFFF`",
	"UINT64_MAX":                                "write `0xFFFFFFFFFFFFFFFF`",
	"this, self":                                "there are no methods, so pass the record as a parameter",
})

// templateCasts are C++'s, which are written `static_cast<T>(x)`.
var templateCasts = []string{"static_cast", "reinterpret_cast", "const_cast", "dynamic_cast", "bit_cast"}

// castAdvice says how to cast to the type that a word stands for, or to any if it stands for none.
func castAdvice(word string) string {
	if _, known := builtinType(word); !known {
		word = "uint8"
	}
	return fmt.Sprintf("a cast is written `%[1]s(x)` or `(%[1]s) x`", cmp.Or(typeSynonyms[word], word))
}

// advised returns "; " and a table's advice for a word, or "" if it has none.
func advised(table map[string]string, word string) string {
	if advice := table[word]; advice != "" {
		return "; " + advice
	}
	return ""
}

// numeralAdvice explains a word that starts with a digit and is no numeral.
func numeralAdvice(text string) string {
	parts := regexp.MustCompile(`^(.*?)_?([uUlL]{1,3}|[iu](?:8|16|32|64|size)|n)?$`).FindStringSubmatch(text)
	digits, suffix := strings.ReplaceAll(parts[1], "_", ""), strings.ToLower(parts[2])
	_, err := parseNumeral(digits)
	to := typeSynonyms[suffix]
	if strings.Contains(suffix, "u") && strings.Contains(suffix, "l") {
		to = "uint64"
	}
	switch {
	case err == nil && to != "":
		return "a number has no suffix; write `" + to + "(" + digits + ")`"
	case err == nil && suffix != "":
		return "a number has no suffix, and is computed in 64 bits; write `" + digits + "`"
	case err == nil:
		return "a number has no `_`; write `" + digits + "`"
	case regexp.MustCompile(`^[0-9]+([eE][0-9]*|[fFdD])$`).MatchString(text):
		return "`" + text + "` is a floating-point number; " + noFractions + ", and write all digits"
	}
	return "`" + text + "` is not a decimal, 0x hexadecimal, 0o octal or 0b binary number"
}

// typeOfNumeral returns a type in which a constant keeps its value, if its text is a numeral, and otherwise int.
func typeOfNumeral(text string) string {
	switch value, err := parseNumeral(text); {
	case err != nil || value <= math.MaxInt32:
		return "int"
	case value <= math.MaxUint32:
		return "uint32"
	}
	return "uint64"
}
