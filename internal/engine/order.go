package engine

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"darn/frontend"
	"darn/internal/engine/induct"
	"darn/internal/limit"
	"darn/internal/statement"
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
	loops  bool // it has one
	long   bool // some loop goes round too often to be unrolled, or for ever
	narrow bool // listing its states should take no more than a few seconds, unless loops add many
	open   bool // it has holes
	forced bool // the user asked for one kind of engine
	hasty  bool // see Driver
}

// A task is what the engines are asked for.
type task uint8

const (
	checking task = iota
	filling
)

// The states that are listed before induction has its quick turn, and before its thorough one.
const (
	fewStates  = 20_000
	manyStates = 400_000
)

// checkTable is the order in which the engines are asked to check.
func checkTable(s shape) []turn {
	states, found := &listing{}, &induction{} // so that no work is done twice
	listing := func(most int) explicit { return explicit{listing: states, states: most, induction: found} }
	induce := func(effort induct.Effort, when bool) turn {
		return turn{Engine: inductive{found, effort}, kind: Inductive, when: when}
	}
	if s.forced {
		return []turn{{Engine: listing(0), kind: Explicit, when: true}, {Engine: symbolic{}, kind: Symbolic, when: true}, induce(induct.Thorough, true)}
	}
	if !s.long {
		return []turn{
			// Listing is exact and gives the shortest counterexamples, so it goes first where it is quick.
			{Engine: listing(0), kind: Explicit, when: s.narrow},
			// Whether a loop goes on can be far harder to decide round by round than by induction.
			{Engine: symbolic{hurry: true}, kind: Symbolic, when: s.loops},
			induce(induct.Quick, s.loops),
			{Engine: symbolic{wary: s.loops}, kind: Symbolic, when: true},
			induce(induct.Thorough, s.loops),
			{Engine: listing(0), kind: Explicit, when: true},
		}
	}
	return []turn{
		{Engine: listing(fewStates), kind: Explicit, when: true},
		induce(induct.Hasty, s.hasty),
		induce(induct.Quick, !s.hasty),
		{Engine: symbolic{brief: true, mayPass: true}, kind: Symbolic, when: s.ends && !s.hasty},
		{Engine: listing(manyStates), kind: Explicit, when: !s.hasty},
		induce(induct.Thorough, !s.hasty),
		{Engine: symbolic{mayPass: true, wary: true}, kind: Symbolic, when: s.ends && !s.hasty},
		{Engine: listing(0), kind: Explicit, when: !s.hasty},
		// A long loop cannot be unrolled, unless no run gets to it or a fault comes first.
		{Engine: symbolic{brief: true}, kind: Symbolic, when: !s.hasty},
	}
}

// fillTable is the order in which they are asked to fill.
func fillTable(s shape, d Driver) []turn {
	states := &listing{}
	// An engine may give up early if one of another kind can follow.
	mayHurry := !s.forced && (s.ends || s.open || s.long)
	search := guided{specs: d.Specs, listing: states, only: d.Only, intendedIsOpen: d.intendedIsOpen}
	return []turn{
		// Listing is exact and gives the best fillings.
		{Engine: explicit{listing: states, hurry: true}, kind: Explicit, hurried: true, when: mayHurry && (s.narrow || !s.ends)},
		{Engine: sampled{listing: states, hurry: true}, kind: Explicit, hurried: true, when: mayHurry && !s.ends},
		{Engine: search, kind: Inductive, when: s.long},
		{Engine: symbolic{}, kind: Symbolic, when: s.ends && (!s.long || s.forced)},
		{Engine: symbolic{brief: true}, kind: Symbolic, when: s.ends && s.long && !s.forced},
		{Engine: search, kind: Inductive, when: !s.long && (s.forced || s.loops && !s.narrow)},
		{Engine: explicit{listing: states}, kind: Explicit, when: true},
		{Engine: sampled{listing: states}, kind: Explicit, when: true},
		{Engine: symbolic{brief: !s.forced}, kind: Symbolic, when: !s.ends && (s.forced || s.narrow)},
	}
}

// A loop that an input of this size bounds is unrolled. A search for fillings gains more by that than a check does.
const (
	modestForChecks = 16
	modestForFills  = 512
)

// hopelessBits is the breadth of code above which listing its states is not worth a word.
const hopelessBits = 28

// listableBits is the breadth of code up to which it counts as narrow.
const listableBits = 21.5

// turns returns the rows of a table that apply to some code.
func (d Driver) turns(code *lower.Code, t task) []turn {
	p := code.Program
	s := shape{
		ends: !Endless(p), loops: statement.Any(p, statement.IsLoop), narrow: code.Breadth() <= listableBits, open: len(p.Holes) > 0,
		forced: d.Only != Any, hasty: d.hasty,
	}
	var turns []turn
	if t == checking {
		s.long = !s.ends || d.longLoops || openEnded(d.Meter, code, modestForChecks)
		turns = checkTable(s)
	} else {
		s.long = !s.ends || openEnded(d.Meter, code, modestForFills)
		turns = fillTable(s, d)
	}
	turns = slices.DeleteFunc(turns, func(t turn) bool { return !t.when || s.forced && t.kind != d.Only })
	for i := range turns {
		turns[i].row = i
	}
	return turns
}

// Kinds returns those that a user can ask for.
func Kinds() []Kind { return []Kind{Explicit, Symbolic, Inductive} }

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
			d.Meter.Abort(withProgress(err, code, reasons))
		case stopped.Reason != "":
			reasons[t.kind] = stopped.Reason
		}
	}
	if reasons[Inductive] != "" && code.Breadth() > hopelessBits {
		delete(reasons, Explicit)
	}
	d.Meter.Stop("%s", joinReasons(reasons))
	return nil
}

// withProgress adds to what ended a job the account that a search for fillings or an induction gave when it gave up.
func withProgress(err error, code *lower.Code, reasons map[Kind]string) error {
	account := reasons[Inductive]
	if len(code.Program.Holes) > 0 {
		account = cmp.Or(reasons[Symbolic], account)
	}
	var told *limit.Unfinished
	if account == "" || errors.As(err, &told) || !errors.Is(err, context.DeadlineExceeded) {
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
		return "when loops are unrolled"
	}
	return "by induction"
}

// Endless reports whether the program has a loop with no way out.
func Endless(p *frontend.Program) bool { return statement.Any(p, statement.IsEndless) }
