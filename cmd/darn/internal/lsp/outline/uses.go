package outline

// A specBody is the tokens of a spec from first up to end, and the traces that it binds.
type specBody struct {
	first, end int
	traces     map[string]*Symbol
}

// spec declares the name and the traces of the spec at token i, and returns the token after it.
func (w *walker) spec(i int) int {
	body := specBody{first: i + 1, traces: map[string]*Symbol{}}
	end := body.first
	for end < len(w.tokens) && !w.is(end, ";") && (end == body.first || !w.startsItem(end)) {
		end = w.after(end)
	}
	body.end = end
	k := body.first
	bind := func(kind Kind, written string) *Symbol {
		t := &w.tokens[k]
		t.symbol = &Symbol{Name: t.text, Kind: kind, At: t.Span, Written: written}
		return t.symbol
	}
	if w.isName(k) && w.is(k+1, ":") {
		bind(Spec, w.spell(i, end))
		k += 2
	}
	for k < end && w.is(k, "forall", "exists") && w.isName(k+1) {
		quantifier := w.tokens[k].text
		for k++; k < end && (w.isName(k) || w.is(k, ",")); k++ {
			if w.isName(k) {
				body.traces[w.tokens[k].text] = bind(Trace, quantifier+" "+w.tokens[k].text)
			}
		}
		k++ // the dot
	}
	body.first = k
	w.specs = append(w.specs, body)
	return end
}

// startsItem reports whether a spec that has no semicolon ends before token i.
func (w *walker) startsItem(i int) bool {
	if w.is(i, "spec", "const", "enum") || w.declaresType(i) {
		return true
	}
	t, declares := w.declarationAt(i)
	isType := w.isTypeWord(t.word) || w.types[w.at(t.word).text] && !w.isTemporal(t.word)
	isFormula := w.isTemporal(t.word) || w.is(t.end, "U", "W", "R") || w.is(i, "forall", "exists")
	return declares && w.tokens[i].startsLine && (isType || !isFormula)
}

func (o *Outline) isTemporal(i int) bool { return o.is(i, "G", "F", "X", "U", "W", "R") }

// resolve finds what the names stand for that are not local.
func (o *Outline) resolve() {
	for i := range o.tokens {
		if f := o.top[o.tokens[i].text]; f != nil && o.tokens[i].symbol == nil && o.is(i+1, "(") {
			f.called = true
		}
	}
	entry, next := o.Entry(), 1
	for _, body := range o.specs {
		for ; next < body.end; next++ {
			if next < body.first {
				o.resolveName(next)
			} else {
				o.resolveInSpec(next, body, entry)
			}
		}
	}
	for ; next < len(o.tokens); next++ {
		o.resolveName(next)
	}
}

func (o *Outline) resolveName(i int) {
	switch t := &o.tokens[i]; {
	case !o.isName(i) || t.symbol != nil:
	case o.is(i-1, "."):
		t.symbol = o.part(i)
	case o.top[t.text] != nil:
		t.symbol = o.top[t.text]
	case o.is(i+1, "("):
		t.symbol = builtIn(t.text, builtInFunctions)
	}
}

func (o *Outline) resolveInSpec(i int, body specBody, entry *Symbol) {
	t := &o.tokens[i]
	if !o.isName(i) {
		return
	} else if i > body.first && o.is(i-1, ".") {
		t.symbol = o.part(i)
		return
	}
	var variable *Symbol
	if entry != nil {
		variable = entry.parts[t.text]
	}
	// A letter is an operator only where a name could not stand.
	afterOperand := i > body.first && o.endsOperand(i-1) && !o.isOperator(i-1)
	beforeOperand := i+1 < body.end && o.startsOperand(i+1)
	switch {
	case o.is(i-1, "[") && o.is(i+1, "]") && body.traces[t.text] != nil:
		t.symbol = body.traces[t.text]
	case o.is(i, "U", "W", "R") && afterOperand, o.is(i, "G", "F", "X") && beforeOperand:
		t.symbol = builtIn(t.text, temporalOperators)
	case o.is(i-1, "(", ";") && o.is(i+1, ":"): // the name of a policy's list
	case variable != nil:
		t.symbol = variable
	case o.top[t.text] != nil:
		t.symbol = o.top[t.text]
	case o.is(i+1, "("):
		t.symbol = builtIn(t.text, builtInFunctions, policies)
	default:
		t.symbol = builtIn(t.text, specNames)
	}
}

func (o *Outline) isOperator(i int) bool {
	return o.isTemporal(i) && o.tokens[i].symbol != nil && o.tokens[i].symbol.Kind == BuiltIn
}

// part returns the field or the member that token i selects.
func (o *Outline) part(i int) *Symbol {
	name, last := o.tokens[i].text, i-2
	for o.is(last, "]") && o.tokens[last].partner > 0 {
		last = o.tokens[last].partner - 1
	}
	// The record comes from a name, a call, or a group. In a group, the first name that fits is taken.
	first := last
	if opener := o.at(last).partner; opener > 0 {
		first = opener - 1
	}
	const longestGroup = 1000 // tokens; a search of them all would be quadratic in the depth of groups
	for k := max(first, 1); k <= min(last, first+longestGroup); k++ {
		holder := o.tokens[k].symbol
		if holder != nil && holder.Kind == BuiltIn && holder.Name == "result" {
			holder = o.Entry()
		}
		if holder != nil && holder.Kind != Enum && holder.Kind != Struct {
			holder = o.top[holder.typeName]
		}
		if holder != nil && holder.Kind != Function && holder.parts[name] != nil {
			return holder.parts[name]
		}
	}
	return nil
}

// A meaning is what a hover says of a word of the language: how it is written, and what it does.
type meaning struct{ word, written, does string }

func builtIn(name string, tables ...[]meaning) *Symbol {
	for _, table := range tables {
		for _, m := range table {
			if m.word == name {
				return &Symbol{Name: name, Kind: BuiltIn, Written: m.written, meaning: m.does}
			}
		}
	}
	return nil
}

var (
	builtInFunctions = []meaning{
		{"Print", "Print(e, ...)", "Prints its arguments with a space between them. It is a step of the trace."},
		{"assert", "assert(e)", "Is a fault of each run in which `e` is false."},
		{"len", "len(a)", "The length of an array, which is a constant."},
		{"min", "min(a, b, ...)", "The least of two or more integers or members of an enum."},
		{"max", "max(a, b, ...)", "The greatest of two or more integers or members of an enum."},
		{"abs", "abs(n)", "The absolute value of an integer."},
	}
	specNames = []meaning{
		{"printed", "string printed", "What this step prints, and otherwise `\"\"`."},
		{"halted", "bool halted", "True once the entry has returned."},
		{"result", "result", "The value that the entry returns, and zero before."},
	}
	temporalOperators = []meaning{
		{"G", "G p", "Always: `p` holds at this step and every later one."},
		{"F", "F p", "Eventually: `p` holds at this step or a later one."},
		{"X", "X p", "Next: `p` holds at the next step."},
		{"U", "p U q", "Until: `q` holds at some step, and `p` at each before it."},
		{"W", "p W q", "Weak until: `p` holds at each step before `q` does, which may be never."},
		{"R", "p R q", "Release: `q` holds up to and at the first step at which `p` does, which may be never."},
	}
	policies = []meaning{
		{"noninterference", "noninterference(public: ps; observed: os)", "Two runs that always agree on `ps` always agree on `os`."},
		{"gni", "gni(secret: ss; observed: os)", "For any two runs, some run has the `ss` of the first and the `os` of the second."},
		{"opacity", "opacity(secret: ss; observed: os)", "For each run, some run has the same `os` and at some step other `ss`."},
		{"constant_time", "constant_time(public: ps)", "No branch, index or division depends on anything but `ps`."},
	}
)
