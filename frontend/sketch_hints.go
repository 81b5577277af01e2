package frontend

import (
	"slices"
	"strings"

	"darn/internal/grammar/sketch"
)

// explain returns the error for a slip: what to write, if it is a well-known one, or else what the parser expected.
// Each hint returns nil unless it recognizes the slip. Those that go by the whole statement come first.
func (s *slip) explain() *Error {
	hints := []func() *Error{
		s.specHint, s.assertHint, s.foreignStatementHint, s.loopHint, s.switchHint, s.typeDeclarationHint,
		s.pointerHint, s.literalHint, s.operatorHint, s.functionHint, s.variableHint, s.selectionHint, s.statementHint,
	}
	for _, hint := range hints {
		if e := hint(); e != nil {
			return e
		}
	}
	return s.plain
}

func (s *slip) errorAt(i int, format string, args ...any) *Error {
	return s.at(i).at.Errorf(format, args...)
}

// find returns the first token of the statement, up to the offender, that is one of some texts, or else -1.
func (s *slip) find(texts ...string) int {
	for i := s.start; i <= s.offender; i++ {
		if s.is(i, texts...) {
			return i
		}
	}
	return -1
}

// opener returns the innermost bracket of the statement that is open at the offender, or -1.
func (s *slip) opener() int {
	depth := 0
	for i := s.offender - 1; i >= s.start; i-- {
		depth += bracketStep(s.at(i).text)
		if depth > 0 {
			return i
		}
	}
	return -1
}

// namesType reports whether token i can be the type of a declaration.
func (s *slip) namesType(i int) bool {
	t := s.at(i)
	if isTypeWord(t) || t.text == "void" {
		return true
	}
	startsDeclaration := i == s.start || s.is(i-1, "const", "ref") || s.inParameters() && s.is(i-1, "(", ",")
	return s.isName(i) && (startsDeclaration || isWordForType(t.text))
}

func (s *slip) inParameters() bool {
	list := s.parameterList(s.offender + 1)
	return !s.inBlock && list >= 0 && s.offender < s.afterGroup(list)
}

func (s *slip) specHint() *Error {
	switch {
	case s.inSpec:
	case s.inBlock && (s.meansSpec() || s.startsWith("spec")):
		return s.errorAt(s.start, specOutside)
	case s.meansSpec():
		return s.errorAt(s.start, "a spec starts with the word `spec`: `spec %s ...`", s.text(s.start, s.start+1))
	default:
		return nil
	}
	if s.is(s.offender, ":") && s.opener() > s.start {
		const shortest = 4 // a shorter word is too easily close to `gni`
		word := s.at(s.opener() - 1).text
		if hint := Suggest(word, policies); hint != "" && len(word) >= shortest {
			return s.errorAt(s.offender, "there is no policy `%s`%s", word, hint)
		}
	}
	return s.quantifierHint()
}

func (s *slip) quantifierHint() *Error {
	for i := s.offender; i >= s.start; i-- {
		t := s.at(i)
		word := strings.ToLower(t.text)
		switch {
		case word != "forall" && word != "exists" || !s.isName(i+1):
			continue
		case word != t.text:
			return s.errorAt(i, "write `%s` in lower case", word)
		case i > s.start && !s.is(i-1, "spec", ":", ".") && !s.lacksDot(i-1):
			return s.errorAt(i, "all quantifiers stand at the start of a spec, as in `forall A. exists B. ...`")
		case s.lacksDot(s.offender - 1):
			return s.errorAt(s.offender, "commas separate a quantifier's traces and a dot ends them, as in `forall A, B. ...`")
		case i < s.offender:
			return nil
		}
	}
	return nil
}

// lacksDot reports whether token i is a trace in the list of a quantifier.
func (s *slip) lacksDot(i int) bool {
	for s.isName(i) && s.is(i-1, ",") {
		i -= 2
	}
	return s.isName(i) && s.is(i-1, "forall", "exists")
}

// foreignStatementHint goes by the first word, unless that is used as a variable.
func (s *slip) foreignStatementHint() *Error {
	word, next := s.at(s.start).text, s.at(s.start+1)
	isKeyword := isWord(next) || isReserved(next) || s.is(s.start+1, "{", "(", ":")
	switch {
	case !s.isName(s.start) || !isKeyword:
	case word == "assume":
		return s.errorAt(s.start, noAssume)
	case word == "static" && s.inBlock:
		return s.errorAt(s.start, "a local variable cannot be `static`; to keep its value between calls, declare it outside the function")
	case statementAdvice[word] != "":
		return s.errorAt(s.start, "there is no `%s`; %s", word, statementAdvice[word])
	}
	return nil
}

func (s *slip) loopHint() *Error {
	if !s.inBlock || !s.startsWith("if", "while", "for", "switch") {
		return nil
	}
	word, bracketed := s.at(s.start).text, s.is(s.start+1, "(")
	switch {
	case word == "for" && s.is(s.start+1, "{"):
		return s.errorAt(s.start, "an endless loop is written `while (true)`")
	case word == "for" && bracketed && s.is(s.offender, ",") && s.opener() == s.start+1:
		return s.errorAt(s.offender, "each part of a `for` is one statement; move the other before the loop or into its body")
	case word == "for" && (!bracketed || s.loopsOverElements()):
		return s.errorAt(s.start, countingFor+", and its body reads `a[i]`")
	case !bracketed && word == "switch" && isWord(s.at(s.start+1)):
		return s.errorAt(s.start+1, "the value of a `switch` stands in parentheses: `switch (x) {`")
	case !bracketed && word != "switch":
		return s.errorAt(s.start+1, "a condition stands in parentheses: `%s (x > 0) {`", word)
	}
	return nil
}

// loopsOverElements reports whether the head of a `for` is one such as `(x : a)` or `(x in a)`.
func (s *slip) loopsOverElements() bool {
	endsEarly := s.is(s.offender, ")") || s.is(s.offender, ":") && !s.is(s.offender+1, "=")
	return s.find(";") < 0 && (endsEarly || s.find("in", "of") >= 0)
}

func (s *slip) switchHint() *Error {
	switch {
	case s.at(s.start).kind == sketch.SketchParserSWITCH && s.is(s.offender, ".."):
		return s.errorAt(s.offender, "a case lists single values, as in `case 1, 2, 3:`; test a range with `if`")
	case s.startsWith("switch") && s.isName(s.start) && s.is(s.offender, "{"):
		return s.errorAt(s.offender, "the body of a `switch` starts with `case 1:` or `default:`")
	case s.startsWith("case", "default") && s.is(s.offender, ":", "->"), s.startsWith("case") && isWord(s.at(s.start+1)):
		return s.errorAt(s.start, "a label is written `case 1:` or `default:`, directly inside the braces of a `switch`")
	}
	return nil
}

func (s *slip) typeDeclarationHint() *Error {
	first, i := s.at(s.start).text, s.offender
	switch {
	case first != "enum" && first != "struct":
	case s.inBlock && s.is(s.start+2, "{"):
		return s.errorAt(s.start, "declare `%s` outside any function", s.text(s.start, s.start+1))
	case s.is(s.start+1, "{"):
		return s.errorAt(s.start+1, "a type needs a name, as in `%s Name { ... }`", first)
	case first == "enum" && s.is(i, "="):
		return s.errorAt(i, "the members of an enum have no numbers; for those, declare constants, as in `const int %s = 1;`", s.at(i-1).text)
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
	declares := i > s.start && s.namesType(i-1)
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
	case s.is(i, "*") && s.isName(i+1) && s.touches(i+1) && !s.is(i-1, "*"):
		return s.errorAt(i, noPointers+"; a `ref` parameter is read and assigned as plain `%s`", s.at(i+1).text)
	case s.is(i, "&") && s.isName(i+1) && !s.is(i-1, "&", "&&"):
		return s.errorAt(i, "there are no addresses; "+refAdvice)
	case s.is(i, "->") && s.isName(i-1) && s.isName(i+1):
		return s.errorAt(i, noPointers+"; a field is written `%s.%s`", s.at(i-1).text, s.at(i+1).text)
	}
	return nil
}

func (s *slip) isNumber(i int) bool { return s.at(i).kind == sketch.SketchLexerNUMBER }

func (s *slip) literalHint() *Error {
	i, open := s.offender, s.opener()
	inList := open >= 0 && s.is(open, "{") && s.opensList(open)
	switch {
	case s.is(i-1, ".") && s.isNumber(i-2) && s.touches(i-1):
		return s.errorAt(i-2, "a number cannot have a fraction; "+noFractions)
	case s.is(i, ".") && s.isNumber(i+1) && s.touches(i+1):
		return s.errorAt(i, "a number cannot have a fraction; "+noFractions)
	case inList && s.is(i-1, "{", ",") && s.is(i, ".", "["), inList && s.is(i, ":", "=") && s.is(i-2, "{", ","):
		return s.errorAt(i, "a list in braces has no names or indices; give every value in its order, as in `{1, 2}`")
	case s.is(i, "{") && s.namesRecordBefore(i):
		name := s.at(i - 1).text
		if name == ")" {
			name = s.at(i - 2).text
		}
		return s.errorAt(i, "a record is written `%s(1, 2)`, or just `{1, 2}` where its type is known", name)
	case s.is(i, "[") && s.is(i-1, "=", "(", ",", "return", "==") && !s.inParameters():
		return s.errorAt(i, "an array is written in braces, as in `{1, 2, 3}`")
	case s.is(i-1, "new") && s.continuesLine(i):
		return s.errorAt(i-1, "there is no `new`; `int a[4];` and `Point p;` make an array and a record that are all zero")
	case s.is(i, "}") && s.is(i-1, "{") && s.opensList(i-1):
		return s.errorAt(i-1, emptyBraces)
	}
	return nil
}

const emptyBraces = "`{}` and `{0}` stand for all zero only in the declaration of an array or a record that is not const; here, list every value"

// namesRecordBefore reports whether `Point` or `(Point)` stands in an expression, in front of token i.
func (s *slip) namesRecordBefore(i int) bool {
	name := i - 1
	if s.is(name, ")") && s.is(i-3, "(") {
		return s.isName(i-2) && s.opensList(i-3)
	}
	return s.isName(name) && name > s.start && s.opensList(name)
}

var wordOperators = map[string]string{"and": "&&", "or": "||", "not": "!", "xor": "^", "mod": "%", "implies": "->", "iff": "<->", "until": "U"}

func (s *slip) operatorHint() *Error {
	i := s.offender
	text, doubled := s.at(i).text, ""
	if s.touches(i) {
		doubled = s.at(i-1).text + text
	}
	switch {
	case text == ":" && s.is(i+1, "=") && s.touches(i+1):
		return s.errorAt(i, "there is no `:=`; write `int %[1]s = ...` to declare a variable with its type, and `%[1]s = ...` to assign it", s.at(i-1).text)
	case doubled == "===" || doubled == "!==":
		return s.errorAt(i, "equality is written `==`, and its opposite `!=`")
	case doubled == "<>":
		return s.errorAt(i-1, "inequality is written `!=`")
	case doubled == ">>>":
		return s.errorAt(i-1, "there is no `>>>`; shift an unsigned value, as in `uint32(x) >> 1`")
	case doubled == "**":
		return s.errorAt(i-1, "there is no `**`%s", advised(functionAdvice, "pow"))
	case doubled == "==>" || text == "=" && s.is(i+1, ">") && s.inSpec:
		return s.errorAt(i, "implication is written `->`")
	case text == "=" && s.is(i+1, ">") && s.touches(i+1):
		return s.errorAt(i, "there is no `=>`; declare a function at the top level, and write `!a || b` for an implication")
	case wordOperators[text] != "":
		return s.errorAt(i, "write `%s` for `%s`", wordOperators[text], text)
	case i > s.start && wordOperators[s.at(i-1).text] != "":
		return s.errorAt(i-1, "write `%s` for `%s`", wordOperators[s.at(i-1).text], s.at(i-1).text)
	case text == "as" && i > s.start:
		return s.errorAt(i, "a cast is written `uint8(x)` or `(uint8) x`")
	case text == "++" || text == "--":
		return s.errorAt(i, "`%s` is a statement of its own and has no value", text)
	case text == "*" && !endsOperand(s.at(i-1)), s.is(i-1, "*") && s.is(i-2, "=", "("):
		return s.errorAt(i, "a free choice `*` stands alone: `x = *;`, `if (*)` or `while (*)`")
	}
	return s.assignmentHint()
}

func (s *slip) assignmentHint() *Error {
	i := s.offender
	isSimple := s.inBlock && s.opener() < 0 && !s.startsWith("return", "assert")
	assigned := s.find("=")
	switch {
	case s.is(i, "==") && isSimple && assigned < 0:
		return s.errorAt(i, "`==` compares; to assign, write `=`")
	case s.is(i, "=") && isSimple && assigned < i-1:
		return s.errorAt(i, "an assignment has no value; write one statement for each variable, or to compare, write `==`")
	case s.is(i, "=") && endsOperand(s.at(i-1)) && (s.inSpec || s.inBlock && !isSimple):
		return s.errorAt(i, "`=` assigns; to compare, write `==`")
	case s.is(i, ",") && isSimple && assigned < 0 && s.isName(s.start) && !s.is(i-1, ")"):
		return s.errorAt(i, "a statement assigns one variable; to swap two, use a third")
	case s.is(i, ",") && s.startsWith("return"):
		return s.errorAt(i, "a function returns one value; return a record, or use a `ref` parameter")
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
	case afterName && s.is(i, "<") && typeAdvice[s.at(s.start).text] != "":
		return s.errorAt(s.start, "there is no type `%s`%s", s.at(s.start).text, advised(typeAdvice, s.at(s.start).text))
	}
	return nil
}

// isReserved reports whether a token is a word that is never a name.
func isReserved(t *token) bool {
	return t.kind != sketch.SketchLexerNAME && t.text != "" && isLetter(t.text[0])
}

// selectionHint is for methods, packages and slices.
func (s *slip) selectionHint() *Error {
	i := s.offender
	name := s.at(i - 1).text
	prints := s.startsWith("std", "cout") && s.is(i, ":", "<<") || s.is(i, "!") && functionAdvice[name] == printAdvice
	switch calls := s.is(i, "(") && s.is(i-2, "."); {
	case prints, calls && (functionAdvice[name] == printAdvice || name == "log"):
		return s.errorAt(s.start, printAdvice)
	case calls && slices.Contains(wordsForLength, name):
		return s.errorAt(i-1, "there are no methods; the length of an array is `len(%s)`", s.arrayBefore(i-2))
	case calls && slices.Contains(builtinFunctions, name):
		return s.errorAt(i-1, "there are no methods or packages; write just `%s(...)`", name)
	case calls:
		return s.errorAt(i-1, "there are no methods or packages; declare a function, and call it as `%s(x, ...)`", name)
	case s.is(i, ":") && s.is(i+1, ":") && s.touches(i+1):
		return s.errorAt(i, "there is no `::`; a member of an enum is written `Role.Admin`, or just `Admin`")
	case s.is(i, ":", "..") && s.is(s.opener(), "["):
		return s.errorAt(i, "there are no slices; pass the whole array, with the indices beside it")
	case s.is(i, ",") && s.is(s.opener(), "[") && !s.is(s.opener()-1, "?"):
		return s.errorAt(i, "each index has brackets of its own, as in `a[i][j]`")
	case s.is(i-1, "sizeof"):
		return s.errorAt(i-1, "there is no `sizeof`%s", advised(functionAdvice, "sizeof"))
	case s.is(i-3, "sizeof") && isTypeWord(s.at(i-1)):
		return s.errorAt(i-3, "there is no `sizeof`%s", advised(functionAdvice, "sizeof"))
	}
	return nil
}

var wordsForLength = []string{"length", "len", "size", "count", "Length", "Len", "Size", "Count"}

// arrayBefore returns the name in front of the dot at token i, or an example if there is more than a name.
func (s *slip) arrayBefore(i int) string {
	if s.isName(i-1) && !s.is(i-2, ".") {
		return s.at(i - 1).text
	}
	return "a"
}

func (s *slip) statementHint() *Error {
	open := s.opener()
	assignsOrCalls := s.isName(s.start) && s.offender == s.start+1 && s.is(s.offender, "=", "(", "++", "+=")
	switch {
	case !s.inBlock && assignsOrCalls && s.is(s.offender, "="):
		return s.errorAt(s.start, "a statement stands inside a function, and "+typeFirst)
	case !s.inBlock && (assignsOrCalls || s.startsWith("if", "while", "for", "return")):
		return s.errorAt(s.start, "a statement stands inside a function, such as `void main() { ... }`")
	case s.inBlock && isInfix(s.at(s.start)) && s.is(s.start-1, ")"):
		return s.errorAt(s.start, "the whole condition stands in parentheses, as in `if ((a) %s (b))`", s.at(s.start).text)
	case open >= 0 && !s.is(open, "{") && !s.atEnd() && !s.continuesLine(s.offender) && s.end() == s.offender:
		return s.errorAt(open, "this `%s` is never closed", s.at(open).text)
	case s.inBlock && s.startsWith("Print") && s.offender <= s.start+2 && !s.is(s.start+1, "("):
		return s.errorAt(s.start, printNeedsParentheses)
	case s.startsWith("[") && isTypeWord(s.at(s.afterBrackets(s.start))):
		return s.errorAt(s.start, "an array is declared as `int a[4]`, or with its values as `int a[] = {1, 2}`")
	case s.inBlock && s.startsWith("else"):
		return s.errorAt(s.start, "this `else` has no `if`; a branch of several statements needs braces")
	}
	return nil
}
