package draw

import (
	"fmt"
	"html"
	"slices"
	"strings"
)

// Colours are attributes, so that a file needs no style sheet. Each part also has a class, by which a
// page can give it others.
const (
	ink      = "#1f2430"
	paper    = "#ffffff"
	blue     = "#1a56c4"
	red      = "#c0261c"
	amber    = "#ffd166"
	paleGrey = "#f1f3f6"
	paleBlue = "#e3edff"
	paleRed  = "#ffe4e1"
	textAttr = `font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="13"`
)

// Sizes in pixels.
const (
	baseline = fontSize * 0.35 // below the middle of a line

	choiceRadius, stepRadius, innerRadius, labelRadius = 14, 2, 1, 3 // of corners
	holeTip                                            = 10          // how far each end of a hexagon sticks out
	finalInset                                         = 6           // by how much the inner outline of a final step is smaller

	headLength, headHalfWidth = 9, 4
	headRoom                  = 8 // an edge runs straight for this long before its head

	legendDrop, legendHeight          = 10, 32     // where its middle is below the graph, and the room that it takes
	sampleLine, sampleTip, sampleRoom = 36, 38, 46 // from the start of an arrow in the legend
	legendGap                         = 22
)

type canvas struct{ strings.Builder }

func (c *canvas) write(format string, args ...any) { fmt.Fprintf(&c.Builder, format+"\n", args...) }

func (c *canvas) text(x, y float64, lines []string, color string, boldHead bool) {
	for i, line := range lines {
		weight := ""
		if i == 0 && boldHead {
			weight = ` font-weight="bold"`
		}
		c.write(`<text x="%.1f" y="%.1f" text-anchor="middle" fill="%s"%s>%s</text>`,
			x, y+(float64(i)-float64(len(lines)-1)/2)*lineHeight+baseline, color, weight, html.EscapeString(legible(line)))
	}
}

func (c *canvas) rect(class string, x, y, w, h, radius float64, fill, stroke string) {
	c.write(`<rect class="%s" x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="%.1f" fill="%s" stroke="%s"/>`, class, x-w/2, y-h/2, w, h, radius, fill, stroke)
}

func faded(is bool) string {
	if is {
		return ` opacity="0.45"`
	}
	return ""
}

func (c *canvas) node(n *Node, b *box) {
	c.write(`<g class="node"%s>`, faded(n.Faded))
	switch n.Shape {
	case Start:
		c.write(`<circle class="start" cx="%.1f" cy="%.1f" r="%d" fill="%s"/>`, b.x, b.y, startRadius, ink)
	case Choice:
		c.rect("choice", b.x, b.y, b.width, b.height, choiceRadius, paleGrey, ink)
	case Hole:
		c.write(`<path class="hole" d="%s" fill="%s" stroke="%s"/>`, hexagon(b), paleBlue, blue)
	case Fault:
		c.rect("fault", b.x, b.y, b.width, b.height, 0, paleRed, red)
	case Step:
		c.rect("step", b.x, b.y, b.width, b.height, stepRadius, paper, ink)
	case Final:
		c.rect("step", b.x, b.y, b.width, b.height, stepRadius, paper, ink)
		c.rect("step", b.x, b.y, b.width-finalInset, b.height-finalInset, innerRadius, "none", ink)
	}
	c.text(b.x, b.y, n.Lines, ink, n.Shape != More)
	c.write("</g>")
}

// hexagon returns a path that goes clockwise from the left tip.
func hexagon(b *box) string {
	rise, flat := b.height/2, b.width-2*holeTip
	return fmt.Sprintf("M%.1f %.1f l%d %.1f h%.1f l%d %.1f l%d %.1f h%.1f z",
		b.x-b.width/2, b.y, holeTip, -rise, flat, holeTip, rise, -holeTip, rise, -flat)
}

func stroke(e *Edge) (class, color, attributes string) {
	switch {
	case e.Cut:
		return "cut", red, `stroke-dasharray="1.5 4" stroke-linecap="round" stroke-width="1.8"`
	case e.Open:
		return "open", blue, `stroke-dasharray="7 4" stroke-width="1.6"`
	}
	return "plain", ink, `stroke-width="1.2"`
}

// arrow draws a path whose head is at x, y and points in a direction.
func (c *canvas) arrow(e *Edge, path string, x, y, dx, dy float64) {
	_, color, attributes := stroke(e)
	if e.Runs != nil {
		c.write(`<path class="run" d="%s" fill="none" stroke="%s" stroke-width="8"/>`, path, amber)
	}
	c.write(`<path class="line" d="%s" fill="none" stroke="%s" %s/>`, path, color, attributes)
	c.write(`<path class="head" d="M%.1f %.1f l%.1f %.1f l%.1f %.1f z" fill="%s"/>`, x, y,
		-headLength*dx+headHalfWidth*dy, -headLength*dy-headHalfWidth*dx, // back to one corner
		-2*headHalfWidth*dy, 2*headHalfWidth*dx, // and across to the other
		color)
}

// turned returns a box as it stands in the picture.
func (l *layout) turned(b box) *box {
	b.x, b.y = l.turn(b.x, b.y)
	b.width, b.height = l.turn(b.width, b.height)
	return &b
}

// point returns a point of the layout as it stands in a path.
func (l *layout) point(x, y float64) string {
	x, y = l.turn(x, y)
	return fmt.Sprintf(" %.1f %.1f", x, y)
}

// turnedArrow is arrow for a head that is given in the layout's terms.
func (c *canvas) turnedArrow(l *layout, e *Edge, path string, x, y, dx, dy float64) {
	x, y = l.turn(x, y)
	dx, dy = l.turn(dx, dy)
	c.arrow(e, path, x, y, dx, dy)
}

// edge draws e, which is number i.
func (c *canvas) edge(l *layout, e *Edge, i int) {
	class, color, _ := stroke(e)
	control := ""
	if e.Switch != 0 {
		control = fmt.Sprintf(` data-switch="%d"`, e.Switch-1)
	}
	c.write(`<g class="edge %s"%s%s>`, class, control, faded(e.Faded))
	if l.routes[i] == nil {
		c.loop(l, e, color)
	} else {
		c.route(l, e, l.routes[i], l.reversed[i])
		if lines := e.label(); lines != nil {
			b := l.turned(*l.labelBox(i))
			c.rect("label", b.x, b.y, b.width, b.height, labelRadius, paper, "none")
			c.text(b.x, b.y, lines, color, false)
		}
	}
	c.write("</g>")
}

// loop draws an edge from a node to itself, in the room above the node.
func (c *canvas) loop(l *layout, e *Edge, color string) {
	// All are measured from the middle of the node's top.
	const (
		foot           = 10     // each end, to its side
		outX, outY     = 14, 26 // the control point on the way out, left and up
		backX, backY   = 12, 28 // that on the way back, right and up
		underHead      = 4      // where the line stops
		crossX, crossY = 22, 12 // the mark of a cut, left and up
	)
	b := l.nodes[e.From]
	top := b.y - b.height/2
	path := "M" + l.point(b.x-foot, top) +
		" C" + l.point(b.x-outX, top-outY) + l.point(b.x+backX, top-backY) + l.point(b.x+foot, top-underHead)
	c.turnedArrow(l, e, path, b.x+foot, top, 0, 1)
	if e.Cut {
		x, y := l.turn(b.x-crossX, top-crossY)
		c.text(x, y, []string{"×"}, color, true)
	}
}

// route draws an edge that runs straight through each column, and bends only between them.
func (c *canvas) route(l *layout, e *Edge, route []*box, reversed bool) {
	first, last := route[0], route[len(route)-1]
	startX, startY := first.x+first.width/2, port(first, first.right, route[1])
	path, y := "M"+l.point(startX, startY), startY
	for i, b := range route[1:] {
		previous := route[i]
		from, to, nextY := l.rights[b.column-1], l.lefts[b.column], b.y
		if b == last {
			nextY = port(last, last.left, previous)
		}
		switch {
		case b == last && !reversed:
			to -= headRoom
		case previous == first && reversed:
			from += headRoom
		}
		middle := (from + to) / 2
		path += " L" + l.point(from, y) + " C" + l.point(middle, y) + l.point(middle, nextY) + l.point(to, nextY)
		y = nextY
	}
	endX := last.x - last.width/2
	path += " L" + l.point(endX, y)
	if reversed {
		c.turnedArrow(l, e, path, startX, startY, -1, 0)
	} else {
		c.turnedArrow(l, e, path, endX, y, 1, 0)
	}
}

// port spreads the edges on one side of a box over a little of its height, in the order of their other ends.
func port(b *box, side []*box, other *box) float64 {
	above := len(slices.DeleteFunc(slices.Clone(side), func(n *box) bool { return n.y >= other.y }))
	const (
		closest = 2*headHalfWidth + 1 // heads do not touch, if there is room
		perBox  = 8                   // steps in the height of a tall box
		corners = 18                  // of the height, which no edge uses
	)
	step := min(max(closest, b.height/perBox), max(b.height-corners, 0)/float64(len(side)))
	return b.y + step*(float64(above)-float64(len(side)-1)/2)
}

// A legendEntry explains one kind of edge.
type legendEntry struct {
	sample Edge
	text   string
	covers func(Edge) bool
}

func legendEntries(g *Graph) []legendEntry {
	return []legendEntry{
		{sample: Edge{}, text: "environment or program", covers: func(e Edge) bool { return !e.Open }},
		{sample: Edge{Open: true}, text: g.Open, covers: func(e Edge) bool { return e.Open }},
		{sample: Edge{Cut: true}, text: "× cut", covers: func(e Edge) bool { return e.Cut }},
		{sample: Edge{Runs: []string{""}}, text: "counterexample [run]", covers: func(e Edge) bool { return e.Runs != nil }},
	}
}

// legend explains the kinds of edge that occur, and returns its width.
func (c *canvas) legend(g *Graph, y float64) float64 {
	x := float64(margin)
	label := func(text string) {
		w, _ := textSize([]string{text})
		c.text(x+w/2, y, []string{text}, ink, false)
		x += w + legendGap
	}
	for _, entry := range legendEntries(g) {
		if !slices.ContainsFunc(g.Edges, entry.covers) {
			continue
		}
		class, _, _ := stroke(&entry.sample)
		c.write(`<g class="edge %s">`, class)
		c.arrow(&entry.sample, fmt.Sprintf("M%.1f %.1f h%d", x, y, sampleLine), x+sampleTip, y, 1, 0)
		c.write("</g>")
		x += sampleRoom
		label(entry.text)
	}
	if g.Note != "" {
		label(g.Note)
	}
	return x
}

// SVG draws the graph.
func SVG(g *Graph) string {
	g = withoutLongReturns(g)
	l, body := arrange(g), &canvas{}
	// The runs of a counterexample go underneath, so that their broad stroke hides no other edge.
	for _, taken := range []bool{true, false} {
		for i := range g.Edges {
			if (g.Edges[i].Runs != nil) == taken {
				body.edge(l, &g.Edges[i], i)
			}
		}
	}
	for i := range g.Nodes {
		body.node(&g.Nodes[i], l.turned(*l.nodes[i]))
	}
	w, h := l.turn(l.width, l.height)
	legendWidth := body.legend(g, h+legendDrop)
	w, h = max(w, legendWidth), h+legendHeight
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" class="graph" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" %[3]s>
<title>Kripke structure</title>
<rect class="paper" width="%.0[1]f" height="%.0[2]f" fill="%[4]s"/>
%s</svg>
`, w, h, textAttr, paper, body.String())
}
