package frontend

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

func isSpace(r rune) bool {
	const byteOrderMark, zeroWidthSpace, dosEndOfFile = '\uFEFF', '\u200B', '\x1A'
	switch r {
	case byteOrderMark, zeroWidthSpace, dosEndOfFile:
		return true
	}
	return unicode.IsSpace(r)
}

func trimSpace(text string) string { return strings.TrimLeftFunc(text, isSpace) }

// An explicitReader reads AutoHyper's explicit formats, which are flat lists of words.
type explicitReader struct {
	src  *Source
	word Span // empty at the end
	last Span
}

func (r *explicitReader) advance() Span {
	r.last = r.word
	rest := trimSpace(r.src.Text[r.word.End:])
	start, n := len(r.src.Text)-len(rest), 1
	switch {
	case rest == "":
		start, n = r.last.End, 0
	case rest[0] == '"':
		n = quotedLength(rest)
		if n < 0 {
			fail(r.src.Span(start, start), "%s", strayMessage(`"`))
		}
	case !strings.ContainsAny(rest[:1], "{}():"):
		n = strings.IndexFunc(rest, func(c rune) bool { return isSpace(c) || strings.ContainsRune(`{}():"`, c) })
		if n < 0 {
			n = len(rest)
		}
	}
	r.word = r.src.Span(start, start+n)
	return r.last
}

func (r *explicitReader) expect(words ...string) {
	for _, word := range words {
		switch text := r.word.Text(); {
		case text == word:
			r.advance()
		case text == "":
			fail(r.word, "expected `%s`, found the end of the text", strings.Join(words, ""))
		case strings.ContainsRune("“”„", []rune(text)[0]):
			fail(r.word, "%s", strayMessage(string([]rune(text)[0])))
		default:
			fail(r.word, "expected `%s`, found `%s`", strings.Join(words, ""), brief(r.word))
		}
	}
}

type numberAt struct {
	value int
	at    Span
}

func (r *explicitReader) numbers() []numberAt {
	var list []numberAt
	for text := r.word.Text(); text != "" && isDigit(text[0]); text = r.word.Text() {
		n, err := strconv.ParseInt(text, 10, 32)
		if err != nil {
			fail(r.word, "`%s` is not a number from 0 to 2147483647", brief(r.word))
		}
		list = append(list, numberAt{int(n), r.advance()})
	}
	return list
}

func (m *Model) readExplicit() {
	r := &explicitReader{src: m.Source, word: m.Source.Span(0, 0)}
	r.advance()
	typed := r.word.Text() == "Variables"
	if typed {
		m.readVariables(r)
	} else {
		m.readPropositions(r)
	}
	r.expect("Init", ":")
	initial := r.numbers()
	if initial == nil {
		fail(r.last, "a model needs an initial state")
	}
	r.expect("--BODY--")
	list := &stateList{place: map[int]int{}}
	for r.word.Text() == "State" {
		m.readState(r, list, typed)
	}
	r.expect("--END--")
	if r.word.Text() != "" {
		fail(r.word, "nothing may follow `--END--`")
	}
	m.link(list, initial)
	if !typed {
		m.joinValues()
	}
}

// A stateList holds what the file says of states by their numbers, until all of them are declared.
type stateList struct {
	place      map[int]int  // in Model.States, by number
	lines      []int        // by place
	successors [][]numberAt // by place
}

func (m *Model) readState(r *explicitReader, list *stateList, typed bool) {
	r.expect("State", ":")
	numbers := r.numbers()
	if len(numbers) != 1 {
		fail(r.last, "a state starts with its number and its label: `State: 0 {}`")
	}
	number := numbers[0]
	if first, again := list.place[number.value]; again {
		fail(number.at, "state %d is already declared on line %d", number.value, list.lines[first])
	}
	state := ModelState{Number: number.value}
	r.expect("{")
	if typed {
		state.Values = m.readValues(r, number)
	} else {
		state.Holds = m.readHolds(r)
	}
	r.expect("}")
	next := r.numbers()
	if next == nil {
		fail(number.at, "state %d has no successor; a final state lists itself", state.Number)
	}
	list.place[state.Number] = len(m.States)
	list.lines = append(list.lines, number.at.Line())
	list.successors = append(list.successors, next)
	m.States = append(m.States, state)
}

// link turns the numbers of initial states and successors into places, each listed once.
func (m *Model) link(list *stateList, initial []numberAt) {
	round, stamp := 0, make([]int, len(m.States)) // the last round in which each place was listed
	resolve := func(numbers []numberAt) []int {
		round++
		var places []int
		for _, n := range numbers {
			p, ok := list.place[n.value]
			if !ok {
				fail(n.at, "there is no state %d", n.value)
			}
			if stamp[p] != round {
				stamp[p], places = round, append(places, p)
			}
		}
		return places
	}
	m.Initial = resolve(initial)
	for i := range m.States {
		m.States[i].Successors = resolve(list.successors[i])
	}
}

// readName reads the quoted name of a proposition or a variable.
func (m *Model) readName(r *explicitReader) (string, Span) {
	if !strings.HasPrefix(r.word.Text(), `"`) {
		r.expect(`"name"`)
	}
	at := r.advance()
	text, note := unquoteName(at)
	if note != nil {
		m.noteOnce(note)
	}
	return text, at
}

func (m *Model) readPropositions(r *explicitReader) {
	r.expect("AP", ":")
	for strings.HasPrefix(r.word.Text(), `"`) {
		text, at := m.readName(r)
		m.addVar(&ModelVar{Name: text, At: at, Type: BoolType})
	}
}

func (m *Model) readHolds(r *explicitReader) (holds []int) {
	for _, p := range r.numbers() {
		if p.value >= len(m.Vars) {
			fail(p.at, "there is no proposition %d; `AP:` lists %d, counted from 0", p.value, len(m.Vars))
		}
		holds = append(holds, p.value)
	}
	return holds
}

var explicitTypes = map[string]Type{"Bool": BoolType, "Int": modelIntType}

func (m *Model) readVariables(r *explicitReader) {
	r.expect("Variables", ":")
	for r.word.Text() == "(" {
		r.advance()
		text, at := m.readName(r)
		t, known := explicitTypes[r.word.Text()]
		if !known {
			fail(r.word, "the type of `%s` must be `Bool` or `Int`", text)
		}
		r.advance()
		r.expect(")")
		m.addVar(&ModelVar{Name: text, At: at, Type: t})
	}
}

// readValues reads the label of a typed state, which gives each variable one value, in any order.
func (m *Model) readValues(r *explicitReader, state numberAt) []int64 {
	values, given := make([]int64, len(m.Vars)), make([]bool, len(m.Vars))
	for r.word.Text() == "(" {
		r.advance()
		text, at := m.readName(r)
		n := m.names[text]
		if n == nil {
			fail(at, "`Variables:` does not list `%s`%s", text, Suggest(text, slices.Collect(maps.Keys(m.names))))
		}
		i := n.meaning.Value
		if given[i] {
			fail(at, "state %d gives `%s` a value twice", state.value, text)
		}
		values[i], given[i] = r.value(m.Vars[i]), true
		r.expect(")")
	}
	if missing := slices.Index(given, false); missing >= 0 && r.word.Text() == "}" {
		fail(state.at, "state %d gives `%s` no value", state.value, m.Vars[missing].Name)
	} else if missing >= 0 {
		r.expect(`("name" value)`)
	}
	return values
}

func (r *explicitReader) value(v *ModelVar) int64 {
	at := r.advance()
	if v.Type.Kind == Bool {
		holds, known := truthWords[at.Text()]
		if !known {
			fail(at, "`%s` is a Bool, so its value must be `true` or `false`", v.Name)
		}
		return truth(holds, at).Value
	}
	n, err := strconv.ParseInt(at.Text(), 10, 32)
	if err != nil {
		fail(at, "`%s` is an Int, so its value must be a whole number from %d to %d", v.Name, v.Type.Lo, v.Type.Hi)
	}
	return n
}
