package warn

import (
	"slices"

	"darn/frontend"
)

// ofAllInstances takes the warnings of a check that looks once at each instance of a function with a parameter
// `T a[]`, and keeps those that it gave for all of them. It keeps none in such a function that never runs, whose
// lengths may be made up.
func (f *flow) ofAllInstances(warnings []*frontend.Error) []*frontend.Error {
	given := map[frontend.Span]int{}
	for _, w := range warnings {
		given[w.At]++
	}
	return slices.DeleteFunc(warnings, func(w *frontend.Error) bool {
		instances := f.instancesAround(w.At)
		runs := slices.ContainsFunc(instances, func(fn *frontend.Func) bool { return f.running[fn] })
		return len(instances) > 0 && (!runs || given[w.At] < len(instances))
	})
}

// instancesAround returns the instances of the function in which a span lies, if it has a parameter `T a[]`.
func (f *flow) instancesAround(at frontend.Span) []*frontend.Func {
	funcs := f.program.Funcs
	first, found := slices.BinarySearchFunc(funcs, at, func(fn *frontend.Func, at frontend.Span) int {
		switch {
		case fn.At.End <= at.Start:
			return -1
		case fn.At.Start > at.Start:
			return 1
		}
		return 0
	})
	isUnsized := func(param *frontend.Var) bool { return param.Unsized }
	if !found || at.Source != f.program.Source || !slices.ContainsFunc(funcs[first].Params, isUnsized) {
		return nil
	}
	end := first
	for end < len(funcs) && funcs[end].At == funcs[first].At {
		end++
	}
	return funcs[first:end]
}
