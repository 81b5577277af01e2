package lsp

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"darn"
	"darn/internal/fixture"
)

const (
	uri = "file:///a%20folder/a.sketch"
	// patience only turns a hang into a failure.
	patience = 2 * time.Minute

	literals   = `"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}`
	fullEditor = `{"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true}}, "textDocument": {
		"hover": {"contentFormat": ["markdown"]}, "publishDiagnostics": {"relatedInformation": true},
		"codeAction": {` + literals + `, "resolveSupport": {"properties": ["edit"]}}}}`
)

// A message is any that the server sends.
type message struct {
	ID             json.RawMessage
	Method         string
	Params, Result json.RawMessage
	Error          *jsonrpc2.Error
}

// A client drives a server in this process. It shares no framing with it.
type client struct {
	testing.TB
	input    io.WriteCloser
	incoming chan message
	unread   []message // those that came while another was awaited
	status   chan int
	lastID   int
	version  int
}

func inProcess(ctx context.Context, j Job) *Outcome { return j.Do(ctx, darn.Options{}) }

func connect(tb testing.TB, config Config) *client {
	serverIn, input := io.Pipe()
	output, serverOut := io.Pipe()
	c := &client{TB: tb, input: input, incoming: make(chan message, 10_000), status: make(chan int, 1)}
	if config.Log = io.Discard; config.Run == nil {
		config.Run = inProcess
	}
	config.slowReading = cmp.Or(config.slowReading, patience) // a busy machine must not change what is sent
	go func() {
		c.status <- Serve(serverIn, serverOut, config)
		_ = serverOut.Close()
	}()
	go func() {
		defer close(c.incoming)
		for reader := bufio.NewReader(output); ; {
			var length int
			if _, err := fmt.Fscanf(reader, "Content-Length: %d\r\n\r\n", &length); err != nil {
				return
			}
			var m message
			body := make([]byte, length)
			if _, err := io.ReadFull(reader, body); err != nil || json.Unmarshal(body, &m) != nil {
				return
			}
			c.incoming <- m
		}
	}()
	tb.Cleanup(func() { _ = input.Close() })
	return c
}

// start returns a client whose server is initialized.
func start(tb testing.TB, capabilities string, config Config) *client {
	c := connect(tb, config)
	c.succeed("initialize", `{"capabilities": `+capabilities+`}`)
	c.notify("initialized", `{}`)
	return c
}

func sketch(tb testing.TB, name string) string {
	return string(fixture.Read(tb, "sketches/"+name+".sketch").Data)
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func asJSON(value any) string {
	data, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return string(data)
}

func decode[T any](tb testing.TB, data json.RawMessage) (value T) {
	tb.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		tb.Fatalf("%s: %v", data, err)
	}
	return value
}

func (c *client) write(bytes string) {
	c.Helper()
	if _, err := io.WriteString(c.input, bytes); err != nil {
		c.Fatal(err)
	}
}

func (c *client) notify(method, params string) {
	c.write(frame(fmt.Sprintf(`{"jsonrpc": "2.0", "method": %q, "params": %s}`, method, params)))
}

// ask sends a request, and returns its id.
func (c *client) ask(method, params string) string {
	c.lastID++
	c.write(frame(fmt.Sprintf(`{"jsonrpc": "2.0", "id": %d, "method": %q, "params": %s}`, c.lastID, method, params)))
	return fmt.Sprint(c.lastID)
}

func (c *client) answer(to message, result string) {
	c.write(frame(fmt.Sprintf(`{"jsonrpc": "2.0", "id": %s, "result": %s}`, to.ID, result)))
}

// await returns the first message that fits and has not been returned yet.
func (c *client) await(fits func(message) bool) message {
	c.Helper()
	for {
		if i := slices.IndexFunc(c.unread, fits); i >= 0 {
			m := c.unread[i]
			c.unread = slices.Delete(c.unread, i, i+1)
			return m
		}
		select {
		case m, open := <-c.incoming:
			if !open {
				c.Fatalf("the server has ended, or has written what is no message; unread: %s", asJSON(c.unread))
			}
			c.unread = append(c.unread, m)
		case <-time.After(patience):
			c.Fatalf("the message did not come; unread: %s", asJSON(c.unread))
		}
	}
}

func (c *client) response(id string) message {
	c.Helper()
	return c.await(func(m message) bool { return m.Method == "" && string(m.ID) == id })
}

func (c *client) next(method string) message {
	c.Helper()
	return c.await(func(m message) bool { return m.Method == method })
}

// received reports whether the server has sent a method by the time that it has handled all before.
func (c *client) received(method string) bool {
	c.response(c.ask("$/nothing", `{}`))
	return slices.ContainsFunc(c.unread, func(m message) bool { return m.Method == method })
}

func (c *client) succeed(method, params string) json.RawMessage {
	c.Helper()
	m := c.response(c.ask(method, params))
	if m.Error != nil {
		c.Fatalf("%s: %v", method, m.Error)
	}
	return m.Result
}

func (c *client) wantError(id string, code int64) {
	c.Helper()
	if m := c.response(id); m.Error == nil || m.Error.Code != code {
		c.Errorf("got %s, want the error %d", asJSON(m), code)
	}
}

func (c *client) shown() messageParams {
	c.Helper()
	return decode[messageParams](c, c.next("window/showMessage").Params)
}

// open sends a document, and returns its first diagnostics.
func (c *client) open(content string) []diagnostic {
	c.Helper()
	c.version++
	c.notify("textDocument/didOpen", fmt.Sprintf(`{"textDocument": {"uri": %q, "version": %d, "text": %s}}`, uri, c.version, asJSON(content)))
	return c.diagnostics()
}

func (c *client) change(changes string) {
	c.version++
	c.notify("textDocument/didChange", fmt.Sprintf(`{"textDocument": {"uri": %q, "version": %d}, "contentChanges": %s}`, uri, c.version, changes))
}

// replace sends the whole text, and returns its first diagnostics.
func (c *client) replace(content string) []diagnostic {
	c.Helper()
	c.change(asJSON([]contentChange{{Text: &content}}))
	return c.diagnostics()
}

func (c *client) save() {
	c.notify("textDocument/didSave", asJSON(documentParams{TextDocument: documentID{uri}}))
}

// diagnostics returns the next ones for the present version.
func (c *client) diagnostics() []diagnostic {
	c.Helper()
	m := c.await(func(m message) bool {
		return m.Method == "textDocument/publishDiagnostics" && decode[publishParams](c, m.Params).Version == c.version
	})
	return decode[publishParams](c, m.Params).Diagnostics
}

// at returns the params for the start of the last place where a text has some words.
func at(content, words string) string {
	p := naivePosition(content, strings.LastIndex(content, words), utf16Units)
	return asJSON(positionParams{documentID{uri}, &p})
}

// covered returns what a range covers in a text.
func covered(content string, r textRange) string {
	return content[naiveOffset(content, r.Start, utf16Units):naiveOffset(content, r.End, utf16Units)]
}

// A heldJob is one that waits for the test.
type heldJob struct {
	Job
	ctx     context.Context
	release chan<- struct{}
}

// holdJobs returns a Config whose jobs each come out of a channel, and then wait to be released. They take no notice of
// their context until the test is over, as if they were just about to end.
func holdJobs(tb testing.TB) (Config, <-chan heldJob) {
	jobs := make(chan heldJob, 100)
	return Config{Run: func(ctx context.Context, j Job) *Outcome {
		release := make(chan struct{})
		jobs <- heldJob{j, ctx, release}
		select {
		case <-release:
		case <-tb.Context().Done():
		}
		return inProcess(tb.Context(), j)
	}}, jobs
}
