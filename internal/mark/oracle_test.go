package mark

import (
	"fmt"
	"go/ast"
	"go/parser"
	gotoken "go/token"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// The oracle knows only sums, products and quotients, which Go's parser reads as darn does. It tries every way of cutting
// the words of an answer, and compares values in place of trees.

var variables = []string{"a", "b", "c"}

// isHole reports whether a word is a hole, which here sees one variable, as `?[a]` does.
func isHole(word string) bool { return word[0] == '?' }

func randomWords(r *rand.Rand, depth int, leaf func() string) []string {
	if depth == 0 || r.IntN(4) == 0 {
		return []string{leaf()}
	}
	op := []string{"+", "+", "-", "*", "*", "/"}[r.IntN(6)]
	words := slices.Concat(randomWords(r, depth-1, leaf), []string{op}, randomWords(r, depth-1, leaf))
	if r.IntN(4) == 0 {
		return parenthesized(words)
	}
	return words
}

func parenthesized(words []string) []string {
	return slices.Concat([]string{"("}, words, []string{")"})
}

// value gives each leaf a value of its own, and takes a quotient for some other function of its operands, so that no two
// groupings agree by chance.
func value(e ast.Expr, leaves *rand.Rand) int64 {
	switch e := e.(type) {
	case *ast.ParenExpr:
		return value(e.X, leaves)
	case *ast.BinaryExpr:
		x, y := value(e.X, leaves), value(e.Y, leaves)
		return map[gotoken.Token]int64{gotoken.ADD: x + y, gotoken.SUB: x - y, gotoken.MUL: x * y, gotoken.QUO: (x>>3 ^ x*31) + y*y*y + 17}[e.Op]
	}
	return leaves.Int64()
}

func valueOf(words []string) (int64, bool) {
	e, err := parser.ParseExpr(strings.Join(words, " "))
	if err != nil || slices.Contains([]string{"+", "-", "*"}, words[0]) {
		return 0, false
	}
	return value(e, rand.New(rand.NewPCG(1, 2))), true
}

// fills reports whether the rest of an answer fills the rest of an exercise so that all of it has some value.
func fills(exercise, answer, built []string, want int64) bool {
	switch {
	case len(exercise) == 0 || len(answer) == 0:
		got, parses := valueOf(built)
		return len(exercise) == len(answer) && parses && got == want
	case !isHole(exercise[0]):
		return exercise[0] == answer[0] && fills(exercise[1:], answer[1:], append(slices.Clip(built), answer[0]), want)
	}
	for end, word := range answer {
		if slices.Contains(variables, word) && !strings.Contains(exercise[0], word) {
			return false
		}
		filling := answer[:end+1]
		if _, parses := valueOf(filling); parses && fills(exercise[1:], answer[end+1:], slices.Concat(built, parenthesized(filling)), want) {
			return true
		}
	}
	return false
}

func TestAgainstBruteForce(t *testing.T) {
	outcomes := map[Problem]int{}
	for seed := range uint64(1500) {
		r := rand.New(rand.NewPCG(seed, 0))
		variable := func() string { return variables[r.IntN(len(variables))] }
		exercise := randomWords(r, 2, func() string {
			return []string{"?[" + variable() + "]", "?[" + variable() + "]", variable()}[r.IntN(3)]
		})
		var answer []string
		for _, word := range exercise {
			switch {
			case isHole(word):
				answer = append(answer, randomWords(r, 2, func() string {
					return []string{word[2:3], word[2:3], word[2:3], strconv.Itoa(2 + r.IntN(1000)), variable()}[r.IntN(5)]
				})...)
			case word == "+" && r.IntN(8) == 0:
				answer = append(answer, "-")
			default:
				answer = append(answer, word)
			}
		}
		program := func(words []string) string {
			return fmt.Sprintf("int main(int a, int b, int c) { return %s; }", strings.Join(words, " "))
		}
		want, _ := valueOf(answer)
		got, flaw, stopped := read(exerciseOf(t, program(exercise)), program(answer))
		if valid := fills(exercise, answer, nil, want); stopped != nil || valid != (got != nil) {
			t.Errorf("seed %d: %v for %v: the oracle says %v, and Read %v %v", seed, answer, exercise, valid, flaw, stopped)
		} else if flaw != nil {
			outcomes[flaw.Problem]++
		} else {
			outcomes[""]++
		}
	}
	for _, problem := range []Problem{"", ChangedCode, Regrouped, OutsideView} {
		if outcomes[problem] < 20 {
			t.Errorf("too few cases of some outcome: %v", outcomes)
		}
	}
}
