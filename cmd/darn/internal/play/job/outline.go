package job

import (
	"slices"
	"strings"

	"darn"
	"darn/frontend"
	"darn/internal/report"
)

// An outline is what the page needs to lay out its forms for a sketch.
type outline struct {
	Open   []hole  `json:"open,omitempty"`
	Fields []field `json:"fields,omitempty"`
	// Chooses says that the program has a free choice, so that the seed of a run matters.
	Chooses bool `json:"chooses,omitempty"`
}

type hole struct {
	Line     int      `json:"line"`
	Column   int      `json:"column"`
	Text     string   `json:"text"`
	Type     string   `json:"type"`
	View     []string `json:"view,omitempty"`
	Choices  []string `json:"choices,omitempty"`
	Intended bool     `json:"intended,omitempty"` // it has an intended expression
}

// A field asks for a parameter of the entry, or for the values of an input function.
type field struct {
	Name     string   `json:"name"`
	Type     string   `json:"type"`
	Function bool     `json:"function,omitempty"`
	Members  []string `json:"members,omitempty"` // of a bool or an enum
	// Zero is a text to start from: the zero of the type, for a function once for each place that calls it.
	Zero string `json:"zero"`
}

func describe(source string) reply {
	p, err := parse(source)
	if err != nil {
		return reply{Result: darn.Failure(err)}
	}
	o := outline{Fields: fieldsOf(p), Chooses: hasFreeChoice(p)}
	for _, h := range p.Holes {
		o.Open = append(o.Open, describeHole(h))
	}
	return reply{Result: &darn.Result{}, outline: o}
}

func describeHole(h *frontend.Hole) hole {
	described := hole{Line: h.At.Line(), Column: h.At.Column(), Text: report.Brief(h.At.Text()), Type: h.Type.String(), Intended: h.Intended != nil}
	for _, e := range h.View {
		described.View = append(described.View, e.String())
	}
	for _, e := range h.Choices {
		described.Choices = append(described.Choices, asWritten(e))
	}
	return described
}

// asWritten returns an expression as a student sees it in the sketch, unless that takes several lines.
func asWritten(e *frontend.Expr) string {
	if written := e.At.Text(); !strings.Contains(written, "\n") {
		return written
	}
	return e.String()
}

func fieldsOf(p *frontend.Program) (fields []field) {
	for _, v := range p.Entry.Params {
		fields = append(fields, newField(v.Name, v.Type))
	}
	for _, call := range p.Inputs {
		next := newField(call.Name, call.Type)
		next.Function = true
		if i := slices.IndexFunc(fields, func(f field) bool { return f.Name == call.Name }); i >= 0 {
			fields[i].Zero += ", " + next.Zero
		} else {
			fields = append(fields, next)
		}
	}
	return fields
}

func newField(name string, t frontend.Type) field {
	var zeros []string
	for _, leaf := range t.Leaves() {
		zeros = append(zeros, leaf.Show(leaf.Zero()))
	}
	f := field{Name: name, Type: t.String(), Zero: strings.Join(zeros, " ")}
	switch {
	case t.Len > 0:
		f.Zero = "[" + f.Zero + "]"
	case t.Kind == frontend.Record:
		f.Zero = "{" + f.Zero + "}"
	case t.Kind == frontend.Bool:
		f.Members = []string{"false", "true"}
	case t.Kind == frontend.Enum:
		f.Members = t.Enum.Members
	}
	return f
}

func hasFreeChoice(p *frontend.Program) (found bool) {
	p.WalkExprs(func(e *frontend.Expr) { found = found || e.Op == frontend.OpInput && e.Name == "" })
	return found
}
