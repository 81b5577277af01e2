// Package backend turns repairs back into things that people read. Each job has a room under internal, and a
// file here as its door:
//
//	lift.go       lift      tables of values into short expressions
//	code.go       emit      Go and C
//	pictures.go   picture   graphs, as SVG and DOT
//	exports.go    export    structures in the formats of AutoHyper and NuSMV
//
// The room for reports is the files document*.go, trace.go and comparison.go: paragraphs and tables, for a terminal
// or a page. It has no package of its own because its types are exported.
//
// Functions that take a *lower.Meter must be called inside its Do.
package backend
