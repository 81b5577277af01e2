package lsp

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"io"
	"log"
	"slices"
	"sync"
	"time"

	"github.com/sourcegraph/jsonrpc2"

	"darn"
	"darn/internal/crash"
)

// settleTime is how long the end of the server waits for answers that need no job.
const settleTime = 5 * time.Second

// Config says how to serve.
type Config struct {
	// Specs are added to those of every sketch.
	Specs []string
	// Run does a job, and stops it as soon as the context ends.
	Run func(context.Context, Job) *Outcome
	// Log gets what cannot be sent to the client.
	Log io.Writer

	// Tests set these.
	read        func(t *text, name string, specs []string) *reading
	slowReading time.Duration
}

// A stage is a part of the server's life.
type stage int

const (
	starting stage = iota // until initialize
	serving
	shutDown
	exited
)

type server struct {
	Config
	stream *stream
	// verdictSlots has an element for each job that runs without having been asked for.
	verdictSlots chan struct{}
	// jobs counts the goroutines that wait for a job, and end when they are cancelled.
	jobs sync.WaitGroup

	// The lock guards all that follows, and the documents. Messages about a document are sent under it, so that none
	// overtakes a newer one.
	sync.Mutex
	conn      *jsonrpc2.Conn
	stage     stage
	status    int
	client    clientCapabilities // fixed from initialize on, as is the encoding
	encoding  encoding
	documents map[string]*document
	pending   map[jsonrpc2.ID]context.CancelCauseFunc
	progress  map[string]context.CancelCauseFunc
	tokens    int // of progress, so far
	quick     int // the goroutines that read a text, or wait for that
}

// Serve speaks the protocol until the client says exit or the input ends. It returns the exit status: 0 after a shutdown,
// and otherwise 1.
func Serve(in io.Reader, out io.Writer, config Config) int {
	s := &server{
		Config: config, status: 1, verdictSlots: make(chan struct{}, maxVerdicts), documents: map[string]*document{},
		pending: map[jsonrpc2.ID]context.CancelCauseFunc{}, progress: map[string]context.CancelCauseFunc{},
	}
	if s.read == nil {
		s.read = read
	}
	s.slowReading = cmp.Or(s.slowReading, slowReading)
	s.stream = &stream{in: bufio.NewReader(in), out: out, atEnd: s.settle}
	s.Lock()
	s.conn = jsonrpc2.NewConn(context.Background(), s.stream, s, jsonrpc2.SetLogger(log.New(config.Log, "darn lsp: ", 0)))
	s.Unlock()
	<-s.conn.DisconnectNotify()
	s.Lock()
	s.stage = exited
	s.closeAll()
	s.Unlock()
	s.jobs.Wait()
	return s.status
}

// settle lets the quick work end, for a client that sends all its messages without waiting for the answers.
func (s *server) settle() {
	const pause = time.Millisecond
	isBusy := func() bool {
		s.Lock()
		defer s.Unlock()
		return s.quick > 0
	}
	for deadline := time.Now().Add(settleTime); isBusy() && time.Now().Before(deadline); {
		time.Sleep(pause)
	}
}

// goQuick starts work that settle waits for.
func (s *server) goQuick(work func()) {
	s.quick++
	go func() {
		work()
		s.Lock()
		defer s.Unlock()
		s.quick--
	}()
}

// Handle takes one message. The next is not read until it returns.
func (s *server) Handle(_ context.Context, _ *jsonrpc2.Conn, message *jsonrpc2.Request) {
	if message.Method == "shutdown" {
		s.settle()
	}
	s.Lock()
	defer s.Unlock()
	r := &request{server: s, Request: message}
	defer crash.Recover(r.crashed)
	var err error
	switch {
	case s.stage == exited:
	case message.Method == "exit" && message.Notif:
		s.stage = exited
		err = s.conn.Close()
	case s.stage == starting && message.Method != "initialize":
		err = failure(codeServerNotInitialized, "the first request must be initialize")
	case s.stage == shutDown:
		err = failure(jsonrpc2.CodeInvalidRequest, "the server is shut down, and takes only exit")
	case message.Notif:
		err = s.notified(r)
	default:
		err = s.requested(r)
	}
	if err != nil {
		r.fail(err)
	}
}

func (s *server) notified(r *request) error {
	switch r.Method {
	case "textDocument/didOpen":
		return with(r, s.didOpen)
	case "textDocument/didChange":
		return with(r, s.didChange)
	case "textDocument/didSave":
		return with(r, s.didSave)
	case "textDocument/didClose":
		return with(r, s.didClose)
	case "$/cancelRequest":
		return with(r, s.cancelRequest)
	case "window/workDoneProgress/cancel":
		return with(r, s.cancelProgress)
	}
	return nil // the protocol has unknown notifications ignored
}

// requested answers a request, starts the work that will, or returns the error to answer it with.
func (s *server) requested(r *request) error {
	switch r.Method {
	case "initialize":
		return with(r, s.initialize)
	case "shutdown":
		s.stage, s.status = shutDown, 0
		s.closeAll()
		r.reply(nil)
		return nil
	case "textDocument/hover":
		return with(r, s.hover)
	case "textDocument/definition":
		return with(r, s.definition)
	case "textDocument/codeAction":
		return with(r, s.listActions)
	case "codeAction/resolve":
		return with(r, s.resolveAction)
	case "workspace/executeCommand":
		return with(r, s.executeCommand)
	}
	return failure(jsonrpc2.CodeMethodNotFound, "there is no request %q", r.Method)
}

// with calls a handler with the parameters of a message.
func with[Params any](r *request, handle func(*request, Params) error) error {
	var params Params
	if r.Params == nil || string(*r.Params) == "null" {
		return invalid("%s needs params", r.Method)
	} else if err := json.Unmarshal(*r.Params, &params); err != nil {
		return invalid("the params of %s are malformed: %v", r.Method, err)
	}
	return handle(r, params)
}

func (s *server) initialize(r *request, params initializeParams) error {
	if s.stage != starting {
		return failure(jsonrpc2.CodeInvalidRequest, "the server is initialized already")
	}
	s.stage, s.client, s.encoding = serving, params.Capabilities, utf16Units
	for _, e := range slices.Concat(s.client.General.PositionEncodings, s.client.OffsetEncoding) {
		if e == utf8Units || e == utf16Units || e == utf32Units {
			s.encoding = e
			break
		}
	}
	var result initializeResult
	result.ServerInfo.Name, result.ServerInfo.Version = "darn", darn.Version
	c := &result.Capabilities
	c.PositionEncoding, result.OffsetEncoding = s.encoding, s.encoding
	c.TextDocumentSync.OpenClose, c.TextDocumentSync.Change, c.TextDocumentSync.Save.IncludeText = true, syncIncremental, true
	c.HoverProvider, c.DefinitionProvider = true, true
	c.CodeActionProvider.CodeActionKinds, c.CodeActionProvider.ResolveProvider = []string{kindQuickFix, kindSource}, true
	c.ExecuteCommandProvider.Commands = []string{commandPrefix + string(Fill), commandPrefix + string(Fix)}
	r.reply(result)
	return nil
}

func (s *server) notify(method string, params any) {
	_ = s.conn.Notify(context.Background(), method, params) // nobody is left to tell if the client has gone
}

// show puts a message in front of the user.
func (s *server) show(kind severity, message string) {
	s.notify("window/showMessage", messageParams{kind, message})
}

// log puts a message into the editor's log.
func (s *server) log(kind severity, message string) {
	s.notify("window/logMessage", messageParams{kind, message})
}
