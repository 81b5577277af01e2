package randsketch

import "strings"

// A stmt is the text of a statement, with no line break at its end.
type stmt struct {
	code    string
	dangles bool // it ends in an `if` that would take a following `else`
}

// shortLine is the longest statement that may share a line with the braces around it.
const shortLine = 48

var remarks = []string{"// note", "// x = ?; }", `/* "spec */`, "/* two\n   lines */", "/**/", "// é /*"}

// ended adds the semicolon, which is optional as every statement ends its line or its block.
func (g *generator) ended(code string) stmt {
	// A brace on the next line would turn `?` into `?{`, and a variable `case` may be taken for the start of a label.
	end := strings.TrimRight(code, closeMark)
	mayRunOn := strings.HasSuffix(end, "?") || strings.HasSuffix(end, "case")
	if g.chance(g.semicolons) && !mayRunOn {
		return stmt{code: code}
	}
	return stmt{code: code + ";"}
}

func (g *generator) lines(list []stmt) string {
	codes := make([]string, len(list))
	for i, s := range list {
		codes[i] = s.code
		if g.chance(g.comments) {
			codes[i] += " " + oneOf(g.dice, remarks...)
		}
	}
	return strings.Join(codes, "\n")
}

func (g *generator) block(list []stmt) stmt {
	switch {
	case len(list) == 0:
		return stmt{code: "{}"}
	case len(list) == 1 && len(list[0].code) <= shortLine && !strings.Contains(list[0].code, "\n"):
		return stmt{code: "{ " + list[0].code + " }"}
	}
	return stmt{code: "{\n  " + strings.ReplaceAll(g.lines(list), "\n", "\n  ") + "\n}"}
}

// body writes a branch or the body of a loop, without braces if it can and the dice agree.
func (g *generator) body(list []stmt) stmt {
	switch {
	case len(list) == 0 && g.chance(evenly):
		return stmt{code: ";"}
	case len(list) == 1 && g.chance(evenly+sometimes):
		return list[0]
	}
	return g.block(list)
}

func headed(head string, body stmt) stmt {
	body.code = head + " " + body.code
	return body
}

func (g *generator) ifThen(test string, then []stmt) stmt {
	s := headed("if ("+test+")", g.body(then))
	s.dangles = true
	return s
}

func (g *generator) ifElse(test string, then, otherwise []stmt) stmt {
	first := g.body(then)
	if first.dangles {
		first = g.block(then)
	}
	gap := "\n"
	if strings.HasSuffix(first.code, "\n}") {
		gap = " "
	}
	return headed("if ("+test+") "+first.code+gap+"else", g.body(otherwise))
}
