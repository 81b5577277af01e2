// Package lower turns a program or a model into a Kripke structure, and its specs into formulas over
// that structure.
//
// A sketch is compiled once, to flat code with every call inlined (Compile). That code is the one
// definition of the language's meaning, and three things run it: Execute follows a single run, Explore
// lists all states, and Unroll holds all runs as a circuit.
//
// A Structure has silent nodes between its steps. At a Choice the environment decides, and no repair
// may cut a branch. At a Branch a repair decides, and all Branch nodes of one Group keep the same
// branches. A group is a hole with one value of its view, so a repair is a table, and a table can be
// written as an expression. A model is the case in which each state has a group of its own.
//
// Work that can be long takes a *Meter and must be called inside Meter.Do.
package lower
