package randmodel

import (
	"regexp"
	"slices"
	"strconv"
)

var (
	comment     = regexp.MustCompile(`--.*`)
	token       = regexp.MustCompile(`[A-Za-z_][\w$#-]*|-?0[us]d\d+_\d+|-?\d+|->|!=|\S`)
	decimalWord = regexp.MustCompile(`^(-?)0([us])d(\d+)_(\d+)$`)
)

// A parser reads the little that darn writes: names in main, values, and conditions that compare and join them.
// It refuses all else.
type parser struct {
	tokens []string
	*tree
}

func (t *tree) parser(text string) *parser {
	return &parser{token.FindAllString(comment.ReplaceAllString(text, ""), -1), t}
}

func (p *parser) take() string {
	if len(p.tokens) == 0 {
		refuse("the text ends early")
	}
	first := p.tokens[0]
	p.tokens = p.tokens[1:]
	return first
}

func (p *parser) skip(text string) bool {
	if len(p.tokens) == 0 || p.tokens[0] != text {
		return false
	}
	p.take()
	return true
}

func (p *parser) expect(text string) {
	if found := p.take(); found != text {
		refuse("found %s for %s", found, text)
	}
}

// constraints reads TRANS sections to the end.
func (p *parser) constraints() (all []*expr) {
	for len(p.tokens) > 0 {
		p.expect("TRANS")
		all = append(all, p.infix("->", "|", "&", "!=", "="))
		p.skip(";")
	}
	return all
}

// infix reads operators, of which the first binds least. Grouping to the right is wrong only for a chain of comparisons.
func (p *parser) infix(operators ...string) *expr {
	if len(operators) == 0 {
		return p.primary()
	}
	left := p.infix(operators[1:]...)
	if p.skip(operators[0]) {
		return apply(operators[0], left, p.infix(operators...))
	}
	return left
}

func (p *parser) primary() *expr {
	text := p.take()
	switch text {
	case "!", "next":
		return apply(text, p.primary())
	case "(":
		e := p.infix("->", "|", "&", "!=", "=")
		p.expect(")")
		return e
	case "TRUE", "FALSE":
		return constant(boolean(text == "TRUE"))
	}
	if n, err := strconv.Atoi(text); err == nil {
		return number(n)
	}
	if parts := decimalWord.FindStringSubmatch(text); parts != nil {
		width, _ := strconv.Atoi(parts[3])
		n, _ := strconv.Atoi(parts[1] + parts[4])
		return constant(word(map[string]kind{"u": unsignedWord, "s": signedWord}[parts[2]], width, n))
	}
	return p.reference(named(text))
}

// reference reads the rest of a name. The name of a process is also a value, that of the selector.
func (p *parser) reference(e *expr) *expr {
	for {
		switch {
		case p.skip("."):
			e = member(e, p.take())
		case p.skip("["):
			e = element(e, p.primary().value.n)
			p.expect("]")
		default:
			v := symbol(e.String())
			if slices.ContainsFunc(p.variables, func(x *variable) bool { return slices.Contains(x.typ.values, v) }) {
				return constant(v)
			}
			return e
		}
	}
}
