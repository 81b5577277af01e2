package frontend

import (
	"iter"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/model"
)

// parseModelTokens applies a rule of the grammar to some tokens: by the tables, and if those give up, with the parser that
// can say what is wrong.
func parseModelTokens[Tree antlr.Tree](tokens []*token, rule func(*model.ModelParser) Tree) (tree Tree) {
	for _, t := range tokens {
		if t.kind == model.ModelLexerSTRAY {
			fail(t.at, "%s", strayMessage(t.GetText()))
		}
	}
	quick := model.NewQuickParser(stream(tokens), abandon)
	quick.AddParseListener(&nesting{})
	if _, ended := try(func() { tree = rule(quick) }); ended {
		return tree
	}
	p := model.NewModelParser(stream(tokens))
	watch(p.BaseParser, tokens, func(_ int, plain *Error) { panic(plain) })
	return rule(p)
}

func adjacent(a, b *token) bool { return a.at.End == b.at.Start }

// joinNames makes one token of a name that holds `.`, or an index before one, and of a name that holds `-`
// if declared accepts it. Otherwise `x-1` is a difference.
func joinNames(tokens []*token, declared func(name string) bool) []*token {
	out := make([]*token, 0, len(tokens))
	text := func(i int) string {
		if i < len(tokens) && adjacent(tokens[i-1], tokens[i]) {
			return tokens[i].GetText()
		}
		return ""
	}
	word := func(i int) bool {
		return text(i) != "" && (tokens[i].kind == model.ModelLexerNAME || tokens[i].kind == model.ModelLexerNUMBER)
	}
	for i := 0; i < len(tokens); i++ {
		t, hyphen := tokens[i], false
		for end := i; t.kind == model.ModelLexerNAME; {
			next := end + 1
			for text(next) == "[" && word(next+1) && text(next+2) == "]" {
				next += 3 // past the index and its two brackets
			}
			joint, indexed := text(next), next > end+1
			joins := joint == "." || joint == "-" && !indexed
			if !joins || !word(next+1) {
				break
			}
			end, hyphen = next+1, hyphen || joint == "-"
			if at := t.at.to(tokens[end].at); !hyphen || declared(at.Text()) {
				t, i = newToken(t.kind, at), end
			}
		}
		out = append(out, t)
	}
	return out
}

func scanModel(src *Source) []*token {
	tokens, _ := scan(src, lexModel(src))
	return tokens
}

func lexModel(src *Source) iter.Seq[lexeme] {
	return lexQuickly(src, model.QuickToken, model.ModelLexerSPACE, model.ModelLexerCOMMENT, model.NewModelLexer)
}
