// Package outline finds the declarations and the holes of a sketch, and what each name stands for.
//
// The front end does that too, but only for a text without errors, and it keeps no place for a type's name or a
// constant that it has folded. An editor needs both, so this package works on tokens alone. That is enough because a
// declaration shows in its shape, a type and then a name, and because no name may hide another. Nothing that is proved
// rests on it, and its tests compare it with the front end.
//
// tokens.go scans, declarations.go walks the scopes with the help of statements.go, and uses.go resolves what that leaves:
// the names of the top level, which may be used before they are declared, those in specs, and fields.
package outline

import "slices"

// A Kind is a sort of thing that has a name.
type Kind string

// The kinds, in the words of a hover.
const (
	Global    Kind = "A global variable"
	Local     Kind = "A local variable"
	Parameter Kind = "A parameter"
	Constant  Kind = "A constant"
	Function  Kind = "A function"
	Enum      Kind = "An enum"
	Member    Kind = "A member"
	Struct    Kind = "A struct"
	Field     Kind = "A field"
	Trace     Kind = "A trace variable, which stands for a run"
	Spec      Kind = "A spec"
	BuiltIn   Kind = "Built in" // it has no place
)

// A Symbol is something that has a name.
type Symbol struct {
	Name string
	Kind Kind
	At   Span // of the name in its declaration
	// Written is the declaration, without a body or the value of a variable.
	Written string

	owner    *Symbol            // the function, enum or struct that it is declared in
	parts    map[string]*Symbol // of those
	typeName string             // the first word of its type, or of its result's
	meaning  string             // of one that is built in
	called   bool
}

// About says what s is, in Markdown.
func (s *Symbol) About() string {
	switch {
	case s.meaning != "":
		return s.meaning
	case s.owner != nil:
		return string(s.Kind) + " of `" + s.owner.Name + "`"
	}
	return string(s.Kind)
}

// A Hole is a hole as it is written. Its parts are "" where it has none.
type Hole struct {
	Span
	View, Intended, Choices string
}

// An Outline is what the tokens of a text show.
type Outline struct {
	Holes []Hole

	tokens
	top       map[string]*Symbol
	functions []*Symbol
	specs     []specBody
}

// Of returns the outline of any text.
func Of(text string) *Outline {
	o := &Outline{tokens: scan(text), top: map[string]*Symbol{}}
	o.declare()
	o.resolve()
	o.findHoles()
	return o
}

// Entry returns the function at which a run starts, or nil.
func (o *Outline) Entry() *Symbol {
	if main := o.top["main"]; main != nil && main.Kind == Function {
		return main
	}
	// While a text is being written, several may be uncalled. The entry is usually written last.
	for _, f := range slices.Backward(o.functions) {
		if !f.called {
			return f
		}
	}
	return nil
}

// TokenAt returns the token at an offset, or else the one that ends there.
func (o *Outline) TokenAt(offset int) (Span, bool) {
	for _, i := range o.around(offset) {
		return o.tokens[i].Span, true
	}
	return Span{}, false
}

// NameAt returns the name at an offset, or else the one that ends there, and what it stands for. That is nil if it is not known.
func (o *Outline) NameAt(offset int) (Span, *Symbol) {
	for _, i := range o.around(offset) {
		if t := o.tokens[i]; t.symbol != nil {
			return t.Span, t.symbol
		}
	}
	return Span{}, nil
}

// around returns the tokens that touch an offset, the later one first.
func (o *Outline) around(offset int) (touching []int) {
	first := o.from(offset)
	for _, i := range []int{first + 1, first} {
		if i < len(o.tokens) && o.tokens[i].Start <= offset {
			touching = append(touching, i)
		}
	}
	return touching
}

// Within returns a range without the spaces and comments at its ends.
func (o *Outline) Within(start, end int) Span {
	first, last := o.from(start+1), o.from(end+1)-1
	if first > last {
		return Span{start, end}
	}
	return Span{o.tokens[first].Start, o.tokens[last].End}
}

func (o *Outline) findHoles() {
	for i := 1; i < len(o.tokens); i++ {
		if !o.startsHole(i) {
			continue
		}
		var h Hole
		next := i + 1
		part := func(opener string) (inside string) {
			if o.is(next, opener) && o.tokens[next].partner > 0 {
				inside, next = o.spell(next+1, o.tokens[next].partner), o.after(next)
			}
			return inside
		}
		if h.Choices = part("{"); h.Choices == "" {
			h.View = part("[")
			h.Intended = part("(")
		}
		h.Span = Span{o.tokens[i].Start, o.tokens[next-1].End}
		o.Holes = append(o.Holes, h)
		i = next - 1
	}
}

// startsHole tells the `?` of a hole from that of a conditional, which follows a value.
func (o *Outline) startsHole(i int) bool {
	if !o.is(i, "?") {
		return o.is(i, "??")
	}
	opener := o.at(i - 1).partner
	followsCast := o.is(i-1, ")") && opener > 0 && o.isTypeWord(opener+1) && o.afterType(opener+1) == i-1
	followsHole := len(o.Holes) > 0 && o.Holes[len(o.Holes)-1].End == o.tokens[i-1].End
	return followsCast || !o.endsOperand(i-1) && !followsHole
}
