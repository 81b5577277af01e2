package engine

import (
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/limit"
	"darn/lower"
)

// A Kind is a family of engines that a user can ask for by name.
type Kind string

// The kinds.
const (
	Any      Kind = ""
	Explicit Kind = "explicit" // lists every state
	Symbolic Kind = "symbolic" // holds all runs as a circuit
)

// kinds has the words that bring in each kind's reason when several have no answer.
var kinds = []struct {
	Kind
	lead string
}{
	{Kind: Explicit, lead: "when states are listed"},
	{Kind: Symbolic, lead: "when they are not"},
}

// A turn is a row of the table: an engine, and whether a sketch is offered to it at this point.
type turn struct {
	Engine
	kind Kind
	when bool
}

// turns is the order in which the engines are tried, for checking and for filling alike.
func (d Driver) turns(code *lower.Code) []turn {
	ends, narrow := !Endless(code.Program), code.Breadth() <= listableBits
	states := &listing{} // so that they are listed only once
	table := []turn{
		// Listing is exact and gives the best fillings, so it goes first where it is quick.
		{Engine: explicit{listing: states, hurry: true}, kind: Explicit, when: ends && narrow && d.Only == Any},
		{Engine: symbolic{}, kind: Symbolic, when: ends},
		{Engine: explicit{listing: states}, kind: Explicit, when: true},
		{Engine: sampled{listing: states}, kind: Explicit, when: true},
		// A loop with no way out cannot be unrolled, unless no run gets to it or a fault comes first.
		{Engine: symbolic{}, kind: Symbolic, when: !ends},
	}
	return slices.DeleteFunc(table, func(t turn) bool { return !t.when || d.Only != Any && d.Only != t.kind })
}

// listableBits is the breadth of code up to which listing its states takes no more than a few seconds.
const listableBits = 21.5

// Names returns the kinds that a user can ask for.
func Names() []string {
	var names []string
	for _, k := range kinds {
		names = append(names, string(k.Kind))
	}
	return names
}

// firstAnswer asks the engines in turn until one gets through, and returns the turns from that one on. If none
// does, it stops the meter with their reasons.
func (d Driver) firstAnswer(code *lower.Code, ask func(Engine)) []turn {
	reasons := map[Kind]string{}
	turns := d.turns(code)
	for i, t := range turns {
		if !t.Takes(code) {
			continue
		}
		stopped := limit.Attempt(d.Meter, func() { ask(t.Engine) })
		if stopped == nil {
			return turns[i:]
		} else if stopped.Reason != "" {
			reasons[t.kind] = stopped.Reason
		}
	}
	d.Meter.Stop("%s", joinReasons(reasons))
	return nil
}

// joinReasons words the last reason that each kind of engine gave.
func joinReasons(reasons map[Kind]string) string {
	var distinct, sentences []string
	for _, k := range kinds {
		reason, lead := reasons[k.Kind], k.lead
		if reason == "" || slices.Contains(distinct, reason) {
			continue
		}
		if len(sentences) > 0 {
			lead = strings.ToUpper(lead[:1]) + lead[1:]
		}
		distinct, sentences = append(distinct, reason), append(sentences, lead+", "+reason)
	}
	if len(distinct) == 1 {
		return distinct[0]
	}
	return strings.Join(sentences, ". ")
}

// Endless reports whether the program has a loop with no way out.
func Endless(p *frontend.Program) bool {
	return hasStatement(p, func(loop *frontend.Stmt) bool {
		if loop.Kind != frontend.Loop || loop.Completes() {
			return false
		}
		returns := false
		loop.Walk(func(s *frontend.Stmt) { returns = returns || s.Kind == frontend.Return })
		return !returns
	})
}

func hasStatement(p *frontend.Program, wanted func(*frontend.Stmt) bool) (found bool) {
	for _, f := range p.Funcs {
		f.Body.Walk(func(s *frontend.Stmt) { found = found || wanted(s) })
	}
	return found
}
