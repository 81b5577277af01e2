package lsp

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"
	"testing"

	"darn"
	"darn/frontend"
	"darn/internal/fixture"
)

const (
	textMate  = "editors/vscode/syntaxes/darn.tmLanguage.json"
	vimSyntax = "editors/neovim/syntax/darn.vim"
)

var word = regexp.MustCompile(`\w+`)

func contents(t *testing.T, path string) string { return string(fixture.Read(t, path).Data) }

func firstGroups(pattern, text string) (found []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		found = append(found, match[1])
	}
	return found
}

// languageWords returns the keywords of the grammar, and the words that the front end knows by their places.
func languageWords(t *testing.T) []string {
	rules := contents(t, "grammar/Sketch.g4")
	words := firstGroups(`'([a-z]{2,})'`, rules)
	_, manual, _ := strings.Cut(contents(t, "docs/language.md"), "## Program")
	unreserved := firstGroups("(?s)(`struct`, .*?) are keywords only where", manual)
	builtIn := firstGroups("(?s)valid name\\. So are (.*?), and a function", manual)
	if len(words) < 15 || len(unreserved) != 1 || len(builtIn) != 1 {
		t.Fatal("the grammar or docs/language.md no longer lists the words as this test expects")
	}
	return slices.Concat(
		words, firstGroups("`(\\w+)`", unreserved[0]+builtIn[0]),
		firstGroups("(?m)^\\| `(\\w+)\\((?:public|secret):", manual), firstGroups("(?m)^\\| `(printed|halted|result)` ", manual),
		strings.Fields("Print assert forall exists constant_time public secret observed int8 int16 int32 uint8 uint16 uint32"),
	)
}

func TestHighlightingHasEveryWordOfTheLanguage(t *testing.T) {
	// Only the patterns count, without their escapes, and not the names of scopes or the comments.
	patterns := map[string][]string{
		textMate:  firstGroups(`"(?:match|begin)": "(.*)"`, contents(t, textMate)),
		vimSyntax: firstGroups(`(?m)^syntax (?:keyword|match|region) \w+ (.*)`, contents(t, vimSyntax)),
	}
	for path, list := range patterns {
		text := regexp.MustCompile(`\\+(ze|[a-z])`).ReplaceAllString(strings.Join(list, " "), " ")
		has := word.FindAllString(text, -1)
		for _, w := range append(languageWords(t), temporalLetters()) {
			if !slices.Contains(has, w) {
				t.Errorf("%s does not know `%s`", path, w)
			}
		}
	}
}

// temporalLetters returns those that a spec takes as operators, the prefixes first.
func temporalLetters() (letters string) {
	for op := frontend.OpLit; op < frontend.OpIn; op++ {
		if op.Temporal() {
			letters += op.String()
		}
	}
	return letters
}

// A word that is highlighted wherever it stands must be one that cannot be a name.
func TestWordsThatAreAlwaysHighlightedAreReserved(t *testing.T) {
	lists := slices.Concat(
		firstGroups(`"name": "(?:keyword.control|storage.type|constant.language).darn", "match": "\\\\b\(\?:([\w|]+)\)\\\\b"`, contents(t, textMate)),
		firstGroups(`(?m)^syntax keyword \w+ (.*)`, contents(t, vimSyntax)),
	)
	words := word.FindAllString(strings.Join(lists, " "), -1)
	if len(words) < 40 {
		t.Fatalf("found only %q", words)
	}
	for _, w := range words {
		if _, err := frontend.Parse(frontend.NewSource("a.sketch", "void main(int "+w+") {}")); err == nil {
			t.Errorf("`%s` is a valid name", w)
		}
	}
}

func TestTheExtensionHasItsFiles(t *testing.T) {
	const folder = "editors/vscode/"
	manifest := contents(t, folder+"package.json")
	if version := decode[struct{ Version string }](t, json.RawMessage(manifest)).Version; version != darn.Version {
		t.Errorf("the extension has the version %s", version)
	}
	for _, name := range firstGroups(`"\./(.*?)"`, manifest) {
		if data := fixture.Read(t, folder+name).Data; strings.HasSuffix(name, ".json") && !json.Valid(data) {
			t.Errorf("%s is not JSON", name)
		}
	}
}
