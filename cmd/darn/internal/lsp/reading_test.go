package lsp

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"darn/cmd/darn/internal/lsp/outline"
	"darn/internal/fixture"
)

// longSketch returns one of 500 lines, with records, loops, holes and specs.
func longSketch() string {
	const functions = 35
	var text, calls strings.Builder
	text.WriteString("// A long sketch.\nenum Role { Guest, Member, Admin }\nstruct Row { uint32 tenant; Role owner; bool deleted; }\nconst int N = 4;\n")
	for i := range functions {
		fmt.Fprintf(&text, `
uint32 step%d(Row rows[N], uint32 caller, Role role) {
  uint32 total = %d;
  for (int i = 0; i < N; i++) {
    bool mine = rows[i].tenant == caller && !rows[i].deleted;
    if (?[mine, role](mine || role == Admin)) {
      total += (rows[i].tenant ^ (caller << 3)) %% 251;
    } else if (rows[i].owner > role) {
      total = total > 9 ? total - 1 : min(total, caller);
    }
  }
  return total;
}
`, i, i)
		fmt.Fprintf(&calls, "  sum += step%d(rows, caller + sum, role);\n", i)
	}
	text.WriteString("void main(Row rows[N], uint32 caller, Role role) {\n  uint32 sum = 0;\n" + calls.String() + "  Print(sum);\n}\n")
	return text.String() + "spec noninterference(public: caller, role);\nspec forall A. F halted[A];\n"
}

// BenchmarkDiagnostics times the way from a change to its diagnostics, through the protocol.
func BenchmarkDiagnostics(b *testing.B) {
	valid := longSketch()
	if lines := strings.Count(valid, "\n"); lines != 500 {
		b.Fatalf("%d lines", lines)
	}
	for _, test := range []struct {
		name, content string
		errors        int
	}{
		{"valid", valid, 0},
		{"non-ASCII", strings.Replace(valid, "A long", "Ä long", 1), 0},
		{"type error", strings.Replace(valid, "Print(sum)", "Print(summ)", 1), 1},
		{"syntax error", strings.Replace(valid, "Print(sum)", "Print(sum +)", 1), 1},
		{"open brace", strings.Replace(valid, "total = 17;", "total = 17; if (total > 0) {", 1), 1},
		{"20 syntax errors", strings.Replace(valid, "% 251", "%", 20), 20},
	} {
		b.Run(test.name, func(b *testing.B) {
			c := start(b, fullEditor, Config{Run: func(context.Context, Job) *Outcome { return unknown("") }})
			c.open("")
			for b.Loop() {
				if got := c.replace(test.content); len(got) != test.errors {
					b.Fatal(got)
				}
			}
		})
	}
}

// Whatever is typed, reading it finds no defect, and all that it marks lies in the text.
func FuzzRead(f *testing.F) {
	for _, path := range fixture.Glob(f, "sketches/lessons/*.sketch") {
		content := string(fixture.Read(f, path).Data)
		f.Add(content)
		f.Add(content[:len(content)*2/3])
	}
	f.Add(hovered)
	f.Fuzz(func(t *testing.T, content string) {
		content = strings.ToValidUTF8(content, "\uFFFD") // as JSON makes it
		r := read(newText(content, utf16Units), "a.sketch", nil)
		for _, d := range r.diagnostics {
			if strings.Contains(d.Message, "a defect in darn") || d.Range.End.before(d.Range.Start) || r.position(len(content)).before(d.Range.End) {
				t.Errorf("%v", d)
			}
		}
		d := &document{now: &revision{reading: r}}
		for _, h := range outline.Of(content).Holes {
			describeHoleAt(d, h.Start)
		}
	})
}
