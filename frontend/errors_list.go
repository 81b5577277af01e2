package frontend

import (
	"cmp"
	"slices"
)

const (
	maxErrors = 20 // that are reported
	// maxCollected ends the work on a hopeless file. It is larger than maxErrors because the passes do not meet the
	// errors in the order of the text.
	maxCollected = 200
)

// An errorList collects the errors of a sketch, at most one for each place.
type errorList struct {
	sources []*Source // in the order in which their errors are reported
	found   []*Error
	spoiled bool // some work has not come to its end
}

// The later errors of a text hang on its first by a pointer, which keeps an Error comparable.
type laterErrors struct {
	list      []*Error
	truncated bool
}

// All returns e and, if it is the first error of a sketch, the others that were found with it. They are in the order
// of the text, and at most 20.
func (e *Error) All() []*Error {
	if e.later == nil {
		return []*Error{e}
	}
	return append([]*Error{e}, e.later.list...)
}

// Truncated reports whether there are more errors than All returns.
func (e *Error) Truncated() bool { return e.later != nil && e.later.truncated }

// add notes an error, unless its place has one.
func (l *errorList) add(e *Error) {
	if !l.full() && l.placed(e.At) < 0 {
		l.found = append(l.found, e)
	}
}

// placed returns the index of the error at some place, or -1.
func (l *errorList) placed(at Span) int {
	return slices.IndexFunc(l.found, func(e *Error) bool { return e.At.start() == at.start() })
}

func (l *errorList) report(at Span, format string, args ...any) { l.add(at.Errorf(format, args...)) }

func (l *errorList) empty() bool { return len(l.found) == 0 }

func (l *errorList) full() bool { return len(l.found) >= maxCollected }

// attempt runs work, and reports whether it came to its end. If it fails, the error is noted.
func (l *errorList) attempt(work func()) bool {
	e, ok := try(work)
	if e != nil {
		l.add(e)
	}
	l.spoiled = l.spoiled || !ok
	return ok
}

// first returns the first error of a list that is not empty, with the others attached.
func (l *errorList) first() *Error {
	slices.SortStableFunc(l.found, func(a, b *Error) int {
		return cmp.Or(slices.Index(l.sources, a.At.Source)-slices.Index(l.sources, b.At.Source), a.At.Start-b.At.Start)
	})
	first := *l.found[0]
	if len(l.found) > 1 {
		first.later = &laterErrors{list: l.found[1:min(len(l.found), maxErrors)], truncated: len(l.found) > maxErrors}
	}
	return &first
}

// followOn is the panic of abandon.
type followOn struct{}

// abandon is fail without a message, for work that rests on something whose error is already noted.
func abandon() { panic(followOn{}) }

// try runs work, and reports whether it came to its end. If it did not, e is its error, or nil if it was abandoned.
func try(work func()) (e *Error, ok bool) {
	defer func() {
		switch r := recover().(type) {
		case nil, followOn:
		case *Error:
			e = r
		default:
			panic(r)
		}
	}()
	work()
	return nil, true
}
