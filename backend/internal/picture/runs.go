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
	most     int              // events of one run
	children map[string]int   // edges, by their source and text
}

// RunsGraph pictures a few runs of a sketch whose states are too many to list: those of a counterexample,
// by name, or else some with small inputs. before and after are compiled from SpliceMarked texts of p.
// If after is not nil, the hole branches that only before takes are shown as cut.
func RunsGraph(m *lower.Meter, p *frontend.Program, before, after *lower.Code, stories []lower.Story, names []string, most int) *draw.Graph {
	runs := recordings(stories)
	t := &runTree{
		Graph: draw.Graph{
			Nodes: []draw.Node{{Shape: draw.Start}},
			Open:  "hole branch",
			Note:  "There are too many states to list, so these are just a few runs.",
		},
		holes:    p.Holes,
		most:     max(fewestEvents, most/len(runs)),
		children: map[string]int{},
	}
	for i, r := range runs {
		r.Steps = t.most
		if after != nil {
			t.add(after, r.Tell(m, after), nil, false)
		}
		var name []string
		if i < len(names) {
			name = []string{names[i]}
		}
		t.add(before, r.Tell(m, before), name, after != nil)
	}
	return &t.Graph
}

// fewestEvents shows a run's inputs and what first comes of them, however little room there is.
const fewestEvents = 2

// recordings returns those of the stories. Without any, it makes runs that take the last, the middle and the first
// option of every input.
func recordings(stories []lower.Story) []*recording.Recording {
	if len(stories) == 0 {
		last := func(n int) int { return n - 1 }
		middle := func(n int) int { return (n - 1) / 2 }
		return []*recording.Recording{recording.New(last), recording.New(middle), recording.New(recording.First)}
	}
	var runs []*recording.Recording
	for _, story := range stories {
		runs = append(runs, recording.Of(story))
	}
	return runs
}

// A walk follows one run down the tree.
type walk struct {
	*runTree
	names []string
	spare bool      // the repair has taken away whatever is new of this run, from a hole on
	at    int       // the node
	edge  draw.Edge // by which it goes on
}

// step goes on to a node, and adds it if no earlier run has come this way.
func (w *walk) step(node draw.Node) {
	key := fmt.Sprintf("%d %q %q", w.at, w.edge.Lines, node.Lines)
	if _, known := w.children[key]; !known {
		edge, gone := w.edge, w.Nodes[w.at].Faded
		edge.From, edge.To = w.at, len(w.Nodes)
		edge.Faded = gone
		edge.Cut = w.spare && edge.Open && !gone
		node.Faded = gone || edge.Cut
		w.children[key] = len(w.Edges)
		w.Nodes = append(w.Nodes, node)
		w.Edges = append(w.Edges, edge)
	}
	taken := &w.Edges[w.children[key]]
	taken.Runs = append(taken.Runs, w.names...)
	w.at, w.edge = taken.To, draw.Edge{Only: true}
}

// add puts in a run. If spare is set, the repair has taken away whatever is new of it from a hole on.
func (t *runTree) add(code *lower.Code, events []lower.Event, names []string, spare bool) {
	w := &walk{runTree: t, names: names, spare: spare, at: t.Start, edge: draw.Edge{Only: true}}
	var last []lower.Binding
	for _, e := range events[:min(len(events), t.most)] {
		switch e.Kind {
		case lower.InputEvent:
			head := e.At.Text()
			if e.At == code.Program.Entry.At {
				head = code.Program.Entry.Name + "(...)"
			}
			w.step(draw.Node{Shape: draw.Choice, Lines: lines(head, nil)})
			w.edge = draw.Edge{Lines: lines("", e.Bindings)}
		case lower.HoleEvent:
			h := t.holes[slices.IndexFunc(code.Program.Holes, func(h *frontend.Hole) bool { return h.At == e.At })]
			w.step(draw.Node{Shape: draw.Hole, Lines: lines(located(h.At), nil)})
			w.edge = draw.Edge{Open: true, Lines: lines(e.Text, nil)}
		case lower.FaultEvent:
			w.step(draw.Node{Shape: draw.Fault, Lines: lines(e.Text, nil)})
			return
		default:
			w.step(eventNode(e, last))
			if e.Halted {
				return
			}
			last = e.Bindings
		}
	}
	if events != nil {
		w.step(draw.Node{Shape: draw.More, Lines: []string{"and so on"}})
	}
}

// eventNode shows a step with the variables that have changed since the last one.
func eventNode(e lower.Event, last []lower.Binding) draw.Node {
	values := slices.DeleteFunc(slices.Clone(e.Bindings), func(b lower.Binding) bool {
		switch b.Name {
		case "result":
			return !e.Halted
		case "printed", "halted": // the head says so
			return true
		}
		isExpression := strings.ContainsAny(b.Name, " !([")
		return isExpression || slices.Contains(last, b)
	})
	switch {
	case e.Halted:
		return draw.Node{Shape: draw.Final, Lines: lines("ends", values)}
	case e.Prints:
		return draw.Node{Lines: lines("prints "+frontend.Quote(e.Text), values)}
	}
	return draw.Node{Lines: lines("observe", values)}
}
