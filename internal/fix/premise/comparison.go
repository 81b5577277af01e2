package premise

import (
	"darn/frontend"
	"darn/internal/reference"
)

// A comparison is the two programs of a patch, and the terms that are still in question.
type comparison struct {
	*patch
	open     []*frontend.Expr // of the caller's program
	versions [sides]*version
}

// A version is the program of one side, in a reading of this package's own.
type version struct {
	*frontend.Program
	terms  []*frontend.Expr
	places map[*frontend.Stmt]place
	// readAt finds a read by its where condition, which is all that the interpreter tells of it. Each is given one.
	readAt      map[*frontend.Expr]place
	interpreter *reference.Interpreter
}

// A place is a statement, on both sides and in all instances of its function. A patch changes only expressions, so
// statements can be told by their order.
type place struct {
	function string // "" among the globals
	order    int    // from 1
}

// parameters is the place at which the entry's parameters are read.
var parameters = place{}

func (p *patch) compare(terms []*frontend.Expr) *comparison {
	c := &comparison{patch: p, open: terms}
	for i, program := range [sides]*frontend.Program{p.parse(p.given.Source.Text), p.program()} {
		v := &version{Program: program, places: map[*frontend.Stmt]place{}, readAt: map[*frontend.Expr]place{}}
		for _, term := range terms {
			v.terms = append(v.terms, p.counterpart(term, program))
		}
		v.number("", block(v.Globals...))
		for _, f := range v.Funcs {
			v.number(f.Name, f.Body)
		}
		if len(v.Entry.Params) > 0 && v.Entry.Where == nil {
			v.Entry.Where = truth(true)
		}
		if v.Entry.Where != nil {
			v.readAt[v.Entry.Where] = parameters
		}
		v.interpreter = reference.New(program, runFuel)
		v.interpreter.Poll = p.driver.Meter.Poll
		c.versions[i] = v
	}
	return c
}

// number gives places to the statements of a body, and where conditions to its reads.
func (v *version) number(function string, body *frontend.Stmt) {
	at := place{function: function}
	body.Walk(func(s *frontend.Stmt) {
		if copiesParameter(s) {
			return
		}
		at.order++
		v.places[s] = at
		if !isRead(s.Value) {
			return
		}
		if s.Kind == frontend.If || s.Kind == frontend.Loop {
			s.Value = v.tossed(s.Value, at)
			return
		}
		if len(s.Value.Args) == 0 {
			s.Value.Args = []*frontend.Expr{truth(true)}
		}
		v.readAt[s.Value.Args[0]] = at
	})
}

// tossed turns a condition `*` into a call of a function that reads it, so that every read is a statement.
func (v *version) tossed(star *frontend.Expr, at place) *frontend.Expr {
	at.order = -at.order
	coin := &frontend.Var{Name: "coin", Type: frontend.BoolType, At: star.At}
	star.Args = []*frontend.Expr{truth(true)}
	read := &frontend.Stmt{Kind: frontend.Declare, Var: coin, Value: star, At: star.At}
	f := &frontend.Func{Name: tossName, Result: frontend.BoolType, At: star.At, Body: block(read, give(coin.Read()))}
	v.readAt[star.Args[0]] = at
	f.Body.Walk(func(s *frontend.Stmt) { v.places[s] = at })
	out := call(f)
	out.At = star.At
	return out
}

// tossName is that of the functions that stand for a `*`. No function of a sketch can have it.
const tossName = "*"

// copiesParameter reports whether the front end has added a statement, which it may do on one side only.
func copiesParameter(s *frontend.Stmt) bool { return s.Var != nil && s.Var.CopyOf != nil }

// isToss reports whether a place is in the function that stands for a `*`.
func (at place) isToss() bool { return at.order < 0 }
