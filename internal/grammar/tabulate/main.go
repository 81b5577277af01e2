// Command tabulate prints the tables in which package quick finds what a generated lexer and parser would learn at run
// time. It asks those two themselves, so it knows nothing of the grammar. grammar/generate.sh runs it.
//
//	tabulate Sketch sketch_parser.go
package main

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"darn/internal/grammar/model"
	"darn/internal/grammar/sketch"
)

// A grammar makes its lexer and its parser.
type grammar struct {
	lexer  func(antlr.CharStream) *antlr.BaseLexer
	parser func(antlr.TokenStream) *antlr.BaseParser
}

var grammars = map[string]grammar{
	"Sketch": {
		func(in antlr.CharStream) *antlr.BaseLexer { return sketch.NewSketchLexer(in).BaseLexer },
		func(in antlr.TokenStream) *antlr.BaseParser { return sketch.NewSketchParser(in).BaseParser },
	},
	"Model": {
		func(in antlr.CharStream) *antlr.BaseLexer { return model.NewModelLexer(in).BaseLexer },
		func(in antlr.TokenStream) *antlr.BaseParser { return model.NewModelParser(in).BaseParser },
	},
}

func main() {
	log.SetFlags(0)
	if len(os.Args) != 3 || grammars[os.Args[1]].lexer == nil {
		log.Fatal("usage: tabulate Sketch|Model parser.go")
	}
	name := os.Args[1]
	parser, err := os.ReadFile(os.Args[2])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("// Code generated from %s.g4 by internal/grammar/tabulate. DO NOT EDIT.\n\npackage %s\n", name, strings.ToLower(name))
	fmt.Print("\nimport \"darn/internal/grammar/quick\"\n")
	grammars[name].printLexer()
	grammars[name].printParser(string(parser))
}

// list writes numbers as the elements of an array.
func list(numbers []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers), "[]"), " ", ", ")
}
