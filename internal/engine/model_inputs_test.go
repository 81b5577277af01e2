package engine_test

import (
	"fmt"
	"maps"
	"math/bits"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"darn"
	"darn/internal/fixture"
)

// A reactor is a model with a variable x from 0 to 2, which starts as 0, and inputs i and h of 0 or 1. For
// each x, i and h it has the set of the next x, as bits.
type reactor [3][2][2]uint

// A spot is a state of a reactor. Where the formula does not read i, that is 0.
type spot struct{ x, i int }

func randomReactor(r *rand.Rand) (m reactor) {
	for x := range m {
		for input := range 4 {
			m[x][input/2][input%2] = []uint{0, 1, 2, 4, 3, 5, 6, 3, 5, 6, 7, 7}[r.IntN(12)]
		}
	}
	return m
}

func (m *reactor) String() string {
	text := "MODULE main\nIVAR i : 0..1; h : 0..1;\nVAR x : 0..2;\nINIT x = 0\n"
	for x := range m {
		for input := range 4 {
			for to := range m {
				if m[x][input/2][input%2]>>to&1 == 0 {
					text += fmt.Sprintf("TRANS !(x = %d & i = %d & h = %d & next(x) = %d)\n", x, input/2, input%2, to)
				}
			}
		}
	}
	return text
}

// A reactorView is the part of a reactor that lies on endless runs, as a formula sees it.
type reactorView struct {
	readsInput bool
	answers    map[spot][]uint // for each input that is no part of the spot and has a next x, those
	moves      map[spot]uint
}

func (m *reactor) view(readsInput bool) *reactorView {
	v := &reactorView{readsInput: readsInput}
	for alive, round := uint(7), 0; round <= len(m); round++ {
		v.answers, v.moves = map[spot][]uint{}, map[spot]uint{}
		stillAlive := uint(0)
		for x := range m {
			for input := range 4 {
				if next, at := m[x][input/2][input%2]&alive, v.spot(x, input/2); next != 0 {
					v.answers[at], v.moves[at], stillAlive = append(v.answers[at], next), v.moves[at]|next, stillAlive|1<<x
				}
			}
		}
		alive = stillAlive
	}
	return v
}

func (v *reactorView) spot(x, i int) spot {
	if !v.readsInput {
		i = 0
	}
	return spot{x, i}
}

// spots lists the states whose x is in a set.
func (v *reactorView) spots(xs uint) (list []spot) {
	for n := range 6 {
		if at := (spot{n / 2, n % 2}); xs>>at.x&1 == 1 && v.moves[at] != 0 {
			list = append(list, at)
		}
	}
	return list
}

// reached returns the values of x that some moves reach.
func (v *reactorView) reached(moves map[spot]uint) uint {
	xs := uint(1)
	for range 3 {
		for _, at := range v.spots(xs) {
			xs |= moves[at]
		}
	}
	return xs
}

func (v *reactorView) answered(at spot, kept uint) bool {
	for _, next := range v.answers[at] {
		if next&kept == 0 {
			return false
		}
	}
	return true
}

// explicit writes the view with only some moves.
func (v *reactorView) explicit(moves map[spot]uint) darn.File {
	numbers := func(xs uint) (text string) {
		for _, at := range v.spots(xs) {
			text += fmt.Sprint(" ", 2*at.x+at.i)
		}
		return text
	}
	text := `Variables: ("x" Int) ("i" Int) Init:` + numbers(1) + " --BODY--"
	for _, at := range v.spots(7) {
		text += fmt.Sprintf(` State: %d {("x" %d) ("i" %d)}%s`, 2*at.x+at.i, at.x, at.i, numbers(moves[at]))
	}
	return fixture.Text("kept", text+" --END--")
}

// fewestCuts tries every way to keep moves of the open spots. It returns the least cost below bound, or bound.
func (v *reactorView) fewestCuts(open []spot, kept map[spot]uint, cost, bound int, valid func(map[spot]uint) bool) int {
	if cost >= bound || len(open) == 0 && !valid(kept) {
		return bound
	} else if len(open) == 0 {
		return cost
	}
	at := open[0]
	for some := v.moves[at]; some > 0; some = (some - 1) & v.moves[at] {
		if v.answered(at, some) {
			kept[at] = some
			bound = v.fewestCuts(open[1:], kept, cost+len(v.spots(v.moves[at]&^some)), bound, valid)
		}
	}
	return bound
}

// exportedStates returns the values of each state of an export, and its successors.
func exportedStates(file darn.File) (values []map[string]int, successors [][]int) {
	numbers := func(text string) (list []int) {
		for field := range strings.FieldsSeq(text) {
			n, _ := strconv.Atoi(field)
			list = append(list, n)
		}
		return list
	}
	names := regexp.MustCompile(`"(\w)=(\d)"`).FindAllStringSubmatch(string(file.Data), -1)
	for _, state := range regexp.MustCompile(`\{(.*)\}\n(.*)`).FindAllStringSubmatch(string(file.Data), -1) {
		label := map[string]int{}
		for _, p := range numbers(state[1]) {
			label[names[p][1]] = numbers(names[p][2])[0]
		}
		values, successors = append(values, label), append(successors, numbers(state[2]))
	}
	return values, successors
}

// keptBy returns the moves that a repair leaves, and requires that it removes whole ones.
func (v *reactorView) keptBy(t *testing.T, r *darn.Result, exported darn.File) map[spot]uint {
	states, _ := exportedStates(exported)
	kept, edges := maps.Clone(v.moves), 0
	for _, edge := range r.Removed {
		kept[spot{states[edge[0]]["x"], states[edge[0]]["i"]}] &^= 1 << states[edge[1]]["x"]
	}
	for at, moves := range v.moves {
		edges += len(v.spots(moves &^ kept[at]))
		if !v.answered(at, kept[at]) {
			t.Errorf("an input has no successor in %v", at)
		}
	}
	if edges != len(r.Removed) {
		t.Errorf("a move is cut for only some values of the next input")
	}
	return kept
}

// requireWritten requires that NuSMV text has, for each value of the inputs, just the moves that are kept.
func (m *reactor) requireWritten(t *testing.T, v *reactorView, kept map[spot]uint, text string) {
	var got, want reactor
	states, successors := exportedStates(exportExplicit(t, fixture.Text("written.smv", text), "forall A. i[A] + h[A] < 3"))
	for n, s := range states {
		for _, to := range successors[n] {
			got[s["x"]][s["i"]][s["h"]] |= 1 << states[to]["x"]
		}
	}
	for x := range m {
		for input := 0; input < 4 && v.reached(kept)>>x&1 == 1; input++ {
			want[x][input/2][input%2] = m[x][input/2][input%2] & kept[v.spot(x, input/2)]
		}
	}
	if got != want || strings.Contains(text, "next(i)") || strings.Contains(text, "next(h)") {
		t.Errorf("want the moves %v, got %v", [3][2][2]uint(want), [3][2][2]uint(got))
	}
}

func randomReactorFormula(r *rand.Rand) string {
	atom := func() string {
		return []string{"x[A] != 1", "x[A] != 2", "x[B] == 0", "x[A] == x[B]", "x[A] != x[B]", "x[B] > 0", "i[A] == 0", "i[A] != i[B]"}[r.IntN(8)]
	}
	prefix := []string{"forall A, B.", "forall A, B.", "forall A. exists B.", "exists A. forall B."}[r.IntN(4)]
	return prefix + fmt.Sprintf([]string{" G(%s || X %s)", " G(%s || X %s)", " X(%s && X %s)", " G F(%s && %s)"}[r.IntN(4)], atom(), atom())
}

func TestRepairWithInputsAgreesWithBruteForce(t *testing.T) {
	t.Parallel()
	const none = 1000 // more cuts than there are transitions
	models, cutting, unrepairable := *fixture.Seeds/6, 0, 0
	for seed := range models {
		r := rand.New(rand.NewPCG(uint64(seed), 2))
		m, formula := randomReactor(r), randomReactorFormula(r)
		v, file := m.view(strings.Contains(formula, "i[")), fixture.Text("reactor.smv", m.String())
		if v.spots(1) == nil {
			continue
		}
		valid := func(kept map[spot]uint) bool {
			return fixture.CheckModel(t, v.explicit(kept), formula).Status == darn.Holds
		}
		fewest := v.fewestCuts(v.spots(v.reached(v.moves)), maps.Clone(v.moves), 0, none, valid)
		for _, minimum := range []bool{false, true} {
			got := darn.Repair(t.Context(), file, nil, darn.RepairOptions{Options: darn.Options{Specs: []string{formula}}, SMV: true, Minimum: minimum})
			if fewest == none && got.Status == darn.Unrepairable {
				unrepairable++
				continue
			} else if got.Status != darn.Repaired || minimum && !got.Fewest || got.Fewest && len(got.Removed) != fewest {
				t.Fatalf("seed %d: want %d cuts for %s\n%s%s", seed, fewest, formula, file.Data, got.Report(false))
			}
			cutting += min(len(got.Removed), 1)
			kept := v.keptBy(t, got, exportExplicit(t, file, formula))
			m.requireWritten(t, v, kept, got.Source)
			if !valid(kept) || fixture.CheckModel(t, fixture.Text("written.smv", got.Source), formula).Status != darn.Holds {
				t.Error("the repair does not meet the formula")
			}
			for at, moves := range v.moves {
				for gone := moves &^ kept[at]; gone != 0; gone &= gone - 1 {
					more := maps.Clone(kept)
					more[at] |= 1 << bits.TrailingZeros(gone)
					if valid(more) {
						t.Errorf("a move of %v can be put back", at)
					}
				}
			}
			if t.Failed() {
				t.Fatalf("seed %d: %s\n%s%s", seed, formula, got.Source, got.Report(false))
			}
		}
	}
	if cutting < models/5 || unrepairable < models/5 {
		t.Errorf("%d repairs cut something and %d fail, too lopsided for a test", cutting, unrepairable)
	}
}

func TestRepairLeavesInputsAlone(t *testing.T) {
	t.Parallel()
	free := fixture.Read(t, "testdata/formats/input_in_formula.smv")
	copies := fixture.Text("copies.smv", "MODULE main IVAR i : boolean; VAR x : boolean; ASSIGN init(x) := FALSE; next(x) := i;")
	mirrors := fixture.Text("mirrors.smv", "MODULE main IVAR i : boolean; VAR x : boolean; ASSIGN x := i;")
	for _, c := range []struct {
		model   darn.File
		formula string
		want    darn.Status
	}{
		{free, "forall A. G(i[A] -> X !x[A])", darn.Repaired},
		{free, "forall A. X G !i[A]", darn.Unrepairable},
		{free, "forall A. X G(x[A] == i[A])", darn.Unrepairable},
		{copies, "forall A. G !x[A]", darn.Unrepairable},
		{mirrors, "forall A. X G !x[A]", darn.Unrepairable},
	} {
		r := darn.Repair(t.Context(), c.model, nil, darn.RepairOptions{Options: darn.Options{Specs: []string{c.formula}}, SMV: true})
		if r.Status != c.want || strings.Contains(r.Source, "next(i)") {
			t.Errorf("%s, %s\n%s%s", c.model.Name, c.formula, r.Report(false), r.Source)
		}
	}
}
