package ltl

import "darn/lower"

// A Query is a conjunction or disjunction of queries, or else a leaf: a body under a prefix.
type Query struct {
	Kind  Kind // And, Or, or Atom for a leaf
	Parts []*Query

	Body *Node
	// Blocks lists the traces that Body reads, in runs of one quantifier that alternate.
	Blocks [][]int
	Exists bool // the quantifier of the first block
}

// Split pushes the quantifiers of f inward as far as its conjunctions and disjunctions allow. That is
// sound because every structure has a trace.
func Split(f *lower.Formula) *Query {
	s := splitter{Builder: NewBuilder(), formula: f}
	for i, q := range f.Prefix {
		if q.Exists {
			s.exists |= 1 << i
		}
	}
	return s.split(s.Convert(f.Body))
}

// Whole returns f as a single leaf that binds every trace.
func Whole(f *lower.Formula) *Query {
	s := splitter{Builder: NewBuilder(), formula: f}
	return s.leaf(s.Convert(f.Body), ^uint64(0))
}

type splitter struct {
	*Builder
	formula *lower.Formula
	exists  uint64 // one bit for each existential trace
	pieces  int    // made so far
}

// maxPieces bounds the queries of one formula, each of which needs automata and systems of its own.
const maxPieces = 64

func (s *splitter) split(body *Node) *Query {
	// A prefix distributes over conjuncts that share no existential trace, and dually.
	for _, kind := range []Kind{And, Or} {
		whole, binding := body, s.exists
		if kind == Or {
			whole, binding = body.Not, ^s.exists
		}
		groups := s.group(s.conjuncts(whole), binding)
		if len(groups) < 2 || s.pieces+len(groups) > maxPieces {
			continue
		}
		s.pieces += len(groups)
		q := &Query{Kind: kind}
		for _, part := range groups {
			if kind == Or {
				part = part.Not
			}
			q.Parts = append(q.Parts, s.split(part))
		}
		return q
	}
	return s.leaf(body, body.Traces)
}

// leaf puts body under the quantifiers of some traces.
func (s *splitter) leaf(body *Node, traces uint64) *Query {
	q := &Query{Body: body}
	lastExists := false
	for i, quantifier := range s.formula.Prefix {
		if traces&(1<<i) == 0 {
			continue
		}
		if len(q.Blocks) == 0 {
			q.Exists = quantifier.Exists
		}
		if len(q.Blocks) == 0 || quantifier.Exists != lastExists {
			q.Blocks = append(q.Blocks, nil)
		}
		block := len(q.Blocks) - 1
		q.Blocks[block] = append(q.Blocks[block], i)
		lastExists = quantifier.Exists
	}
	return q
}

// conjuncts takes n apart, also under X and G. Conditions on one step that read the same
// traces stay together.
func (s *splitter) conjuncts(n *Node) []*Node {
	var list []*Node
	switch n.Kind {
	case And:
		place := map[uint64]int{}
		var same [][]*Node
		for _, arg := range n.Args {
			i, known := place[arg.Traces]
			switch {
			case arg.Temporal:
				list = append(list, s.conjuncts(arg)...)
			case known:
				same[i] = append(same[i], arg)
			default:
				place[arg.Traces] = len(same)
				same = append(same, []*Node{arg})
			}
		}
		for _, args := range same {
			list = append(list, s.And(args...))
		}
	case Next:
		for _, part := range s.conjuncts(n.Args[0]) {
			list = append(list, s.next(part))
		}
	case Release:
		if globally := n.Args[0].isFalse(); !globally {
			return []*Node{n}
		}
		for _, part := range s.conjuncts(n.Args[1]) {
			list = append(list, s.release(n.Args[0], part))
		}
	default:
		list = []*Node{n}
	}
	return list
}

// group joins the conjuncts that share one of the binding traces.
func (s *splitter) group(conjuncts []*Node, binding uint64) []*Node {
	var groups []*Node
	for _, n := range conjuncts {
		rest := groups[:0]
		for _, g := range groups {
			if g.Traces&n.Traces&binding != 0 {
				n = s.And(g, n)
			} else {
				rest = append(rest, g)
			}
		}
		groups = append(rest, n)
	}
	return groups
}
