package backend

import (
	"darn/backend/internal/document"
	"darn/frontend"
	"darn/lower"
)

type (
	// A Document is a report that can be written for a terminal or as HTML.
	Document = document.Document
	// A Table has a row of headings and further rows of the same length.
	Table = document.Table
	// A Cell is a piece of a table.
	Cell = document.Cell
	// A Trace is one run of a counterexample.
	Trace = document.Trace
	// A Step is a step of a trace with the decisions that lead to it.
	Step = document.Step
	// A Value is something that was decided or can be read, written as in the source.
	Value = document.Value
)

// Style is the style sheet for the markup of a Document.
var Style = document.Style

// SketchTrace returns the trace of a story, with the values of the watched terms at each step.
func SketchTrace(name string, story lower.Story, watched []int) Trace {
	return document.SketchTrace(name, story, watched)
}

// ModelTrace returns the trace of a path through a model.
func ModelTrace(name string, k *lower.Model, p lower.Path) Trace {
	return document.ModelTrace(name, k, p)
}

// Title returns how a report refers to a spec.
func Title(spec *frontend.Spec) string { return document.Title(spec) }

// PlainWords says what a spec asks, without the logic's symbols.
func PlainWords(spec *frontend.Spec) string { return document.PlainWords(spec) }

// Names joins names in backquotes as a sentence does.
func Names(names []string) string { return document.Names(names) }
