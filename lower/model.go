package lower

import (
	"fmt"
	"math"
	"slices"

	"darn/frontend"
)

// A Model is the structure of a model file. State i is the Step node i+1, and a state with several
// successors leads to a node of its own that chooses among them.
type Model struct {
	Structure
	Source *frontend.Model
	Notes  []*frontend.Error

	values     Tuples // of the variables in each state; for an explicit model, unused
	parent     []int32
	hidden     []bool // the variables that are no part of a state: those dropped, and inputs that nothing but transitions reads
	dropped    []bool // those outside the cone of influence
	readsInput bool
	terms      []*frontend.Expr
	told       int                      // how many of the terms are the formulas'; the others are conditions of fairness
	shapes     Tuples                   // of the terms and their parts, so that equal terms share a column
	shapeOf    map[*frontend.Expr]int32 // a number in shapes
	columns    map[int32]int            // by shape
	evaluator  *evaluator
}

// Models lowers models and formulas over them. Equal entries of sources give one Model. If fixed is not
// nil, the states in which it holds keep all their transitions. Without a formula, fairness plays no part.
func Models(m *Meter, sources []*frontend.Model, specs []*frontend.Spec, fixed *frontend.Expr) ([]*Model, []*Formula) {
	l := NewListing(m, sources, specs, ListOptions{Fixed: fixed, ForRepair: true})
	l.Advance(math.MaxInt)
	return l.Models()
}

func newModel(m *Meter, source *frontend.Model) *Model {
	return &Model{
		Source: source, Notes: source.Notes,
		shapeOf: map[*frontend.Expr]int32{}, columns: map[int32]int{}, evaluator: newEvaluator(m, source),
	}
}

// formulasOver gives the models a column for each term of some specs, and returns the specs over those.
func formulasOver(m *Meter, models []*Model, specs []*frontend.Spec) (formulas []*Formula) {
	s := &splitter{shapes: map[*frontend.Expr]shape{}, risky: func(*frontend.Expr) bool { return false }}
	s.columns = func(e *frontend.Expr, _ bool) (int, int) {
		trace, _ := s.shape(e).local()
		return models[trace%len(models)].column(e), 1
	}
	s.mixed = func(e *frontend.Expr, parts []*frontend.Expr, reads []Read) *LTL {
		return &LTL{Op: frontend.OpVar, Reads: reads, Test: mixedTest(m, e, parts)}
	}
	for _, spec := range specs {
		formulas = append(formulas, &Formula{Prefix: spec.Prefix, Body: s.body(spec.Body)})
	}
	return formulas
}

// mixedTest compiles an atom that reads several traces, to a test of the values of its parts on one trace.
func mixedTest(m *Meter, e *frontend.Expr, parts []*frontend.Expr) func(values []int64) bool {
	v, cells := newEvaluator(m, &frontend.Model{}), make([]int64, len(parts))
	v.bound = map[*frontend.Expr]*int64{}
	for i, part := range parts {
		v.bound[part] = &cells[i]
	}
	value := v.value(e, currentSide)
	return func(values []int64) bool {
		copy(cells, values)
		v.overflow = nil
		result := value()
		if result == failed && v.overflow != nil {
			m.Abort(v.overflow)
		}
		return result == 1
	}
}

// shape numbers expressions by their structure. Their text would not do, as a name may be any string.
func (k *Model) shape(e *frontend.Expr) int32 {
	if _, known := k.shapeOf[e]; !known {
		key := []int64{int64(e.Op), e.Value}
		if e.Type.Wraps || e.Op == frontend.OpCast {
			key = append(key, -1, e.Type.Lo, e.Type.Hi, truth(e.Type.Unsigned)) // no shape has the number -1
		}
		for _, arg := range e.Args {
			key = append(key, int64(k.shape(arg)))
		}
		k.shapeOf[e], _ = k.shapes.Add(key)
	}
	return k.shapeOf[e]
}

func (k *Model) column(e *frontend.Expr) int {
	key := k.shape(e)
	if _, ok := k.columns[key]; !ok {
		k.columns[key], k.terms = len(k.terms), append(k.terms, e)
	}
	return k.columns[key]
}

// States returns the number of states.
func (k *Model) States() int {
	if k.Source.States != nil {
		return len(k.Source.States)
	}
	return k.values.Len()
}

// Number returns what the user calls a state.
func (k *Model) Number(state int) int {
	if k.Source.States != nil {
		return k.Source.States[state].Number
	}
	return state
}

// load makes a state the evaluator's current one.
func (k *Model) load(state int) []int64 {
	v := k.evaluator
	v.version[currentSide]++
	if k.Source.States == nil {
		return k.values.Get(int32(state), v.states[currentSide])
	}
	clear(v.states[currentSide])
	copy(v.states[currentSide], k.Source.States[state].Values)
	for _, p := range k.Source.States[state].Holds {
		v.states[currentSide][p] = 1
	}
	return v.states[currentSide]
}

// Valuation returns the values of a state's variables.
func (k *Model) Valuation(state int) []Binding {
	var bindings []Binding
	for i, x := range k.load(state) {
		if v := k.Source.Vars[i]; !k.hidden[i] && !v.Monitor {
			bindings = append(bindings, Binding{v.Name, k.Source.Show(v.Type, x)})
		}
	}
	return bindings
}

// Defined returns a function that gives the values in a state of some DEFINEs: the Boolean ones that the
// state decides if all is set, and otherwise those that the formulas read.
func (k *Model) Defined(all bool) func(state int) []Binding {
	var list []*frontend.Expr
	add := func(e *frontend.Expr) {
		if e.Op != frontend.OpCall || e.Set || e.Name == "" {
			return
		}
		listed := slices.ContainsFunc(list, func(d *frontend.Expr) bool { return d.Value == e.Value })
		if !listed && !slices.ContainsFunc(k.evaluator.reads(e), k.hides) {
			list = append(list, e)
		}
	}
	for _, term := range k.terms[:k.told] {
		term.Walk(add)
	}
	if all {
		for _, e := range k.Source.Conditions() {
			add(e)
		}
	}
	return func(state int) []Binding {
		k.load(state)
		var bindings []Binding
		for _, e := range list {
			if x := k.evaluator.define(e.Value, currentSide)(); !special(x) {
				bindings = append(bindings, Binding{e.Name, k.Source.Show(e.Type, x)})
			}
		}
		return bindings
	}
}

func (k *Model) hides(read varRead) bool { return k.hidden[read.variable()] }

// noState is the parent of an initial state.
const noState = -1

// fail aborts with an error and the path to the state in which it arises, or noState for the start.
func (k *Model) fail(m *Meter, failure *frontend.Error, state int32) {
	m.Abort(k.onPath(failure, state))
}

func (k *Model) onPath(failure *frontend.Error, state int32) *frontend.Error {
	path := k.pathTo(state)
	message := failure.Message + ", on this path:"
	if path == nil {
		message = failure.Message + ", in an initial state"
	}
	for i, state := range path {
		const ends = 10 // steps shown at each end, so that the message fits a screen
		if i < ends || i >= len(path)-ends {
			message += fmt.Sprintf("\n  step %d: %s", i+1, JoinBindings(k.Valuation(state)))
		} else if i == ends {
			message += "\n  ..."
		}
	}
	return &frontend.Error{At: failure.At, Message: message}
}

// Transitions returns the range of edges that lead from a state to its successors.
func (k *Model) Transitions(state int) (first, end Edge) {
	n := Node(state + 1)
	if to := k.Successors(n)[0]; k.Kinds[to] != Step {
		n = to
	}
	return k.First[n], k.First[n+1]
}
