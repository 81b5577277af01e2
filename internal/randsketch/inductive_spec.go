package randsketch

import (
	"fmt"
	"strings"
)

// A specFamily is drawn before the program, which is then written so that such a spec can go either way.
type specFamily int

const (
	noSpec specFamily = iota
	noninterferenceSpec
	gniSpec
	opacitySpec
	forallSpec
	forallForallSpec
	forallExistsSpec
	existsSpec
)

// specFamilies lists a family once for each share that it gets.
var specFamilies = []specFamily{
	noSpec, noninterferenceSpec, noninterferenceSpec, noninterferenceSpec, gniSpec, gniSpec, opacitySpec,
	forallSpec, forallSpec, forallForallSpec, forallForallSpec, forallExistsSpec, forallExistsSpec, existsSpec,
}

func (plan *loopPlan) spec() lines {
	d := plan.dice
	switch plan.family {
	case noninterferenceSpec:
		public := oneOf(d, "n, p", "n, p", "n, p", "n, p", "n", "p", "n, p, h", "n, p, h == 0", "n, p, y", "n, p, x")
		return linef("spec noninterference(public: %s%s);", public, plan.observed())
	case gniSpec:
		return linef("spec gni(secret: %s%s);", oneOf(d, "h", "h", "h", "s", "h, s", "h, s", "y", "n"), plan.observed())
	case opacitySpec:
		return linef("spec opacity(secret: %s%s);", oneOf(d, "h", "h", "h", "h, s", "h == 0", "n", "y"), plan.observed())
	case forallSpec:
		return linef("spec forall A. %s;", plan.formula(plan.atomOn("A")))
	case forallForallSpec:
		premise := oneOf(d, "n[A] == n[B] && G p[A] == p[B]", "n[A] == n[B] && h[A] == h[B]", "n[A] <= n[B]", "G x[A] == x[B]")
		return linef("spec forall A, B. %s -> (%s);", premise, plan.formula(plan.relation))
	case forallExistsSpec:
		link := oneOf(d, "h[A] != h[B]", "h[A] != h[B]", "n[A] == n[B]", "h[B] == 0", "n[A] != n[B]")
		return linef("spec forall A. exists B. %s && (%s);", link, plan.formula(plan.relation))
	case existsSpec:
		if d.chance(evenly) {
			return linef("spec exists A. %s;", plan.formula(plan.atomOn("A")))
		}
		prefix := oneOf(d, "exists A, B. h[A] != h[B] &&", "exists A. forall B.")
		return linef("spec %s (%s);", prefix, plan.formula(plan.relation))
	}
	return nil
}

func (plan *loopPlan) observed() string {
	if plan.chance(evenly) {
		return ""
	}
	return "; observed: " + oneOf(plan.dice, "printed", "result", "x", "x, "+plan.extra.name(), "printed, x", "printed, n, p", "halted, x", "x, y")
}

// temporalShapes have a # for each atom.
var temporalShapes = []string{
	"G #", "G #", "G #", "F #", "F #", "X #", "X X #", "G F #", "F G #", "# U #", "# W #", "# R #",
	"G(# -> F #)", "G(# -> X #)", "G(# -> # W #)", "G(# -> G #)", "F(# && X #)", "G # || F #", "!(# U #)",
}

func (plan *loopPlan) formula(atom func() string) string {
	shape := oneOf(plan.dice, temporalShapes...)
	for strings.Contains(shape, "#") {
		shape = strings.Replace(shape, "#", "("+atom()+")", 1)
	}
	if plan.chance(often) {
		// Most of the shapes hold more often than not.
		return "!(" + shape + ")"
	}
	return shape
}

func (plan *loopPlan) atomOn(trace string) func() string {
	return func() string {
		name := oneOf(plan.dice, "x", "x", "y", "g")
		fact := oneOf(plan.dice,
			"halted", "!halted", `printed != "1"`, name+" <= n", "result <= n",
			fmt.Sprintf("%s %s %d", name, oneOf(plan.dice, "==", "!=", "<=", ">="), plan.between(0, 2)),
			name+" < 3", "p == 0 || "+name+" > 0")
		return "(" + fact + ")[" + trace + "]"
	}
}

// relation returns an atom over the traces A and B.
func (plan *loopPlan) relation() string {
	switch {
	case plan.chance(sometimes):
		return plan.atomOn(oneOf(plan.dice, "A", "B"))()
	case plan.chance(sometimes):
		return "halted[A] && halted[B] -> result[A] " + oneOf(plan.dice, "==", "<=") + " result[B]"
	case plan.chance(often):
		return fmt.Sprintf("%s[A] %s %[1]s[B]", oneOf(plan.dice, "x", "y"), oneOf(plan.dice, "<=", ">=", "!="))
	}
	return fmt.Sprintf("%s[A] == %[1]s[B]", oneOf(plan.dice, "x", "x", "y", "printed", "halted", plan.extra.name()))
}
