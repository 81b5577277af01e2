package frontend

import (
	"slices"
	"strings"

	"darn/internal/grammar/sketch"
)

// Where it is plain what a slip was meant to be, the reader reports it and reads on as if that were written. Nothing
// is then lost, so the errors inside the statement or item are found in the same run.

// mend reports a slip and changes the tokens to what was meant, if it is one of those. It reports whether it was.
func (r *reader) mend(s *slip) bool {
	for _, mend := range []func(*slip) *Error{
		r.mendWrapper, r.mendModifier, r.mendScopedEnum, r.mendMember, r.mendTrace, r.mendKeyword, r.mendTail,
	} {
		if e := mend(s); e != nil {
			r.errors.add(e)
			return true
		}
	}
	return false
}

var accessModifiers = []string{"public", "private", "protected", "pub", "export"}

// mendWrapper unwraps a namespace, or a class that is there only because Java needs one.
func (r *reader) mendWrapper(s *slip) *Error {
	word := s.start
	for s.is(word, accessModifiers...) || s.is(word, "final", "abstract", "static") {
		word++
	}
	open := word + 2
	for s.is(open, "extends", "implements", ",", ":") && s.isName(open+1) {
		open += 2
	}
	if s.inBlock || !s.is(word, "class", "namespace") || !s.isName(word+1) || !s.is(open, "{") {
		return nil
	}
	closer, holdsProgram := s.wrapped(open)
	if s.is(word, "class") && !holdsProgram {
		return nil
	}
	if s.is(closer, "}") {
		r.replace(s.at(closer), s.at(closer+1))
	}
	r.replace(s.at(s.start), s.at(open+1))
	r.lost.global[s.at(word+1).text] = true
	return s.errorAt(s.start, "there is no `%s`; remove `%s` and its `}`, since functions and variables stand at the top level",
		s.at(word).text, s.text(s.start, open))
}

// wrapped returns the partner of the `{` at token open, or else the end of the file, and reports whether a `main` or
// something `static` stands between them.
func (s *slip) wrapped(open int) (closer int, holdsProgram bool) {
	depth := 1
	for closer = open + 1; closer < len(s.tokenList)-1; closer++ {
		depth += braceStep(s.at(closer))
		if depth == 0 {
			break
		}
		holdsProgram = holdsProgram || depth == 1 && s.is(closer, "static", "main")
	}
	return closer, holdsProgram
}

// mendModifier drops a word such as `public` in front of a declaration, and reads `final` as `const`.
func (r *reader) mendModifier(s *slip) *Error {
	i := s.start
	makesConstant := s.startsWith("final", "constexpr", "readonly")
	isModifier := makesConstant || s.startsWith(accessModifiers...) || s.startsWith("extern", "volatile", "register")
	if !isModifier || !s.startsDeclaration(i+1) {
		return nil
	}
	word := s.at(i).text
	if makesConstant && s.givesValue() && !s.is(i+1, "const") {
		r.replace(s.at(i), s.at(i+1), "const")
		return s.errorAt(i, "there is no `%s`; write `const`", word)
	}
	r.replace(s.at(i), s.at(i+1))
	return s.errorAt(i, "there is no `%s`; remove this word", word)
}

// startsDeclaration reports whether the line goes on with a declaration at token i.
func (s *slip) startsDeclaration(i int) bool {
	startsType := func(i int) bool { return isTypeWord(s.at(i)) || s.is(i, "void", "const", "enum") }
	next := s.afterBrackets(i + 1)
	hasTwoWords := s.isName(i) && s.continuesLine(next) && (s.isName(next) || startsType(next))
	return s.continuesLine(i) && (startsType(i) || hasTwoWords)
}

// givesValue reports whether the statement declares a variable with a value, and no function.
func (s *slip) givesValue() bool {
	i := s.start + 1
	for i < len(s.tokenList) && s.continuesLine(i) && !s.is(i, "=", "(", "{", ";") {
		i++
	}
	return s.is(i, "=")
}

func (r *reader) mendScopedEnum(s *slip) *Error {
	if !s.isScopedEnum(s.start) {
		return nil
	}
	word := s.start + 1
	r.replace(s.at(word), s.at(word+1))
	return s.errorAt(word, "there is no `enum %[1]s`; drop `%[1]s`, and write `enum %[2]s { ... }`", s.at(word).text, s.at(word+1).text)
}

// mendMember reads `Role::Admin` as `Role.Admin`.
func (r *reader) mendMember(s *slip) *Error {
	i := s.offendingScope()
	if i < 0 || !s.isName(i-1) || !s.isName(i+2) {
		return nil
	}
	enum, member := s.at(i-1).text, s.at(i+2).text
	if !tokenList(r.scanned).declaresEnum(enum) {
		return nil
	}
	r.replace(s.at(i), s.at(i+2), ".")
	return s.errorAt(i, "there is no `::`; a member of an enum is written `%s.%s`, or just `%[2]s`", enum, member)
}

func (l tokenList) declaresEnum(name string) bool {
	for i, t := range l {
		if t.text == name && (l.is(i-1, "enum") || l.isScopedEnum(i-2)) {
			return true
		}
	}
	return false
}

// mendTrace reads `a@A` and `(a + b)_A` in a spec as on the trace A. The checker sees to `a_A`, which is one name.
func (r *reader) mendTrace(s *slip) *Error {
	i := s.offender
	trace, hasUnderscore := strings.CutPrefix(s.at(i).text, "_")
	last := i
	switch {
	case !s.inSpec || !endsOperand(s.at(i-1)):
		return nil
	case s.is(i, "@") && s.isName(i+1):
		trace, last = s.at(i+1).text, i+1
	case !hasUnderscore || trace == "" || !s.isName(i):
		return nil
	}
	end := s.at(last).at
	name := end.Source.Span(end.End-len(trace), end.End)
	r.splice(s.at(i), s.at(last+1), []*token{madeUp("[", s.at(i).at.start()), madeUp(trace, name), madeUp("]", end.end())})
	return s.errorAt(i, traceInBrackets, s.text(s.operandStart(i-1), i-1), trace)
}

// operandStart returns the first token of the name or the group, with its indices and fields, that ends at token i.
func (s *slip) operandStart(i int) int {
	for {
		open := -1
		if s.is(i, "]", ")") {
			open = s.openerOf(i)
		}
		switch {
		case s.is(open, "["):
			i = max(open-1, 0)
		case s.is(open, "(") && s.isName(open-1):
			return open - 1
		case s.is(open, "("):
			return open
		case s.is(i-1, ".") && s.touches(i) && !s.lacksDot(i-2):
			i -= 2
		default:
			return i
		}
	}
}

var (
	// leadingKeywords start a statement or an item, and innerKeywords may stand anywhere.
	leadingKeywords = strings.Fields("assert break case const continue default else enum for if observe return spec struct switch while")
	innerKeywords   = strings.Fields("const else exists forall ref then where")
)

// mendKeyword reads a word near the offender as the keyword that it is close to, if the parser then gets further.
func (r *reader) mendKeyword(s *slip) *Error {
	for _, i := range []int{s.start, s.offender - 2, s.offender - 1, s.offender} {
		word, keywords := s.at(i), innerKeywords
		if i == s.start {
			keywords = slices.Concat(leadingKeywords, innerKeywords)
		}
		meant := closest(word.text, keywords)
		if i == s.start && word.text == "fi" { // too short to be close to anything
			meant = "if"
		}
		isStrange := s.isName(i) && !isForeignWord(word.text) && !slices.Contains(keywords, word.text)
		if i < s.start || meant == "" || !isStrange || s.isDeclared(i) {
			continue
		}
		if !r.spliceIfItPasses(s, s.offender, word, s.at(i+1), madeUp(meant, word.at)) {
			continue
		}
		if strings.EqualFold(word.text, meant) {
			return s.errorAt(i, "write `%s` in lower case", meant)
		}
		return s.errorAt(i, misspeltKeyword, word.text, meant)
	}
	return nil
}

// mendTail puts `return` in front of a value that ends a function, which Rust takes for its result.
func (r *reader) mendTail(s *slip) *Error {
	isVoid := s.is(s.item, "void") && !s.is(s.item+1, headless)
	if !s.inBlock || isVoid || s.startsWith("assert", "Print") || s.printsToStream() {
		return nil
	}
	first, end := s.at(s.start), s.end()
	mayBeMeantOtherwise := s.is(end-1, ";") && s.isName(s.start) && !s.isDeclared(s.start) // as `T *p;` is
	if end == s.start || mayBeMeantOtherwise || !s.endsFunction(end) {
		return nil
	}
	if !r.spliceIfItPasses(s, end, first, first, madeUp("return", first.at.start())) {
		return nil
	}
	return s.errorAt(s.start, "a function gives its result only with `return`; write `return %s;`", s.text(s.start, s.lastBeforeSemicolon()))
}

// endsFunction reports whether token i is the `}` of the function, or of a branch after which that may end.
func (s *slip) endsFunction(i int) bool {
	depth := 0
	for _, t := range s.tokenList[s.item:i] {
		depth += braceStep(t)
	}
	for ; s.is(i, "}"); i++ {
		depth--
		if depth == 0 || s.is(i+1, "else") {
			return true
		}
	}
	return false
}

// spliceIfItPasses puts a word in the place of the tokens from first up to next, if the parser then gets past some
// token of the slip. It reports whether it did.
func (r *reader) spliceIfItPasses(s *slip, hurdle int, first, next, word *token) bool {
	before := r.scanned
	r.splice(first, next, []*token{word})
	stopped := r.parse(s.at(s.item).at.Start, func(p *sketch.SketchParser) {
		if r.alone {
			p.LoneSpec()
		} else {
			p.Sketch()
		}
	})
	if stopped == nil || stopped.at(stopped.offender).at.Start > s.at(hurdle).at.Start {
		return true
	}
	r.scanned = before
	r.retagged() // the slip shares these tokens, and needs the tags that they had
	return false
}
