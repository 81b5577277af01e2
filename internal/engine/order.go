package engine

import (
	"context"
	"errors"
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
	Any       Kind = ""
	Explicit  Kind = "explicit"  // lists every state
	Symbolic  Kind = "symbolic"  // holds all runs as a circuit
	Inductive Kind = "inductive" // reasons from one round of a loop to the next
)

// A turn is a row of the table: an engine, and whether a sketch is offered to it at this point.
type turn struct {
	Engine
	kind Kind
	when bool
	// hurried says that the engine gives up early, so that the next may as well start at once.
	hurried bool
	row     int // among those that apply
}

// A shape is what the order depends on.
type shape struct {
	ends   bool // no loop lacks a way out
	narrow bool // listing its states should take no more than a few seconds
	open   bool // it has holes
	forced bool // the user asked for one kind of engine
}

// mayHurry reports whether an engine may give up early, because one of another kind can follow.
func (s shape) mayHurry() bool { return !s.forced && (s.ends || s.open) }

// table is the order in which the engines are tried, for checking and for filling alike.
func table(s shape, specs []*frontend.Source) []turn {
	states := &listing{} // so that they are listed only once
	return []turn{
		// Listing is exact and gives the best fillings, so it goes first where it is quick.
		{Engine: explicit{listing: states, hurry: true}, kind: Explicit, hurried: true, when: s.mayHurry() && (s.narrow || !s.ends)},
		{Engine: sampled{listing: states, hurry: true}, kind: Explicit, hurried: true, when: s.mayHurry() && !s.ends},
		{Engine: symbolic{}, kind: Symbolic, when: s.ends},
		{Engine: guided{specs}, kind: Explicit, when: s.mayHurry() && !s.ends},
		{Engine: explicit{listing: states}, kind: Explicit, when: true},
		{Engine: sampled{listing: states}, kind: Explicit, when: true},
		// A loop with no way out cannot be unrolled, unless no run gets to it or a fault comes first.
		{Engine: symbolic{}, kind: Symbolic, when: !s.ends},
		{Engine: inductive{}, kind: Inductive, when: true},
	}
}

// listableBits is the breadth of code up to which it counts as narrow.
const listableBits = 21.5

// turns returns the rows of the table that apply to some code.
func (d Driver) turns(code *lower.Code) []turn {
	s := shape{ends: !Endless(code.Program), narrow: code.Breadth() <= listableBits, open: len(code.Program.Holes) > 0, forced: d.Only != Any}
	turns := slices.DeleteFunc(table(s, d.Specs), func(t turn) bool { return !t.when || s.forced && t.kind != d.Only })
	for i := range turns {
		turns[i].row = i
	}
	return turns
}

// Kinds returns those that a user can ask for, in the order of their first rows.
func Kinds() (kinds []Kind) {
	for _, t := range table(shape{}, nil) {
		if !slices.Contains(kinds, t.kind) {
			kinds = append(kinds, t.kind)
		}
	}
	return kinds
}

// Choices names the kinds as a sentence does: "a, b or c".
func Choices() string {
	var names []string
	for _, kind := range Kinds() {
		names = append(names, string(kind))
	}
	last := len(names) - 1
	return strings.Join(names[:last], ", ") + " or " + names[last]
}

// firstAnswer asks the engines in turn until one gets through, and returns the turns from that one on. If none
// does, it stops the meter with their reasons.
func (d Driver) firstAnswer(turns []turn, code *lower.Code, ask func(turn)) []turn {
	reasons := map[Kind]string{}
	for i, t := range turns {
		if !t.Takes(code) {
			continue
		}
		var stopped *lower.Limit
		switch err := d.Meter.Do(func() { ask(t) }); {
		case err == nil:
			return turns[i:]
		case !errors.As(err, &stopped):
			d.Meter.Abort(withProgress(err, code, reasons[Symbolic]))
		case stopped.Reason != "":
			reasons[t.kind] = stopped.Reason
		}
	}
	d.Meter.Stop("%s", joinReasons(reasons))
	return nil
}

// withProgress adds to what ended a job the account that a search for fillings gave when it gave up, if one did.
func withProgress(err error, code *lower.Code, account string) error {
	if account == "" || len(code.Program.Holes) == 0 || !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return &limit.Unfinished{Cause: err, Progress: account}
}

// joinReasons words the last reason that each kind of engine gave.
func joinReasons(reasons map[Kind]string) string {
	var distinct, sentences []string
	for _, kind := range Kinds() {
		reason, lead := reasons[kind], kind.lead()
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

// lead brings in the reason of one kind of engine, where several have no answer.
func (k Kind) lead() string {
	switch k {
	case Explicit:
		return "when states are listed"
	case Symbolic:
		return "when they are not"
	}
	return "with the " + string(k) + " engine"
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
