package lsp

import (
	"context"
	"encoding/json"
	"strconv"

	"github.com/sourcegraph/jsonrpc2"

	"darn/internal/crash"
)

// The causes for which work is cancelled. They are also the answers to the requests that waited for it.
var (
	errCancelled = failure(codeRequestCancelled, "the request was cancelled")
	errModified  = failure(codeContentModified, "the text has changed")
	errClosed    = failure(codeRequestCancelled, "the document was closed")
)

// A request is a message from the client that is being handled. It may be a notification.
type request struct {
	*jsonrpc2.Request
	server *server
}

func (r *request) reply(result any) {
	data, err := json.Marshal(result)
	if err != nil {
		r.fail(err)
		return
	}
	r.respond(&jsonrpc2.Response{ID: r.ID, Result: (*json.RawMessage)(&data)})
}

// fail answers with an error. That of a notification, which takes no answer, goes to the editor's log.
func (r *request) fail(err error) {
	if !r.Notif {
		r.respond(&jsonrpc2.Response{ID: r.ID, Error: asFailure(err)})
	} else if r.server.stage == serving {
		r.server.log(severityError, r.Method+": "+asFailure(err).Message)
	}
}

func (r *request) crashed(reason string) { r.fail(failure(jsonrpc2.CodeInternalError, "%s", reason)) }

func (r *request) respond(answer *jsonrpc2.Response) {
	// Nobody is left to tell of an error here. jsonrpc2 reads a negative id, but would write it as unsigned.
	id := int64(r.ID.Num)
	if id >= 0 {
		_ = r.server.conn.SendResponse(context.Background(), answer)
		return
	}
	signed := response{Version: "2.0", ID: strconv.AppendInt(nil, id, 10), Error: answer.Error}
	if answer.Result != nil {
		signed.Result = *answer.Result
	}
	_ = r.server.stream.WriteObject(signed)
}

// later goes on with a request in the background, without the lock. The context ends if the request is cancelled or its
// revision is replaced. work answers, or returns the error to answer with.
func (r *request) later(start func(func()), rev *revision, work func(ctx context.Context) error) {
	s := r.server
	ctx, cancel := context.WithCancelCause(rev.ctx)
	s.pending[r.ID] = cancel
	start(func() {
		defer cancel(nil)
		var err error
		defer func() {
			s.Lock()
			defer s.Unlock()
			delete(s.pending, r.ID)
			if err != nil {
				r.fail(err)
			}
		}()
		defer crash.Recover(func(reason string) { err = failure(jsonrpc2.CodeInternalError, "%s", reason) })
		err = work(ctx)
	})
}

// onceRead calls answer, under the lock, when a revision has been read.
func (r *request) onceRead(rev *revision, answer func()) {
	if rev.reading != nil {
		answer()
		return
	}
	r.later(r.server.goQuick, rev, func(ctx context.Context) error {
		select {
		case <-rev.read:
		case <-ctx.Done():
		}
		return r.server.unlessEnded(ctx, answer)
	})
}

// unlessEnded does something under the lock, or returns why the context has ended. A revision's context ends under the
// lock, so if this one comes from it, that revision is the present one all the while.
func (s *server) unlessEnded(ctx context.Context, do func()) error {
	s.Lock()
	defer s.Unlock()
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	do()
	return nil
}

func (s *server) cancelRequest(_ *request, params cancelParams) error {
	if cancel := s.pending[params.ID]; cancel != nil {
		cancel(errCancelled)
	}
	return nil
}
