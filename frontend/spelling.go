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

const arithmeticRows = "in; union; ..; + -; * / % mod; "

var (
	smvSpelling = newSpelling("NuSMV",
		"right ->; <->; right ?; | || xor xnor ^; & &&; = == != < <= > >=; "+arithmeticRows+"prefix ! ~ -")
	darnSpelling = newSpelling("darn",
		"<->; right ->; right ?; ||; &&; right U W R; prefix G F X; |; ^; &; == !=; < <= > >=; "+arithmeticRows+"prefix ! -")
	hyperQBSpelling = newSpelling("HyperQB",
		"right = == <->; right ->; right | ||; right & &&; right U W; right R; prefix G F X ~ !; != < <= > >=; "+arithmeticRows+"prefix -")
	autoHyperSpelling = newSpelling("AutoHyper",
		"<-> xor; ->; | || ^; & &&; U W R M; prefix G F X ! ~; = == != < <= > >=; "+arithmeticRows+"prefix -")
	// darnReading is how darn would group the operators of the other two spellings.
	darnReading = newSpelling("darn",
		"<->; right ->; | || ^ xor; & &&; right U W R M; prefix G F X; = == !=; < <= > >=; "+arithmeticRows+"prefix ! ~ -")
)

// opStrongRelease is AutoHyper's M. The checker rewrites it, so no later stage meets it.
const opStrongRelease = opCount

var modelOps = map[string]Op{
	"?": OpCond, "=": OpEq, "&": OpAnd, "|": OpOr, "xor": OpXor, "xnor": OpIff, "mod": OpRem,
	"in": OpIn, "union": OpSet, "..": OpRange, "~": OpNot, "M": opStrongRelease,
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
