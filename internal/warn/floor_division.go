package warn

import (
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// floorDivisions warns of Python's `half = n // 2`, whose divisor is a comment here.
func floorDivisions(f *flow) (warnings []*frontend.Error) {
	comments := divisorComments(f.program)
	if len(comments) == 0 {
		return nil
	}
	names := map[string]*frontend.Var{}
	visit := func(s *frontend.Stmt) {
		if s.Value != nil {
			if comment, found := comments[s.Value.At.End]; found && f.seemsDivided(s, comment, names) {
				warnings = append(warnings, comment.Errorf(
					"`%s` is a comment here, but a division in Python; write `/` to divide, or put a `;` before the comment", quote(comment)))
			}
		}
		if s.Var != nil {
			names[s.Var.Name] = s.Var
		}
	}
	for _, s := range slices.Concat(f.program.Consts, f.program.Globals) {
		visit(s)
	}
	for _, fn := range f.program.Funcs {
		for _, param := range fn.Params {
			names[param.Name] = param
		}
		fn.Body.Walk(visit)
		// No name hides another, so this leaves just those of the top level.
		for _, param := range fn.Params {
			delete(names, param.Name)
		}
		fn.Body.Walk(func(s *frontend.Stmt) {
			if s.Var != nil {
				delete(names, s.Var.Name)
			}
		})
	}
	return warnings
}

// divisorComments returns the short line comments, by the offset at which the text before them on their line ends.
func divisorComments(p *frontend.Program) map[int]frontend.Span {
	const longest = 32 // bytes, with the slashes
	comments := map[int]frontend.Span{}
	for _, at := range p.Comments {
		if strings.HasPrefix(at.Text(), "//") && len(strings.TrimSpace(at.Text())) <= longest {
			comments[len(strings.TrimRight(p.Source.Text[:at.Start], " \t"))] = at
		}
	}
	return comments
}

// seemsDivided reports whether the value of s ends in an integer that the comment after it seems meant to divide.
func (f *flow) seemsDivided(s *frontend.Stmt, comment frontend.Span, names map[string]*frontend.Var) bool {
	dividend := lastInteger(s.Value)
	words := wordsIn(comment.Source.Span(comment.Start+len("//"), comment.End))
	if last := len(words) - 1; last > 0 && words[last] == ";" {
		words = words[:last]
	}
	text := divisorText{words, names}
	if dividend == nil || !text.expression() || len(text.rest) > 0 {
		return false
	}
	namesTarget := s.Target != nil && slices.Equal(words, wordsIn(s.Target.At))
	if namesTarget || slices.Equal(words, wordsIn(dividend.At)) || isRangeOrDate(words) {
		return false
	}
	value, isConstant := f.constant(dividend)
	divisor, isNumeral := numeral(words[0])
	switch {
	case isNumeral && divisor < 2, isConstant && -2 < value && value < 2: // nobody writes such a division
		return false
	case isConstant && isNumeral: // a comment that gives the value, or its bits
		return divisor < max(value, -value) && !onlyNumeralsIn(words[1:])
	}
	return true
}

// lastInteger returns the largest integer expression with which e ends, or nil if a `//` after e would divide none.
func lastInteger(e *frontend.Expr) *frontend.Expr {
	for end := e.At.End; e.At.End == end; e = e.Args[len(e.Args)-1] {
		isOpen := e.Op == frontend.OpHole || slices.Contains([]string{"*", "++", "--"}, e.At.Text())
		if e.Type.Kind == frontend.Int && e.Type.Scalar() && !isOpen {
			return e
		} else if len(e.Args) == 0 {
			break
		}
	}
	return nil
}

func wordsIn(at frontend.Span) (words []string) {
	for word := range tokens(at) {
		words = append(words, word.Text())
	}
	return words
}

func numeral(word string) (value int64, ok bool) {
	value, err := strconv.ParseInt(word, 0, 64)
	return value, err == nil
}

// onlyNumeralsIn reports whether there are words, and none is a name, as in the `* 60` of `3600 // 60 * 60`.
func onlyNumeralsIn(words []string) bool {
	isName := func(word string) bool {
		_, isNumeral := numeral(word)
		return !isNumeral && strings.ContainsFunc(word, inWord)
	}
	return len(words) > 0 && !slices.ContainsFunc(words, isName)
}

// isRangeOrDate reports whether some words are numerals between dashes or slashes, as in `2-5` and `3/4`.
func isRangeOrDate(words []string) bool {
	return len(words) > 1 && (words[1] == "-" || words[1] == "/") && onlyNumeralsIn(words)
}

// A divisorText is a comment that is being read as an integer expression over the names in scope.
type divisorText struct {
	rest  []string
	names map[string]*frontend.Var
}

// take passes the next word if it is one of some, and reports whether it was.
func (t *divisorText) take(words ...string) bool {
	found := len(t.rest) > 0 && slices.Contains(words, t.rest[0])
	if found {
		t.rest = t.rest[1:]
	}
	return found
}

func (t *divisorText) next() (word string) {
	if len(t.rest) > 0 {
		word, t.rest = t.rest[0], t.rest[1:]
	}
	return word
}

func (t *divisorText) expression() bool {
	for t.operand() {
		if !t.take("+", "-", "*", "/", "%", "<<", ">>") {
			return true
		}
	}
	return false
}

func (t *divisorText) operand() bool {
	word := t.next()
	_, isNumeral := numeral(word)
	switch v := t.names[word]; {
	case word == "(":
		return t.expression() && t.take(")")
	case word == "len" && t.take("("):
		return t.names[t.next()] != nil && t.take(")")
	case v != nil:
		return t.selectsInteger(v.Type)
	}
	return isNumeral
}

// selectsInteger passes the indices and fields after a value of some type, and reports whether they lead to an integer.
func (t *divisorText) selectsInteger(from frontend.Type) bool {
	switch {
	case from.Len > 0:
		return t.take("[") && t.expression() && t.take("]") && t.selectsInteger(from.Elem())
	case from.Kind == frontend.Record && t.take("."):
		name := t.next()
		i := slices.IndexFunc(from.Struct.Fields, func(field *frontend.Field) bool { return field.Name == name })
		return i >= 0 && t.selectsInteger(from.Struct.Fields[i].Type)
	}
	return from.Kind == frontend.Int
}
