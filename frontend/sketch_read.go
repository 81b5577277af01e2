package frontend

import (
	"iter"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/sketch"
)

// The parser stops at its first error. The reader then cuts the statement or top-level item that holds it out of the
// tokens, and parses again from the start of that item. So a valid sketch pays nothing for recovery, and the builder
// only ever sees a tree without errors. What is cut out is noted as lost, so that the checker does not miss it.

// A reader parses one text.
type reader struct {
	scanned []*token // without what has been cut out
	changes []change
	alone   bool // the text is a spec that is written apart from its sketch
	errors  *errorList
	lost    *losses

	cutShort bool // the text ends in a comment that is never closed
	// unsound says that it is not known where some function ends, so that names and types cannot be checked.
	unsound bool
}

func newReader(src *Source, errs *errorList, lost *losses) (r *reader, comments []Span) {
	r = &reader{errors: errs, lost: lost}
	r.scanned, comments = scan(src, lexSketch(src))
	r.screen()
	return r, comments
}

func lexSketch(src *Source) iter.Seq[lexeme] {
	return lexQuickly(src, sketch.QuickToken, sketch.SketchLexerSPACE, sketch.SketchLexerCOMMENT, sketch.NewSketchLexer)
}

// readProgram builds as much of p as its text allows. It abandons if that is not fit to be checked.
func readProgram(p *Program, errs *errorList, lost *losses) {
	r, comments := newReader(p.Source, errs, lost)
	p.Comments = comments
	b := &builder{program: p, errors: errs, lost: lost}
	b.sketch(r.sketch())
	if r.unsound {
		abandon()
	}
}

func readLoneSpec(p *Program, src *Source, errs *errorList) {
	r, _ := newReader(src, errs, newLosses())
	r.alone = true
	var tree sketch.ILoneSpecContext
	rule := func(p *sketch.SketchParser) { tree = p.LoneSpec() }
	if !r.parseQuickly(rule) {
		if s := r.parse(0, rule); s != nil {
			if !r.mend(s) {
				r.report(s, len(s.tokenList)-1)
			}
			return
		}
	}
	b := &builder{program: &Program{}, errors: errs, lost: r.lost}
	p.Specs = append(p.Specs, b.spec(tree.SpecBody()))
	p.Strings = append(p.Strings, b.program.Strings...)
}

// sketch returns the tree of all that has no syntax error.
func (r *reader) sketch() (tree sketch.ISketchContext) {
	const maxRounds = 2 * maxErrors // a cut may bring no new error
	rule := func(p *sketch.SketchParser) { tree = p.Sketch() }
	if len(r.errors.found) <= maxErrors && r.parseQuickly(rule) {
		return tree
	}
	from := 0
	for round := 0; round < maxRounds && len(r.errors.found) <= maxErrors; round++ {
		s := r.parse(from, rule)
		switch {
		case s != nil:
			from = s.at(s.item).at.Start
			r.recoverFrom(s)
		case from > 0:
			from = 0
		default:
			return tree
		}
	}
	abandon()
	return nil
}

// parseQuickly applies a rule to all tokens with a parser that cannot say what is wrong, and reports whether that
// came to its end. If not, only parse can tell whether there is an error.
func (r *reader) parseQuickly(rule func(*sketch.SketchParser)) bool {
	tokens := r.retagged()
	p := sketch.NewQuickParser(stream(tokens), abandon)
	p.AddParseListener(&nesting{})
	p.AddParseListener(&lineEnds{tokens: tokens, stop: func(int, *Error) { abandon() }})
	_, ended := try(func() { rule(p) })
	return ended
}

// parse applies a rule to the tokens from some offset in the text on, and returns the first syntax error, if any.
func (r *reader) parse(from int, rule func(*sketch.SketchParser)) (stopped *slip) {
	tokens := r.retagged()
	tokens = tokens[tokens.indexAt(from):]
	p := sketch.NewSketchParser(stream(tokens))
	stop := func(offender int, plain *Error) {
		stopped = newSlip(p, tokens, offender, plain, r.alone)
		abandon()
	}
	watch(p.BaseParser, tokens, stop)
	p.AddParseListener(&lineEnds{tokens: tokens, stop: stop})
	if e, _ := try(func() { rule(p) }); e != nil {
		panic(e) // a limit is met
	}
	return stopped
}

// recoverFrom reports a syntax error, and mends it or cuts out what holds it.
func (r *reader) recoverFrom(s *slip) {
	if r.mend(s) {
		return
	}
	switch open, extra := s.unclosedBlock(), s.extraBrace(); {
	case open != nil || s.atEnd():
		if !r.cutShort {
			r.errors.add(s.neverClosed(open))
		}
		end := s.start
		if s.atEnd() {
			end = len(s.tokenList) - 1
		}
		r.lost.declarations(s.tokenList[s.item:end])
		r.replace(s.at(s.item), s.at(end))
	case extra >= 0:
		r.errors.add(s.outsideFunction())
		r.unsound = true
		r.replace(s.at(s.start), s.at(extra+1))
	default:
		r.cutOut(s)
	}
}

// cutOut drops a statement or an item. If the error is in front of a body, it replaces just the head, so that the
// errors in the body are found too.
func (r *reader) cutOut(s *slip) {
	end, head := s.end(), []string{";"}
	body := s.bodyBefore(end)
	if body >= 0 {
		end = body
	}
	r.report(s, end)
	cut := s.tokenList[s.start:end]
	switch {
	case s.inBlock:
		r.lost.statement(s.at(s.start).at, cut)
		if body >= 0 && s.startsWith("if") {
			head = []string{"if", "(", "true", ")"}
		} else if body >= 0 {
			head = []string{"while", "(", "true", ")"}
		}
	case body >= 0:
		r.lost.functionHead(cut)
		head = []string{"void", headless, "(", ")"}
	case !s.meansSpec():
		r.lost.declarations(cut)
	}
	r.replace(s.at(s.start), s.at(end), head...)
}

// headless is the name of a function whose head is cut out.
const headless = ""

// report notes a syntax error, and the stray characters up to token end. One of those may be its real cause.
func (r *reader) report(s *slip, end int) {
	explained := r.cutShort && s.atEnd()
	for _, e := range s.tokenList[s.start:end].strays() {
		r.errors.add(e)
		explained = explained || e.At.Line() <= s.at(s.offender).at.Line()
	}
	if !explained {
		r.errors.add(s.explain())
	}
}

// replace puts some words in the place of the tokens from first up to next.
func (r *reader) replace(first, next *token, words ...string) {
	var made []*token
	for _, word := range words {
		made = append(made, madeUp(word, first.at.start()))
	}
	r.splice(first, next, made)
}

func (r *reader) splice(first, next *token, made []*token) {
	r.scanned = slices.Concat(r.scanned[:r.indexOf(first)], made, r.scanned[r.indexOf(next):])
}

// indexOf returns where a token that the parser has seen starts among those scanned, with any words omitted before it.
func (r *reader) indexOf(t *token) int {
	i := tokenList(r.scanned).indexAt(t.at.Start)
	for i > 0 && r.scanned[i-1].kind == omitted {
		i--
	}
	return i
}

// madeUp returns a token that is not in the text.
func madeUp(text string, at Span) *token {
	return &token{Token: blank, kind: kindOf(text), at: at, text: text}
}

func kindOf(text string) int {
	switch text {
	case "true":
		return sketch.SketchLexerBOOLEAN
	case "0":
		return sketch.SketchLexerNUMBER
	}
	if kind, ok := sketch.Literal(text); ok {
		return kind
	}
	return sketch.SketchLexerNAME
}

// lineEnds requires a semicolon or the end of the line where the grammar makes the semicolon optional.
type lineEnds struct {
	antlr.BaseParseTreeListener
	tokens tokenList
	stop   func(offender int, plain *Error)
}

func (l *lineEnds) ExitEveryRule(ctx antlr.ParserRuleContext) {
	if !needsLineEnd(ctx) {
		return
	}
	i := ctx.GetStop().GetTokenIndex() + 1
	next := l.tokens.at(i)
	closes := l.tokens.is(i, ";", "}") || next.kind == antlr.TokenEOF
	if !closes && l.tokens.continuesLine(i) {
		l.stop(i, next.at.Errorf("expected `;` or a new line before `%s`", brief(next.at)))
	}
}

func needsLineEnd(ctx antlr.ParserRuleContext) bool {
	switch c := ctx.(type) {
	case *sketch.JumpContext, *sketch.DoStmtContext, *sketch.FieldsContext, *sketch.SpecContext:
		return true
	case *sketch.SimpleContext:
		_, isStatement := c.GetParent().(*sketch.StatementContext)
		return isStatement
	case *sketch.DefinitionContext:
		return c.Function() == nil
	}
	return false
}
