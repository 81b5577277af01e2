package lsp

import (
	"context"
	"fmt"
	"time"
)

// progressDelay spares the usual job, which is over by then, a flicker in the editor.
const progressDelay = 500 * time.Millisecond

// showProgress has the editor show that something is being done, until done is called. The context that it returns also
// ends if the user cancels that.
func (s *server) showProgress(outer context.Context, title string) (_ context.Context, done func()) {
	ctx, cancel := context.WithCancelCause(outer)
	if !s.client.Window.WorkDoneProgress {
		return ctx, func() { cancel(nil) }
	}
	timer := time.AfterFunc(progressDelay, func() {
		s.Lock()
		s.tokens++
		token := fmt.Sprint("darn-", s.tokens)
		s.progress[token] = cancel
		s.Unlock()
		if s.conn.Call(ctx, "window/workDoneProgress/create", progressParams{Token: token}, nil) == nil {
			s.notify("$/progress", progressParams{token, &progressValue{Kind: "begin", Title: title, Cancellable: true}})
			<-ctx.Done()
			s.notify("$/progress", progressParams{token, &progressValue{Kind: "end"}})
		}
		s.Lock()
		defer s.Unlock()
		delete(s.progress, token)
	})
	return ctx, func() {
		timer.Stop()
		cancel(nil)
	}
}

func (s *server) cancelProgress(_ *request, params progressParams) error {
	if cancel := s.progress[params.Token]; cancel != nil {
		cancel(errCancelled)
	}
	return nil
}
