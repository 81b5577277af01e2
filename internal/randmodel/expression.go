package randmodel

import "slices"

// A writer writes expressions over some of a module's names. A depth bounds the nesting of operators, roughly.
type writer struct {
	*generator
	scope scope
	next  bool // next() may be written
}

// writer takes only a few names, so that cones of influence are often smaller than the model.
func (g *generator) writer(s scope, a access) *writer {
	s = shuffled(g, s.where(func(e entry) bool { return e.typ.innermost().module == nil && !e.isSpare && a.allows(e.access) }))
	return &writer{g, s[:min(len(s), g.between(2, 6))], a.next}
}

// someType returns a single type, which is mostly that of something in scope.
func (w *writer) someType() *typ {
	if len(w.scope) == 0 || w.oneIn(4) {
		return pick(w.generator, boolType, boolType, integerType)
	}
	return pick(w.generator, w.scope...).typ.innermost()
}

// name returns a name or an element that fits a type, or nil.
func (w *writer) name(t *typ) *expr {
	found := w.scope.where(func(e entry) bool { return fits(e.typ, t) || fits(e.typ.innermost(), t) })
	if len(found) == 0 {
		return nil
	}
	e := pick(w.generator, found...)
	if !t.isSingle() {
		return e.reference
	}
	read := e.reference
	if w.oneIn(30) && read.op == opName && !w.NoModules {
		read = member(apply("self"), read.name)
	}
	singles := &writer{generator: w.generator, scope: w.scope.where(func(e entry) bool { return e.typ.isSingle() && e.access == access{} })}
	for array := e.typ; array.element != nil; array = array.element {
		read = apply(opIndex, read, singles.of(rangeType(array.low, array.low+array.length-1), 1))
	}
	if w.next && e.access == (access{}) && w.oneIn(3) {
		return apply("next", read)
	}
	return read
}

func (w *writer) constant(t *typ) *expr {
	switch {
	case t.values == nil:
		return number(w.between(-2, 4))
	case t.isWord():
		return w.wordConstant(pick(w.generator, t.values...))
	}
	return constant(pick(w.generator, t.values...))
}

// of returns an expression that has one value, which is of a single type.
func (w *writer) of(t *typ, depth int) *expr {
	if t.kind == boolKind {
		return w.condition(depth)
	}
	if depth <= 0 || w.oneIn(5) {
		if e := w.name(t); e != nil && !w.oneIn(4) {
			return e
		} else if !t.isWord() || w.oneIn(2) {
			return w.constant(t)
		}
		return w.converted(t)
	}
	var e *expr
	switch {
	case t.kind == symbolKind || w.oneIn(5):
		e = w.branches(depth, func() *expr { return w.of(t, depth-1) })
	case t.isWord():
		e = w.word(t, depth)
	case t.values == nil:
		e = w.arithmetic(depth)
	default:
		e = w.confined(t, w.arithmetic(depth))
	}
	return w.finish(e)
}

// finish now and then puts an operator in parentheses that it does not need.
func (w *writer) finish(e *expr) *expr {
	if !e.isReference() {
		e.brackets = w.oneIn(10)
	}
	return e
}

// choice returns what can be assigned to a type: a value or a set.
func (w *writer) choice(t *typ, depth int) *expr {
	switch {
	case depth > 0 && w.oneIn(3):
		return w.branches(depth, func() *expr { return w.choice(t, depth-1) })
	case !t.isWord() && (w.oneIn(4) || w.Repairable && w.oneIn(2)): // NuSMV has no sets of words
		return w.set(t)
	}
	return w.of(t, depth)
}

func (w *writer) set(t *typ) *expr {
	switch {
	case t.kind == integerKind && t.from != nil && w.oneIn(3):
		low := w.IntN(len(t.values))
		return apply("..", constant(t.values[low]), constant(pick(w.generator, t.values[low:]...)))
	case w.oneIn(3):
		return apply("union", w.of(t, 0), pick(w.generator, w.constant(t), apply(opSet, w.constant(t))))
	}
	return apply(opSet, w.of(t, 0), w.constant(t))
}

func (w *writer) branches(depth int, result func() *expr) *expr {
	if w.oneIn(3) {
		return apply(opIf, w.condition(depth-1), result(), result())
	}
	e := apply("case")
	for range w.between(1, 2) {
		e.operands = append(e.operands, w.condition(depth-1), result())
	}
	e.operands = append(e.operands, constant(boolean(true)), result())
	return e
}

func (w *writer) condition(depth int) *expr {
	if depth <= 0 {
		return w.atom()
	}
	operand := func() *expr { return w.condition(depth - 1) }
	var e *expr
	switch w.IntN(13) {
	case 0:
		e = apply("!", operand())
	case 1, 2, 3, 4:
		e = apply(pick(w.generator, "&", "&", "|", "|", "->", "<->", "xor", "xnor", "=", "!="), operand(), operand())
	case 5:
		e = w.branches(depth, operand)
	case 6:
		e = apply("bool", w.of(integerType, depth-1))
		if !w.NoWords {
			e = apply("bool", w.of(wordType(unsignedWord, 1), depth))
		}
	case 7:
		e = w.inNext(operand)
	case 8:
		e = operand()
		if !w.NoWords {
			e = w.wideComparison()
		}
	default:
		t := w.someType()
		if t.kind == integerKind {
			t = integerType
		}
		e = w.compare(t, w.of(t, depth-boolean(t.kind == boolKind).n), w.of(t, depth-1))
	}
	return w.finish(e)
}

// inNext returns a whole condition in next(), where that may be written.
func (w *writer) inNext(otherwise func() *expr) *expr {
	if !w.next {
		return otherwise()
	}
	now := &writer{generator: w.generator, scope: w.scope.where(func(e entry) bool { return e.access == access{} })}
	return apply("next", now.condition(1))
}

// atom returns a condition on one name, if there is any.
func (w *writer) atom() *expr {
	if len(w.scope) == 0 {
		return w.constant(boolType)
	}
	t := pick(w.generator, w.scope...).typ.innermost()
	switch {
	case t.kind == boolKind && w.oneIn(3):
		return apply("!", w.name(t))
	case t.kind == boolKind:
		return w.name(t)
	case !t.isWord() && w.oneIn(4):
		return apply("in", w.name(t), w.set(t))
	}
	return w.compare(t, w.name(t), w.constant(t))
}

func (w *writer) compare(t *typ, left, right *expr) *expr {
	if t.kind == boolKind || t.kind == symbolKind {
		return apply(pick(w.generator, "=", "!="), left, right)
	}
	return apply(pick(w.generator, "=", "=", "!=", "!=", "<", "<=", ">", ">="), left, right)
}

func (w *writer) arithmetic(depth int) *expr {
	operand := func() *expr { return w.of(integerType, depth-1) }
	switch w.IntN(12) {
	case 0:
		return apply(pick(w.generator, opNegate, "abs"), operand())
	case 1:
		divisor := pick(w.generator, number(2), number(3), number(-2), apply("+", apply("abs", operand()), number(1)))
		return apply(pick(w.generator, "/", "mod"), operand(), divisor)
	case 2:
		return apply("toint", w.condition(depth-1))
	case 3:
		return apply("count", w.condition(0), w.condition(depth-1))
	case 4:
		if !w.NoComputed {
			return apply(opPlus, operand())
		}
	case 5, 6:
		if !w.NoWords {
			return apply(pick(w.generator, "toint", "toint", "toint", "sizeof"), w.of(w.someWordType(), depth-1))
		}
	}
	return apply(pick(w.generator, "+", "+", "+", "-", "-", "*", "min", "max"), operand(), operand())
}

// confined turns any integer into one of a type.
func (w *writer) confined(t *typ, e *expr) *expr {
	if t.from == nil || w.oneIn(4) {
		members := apply(opSet)
		for _, v := range t.values {
			members.operands = append(members.operands, constant(v))
		}
		return apply(opIf, apply("in", e, members), e, w.constant(t))
	}
	low, high := t.values[0].n, t.values[len(t.values)-1].n
	if w.oneIn(3) {
		return apply("max", number(low), apply("min", e, number(high)))
	}
	e = apply("mod", apply("abs", e), number(len(t.values)))
	if low == 0 {
		return e
	}
	return apply("+", e, number(low))
}

// someWordType returns the type of a word in scope, if there is one.
func (w *writer) someWordType() *typ {
	if i := slices.IndexFunc(w.scope, func(e entry) bool { return e.typ.innermost().isWord() }); i >= 0 {
		return w.scope[i].typ.innermost()
	}
	return wordType(pick(w.generator, unsignedWord, signedWord), w.between(1, 3))
}
