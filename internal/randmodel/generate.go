package randmodel

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
)

// Options switch features off. The zero value has them all.
type Options struct {
	NoModules     bool // only main; so no parameters, self, ISA or processes
	NoProcesses   bool
	NoFairness    bool
	NoWords       bool
	NoArrays      bool
	NoInputs      bool
	NoConstraints bool // no INIT, TRANS or INVAR; so no dead ends
	NoComputed    bool // no computed bounds, unary plus, array DEFINEs or assignments of whole arrays
	NoLTL         bool // no LTLSPEC
	NoPast        bool
	NoInvariants  bool // no INVARSPEC
	// Repairable leans to what a repair can mend: one or two specs, fixed initial values, and choices in the steps.
	Repairable bool
	// Valuations is the most that the state variables may have together. It is at least 4, and 0 gives 256.
	Valuations int
}

const (
	defaultValuations = 256
	mostChoices       = 12 // of the inputs and the process that runs, together
	mostInstances     = 7
)

// Names come from short lists, so that the same one means different things in different modules.
var (
	variableNames  = []string{"x", "y", "z", "st", "x-1", "go-on", "n_2", "v$", "in-use", "next-x", "Fx", "w#1"}
	instanceNames  = []string{"a", "b", "c", "u-1", "cell"}
	parameterNames = []string{"p", "q", "x", "y", "a", "left-in"}
	defineNames    = []string{"d", "e", "ok", "d-1", "p", "z"}
	symbolNames    = []string{"idle", "busy", "done", "not-yet"}
)

// spareName is that of a variable which neither the specs nor the other variables read.
const spareName = "spare"

type generator struct {
	*rand.Rand
	Options
	model *Model
	tree  *tree
}

// New returns the model for a seed.
func New(seed uint64, options Options) *Model {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0)), Options: options}
	g.Valuations = cmp.Or(g.Valuations, defaultValuations)
	g.NoProcesses = g.NoProcesses || g.oneIn(2)
	g.NoFairness = g.NoFairness || g.oneIn(3)
	g.NoConstraints = g.NoConstraints || g.oneIn(3)
	g.NoWords = g.NoWords || g.oneIn(2)
	g.declare()
	g.addNames()
	g.addBehaviour()
	g.addSpecs()
	g.arrange()
	return g.model
}

func (g *generator) oneIn(n int) bool { return g.IntN(n) == 0 }

func (g *generator) between(low, high int) int { return low + g.IntN(high-low+1) }

func pick[T any](g *generator, from ...T) T { return from[g.IntN(len(from))] }

func shuffled[T any](g *generator, list []T) []T {
	list = slices.Clone(list)
	g.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list
}

// add gives a module some items, unless the model would be refused or too large.
func (g *generator) add(d *module, items ...*item) bool {
	d.items = append(d.items, items...)
	if g.accept() {
		return true
	}
	d.items = d.items[:len(d.items)-len(items)]
	return false
}

func (g *generator) accept() bool {
	t, _, err := g.model.load()
	if err != nil || len(t.instances) > mostInstances {
		return false
	}
	valuations, choices := 1, 1
	for _, v := range t.variables {
		if v.section == "IVAR" {
			choices *= len(v.typ.values)
		} else {
			valuations *= len(v.typ.values)
		}
		if valuations > g.Valuations || choices > mostChoices {
			return false
		}
	}
	g.tree = t
	return true
}

// declare makes the modules with their instances and variables. Each instantiates only later ones.
func (g *generator) declare() {
	main := &module{name: "main"}
	g.model = &Model{modules: []*module{main}}
	g.accept()
	if !g.NoModules {
		for i := range pick(g, 0, 1, 1, 2, 2, 3) {
			g.addModule(fmt.Sprint(pick(g, "m", "unit-", "Part"), i))
		}
	}
	for _, d := range slices.Backward(g.model.modules) {
		g.addVariable(d, "VAR", pick(g, variableNames...))
	}
	if g.oneIn(3) {
		g.addVariable(pick(g, g.model.modules...), "VAR", spareName)
	}
	for range g.between(1, 5) {
		section := pick(g, "VAR", "VAR", "VAR", "VAR", "FROZENVAR", "IVAR", "IVAR")
		if section != "IVAR" || !g.NoInputs {
			g.addVariable(pick(g, g.model.modules...), section, pick(g, variableNames...))
		}
	}
	isOrdinary := func(v *variable) bool { return v.section == "VAR" }
	if !slices.ContainsFunc(g.tree.variables, isOrdinary) && !g.add(main, &item{section: "VAR", name: "only", typ: boolType}) {
		g.declare()
	}
}

func (g *generator) addModule(name string) {
	d, parents := &module{name: name}, g.model.modules
	g.model.modules = append(g.model.modules, d)
	isSized, isProcess, isUsed := !g.NoComputed && g.oneIn(6), !g.NoProcesses && !g.oneIn(4), false
	if isSized {
		d.parameters = []string{"top"}
		d.items = []*item{{section: "VAR", name: "level", typ: &typ{kind: integerKind, from: number(0), to: named("top")}}}
	}
	for range pick(g, 1, 1, 2, 2, 3) {
		t := &typ{module: d, process: isProcess && !g.oneIn(8)}
		if isSized {
			t.arguments = []*expr{typed(number(g.between(1, 2)), integerType)}
		}
		if !t.process && !g.NoArrays && g.oneIn(4) {
			t = g.arrayOf(t, 2)
		}
		isUsed = g.add(pick(g, parents...), &item{section: "VAR", name: pick(g, instanceNames...), typ: t}) || isUsed
	}
	if !isUsed {
		g.model.modules = parents
	}
}

func (g *generator) addVariable(d *module, section, name string) {
	t := g.singleType()
	for depth := 0; depth < 2 && !g.NoArrays && g.oneIn(5); depth++ {
		t = g.arrayOf(t, pick(g, 1, 2, 2, 2, 3))
	}
	if !g.add(d, &item{section: section, name: name, typ: t}) {
		g.add(d, &item{section: section, name: name, typ: boolType})
	}
}

var (
	boolType    = &typ{kind: boolKind, values: []value{boolean(false), boolean(true)}}
	integerType = &typ{kind: integerKind}
)

func rangeType(low, high int) *typ {
	t := &typ{kind: integerKind, from: number(low), to: number(high)}
	for n := low; n <= high; n++ {
		t.values = append(t.values, integer(n))
	}
	return t
}

func wordType(k kind, width int) *typ {
	t := &typ{kind: k, width: width, to: number(width)}
	if width > widestListed {
		const pattern = 0x2b7e151628aed2a7
		for _, n := range []int{0, 1, 3, -1, -2, 1 << (width - 1), 1<<(width-1) - 1, pattern, ^pattern} {
			t.values = append(t.values, word(k, width, n))
		}
		return t
	}
	for n := range 1 << width {
		t.values = append(t.values, word(k, width, n))
	}
	return t
}

func (g *generator) arrayOf(element *typ, length int) *typ {
	low := pick(g, 0, 0, 0, 1, -1)
	return &typ{element: element, low: low, length: length, from: number(low), to: number(low + length - 1)}
}

func (g *generator) singleType() *typ {
	if !g.NoWords && g.oneIn(2) {
		return wordType(pick(g, unsignedWord, signedWord), pick(g, 1, 2, 2, 3, 3, 4))
	}
	switch g.IntN(10) {
	case 0, 1, 2:
		low := pick(g, 0, 0, 0, 1, -1, -2)
		return rangeType(low, low+g.between(1, 3))
	case 3, 4:
		t := &typ{kind: symbolKind}
		for _, name := range shuffled(g, symbolNames)[:g.between(2, 3)] {
			t.values = append(t.values, symbol(name))
		}
		if g.oneIn(6) {
			t.values[1] = integer(g.IntN(2))
		}
		return t
	case 5:
		return &typ{kind: integerKind, values: shuffled(g, rangeType(-1, 5).values)[:g.between(2, 3)]}
	}
	return boolType
}

// arrange changes how the model is written, and not what it means.
func (g *generator) arrange() {
	for _, d := range g.model.modules {
		for _, it := range d.items {
			it.heading = g.oneIn(4)
			if it.typ != nil && !g.NoComputed && g.oneIn(4) {
				g.computeBound(d, it.typ)
			}
		}
		if g.oneIn(2) {
			d.items = shuffled(g, d.items)
		}
	}
	for i := 0; i < 2 && !g.NoModules && g.oneIn(4); i++ {
		d, base := pick(g, g.model.modules...), &module{name: fmt.Sprint("base", i)}
		from := g.IntN(len(d.items) + 1)
		to := g.between(from, len(d.items))
		base.items = slices.Clone(d.items[from:to])
		d.items = slices.Replace(d.items, from, to, &item{section: "ISA", name: base.name})
		g.model.modules = append(g.model.modules, base)
	}
	g.model.modules = shuffled(g, g.model.modules)
}

// computeBound writes the upper bound or the width of a type as an expression.
func (g *generator) computeBound(d *module, t *typ) {
	if t.to == nil || t.to.op != opConstant {
		return
	}
	n := t.to.value.n
	if g.oneIn(2) && g.add(d, &item{section: "DEFINE", target: named("N"), body: typed(number(n+1), integerType)}) {
		t.to = apply("-", named("N"), number(1))
		return
	}
	t.to = pick(g, apply("+", number(n-1), number(1)), apply("/", number(2*n), number(2)),
		apply("-", apply("*", number(2), number(3)), number(6-n)))
}
