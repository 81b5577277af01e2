package lower_test

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"darn/frontend"
	"darn/internal/reference"
	"darn/lower"
)

// A census says how many views a hole has, and in how many situations each of its values is the intended one.
type census struct {
	Views    int
	Intended map[string]int
}

func referenceCensus(p *frontend.Program) census {
	c, views, situations := census{Intended: map[string]int{}}, map[string]bool{}, map[string]bool{}
	note := func(_ *frontend.Hole, s reference.Situation) (reference.Value, bool) {
		view := fmt.Sprint(s.View)
		if !situations[view+s.Intended] {
			c.Intended[s.Intended]++
		}
		views[view], situations[view+s.Intended] = true, true
		return reference.Value{}, true
	}
	reference.New(p, fuel).All(reference.Environment{Hole: note}, 100)
	c.Views = len(views)
	return c
}

func listedCensus(l *lower.Listed) census {
	c := census{Views: len(l.Groups), Intended: map[string]int{}}
	for _, s := range l.Situations {
		shown := reference.Undefined
		if s.Intended >= 0 {
			shown = fmt.Sprint(l.Groups[s.Group].Value(int(s.Intended)))
		}
		c.Intended[shown]++
	}
	return c
}

// Departures are counted in situations, and a filling may tell exactly the views apart.
func TestSituationsAreThoseOfTheReference(t *testing.T) {
	for _, stored := range []string{"uint8", "int8"} {
		for _, view := range []string{"x", "a", "0 / x", "a[x]", "x % 2, 0 / y", "0 / x, 0 / y"} {
			for _, intended := range []string{"x", "x - 1", "200 * y", "0 / x", "a[x] - y"} {
				text := fmt.Sprintf("void main(int<0..2> x, int<0..2> y) { int a[2] = {0, y}; %s r = ?[%s](%s); }", stored, view, intended)
				p, m := parse(t, text), newMeter(t)
				if diff := cmp.Diff(referenceCensus(p), listedCensus(lower.Compile(m, p, lower.Least).Explore(m, nil))); diff != "" {
					t.Fatalf("%s (-want +got):\n%s", text, diff)
				}
			}
		}
	}
}
