package frontend

import (
	"cmp"
	"slices"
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
	if _, isType := builtinType(e.Name); isType {
		fail(e.At, "`%s` is a type, not a value", e.Name)
	}
	fail(e.At, "`%s` is not declared%s", e.Name, cmp.Or(advised(nameAdvice, e.Name), Suggest(e.Name, known())))
}

func (c *checker) refuseUnknownFunction(call *Expr) {
	name := call.Name
	c.refuseBuiltinValue(call)
	switch {
	case c.lost.global[name]:
		abandon()
	case typeAdvice[name] != "":
		fail(call.At, "there is no type `%s`; %s", name, typeAdvice[name])
	case functionAdvice[name] != "":
		fail(call.At, "there is no function `%s`; %s", name, functionAdvice[name])
	}
	c.abandonIfMissed(name)
	known := slices.Concat(c.knownNames(), builtinFunctions, []string{"Print", "assert"})
	if c.spec != nil {
		known = append(known, policies...)
	}
	advice := Suggest(name, known)
	switch {
	case advice != "":
	case c.spec != nil:
		advice = "; the temporal operators are `G`, `F`, `X`, `U`, `W` and `R`"
	case len(call.Args) == 0:
		advice = "; if it is an input, it must be a whole right side: `T x = " + name + "();`"
	default:
		advice = "; declare it in this file, since only `len`, `min`, `max` and `abs` are built in"
	}
	fail(call.At, "there is no function `%s`%s", name, advice)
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

func conversionAdvice(found, expected Type) string {
	isNumber, needsNumber := found.Mixes(WideType), expected.Mixes(WideType)
	switch {
	case !found.Scalar() || !expected.Scalar():
	case isNumber && expected == BoolType:
		return "; compare it, as in `x != 0`"
	case found == BoolType && needsNumber:
		return "; choose a number, as in `b ? 1 : 0`"
	case found.Kind == Enum && needsNumber:
		return "; an enum has no numbers, so choose one with a `switch`, or as in `e == " + found.Enum.Members[0] + " ? 0 : 1`"
	case isNumber && expected.Kind == Enum:
		return "; an enum has no numbers, so name a member, such as `" + expected.Enum.Members[0] + "`"
	case found == StringType && needsNumber:
		return "; a character is written in single quotes, as in 'a'"
	case expected == StringType:
		return "; nothing converts to a string, but " + printAdvice
	}
	return ""
}

// mixingAdvice is for an operator between values that do not mix.
func mixingAdvice(op Op, a, b *Expr) string {
	switch {
	case op.bitwise() && (a.Op.Compares() || b.Op.Compares()):
		return "; as in C, a comparison binds more tightly, so add parentheses"
	case op.Compares() && a.Op.Compares() && !a.grouped:
		return "; comparisons do not chain, so write `a < b && b < c`"
	case op == OpAdd && a.Type == StringType:
		return conversionAdvice(b.Type, a.Type)
	case op == OpAdd && b.Type == StringType, b.Type.Mixes(WideType):
		return conversionAdvice(a.Type, b.Type)
	case a.Type.Mixes(WideType):
		return conversionAdvice(b.Type, a.Type)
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
	return conversionAdvice(t, WideType)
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

// shortListAdvice is for a list that should have some number of values.
func shortListAdvice(list *Expr, needed int) string {
	if len(list.Args) > needed {
		return ""
	}
	return "; list them all, or declare the variable without a value to start it at zero"
}
