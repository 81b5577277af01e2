package term

import "darn/frontend"

// An Update is an assignment of the program that reads only a hole's view, to a variable of that view.
type Update struct{ Column, Value *Term }

// Updates lists them in the order of the text, but for those that count the rounds of a loop. `x += y` has the value x + y.
func (v *Vocabulary) Updates() (updates []Update) {
	for _, f := range v.code.Program.Funcs {
		counting := map[*frontend.Stmt]bool{}
		f.Body.Walk(func(s *frontend.Stmt) {
			s.Post.Walk(func(step *frontend.Stmt) { counting[step] = true })
			if counting[s] || s.Kind != frontend.Assign || s.Target.Type.Kind != frontend.Int || !s.Target.Type.Scalar() {
				return
			}
			column, value := v.convert(s.Target, nil), v.convert(s.Value, nil)
			if column == nil || column.Op != frontend.OpVar || value == nil {
				return
			}
			if s.Op != frontend.OpLit {
				value = Apply(s.Op, column, value)
			}
			if value.Op != frontend.OpLit {
				updates = append(updates, Update{column, value})
			}
		})
	}
	return updates
}

// After returns what t will be once the update is made, or nil if that changes nothing.
func (u Update) After(t *Term) *Term {
	if after := t.Replaced(map[*Term]*Term{u.Column: u.Value}); after != t {
		return after
	}
	return nil
}

// Fits returns the conditions under which an update stays within a range that it must not leave.
func (v *Vocabulary) Fits(u Update) []*Term {
	t := u.Column.Type
	if t.Wraps {
		return nil
	}
	bound := func(op frontend.Op, value int64) *Term {
		return Apply(op, u.Value, v.Literal(frontend.WideType, value))
	}
	return []*Term{bound(frontend.OpLe, t.Hi), bound(frontend.OpGe, t.Lo)}
}
