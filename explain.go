package darn

import (
	"context"
	"slices"
	"strings"

	"github.com/aymanbagabas/go-udiff"

	"darn/backend"
	"darn/frontend"
	"darn/lower"
)

// Explain tells the story of a sketch: what its specs ask, what goes wrong, and how the filling mends it.
// The story is the result's report, and Result.Output has it as a whole page with pictures. The status is
// that of Fill, or that of Check if there is no hole.
func Explain(ctx context.Context, file File, options Options) *Result {
	return do(ctx, options, func(j *job) {
		p := j.read(file, true)
		d := &backend.Document{}
		d.Heading("What the specs ask")
		for _, spec := range p.Specs {
			d.Listing("spec " + spec.At.Text())
			d.Say("%s", backend.PlainWords(spec))
		}
		d.Say("No run may fault: fail an assertion, divide by zero, leave a range, or loop for ever without a step.")
		if len(p.Holes) == 0 {
			j.explainProgram(d, p)
		} else {
			j.explainSketch(d, p)
		}
		j.report, j.Output = *d, d.Page(p.Source.Name)
	})
}

func (j *job) explainFailure(d *backend.Document, f *failure) {
	j.tell(d, f)
	if f.spec >= 0 {
		d.Moral(f.code.Program.Specs[f.spec], f.traces())
	} else {
		d.Say("These inputs lead to a fault, and one such run is enough to reject the program, whatever its specs say.")
	}
}

func (j *job) explainProgram(d *backend.Document, p *frontend.Program) {
	v := j.verifyCode(lower.Compile(j.meter, p, lower.Least))
	j.Status, j.Result.Engine, j.States = Holds, v.engine, v.states
	if v.failure == nil {
		d.Heading("The verdict")
		d.Say("It holds: %s (%s). There is no hole to fill.", proved(p), v.extent())
		j.warnVacuous(v)
		d.Append(&j.report)
	} else {
		j.Status = Violated
		d.Heading("What goes wrong")
		j.explainFailure(d, v.failure)
		d.Say("To have darn mend it, put `?(...)` around the expression that you suspect.")
		d.Append(&j.report)
	}
	j.extra(func() {
		f := &filling{job: j, code: lower.Compile(j.meter, p, lower.Printed)}
		f.picture(d, v, nil, "A run is a path through this picture.")
	})
}

// picture adds the structure if it is small enough to list quickly, and else the runs of a verdict on
// some fillings, if there is one.
func (f *filling) picture(d *backend.Document, before *verdict, tried []backend.Filling, caption string) {
	const most = 200_000
	if f.listed == nil && f.best == nil && f.code.Breadth() < 17 {
		defer func(limit int) { f.meter.MaxStates = limit }(f.meter.MaxStates)
		f.meter.MaxStates = most
		f.listed = f.code.Explore(f.meter, nil)
	}
	if f.listed != nil && len(f.listed.Kinds) <= most {
		d.Picture(backend.SketchGraph(f.listed, f.marks(DefaultMaxNodes)), caption)
	} else if before != nil {
		d.Picture(f.runsGraph(before, tried, DefaultMaxNodes), caption)
	}
}

func (j *job) explainSketch(d *backend.Document, p *frontend.Program) {
	f := j.fill(p, lower.Printed)
	if f.best == nil {
		d.Heading("Why there is no repair")
		d.Say("A filling can only choose the value of a hole, and must choose the same whenever the hole's view is the same. It cannot take an input away.")
		d.Append(&j.report)
		j.extra(func() {
			f.picture(d, nil, nil, "Only the dashed branches may be cut, and no way of cutting them is enough.")
		})
		return
	}
	var before *verdict
	var tried []backend.Filling
	j.extra(func() { before, tried = f.naive() })
	captions := [2]string{"Before:", "After:"}
	if before != nil && before.failure != nil {
		d.Heading("What goes wrong")
		var words []string
		for i, h := range p.Holes {
			words = append(words, "`"+brief(h.At.Text())+"` is `"+brief(tried[i].Expr.String())+"`")
		}
		d.Say("Suppose that %s.", strings.Join(words, " and "))
		j.explainFailure(d, before.failure)
		if j.Spec, j.Fault, j.Traces = "", nil, nil; len(before.failure.stories) > 1 {
			captions = [2]string{"Output with leak:", "Output without leak:"}
		}
	}
	d.Heading("The filling")
	changes := strings.SplitAfterN(udiff.Unified("", "", p.Source.Text, j.Source), "\n", 3)
	d.Diff(changes[len(changes)-1])
	d.Append(&j.report)
	j.extra(func() {
		f.picture(d, before, tried, "Each hole is a choice between dashed branches. The filling keeps one for each view and cuts the others.")
	})
	if before != nil && before.failure != nil {
		j.extra(func() {
			tables := &backend.Document{}
			tables.Heading("Before and after")
			after := lower.Compile(j.meter, f.filled.code.Program, lower.Printed)
			tables.BeforeAndAfter(j.meter, before.code, after, before.failure.stories, endless(p), captions)
			d.Append(tables)
		})
	}
}

// naive fills the holes as someone might who had not thought of the specs: with what was intended, the
// first choice, or a variable in view. It returns the first such filling that fails, if it finds one.
func (f *filling) naive() (v *verdict, fillings []backend.Filling) {
	p := f.code.Program
	for round := range 6 {
		old := fillings
		fillings = nil
		for i, h := range p.Holes {
			options := h.Choices
			if h.Intended != nil {
				options = []*frontend.Expr{h.Intended}
			} else if options == nil {
				options = slices.DeleteFunc(slices.Clone(f.code.Columns[i]), func(e *frontend.Expr) bool { return !e.Type.Mixes(h.Type) })
				if slices.Reverse(options); len(h.Hidden) > 0 {
					slices.Reverse(options) // a stated view tends to start with what matters
				}
				options = append(options, f.code.Literal(h.Type, h.Type.Zero()))
			}
			fillings = append(fillings, backend.Filling{Expr: options[min(round, len(options)-1)]})
		}
		if round > 0 && slices.Equal(old, fillings) {
			break
		}
		program, err := frontend.ParseIntended(frontend.NewSource(p.Source.Name, backend.Splice(p, fillings)), f.specSources()...)
		f.must(err)
		if v = f.verifyCode(lower.Compile(f.meter, program, lower.Printed)); v.failure != nil {
			break
		}
	}
	return v, fillings
}
