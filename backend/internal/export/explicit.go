package export

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A field is the value of a variable in one state.
type field struct {
	name, value string
	boolean     bool
}

// An explicitWriter collects a structure for the explicit formats.
type explicitWriter struct {
	names []string // of the propositions, quoted
	index map[string]int
	body  strings.Builder
}

var nameEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\b", `\b`, "\f", `\f`, "\n", `\n`, "\r", `\r`, "\t", `\t`)

func quoteName(name string) string { return `"` + nameEscapes.Replace(name) + `"` }

// proposition returns the number of a field's proposition: "x" for a Boolean x, and otherwise "x=value".
func (w *explicitWriter) proposition(f field) int {
	name := f.name
	if !f.boolean {
		name += "=" + f.value
	}
	if _, ok := w.index[name]; !ok {
		w.index[name] = len(w.names)
		w.names = append(w.names, quoteName(name))
	}
	return w.index[name]
}

// state adds a state that is labelled with propositions.
func (w *explicitWriter) state(number int, fields []field, successors []int) {
	var holds []int
	for _, f := range fields {
		p := w.proposition(f)
		if !f.boolean || strings.EqualFold(f.value, "true") {
			holds = append(holds, p)
		}
	}
	slices.Sort(holds)
	w.labelled(number, joinInts(holds), successors)
}

func (w *explicitWriter) labelled(number int, label string, successors []int) {
	fmt.Fprintf(&w.body, "State: %d {%s}\n%s\n", number, label, joinInts(successors))
}

// propositions returns the first line of the format. AutoHyper does not take an empty list.
func (w *explicitWriter) propositions() string {
	if len(w.names) == 0 {
		return `AP: "unused"`
	}
	return "AP: " + strings.Join(w.names, " ")
}

func (w *explicitWriter) text(header string, initial []int) string {
	return header + "\nInit: " + joinInts(initial) + "\n--BODY--\n" + w.body.String() + "--END--\n"
}

func joinInts(numbers []int) string {
	var text []byte
	for i, n := range numbers {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(n), 10)
	}
	return string(text)
}
