package frontend

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/sketch"
	"darn/internal/randsketch"
)

func TestTheTablesLexAsANTLRDoes(t *testing.T) {
	pieces := strings.Fields(`/* */ // " ' \ '\x1B' <-> <<= >>= ?? .. ++ -- 0x1F uint int 8 16 32 bool string true false
		spec enum where if then else while for break continue return observe const void é “ 𝑥`)
	pieces = append(pieces, "\u00A0", "\u200B", "\xFF")
	for c := range rune(128) {
		pieces = append(pieces, string(c))
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 20_000 {
		text := ""
		for range random.IntN(12) {
			text += pieces[random.IntN(len(pieces))]
		}
		src := NewSource("file", text)
		got, want := slices.Collect(lexSketch(src)), slices.Collect(lex(src.Span(0, len(text)), sketch.NewSketchLexer))
		if !slices.Equal(got, want) {
			t.Fatalf("%q is read as %v, and by ANTLR as %v", text, got, want)
		}
	}
}

// writeTree writes a parse tree with the rule of each node and the number of each token.
func writeTree(out *strings.Builder, tree antlr.Tree) {
	if leaf, ok := tree.(antlr.TerminalNode); ok {
		fmt.Fprint(out, " ", leaf.GetSymbol().GetTokenIndex())
		return
	}
	fmt.Fprintf(out, " (%T", tree)
	for _, child := range tree.GetChildren() {
		writeTree(out, child)
	}
	out.WriteString(")")
}

// parseBothWays requires that a tree from the quick parser is ANTLR's, and reports which of them gave one.
func parseBothWays(t *testing.T, text string) (quick, valid bool) {
	t.Helper()
	src := NewSource("file", text)
	r, _ := newReader(src, &errorList{sources: []*Source{src}}, newLosses())
	var got, want strings.Builder
	quick = r.parseQuickly(func(p *sketch.SketchParser) { writeTree(&got, p.Sketch()) })
	valid = r.parse(0, func(p *sketch.SketchParser) { writeTree(&want, p.Sketch()) }) == nil
	if got.String() != want.String() && quick {
		t.Fatalf("the quick parser reads\n%s\nas\n%s\nand ANTLR as\n%s", text, &got, &want)
	}
	return quick, valid
}

func TestTheTablesParseAsANTLRDoes(t *testing.T) {
	texts := withTokensOutOfPlace(t)
	for seed := range uint64(200) {
		texts = append(texts, randsketch.New(seed, randsketch.Options{Holes: 3, Wide: true, Endless: true}).Text)
	}
	for _, text := range texts {
		if quick, valid := parseBothWays(t, text); valid && !quick && !rangeInBrackets.MatchString(text) {
			t.Errorf("the quick parser gives up on\n%s", text)
		}
	}
}

// rangeInBrackets matches the one place where the tables may guess wrongly: `(int<0..3>(x))` starts as a cast does.
var rangeInBrackets = regexp.MustCompile(`\(\s*int\s*<`)

func TestAWrongGuessIsNoError(t *testing.T) {
	const text = "void main(int x) { Print((int<0..3>(x))); }"
	if quick, _ := parseBothWays(t, text); quick {
		t.Error("the quick parser now reads this text, so the test needs another")
	}
	if _, err := Parse(NewSource("file", text)); err != nil {
		t.Error(err)
	}
}
