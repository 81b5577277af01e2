package wide

import (
	"math"
	"math/rand/v2"

	"darn/frontend"
	"darn/lower"
)

// The rounds of guessing: a third each for small values, constants and random ones, and then the ends of the ranges.
// Arithmetic finds the solution that is nearest to zero, so without those a search that learns from solutions could
// creep towards an end in steps of one.
const (
	guesses = 24
	ends    = 2
)

// guess tries zeros, then small values, the circuit's constants, random values and extreme ones.
func guess(c *lower.Circuit, goal lower.Word, cone []lower.Word) lower.Assignment {
	const seed = 7 // any fixed one, so that answers repeat
	values := make([]int64, goal+1)
	var inputs []lower.Word
	constants := []int64{0}
	for _, w := range cone {
		switch g := &c.Gates[w]; g.Op {
		case frontend.OpInput:
			inputs = append(inputs, w)
		case frontend.OpLit:
			constants = append(constants, g.Lo)
		}
	}
	random, tried := rand.New(rand.NewPCG(seed, uint64(len(cone)))), lower.Assignment{}
	for round := range 1 + guesses + ends {
		c.Evaluate(cone, tried, values)
		if values[goal] == 1 {
			return tried
		}
		for _, w := range inputs {
			tried[w] = guessValue(random, &c.Gates[w], round, constants)
		}
	}
	return nil
}

func guessValue(random *rand.Rand, input *lower.Gate, round int, constants []int64) int64 {
	const smallValues = 4 // -1 to 2
	span := input.Hi - input.Lo
	switch {
	case round == guesses:
		return input.Hi
	case round > guesses:
		return input.Lo
	case span < 0 || span == math.MaxInt64: // too many values to count in 63 bits
		return clamp(random.Int64()>>random.IntN(wordBits), input)
	case span < smallValues || round >= guesses*2/3:
		return input.Lo + random.Int64N(span+1)
	case round >= guesses/3 && random.IntN(2) == 0:
		constant := constants[random.IntN(len(constants))]
		offset := random.Int64N(3) - 1 // a comparison changes at a constant or next to it
		return clamp(constant+offset, input)
	default:
		return clamp(random.Int64N(smallValues)-1, input)
	}
}

// clamp returns the value of a gate's range that is nearest to v.
func clamp(v int64, g *lower.Gate) int64 { return min(max(v, g.Lo), g.Hi) }
