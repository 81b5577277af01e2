package randsketch_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"darn/frontend"
	"darn/internal/randsketch"
)

// lastSeed ends the search for a pair.
const lastSeed = 40_000

type pair struct{ position, form string }

// An exclusion is a rule of the language that keeps some forms out of some positions.
type exclusion struct {
	rule    string
	applies func(p pair) bool
}

func among(name string, names ...string) bool { return slices.Contains(names, name) }

// A table demands every pair of a position and a form that no rule excludes. It also refuses those that one does, so
// that the rules cannot excuse too much.
type table struct {
	positions, forms []string
	exclusions       []exclusion
	find             func(*frontend.Program, func(pair))
}

// A search fills in a table.
type search struct {
	table
	excludedBy map[pair]string
	missing    map[pair]bool
}

func (t table) start() search {
	s := search{t, map[pair]string{}, map[pair]bool{}}
	for _, position := range t.positions {
		for _, form := range t.forms {
			p := pair{position, form}
			s.excludedBy[p] = ""
			if i := slices.IndexFunc(t.exclusions, func(e exclusion) bool { return e.applies(p) }); i >= 0 {
				s.excludedBy[p] = t.exclusions[i].rule
			} else {
				s.missing[p] = true
			}
		}
	}
	return s
}

func (s search) unfinished() bool { return len(s.missing) > 0 }

func (s search) note(t *testing.T, sketch sample) {
	t.Helper()
	if sketch.err != nil {
		t.Fatalf("%v\n%v", sketch.err, sketch)
	}
	s.find(sketch.program, func(p pair) {
		rule, known := s.excludedBy[p]
		if !known {
			t.Fatalf("this test does not know %q as %q, in %v", p.form, p.position, sketch)
		} else if rule != "" {
			t.Fatalf("%s occurs as %s, although %s, in %v", p.form, p.position, rule, sketch)
		}
		delete(s.missing, p)
	})
}

// The tables share one pass, since parsing takes most of the time.
func TestEveryFormOccursInEveryPosition(t *testing.T) {
	var searches []search
	for _, demand := range []table{statementTable(), expressionTable(), regionTable(), roleTable(), signTable(), shapeTable(), nameTable()} {
		searches = append(searches, demand.start())
	}
	note := func(sketch sample) {
		for _, s := range searches {
			s.note(t, sketch)
		}
	}
	for _, sketch := range validSamples(t) {
		note(sketch)
	}
	// Which pairs are late changes with every edit of the generator, so the search goes on while any is.
	seed := uint64(len(samples()))
	for ; seed < lastSeed && slices.ContainsFunc(searches, search.unfinished); seed++ {
		note(newSample(seed, randsketch.Options{Holes: 3, Wide: seed%2 == 0}))
	}
	t.Logf("%d sketches", seed)
	for _, s := range searches {
		for p := range s.missing {
			t.Errorf("%s never occurs as %s", p.form, p.position)
		}
	}
}

func statementPairs(p *frontend.Program, found func(pair)) {
	walk(p, visitor{
		stmt: func(position string, s *frontend.Stmt) { found(pair{position, stmtName(s)}) },
		expr: func(string, *frontend.Expr) {},
	})
}

func expressionPairs(p *frontend.Program, found func(pair)) {
	walk(p, visitor{
		stmt: func(string, *frontend.Stmt) {},
		expr: func(position string, e *frontend.Expr) { found(pair{position, opName(e.Op)}) },
	})
}

func statementTable() table {
	positions := []string{"top level", "for init", "for post", "amid statements"}
	for _, owner := range []string{"function", "if", "else", "loop", "do", "case", "block"} {
		positions = append(positions, "first in "+owner, "last in "+owner)
	}
	forms := []string{"compound assignment", "do"}
	for kind := frontend.Block; kind <= frontend.Switch; kind++ {
		forms = append(forms, stmtNames[kind])
	}
	return table{positions, forms, []exclusion{
		{"only declarations stand outside functions", func(p pair) bool { return p.position == "top level" && p.form != "declaration" }},
		{"the parts of a for are simple", func(p pair) bool {
			return among(p.position, "for init", "for post") && among(p.form, "block", "if", "loop", "do", "switch", "break", "continue", "return", "observe")
		}},
		{"the last part of a for declares nothing", func(p pair) bool { return p == pair{"for post", "declaration"} }},
		{"break and continue need a loop", func(p pair) bool {
			return strings.HasSuffix(p.position, "function") && among(p.form, "break", "continue")
		}},
	}, statementPairs}
}

// A sort is a set of the kinds of value that a form can have or a position can take.
type sort uint8

const (
	bools sort = 1 << iota
	integers
	enums
	texts
	arrays
	records
	scalars = bools | integers | enums | texts
	values  = scalars | arrays | records
)

func resultSort(op frontend.Op) sort {
	switch op {
	case frontend.OpVar, frontend.OpHole, frontend.OpInput, frontend.OpCond, frontend.OpIndex, frontend.OpField, frontend.OpCall:
		return values
	case frontend.OpLit:
		return scalars
	case frontend.OpCast:
		return scalars &^ enums
	case frontend.OpArray:
		return arrays
	case frontend.OpRecord:
		return records
	}
	if op.Compares() {
		return bools
	}
	return operandSorts(op)[0]
}

func operandSorts(op frontend.Op) []sort {
	switch op {
	case frontend.OpLit, frontend.OpVar, frontend.OpHole:
		return nil
	case frontend.OpIndex:
		return []sort{arrays, integers}
	case frontend.OpField:
		return []sort{records}
	case frontend.OpCall, frontend.OpArray, frontend.OpRecord:
		return []sort{values}
	case frontend.OpMin, frontend.OpMax, frontend.OpLt, frontend.OpLe, frontend.OpGt, frontend.OpGe:
		return []sort{integers | enums, integers | enums}
	case frontend.OpCast:
		return []sort{scalars &^ enums}
	case frontend.OpCond:
		return []sort{bools, values, values}
	case frontend.OpInput, frontend.OpNot, frontend.OpGlobally, frontend.OpFinally, frontend.OpNext:
		return []sort{bools}
	case frontend.OpNeg, frontend.OpCompl, frontend.OpAbs:
		return []sort{integers}
	case frontend.OpAdd:
		return []sort{integers | texts, integers | texts}
	case frontend.OpEq, frontend.OpNe:
		return []sort{values, values}
	case frontend.OpBitAnd, frontend.OpXor, frontend.OpBitOr:
		return []sort{integers | bools, integers | bools}
	}
	if op >= frontend.OpAnd {
		return []sort{bools, bools}
	}
	return []sort{integers, integers}
}

func expressionTable() table {
	takes := map[string]sort{
		"global": values, "declaration": values, "assignment": values, "compound assignment": scalars &^ enums,
		"index of target": integers, "if": bools, "loop": bools, "assert": bools, "return": values, "Print": values,
		"call statement": values, "entry where": bools, "view": values, "intended": scalars, "choice": values,
		"spec": bools, "policy list": values, "do": bools, "switch": scalars, "label": scalars,
	}
	gives, owner, ops := map[string]sort{}, map[string]frontend.Op{}, map[string]frontend.Op{}
	for op := frontend.OpLit; op <= frontend.OpAbs; op++ {
		if belongsToModels := frontend.OpSet <= op && op <= frontend.OpIn; belongsToModels {
			continue
		}
		gives[opName(op)] |= resultSort(op)
		ops[opName(op)] = op
		for i, s := range operandSorts(op) {
			takes[operandPosition(op, i)] |= s
			owner[operandPosition(op, i)] = op
		}
	}
	specOnly := func(op frontend.Op) bool { return frontend.OpImplies <= op && op <= frontend.OpRelease }
	joinsFormulas := func(op frontend.Op) bool { return frontend.OpCond <= op && op <= frontend.OpRelease }
	isOperand := func(position string) bool {
		return owner[position] > frontend.OpLit && owner[position] != frontend.OpInput
	}
	return table{slices.Sorted(maps.Keys(takes)), slices.Sorted(maps.Keys(gives)), []exclusion{
		{"the types differ", func(p pair) bool { return takes[p.position]&gives[p.form] == 0 }},
		{"a call statement is a call", func(p pair) bool { return p.position == "call statement" && p.form != "call" }},
		{"a label is folded", func(p pair) bool { return p.position == "label" && p.form != "literal" }},
		{"an input is a whole right side or condition", func(p pair) bool {
			return p.form == "input" && !among(p.position, "global", "declaration", "assignment", "if", "loop", "do")
		}},
		{"specs, conditions on inputs and holes hold no hole", func(p pair) bool {
			inWhere := p.position == "entry where" || owner[p.position] == frontend.OpInput
			return p.form == "hole" && (inWhere || specOnly(owner[p.position]) || among(p.position, "spec", "policy list", "view", "intended", "choice"))
		}},
		{"only specs have these operators", func(p pair) bool {
			return specOnly(ops[p.form]) && !isOperand(p.position) && !among(p.position, "spec", "policy list")
		}},
		{"a temporal formula is not a value", func(p pair) bool {
			return ops[p.form].Temporal() && p.position != "spec" && !joinsFormulas(owner[p.position])
		}},
	}, expressionPairs}
}
