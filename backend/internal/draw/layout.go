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
		cells := 0.0
		for _, r := range line {
			if cells++; width.LookupRune(r).Kind() == width.EastAsianWide || width.LookupRune(r).Kind() == width.EastAsianFullwidth {
				cells++
			}
		}
		w = max(w, cells*charWidth)
	}
	return w, float64(len(lines)) * lineHeight
}

// arrange lays a graph out across or downward, whichever can be shown larger on a slide.
func arrange(g *Graph) *layout {
	across, down := arrangeIn(g, false), arrangeIn(g, true)
	if 1.15*max(down.height/16, down.width/9) < max(across.width/16, across.height/9) && across.width > 1200 {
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
		b := &box{width: w + 20, height: h + 12}
		switch n.Shape {
		case Start:
			b.width, b.height = 10, 10
		case Hole, Choice:
			b.width += 12
		}
		b.width, b.height = l.turn(b.width, b.height)
		l.nodes = append(l.nodes, b)
	}
	l.rank(g)
	l.order()
	l.place()
	return l
}

// rank gives each box its column. An edge to a node that a breadth-first search meets earlier is laid out
// backward.
func (l *layout) rank(g *Graph) {
	met, order := make([]int, len(g.Nodes)), []int{g.Start}
	met[g.Start] = 1
	for i := 0; i < len(g.Nodes); i++ {
		if i == len(order) {
			order = append(order, slices.Index(met, 0))
			met[order[i]] = len(order)
		}
		for _, e := range g.Edges {
			if e.From == order[i] && met[e.To] == 0 {
				order = append(order, e.To)
				met[e.To] = len(order)
			}
		}
	}
	// An edge that closes no cycle always points forward.
	reaches := closure(g)
	for i, e := range g.Edges {
		l.reversed[i] = reaches[e.To][e.From] && met[e.To] < met[e.From]
	}
	ends := func(i int) (a, b *box) {
		if e := g.Edges[i]; l.reversed[i] {
			return l.nodes[e.To], l.nodes[e.From]
		}
		return l.nodes[g.Edges[i].From], l.nodes[g.Edges[i].To]
	}
	for changed := true; changed; {
		changed = false
		for i := range g.Edges {
			if a, b := ends(i); a != b && b.column < a.column+2 {
				b.column, changed = a.column+2, true
			}
		}
	}
	for _, n := range order {
		l.add(l.nodes[n])
	}
	for i, e := range g.Edges {
		a, b := ends(i)
		if a == b {
			a.above = loopRoom
			continue
		}
		route := []*box{a}
		for column := a.column + 1; column < b.column; column++ {
			route = append(route, l.add(&box{column: column, height: 2}))
		}
		l.routes[i] = append(route, b)
		if w, h := textSize(e.label()); h > 0 {
			l.labelBox(i).width, l.labelBox(i).height = l.turn(w+8, h+2)
		}
		for j, next := range l.routes[i][1:] {
			route[j].right, next.left = append(route[j].right, next), append(next.left, route[j])
		}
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
		if !l.reversed[i] || len(l.routes[i]) <= 5 || !e.Only {
			continue
		}
		if target := &out.Nodes[e.To]; marks[e.To] == "" {
			marks[e.To] = "#" + strconv.Itoa(len(marks)+1)
			target.Lines = slices.Concat([]string{marks[e.To] + " " + target.Lines[0]}, target.Lines[1:])
		}
		out.Edges[i].To, out.Nodes = len(out.Nodes), append(out.Nodes, Node{More, []string{"back to " + marks[e.To]}, e.Faded})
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
			if !reaches[from][queue[0]] {
				reaches[from][queue[0]], queue = true, append(queue, next[queue[0]]...)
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
	for sweep := range 13 {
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
	for sweep := range 120 {
		for i := range l.columns {
			if sweep%2 == 1 {
				i = len(l.columns) - 1 - i
			}
			settle(l.columns[i])
		}
	}
	top, x, gap := l.nodes[0].y, float64(margin), float64(columnGap)
	if l.downward {
		gap *= 0.85
	}
	for _, column := range l.columns {
		widest := 0.0
		for _, b := range column {
			top, widest = min(top, b.y-b.height/2-b.above), max(widest, b.width)
		}
		for _, b := range column {
			b.x = x + widest/2
		}
		l.lefts, l.rights, x = append(l.lefts, x), append(l.rights, x+widest), x+widest+gap
	}
	for _, column := range l.columns {
		for _, b := range column {
			b.y += margin - top
			l.height = max(l.height, b.y+b.height/2+margin)
		}
	}
	l.width = x - gap + margin
}

// settle solves that for one column, by pooling the boxes that would collide.
func settle(column []*box) {
	type pool struct {
		sum   float64
		count int
	}
	var pools []pool
	offsets := make([]float64, len(column))
	for i, b := range column {
		if i > 0 {
			offsets[i] = offsets[i-1] + (column[i-1].height+b.height)/2 + b.above + rowGap
		}
		p := pool{mean(slices.Concat(b.left, b.right), func(n *box) float64 { return n.y }, b.y) - offsets[i], 1}
		for n := len(pools) - 1; n >= 0 && pools[n].sum/float64(pools[n].count) > p.sum/float64(p.count); n-- {
			p, pools = pool{p.sum + pools[n].sum, p.count + pools[n].count}, pools[:n]
		}
		pools = append(pools, p)
	}
	i := 0
	for _, p := range pools {
		for range p.count {
			column[i].y = p.sum/float64(p.count) + offsets[i]
			i++
		}
	}
}
