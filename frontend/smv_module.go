package frontend

import (
	"maps"
	"slices"
	"strings"

	"darn/internal/grammar/model"
)

// A module is a MODULE as it is written. Its expressions are unchecked, and all its instances share them.
type module struct {
	name   Span
	params []Span
	items  []*moduleItem // in the order of the text
	tokens int           // how many it has, which is what one instance costs
	end    int           // the offset after its last token
}

// A moduleItem is one declaration, assignment, constraint or spec.
type moduleItem struct {
	section string // the keyword of its section
	at      Span
	// target is what is declared, defined or assigned, or the first condition of a COMPASSION.
	target, value *Expr
	domain        *domain
	spec          []*token
}

// A domain is the type of a variable as it is written.
type domain struct {
	expr      *Expr // the bounds, if there is an element
	element   *domain
	qualifier string
	listed    bool // it is in braces
}

// parseModules returns the modules of a model, in the order of the text.
func (m *Model) parseModules() (modules []*module) {
	tokens, specs := m.smvTokens(scanModel(m.Source))
	b := &modelBuilder{spelling: smvSpelling}
	for _, ctx := range parseModelTokens(tokens, (*model.ModelParser).Smv).AllModule() {
		mod := &module{name: spanOfToken(ctx.NAME()), params: nameSpans(ctx.Names()), end: spanOf(ctx).End}
		mod.tokens = ctx.GetStop().GetTokenIndex() - ctx.GetStart().GetTokenIndex()
		for _, section := range ctx.AllSection() {
			mod.items = append(mod.items, b.section(section, specs)...)
		}
		if last := specs[ctx.GetStop().(*token)]; last != nil {
			mod.end = last[len(last)-1].at.End
		}
		modules = append(modules, mod)
	}
	return modules
}

func nameSpans(ctx model.INamesContext) (names []Span) {
	if ctx != nil {
		for _, n := range ctx.AllNAME() {
			names = append(names, spanOfToken(n))
		}
	}
	return names
}

func (b *modelBuilder) section(ctx model.ISectionContext, specs map[*token][]*token) (items []*moduleItem) {
	keyword := ctx.GetStart().(*token)
	add := func(it moduleItem) {
		it.section, it.at = keyword.text, keyword.at
		items = append(items, &it)
	}
	switch keyword.kind {
	case model.ModelParserDECLARE:
		for _, d := range ctx.AllDeclare() {
			add(moduleItem{target: b.selected(name(spanOfToken(d.NAME())), d.AllSelector()), domain: b.domain(d.Domain())})
		}
	case model.ModelParserDEFINE:
		for _, d := range ctx.AllDefine() {
			add(moduleItem{target: b.selected(name(spanOfToken(d.NAME())), d.AllSelector()), value: b.expr(d.Expr())})
		}
	case model.ModelParserASSIGN:
		for _, a := range ctx.AllAssign() {
			add(moduleItem{target: b.selected(b.primary(a.Primary()), a.AllSelector()), value: b.expr(a.Expr())})
		}
	case model.ModelParserCONSTRAINT:
		add(moduleItem{value: b.expr(ctx.Expr(0))})
	case model.ModelParserCOMPASSION:
		add(moduleItem{target: b.expr(ctx.Expr(0)), value: b.expr(ctx.Expr(1))})
	case model.ModelParserSPEC:
		add(moduleItem{spec: specs[keyword]})
	default: // CONSTANTS and ISA
		for _, at := range nameSpans(ctx.Names()) {
			add(moduleItem{target: name(at)})
		}
	}
	return items
}

func (b *modelBuilder) domain(ctx model.IDomainContext) *domain {
	d := &domain{expr: b.expr(ctx.Expr()), listed: ctx.GetStart().GetText() == "{"}
	if ctx.ARRAY() != nil {
		d.element = b.domain(ctx.Domain())
	} else if q := ctx.QUALIFIER(); q != nil {
		d.qualifier = q.GetText()
	}
	return d
}

// A moduleTable has the modules of a model by their names.
type moduleTable map[string]*module

func tableOf(modules []*module) moduleTable {
	table := moduleTable{}
	for _, mod := range modules {
		if other := table[mod.name.Text()]; other != nil {
			fail(mod.name, "the module `%s` is already declared on line %d", mod.name.Text(), other.name.Line())
		}
		table[mod.name.Text()] = mod
	}
	return table
}

// top returns the module that is the whole model: `main`, or else the only one.
func (t moduleTable) top(modules []*module) *module {
	top := t["main"]
	if top == nil && len(modules) > 1 {
		fail(modules[0].name, "there is no `MODULE main`, so darn cannot tell which module is the model")
	} else if top == nil {
		top = modules[0]
	}
	if top.params != nil {
		fail(top.params[0], "`%s` is the whole model, so nothing can give it parameters; declare them as variables", top.name.Text())
	}
	return top
}

// named returns the module that a type or an ISA names, unless one of those that are being expanded is that module.
func (t moduleTable) named(e *Expr, open []*module, what string) *module {
	mod := t[e.Name]
	if mod == nil {
		known := append(slices.Sorted(maps.Keys(t)), "boolean")
		fail(e.At, "there is no %s `%s`%s", what, e.Name, Suggest(e.Name, known))
	}
	if i := slices.Index(open, mod); i >= 0 {
		var cycle []string
		for _, through := range append(open[i:len(open):len(open)], mod) {
			cycle = append(cycle, through.name.Text())
		}
		fail(e.At, "the module `%s` is recursive: %s", e.Name, strings.Join(cycle, " holds "))
	}
	return mod
}
