package lsp

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"darn"
)

// actions lists those for a line, which counts from 0.
func (c *client) actions(line uint32, only ...string) []codeAction {
	c.Helper()
	params := actionParams{TextDocument: documentID{uri}, Range: &textRange{position{line, 3}, position{line, 3}}}
	params.Context.Only = only
	return decode[[]codeAction](c, c.succeed("textDocument/codeAction", asJSON(params)))
}

func (c *client) execute(task Task) string {
	return c.ask("workspace/executeCommand", asJSON(command{"", commandPrefix + string(task), []commandArgs{{uri, &c.version}}}))
}

// acceptEdit answers the server's next edit, and returns it.
func (c *client) acceptEdit() *workspaceEdit {
	c.Helper()
	m := c.next("workspace/applyEdit")
	c.answer(m, `{"applied": true}`)
	return decode[applyParams](c, m.Params).Edit
}

func TestEveryKindOfClientGetsTheFilling(t *testing.T) {
	const (
		versioned = `"workspaceEdit": {"documentChanges": true}`
		holeLine  = 8
	)
	byCommand := func(c *client, chosen *command) *workspaceEdit {
		id := c.ask("workspace/executeCommand", asJSON(chosen))
		defer c.response(id)
		return c.acceptEdit()
	}
	for name, test := range map[string]struct {
		capabilities string
		choose       func(c *client) *workspaceEdit
	}{
		"applies and resolves": {fullEditor, func(c *client) *workspaceEdit {
			return byCommand(c, decode[codeAction](c, c.succeed("codeAction/resolve", asJSON(c.actions(holeLine)[0]))).Command)
		}},
		"knows only commands": {`{"workspace": {"applyEdit": true, ` + versioned + `}}`, func(c *client) *workspaceEdit {
			params := asJSON(actionParams{TextDocument: documentID{uri}, Range: &textRange{}})
			return byCommand(c, decode[[]*command](c, c.succeed("textDocument/codeAction", params))[0])
		}},
		"resolves": {strings.Replace(fullEditor, `"applyEdit": true,`, "", 1), func(c *client) *workspaceEdit {
			return decode[codeAction](c, c.succeed("codeAction/resolve", asJSON(c.actions(holeLine)[0]))).Edit
		}},
		"does neither": {`{"workspace": {` + versioned + `}, "textDocument": {"codeAction": {` + literals + `}}}`, func(c *client) *workspaceEdit {
			c.succeed("workspace/executeCommand", asJSON(c.actions(holeLine)[0].Command))
			return c.actions(holeLine)[0].Edit
		}},
	} {
		t.Run(name, func(t *testing.T) {
			content := sketch(t, "edas")
			c := start(t, test.capabilities, Config{})
			c.open(content)
			edit := test.choose(c).DocumentChanges[0]
			if got := naiveApply(t, content, edit.Edits, utf16Units); got != strings.Replace(content, "?(ses)", "ntf && ses", 1) {
				t.Errorf("filled as\n%s", got)
			}
			for _, e := range edit.Edits {
				if !strings.Contains("?(ses)", covered(content, e.Range)) {
					t.Errorf("%v reaches beyond the hole", e)
				}
			}
			if edit.TextDocument != (versionedID{uri, c.version}) {
				t.Errorf("the edit is for %v", edit.TextDocument)
			}
			if m := c.shown(); m.Type != severityInformation || !strings.Contains(m.Message, "filled: the spec is met") || c.received("workspace/applyEdit") {
				t.Errorf("shown: %v", m)
			}
		})
	}
}

func TestFixGivesDarnsText(t *testing.T) {
	for _, name := range []string{"receipt", "sbox"} {
		content := strings.ReplaceAll(sketch(t, name), "\n", "\r\n")
		c := start(t, fullEditor, Config{})
		c.open(content)
		c.execute(Fix)
		want := darn.Fix(t.Context(), darn.File{Name: "a.sketch", Data: []byte(content)}, darn.Options{}).Source
		if got := naiveApply(t, content, c.acceptEdit().DocumentChanges[0].Edits, utf16Units); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestWhichActionsAreListed(t *testing.T) {
	config, jobs := holdJobs(t)
	c := start(t, fullEditor, config)
	want := func(actions []codeAction, listed ...string) {
		t.Helper()
		var got []string
		for _, a := range actions {
			got = append(got, fmt.Sprint(a.Data.Task, " ", a.Kind))
		}
		if !slices.Equal(got, listed) {
			t.Errorf("got %q, want %q", got, listed)
		}
	}
	c.open(sketch(t, "edas"))
	check := <-jobs
	want(c.actions(0), "fill source.darn", "fix source.darn")
	want(c.actions(8), "fill quickfix", "fix source.darn")
	want(c.actions(0, "quickfix"), "fill quickfix", "fix quickfix")
	want(c.actions(8, "source"), "fill source.darn", "fix source.darn")
	want(c.actions(8, "source.fixAll", "refactor"))
	close(check.release)
	c.diagnostics()
	want(c.actions(8), "fill quickfix", "fix quickfix")
	c.replace("void main() { ? }")
	want(c.actions(0))
	c.replace("void main() {}")
	want(c.actions(0), "fix source.darn")
	c.save()
	check = <-jobs
	close(check.release)
	c.diagnostics()
	want(c.actions(0))
	if check.Task != Check || len(jobs) > 0 {
		t.Error("listing the actions started a job")
	}
}

func TestTheUserIsToldWhatBecameOfAnAction(t *testing.T) {
	for name, test := range map[string]struct {
		content string
		task    Task
		options darn.Options
		edits   bool
		kind    severity
		says    string
	}{
		"no repair":     {sketch(t, "no_repair"), Fill, darn.Options{}, false, severityWarning, "no repair: no filling meets `hidden` and `told`"},
		"unknown":       {sketch(t, "edas"), Fill, darn.Options{Engine: darn.Explicit, MaxStates: 1}, false, severityWarning, "unknown: "},
		"error":         {"void main() { nope = 1; }", Fix, darn.Options{}, false, severityError, "line 1: "},
		"nothing to do": {"void main() {}", Fix, darn.Options{}, false, severityInformation, "filled: "},
		"last resort":   {"void main(bool s) {\n  Print(s);\n}\nspec noninterference();", Fix, darn.Options{}, true, severityWarning, "line 2: this edit is a last resort"},
	} {
		t.Run(name, func(t *testing.T) {
			c := start(t, fullEditor, Config{Run: func(ctx context.Context, j Job) *Outcome { return j.Do(ctx, test.options) }})
			c.open(test.content)
			id := c.execute(test.task)
			if test.edits {
				c.acceptEdit()
			}
			if m := c.shown(); m.Type != test.kind || !strings.Contains(m.Message, test.says) {
				t.Errorf("shown: %v", m)
			}
			if m := c.response(id); m.Error != nil || c.received("workspace/applyEdit") {
				t.Errorf("got %s, and %s", asJSON(m), asJSON(c.unread))
			}
		})
	}
}

func TestARefusedEditIsNotReportedAsMade(t *testing.T) {
	c := start(t, fullEditor, Config{})
	c.open(sketch(t, "edas"))
	c.execute(Fill)
	c.answer(c.next("workspace/applyEdit"), `{"applied": false, "failureReason": "The file is read-only."}`)
	if m := c.shown(); m.Message != "The editor did not apply darn's edit. The file is read-only." {
		t.Errorf("shown: %v", m)
	}
}

func TestAnActionThatIsOvertakenEditsNothing(t *testing.T) {
	content := sketch(t, "edas")
	for name, test := range map[string]struct {
		overtake func(c *client, id string)
		code     int64
	}{
		"by an edit":  {func(c *client, _ string) { c.replace("\n" + content) }, codeContentModified},
		"by a cancel": {func(c *client, id string) { c.notify("$/cancelRequest", `{"id": `+id+`}`) }, codeRequestCancelled},
		"by another":  {func(c *client, _ string) { c.execute(Fix) }, codeRequestCancelled},
		"by the end":  {func(c *client, _ string) { c.succeed("shutdown", `null`) }, codeRequestCancelled},
		"by the progress bar's button": {func(c *client, _ string) {
			c.notify("window/workDoneProgress/cancel", string(c.next("window/workDoneProgress/create").Params))
		}, codeRequestCancelled},
	} {
		t.Run(name, func(t *testing.T) {
			config, jobs := holdJobs(t)
			c := start(t, `{"workspace": {"applyEdit": true}, "window": {"workDoneProgress": true}}`, config)
			c.open("")
			c.replace(content)
			id := c.execute(Fill)
			job := <-jobs
			test.overtake(c, id)
			<-job.ctx.Done()
			close(job.release)
			c.wantError(id, test.code)
			if c.received("workspace/applyEdit") {
				t.Error("there is an edit")
			}
		})
	}
}

func TestAnActionListedForAnOlderTextIsRefused(t *testing.T) {
	c := start(t, fullEditor, Config{})
	c.open(sketch(t, "edas"))
	old := c.actions(0)[0]
	c.replace(sketch(t, "safe_divide"))
	c.wantError(c.ask("workspace/executeCommand", asJSON(old.Command)), codeContentModified)
	c.wantError(c.ask("codeAction/resolve", asJSON(codeAction{Data: old.Data})), codeContentModified)
}
