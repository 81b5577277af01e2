// Package certificate restates "no run of this sketch faults, and its specs hold" in SMT-LIB 2, so that a
// solver which owes nothing to darn can confirm a proof. It follows docs/language.md from the typed syntax
// and shares no code with the engines, not even their arithmetic.
//
// # The encoding
//
// A run is a function of its inputs. The sketch is executed once on unknown inputs, with calls inlined and
// loops unrolled; both sides of a branch are executed, and their states merged (machine.go, stmt.go, expr.go).
// A bool is a Bool, an integer or enum is a vector of 64 bits, an array or a record is a list of single values
// (value.go), and a string is a finite set of cases (text.go, spelling.go). A uint64 differs from other integers only in
// the operators that are applied to it. A ref parameter stands for its argument's place, so all that is written
// through it is seen at once (place.go). What comes out are terms (term.go, integer.go) that say whether the
// inputs pass every `where` (input.go), whether the run faults, whether it overruns the bound of a loop, and what each
// step of its trace holds (trace.go).
//
// A spec takes one such run for each trace variable, and a quantifier over traces becomes a quantifier over
// the inputs of that run. Every trace ends in a state that repeats, so the temporal operators unfold into
// finitely many steps (spec.go).
//
// Each query asks for a counterexample, so all must be unsat (query.go).
//
// # Faults and bounds
//
// Execution goes on past a fault, and leaves a loop that overruns its bound. The terms are therefore exact
// only up to the first fault or overrun of a run. That is enough: if there is a first one, its query is sat,
// and if there is none, every term is exact.
//
// # Induction
//
// Where loops cannot be unrolled, the file checks a proof that it does not trust (induction.go, supposition.go,
// validate.go). The same machine then executes one leg at a time (leg.go): it starts from an unknown state
// (snapshot.go), finds its way to a cut (cut.go, seek.go, held.go), and stops at the next. The proof's facts become
// terms (fact.go), and its strategies stand in for inputs (strategy.go). The legs can also be written as Horn
// clauses, which leave the proof to the solver (horn.go).
//
// # Constant time
//
// The body of a constant_time spec has only its premise, so each kind of file has queries of its own for it, or refuses
// it. The machine notes what is observed (sighting.go, effect.go). The second run is a copy of the first on other
// unknowns, made only as far as a query needs it (twin.go). Whole runs are compared in policy.go, and legs in
// lockstep.go, on the guesses of lockstep_guess.go. Such a sketch gets a few more identities (tidy.go, span.go).
//
// # Rewrites
//
// Two programs are executed on the same unknowns, and what they read, print and return is compared (rewrite.go). On
// the way, values of the second are replaced by equal ones of the first (comparison.go), so that what follows is the
// same term in both. Each replacement is a small query of its own (lemma.go, generalize.go). An Adviser, which may use
// the engines, says which are worth stating (advice.go).
package certificate

import (
	"fmt"

	"darn/frontend"
)

// Write returns the certificate of a program without holes. A solver answers unsat to all of its queries just
// when no run faults, every spec holds, and rounds(loop) is at least the number of times that one execution of
// the loop statement runs its body.
//
// The error says why there is no certificate, as when it would be too large.
func Write(p *frontend.Program, rounds func(loop *frontend.Stmt) int) (smt string, err error) {
	defer catchRefusal(&err)
	t := newTranslator(p, rounds)
	queries := t.unrolledQueries()
	out := t.preamble(header)
	out.bounds(p.Funcs, t.unrolledRounds)
	return out.queries(queries, (*printer).query), nil
}

func (t *translator) unrolledQueries() []query {
	queries := t.run(1).safetyQueries()
	for _, spec := range t.program.Specs {
		queries = append(queries, t.specQueries(spec)...)
	}
	return queries
}

func (t *translator) unrolledRounds(loop *frontend.Stmt) (n int, unrolled bool) {
	return t.rounds(loop), true
}

// safetyQueries ask what must hold for the other terms of a whole run to be exact.
func (m *machine) safetyQueries() []query {
	queries := []query{{claim: "No run faults.", counterexample: m.faults}}
	if m.overruns != m.no {
		queries = append(queries, query{
			claim:          "No run needs more rounds of a loop than were unrolled.",
			counterexample: m.overruns,
		})
	}
	return append(queries, m.wheres...)
}

// A translator holds what all the runs of one program share.
type translator struct {
	*terms
	program *frontend.Program
	rounds  func(loop *frontend.Stmt) int

	// Functions cannot recurse, so one slot for each variable serves all calls.
	slots     map[*frontend.Var]int
	results   map[*frontend.Func]*frontend.Var // where a return leaves its value
	variables []*frontend.Var                  // by slot
	zeros     []value                          // by slot
	runs      map[int]*run

	timed      bool // some spec is constant_time
	footprints map[*frontend.Func]*footprint

	paths        map[pathStep]callPath
	cuts         map[site]int              // empty unless runs are cut into legs
	held         map[operand]*frontend.Var // likewise
	otherStrings bool                      // a string may have no index, so none is known at a cut
}

func newTranslator(p *frontend.Program, rounds func(loop *frontend.Stmt) int) *translator {
	return newTerms(separatorsOf(p)).translatorOf(p, rounds)
}

func (shared *terms) translatorOf(p *frontend.Program, rounds func(loop *frontend.Stmt) int) *translator {
	if len(p.Holes) > 0 {
		refuse("the hole on line %d is not filled", p.Holes[0].At.Line())
	}
	t := &translator{
		terms: shared, program: p, rounds: rounds, timed: hasConstantTime(p), footprints: map[*frontend.Func]*footprint{},
		slots: map[*frontend.Var]int{}, results: map[*frontend.Func]*frontend.Var{}, runs: map[int]*run{},
		paths: map[pathStep]callPath{}, cuts: map[site]int{}, held: map[operand]*frontend.Var{},
	}
	if t.timed {
		t.tidy, t.room = true, roomForCiphers
		t.validateSelections()
	}
	t.addSlot(p.Printed)
	t.addSlot(p.Halted)
	for _, s := range p.Globals {
		t.addSlot(s.Var)
	}
	for _, f := range p.Funcs {
		t.results[f] = &frontend.Var{Type: f.Result}
		if f == p.Entry && p.Result != nil {
			t.results[f] = p.Result
		}
		t.addSlot(t.results[f])
		for _, param := range f.Params {
			if !param.Ref {
				t.addSlot(param)
			}
		}
		f.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Declare {
				t.addSlot(s.Var)
			}
		})
	}
	return t
}

func (t *translator) addSlot(v *frontend.Var) {
	t.slots[v] = len(t.zeros)
	t.variables = append(t.variables, v)
	t.zeros = append(t.zeros, t.zero(v.Type))
}

// A refusal is the panic that carries an error from deep in the translation to Write.
type refusal struct{ error }

func refuse(format string, args ...any) { panic(refusal{fmt.Errorf(format, args...)}) }

func catchRefusal(err *error) {
	switch caught := recover().(type) {
	case nil:
	case refusal:
		*err = caught.error
	default:
		panic(caught)
	}
}
