// Package emit writes a proved sketch as Go or C.
//
// One walk serves both languages. It moves each call with a side effect into a statement of its own, which
// fixes the order of evaluation and gives errors a place to return from; what is left of an expression is
// pure and, by the proof, cannot fault. It tracks the range of every integer, and computes in the operands'
// own type wherever that gives the sketch's 64-bit answer.
//
// Both compilers reject what is declared and not used, and folding may drop a use. So a use leaves a tag in
// the text, and the tags that survive decide which imports, helpers and functions are written.
//
// An endless sketch is written a second time, as a state and a step function; see machine.go.
//
// A sketch with the policy constant_time must stay so through the target's compiler. Package secrets says which values
// may be secret, the files secret_*.go compute on those without branches, observed.go keeps the branches that the proof
// allows, and coverage.go tells the reader what all that is worth.
package emit

import (
	"strings"

	"darn/backend/internal/emit/secrets"
	"darn/backend/internal/emit/steps"
	"darn/frontend"
	"darn/internal/timing"
)

// Options say what to write.
type Options struct {
	C       bool
	Main    bool
	Package string   // Go's package
	Module  string   // names the entry if that is called main
	Header  string   // if not "", C's declarations go to a header of this name
	Banner  []string // the lines of the first comment
	Longest int      // bytes in the longest string, for C
	Prefix  string   // if not "", every name at the top of the file starts with it
}

type emitter struct {
	Options
	*names
	program *frontend.Program
	joins   bool // C strings are values of a struct, not pointers
	needs   map[*frontend.Func]needs
	inputs  []input
	shared  bool                     // there is a struct for what functions share
	aside   map[int][]frontend.Span  // the comments on each global and spec, by its offset
	tables  map[*frontend.Var]string // their names

	secrets *secrets.Set // nil unless the sketch has the policy constant_time
	effects timing.Effects
	inlined map[*frontend.Func]int // in C, with their sizes
	gaps    [gapCount][]int        // the lines that have each

	machine   *machine // nil unless the sketch can be run in steps
	noMachine error    // why an endless one cannot
	stepping  bool     // what is being written belongs to the machine

	out       *strings.Builder
	depth     int
	comments  []frontend.Span // not yet written
	lastLine  int             // of the source, to keep its blank lines
	function  *frontend.Func
	loop      *loop
	breakable *breakable
	known     map[*frontend.Var]interval // ranges narrower than the type's
}

// An interval is the integers from lo to hi, both included.
type interval struct{ lo, hi int64 }

func newEmitter(p *frontend.Program, o Options) *emitter {
	e := &emitter{
		Options: o,
		names:   newNames(p, o),
		program: p,
		joins:   o.C && p.JoinsStrings(),
		needs:   map[*frontend.Func]needs{},
		known:   map[*frontend.Var]interval{},
		tables:  map[*frontend.Var]string{},
	}
	e.findTables()
	e.needsOf(p.Entry) // lists e.inputs, in the order in which the entry comes to them
	e.shared = len(e.globals()) > 0 || e.entryCallsStateful()
	e.nameFunctionsOfTables()
	plan, refusal := steps.Cut(p)
	var parts []*frontend.Func
	if plan != nil {
		e.machine = e.newMachine(plan)
		for _, part := range plan.Parts {
			parts = append(parts, part.Func)
		}
	}
	e.noMachine = refusal
	e.secrets = secrets.Find(p, parts)
	if e.C && e.isConstantTime() {
		e.inlined = findInlined(p)
	}
	return e
}

// isConstantTime reports whether the sketch has that policy.
func (e *emitter) isConstantTime() bool { return e.secrets != nil }

// Write returns the source, and for C the header if one was asked for.
func Write(p *frontend.Program, o Options) (source, header string, err error) {
	e := newEmitter(p, o)
	if o.C {
		source, header = e.cFile()
		return source, header, nil
	}
	source, err = e.goFile()
	return source, "", err
}
