package frontend

import "darn/internal/grammar/sketch"

func (s *slip) typeDeclarationHint() *Error {
	first, i := s.at(s.start).text, s.offender
	switch {
	case first != "enum" && first != "struct":
	case s.inBlock && s.is(s.start+2, "{"):
		return s.errorAt(s.start, "declare `%s` outside any function", s.text(s.start, s.start+1))
	case s.is(s.start+1, "{"):
		return s.errorAt(s.start+1, "a type needs a name, as in `%s Name { ... }`", first)
	case first == "enum" && s.is(i, ":") && i == s.start+2:
		return s.errorAt(i, "an enum has no numbers, and so no type for them; write `enum %s { ... }`", s.at(i-1).text)
	case first == "enum" && s.is(i, "="):
		return s.errorAt(i, "the members of an enum have no numbers; for those, declare constants, as in `const int %s = 1;`", s.at(i-1).text)
	case first == "struct" && s.is(i-1, "static") && isTypeWord(s.at(i)) && s.isName(i+1):
		return s.errorAt(i-1, "a field cannot be `static`; declare a global outside the struct")
	case first == "struct" && s.is(i, "="):
		return s.errorAt(i, "a field has no initial value; it starts as zero, or as a literal such as `{1, 2}` sets it")
	case first == "struct" && s.is(i, "("):
		return s.errorAt(i, "a struct holds only fields; declare a function outside it that takes the record")
	case first == "struct" && s.is(i, ":") && s.at(i+1).kind == sketch.SketchLexerNUMBER:
		return s.errorAt(i, "there are no bit fields; give the field a range, as in `int<0..7> x;`")
	case first == "struct" && (s.is(i, ":") || isTypeWord(s.at(i))) && s.isName(i-1) && s.is(i-2, "{", ";", ","):
		return s.errorAt(i-1, "a field starts with its type, as in `int %s;`", s.at(i-1).text)
	}
	return nil
}

func (s *slip) pointerHint() *Error {
	i := s.offender
	if s.is(i-1, "*") && s.is(i-2, "=", "(") && s.isName(i) {
		i-- // the parser took the star for a free choice
	}
	multiplies := i == s.start+1 && s.inBlock && s.isName(s.start) && s.startsUnusedValue()
	declares := i > s.start && s.namesType(i-1) && !multiplies
	switch {
	case s.is(i, "*") && declares && s.is(i-1, "char"):
		return s.errorAt(i, noPointers+"; write `string` for text, or `uint8 a[]` for a parameter that takes an array of bytes")
	case s.is(i, "*") && declares && s.inParameters():
		base, name := s.at(i-1).text, "a"
		if base == "void" {
			base = "uint8"
		}
		if s.isName(i + 1) {
			name = s.at(i + 1).text
		}
		return s.errorAt(i, noPointers+"; write `%s %s[]` for an array, and put `ref` in front of a parameter to change the caller's variable", base, name)
	case s.is(i, "*") && declares && !s.is(i+1, "="):
		return s.errorAt(i, noPointers+"; declare the value or the array itself, and keep an index into that")
	case s.is(i, "&") && declares && s.inParameters():
		return s.errorAt(i, "a parameter that stands for the caller's variable is written `ref %s x`", s.at(i-1).text)
	case multiplies:
	case s.is(i, "*") && s.isName(i+1) && s.touches(i+1) && !s.is(i-1, "*"):
		return s.errorAt(i, noPointers+"; a `ref` parameter is read and assigned as plain `%s`", s.at(i+1).text)
	case s.is(i, "&") && s.isName(i+1) && !s.is(i-1, "&", "&&"):
		return s.errorAt(i, "there are no addresses; "+refAdvice)
	case s.is(i, "->") && s.isName(i-1) && s.isName(i+1):
		return s.errorAt(i, noPointers+"; a field is written `%s.%s`", s.at(i-1).text, s.at(i+1).text)
	}
	return nil
}

func (s *slip) functionHint() *Error {
	i, list := s.offender, s.parameterList(s.offender+1)
	switch {
	case s.inBlock && s.definesFunction():
		return s.errorAt(list-1, "a function cannot be declared inside another; move it outside")
	case s.inBlock:
	case s.isName(s.start) && s.is(s.start+1, "(") && s.is(s.afterGroup(s.start+1), "{"):
		return s.errorAt(s.start, "a function starts with the type of its result, or `void`: `void %s(...)`", s.at(s.start).text)
	case list < 0:
	case s.is(s.afterGroup(list), ";") && !s.is(s.afterGroup(list)+1, "{"):
		return s.errorAt(list-1, "a function needs a body; it can be called before it is declared, and an input such as `int x = Read();` needs no declaration")
	case s.inParameters() && s.is(i, "="):
		return s.errorAt(i, "a parameter has no default value; pass it in each call")
	case s.inParameters() && s.isName(i-1) && s.is(i-2, "(", ",") && (s.is(i, ":", ",", ")") || isTypeWord(s.at(i))):
		return s.errorAt(i-1, "a parameter starts with its type, as in `int %s`", s.at(i-1).text)
	}
	return nil
}

func (s *slip) variableHint() *Error {
	i := s.offender
	afterName := i == s.start+1 && s.isName(s.start)
	typeFollows := isTypeWord(s.at(i)) && !s.isName(i+1) || s.is(i, ":") && s.namesType(i+1)
	needsName := i > s.start && s.namesType(i-1) && s.continuesLine(i) && s.is(i+1, "=", ";", ",", ")", "(")
	switch {
	case s.startsWith("const") && i == s.start+2 && s.isName(i-1) && s.is(i, "=", ":"):
		return s.errorAt(i-1, "a constant needs a type, as in `const int %s = 1;`", s.at(i-1).text)
	case afterName && s.is(i, ":") && s.is(i+1, "for", "while"):
		return s.errorAt(s.start, "there are no labels; to leave an outer loop, set a `bool` or `return`")
	case afterName && typeFollows && s.continuesLine(i):
		return s.errorAt(s.start, typeFirst)
	case needsName && isReserved(s.at(i)):
		return s.errorAt(i, "`%s` is a word of the language, and cannot be a name", s.at(i).text)
	}
	return nil
}
