package premise

import (
	"fmt"
	"slices"

	"darn/frontend"
)

// A line stands for `printed`, whose text a sketch has no means to compute. It holds the types and values of what is
// printed, which settle that text.
type line struct {
	forms []string // the lists of types that have been met
	form  [sides]*frontend.Var
	slots []slot
}

// A slot holds the argument at one position, if that is of one type, and otherwise its zero.
type slot struct {
	position int
	form     string
	value    [sides]*frontend.Var
}

// printedLine returns the twin's line, which it has only once a term has asked for it.
func (t *twin) printedLine() *line {
	if t.line != nil {
		return t.line
	}
	t.line = &line{forms: []string{""}, form: [sides]*frontend.Var{t.ghost("form", frontend.Int64Type), t.ghost("form", frontend.Int64Type)}}
	visit := func(s *frontend.Stmt) {
		if s.Kind != frontend.Print {
			return
		}
		for i, arg := range s.Args {
			if typ := shownAs(arg.Type); t.line.slot(i, typ) == nil {
				t.line.slots = append(t.line.slots, slot{i, typ.String(), [sides]*frontend.Var{t.ghost("slot", typ), t.ghost("slot", typ)}})
			}
		}
	}
	for _, v := range t.versions {
		for _, f := range v.Funcs {
			f.Body.Walk(visit)
		}
	}
	return t.line
}

// shownAs returns one type for all those whose values are printed alike.
func shownAs(t frontend.Type) frontend.Type {
	if t.Kind == frontend.Int {
		t.Lo, t.Hi, t.Wraps = frontend.Int64Type.Lo, frontend.Int64Type.Hi, true
	}
	return t
}

func (l *line) slot(position int, t frontend.Type) *slot {
	i := slices.IndexFunc(l.slots, func(s slot) bool { return s.position == position && s.form == t.String() })
	if i < 0 {
		return nil
	}
	return &l.slots[i]
}

func (l *line) values(side int) []*frontend.Expr {
	list := []*frontend.Expr{l.form[side].Read()}
	for _, s := range l.slots {
		list = append(list, s.value[side].Read())
	}
	return list
}

// write returns the code that puts what a side prints into the line.
func (l *line) write(side int, printed []*frontend.Var) *frontend.Stmt {
	out, form := block(), ""
	for _, s := range l.slots {
		add(out, reset(s.value[side]))
	}
	for i, v := range printed {
		s := l.slot(i, shownAs(v.Type))
		add(out, set(s.value[side], v.Read()))
		form = fmt.Sprint(form, s.form, " ")
	}
	if !slices.Contains(l.forms, form) {
		l.forms = append(l.forms, form)
	}
	add(out, set(l.form[side], number(int64(slices.Index(l.forms, form)))))
	return out
}
