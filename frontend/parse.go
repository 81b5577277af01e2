package frontend

import "slices"

// Parse reads and checks a sketch, adding one spec for each of the further sources. Its error is an *Error: the first
// in the text, whose method All gives the others.
func Parse(src *Source, specs ...*Source) (*Program, error) { return parse(src, specs, false) }

// ParseIntended is Parse for a program that is to be run as it stands: it reads ?(e) as e, and refuses
// any other hole.
func ParseIntended(src *Source, specs ...*Source) (*Program, error) { return parse(src, specs, true) }

func parse(src *Source, specs []*Source, intended bool) (*Program, error) {
	errs := &errorList{sources: append([]*Source{src}, specs...)}
	p, lost := &Program{Source: src, Strings: []string{""}}, newLosses()
	checkable := errs.attempt(func() { readProgram(p, errs, lost) })
	for _, text := range specs {
		errs.attempt(func() { readLoneSpec(p, text, errs) })
	}
	seen := map[string]bool{}
	p.Strings = slices.DeleteFunc(p.Strings, func(s string) bool {
		again := seen[s]
		seen[s] = true
		return again
	})
	if checkable {
		errs.attempt(func() { check(p, intended, errs, lost) })
	}
	if !errs.empty() {
		return nil, errs.first()
	} else if errs.spoiled {
		panic("a part of the sketch was left unchecked, though it has no error")
	}
	if intended {
		p.Holes = nil
	}
	return p, nil
}
