package backend

import (
	"fmt"
	"html"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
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
		if r == '\r' {
			return -1
		} else if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// Text returns the document for a terminal, with or without colour.
func (d *Document) Text(color bool) string {
	paint := func(code, text string) string {
		if color && code != "" {
			return "\x1b[" + code + "m" + text + "\x1b[0m"
		}
		return text
	}
	var out strings.Builder
	spaced := slices.ContainsFunc(d.blocks, func(b block) bool { return b.kind == heading })
	for i, b := range d.blocks {
		if b.kind == figure || b.kind == gap {
			continue
		}
		if i > 0 && (spaced || b.kind == grid || d.blocks[i-1].kind >= grid) {
			out.WriteByte('\n')
		}
		switch text := printable(b.text); b.kind {
		case heading:
			out.WriteString(paint("1", text) + "\n" + strings.Repeat("-", utf8.RuneCountInString(text)) + "\n")
		case grid:
			b.table.write(&out, paint)
		case paragraph:
			if spaced {
				text = wrap(text, 100)
			}
			out.WriteString(text + "\n")
		default:
			for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
				if spaced {
					out.WriteString("    ")
				}
				out.WriteString(paint(map[string]string{"added": "32", "removed": "31"}[b.change(line)], line) + "\n")
			}
		}
	}
	return out.String()
}

func (b block) change(line string) string {
	switch {
	case b.kind == diff && strings.HasPrefix(line, "+"):
		return "added"
	case b.kind == diff && strings.HasPrefix(line, "-"):
		return "removed"
	}
	return ""
}

// wrap breaks lines at spaces outside backquotes.
func wrap(text string, width int) string {
	runes, start, space, quoted := []rune(text), 0, -1, false
	for i, r := range runes {
		if quoted = quoted != (r == '`'); r == ' ' && !quoted {
			space = i
		} else if r == '\n' {
			start = i + 1
		}
		if i-start >= width && space > start {
			runes[space], start = '\n', space+1
		}
	}
	return string(runes)
}

func (t *Table) write(out *strings.Builder, paint func(code, text string) string) {
	rows := [][]Cell{nil}
	for _, text := range t.Header {
		rows[0] = append(rows[0], Cell{Text: text})
	}
	rows = append(rows, t.Rows...)
	shown := func(c Cell) string {
		if c.Marked {
			return printable(c.Text) + " *"
		}
		return printable(c.Text)
	}
	widths := make([]int, len(t.Header))
	for _, row := range rows {
		for i, c := range row {
			widths[i] = max(widths[i], utf8.RuneCountInString(shown(c)))
		}
	}
	for r, row := range rows {
		line := "  "
		for i, c := range row {
			code := ""
			if r == 0 {
				code = "1"
			} else if c.Marked {
				code = "1;33"
			}
			if i > 0 && i == t.Inputs {
				line += "|  "
			}
			if widths[i] > 0 {
				line += paint(code, shown(c)) + strings.Repeat(" ", widths[i]-utf8.RuneCountInString(shown(c))+2)
			}
		}
		out.WriteString(strings.TrimRight(line, " ") + "\n")
	}
}

// HTML returns the document as markup for the body of a page.
func (d *Document) HTML() string {
	var out strings.Builder
	for _, b := range d.blocks {
		switch text := html.EscapeString(printable(b.text)); b.kind {
		case heading:
			out.WriteString("<h2>" + text + "</h2>\n")
		case paragraph:
			parts := strings.Split(text, "`")
			for i := 1; i < len(parts)-1; i += 2 {
				parts[i] = "<code>" + parts[i] + "</code>"
			}
			out.WriteString("<p>" + strings.Join(parts, "") + "</p>\n")
		case gap:
		case figure:
			out.WriteString("<figure>" + b.text + "</figure>\n")
		case grid:
			b.table.writeHTML(&out)
		default:
			out.WriteString("<pre>")
			for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
				out.WriteString(`<span class="line ` + b.change(line) + `">` + line + "\n</span>")
			}
			out.WriteString("</pre>\n")
		}
	}
	return out.String()
}

func (t *Table) writeHTML(out *strings.Builder) {
	out.WriteString(`<div class="table"><table>`)
	if t.Inputs > 0 {
		fmt.Fprintf(out, `<colgroup><col class="inputs" span="%d"></colgroup>`, t.Inputs)
	}
	out.WriteString("<thead><tr>")
	for _, text := range t.Header {
		out.WriteString(`<th scope="col">` + html.EscapeString(printable(text)) + "</th>")
	}
	out.WriteString("</tr></thead><tbody>\n")
	for _, row := range t.Rows {
		out.WriteString("<tr>")
		for _, c := range row {
			if text := html.EscapeString(printable(c.Text)); c.Marked {
				out.WriteString("<td><mark>" + text + " *</mark></td>")
			} else {
				out.WriteString("<td>" + text + "</td>")
			}
		}
		out.WriteString("</tr>\n")
	}
	out.WriteString("</tbody></table></div>\n")
}

// list joins words as a sentence does.
func list(words []string, conjunction string) string {
	const most = 8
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
