// Package automata decides HyperLTL queries with Büchi automata that are built only as far as needed.
//
// A Tableau accepts the tuples of traces that satisfy a body. A Product guesses the traces of one block
// of quantifiers in their Systems, and Complement stands between two blocks. Letters are never
// enumerated: an automaton is asked for its moves on the letters that the traces outside it have just
// put on the Tape.
//
// features.go and alphabet.go make letters; system.go and bisimulation.go, systems; tableau.go and
// expansion.go, the automaton of a body; product.go and join.go, products; complement.go and safra.go,
// complements. emptiness.go and components.go look for accepted runs, and meet.go is a shortcut for
// "eventually". successors.go, antichain.go, clauses.go and rows.go only save time.
//
// Fairness stays out of the tableau, where it would cost an exponential. Letters tell which conditions a step meets
// (fairness.go), and the search of the outermost product asks for a cycle that meets them. Only a product that is to be
// complemented becomes a Büchi automaton again (fair_product.go).
package automata

// A State is a state of one automaton.
type State int32

// Sink is the state, in every automaton, that accepts whatever follows.
const Sink State = -1

// A Move is a transition. A run is accepted if it reaches Sink or makes infinitely many accepting moves.
type Move struct {
	To        State
	Accepting bool
}

// A Class says how simple an automaton's acceptance is, and so how cheaply it can be complemented.
type Class uint8

// The classes, from the simplest up. From Safety on, a cycle can be accepted.
const (
	Finite   Class = iota // every run dies or reaches Sink, because all traces end
	Cosafety              // only runs that reach Sink are accepted
	Safety                // every endless run is accepted
	Weak                  // every run's moves are in the end all accepting, or never again
	General
)

// An Automaton starts in state 0.
type Automaton interface {
	Class() Class
	// Next appends the moves from q, which is not Sink, on the letters of the tape.
	Next(q State, moves []Move) []Move
	// Needs returns conditions on the letters without which q has no move.
	Needs(q State) []Need
}

// noTrace is the Other of a Need for a constant.
const noTrace = -1

// A Need says that a feature of one trace equals a feature of an earlier trace, or else a constant.
type Need struct {
	Trace, Feature      int
	Other, OtherFeature int // Other is noTrace for a constant
	Value               int64
}

// A Letter is what a query reads of one step of one trace, as a number in an Alphabet.
type Letter int32

// A Tape holds the current letter of each trace.
type Tape struct {
	Letters []Letter
	Rows    [][]int64 // the features of those letters
}

// NewTape returns a tape for that many traces.
func NewTape(traces int) *Tape {
	return &Tape{Letters: make([]Letter, traces), Rows: make([][]int64, traces)}
}

// Put makes l the current letter of a trace.
func (t *Tape) Put(trace int, a *Alphabet, l Letter) { t.Letters[trace], t.Rows[trace] = l, a.Row(l) }
