package backend

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"unicode"
)

// A Document is a report, which can be shown on a terminal or in a page.
type Document struct{ blocks []block }

type blockKind uint8

const (
	paragraph blockKind = iota
	heading
	listing
	diff
	grid
	figure
	gap
)

type block struct {
	kind  blockKind
	text  string
	table *Table
}

// A Table has a row of headings and further rows of the same length.
type Table struct {
	Header []string
	Rows   [][]Cell
	Inputs int // how many columns are inputs, if the others are outputs
}

// A Cell is a piece of a table. A marked one is where the reader should look.
type Cell struct {
	Text   string
	Marked bool
}

// Say adds a paragraph, in which `backquotes` mark code.
func (d *Document) Say(format string, args ...any) { d.add(paragraph, fmt.Sprintf(format, args...)) }

// Heading starts a section.
func (d *Document) Heading(text string) { d.add(heading, text) }

// Listing adds text whose lines and spaces count.
func (d *Document) Listing(text string) { d.add(listing, text) }

// Diff adds a unified diff.
func (d *Document) Diff(text string) { d.add(diff, text) }

// Table adds a table.
func (d *Document) Table(t *Table) { d.blocks = append(d.blocks, block{kind: grid, table: t}) }

// Picture adds a graph, which only a page shows.
func (d *Document) Picture(g *Graph, caption string) {
	d.add(figure, g.SVG()+"<figcaption>"+html.EscapeString(caption)+"</figcaption>")
}

// Gap sets what follows apart.
func (d *Document) Gap() { d.blocks = append(d.blocks, block{kind: gap}) }

// Append adds another document.
func (d *Document) Append(other *Document) { d.blocks = append(d.blocks, other.blocks...) }

func (d *Document) add(kind blockKind, text string) {
	if text != "" {
		d.blocks = append(d.blocks, block{kind: kind, text: text})
	}
}

// printable keeps a user's text from steering a terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\r':
			return -1 // dropped
		case unicode.IsControl(r) && r != '\n' && r != '\t':
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// Text returns the document for a terminal, with or without colour.
func (d *Document) Text(color bool) string {
	t := &terminal{
		color:  color,
		spaced: slices.ContainsFunc(d.blocks, func(b block) bool { return b.kind == heading }),
	}
	for i, b := range d.blocks {
		if b.kind == figure || b.kind == gap {
			continue
		}
		if i > 0 && t.setsApart(d.blocks[i-1], b) {
			t.line("")
		}
		t.block(b)
	}
	return t.out.String()
}

// A change says what a diff does to a line. Its text is a class of the style sheet.
type change string

const (
	unchanged change = ""
	added     change = "added"
	removed   change = "removed"
)

func (b block) changeOf(line string) change {
	switch {
	case b.kind == diff && strings.HasPrefix(line, "+"):
		return added
	case b.kind == diff && strings.HasPrefix(line, "-"):
		return removed
	}
	return unchanged
}

// lines returns the printable lines of a listing or a diff.
func (b block) lines() []string {
	return strings.Split(strings.TrimRight(printable(b.text), "\n"), "\n")
}

// shown returns a cell's printable text. A mark is part of it, so that it does not depend on colour.
func (c Cell) shown() string {
	if c.Marked {
		return printable(c.Text) + " *"
	}
	return printable(c.Text)
}

// HTML returns the document as markup for the body of a page.
func (d *Document) HTML() string {
	var out strings.Builder
	for _, b := range d.blocks {
		b.writeHTML(&out)
	}
	return out.String()
}

// list joins words as a sentence does.
func list(words []string, conjunction string) string {
	const most = 8 // a reader takes in no more
	if len(words) > most {
		words = append(words[:most:most], fmt.Sprint(len(words)-most, " more"))
	}
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " " + conjunction + " " + words[len(words)-1]
}

// Names joins names in backquotes as a sentence does.
func Names(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = "`" + name + "`"
	}
	return list(quoted, "and")
}
