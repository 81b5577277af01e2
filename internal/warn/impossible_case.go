package warn

import "darn/frontend"

// impossibleCases warns of labels that the subject of their switch cannot equal, by its types and operators alone.
func impossibleCases(f *flow) (warnings []*frontend.Error) {
	for _, fn := range f.program.Funcs {
		fn.Body.Walk(func(s *frontend.Stmt) {
			if s.Kind == frontend.Switch && isInteger(s.Value.Type) {
				warnings = append(warnings, f.impossibleLabels(s)...)
			}
		})
	}
	return warnings
}

func (f *flow) impossibleLabels(s *frontend.Stmt) (warnings []*frontend.Error) {
	subject, holdsHole := s.Value, false
	subject.Walk(func(e *frontend.Expr) { holdsHole = holdsHole || e.Op == frontend.OpHole })
	// A constant is a setting, whose other cases are there for other settings. A filling may leave its hole's range.
	if _, constant := f.constant(subject); constant || holdsHole {
		return nil
	}
	values := newComparer(f).term(subject).values
	for _, arm := range s.Body {
		for _, label := range arm.Args {
			if !values.Has(label.Value) {
				warnings = append(warnings, label.At.Errorf(
					"`%s` is never %s, because it lies in %d..%d; correct the label, or use a type that holds it",
					quote(subject.At), label.Type.Show(label.Value), values.Lo, values.Hi))
			}
		}
	}
	return warnings
}
