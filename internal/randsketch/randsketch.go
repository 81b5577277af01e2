// Package randsketch writes random valid sketches, for tests that compare darn with a reference.
//
// It can write every form of the grammar in every position that the language allows. It makes text only,
// and shares no code with darn, so that a mistake in darn's precedence or typing is not repeated here.
//
// A sketch is written in one pass, callees before callers and specs last, and nothing is ever evaluated.
// Three things keep the programs worth checking:
//
//   - Each integer expression carries bounds on its value. Where a divisor, an index or a stored value
//     might fault, it is brought into range, except now and then in the sketches that take risks.
//   - Each input is charged to a budget of runs, once for every time that it may be read.
//   - Each seed favours some forms and all but drops others (swarm testing), so that a fault which needs
//     several of one form is reached.
//
// Arrays and records are in aggregates.go and their parts in paths.go. A parameter `T a[]` has an open length, which
// each call settles (params.go, calls.go), and loans.go picks what a call passes by ref.
//
// Loops is a second, small generator (inductive*.go), for tests that compare proofs by induction with listed states.
// Its sketches have few forms and few states, and are built around loops that an input bounds or that never end.
// ConstantTime is a third (timed*.go), whose sketches have that policy and are close to meeting it.
//
// The same seed and options give the same sketch, until this package changes.
package randsketch

import (
	"math/rand/v2"
	"slices"
)

// Options say what a sketch may hold.
type Options struct {
	// Holes is the most holes that a sketch has. If it is not 0, a sketch has at least one.
	Holes int
	// Wide lets inputs and holes have any type. Otherwise there are few runs, and a hole has few values
	// and situations, so that a brute force over all runs and all fillings is quick. The `where` of a 64-bit
	// input then starts with bounds that admit only some of NarrowWords.
	Wide bool
	// Endless allows `while (*)` and loops that never end, with steps or without. Their state is small.
	// Otherwise every loop ends within a few rounds.
	Endless bool
	// NoSpecs leaves the specs out.
	NoSpecs bool
}

// A Sketch is one program, written in two ways.
type Sketch struct {
	// Text has the parentheses that precedence needs, and a few more at random.
	Text string
	// Bracketed has every compound expression in parentheses.
	Bracketed string
}

// New returns the sketch for a seed.
func New(seed uint64, o Options) Sketch {
	source := rand.New(rand.NewPCG(seed, seed))
	for {
		// Starting again spreads holes evenly; forcing one in would put it in the same place each time.
		g := newGenerator(source, o)
		text := g.program()
		if o.Holes <= 0 || g.holes > 0 {
			return Sketch{Text: withoutBrackets.Replace(text), Bracketed: withBrackets.Replace(text)}
		}
	}
}

// A draft is what is known of the whole sketch so far.
type draft struct {
	Options
	*dice
	endless    bool   // this sketch uses what Options.Endless allows
	semicolons weight // how often an optional one is left out
	comments   weight
	maxDepth   int // of an expression

	keywordNames weight // how often a name is a word that is a keyword elsewhere
	hidden       string // the built-in function whose name a function of the sketch takes, if any

	taken     map[string]bool // every name that is declared anywhere
	enums     []*enum
	records   []*record
	constants []*variable // the global scalar ones, which are in scope everywhere
	numbers   []number
	texts     []string // the string literals to draw from
	functions []*function
	locals    []*variable // of the function being written, in or out of scope
	prints    []string    // lines that the program may well print
	holes     int
}

// A generator writes code for one place in a sketch. A nested place gets a copy.
type generator struct {
	*draft
	scope []*variable
	fn    *function // being written; nil outside functions
	risk  weight    // how often something that may fault is left unguarded

	namesRecords bool // a record's literal must say its type
	constantOnly bool // the front end must be able to fold the expression
	seesGlobals  bool // calls may read globals
	effects      bool // calls may have side effects
	lends        bool // calls may have ref parameters
	holeChance   weight
	indices      int // how many indices have this place in them
	calls        int // how many calls have this place among their arguments

	runs                  *budget
	repeats               int // how often this place may be reached in one call of its function
	canBreak, canContinue bool

	inSpec  bool
	traces  []string
	onTrace bool // inside `e[A]` or a policy's list
}

func newGenerator(source *rand.Rand, o Options) *generator {
	d := &draft{Options: o, dice: &dice{Rand: source, bias: map[string]int{}}, taken: map[string]bool{}}
	d.flat = d.chance(sometimes)
	d.endless = o.Endless && d.chance(mostly)
	d.semicolons = oneOf(d.dice, never, never, sometimes, mostly)
	d.comments = oneOf(d.dice, never, never, seldom)
	d.keywordNames = oneOf(d.dice, never, never, never, never, sometimes, evenly)
	if d.chance(d.keywordNames) {
		d.hidden = oneOf(d.dice, builtinFunctions...)
		d.taken[d.hidden] = true
	}
	g := &generator{draft: d, repeats: 1, seesGlobals: true}
	g.runs = &budget{used: 1, limit: oneOf(d.dice, runLimits...)}
	g.risk = oneOf(d.dice, never, never, never, sometimes, sometimes, often, evenly)
	g.maxDepth = oneOf(d.dice, 2, 2, 2, 2, 3)
	return g
}

// nested returns a generator whose changes and declarations leave g as it is.
func (g *generator) nested() *generator {
	inner := *g
	inner.scope = slices.Clip(g.scope)
	return &inner
}

// pure returns a generator for a place that allows neither holes nor side effects.
func (g *generator) pure() *generator {
	inner := g.nested()
	inner.effects, inner.lends, inner.holeChance = false, false, never
	return inner
}

// dares decides whether to leave one possible fault unguarded.
func (g *generator) dares() bool { return g.chance(g.risk) }
