package backend

import (
	"darn/backend/internal/picture"
	"darn/frontend"
	"darn/lower"
)

type (
	// A Graph is a picture of a structure, or of the part of it that matters.
	Graph = picture.Graph
	// Marks say what a picture should point out.
	Marks = picture.Marks
)

// SketchGraph pictures a sketch.
func SketchGraph(l *lower.Listed, marks Marks) *Graph { return picture.SketchGraph(l, marks) }

// ModelGraph pictures a model.
func ModelGraph(k *lower.Model, marks Marks) *Graph { return picture.ModelGraph(k, marks) }

// RunsGraph pictures a few runs of a sketch whose states are too many to list: those of a counterexample,
// by name, or else some with small inputs. before and after are compiled from p with each filling e written as
// ??(e). If after is not nil, the hole branches that only before takes are shown as cut.
func RunsGraph(m *lower.Meter, p *frontend.Program, before, after *lower.Code, stories []lower.Story, names []string, most int) *Graph {
	return picture.RunsGraph(m, p, before, after, stories, names, most)
}

// BranchNumbers returns the number of each group's first branch, when all branches are counted in a row.
func BranchNumbers(k *lower.Structure) []int { return picture.BranchNumbers(k) }
