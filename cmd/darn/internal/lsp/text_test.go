package lsp

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"darn/internal/fixture"
)

var (
	encodings = []encoding{utf8Units, utf16Units, utf32Units}
	lineEnd   = regexp.MustCompile("\r\n|\r|\n")
)

func naiveLength(s string, e encoding) uint32 {
	return uint32(map[encoding]int{utf8Units: len(s), utf16Units: len(utf16.Encode([]rune(s))), utf32Units: len([]rune(s))}[e])
}

func naivePosition(content string, offset int, e encoding) position {
	lines := lineEnd.Split(content[:offset], -1)
	return position{uint32(len(lines) - 1), naiveLength(lines[len(lines)-1], e)}
}

// places returns the offsets that a position can name.
func places(content string) (offsets []int) {
	for i := range content + "." {
		if i == 0 || !strings.HasPrefix(content[i-1:], "\r\n") {
			offsets = append(offsets, i)
		}
	}
	return offsets
}

// naiveOffset returns the last place that is not after a position.
func naiveOffset(content string, p position, e encoding) int {
	all := places(content)
	i, found := slices.BinarySearchFunc(all, p, func(offset int, p position) int {
		q := naivePosition(content, offset, e)
		return slices.Compare([]uint32{q.Line, q.Character}, []uint32{p.Line, p.Character})
	})
	if !found {
		i--
	}
	return all[i]
}

func naiveApply(tb testing.TB, content string, edits []textEdit, e encoding) string {
	tb.Helper()
	var out strings.Builder
	done := 0
	for _, edit := range edits {
		start := naiveOffset(content, edit.Range.Start, e)
		if start < done {
			tb.Fatalf("the edits overlap: %v", edits)
		}
		out.WriteString(content[done:start] + edit.NewText)
		done = naiveOffset(content, edit.Range.End, e)
	}
	return out.String() + content[done:]
}

func randomText(dice *rand.Rand, most int) string {
	parts := []string{"a", "word", " ", "\t", "\n", "\r\n", "\r", "é", "e\u0301", "語", "😀", "𝒳", "\uFEFF", "\u2028", "\uFFFD", "?"}
	var out strings.Builder
	for range dice.IntN(most + 1) {
		out.WriteString(parts[dice.IntN(len(parts))])
	}
	return out.String()
}

func TestPositionsAndChangesOnRandomTexts(t *testing.T) {
	for seed := range uint64(*fixture.Seeds) {
		dice, e := rand.New(rand.NewPCG(seed, 1)), encodings[seed%3]
		want := randomText(dice, 20)
		got := newText(want, e)
		for range 10 {
			for _, offset := range places(want) {
				if p := naivePosition(want, offset, e); got.position(offset) != p || got.offset(p) != offset {
					t.Fatalf("%q in %s: %d is %v, but got %v and %d", want, e, offset, p, got.position(offset), got.offset(p))
				}
			}
			// These may lie inside a character, or beyond the end of a line or of the text.
			anywhere := func() position { return position{dice.Uint32N(uint32(len(got.lines)) + 1), dice.Uint32N(12)} }
			r, inserted := textRange{anywhere(), anywhere()}, randomText(dice, 4)
			if r.End.before(r.Start) {
				r.Start, r.End = r.End, r.Start
			}
			want = naiveApply(t, want, []textEdit{{r, inserted}}, e)
			var err error
			if got, err = got.changed(contentChange{&r, &inserted}); err != nil || got.content != want {
				t.Fatalf("seed %d: got %v, %v, want %q", seed, got, err, want)
			}
		}
	}
}

func TestEditsOnRandomTexts(t *testing.T) {
	for seed := range uint64(10 * *fixture.Seeds) {
		dice, e := rand.New(rand.NewPCG(seed, 2)), encodings[seed%3]
		var before, after string
		for range 3 {
			kept := randomText(dice, 8)
			before, after = before+kept+randomText(dice, 2), after+kept+randomText(dice, 2)
		}
		d := &document{uri: uri, now: &revision{text: newText(before, e)}}
		if got := naiveApply(t, before, new(server).editTo(d, after).Changes[uri], e); got != after {
			t.Fatalf("seed %d: %q became %q, want %q", seed, before, got, after)
		}
	}
}

func TestEveryAnswerCountsInTheAgreedEncoding(t *testing.T) {
	const noise = "/* é語😀 */ "
	for _, e := range encodings {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			t.Run(fmt.Sprintf("%s %q", e, end), func(t *testing.T) {
				content := "\uFEFF" + noise + "int main(int a, int 𝒳) { return " + noise + "?(a) / 𝒳 + 010; }" + end + noise + "int last = 07;" + end
				wantRange := func(got textRange, words string, length int) {
					t.Helper()
					start := strings.Index(content, words)
					if want := (textRange{naivePosition(content, start, e), naivePosition(content, start+length, e)}); got != want {
						t.Errorf("%q is at %v, want %v", words, got, want)
					}
				}
				c := connect(t, Config{})
				result := c.succeed("initialize", `{"capabilities": {"general": {"positionEncodings": ["utf-7", "`+string(e)+`", "utf-16"]}}}`)
				if got := decode[initializeResult](t, result).Capabilities.PositionEncoding; got != e {
					t.Fatalf("the encoding is %s", got)
				}
				wantRange(c.open(content)[0].Range, "010", 3)
				verdict := c.diagnostics()
				wantRange(verdict[len(verdict)-1].Range, "?(a) / 𝒳", len("?(a) / 𝒳 + 010"))
				use := asJSON(positionParams{documentID{uri}, new(naivePosition(content, strings.LastIndex(content, "𝒳"), e))})
				wantRange(decode[location](t, c.succeed("textDocument/definition", use)).Range, "𝒳", len("𝒳"))

				seven := strings.Index(content, "07")
				c.change(asJSON([]contentChange{{&textRange{naivePosition(content, seven, e), naivePosition(content, seven+2, e)}, new("né")}}))
				content = strings.Replace(content, "07", "né", 1)
				wantRange(c.diagnostics()[0].Range, "né", len("né"))

				content = "\uFEFF" + noise + "bool main(bool é) { return ?; }" + end + "spec forall A. F result[A] != é[A] && halted[A];" + end
				c.replace(content)
				edit := decode[workspaceEdit](t, c.succeed("workspace/executeCommand", `{"command": "darn.fill", "arguments": [{"uri": "`+uri+`"}]}`))
				if got := naiveApply(t, content, edit.Changes[uri], e); got != strings.Replace(content, "?", "!é", 1) {
					t.Errorf("filled as %q", got)
				}
			})
		}
	}
}
