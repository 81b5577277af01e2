package execute

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"darn/frontend"
	"darn/internal/report"
)

// readArguments returns the values given for each parameter of the entry and each input function.
func readArguments(p *frontend.Program, arguments []string) (map[string][]string, error) {
	var names []string
	types := map[string][]frontend.Type{} // an input function may be read into several
	for _, v := range p.Entry.Params {
		names, types[v.Name] = append(names, v.Name), []frontend.Type{v.Type}
	}
	for _, e := range p.Inputs {
		names, types[e.Name] = append(names, e.Name), append(types[e.Name], e.Type)
	}
	given := map[string][]string{}
	for _, argument := range arguments {
		name, text, ok := strings.Cut(argument, "=")
		if !ok {
			return nil, fmt.Errorf("`%s` should have the form name=value", argument)
		} else if types[name] == nil {
			return nil, fmt.Errorf("`%s` is neither a parameter of `%s` nor an input function%s", name, p.Entry.Name, frontend.Suggest(name, names))
		}
		for _, value := range strings.FieldsFunc(text, isSeparator) {
			if !suitsSome(types[name], value) {
				first := types[name][0]
				return nil, badValue(name, first.Leaves()[len(given[name])%first.Width()], value)
			}
			given[name] = append(given[name], value)
		}
	}
	for _, v := range p.Entry.Params {
		if n := len(given[v.Name]); n == 0 {
			return nil, v.At.Errorf("the parameter `%s` needs a value: %s=...", v.Name, v.Name)
		} else if n != v.Type.Width() {
			return nil, v.At.Errorf("the parameter `%s` takes %s, not %d", v.Name, report.Count(v.Type.Width(), "value"), n)
		}
	}
	return given, nil
}

func isSeparator(c rune) bool { return strings.ContainsRune(", []{}", c) }

// suitsSome reports whether text is a single value of any of some types, or of a part of one.
func suitsSome(types []frontend.Type, text string) bool {
	suits := func(leaf frontend.Type) bool {
		_, ok := parseValue(leaf, text)
		return ok
	}
	return slices.ContainsFunc(types, func(t frontend.Type) bool { return slices.ContainsFunc(t.Base().Leaves(), suits) })
}

func badValue(name string, t frontend.Type, text string) error {
	expected := fmt.Sprintf("an integer from %d to %d", t.Lo, t.Hi)
	switch {
	case t.Unsigned:
		expected = "an integer from 0 to " + t.Show(-1)
	case t.Kind == frontend.Bool:
		expected = "true or false"
	case t.Kind == frontend.Enum:
		expected = "one of " + strings.Join(t.Enum.Members, ", ")
	}
	return fmt.Errorf("`%s` is no value for `%s`, which takes %s", text, name, expected)
}

func parseValue(t frontend.Type, text string) (value int64, ok bool) {
	switch t.Kind {
	case frontend.Bool:
		value = int64(slices.Index([]string{"false", "true"}, text))
	case frontend.Enum:
		value = int64(slices.Index(t.Enum.Members, text))
	default:
		base := 10 // so that a leading zero does not mean octal
		if strings.Contains(strings.ToLower(text), "0x") {
			base = 0
		}
		if t.Unsigned {
			bits, err := strconv.ParseUint(strings.TrimPrefix(text, "+"), base, 64)
			return int64(bits), err == nil
		}
		var err error
		value, err = strconv.ParseInt(text, base, 64)
		if err != nil {
			return 0, false
		}
	}
	return value, t.Lo <= value && value <= t.Hi
}
