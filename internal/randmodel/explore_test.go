package randmodel

import "testing"

func machine(t *testing.T, items ...*item) *Machine {
	t.Helper()
	k, err := (&Model{modules: []*module{{name: "main", items: items}}}).Explore()
	if err != nil {
		t.Fatal(err)
	}
	return k
}

func assigning(when, name string, body *expr) *item {
	return &item{section: "ASSIGN", when: when, target: named(name), body: body}
}

func TestExpressions(t *testing.T) {
	signed := func(n int) *expr { return constant(word(signedWord, 4, n)) }
	unsigned := func(n int) *expr { return constant(word(unsignedWord, 4, n)) }
	yes, no := constant(boolean(true)), constant(boolean(false))
	for want, e := range map[string]*expr{
		"-7 / 2 is -3":                           apply("/", number(-7), number(2)),
		"-7 mod 2 is -1":                         apply("mod", number(-7), number(2)),
		"1 - (2 - 3) is 2":                       apply("-", number(1), apply("-", number(2), number(3))),
		"-(-1) is 1":                             apply(opNegate, number(-1)),
		"FALSE -> TRUE -> FALSE is TRUE":         apply("->", no, apply("->", yes, no)),
		"(FALSE -> TRUE) -> FALSE is FALSE":      apply("->", apply("->", no, yes), no),
		"0sd4_7 + 0sd4_1 is -0sd4_8":             apply("+", signed(7), signed(1)),
		"-0sd4_5 >> 1 is -0sd4_3":                apply(">>", signed(-5), number(1)),
		"0ud4_11 >> 1 is 0ud4_5":                 apply(">>", unsigned(11), number(1)),
		"(-0sd4_1) :: 0ud4_2 is 0ud8_242":        apply("::", signed(-1), unsigned(2)),
		"0ud4_11[3:1] is 0ud3_5":                 apply(opBits, unsigned(11), number(3), number(1)),
		"resize(0sd4_6, 3) is 0sd3_2":            apply("resize", signed(6), number(3)),
		"resize(-0sd4_7, 3) is -0sd3_3":          apply("resize", signed(-7), number(3)),
		"extend(-0sd4_2, 2) is -0sd6_2":          apply("extend", signed(-2), number(2)),
		"toint(signed(0ud4_15)) is -1":           apply("toint", apply("signed", unsigned(15))),
		"0ud4_12 xnor 0ud4_10 is 0ud4_9":         apply("xnor", unsigned(12), unsigned(10)),
		"2 in 1 union {2, 3} = TRUE is TRUE":     apply("=", apply("in", number(2), apply("union", number(1), apply(opSet, number(2), number(3)))), yes),
		"(TRUE ? FALSE : TRUE) | FALSE is FALSE": apply("|", apply(opIf, yes, no, yes), no),
	} {
		if got := e.String() + " is " + (frame{}).eval(e, nil).String(); got != want {
			t.Errorf("%s, want %s", got, want)
		}
	}
}

// flippers has two processes that each flip the variable that they are given. Each should be true again and again.
func flippers(t *testing.T, fairness ...*item) *Machine {
	flipper := &module{name: "flipper", parameters: []string{"bit"}, items: append(fairness,
		assigning("init", "bit", constant(boolean(false))), assigning("next", "bit", apply("!", named("bit"))),
		&item{section: "LTLSPEC", body: apply("G", apply("F", named("bit")))})}
	main := &module{name: "main"}
	for _, name := range []string{"x", "y"} {
		main.items = append(main.items, &item{section: "VAR", name: name, typ: boolType},
			&item{section: "VAR", name: "p" + name, typ: &typ{module: flipper, arguments: []*expr{named(name)}, process: true}})
	}
	k, err := (&Model{modules: []*module{main, flipper}}).Explore()
	if err != nil {
		t.Fatal(err)
	}
	return k
}

func TestProcessesTakeTurns(t *testing.T) {
	unfair, fair := flippers(t), flippers(t, &item{section: "FAIRNESS", body: named("running")})
	if states, _, _ := fair.Count(); states != 4 || fair.Moves() != 4*3 {
		t.Errorf("%d states and %d moves", states, fair.Moves())
	}
	if unfair.Meets(unfair.Paths, unfair.Specs()[0]) || !fair.Meets(fair.Paths, fair.Specs()[0]) {
		t.Error("the spec should hold just with fairness")
	}
}

func TestWrongCounterexamplesAreTold(t *testing.T) {
	k := flippers(t)
	at := func(x, y string) []Shown { return []Shown{{"x", x}, {"py.bit", y}} }
	for name, c := range map[string]struct {
		Trace
		refutes bool
	}{
		"y stays":          {Trace{[][]Shown{at("FALSE", "FALSE"), at("TRUE", "FALSE")}, 0}, true},
		"both move":        {Trace{[][]Shown{at("FALSE", "FALSE"), at("TRUE", "TRUE"), at("TRUE", "FALSE")}, 2}, false},
		"not initial":      {Trace{[][]Shown{at("TRUE", "FALSE")}, 0}, false},
		"meets the spec":   {Trace{[][]Shown{at("FALSE", "FALSE"), at("TRUE", "FALSE"), at("TRUE", "TRUE")}, 2}, false},
		"only a beginning": {Trace{[][]Shown{at("FALSE", "FALSE")}, -1}, false},
		"an unknown name":  {Trace{[][]Shown{{{"z", "TRUE"}}}, 0}, false},
	} {
		if err := k.Refutes(c.Trace, k.Specs()[0]); (err == nil) != c.refutes {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestRepairsAreJudged(t *testing.T) {
	k := machine(t, &item{section: "VAR", name: "x", typ: rangeType(0, 2)}, assigning("init", "x", number(0)),
		&item{section: "IVAR", name: "i", typ: boolType}, &item{section: "JUSTICE", body: apply("=", named("x"), number(1))},
		&item{section: "LTLSPEC", body: apply("G", apply("!=", named("x"), number(2)))})
	goal := Goal{Specs: k.Specs()}
	if fewest, isDecided := k.Fewest(goal, k.Moves()); fewest != 2 || !isDecided {
		t.Errorf("the fewest are %d", fewest)
	}
	for added, isRepair := range map[string]bool{
		"TRANS !(next(x) = 2)":                  true,
		"TRANS x = 0 -> next(x) != 2":           false,
		"TRANS next(x) = 0":                     false,
		"TRANS next(x) != 2 & i":                false,
		"TRANS next(x) != 2 & (next(i) | TRUE)": false,
	} {
		p, err := k.Constrained(k.model.String() + added)
		if got := err == nil && k.Allows(p) == nil && k.Reaches(p, goal); got != isRepair {
			t.Errorf("%s: %v, error %v", added, got, err)
		}
	}
}
