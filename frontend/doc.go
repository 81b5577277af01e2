// Package frontend turns text into typed programs, specs and models that remember where they came from.
//
// A sketch passes through four stages. Decode undoes the way the file was saved. The generated parser
// reads the tokens, after a pass that retags the words which are keywords only in a spec. A builder
// turns the parse tree into Expr and Stmt values and applies operator precedence; no ANTLR type gets
// further than that. The checker then resolves names, folds constants, and gives each expression a
// type and each hole its view.
//
// The package also holds the one definition of what operators and stores compute (Op.Apply and
// Type.Store), which every later stage calls.
package frontend
