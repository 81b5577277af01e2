package frontend

// constant checks an integer that must be the same in every state, and returns it.
func (c *modelChecker) constant(e *Expr) int64 { return c.constantOf(c.expr(e)) }

// constantOf is constant for what is checked already.
func (c *modelChecker) constantOf(e *Expr) int64 {
	f := &folder{model: c.model()}
	value, ok := f.fold(c.integer(e))
	if !ok {
		panic(f.why)
	}
	return value
}

// fold returns the value of a checked expression, if it has just one and that is no failure.
func (c *modelChecker) fold(e *Expr) (value int64, ok bool) {
	if e.Op == OpLit {
		return e.Value, true
	} else if e.Op == OpVar || e.Trace != 0 && len(c.models) > 1 {
		return 0, false
	}
	return (&folder{model: c.model(), ofOthers: len(c.models) > 1}).fold(e)
}

// A folder evaluates constants.
type folder struct {
	model *Model
	// ofOthers says that a DEFINE may be one of another model.
	ofOthers bool
	defines  map[int64]int64
	why      *Error // the last expression is no constant
}

func (f *folder) refuse(e *Expr, format string, args ...any) (int64, bool) {
	f.why = e.At.Errorf(format, args...)
	return 0, false
}

func (f *folder) fold(e *Expr) (value int64, ok bool) {
	switch {
	case e.Op == OpLit:
		return e.Value, true
	case e.Set, e.Op == OpVar, e.Op == OpIn, e.Op.Temporal(), e.Op >= opCount, e.Op == OpCall && f.ofOthers:
		return f.refuse(e, "a constant is needed here, and `%s` is not one", brief(e.At))
	case e.Op == OpCall:
		return f.define(e.Value)
	case e.Op == OpCase:
		return f.cases(e)
	}
	a, ok := f.fold(e.Args[0])
	b := a
	if ok && len(e.Args) > 1 {
		b, ok = f.fold(e.Args[1])
	}
	if !ok {
		return 0, false
	}
	value = a
	if e.Op != OpCast {
		value, ok = e.Operation().Apply(a, b)
	}
	if !ok {
		return f.refuse(e, "this constant divides by zero")
	}
	if value, ok = e.Type.Store(value); !ok {
		return f.refuse(e, "%d does not fit in the 32 bits of a model's integers", value)
	}
	return value, true
}

func (f *folder) define(index int64) (value int64, ok bool) {
	if value, ok = f.defines[index]; ok {
		return value, true
	}
	if value, ok = f.fold(f.model.Defines[index]); ok {
		if f.defines == nil {
			f.defines = map[int64]int64{}
		}
		f.defines[index] = value
	}
	return value, ok
}

func (f *folder) cases(e *Expr) (value int64, ok bool) {
	for i := 0; i < len(e.Args); i += 2 {
		if holds, ok := f.fold(e.Args[i]); !ok {
			return 0, false
		} else if holds == 1 {
			return f.fold(e.Args[i+1])
		}
	}
	return f.refuse(e, "no branch of this case applies")
}
