// Package frontend turns text into typed programs, specs and models that remember where they came from.
//
// A sketch passes through four stages. Decode undoes the way the file was saved. The generated parser
// reads the tokens, after passes that retag the words which are keywords only in some places. A builder
// turns the parse tree into Expr and Stmt values and applies operator precedence; no ANTLR type gets
// further than that. The checker then resolves names, folds constants, and gives each expression a
// type and each hole its view.
//
// One run finds all independent errors of a sketch. sketch_read.go says how the parser goes on after one, and
// check_recover.go how the checker does. What to write instead comes from sketch_mend.go and sketch_hints*.go for
// syntax, and from check_advice.go and the tables in advice.go for names and types. A model's reader stops at its
// first error.
//
// The package also holds the one definition of what operators and stores compute (Op.Apply and
// Type.Store), which every later stage calls.
//
// Models and the formulas over them have a grammar, a builder and a checker of their own, and share the rest.
//
//	                 sketches           models and their formulas
//	entry points     parse.go           model.go, formula.go
//	what they give   program.go         model.go
//	tokens           sketch_*.go        model_tokens.go, smv_tokens.go, formula_tokens.go
//	building         build*.go          model_build.go, spelling.go, smv.go, explicit.go
//	checking         check*.go, fold.go model_check.go, model_joined.go, model_quotes.go, model_sets.go
//
// A function with a parameter `T a[]` is checked once for each length, in instances*.go.
//
// Both use source.go for text and places, tokens.go, token_stream.go and syntax_errors.go around the generated
// parsers, climb.go for precedence, ops.go and types.go for what values mean, and errors*.go and suggest.go for
// complaints. format.go prints an expression as source.
package frontend
