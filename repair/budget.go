package repair

// Work is counted and not timed, so that answers repeat. These weights bring each kind to one unit, of a
// few nanoseconds. Changing one can change which repair is found.
const (
	workPerRound         = 1000
	workPerReachedNode   = 5
	workPerSystem        = 100
	workPerSystemStep    = 10
	workPerCheckedMove   = 5  // a combination of edges that the checker tries
	workPerTiedMove      = 30 // the same for a lemma, which makes a gate too
	workPerSupposedGroup = 10
	workPerPropagation   = 4
	workPerCycleEdge     = 5 // of a product that is searched for fair cycles
)

// The work after which a question is given up.
const (
	fullPatience    = 200_000_000      // for the best table: a few seconds
	extremePatience = fullPatience / 2 // for a table that is only easier to write down
	shortPatience   = fullPatience / 4 // for a question whose caller can do without the answer

	// Lemmas that took this long to learn take far longer to solve.
	slowLearning = fullPatience / 5
)

// What one round may learn. More lemmas in a round save rounds, but each adds clauses.
const (
	maxFaultsPerRound = 64
	maxPreciseLemmas  = 16 // for each query; each stays an assumption of every later round
	maxCyclePasses    = 32 // through the product of one leaf, each for more fair cycles

	// After its first refutation, the checker looks for more in proportion to the structure.
	roundPatience        = 20_000
	roundPatiencePerNode = 16
)

// The moves of a product that a lemma may list. Beyond them a weaker lemma is learnt.
const (
	generalisingLimit = 4_000_000 // shared by the refutations of one query in one round
	minWitnessLimit   = 1 << 18   // however small the share, because the lemma to fall back on is dear and weak
	doomLimit         = 1 << 20   // spent once for each leaf
)

// The work on lemmas that are sound wherever it stops.
const (
	boundsPatience  = 20_000_000   // on shortening the lemma for any prefix
	banPatience     = fullPatience // on the steps that lie on no good run
	foreseePatience = 30_000_000   // on the eager lemmas of one leaf
)

// productLimit bounds the edges of a product of the structure with one tableau. Beyond it the tableau has blown up.
func (s *structure) productLimit() int {
	const perEdge, least = 16, 1 << 16
	return perEdge*len(s.Targets) + least
}

// steeringPatience is the work on the games that guess at a repair under fairness.
const steeringPatience = 2 * fullPatience

// Under fairness the lemmas do not fall into parts. In a structure with more edges than this, one call for a cheapest model
// takes longer than the patience for all of them, so the fewest cuts are looked for only if they are asked for.
const maxFairEdges = 2000
