package mark

import (
	"cmp"
	"fmt"
	"slices"

	"darn/frontend"
)

// A peek is a part of a filling that reads what the hole does not see.
type peek struct {
	part *frontend.Expr
	// global is set if the part is a call, and its function reads this.
	global *frontend.Var
}

func (p *peek) explain(h *frontend.Hole) string {
	what := fmt.Sprintf("`%s` is", p.part.Name)
	if p.global != nil {
		what = fmt.Sprintf("`%s` reads `%s`, which is", p.part.Name, p.global.Name)
	}
	switch holdsIt := func(item *frontend.Expr) bool { return item.Op != frontend.OpVar && mentions(item, p.part.Name) }; {
	case len(h.View) == 0:
		return fmt.Sprintf("%s outside the view of %s, which takes only a constant", what, describe(h))
	case p.global == nil && slices.ContainsFunc(h.View, holdsIt):
		item := h.View[slices.IndexFunc(h.View, holdsIt)]
		return fmt.Sprintf("%s outside the view of %s, except as a part of `%s`", what, describe(h), brief(item.String()))
	}
	return fmt.Sprintf("%s outside the view of %s", what, describe(h))
}

func mentions(e *frontend.Expr, name string) (found bool) {
	e.Walk(func(part *frontend.Expr) { found = found || part.Op == frontend.OpVar && part.Name == name })
	return found
}

// outsideView returns the first part of e that a hole does not see, or nil. It allows all that Hole.Sees does, and also an
// item of the view that is grouped or spelt in another way, and a function that reads only globals of the view.
func outsideView(h *frontend.Hole, e *frontend.Expr) *peek {
	isWhole := e.Root() != nil || e.Varies() // for those, only the hole knows of an array that its view has in pieces
	switch {
	case slices.ContainsFunc(h.View, func(item *frontend.Expr) bool { return alike(item, e) }), isWhole && h.Sees(e):
		return nil
	case e.Op == frontend.OpVar || e.Varies():
		return &peek{part: e}
	case joiner(e) != noChain:
		return outsideViewInChain(h, e)
	case e.Op == frontend.OpCall:
		if global := hiddenGlobal(h, e.Func, map[*frontend.Func]bool{}); global != nil {
			return &peek{part: e, global: global}
		}
	}
	for _, arg := range e.Args {
		if p := outsideView(h, arg); p != nil {
			return p
		}
	}
	return nil
}

// outsideViewInChain lets an item of the view stand for several links in a row, as `a && b` does in `c && a && b`.
func outsideViewInChain(h *frontend.Hole, chain *frontend.Expr) (last *peek) {
	var items [][]link
	for _, item := range h.View {
		if joiner(item) == joiner(chain) {
			items = append(items, links(item))
		}
	}
	row := links(chain)
	seenUpTo := make([]bool, len(row)+1)
	seenUpTo[0] = true
	for i, l := range row {
		if !seenUpTo[i] {
			continue
		}
		p := outsideView(h, l.Expr)
		seenUpTo[i+1], last = seenUpTo[i+1] || p == nil, cmp.Or(p, last)
		for _, item := range items {
			if end := i + len(item); end <= len(row) && slices.EqualFunc(item, row[i:end], alikeLinks) {
				seenUpTo[end] = true
			}
		}
	}
	if seenUpTo[len(row)] {
		return nil
	}
	return last
}

// hiddenGlobal returns a global that a function reads, itself or through others, and that a hole's view leaves out.
func hiddenGlobal(h *frontend.Hole, f *frontend.Func, visited map[*frontend.Func]bool) (global *frontend.Var) {
	if visited[f] {
		return nil
	}
	visited[f] = true
	f.Body.WalkExprs(func(e *frontend.Expr) {
		isHidden := func(v *frontend.Expr) bool { return v.Name == e.Name }
		switch {
		case global != nil:
		case e.Op == frontend.OpVar && e.Var.Global && slices.ContainsFunc(h.Hidden, isHidden):
			global = e.Var
		case e.Op == frontend.OpCall:
			global = hiddenGlobal(h, e.Func, visited)
		}
	})
	return global
}
