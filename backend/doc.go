// Package backend turns repairs back into things that people read: fillings and source text, Go and C,
// graphs, and the tables and documents of a report.
//
// Functions that take a *lower.Meter must be called inside its Do.
package backend
