package warn

import (
	"slices"

	"darn/frontend"
)

// maxPolicies limits the specs that are examined, since each takes a few passes over the program.
const maxPolicies = 64

// emptyPolicies warns of secrecy specs whose lists decide the verdict, whatever the program leaks.
func emptyPolicies(f *flow, t *timeline) (warnings []*frontend.Error) {
	examined := 0
	for _, spec := range f.program.Specs {
		var warning *frontend.Error
		switch spec.Policy {
		case "noninterference":
			warning = circularity(f, spec, spec.Given, spec.Observed)
		case "gni", "opacity":
			warning = emptySecret(f, spec)
		default:
			public, observed := spelledOut(t, spec)
			if len(public) == 0 || len(observed) == 0 {
				continue
			}
			warning = circularity(f, spec, public, observed)
		}
		if warning != nil {
			warnings = append(warnings, warning)
		}
		examined++
		if examined == maxPolicies {
			break
		}
	}
	return warnings
}

// A policy is the public list of a noninterference spec, with what that says about the program.
type policy struct {
	*flow
	public map[number]*frontend.Expr
	// held maps an expression to the public variable that was set to it once and for all.
	held map[number]*frontend.Expr
	// asPassed takes the body's copy of a parameter for the parameter, although it may have been changed by then.
	asPassed       *numbering
	publicAsPassed map[number]*frontend.Expr
}

// circularity warns if the public list assumes that the observations agree.
func circularity(f *flow, spec *frontend.Spec, public, observed []*frontend.Expr) *frontend.Error {
	p := policy{flow: f, public: f.setOf(f.numbers, public), held: map[number]*frontend.Expr{}, asPassed: newNumbering(passedIn)}
	p.publicAsPassed = f.setOf(p.asPassed, public)
	assumed := "is listed as public"
	if spec.Policy == "" {
		assumed = "is assumed equal on both runs"
	}
	const wayOut = "assume only the inputs that the observer knows, and the facts that may be released"

	observed = slices.DeleteFunc(slices.Clone(observed), func(e *frontend.Expr) bool {
		return e.Var == f.program.Printed && len(f.prints) == 0
	})
	if item := p.restated(observed); item != nil {
		return item.At.Errorf("`%s` %s and is also what is observed, so nothing could violate this spec; %s",
			nameOf(item), assumed, wayOut)
	}
	if slices.ContainsFunc(observed, p.isOutput) {
		p.noteHeld(public)
	}
	if item := p.holderOfOutput(observed); item != nil {
		return item.At.Errorf("`%s` %s but holds the output, so no value that is observed could violate this spec; %s",
			nameOf(item), assumed, wayOut)
	}
	return nil
}

// nameOf spells an item of a list without its traces.
func nameOf(e *frontend.Expr) string {
	text := e.String()
	return quote(frontend.NewSource("", text).Span(0, len(text)))
}

func (p *policy) isOutput(e *frontend.Expr) bool {
	return e.Op == frontend.OpVar && (e.Var == p.program.Printed || e.Var == p.program.Result)
}

// restated returns a public item if all that is observed is made of public items, whatever the program does.
func (p *policy) restated(observed []*frontend.Expr) (first *frontend.Expr) {
	var made func(*frontend.Expr) bool
	made = func(e *frontend.Expr) bool {
		if item := p.public[p.numbers.of(e)]; item != nil {
			if first == nil {
				first = item
			}
			return true
		}
		if e.Op == frontend.OpVar || e.Op == frontend.OpCall && e.Func.ReadsGlobals() {
			return false
		}
		return every(e.Args, made)
	}
	if !every(observed, made) {
		return nil
	}
	return first
}

func every[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(item T) bool { return !holds(item) })
}

// noteHeld finds the public variables that are just another name for an expression.
func (p *policy) noteHeld(public []*frontend.Expr) {
	for _, item := range public {
		writes := p.writes[item.Var]
		if len(writes) != 1 || writes[0].value == nil || p.assignments[item.Var] > 0 {
			continue
		}
		value := writes[0].value
		lossless := value.Type == item.Type || value.Type == frontend.WideType && isFullWidth(item.Type)
		if _, constant := p.constant(value); lossless && !constant && p.isSteady(value) {
			p.held[p.numbers.of(value)] = item
		}
	}
}

// isSteady reports whether e reads only variables that are never assigned.
func (p *policy) isSteady(e *frontend.Expr) bool {
	return p.assignments[e.Var] == 0 && every(e.Args, p.isSteady)
}

// holderOfOutput returns the public item that holds an output, if the list settles every observed value.
// A variable that merely helps to compute the output is a fact released on purpose, unless it is a plain
// copy of an input that the list leaves out.
func (p *policy) holderOfOutput(observed []*frontend.Expr) *frontend.Expr {
	if _, settled := p.publicBehind(observed, influencedBy); !settled {
		return nil
	}
	copied, _ := p.publicBehind(observed, copiedFrom)
	if item := p.firstWithSecret(copied, influencedBy); item != nil {
		return item
	}
	computed, _ := p.publicBehind(observed, computedFrom)
	return p.firstWithSecret(computed, copiedFrom)
}

// publicBehind returns the public items that the observed values depend on; only says that they depend on
// no input besides.
func (p *policy) publicBehind(observed []*frontend.Expr, follows dependence) (items []*frontend.Expr, only bool) {
	s := p.search(follows)
	s.stopsAt = func(e *frontend.Expr, into *frontend.Stmt) bool {
		id := p.numbers.of(e)
		item := p.public[id]
		if item == nil {
			item = p.held[id]
		}
		if item == nil || p.lent[e] || into != nil && p.overwrittenAfter(e, into) {
			return false
		}
		items = append(items, item)
		return true
	}
	for _, e := range observed {
		s.expr(e, nil)
	}
	return items, len(s.inputs) == 0
}

// overwrittenAfter reports whether a later statement, or a call in s, writes the place e. The value that s takes from
// it may then never show at a step, which is where a spec compares.
func (p *policy) overwrittenAfter(e *frontend.Expr, s *frontend.Stmt) bool {
	writes := p.into(partOf(e)).writes
	if len(writes) == 0 || e.Root().Global {
		return false
	}
	last := writes[len(writes)-1]
	return last.stmt.At.Start > s.At.Start || last.stmt == s && last.call != nil
}

// firstWithSecret returns the first item that is an output by name, or a variable that the program fills
// from an input that is not public. Inputs and other expressions are public because the author says so.
func (p *policy) firstWithSecret(items []*frontend.Expr, follows dependence) *frontend.Expr {
	s := p.search(follows)
	s.stopsAt = func(e *frontend.Expr, _ *frontend.Stmt) bool { return p.isPublicSource(e) }
	for _, item := range items {
		if p.isOutput(item) {
			return item
		}
		s.inputs = nil
		s.expr(item, nil)
		if slices.ContainsFunc(s.inputs, p.isSecret) {
			return item
		}
	}
	return nil
}

// isPublicSource reports whether e may be an item of the list that the program does not compute. The copy of a
// parameter is none: it leads to the parameter, and to whatever else is assigned to it.
func (p *policy) isPublicSource(e *frontend.Expr) bool {
	source := partOf(e)
	if source.variable != nil && e.Op != frontend.OpVar {
		source.variable = passedIn(source.variable)
	}
	return p.publicAsPassed[p.asPassed.of(e)] != nil && !p.into(source).computed
}

// isSecret reports whether the author could have listed an input and did not. One that a function reads
// into its own variable cannot be listed, except by way of the variable that takes the function's result.
// Nor can one that replaces a parameter.
func (p *policy) isSecret(input *frontend.Var) bool {
	listable := input != nil && input.CopyOf == nil && (input.Global || p.inEntry(input))
	return listable && p.public[p.numbers.ofVariable(input)] == nil
}

// emptySecret warns of a gni or opacity spec whose secret list does not protect what it seems to.
func emptySecret(f *flow, spec *frontend.Spec) *frontend.Error {
	if spec.Policy == "gni" && len(spec.Given) == 0 {
		return spec.At.Errorf("no secret is listed, so nothing could violate this spec; list the inputs to hide after `secret:`")
	}
	if spec.Policy == "gni" && !varies(f, spec.Given) {
		return spec.Given[0].At.Errorf(
			"`%s` depends on no input, so nothing could violate this spec; list the inputs to hide after `secret:`",
			nameOf(spec.Given[0]))
	}
	// For opacity it is enough that one item of the list can differ, and the rest may be in plain sight.
	anyItemWillDo := spec.Policy == "opacity" && len(spec.Given) > 1
	shown := f.setOf(f.numbers, spec.Observed)
	if anyItemWillDo && shown[f.numbers.ofVariable(f.program.Printed)] != nil {
		for _, w := range f.prints {
			if w.value != nil && w.under == &f.funcs[f.program.Entry].called {
				shown[f.numbers.of(w.value)] = w.value
			}
		}
	}
	var revealed map[*frontend.Var]bool
	if anyItemWillDo {
		revealed = revealedBy(f, spec.Observed)
	}
	for _, item := range spec.Given {
		switch {
		case shown[f.numbers.of(item)] == nil && !revealed[item.Var]:
		case anyItemWillDo:
			return item.At.Errorf("`%s` is observed, yet this spec holds as long as any other secret in the list can differ; "+
				"write one `opacity` for each secret", nameOf(item))
		default:
			return item.At.Errorf("`%s` is both secret and observed, so the verdict says nothing about a leak; "+
				"list inputs after `secret:` and outputs after `observed:`", nameOf(item))
		}
	}
	return nil
}

// revealedBy returns the inputs that some observations show whatever the other inputs are: the only one that they
// depend on, if there is just one.
func revealedBy(f *flow, observed []*frontend.Expr) map[*frontend.Var]bool {
	s := f.search(influencedBy)
	for _, e := range observed {
		s.expr(e, nil)
	}
	if inputs := slices.Compact(s.inputs); len(inputs) == 1 && inputs[0] != nil {
		return map[*frontend.Var]bool{inputs[0]: true}
	}
	return nil
}

// varies reports whether some item of a list may differ between runs.
func varies(f *flow, list []*frontend.Expr) bool {
	s := f.search(influencedBy)
	s.anyFilling = true
	for _, e := range list {
		s.expr(e, nil)
	}
	return len(s.inputs) > 0 || reached(s.seenVars)[f.program.Halted]
}
