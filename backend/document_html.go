package backend

import (
	"fmt"
	"html"
	"strings"
)

// escaped returns a user's text as markup.
func escaped(text string) string { return html.EscapeString(printable(text)) }

func (b block) writeHTML(out *strings.Builder) {
	switch b.kind {
	case heading:
		out.WriteString("<h2>" + escaped(b.text) + "</h2>\n")
	case paragraph:
		out.WriteString("<p>" + markCode(escaped(b.text)) + "</p>\n")
	case figure: // the only block whose text is markup already
		out.WriteString("<figure>" + b.text + "</figure>\n")
	case grid:
		b.table.writeHTML(out)
	case listing, diff:
		out.WriteString("<pre>")
		for _, line := range b.lines() {
			fmt.Fprintf(out, "<span class=\"line %s\">%s\n</span>", b.changeOf(line), html.EscapeString(line))
		}
		out.WriteString("</pre>\n")
	}
}

// markCode turns each pair of backquotes into a code element, and drops one that has no partner.
func markCode(markup string) string {
	parts := strings.Split(markup, "`")
	for i := 1; i < len(parts)-1; i += 2 {
		parts[i] = "<code>" + parts[i] + "</code>"
	}
	return strings.Join(parts, "")
}

func (t *Table) writeHTML(out *strings.Builder) {
	out.WriteString(`<div class="table"><table>`)
	if t.Inputs > 0 {
		fmt.Fprintf(out, `<colgroup><col class="inputs" span="%d"></colgroup>`, t.Inputs)
	}
	out.WriteString("<thead><tr>")
	for _, text := range t.Header {
		out.WriteString(`<th scope="col">` + escaped(text) + "</th>")
	}
	out.WriteString("</tr></thead><tbody>\n")
	for _, row := range t.Rows {
		out.WriteString("<tr>")
		for _, c := range row {
			text := html.EscapeString(c.shown())
			if c.Marked {
				text = "<mark>" + text + "</mark>"
			}
			out.WriteString("<td>" + text + "</td>")
		}
		out.WriteString("</tr>\n")
	}
	out.WriteString("</tbody></table></div>\n")
}
