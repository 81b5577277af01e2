package picture

import (
	"fmt"
	"strings"

	"darn/backend/internal/abridge"
	"darn/backend/internal/draw"
	"darn/backend/internal/export"
	"darn/lower"
)

// ModelGraph pictures a model.
func ModelGraph(k *lower.Model, marks Marks) *draw.Graph {
	p := &painter{
		Structure: &k.Structure,
		Marks:     marks,
		states:    k.States(),
		hidden:    func(n lower.Node) bool { return k.Kinds[n] != lower.Step },
		node:      func(n lower.Node) draw.Node { return stateNode(k, n) },
		edge:      func(from lower.Node, _ lower.Edge) draw.Edge { return draw.Edge{Open: k.Kinds[from] == lower.Branch} },
	}
	g := p.paint()
	g.Open = "may be cut"
	return g
}

func stateNode(k *lower.Model, n lower.Node) draw.Node {
	state := int(n - 1) // the root is no state
	head, values := fmt.Sprint("state ", k.Number(state)), k.Valuation(state)
	node := draw.Node{Shape: draw.Step, Lines: lines(head, values)}
	hasPropositions := k.Source.States != nil && !export.IsTyped(k)
	if hasPropositions {
		node.Lines = []string{head, propositionSet(values)}
	}
	if k.Final(n) {
		node.Shape = draw.Final
	}
	return node
}

// propositionSet lists the propositions that hold. It has only one line, which may therefore be longer.
func propositionSet(values []lower.Binding) string {
	var holds []string
	for _, b := range values {
		if b.Value == "TRUE" {
			holds = append(holds, b.Name)
		}
	}
	return abridge.OneLine("{"+strings.Join(holds, ", ")+"}", 2*labelWidth)
}
