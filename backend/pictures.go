package backend

import (
	"darn/backend/internal/draw"
	"darn/backend/internal/picture"
	"darn/frontend"
	"darn/lower"
)

// A Graph is a picture of a structure, or of the part of it that matters.
type Graph struct{ draw.Graph }

// SVG draws the graph.
func (g *Graph) SVG() string { return draw.SVG(&g.Graph) }

// DOT writes the graph for Graphviz.
func (g *Graph) DOT() string { return draw.DOT(&g.Graph) }

// Marks say what a picture should point out.
type Marks struct {
	Cut   []lower.Edge // in order
	Paths []lower.Path // a counterexample
	Names []string     // of the paths
	// Most is the number of states above which a structure is cut down.
	Most int
}

// SketchGraph pictures a sketch.
func SketchGraph(l *lower.Listed, marks Marks) *Graph {
	return &Graph{*picture.SketchGraph(l, picture.Marks(marks))}
}

// ModelGraph pictures a model.
func ModelGraph(k *lower.Model, marks Marks) *Graph {
	return &Graph{*picture.ModelGraph(k, picture.Marks(marks))}
}

// RunsGraph pictures a few runs of a sketch whose states are too many to list: those of a counterexample,
// by name, or else some with small inputs. before and after are compiled from SpliceMarked texts of p.
// If after is not nil, the hole branches that only before takes are shown as cut.
func RunsGraph(m *lower.Meter, p *frontend.Program, before, after *lower.Code, stories []lower.Story, names []string, most int) *Graph {
	return &Graph{*picture.RunsGraph(m, p, before, after, stories, names, most)}
}

// BranchNumbers returns the number of each group's first branch, when all branches are counted in a row.
func BranchNumbers(k *lower.Structure) []int { return picture.BranchNumbers(k) }
