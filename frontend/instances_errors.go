package frontend

import (
	"fmt"
	"slices"
	"strings"
)

// A complaint is an error that one instance has met. All instances of a function share their places, and the list
// keeps one error for a place.
type complaint struct {
	listed  *Error
	message string // what this instance has to say there
}

// blameCalls adds to each error in a template that only some lengths cause, which call has such lengths. If calls may
// have been lost to errors, it withdraws those that only the assumed lengths of an uncalled template cause.
func (c *checker) blameCalls(templates []*Func, mayLackCalls bool) {
	compared := map[*Func][]*Func{} // before any probe adds instances
	for _, template := range templates {
		compared[template] = slices.Clone(template.instances)
	}
	for _, template := range templates {
		instances := compared[template]
		others := instances
		if len(instances) == 1 && instances[0].complaints != nil {
			others = c.probe(template)
		}
		seen := map[*Error]bool{}
		for _, f := range instances {
			for _, said := range f.complaints {
				differs := func(other *Func) bool { return !other.alsoSays(said) }
				if seen[said.listed] || said.listed.Message != said.message || !slices.ContainsFunc(others, differs) {
					continue
				}
				seen[said.listed] = true
				c.blame(said.listed, f, mayLackCalls)
			}
		}
	}
}

func (f *Func) alsoSays(said complaint) bool {
	return slices.ContainsFunc(f.complaints, func(own complaint) bool {
		return own.listed.At.Start == said.listed.At.Start && own.message == said.message
	})
}

// probe checks a template with other lengths than those of its only instance, and reports nothing. It returns the
// instance that it has made, if it could.
func (c *checker) probe(template *Func) (made []*Func) {
	var used []int
	for _, param := range template.instances[0].Params {
		used = append(used, param.Type.lengths()...)
	}
	n := 2
	for slices.Contains(used, n) {
		n++
	}
	errs, pure := c.errors, c.pure
	c.errors = &errorList{}
	c.errors.attempt(func() { c.attempt(func() { made = []*Func{c.instanceOfLength(template, n)} }) })
	c.errors, c.pure = errs, pure
	return made
}

func (c *checker) blame(e *Error, f *Func, mayLackCalls bool) {
	var lengths []string
	for _, param := range f.Params {
		if param.Unsized {
			lengths = append(lengths, fmt.Sprintf("`%s` is %s", param.Name, param.Type))
		}
	}
	given := strings.Join(lengths, " and ")
	switch {
	case mayLackCalls && f.restsOnAssumedLengths():
		c.errors.found = slices.DeleteFunc(c.errors.found, func(other *Error) bool { return other == e })
	case f.firstCall == nil:
		e.Message += fmt.Sprintf(" (nothing calls `%s`, so it is checked as if %s)", f.Name, given)
	case f.firstCall.At.Source != e.At.Source:
		e.Message += fmt.Sprintf(" (for the call in %s, where %s)", f.firstCall.At.Source.Name, given)
	default:
		e.Message += fmt.Sprintf(" (for the call on line %d, where %s)", f.firstCall.At.Line(), given)
	}
}

// restsOnAssumedLengths reports whether instance f is there only for a template that nothing calls.
func (f *Func) restsOnAssumedLengths() bool {
	for f.firstCall != nil && f.caller.template != nil {
		f = f.caller
	}
	return f.firstCall == nil
}
