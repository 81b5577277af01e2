package outline

import "slices"

// A scope holds the variables of a block, or of a `for` or a function with its head.
type scope struct {
	end      int // the token after it
	declared []string
}

// A walker goes through the tokens once. It declares what it meets, and resolves the uses of local names.
type walker struct {
	*Outline
	types    map[string]bool // the enums and structs, wherever they are declared
	scopes   []scope
	locals   map[string]*Symbol
	function *Symbol // that is being walked
	body     int     // the brace that opens it
	// further has the names that follow a comma in a declaration, and the type that they share.
	further map[int]writtenType
}

// A writtenType is the tokens of a declaration before its first name.
type writtenType struct {
	first, word, end int // word is after any `const` or `ref`
}

func (o *Outline) declare() {
	w := &walker{Outline: o, types: map[string]bool{}, locals: map[string]*Symbol{}, further: map[int]writtenType{}}
	for i := range o.tokens {
		if w.declaresType(i) {
			w.types[o.tokens[i+1].text] = true
		}
	}
	for i := 1; i < len(o.tokens); {
		w.leaveScopes(i)
		i = w.step(i)
	}
}

// step takes token i, and returns the next to take.
func (w *walker) step(i int) int {
	if t, ok := w.further[i]; ok {
		w.variable(t, i)
		return i + 1
	}
	switch t, declares := w.declarationAt(i); {
	case w.declaresType(i):
		return w.typeDeclaration(i)
	case w.is(i, "spec"):
		w.leaveScopes(len(w.tokens)) // if a brace is missing, the function ends here at the latest
		return w.spec(i)
	case declares && w.is(t.end+1, "("):
		w.functionHead(t)
		return t.end + 1
	case declares:
		for k := t.word + 1; k < t.end; k++ {
			w.use(k)
		}
		w.variable(t, t.end)
		return t.end + 1
	case w.is(i, "for"):
		w.scopes = append(w.scopes, scope{end: w.afterStatement(i, 0)})
	case w.is(i, "{"):
		w.scopes = append(w.scopes, scope{end: w.afterBlock(i)})
	}
	w.use(i)
	return i + 1
}

func (w *walker) use(i int) {
	if w.isName(i) && !w.is(i-1, ".") {
		w.tokens[i].symbol = w.locals[w.tokens[i].text]
	}
}

func (w *walker) leaveScopes(i int) {
	for len(w.scopes) > 0 && w.scopes[len(w.scopes)-1].end <= i {
		for _, name := range w.scopes[len(w.scopes)-1].declared {
			delete(w.locals, name)
		}
		w.scopes = w.scopes[:len(w.scopes)-1]
	}
	if len(w.scopes) == 0 {
		w.function = nil
	}
}

// add declares the name at token i, as a part of owner or else at the top level. The first of a name stays.
func (w *walker) add(i int, kind Kind, written string, owner *Symbol) *Symbol {
	t := &w.tokens[i]
	t.symbol = &Symbol{Name: t.text, Kind: kind, At: t.Span, Written: written, owner: owner}
	names := w.top
	if owner != nil {
		if owner.parts == nil {
			owner.parts = map[string]*Symbol{}
		}
		names = owner.parts
	}
	if names[t.text] == nil {
		names[t.text] = t.symbol
	}
	return t.symbol
}

func (w *walker) declaresType(i int) bool {
	return w.is(i, "enum", "struct") && w.isName(i+1) && w.is(i+2, "{")
}

func (w *walker) typeDeclaration(i int) int {
	w.leaveScopes(len(w.tokens))
	end := w.after(i + 2)
	if w.is(i, "enum") {
		enum := w.add(i+1, Enum, w.spell(i, end), nil)
		for k := i + 3; k < end; k++ {
			if w.isName(k) {
				member := w.add(k, Member, enum.Name+"."+w.tokens[k].text, enum)
				if w.top[member.Name] == nil {
					w.top[member.Name] = member
				}
			}
		}
		return end
	}
	record := w.add(i+1, Struct, w.spell(i, end), nil)
	for k := i + 3; k < end; k++ {
		t, declares := w.declarationAt(k)
		for name := t.end; declares && w.isName(name); name = k + 2 {
			k = w.afterLengths(name+1) - 1
			w.add(name, Field, w.spell(t.first, t.end)+" "+w.spell(name, k+1), record).typeName = w.tokens[t.word].text
			declares = w.is(k+1, ",")
		}
	}
	return end
}

func (w *walker) functionHead(t writtenType) {
	w.leaveScopes(len(w.tokens))
	params := t.end + 1
	f := w.add(t.end, Function, w.spell(t.first, w.after(params)), nil)
	f.typeName = w.tokens[t.word].text
	body := w.after(params)
	// A brace in a `where` follows an operator.
	for body < len(w.tokens) && !w.is(body, ";", "spec") && !w.opensBody(body) && !w.startsFunction(body) {
		body = w.after(body)
	}
	w.functions, w.function, w.body = append(w.functions, f), f, body
	w.scopes = append(w.scopes, scope{end: w.afterBlock(body)})
}

func (w *walker) opensBody(i int) bool { return w.is(i, "{") && w.endsOperand(i-1) }

func (w *walker) startsFunction(i int) bool {
	t, declares := w.declarationAt(i)
	return declares && w.is(t.end+1, "(")
}

// variable declares the variable or constant whose name is token i.
func (w *walker) variable(t writtenType, i int) {
	kind, end := Global, w.afterLengths(i+1)
	if w.function != nil && i < w.body {
		kind = Parameter
	} else {
		next := w.afterValue(end)
		if w.is(next, ",") && w.isName(next+1) {
			w.further[next+1] = t
		}
		if w.is(t.first, "const") {
			kind, end = Constant, next
		} else if w.function != nil {
			kind = Local
		}
	}
	s := w.add(i, kind, w.spell(t.first, t.end)+" "+w.spell(i, end), w.function)
	s.typeName = w.tokens[t.word].text
	if w.function != nil {
		inner := &w.scopes[len(w.scopes)-1]
		w.locals[s.Name], inner.declared = s, append(inner.declared, s.Name)
	}
}

// synonyms are the built-in types that are no keywords.
var synonyms = []string{
	"int64", "uint64", "int8_t", "int16_t", "int32_t", "int64_t", "uint8_t", "uint16_t", "uint32_t", "uint64_t",
	"i8", "i16", "i32", "i64", "u8", "u16", "u32", "u64", "boolean", "_Bool", "String", "signed", "unsigned", "short", "long",
}

// leadingWords may have a name after them and be no type.
var leadingWords = []string{"ref", "case", "do", "assert", "struct", "static", "inline"}

func (o *Outline) isTypeWord(i int) bool {
	return o.isTypeKeyword(i) || o.isName(i) && o.tokens[i].symbol == nil && o.is(i, synonyms...)
}

// afterType returns the token after the type that starts at token i.
func (o *Outline) afterType(i int) int {
	const longestBounds = 100 // tokens; a search that never ended early would make the walk quadratic
	next := i + 1
	if o.is(i, "unsigned", "signed", "short", "long") {
		for end := i + 4; next < end && o.is(next, "unsigned", "signed", "short", "long", "char", "int"); { // `unsigned long long int`
			next++
		}
	} else if o.is(i, "int") && o.is(next, "<") {
		for n := 0; n < longestBounds && !o.is(next, ">", ";", "{", ""); n++ {
			next = o.after(next)
		}
		next++
	}
	return o.afterLengths(next)
}

// startsLabel tells the `case` of a switch from a type of that name.
func (w *walker) startsLabel(i int) bool {
	if !w.is(i, "case") {
		return false
	}
	i++
	for !w.is(i, ":", ";", "{", "}", "=", "?", "case", "") && !w.at(i).startsLine {
		i = w.after(i)
	}
	return w.is(i, ":")
}

// declarationAt reports whether a type and then a name start at token i.
func (w *walker) declarationAt(i int) (t writtenType, ok bool) {
	t = writtenType{first: i, word: i}
	inList, inBody := w.is(i-1, "(", ",") && !w.is(i-2, "for"), w.function != nil && i > w.body
	if inList && inBody {
		return t, false // an argument, which may start with `ref`
	} else if w.is(i, "const") || inList && w.is(i, "ref") && w.isName(w.afterType(i+1)) {
		t.word++
	}
	if w.is(t.word, "struct", "enum") && w.types[w.at(t.word+1).text] {
		t.word++
	}
	if !w.isTypeKeyword(t.word) && !w.isName(t.word) || w.is(i-1, ".") {
		return t, false
	}
	t.end = w.afterType(t.word)
	word := w.tokens[t.word].text
	switch {
	case !w.isName(t.end), w.startsLabel(t.word):
		return t, false
	case w.isTypeKeyword(t.word) || w.types[word]:
		return t, true
	case !w.tokens[t.end].startsLine:
		return t, !slices.Contains(leadingWords, word) // a type that is misspelt still declares
	}
	// At the end of a line, a word may also be the end of a statement.
	startsStatement := t.word > i || i == 1 || w.is(i-1, ";", "{", "}", "(", ",")
	return t, startsStatement && w.is(t.word, synonyms...)
}
