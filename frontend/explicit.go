package frontend

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

func isSpace(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' || r == '\x1A' }

func trimSpace(text string) string { return strings.TrimLeftFunc(text, isSpace) }

// An explicitReader reads AutoHyper's explicit format, which is a flat list of words.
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
		if n = strings.IndexAny(rest[1:]+"\n", "\"\r\n") + 2; n > len(rest) || rest[n-1] != '"' {
			fail(r.src.Span(start, start), "%s", strayMessage(`"`))
		}
	case !strings.ContainsAny(rest[:1], "{}:"):
		if n = strings.IndexFunc(rest, func(c rune) bool { return isSpace(c) || strings.ContainsRune(`{}:"`, c) }); n < 0 {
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
	for text := r.word.Text(); text != "" && '0' <= text[0] && text[0] <= '9'; text = r.word.Text() {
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
	r.expect("AP", ":")
	for strings.HasPrefix(r.word.Text(), `"`) {
		at := r.advance()
		m.addVar(&ModelVar{Name: strings.Trim(at.Text(), `"`), At: at, Type: BoolType})
	}
	r.expect("Init", ":")
	initial := r.numbers()
	if initial == nil {
		fail(r.last, "a model needs an initial state")
	}
	r.expect("--BODY--")
	place, lines := map[int]int{}, []int{}
	var successors [][]numberAt
	for r.word.Text() == "State" {
		r.expect("State", ":")
		number := r.numbers()
		if len(number) != 1 {
			fail(r.last, "a state starts with its number and its propositions: `State: 0 {}`")
		} else if first, again := place[number[0].value]; again {
			fail(number[0].at, "state %d is already declared on line %d", number[0].value, lines[first])
		}
		state := ModelState{Number: number[0].value}
		r.expect("{")
		for _, p := range r.numbers() {
			if p.value >= len(m.Vars) {
				fail(p.at, "there is no proposition %d; `AP:` lists %d, counted from 0", p.value, len(m.Vars))
			}
			state.Holds = append(state.Holds, p.value)
		}
		r.expect("}")
		next := r.numbers()
		if next == nil {
			fail(number[0].at, "state %d has no successor; a final state lists itself", state.Number)
		}
		place[state.Number], lines = len(m.States), append(lines, number[0].at.Line())
		m.States, successors = append(m.States, state), append(successors, next)
	}
	if r.expect("--END--"); r.word.Text() != "" {
		fail(r.word, "nothing may follow `--END--`")
	}
	stamp := make([]int, len(m.States))
	resolve := func(numbers []numberAt, round int) []int {
		var places []int
		for _, n := range numbers {
			if p, ok := place[n.value]; !ok {
				fail(n.at, "there is no state %d", n.value)
			} else if stamp[p] != round {
				stamp[p], places = round, append(places, p)
			}
		}
		return places
	}
	m.Initial = resolve(initial, -1)
	for i := range m.States {
		m.States[i].Successors = resolve(successors[i], i+1)
	}
	m.joinValues()
}

// joinValues lets a formula read the propositions "x=0", "x=1", ... of an exported model as a variable x.
func (m *Model) joinValues() {
	cases := map[string]*Expr{}
	for _, v := range m.Vars {
		name, text, ok := strings.Cut(v.Name, "=")
		if other := m.names[text]; !ok || cases[name] == nil && m.names[name] != nil || other != nil && other.meaning.Op != OpLit {
			continue
		}
		if cases[name] == nil {
			cases[name] = &Expr{Op: OpCase, Type: WideType, At: v.At}
			m.declare(name, &modelName{at: v.At, meaning: &Expr{Op: OpCall, Type: WideType, Name: name, Value: int64(len(m.Defines))}})
			m.Defines = append(m.Defines, cases[name])
		}
		value := &Expr{Op: OpLit, Type: WideType}
		var err error
		if value.Value, err = strconv.ParseInt(text, 10, 64); err != nil && (m.names[text] == nil || m.names[text].meaning.Op == OpLit) {
			value, m.names[name].meaning.Type = m.symbol(text, v.At), symbolType
		}
		cases[name].Args = slices.Concat(cases[name].Args, []*Expr{m.names[v.Name].meaning, value})
	}
}
