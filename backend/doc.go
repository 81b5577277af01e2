// Package backend turns repairs back into things that people read. It is the door to five rooms under internal,
// with one file for each:
//
//	lift.go       lift      tables of values into short expressions
//	code.go       emit      Go and C
//	pictures.go   picture   graphs, as SVG and DOT
//	exports.go    export    structures in the formats of AutoHyper and NuSMV
//	documents.go  document  the paragraphs and tables of a report, for a terminal or a page
//
// Functions that take a *lower.Meter must be called inside its Do.
package backend
