package emit

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// capitalized returns a name that another Go package can use.
func capitalized(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	if upper := unicode.ToUpper(first); unicode.IsUpper(upper) {
		return string(upper) + name[size:]
	}
	return "X" + name
}

func uncapitalized(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	return string(unicode.ToLower(first)) + name[size:]
}

// mixedCaps spells verify_tag as verifyTag. It leaves NOT_FOUND alone, and underscores at the ends.
func mixedCaps(name string) string {
	if name == strings.ToUpper(name) {
		return name
	}
	var mixed []rune
	afterUnderscore := false
	for _, c := range name {
		if afterUnderscore && c != '_' && len(mixed) > 1 {
			mixed[len(mixed)-1] = unicode.ToUpper(c)
		} else {
			mixed = append(mixed, c)
		}
		afterUnderscore = c == '_'
	}
	return string(mixed)
}

// legal changes the names that C keeps for itself by their form.
func (n *names) legal(name string) string {
	switch {
	case !n.isC:
		return name
	case name[0] == '_':
		return "v" + name
	case cReservedForm().MatchString(name):
		return name + "_"
	}
	return name
}

// export returns a name that callers can use, with as little change as that takes.
func (n *names) export(name string) string {
	if n.isC {
		return name
	}
	return capitalized(name)
}

// idiomatic returns a name that callers can use, in the target's style.
func (n *names) idiomatic(name string) string {
	if n.isC {
		return name
	}
	return mixedCaps(capitalized(name))
}

// joined puts a word after a stem in the target's style. In Go, callers can use the result only if it is public.
func (n *names) joined(stem, word string, public bool) string {
	switch {
	case n.isC:
		return stem + "_" + word
	case public:
		return stem + n.idiomatic(word)
	}
	return uncapitalized(stem) + n.idiomatic(word)
}
