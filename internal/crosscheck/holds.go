// Package crosscheck puts an engine's verdict on a sketch before the reference interpreter.
//
// A counterexample is replayed there, and its spec evaluated on the replayed runs. A proof cannot be replayed, so
// sample runs stand in for it: none may fault, the engine must hold the same runs, and they must meet the
// universal specs. Each function returns nil unless the interpreter contradicts the engine for certain. A run that
// is too long to follow contradicts nothing.
package crosscheck

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"darn/frontend"
	"darn/internal/reference"
	"darn/lower"
)

// The work of the interpreter, in its own units of some 50 ns, is kept near a tenth of the engine's.
const (
	leastWork   = 8000 // for the sample, and as much again for the specs
	workPerUnit = 1    // for each state or gate that the engine made
	// leastFuel lets one run go on past the work, so that a long program gets at least one.
	leastFuel = 50_000
)

// The engine is asked about the runs that first took some branch, within these limits.
const (
	leastCompared = 8
	mostCompared  = 64
)

// A Proof is an engine's claim that a program has no fault and meets its specs. Any holes take their intended values.
type Proof struct {
	Code *lower.Code
	// Size is the number of states or gates that the engine made.
	Size int
	// Account tells the run that the engine has for some inputs. It is nil if the engine cannot say.
	Account func(inputs [][]int64, steps int) lower.Account
}

func interpreter(m *lower.Meter, p *frontend.Program, fuel int) *reference.Interpreter {
	in := reference.New(p, fuel)
	in.Poll = m.Poll
	return in
}

// Holds tests a proof on sample runs.
func Holds(m *lower.Meter, proof Proof) error {
	work := leastWork + workPerUnit*proof.Size
	in := interpreter(m, proof.Code.Program, max(work, leastFuel))
	return contradiction(in, proof, in.Sample(work), work)
}

// Intended samples a sketch whose holes all have intended expressions. It returns how many situations it met for
// each hole, and false if the sketch surely does not hold as it stands.
func Intended(m *lower.Meter, code *lower.Code) (situations []int, plausible bool) {
	const work = leastWork / 4 // a miss costs only a check that then fails
	in := interpreter(m, code.Program, leastWork)
	sample := in.Sample(work)
	return sample.Situations, contradiction(in, Proof{Code: code}, sample, work) == nil
}

// contradiction returns what in a sample speaks against a proof. work is what it may spend on the specs.
func contradiction(in *reference.Interpreter, proof Proof, sample reference.Sample, work int) error {
	p := in.Program
	if i := slices.IndexFunc(sample.Runs, (*reference.Run).Faulty); i >= 0 {
		run := sample.Runs[i]
		return fmt.Errorf("on line %d %s with the inputs %s", run.Fault.At.Line(), run.Fault.Message, inputsOf(run))
	}
	if proof.Account != nil {
		for _, run := range toCompare(sample) {
			if err := compare(in, proof, run); err != nil {
				return err
			}
		}
	}
	for i, spec := range p.Specs {
		if !proof.Code.Formulas[i].Universal() {
			continue // a sample may lack the witness
		}
		if runs := refute(in, spec, sample, work/len(p.Specs)); runs != nil {
			return fmt.Errorf("the spec on line %d is false of the runs with the inputs %s", spec.At.Line(), inputsOf(runs...))
		}
	}
	return nil
}

func toCompare(sample reference.Sample) []*reference.Run {
	runs := slices.Clone(sample.Covering)
	for _, run := range sample.Runs {
		if len(runs) < leastCompared && !slices.Contains(runs, run) {
			runs = append(runs, run)
		}
	}
	return runs[:min(len(runs), mostCompared)]
}

// compare checks that the engine has a run, with the same value of all that the specs read at each step.
func compare(in *reference.Interpreter, proof Proof, run *reference.Run) error {
	account := proof.Account(run.Inputs, len(run.Steps))
	whole := run.Ending == reference.Halts
	switch {
	case account.Missing:
		return fmt.Errorf("there is a run with the inputs %s, which the engine lacks", inputsOf(run))
	case whole && !account.Ends, run.Ending == reference.Repeats && account.Ends:
		return fmt.Errorf("the run with the inputs %s ends otherwise than the engine has it", inputsOf(run))
	}
	times := min(len(account.Steps), len(run.Steps))
	if whole {
		times = max(len(account.Steps), len(run.Steps))
	}
	for time := range times {
		shown := account.Steps[min(time, len(account.Steps)-1)]
		if err := compareStep(in, proof.Code, run.At(time), shown); err != nil {
			return fmt.Errorf("at step %d of the run with the inputs %s, %w", time+1, inputsOf(run), err)
		}
	}
	return nil
}

// compareStep checks the values that the engine gives its terms, where it gives one.
func compareStep(in *reference.Interpreter, code *lower.Code, step *reference.Step, shown []string) error {
	for i, term := range code.Terms {
		if shown[i] == "" || !in.Watches(term.Expr) {
			continue
		}
		if value, sure := in.ShowOn(term.Expr, step); sure && value != shown[i] {
			return fmt.Errorf("`%s` is %s and not %s", term.Expr, value, shown[i])
		}
	}
	return nil
}

// refute returns sample runs of which the body of a spec is false, or nil if it finds none within some work.
func refute(in *reference.Interpreter, spec *frontend.Spec, sample reference.Sample, work int) []*reference.Run {
	limit, traces := in.Work+work, len(spec.Prefix)
	random := rand.New(rand.NewPCG(1, 1))
	for i, run := range sample.Runs {
		parent, other := sample.Runs[sample.Parents[i]], sample.Runs[random.IntN(len(sample.Runs))]
		tuples := [][]*reference.Run{{run, parent}, {parent, run}, {run, other}}
		if traces < 2 {
			tuples = tuples[:1]
		}
		for _, runs := range tuples {
			for len(runs) < traces {
				runs = append(runs, sample.Runs[random.IntN(len(sample.Runs))])
			}
			if in.Body(spec, runs[:traces]) == reference.False {
				return runs[:traces]
			} else if in.Work > limit {
				return nil
			}
		}
	}
	return nil
}

// inputsOf writes what some runs read, for the report of a defect.
func inputsOf(runs ...*reference.Run) string {
	const most = 40
	text := ""
	for i, run := range runs {
		if i > 0 {
			text += " and "
		}
		values := slices.Concat(run.Inputs...)
		text += fmt.Sprint(values[:min(len(values), most)])
	}
	return text
}
