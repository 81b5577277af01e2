package rewrite

import (
	"fmt"
	"slices"

	"darn/frontend"
	"darn/internal/harden/ranges"
	"darn/internal/interval"
)

var everything = interval.Full

// culprits returns the hazards that may be to blame for a fault, and those that are written just like one of them.
func culprits(hazards []*ranges.Hazard, fault frontend.Span) []*ranges.Hazard {
	matching := func(matches func(h *ranges.Hazard) bool) []*ranges.Hazard {
		return slices.DeleteFunc(slices.Clone(hazards), func(h *ranges.Hazard) bool { return !matches(h) })
	}
	found := matching(func(h *ranges.Hazard) bool { return h.Operation == fault || h.Operand == fault })
	if len(found) == 0 {
		found = matching(func(h *ranges.Hazard) bool { return holds(fault, h.Operation) || holds(h.Operation, fault) })
	}
	return matching(func(h *ranges.Hazard) bool {
		return slices.ContainsFunc(found, func(known *ranges.Hazard) bool {
			return known.Operation.Text() == h.Operation.Text() && known.Operand.Text() == h.Operand.Text()
		})
	})
}

// guarded returns an operand that cannot fault, and is the same wherever the old one did not. It does not read the predicate, so
// a public operand stays public.
func (w *writer) guarded(h *ranges.Hazard, value *term, t frontend.Type) *term {
	w.explain(h.Operand, "%s is now also used where its result is dropped, and must not fault there")
	switch {
	case h.Kind == ranges.ShiftCount:
		return binary(frontend.OpBitAnd, value, number(h.Allowed.Hi))
	case h.Kind == ranges.Divisor && (h.Seen.Lo >= 0 || t.Unsigned):
		return call(w.builtin("max"), value, number(1))
	case h.Kind == ranges.Divisor:
		return choose(binary(frontend.OpEq, value, number(0)), number(1), value)
	}
	highest := number(h.Allowed.Hi)
	if h.Kind == ranges.Index && w.lengthVaries(h.Array) {
		highest = binary(frontend.OpSub, w.lengthOf(h.Array), number(1))
	} else if isMask := h.Allowed.Lo == 0 && h.Allowed.Hi&(h.Allowed.Hi+1) == 0; isMask {
		return binary(frontend.OpBitAnd, value, highest)
	}
	if t.Unsigned && h.Allowed.Lo < 0 {
		value = call("int64", value)
	}
	if h.Seen.Lo < h.Allowed.Lo && (!t.Unsigned || h.Allowed.Lo != 0) {
		value = call(w.builtin("max"), value, number(h.Allowed.Lo))
	}
	if h.Seen.Hi > h.Allowed.Hi || t.Unsigned || h.Kind == ranges.Index && w.lengthVaries(h.Array) && h.Seen.Lo >= 0 {
		value = call(w.builtin("min"), value, highest)
	}
	return value
}

func number(n int64) *term {
	t := word(fmt.Sprint(n))
	if n < 0 {
		t.level = unary
	}
	return t
}

func (j *job) declares(function string) bool {
	return slices.ContainsFunc(j.program.Funcs, func(f *frontend.Func) bool { return f.Name == function })
}

// builtin returns the name of min or max, or of a helper that does the same if a function of the program hides it.
func (w *writer) builtin(name string) string {
	if !w.declares(name) {
		return name
	}
	comparison := map[string]string{"min": "<", "max": ">"}[name]
	return w.helper(helper{name: name + "imum", purpose: name, write: func(interval.Range) string {
		return "int64 $(int64 $a, int64 $b) { return $a " + comparison + " $b ? $a : $b; }"
	}})
}

// lengthVaries reports whether an array may have another length in another instance of its function.
func (w *writer) lengthVaries(array *frontend.Expr) bool {
	return array.Root() != nil && !array.Root().Global && slices.ContainsFunc(w.f.Params, func(v *frontend.Var) bool { return v.Unsized })
}

// lengthOf returns the length of an array that is a place.
func (w *writer) lengthOf(array *frontend.Expr) *term { return w.length(w.anyElement(array)) }

func (w *writer) length(array *term) *term {
	if w.declares("len") {
		return join(atom, array, word(".length"))
	}
	return call("len", array)
}

// anyElement returns a place with 0 for each index.
func (w *writer) anyElement(e *frontend.Expr) *term {
	switch e.Op {
	case frontend.OpField:
		return join(atom, w.anyElement(e.Args[0]), word("."+e.Name))
	case frontend.OpIndex:
		return join(atom, w.anyElement(e.Args[0]), word("[0]"))
	}
	return w.leaf(e)
}
