package frontend

import (
	"hash/fnv"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// A Model is a Kripke structure as a file gives it: listed in the explicit format, or described in NuSMV.
//
// In its expressions, OpVar reads Vars[Value], OpCall stands for Defines[Value], and OpNext is next(e).
// A Type says only whether an expression is a Bool, an Int, or an Enum, whose values are symbols and
// perhaps integers. An Int that Wraps is a word: its Lo and Hi tell its width and whether it is signed, and one of 64 bits is
// Int64Type or Uint64Type. An operator whose Type is a word is computed as Operation says, in 64 bits, and stored in that
// type. So is the argument of an OpCast, which fails outside a Type that does not wrap.
//
// A NuSMV model is flat: a name such as `a.b` has its instance in it. With processes, an input says which one runs.
type Model struct {
	Source  *Source
	Vars    []*ModelVar // in an explicit model, its propositions or its typed variables
	Defines []*Expr
	Notes   []*Error

	States  []ModelState // nil for NuSMV
	Initial []int        // places in States

	Init, Trans, Invar []*Expr
	// On a fair path each condition of Justice holds again and again, and so does the second of each pair of Compassion if the
	// first does. They may read inputs, and hold no next().
	Justice    []*Expr
	Compassion [][2]*Expr

	// Scheduler is the input whose value names the process that runs, or nil if there are none.
	Scheduler *ModelVar
	// MainEnd is the offset in the text at which sections can be added to the top module.
	MainEnd int

	names      map[string]*modelName
	instances  map[string]Span // where each is declared
	hyphenated hyphenated
	specs      []*writtenSpec
	elements   map[string][]int64 // the indexes that follow an array's name
	symbols    map[int64]string
}

// A ModelState is a state of an explicit model.
type ModelState struct {
	Number     int
	Holds      []int   // places in Model.Vars
	Values     []int64 // of Model.Vars in the typed format, which has no Holds; nil in the other
	Successors []int   // places in Model.States
}

// A ModelVar is a variable of a model.
type ModelVar struct {
	Name   string
	At     Span
	Type   Type    // Lo and Hi bound a range
	Values []int64 // of an enumeration
	Input  bool    // an IVAR
	Frozen bool
	// Monitor says that the variable is none of the file's, and remembers something for a spec.
	Monitor bool
	// Init and Next are the right sides of init(v) and next(v), and Always that of a plain assignment.
	Init, Next, Always *Expr
}

// A modelName is a variable, a symbol, or a DEFINE or a parameter, which is checked on first use.
type modelName struct {
	at       Span
	meaning  *Expr
	usesNext bool
	isSymbol bool

	// written is the body of a DEFINE or the argument of a parameter, and scope the prefix of the instance that has it.
	written   *Expr
	scope     string
	parameter bool
	checking  bool
}

// A Format is a kind of input file.
type Format uint8

// The formats.
const (
	SketchFormat Format = iota
	ExplicitFormat
	SMVFormat
	FormulaFormat
)

// Format tells what a source holds, by its first words or else by its name.
func (s *Source) Format() Format {
	const enough = 16 // for the longest first word, and some space after it
	text := skipComments(s.Text)
	head := text[:min(len(text), enough)]
	starts := func(pattern string) bool { return regexp.MustCompile(pattern).MatchString(head) }
	isExplicit := strings.HasPrefix(head, "AP:") || strings.HasPrefix(head, "Variables:") // beyond doubt
	switch name := strings.ToLower(s.Name); {
	case strings.HasSuffix(name, ".sketch") && !isExplicit:
		return SketchFormat
	case starts(`^(AP|Variables|Init)\s*:`) || strings.Contains(s.Text, "\n--BODY--") && !strings.HasSuffix(name, ".smv"):
		return ExplicitFormat
	case starts(`^MODULE\b`) || strings.HasSuffix(name, ".smv"):
		return SMVFormat
	case starts(`^([Ff]orall|[Ee]xists)\b`) || strings.HasSuffix(name, ".hq"):
		return FormulaFormat
	case starts(booleanProgram): // which the reader of NuSMV refuses by name
		return SMVFormat
	}
	return SketchFormat
}

// skipComments drops the spaces and line comments, of any of the formats, that text starts with.
func skipComments(text string) string {
	text = trimSpace(text)
	for strings.HasPrefix(text, "--") || strings.HasPrefix(text, "//") {
		end := strings.IndexAny(text, "\r\n")
		if end < 0 {
			return ""
		}
		text = trimSpace(text[end:])
	}
	return text
}

// ParseModel reads a model in either format. Its error is an *Error.
func ParseModel(src *Source) (model *Model, err error) {
	defer catch(&err)
	m := &Model{
		Source: src, names: map[string]*modelName{}, instances: map[string]Span{}, elements: map[string][]int64{}, symbols: map[int64]string{},
	}
	switch src.Format() {
	case ExplicitFormat:
		m.readExplicit()
	case SMVFormat:
		m.readSMV()
	default:
		fail(src.Span(0, 0), "this is not a model, which starts with `AP:` or `Variables:` (the explicit format) or `MODULE main` (NuSMV)")
	}
	return m, nil
}

// Show writes a value as the model's file would.
func (m *Model) Show(t Type, value int64) string {
	if t.Wraps {
		return showWord(t, value)
	} else if name, ok := m.symbols[value]; ok {
		return name
	} else if t.Kind == Bool {
		return strings.ToUpper(t.Show(value))
	}
	return strconv.FormatInt(value, 10)
}

var symbolType = Type{Kind: Enum}

// symbolValue returns the constant for a name. Its value is a hash, so that models need share no table.
func (m *Model) symbolValue(name string, at Span) *Expr {
	h := fnv.New64a()
	_, _ = h.Write([]byte(name)) // a hash never fails
	const leastSymbol = 1 << 62  // far above a model's integers; the hash fills the bits below it
	e := &Expr{Op: OpLit, Type: symbolType, Name: name, Value: int64(h.Sum64()>>2 | leastSymbol), At: at}
	m.symbols[e.Value] = name
	return e
}

// symbol declares a name as a symbol, which it may be already, and returns its constant.
func (m *Model) symbol(name string, at Span) *Expr {
	e := m.symbolValue(name, at)
	if !m.hasSymbol(name) {
		m.declare(name, &modelName{at: at, meaning: e, isSymbol: true})
	}
	return e
}

func (m *Model) hasSymbol(name string) bool {
	n := m.names[name]
	return n != nil && n.isSymbol
}

// propositional reports whether the model is in the explicit format that starts with `AP:`.
func (m *Model) propositional() bool { return m.States != nil && m.States[0].Values == nil }

// noteOnce adds a note unless the model has one with the same words.
func (m *Model) noteOnce(note *Error) {
	if !slices.ContainsFunc(m.Notes, func(other *Error) bool { return other.Message == note.Message }) {
		m.Notes = append(m.Notes, note)
	}
}

func (m *Model) declare(name string, n *modelName) {
	if other := m.names[name]; other != nil {
		fail(n.at, "`%s` is already declared on line %d", name, other.at.Line())
	} else if at, taken := m.instances[name]; taken && !n.isSymbol {
		fail(n.at, "`%s` is already declared on line %d", name, at.Line())
	}
	m.names[name] = n
	m.noteElement(name)
}

func (m *Model) declareInstance(name string, at Span) {
	other, taken := m.instances[name]
	if n := m.names[name]; n != nil && !n.isSymbol {
		other, taken = n.at, true
	}
	if taken {
		fail(at, "`%s` is already declared on line %d", name, other.Line())
	}
	m.instances[name] = at
	m.noteElement(name)
}

// addDefine returns what reads a checked expression as a DEFINE.
func (m *Model) addDefine(name string, at Span, body *Expr) *Expr {
	m.Defines = append(m.Defines, body)
	return &Expr{Op: OpCall, Type: body.Type, Name: name, Value: int64(len(m.Defines) - 1), Set: body.Set, At: at}
}

// noteElement records each index of a name such as a[1][2] under the name of its array.
func (m *Model) noteElement(name string) {
	for strings.HasSuffix(name, "]") && strings.Contains(name, "[") {
		open := strings.LastIndex(name, "[")
		index, err := strconv.ParseInt(name[open+1:len(name)-1], 10, 64)
		name = name[:open]
		if err != nil {
			break
		}
		if list := m.elements[name]; len(list) == 0 || list[len(list)-1] != index {
			m.elements[name] = append(list, index)
		}
	}
}

const maxModelVars = 20_000

func (m *Model) addVar(v *ModelVar) {
	if len(m.Vars) == maxModelVars {
		fail(v.At, "a model may have at most %d variables", maxModelVars)
	}
	m.declare(v.Name, &modelName{at: v.At, meaning: &Expr{Op: OpVar, Type: v.Type, Name: v.Name, Value: int64(len(m.Vars)), At: v.At}})
	m.Vars = append(m.Vars, v)
}

// Conditions returns the expressions that read the Boolean DEFINEs which depend on one state alone.
func (m *Model) Conditions() []*Expr {
	var list []*Expr
	for _, n := range m.names {
		e := n.meaning
		if e == nil || e.Op != OpCall || n.parameter {
			continue
		}
		if e.Type.Kind == Bool && !n.usesNext && !e.Set {
			list = append(list, e)
		}
	}
	slices.SortFunc(list, func(a, b *Expr) int { return int(a.Value - b.Value) })
	return list
}
