package lsp

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/sourcegraph/jsonrpc2"
)

const ping = `{"jsonrpc": "2.0", "id": "ping", "method": "$/nothing"}`

func TestTheMessageAfterABadOneIsRead(t *testing.T) {
	const notJSON, notRequest = jsonrpc2.CodeParseError, jsonrpc2.CodeInvalidRequest
	body := `{"jsonrpc": "2.0", "method": "initialized", "params": {"text": "Content-Length: 3\r\n\r\n"}}`
	withLength := func(length any) string { return fmt.Sprintf("Content-Length: %v\r\n\r\n%s", length, body) }
	type bad struct {
		bytes, id string
		code      int64
	}
	cases := map[string]bad{
		"broken JSON":      {frame(`{"id": 1, `), "null", notJSON},
		"empty body":       {frame(""), "null", notJSON},
		"deep JSON":        {frame(strings.Repeat("[", 100_000)), "null", notJSON},
		"no length":        {"Content-Type: text/json\r\n\r\n" + body, "null", notJSON},
		"no header":        {body, "null", notJSON},
		"lines of garbage": {"hello\n\x00\xff\n\n" + strings.Repeat("x", 100_000), "null", notJSON},
		"word as length":   {withLength("many"), "null", notJSON},
		"empty length":     {withLength(""), "null", notJSON},
		"negative length":  {withLength(-5), "null", notJSON},
		"huge length":      {withLength(1 << 40), "null", notJSON},
		"endless length":   {withLength(strings.Repeat("9", 30)), "null", notJSON},
		"far too long":     {withLength(maxMessage), "null", notJSON},
		"too short":        {withLength(20), "null", notJSON},
		"no object":        {frame(`7`), "null", notRequest},
		"null":             {frame(`null`), "null", notRequest},
		"batch":            {frame(`[` + ping + `]`), "null", notRequest},
		"no method":        {frame(`{"jsonrpc": "2.0", "id": 7}`), "7", notRequest},
		"number as method": {frame(`{"jsonrpc": "2.0", "id": "x", "method": 1}`), `"x"`, notRequest},
		"object as id":     {frame(`{"jsonrpc": "2.0", "id": {}, "method": "shutdown"}`), "null", notRequest},
		"other version":    {frame(`{"jsonrpc": "1.0", "id": 7, "method": "shutdown"}`), "7", notRequest},
		"unknown method":   {frame(`{"jsonrpc": "2.0", "id": -7, "method": "dance"}`), "-7", jsonrpc2.CodeMethodNotFound},
		"no params":        {frame(`{"jsonrpc": "2.0", "id": 7, "method": "textDocument/hover"}`), "7", jsonrpc2.CodeInvalidParams},
	}
	for extra := 1; extra < 30; extra++ {
		cases[fmt.Sprint("too long by ", extra)] = bad{withLength(len(body) + extra), "null", notJSON}
	}
	for name, bad := range cases {
		t.Run(name, func(t *testing.T) {
			c := start(t, `{}`, Config{})
			c.write(bad.bytes + frame(ping))
			c.wantError(`"ping"`, jsonrpc2.CodeMethodNotFound)
			c.wantError(bad.id, bad.code)
			if len(c.unread) > 0 {
				t.Errorf("there is also %s", asJSON(c.unread))
			}
		})
	}
}

func TestWhatNeedsNoAnswerGetsNone(t *testing.T) {
	c := start(t, `{}`, Config{})
	c.write(frame(`{"jsonrpc": "2.0", "id": 99, "result": null}`) + frame(`{"jsonrpc": "2.0", "id": null, "error": {"code": 1}}`) + "\r\n")
	c.notify("$/setTrace", `{}`)
	c.notify("$/cancelRequest", `{"id": 99}`)
	c.write(fmt.Sprintf("Content-Type: application/vscode-jsonrpc; charset=utf-8\ncontent-length:%d\nOther: 1\n\n%s", len(ping), ping))
	c.response(`"ping"`)
	if len(c.unread) > 0 {
		t.Errorf("got %s", asJSON(c.unread))
	}
}

func TestBadParams(t *testing.T) {
	const content = "void main() {}\n"
	c := start(t, fullEditor, Config{})
	c.open(content)
	document := `"textDocument": {"uri": "` + uri + `"}`
	for _, method := range []string{"textDocument/hover", "textDocument/definition", "textDocument/codeAction", "codeAction/resolve", "workspace/executeCommand"} {
		for _, params := range []string{
			`null`, `[]`, `"x"`, `{}`, `{` + document + `}`, `{"textDocument": 1}`,
			`{"textDocument": {"uri": "file:///other"}, "position": {"line": 0, "character": 0}}`,
			`{` + document + `, "position": {"line": 2, "character": 0}}`,
			`{` + document + `, "position": {"line": 0, "character": -1}}`,
			`{"command": "darn.check", "arguments": [{"uri": "` + uri + `"}]}`, `{"command": "darn.fill"}`,
			`{"data": {"uri": "file:///other", "task": "fill"}}`,
		} {
			c.wantError(c.ask(method, params), jsonrpc2.CodeInvalidParams)
		}
	}
	if got := c.succeed("textDocument/hover", `{`+document+`, "position": {"line": 0, "character": 4294967295}}`); string(got) != "null" {
		t.Errorf("beyond the end of a line: %s", got)
	}
	for _, method := range []string{"didOpen", "didChange", "didSave", "didClose"} {
		c.notify("textDocument/"+method, `{"textDocument": {"uri": "file:///other"}}`)
		c.await(func(m message) bool {
			return m.Method == "window/logMessage" && bytes.Contains(m.Params, []byte(method))
		})
	}
}

func TestLife(t *testing.T) {
	c := connect(t, Config{})
	c.wantError(c.ask("textDocument/hover", `{}`), codeServerNotInitialized)
	c.wantError(c.ask("shutdown", `null`), codeServerNotInitialized)
	c.notify("textDocument/didOpen", `{"textDocument": {"uri": "file:///early", "text": "?"}}`)
	c.wantError(c.ask("initialize", `{"capabilities": 1}`), jsonrpc2.CodeInvalidParams)
	if got := decode[initializeResult](t, c.succeed("initialize", `{}`)).Capabilities.PositionEncoding; got != utf16Units {
		t.Errorf("the encoding is %s", got)
	}
	c.wantError(c.ask("initialize", `{}`), jsonrpc2.CodeInvalidRequest)
	if got := c.succeed("shutdown", `null`); string(got) != "null" {
		t.Errorf("shutdown gave %q", got)
	}
	c.wantError(c.ask("textDocument/hover", `{}`), jsonrpc2.CodeInvalidRequest)
	c.notify("exit", `null`)
	if status := <-c.status; status != 0 || len(c.unread) > 0 {
		t.Errorf("status %d, after %s", status, asJSON(c.unread))
	}
}

// A client may send everything at once, or byte by byte, and still gets what needs no job.
func TestExitStatus(t *testing.T) {
	opening := frame(`{"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {}}`) +
		frame(`{"jsonrpc": "2.0", "method": "textDocument/didOpen", "params": {"textDocument": {"uri": "u", "text": "void main() { nope = 1; }"}}}`)
	shutdown, exit := frame(`{"jsonrpc": "2.0", "id": 2, "method": "shutdown"}`), frame(`{"jsonrpc": "2.0", "method": "exit"}`)
	for ending, want := range map[string]int{shutdown + exit: 0, shutdown: 0, exit: 1, "": 1, "Content-Length: 10\r\n\r\n{": 1} {
		input, output := io.Pipe()
		written := make(chan []byte)
		go func() {
			all, _ := io.ReadAll(input)
			written <- all
		}()
		status := Serve(iotest.OneByteReader(strings.NewReader(opening+ending)), output, Config{Run: inProcess, Log: io.Discard})
		_ = output.Close()
		if all := <-written; status != want || ending != exit && !bytes.Contains(all, []byte("`nope`")) {
			t.Errorf("after %q the status is %d, want %d; it wrote %s", ending, status, want, all)
		}
	}
}

func TestAChangeThatCannotBeFollowedStopsJobsUntilTheTextIsKnown(t *testing.T) {
	for _, changes := range []string{
		`7`, `[{}]`, `[{"text": "", "range": {"start": {"line": -1}}}]`,
		`[{"text": "", "range": {"start": {"line": 1}, "end": {"line": 0}}}]`,
		`[{"text": "x", "range": {"start": {"line": 99}, "end": {"line": 99}}}]`,
	} {
		content := sketch(t, "edas")
		c := start(t, fullEditor, Config{})
		c.open(content)
		c.diagnostics()
		c.change(changes)
		wantMarks(t, content, c.diagnostics(), "2  | "+astrayMessage)
		c.change(`[{"text": "", "range": {}}]`)
		c.diagnostics()
		c.wantError(c.ask("workspace/executeCommand", `{"command": "darn.fill", "arguments": [{"uri": "`+uri+`"}]}`), codeRequestFailed)
		c.notify("textDocument/didSave", asJSON(documentParams{documentID{uri}, &content}))
		if got := c.diagnostics(); got[0].Code != "violated" {
			t.Errorf("after saving: %v", got)
		}
	}
}
