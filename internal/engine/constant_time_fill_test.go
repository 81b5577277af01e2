package engine_test

import (
	"cmp"
	"fmt"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/randsketch"
)

// mostTables is how many tables of hole values the oracle tries for one sketch.
const mostTables = 100

// hasRepair tries the tables of hole values. Each is extended only to the situations that its runs meet.
func (o *leakOracle) hasRepair() (found, sure bool) {
	table, tried := map[string]int64{}, 0
	var extend func() (found, sure bool)
	extend = func() (found, sure bool) {
		var open *frontend.Hole
		var openKey string
		o.holeValue = func(h *frontend.Hole, view []int64) int64 {
			key := fmt.Sprint(h.Index, view)
			value, known := table[key]
			if !known {
				open, openKey = h, key
				panic(tooMuch)
			}
			return value
		}
		verdict := o.decide()
		if open == nil {
			tried++
			return verdict.holds(), !verdict.unsure
		}
		lo, hi := open.Type.Lo, open.Type.Hi
		if open.Choices != nil {
			lo, hi = 0, int64(len(open.Choices)-1)
		}
		defer delete(table, openKey)
		for value := lo; value <= hi; value++ {
			table[openKey] = value
			if tried > mostTables {
				return false, false
			} else if found, sure = extend(); found || !sure {
				return found, sure
			}
		}
		return false, true
	}
	return extend()
}

// confirmWithoutLeaks puts the text of a result to the oracle.
func (t trial) confirmWithoutLeaks(r *darn.Result) {
	t.Helper()
	filled := t
	filled.file.Data = []byte(r.Source)
	if verdict := filled.leakOracle(frontend.Parse).decide(); verdict.holds() {
		t.count("confirmed without leaks")
	} else if !verdict.unsure {
		t.disagree(r, "the result has %v:\n%s", verdict, r.Source)
	}
}

// fillLeaks checks that each filled text passes the oracle, and that no table of values contradicts "no repair".
func (t trial) fillLeaks(asked []darn.Engine) {
	t.Helper()
	var refusal *darn.Result
	isFilled := false
	for _, e := range asked {
		name := cmp.Or(string(e), "chosen")
		r, decided := t.call(darn.Fill, darn.Options{Engine: e})
		if !decided {
			t.leftOpen(name, r)
			continue
		}
		t.count("decided by the " + name + " engine")
		if r.Status == darn.Unrepairable {
			refusal = r
			continue
		}
		isFilled = true
		t.confirmWithoutLeaks(r)
	}
	if refusal == nil {
		return
	}
	if found, sure := t.leakOracle(frontend.Parse).hasRepair(); found || isFilled {
		t.disagree(refusal, "there is a repair, says the oracle (%v) or another engine (%v)", found, isFilled)
	} else if sure {
		t.count("refusals confirmed")
	}
}

func TestFillingForConstantTimeOnRandomSketches(t *testing.T) {
	withHoles := func(seed int) (string, randsketch.Options) {
		return timedSketches(randsketch.TimedOptions{Holes: 1 + seed%3/2, Endless: seed%7 == 0})(seed)
	}
	counts := eachText(t, withHoles, oneIn(5, func(t trial) { t.fillLeaks([]darn.Engine{darn.Explicit, darn.Symbolic, ""}) }))
	atLeast(t, counts, 20, "confirmed without leaks")
	atLeast(t, counts, 1, "refusals confirmed")
}
