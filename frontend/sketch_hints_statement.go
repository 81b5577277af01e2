package frontend

import "darn/internal/grammar/sketch"

// foreignStatementHint goes by the first word, unless that is used as a variable.
func (s *slip) foreignStatementHint() *Error {
	word, next := s.at(s.start).text, s.at(s.start+1)
	isKeyword := isWord(next) || isReserved(next) || s.is(s.start+1, "{", "(", ":")
	switch {
	case s.inBlock && word == "const" && next.text == "static" && isTypeWord(s.at(s.start+2)):
		return s.errorAt(s.start+1, "a local constant cannot be `static`; remove this word")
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
	case word == "for" && s.loneCondition() != "":
		return s.errorAt(s.start, "a loop with only a condition is written `while (%s)`", s.loneCondition())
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

// loneCondition returns the head of a `for` if that is only a condition, as in Go's `for n < 3 {`, and otherwise "".
func (s *slip) loneCondition() string {
	first, last := s.start+1, s.bodyBefore(s.end())-1
	if last < 0 {
		last = s.afterHead() - 1
	}
	for i := first; i <= last; i++ {
		if s.is(i, ";", ":", "=", "..", "in", "of", "range") {
			return ""
		}
	}
	if s.is(first, "(") && s.afterGroup(first) == last+1 {
		return s.text(first+1, last-1)
	}
	return s.text(first, last)
}

// afterHead returns the first `{` of the statement, or else the token after the statement.
func (s *slip) afterHead() int {
	i, end := s.start, s.end()
	for i < end && !s.is(i, "{") {
		i++
	}
	return i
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

func (s *slip) statementHint() *Error {
	assignsOrCalls := s.isName(s.start) && s.offender == s.start+1 && s.is(s.offender, "=", "(", "++", "+=")
	switch {
	case !s.inBlock && assignsOrCalls && s.is(s.offender, "="):
		return s.errorAt(s.start, "a statement stands inside a function, and "+typeFirst)
	case !s.inBlock && (assignsOrCalls || s.startsWith("if", "while", "for", "return")):
		return s.errorAt(s.start, "a statement stands inside a function, such as `void main() { ... }`")
	case s.inBlock && isInfix(s.at(s.start)) && s.is(s.start-1, ")"):
		return s.errorAt(s.start, "the whole condition stands in parentheses, as in `if ((a) %s (b))`", s.at(s.start).text)
	case s.inBlock && s.startsWith("Print") && s.offender <= s.start+2 && !s.is(s.start+1, "("):
		return s.errorAt(s.start, printNeedsParentheses)
	case s.startsWith("[") && isTypeWord(s.at(s.afterBrackets(s.start))):
		return s.errorAt(s.start, "an array is declared as `int a[4]`, or with its values as `int a[] = {1, 2}`")
	case s.inBlock && s.startsWith("else"):
		return s.errorAt(s.start, "this `else` has no `if`; a branch of several statements needs braces")
	case s.inBlock && s.offender == s.start+1 && isInfix(s.at(s.offender)) && s.startsUnusedValue():
		return s.errorAt(s.start, "a value is no statement; assign it, print it or return it")
	}
	return nil
}

// startsUnusedValue reports whether the statement starts with a value, as `x * 2` does, and not with a type, as `T *p`.
func (s *slip) startsUnusedValue() bool {
	return s.isName(s.start) && (s.isDeclared(s.start) || s.isNumber(s.start+2))
}
