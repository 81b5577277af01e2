package frontend

import (
	"slices"
	"strings"
)

// A spelling is one tool's table of precedence. Each row is a level, from loose to tight. A row that
// starts with "right" groups to the right, and one that starts with "prefix" holds prefix operators.
type spelling struct {
	name string
	rows [][]string
}

func newSpelling(name, table string) *spelling {
	s := &spelling{name: name}
	for row := range strings.SplitSeq(table, ";") {
		s.rows = append(s.rows, strings.Fields(row))
	}
	return s
}

const arithmeticRows = "in; union; ..; << >>; + -; * / % mod; "

const smvTightestRows = "prefix - +; ::; prefix ! ~"

var (
	smvSpelling = newSpelling("NuSMV",
		"right ->; <->; right ?; | || xor xnor ^; & &&; = == != < <= > >=; "+arithmeticRows+smvTightestRows)
	// ltlSpelling is that of an LTLSPEC.
	ltlSpelling = newSpelling("NuSMV",
		"right ->; <->; right ?; | || xor xnor ^; & &&; U V S T; prefix G F X Y Z H O; = == != < <= > >=; "+arithmeticRows+smvTightestRows)
	darnSpelling = newSpelling("darn",
		"<->; right ->; right ?; ||; &&; right U W R; prefix G F X; |; ^; &; == !=; < <= > >=; "+arithmeticRows+"::; prefix ! - +")
	hyperQBSpelling = newSpelling("HyperQB",
		"right = == <->; right ->; right | ||; right & &&; right U W; right R; prefix G F X ~ !; != < <= > >=; "+arithmeticRows+"prefix -")
	autoHyperSpelling = newSpelling("AutoHyper",
		"<-> xor; ->; | || ^; & &&; U W R M; prefix G F X ! ~; = == != < <= > >=; "+arithmeticRows+"prefix -")
	// darnReading is how darn would group the operators of the other two spellings.
	darnReading = newSpelling("darn",
		"<->; right ->; | || ^ xor; & &&; right U W R M; prefix G F X; = == !=; < <= > >=; "+arithmeticRows+"prefix ! ~ -")
)

// These operators of models are spelt out with others, so no later stage meets them.
const (
	opStrongRelease = opCount + iota // AutoHyper's M
	opPlus
	opConcat
	opSlice // a word, its highest bit and its lowest

	opYesterday
	opWeakYesterday
	opHistorically
	opOnce
	opSince
	opTriggered

	// These have the first and the last step that they speak of, and then their operand.
	opGloballyWithin
	opFinallyWithin
	opHistoricallyWithin
	opOnceWithin
)

func isPast(op Op) bool { return opYesterday <= op && op <= opTriggered }

func isBounded(op Op) bool { return op >= opGloballyWithin }

var boundedOps = map[string]Op{"G": opGloballyWithin, "F": opFinallyWithin, "H": opHistoricallyWithin, "O": opOnceWithin}

var modelOps = map[string]Op{
	"?": OpCond, "=": OpEq, "&": OpAnd, "|": OpOr, "xor": OpXor, "xnor": OpIff, "mod": OpRem,
	"in": OpIn, "union": OpSet, "..": OpRange, "~": OpNot, "M": opStrongRelease, "::": opConcat,
	"V": OpRelease, "Y": opYesterday, "Z": opWeakYesterday, "H": opHistorically, "O": opOnce, "S": opSince, "T": opTriggered,
}

// place sets the levels of an operator, and reports whether the spelling has it.
func (s *spelling) place(it *item) bool {
	for i, row := range s.rows {
		if (row[0] == "prefix") == it.prefix && slices.Contains(row, it.at.Text()) {
			it.level, it.right = i, i+1
			if row[0] == "right" || it.prefix {
				it.right = i
			}
			return true
		}
	}
	return false
}
