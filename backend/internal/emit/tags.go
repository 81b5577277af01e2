package emit

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// The marks are control characters. A sketch cannot forge one, since quote escapes them and comment blanks them.
const (
	useMark    = "\x01"
	unlessMark = "\x03"
	endMark    = "\x02"
)

// These are compiled on demand, so that commands which write no code do not pay for them.
var (
	tagPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(useMark + "[^" + endMark + "]*" + endMark)
	})
	conditionalLinePattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile("(?m)^[ \t]*" + unlessMark + ".*\n")
	})
)

// tag marks a use of something.
func tag(name string) string { return useMark + name + endMark }

// tagged returns a name together with the mark of its use.
func tagged(name string) string { return tag(name) + name }

// unless starts a conditional line, which stays only if its function has no use of name.
func unless(name string) string { return unlessMark + name + endMark }

func uses(text, name string) bool { return strings.Contains(text, tag(name)) }

func untagged(text string) string { return tagPattern().ReplaceAllString(text, "") }

// allConditional reports whether every line of text is conditional.
func allConditional(text string) bool {
	return strings.Count(text, "\n") == strings.Count(text, unlessMark)
}

// settle keeps or drops the conditional lines of a function.
func settle(function string) string {
	return conditionalLinePattern().ReplaceAllStringFunc(function, func(line string) string {
		indentation, marked, _ := strings.Cut(line, unlessMark)
		name, statement, _ := strings.Cut(marked, endMark)
		if uses(function, name) {
			return ""
		}
		return indentation + statement
	})
}

// A helper is a fixed function, which a file has only if it uses it.
type helper struct {
	word string // what the code asks for
	text string // for expand
}

// helperUse returns the name under which the uses of a helper are tagged. No name in a sketch has a space.
func helperUse(word string) string { return "helper " + word }

// helper returns the name of something that is written if it is used.
func (e *emitter) helper(word string) string { return tag(helperUse(word)) + e.own(word) }

// usedHelpers returns the definitions of the helpers that some code uses. A helper may use those before it.
func (e *emitter) usedHelpers(helpers []helper, code string) (definitions string) {
	used := map[string]bool{}
	use := func(word string) string {
		used[word] = true
		return ""
	}
	for _, h := range slices.Backward(helpers) {
		if used[h.word] || uses(code, helperUse(h.word)) {
			use(h.word)
			os.Expand(h.text, use)
		}
	}
	for _, h := range helpers {
		if used[h.word] {
			definitions += e.expand(h.text)
		}
	}
	return definitions
}
