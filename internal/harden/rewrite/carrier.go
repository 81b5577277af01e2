package rewrite

import "darn/frontend"

// A carrier takes a value from the places that have it to the one that returns or prints it. It is a variable, unless all of them
// have the same constant.
type carrier struct {
	key    carrierKey
	wanted string
	// name is that of the variable, once that is needed.
	name *term
}

// A carrierKey is a function for its result, or the first Print of a deferred line with the place of an argument.
type carrierKey struct {
	at    frontend.Span
	place int
}

// carry returns the assignment that gives a carrier a value where a guard holds, if it needs one.
func (w *writer) carry(c *carrier, value *term, guard predicate) []*item {
	if known := w.constants[c.key]; !value.isConstant || known != nil && !known.isSame(value) {
		w.varies[c.key] = true
	} else if known == nil {
		w.constants[c.key] = value
	}
	if !w.varies[c.key] {
		return nil
	}
	name := w.carried(c)
	return []*item{{kind: assignment, guard: guard, place: name, name: name.text, values: []*term{value}}}
}

// carried returns the value of a carrier.
func (w *writer) carried(c *carrier) *term {
	if constant := w.constants[c.key]; constant != nil && !w.varies[c.key] {
		return constant
	} else if c.name == nil {
		c.name = word(w.names.fresh(c.wanted))
	}
	return c.name
}
