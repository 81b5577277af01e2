package draw

import (
	"cmp"
	"slices"
	"strconv"

	"golang.org/x/text/width"
)

// The layout is Sugiyama's, in columns. Nodes stand in the even columns. An edge has a box of its own in
// every column that it crosses, one of which holds its label, and boxes never overlap. So no label
// touches another, and no edge runs through a node.

// Sizes in pixels. All text is in a fixed-width font, whose characters are at most this wide.
const (
	fontSize   = 13
	charWidth  = 7.9
	lineHeight = 16
	columnGap  = 30
	rowGap     = 10
	margin     = 18
	loopRoom   = 22

	nodePaddingX, nodePaddingY   = 20, 12 // both sides together
	labelPaddingX, labelPaddingY = 8, 2
	shapedEnds                   = 12 // further width for round or pointed ends
	startRadius                  = 5
	laneHeight                   = 2 // of the box in which an edge crosses a column

	downwardGapScale = 0.85 // rows of text need less room between them than columns
)

const (
	// nodeStride is the least distance in columns between the ends of an edge, which leaves one for its label.
	nodeStride = 2
	// longestReturn is the most boxes in the route of an edge that is drawn back: it passes one column of nodes.
	longestReturn = 2*nodeStride + 1

	// The numbers of sweeps are fixed, so that the work is bounded. That for the order is odd, so that the last
	// sweep goes the way of the runs.
	orderSweeps = 13
	placeSweeps = 120
)

type box struct {
	column        int
	width, height float64
	above         float64 // room for a loop
	x, y          float64 // the centre
	left, right   []*box
	order         float64
}

type layout struct {
	// downward says that the picture is the layout mirrored in its diagonal, so that columns become rows.
	downward      bool
	nodes         []*box
	routes        [][]*box // for each edge, from left to right; nil for a loop
	reversed      []bool
	columns       [][]*box
	lefts, rights []float64 // of each column
	width, height float64
}

func textSize(lines []string) (w, h float64) {
	for _, line := range lines {
		cells := 0
		for _, r := range line {
			cells += cellsOf(r)
		}
		w = max(w, float64(cells)*charWidth)
	}
	return w, float64(len(lines)) * lineHeight
}

// cellsOf returns how many characters' room r takes in a fixed-width font.
func cellsOf(r rune) int {
	switch width.LookupRune(r).Kind() {
	case width.EastAsianWide, width.EastAsianFullwidth:
		return 2
	}
	return 1
}

// arrange lays a graph out across or downward, whichever can be shown larger on a slide.
func arrange(g *Graph) *layout {
	const (
		slideWidth, slideHeight = 16, 9
		pageWidth               = 1200 // a picture that is no wider needs no shrinking
		worthTurning            = 1.15 // across reads better, so downward must gain this much
	)
	across, down := arrangeIn(g, false), arrangeIn(g, true)
	slideAcross := max(across.width/slideWidth, across.height/slideHeight)
	slideDown := max(down.height/slideWidth, down.width/slideHeight)
	if across.width > pageWidth && worthTurning*slideDown < slideAcross {
		return down
	}
	return across
}

// turn converts between a pair of the layout and one of the picture.
func (l *layout) turn(a, b float64) (float64, float64) {
	if l.downward {
		return b, a
	}
	return a, b
}

func arrangeIn(g *Graph, downward bool) *layout {
	l := &layout{downward: downward, routes: make([][]*box, len(g.Edges)), reversed: make([]bool, len(g.Edges))}
	for _, n := range g.Nodes {
		w, h := textSize(n.Lines)
		b := &box{width: w + nodePaddingX, height: h + nodePaddingY}
		switch n.Shape {
		case Start:
			b.width, b.height = 2*startRadius, 2*startRadius
		case Hole, Choice:
			b.width += shapedEnds
		}
		b.width, b.height = l.turn(b.width, b.height)
		l.nodes = append(l.nodes, b)
	}
	l.rank(g)
	l.order()
	l.place()
	l.frame()
	return l
}

// rank gives each box its column. An edge to a node that a breadth-first search meets earlier is laid out
// backward, unless it closes no cycle.
func (l *layout) rank(g *Graph) {
	order, met := breadthFirst(g)
	reaches := closure(g)
	for i, e := range g.Edges {
		l.reversed[i] = reaches[e.To][e.From] && met[e.To] < met[e.From]
	}
	// With those edges turned there is no cycle but loops, so this ends.
	for changed := true; changed; {
		changed = false
		for i := range g.Edges {
			left, right := l.ends(g, i)
			if left != right && right.column < left.column+nodeStride {
				right.column = left.column + nodeStride
				changed = true
			}
		}
	}
	for _, n := range order {
		l.add(l.nodes[n])
	}
	for i := range g.Edges {
		l.route(g, i)
	}
}

// breadthFirst lists all nodes, those that the start reaches first. met gives each its place in that, from 1.
func breadthFirst(g *Graph) (order, met []int) {
	met = make([]int, len(g.Nodes))
	meet := func(n int) {
		order = append(order, n)
		met[n] = len(order)
	}
	meet(g.Start)
	for i := range g.Nodes {
		if i == len(order) {
			meet(slices.Index(met, 0))
		}
		for _, e := range g.Edges {
			if e.From == order[i] && met[e.To] == 0 {
				meet(e.To)
			}
		}
	}
	return order, met
}

func (l *layout) ends(g *Graph, edge int) (left, right *box) {
	from, to := l.nodes[g.Edges[edge].From], l.nodes[g.Edges[edge].To]
	if l.reversed[edge] {
		return to, from
	}
	return from, to
}

// route gives an edge its boxes, and makes each the neighbour of the next.
func (l *layout) route(g *Graph, edge int) {
	left, right := l.ends(g, edge)
	if left == right {
		left.above = loopRoom
		return
	}
	route := []*box{left}
	for column := left.column + 1; column < right.column; column++ {
		route = append(route, l.add(&box{column: column, height: laneHeight}))
	}
	route = append(route, right)
	l.routes[edge] = route
	if w, h := textSize(g.Edges[edge].label()); h > 0 {
		label := l.labelBox(edge)
		label.width, label.height = l.turn(w+labelPaddingX, h+labelPaddingY)
	}
	for i, next := range route[1:] {
		route[i].right = append(route[i].right, next)
		next.left = append(next.left, route[i])
	}
}

// labelBox returns the box of an edge that is nearest to its source.
func (l *layout) labelBox(edge int) *box {
	if route := l.routes[edge]; l.reversed[edge] {
		return route[len(route)-2]
	}
	return l.routes[edge][1]
}

// withoutLongReturns replaces each plain edge that goes a long way back by a pointer to a mark on its
// target, since such edges would wrap around the whole picture.
func withoutLongReturns(g *Graph) *Graph {
	l, out, marks := arrangeIn(g, false), *g, map[int]string{}
	out.Nodes, out.Edges = slices.Clone(g.Nodes), slices.Clone(g.Edges)
	for i, e := range g.Edges {
		if !l.reversed[i] || len(l.routes[i]) <= longestReturn || !e.Only {
			continue
		}
		if target := &out.Nodes[e.To]; marks[e.To] == "" {
			marks[e.To] = "#" + strconv.Itoa(len(marks)+1)
			target.Lines = slices.Concat([]string{marks[e.To] + " " + target.Lines[0]}, target.Lines[1:])
		}
		out.Edges[i].To = len(out.Nodes)
		out.Nodes = append(out.Nodes, Node{Shape: More, Lines: []string{"back to " + marks[e.To]}, Faded: e.Faded})
	}
	return &out
}

// closure says which nodes each node can reach.
func closure(g *Graph) [][]bool {
	next := make([][]int, len(g.Nodes))
	for _, e := range g.Edges {
		next[e.From] = append(next[e.From], e.To)
	}
	reaches := make([][]bool, len(g.Nodes))
	for from := range reaches {
		reaches[from] = make([]bool, len(g.Nodes))
		for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
			if n := queue[0]; !reaches[from][n] {
				reaches[from][n] = true
				queue = append(queue, next[n]...)
			}
		}
	}
	return reaches
}

func (l *layout) add(b *box) *box {
	for len(l.columns) <= b.column {
		l.columns = append(l.columns, nil)
	}
	l.columns[b.column] = append(l.columns[b.column], b)
	return b
}

func mean(boxes []*box, of func(*box) float64, otherwise float64) float64 {
	if len(boxes) == 0 {
		return otherwise
	}
	sum := 0.0
	for _, b := range boxes {
		sum += of(b)
	}
	return sum / float64(len(boxes))
}

// order sorts each column by where its neighbours are, in sweeps from both sides, to spare crossings.
func (l *layout) order() {
	for sweep := range orderSweeps {
		for i := range l.columns {
			column, side := l.columns[i], func(b *box) []*box { return b.left }
			if sweep%2 == 1 {
				column, side = l.columns[len(l.columns)-1-i], func(b *box) []*box { return b.right }
			}
			for _, b := range column {
				b.y = mean(side(b), func(n *box) float64 { return n.order }, b.order)
			}
			slices.SortStableFunc(column, func(a, b *box) int { return cmp.Compare(a.y, b.y) })
			for j, b := range column {
				b.order = (float64(j) + 0.5) / float64(len(column))
			}
		}
	}
}

// place moves each box as near to its neighbours as the boxes above and below it allow.
func (l *layout) place() {
	for sweep := range placeSweeps {
		for i := range l.columns {
			if sweep%2 == 1 {
				i = len(l.columns) - 1 - i
			}
			settle(l.columns[i])
		}
	}
}

// frame sets the columns side by side, moves all boxes inside the margin, and measures the whole.
func (l *layout) frame() {
	top, x, gap := l.nodes[0].y, float64(margin), float64(columnGap)
	if l.downward {
		gap *= downwardGapScale
	}
	for _, column := range l.columns {
		widest := 0.0
		for _, b := range column {
			top, widest = min(top, b.y-b.height/2-b.above), max(widest, b.width)
		}
		for _, b := range column {
			b.x = x + widest/2
		}
		l.lefts = append(l.lefts, x)
		l.rights = append(l.rights, x+widest)
		x = x + widest + gap
	}
	for _, column := range l.columns {
		for _, b := range column {
			b.y += margin - top
			l.height = max(l.height, b.y+b.height/2+margin)
		}
	}
	l.width = x - gap + margin
}

// A pool is adjacent boxes of a column that touch, and so move together.
type pool struct {
	sum   float64 // of where each would like the column to start
	count int
}

func (p pool) start() float64 { return p.sum / float64(p.count) }

// settle places the boxes of one column, by pooling those that would collide.
func settle(column []*box) {
	var pools []pool
	offsets := make([]float64, len(column)) // from the start, if all boxes touched
	for i, b := range column {
		if i > 0 {
			offsets[i] = offsets[i-1] + (column[i-1].height+b.height)/2 + b.above + rowGap
		}
		wanted := mean(slices.Concat(b.left, b.right), func(n *box) float64 { return n.y }, b.y)
		p := pool{sum: wanted - offsets[i], count: 1}
		for len(pools) > 0 && pools[len(pools)-1].start() > p.start() {
			above := pools[len(pools)-1]
			pools = pools[:len(pools)-1]
			p = pool{sum: p.sum + above.sum, count: p.count + above.count}
		}
		pools = append(pools, p)
	}
	i := 0
	for _, p := range pools {
		for range p.count {
			column[i].y = p.start() + offsets[i]
			i++
		}
	}
}
