package certificate_test

import (
	"math"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/certificate"
	"darn/internal/proof"
)

// An inductionCase is a right proof, and ways to make it or its sketch wrong.
type inductionCase struct {
	sketch string
	cuts   []string
	prove  func(d *draft)
	slips  map[string]func(d *draft)
	bugs   [][2]string // replacements in the sketch
}

func (c inductionCase) draft(t *testing.T, sketch string) *draft {
	t.Helper()
	d := newDraft(t, sketch, c.cuts...)
	d.faults()
	if c.prove != nil {
		c.prove(d)
	}
	return d
}

func (d *draft) expect(allUnsat bool) {
	d.t.Helper()
	smt, err := certificate.WriteInduction(&d.Proof, nil)
	if err != nil {
		d.t.Fatal(err)
	}
	expect(d.t, allUnsat, smt)
}

func runCases(t *testing.T, cases map[string]inductionCase) {
	for name, c := range cases {
		t.Run(name, func(t *testing.T) { c.draft(t, c.sketch).expect(true) })
		for slip, apply := range c.slips {
			t.Run(name+"/"+slip, func(t *testing.T) {
				d := c.draft(t, c.sketch)
				apply(d)
				d.expect(false)
			})
		}
		for _, bug := range c.bugs {
			t.Run(name+"/"+bug[1], func(t *testing.T) {
				c.draft(t, strings.Replace(c.sketch, bug[0], bug[1], 1)).expect(false)
			})
		}
	}
}

func noFacts(d *draft) { d.faults() }

var counter = inductionCase{
	sketch: `void main() { int n; while (true) { n++; if (n == 10) { n = 0; } assert(n < 10); Print(n); } }`,
	cuts:   []string{"while"},
	prove:  func(d *draft) { d.faults(terms(lt(d.variable(0, "n"), num(10)))) },
	slips: map[string]func(*draft){
		"missing fact": noFacts,
		"false fact":   func(d *draft) { d.faults(terms(num(0))) },
		"missing move": func(d *draft) { d.Faults.Nodes[cutA].Moves = together(1, end) },
		"nobody moves": func(d *draft) { d.Faults.Nodes[cutA].Moves = []proof.Move{{To: cutA}} },
		"missing cut":  func(d *draft) { d.Cuts = d.Cuts[:cutA]; d.faults() },
	},
	bugs: [][2]string{{"n == 10", "n == 11"}, {"Print(n);", "Print(n); observe;"}, {"Print(n);", ""}},
}

func TestArgumentsAboutFaults(t *testing.T) {
	runCases(t, map[string]inductionCase{
		"counter": counter,
		"ranking": {
			sketch: `void main(int n) { int i; while (i < n) { i++; } }`,
			cuts:   []string{"while"},
			prove: func(d *draft) {
				d.Faults.Nodes[cutA].Measure = terms(num(-cutA), op(frontend.OpSub, d.variable(0, "n"), d.variable(0, "i")))
			},
			slips: map[string]func(*draft){
				"no measure":    noFacts,
				"wrong measure": func(d *draft) { d.Faults.Nodes[cutA].Measure[1] = d.variable(0, "i") },
			},
			bugs: [][2]string{{"i < n", "i <= n"}},
		},
		"inner loop": {
			sketch: `void main() { while (*) { int s; for (int i = 0; i < 3; i++) { s += 2; } assert(s == 6); observe; } }`,
			cuts:   []string{"while"},
			slips:  map[string]func(*draft){"too few rounds": func(d *draft) { d.Rounds = func(*frontend.Stmt) int { return 2 } }},
		},
		"where": {
			sketch: `void main() { uint8 n = 1; while (*) { uint8 x = In() where x < n; n = x + 1; assert(n == 1); observe; } }`,
			cuts:   []string{"while"},
			prove:  func(d *draft) { d.faults(terms(eq(d.variable(0, "n"), num(1)))) },
			bugs:   [][2]string{{"x < n", "x + 1 < n"}, {"x < n", "x <= n"}, {"x < n", "x < n / (x + 1) + 0 / x"}},
		},
		"do while": {
			sketch: `void main() { int n; do { assert(n < 5); n++; observe; } while (n < 5); assert(n == 5); }`,
			cuts:   []string{"do", "observe"},
			prove: func(d *draft) {
				d.faults(terms(lt(d.variable(0, "n"), num(5))), terms(lt(d.variable(0, "n"), num(6))))
				d.Faults.Nodes[cutB].Measure = nil
			},
			bugs: [][2]string{{"while (n < 5)", "while (n < 4)"}, {"while (n < 5)", "while (n < 6)"}},
		},
		"jumps": {
			sketch: `void main() { int n; bool open;
				for (; ; open = false) {
					assert(!open); int<0..3> k = In(); open = true;
					switch (k) {
						case 0: observe; if (*) { continue; } n = 1; break;
						case 1: n = 1; break;
						default: n = 1;
					}
					assert(n == 1); n = 0;
					if (k != 0) { break; }
				}
				assert(open);
			}`,
			cuts: []string{"for", "observe"},
			prove: func(d *draft) {
				d.faults(terms(eq(d.variable(0, "open"), num(0))), terms(d.variable(0, "open")))
				d.Faults.Nodes[cutB].Measure = nil
			},
			bugs: [][2]string{{"continue;", "break;"}, {"case 1: n = 1;", "case 1: n = 2;"}, {"assert(open)", "assert(!open)"}},
		},
		"strings": {
			sketch: `void main() { string s = "a"; while (*) { assert(s != "c"); s = s == "a" ? "b b" : s; Print(s); } }`,
			cuts:   []string{"while"},
			prove:  func(d *draft) { d.faults(terms(op(frontend.OpXor, eq(d.variable(0, "s"), num(2)), num(1)))) },
			slips:  map[string]func(*draft){"missing fact": noFacts},
		},
		"joined strings": {
			sketch: `void main() { while (*) { string s = "a"; if (*) { s += "b"; } assert(s != "b"); Print(s); } }`,
			cuts:   []string{"while"},
			bugs:   [][2]string{{`s != "b"`, `s != "ab"`}},
		},
	})
}

func TestCutsInsideCalls(t *testing.T) {
	const wait = `int g; int wait() { g = 7; while (*) { observe; } return 1; } `
	g := func(d *draft) *proof.Term { return d.variable(0, "g") }
	inWait := []string{"wait() > while"}
	runCases(t, map[string]inductionCase{
		"operand": {
			sketch: wait + `void main() { g = 2; int s = g * 2 + wait(); assert(s == 5 && g == 7); }`,
			cuts:   inWait,
			prove:  func(d *draft) { d.faults(terms(eq(held(d.expr("g * 2"), false), num(4)), eq(g(d), num(7)))) },
			slips:  map[string]func(*draft){"missing fact": func(d *draft) { d.faults(terms(eq(g(d), num(7)))) }},
			bugs:   [][2]string{{"s == 5", "s == 15"}},
		},
		"operand of which the proof says nothing": {
			sketch: wait + `void main() { int s = g + wait(); assert(s != 1 || s == 1); }`,
			cuts:   inWait,
			prove:  func(d *draft) { d.faults(terms(eq(g(d), num(7)))) },
			bugs:   [][2]string{{"s != 1 || s == 1", "s == 8"}},
		},
		"old value": {
			sketch: wait + `void main() { g = 2; g += wait(); assert(g == 3); }`,
			cuts:   inWait,
			prove:  func(d *draft) { d.faults(terms(eq(held(d.stmt("g +=").Target, false), num(2)))) },
			bugs:   [][2]string{{"g == 3", "g == 8"}},
		},
		"stored argument": {
			sketch: wait + `void f(uint8 a, int b) { assert(a == 1 && b == 1); } void main() { f(g + 257, wait()); }`,
			cuts:   inWait,
			prove:  func(d *draft) { d.faults(terms(eq(held(d.expr("g + 257"), true), num(1)))) },
			bugs:   [][2]string{{"a == 1", "a == 8"}},
		},
		"checked index": {
			sketch: wait + `void main() { int a[2]; a[g + 1] = wait(); assert(a[0] == 1 || a[1] == 1); }`,
			cuts:   inWait,
			bugs:   [][2]string{{"g + 1", "g + 2"}, {"a[0] == 1 || a[1] == 1", "a[0] == 1"}},
		},
		"lazy operand": {
			sketch: wait + `void main(bool b) { int s = b && wait() == 1 ? 4 : 5; assert(s == (b ? 4 : 5)); }`,
			cuts:   inWait,
			prove:  func(d *draft) { d.faults(terms(d.variable(0, "b"))) },
			bugs:   [][2]string{{"== 1", "== 2"}, {"(b ? 4 : 5)", "4"}},
		},
		"global": {
			sketch: `int one() { bool done; while (!done) { done = true; } return 1; }
				int h = one(); int k = h + 1; void main(int x) where x > k { assert(x > 2); }`,
			cuts: []string{"one() > while"},
			prove: func(d *draft) {
				d.Faults.Nodes[cutA].Measure = terms(num(-cutA), op(frontend.OpSub, num(0), d.variable(0, "done")))
			},
			bugs: [][2]string{{"x > 2", "x > 3"}},
		},
		"test of a loop": {
			sketch: wait + `void main() { int n; while (wait() > n) { n = 1; observe; } assert(n == 1); }`,
			cuts:   []string{"while (wait", "wait() > while"},
			prove: func(d *draft) {
				small := terms(lt(d.variable(0, "n"), num(2)))
				d.faults(small, small)
			},
			bugs: [][2]string{{"n == 1", "n == 0"}},
		},
		"ref": {
			sketch: `int at; void fill(ref int x) { at = 0; while (*) { observe; } x = 9; }
				void main() { int a[2]; at = 1; fill(a[at]); assert(a[1] == 9); }`,
			cuts:  []string{"fill(a[at]) > while"},
			prove: func(d *draft) { d.faults(terms(eq(held(d.expr("a[at]").Args[1], false), num(1)))) },
			slips: map[string]func(*draft){"missing fact": noFacts},
			bugs:  [][2]string{{"a[1] == 9", "a[0] == 9"}},
		},
	})
}

// safety returns the node at which all runs are at cutA, and owe that the last G is false and any other true.
func (d *draft) safety(facts ...*proof.Term) proof.Node {
	runs := len(d.Program.Specs[0].Prefix)
	n := proof.Node{Facts: facts, Moves: together(runs, 2)}
	for range runs {
		n.Cuts = append(n.Cuts, cutA)
	}
	for _, g := range d.temporal() {
		n.Owed = append(n.Owed, proof.Obligation{Formula: g})
	}
	n.Excuse = &n.Owed[len(n.Owed)-1]
	n.Excuse.Negated = true
	return n
}

func (d *draft) same(name string) *proof.Term { return eq(d.variable(0, name), d.variable(1, name)) }

var checksum = inductionCase{
	sketch: `void main() { uint32 sum; uint32 hidden;
			while (true) { uint32 word = Word(); uint32 key = Key(); hidden += key; sum = sum * 31 + word; Print(sum); } }
		spec noninterference(public: word);`,
	cuts:  []string{"while"},
	prove: func(d *draft) { d.argue(d.safety(d.same("sum"))) },
	slips: map[string]func(*draft){
		"missing fact":    func(d *draft) { d.argue(d.safety()) },
		"missing move":    func(d *draft) { d.Specs[0].Nodes[2].Moves = nil },
		"missing excuse":  func(d *draft) { d.Specs[0].Nodes[2].Excuse = nil },
		"missing premise": func(d *draft) { d.Specs[0].Nodes[2].Owed = d.Specs[0].Nodes[2].Owed[1:] },
		"one run steps":   func(d *draft) { d.Specs[0].Nodes[2].Moves[0].Runs = 1 },
		"silent move owes more": func(d *draft) {
			d.Specs[0].Nodes[0].Moves = together(2, 2)
		},
	},
	bugs: [][2]string{{"+ word", "+ word + (key & 1)"}},
}

var pad = inductionCase{
	sketch: `void main() { while (true) { uint8 m = Message(); uint8 k = Key() where k >= 0; Print(uint8(m + k)); } }
		spec gni(secret: m);`,
	cuts: []string{"while"},
	prove: func(d *draft) {
		// Whichever of the two G is false stays so, and C copies the message of A and the output of B.
		var nodes []proof.Node
		for i, g := range d.temporal() {
			owed := []proof.Obligation{{Formula: g, Negated: true}}
			nodes = append(nodes, proof.Node{Cuts: []int{cutA, cutA, cutA}, Owed: owed, Excuse: &owed[0], Moves: together(3, 2+i)})
		}
		a := d.argue(nodes...)
		a.Nodes[1].Moves = together(3, 2, 3)
		key := op(frontend.OpSub, op(frontend.OpAdd, d.input(1, "Message"), d.input(1, "Key")), d.input(0, "Message"))
		a.Strategy = []proof.Choice{
			{Cuts: nodes[0].Cuts, Run: 2, Read: d.read("Message"), Value: d.input(0, "Message")},
			{Cuts: nodes[0].Cuts, Run: 2, Read: d.read("Key"), Value: wrapped(key, 0, math.MaxUint8)},
		}
	},
	slips: map[string]func(*draft){
		"no strategy":      func(d *draft) { d.Specs[0].Strategy = nil },
		"wrong key":        func(d *draft) { d.Specs[0].Strategy[1].Value = d.input(1, "Key") },
		"key out of range": func(d *draft) { d.Specs[0].Strategy[1].Value = d.Specs[0].Strategy[1].Value.Args[0] },
	},
	bugs: [][2]string{{"k >= 0", "k >= 1"}},
}

// eventually proves a spec with one operator, which is refuted for as long as n has not come down to 0.
func eventually(spec string, negated bool, bugs ...[2]string) inductionCase {
	return inductionCase{
		sketch: `void main() { uint8 n = In(); while (true) { if (n > 0) { n--; } observe; } } spec forall A. ` + spec + ";",
		cuts:   []string{"while"},
		prove: func(d *draft) {
			owed := []proof.Obligation{{Formula: d.temporal()[0], Negated: negated}}
			d.argue(proof.Node{Cuts: []int{cutA}, Owed: owed, Measure: terms(d.variable(0, "n")), Moves: together(1, 2)})
		},
		slips: map[string]func(*draft){"no measure": func(d *draft) { d.Specs[0].Nodes[2].Measure = nil }},
		bugs:  bugs,
	}
}

// putOff proves a spec whose negation is one eventuality, which no step fulfils.
func putOff(spec string, negated bool, bugs ...[2]string) inductionCase {
	return inductionCase{
		sketch: `void main() { while (true) { uint8 n = In() where n < 9; observe; } } spec forall A. ` + spec + ";",
		cuts:   []string{"while"},
		prove: func(d *draft) {
			owed := []proof.Obligation{{Formula: d.temporal()[0], Negated: negated}}
			d.argue(proof.Node{Cuts: []int{cutA}, Owed: owed, Excuse: &owed[0], Moves: together(1, 2)})
		},
		bugs: bugs,
	}
}

func TestArgumentsAboutSpecs(t *testing.T) {
	product := checksum
	product.sketch = strings.Replace(checksum.sketch, "sum * 31 + word", "(sum + word) * (word ^ 16777619)", 1)
	product.slips, product.bugs = nil, nil
	runCases(t, map[string]inductionCase{
		"checksum": checksum,
		"product":  product,
		"pad":      pad,
		"finally":  eventually("F n[A] == 0", true, [2]string{"n > 0", "n > 1"}),
		"until":    eventually("n[A] > 0 U n[A] == 0", true, [2]string{"n[A] > 0", "n[A] > 1"}),
		"not G":    eventually("!(G n[A] > 0)", false, [2]string{"n[A] > 0", "n[A] >= 0"}),
		"G":        putOff("G n[A] < 9", true, [2]string{"n[A] < 9", "n[A] < 8"}),
		"not F":    putOff("!(F n[A] == 9)", false, [2]string{"== 9", "== 8"}),
		"not U":    putOff("!(n[A] < 5 U n[A] == 9)", false, [2]string{"== 9", "== 8"}),
		"W":        putOff("n[A] < 5 W n[A] >= 5", true, [2]string{">= 5", ">= 6"}),
		"R":        putOff("n[A] == 3 R n[A] < 9", true, [2]string{"n[A] < 9", "n[A] < 8"}),
		"loop in an atom": func() inductionCase {
			c := putOff("G slow(n[A] % 4)", true, [2]string{"% 4", "% 5"})
			c.sketch += " bool slow(int k) { for (; k > 0; k--) {} return true; }"
			return c
		}(),
		"next": {
			sketch: `void main() { bool b; while (true) { b = !b; observe; } } spec forall A. X !b[A];`,
			cuts:   []string{"while"},
			prove: func(d *draft) {
				owed := []proof.Obligation{{Formula: d.temporal()[0], Negated: true}}
				a := d.argue(proof.Node{Cuts: []int{cutA}, Owed: owed, Facts: terms(d.variable(0, "b"))})
				a.Nodes[1].Facts, a.Nodes[1].Moves = terms(eq(d.variable(0, "b"), num(0))), together(1, 2)
			},
			bugs: [][2]string{{"X !b", "X b"}},
		},
		"no traces": {
			sketch: `void main() {} spec 1 < 2;`,
			prove: func(d *draft) {
				d.Specs = []proof.Argument{{Nodes: []proof.Node{{Owed: []proof.Obligation{{Negated: true}}}}}}
			},
			bugs: [][2]string{{"1 < 2", "2 < 1"}},
		},
		"halting": {
			sketch: `int main() { return 3; } spec forall A. G (halted && result == 3 && printed == "")[A];`,
			prove: func(d *draft) {
				n := d.safety(eq(&proof.Term{Op: frontend.OpVar, Cell: proof.Cell{Var: d.Program.Result}}, num(3)))
				n.Cuts = []int{end}
				d.argue(n).Nodes[0].Moves = together(1, 2)
			},
			bugs: [][2]string{{"return 3", "return 4"}},
		},
		"two rounds for one": twoForOne,
	})
}

// In twoForOne, run A takes two silent legs for each of run B, and their sums stay in proportion.
var twoForOne = inductionCase{
	sketch: `void main(bool slow, uint16 n, int x) { int left = slow ? 2 * n : n; int y;
			while (left > 0) { y += x; left--; }
			int out = slow ? y : 2 * y; }
		spec forall A, B. (slow[A] && !slow[B] && n[A] == n[B] && x[A] == x[B]) -> out[A] == out[B];`,
	cuts: []string{"while"},
	prove: func(d *draft) {
		d.Faults.Nodes[cutA].Measure = terms(num(-cutA), d.variable(0, "left"))
		v := d.variable
		twice := func(name string) *proof.Term { return op(frontend.OpMul, num(2), v(1, name)) }
		toInt := func(a *proof.Term) *proof.Term { return wrapped(a, math.MinInt32, math.MaxInt32) }
		premise := terms(v(0, "slow"), eq(v(1, "slow"), num(0)), d.same("n"), d.same("x"))
		all := op(frontend.OpBitAnd, op(frontend.OpBitAnd, premise[0], premise[1]), op(frontend.OpBitAnd, premise[2], premise[3]))
		node := func(cut int, moves []proof.Move, facts ...*proof.Term) proof.Node {
			return proof.Node{Cuts: []int{cut, cut}, Owed: []proof.Obligation{{Negated: true}}, Facts: facts, Moves: moves}
		}
		const even, odd, unrelated = 1, 2, 3
		d.Specs = []proof.Argument{{Nodes: []proof.Node{
			node(start, together(2, even, unrelated)),
			node(cutA, []proof.Move{{Runs: 1, To: odd}},
				all, eq(v(0, "left"), twice("left")), eq(v(0, "y"), toInt(twice("y")))),
			node(cutA, together(2, even),
				all, lt(num(0), v(1, "left")), eq(v(0, "left"), op(frontend.OpSub, twice("left"), num(1))),
				eq(v(0, "y"), toInt(op(frontend.OpAdd, twice("y"), v(1, "x"))))),
			node(cutA, []proof.Move{{Runs: 1, To: unrelated}, {Runs: 2, To: unrelated}}, eq(all, num(0))),
		}}}
	},
	bugs: [][2]string{{"2 * y", "3 * y"}},
}

// Here an eventuality is owed again and again, so only the excuse tells a right proof from a wrong one.
func TestAnExcuseMustNotBeFulfilled(t *testing.T) {
	cases := map[string]inductionCase{}
	for spec, negated := range map[string]bool{
		"!(G F b[A])": false, "!(G (true U b[A]))": false,
		"F G !b[A]": true, "F (!b[A] W false)": true, "F (false W !b[A])": true, "F (false R !b[A])": true,
	} {
		cases[spec] = inductionCase{
			sketch: `void main() { while (true) { bool b = false; observe; } } spec forall A. ` + spec + ";",
			cuts:   []string{"while"},
			prove: func(d *draft) {
				always := proof.Obligation{Formula: d.temporal()[0], Negated: negated}
				due := proof.Obligation{Formula: d.temporal()[1], Negated: negated}
				notDue := proof.Obligation{Formula: due.Formula, Negated: !negated}
				d.argue(
					proof.Node{Cuts: []int{cutA}, Owed: []proof.Obligation{always, due}, Excuse: &due, Moves: together(1, 2, 3)},
					proof.Node{Cuts: []int{cutA}, Owed: []proof.Obligation{always, notDue}, Measure: terms(num(-1))},
				)
			},
			bugs: [][2]string{{"b = false", "b = true"}},
		}
	}
	runCases(t, cases)
}

func TestWithAStrategyAllSilentRunsMoveTogether(t *testing.T) {
	for sketch, allUnsat := range map[string]bool{"forall A, B.": true, "forall A. exists B.": false} {
		d := newDraft(t, `void main() { while (true) { observe; } } spec `+sketch+` halted[A] == halted[B];`, "while")
		d.faults()
		violated := []proof.Obligation{{Negated: true}}
		d.Specs = []proof.Argument{{Nodes: []proof.Node{
			{Cuts: []int{start, start}, Owed: violated, Moves: []proof.Move{{Runs: 1, To: 1}}},
			{Cuts: []int{cutA, start}, Owed: violated, Moves: []proof.Move{{Runs: 2, To: 2}}},
			{Cuts: []int{cutA, cutA}, Owed: violated},
		}}}
		d.expect(allUnsat)
	}
}

func TestMalformedProofsAreRefused(t *testing.T) {
	node := func(d *draft) *proof.Node { return &d.Specs[0].Nodes[2] }
	fact := func(a *proof.Term) func(*draft) { return func(d *draft) { node(d).Facts = terms(a) } }
	cyclic := op(frontend.OpAdd, num(1), nil)
	cyclic.Args[1] = cyclic
	for name, spoil := range map[string]func(*draft){
		"no rounds":           func(d *draft) { d.Rounds = nil },
		"no cuts":             func(d *draft) { d.Cuts = nil },
		"same cut twice":      func(d *draft) { d.Cuts = append(d.Cuts, d.Cuts[cutA]) },
		"cut at a block":      func(d *draft) { d.Cuts[cutA].Stmt = d.Cuts[cutA].Stmt.Then },
		"cut behind no call":  func(d *draft) { d.Cuts[cutA].Calls = []*frontend.Expr{d.expr("m + k")} },
		"no argument":         func(d *draft) { d.Specs = nil },
		"no nodes":            func(d *draft) { d.Faults.Nodes = nil },
		"facts at node 0":     func(d *draft) { d.Faults.Nodes[0].Facts = terms(num(0)) },
		"node 0 elsewhere":    func(d *draft) { d.Faults.Nodes[0].Cuts[0] = end },
		"node 0 owes more":    func(d *draft) { d.Specs[0].Nodes[0].Owed = []proof.Obligation{{Negated: true}, {}} },
		"too few runs":        func(d *draft) { node(d).Cuts = []int{cutA} },
		"no such cut":         func(d *draft) { node(d).Cuts = []int{cutA, cutA, cutB} },
		"no such node":        func(d *draft) { node(d).Moves = together(3, 9) },
		"no such run":         func(d *draft) { node(d).Moves = together(4, 2) },
		"owes an atom":        func(d *draft) { node(d).Owed[0].Formula = d.temporal()[0].Args[0] },
		"G as an excuse":      func(d *draft) { node(d).Owed[0].Negated = false },
		"excuse is not owed":  func(d *draft) { node(d).Owed = nil },
		"fact reads an input": func(d *draft) { node(d).Facts = terms(d.input(0, "Key")) },
		"fact reads halted":   func(d *draft) { fact(&proof.Term{Op: frontend.OpVar, Cell: proof.Cell{Var: d.Program.Halted}})(d) },
		"empty cell":          fact(op(frontend.OpVar)),
		"foreign operand":     fact(held(&frontend.Expr{}, false)),
		"missing term":        fact(nil),
		"cyclic term":         fact(cyclic),
		"unknown operator":    fact(op(frontend.OpNot, num(1))),
		"odd range":           fact(wrapped(num(1), 0, 9)),
		"steers a forall":     func(d *draft) { d.Specs[0].Strategy[0].Run = 1 },
		"reads an exists":     func(d *draft) { d.Specs[0].Strategy[0].Value = d.input(2, "Key") },
		"two choices":         func(d *draft) { d.Specs[0].Strategy[0].Read = d.read("Key") },
	} {
		d := pad.draft(t, pad.sketch)
		spoil(d)
		_, err := certificate.WriteInduction(&d.Proof, nil)
		if err == nil || !strings.Contains(err.Error(), "malformed") {
			t.Errorf("%s: the error is %v", name, err)
		}
	}
}

func TestWhatInductionCannotCheckIsRefused(t *testing.T) {
	for sketch, want := range map[string]string{
		`void main() { string s; while (*) { s += "a"; assert(s != "aaa"); observe; } }`: "joins strings",
		`void main() { while (*) { observe; } } spec exists A. forall B. true;`:          "`forall` after an `exists`",
	} {
		d := newDraft(t, sketch, "while")
		d.faults()
		d.Specs = make([]proof.Argument, len(d.Program.Specs))
		_, err := certificate.WriteInduction(&d.Proof, nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: the error is %v, want %q", sketch, err, want)
		}
	}
}

func TestTermsComputeWhatApplyReturns(t *testing.T) {
	edges := []int64{math.MinInt64, -65, -1, 0, 1, 64}
	d := newDraft(t, `void main() { int64 a; int64 b; while (*) { a = a; b = b; observe; } }`, "while")
	a, b := d.variable(0, "a"), d.variable(0, "b")
	var facts []*proof.Term
	for _, o := range []frontend.Op{
		frontend.OpAdd, frontend.OpSub, frontend.OpMul, frontend.OpDiv, frontend.OpRem, frontend.OpShl, frontend.OpShr,
		frontend.OpLt, frontend.OpEq, frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr,
		frontend.OpDivUnsigned, frontend.OpRemUnsigned,
	} {
		for _, x := range edges {
			for _, y := range edges {
				want, _ := o.Apply(x, y)
				// The variables are 0, but only the solver can tell.
				facts = append(facts, eq(op(o, op(frontend.OpAdd, a, num(x)), op(frontend.OpAdd, b, num(y))), num(want)))
			}
		}
	}
	d.faults(terms(eq(a, num(0)), eq(b, num(0))))
	d.Faults.Nodes = append(d.Faults.Nodes, proof.Node{Cuts: []int{end}, Facts: facts, Moves: together(1, end)})
	d.Faults.Nodes[cutA].Moves = together(1, cutA, cutB)
	d.expect(true)
}
