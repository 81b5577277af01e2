package depend

import "darn/frontend"

// A Graph holds the dependences of a program. Once made it is only read, so goroutines may share it.
type Graph struct {
	nodes []nodeInfo
	edges []edge // the first is not used

	exprs  map[*frontend.Expr]exprNodes
	copies map[frontend.Span][]exprNodes // of an expression, in the instances of its function
	stmts  map[*frontend.Stmt]node
	vars   map[*frontend.Var]node
	steps  node // which steps run
	ends   node // whether the run stays in a loop with steps
}

// A node is something that an edit may change.
type node int32

// none stands for what nothing can change. No search reaches it.
const none node = 0

type nodeInfo struct {
	lastEdge      int32
	outlivesCalls bool
}

// An edge leads to what a node depends on. Those of one node are linked, which spares each node a slice.
type edge struct {
	to       node
	previous int32
	way      way
}

// A way says whether an edge crosses a call.
type way uint8

const (
	level way = iota
	down      // from a call into its function
	up        // from a function to one of its calls
)

type exprNodes struct {
	value, evaluated node
	redirected       node // of a place that is written: what another place in its stead would be written to
}

// funcNodes are the nodes through which a function meets its calls.
type funcNodes struct {
	entered, result node
	stalls          node // whether it stays in a loop with steps, or none if it has no such loop
}

// A builder draws the edges of a graph.
type builder struct {
	*Graph
	Effects
	program   *frontend.Program
	funcs     map[*frontend.Func]funcNodes
	instances map[frontend.Span]int  // how many functions have their text there
	reads     map[frontend.Span]node // how many reads a place has made
	writable  map[storage]node
	within    *frontend.Func // nil among the globals and the specs
	inSpec    bool
}

// Of returns the graph of a program.
func Of(p *frontend.Program) *Graph {
	// Tables that grow take most of the time, so they start at about the size that dense text needs.
	const bytesPerEdge, bytesPerNode, bytesPerExpr, bytesPerStmt = 1, 2, 4, 16
	size := len(p.Source.Text)
	g := &Graph{
		nodes: make([]nodeInfo, 1, 1+size/bytesPerNode), edges: make([]edge, 1, 1+size/bytesPerEdge),
		exprs: make(map[*frontend.Expr]exprNodes, size/bytesPerExpr), copies: map[frontend.Span][]exprNodes{},
		stmts: make(map[*frontend.Stmt]node, size/bytesPerStmt), vars: map[*frontend.Var]node{},
	}
	b := &builder{
		Graph: g, program: p, funcs: map[*frontend.Func]funcNodes{}, instances: map[frontend.Span]int{},
		reads: map[frontend.Span]node{}, writable: map[storage]node{},
	}
	g.steps = b.node()
	for _, f := range p.Funcs {
		b.instances[f.At]++
	}
	b.link(b.variable(p.Printed), g.steps)
	b.statement(&frontend.Stmt{Kind: frontend.Block, Body: p.Globals}, none)
	for _, f := range p.Funcs {
		b.function(f)
	}
	b.entry()
	b.specs()
	return g
}

// entry ties the entry to the run.
func (b *builder) entry() {
	p := b.program
	entry := b.function(p.Entry)
	b.ends = entry.stalls
	b.link(b.variable(p.Halted), b.steps, b.ends)
	if p.Result != nil {
		b.link(b.variable(p.Result), entry.result)
	}
	admitted := b.expression(p.Entry.Where, entry.entered)
	for _, param := range p.Entry.Params {
		b.link(b.variable(param), entry.entered, admitted)
	}
}

func (b *builder) specs() {
	b.inSpec = true
	for _, spec := range b.program.Specs {
		b.expression(spec.Body, none)
		for _, e := range spec.Given {
			b.expression(e, none)
		}
		for _, e := range spec.Observed {
			b.expression(e, none)
		}
	}
}

// function draws the edges of a function when it is first met. Nothing recurses, so they are complete on return.
func (b *builder) function(f *frontend.Func) funcNodes {
	if nodes, drawn := b.funcs[f]; drawn {
		return nodes
	}
	caller, inSpec := b.within, b.inSpec
	b.within, b.inSpec = f, false
	nodes := funcNodes{entered: b.node(), result: b.node()}
	b.funcs[f] = nodes
	for _, param := range f.Params {
		b.declare(param)
	}
	nodes.stalls = b.statement(f.Body, nodes.entered).stalls
	b.funcs[f] = nodes
	b.within, b.inSpec = caller, inSpec
	return nodes
}

func (b *builder) node(on ...node) node {
	n := node(len(b.nodes))
	b.nodes = append(b.nodes, nodeInfo{})
	b.link(n, on...)
	return n
}

// either returns a node that depends on two others, and is one of them if that will do.
func (b *builder) either(x, y node) node {
	if x == none || y == none || x == y {
		return max(x, y)
	}
	return b.node(x, y)
}

func (b *builder) link(from node, to ...node) {
	for _, n := range to {
		b.cross(from, level, n)
	}
}

func (b *builder) cross(from node, w way, to node) {
	if to != none {
		b.edges = append(b.edges, edge{to: to, previous: b.nodes[from].lastEdge, way: w})
		b.nodes[from].lastEdge = int32(len(b.edges) - 1)
	}
}

// shared returns the node that a table has for a key, and makes one if there is none.
func shared[K comparable](b *builder, table map[K]node, key K, outlivesCalls bool) node {
	n := table[key]
	if n == none {
		n = b.node()
		table[key], b.nodes[n].outlivesCalls = n, outlivesCalls
	}
	return n
}

func (b *builder) variable(v *frontend.Var) node { return shared(b, b.vars, v, v.Global) }
