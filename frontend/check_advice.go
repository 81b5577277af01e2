package frontend

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// These word the checker's errors that say what to write. A function whose name ends in Advice returns "; " and its
// advice, or "" if it has none.

func (c *checker) refuseUnknownType(written *typeSyntax) {
	word := written.word
	switch { // a word with a name after it looks like a declaration
	case statementAdvice[word] != "":
		fail(written.name, "there is no `%s`; %s", word, statementAdvice[word])
	case word == "assume":
		fail(written.name, noAssume)
	case word == "Print":
		fail(written.name, printNeedsParentheses)
	case c.lost.global[word]:
		abandon()
	}
	advice := advised(typeAdvice, word)
	if advice == "" {
		c.abandonIfLost(word)
		advice = cmp.Or(widthAdvice(word), Suggest(word, c.typeNames()))
	}
	fail(written.name, "there is no type `%s`%s", word, advice)
}

// widthAdvice is for a type such as uint4, which is as close to uint64 as to uint8.
func widthAdvice(word string) string {
	i := slices.IndexFunc([]byte(word), isDigit)
	if i < 0 || !slices.Contains([]string{"int", "uint", "i", "u"}, word[:i]) {
		return ""
	}
	return "; integers have 8, 16, 32 or 64 bits, or else a range, as in `int<0..15>`"
}

func (c *checker) refuseUnknownName(e *Expr, known func() []string) {
	c.abandonIfMissed(e.Name)
	c.refuseMisplacedPolicy(e)
	if _, isType := builtinType(e.Name); isType {
		fail(e.At, "`%s` is a type, not a value", e.Name)
	}
	fail(e.At, "`%s` is not declared%s", e.Name, cmp.Or(advised(nameAdvice, e.Name), Suggest(e.Name, known())))
}

// refuseMisplacedPolicy fails if an unknown name in a spec is that of a policy.
func (c *checker) refuseMisplacedPolicy(e *Expr) {
	if c.spec != nil && slices.Contains(policies, e.Name) {
		fail(e.At, "a policy is a whole spec, and names its lists: `spec %s();` or `spec %s(%s: a, b);`", e.Name, e.Name, givenList(e.Name))
	}
}

func (c *checker) refuseUnknownFunction(call *Expr) {
	name := call.Name
	c.refuseBuiltinValue(call)
	c.refuseMisplacedPolicy(call)
	switch {
	case c.lost.global[name]:
		abandon()
	case typeAdvice[name] != "":
		fail(call.At, "there is no type `%s`; %s", name, typeAdvice[name])
	case functionAdvice[name] != "":
		fail(call.At, "there is no function `%s`; %s", name, functionAdvice[name])
	}
	c.abandonIfMissed(name)
	advice, asInput := Suggest(name, c.callableNames()), " it is an input, it must be a whole right side: `T x = "+name+"();`"
	switch mayBeInput := c.spec == nil && len(call.Args) == 0; {
	case mayBeInput && advice != "":
		advice += " If" + asInput
	case mayBeInput:
		advice = "; if" + asInput
	case advice != "":
	case c.spec != nil:
		advice = "; the temporal operators are `G`, `F`, `X`, `U`, `W` and `R`"
	default:
		advice = "; declare it in this file, since only `len`, `min`, `max` and `abs` are built in"
	}
	fail(call.At, "there is no function `%s`%s", name, advice)
}

// callableNames returns those that may stand in front of arguments.
func (c *checker) callableNames() []string {
	names := slices.Concat(builtinFunctions, []string{"Print", "assert"})
	for name := range namedTypes {
		if name != "void" {
			names = append(names, name)
		}
	}
	for name, s := range c.top {
		if s.function != nil || s.record != nil {
			names = append(names, name)
		}
	}
	if c.spec != nil {
		names = append(names, policies...)
	}
	return names
}

// Misspelt, these keywords start what looks like a declaration, as `retrun a` does, or like a call.
var (
	keywordsBeforeNames     = []string{"return", "break", "continue", "observe", "assert", "else"}
	keywordsBeforeArguments = []string{"return", "observe", "if", "while"}
)

const misspeltKeyword = "`%s` is neither declared nor a word of the language; did you mean `%s`?"

// reportMisspeltKeyword reports whether the first word of a statement is declared nowhere, and is closer to one of some
// keywords than to any of the names that could stand there. If so, it notes the error, and the statement as lost.
func (c *checker) reportMisspeltKeyword(word Span, keywords []string, names func() []string) bool {
	text := word.Text()
	isKnown := c.top[text] != nil || isForeignWord(text) || c.lost.global[text]
	if isKnown || closest(text, keywords) == "" || c.inScope(text) != nil {
		return false
	}
	meant := closest(text, append(names(), keywords...))
	if !slices.Contains(keywords, meant) {
		return false
	}
	c.report(word, misspeltKeyword, text, meant)
	c.lost.places = append(c.lost.places, word)
	return true
}

// refuseTemplateCast fails on the start of `static_cast<u8>(x)`, which is parsed as two comparisons.
func (c *checker) refuseTemplateCast(e *Expr) {
	left := e.Args[0]
	for left.Op.isOperator() && !left.grouped { // as in `1 + static_cast`
		left = left.Args[len(left.Args)-1]
	}
	isCast := left.Op == OpVar && slices.Contains(templateCasts, left.Name)
	if isCast && c.namesNothingInScope(left.Name) {
		fail(left.At, "there is no `%s`; %s", left.Name, castAdvice(e.Args[1].Name))
	}
}

// namesNothingInScope reports whether a name has no declaration that the expression at hand could mean.
func (c *checker) namesNothingInScope(name string) bool {
	inEntry := c.spec != nil && len(c.entryVariables(name)) > 0
	return c.top[name] == nil && c.inScope(name) == nil && !inEntry
}

// refuseOutsideSpec fails on an operator that only a spec may use.
func refuseOutsideSpec(e *Expr) {
	left, right := e.Args[0], e.Args[len(e.Args)-1]
	arrow := e.At.Source.Span(left.At.End, right.At.Start)
	if arrow.Text() == "->" && isLetter(right.At.Text()[0]) {
		fail(arrow, "%s, so a field is written with a dot, as in `p.x`; `->` can be used only in a spec", noPointers)
	}
	advice := "; write `!a || b`"
	if e.Op == OpIff {
		advice = "; write `a == b`"
	}
	fail(e.At, "`%s` can be used only in a spec%s", e.Op, advice)
}

// conversionAdvice is for a value of the wrong type that is written at some place.
func conversionAdvice(at Span, found, expected Type) string {
	isNumber, needsNumber := found.Mixes(WideType), expected.Mixes(WideType)
	switch {
	case !found.Scalar() || !expected.Scalar():
	case expected == BoolType && at.Text() == "0":
		return "; write `false`"
	case expected == BoolType && at.Text() == "1":
		return "; write `true`"
	case isNumber && expected == BoolType:
		return "; compare it, as in `x != 0`"
	case found == BoolType && needsNumber:
		return "; choose a number, as in `b ? 1 : 0`"
	case found.Kind == Enum && needsNumber:
		return "; an enum has no numbers, so choose one with a `switch`, or as in `e == " + found.Enum.Members[0] + " ? 0 : 1`"
	case isNumber && expected.Kind == Enum:
		return "; an enum has no numbers, so name a member, such as `" + expected.Enum.Members[0] + "`"
	case found == StringType:
		return unquotingAdvice(at.Text(), expected)
	case expected == StringType:
		return "; nothing converts to a string, but " + printAdvice
	}
	return ""
}

// unquotingAdvice is for a string that stands where a value of another type is expected.
func unquotingAdvice(written string, expected Type) string {
	text, err := strconv.Unquote(written)
	if err != nil {
		return "; a string converts to nothing else"
	}
	_, err = parseNumeral(strings.TrimPrefix(text, "-"))
	isNumeral, isCharacter := err == nil && expected.Kind == Int, utf8.RuneCountInString(text) == 1 && expected.Kind == Int
	isTruth := expected == BoolType && (text == "true" || text == "false")
	isMember := expected.Kind == Enum && slices.Contains(expected.Enum.Members, text)
	switch {
	case isNumeral && isCharacter:
		return "; write `" + text + "` for the number, or `'" + text + "'` for the character"
	case isNumeral, isTruth, isMember:
		return "; write `" + text + "` without quotes"
	case isCharacter:
		return "; a character is written in single quotes, as in 'a'"
	}
	return "; a string converts to nothing else"
}

// mixingAdvice is for an operator between values that do not mix.
func mixingAdvice(op Op, a, b *Expr) string {
	switch {
	case op.bitwise() && (a.Op.Compares() || b.Op.Compares()):
		return "; as in C, a comparison binds more tightly, so add parentheses"
	case op.Compares() && a.Op.Compares() && !a.grouped:
		return "; comparisons do not chain, so write `a < b && b < c`"
	case op == OpAdd && a.Type == StringType:
		return conversionAdvice(b.At, b.Type, a.Type)
	case (op == OpEq || op == OpNe) && a.Type == BoolType && b.Op == OpLit:
		return conversionAdvice(b.At, b.Type, a.Type)
	case op == OpAdd && b.Type == StringType, b.Type.Mixes(WideType):
		return conversionAdvice(a.At, a.Type, b.Type)
	case a.Type.Mixes(WideType), b.Type == StringType:
		return conversionAdvice(b.At, b.Type, a.Type)
	}
	return ""
}

// operandAdvice is for an operator that does not apply to a type.
func operandAdvice(t Type) string {
	if !t.Scalar() {
		return "; an array or a record as a whole has only `==` and `!=`"
	} else if t.Kind == String {
		return "; a string has only `+`, `==` and `!=`"
	}
	return conversionAdvice(Span{}, t, WideType)
}

// fieldAdvice is for a field of something that is no record.
func fieldAdvice(e *Expr, t Type) string {
	switch asksLength := slices.Contains(wordsForLength, e.Name); {
	case asksLength && t.Len > 0:
		return "; its length is `len(" + brief(e.Args[0].At) + ")`"
	case asksLength && t == StringType:
		return advised(functionAdvice, "strlen")
	case t.Kind == Record:
		return "; select an element first, as in `" + brief(e.Args[0].At) + "[0]." + e.Name + "`"
	}
	return ""
}

// tailCallAdvice is for a function that lacks a `return`, and whose last statement may be meant as its result.
func tailCallAdvice(f *Func) string {
	body := f.Body.Body
	if len(body) == 0 {
		return ""
	}
	if last := body[len(body)-1]; last.Kind == Call && last.Value.Type.Mixes(f.Result) {
		return "; write `return " + brief(last.Value.At) + ";`"
	}
	return ""
}

// shortListAdvice is for a list that should have some number of values.
func shortListAdvice(list *Expr, needed int) string {
	if len(list.Args) > needed {
		return ""
	}
	return "; list them all, or declare the variable without a value to start it at zero"
}
