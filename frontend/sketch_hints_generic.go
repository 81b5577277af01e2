package frontend

import (
	"cmp"
	"slices"
)

var arrayTypes = []string{"array", "vector", "span", "list", "deque", "Array", "Vec", "VecDeque", "List", "ArrayList", "LinkedList"}

var genericAdvice = byWord(map[string]string{
	"map, unordered_map, Map, HashMap, BTreeMap, TreeMap, Dictionary": "use an array that the key indexes, or an array of records",
	"set, unordered_set, bitset, Set, HashSet, BTreeSet, TreeSet":     "use an array of `bool`, or the bits of an integer",
	"optional, Optional, Option, Result":                              "declare a struct with the value, and a `bool` that says whether there is one",
	"pair, tuple, Pair, Tuple":                                        "declare a struct, as in `struct Pair { int a; int b; }`",
	"unique_ptr, shared_ptr, Box, Rc, Arc":                            noPointers + ", so declare the value itself",
})

// genericHint is for a name with arguments in angle brackets, as in `std::vector<int>` and `static_cast<uint8>(x)`.
func (s *slip) genericHint() *Error {
	name, closer := s.generic()
	if name < 0 {
		return nil
	}
	word := s.at(name).text
	switch {
	case slices.Contains(templateCasts, word):
		return s.errorAt(name, "there is no `%s`; %s", word, castAdvice(s.at(name+2).text))
	case slices.ContainsFunc(s.tokenList[name:closer], func(t *token) bool { return t.text == ".." }) && !s.is(name+2, "int"):
		return s.errorAt(name, "only `int` takes a range: `int%s`", s.text(name+1, closer))
	case slices.Contains(arrayTypes, word):
		length := ""
		if s.is(closer-2, ",") {
			length = s.at(closer - 1).text
		}
		return s.errorAt(name, "there are no generic types; %s", s.arrayAdvice(name+2, length))
	}
	return s.errorAt(name, "there are no generic types or functions; %s",
		cmp.Or(genericAdvice[word], "declare a struct or a function for each type that you need"))
}

// generic returns the name and the last `>` of a generic that holds the offender, or else -1.
func (s *slip) generic() (name, closer int) {
	name = s.offender - 1
	for s.isScope(name + 1) {
		name += 3
	}
	if closer = s.angleCloser(name); closer >= 0 {
		return name, closer
	}
	// In an expression the parser takes `<` for a comparison, and stops only at a type.
	for name = s.start; name < s.offender; name++ {
		if closer = s.angleCloser(name); closer >= s.offender && s.namesType(name+2) {
			return name, closer
		}
	}
	return -1, -1
}

// angleCloser returns the last `>` of `name<...>`, if the brackets hold nothing but types and lengths, or else -1.
func (s *slip) angleCloser(name int) int {
	if !s.isName(name) && !isTypeWord(s.at(name)) || s.is(name, "int") || !s.is(name+1, "<") {
		return -1
	}
	depth := 0
	for i := name + 1; i < name+maxLookahead && s.continuesLine(i); i++ {
		switch t := s.at(i); {
		case t.text == "<":
			depth++
		case t.text == ">" || t.text == ">>":
			depth -= len(t.text)
			if depth <= 0 {
				return i
			}
		case !isWord(t) && !isTypeWord(t) && !s.is(i, ",", ":", "[", "]", "*", "&", "..", "-", "const", "void"):
			return -1
		}
	}
	return -1
}

// bracketedTypeHint is for Rust's `[u8; 4]` and `&[u8]`.
func (s *slip) bracketedTypeHint() *Error {
	open := s.offender
	for s.is(open, ":", "&", "mut", "->") {
		open++
	}
	if !s.is(open, "[") || s.is(open-1, "=") {
		return nil
	}
	switch namesType := isTypeWord(s.at(open+1)) || isWordForType(s.at(open+1).text); {
	case (namesType || s.isName(open+1)) && s.is(open+2, ";") && s.is(open+4, "]"):
		return s.errorAt(open, "%s", s.arrayAdvice(open+1, s.at(open+3).text))
	case namesType && s.is(open+2, "]"):
		return s.errorAt(open, "%s", s.arrayAdvice(open+1, ""))
	}
	return nil
}

// arrayAdvice says how to declare an array whose elements have the type at some token. Its length may be "".
func (s *slip) arrayAdvice(element int, length string) string {
	word := s.at(element).text
	if isPlain := s.is(element+1, ",", ";", ">", "]") && typeAdvice[word] == ""; !isPlain {
		word = "int"
	}
	word = cmp.Or(typeSynonyms[word], word)
	if length == "" && s.inParameters() {
		return "a parameter that takes an array of any length is written `" + word + " a[]`"
	}
	return "an array has a fixed length, and is declared as `" + word + " a[" + cmp.Or(length, "4") + "]`"
}
