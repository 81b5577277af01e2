package randsketch

import "strings"

// Both spellings of a sketch are written at once: these bytes stand for the parentheses that only
// Sketch.Bracketed has.
const (
	openMark  = "\x01"
	closeMark = "\x02"
)

var (
	withBrackets    = strings.NewReplacer(openMark, "(", closeMark, ")")
	withoutBrackets = strings.NewReplacer(openMark, "", closeMark, "")
)

// A level says how tightly an operator binds.
type level int

const (
	iffLevel level = iota
	impliesLevel
	conditionalLevel
	orLevel
	andLevel
	untilLevel
	temporalLevel
	bitOrLevel
	xorLevel
	bitAndLevel
	equalityLevel
	orderLevel
	shiftLevel
	sumLevel
	productLevel
	unaryLevel
	primaryLevel
)

var infixLevels = map[string]level{
	"<->": iffLevel, "->": impliesLevel, "||": orLevel, "&&": andLevel,
	"U": untilLevel, "W": untilLevel, "R": untilLevel, "|": bitOrLevel, "^": xorLevel, "&": bitAndLevel,
	"==": equalityLevel, "!=": equalityLevel, "<": orderLevel, "<=": orderLevel, ">": orderLevel, ">=": orderLevel,
	"<<": shiftLevel, ">>": shiftLevel, "+": sumLevel, "-": sumLevel,
	"*": productLevel, "/": productLevel, "%": productLevel,
}

func (l level) groupsRight() bool {
	return l == impliesLevel || l == conditionalLevel || l == untilLevel
}

// An expr is the text of an expression, with what its surroundings need to know.
type expr struct {
	code  string
	typ   typ
	level level // of its outermost operator
	// reach is the loosest infix operator that would be drawn into a prefix form at its right end, as
	// `+` is in `a * if c then x else y + 1`.
	reach level

	declared bool // typ is its type in the language, not just bounds, so a hole beside it takes that type
	open     bool // it is a hole, or a conditional between open branches
	fitted   bool // it is a conditional whose branches have been fitted to where it is stored
	numeral  bool // it is a number from 2^63 up
	untyped  bool // it cannot lend a type to a hole beside it
}

func primary(code string, t typ) expr {
	return expr{code: code, typ: t, level: primaryLevel, reach: primaryLevel}
}

func compound(code string, t typ, l, reach level) expr {
	return expr{code: openMark + code + closeMark, typ: t, level: l, reach: reach}
}

func (e expr) asDeclared() expr {
	e.declared = true
	return e
}

// bare returns the code without the outermost of Bracketed's parentheses.
func (e expr) bare() string {
	if inner, marked := strings.CutPrefix(e.code, openMark); marked {
		return strings.TrimSuffix(inner, closeMark)
	}
	return e.code
}

func (e expr) startsWith(prefix string) bool {
	return strings.HasPrefix(strings.TrimLeft(e.code, openMark), prefix)
}

// isPlain reports whether e holds no call and no hole, so that it can be dropped or repeated.
func (e expr) isPlain() bool { return !strings.ContainsAny(e.code, "(?") }

func (e expr) grouped() expr {
	e.code, e.level, e.reach = "("+e.bare()+")", primaryLevel, primaryLevel
	return e
}

// atLeast groups e if it binds more loosely than l.
func (e expr) atLeast(l level) expr {
	if e.level < l {
		return e.grouped()
	}
	return e
}

// leftOf readies e to stand before an infix operator of level l.
func (e expr) leftOf(l level) expr {
	if e.reach <= l || e.level == l && l.groupsRight() {
		return e.grouped()
	}
	return e.atLeast(l)
}

// rightOf readies e to stand after an infix operator of level l.
func (e expr) rightOf(l level) expr {
	if l.groupsRight() {
		return e.atLeast(l)
	}
	return e.atLeast(l + 1)
}

func infix(a expr, op string, b expr, t typ) expr {
	l := infixLevels[op]
	a, b = a.leftOf(l), b.rightOf(l)
	return compound(a.code+" "+op+" "+b.code, t, l, b.reach)
}

func logical(a expr, op string, b expr) expr { return infix(a, op, b, boolType) }

func prefix(op string, e expr, t typ) expr {
	e = e.atLeast(unaryLevel)
	if op == "-" && e.startsWith("-") {
		op += " " // `--` is one token
	}
	return compound(op+e.code, t, unaryLevel, e.reach)
}

func not(e expr) expr { return prefix("!", e, boolType) }

func temporal(op string, e expr) expr {
	e = e.atLeast(temporalLevel)
	return compound(op+" "+e.code, boolType, unaryLevel, min(temporalLevel, e.reach))
}

// conditional writes either spelling of `c ? a : b`.
func (g *generator) conditional(c, a, b expr) expr {
	t := union(a.typ, b.typ)
	b = b.rightOf(conditionalLevel)
	e := compound(c.leftOf(conditionalLevel).code+" ? "+a.code+" : "+b.code, t, conditionalLevel, b.reach)
	if g.chance(often) {
		e = compound("if "+c.code+" then "+a.code+" else "+b.code, t, unaryLevel, conditionalLevel)
	}
	e.open = a.open && b.open
	e.untyped = e.open
	return e
}

// subscript writes an element of an array, or an expression on a trace.
func subscript(e expr, index string, t typ) expr {
	return selection(e, "["+index+"]", t)
}

func dot(e expr, f *field) expr { return selection(e, "."+f.name, f.typ).asDeclared() }

// selection brackets a chain of selectors only as a whole, since the target of an assignment can have no parentheses.
func selection(e expr, selector string, t typ) expr {
	return compound(e.atLeast(primaryLevel).bare()+selector, t, primaryLevel, primaryLevel)
}

func applied(name string, t typ, args ...expr) expr { return primary(name+"("+commas(args)+")", t) }

// common returns bounds that hold the values of all of a list.
func common(list []expr) typ {
	all := list[0].typ
	for _, e := range list {
		all = union(all, e.typ)
	}
	return all
}

func commas(list []expr) string {
	codes := make([]string, len(list))
	for i, e := range list {
		codes[i] = e.code
	}
	return strings.Join(codes, ", ")
}

// braced writes a list that may end in a comma.
func (g *generator) braced(list string) string {
	if g.chance(sometimes) {
		list += ","
	}
	return "{" + list + "}"
}
