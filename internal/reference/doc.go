// Package reference says what a sketch means in the plainest way there is: it walks the typed syntax, one run at
// a time, as docs/language.md describes.
//
// It is the second opinion on every verdict and the oracle of the tests, so it shares nothing with the engines. It
// imports only the front end and the definitions of package timing, and does its own arithmetic. Keep it obvious rather than fast.
//
// An Interpreter makes a Run under an Environment, and evaluates specs on runs. Sample looks for runs that take
// every branch, and All lists every run of a small program.
package reference
