package randmodel

import "math/rand/v2"

// NewTables returns a model with two free variables. Each of its invariants says what a random expression is in each of
// some states, so it fails if any bit of a value is wrong, which few random conditions would notice.
func NewTables(seed uint64) *Model {
	const tables, rows = 4, 8
	g, main := &generator{Rand: rand.New(rand.NewPCG(seed, 2))}, &module{name: "main"}
	g.model, g.Valuations = &Model{modules: []*module{main}}, defaultValuations
	types := []*typ{wordType(pick(g, unsignedWord, signedWord), g.between(2, 4)), g.singleType()}
	g.add(main, &item{section: "VAR", name: "x", typ: types[0]}, &item{section: "VAR", name: "y", typ: types[1]})
	w := g.writer(g.scopeOf(main), access{})
	for range tables {
		e := w.of(pick(g, integerType, types[0], w.wideType(), w.wideType()), g.between(1, 3))
		table := constant(boolean(true))
		for range rows {
			state := valuation{pick(g, types[0].values...), pick(g, types[1].values...)}
			here := apply("&", apply("=", named("x"), constant(state[0])), apply("=", named("y"), constant(state[1])))
			result := frame{now: state}.eval(e, g.tree.instances[0])
			table = apply("&", table, apply("->", here, apply("=", e, constant(result))))
		}
		g.add(main, &item{section: "INVARSPEC", body: table})
	}
	return g.model
}
