package frontend

import (
	"cmp"
	"slices"
	"strings"
)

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
	return cmp.Or(s.policyHint(), s.quantifierHint())
}

func (s *slip) policyHint() *Error {
	const shortest = 4 // a shorter word is too easily close to `gni`
	i, open := s.offender, s.opener()
	if !s.is(open, "(") {
		return nil
	}
	word := s.at(open - 1).text
	switch isPolicy := slices.Contains(policies, word); {
	case isPolicy && isReserved(s.at(i)) && s.is(i+1, ":"):
		return unknownList(word, s.at(i).at)
	case !s.is(i, ":") || s.isScope(i):
	case isPolicy && s.isName(i-1):
		return s.errorAt(i-1, "a `;` separates the lists of a policy, so write one before `%s:`", s.at(i-1).text)
	case !isPolicy && len(word) >= shortest && Suggest(word, policies) != "":
		return s.errorAt(i, "there is no policy `%s`%s", word, Suggest(word, policies))
	}
	return nil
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
		case s.lacksDot(s.offender-1) && (s.is(s.offender, "in", "of") || isWordForType(s.at(s.offender-1).text)):
			return s.errorAt(s.offender, "a quantifier binds only traces, as in `forall A, B. ...`; to speak of all elements of an array, call a function with a loop")
		case s.lacksDot(s.offender - 1):
			return s.errorAt(s.offender, "commas separate a quantifier's traces and a dot ends them, as in `forall A, B. ...` and `forall A. exists B. ...`")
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
