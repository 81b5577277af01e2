// Package promises has only a test, which fails if darn's exported Go names change in a way that could break a
// program that uses them.
//
// testdata holds descriptions of those names, as golang.org/x/exp/apidiff reads them: one for the first release, and
// one for all that has been promised so far. The test also fails on a name that is in neither, since exporting one
// is a promise for good. If that is meant, `make promises` records it.
package promises
