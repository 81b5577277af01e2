package backend

// A Graph is a picture of a structure.
type Graph struct{}

// SVG draws it.
func (g *Graph) SVG() string { return "" }
