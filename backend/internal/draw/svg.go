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
	textAttr = `font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="13"`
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
			x, y+(float64(i)-float64(len(lines)-1)/2)*lineHeight+fontSize*0.35, color, weight, html.EscapeString(legible(line)))
	}
}

func (c *canvas) rect(class string, x, y, w, h, radius float64, fill, stroke string) {
	c.write(`<rect class="%s" x="%.1f" y="%.1f" width="%.1f" height="%.1f" rx="%.1f" fill="%s" stroke="%s"/>`, class, x-w/2, y-h/2, w, h, radius, fill, stroke)
}

func faded(is bool) string { return map[bool]string{true: ` opacity="0.45"`}[is] }

func (c *canvas) node(n *Node, b *box) {
	c.write(`<g class="node"%s>`, faded(n.Faded))
	switch n.Shape {
	case Start:
		c.write(`<circle class="start" cx="%.1f" cy="%.1f" r="5" fill="%s"/>`, b.x, b.y, ink)
	case Choice:
		c.rect("choice", b.x, b.y, b.width, b.height, 14, "#f1f3f6", ink)
	case Hole:
		w, h := b.width/2, b.height/2
		c.write(`<path class="hole" d="M%.1f %.1f l10 %.1f h%.1f l10 %.1f l-10 %.1[5]f h%.1f z" fill="#e3edff" stroke="%s"/>`, b.x-w, b.y, -h, 2*w-20, h, 20-2*w, blue)
	case Fault:
		c.rect("fault", b.x, b.y, b.width, b.height, 0, "#ffe4e1", red)
	case Step, Final:
		if c.rect("step", b.x, b.y, b.width, b.height, 2, paper, ink); n.Shape == Final {
			c.rect("step", b.x, b.y, b.width-6, b.height-6, 1, "none", ink)
		}
	}
	c.text(b.x, b.y, n.Lines, ink, n.Shape != More)
	c.write("</g>")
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
	c.write(`<path class="head" d="M%.1f %.1f l%.1f %.1f l%.1f %.1f z" fill="%s"/>`, x, y, -9*dx+4*dy, -9*dy-4*dx, -8*dy, 8*dx, color)
}

// turned returns a box as it stands in the picture.
func (l *layout) turned(b box) *box {
	b.x, b.y = l.turn(b.x, b.y)
	b.width, b.height = l.turn(b.width, b.height)
	return &b
}

func (c *canvas) edge(l *layout, e *Edge, i int) {
	class, color, _ := stroke(e)
	control := ""
	if e.Switch != 0 {
		control = fmt.Sprintf(` data-switch="%d"`, e.Switch-1)
	}
	c.write(`<g class="edge %s"%s%s>`, class, control, faded(e.Faded))
	defer c.write("</g>")
	at := func(x, y float64) string {
		x, y = l.turn(x, y)
		return fmt.Sprintf(" %.1f %.1f", x, y)
	}
	arrow := func(path string, x, y, dx, dy float64) {
		x, y = l.turn(x, y)
		dx, dy = l.turn(dx, dy)
		c.arrow(e, path, x, y, dx, dy)
	}
	route := l.routes[i]
	if route == nil {
		b := l.nodes[e.From]
		top := b.y - b.height/2
		arrow("M"+at(b.x-10, top)+" C"+at(b.x-14, top-26)+at(b.x+12, top-28)+at(b.x+10, top-4), b.x+10, top, 0, 1)
		if x, y := l.turn(b.x-22, top-12); e.Cut {
			c.text(x, y, []string{"×"}, color, true)
		}
		return
	}
	// The path runs straight through each column, and bends only between them.
	first, last := route[0], route[len(route)-1]
	startX, startY, endX := first.x+first.width/2, port(first, first.right, route[1]), last.x-last.width/2
	path, y := "M"+at(startX, startY), startY
	for j, b := range route[1:] {
		from, to, next := l.rights[b.column-1], l.lefts[b.column], b.y
		if b == last {
			next = port(last, last.left, route[j])
		}
		if b == last && !l.reversed[i] {
			to -= 8 // room for the head
		} else if j == 0 && l.reversed[i] {
			from += 8
		}
		path += " L" + at(from, y) + " C" + at((from+to)/2, y) + at((from+to)/2, next) + at(to, next)
		y = next
	}
	if path += " L" + at(endX, y); l.reversed[i] {
		arrow(path, startX, startY, -1, 0)
	} else {
		arrow(path, endX, y, 1, 0)
	}
	if lines, b := e.label(), l.turned(*l.labelBox(i)); lines != nil {
		c.rect("label", b.x, b.y, b.width, b.height, 3, paper, "none")
		c.text(b.x, b.y, lines, color, false)
	}
}

// port spreads the edges on one side of a box over a little of its height, in the order of their other ends.
func port(b *box, side []*box, other *box) float64 {
	above := len(slices.DeleteFunc(slices.Clone(side), func(n *box) bool { return n.y >= other.y }))
	step := min(max(9, b.height/8), max(b.height-18, 0)/float64(len(side)))
	return b.y + step*(float64(above)-float64(len(side)-1)/2)
}

// legend explains the kinds of edge that occur, and returns its width.
func (c *canvas) legend(g *Graph, y float64) float64 {
	x := float64(margin)
	label := func(text string) {
		w, _ := textSize([]string{text})
		c.text(x+w/2, y, []string{text}, ink, false)
		x += w + 22
	}
	for _, entry := range []struct {
		sample Edge
		text   string
		occurs func(Edge) bool
	}{
		{Edge{}, "environment or program", func(e Edge) bool { return !e.Open }},
		{Edge{Open: true}, g.Open, func(e Edge) bool { return e.Open }},
		{Edge{Cut: true}, "× cut", func(e Edge) bool { return e.Cut }},
		{Edge{Runs: []string{""}}, "counterexample [run]", func(e Edge) bool { return e.Runs != nil }},
	} {
		if slices.ContainsFunc(g.Edges, entry.occurs) {
			class, _, _ := stroke(&entry.sample)
			c.write(`<g class="edge %s">`, class)
			c.arrow(&entry.sample, fmt.Sprintf("M%.1f %.1f h36", x, y), x+38, y, 1, 0)
			c.write("</g>")
			x += 46
			label(entry.text)
		}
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
	w, h = max(w, body.legend(g, h+10)), h+32
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" class="graph" width="%.0f" height="%.0f" viewBox="0 0 %.0[1]f %.0[2]f" %[3]s>
<title>Kripke structure</title>
<rect class="paper" width="%.0[1]f" height="%.0[2]f" fill="%[4]s"/>
%s</svg>
`, w, h, textAttr, paper, body.String())
}
