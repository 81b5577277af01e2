package picture

import (
	"fmt"
	"slices"
	"strings"

	"darn/backend/internal/draw"
	"darn/backend/internal/recording"
	"darn/frontend"
	"darn/lower"
)

// A runTree joins runs where they begin alike.
type runTree struct {
	draw.Graph
	holes    []*frontend.Hole // as the user wrote them
	most     int
	children map[string]int // edges, by their source and text
}

// RunsGraph pictures a few runs of a sketch whose states are too many to list: those of a counterexample,
// by name, or else some with small inputs. before and after are compiled from SpliceMarked texts of p.
// If after is not nil, the hole branches that only before takes are shown as cut.
func RunsGraph(m *lower.Meter, p *frontend.Program, before, after *lower.Code, stories []lower.Story, names []string, most int) *draw.Graph {
	t := &runTree{holes: p.Holes, children: map[string]int{}}
	t.Open, t.Note, t.Nodes = "hole branch", "There are too many states to list, so these are just a few runs.", []draw.Node{{Shape: draw.Start}}
	var runs []*recording.Recording
	for _, story := range stories {
		runs = append(runs, recording.Of(story))
	}
	for i := 0; len(stories) == 0 && i < 3; i++ {
		runs = append(runs, recording.New(func(n int) int { return (n - 1) * (2 - i) / 2 }))
	}
	t.most = max(2, most/len(runs))
	for i, r := range runs {
		r.Steps = t.most
		if after != nil {
			t.add(after, r.Tell(m, after), nil, false)
		}
		t.add(before, r.Tell(m, before), names[min(i, len(names)):min(i+1, len(names))], after != nil)
	}
	return &t.Graph
}

// add puts in a run. If spare is set, the repair has taken away whatever is new of it from a hole on.
func (t *runTree) add(code *lower.Code, events []lower.Event, names []string, spare bool) {
	at, gone, edge := t.Start, false, draw.Edge{Only: true}
	step := func(node draw.Node) {
		key := fmt.Sprintf("%d %q %q", at, edge.Lines, node.Lines)
		if _, known := t.children[key]; !known {
			edge.From, edge.To, edge.Faded, edge.Cut = at, len(t.Nodes), gone, spare && edge.Open && !gone
			t.children[key], node.Faded = len(t.Edges), gone || edge.Cut
			t.Nodes, t.Edges = append(t.Nodes, node), append(t.Edges, edge)
		}
		taken := &t.Edges[t.children[key]]
		taken.Runs = append(taken.Runs, names...)
		at, gone, edge = taken.To, t.Nodes[taken.To].Faded, draw.Edge{Only: true}
	}
	var last []lower.Binding
	for i, e := range events {
		if i == t.most {
			break
		}
		switch e.Kind {
		case lower.InputEvent:
			head := e.At.Text()
			if e.At == code.Program.Entry.At {
				head = code.Program.Entry.Name + "(...)"
			}
			step(draw.Node{Shape: draw.Choice, Lines: lines(head, nil)})
			edge = draw.Edge{Lines: lines("", e.Bindings)}
		case lower.HoleEvent:
			h := t.holes[slices.IndexFunc(code.Program.Holes, func(h *frontend.Hole) bool { return h.At == e.At })]
			step(draw.Node{Shape: draw.Hole, Lines: lines(fmt.Sprintf("line %d: %s", h.At.Line(), h.At.Text()), nil)})
			edge = draw.Edge{Open: true, Lines: lines(e.Text, nil)}
		case lower.FaultEvent:
			step(draw.Node{Shape: draw.Fault, Lines: lines(e.Text, nil)})
			return
		default:
			step(eventNode(e, last))
			if last = e.Bindings; e.Halted {
				return
			}
		}
	}
	if events != nil {
		step(draw.Node{Shape: draw.More, Lines: []string{"and so on"}})
	}
}

// eventNode shows a step with the variables that have changed since the last one.
func eventNode(e lower.Event, last []lower.Binding) draw.Node {
	values := slices.DeleteFunc(slices.Clone(e.Bindings), func(b lower.Binding) bool {
		if b.Name == "result" {
			return !e.Halted
		}
		return b.Name == "printed" || b.Name == "halted" || strings.ContainsAny(b.Name, " !([") || slices.Contains(last, b)
	})
	switch {
	case e.Halted:
		return draw.Node{Shape: draw.Final, Lines: lines("ends", values)}
	case e.Prints:
		return draw.Node{Lines: lines("prints "+frontend.Quote(e.Text), values)}
	}
	return draw.Node{Lines: lines("observe", values)}
}
