package synth

// Work is counted, roughly in nanoseconds, so that a search ends at the same place on every machine. These are
// the charges. Changing one changes which fillings are found.
const (
	workPerRun         = 200  // besides the runner's own count
	workPerRecalled    = 40   // for each visit to a hole in a remembered outcome
	workPerSymbol      = 5    // of a term that is evaluated on a point
	workPerCombination = 20   // for each term put beside those of other holes
	workPerEvent       = 3000 // of a run that is told
	workPerStep        = 600  // of a run that is cut off, for evaluating a spec on it
	workPerListedTerm  = 1000
	workPerFittedView  = 20_000

	// A question to SAT is charged for being asked, and for each gate of its circuit.
	workPerProof          = 300_000
	workPerProofGate      = 2000
	workPerSample         = 50_000
	workPerSampleGate     = 500
	workPerTemplate       = 20_000
	workPerTemplateGate   = 300
	workPerTableGate      = 5000
	workPerTableCheckGate = 500

	// A proof that meets a limit costs a large share of the small tier, so that only a few are waited for.
	workPerUndecidedProof = smallTierWork / 3
	workPerUndecidedCheck = smallTierWork / 3
	workPerHastyCheck     = smallTierWork / 25
	workPerUnfinishedLoop = smallTierWork / 4
)

// Bounds on the conflicts of the SAT solver in one question.
const (
	testConflicts     = 20_000             // whether a table passes some tests, to explain "no repair"
	sampleConflicts   = testConflicts / 4  // whether some run reaches a goal; giving up counts as yes
	templateConflicts = testConflicts / 10 // which constants pass the tests; giving up drops the template
	proposalConflicts = 400_000            // a proof of what was derived, which is likely to be right
	improveConflicts  = 10_000             // a proof once there is a valid candidate, which must not be lost
)

// An effort is a budget for the search for a proof that there is no repair.
type effort struct {
	rounds    int // each adds a test
	tests     int // the most that one table must pass
	conflicts int // of the SAT solver, for one table
	work      int
	// checkConflicts bounds the search for a run that a table fails; 0 for any number.
	checkConflicts int
}

var (
	shortRefutation  = effort{rounds: 12, tests: 12, conflicts: 500, checkConflicts: 2000, work: 30_000_000}
	choiceRefutation = effort{rounds: 16, tests: 16, conflicts: 1000, checkConflicts: 2000, work: 150_000_000} // saves a whole search if it works
	longRefutation   = effort{rounds: 200, tests: 1000, conflicts: 5000, work: 1_500_000_000}
)

// A tier is one round of the search, each wider than the last.
type tier struct {
	size       int    // of the largest enumerated term
	budget     int    // of the bank
	solves     bool   // it solves templates and fits conditionals, and lists no terms
	plain      bool   // it enumerates no operator that the sketch gives no cause for
	conflicts  int    // of the SAT solver in one proof; 0 for any number
	work       int    // while there is no valid candidate
	refutation effort // spent if the tier finds nothing
}

const smallTierWork = 100_000_000

var (
	smallTier  = tier{size: 3, budget: 300_000, plain: true, conflicts: 20_000, work: smallTierWork, refutation: shortRefutation}
	mediumTier = tier{size: 5, budget: 2_000_000, plain: true, conflicts: 20_000, work: 400_000_000, refutation: shortRefutation}
	solvedTier = tier{size: 5, budget: 300_000, plain: true, solves: true, conflicts: 20_000, work: 400_000_000, refutation: shortRefutation}
	// wideTier is the last where a checker decides.
	wideTier = tier{size: 5, budget: 300_000, plain: true, solves: true, conflicts: 20_000, work: 400_000_000, refutation: choiceRefutation}
	// livelyTier is the small one for runs that are cut off, which take longer.
	livelyTier = tier{size: 3, budget: 300_000, plain: true, work: 3 * smallTierWork}
	largeTier  = tier{size: 7, budget: 3_000_000, conflicts: 100_000, work: 1_000_000_000, refutation: shortRefutation}
	lastTier   = tier{size: 9, budget: 8_000_000, conflicts: 0, work: 2_000_000_000, refutation: longRefutation}
)

// The shares of a tier's budgets that go to one job, so that none starves the others.

func (t tier) improvingWork() int   { return t.work / 4 }
func (t tier) pairWork() int        { return t.work }
func (t tier) plainJointWork() int  { return t.work / 2 }
func (t tier) jointWork() int       { return t.work / 6 }
func (t tier) maxGuards() int       { return min(t.budget/300, 10_000) }
func (t tier) maxGuardedPairs() int { return min(t.budget/30, 100_000) }
func (t tier) maxLeaves() int       { return min(t.budget/2000, 300) }
