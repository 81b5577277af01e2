// Package sketch is the generated parser of the sketch language as release 0.1.0 had it. It is not generated again,
// because every change to a grammar changes the exported names of its parser.
//
// Deprecated: darn does not use it, and it knows no later form of the language. Use darn/frontend.Parse.
package sketch
