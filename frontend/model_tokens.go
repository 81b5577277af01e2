package frontend

import "darn/grammar/model"

func modelParser(tokens []*token) *model.ModelParser {
	for _, t := range tokens {
		if t.kind == model.ModelLexerSTRAY {
			fail(t.at, "%s", strayMessage(t.GetText()))
		}
	}
	p := model.NewModelParser(stream(tokens))
	watch(p.BaseParser, tokens, func(_ int, plain *Error) { panic(plain) })
	return p
}

func adjacent(a, b *token) bool { return a.at.End == b.at.Start }

// joinNames makes one token of a name that holds `.`, or an index before one, and of a name that holds `-`
// if declared accepts it. Otherwise `x-1` is a difference.
func joinNames(tokens []*token, declared func(name string) bool) []*token {
	var out []*token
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
	go model.ModelParserInit()
	tokens, _ := scan(src, lex(src.Span(0, len(src.Text)), model.NewModelLexer))
	return tokens
}
