package emit

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
)

// A gap is something in a constant-time sketch that its code cannot do in constant time.
type gap int

const (
	secretPrints gap = iota
	secretStrings
	chosenStrings
	conditionedDraws
	gapCount
)

// explained says what a gap gives away. The verb takes its lines.
var explained = [gapCount]string{
	secretPrints:  "making the text that is printed on %s, which takes a time that depends on values that may be secret",
	secretStrings: "comparing or joining strings on %s, which takes a time that depends on strings that may be secret",
	chosenStrings: "the choice between strings on %s, which is no branch, but reads one of two neighbouring addresses",
	conditionedDraws: "the * on %s, which is drawn until its where holds. The tries tell how likely that is, " +
		"and so tell of any other secret that the where reads",
}

// notCovered notes a gap for the banner.
func (e *emitter) notCovered(g gap, at frontend.Span) {
	if !slices.Contains(e.gaps[g], at.Line()) {
		e.gaps[g] = append(e.gaps[g], at.Line())
	}
}

// coverage writes what the banner says of constant time. It must come after all code has been written.
func (e *emitter) coverage() {
	e.line("//")
	e.paragraph("Proved of constant_time, for the sketch: two runs that agree on its public list take the same branches, " +
		"use the same indices, and divide the same numbers, except by a constant power of two.")
	e.line("//")
	e.paragraph("Tested, not proved: that this code and its compiler add no branch, index or division on a secret. "+
		"darn's own tests run the code for other sketches under valgrind on x86-64, with the secrets marked undefined, %s. "+
		"This file has not been run.",
		e.pick("as Go's compiler builds it with and without optimisation", "as gcc and clang build it at -O0, -O2, -O3 and -Os"))
	e.line("//\n// Not covered:\n//")
	for _, text := range e.uncovered() {
		e.bullet(text + ".")
	}
}

func (e *emitter) uncovered() []string {
	list := []string{
		"the hardware: multipliers and shifters whose time depends on their operands, speculation, power and radiation",
		"other compilers, versions, flags and processors",
		"the caller and its callbacks, and secrets that stay behind in memory",
		"inputs that are refused",
	}
	if e.Main {
		list = append(list, "main, which parses the inputs and prints the result")
	}
	for g, lines := range e.gaps {
		if len(lines) > 0 {
			list = append(list, fmt.Sprintf(explained[g], spellLines(lines)))
		}
	}
	return list
}

// spellLines returns "line 3" or "lines 3, 5 and 8".
func spellLines(lines []int) string {
	var numbers []string
	for _, line := range slices.Sorted(slices.Values(lines)) {
		numbers = append(numbers, strconv.Itoa(line))
	}
	last := len(numbers) - 1
	if last == 0 {
		return "line " + numbers[0]
	}
	return "lines " + strings.Join(numbers[:last], ", ") + " and " + numbers[last]
}
