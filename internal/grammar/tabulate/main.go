// Command tabulate prints sketch_tables.go, in which package sketch finds what ANTLR's lexer and parser would learn
// at run time. It asks those two themselves, so it knows nothing of the grammar. grammar/generate.sh runs it.
//
//	tabulate sketch_parser.go
package main

import (
	"fmt"
	"log"
	"os"
	"strings"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) != 2 {
		log.Fatal("usage: tabulate sketch_parser.go")
	}
	parser, err := os.ReadFile(os.Args[1])
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print("// Code generated from Sketch.g4 by internal/grammar/tabulate. DO NOT EDIT.\n\npackage sketch\n")
	printLexer()
	printParser(string(parser))
}

// list writes numbers as the elements of an array.
func list(numbers []int) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(numbers), "[]"), " ", ", ")
}
