package lsp

import (
	"strings"
	"testing"
)

const hovered = `const int N = 2 * 2;
enum Role { Guest, Admin }
struct Row { u8 tenant; Role owner; }
bool any(const bool flags[]) { return ?[flags]; }
int<0..3> main(Row row, int<0..N> n) {
  bool all[] = {true, false};
  bool seen = ?[row.tenant, n + 1](n > 2);
  seen = ?{all[0], row.owner == Admin};
  Print(seen, ?("` + "`" + `"));
  return ??;
}
spec forall A. G(halted[A] -> result[A] < N);
`

func (c *client) hover(content, words string) string {
	c.Helper()
	if h := decode[*hover](c, c.succeed("textDocument/hover", at(content, words))); h != nil {
		return strings.NewReplacer("```darn\n", "", "\n```", "", "\n\n", " | ").Replace(h.Contents.Value)
	}
	return ""
}

func TestHover(t *testing.T) {
	c := start(t, fullEditor, Config{})
	c.open(hovered)
	const stated = "?[row.tenant, n + 1](n > 2) | A hole of type `bool` | View: `row.tenant` (`uint8`), `n + 1` (`int`) | " +
		"Not in view: `row`, `n`, `all` | Intended: `n > 2`"
	for words, want := range map[string]string{
		"?[row":    stated,
		"tenant,":  "u8 tenant | A field of `Row` | --- | " + stated,
		"?{":       "?{all[0], row.owner == Admin} | A hole of type `bool` | Choices, of which the first that works is taken: `all[0]`, `row.owner == Admin`",
		"??":       "?? | A hole of type `int<0..3>` | View: nothing, so its filling is a constant",
		"?[flags":  "?[flags] | A hole of type `bool` | View: `flags` (`bool[]`)",
		`?("`:      "?(\"`\") | A hole of type `string` | View: `row` (`Row`), `n` (`int<0..4>`), `all` (`bool[2]`), `seen` (`bool`) | Intended: `` \"`\" ``",
		"N);":      "const int N = 2 * 2 | A constant, with the value 4",
		"n) {":     "int<0..N> n | A parameter of `main`, of type `int<0..4>`",
		"all[]":    "bool all[] | A local variable of `main`, of type `bool[2]`",
		"seen, ?":  "bool seen | A local variable of `main`",
		"any(con":  "bool any(const bool flags[]) | A function",
		"Row row":  "struct Row { u8 tenant; Role owner; } | A struct",
		"Guest":    "Role.Guest | A member of `Role`",
		"A] <":     "forall A | A trace variable, which stands for a run",
		"halted":   "bool halted | True once the entry has returned.",
		"G(halted": "G p | Always: `p` holds at this step and every later one.",
		"return":   "",
	} {
		if got := c.hover(hovered, words); got != want {
			t.Errorf("at %q:\n got %s\nwant %s", words, got, want)
		}
	}
}

func TestHoverAndDefinitionWhileThereAreErrors(t *testing.T) {
	broken := strings.NewReplacer("  bool all", "  if (n + ) {\n  bool all", "return ??;", "return ?? +", "?{all[0],", "?{true,").Replace(hovered)
	c := start(t, fullEditor, Config{})
	c.open(broken)
	const untyped = "A hole. Its type is known once the text has no errors."
	if got := c.hover(broken, "?[row"); !strings.HasSuffix(got, untyped+" | View: `row.tenant, n + 1` | Intended: `n > 2`") {
		t.Errorf("with no earlier text: %s", got)
	}
	c.replace(hovered)
	c.replace(broken)
	if got := c.hover(broken, "?[row"); !strings.Contains(got, "of type `bool`") || !strings.HasSuffix(got, "the last text that had no errors.") {
		t.Errorf("with an earlier text: %s", got)
	}
	if got := c.hover(broken, "?{"); !strings.Contains(got, untyped) {
		t.Errorf("a hole that has changed: %s", got)
	}
	found := decode[location](t, c.succeed("textDocument/definition", at(broken, "owner ==")))
	if want := (location{uri, textRange{position{2, 29}, position{2, 34}}}); found != want {
		t.Errorf("got %v, want %v", found, want)
	}
	if got := c.succeed("textDocument/definition", at(broken, "Print")); string(got) != "null" {
		t.Errorf("Print is defined at %s", got)
	}
}
